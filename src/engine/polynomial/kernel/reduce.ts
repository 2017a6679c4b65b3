// Integer arithmetic modulo n, in doubles. A reduced coefficient is about n/2 at most in size, and of either sign.
// So are its limbs, at most radix/2, but for the top one, which takes what is left.
//
// Terms are reduced in pairs, so that one works while the other waits for its carry. An odd last term pairs up with
// the row after it, which is then ignored.
import { poll } from "./host";
import {
  COMPLEX,
  clearTerms,
  limbs,
  modulus,
  polynomial,
  polynomialRow,
  product,
  productRow,
  r,
  radix,
  residues,
  scratch,
  VECTOR,
  zeros,
} from "./state";

const TERMS_PER_POLL: u32 = 1024;

/** Turns the product, of this many terms and from a transform of this length, into the reduced polynomial. */
export function reduceProduct(terms: u32, length: u32): void {
  const scale = f64x2.splat(1 / f64(length));
  const width = polynomialRow();
  for (let degree: u32 = 0; degree < min(terms, r); degree += 2) {
    const row = polynomial + degree * width;
    for (let side: u32 = 0; side < 2; side++) {
      const term = productTerm(degree + side, terms, length);
      const wrapped = productTerm(degree + side + r, terms, length);
      roundAndAdd(term, wrapped, scale, row + side * width, scratch + side * VECTOR);
    }
    foldHighLimbs(row, row + width);
    normalize(row, row + width);
    if ((degree + 2) % TERMS_PER_POLL === 0) poll();
  }
}

/** Multiplies the polynomial, which has this many terms, by x + a. Each lane has its own a. */
export function multiplyByBinomial(terms: u32, firstConstant: f64, secondConstant: f64): void {
  const constant = f64x2(firstConstant, secondConstant);
  const width = polynomialRow();
  const top = min(terms, r - 1);
  clearTerms(terms, top + 2);
  memory.copy(scratch, polynomial + top * width, width);
  for (let degree = i32(top); degree >= 0; degree--) {
    const row = polynomial + degree * width;
    const below = degree > 0 ? row - width : scratch;
    for (let at: u32 = 0; at < width; at += COMPLEX) {
      v128.store(row + at, addProduct(v128.load(below + at), v128.load(row + at), constant));
    }
    if (degree % 2 === 0) normalize(row, row + width);
  }
}

function productTerm(degree: u32, terms: u32, length: u32): u32 {
  if (degree >= terms) return zeros;
  return degree < length ? product + degree * productRow() : product + (degree - length) * productRow() + VECTOR;
}

/** Adds two terms of the product. The low limbs go to `row`, and the high ones, shortened by one carry, to `highs`. */
function roundAndAdd(first: u32, second: u32, scale: v128, row: u32, highs: u32): void {
  const up = f64x2.splat(radix);
  const down = f64x2.splat(1 / radix);
  const top = (limbs - 1) * COMPLEX;
  for (let at: u32 = 0; at < top; at += COMPLEX) v128.store(row + at, roundedSum(first + at, second + at, scale));
  let value = roundedSum(first + top, second + top, scale);
  let carry = f64x2.nearest(f64x2.mul(value, down));
  v128.store(row + top, subtractProduct(value, carry, up));
  let high = highs;
  for (let at = top + COMPLEX; at <= 2 * top; at += COMPLEX, high += 2 * VECTOR) {
    value = roundedSum(first + at, second + at, scale);
    const excess = f64x2.nearest(f64x2.mul(value, down));
    v128.store(high, f64x2.add(subtractProduct(value, excess, up), carry));
    carry = excess;
  }
  v128.store(high, carry);
}

function roundedSum(first: u32, second: u32, scale: v128): v128 {
  return f64x2.add(
    f64x2.nearest(f64x2.mul(v128.load(first), scale)),
    f64x2.nearest(f64x2.mul(v128.load(second), scale)),
  );
}

/** Adds each high limb times the residue of its power of the radix. The two rows' high limbs alternate in scratch. */
function foldHighLimbs(row: u32, next: u32): void {
  const width = polynomialRow();
  const highs = scratch;
  let residue = residues;
  for (let at: u32 = 0; at < width; at += COMPLEX) {
    let value = v128.load(row + at);
    let nextValue = v128.load(next + at);
    for (let high = highs; high < highs + width; high += 2 * VECTOR, residue += VECTOR) {
      const factor = v128.load(residue);
      value = addProduct(value, v128.load(high), factor);
      nextValue = addProduct(nextValue, v128.load(high, VECTOR), factor);
    }
    v128.store(row + at, value);
    v128.store(next + at, nextValue);
  }
}

/** Takes away the nearest multiple of n, carries, and clears the imaginary parts. */
function normalize(row: u32, next: u32): void {
  const up = f64x2.splat(radix);
  const down = f64x2.splat(1 / radix);
  const zero = f64x2.splat(0);
  const top = (limbs - 1) * COMPLEX;
  const n = modulus;
  let quotient = zero;
  let nextQuotient = zero;
  for (let at: u32 = 0; at <= top; at += COMPLEX) {
    const weight = v128.load(n + at, VECTOR);
    quotient = addProduct(quotient, v128.load(row + at), weight);
    nextQuotient = addProduct(nextQuotient, v128.load(next + at), weight);
    v128.store(row + at, zero, VECTOR);
    v128.store(next + at, zero, VECTOR);
  }
  quotient = f64x2.nearest(quotient);
  nextQuotient = f64x2.nearest(nextQuotient);
  let carry = zero;
  let nextCarry = zero;
  for (let at: u32 = 0; ; at += COMPLEX) {
    const limb = v128.load(n + at);
    const value = f64x2.add(subtractProduct(v128.load(row + at), quotient, limb), carry);
    const nextValue = f64x2.add(subtractProduct(v128.load(next + at), nextQuotient, limb), nextCarry);
    if (at === top) {
      v128.store(row + at, value);
      v128.store(next + at, nextValue);
      return;
    }
    carry = f64x2.nearest(f64x2.mul(value, down));
    nextCarry = f64x2.nearest(f64x2.mul(nextValue, down));
    v128.store(row + at, subtractProduct(value, carry, up));
    v128.store(next + at, subtractProduct(nextValue, nextCarry, up));
  }
}

function addProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

function subtractProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}
