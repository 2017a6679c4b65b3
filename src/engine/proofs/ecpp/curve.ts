import { mod } from "../../arithmetic/bits.js";
import { jacobi } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";
import type { CurveBlock } from "../certificate.js";
import { classPolynomialFactor } from "./class-polynomial.js";
import type { CurveOrder } from "./discriminants.js";
import { findRoot, NotAField, type PrimeField } from "./prime-field.js";

interface Curve {
  readonly a: bigint;
  readonly b: bigint;
}

/** The point (x/z², y/z³), with w = a·z⁴ kept for the next doubling. z is 0 at infinity. */
interface Jacobian {
  readonly x: bigint;
  readonly y: bigint;
  readonly z: bigint;
  readonly w: bigint;
}

/** The curve that has m points, and a point on it whose order q divides. */
export function buildCurve(order: CurveOrder, q: bigint, field: PrimeField, run: Run): CurveBlock {
  const { n } = field;
  const { m } = order;
  const twists = twistsOf(order, field, run);
  for (const [index, curve] of twists.entries()) {
    const { x, y } = pointOn(curve, m / q, field, run);
    // One of them has m points, so the last needs no trial. The verifier will multiply it out in any case.
    if (index === twists.length - 1 || isMultipleZero(m, x, y, curve.a, n, run)) {
      return { type: "ECPP", n, ...curve, m, q, x, y };
    }
  }
  throw new NotAField();
}

/** One curve for each order that the discriminant allows. */
function twistsOf({ discriminant }: CurveOrder, field: PrimeField, run: Run): Curve[] {
  const { n } = field;
  const { D } = discriminant;
  const g = field.nonResidue(D === -3);
  const powers = (count: number): bigint[] => Array.from({ length: count }, (_, k) => g ** BigInt(k) % n);
  if (D === -3) return powers(6).map((b) => ({ a: 0n, b }));
  if (D === -4) return powers(4).map((a) => ({ a, b: 0n }));
  const j = findRoot(classPolynomialFactor(discriminant, field, run), field, run);
  const k = mod(j * field.inverse(1728n - j), n);
  return powers(2).map((c) => ({ a: (3n * k * c ** 2n) % n, b: (2n * k * c ** 3n) % n }));
}

/** A point that the cofactor does not send to infinity. A small x could give a point of small order on every twist. */
function pointOn({ a, b }: Curve, cofactor: bigint, field: PrimeField, run: Run): { x: bigint; y: bigint } {
  const { n } = field;
  for (;;) {
    run.checkTime();
    const x = run.random.between(0n, n - 1n);
    const square = (x * (x * x + a) + b) % n;
    if (jacobi(square, n, run) !== 1) continue;
    const y = field.sqrt(square);
    if (!isMultipleZero(cofactor, x, y, a, n, run)) return { x, y };
  }
}

/** Whether k·(x, y) is the point at infinity of y² = x³ + ax + b, modulo a prime n. */
function isMultipleZero(k: bigint, x: bigint, y: bigint, a: bigint, n: bigint, run: Run): boolean {
  let sum: Jacobian = { x: 1n, y: 1n, z: 0n, w: 0n };
  for (const digit of signedDigits(k)) {
    run.checkTime();
    sum = double(sum, n);
    if (digit !== 0) sum = addAffine(sum, x, digit > 0 ? y : -y, a, n);
  }
  return sum.z === 0n;
}

/** The non-adjacent form, the highest digit first. */
function signedDigits(k: bigint): number[] {
  const bits = [...k.toString(2)].reverse().map(Number);
  const digits: number[] = [];
  for (let index = 0, carry = 0; index < bits.length || carry > 0; index++) {
    const value = (bits[index] ?? 0) + carry;
    const digit = value === 1 ? 1 - 2 * (bits[index + 1] ?? 0) : 0;
    digits.push(digit);
    carry = (value - digit) / 2;
  }
  return digits.reverse();
}

function double({ x, y, z, w }: Jacobian, n: bigint): Jacobian {
  const twiceYY = (2n * y * y) % n;
  const s = (2n * x * twiceYY) % n;
  const u = 2n * twiceYY * twiceYY;
  const slope = (3n * x * x + w) % n;
  const nextX = (slope * slope - 2n * s) % n;
  return { x: nextX, y: (slope * (s - nextX) - u) % n, z: (2n * y * z) % n, w: (2n * u * w) % n };
}

function addAffine(sum: Jacobian, x: bigint, y: bigint, a: bigint, n: bigint): Jacobian {
  if (sum.z === 0n) return { x, y, z: 1n, w: a };
  const zz = (sum.z * sum.z) % n;
  const dx = (x * zz - sum.x) % n;
  const dy = (y * zz * sum.z - sum.y) % n;
  if (dx === 0n && dy === 0n) return double(sum, n);
  const dx2 = (dx * dx) % n;
  const dx3 = (dx2 * dx) % n;
  const scaledX = (sum.x * dx2) % n;
  const nextX = (dy * dy - dx3 - 2n * scaledX) % n;
  return { x: nextX, y: (dy * (scaledX - nextX) - sum.y * dx3) % n, z: (sum.z * dx) % n, w: (sum.w * dx3 * dx) % n };
}
