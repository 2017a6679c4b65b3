import assert from "node:assert";
import { abs, bitLength, mod } from "../../arithmetic/bits.js";
import { jacobi } from "../../arithmetic/modular.js";
import { integerRoot } from "../../arithmetic/roots.js";
import type { Run } from "../../run.js";
import type { Discriminant } from "./discriminants.js";
import type { PrimeField } from "./prime-field.js";

/** Integer coefficients, the lowest first, that are to be multiplied by the square roots of `radicands`. */
interface Part {
  readonly radicands: readonly number[];
  readonly coefficients: readonly bigint[];
}

// |j| is at most |1/q| + 2079.
const SMALL_J_BITS = 12;
const GUARD_BITS = 128;
const CHECKED_BITS = 32n;

/**
 * A monic factor of the Hilbert class polynomial of D modulo n, the lowest coefficient first. The whole polynomial
 * has a root j for each class of forms. Those of one genus make a factor whose coefficients need only the square
 * roots of D's prime discriminants, which the search has already found.
 */
export function classPolynomialFactor(discriminant: Discriminant, field: PrimeField, run: Run): bigint[] {
  const { n } = field;
  const sums = Array<bigint>(discriminant.degree + 1).fill(0n);
  for (const { radicands, coefficients } of genusParts(discriminant, run)) {
    const root = field.rootOfProduct(radicands);
    for (const [index, value] of coefficients.entries()) sums[index] = (sums[index] as bigint) + value * root;
  }
  const scale = field.inverse(1n << BigInt(discriminant.factors.length));
  return sums.map((sum) => mod(sum * scale, n));
}

/**
 * The principal genus's factor, times 2^t for t prime discriminants. A sum of all the genera's factors, signed by the
 * character of a positive product d of those, is √d/2 times a polynomial with integer coefficients.
 */
function genusParts({ D, factors }: Discriminant, run: Run): Part[] {
  const genera = new Map<number, Form[]>();
  for (const form of reducedForms(D)) {
    const genus = factors.reduce((mask, factor, index) => mask | (Number(character(factor, form) < 0) << index), 0);
    genera.set(genus, [...(genera.get(genus) ?? []), form]);
  }
  const sizes = [...genera.values()].map((forms) => forms.reduce((sum, f) => sum + rootBits(f), 0));
  const numbers = new FixedPoint(Math.ceil(Math.max(...sizes)) + GUARD_BITS);
  const polynomials = [...genera].map(([genus, forms]) => ({ genus, values: withRootsOf(forms, numbers, run) }));
  const parts: Part[] = [];
  for (let subset = 0; subset < 1 << factors.length; subset++) {
    const radicands = factors.filter((_, index) => (subset >> index) & 1);
    const negatives = radicands.filter((factor) => factor < 0).length;
    if (negatives % 2 === 1) continue;
    // Each pair of imaginary roots multiplies to a negative number.
    const root = numbers.sqrt(radicands.reduce((d, factor) => d * factor, 1)) * (negatives % 4 === 0 ? 1n : -1n);
    const sums: bigint[] = [];
    for (const { genus, values } of polynomials) {
      const sign = hasOddWeight(genus & subset) ? -2n : 2n;
      for (const [index, value] of values.entries()) sums[index] = (sums[index] ?? 0n) + sign * value;
    }
    parts.push({ radicands, coefficients: sums.map((sum) => wholeQuotient(sum, root)) });
  }
  return parts;
}

/** Those with b ≥ 0. */
function* reducedForms(D: number): Generator<Form> {
  for (let a = 1; 3 * a * a <= -D; a++) {
    for (let b = -D % 2; b <= a; b += 2) {
      const c = (b * b - D) / (4 * a);
      if (Number.isInteger(c) && c >= a) yield { a, b, c };
    }
  }
}

/** The Kronecker symbol (factor/m), which is the same for every value m of the form that is coprime to the factor. */
function character(factor: number, { a, c }: Form): number {
  if (factor % 2 === 0) return jacobi(BigInt(factor), BigInt(a % 2 === 0 ? c : a));
  return jacobi(BigInt(a % factor === 0 ? c : a), BigInt(Math.abs(factor)));
}

/** The monic real polynomial whose roots are the j of these forms and of their mirror images (a, −b, c). */
function withRootsOf(forms: readonly Form[], numbers: FixedPoint, run: Run): bigint[] {
  const { one, bits } = numbers;
  let product = [one];
  for (const form of forms) {
    run.checkTime();
    const { re, im } = jInvariant(form, numbers);
    const factor = isOwnMirror(form) ? [-re, one] : [(re * re + im * im) >> bits, -2n * re, one];
    const next: bigint[] = [];
    for (const [i, left] of product.entries()) {
      for (const [k, right] of factor.entries()) next[i + k] = (next[i + k] ?? 0n) + ((left * right) >> bits);
    }
    product = next;
  }
  return product;
}

/** Then its j is real. */
function isOwnMirror({ a, b, c }: Form): boolean {
  return b === 0 || b === a || a === c;
}

/** The most bits that the form and its mirror image add to a coefficient. */
function rootBits(form: Form): number {
  return (isOwnMirror(form) ? 1 : 2) * (nomeBits(form) + SMALL_J_BITS);
}

function hasOddWeight(mask: number): boolean {
  return mask !== 0 && !hasOddWeight(mask & (mask - 1));
}

function wholeQuotient(value: bigint, divisor: bigint): bigint {
  const fine = (value << CHECKED_BITS) / divisor;
  const whole = (fine + (1n << (CHECKED_BITS - 1n))) >> CHECKED_BITS;
  assert(abs(fine - (whole << CHECKED_BITS)) <= 1n, "a class polynomial's coefficient is not an integer");
  return whole;
}

/** The reduced form ax² + bxy + cy². */
interface Form {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

interface Complex {
  readonly re: bigint;
  readonly im: bigint;
}

/** About log₂ |1/q| for the form's q = e^(2πiτ), which is also the size of j in bits. */
function nomeBits({ a, b, c }: Form): number {
  return (Math.PI * Math.sqrt(4 * a * c - b * b)) / a / Math.LN2;
}

/** j(τ) at τ = (−b + √D)/2a, as (256f + 1)³/f with f = Δ(2τ)/Δ(τ) = q · (E(q²)/E(q))²⁴. */
function jInvariant(form: Form, numbers: FixedPoint): Complex {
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
class FixedPoint {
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
