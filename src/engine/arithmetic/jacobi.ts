import { type Excerpt, ExcerptRecorder } from "../excerpt.js";
import type { Run } from "../run.js";
import { bitLength, mod, trailingZeros } from "./bits.js";
import { euclid } from "./gcd.js";

export type JacobiValue = -1 | 0 | 1;

/** One rule applied. After it, the symbol equals sign · (top/bottom). */
export interface JacobiStep {
  readonly rule: "reduce" | "twos" | "reciprocity";
  readonly sign: -1 | 1;
  readonly top: bigint;
  readonly bottom: bigint;
  readonly flipsSign: boolean;
  /** For `twos`: how many factors of 2 were taken out. */
  readonly twos?: number;
}

export interface JacobiWorking {
  readonly value: JacobiValue;
  readonly steps: Excerpt<JacobiStep>;
}

const STEPS_PER_CLOCK_CHECK = 512;

/** The Jacobi symbol (a/n), for any a and an odd positive n. It is 0 when they share a factor. */
export function jacobi(a: bigint, n: bigint, run?: Run): JacobiValue {
  requireOddPositive(n);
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

/** The same symbol by the rules that are used by hand. */
export function workedJacobi(a: bigint, n: bigint, run?: Run): JacobiWorking {
  const recorder = new ExcerptRecorder<JacobiStep>(8 * bitLength(n));
  const value = byReciprocity(a, n, (step) => recorder.add(step), run);
  return { value, steps: recorder.finish() };
}

function byReciprocity(a: bigint, n: bigint, record: (step: JacobiStep) => void, run?: Run): JacobiValue {
  requireOddPositive(n);
  let [top, bottom] = [a, n];
  let sign: -1 | 1 = 1;
  for (let step = 1; bottom !== 1n; step++) {
    if (top < 0n || top >= bottom) {
      top = mod(top, bottom);
      record({ rule: "reduce", sign, top, bottom, flipsSign: false });
    }
    if (top === 0n) return 0;
    const twos = trailingZeros(top);
    if (twos > 0) {
      const flipsSign = twos % 2 === 1 && [3n, 5n].includes(bottom & 7n);
      top >>= BigInt(twos);
      if (flipsSign) sign = sign === 1 ? -1 : 1;
      record({ rule: "twos", sign, top, bottom, flipsSign, twos });
    }
    if (top === 1n) return sign;
    const flipsSign = (top & 3n) === 3n && (bottom & 3n) === 3n;
    [top, bottom] = [bottom, top];
    if (flipsSign) sign = sign === 1 ? -1 : 1;
    record({ rule: "reciprocity", sign, top, bottom, flipsSign });
    if (step % STEPS_PER_CLOCK_CHECK === 0) run?.checkTime();
  }
  return sign;
}

function requireOddPositive(n: bigint): void {
  if (n <= 0n || n % 2n === 0n) throw new RangeError(`jacobi needs an odd positive modulus, got ${n}`);
}

/** 1 if both odd numbers are 3 modulo 4. */
function reciprocityFlip(x: number, y: number): number {
  return ((x & y) >> 1) & 1;
}

/** 1 if (2/x) is −1, which is when x is 3 or 5 modulo 8. */
function twoFlip(x: number): number {
  return ((x >> 1) ^ (x >> 2)) & 1;
}
