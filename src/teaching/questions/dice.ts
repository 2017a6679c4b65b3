import { Random } from "../../engine/random.js";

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
