import type { Run } from "../../../run.js";
import { WIDTH } from "./blocks.js";
import { zeroSums } from "./gauss.js";
import { lanczos, type SparseMatrix } from "./lanczos.js";

// Elimination takes the cube of the size, and Lanczos's method needs many more rows than its blocks are wide.
const LANCZOS_FROM = 200;

/** Sets of rows in which every column comes an even number of times. A row lists its columns, each at most once. */
export function* dependencies(
  rows: readonly (readonly number[])[],
  columnCount: number,
  run: Run,
): Generator<number[], void> {
  const kept = withoutSingletons(rows, columnCount);
  const keptRows = kept.map((row) => rows[row] as readonly number[]);
  if (kept.length < LANCZOS_FROM) {
    const vectors = keptRows.map((row) => row.reduce((bits, column) => bits | (1n << BigInt(column)), 0n));
    for (const sum of zeroSums(vectors)) yield kept.filter((_, place) => (sum >> BigInt(place)) & 1n);
    return;
  }
  const sets = lanczos(sparse(keptRows, columnCount), rows.length, run);
  for (let set = 0; set < WIDTH; set++) {
    const members = kept.filter((_, place) => ((sets[place] as number) >> set) & 1);
    if (members.length > 0) yield members;
  }
}

/** A row that is alone in a column is in no such set, and its going may leave another alone. */
function withoutSingletons(rows: readonly (readonly number[])[], columnCount: number): number[] {
  const weights = new Int32Array(columnCount);
  for (const row of rows) for (const column of row) (weights[column] as number)++;
  const isAlone = (column: number): boolean => weights[column] === 1;
  let kept = [...rows.keys()];
  for (let before = -1; before !== kept.length; ) {
    before = kept.length;
    kept = kept.filter((index) => {
      const row = rows[index] as readonly number[];
      if (!row.some(isAlone)) return true;
      for (const column of row) (weights[column] as number)--;
      return false;
    });
  }
  return kept;
}

function sparse(rows: readonly (readonly number[])[], columnCount: number): SparseMatrix {
  const starts = new Int32Array(rows.length + 1);
  const columns = new Int32Array(rows.reduce((sum, row) => sum + row.length, 0));
  for (const [index, row] of rows.entries()) {
    columns.set(row, starts[index]);
    starts[index + 1] = (starts[index] as number) + row.length;
  }
  return { columnCount, starts, columns };
}
