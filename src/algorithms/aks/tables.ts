import { bitLength } from "../../engine/arithmetic/bits.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import type { AksOrderStep } from "../../engine/primality/steps.js";
import { math } from "../../reply/notation.js";
import type { Piece } from "../../reply/reply.js";
import type { TestWriter } from "../primality/test-writer.js";

const ROWS_IN_STEPS = 8;
// The engine rules most exponents out without a root, so these are taken anew, which is quick only for a short n.
const MAX_ROOTED_BITS = 256;

/** The search for n = bᵏ: a row for each prime k, up to the first that gives n. */
export function writeRoots({ writer, n }: TestWriter): void {
  const bits = bitLength(n);
  if (bits > MAX_ROOTED_BITS) return;
  writer.text("aks-roots", { last: BigInt(bits - 1) });
  const rows: Piece[][] = [];
  for (const k of primesUpTo(bits - 1)) {
    const root = integerRoot(n, k);
    const raised = root ** BigInt(k);
    rows.push([k, writer.cell(root), writer.cell(raised)]);
    if (raised === n) break;
  }
  writer.table([math`k`, math`b`, math`bᵏ`], shortened(writer.some(rows, ROWS_IN_STEPS)));
}

/** The search for r: a row for each modulus that was tried. */
export function writeOrders({ writer, n }: TestWriter, step: AksOrderStep): void {
  const { rejected, orderBound } = step;
  writer.text("aks-orders", { bound: orderBound, first: orderBound + 2n });
  const shown = writer.some([...rejected, step], ROWS_IN_STEPS);
  const rows = shown.map((row) => row && [row.r, n % row.r, row.order ?? "–"]);
  writer.table([math`r`, math`n mod r`, math`ordᵣ(n)`], shortened(rows));
  if (shown.some((row) => row && row.order === undefined)) writer.text("aks-no-order");
}

function shortened(rows: readonly (readonly Piece[] | undefined)[]): (readonly Piece[])[] {
  return rows.map((row) => row ?? ["…", "", ""]);
}
