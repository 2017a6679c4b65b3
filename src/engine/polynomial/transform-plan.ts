import { bitLength } from "../arithmetic/bits.js";
import { integerRoot } from "../arithmetic/roots.js";
import type { RingShape } from "./ring.js";

/** How the kernel holds a polynomial: each coefficient is `limbs` signed digits of `limbBits` bits. */
export interface TransformPlan {
  /** The points of the transform, at least r: a power of 2, or three of them in the ratio 4 : 2 : 1. */
  readonly length: number;
  readonly limbs: number;
  readonly limbBits: number;
}

/** The relative error of one operation on doubles. */
const EPSILON = 2 ** -53;
/** Integers up to twice this are exact in a double. The factor of 2 covers carries and the rounding of the bounds. */
const MAX_INTEGER = 2 ** 52;
/** How far the estimate of value/n may be off, so that a reduced coefficient is at most (1/2 + this) · n in size. */
const MAX_QUOTIENT_ERROR = 1 / 8;
/** Rounding to the nearest integer needs an error below 1/2. The margin covers the rounding of the bound itself. */
const MAX_TRANSFORM_ERROR = 0.499;
const MIN_PART = 4;
const MAX_LIMB_BITS = 26;
const MIN_LIMB_BITS = 8;
/** The planes and the twiddles take under 96 bytes for each limb of each term, so this stays within 128 MiB. */
const MAX_LIMBS_IN_ALL = 2 ** 27 / 96;

// A root of unity is a product of under 2²⁰ fixed-point factors, so it is right to about 100 bits before it is rounded.
const PRECISION = 128n;
const ONE = 1n << PRECISION;
const DOUBLES_PER_NODE = 6;

/** The cheapest plan with which the kernel is proven exact, or nothing if there is none that fits in memory. */
export function planTransform(shape: RingShape): TransformPlan | undefined {
  const whole = Math.max(MIN_PART, 2 ** (32 - Math.clz32(shape.r - 1)));
  const plan = withFewestLimbs(shape, whole);
  const shorter = (7 * whole) / 8;
  const other = plan && shape.r <= shorter && whole / 8 >= MIN_PART ? withFewestLimbs(shape, shorter) : undefined;
  return plan && other && transformWork(shape, other) < transformWork(shape, plan) ? other : plan;
}

function withFewestLimbs(shape: RingShape, length: number): TransformPlan | undefined {
  const bits = bitLength(shape.n);
  for (let limbs = Math.ceil(bits / MAX_LIMB_BITS); limbs * length <= MAX_LIMBS_IN_ALL; limbs++) {
    // The top limb takes what is left: less than the others, or else more.
    for (const width of [Math.ceil(bits / limbs), Math.floor(bits / limbs)]) {
      const plan = { length, limbs, limbBits: Math.max(MIN_LIMB_BITS, width) };
      if (plan.limbBits * (limbs - 1) >= bits) continue;
      if (transformError(shape, plan) <= MAX_TRANSFORM_ERROR && isReductionExact(shape, plan)) return plan;
    }
    if (limbs * MIN_LIMB_BITS >= bits) break;
  }
  return undefined;
}

/** About how many vector operations one squaring takes: transforms, rounding, pointwise products, reduction. */
export function transformWork({ r }: RingShape, { length, limbs }: TransformPlan): number {
  const parts = partsOf(length);
  const transforms = parts.reduce((sum, part) => sum + 12 * part * Math.log2(part), 0);
  const rounding = parts.length > 1 ? 8 : 3;
  return limbs * (transforms + length * (rounding + 4 * limbs) + r * (2 * limbs + 30));
}

/** The lengths of the transforms that make up one of this length. */
function partsOf(length: number): number[] {
  return length % 7 === 0 ? [4, 2, 1].map((share) => (share * length) / 7) : [length];
}

export function longestPart(length: number): number {
  return Math.max(...partsOf(length));
}

/**
 * The most by which any output of the transform can miss its integer, whatever the input. This is Percival's argument
 * (Math. Comp. 72, 2003, Theorem 5.1), with the kernel's counts of operations.
 *
 * A sum has a relative error of at most ε, and a complex product √5·ε. A twiddle is off by at most ε/√2 and a trace.
 * Each stage of the forward transform is a multiple of a unitary map, so relative errors in the Euclidean norm
 * multiply. By Cauchy–Schwarz, the pointwise products then have such an error in the sum of their sizes, which is at
 * most length · ‖input‖². An output of the inverse takes each product along one path, with a factor of size 1/length.
 * So the error is ‖input‖² times the growth over three transforms, one product and the sum over pairs of limbs.
 *
 * A part of length m takes the polynomial modulo x^(2m) + 1, so each of its inputs is an exact sum of about r/(2m)
 * limbs. Each part is rounded on its own, before they are joined. The shorter transforms of a power's first squarings
 * are no longer than the longest part, and have smaller inputs.
 */
