// Integer arithmetic modulo n, in doubles. A reduced coefficient is about n/2 at most in size, and of either sign.
// So are its limbs, at most radix/2, but for the top one, which takes what is left.
//
// The last group may reach past the last term. What it leaves there is never read as a term.
import { poll } from "./host";
import {
  clearTerms,
  GROUP,
  limbs,
  modulus,
  perRadix,
  planes,
  r,
  radix,
  residues,
  scratch,
  stride,
  VECTOR,
} from "./state";

const GROUP_TERMS: u32 = GROUP / VECTOR;
const TERMS_PER_POLL: u32 = 1024;

/** Turns the product, of this many terms and from a transform of this length, into the reduced polynomial. */
export function reduceProduct(terms: u32, length: u32): void {
  // A group with nothing to wrap onto it takes these zeros.
  clearTerms(2 * length, 2 * length + GROUP_TERMS, 2 * limbs - 1);
  for (let degree: u32 = 0; degree < min(terms, r); degree += GROUP_TERMS) {
    const group = planes + degree * VECTOR;
    wrapAround(group, min(r, 2 * length - degree) * VECTOR);
    foldHighLimbs(group);
    if ((degree + GROUP_TERMS) % TERMS_PER_POLL === 0) poll();
  }
  normalize(min(terms, r));
}

/** Multiplies the polynomial, which has this many terms, by x + a. Each lane has its own a. */
export function multiplyByBinomial(terms: u32, firstConstant: f64, secondConstant: f64): void {
  const constant = f64x2(firstConstant, secondConstant);
  const count = min(terms + 1, r);
  clearTerms(terms, count, limbs);
  for (let plane = planes; plane < planes + limbs * stride; plane += stride) {
    const end = plane + count * VECTOR;
    let below = v128.load(end - VECTOR);
    for (let at = plane; at < end; at += VECTOR) {
      const value = v128.load(at);
      v128.store(at, addProduct(below, value, constant));
      below = value;
    }
  }
  normalize(count);
}

/** Adds the terms that lie `wrap` further on. The low limbs stay, and the high ones, shortened by one carry, go to scratch. */
function wrapAround(group: u32, wrap: u32): void {
  const up = radix;
  const down = perRadix;
  const next = stride;
  const top = group + (limbs - 1) * next;
  for (let at = group; at < top; at += next) {
    v128.store(at, f64x2.add(v128.load(at), v128.load(at + wrap)));
    v128.store(at, f64x2.add(v128.load(at, 16), v128.load(at + wrap, 16)), 16);
    v128.store(at, f64x2.add(v128.load(at, 32), v128.load(at + wrap, 32)), 32);
    v128.store(at, f64x2.add(v128.load(at, 48), v128.load(at + wrap, 48)), 48);
  }
  let carry0 = f64x2.splat(0);
  let carry1 = carry0;
  let carry2 = carry0;
  let carry3 = carry0;
  let high = scratch;
  for (let at = top, to = top, end = top + (top - group); at <= end; at += next, to = high, high += GROUP) {
    const value0 = f64x2.add(v128.load(at, 0), v128.load(at + wrap, 0));
    const excess0 = f64x2.nearest(f64x2.mul(value0, down));
    v128.store(to, f64x2.add(subtractProduct(value0, excess0, up), carry0), 0);
    carry0 = excess0;
    const value1 = f64x2.add(v128.load(at, 16), v128.load(at + wrap, 16));
    const excess1 = f64x2.nearest(f64x2.mul(value1, down));
    v128.store(to, f64x2.add(subtractProduct(value1, excess1, up), carry1), 16);
    carry1 = excess1;
    const value2 = f64x2.add(v128.load(at, 32), v128.load(at + wrap, 32));
    const excess2 = f64x2.nearest(f64x2.mul(value2, down));
    v128.store(to, f64x2.add(subtractProduct(value2, excess2, up), carry2), 32);
    carry2 = excess2;
    const value3 = f64x2.add(v128.load(at, 48), v128.load(at + wrap, 48));
    const excess3 = f64x2.nearest(f64x2.mul(value3, down));
    v128.store(to, f64x2.add(subtractProduct(value3, excess3, up), carry3), 48);
    carry3 = excess3;
  }
  storeGroup(high - GROUP, carry0, carry1, carry2, carry3);
}

