import type { Run } from "../run.js";
import { mod } from "./bits.js";
import { euclid } from "./gcd.js";

export type JacobiValue = -1 | 0 | 1;

/** The Jacobi symbol (a/n), for any a and an odd positive n. It is 0 when they share a factor. */
export function jacobi(a: bigint, n: bigint, run?: Run): JacobiValue {
  if (n <= 0n || n % 2n === 0n) throw new RangeError(`jacobi needs an odd positive modulus, got ${n}`);
  const reduced = mod(a, n);
  // Euclid's algorithm takes (x, y) to (y, x − q·y). The symbol is ±(y/x) or ±(x/y) throughout, with an odd number
  // below, and its sign needs only x and y modulo 8.
  let [x, y] = [Number(n & 7n), Number(reduced & 7n)];
  let isOverX = true;
  let flips = 0;
  const quotient = (q: number): void => {
    const next = (x - (q & 7) * y) & 7;
    if (isOverX && y & 1) {
      flips ^= reciprocityFlip(x, y);
      isOverX = false;
    } else if (isOverX && y & 2) {
      // With y = 2·h, (y/x) = (2/x)·±(x/h), and (x/h) does not change. If 4 divides y, nothing does.
      flips ^= twoFlip(x) ^ twoFlip(next) ^ reciprocityFlip(x, y >> 1) ^ reciprocityFlip(next, y >> 1);
    }
    x = y;
    y = next;
    isOverX = !isOverX;
  };
  if (euclid(n, reduced, { quotient }, run) !== 1n) return 0;
  return flips ? -1 : 1;
}

/** 1 if both odd numbers are 3 modulo 4. */
function reciprocityFlip(x: number, y: number): number {
  return ((x & y) >> 1) & 1;
}

/** 1 if (2/x) is −1, which is when x is 3 or 5 modulo 8. */
function twoFlip(x: number): number {
  return ((x >> 1) ^ (x >> 2)) & 1;
}
