import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import { joined, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Dice, Range } from "../../teaching/questions/dice.js";
import { isSquaredInHead } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, residues, valuesOf } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { type Pen, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { withSlip } from "../../teaching/sheet.js";
import { squaring } from "../powmod/line-questions.js";
import { powerPath } from "../powmod/powmod.js";
import { powerSlips } from "../powmod/slips.js";
import { chainOf, splitText } from "../primality/questions.js";
import { splitEven, startChains } from "./work.js";

const SPLIT_SLIPS = ["split-stopped-early", "split-halved-once", "split-power-for-exponent", "split-counted-values"];
const SPLIT_SIZES: ByLevel<Range> = { 1: [20, 640], 2: [400, 1998], 3: [2000, 9998] };
const TWOS: ByLevel<Range> = { 1: [2, 5], 2: [3, 6], 3: [4, 8] };

type Pair = readonly [bigint, bigint];

export const split: Kind = {
  name: "split",
  version: 2,
  draw(dice, level): Draft {
    const s = dice.between(...TWOS[level]);
    const [low, high] = SPLIT_SIZES[level];
    const d = dice.odd([Math.max(3, Math.ceil(low / 2 ** Number(s))), high >> Number(s)]);
    const even = d << s;
    const mistaken = SPLIT_SLIPS.slice(s > 2n ? 0 : 1).map((id): Mistaken<Pair> => {
      const [twos, odd] = withSlip(splitEven, even, id, 0).cells;
      return [[twos?.right ?? s, odd?.right ?? d], id];
    });
    // These come as often as the slips, or the right pair would mostly be the shortest.
    const miscounted: Pair[] = [
      [s - 1n, d],
      [s + 1n, d / 2n],
      [s + 2n, d / 4n],
    ];
    mistaken.push(...miscounted.filter(([, odd]) => odd > 0n).map((pair): Mistaken<Pair> => [pair]));
    const decoys: Pair[] = [[s, d - 2n]];
    return {
      facts: { n: even + 1n, even, half: even / 2n, s, d, twos: power(2, s) },
      ...around<Pair>(dice, [s, d], { mistaken, decoys, show: ([twos, odd]) => math`s = ${twos}, d = ${odd}` }),
      writeWorking(writer: Writer): void {
        const halves = Array.from({ length: Number(s) + 1 }, (_, halvings) => even >> BigInt(halvings));
        writer.formula(joined(halves, " → "));
      },
    };
  },
};

const CHAIN_SLIPS = ["chain-doubled", "chain-multiplied", "chain-began-at-base", "power-as-product"];

/** Level 1 gives the first value, and asks for the next two. */
export const buildChain: Kind = {
  name: "build-chain",
  version: 2,
  draw(dice, level): Draft | undefined {
    const chain = level === 1 ? drawEasySquares(dice) : drawShortChain(dice, level);
    if (!chain) return undefined;
    const { n, a, d, values } = chain;
    const [first, second, third] = values;
    const given = level === 1 ? 1 : 0;
    const mistaken = CHAIN_SLIPS.slice(0, given ? 2 : undefined).map(
      (id): Mistaken<bigint[]> => [chainWithSlip(chain, id).slice(given), id],
    );
    // Each decoy is squared rightly from a wrong start.
    const decoys = residues(dice, values[given], n).map((start) =>
      [1n, 2n, 4n].slice(0, 3 - given).map((e) => modPow(start, e, n)),
    );
    return {
      form: given ? "next" : undefined,
      facts: {
        n,
        a,
        d,
        split: splitText(n),
        power: power(a, d),
        first,
        second,
        third,
        nearest: 2n * first > n ? first - n : first,
      },
      ...around(dice, values.slice(given), { mistaken, decoys, count: given ? 3 : 4 }),
      writeWorking: (writer) => writeShortChain(writer, chain),
    };
  },
};

export const wrongLine = wrongLineKind({
  name: "wrong-line",
  version: 2,
  form: "named",
  lines: { 1: 3, 2: 3, 3: 3 },
  draw(dice, level) {
    const chain = drawShortChain(dice, level);
    if (!chain || (level === 1 && !isEasy(chain))) return undefined;
    const { n, a, d, values } = chain;
    const work = (pen: Pen): void => {
      const slips = valuesOf(powerSlips({ a, e: d, n }, values[0]), ["power-as-product", "power-last-step-dropped"]);
      let value = pen({ right: values[0], slips, show: (written) => math`${power(a, d)} ≡ ${written}` });
      for (const _ of values.slice(1)) {
        const left = power(value, 2);
        value = pen({ ...squaring(value, a, n), show: (written) => math`${left} ≡ ${written}` });
      }
    };
    return { facts: { n, a, power: power(a, d), first: values[0] }, work };
  },
});

// aᵈ costs two or three multiplications at level 1, three to five at level 2 and about six at level 3.
const ODD_PARTS: ByLevel<readonly bigint[]> = { 1: [3n, 5n], 2: [5n, 7n, 9n, 11n, 13n], 3: [15n, 19n, 21n, 25n, 33n] };
const BELOW: ByLevel<bigint> = { 1: 100n, 2: 300n, 3: 2000n };
const HIGHEST_BASE: ByLevel<bigint> = { 1: 12n, 2: 20n, 3: 30n };
const BASES_TRIED = 20;

/** The start of a Miller–Rabin chain that is computed by hand. */
interface ShortChain {
  readonly n: bigint;
  readonly a: bigint;
  readonly d: bigint;
  readonly values: readonly [bigint, bigint, bigint];
}

function drawShortChain(dice: Dice, level: Level): ShortChain | undefined {
  const n = (dice.pick(ODD_PARTS[level]) << dice.between(3, 6)) + 1n;
  return n < BELOW[level] ? shortChain(n, dice.base(n, HIGHEST_BASE[level])) : undefined;
}

function drawEasySquares(dice: Dice): ShortChain | undefined {
  const n = 8n * dice.between(3, 20) + 1n;
  // Several bases for one n, or the smallest n would come most often.
  for (let tries = 0; tries < BASES_TRIED; tries++) {
    const chain = shortChain(n, dice.base(n));
    if (chain && chain.d > 1n && isEasy(chain)) return chain;
  }
  return undefined;
}

function isEasy({ n, values }: ShortChain): boolean {
  return values.slice(0, 2).every((value) => isSquaredInHead(value, n));
}

/** For s ≥ 3. No early ±1, so that all three values are needed. a ≠ 2, where doubling is multiplying by a. */
function shortChain(n: bigint, a: bigint): ShortChain | undefined {
  const values = chainOf(n, a, 3) as [bigint, bigint, bigint];
  const stopsEarly = values.slice(0, 2).some((value) => value === 1n || value === n - 1n);
  return a === 2n || stopsEarly ? undefined : { n, a, d: splitPowerOfTwo(n - 1n).d, values };
}

/** The first three values of a student who makes the slip `id` at every chance. */
function chainWithSlip({ n, a }: ShortChain, id: string): bigint[] {
  const { cells } = withSlip((base: bigint, sheet) => startChains(n, sheet)(base, undefined), a, id);
  return cells
    .filter(({ subscripts }) => subscripts)
    .map(({ right }) => right)
    .slice(0, 3);
}

function writeShortChain(writer: Writer, { n, a, d, values }: ShortChain): void {
  const path = powerPath({ a, e: d, n });
  writer.formula(splitText(n));
  writer.formula(math`${joined(path.slice(1))}  (mod ${n})`);
  for (const [index, value] of values.slice(0, 2).entries()) {
    writer.formula(math`${power(a, d << BigInt(index + 1))} ≡ ${value}² = ${value * value} ≡ ${(value * value) % n}`);
  }
}
