import type { Run } from "../run.js";
import { abs, bitLength, mod } from "./bits.js";

/** Follows the steps (a, b) → (b, a − q·b) of Euclid's algorithm. */
export interface EuclidObserver {
  /** Each step, in order. `q` is right modulo 8. */
  quotient?(q: number): void;
  /** Each batch of steps, which took (a, b) to (A·a + B·b, C·a + D·b). */
  batch?(A: bigint, B: bigint, C: bigint, D: bigint): void;
}

// A leading part plus a cofactor stays below 2⁵³, where doubles are exact and so is the floor of their quotient.
const LEADING_BITS = 52;
const LEADING_LIMIT = 1n << BigInt(LEADING_BITS);
const BATCHES_PER_CLOCK_CHECK = 64;

/** Never negative; gcd(0, 0) is 0. */
export function gcd(first: bigint, second: bigint, run?: Run): bigint {
  const [a, b] = [abs(first), abs(second)];
  return a < b ? euclid(b, a, {}, run) : euclid(a, b, {}, run);
}

/** The x in 0…n−1 with a·x ≡ 1 (mod n), or undefined when a and n share a factor. */
export function modInverse(a: bigint, n: bigint, run?: Run): bigint | undefined {
  let [x, nextX] = [0n, 1n];
  const batch = (A: bigint, B: bigint, C: bigint, D: bigint): void => {
    [x, nextX] = [A * x + B * nextX, C * x + D * nextX];
  };
  if (n <= 0n) throw new RangeError(`modInverse needs a positive modulus, got ${n}`);
  return euclid(n, mod(a, n), { batch }, run) === 1n ? mod(x, n) : undefined;
}

/**
 * The gcd of a ≥ b ≥ 0 by Lehmer's method (Knuth's Algorithm 4.5.2 L): the leading bits give about fifteen
 * quotients at a time, and only then are the long numbers touched.
 */
export function euclid(first: bigint, second: bigint, observer: EuclidObserver, run?: Run): bigint {
  let [a, b] = [first, second];
  let shift = 0;
  for (let batch = 1; b !== 0n; batch++) {
    shift = a < LEADING_LIMIT ? 0 : leadingShift(a, shift);
    const dropped = BigInt(shift);
    let [x, y] = [Number(a >> dropped), Number(b >> dropped)];
    let [A, B, C, D] = [1, 0, 0, 1];
    while (y !== 0) {
      // The true quotient lies between these two. With no bits dropped it is known.
      const q = Math.floor(shift === 0 ? x / y : (x + A) / (y + C));
      if (shift !== 0 && (y + C === 0 || q !== Math.floor((x + B) / (y + D)))) break;
      observer.quotient?.(q);
      const nextC = A - q * C;
      const nextD = B - q * D;
      const nextY = x - q * y;
      A = C;
      B = D;
      x = y;
      C = nextC;
      D = nextD;
      y = nextY;
    }
    if (shift === 0) {
      observer.batch?.(BigInt(A), BigInt(B), BigInt(C), BigInt(D));
      return BigInt(x);
    }
    if (B === 0) {
      const q = a / b;
      observer.quotient?.(Number(q & 7n));
      observer.batch?.(0n, 1n, 1n, -q);
      [a, b] = [b, a - q * b];
    } else {
      const [bigA, bigB, bigC, bigD] = [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
      observer.batch?.(bigA, bigB, bigC, bigD);
      [a, b] = [bigA * a + bigB * b, bigC * a + bigD * b];
    }
    if (batch % BATCHES_PER_CLOCK_CHECK === 0) run?.checkTime();
  }
  return a;
}

/** How many bits to drop from a ≥ 2⁵² to leave 52. Starting from the last answer spares a pass over the number. */
function leadingShift(a: bigint, lastShift: number): number {
  const top = lastShift === 0 ? 0 : Number(a >> BigInt(lastShift));
  if (top === 0) return bitLength(a) - LEADING_BITS;
  const topBits = top < 2 ** 32 ? 32 - Math.clz32(top) : 64 - Math.clz32(top / 2 ** 32);
  return lastShift + topBits - LEADING_BITS;
}
