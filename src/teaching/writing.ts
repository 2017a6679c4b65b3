import type { Excerpt } from "../engine/excerpt.js";
import { type Formula, math, power } from "../reply/notation.js";
import type { RichText } from "../reply/reply.js";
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
