import { createHash, randomBytes } from "node:crypto";
import { bitLength } from "./arithmetic/bits.js";

/** Uniform integers that a seed replays. Users keep seeds, so the stream must never change. */
export class Random {
  constructor(
    readonly seed: string,
    /** With the seed, it makes a copy that draws what this one is about to. */
    public position = 0,
  ) {}

  /** From `low` to `high`, both included. */
  between(low: bigint, high: bigint): bigint {
    if (high < low) throw new RangeError(`no integer lies between ${low} and ${high}`);
    const span = high - low;
    const bits = Math.max(1, bitLength(span));
    // Drawing again, unlike taking a remainder, favours no value.
    for (;;) {
      const draw = this.#nextBits(bits);
      if (draw <= span) return low + draw;
    }
  }

  #nextBits(bits: number): bigint {
    const hash = createHash("shake256", { outputLength: Math.ceil(bits / 8) });
    return BigInt.asUintN(bits, BigInt(`0x${hash.update(`${this.seed}:${this.position++}`).digest("hex")}`));
  }
}

export function freshSeed(): string {
  return randomBytes(8).readBigUInt64BE().toString();
}
