import { bitLength } from "../../arithmetic/bits.js";
import { gcd } from "../../arithmetic/gcd.js";
import { primesUpTo } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import { checkSlice } from "../../time-slice.js";

const primorials = new Map<number, bigint>();
// About how far a primorial is built in a millisecond.
const BOUND_PER_MS = 10_000;

/** Primes up to this count as small beside n. A higher bound makes longer steps, and each batch dearer. */
export function smallPrimeBound(n: bigint): number {
  const bits = bitLength(n);
  return 1 << (bits <= 320 ? 16 : bits <= 768 ? 18 : 20);
}

/** Each number with its prime factors up to `bound` divided out. One long division serves them all (Bernstein). */
export function withoutSmallFactors(numbers: readonly bigint[], bound: number, run: Run): bigint[] {
  if (!primorials.has(bound)) checkSlice(bound / BOUND_PER_MS);
  const primorial = primorials.get(bound) ?? productTree(primesUpTo(bound).map(BigInt)).product;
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
