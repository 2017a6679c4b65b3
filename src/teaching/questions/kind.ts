import type { Writer } from "../../reply/writer.js";
import type { Dice } from "./dice.js";
import type { Phrase, PhraseArgs } from "./phrase.js";
import type { Level } from "./question.js";

/**
 * One skill, and the maker of its questions. Its wording is in messages: `quiz-kind-<name>` names the skill, and
 * `q-<name>` is the prompt, with `-rule` and `-step` for the first two hints and `-why` for the short explanation.
 * Stored questions are worded by these messages too, so one never comes to need a fact that they lack.
 */
export interface Kind<Case extends string = string> {
  readonly name: string;
  /** Goes up whenever a seed would give another question or another order of options. Default: 1. */
  readonly version?: number;
  /** The classes of question. One is chosen before any redraw, so that each comes equally often. */
  readonly cases?: readonly Case[];
  /** Nothing, to draw again. A draft in which two options coincide, or under three are left, is drawn again too. */
  draw(dice: Dice, level: Level, chosen: Case): Draft | undefined;
}

/** A question before its options are shuffled and its language is known. */
export interface Draft {
  /** Another way to ask. Its messages, `q-<name>-<form>` and so on, replace the kind's own where they exist. */
  readonly form?: string;
  /** The arguments of the kind's messages. */
  readonly facts: PhraseArgs;
  readonly right: Phrase;
  readonly wrong: readonly WrongOption[];
  /** For options that have an order of their own: the right one goes in here, and nothing is shuffled. */
  readonly place?: number;
  /** Wrong answers that are no option, for naming the mistake of one who types them. */
  readonly unshown?: readonly WrongOption[];
  readonly typed?: TypedDraft;
  /** The steps that lead to the answer. The short explanation follows them. */
  writeWorking(writer: Writer): void;
}

/** What a mistaken method gives, and the mistake's id. */
export type WrongOption = readonly [text: Phrase, mistake?: string];

export interface TypedDraft {
  /** The names of the numbers to type. */
  readonly fields: readonly string[];
  /** Set where the numbers are residues, so that −1 may stand for n − 1. */
  readonly modulus?: bigint;
  /** Default: the prompt of the form with options. */
  readonly prompt?: Phrase;
  /** Default: the answer is right if it is the right option, and has the mistake of the wrong option that it is. */
  judge?(...numbers: bigint[]): Finding;
}

export interface Finding {
  readonly isRight: boolean;
  readonly mistake?: string;
  readonly remark?: Phrase;
}

export type ByLevel<T> = Readonly<Record<Level, T>>;
