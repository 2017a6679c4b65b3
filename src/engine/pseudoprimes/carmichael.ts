import { bitLength } from "../arithmetic/bits.js";
import { modPow } from "../arithmetic/modular.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import { type Factorization, factorize } from "../factoring/factorize.js";
import type { Run } from "../run.js";
import { type RootSplit, splitByRootsOfOne } from "./roots-of-one.js";

export type CarmichaelFinding = { readonly n: bigint; readonly isCarmichael: boolean } & (
  | { readonly by: "below-two" | "prime" }
  /** A factorization may be partial if the factors at hand already break the criterion. */
  | { readonly by: "korselt"; readonly factorization: Factorization; readonly splits: readonly RootSplit[] }
  /** base is coprime to n, and residue = base^(n−1) ≢ 1. */
  | { readonly by: "witness"; readonly base: bigint; readonly residue: bigint }
);

// Rho gets a brief turn, since factors teach more than a witness does. It finds primes up to about 10⁸.
const RHO_STEPS = 30_000;
const MAX_RHO_BITS = 256;
const TRIAL_BOUND = 10_000;

export const MAX_CARMICHAEL_BOUND = 25e9;

const PRODUCTS_PER_CLOCK_CHECK = 4096;

/** Whether n is a Carmichael number, and why. It never needs to factor a hard number. */
export function examineCarmichael(n: bigint, run: Run): CarmichaelFinding {
  if (n < 2n) return { n, isCarmichael: false, by: "below-two" };
  const isLarge = bitLength(n) > MAX_RHO_BITS;
  const early = isLarge ? settleBySmallPrime(n) : undefined;
  if (early) return early;
  const cheap = factorize(n, run, isLarge ? 0 : RHO_STEPS);
  if (cheap.factors[0] === n) return { n, isCarmichael: false, by: "prime" };
  const isBroken = cheap.factors.some((p) => breaksKorselt(n, p));
  if (isBroken || cheap.unfactored === 1n)
    return { n, isCarmichael: !isBroken, by: "korselt", factorization: cheap, splits: [] };
  if (cheap.outOfTime) throw cheap.outOfTime;

  const { primes, splits, witness } = splitByRootsOfOne(n, cheap.unfactored, run);
  if (witness !== undefined)
    return { n, isCarmichael: false, by: "witness", base: witness, residue: modPow(witness, n - 1n, n, run) };
  const factors = [...cheap.factors, ...primes].sort((a, b) => Number(a - b));
  const factorization = { factors, unfactored: 1n };
  return { n, isCarmichael: meetsKorselt(n, factors), by: "korselt", factorization, splits };
}

/** For a large n, this saves testing the other factor, which could take minutes. */
function settleBySmallPrime(n: bigint): CarmichaelFinding | undefined {
  if (n % 2n === 0n) return { n, isCarmichael: false, by: "witness", base: -1n, residue: -1n };
  const p = primesUpTo(TRIAL_BOUND)
    .map(BigInt)
    .find((prime) => n % prime === 0n && breaksKorselt(n, prime));
  if (p === undefined) return undefined;
  const isRepeated = n % (p * p) === 0n;
  const factorization = isRepeated ? { factors: [p, p], unfactored: n / (p * p) } : { factors: [p], unfactored: n / p };
  return { n, isCarmichael: false, by: "korselt", factorization, splits: [] };
}

function breaksKorselt(n: bigint, p: bigint): boolean {
  return n % (p * p) === 0n || (n - 1n) % (p - 1n) !== 0n;
}

/** Korselt's criterion, given all of n's prime factors: composite, square-free, and each p − 1 divides n − 1. */
export function meetsKorselt(n: bigint, factors: readonly bigint[]): boolean {
  const isSquareFree = new Set(factors).size === factors.length;
  return factors.length > 1 && isSquareFree && factors.every((p) => (n - 1n) % (p - 1n) === 0n);
}

/**
 * The Carmichael numbers below a bound, ascending. It builds products P of ascending primes, with L the lcm of their
 * p − 1. By Korselt's criterion a last prime q has P·q ≡ 1 (mod L) and q − 1 | P − 1, which leaves few to try.
 */
export function carmichaelNumbersBelow(bound: number, run: Run): number[] {
  if (bound > MAX_CARMICHAEL_BOUND) throw new RangeError(`the bound may be at most ${MAX_CARMICHAEL_BOUND}`);
  // q − 1 | P − 1 makes q less than P, so every prime factor is below the square root.
  const largestPrime = Math.floor(Math.sqrt(Math.max(0, bound)));
  const primes = primesUpTo(largestPrime);
  const isPrime = new Uint8Array(largestPrime + 1);
  for (const p of primes) isPrime[p] = 1;
  const found: number[] = [];
  let products = 0;

  const finish = (P: number, L: number, previous: number): void => {
    const last = Math.min(P, (bound - 1) / P);
    for (let q = inverse(P % L, L); q <= last; q += L) {
      if (q > previous && isPrime[q] === 1 && (P - 1) % (q - 1) === 0) found.push(P * q);
    }
  };
  const extend = (P: number, L: number, firstIndex: number): void => {
    for (let index = firstIndex; index < primes.length; index++) {
      const p = primes[index] as number;
      if (P * p * p >= bound) return;
      if (++products % PRODUCTS_PER_CLOCK_CHECK === 0) run.checkTime();
      // No prime can divide both n and n − 1.
      if (smallGcd(P, p - 1) !== 1) continue;
      const nextL = (L / smallGcd(L, p - 1)) * (p - 1);
      if (P > 1) finish(P * p, nextL, p);
      extend(P * p, nextL, index + 1);
    }
  };
  extend(1, 1, 1);
  return found.sort((a, b) => a - b);
}

function smallGcd(first: number, second: number): number {
  let [a, b] = [second, first % second];
  while (b !== 0) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** In 1…modulus−1, for an a coprime to the modulus. */
function inverse(a: number, modulus: number): number {
  let [remainder, nextRemainder, x, nextX] = [modulus, a, 0, 1];
  while (nextRemainder !== 0) {
    const quotient = Math.floor(remainder / nextRemainder);
    const [newRemainder, newX] = [remainder - quotient * nextRemainder, x - quotient * nextX];
    remainder = nextRemainder;
    nextRemainder = newRemainder;
    x = nextX;
    nextX = newX;
  }
  return x < 0 ? x + modulus : x;
}
