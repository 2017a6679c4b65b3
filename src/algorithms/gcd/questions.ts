import { splitPowerOfTwo, trailingZeros } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/gcd.js";
import { workedBinaryGcd } from "../../engine/arithmetic/worked-euclid.js";
import type { Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { isWithin } from "../../teaching/questions/small-numbers.js";
import { writeBinaryGcd } from "./write.js";

const SIZES: ByLevel<Range> = { 1: [6, 99], 2: [60, 500], 3: [300, 1999] };
const HIGHEST_ODD_PART: ByLevel<number> = { 1: 7, 2: 13, 3: 21 };

export const binaryGcd: Kind = {
  name: "binary-gcd",
  version: 1,
  draw(dice, level): Draft | undefined {
    const highest = HIGHEST_ODD_PART[level];
    const odd = dice.odd([3, highest]);
    const draw = (): bigint => (odd * dice.odd([1, highest])) << dice.between(1, level + 2);
    const [a, b] = [draw(), draw()];
    if (!isWithin(a, SIZES[level]) || !isWithin(b, SIZES[level])) return undefined;
    const value = gcd(a, b);
    const { s, d } = splitPowerOfTwo(value);
    const twos = 1n << BigInt(s);
    return {
      facts: { a, b, value, twos, odd: d, restA: a / twos, restB: b / twos },
      right: value,
      wrong: [
        [d, "gcd-lost-twos"],
        [twos * shiftingTwice(a / twos, b / twos), "gcd-shifted-twice"],
        [d << BigInt(Math.max(trailingZeros(a), trailingZeros(b))), "gcd-kept-all-twos"],
        [(a * b) / value, "gcd-as-lcm"],
      ],
      wrongShown: 3,
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeBinaryGcd(writer, a, b, workedBinaryGcd(a, b), Number.POSITIVE_INFINITY),
    };
  },
};

/** The binary method with a slip: an even b loses two bits instead of one. */
function shiftingTwice(a: bigint, b: bigint): bigint {
  if (a === 0n || b === 0n) return a + b;
  if (a % 2n === 0n) return shiftingTwice(a >> 1n, b);
  if (b % 2n === 0n) return shiftingTwice(a, b >> 2n);
  return a > b ? shiftingTwice(a - b, b) : shiftingTwice(a, b - a);
}
