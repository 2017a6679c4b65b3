import type { Language } from "../../../reply/language.js";
import type { QuestionRef } from "../../../teaching/questions/question.js";

/** What is fixed when a game starts. */
export interface Game {
  readonly id: string;
  readonly language: Language;
  readonly questions: readonly QuestionRef[];
  readonly seconds: number;
  readonly hasPolls: boolean;
  /** In a private chat: a question closes as soon as it is answered. */
  readonly isSolo: boolean;
  /** The time to read a key in, before the next question. */
  readonly pauseMs: number;
  /** Dropped when the game ends, or when that person asks to be forgotten. */
  readonly starterId?: string;
}

/**
 * With questions of 10 s, a pause of 3 s lets five into a minute. Each costs three messages at most: itself, its key
 * and its solution. A game that lives in one message pauses longer, since the next question replaces the key.
 */
export const PAUSE_MS = { usual: 3_000, inOneMessage: 6_000, terminal: 0 } as const;

// For sending a question and its key.
const SLACK_MS = 3_000;

/** How many questions surely end, results included, within `withinMs`. */
export function questionsThatFit(withinMs: number, seconds: number, pauseMs: number): number {
  return Math.max(0, Math.floor((withinMs - 10 * SLACK_MS) / (seconds * 1000 + pauseMs + SLACK_MS)));
}
