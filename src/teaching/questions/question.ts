import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { RichText } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";

export const LEVELS = [1, 2, 3] as const;

/** 1 is done in the head, 2 on a scrap of paper, and 3 is homework. */
export type Level = (typeof LEVELS)[number];

export const HINT_COUNT = 3;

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

interface Option {
  /** At most 100 characters. */
  readonly text: string;
  readonly rich: RichText;
  /** The misconception that leads here, named by the message `mistake-<id>`. */
  readonly mistake?: string;
}

type Hint = (writer: Writer) => void;

interface TypedForm {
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

/** In the order of a course. The message `quiz-topic-<name>` names each. */
export const TOPICS = [
  "basics",
  "congruences",
  "fermat",
  "jacobi",
  "mr",
  "guarantees",
  "factoring",
  "proofs",
  "aks",
] as const;

export type Topic = (typeof TOPICS)[number];

export function isTopic(name: string): name is Topic {
  return TOPICS.some((topic) => topic === name);
}

/** Worked algorithms to practise by name. Each is the name of a kind too. */
export const DRILLS = ["egcd", "squares", "right-to-left", "crt", "rho", "pocklington", "lucas-lehmer"] as const;

export type Drill = (typeof DRILLS)[number];

const SPELLINGS: Readonly<Record<Topic, readonly string[]>> = {
  basics: ["basics", "arithmetic", "gcd", "powmod", "основы", "арифметика", "нод"],
  congruences: ["congruences", "congruence", "powers", "сравнения", "степени"],
  fermat: ["fermat", "carmichael", "ферма", "кармайкл", "кармайкла", "корсельт"],
  jacobi: [
    "jacobi",
    "ss",
    "solovay",
    "solovaystrassen",
    "якоби",
    "сш",
    "соловей",
    "соловейштрассен",
    "соловеяштрассена",
  ],
  mr: ["mr", "millerrabin", "rabin", "мр", "миллеррабин", "миллерарабина", "рабин"],
  guarantees: ["guarantees", "bounds", "errors", "grh", "гарантии", "оценки", "ошибки", "огр"],
  factoring: ["factoring", "factor", "factorisation", "factorization", "факторизация", "разложение"],
  proofs: ["proofs", "proof", "prove", "proving", "доказательства", "доказательство"],
  aks: ["aks", "акс"],
};

/** The topic that a word names, in either language. */
export function findTopic(word: string): Topic | undefined {
  return findSpelling(word.toLowerCase().replace(/[\s\p{Pd}]/gu, ""), SPELLINGS);
}

// Latin and Russian letters that name the same option by their place and by their look. B and В look alike, and D and
// Д sound alike, but their places differ, so each of those counts only where it is an option's own letter.
const SURE_LETTERS = ["AА", "Б", "CС", "Г", "EЕ"];

/** The letters of a question's options, in the reader's alphabet. */
export function optionLetters(words: Words, count?: number): string[] {
  return [...words.plain("quiz-letters")].slice(0, count);
}

export function optionLetter(words: Words, place: number): string {
  return optionLetters(words)[place] ?? "";
}

/** The option that a typed letter names, or undefined for other text. An unclear letter is an `InputError`. */
export function readOptionLetter(text: string, letters: readonly string[]): number | undefined {
  const letter = /^(\p{L})[.)]?$/u.exec(text.trim())?.[1]?.toUpperCase();
  if (!letter) return undefined;
  const place = letters.includes(letter)
    ? letters.indexOf(letter)
    : SURE_LETTERS.findIndex((alike) => alike.includes(letter));
  if (letters[place]) return place;
  throw new InputError("usage", "quiz-unclear-letter", { letters: letters.join(", ") });
}
