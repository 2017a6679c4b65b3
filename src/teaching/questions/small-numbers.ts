import { gcd } from "../../engine/arithmetic/gcd.js";
import { isSmallPrime } from "../../engine/arithmetic/sieve.js";
import { factorize } from "../../engine/factoring/factorize.js";
import type { Formula } from "../../reply/formula.js";
import { math, product } from "../../reply/notation.js";
import type { Dice, Range } from "./dice.js";

export function isPrime(n: bigint): boolean {
  return isSmallPrime(Number(n));
}

/** Ascending, with repeats. */
export function factorsOf(n: bigint): readonly bigint[] {
  return factorize(n).factors;
}

/** `561 = 3 · 11 · 17` */
export function factored(n: bigint): Formula {
  return math`${n} = ${product(factorsOf(n))}`;
}

export function isWithin(n: bigint, [low, high]: Range): boolean {
  return n >= low && n <= high;
}

/** The range must hold an odd prime. */
export function drawPrime(dice: Dice, range: Range): bigint {
  for (;;) {
    const n = dice.odd(range);
    if (isPrime(n)) return n;
  }
}

/** The range must hold an odd composite. */
export function drawComposite(dice: Dice, range: Range): bigint {
  for (;;) {
    const n = dice.odd(range);
    if (!isPrime(n)) return n;
  }
}

/** A base in 2…n−2 that is coprime to an odd n ≥ 5. */
export function drawBase(dice: Dice, n: bigint, highest = n - 2n): bigint {
  for (;;) {
    const a = dice.between(2, highest < n - 2n ? highest : n - 2n);
    if (gcd(a, n) === 1n) return a;
  }
}
