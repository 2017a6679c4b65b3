import { type Formula, math } from "../../reply/notation.js";
import { ascending, type Dice, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken } from "../../teaching/questions/options.js";
import type { Level } from "../../teaching/questions/question.js";
import { type Pen, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { record } from "../../teaching/sheet.js";
import { egcd } from "./egcd.js";
import { type Combination, writeBezoutTable } from "./table.js";

const SIZES: ByLevel<Range> = { 1: [5, 70], 2: [40, 300], 3: [300, 1999] };
const NEW_ROWS: ByLevel<Range> = { 1: [2, 3], 2: [3, 4], 3: [5, 6] };
const LINES = 3;

type Pair = readonly [x: bigint, y: bigint];

export const bezoutPair: Kind = {
  name: "egcd",
  version: 2,
  draw(dice, level): Draft | undefined {
    const [a, b] = drawPair(dice, level, NEW_ROWS[level]);
    const working = record(egcd.work, { a, b });
    const [[d, x, y], rows] = [working.result, working.rows<"r" | "x" | "y">("row")];
    const before = rows.head.at(-2) ?? { x, y };
    const isRight = ([u, v]: Pair): boolean => a * u + b * v === d;
    const slips: Mistaken<Pair>[] = [
      [[y, x], "bezout-swapped"],
      [[-x, -y], "bezout-signs"],
      [[x - before.x, y - before.y], "bezout-quotient"],
    ];
    const mistaken = slips.filter(([pair]) => !isRight(pair));
    // Each decoy makes a small number too, so that a rough estimate does not tell them apart.
    const decoys = [-3n, -2n, -1n, 1n, 2n, 3n].map((step): Pair => [x + step, y - (step * a) / b]);
    const options = around<Pair>(dice, [x, y], { mistaken, decoys: decoys.filter((pair) => !isRight(pair)) });
    const mistakeOf = (pair: Pair): string | undefined => {
      const found = mistaken.filter(([other]) => `${other}` === `${pair}`);
      return found.length === 1 ? found[0]?.[1] : undefined;
    };
    return {
      facts: { a, b, d, x, y, q: a / b, r: a % b },
      ...options,
      typed: { fields: ["x", "y"], judge: (u, v) => ({ isRight: isRight([u, v]), mistake: mistakeOf([u, v]) }) },
      writeWorking: (writer) => writeBezoutTable(writer, a, b, rows, rows.head.length),
    };
  },
};

/** The first three new rows. The slips are in x and y, so the remainders stay right. */
export const egcdWrongLine = wrongLineKind({
  name: "egcd-wrong-line",
  lines: { 1: LINES, 2: LINES, 3: LINES },
  draw(dice, level) {
    const [a, b] = drawPair(dice, level, [LINES, Math.max(LINES, NEW_ROWS[level][1])]);
    const work = (pen: Pen): void => {
      let [upper, lower]: [Combination, Combination] = [
        [a, 1n, 0n],
        [b, 0n, 1n],
      ];
      for (let line = 0; line < LINES; line++) {
        const [q, r] = [upper[0] / lower[0], upper[0] % lower[0]];
        const row = (ofUpper: bigint, ofLower: bigint): Combination => [
          r,
          ofUpper * upper[1] + ofLower * lower[1],
          ofUpper * upper[2] + ofLower * lower[2],
        ];
        const slips: Mistaken<Combination>[] = [
          [row(1n, q), "bezout-added"],
          [row(-1n, q), "bezout-signs"],
          [row(1n, -1n), "bezout-no-quotient"],
        ];
        const show = ([rest, x, y]: Combination): Formula => math`r = ${rest}, x = ${x}, y = ${y}`;
        [upper, lower] = [lower, pen({ right: row(1n, -q), slips, show })];
      }
    };
    return { facts: { a, b }, work };
  },
});

/** a > b, with that many divisions that leave a remainder. */
function drawPair(dice: Dice, level: Level, newRows: Range): Pair {
  for (;;) {
    const [b = 1n, a = 1n] = ascending([1, 2].map(() => dice.between(...SIZES[level])));
    let rows = 0n;
    for (let [x, y] = [a, b]; x % y !== 0n; [x, y] = [y, x % y]) rows++;
    if (isWithin(rows, newRows)) return [a, b];
  }
}
