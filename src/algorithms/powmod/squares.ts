import { bitLength } from "../../engine/arithmetic/bits.js";
import { DOTS, type Formula, joined, math, power, type Term, toUnicode } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { record } from "../../teaching/sheet.js";
import type { PowerInput } from "./slips.js";
import { LAYOUTS } from "./work.js";

// All the rows are worked up to a 256-bit exponent and modulus, and beyond that only the first.
const MAX_WORKING_BITS = 2 ** 16;
const FIRST_ROWS = 8;
// From 2²⁰ on, an exponent is shorter as a power of 2.
const MAX_PLAIN_BIT = 19;
const MAX_TERMS = 12;
const PHONE_WIDTH = 34;

/**
 * aᵉ mod n by its table of squares: the split of e, each a^(2^i), and the running product of those that e needs.
 * For a base in 0…n−1 and a positive exponent. A short text has at most `limit` squares, and half as many products.
 */
export function writeSquares(writer: Writer, input: PowerInput, limit: number): void {
  const { squares, products, used } = writeTable(writer, input, limit);
  if (used.length < 2 || products.length === 0) return;
  writer.text("squares-multiply");
  const steps = used.slice(1).map((bit, index) => ({ bit, before: products[index], after: products[index + 1] }));
  for (const step of writer.some(steps, Math.max(3, Math.ceil(limit / 2)))) {
    if (!step) {
      writer.formula(DOTS);
      continue;
    }
    const [before, factor, after] = [step.before, squares[step.bit], step.after] as [bigint, bigint, bigint];
    const left = power(writer.cell(input.a), writer.cell(BigInt.asUintN(step.bit + 1, input.e)));
    writer.formula(claim(writer, left, math`${writer.cell(before)} · ${writer.cell(factor)}`, after));
  }
}

/** `writeSquares` without the product, which is left to the reader. */
export function writeSquaresOnly(writer: Writer, input: PowerInput, limit: number): void {
  writeTable(writer, input, limit);
}

/** aᵉ in one product, of squares that a table above has given. For an exponent of hand size. */
export function writeFromSquares(writer: Writer, input: PowerInput): void {
  const { a, e } = input;
  const working = record(LAYOUTS.squares, input);
  const used = [...working.rows<"square">("square").head.entries()].filter(([bit]) => (e >> BigInt(bit)) & 1n);
  if (used.length < 2) return;
  writeSplit(
    writer,
    e,
    used.map(([bit]) => bit),
  );
  const factors = joined(used.map(([, { square }]) => square).reverse(), " · ");
  writer.text("squares-above", { product: math`${power(a, e)} ≡ ${factors} ≡ ${working.result}` });
}

/** Gives what it worked: the squares, the places of those that e needs, and their products if no square is missing. */
function writeTable(
  writer: Writer,
  { a, e, n }: PowerInput,
  limit: number,
): { squares: bigint[]; used: number[]; products: bigint[] } {
  const bits = bitLength(e);
  const isWhole = bits <= FIRST_ROWS || bits * Math.max(bits, bitLength(n)) <= MAX_WORKING_BITS;
  const working = record(LAYOUTS.squares, { a, e: isWhole ? e : 1n << BigInt(FIRST_ROWS - 1), n });
  const squares = working.rows<"square">("square").head.map((row) => row.square);
  const used = [...squares.keys()].filter((bit) => (e >> BigInt(bit)) & 1n);

  const isAlone = isWhole && used.length === 1;
  if (isWhole && !isAlone) writeSplit(writer, e, used);
  writer.text(isAlone ? "squares-rule-alone" : "squares-rule", { n });
  for (const bit of writer.some([...squares.keys()], limit)) {
    if (bit === undefined) {
      writer.formula(DOTS);
      continue;
    }
    const before = squares[bit - 1];
    const squared = bit < 2 || before === undefined ? undefined : power(writer.cell(before), 2);
    const line = claim(writer, power(writer.cell(a), weight(bit)), squared, squares[bit] as bigint);
    writer.formula(used.includes(bit) && !isAlone ? spans(line, " ✓") : line);
  }
  if (!isWhole) writer.text("squares-rows-left", { count: bits - squares.length });
  const products = isWhole ? working.rows<"product">("product").head.map((row) => row.product) : [];
  return { squares, used, products };
}

/** `90 = 64 + 16 + 8 + 2`, or in binary when that sum is long. */
function writeSplit(writer: Writer, e: bigint, used: readonly number[]): void {
  const isSum = used.length <= MAX_TERMS;
  const split = isSum ? joined(used.toReversed().map(weight), " + ") : math`${writer.number(BigInt(e.toString(2)))}₂`;
  writer.formula(math`${writer.number(e)} = ${split}`);
}

function weight(bit: number): Term {
  return bit <= MAX_PLAIN_BIT ? 2 ** bit : power(2, bit);
}

/** `3⁸ ≡ 81² ≡ 9`. The middle is left out where a phone has no room for it. */
function claim(writer: Writer, left: Formula, middle: Formula | undefined, value: bigint): Formula {
  const whole = middle && joined([left, middle, writer.cell(value)], " ≡ ");
  if (whole && (writer.length === "full" || toUnicode(whole).length <= PHONE_WIDTH)) return whole;
  writer.hasShortened ||= whole !== undefined;
  return math`${left} ≡ ${writer.cell(value)}`;
}
