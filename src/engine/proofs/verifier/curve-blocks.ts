import { mod } from "../../arithmetic/bits.js";
import { gcd, modInverse } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";
import type { CurveBlock, PariBlock } from "../certificate.js";
import { need } from "./condition.js";

/** Coordinates are in 0…n−1. The point at infinity is `undefined`. */
export interface AffinePoint {
  readonly x: bigint;
  readonly y: bigint;
}

// A multiplier this long repays the inverses that a larger table of multiples costs.
const WIDE_FROM = 1n << 128n;
const WIDER_FROM = 1n << 512n;

export function checkCurve(block: CurveBlock, run: Run): void {
  const { n, m, q } = block;
  need(n > 1n && gcd(n, 6n) === 1n, "n-coprime-to-6");
  // This also rules out a circle of blocks that prove one another.
  need(q < n, "q-below-n");
  need(m !== q, "q-proper");
  checkGoldwasserKilian(block, run);
}

export function checkPariStep({ n, t, s, a, x, y }: PariBlock, run: Run): void {
  need(n > 1n && gcd(n, 6n) === 1n, "n-coprime-to-6");
  const m = n + 1n - t;
  need(s > 0n && m % s === 0n, "s-divides-m");
  checkGoldwasserKilian({ type: "ECPP", n, a, b: y * y - x * (x * x + a), m, q: m / s, x, y }, run);
}

/** A point of prime order q modulo every prime p of n needs q ≤ (√p + 1)², which no p ≤ √n allows. */
function checkGoldwasserKilian(block: CurveBlock, run: Run): void {
  const { n, m, q } = block;
  const [a, b, x, y] = [mod(block.a, n), mod(block.b, n), mod(block.x, n), mod(block.y, n)];
  need(gcd((4n * a ** 3n + 27n * b * b) % n, n, run) === 1n, "curve-smooth");
  need((y * y - x * (x * x + a) - b) % n === 0n, "point-on-curve");
  need((n + 1n - m) ** 2n <= 4n * n, "hasse");
  need(exceedsCurveBound(q, n), "curve-q-size");
  need(m % q === 0n, "q-divides-m");
  const curve = new RingCurve(a, n, run);
  const point = curve.multiply(m / q, { x, y });
  need(point !== undefined, "cofactor-point");
  need(curve.add(curve.multiply(q - 1n, point), point) === undefined, "order-point");
}

/** q > (n^¼ + 1)², with no rounding: it means (√q − 1)⁴ > n, or q² + 6q + 1 − n > 4(q + 1)√q. */
export function exceedsCurveBound(q: bigint, n: bigint): boolean {
  const left = q * q + 6n * q + 1n - n;
  return q > 1n && left > 0n && left * left > 16n * q * (q + 1n) ** 2n;
}

/**
 * The curve y² = x³ + ax + b modulo an n that may be composite. Each result is right modulo every prime of n at once.
 * Where that cannot be, a denominator shares a factor with n, and the condition `invertible` is broken.
 */
export class RingCurve {
  constructor(
    private readonly a: bigint,
    private readonly n: bigint,
    private readonly run: Run,
  ) {}

  add(first: AffinePoint | undefined, second: AffinePoint | undefined): AffinePoint | undefined {
    if (!first || !second) return first ?? second;
    const { a, n } = this;
    const isTangent = first.x === second.x;
    const rise = isTangent ? 3n * first.x * first.x + a : second.y - first.y;
    const span = (isTangent ? first.y + second.y : second.x - first.x) % n;
    if (span === 0n) return undefined;
    const inverse = modInverse(span, n, this.run);
    need(inverse !== undefined, "invertible");
    const slope = (rise * inverse) % n;
    const x = mod(slope * slope - first.x - second.x, n);
    return { x, y: mod(slope * (first.x - x) - first.y, n) };
  }

  /** For k ≥ 1. */
  multiply(k: bigint, point: AffinePoint): AffinePoint | undefined {
    return this.multiplyWithOneInverse(k, point) ?? this.multiplyStepByStep(k, point);
  }

  /**
   * In Jacobian coordinates, with no branch on any value. A step that meets a special case modulo some prime p (equal
   * or opposite points, or y = 0) makes Z a multiple of p, and every later Z is a multiple of that one. So if the last
   * Z has an inverse, each step was the ordinary one modulo every p. If not, this gives no result.
   */
  private multiplyWithOneInverse(k: bigint, point: AffinePoint): AffinePoint | undefined {
    const { a, n } = this;
    const width = k < WIDE_FROM ? 2 : k < WIDER_FROM ? 4 : 5;
    const multiples = this.oddMultiples(point, 1 << (width - 2));
    if (!multiples) return undefined;
    const [first = 1, ...digits] = signedDigits(k, width);
    let { x: X, y: Y } = multiples[first >> 1] as AffinePoint;
    let Z = 1n;
    // W is a·Z⁴ throughout.
    let W = a;
    for (const digit of digits) {
      this.run.checkTime();
      const twiceY = Y + Y;
      const twiceYY = (twiceY * Y) % n;
      const S = ((X + X) * twiceYY) % n;
      const U = ((twiceYY + twiceYY) * twiceYY) % n;
      const M = (3n * X * X + W) % n;
      Z = (twiceY * Z) % n;
      X = (M * M - S - S) % n;
      Y = (M * (S - X) - U) % n;
      W = ((U + U) * W) % n;
      if (digit === 0) continue;
      const { x, y } = multiples[Math.abs(digit) >> 1] as AffinePoint;
      const square = (Z * Z) % n;
      const H = (x * square - X) % n;
      const R = ((digit > 0 ? y : -y) * square * Z - Y) % n;
      const HH = (H * H) % n;
      const HHH = (H * HH) % n;
      const V = (X * HH) % n;
      Z = (Z * H) % n;
      X = (R * R - HHH - V - V) % n;
      Y = (R * (V - X) - Y * HHH) % n;
      W = (W * HHH * H) % n;
    }
    const inverse = modInverse(Z, n, this.run);
    if (inverse === undefined) return undefined;
    const inverseSquare = (inverse * inverse) % n;
    return { x: mod(X * inverseSquare, n), y: mod(Y * inverseSquare * inverse, n) };
  }

  /** P, 3P, 5P and so on. Nothing if one of them is the point at infinity. */
  private oddMultiples(point: AffinePoint, count: number): AffinePoint[] | undefined {
    const multiples = [point];
    const twice = count > 1 ? this.add(point, point) : undefined;
    while (multiples.length < count) {
      const next = this.add(multiples.at(-1), twice);
      if (!next) return undefined;
      multiples.push(next);
    }
    return multiples;
  }

  private multiplyStepByStep(k: bigint, point: AffinePoint): AffinePoint | undefined {
    let sum: AffinePoint | undefined;
    for (const bit of k.toString(2)) {
      this.run.checkTime();
      sum = this.add(sum, sum);
      if (bit === "1") sum = this.add(sum, point);
    }
    return sum;
  }
}

/** k ≥ 1 in base 2, the highest digit first. A digit is 0, or odd and within ±2^(width−1), and few are not 0. */
function signedDigits(k: bigint, width: number): number[] {
  const digits: number[] = [];
  for (let rest = k; rest > 0n; rest >>= 1n) {
    const digit = rest & 1n ? BigInt.asIntN(width, rest) : 0n;
    digits.push(Number(digit));
    rest -= digit;
  }
  return digits.reverse();
}
