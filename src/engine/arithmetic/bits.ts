const FIRST_PRECISION = 64;
const GUARD_BITS = 8n;

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The remainder in 0…n−1. JavaScript's `%` keeps the sign of `a`. */
export function mod(a: bigint, n: bigint): bigint {
  const remainder = a % n;
  return remainder < 0n ? remainder + n : remainder;
}

/** The bits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
}

/** The exponent of 2 in a non-zero n. */
export function trailingZeros(n: bigint): number {
  const low = Number(BigInt.asUintN(32, n)) | 0;
  if (low !== 0) return 31 - Math.clz32(low & -low);
  if (n === 0n) throw new RangeError("every power of 2 divides 0");
  return bitLength(n & -n) - 1;
}

/** m = 2^s · d with d odd. */
export function splitPowerOfTwo(m: bigint): { s: number; d: bigint } {
  const s = trailingZeros(m);
  return { s, d: m >> BigInt(s) };
}

/** To the precision of a double, for a positive n of any size. */
export function log2(n: bigint): number {
  const dropped = Math.max(0, bitLength(n) - 64);
  return Math.log2(Number(n >> BigInt(dropped))) + dropped;
}

export function log10(n: bigint): number {
  return log2(n) * Math.log10(2);
}

/**
 * ⌊multiplier · log₂² n⌋, exactly, for n ≥ 1. AKS's bounds rest on it, and a double is not enough:
 * it rounds log₂(2¹²⁷ − 1) up to 127.
 */
export function floorLog2Squared(n: bigint, multiplier = 1n): bigint {
  const ceiling = BigInt(bitLength(n));
  for (let precision = BigInt(FIRST_PRECISION); ; precision *= 2n) {
    // low ≤ 2^precision · log₂ n < high
    const low = scaledLog2(n, precision);
    const high = low + 2n < ceiling << precision ? low + 2n : ceiling << precision;
    const floor = (multiplier * low * low) >> (2n * precision);
    if (floor === (multiplier * high * high - 1n) >> (2n * precision)) return floor;
  }
}

/** Squaring a mantissa doubles its logarithm, which brings the next binary digit before the point. */
function scaledLog2(n: bigint, precision: bigint): bigint {
  const point = precision + GUARD_BITS;
  let logarithm = BigInt(bitLength(n) - 1);
  let mantissa = (n << point) >> logarithm;
  for (let digits = 0n; digits < precision; digits++) {
    mantissa = (mantissa * mantissa) >> point;
    const digit = mantissa >> (point + 1n);
    mantissa >>= digit;
    logarithm = 2n * logarithm + digit;
  }
  return logarithm;
}
