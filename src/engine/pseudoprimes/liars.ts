import { splitPowerOfTwo, trailingZeros } from "../arithmetic/bits.js";
import { gcd } from "../arithmetic/modular.js";
import { factorize } from "../factoring/factorize.js";
import type { Run } from "../run.js";
import { type Strength, strengthOf } from "./pseudoprime-list.js";
import { splitByRootsOfOne } from "./roots-of-one.js";

/** How many bases in 1…n−1 pass each test. Only Fermat's is defined for an even n. */
export interface LiarCounts {
  readonly fermat: bigint;
  readonly ss?: bigint;
  readonly mr?: bigint;
}

/** What one prime factor p contributes, where n − 1 = 2^s · d. */
export interface LiarTerm {
  readonly p: bigint;
  /** gcd(n − 1, p − 1) */
  readonly fermat: bigint;
  /** gcd((n − 1)/2, p − 1) */
  readonly ss: bigint;
  /** gcd(d, p − 1) */
  readonly mr: bigint;
}

export interface Liars {
  readonly n: bigint;
  /** Ascending, with repeats. */
  readonly factors: readonly bigint[];
  readonly counts: LiarCounts;
  readonly terms: readonly LiarTerm[];
  /** For an odd n, what the products of the terms are multiplied by. 2^nu is the most that divides every p − 1. */
  readonly multipliers?: { readonly nu: number; readonly ss: "two" | "one" | "half"; readonly mr: bigint };
}

/** A witness that shares a factor with n. Every other base is sorted by its `Strength`. */
export const SHARES_FACTOR = -1;

export type BaseKind = Strength | typeof SHARES_FACTOR;

const BASES_PER_CLOCK_CHECK = 4096;

/** Exact counts for n ≥ 2, by Monier's formulas (1980). It factors n, and throws `OutOfTime` if it cannot. */
export function countLiars(n: bigint, run: Run): Liars {
  const powers = factorFully(n, run);
  const factors = [...powers].flatMap(([p, exponent]) => Array.from({ length: exponent }, () => p));
  const { s, d } = splitPowerOfTwo(n - 1n);
  const terms = [...powers.keys()].map((p): LiarTerm => {
    const common = (m: bigint): bigint => gcd(m, p - 1n, run);
    return { p, fermat: common(n - 1n), ss: common((n - 1n) / 2n), mr: common(d) };
  });
  const total = (test: "fermat" | "ss" | "mr"): bigint => terms.reduce((product, term) => product * term[test], 1n);
  if (n % 2n === 0n) return { n, factors, terms, counts: { fermat: total("fermat") } };

  const nu = Math.min(...terms.map(({ p }) => trailingZeros(p - 1n)));
  const omega = BigInt(powers.size);
  const mr = 1n + ((1n << (omega * BigInt(nu))) - 1n) / ((1n << omega) - 1n);
  const canBeMinus = [...powers].some(([p, exponent]) => exponent % 2 === 1 && trailingZeros(p - 1n) < s);
  const ss = nu === s ? "two" : canBeMinus ? "half" : "one";
  const halves = { two: 4n, one: 2n, half: 1n }[ss];
  const counts = { fermat: total("fermat"), ss: (total("ss") * halves) / 2n, mr: total("mr") * mr };
  return { n, factors, terms, counts, multipliers: { nu, ss, mr } };
}

/** The share of the bases in 2…n−2 that pass, for n ≥ 4. Base 1 always passes, and n − 1 does when n is odd. */
export function passingShare(n: bigint, count: bigint): { passing: bigint; of: bigint } {
  return { passing: count - (n % 2n === 0n ? 1n : 2n), of: n - 3n };
}

/** Runs the tests on every base of a small n. Base a is at index a − 1. */
export function sortBases({ n, factors }: Pick<Liars, "n" | "factors">, run?: Run): BaseKind[] {
  const modulus = Number(n);
  const primes = [...new Set(factors)].map(Number);
  return Array.from({ length: modulus - 1 }, (_, index) => {
    if (index % BASES_PER_CLOCK_CHECK === 0) run?.checkTime();
    const base = index + 1;
    return primes.some((p) => base % p === 0) ? SHARES_FACTOR : strengthOf(modulus, base);
  });
}

/** The numbers with the most liars are too large for rho, but their own liars split them. */
function factorFully(n: bigint, run: Run): Map<bigint, number> {
  const cheap = factorize(n, run, 0);
  if (cheap.outOfTime) throw cheap.outOfTime;
  const { primes, composites } = splitByRootsOfOne(n, cheap.unfactored, run);
  const hard = composites.map((part) => factorize(part, run));
  for (const { outOfTime } of hard) if (outOfTime) throw outOfTime;
  const factors = [...cheap.factors, ...primes, ...hard.flatMap((part) => part.factors)];
  const powers = new Map<bigint, number>();
  for (const p of factors.sort((a, b) => Number(a - b))) powers.set(p, (powers.get(p) ?? 0) + 1);
  return powers;
}
