import type { Excerpt } from "../engine/excerpt.js";
import { type Formula, math, power } from "../reply/notation.js";
import type { Piece, RichText } from "../reply/reply.js";
import type { Writer } from "../reply/writer.js";
import type { Quantity, Slip } from "./sheet.js";

/** An excerpt's items with their places in the whole; `undefined` stands for each run that is left out. */
export function placed<T>(
  writer: Writer,
  { head, omitted, tail }: Excerpt<T>,
  limit: number,
): readonly ({ item: T; index: number } | undefined)[] {
  const items = [
    ...head.map((item, index) => ({ item, index })),
    ...(omitted > 0 ? [undefined] : []),
    ...tail.map((item, index) => ({ item, index: head.length + omitted + index })),
  ];
  return writer.some(items, limit).filter((entry, index, all) => entry !== undefined || all[index - 1] !== undefined);
}

/** Owns up to the steps that even the full text lacks. */
export function writeOmitted(writer: Writer, { omitted }: Excerpt<unknown>): void {
  if (omitted > 0 && writer.length === "full") writer.text("lab-steps-omitted", { count: omitted });
}

/** A table of the working, with "…" for the rows that are left out. */
export function writeRows<Row>(
  writer: Writer,
  header: readonly Piece[],
  rows: Excerpt<Row>,
  limit: number,
  valuesOf: (row: Row) => readonly (bigint | undefined)[],
): void {
  const cellsOf = (row: Row): Piece[] => valuesOf(row).map((value) => (value === undefined ? "" : writer.cell(value)));
  writer.table(
    header,
    placed(writer, rows, limit).map((at) => (at ? cellsOf(at.item) : ["…"])),
  );
  writeOmitted(writer, rows);
}

/** `gcd(66, 561) = 33`, with the name that the language has for it. */
export function gcdLine(writer: Writer, a: bigint, b: bigint | Formula, value: bigint): RichText {
  return writer.phrase("gcd-title", { a, b, value });
}

/** A factor of a product: in brackets, if it is negative. */
export function signed(value: bigint, show = (number: bigint): Formula => math`${number}`): Formula {
  return value < 0n ? math`(${show(value)})` : show(value);
}

export function quantityFormula({ cell }: Writer, { op, args: [first = 0n, second = 0n] }: Quantity): Formula {
  const [a, b] = [cell(first), cell(second)];
  const formulas = {
    "^": () => power(a, b),
    mod: () => math`${a} mod ${b}`,
    symbol: () => math`(${a}/${b})`,
    gcd: () => math`gcd(${a}, ${b})`,
    phi: () => math`φ(${a})`,
    order: () => math`ord(${a})`,
    U: () => math`U(${a})`,
    V: () => math`V(${a})`,
  };
  return formulas[op]();
}

/** A sentence on the mistaken method: with its numbers if it has a `cause-` message, and otherwise only its name. */
export function slipSentence(writer: Writer, { id, facts }: Slip): RichText {
  const kind = writer.words.has(`cause-${id}`) ? "cause" : "mistake";
  return writer.phrase(`slip-${kind}`, { cause: writer.phrase(`${kind}-${id}`, facts) });
}
