// The table of the extended Euclidean algorithm, which /inverse works too.
import { bitLength } from "../../engine/arithmetic/bits.js";
import type { Excerpt } from "../../engine/excerpt.js";
import { type Formula, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Cell, Sheet, Slip, WorkedRow } from "../../teaching/sheet.js";
import { signed, writeRows } from "../../teaching/writing.js";

/** r = a · x + b · y */
export type Combination = readonly [r: bigint, x: bigint, y: bigint];

/** The two rows that open the table have no quotient. */
export type BezoutRow = WorkedRow<"r" | "x" | "y"> & { readonly q?: bigint };

interface Layout {
  /** Some books write a quotient beside the divisor, and not beside the remainder. */
  readonly isQuotientAbove: boolean;
  /** An inverse needs no column of y. */
  readonly needsY?: boolean;
}

// Books differ on which of the two columns is x.
export const COEFFICIENTS = "x y s t u v";

// A row holds four numbers, and an eighth of the usual budget keeps a whole working within a chat's file.
const BUDGET_SHARES = 32;

/** Works the table from its two opening rows, and returns the row of the gcd. */
export function bezoutRows(first: Combination, second: Combination, sheet: Sheet, layout: Layout): Combination {
  const { isQuotientAbove, needsY } = layout;
  const row = (
    values: Combination,
    q?: bigint,
    from?: { upper: Combination; lower: Combination; q: bigint },
  ): Combination => {
    const isStep = from !== undefined && values[0] !== 0n;
    sheet.row(values[0] !== 0n || values === first ? "row" : "end", {
      restated: from && [...from.upper, ...from.lower],
    });
    if (q !== undefined) sheet.value({ id: "q", right: q, role: "extra", letters: "q k quotient" });
    const column = (at: 0 | 1 | 2, id: string, letters: string, isMain: boolean): bigint => {
      const cell: Cell = { id, right: values[at], letters, role: isMain ? undefined : "extra" };
      if (!from) return sheet.value(cell);
      const [upper, lower] = [from.upper[at], from.lower[at]];
      const slips = (): Slip[] => (at === 0 ? [] : [{ id: "inverse-added", value: upper + from.q * lower }]);
      return sheet.value({ ...cell, slips, shows: () => math`${upper} − ${from.q} · ${signed(lower)}` });
    };
    return [
      column(0, "r", "r a b d g remainder gcd", isStep),
      column(1, "x", COEFFICIENTS, isStep),
      column(2, "y", COEFFICIENTS, isStep && needsY === true),
    ];
  };
  let upper = row(first);
  let lower = row(second, isQuotientAbove && second[0] > 0n ? first[0] / second[0] : undefined);
  while (lower[0] !== 0n) {
    const q = upper[0] / lower[0];
    const next: Combination = [upper[0] - q * lower[0], upper[1] - q * lower[1], upper[2] - q * lower[2]];
    const written = !isQuotientAbove ? q : next[0] === 0n ? undefined : lower[0] / next[0];
    [upper, lower] = [lower, row(next, written, { upper, lower, q })];
  }
  return upper;
}

/** For `record`. */
export function bezoutRowBits(larger: bigint): Record<string, number> {
  return { row: BUDGET_SHARES * bitLength(larger) };
}

export function writeBezoutTable(writer: Writer, a: bigint, b: bigint, rows: Excerpt<BezoutRow>, limit: number): void {
  writer.text("bezout-rule", { a, b });
  writeRows(writer, [math`q`, math`r`, math`x`, math`y`], rows, limit, ({ q, r, x, y }) => [q, r, x, y]);
}

export function writeIdentity(writer: Writer, a: bigint, b: bigint, [r, x, y]: Combination): void {
  const times = (left: bigint, right: bigint): Formula =>
    math`${signed(left, writer.number)} · ${signed(right, writer.number)}`;
  writer.text("bezout-identity", { identity: math`${times(a, x)} + ${times(b, y)} = ${writer.number(r)}` });
}
