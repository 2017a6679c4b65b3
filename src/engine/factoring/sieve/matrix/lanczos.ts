import { createHash } from "node:crypto";
import type { Run } from "../../../run.js";
import { addProduct, type Block, identity, inner, maskedSum, product, WIDTH } from "./blocks.js";
import { zeroSums } from "./gauss.js";

/** Row i has its ones in `columns`, from `starts[i]` up to `starts[i + 1]`. */
export interface SparseMatrix {
  readonly columnCount: number;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
}

/** What the recurrence keeps of one block V. A is the matrix times its transpose. */
interface Stage {
  readonly v: Block;
  /** VᵀAV. */
  readonly gram: Block;
  /** The vectors of V that are kept, on which `gram` has this inverse. */
  readonly mask: number;
  readonly inverse: Block;
  /** VᵀA²V on those vectors, plus `gram`. */
  readonly mixed: Block;
}

/**
 * Montgomery's block Lanczos method: up to 32 sets of rows whose sum is zero, as a block with a word for each row.
 * Its time is the number of rows times the number of ones, over 32. Some sets are empty, and rarely all are.
 */
export function lanczos(matrix: SparseMatrix, seed: number, run: Run): Block {
  const size = matrix.starts.length - 1;
  const bytes = createHash("shake256", { outputLength: 4 * size })
    .update(String(seed))
    .digest();
  // It solves A·x = A·y for a random y, and adds x to y as it goes.
  const solution = new Int32Array(Uint8Array.from(bytes).buffer);
  const target = spreadOverRows(matrix, sumOfRows(matrix, solution));
  const zero = new Int32Array(WIDTH);
  let last: Stage = { v: new Int32Array(size), gram: zero, mask: -1, inverse: zero, mixed: zero };
  let beforeLast = last;
  let v = target;
  // Each round gains nearly 32 dimensions.
  for (let round = 0; round <= size / (WIDTH / 2); round++) {
    run.checkTime();
    const av = spreadOverRows(matrix, sumOfRows(matrix, v));
    const gram = inner(v, av);
    const { mask, inverse } = invertiblePart(gram, last.mask);
    if (mask === 0 || (mask | last.mask) !== -1) break;
    const mixed = maskedSum(inner(av, av), mask, gram);
    addProduct(solution, v, product(inverse, inner(v, target)));

    const lastProjection = addProduct(identity(), last.gram, last.inverse);
    const next = addProduct(maskedSum(av, mask), v, addProduct(identity(), inverse, mixed));
    addProduct(next, last.v, product(last.inverse, maskedSum(gram, mask)));
    addProduct(next, beforeLast.v, maskedSum(product(product(beforeLast.inverse, lastProjection), last.mixed), mask));
    [beforeLast, last, v] = [last, { v, gram, mask, inverse, mixed }, next];
  }
  return combineToZero(matrix, solution, v);
}

function sumOfRows({ columnCount, starts, columns }: SparseMatrix, block: Block): Block {
  const sums = new Int32Array(columnCount);
  for (let row = 0, at = 0; row < block.length; row++) {
    const word = block[row] as number;
    for (const end = starts[row + 1] as number; at < end; at++) (sums[columns[at] as number] as number) ^= word;
  }
  return sums;
}

function spreadOverRows({ starts, columns }: SparseMatrix, block: Block): Block {
  const sums = new Int32Array(starts.length - 1);
  for (let row = 0, at = 0; row < sums.length; row++) {
    let word = 0;
    for (const end = starts[row + 1] as number; at < end; at++) word ^= block[columns[at] as number] as number;
    sums[row] = word;
  }
  return sums;
}

/** As many vectors as have an invertible part of `gram`, with those left out last time first, and its inverse. */
function invertiblePart(gram: Block, lastMask: number): { mask: number; inverse: Block } {
  const order = [...gram.keys()].sort((a, b) => ((lastMask >> a) & 1) - ((lastMask >> b) & 1));
  const [left, inverse] = [gram.slice(), identity()];
  let mask = 0;
  for (const [step, row] of order.entries()) {
    const bit = 1 << row;
    const pivotIn = (half: Block): number | undefined => order.slice(step).find((at) => (half[at] as number) & bit);
    const half = pivotIn(left) === undefined ? inverse : left;
    const pivot = pivotIn(half) ?? row;
    const [leftWord, inverseWord] = [left[pivot] as number, inverse[pivot] as number];
    left[pivot] = left[row] as number;
    inverse[pivot] = inverse[row] as number;
    for (let other = 0; other < WIDTH; other++) {
      if (!((half[other] as number) & bit)) continue;
      (left[other] as number) ^= leftWord;
      (inverse[other] as number) ^= inverseWord;
    }
    left[row] = half === left ? leftWord : 0;
    inverse[row] = half === left ? inverseWord : 0;
    if (half === left) mask |= bit;
  }
  return { mask, inverse };
}

/** The two blocks' 64 vectors have sums of rows that span little, so many of their combinations have none. */
function combineToZero(matrix: SparseMatrix, solution: Block, last: Block): Block {
  const blocks = [solution, last];
  const combinations = zeroSums(blocks.flatMap((block) => vectorsOf(sumOfRows(matrix, block)))).slice(0, WIDTH);
  const sets = new Int32Array(solution.length);
  for (const [half, block] of blocks.entries()) {
    const square = new Int32Array(WIDTH).map((_, row) =>
      combinations.reduce((word, bits, set) => word | (Number((bits >> BigInt(half * WIDTH + row)) & 1n) << set), 0),
    );
    addProduct(sets, block, square);
  }
  return sets;
}

function vectorsOf(block: Block): bigint[] {
  return Array.from({ length: WIDTH }, (_, vector) => {
    const bytes = Buffer.alloc((block.length >> 3) + 1);
    for (let at = 0; at < block.length; at++)
      (bytes[at >> 3] as number) |= (((block[at] as number) >> vector) & 1) << (at & 7);
    return BigInt(`0x${bytes.toString("hex")}`);
  });
}
