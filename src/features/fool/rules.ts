// What counts as fooling a test, and who is ahead.
import { factorize } from "../../engine/factoring/factorize.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import type { Round } from "../../engine/primality/steps.js";
import type { RoundMethod } from "../../engine/primality/test-primality.js";
import type { ContestEntry } from "./tables.js";

/** Such a number is factored in milliseconds, and is exact as a `number`. */
export const MAX_DIGITS = 15;
/** Few enough that trying every odd composite in turn does not win. */
export const MAX_TRIES = 10;

export interface Challenge {
  readonly test: RoundMethod;
  /** Ascending, from 2. */
  readonly bases: readonly number[];
}

export interface Ruling {
  readonly n: bigint;
  readonly factors: readonly bigint[];
  readonly outcome: "fools" | "prime" | "caught";
  /** One for each base. */
  readonly rounds: readonly Round[];
}

/** An entry has to exceed this, which keeps every base in 2…n−2. A base that is 0 or ±1 modulo n tests nothing. */
export function floorOf({ bases }: Challenge): bigint {
  return BigInt(Math.max(...bases) + 1);
}

/** Why n is no entry at all. Such a number uses up no try. */
export function faultOf(n: bigint, challenge: Challenge): "small" | "large" | "even" | undefined {
  if (n <= floorOf(challenge)) return "small";
  if (n >= 10n ** BigInt(MAX_DIGITS)) return "large";
  return n % 2n === 0n ? "even" : undefined;
}

/** For an n that has no fault. */
export function judge(n: bigint, { test, bases }: Challenge, factors = factorize(n).factors): Ruling {
  const rounds = bases.map((base) => ROUND_TESTS[test].round(n, BigInt(base)));
  const outcome = factors.length === 1 ? "prime" : rounds.every(({ passed }) => passed) ? "fools" : "caught";
  return { n, factors, outcome, rounds };
}

/** The least first, and of equal ones the earlier. Telegram dates a message only to the second. */
export function inOrder(entries: readonly ContestEntry[]): ContestEntry[] {
  return entries.toSorted(
    (a, b) =>
      a.n - b.n ||
      a.sentAtMs - b.sentAtMs ||
      a.receivedAtMs - b.receivedAtMs ||
      a.requestId.localeCompare(b.requestId, "en", { numeric: true }),
  );
}

/** Each person's least valid entry, the winner's first. */
export function standingsOf(entries: readonly ContestEntry[]): ContestEntry[] {
  const best = new Map<string, ContestEntry>();
  for (const entry of inOrder(entries)) if (entry.isValid && !best.has(entry.userId)) best.set(entry.userId, entry);
  return [...best.values()];
}
