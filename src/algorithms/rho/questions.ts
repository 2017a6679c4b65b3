import { abs } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { Run } from "../../engine/run.js";
import { type Formula, math } from "../../reply/notation.js";
import { type Dice, isSquaredInHead, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken, residues } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { type Pen, sheetWith, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { Sheet, withSlip } from "../../teaching/sheet.js";
import { rho, workRow } from "./rho.js";

const PRIMES: ByLevel<Range> = { 1: [3, 19], 2: [7, 31], 3: [17, 47] };
const ROWS: ByLevel<Range> = { 1: [1, 1], 2: [2, 3], 3: [3, 4] };
const LEVEL_ONE_SIZES: Range = [30, 150];
const SLIPS = ["rho-no-constant", "chain-doubled", "rho-one-step"];

type Input = Parameters<typeof workRow>[0];
type Row = readonly [a: bigint, b: bigint, d: bigint];

/** Level 1 asks for the first row, and the others for the row that finds a divisor. */
export const rhoRow: Kind = {
  name: "rho",
  version: 2,
  draw(dice, level): Draft | undefined {
    const drawn = drawRows(dice, level);
    if (!drawn) return undefined;
    const { input, k, rows } = drawn;
    const { n, c } = input;
    const [[firstA, firstB], [a, b, d]] = [rows[0], rows.at(-1)] as [Row, Row];
    if (d === 1n) return undefined;
    const mistaken = SLIPS.map((slip): Mistaken<Row> => {
      const { result } = withSlip((given: Input, sheet) => firstRows(given, rows.length, sheet), input, slip);
      return [result.at(-1) as Row, slip];
    });
    // These find a divisor too, or the right row would be the only one that does.
    const decoys = residues(dice, a, n).map((other): Row => {
      const [slow, p] = [dice.pick([a, other]), dice.pick([d, n / d])];
      const fast = (slow + p * dice.between(1, n / p - 1n)) % n;
      return [slow, fast, p];
    });
    return {
      form: level === 1 ? "first" : undefined,
      facts: { n, k, c, a, b, d, firstA, firstB, gap: abs(a - b), row: BigInt(rows.length) },
      ...around<Row>(dice, [a, b, d], { mistaken, decoys }),
      typed: { fields: ["a", "b", "d"] },
      writeWorking: (writer) => rho.solve(input, new Run(), writer.words).write(writer, rows.length),
    };
  },
};

/** One row, from the row above: a, b and d. */
export const rhoWrongLine = wrongLineKind({
  name: "rho-wrong-line",
  lines: { 1: 3, 2: 3, 3: 3 },
  draw(dice, level) {
    const drawn = drawRows(dice, level);
    if (!drawn) return undefined;
    const { input, k, rows } = drawn;
    const [[a, b], last] = [rows.at(-2) ?? [input.c, input.c], rows.at(-1) as Row];
    // Wherever the slip is, d could have gone wrong, so its value gives nothing away.
    if (gcd(last[0] + last[1], input.n) === last[2]) return undefined;
    const letters: Record<string, Formula | undefined> = { a: math`a`, b: math`b`, d: math`d` };
    const work = (pen: Pen): void => {
      const sheet = sheetWith(pen, [...SLIPS, "rho-sum"], ({ id }) => {
        const letter = letters[id];
        return letter && ((value) => math`${letter} = ${value}`);
      });
      workRow(input, { a, b }, sheet);
    };
    return { facts: { n: input.n, k, a, b }, work };
  },
});

/** Rows of which only the last may have found a divisor. */
function drawRows(dice: Dice, level: Level): { input: Input; k: bigint; rows: Row[] } | undefined {
  const [p, q, k] = [dice.prime(PRIMES[level]), dice.prime(PRIMES[level]), dice.between(1, 9)];
  const input = { n: p * q, f: [k, 0n, 1n], c: dice.between(1, level === 1 ? 12 : 6) };
  const isInHead = isWithin(input.n, LEVEL_ONE_SIZES) && isSquaredInHead((input.c ** 2n + k) % input.n, input.n);
  if (p === q || (level === 1 && !isInHead)) return undefined;
  const all = firstRows(input, ROWS[level][1], new Sheet());
  const rows = all.slice(0, all.findIndex(([, , d]) => d > 1n) + 1 || all.length);
  return rows.length < ROWS[level][0] || rows.at(-1)?.[2] === input.n ? undefined : { input, k, rows };
}

function firstRows(input: Input, count: number, sheet: Sheet): Row[] {
  let pair = { a: input.c, b: input.c };
  return Array.from({ length: count }, () => {
    const row = workRow(input, pair, sheet);
    pair = row;
    return [row.a, row.b, row.d];
  });
}
