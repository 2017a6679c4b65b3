// Squaring modulo x^length − i. For a real polynomial of at most `length` terms, that leaves the low half of the
// square in the real parts and the high half in the imaginary ones, times `length`.
//
// A node of the transform stands for a modulus x^m − t⁴, which is the product of the x^(m/4) − u for u = t, −t, it
// and −it. Those are its children, 4 · node + 1 to 4 · node + 4. Going depth first keeps the work in the cache.
import { poll } from "./host";
import { COMPLEX, limbs, polynomialRow, productRow, twiddles, VECTOR } from "./state";

const TWIDDLES_OF_NODE: u32 = 48;
const POLL_FROM_LENGTH: u32 = 512;

/** Squares `length` rows at `input`, which it overwrites, into as many at `output`. */
export function squareBlock(node: u32, length: u32, input: u32, output: u32): void {
  const roots = twiddles + node * TWIDDLES_OF_NODE;
  if (length === 1) {
    squareLimbs(input, output);
  } else if (length === 2) {
    splitInTwo(roots, input, polynomialRow());
    squareLimbs(input, output);
    squareLimbs(input + polynomialRow(), output + productRow());
    joinTwo(roots, output, productRow());
  } else {
    const quarter = length / 4;
    const inputStep = quarter * polynomialRow();
    const outputStep = quarter * productRow();
    splitInFour(roots, input, inputStep);
    for (let child: u32 = 0; child < 4; child++) {
      if (quarter === 1) squareLimbs(input + child * inputStep, output + child * outputStep);
      else squareBlock(4 * node + 1 + child, quarter, input + child * inputStep, output + child * outputStep);
    }
    if (length >= POLL_FROM_LENGTH) poll();
    joinFour(roots, output, outputStep);
  }
}

/** The square of one row, as a polynomial in the radix. */
function squareLimbs(input: u32, output: u32): void {
  const last = input + (limbs - 1) * COMPLEX;
  let low = input;
  let high = input;
  for (let at = output; low <= last; at += COMPLEX) {
    let re = f64x2.splat(0);
    let im = re;
    let left = low;
    let right = high;
    for (; left < right; left += COMPLEX, right -= COMPLEX) {
      const leftRe = v128.load(left);
      const leftIm = v128.load(left, VECTOR);
      const rightRe = v128.load(right);
      const rightIm = v128.load(right, VECTOR);
      re = f64x2.add(re, difference(leftRe, rightRe, leftIm, rightIm));
      im = f64x2.add(im, sum(leftRe, rightIm, leftIm, rightRe));
    }
    re = f64x2.add(re, re);
    if (left === right) {
      const middleRe = v128.load(left);
      const middleIm = v128.load(left, VECTOR);
      re = f64x2.add(re, difference(middleRe, middleRe, middleIm, middleIm));
      im = f64x2.add(im, f64x2.mul(middleRe, middleIm));
    }
    storeComplex(at, re, f64x2.add(im, im));
    if (high < last) high += COMPLEX;
    else low += COMPLEX;
  }
}

function splitInFour(roots: u32, block: u32, step: u32): void {
  const cos1 = v128.load64_splat(roots);
  const sin1 = v128.load64_splat(roots, 8);
  const cos2 = v128.load64_splat(roots, 16);
  const sin2 = v128.load64_splat(roots, 24);
  const cos3 = v128.load64_splat(roots, 32);
  const sin3 = v128.load64_splat(roots, 40);
  for (let a = block; a < block + step; a += COMPLEX) {
    const b = a + step;
    const c = b + step;
    const d = c + step;
    const bRe = difference(v128.load(b), cos1, v128.load(b, VECTOR), sin1);
    const bIm = sum(v128.load(b), sin1, v128.load(b, VECTOR), cos1);
    const dRe = difference(v128.load(d), cos3, v128.load(d, VECTOR), sin3);
    const dIm = sum(v128.load(d), sin3, v128.load(d, VECTOR), cos3);
    const oddSumRe = f64x2.add(bRe, dRe);
    const oddSumIm = f64x2.add(bIm, dIm);
    const oddGapRe = f64x2.sub(bRe, dRe);
    const oddGapIm = f64x2.sub(bIm, dIm);
    const cRe = difference(v128.load(c), cos2, v128.load(c, VECTOR), sin2);
    const cIm = sum(v128.load(c), sin2, v128.load(c, VECTOR), cos2);
    const evenSumRe = f64x2.add(v128.load(a), cRe);
    const evenSumIm = f64x2.add(v128.load(a, VECTOR), cIm);
    const evenGapRe = f64x2.sub(v128.load(a), cRe);
    const evenGapIm = f64x2.sub(v128.load(a, VECTOR), cIm);
    storeComplex(a, f64x2.add(evenSumRe, oddSumRe), f64x2.add(evenSumIm, oddSumIm));
    storeComplex(b, f64x2.sub(evenSumRe, oddSumRe), f64x2.sub(evenSumIm, oddSumIm));
    storeComplex(c, f64x2.sub(evenGapRe, oddGapIm), f64x2.add(evenGapIm, oddGapRe));
    storeComplex(d, f64x2.add(evenGapRe, oddGapIm), f64x2.sub(evenGapIm, oddGapRe));
  }
}

