import { abs, bitLength } from "../../arithmetic/bits.js";
import { gcd } from "../../arithmetic/modular.js";
import { primesUpTo, productOf } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import { checkSlice } from "../../time-slice.js";
import { instantiate } from "../../webassembly.js";

/** The exports of kernel/index.ts. */
interface SiftingKernel {
  sift(primes: number, end: number, rows: number, offsets: number, limbs: number, radix: number, powers: number): void;
}

export const MAX_SMALL_PRIME = 1 << 21;
// The kernel's memory, in doubles: the primes, then its table of powers, then the numbers.
const POWERS_AT = 160_000;
const ROWS_AT = 180_000;
const HEAP_LENGTH = 1 << 18;
const BLOCK = 8;
const EXACT_BITS = 50;
const PRIMES_PER_CLOCK_CHECK = 4_096;
// About how far the primes are listed, and how far they are multiplied together, in a millisecond.
const LISTED_PER_MS = 100_000;
const MULTIPLIED_PER_MS = 10_000;

const primorials = new Map<number, bigint>();
let sifter: Sifter | undefined;

/**
 * centre − t and centre + t for each offset t in turn, with their prime factors up to `bound` divided out. They are
 * positive, and the bound is at most `MAX_SMALL_PRIME`.
 */
export function roughParts(centre: bigint, offsets: readonly bigint[], bound: number, run: Run): bigint[] {
  sifter ??= new Sifter();
  const numbers = offsets.flatMap((t) => [centre - t, centre + t]);
  const primes = sifter.divisors(centre, offsets, bound, run);
  if (!primes) return roughPartsByTree(numbers, bound, run);
  return numbers.map((number, index) => {
    let rest = number;
    for (const prime of primes[index >> 1] as bigint[]) {
      for (; rest % prime === 0n; rest /= prime) run.checkTime();
    }
    return rest;
  });
}

/** One residue of t, which is half as long as the centre, serves both numbers. */
class Sifter {
  #found: bigint[][] = [];
  #primes: number[] = [];
  #listedTo = 0;
  readonly #kernel = instantiate<SiftingKernel>("proofs/prover/kernel.wasm", 8 * HEAP_LENGTH, {
    found: (offset: number, prime: number) => this.#found[offset]?.push(BigInt(prime)),
  });

  /** The small primes of each pair. Nothing where the kernel cannot run, or the numbers do not fit it. */
  divisors(centre: bigint, offsets: readonly bigint[], bound: number, run: Run): bigint[][] | undefined {
    if (!this.#kernel) return undefined;
    const rowBits = Math.max(bitLength(centre) / 2, ...offsets.map(bitLength));
    let limbBits = EXACT_BITS;
    while ((Math.ceil(rowBits / limbBits) * 2 ** limbBits * bound) / 2 > 2 ** EXACT_BITS) limbBits--;
    const limbs = Math.ceil(rowBits / limbBits);
    const fits = (limbs + 2) * BLOCK <= ROWS_AT - POWERS_AT && (offsets.length + 2) * limbs <= HEAP_LENGTH - ROWS_AT;
    if (!fits) return undefined;

    const heap = new Float64Array(this.#kernel.buffer);
    const shift = BigInt(limbBits);
    for (const [row, value] of [centre, centre >> (BigInt(limbs) * shift), ...offsets].entries()) {
      for (let limb = 0, rest = abs(value); limb < limbs; limb++, rest >>= shift) {
        heap[ROWS_AT + row * limbs + limb] = Number(BigInt.asUintN(limbBits, rest));
      }
    }
    const count = this.#countPrimes(bound, heap);
    this.#found = offsets.map(() => []);
    for (let from = 0; from < count; from += PRIMES_PER_CLOCK_CHECK) {
      run.checkTime();
      const to = Math.min(count, from + PRIMES_PER_CLOCK_CHECK);
      this.#kernel.exports.sift(8 * from, 8 * to, 8 * ROWS_AT, offsets.length, limbs, 2 ** limbBits, 8 * POWERS_AT);
    }
    // The last block may reach past the bound.
    return this.#found.map((primes) => primes.filter((prime) => prime <= bound));
  }

  /** Lists them in the heap first, if they are not there yet. */
  #countPrimes(bound: number, heap: Float64Array): number {
    if (this.#listedTo < bound) {
      checkSlice(bound / LISTED_PER_MS);
      this.#primes = primesUpTo(bound);
      this.#listedTo = bound;
      heap.set(this.#primes);
    }
    let [low, high] = [0, this.#primes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#primes[middle] as number) <= bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** In BigInt. One long division serves all the numbers (Bernstein). */
export function roughPartsByTree(numbers: readonly bigint[], bound: number, run: Run): bigint[] {
  if (!primorials.has(bound)) checkSlice(bound / MULTIPLIED_PER_MS);
  const primorial = primorials.get(bound) ?? productOf(primesUpTo(bound).map(BigInt));
  primorials.set(bound, primorial);
  return remainders(primorial, productTree(numbers), run).map((remainder, index) => {
    let rest = numbers[index] as bigint;
    for (let common = gcd(rest, remainder, run); common > 1n; common = gcd(rest, common, run)) {
      run.checkTime();
      rest /= common;
    }
    return rest;
  });
}

interface Tree {
  readonly product: bigint;
  readonly halves?: readonly Tree[];
}

function productTree(numbers: readonly bigint[]): Tree {
  if (numbers.length <= 1) return { product: numbers[0] ?? 1n };
  const middle = numbers.length >> 1;
  const [left, right] = [productTree(numbers.slice(0, middle)), productTree(numbers.slice(middle))];
  return { product: left.product * right.product, halves: [left, right] };
}

function remainders(dividend: bigint, { product, halves }: Tree, run: Run): bigint[] {
  run.checkTime();
  const rest = dividend % product;
  return halves ? halves.flatMap((half) => remainders(rest, half, run)) : [rest];
}
