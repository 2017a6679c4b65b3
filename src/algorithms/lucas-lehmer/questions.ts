import { mod } from "../../engine/arithmetic/bits.js";
import { type Formula, joined, math, power } from "../../reply/notation.js";
import { isSquaredInHead } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, residues } from "../../teaching/questions/options.js";
import { type Pen, wrongLineKind } from "../../teaching/questions/wrong-line.js";

/** The exponent, and the fewest and most steps to ask for. */
type Steps = readonly [p: number, fewest: number, most: number];

const FROM_FOUR: ByLevel<readonly Steps[]> = {
  1: [
    [5, 2, 3],
    [7, 2, 2],
  ],
  2: [
    [7, 3, 5],
    [11, 3, 4],
  ],
  3: [
    [11, 4, 9],
    [13, 3, 7],
  ],
};
const FROM_ANY: ByLevel<readonly Steps[]> = {
  1: [
    [5, 1, 3],
    [7, 1, 2],
  ],
  2: [[7, 2, 3]],
  3: [
    [11, 2, 3],
    [13, 2, 3],
  ],
};
const LINE_EXPONENTS: ByLevel<readonly number[]> = { 1: [5], 2: [7], 3: [11, 13] };
const LINES: ByLevel<number> = { 1: 3, 2: 4, 3: 3 };

const SLIPS: Readonly<Record<string, (s: bigint) => bigint>> = {
  "lucas-lehmer-no-minus": (s) => s * s,
  "lucas-lehmer-plus": (s) => s * s + 2n,
  "chain-doubled": (s) => 2n * s - 2n,
};

/** The test's own terms are too few to go round, so most questions take its step from another number. */
export const lucasLehmerTerm: Kind<"four" | "any"> = {
  name: "lucas-lehmer",
  version: 2,
  cases: ["four", "any", "any", "any", "any", "any"],
  draw(dice, level, from): Draft | undefined {
    const [p, fewest, most] = dice.pick((from === "four" ? FROM_FOUR : FROM_ANY)[level]);
    const [n, count] = [2n ** BigInt(p) - 1n, Number(dice.between(fewest, most))];
    const start = from === "four" ? 4n : dice.between(5, n - 3n);
    const terms = termsFrom(start, count, n);
    const value = terms[count] as bigint;
    const isHard = terms.slice(0, -1).some((s) => !isSquaredInHead(s, n));
    if (isStuck(terms, n) || (level === 1 && isHard)) return undefined;
    // Modulo 31, very many starts come to 0.
    if (from === "any" && value === 0n) return undefined;
    const mistaken = Object.entries(SLIPS).map(
      ([id, step]): Mistaken => [termsFrom(start, count, n, step)[count] as bigint, id],
    );
    const path = joined(terms, " → ");
    return {
      form: from === "four" ? undefined : "from",
      facts: { n, form: mersenne(p), i: BigInt(count), count, last: BigInt(p - 2), start, terms: path },
      ...around(dice, value, { mistaken, decoys: residues(dice, value, n) }),
      typed: { fields: ["s"], modulus: n },
      writeWorking(writer): void {
        for (const [at, term] of terms.slice(1).entries())
          writer.formula(math`${terms[at] ?? 0n}² − 2 ≡ ${term}  (mod ${n})`);
      },
    };
  },
};

export const lucasLehmerWrongLine = wrongLineKind({
  name: "lucas-lehmer-wrong-line",
  lines: LINES,
  draw(dice, level) {
    const p = dice.pick(LINE_EXPONENTS[level]);
    const n = 2n ** BigInt(p) - 1n;
    const start = dice.between(3, n - 3n);
    if (isStuck(termsFrom(start, LINES[level] - 1, n), n)) return undefined;
    const work = (pen: Pen): void => {
      for (let [line, s] = [0, start]; line < LINES[level]; line++) {
        const previous = s;
        const slips = Object.entries(SLIPS).map(([id, step]): Mistaken => [mod(step(previous), n), id]);
        s = pen({ right: mod(s * s - 2n, n), slips, show: (value) => math`${previous} → ${value}` });
      }
    };
    return { facts: { n, form: mersenne(p), start }, work };
  },
});

function termsFrom(start: bigint, count: number, n: bigint, step = (s: bigint): bigint => s * s - 2n): bigint[] {
  const terms = [start];
  while (terms.length <= count) terms.push(mod(step(terms.at(-1) as bigint), n));
  return terms;
}

/** 2 and −1 give themselves for ever. */
function isStuck(terms: readonly bigint[], n: bigint): boolean {
  return terms.some((s) => s === 2n || s === n - 1n);
}

function mersenne(p: number): Formula {
  return math`${power(2, p)} − 1`;
}
