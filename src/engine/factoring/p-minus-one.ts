import { gcd, modPow } from "../arithmetic/modular.js";
import { reducerFor } from "../arithmetic/reducer.js";
import { highestPower, primesBetween, productOf } from "../arithmetic/sieve.js";
import type { Run } from "../run.js";

export interface PMinusOneFind {
  readonly divisor: bigint;
  readonly stage: 1 | 2;
  /** The last prime that the exponent needed. */
  readonly prime: number;
}

const B1 = 50_000;
const B2 = 1_000_000;
// Not 2, whose order is the same modulo every prime factor of a Mersenne or Fermat number.
const BASE = 3n;
// One gcd serves this many primes. A batch that catches something is gone through again, a prime at a time.
const PRIMES_PER_GCD = 128;

/**
 * Pollard's p − 1: a proper divisor of an n coprime to 6, if it has a prime p for which p − 1 is made of prime powers
 * up to 50,000 and at most one more prime up to 10⁶. Nothing also when one step catches all the primes of n.
 */
export function pMinusOneFactor(n: bigint, run: Run): PMinusOneFind | undefined {
  let power = BASE;
  for (const primes of batches(2, B1)) {
    const raised = modPow(power, productOf(primes.map((p) => BigInt(highestPower(p, B1)))), n, run);
    if (gcd(raised - 1n, n, run) > 1n) return retrace(n, power, primes, run);
    power = raised;
    run.checkTime();
  }
  return secondStage(n, power, run);
}

function retrace(n: bigint, start: bigint, primes: readonly number[], run: Run): PMinusOneFind | undefined {
  let power = start;
  for (const prime of primes) {
    for (let reached = prime; reached <= B1; reached *= prime) {
      power = modPow(power, BigInt(prime), n, run);
      const divisor = gcd(power - 1n, n, run);
      if (divisor > 1n) return divisor < n ? { divisor, stage: 1, prime } : undefined;
    }
  }
  return undefined;
}

/** Goes from base^q to the next prime's power by one product, since the gaps between primes are few. */
function secondStage(n: bigint, base: bigint, run: Run): PMinusOneFind | undefined {
  const reduce = reducerFor(n);
  const gapPowers = new Map<number, bigint>();
  let [power, exponent] = [1n, 0];
  for (const primes of batches(B1 + 1, B2)) {
    const terms = primes.map((prime) => {
      const gap = prime - exponent;
      if (!gapPowers.has(gap)) gapPowers.set(gap, modPow(base, BigInt(gap), n, run));
      power = reduce(power * (gapPowers.get(gap) as bigint));
      exponent = prime;
      return power - 1n;
    });
    run.checkTime();
    const product = terms.reduce((total, term) => reduce(total * term));
    if (gcd(product, n, run) === 1n) continue;
    const index = terms.findIndex((term) => gcd(term, n, run) > 1n);
    const divisor = gcd(terms[index] as bigint, n, run);
    return divisor < n ? { divisor, stage: 2, prime: primes[index] as number } : undefined;
  }
  return undefined;
}

function* batches(low: number, high: number): Generator<number[], void> {
  let batch: number[] = [];
  for (const prime of primesBetween(low, high)) {
    if (batch.push(prime) < PRIMES_PER_GCD) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
