import { createHash } from "node:crypto";
import type { Run } from "../../run.js";
import { zeroSums } from "./gauss.js";
import { laidOut } from "./kernel-instance.js";

/** A row's columns, in one or more runs. A column that comes twice cancels. */
export type MatrixRow = readonly { readonly columns: Int32Array }[];

/** The exports of kernel/lanczos.ts. */
interface LanczosKernel extends Record<"rowEnds" | "ones" | "solution" | "members", { readonly value: number }> {
  layOutMatrix(rows: number, columns: number, ones: number): number;
  beginSolving(): void;
  solveRound(): number;
  combine(): number;
  listMembers(index: number): void;
}

// Elimination takes the cube of the size, and Lanczos's method needs many more rows than its blocks are wide.
const LANCZOS_FROM = 200;
// A round gains nearly 64 dimensions, so this only ends a loop.
const MIN_GAIN_PER_ROUND = 32;

/** Sets of rows in which every column comes an even number of times. There are fewer than 2¹⁶ columns. */
export function dependencies<Row extends MatrixRow>(
  rows: readonly Row[],
  columnCount: number,
  run: Run,
): Iterable<Row[]> {
  return rows.length < LANCZOS_FROM ? byElimination(rows) : byLanczos(rows, columnCount, run);
}

function byElimination<Row extends MatrixRow>(rows: readonly Row[]): Row[][] {
  const flipped = (bits: bigint, column: number): bigint => bits ^ (1n << BigInt(column));
  const vectors = rows.map((row) => row.reduce((bits, { columns }) => columns.reduce(flipped, bits), 0n));
  return zeroSums(vectors).map((sum) => rows.filter((_, place) => (sum >> BigInt(place)) & 1n));
}

/** Its time is the number of rows times the number of ones, over 64. */
function* byLanczos<Row extends MatrixRow>(
  rows: readonly Row[],
  columnCount: number,
  run: Run,
): Generator<Row[], void> {
  const oneCount = rows.flat().reduce((sum, { columns }) => sum + columns.length, 0);
  const { exports: kernel, buffer } = laidOut<LanczosKernel>((empty) =>
    empty.layOutMatrix(rows.length, columnCount, oneCount),
  );
  const [rowEnds, ones] = [new Uint32Array(buffer, kernel.rowEnds.value), new Uint16Array(buffer, kernel.ones.value)];
  let end = 0;
  for (let index = 0; index < rows.length; index++) {
    for (const { columns } of rows[index] as Row) {
      ones.set(columns, end);
      end += columns.length;
    }
    rowEnds[index] = end;
  }
  const start = createHash("shake256", { outputLength: 8 * rows.length }).update(String(rows.length));
  new Uint8Array(buffer).set(start.digest(), kernel.solution.value);

  kernel.beginSolving();
  for (let round = 0; round <= rows.length / MIN_GAIN_PER_ROUND && kernel.solveRound(); round++) run.checkTime();
  const members = new Uint8Array(buffer, kernel.members.value, rows.length);
  for (let index = 0, count = kernel.combine(); index < count; index++) {
    kernel.listMembers(index);
    if (members.includes(1)) yield rows.filter((_, place) => members[place]);
  }
}
