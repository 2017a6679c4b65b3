import { gcd } from "../../engine/arithmetic/gcd.js";
import { isSmallPrime } from "../../engine/arithmetic/sieve.js";
import { factorize } from "../../engine/factoring/factorize.js";
import { Random } from "../../engine/random.js";
import { type Formula, math, product } from "../../reply/notation.js";

/** Both ends are included. */
export type Range = readonly [low: number, high: number];

/** The choices of one question, replayed from its seed. */
export class Dice {
  readonly #random: Random;

  constructor(seed: string) {
    this.#random = new Random(seed);
  }

  between(low: bigint | number, high: bigint | number): bigint {
    return this.#random.between(BigInt(low), BigInt(high));
  }

  odd([low, high]: Range): bigint {
    return 2n * this.between(Math.floor(low / 2), Math.floor((high - 1) / 2)) + 1n;
  }

  pick<T>(items: readonly T[]): T {
    return items[Number(this.between(0, items.length - 1))] as T;
  }

  /** Nothing, when there is nothing to pick from. */
  tryPick<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? this.pick(items) : undefined;
  }

  shuffle<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(Number(this.between(0, rest.length - 1)), 1));
  }
}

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