function joinFour(roots: u32, block: u32, step: u32): void {
  const cos1 = v128.load64_splat(roots);
  const sin1 = v128.load64_splat(roots, 8);
  const cos2 = v128.load64_splat(roots, 16);
  const sin2 = v128.load64_splat(roots, 24);
  const cos3 = v128.load64_splat(roots, 32);
  const sin3 = v128.load64_splat(roots, 40);
  for (let a = block; a < block + step; a += COMPLEX) {
    const b = a + step;
    const c = b + step;
    const d = c + step;
    const evenSumRe = f64x2.add(v128.load(a), v128.load(b));
    const evenSumIm = f64x2.add(v128.load(a, VECTOR), v128.load(b, VECTOR));
    const oddSumRe = f64x2.sub(v128.load(a), v128.load(b));
    const oddSumIm = f64x2.sub(v128.load(a, VECTOR), v128.load(b, VECTOR));
    const evenGapRe = f64x2.add(v128.load(c), v128.load(d));
    const evenGapIm = f64x2.add(v128.load(c, VECTOR), v128.load(d, VECTOR));
    const oddGapRe = f64x2.sub(v128.load(c, VECTOR), v128.load(d, VECTOR));
    const oddGapIm = f64x2.sub(v128.load(d), v128.load(c));
    storeComplex(a, f64x2.add(evenSumRe, evenGapRe), f64x2.add(evenSumIm, evenGapIm));
    storeTurnedBack(c, f64x2.sub(evenSumRe, evenGapRe), f64x2.sub(evenSumIm, evenGapIm), cos2, sin2);
    storeTurnedBack(b, f64x2.add(oddSumRe, oddGapRe), f64x2.add(oddSumIm, oddGapIm), cos1, sin1);
    storeTurnedBack(d, f64x2.sub(oddSumRe, oddGapRe), f64x2.sub(oddSumIm, oddGapIm), cos3, sin3);
  }
}

/** x² − t⁴ = (x − t²)(x + t²) */
function splitInTwo(roots: u32, block: u32, step: u32): void {
  const cos = v128.load64_splat(roots, 16);
  const sin = v128.load64_splat(roots, 24);
  for (let a = block; a < block + step; a += COMPLEX) {
    const b = a + step;
    const aRe = v128.load(a);
    const aIm = v128.load(a, VECTOR);
    const bRe = difference(v128.load(b), cos, v128.load(b, VECTOR), sin);
    const bIm = sum(v128.load(b), sin, v128.load(b, VECTOR), cos);
    storeComplex(a, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
    storeComplex(b, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm));
  }
}

function joinTwo(roots: u32, block: u32, step: u32): void {
  const cos = v128.load64_splat(roots, 16);
  const sin = v128.load64_splat(roots, 24);
  for (let a = block; a < block + step; a += COMPLEX) {
    const b = a + step;
    const aRe = v128.load(a);
    const aIm = v128.load(a, VECTOR);
    const bRe = v128.load(b);
    const bIm = v128.load(b, VECTOR);
    storeComplex(a, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
    storeTurnedBack(b, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm), cos, sin);
  }
}

function storeTurnedBack(at: u32, re: v128, im: v128, cos: v128, sin: v128): void {
  storeComplex(at, sum(re, cos, im, sin), difference(im, cos, re, sin));
}

function storeComplex(at: u32, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, VECTOR);
}

/** ab + cd */
function sum(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** ab − cd */
function difference(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}
