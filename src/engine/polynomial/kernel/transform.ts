// Squaring modulo x^(2 · length) + 1, which for real coefficients is squaring modulo x^length − i: the low half of the
// terms are the real parts, and the high half the imaginary ones.
//
// A node of the transform stands for a modulus x^m − t⁴. Node 1 is the whole. The halves x^(m/2) ∓ t² are its children
// 2 · node and 2 · node + 1, and the quarters x^(m/4) − u for u = t, −t, it and −it are 4 · node to 4 · node + 3.
// Going depth first keeps the work in the cache.
import { poll } from "./host";
import { squarePoints } from "./points";
import { GROUP, limbs, stride, twiddles, VECTOR } from "./state";

const TWIDDLES_OF_NODE: u32 = 48;
const POLL_FROM_SIZE: u32 = 256 * VECTOR;

/** Leaves the square times length/2, not yet rounded. `length` is a power of 2, and at least a group. */
export function squareModulo(block: u32, length: u32): void {
  const size = length * VECTOR;
  if (ctz(length) % 2 === 0) {
    squareBlock(1, block, size, size);
  } else {
    splitInTwo(block, size);
    squareBlock(2, block, size / 2, size);
    squareBlock(3, block + size / 2, size / 2, size);
    joinTwo(block, size);
  }
}

/** `size` is in bytes, and `im` leads from a real part to its imaginary one. */
function squareBlock(node: u32, block: u32, size: u32, im: u32): void {
  if (size === GROUP) {
    squareGroups(node, block, size, im);
    return;
  }
  const step = size / 4;
  splitInFour(node, block, step, im);
  if (step === GROUP) squareGroups(4 * node, block, size, im);
  else for (let part: u32 = 0; part < 4; part++) squareBlock(4 * node + part, block + part * step, step, im);
  if (size >= POLL_FROM_SIZE) poll();
  joinFour(node, block, step, im);
}

/** The last nodes, side by side. Each step is done for all of them, so that the next need not wait for its results. */
function squareGroups(firstNode: u32, block: u32, size: u32, im: u32): void {
  const end = block + size;
  for (let at = block, node = firstNode; at < end; at += GROUP) inline.always(splitInFour(node++, at, VECTOR, im));
  squarePoints(block, end, im);
  for (let at = block, node = firstNode; at < end; at += GROUP) inline.always(joinFour(node++, at, VECTOR, im));
}

function splitInFour(node: u32, block: u32, step: u32, im: u32): void {
  const roots = twiddles + (node - 1) * TWIDDLES_OF_NODE;
  const cos1 = v128.load64_splat(roots);
  const sin1 = v128.load64_splat(roots, 8);
  const cos2 = v128.load64_splat(roots, 16);
  const sin2 = v128.load64_splat(roots, 24);
  const cos3 = v128.load64_splat(roots, 32);
  const sin3 = v128.load64_splat(roots, 40);
  const next = stride;
  for (let plane = block, end = block + limbs * next; plane < end; plane += next) {
    let a = plane;
    do {
      const b = a + step;
      const c = b + step;
      const d = c + step;
      const bRe = difference(v128.load(b), cos1, v128.load(b + im), sin1);
      const bIm = sum(v128.load(b), sin1, v128.load(b + im), cos1);
      const dRe = difference(v128.load(d), cos3, v128.load(d + im), sin3);
      const dIm = sum(v128.load(d), sin3, v128.load(d + im), cos3);
      const oddSumRe = f64x2.add(bRe, dRe);
      const oddSumIm = f64x2.add(bIm, dIm);
      const oddGapRe = f64x2.sub(bRe, dRe);
      const oddGapIm = f64x2.sub(bIm, dIm);
      const cRe = difference(v128.load(c), cos2, v128.load(c + im), sin2);
      const cIm = sum(v128.load(c), sin2, v128.load(c + im), cos2);
      const evenSumRe = f64x2.add(v128.load(a), cRe);
      const evenSumIm = f64x2.add(v128.load(a + im), cIm);
      const evenGapRe = f64x2.sub(v128.load(a), cRe);
      const evenGapIm = f64x2.sub(v128.load(a + im), cIm);
      storeComplex(a, im, f64x2.add(evenSumRe, oddSumRe), f64x2.add(evenSumIm, oddSumIm));
      storeComplex(b, im, f64x2.sub(evenSumRe, oddSumRe), f64x2.sub(evenSumIm, oddSumIm));
      storeComplex(c, im, f64x2.sub(evenGapRe, oddGapIm), f64x2.add(evenGapIm, oddGapRe));
      storeComplex(d, im, f64x2.add(evenGapRe, oddGapIm), f64x2.sub(evenGapIm, oddGapRe));
      a += VECTOR;
    } while (step > VECTOR && a < plane + step);
  }
}

