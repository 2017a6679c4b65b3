import { bitLength } from "../arithmetic/bits.js";
import { modInverse } from "../arithmetic/modular.js";
import type { Run } from "../run.js";

/** Z_n[x]/(x^r − 1), for an odd n ≥ 3 and r ≥ 2. */
export interface RingShape {
  readonly n: bigint;
  readonly r: number;
  /** The greatest a for which x + a will be raised to a power. */
  readonly maxConstant: bigint;
}

export interface PolynomialRing {
  /** How many powers it takes at once, for the price of one. */
  readonly batch: number;
  /** For each a, the r coefficients of (x + a)^exponent, the constant first, each in 0…n−1. */
  powersOfBinomials(constants: readonly bigint[], exponent: bigint, run?: Run): bigint[][];
}

/** A coefficient at which (x + a)^n and x^n + a differ. */
export interface Mismatch {
  readonly degree: number;
  readonly found: bigint;
  readonly expected: bigint;
}

// A squaring with its reduction takes as long as this many vector operations, times b · log₂ b for b packed bits.
const WORK_PER_BIT = 3;
// About 12 numbers of this size are alive at once.
const MAX_PACKED_BITS = 2 ** 27;

/** Compares the coefficients of (x + a)^n with x^n + a, which it equals whenever n is prime. */
export function binomialMismatch({ n, r }: RingShape, a: bigint, power: readonly bigint[]): Mismatch | undefined {
  const leadingDegree = Number(n % BigInt(r));
  for (let degree = 0; degree < r; degree++) {
    const leading = degree === leadingDegree ? 1n : 0n;
    const expected = degree === 0 ? (a + leading) % n : leading;
    const found = power[degree] as bigint;
    if (found !== expected) return { degree, found, expected };
  }
  return undefined;
}

/** A ring's bounds hold only for the constants that its shape allows. */
export function requireConstants(constants: readonly bigint[], { maxConstant }: RingShape, batch: number): void {
  if (constants.length > batch || constants.some((a) => a < 0n || a > maxConstant)) {
    throw new RangeError(`this ring takes up to ${batch} constants in 0…${maxConstant}, got ${constants.join(", ")}`);
  }
}

/** What a power's first squarings cost, counted in those of r terms. Until there are that many, each costs double. */
export function fullSquarings(squarings: number, r: number): number {
  const short = 32 - Math.clz32(r);
  return squarings < short ? 2 ** (squarings - short) : squarings - short + 1;
}

export function finishedShare(squarings: number, all: number, r: number): number {
  return fullSquarings(squarings, r) / fullSquarings(all, r);
}

/**
 * Z_n[x]/(x^r − 1) for an odd n, in plain BigInt. A polynomial is packed into one integer, a slot for each
 * coefficient, so that one product squares it and a few masks Montgomery-reduce every slot at once.
 */
export function createBigintRing(shape: RingShape): PolynomialRing {
  const { n, r } = shape;
  const radixBits = montgomeryBits(shape);
  const [radix, slot, size] = [BigInt(radixBits), BigInt(2 * radixBits), BigInt(2 * radixBits * r)];
  const halfSlotDigits = radixBits / 4;
  const lowHalves = BigInt(`0x${("0".repeat(halfSlotDigits) + "f".repeat(halfSlotDigits)).repeat(r)}`);
  const whole = (1n << size) - 1n;
  const negatedInverse = (1n << radix) - (modInverse(n, 1n << radix) as bigint);

  const fold = (packed: bigint): bigint => (packed & whole) + (packed >> size);
  const reduce = (packed: bigint): bigint =>
    (packed + (((packed & lowHalves) * negatedInverse) & lowHalves) * n) >> radix;

  const power = (constant: bigint, bits: string, run?: Run): bigint[] => {
    let packed = (1n << radix) % n;
    for (let index = 0; index < bits.length; index++) {
      let next = fold(packed * packed);
      run?.checkTime();
      if (bits[index] === "1") next = fold(next << slot) + next * constant;
      packed = reduce(next);
      run?.checkTime(finishedShare(index + 1, bits.length, r));
    }
    return unpack(reduce(packed), 2 * halfSlotDigits, r).map((coefficient) => coefficient % n);
  };

  return {
    batch: 1,
    powersOfBinomials(constants: readonly bigint[], exponent: bigint, run?: Run): bigint[][] {
      requireConstants(constants, shape, 1);
      return constants.map((constant) => power(constant, exponent.toString(2), run));
    },
  };
}

export function bigintSquaringWork(shape: RingShape): number {
  return WORK_PER_BIT * packedBits(shape) * Math.log2(packedBits(shape));
}

export function bigintRingFits(shape: RingShape): boolean {
  return packedBits(shape) <= MAX_PACKED_BITS;
}

function packedBits(shape: RingShape): number {
  return 2 * montgomeryBits(shape) * shape.r;
}

/** Coefficients stay below 2n, so a slot holds under 4n²·r·(a + 1), which must be at most n · 2^bits. */
function montgomeryBits({ n, r, maxConstant }: RingShape): number {
  return 4 * Math.ceil(bitLength(4n * n * BigInt(r) * (maxConstant + 1n)) / 4);
}

function unpack(packed: bigint, slotDigits: number, slots: number): bigint[] {
  const hex = packed.toString(16).padStart(slotDigits * slots, "0");
  return Array.from({ length: slots }, (_, degree) => {
    const end = hex.length - degree * slotDigits;
    return BigInt(`0x${hex.slice(end - slotDigits, end)}`);
  });
}
