import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { writeBinaryGcd } from "./gcd.js";
import { gcdSlips } from "./work.js";

const SIZES: ByLevel<Range> = { 1: [6, 99], 2: [60, 500], 3: [300, 1999] };
const HIGHEST_ODD_PART: ByLevel<number> = { 1: 7, 2: 13, 3: 21 };

export const binaryGcd: Kind = {
  name: "binary-gcd",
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
      wrong: gcdSlips(a, b, value).map((slip) => [slip.value, slip.id]),
      wrongShown: 3,
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeBinaryGcd(writer, { a, b, method: "binary" }, Number.POSITIVE_INFINITY),
    };
  },
};
