import { splitPowerOfTwo } from "../arithmetic/bits.js";
import { gcd, modPow } from "../arithmetic/modular.js";
import { isProbablePrime } from "../primality/bpsw.js";
import type { Run } from "../run.js";

/** root² ≡ 1 (mod part) though root ≢ ±1, so factor = gcd(root − 1, part) is a proper one. */
export interface RootSplit {
  readonly part: bigint;
  readonly root: bigint;
  readonly factor: bigint;
}

export interface Splitting {
  readonly primes: readonly bigint[];
  /** The parts left when a witness turned up. */
  readonly composites: readonly bigint[];
  readonly splits: readonly RootSplit[];
  /** Coprime to n, and witness^(n−1) ≢ 1 (mod n). */
  readonly witness?: bigint;
}

// Small bases read better. Numbers can be built to pass any fixed ones, so random bases follow.
const FIRST_BASES = [2n, 3n, 5n, 7n];
const SQUARINGS_PER_CLOCK_CHECK = 16;

/**
 * Splits a divisor of n into primes by the square roots of 1 on the way to a^(n−1), or stops at a Fermat witness that
 * is coprime to n. On a composite part, at least half of the coprime bases do one or the other.
 */
export function splitByRootsOfOne(n: bigint, divisor: bigint, run: Run): Splitting {
  const [primes, composites]: [bigint[], bigint[]] = [[], []];
  const splits: RootSplit[] = [];
  const add = (part: bigint): number => (isProbablePrime(part, run) ? primes : composites).push(part);
  if (divisor > 1n) add(divisor);
  // For an even n, −1 is such a witness.
  if (n % 2n === 0n && composites.length > 0) return { primes, composites, splits, witness: n - 1n };
  for (let tried = 0, part = composites.at(-1); part !== undefined; tried++, part = composites.at(-1)) {
    run.checkTime();
    const base = FIRST_BASES[tried] ?? run.random.between(2n, n - 2n);
    if (gcd(base, n, run) !== 1n) continue;
    const root = lastBeforeOne(base, n - 1n, part, run);
    if (root === undefined) return { primes, composites, splits, witness: base };
    if (root === 1n || root === part - 1n) continue;
    const factor = gcd(root - 1n, part, run);
    splits.push({ part, root, factor });
    composites.pop();
    add(factor);
    add(part / factor);
  }
  return { primes, composites, splits };
}

/** The value whose square is the chain's first 1; 1 if the chain starts there; undefined if base^exponent ≢ 1. */
function lastBeforeOne(base: bigint, exponent: bigint, modulus: bigint, run: Run): bigint | undefined {
  const { s, d } = splitPowerOfTwo(exponent);
  let value = modPow(base, d, modulus, run);
  for (let j = 1; j <= s; j++) {
    const square = (value * value) % modulus;
    if (square === 1n) return value;
    value = square;
    if (j % SQUARINGS_PER_CLOCK_CHECK === 0) run.checkTime();
  }
  return undefined;
}
