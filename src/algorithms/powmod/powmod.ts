import { commandButton } from "../../chat/buttons.js";
import { readTimedNumbers } from "../../chat/timed.js";
import { abs, bitLength, mod } from "../../engine/arithmetic/bits.js";
import { gcd, modInverse, powerCost } from "../../engine/arithmetic/modular.js";
import { InputError } from "../../input/input-error.js";
import { type Formula, math, power } from "../../reply/notation.js";
import type { Piece } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { methodWord } from "../../teaching/method.js";
import { record, type WorkedRow } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";
import type { PowerInput } from "./slips.js";
import { writeSquares } from "./squares.js";
import { LAYOUTS, modularPower, oneByOne } from "./work.js";

// All the rows are kept up to a 1024-bit exponent and modulus.
const MAX_WORKING_BITS = 2 ** 20;
const FIRST_ROWS = 12;
const MAX_BITS_SHOWN = 40;

type Layout = keyof typeof LAYOUTS;

const LAYOUT_WORDS: Readonly<Record<Layout, RegExp>> = {
  "left-to-right": methodWord(["powmod"], "left-to-right", "left to right|ltr|слева направо").pattern,
  "right-to-left": methodWord(["powmod"], "right-to-left", "right to left|rtl|справа налево").pattern,
  squares: methodWord(
    ["powmod"],
    "squares",
    "(?:table of |repeated |successive )?squar(?:es|ing)|(?:таблиц\\p{L}+ )?квадрат(?:ы|ов|ами)",
  ).pattern,
};

const WRITERS = { "left-to-right": writePower, "right-to-left": writeFromRight, squares: writeSquares };
const ALL_LAYOUTS = Object.keys(LAYOUTS) as Layout[];

export const powmod: Algorithm<PowerInput & { readonly layout?: Layout }, bigint> = {
  ...modularPower,
  kind: "algorithm",
  command: {
    argument: { name: "numbers", required: true },
    examples: ["3 13 23", "2 560 561 squares", "3 13 23 right-to-left", "7 -1 26"],
  },
  lines: { brief: 12, steps: 40 },
  spellings: ["power", "modpow", "square and multiply", "степень", "возведение в степень"],
  work: ({ layout = "left-to-right", ...input }, sheet) => LAYOUTS[layout](input, sheet),
  conventions: [modularPower.work, ...modularPower.conventions, oneByOne],
  givens: ({ a, n }) => ({ letters: { a }, modulus: n }),
  draw: (dice) => ({
    a: dice.between(2, 20),
    e: dice.between(5, 120),
    n: dice.odd([23, 999]),
    layout: dice.pick(ALL_LAYOUTS),
  }),
  print: ({ a, e, n, layout = "left-to-right" }) =>
    `powmod ${a} ${e} ${n}${layout === "left-to-right" ? "" : ` ${layout}`}`,
  lineFor: ({ op, args: [a, e] }, n) => (op === "^" && n && e !== -1n ? `powmod ${a} ${e} ${n}` : undefined),
  read(text, context) {
    const [layout = "left-to-right", second] = ALL_LAYOUTS.filter((name) => text.search(LAYOUT_WORDS[name]) >= 0);
    if (second) throw new InputError("bad-option", "powmod-second-layout");
    const { numbers, run } = readTimedNumbers(
      text.replace(LAYOUT_WORDS[layout], "\t").trim(),
      ["a", "e", "n"],
      context,
    );
    const { a, e, n } = numbers;
    if (n <= 0n) throw new InputError("bad-number", "modulus-not-positive", { n });
    const shared = e < 0n ? gcd(a, n) : 1n;
    if (shared !== 1n) throw new InputError("bad-number", "powmod-no-inverse", { a, n, gcd: shared });
    return { input: { a, e, n, layout }, run };
  },
  solve({ a, e, n, layout = "left-to-right" }, run, words) {
    const base = e < 0n ? (modInverse(a, n, run) ?? 0n) : mod(a, n);
    run.begin("steps", 1);
    const input = { a: base, e: abs(e), n };
    const value = modularPower.fast(input, run);
    const others = e === 0n ? [] : ALL_LAYOUTS.filter((other) => other !== layout);
    return {
      json: () => ({ a: String(a), e: String(e), n: String(n), value: String(value) }),
      write(writer, lines): void {
        const left = power(writer.number(a), writer.number(e));
        writer.verdict("🧮", "powmod-title", { power: left, value: writer.counted(value), n: writer.counted(n) });
        if (e < 0n) writer.text("powmod-inverse", { a, inverse: base, exponent: -e });
        else if (e > 0n && base !== a) writer.text("powmod-reduced", { a, base });
        if (e === 0n) writer.text(n === 1n ? "powmod-modulo-one" : "powmod-zero-exponent");
        else WRITERS[layout](writer, input, lines);
      },
      buttons: others.map((other) =>
        commandButton(words.plain(`button-powmod-${other}`), "powmod", `${a}, ${e}, ${n} ${other}`),
      ),
    };
  },
};

