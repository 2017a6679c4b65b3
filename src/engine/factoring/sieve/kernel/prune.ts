// Lanczos's method works on the matrix times its transpose, which loses a rank for each two equal columns. It finds
// nothing once 64 are lost, so those go first. Each row has a random word, and a column is known by the sum of its rows'.
import { flip } from "./blocks";

/**
 * Empties each row that is alone in a column, zeroing its word, and drops each column that repeats another. `sums` has
 * the columns' sums, and `seen` is zeroed room for twice as many.
 */
export function prune(rowEnds: u32, ones: u32, words: u32, rows: u32, sums: u32, columns: u32, seen: u32): void {
  while (dropLoneRows(rowEnds, ones, words, rows, sums)) {}
  for (let sum = sums; sum < sums + 8 * columns; sum += 8) {
    const word = load<u64>(sum);
    if (word !== 0 && !isNew(word, seen, 2 * columns)) store<u64>(sum, 0);
  }
  for (let row: u32 = 0, from = ones, to = ones; row < rows; row++) {
    const isKept = load<u64>(words + 8 * row) !== 0;
    for (const end = ones + 2 * load<u32>(rowEnds + 4 * row); from < end; from += 2) {
      const column = <u32>load<u16>(from);
      if (!isKept || load<u64>(sums + 8 * column) === 0) continue;
      store<u16>(to, column);
      to += 2;
    }
    store<u32>(rowEnds + 4 * row, (to - ones) >> 1);
  }
}

/** Whether it dropped any. A row's going may leave another alone. */
function dropLoneRows(rowEnds: u32, ones: u32, words: u32, rows: u32, sums: u32): bool {
  let hasDropped = false;
  for (let row: u32 = 0, start = ones; row < rows; row++) {
    const end = ones + 2 * load<u32>(rowEnds + 4 * row);
    const word = load<u64>(words + 8 * row);
    let at = start;
    while (at < end && load<u64>(sums + 8 * <u32>load<u16>(at)) !== word) at += 2;
    if (at < end && word !== 0) {
      for (at = start; at < end; at += 2) flip(sums + 8 * <u32>load<u16>(at), word);
      store<u64>(words + 8 * row, 0);
      hasDropped = true;
    }
    start = end;
  }
  return hasDropped;
}

function isNew(word: u64, seen: u32, slots: u32): bool {
  let slot = <u32>word % slots;
  while (load<u64>(seen + 8 * slot) !== 0) {
    if (load<u64>(seen + 8 * slot) === word) return false;
    slot = (slot + 1) % slots;
  }
  store<u64>(seen + 8 * slot, word);
  return true;
}
