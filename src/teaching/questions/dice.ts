import { gcd } from "../../engine/arithmetic/modular.js";
import { isSmallPrime } from "../../engine/arithmetic/sieve.js";
import { factorize } from "../../engine/factoring/factorize.js";
import { Random } from "../../engine/random.js";
import { type Formula, math, product } from "../../reply/notation.js";

const HIGHEST_SQUARED_IN_HEAD = 25n;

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

  /** The range must hold an odd prime. */
  prime(range: Range): bigint {
    const n = this.odd(range);
    return isPrime(n) ? n : this.prime(range);
  }

  /** The range must hold an odd composite. */
  composite(range: Range): bigint {
    const n = this.odd(range);
    return isPrime(n) ? this.composite(range) : n;
  }

  /** A base in 2…n−2 that is coprime to an odd n ≥ 5. */
  base(n: bigint, highest = n - 2n): bigint {
    const a = this.between(2, highest < n - 2n ? highest : n - 2n);
    return gcd(a, n) === 1n ? a : this.base(n, highest);
  }

  pick<T>(items: readonly T[]): T {
    return items[Number(this.between(0, items.length - 1))] as T;
  }

  /** Nothing, when there is nothing to pick from. */
  tryPick<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? this.pick(items) : undefined;
  }

  shuffle<T>(items: readonly T[]): T[] {
    return this.sample(items, items.length);
  }

  /** Up to `count` of them, in any order. */
  sample<T>(items: readonly T[], count: number): T[] {
    const rest = [...items];
    return items.slice(0, Math.max(0, count)).flatMap(() => rest.splice(Number(this.between(0, rest.length - 1)), 1));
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

/** Both ends are included. */
export function numbersIn([low, high]: Range): bigint[] {
  return Array.from({ length: high - low + 1 }, (_, index) => BigInt(low + index));
}

export function ascending(values: readonly bigint[]): bigint[] {
  return values.toSorted((a, b) => Number(a - b));
}

/** Whether a remainder is small, or small below n. */
export function isSquaredInHead(value: bigint, n: bigint): boolean {
  return value <= HIGHEST_SQUARED_IN_HEAD || n - value <= HIGHEST_SQUARED_IN_HEAD;
}

export function isWithin(n: bigint, [low, high]: Range): boolean {
  return n >= low && n <= high;
}
