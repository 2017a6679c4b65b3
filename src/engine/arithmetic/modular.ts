import type { Run } from "../run.js";
import { abs, bitLength, mod, splitPowerOfTwo } from "./bits.js";
import { nativePower } from "./openssl-power.js";
import { foldingReducer, reducerFor } from "./reducer.js";
import { windowedPower } from "./windowed-power.js";

// Each switch is about where the two ways take the same time.
const NATIVE_FROM = 1n << 64n;
const FOLDING_WINS_FROM_BITS = 9_729;
// Below this size a whole power takes about a millisecond, and reading the clock inside it would only cost time.
const CLOCKED_FROM = 1n << 512n;

/** base^exponent modulo a positive modulus, in 0…modulus−1. The exponent is not negative, and 0⁰ is 1. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint, run?: Run): bigint {
  if (modulus <= 0n) throw new RangeError(`modPow needs a positive modulus, got ${modulus}`);
  if (exponent < 0n) throw new RangeError(`modPow needs an exponent of 0 or more, got ${exponent}`);
  const a = mod(base, modulus);
  const clock = modulus >= CLOCKED_FROM || exponent >= CLOCKED_FROM ? run : undefined;
  if (modulus >= NATIVE_FROM && suitsOpenSsl(exponent, modulus)) {
    const value = (modulus & 1n ? nativePower : evenModulusPower)(a, exponent, modulus, clock);
    if (value !== undefined) return value;
  }
  return windowedPower(a, exponent, reducerFor(modulus), clock);
}

function suitsOpenSsl(exponent: bigint, modulus: bigint): boolean {
  const modulusBits = bitLength(modulus);
  if (modulusBits >= FOLDING_WINS_FROM_BITS && foldingReducer(modulus)) return false;
  // A call costs about 25 µs and a dozen multiplications before its first squaring.
  return bitLength(exponent) >= 12 + 20_000 / (modulusBits + 256);
}

/** OpenSSL needs an odd modulus, so the power is taken modulo d and modulo 2^s, and the two are joined. */
function evenModulusPower(base: bigint, exponent: bigint, modulus: bigint, run?: Run): bigint {
  const { s, d } = splitPowerOfTwo(modulus);
  const low = (x: bigint): bigint => BigInt.asUintN(s, x);
  // An odd number's order divides 2^s, and an even one's powers are 0 from the s-th on.
  const shortExponent = base & 1n ? low(exponent) : exponent < s ? exponent : BigInt(s);
  const evenPart = windowedPower(low(base), shortExponent, low, run);
  const oddPart = modPow(base, exponent, d, run);
  return oddPart + d * low((evenPart - oddPart) * (modInverse(d, 1n << BigInt(s), run) as bigint));
}

/** What square-and-multiply spends on an exponent: the leading bit is free. */
export function powerCost(exponent: bigint): { squarings: number; multiplications: number } {
  const rest = exponent.toString(2).slice(1);
  return { squarings: rest.length, multiplications: rest.replaceAll("0", "").length };
}

/** Follows the steps (a, b) → (b, a − q·b) of Euclid's algorithm. */
interface EuclidObserver {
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

/** The gcd of a ≥ b ≥ 0. */
export function euclid(a: bigint, b: bigint, observer: EuclidObserver, run?: Run): bigint {
  return lehmer(a, b, 0n, observer, run)[0];
}

/** The first of b and the remainders of Euclid's algorithm that is at most `limit`, for a ≥ b ≥ 0 and limit ≥ 1. */
export function remainderWithin(first: bigint, second: bigint, limit: bigint, run?: Run): bigint {
  // A batch's cofactors are below 2⁵², so from this far above the limit it cannot step over the remainder wanted.
  let [a, b] = lehmer(first, second, limit * LEADING_LIMIT * 2n, {}, run);
  while (b > limit) [a, b] = [b, a % b];
  return b;
}

/**
 * Two successive remainders, the second at most `floor`, by Lehmer's method (Knuth's Algorithm 4.5.2 L): the leading
 * bits give about fifteen quotients at a time, and only then are the long numbers touched.
 */
function lehmer(first: bigint, second: bigint, floor: bigint, observer: EuclidObserver, run?: Run): [bigint, bigint] {
  let [a, b] = [first, second];
  let shift = 0;
  for (let batch = 1; b > floor; batch++) {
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
      return [BigInt(x), 0n];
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
  return [a, b];
}

/** How many bits to drop from a ≥ 2⁵² to leave 52. Starting from the last answer spares a pass over the number. */
function leadingShift(a: bigint, lastShift: number): number {
  const top = lastShift === 0 ? 0 : Number(a >> BigInt(lastShift));
  if (top === 0) return bitLength(a) - LEADING_BITS;
  const topBits = top < 2 ** 32 ? 32 - Math.clz32(top) : 64 - Math.clz32(top / 2 ** 32);
  return lastShift + topBits - LEADING_BITS;
}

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
