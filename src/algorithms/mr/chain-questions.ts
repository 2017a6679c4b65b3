import { type Formula, joined, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Dice, Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { inSeries, message, type Phrase } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";
import { withSlip } from "../../teaching/sheet.js";
import { powerPath } from "../powmod/powmod.js";
import { splitText } from "../primality/questions.js";
import { splitEven, startChains } from "./work.js";

const SPLIT_SLIPS = ["split-stopped-early", "split-halved-once", "split-power-for-exponent", "split-counted-values"];
const SPLIT_SIZES: ByLevel<Range> = { 1: [24, 98], 2: [100, 600], 3: [600, 1998] };
const MOST_TWOS: ByLevel<number> = { 1: 4, 2: 5, 3: 7 };

export const split: Kind = {
  name: "split",
  draw(dice, level): Draft | undefined {
    const s = dice.between(level === 1 ? 2 : 3, MOST_TWOS[level]);
    const [low, high] = SPLIT_SIZES[level];
    const d = dice.odd([Math.max(3, Math.ceil(low / 2 ** Number(s))), high >> Number(s)]);
    const even = d << s;
    const pair = (id?: string): Formula => {
      const [twos, odd] = withSlip(splitEven, even, id, 0).cells;
      return math`s = ${twos?.right ?? s}, d = ${odd?.right ?? d}`;
    };
    return {
      facts: { n: even + 1n, even, half: even / 2n, s, d, twos: power(2, s) },
      right: pair(),
      wrong: SPLIT_SLIPS.slice(s > 2n ? 0 : 1).map((id) => [pair(id), id]),
      writeWorking(writer: Writer): void {
        const halves = Array.from({ length: Number(s) + 1 }, (_, halvings) => even >> BigInt(halvings));
        writer.formula(joined(halves, " → "));
      },
    };
  },
};

const CHAIN_SLIPS = ["chain-doubled", "chain-multiplied", "chain-began-at-base", "power-as-product"];

export const buildChain: Kind = {
  name: "build-chain",
  draw(dice, level): Draft | undefined {
    const chain = drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const [first, second, third] = values;
    return {
      facts: { n, a, d, split: splitText(n), power: power(a, d), first, second, third },
      right: values.join(", "),
      wrong: CHAIN_SLIPS.map((id) => [chainWithSlip(chain, id).join(", "), id]),
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};

const LINES = ["first", "second", "third", "none"] as const;
const POWER_SLIPS = ["power-as-product", "power-last-step-dropped", "lost-sign"];
const SQUARE_SLIPS = ["chain-doubled", "chain-multiplied", "lost-sign"];

/** The lines after the slip follow rightly from it, as they would in a student's work. */
export const wrongLine: Kind<(typeof LINES)[number]> = {
  name: "wrong-line",
  cases: LINES,
  draw(dice, level, chosen): Draft | undefined {
    const chain = drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const at = LINES.indexOf(chosen);
    const id = chosen === "none" ? undefined : dice.pick(at === 0 ? POWER_SLIPS : SQUARE_SLIPS);
    // Only a lost sign has its first chance before the squarings.
    const written = chainWithSlip(chain, id, at === 0 || id === "lost-sign" ? at : at - 1);
    if (chosen !== "none" && written[at] === values[at]) return undefined;
    const lefts = [power(a, d), ...written.slice(0, 2).map((value) => power(value, 2))];
    const lines = inSeries(
      lefts.map((left, index) => [`(${index + 1}) `, math`${left} ≡ ${written[index] as bigint}`]),
    );
    const option = (index: number): Phrase =>
      LINES[index] === "none" ? message("q-wrong-line-none") : message("q-wrong-line-at", { line: index + 1 });
    const slip = { line: at + 1, left: lefts[at] ?? "", written: written[at] ?? "", expected: values[at] ?? "" };
    return {
      facts: { case: chosen, n, a, lines, power: power(a, d), first: values[0], values: values.join(", "), ...slip },
      right: option(at),
      wrong: [...LINES.keys()]
        .filter((index) => index !== at)
        .map((index) => [option(index), index < at ? "right-line-rejected" : "wrong-line-accepted"]),
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};

// aᵈ costs two or three multiplications at level 1, four at level 2 and six at level 3.
const ODD_PARTS: ByLevel<readonly bigint[]> = { 1: [3n, 5n], 2: [7n, 9n], 3: [15n, 19n, 21n, 25n, 33n] };
const BELOW: ByLevel<bigint> = { 1: 100n, 2: 300n, 3: 2000n };
const HIGHEST_BASE: ByLevel<bigint> = { 1: 7n, 2: 12n, 3: 30n };

/** The start of a Miller–Rabin chain that is computed by hand. */
interface ShortChain {
  readonly n: bigint;
  readonly a: bigint;
  readonly d: bigint;
  readonly values: readonly [bigint, bigint, bigint];
}

/** s ≥ 3 and no early ±1, so that all three values are needed. a ≠ 2, where doubling is multiplying by a. */
function drawShortChain(dice: Dice, level: Level): ShortChain | undefined {
  const d = dice.pick(ODD_PARTS[level]);
  const n = (d << dice.between(3, 6)) + 1n;
  const a = dice.base(n, HIGHEST_BASE[level]);
  const values = chainWithSlip({ n, a });
  const stopsEarly = values.slice(0, 2).some((value) => value === 1n || value === n - 1n);
  return n >= BELOW[level] || a === 2n || stopsEarly ? undefined : { n, a, d, values };
}

/** The first three values of a student who makes the slip `id`, at every chance or only at that one. */
function chainWithSlip({ n, a }: Pick<ShortChain, "n" | "a">, id?: string, chance?: number): [bigint, bigint, bigint] {
  const { cells } = withSlip((base: bigint, sheet) => startChains(n, sheet)(base, undefined), a, id, chance);
  return cells
    .filter(({ subscripts }) => subscripts)
    .map(({ right }) => right)
    .slice(0, 3) as [bigint, bigint, bigint];
}

function writeShortChain(writer: Writer, { n, a, d, values }: ShortChain): void {
  const path = powerPath({ a, e: d, n });
  writer.formula(splitText(n));
  writer.formula(math`${joined(path.slice(1))}  (mod ${n})`);
  for (const [index, value] of values.slice(0, 2).entries()) {
    writer.formula(math`${power(a, d << BigInt(index + 1))} ≡ ${value}² = ${value * value} ≡ ${(value * value) % n}`);
  }
}
