import { type PowerWorking, powerCost } from "../../engine/arithmetic/binary-power.js";
import { bitLength } from "../../engine/arithmetic/bits.js";
import { math } from "../../reply/notation.js";
import type { Piece } from "../../reply/spans.js";
import type { Writer } from "../../reply/writer.js";

const MAX_BITS_SHOWN = 40;

/** Square-and-multiply as a table, for a base in 0…n−1 and a positive exponent. */
export function writePower(
  writer: Writer,
  base: bigint,
  exponent: bigint,
  { rows }: PowerWorking,
  limit: number,
): void {
  const bits = bitLength(exponent);
  if (bits <= MAX_BITS_SHOWN) writer.formula(math`${exponent} = ${BigInt(exponent.toString(2))}₂`);
  writer.text("power-rule", { a: base });
  const hasExponents = bits <= MAX_BITS_SHOWN / 2;
  const lines = writer.some(rows, limit).map((row): Piece[] => {
    if (!row) return ["…"];
    const bit = row.exponent % 2n;
    const reached = hasExponents ? [row.exponent] : [];
    return [bit, ...reached, writer.cell(row.squared), bit === 1n ? writer.cell(row.value) : ""];
  });
  const header = ["bit", ...(hasExponents ? ["exponent"] : []), "square", "multiply"];
  writer.table(
    header.map((column) => writer.phrase(`power-column-${column}`)),
    lines,
  );
  if (rows.length < bits) writer.text("power-rows-left", { count: bits - rows.length });
  writer.text("power-cost", powerCost(exponent));
}