export function transformError(shape: RingShape, plan: TransformPlan): number {
  const errors = partsOf(plan.length).map((length) => {
    const sums = 3 * Math.log2(length) + Math.floor(plan.limbs / 2);
    const turns = 3 * splitCount(length);
    // (1 + x)^k ≤ e^(kx)
    const growth = Math.expm1(EPSILON * (sums + (turns + 1) * Math.sqrt(5) + turns * 0.71));
    return squaredNorm(shape, plan, 2 * length) * growth;
  });
  return Math.max(...errors);
}

/**
 * The most that the squares of all a polynomial's limbs add up to, once it is taken modulo x^terms + 1. No limb of
 * its square is greater. An error below 1/2 puts this below 2⁴⁹, so kernel/product.ts, which adds at most 8 such
 * limbs and halves the sums, is exact.
 */
function squaredNorm(shape: RingShape, plan: TransformPlan, terms = shape.r): number {
  const [layers, fuller] = [Math.floor(shape.r / terms), shape.r % terms];
  const weight = fuller * (layers + 1) ** 2 + (terms - fuller) * layers ** 2;
  return weight * ((plan.limbs - 1) * 4 ** (plan.limbBits - 1) + topLimb(shape, plan) ** 2);
}

/** Whether every value in kernel/reduce.ts is an integer that a double holds, and its quotients are near enough. */
function isReductionExact(shape: RingShape, plan: TransformPlan): boolean {
  const { limbs, limbBits } = plan;
  const radix = 2 ** limbBits;
  const wide = squaredNorm(shape, plan);
  // The limbs before `normalize` are a weighted sum of reduced numbers, on top of the low limbs of a square.
  const weight = Math.max(limbs * (radix / 2 + wide / radix + 1), Number(shape.maxConstant) + 1);
  const lowerValue = wide + (weight * radix) / 2;
  const topValue = radix / 2 + weight * topLimb(shape, plan);
  const lowerShare = limbs > 1 ? lowerValue / (radix - 1) : 0;
  const quotient = (topValue + lowerShare) / topOfModulus(shape, plan) + 1;
  const greatestLimbOfModulus = Math.max(radix / 2, topOfModulus(shape, plan) + 2);
  return (
    Math.max(lowerValue, topValue) + quotient * greatestLimbOfModulus <= MAX_INTEGER &&
    quotient * (limbs + 3) * EPSILON <= MAX_QUOTIENT_ERROR
  );
}

function topLimb(shape: RingShape, plan: TransformPlan): number {
  return (1 / 2 + MAX_QUOTIENT_ERROR) * (topOfModulus(shape, plan) + 1) + 1;
}

/** ⌊n / radix^(limbs − 1)⌋, which is at least 1. */
function topOfModulus({ n }: RingShape, { limbs, limbBits }: TransformPlan): number {
  return Number(n >> BigInt(limbBits * (limbs - 1)));
}

/** How many times a transform of this length splits: in four, and first in two if need be. */
function splitCount(length: number): number {
  return Math.ceil(Math.log2(length) / 2);
}

export function twiddleDoubles(length: number): number {
  return DOUBLES_PER_NODE * (length / 2 - 1);
}

/**
 * t, t² and t³ for each node of the kernel's transform, from node 1, as cosine and sine. They come from integers, because the
 * error bound needs them rounded to nearest, which `Math.cos` does not promise.
 */
export function twiddles(length: number): Float64Array {
  const quarterTurn = length;
  const cosines = quadrantOfCosines(quarterTurn);
  const cos = (angle: number): number => {
    const folded = Math.abs(((angle + 2 * quarterTurn) % (4 * quarterTurn)) - 2 * quarterTurn);
    return folded <= quarterTurn ? (cosines[folded] as number) : -(cosines[2 * quarterTurn - folded] as number);
  };
  const table = new Float64Array(twiddleDoubles(length));
  // The angle of each node's t⁴. The root's is that of i.
  const angles = [quarterTurn];
  for (let index = 0, at = 0; at < table.length; index++) {
    const angle = (angles[index] as number) / 4;
    angles.push(2 * angle, 2 * angle + 2 * quarterTurn);
    for (let power = 1; power <= 3; power++) {
      table[at++] = cos(power * angle);
      table[at++] = cos(power * angle + 3 * quarterTurn);
    }
  }
  return table;
}

/** cos(k/steps · 90°) for k from 0 to `steps`, which is a power of 2. */
function quadrantOfCosines(steps: number): Float64Array {
  let [stepCos, stepSin] = [0n, ONE];
  for (let parts = 1; parts < steps; parts *= 2) {
    stepCos = integerRoot(((ONE + stepCos) * ONE) / 2n, 2);
    stepSin = (stepSin * ONE) / (2n * stepCos);
  }
  const cosines = new Float64Array(steps + 1);
  const unit = 1 / Number(ONE);
  for (let k = 0, cos = ONE, sin = 0n; k <= steps / 2; k++) {
    cosines[k] = Number(cos) * unit;
    cosines[steps - k] = Number(sin) * unit;
    [cos, sin] = [(cos * stepCos - sin * stepSin) >> PRECISION, (sin * stepCos + cos * stepSin) >> PRECISION];
  }
  return cosines;
}
