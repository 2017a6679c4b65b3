import type { Statement } from "../../../input/notebook/statement.js";
import type { MessageArgs, Words } from "../../../reply/words.js";
import type { Marking } from "../../../teaching/marking/mark.js";
import type { ByLevel } from "../../../teaching/questions/kind.js";
import type { Level } from "../../../teaching/questions/question.js";
import type { Lots } from "./lots.js";

export type Numbers<Letter extends string = string> = Readonly<Record<Letter, bigint>>;

/**
 * What can be set under one name. Its wording is in messages: `problem-title-<name>`, `problem-<name>` for the
 * statement, which is given its numbers, and `problem-<name>-send` for the form of the answer.
 */
export interface ProblemType<Letter extends string = string> {
  readonly name: string;
  /** So many different lines can be drawn, at the least. */
  readonly pools: ByLevel<number>;
  /** Nothing, to draw again. `side` stays the same through the redraws, so that two kinds of answer come equally often. */
  draw(lots: Lots, level: Level, side: boolean): Numbers<Letter> | undefined;
  /** Its answer may be two roots or two factors. */
  readonly takesTwo?: boolean;
  /** Its answer is one number, long enough to be typed in groups of digits. */
  readonly isLarge?: boolean;
  /** /check does not mark its line, so each claim on a page is only checked by itself. */
  readonly hasNoProcedure?: boolean;
  line(numbers: Numbers<Letter>): string;
  /** What else its statement shows. */
  facts?(numbers: Numbers<Letter>, words: Words): MessageArgs;
  /** For the key: one number, or a text that `rule` finds right. */
  answer(numbers: Numbers<Letter>): bigint | string;
  rule(numbers: Numbers<Letter>, page: AnswerPage): AnswerRuling;
  giveaways(numbers: Numbers<Letter>): readonly Giveaway[];
}

/** What a student has sent. */
export interface AnswerPage {
  /** Its likeliest reading, which is chosen by its form alone. */
  readonly statements: readonly Statement[];
  readonly readings: readonly (readonly Statement[])[];
  /** As /check marks it against the student's own numbers. */
  readonly marking: Marking;
}

/**
 * A reply that costs no try must tell nothing of the answer. So a page is `unread` either for its form alone, or
 * because it is all true and holds no guess: one that would be right with some number in it is wrong with another.
 */
export type AnswerRuling =
  | { readonly outcome: "right" }
  /** `taken` is what was taken for the answer. */
  | { readonly outcome: "wrong"; readonly taken?: readonly bigint[] }
  | NotMarked;

/** The message `problem-unread-<why>` explains it. */
export interface NotMarked {
  readonly outcome: "unread";
  readonly why: string;
  readonly facts?: Numbers;
}

/** A command that hands out the answer, if its line has all of these numbers. */
export interface Giveaway {
  readonly commands: readonly string[];
  readonly numbers: readonly bigint[];
  /** One more number, for which any congruent one does as well. */
  readonly residue?: readonly [value: bigint, modulus: bigint];
  /** Each residue stands right before its modulus. Numbers so small would otherwise be found in many lines. */
  readonly pairs?: readonly (readonly [residue: bigint, modulus: bigint])[];
  /** With a base of its own, the line is another problem. */
  readonly hasNoBase?: boolean;
}

export function unread(why: string, facts?: Numbers): NotMarked {
  return { outcome: "unread", why, facts };
}
