import { modPow } from "../../engine/arithmetic/modular.js";
import { isSmallPrime, primesUpTo } from "../../engine/arithmetic/sieve.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { countLiars } from "../../engine/pseudoprimes/liars.js";
import { STRENGTH, strengthOf } from "../../engine/pseudoprimes/pseudoprime-list.js";
import { Run } from "../../engine/run.js";
import { ascending, type Dice, isPrime, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel } from "../../teaching/questions/kind.js";

/** Carmichael numbers are scarce, so these questions give the factors of numbers larger than usual. */
export const CARMICHAEL_SIZES: ByLevel<Range> = { 1: [300, 3_000], 2: [1_000, 60_000], 3: [30_000, 600_000] };

const FAMILIES = { carmichael: withThreeFactors, pseudoprime: baseTwoPseudoprimes, square: withRepeatedFactor };
const HIGHEST_PRIME = 100;

const found = new Map<string, readonly bigint[]>();

/**
 * A Carmichael number, or a look-alike: a base-2 `pseudoprime` with two factors, or a number that meets Korselt's
 * criterion but for a `square` factor.
 */
export function drawFromFamily(dice: Dice, family: keyof typeof FAMILIES, range: Range): bigint {
  return dice.pick(familyWithin(family, range));
}

export function familyWithin(family: keyof typeof FAMILIES, range: Range): bigint[] {
  const numbers = found.get(family) ?? FAMILIES[family](primesUpTo(HIGHEST_PRIME).slice(1));
  found.set(family, numbers);
  return ascending(numbers.filter((n) => isWithin(n, range)));
}

/** A product of three different odd primes, ascending, and whether each meets Korselt's condition. */
export interface Triple {
  readonly n: bigint;
  readonly primes: readonly bigint[];
  readonly meets: readonly boolean[];
}

let triples: readonly Triple[] | undefined;

/** Those of primes below 100 that are no Carmichael numbers, ascending. */
export function triplesWithin([low, high]: Range): Triple[] {
  triples ??= allTriples();
  const [from, to] = [BigInt(low), BigInt(high)];
  return triples.filter(({ n }) => n >= from && n <= to);
}

function allTriples(): Triple[] {
  const odd = primesUpTo(HIGHEST_PRIME).slice(1).map(BigInt);
  const above = (p: bigint): bigint[] => odd.filter((other) => other > p);
  return odd
    .flatMap((p) => above(p).flatMap((q) => above(q).map((r) => tripleOf([p, q, r]))))
    .filter(({ meets }) => meets.includes(false))
    .sort((a, b) => (a.n < b.n ? -1 : 1));
}

export function tripleOf(primes: readonly bigint[]): Triple {
  const n = primes.reduce((product, p) => product * p);
  return { n, primes, meets: primes.map((p) => (n - 1n) % (p - 1n) === 0n) };
}

/** For p < q < r, Korselt's criterion makes r − 1 = (pq − 1)/k with k < p. */
function withThreeFactors(primes: readonly number[]): bigint[] {
  const numbers: bigint[] = [];
  for (const p of primes) {
    for (const q of primes.filter((other) => other > p)) {
      for (let k = 2; k < p; k++) {
        const r = (p * q - 1) / k + 1;
        if (!Number.isInteger(r) || r <= q || !isSmallPrime(r)) continue;
        if (meetsKorselt(BigInt(p * q * r), [p, q, r].map(BigInt))) numbers.push(BigInt(p * q * r));
      }
    }
  }
  return numbers;
}

function baseTwoPseudoprimes(primes: readonly number[]): bigint[] {
  return pairs(primes)
    .map(([p, q]) => p * q)
    .filter((n) => modPow(2n, n - 1n, n) === 1n);
}

function withRepeatedFactor(primes: readonly number[]): bigint[] {
  return pairs(primes)
    .filter(([p, q]) => (p * p - 1n) % (q - 1n) === 0n)
    .map(([p, q]) => p * p * q);
}

/** Primes p < q such that q − 1 is a small multiple of p − 1. */
function pairs(primes: readonly number[]): (readonly [bigint, bigint])[] {
  return primes
    .map(BigInt)
    .flatMap((p) => [2n, 3n, 4n, 5n, 6n, 8n, 10n, 12n].map((k) => [p, k * (p - 1n) + 1n] as const))
    .filter(([, q]) => isPrime(q));
}

// The questions ask only about n < 2000, which bounds this cache.
const liarsByNumber = new Map<bigint, readonly bigint[]>();

/** The bases in 2…n−2 for which a small odd composite passes Fermat's test. */
export function fermatLiars(n: bigint): readonly bigint[] {
  const liars = liarsByNumber.get(n) ?? searchLiars(n);
  liarsByNumber.set(n, liars);
  return liars;
}

function searchLiars(n: bigint): bigint[] {
  // For many n, only ±1 lie.
  if (countLiars(n, new Run()).counts.fermat === 2n) return [];
  const bases = Array.from({ length: Number(n) - 3 }, (_, index) => index + 2);
  return bases.filter((base) => strengthOf(Number(n), base) >= STRENGTH.fermat).map(BigInt);
}
