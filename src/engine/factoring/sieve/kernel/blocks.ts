// A block is 64 vectors modulo 2 side by side, a word for each coordinate. With 64 coordinates it is a square matrix.
// Blocks are given by address, and sizes in bytes. Products go through tables, a byte of each word at a time.
import { take } from "./memory";

export const SQUARE: u32 = 512;
const TABLE: u32 = 2048;

let tables: u32 = 0;

export function layOutTables(): void {
  tables = take(8 * TABLE);
}

export function flip(address: u32, word: u64): void {
  store<u64>(address, load<u64>(address) ^ word);
}

export function setIdentity(square: u32): void {
  for (let row: u32 = 0; row < 64; row++) store<u64>(square + 8 * row, (<u64>1) << row);
}

/** Keeps only the vectors in the mask. `to` may be `block`. */
export function keep(to: u32, block: u32, mask: u64, size: u32): void {
  for (let at: u32 = 0; at < size; at += 8) store<u64>(to + at, load<u64>(block + at) & mask);
}

/** Adds block · square to `sum`. */
export function addProduct(sum: u32, block: u32, square: u32, size: u32): void {
  const first = tables;
  for (let row: u32 = 0; row < 64; row++) {
    const table = first + (row >> 3) * TABLE;
    const bit: u32 = 8 << (row & 7);
    const word = load<u64>(square + 8 * row);
    store<u64>(table, 0);
    for (let low = table; low < table + bit; low += 8) store<u64>(low + bit, load<u64>(low) ^ word);
  }
  for (let at: u32 = 0; at < size; at += 8) {
    const word = block + at;
    const low = entry(first, word, 0) ^ entry(first, word, 1) ^ entry(first, word, 2) ^ entry(first, word, 3);
    flip(sum + at, low ^ entry(first, word, 4) ^ entry(first, word, 5) ^ entry(first, word, 6) ^ entry(first, word, 7));
  }
}

function entry(first: u32, word: u32, byte: u32): u64 {
  return load<u64>(first + byte * TABLE + 8 * <u32>load<u8>(word + byte));
}

export function setProduct(to: u32, left: u32, right: u32): void {
  memory.fill(to, 0, SQUARE);
  addProduct(to, left, right, SQUARE);
}

/** leftᵀ · right. */
export function setInner(to: u32, left: u32, right: u32, size: u32): void {
  const first = tables;
  memory.fill(first, 0, 8 * TABLE);
  for (let at: u32 = 0; at < size; at += 8) {
    const word = load<u64>(right + at);
    for (let byte: u32 = 0; byte < 8; byte++) flip(first + byte * TABLE + 8 * <u32>load<u8>(left + at + byte), word);
  }
  // A byte's top bit first: its half of the table is summed, and folded into the other.
  for (let row: i32 = 63; row >= 0; row--) {
    const table = first + (row >> 3) * TABLE;
    const bit: u32 = 8 << (row & 7);
    let sum: u64 = 0;
    for (let low = table; low < table + bit; low += 8) {
      sum ^= load<u64>(low + bit);
      flip(low, load<u64>(low + bit));
    }
    store<u64>(to + 8 * row, sum);
  }
}

/**
 * Chooses as many vectors as have an invertible part of `gram`, first those outside `lastMask`, and returns them as a
 * mask. `left` and `order` are room to work in.
 */
export function invertPart(inverse: u32, gram: u32, lastMask: u64, left: u32, order: u32): u64 {
  let count: u32 = 0;
  for (let turn: u64 = 0; turn < 2; turn++) {
    for (let row: u32 = 0; row < 64; row++) if (((lastMask >> row) & 1) === turn) store<u8>(order + count++, row);
  }
  memory.copy(left, gram, SQUARE);
  setIdentity(inverse);
  let mask: u64 = 0;
  for (let step: u32 = 0; step < 64; step++) {
    const row = <u32>load<u8>(order + step);
    const bit = (<u64>1) << row;
    const isKept = (load<u64>(left + pivotIn(left, order, step)) & bit) !== 0;
    const half = isKept ? left : inverse;
    const pivot = pivotIn(half, order, step);
    const leftWord = load<u64>(left + pivot);
    const inverseWord = load<u64>(inverse + pivot);
    store<u64>(left + pivot, load<u64>(left + 8 * row));
    store<u64>(inverse + pivot, load<u64>(inverse + 8 * row));
    for (let other: u32 = 0; other < SQUARE; other += 8) {
      if (!(load<u64>(half + other) & bit)) continue;
      flip(left + other, leftWord);
      flip(inverse + other, inverseWord);
    }
    store<u64>(left + 8 * row, isKept ? leftWord : 0);
    store<u64>(inverse + 8 * row, isKept ? inverseWord : 0);
    if (isKept) mask |= bit;
  }
  return mask;
}

/** The offset of the first row, from this step of the order on, that has the step's own bit. Else of its own row. */
function pivotIn(square: u32, order: u32, step: u32): u32 {
  const own = <u32>load<u8>(order + step);
  for (let later = step; later < 64; later++) {
    const offset = 8 * <u32>load<u8>(order + later);
    if ((load<u64>(square + offset) >> own) & 1) return offset;
  }
  return 8 * own;
}
