import { bitLength } from "../../arithmetic/bits.js";
import { integerRoot } from "../../arithmetic/roots.js";

/** The reduced form ax² + bxy + cy². */
export interface Form {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

export interface Complex {
  readonly re: bigint;
  readonly im: bigint;
}

/** About log₂ |1/q| for the form's q = e^(2πiτ), which is also the size of j in bits. */
export function nomeBits({ a, b, c }: Form): number {
  return (Math.PI * Math.sqrt(4 * a * c - b * b)) / a / Math.LN2;
}

/** j(τ) at τ = (−b + √D)/2a, as (256f + 1)³/f with f = Δ(2τ)/Δ(τ) = q · (E(q²)/E(q))²⁴. */
export function jInvariant(form: Form, numbers: FixedPoint): Complex {
  const { a, b, c } = form;
  const { pi, one, bits } = numbers;
  const inverseQ = numbers.exp({
    re: ((pi * numbers.sqrt(4 * a * c - b * b)) >> bits) / BigInt(a),
    im: (pi * BigInt(b)) / BigInt(a),
  });
  const q = numbers.divide({ re: one, im: 0n }, inverseQ);
  const terms = Number(bits) / nomeBits(form);
  const quotient = numbers.divide(euler(numbers.multiply(q, q), terms / 2, numbers), euler(q, terms, numbers));
  const ratio = numbers.power(quotient, 24);
  const f = numbers.multiply(q, ratio);
  const cube = numbers.power({ re: 256n * f.re + one, im: 256n * f.im }, 3);
  return numbers.multiply(inverseQ, numbers.divide(cube, ratio));
}

/** E(q) = (1 − q)(1 − q²)(1 − q³)… = 1 − q − q² + q⁵ + q⁷ − …, up to q^maxExponent. */
function euler(q: Complex, maxExponent: number, numbers: FixedPoint): Complex {
  let sum = { re: numbers.one, im: 0n };
  let [qToK, term] = [q, q];
  for (let k = 1; (k * (3 * k - 1)) / 2 <= maxExponent; k++) {
    const partner = numbers.multiply(term, qToK);
    const sign = k % 2 === 1 ? -1n : 1n;
    sum = { re: sum.re + sign * (term.re + partner.re), im: sum.im + sign * (term.im + partner.im) };
    const next = numbers.multiply(qToK, q);
    term = numbers.multiply(numbers.multiply(partner, qToK), next);
    qToK = next;
  }
  return sum;
}

/** Real and complex numbers, held as integers times 2^−bits. */
export class FixedPoint {
  readonly bits: bigint;
  readonly one: bigint;
  readonly pi: bigint;

  constructor(bits: number) {
    this.bits = BigInt(bits);
    this.one = 1n << this.bits;
    // Machin's formula.
    this.pi = 16n * this.arctanOfInverse(5n) - 4n * this.arctanOfInverse(239n);
  }

  sqrt(integer: number): bigint {
    return integerRoot(BigInt(integer) << (2n * this.bits), 2);
  }

  multiply(z: Complex, w: Complex): Complex {
    return { re: (z.re * w.re - z.im * w.im) >> this.bits, im: (z.re * w.im + z.im * w.re) >> this.bits };
  }

  divide(z: Complex, w: Complex): Complex {
    const norm = w.re * w.re + w.im * w.im;
    return {
      re: ((z.re * w.re + z.im * w.im) << this.bits) / norm,
      im: ((z.im * w.re - z.re * w.im) << this.bits) / norm,
    };
  }

  power(z: Complex, exponent: number): Complex {
    if (exponent === 1) return z;
    const half = this.power(z, exponent >> 1);
    const square = this.multiply(half, half);
    return exponent % 2 === 1 ? this.multiply(square, z) : square;
  }

  /** For a positive real part. The relative error grows by 2^halvings, some 50 bits at most. */
  exp(z: Complex): Complex {
    const halvings = BigInt(bitLength(z.re >> this.bits) + 32);
    const small = { re: z.re >> halvings, im: z.im >> halvings };
    let sum = { re: this.one, im: 0n };
    let term = sum;
    for (let k = 1n; term.re !== 0n || term.im !== 0n; k++) {
      const product = this.multiply(term, small);
      term = { re: product.re / k, im: product.im / k };
      sum = { re: sum.re + term.re, im: sum.im + term.im };
    }
    for (let squaring = 0n; squaring < halvings; squaring++) sum = this.multiply(sum, sum);
    return sum;
  }

  private arctanOfInverse(x: bigint): bigint {
    let sum = 0n;
    for (let k = 1n, power = this.one / x; power !== 0n; k += 2n, power /= -x * x) sum += power / k;
    return sum;
  }
}
