// What follows /fool: an entry, or the settings of a new contest.
import type { RoundMethod } from "../../engine/primality/test-primality.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { normalize } from "../../input/normalize.js";
import { readNumber } from "../../input/number.js";
import { BASES_ALIASES, readBases, readLimit, takeOptions } from "../../input/options.js";
import { withPhrasesAsOptions } from "../../input/test-words.js";
import { findFoolableTest } from "../lecture/example.js";

export const CONTEST_SECONDS = { min: 10, usual: 180, max: 3_600 } as const;
const MAX_BASES = 5;
const MAX_BASE = 1_000n;

const KEYS = { a: BASES_ALIASES, time: ["seconds", "время"], test: ["method", "тест", "метод"] };
const WORD = /\p{L}[\p{L}\p{Pd}'’]*/gu;
const FILLER = /^(?:tests?|the|to|on|with|теста?|по|с|на)$/iu;

export interface ContestSettings {
  readonly test?: RoundMethod;
  /** Ascending, each once. */
  readonly bases?: readonly number[];
  readonly seconds: number;
}

/** Nothing for a line with words or options, which is no entry. */
export function readEntry(text: string): bigint | undefined {
  const number = text.trim().replace(/^n\s?=/i, "");
  return /\d/.test(number) && !/=|\p{L}{2}/u.test(number) ? readNumber(number) : undefined;
}

/** Reads `[test] [bases] [a=] [time=]`, together with Discord's named options. */
export function readContestSettings(text: string, named: Readonly<Record<string, string>> = {}): ContestSettings {
  const { rest, values } = takeOptions(withPhrasesAsOptions(normalize(text)), KEYS);
  const words = (rest.match(WORD) ?? []).filter((word) => !FILLER.test(word));
  const numbers = rest.replace(WORD, " ").replace(/^[\s,;:]*(?:\p{Pd}\s)?|[\s,;:.]+$/gu, "");
  const test = once("test", words.join(" "), values.test);
  const bases = once("a", numbers.trim(), values.a, named.bases);
  const time = once("time", values.time, named.time);
  return {
    test: test === undefined ? undefined : readTest(test),
    bases: bases === undefined ? undefined : readContestBases(bases),
    seconds: time === undefined ? CONTEST_SECONDS.usual : readSeconds(time),
  };
}

function once(name: string, ...texts: (string | undefined)[]): string | undefined {
  const [first, second] = new Set(texts.filter(Boolean));
  if (!first || !second) return first;
  throw new InputError("bad-option", "input-option-conflict", { name, first: excerpt(first), second: excerpt(second) });
}

function readTest(text: string): RoundMethod {
  const test = findFoolableTest(text);
  if (!test) throw new InputError("bad-option", "fool-bad-test", { typed: excerpt(text) });
  return test;
}

function readContestBases(text: string): number[] {
  const bases = [...new Set(readBases(text))];
  if (bases.length > MAX_BASES) throw new InputError("too-large", "input-too-many-bases", { limit: MAX_BASES });
  const bad = bases.find((base) => base < 2n || base > MAX_BASE);
  if (bad === undefined) return bases.map(Number).sort((a, b) => a - b);
  throw new InputError("bad-option", "fool-bad-base", { typed: excerpt(String(bad)), max: MAX_BASE });
}

function readSeconds(text: string): number {
  const { min, usual, max } = CONTEST_SECONDS;
  try {
    const seconds = readLimit(text, { defaultSeconds: usual, maxSeconds: max });
    if (seconds >= min) return seconds;
  } catch (error) {
    // Its own refusals speak of `limit=`.
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError("bad-option", "fool-bad-time", { typed: excerpt(text), min, max: BigInt(max) });
}
