import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { ascending, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, near } from "../../teaching/questions/options.js";
import { writeBinaryGcd } from "./gcd.js";
import { gcdSlips } from "./work.js";

const SIZES: ByLevel<Range> = { 1: [8, 150], 2: [60, 600], 3: [300, 1999] };
const HALF_GCDS: ByLevel<Range> = { 1: [2, 14], 2: [3, 30], 3: [6, 60] };
const HIGHEST_COFACTOR: ByLevel<number> = { 1: 13, 2: 25, 3: 60 };

/** The gcd is drawn first: that of two even numbers drawn at random is nearly always small. */
export const binaryGcd: Kind = {
  name: "binary-gcd",
  version: 2,
  draw(dice, level): Draft | undefined {
    const value = 2n * dice.between(...HALF_GCDS[level]);
    const highest = Math.min(HIGHEST_COFACTOR[level], Math.floor(SIZES[level][1] / Number(value)));
    const [b = 0n, a = 0n] = ascending([1, 2].map(() => value * dice.between(2, highest)));
    if (gcd(a, b) !== value || !isWithin(b, SIZES[level])) return undefined;
    const { s, d } = splitPowerOfTwo(value);
    const twos = 1n << BigInt(s);
    const mistaken = gcdSlips(a, b, value).map((slip): Mistaken => [slip.value, slip.id]);
    return {
      facts: { a, b, value, twos, odd: d, restA: a / twos, restB: b / twos },
      ...around(dice, value, { mistaken, decoys: [...near(value, 2n), 2n * value, value / 2n] }),
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeBinaryGcd(writer, { a, b, method: "binary" }, Number.POSITIVE_INFINITY),
    };
  },
};
