import { gcd, modPow } from "../arithmetic/modular.js";
import { reducerFor } from "../arithmetic/reducer.js";
import { highestPower, primesBetween, productOf } from "../arithmetic/sieve.js";
import type { Run } from "../run.js";
import { type CurveCount, type EcmFind, ecmFactor } from "./ecm/ecm.js";

export type Find =
  | { readonly method: "rho"; readonly divisor: bigint }
  | ({ readonly method: "p-1" } & PMinusOneFind)
  | ({ readonly method: "ecm" } & EcmFind);

/** How far the methods have got with a number. Its cofactor need not repeat those that failed. */
export interface Effort extends CurveCount {
  method: Find["method"];
}

// Rho finds primes up to about 10⁸ in this many steps. Beyond that the curves are quicker.
const RHO_STEPS = 30_000;
// Here rho needs at most about 10⁵ steps, and a curve would too often catch all the primes at once.
const RHO_ALONE_BELOW = 1n << 64n;

// Differences are multiplied together, so that one gcd serves this many steps.
const STEPS_PER_GCD = 128;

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

export function noEffort(): Effort {
  return { method: "rho", curves: 0 };
}

/**
 * A proper divisor of a composite that is no perfect power and has no small factor, by the cheapest method that
 * finds one. It keeps `effort` up to date. With a finite `maxRhoSteps` only rho runs, and it may find nothing.
 */
export function findDivisor(n: bigint, effort: Effort, run: Run, maxRhoSteps: number): Find | undefined {
  const isRhoAlone = Number.isFinite(maxRhoSteps) || n < RHO_ALONE_BELOW;
  if (isRhoAlone || effort.method === "rho") {
    const divisor = rhoFactor(n, run, isRhoAlone ? maxRhoSteps : RHO_STEPS);
    if (divisor) return { method: "rho", divisor };
    if (isRhoAlone) return undefined;
    effort.method = "p-1";
  }
  if (effort.method === "p-1") {
    const find = pMinusOneFactor(n, run);
    if (find) return { method: "p-1", ...find };
    effort.method = "ecm";
  }
  return { method: "ecm", ...ecmFactor(n, run, effort) };
}

/**
 * Pollard's rho in Brent's form: a proper factor of an odd composite n, after about √p steps for its least prime p.
 * Undefined if `maxSteps` were not enough.
 */
export function rhoFactor(n: bigint, run: Run, maxSteps = Number.POSITIVE_INFINITY): bigint | undefined {
  let steps = 0;
  for (let c = 1n; steps < maxSteps; c++) {
    const next = (x: bigint): bigint => (x * x + c) % n;
    let hare = 2n;
    let divisor = 1n;
    for (let lap = 1; divisor === 1n && steps < maxSteps; lap *= 2) {
      const tortoise = hare;
      for (let done = 0; done < lap && divisor === 1n && steps < maxSteps; done += STEPS_PER_GCD) {
        const batchStart = hare;
        const length = Math.min(STEPS_PER_GCD, lap - done);
        let product = 1n;
        for (let step = 0; step < length; step++) {
          hare = next(hare);
          product = (product * (tortoise - hare)) % n;
        }
        divisor = gcd(product, n, run);
        if (divisor === n) divisor = firstDivisor(n, tortoise, batchStart, next);
        steps += length;
        run.checkTime();
      }
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return undefined;
}

/** A batch caught every prime at once. Its steps, one at a time, may still part them. */
function firstDivisor(n: bigint, tortoise: bigint, start: bigint, next: (x: bigint) => bigint): bigint {
  for (let hare = next(start); ; hare = next(hare)) {
    const divisor = gcd(tortoise - hare, n);
    if (divisor !== 1n) return divisor;
  }
}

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
