// "The first 20 primes" and "3 primes after 2025" give a count, where /primes takes a range.
import { primesBetween } from "../../engine/arithmetic/sieve.js";

// A sentence is read on the event loop, so this takes a few milliseconds at most.
const MAX_COUNT = 10_000;
const MAX_START = 1_000_000_000;
// No gap between primes in these bounds is as wide.
const ROOM_PER_PRIME = 300;

/** The words for the range that holds just the next `count` primes. */
export function rangeOfPrimes(count: number, after: number): string | undefined {
  if (count < 1 || count > MAX_COUNT || after > MAX_START) return undefined;
  let left = count;
  for (const prime of primesBetween(after + 1, after + count * ROOM_PER_PRIME)) {
    if (--left === 0) return ` primes from ${after + 1} to ${prime} inclusive `;
  }
  return undefined;
}