type PowerRow = WorkedRow<"bit" | "exponent" | "square"> & { readonly product?: bigint };

/** One for each bit of an exponent that is not negative; for a very large power, only for the first bits. */
export function powerRows({ a, e, n }: PowerInput): readonly PowerRow[] {
  return record(modularPower.work, { a, e: e >> BigInt(droppedBits(e, n)), n }).rows<"bit" | "exponent" | "square">(
    "bit",
  ).head;
}

/** `3¹ ≡ 3`, `3³ ≡ 4`, …: what each bit brings the power to. */
export function powerPath(input: PowerInput): Formula[] {
  return powerRows(input).map(
    ({ exponent, square, product }) => math`${power(input.a, exponent)} ≡ ${product ?? square}`,
  );
}

/** Square-and-multiply as a table, for a base in 0…n−1 and a positive exponent. */
export function writePower(writer: Writer, input: PowerInput, limit: number, rows = powerRows(input)): void {
  const { a, e } = input;
  const bits = bitLength(e);
  if (bits <= MAX_BITS_SHOWN) writer.formula(math`${e} = ${BigInt(e.toString(2))}₂`);
  writer.text("power-rule", { a });
  const hasExponents = bits <= MAX_BITS_SHOWN / 2;
  const lines = writer.some(rows, limit).map((row): Piece[] => {
    if (!row) return ["…"];
    const { bit, exponent, square, product } = row;
    const values = [writer.cell(square), product === undefined ? "" : writer.cell(product)];
    return hasExponents ? [bit, exponent, ...values] : [bit, ...values];
  });
  const columns = ["bit", ...(hasExponents ? ["exponent"] : []), "square", "multiply"];
  const header = columns.map((column) => writer.phrase(`power-column-${column}`));
  writer.table(header, lines);
  if (rows.length < bits) writer.text("power-rows-left", { count: bits - rows.length });
  writer.text("power-cost", powerCost(e));
}

/** The bits from the right, with a column for the squares and one for their running product. */
export function writeFromRight(writer: Writer, { a, e, n }: PowerInput, limit: number): void {
  const [bits, dropped] = [bitLength(e), droppedBits(e, n)];
  // A high bit keeps the working going through the zeros at the end of the part that is listed.
  const listed = dropped > 0 ? BigInt.asUintN(bits - dropped, e) | (1n << BigInt(bits - dropped)) : e;
  const all = record(LAYOUTS["right-to-left"], { a, e: listed, n }).rows<"bit" | "square" | "product">("bit");
  if (bits <= MAX_BITS_SHOWN) writer.formula(math`${e} = ${BigInt(e.toString(2))}₂`);
  writer.text("power-rule-from-right", { a });
  const header = [writer.phrase("power-column-bit"), writer.phrase("power-column-square"), math`y`];
  const rows = { ...all, head: all.head.slice(0, bits - dropped) };
  writeRows(writer, header, rows, limit, ({ bit, square, product }) => [bit, square, bit === 1n ? product : undefined]);
  if (dropped > 0) writer.text("power-rows-left", { count: dropped });
  writer.text("power-cost", powerCost(e));
}

function droppedBits(e: bigint, n: bigint): number {
  const bits = bitLength(e);
  return bits * Math.max(bitLength(n), bits) <= MAX_WORKING_BITS ? 0 : Math.max(0, bits - FIRST_ROWS);
}
