import fc from "fast-check";
import { expect, it } from "vitest";
import { dependencies } from "../../../src/engine/factoring/sieve/dependencies.js";
import { Run } from "../../../src/engine/run.js";
import { range } from "../oracles.js";

/** As in a sieve's matrix, the low columns are dense and the high ones sparse. */
function matrix(columnCount, rowCount, seed) {
  const draws = fc.sample(fc.noBias(fc.nat(2 ** 20)), { seed, numRuns: 14 * rowCount });
  const column = (draw) => Math.floor(columnCount * (draw / (2 ** 20 + 1)) ** 3);
  return range(0, rowCount - 1).map((row) => draws.slice(14 * row, 14 * row + 14).map(column));
}

/** Each set as the numbers of its rows. */
function setsIn(rows, columnCount) {
  const runs = rows.map((row, number) =>
    [row.slice(0, 2), row.slice(2)].map((part) => ({ number, columns: Int32Array.from(part) })),
  );
  return [...dependencies(runs, columnCount, new Run())].map((set) => set.map(([{ number }]) => number));
}

function oddColumns(rows) {
  const odd = new Set();
  for (const column of rows.flat()) if (!odd.delete(column)) odd.add(column);
  return [...odd];
}

it.each([30, 175, 176, 190, 230, 333, 1000, 4000])("finds many different sets with even sums in %i columns", (size) => {
  for (const seed of [1, 2, 3]) {
    const rows = matrix(size, size + 24, seed);
    const sets = setsIn(rows, size);
    expect(new Set(sets.map(String)).size).toBeGreaterThanOrEqual(16);
    for (const set of sets) {
      expect(set).not.toEqual([]);
      expect(oddColumns(set.map((row) => rows[row]))).toEqual([]);
    }
  }
});

it.each([5, 400])("finds none among %i independent rows", (size) => {
  // A cycle's rows sum to zero only all together, and the third one in the first row spoils that.
  const rows = range(0, size - 1).map((row) => [row, (row + 1) % size, ...(row === 0 ? [3] : [])]);
  expect(setsIn(rows, size)).toEqual([]);
});

// From about 80 digits a sieve's matrix has over 64 of each, and that many hide every set from Lanczos's method.
it.each([
  ["two primes that come in one row alone", (at) => [at]],
  ["two primes that come only together", (at) => [at, at + 300]],
  ["two primes that come only together, in three rows", (at) => [at, at + 300, at + 600]],
])("finds as many sets among 300 cases of %s", (_, rowsOf) => {
  const rows = matrix(1000, 1324, 1);
  for (const at of range(0, 299)) for (const row of rowsOf(at)) rows[row].push(1000 + 2 * at, 1001 + 2 * at);
  const sets = setsIn(rows, 1600);
  expect(new Set(sets.map(String)).size).toBeGreaterThanOrEqual(16);
  for (const set of sets) expect(oddColumns(set.map((row) => rows[row]))).toEqual([]);
});
