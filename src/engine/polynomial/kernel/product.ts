// The square of the polynomial over the integers, from its squares modulo one or three polynomials x^N + 1.
import { clearTerms, limbs, longScale, middleScale, oneHalf, planes, shortScale, stride, VECTOR } from "./state";
import { squareModulo } from "./transform";

// A global, for the reason in state.ts.
let scale = f64x2(0, 0);

/** Leaves the whole square of this many terms in the planes. `length` is a power of 2, or seven times one. */
export function squarePlanes(terms: u32, length: u32): void {
  if (length % 7 === 0) {
    const seventh = length / 7;
    clearTerms(terms, 8 * seventh, limbs);
    takeRemainders(2 * seventh * VECTOR);
    squareModulo(planes, 4 * seventh);
    squareModulo(planes + 8 * seventh * VECTOR, 2 * seventh);
    squareModulo(planes + 12 * seventh * VECTOR, seventh);
    joinRemainders(2 * seventh * VECTOR);
  } else {
    clearTerms(terms, 2 * length, limbs);
    squareModulo(planes, length);
    scale = f64x2.splat(2 / f64(length));
    round(2 * length * VECTOR);
  }
}

/** With y a power of x, and `step` the room below it: after a + by + cy² + dy³, puts it modulo y² + 1 and y + 1. */
function takeRemainders(step: u32): void {
  const next = stride;
  for (let plane = planes, end = planes + limbs * next; plane < end; plane += next) {
    for (let at = plane; at < plane + step; at += VECTOR) {
      const a = v128.load(at);
      const b = v128.load(at + step);
      const c = v128.load(at + 2 * step);
      const d = v128.load(at + 3 * step);
      v128.store(at + 4 * step, f64x2.sub(a, c));
      v128.store(at + 5 * step, f64x2.sub(b, d));
      v128.store(at + 6 * step, f64x2.sub(f64x2.add(a, c), f64x2.add(b, d)));
    }
  }
}

/**
 * Rounds the remainders a + by + cy² + dy³, e + fy and g, modulo y⁴ + 1, y² + 1 and y + 1. By the Chinese remainder
 * theorem the square is the first of them plus (y⁴ + 1)(u + vy + (y² + 1)w), for the integers u, v and w below.
 */
function joinRemainders(step: u32): void {
  const long = longScale;
  const middle = middleScale;
  const short = shortScale;
  const half = oneHalf;
  const next = stride;
  for (let plane = planes, end = planes + (2 * limbs - 1) * next; plane < end; plane += next) {
    for (let at = plane; at < plane + step; at += VECTOR) {
      const a = rounded(at, long);
      const b = rounded(at + step, long);
      const c = rounded(at + 2 * step, long);
      const d = rounded(at + 3 * step, long);
      const e = rounded(at + 4 * step, middle);
      const f = rounded(at + 5 * step, middle);
      const g = rounded(at + 6 * step, short);
      const u = f64x2.mul(f64x2.add(f64x2.sub(e, a), c), half);
      const v = f64x2.mul(f64x2.add(f64x2.sub(f, b), d), half);
      const w = f64x2.mul(f64x2.add(f64x2.mul(f64x2.add(f64x2.sub(g, e), f), half), f64x2.sub(d, c)), half);
      const lowest = f64x2.add(u, w);
      v128.store(at, f64x2.add(a, lowest));
      v128.store(at + step, f64x2.add(b, v));
      v128.store(at + 2 * step, f64x2.add(c, w));
      v128.store(at + 3 * step, d);
      v128.store(at + 4 * step, lowest);
      v128.store(at + 5 * step, v);
      v128.store(at + 6 * step, w);
    }
  }
}

function round(size: u32): void {
  const factor = scale;
  const next = stride;
  for (let plane = planes, end = planes + (2 * limbs - 1) * next; plane < end; plane += next) {
    for (let at = plane; at < plane + size; at += VECTOR) v128.store(at, rounded(at, factor));
  }
}

function rounded(at: u32, factor: v128): v128 {
  return f64x2.nearest(f64x2.mul(v128.load(at), factor));
}
