/** 32 vectors modulo 2, side by side: a word for each coordinate. With 32 coordinates it is a square matrix. */
export type Block = Int32Array;

export const WIDTH = 32;

export function identity(): Block {
  return new Int32Array(WIDTH).map((_, row) => 1 << row);
}

/** Adds block · square to `sum`, a byte of each word at a time. */
export function addProduct(sum: Block, block: Block, square: Block): Block {
  const table = new Int32Array(1024);
  for (let row = 0; row < WIDTH; row++) {
    const start = (row >> 3) << 8;
    const bit = 1 << (row & 7);
    for (let low = start; low < start + bit; low++) table[low + bit] = (table[low] as number) ^ (square[row] as number);
  }
  for (let index = 0; index < block.length; index++) {
    const word = block[index] as number;
    (sum[index] as number) ^=
      (table[word & 255] as number) ^
      (table[256 | ((word >> 8) & 255)] as number) ^
      (table[512 | ((word >> 16) & 255)] as number) ^
      (table[768 | (word >>> 24)] as number);
  }
  return sum;
}

export function product(block: Block, square: Block): Block {
  return addProduct(new Int32Array(block.length), block, square);
}

/** leftᵀ · right. */
export function inner(left: Block, right: Block): Block {
  const table = new Int32Array(1024);
  for (let index = 0; index < left.length; index++) {
    const word = left[index] as number;
    const other = right[index] as number;
    (table[word & 255] as number) ^= other;
    (table[256 | ((word >> 8) & 255)] as number) ^= other;
    (table[512 | ((word >> 16) & 255)] as number) ^= other;
    (table[768 | (word >>> 24)] as number) ^= other;
  }
  const square = new Int32Array(WIDTH);
  for (let row = WIDTH - 1; row >= 0; row--) {
    const start = (row >> 3) << 8;
    const bit = 1 << (row & 7);
    for (let low = start; low < start + bit; low++) {
      (square[row] as number) ^= table[low + bit] as number;
      (table[low] as number) ^= table[low + bit] as number;
    }
  }
  return square;
}

/** The sum of the two, with only the vectors in `mask` kept of the first. */
export function maskedSum(masked: Block, mask: number, other?: Block): Block {
  const sum = other ? other.slice() : new Int32Array(masked.length);
  for (let index = 0; index < sum.length; index++) (sum[index] as number) ^= (masked[index] as number) & mask;
  return sum;
}
