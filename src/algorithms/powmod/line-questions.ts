import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { type Formula, joined, math, power } from "../../reply/notation.js";
import type { ByLevel } from "../../teaching/questions/kind.js";
import { type Mistaken, valuesOf } from "../../teaching/questions/options.js";
import { type Pen, wrongLineKind } from "../../teaching/questions/wrong-line.js";
import { drawPower } from "./questions.js";
import { squareSlips } from "./slips.js";

const TABLE_EXPONENTS: ByLevel<readonly bigint[]> = {
  1: [5n, 6n, 7n],
  2: [9n, 10n, 11n, 12n, 13n, 14n],
  3: [19n, 21n, 22n, 25n, 26n, 28n],
};
const TABLE_LINES: ByLevel<number> = { 1: 3, 2: 4, 3: 4 };

/** The last squares of the table, and their product. */
export const squaresWrongLine = wrongLineKind({
  name: "squares-wrong-line",
  lines: TABLE_LINES,
  draw(dice, level) {
    const input = drawPower(dice, level, TABLE_EXPONENTS);
    if (!input) return undefined;
    const { a, e, n } = input;
    const work = (pen: Pen): void => {
      const squares = [a];
      for (let bit = 1; bit < bitLength(e); bit++) {
        const previous = squares[bit - 1] as bigint;
        const left = bit === 1 ? power(a, 2) : math`${power(a, 2 ** bit)} ≡ ${power(previous, 2)}`;
        const line = { ...squaring(previous, a, n), show: (value: bigint) => math`${left} ≡ ${value}` };
        squares.push(bit > bitLength(e) - TABLE_LINES[level] ? pen(line) : line.right);
      }
      const used = squares.filter((_, bit) => (e >> BigInt(bit)) & 1n).reverse();
      const productOf = (factors: readonly bigint[]): bigint => factors.reduce((x, y) => x * y) % n;
      pen({
        right: productOf(used),
        slips: [
          [used.reduce((x, y) => x + y) % n, "squares-added"],
          [productOf(used.slice(0, -1)), "power-last-step-dropped"],
        ],
        show: (value) => math`${power(a, e)} ≡ ${joined(used, " · ")} ≡ ${value}`,
      });
    };
    return { facts: { n, power: power(a, e) }, work };
  },
});

const BIT_EXPONENTS: ByLevel<readonly bigint[]> = {
  1: [9n, 10n, 11n, 12n, 13n, 14n],
  2: [18n, 19n, 20n, 21n, 22n, 25n, 26n, 28n],
  3: [19n, 21n, 22n, 23n, 25n, 26n, 27n, 29n, 30n],
};

/** A line for each bit but the lowest: the square z, and the product y so far. */
export const rightToLeftWrongLine = wrongLineKind({
  name: "right-to-left-wrong-line",
  lines: { 1: 3, 2: 4, 3: 4 },
  draw(dice, level) {
    const input = drawPower(dice, level, BIT_EXPONENTS);
    if (!input) return undefined;
    const { a, e, n } = input;
    const start = [a, e % 2n === 1n ? a : 1n] as const;
    const show = ([z, y]: Pair): Formula => math`z = ${z}, y = ${y}`;
    const work = (pen: Pen): void => {
      let [z, y] = start;
      for (let rest = e / 2n; rest > 0n; rest /= 2n) {
        const [isOne, { right, slips }] = [rest % 2n === 1n, squaring(z, a, n)];
        const row = (square: bigint, factor = isOne ? square : 1n): Pair => [square, (y * factor) % n];
        const ofBit: Mistaken<Pair>[] = isOne
          ? [
              [row(right, 1n), "power-one-bit-skipped"],
              [row(right, a), "power-base-for-square"],
            ]
          : [[row(right, right), "power-zero-bit-multiplied"]];
        const ofSquare = slips.map(([value, id]): Mistaken<Pair> => [row(value), id]);
        [z, y] = pen({ right: row(right), slips: [...ofBit, ...ofSquare], show });
      }
    };
    return { facts: { n, e, bits: BigInt(e.toString(2)), power: power(a, e), start: show(start) }, work };
  },
});

type Pair = readonly [z: bigint, y: bigint];

/** The square of a power of a, and the slips of one who squares by hand. */
export function squaring(previous: bigint, a: bigint, n: bigint): { right: bigint; slips: Mistaken[] } {
  // A sign is lost by one who squares the remainder in its negative form.
  const ids = ["chain-doubled", "chain-multiplied", ...(2n * previous > n ? ["lost-sign"] : [])];
  const slips = valuesOf(squareSlips(previous, a, n), ids).map(([value, id]): Mistaken => [mod(value, n), id]);
  return { right: (previous * previous) % n, slips };
}
