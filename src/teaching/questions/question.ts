import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { PlainArgs, PlainPhrase } from "./phrase.js";

export const LEVELS = [1, 2, 3] as const;

/** 1 is done in the head, 2 on a scrap of paper, and 3 is homework. */
export type Level = (typeof LEVELS)[number];

export const HINT_COUNT = 3;

/** A question in no language, as a game, a practice record or a button holds it. */
export interface StoredQuestion {
  readonly kind: string;
  readonly version: number;
  readonly seed: string;
  readonly level: Level;
  /** Where it is absent, the question is drawn from its seed, which only that version of its kind can do. */
  readonly drawn?: DrawnQuestion;
}

/** All that decides what is asked and what is right, so that no change in its kind can alter a running question. */
export interface DrawnQuestion {
  readonly facts: PlainArgs;
  /** In the order in which they are shown. */
  readonly options: readonly DrawnOption[];
  readonly correct: number;
  readonly typed?: {
    readonly fields: readonly string[];
    /** In decimal. */
    readonly modulus?: string;
    readonly prompt?: PlainPhrase;
    /** Wrong answers that are no option, for naming the mistake of one who types them. */
    readonly unshown: readonly DrawnOption[];
    /** Several answers are right, and only the kind's own code can tell which. */
    readonly needsJudge: boolean;
  };
}

export interface DrawnOption {
  readonly text: PlainPhrase;
  readonly mistake?: string;
}

/** Sized for a Telegram quiz poll, which takes the plain strings. */
export interface Question {
  /** At most 260 characters. */
  readonly prompt: string;
  /** From two to five. Their order does not depend on the language. */
  readonly options: readonly Option[];
  /** The index of the one right option. */
  readonly correct: number;
  /** At most 200 characters and two line feeds. */
  readonly explanation: string;
  /** The same two with their formulas marked, for a message. */
  readonly rich: { readonly prompt: RichText; readonly explanation: RichText };
  /** The rule, the first step and the full trace. */
  readonly hints: readonly [Hint, Hint, Hint];
  /** Set where the answer can be typed instead of chosen. */
  readonly typed?: TypedForm;
  writeSolution(writer: Writer): void;
}

export interface Option {
  /** At most 100 characters. */
  readonly text: string;
  readonly rich: RichText;
  /** The misconception that leads here, named by the message `mistake-<id>`. */
  readonly mistake?: string;
}

export type Hint = (writer: Writer) => void;

export interface TypedForm {
  /** Stands in for the prompt, and needs no options. */
  readonly prompt: RichText;
  /** The names of the numbers to type, in order. */
  readonly fields: readonly string[];
  /** Accepts any valid answer. Text that is no answer at all is an `InputError`. */
  check(text: string): Judgement;
}

export interface Judgement {
  readonly isRight: boolean;
  readonly mistake?: string;
  /** The answer as it was read. */
  readonly answer: string;
  /** What this very answer does, where the solution's own example may differ from it. */
  readonly remark?: string;
}
