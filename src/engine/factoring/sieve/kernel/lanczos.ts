// Montgomery's block Lanczos method, for sets of a sparse matrix's rows whose sum is zero modulo 2. With A the matrix
// times its transpose, it solves A·x = A·y for a random block y. Each round gains nearly 64 dimensions.
import { addProduct, flip, invertPart, keep, layOutTables, SQUARE, setIdentity, setInner, setProduct } from "./blocks";
import { take } from "./memory";
import { prune } from "./prune";

// What the recurrence keeps of a round: VᵀAV, its inverse on the vectors that are kept, VᵀA²V on those plus VᵀAV, and V.
const GRAM: u32 = 0;
const INVERSE: u32 = SQUARE;
const MIXED: u32 = 2 * SQUARE;
const V: u32 = 3 * SQUARE;
const COMBINATION: u32 = 16;

/** Bytes in a block with a word for each row, and in one with a word for each column. */
let size: u32 = 0;
let sumsSize: u32 = 0;
/** For each row, where its 16-bit column numbers end. */
export let rowEnds: u32 = 0;
export let ones: u32 = 0;
/** The host fills in y, and x is added to it. */
export let solution: u32 = 0;
/** A byte for each row. */
export let members: u32 = 0;
let target: u32 = 0;
let av: u32 = 0;
let sums: u32 = 0;
let otherSums: u32 = 0;
let seen: u32 = 0;
let current: u32 = 0;
let last: u32 = 0;
let beforeLast: u32 = 0;
let next: u32 = 0;
let lastMask: u64 = 0;
let spare: u32 = 0;
let combinations: u32 = 0;

/** Returns the bytes of memory that it takes. */
export function layOutMatrix(rows: u32, columns: u32, oneCount: u32): u32 {
  size = 8 * rows;
  sumsSize = 8 * columns;
  layOutTables();
  rowEnds = take(4 * rows);
  ones = take(2 * oneCount);
  solution = take(size);
  members = take(rows);
  target = take(size);
  av = take(size);
  sums = take(sumsSize);
  otherSums = take(sumsSize);
  seen = take(2 * sumsSize);
  current = take(V + size);
  last = take(V + size);
  beforeLast = take(V + size);
  next = take(V + size);
  spare = take(2 * SQUARE);
  combinations = take(128 * COMBINATION);
  return take(0);
}

export function beginSolving(): void {
  sumRows(sums, solution);
  prune(rowEnds, ones, solution, size >> 3, sums, sumsSize >> 3, seen);
  timesA(target, solution);
  memory.copy(current + V, target, size);
  lastMask = ~(<u64>0);
}

/** False when there is nothing more to gain. */
export function solveRound(): bool {
  const v = current + V;
  const first = spare;
  const second = spare + SQUARE;
  timesA(av, v);
  setInner(current + GRAM, v, av, size);
  const mask = invertPart(current + INVERSE, current + GRAM, lastMask, first, second);
  if (mask === 0 || ~(mask | lastMask) !== 0) return false;
  setInner(first, av, av, size);
  for (let at: u32 = 0; at < SQUARE; at += 8) {
    store<u64>(current + at, (load<u64>(first + at) & mask) ^ load<u64>(current + at, GRAM), MIXED);
  }
  setInner(first, v, target, size);
  setProduct(second, current + INVERSE, first);
  addProduct(solution, v, second, size);

  keep(next + V, av, mask, size);
  setIdentity(first);
  addProduct(first, current + INVERSE, current + MIXED, SQUARE);
  addProduct(next + V, v, first, size);
  keep(first, current + GRAM, mask, SQUARE);
  setProduct(second, last + INVERSE, first);
  addProduct(next + V, last + V, second, size);
  setIdentity(first);
  addProduct(first, last + GRAM, last + INVERSE, SQUARE);
  setProduct(second, beforeLast + INVERSE, first);
  setProduct(first, second, last + MIXED);
  keep(first, first, mask, SQUARE);
  addProduct(next + V, beforeLast + V, first, size);

  const oldest = beforeLast;
  beforeLast = last;
  last = current;
  current = next;
  next = oldest;
  lastMask = mask;
  return true;
}

/** Finds the combinations of the 128 vectors of x + y and the last V whose rows sum to zero, and counts them. */
export function combine(): u32 {
  sumRows(sums, solution);
  sumRows(otherSums, current + V);
  for (let bit: u32 = 0; bit < 128; bit++) {
    store<u64>(combinations + bit * COMBINATION + 8 * (bit >> 6), (<u64>1) << (bit & 63));
  }
  let end = combinations + 128 * COMBINATION;
  for (let column: u32 = 0; column < sumsSize; column += 8) {
    // The last that fails this column mends the others, and is dropped.
    let failed: u32 = 0;
    for (let at = end - COMBINATION; at >= combinations; at -= COMBINATION) {
      if (!parity(at, sums + column, otherSums + column)) continue;
      if (failed) v128.store(at, v128.xor(v128.load(at), v128.load(failed)));
      else failed = at;
    }
    if (!failed) continue;
    end -= COMBINATION;
    v128.store(failed, v128.load(end));
  }
  return (end - combinations) / COMBINATION;
}

/** Writes a combination's rows to `members`. Many have none. */
export function listMembers(index: u32): void {
  const at = combinations + index * COMBINATION;
  for (let row: u32 = 0; row < size; row += 8) {
    store<u8>(members + (row >> 3), parity(at, solution + row, current + V + row));
  }
}

function parity(combination: u32, low: u32, high: u32): u32 {
  return <u32>popcnt((load<u64>(combination) & load<u64>(low)) ^ (load<u64>(combination, 8) & load<u64>(high))) & 1;
}

function sumRows(to: u32, block: u32): void {
  const first = ones;
  memory.fill(to, 0, sumsSize);
  for (let row: u32 = 0, at = first; row < size; row += 8) {
    const word = load<u64>(block + row);
    for (const end = first + 2 * load<u32>(rowEnds + (row >> 1)); at < end; at += 2) {
      flip(to + 8 * <u32>load<u16>(at), word);
    }
  }
}

function timesA(to: u32, block: u32): void {
  const first = ones;
  const from = sums;
  sumRows(from, block);
  for (let row: u32 = 0, at = first; row < size; row += 8) {
    let word: u64 = 0;
    for (const end = first + 2 * load<u32>(rowEnds + (row >> 1)); at < end; at += 2) {
      word ^= load<u64>(from + 8 * <u32>load<u16>(at));
    }
    store<u64>(to + row, word);
  }
}
