import type { Formula } from "../../../reply/formula.js";
import { joined, math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../../teaching/questions/kind.js";
import { withSlip } from "../../../teaching/sheet.js";
import { splitEven } from "../work.js";

const SLIPS = ["split-stopped-early", "split-halved-once", "split-power-for-exponent", "split-counted-values"];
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
    const pair = (id?: string): Formula => {
      const [twos, odd] = withSlip(splitEven, even, id, 0).cells;
      return math`s = ${twos?.right ?? s}, d = ${odd?.right ?? d}`;
    };
    return {
      facts: { n: even + 1n, even, half: even / 2n, s, d, twos: power(2, s) },
      right: pair(),
      wrong: SLIPS.slice(s > 2n ? 0 : 1).map((id) => [pair(id), id]),
      writeWorking(writer: Writer): void {
        const halves = Array.from({ length: Number(s) + 1 }, (_, halvings) => even >> BigInt(halvings));
        writer.formula(joined(halves, " → "));
      },
    };
  },
};
