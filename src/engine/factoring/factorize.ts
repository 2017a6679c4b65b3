import assert from "node:assert";
import { bitLength } from "../arithmetic/bits.js";
import { gcd } from "../arithmetic/modular.js";
import { type PerfectPower, perfectPower } from "../arithmetic/roots.js";
import { primesBetween, productOf } from "../arithmetic/sieve.js";
import { bpsw, isProbablePrime } from "../primality/bpsw.js";
import { OutOfTime, Run } from "../run.js";
import { leastCommonMultiple, orderModuloPrimePower } from "./order.js";
import { removePowers } from "./remove-powers.js";
import { type Effort, type Find, findDivisor, noEffort } from "./split.js";

export interface Factorization {
  /** Ascending, with repeats. Each is proven prime below 2⁶⁴, and passes Baillie–PSW above. */
  readonly factors: readonly bigint[];
  /** What could not be split in the time or the steps allowed; 1 when the factorization is complete. */
  readonly unfactored: bigint;
  readonly outOfTime?: OutOfTime;
}

/** Below this, factoring takes some milliseconds at the most. */
export const QUICKLY_FACTORED_BELOW = 1n << 48n;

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

/** The least k ≥ 1 with a^k ≡ 1 (mod n), for a coprime to n ≥ 1. It factors n, and p − 1 for each prime p of n. */
export function multiplicativeOrder(a: bigint, n: bigint, run?: Run): bigint {
  if (n < 1n || gcd(a, n) !== 1n) throw new RangeError(`${a} has no order modulo ${n}`);
  const orders = [...primePowers(n, run)].map(([p, k]) =>
    orderModuloPrimePower(a, p, k, primePowers(p - 1n, run), run),
  );
  return leastCommonMultiple(orders, run);
}

/** What brought a factor to light. A `cofactor` is what was left when the others had been divided out. */
export type FactorMethod = "trial" | "power" | Find["method"] | "cofactor";

export interface Factor {
  readonly value: bigint;
  readonly exponent: number;
  readonly method: FactorMethod;
}

export interface Part extends Factor {
  /** False while it has not been tested: then it may be prime. */
  readonly isComposite: boolean;
  readonly effort: Effort;
}

/** One step after trial division, on the number `of`. */
export type Split = { readonly of: bigint } & (({ readonly method: "power" } & PerfectPower) | Find);

export interface FactorWorking {
  /** Ascending. Each is proven prime below 2⁶⁴, and passes Baillie–PSW above. */
  readonly primes: readonly Factor[];
  /** What was not split in the time or the steps allowed, ascending. */
  readonly remaining: readonly Part[];
  /** The primes up to here were tried as divisors. */
  readonly trialBound: number;
  readonly splits: readonly Split[];
  readonly outOfTime?: OutOfTime;
}

const TRIAL_BOUND = 10_000;
// Every factor that a later method finds costs a test of the cofactor, so long numbers are divided further.
const TRIAL_BOUND_PER_BIT = 16;
// From here a test takes long enough to be worth a forecast.
const FORECAST_FROM = 1n << 4096n;

/** The factors of n ≥ 1 and how each was found, multiplied back. `maxRhoSteps` is as in `findDivisor`. */
export function workedFactors(n: bigint, run: Run, maxRhoSteps = Number.POSITIVE_INFINITY): FactorWorking {
  if (n < 1n) throw new RangeError(`only a positive integer can be factored, got ${n}`);
  const work = new Factoring(n, run);
  let outOfTime: OutOfTime | undefined;
  try {
    work.divideBySmallPrimes();
    work.splitParts(maxRhoSteps);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    outOfTime = error;
  }
  const [primes, remaining] = [ascending([...work.primes.values()]), ascending(work.parts)];
  assert(multiplyOut([...primes, ...remaining]) === n, "the factors do not multiply back");
  return { primes, remaining, trialBound: work.trialBound, splits: work.splits, outOfTime };
}

export function multiplyOut(factors: readonly Factor[]): bigint {
  return productOf(factors.map(({ value, exponent }) => value ** BigInt(exponent)));
}

/** Wherever time may run out, the primes and the parts multiply to n. */
class Factoring {
  readonly primes = new Map<bigint, Factor>();
  readonly splits: Split[] = [];
  parts: Part[] = [];
  trialBound = 1;

  constructor(
    private readonly n: bigint,
    private readonly run: Run,
  ) {
    this.#add({ value: n, exponent: 1, method: "cofactor" });
  }

  divideBySmallPrimes(): void {
    for (const prime of primesBetween(2, Math.max(TRIAL_BOUND, TRIAL_BOUND_PER_BIT * bitLength(this.n)))) {
      const rest = this.parts[0]?.value ?? 1n;
      if (prime * prime > rest) return;
      if (prime > TRIAL_BOUND) this.run.checkTime();
      this.trialBound = prime;
      if (rest % BigInt(prime) === 0n) this.#divideOut(BigInt(prime), "trial");
    }
  }

  /** Every part is tested before any is split, so that a hard one hides no prime. */
  splitParts(maxRhoSteps: number): void {
    const resisting = new Set<Part>();
    for (;;) {
      const open = ascending(this.parts).filter((part) => !resisting.has(part));
      const part = open.find(({ isComposite }) => !isComposite) ?? open[0];
      if (!part) return;
      if (!part.isComposite) this.#examine(part);
      else if (!this.#split(part, maxRhoSteps)) resisting.add(part);
    }
  }

  #examine(part: Part): void {
    const power = perfectPower(part.value);
    if (power) {
      this.splits.push({ method: "power", of: part.value, ...power });
      this.#remove(part);
      this.#add({ value: power.root, exponent: part.exponent * power.exponent, method: "power" }, part.effort);
    } else if (passesTest(part.value, this.run)) {
      this.#divideOut(part.value, part.method);
    } else {
      this.#remove(part);
      this.parts.push({ ...part, isComposite: true });
    }
  }

  #split(part: Part, maxRhoSteps: number): boolean {
    const find = findDivisor(part.value, part.effort, this.run, maxRhoSteps);
    if (!find) return false;
    this.splits.push({ of: part.value, ...find });
    const { rest, count } = removePowers(part.value, find.divisor);
    this.#remove(part);
    this.#add({ value: find.divisor, exponent: part.exponent * count, method: find.method });
    this.#add({ value: rest, exponent: part.exponent, method: "cofactor" }, part.effort);
    return true;
  }

  /** Takes a prime out of every part. */
  #divideOut(prime: bigint, method: FactorMethod): void {
    let exponent = 0;
    for (const part of this.parts.filter(({ value }) => value % prime === 0n)) {
      const { rest, count } = removePowers(part.value, prime);
      exponent += count * part.exponent;
      this.#remove(part);
      this.#add({ value: rest, exponent: part.exponent, method: "cofactor" }, part.effort);
    }
    this.primes.set(prime, { value: prime, exponent, method });
  }

  #add(factor: Factor, effort = noEffort()): void {
    if (factor.value > 1n) this.parts.push({ ...factor, effort, isComposite: false });
  }

  #remove(part: Part): void {
    this.parts = this.parts.filter((other) => other !== part);
  }
}

function passesTest(n: bigint, run: Run): boolean {
  if (n < FORECAST_FROM) return isProbablePrime(n, run);
  try {
    return bpsw(n, { run, steps: [] }) !== "composite";
  } finally {
    run.end();
  }
}

function ascending<T extends Factor>(factors: readonly T[]): T[] {
  return factors.toSorted((a, b) => (a.value < b.value ? -1 : Number(a.value > b.value)));
}
