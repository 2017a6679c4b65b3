import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";

export const LEVELS = [1, 2, 3] as const;

/** 1 is done in the head, 2 on a scrap of paper, and 3 is homework. */
export type Level = (typeof LEVELS)[number];

export const HINT_COUNT = 3;

/** All that is stored of a question: the same reference always gives the same one, in any language. */
export type QuestionRef = {
  readonly kind: string;
  readonly version: number;
  readonly seed: string;
  readonly level: Level;
};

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