function joinFour(node: u32, block: u32, step: u32, im: u32): void {
  const roots = twiddles + (node - 1) * TWIDDLES_OF_NODE;
  const cos1 = v128.load64_splat(roots);
  const sin1 = v128.load64_splat(roots, 8);
  const cos2 = v128.load64_splat(roots, 16);
  const sin2 = v128.load64_splat(roots, 24);
  const cos3 = v128.load64_splat(roots, 32);
  const sin3 = v128.load64_splat(roots, 40);
  const next = stride;
  for (let plane = block, end = block + (2 * limbs - 1) * next; plane < end; plane += next) {
    let a = plane;
    do {
      const b = a + step;
      const c = b + step;
      const d = c + step;
      const evenSumRe = f64x2.add(v128.load(a), v128.load(b));
      const evenSumIm = f64x2.add(v128.load(a + im), v128.load(b + im));
      const oddSumRe = f64x2.sub(v128.load(a), v128.load(b));
      const oddSumIm = f64x2.sub(v128.load(a + im), v128.load(b + im));
      const evenGapRe = f64x2.add(v128.load(c), v128.load(d));
      const evenGapIm = f64x2.add(v128.load(c + im), v128.load(d + im));
      const oddGapRe = f64x2.sub(v128.load(c + im), v128.load(d + im));
      const oddGapIm = f64x2.sub(v128.load(d), v128.load(c));
      storeComplex(a, im, f64x2.add(evenSumRe, evenGapRe), f64x2.add(evenSumIm, evenGapIm));
      storeTurnedBack(c, im, f64x2.sub(evenSumRe, evenGapRe), f64x2.sub(evenSumIm, evenGapIm), cos2, sin2);
      storeTurnedBack(b, im, f64x2.add(oddSumRe, oddGapRe), f64x2.add(oddSumIm, oddGapIm), cos1, sin1);
      storeTurnedBack(d, im, f64x2.sub(oddSumRe, oddGapRe), f64x2.sub(oddSumIm, oddGapIm), cos3, sin3);
      a += VECTOR;
    } while (step > VECTOR && a < plane + step);
  }
}

/** For node 1 alone, where both parts of t² are √½. */
function splitInTwo(block: u32, im: u32): void {
  const diagonal = v128.load64_splat(twiddles, 16);
  const step = im / 2;
  for (let plane = block, end = block + limbs * stride; plane < end; plane += stride) {
    for (let a = plane; a < plane + step; a += VECTOR) {
      const b = a + step;
      const aRe = v128.load(a);
      const aIm = v128.load(a + im);
      const re = v128.load(b);
      const imag = v128.load(b + im);
      const bRe = difference(re, diagonal, imag, diagonal);
      const bIm = sum(re, diagonal, imag, diagonal);
      storeComplex(a, im, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
      storeComplex(b, im, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm));
    }
  }
}

function joinTwo(block: u32, im: u32): void {
  const diagonal = v128.load64_splat(twiddles, 16);
  const step = im / 2;
  for (let plane = block, end = block + (2 * limbs - 1) * stride; plane < end; plane += stride) {
    for (let a = plane; a < plane + step; a += VECTOR) {
      const b = a + step;
      const aRe = v128.load(a);
      const aIm = v128.load(a + im);
      const bRe = v128.load(b);
      const bIm = v128.load(b + im);
      storeComplex(a, im, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
      storeTurnedBack(b, im, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm), diagonal, diagonal);
    }
  }
}

function storeTurnedBack(at: u32, im: u32, re: v128, imag: v128, cos: v128, sin: v128): void {
  storeComplex(at, im, sum(re, cos, imag, sin), difference(imag, cos, re, sin));
}

function storeComplex(at: u32, im: u32, re: v128, imag: v128): void {
  v128.store(at, re);
  v128.store(at + im, imag);
}

/** ab + cd */
function sum(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** ab − cd */
function difference(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}