/** Adds each high limb times the residue of its power of the radix. */
function foldHighLimbs(group: u32): void {
  const next = stride;
  const highs = scratch;
  const highsEnd = highs + limbs * GROUP;
  let residue = residues;
  for (let at = group, end = group + limbs * next; at < end; at += next) {
    let value0 = v128.load(at, 0);
    let value1 = v128.load(at, 16);
    let value2 = v128.load(at, 32);
    let value3 = v128.load(at, 48);
    for (let high = highs; high < highsEnd; high += GROUP, residue += VECTOR) {
      const factor = v128.load(residue);
      value0 = addProduct(value0, v128.load(high, 0), factor);
      value1 = addProduct(value1, v128.load(high, 16), factor);
      value2 = addProduct(value2, v128.load(high, 32), factor);
      value3 = addProduct(value3, v128.load(high, 48), factor);
    }
    storeGroup(at, value0, value1, value2, value3);
  }
}

/** Takes the nearest multiple of n from each of these terms, and carries. */
function normalize(terms: u32): void {
  const up = radix;
  const down = perRadix;
  const zero = f64x2.splat(0);
  const next = stride;
  for (let group = planes, end = planes + terms * VECTOR; group < end; group += GROUP) {
    const top = group + (limbs - 1) * next;
    let quotient0 = zero;
    let quotient1 = zero;
    let quotient2 = zero;
    let quotient3 = zero;
    for (let at = group, n = modulus; at <= top; at += next, n += 2 * VECTOR) {
      const weight = v128.load(n, VECTOR);
      quotient0 = addProduct(quotient0, v128.load(at, 0), weight);
      quotient1 = addProduct(quotient1, v128.load(at, 16), weight);
      quotient2 = addProduct(quotient2, v128.load(at, 32), weight);
      quotient3 = addProduct(quotient3, v128.load(at, 48), weight);
    }
    quotient0 = f64x2.nearest(quotient0);
    quotient1 = f64x2.nearest(quotient1);
    quotient2 = f64x2.nearest(quotient2);
    quotient3 = f64x2.nearest(quotient3);
    let carry0 = zero;
    let carry1 = zero;
    let carry2 = zero;
    let carry3 = zero;
    for (let at = group, n = modulus; ; at += next, n += 2 * VECTOR) {
      const limb = v128.load(n);
      const value0 = f64x2.add(subtractProduct(v128.load(at, 0), quotient0, limb), carry0);
      const value1 = f64x2.add(subtractProduct(v128.load(at, 16), quotient1, limb), carry1);
      const value2 = f64x2.add(subtractProduct(v128.load(at, 32), quotient2, limb), carry2);
      const value3 = f64x2.add(subtractProduct(v128.load(at, 48), quotient3, limb), carry3);
      if (at === top) {
        storeGroup(at, value0, value1, value2, value3);
        break;
      }
      carry0 = f64x2.nearest(f64x2.mul(value0, down));
      v128.store(at, subtractProduct(value0, carry0, up), 0);
      carry1 = f64x2.nearest(f64x2.mul(value1, down));
      v128.store(at, subtractProduct(value1, carry1, up), 16);
      carry2 = f64x2.nearest(f64x2.mul(value2, down));
      v128.store(at, subtractProduct(value2, carry2, up), 32);
      carry3 = f64x2.nearest(f64x2.mul(value3, down));
      v128.store(at, subtractProduct(value3, carry3, up), 48);
    }
  }
}

function storeGroup(at: u32, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(at, first);
  v128.store(at, second, 16);
  v128.store(at, third, 32);
  v128.store(at, fourth, 48);
}

function addProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

function subtractProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}
