import { isSmallPrime } from "../../../engine/arithmetic/sieve.js";
import { Random } from "../../../engine/random.js";
import type { Range } from "../../../teaching/questions/dice.js";

/** Seeded choices by Marsaglia's xorshift128. `Dice` takes a hash for each, and a class's variants need a million. */
export class Lots {
  #state: [number, number, number, number];

  constructor(seed: string) {
    const random = new Random(seed);
    const word = (): number => Number(random.between(1n, 2n ** 31n - 1n));
    this.#state = [word(), word(), word(), word()];
  }

  between([low, high]: Range): bigint {
    return BigInt(this.#next(low, high));
  }

  odd([low, high]: Range): bigint {
    return BigInt(2 * this.#next(Math.floor(low / 2), Math.floor((high - 1) / 2)) + 1);
  }

  /** The range must hold a prime. */
  prime([low, high]: Range): bigint {
    for (;;) {
      const n = this.#next(low, high);
      if (isSmallPrime(n)) return BigInt(n);
    }
  }

  /** A residue that is neither small nor small below n, since those are quicker to work with. */
  residue(n: bigint): bigint {
    const margin = n < 200n ? 4 : 11;
    return this.between([margin, Number(n) - margin]);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.#next(0, items.length - 1)] as T;
  }

  #next(low: number, high: number): number {
    const [x, y, z, w] = this.#state;
    const t = x ^ (x << 11);
    const word = w ^ (w >>> 19) ^ t ^ (t >>> 8);
    this.#state = [y, z, w, word];
    return low + Math.floor(((word >>> 0) / 2 ** 32) * (high - low + 1));
  }
}
