import type { Formula } from "../../../reply/formula.js";
import { joined, math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";

const SIZES: ByLevel<Range> = { 1: [24, 98], 2: [100, 600], 3: [600, 1998] };
const MOST_TWOS: ByLevel<number> = { 1: 4, 2: 5, 3: 7 };

export const split: Kind = {
  name: "split",
  version: 1,
  draw(dice, level): Draft | undefined {
    const s = dice.between(level === 1 ? 2 : 3, MOST_TWOS[level]);
    const [low, high] = SIZES[level];
    const d = dice.odd([Math.max(3, Math.ceil(low / 2 ** Number(s))), high >> Number(s)]);
    const even = d << s;
    const pair = (twos: bigint, odd: bigint): Formula => math`s = ${twos}, d = ${odd}`;
    const early: WrongOption[] = s > 2n ? [[pair(s - 1n, 2n * d), "split-stopped-early"]] : [];
    return {
      facts: { n: even + 1n, even, half: even / 2n, s, d, twos: power(2, s) },
      right: pair(s, d),
      wrong: [
        ...early,
        [pair(1n, even / 2n), "split-halved-once"],
        [pair(1n << s, d), "split-power-for-exponent"],
        [pair(s + 1n, d), "split-counted-values"],
      ],
      writeWorking(writer: Writer): void {
        const halves = Array.from({ length: Number(s) + 1 }, (_, halvings) => even >> BigInt(halvings));
        writer.formula(joined(halves, " → "));
      },
    };
  },
};
