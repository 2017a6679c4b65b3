import { gcd } from "../arithmetic/gcd.js";
import { modPow } from "../arithmetic/mod-pow.js";
import { type OutOfTime, Run } from "../run.js";
import { multiplyOut, workedFactors } from "./worked-factors.js";

export interface Factorization {
  /** Ascending, with repeats. Each is proven prime below 2⁶⁴, and passes Baillie–PSW above. */
  readonly factors: readonly bigint[];
  /** What could not be split in the time or the steps allowed; 1 when the factorization is complete. */
  readonly unfactored: bigint;
  readonly outOfTime?: OutOfTime;
}

/**
 * The prime factors of n ≥ 1. It returns what it has when time runs out. With `maxRhoSteps`, rho is the last method
 * and has that many steps for each part, which is cheap and draws nothing at random.
 */
export function factorize(n: bigint, run = new Run(), maxRhoSteps = Number.POSITIVE_INFINITY): Factorization {
  const { primes, remaining, outOfTime } = workedFactors(n, run, maxRhoSteps);
  const factors = primes.flatMap(({ value, exponent }) => Array<bigint>(exponent).fill(value));
  return { factors, unfactored: multiplyOut(remaining), outOfTime };
}

/** All the prime factors, as prime → exponent in ascending order. Throws `OutOfTime` rather than return a part. */
export function primePowers(n: bigint, run = new Run()): Map<bigint, number> {
  const { primes, outOfTime } = workedFactors(n, run);
  if (outOfTime) throw outOfTime;
  return new Map(primes.map(({ value, exponent }) => [value, exponent]));
}

/** Euler's φ of n ≥ 1. It factors n. */
export function eulerPhi(n: bigint, run?: Run): bigint {
  let phi = n;
  for (const p of primePowers(n, run).keys()) phi -= phi / p;
  return phi;
}

/** The least k ≥ 1 with a^k ≡ 1 (mod n), for a coprime to n ≥ 1. It factors n and φ(n). */
export function multiplicativeOrder(a: bigint, n: bigint, run?: Run): bigint {
  if (n < 1n || gcd(a, n) !== 1n) throw new RangeError(`${a} has no order modulo ${n}`);
  let order = eulerPhi(n, run);
  for (const p of primePowers(order, run).keys()) {
    while (order % p === 0n && modPow(a, order / p, n, run) === 1n) order /= p;
  }
  return order;
}
