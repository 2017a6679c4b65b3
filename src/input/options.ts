import { excerpt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { type OptionSpecs, splitKeyValues } from "./key-values.js";
import { MAX_ROUNDS, type TimeLimits } from "./limits.js";
import { normalize } from "./normalize.js";
import { evaluateAll, listPieces, readNumber } from "./number.js";

export const LIMIT_ALIASES = ["limit", "timeout", "лимит", "предел"] as const;
export const SEED_ALIASES = ["seed", "сид", "зерно"] as const;
export const BASES_ALIASES = ["a", "base", "bases", "основание", "основания", "база", "базы"] as const;
export const ROUNDS_ALIASES = [
  "k",
  "rounds",
  "round",
  "iterations",
  "раунды",
  "раундов",
  "раунд",
  "итерации",
  "итераций",
] as const;

export const TEST_OPTIONS = { a: BASES_ALIASES, k: ROUNDS_ALIASES, limit: LIMIT_ALIASES, seed: SEED_ALIASES };

const MAX_SEED_BITS = 256;

/**
 * Pulls the `key=value` options out of a line; `specs` maps each name to its other spellings. A value ends at a space
 * or a colon, but runs on through `2, 3` and `2^61 - 1`. The rest comes back in plain notation.
 */
export function takeOptions<Name extends string>(
  text: string,
  specs: OptionSpecs<Name>,
): { rest: string; values: Partial<Record<Name, string>> } {
  const { stretches, values } = splitKeyValues(normalize(text), specs);
  // A tab keeps the digits on either side of an option from being read as groups of one number.
  const rest = stretches.reduce(
    (left, right) => left + (/\d/.test(left.slice(-1)) && /^\d/.test(right) ? "\t" : " ") + right,
    "",
  );
  return { rest: rest.trim(), values };
}

/** A time limit in seconds: `30`, `30s` or `2min`. */
export function readLimit(value: string, limits: TimeLimits): number {
  const [unit = "", minutes] = /(?<=\d)\s?(?:s|secs?|seconds?|с|сек|(m|mins?|м|мин))$/i.exec(value.trim()) ?? [];
  const amount = readOption("limit", value.trim().slice(0, -unit.length || undefined));
  return within(minutes ? 60n * amount : amount, { name: "limit", min: 1, max: limits.maxSeconds });
}

/** A seed in canonical decimal form, so that `007` and `0x7` replay the same run. */
export function readSeed(value: string): string {
  const seed = readOption("seed", value);
  if (seed < 0n) throw new InputError("bad-option", "input-option-too-small", { name: "seed", min: 0n });
  if (seed >> BigInt(MAX_SEED_BITS) > 0n)
    throw new InputError("too-large", "input-seed-too-large", { limit: MAX_SEED_BITS });
  return String(seed);
}

/** Chosen bases, in order. Every comma separates, and `2..10` is a range. */
export function readBases(value: string): bigint[] {
  return asOption("a", value, () => {
    const pieces = listPieces(value);
    if (pieces.length === 0) throw new InputError("bad-option", "input-option-empty", { key: "a" });
    return evaluateAll(pieces, MAX_ROUNDS, "input-too-many-bases");
  });
}

interface CountRange {
  /** The option's key, as a refusal shows it. */
  readonly name: string;
  readonly min: number;
  readonly max: number;
}

/** A whole number. Under `min` it is a `bad-option`, and over `max` it is `too-large`. */
export function readCount(value: string, range: CountRange): number {
  return within(readOption(range.name, value), range);
}

function within(count: bigint, { name, min, max }: CountRange): number {
  if (count < min) throw new InputError("bad-option", "input-option-too-small", { name, min: BigInt(min) });
  if (count > max) throw new InputError("too-large", "input-option-too-large", { name, max: BigInt(max) });
  return Number(count);
}

/** An integer of any size. A value that is none is a `bad-option`. */
export function readOption(name: string, value: string): bigint {
  return asOption(name, value, () => readNumber(value));
}

function asOption<Value>(name: string, value: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    const isMalformed = error instanceof InputError && (error.code === "bad-number" || error.code === "usage");
    if (!isMalformed || error.messageId === "input-private-key") throw error;
    throw new InputError("bad-option", "input-option-not-integer", { name, value: excerpt(value) });
  }
}
