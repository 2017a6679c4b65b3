// AssemblyScript, which `npm run build` compiles to kernel.wasm. A v128 holds two doubles, one for each of two
// polynomials that never mix. ../transform-plan.ts proves that every result here is exact.
import { squarePlanes } from "./product";
import { multiplyByBinomial, reduceProduct } from "./reduce";
import { clearTerms, GROUP, limbs, longest, planes, r, stride, VECTOR } from "./state";

export { leastDivisor, primesTried } from "./divisors";
export { configure } from "./state";
export { multiplyByBinomial };

/** Squares the polynomial, which has this many terms, modulo x^r − 1 and n. */
export function square(terms: u32): void {
  const length = min(longest, max<u32>(GROUP / VECTOR, 1 << (32 - clz(terms - 1))));
  squarePlanes(terms, length);
  reduceProduct(2 * terms - 1, length);
}

/** Makes the polynomial 1, which has one term. */
export function beginPower(): void {
  clearTerms(0, 1, limbs);
  v128.store(planes, f64x2.splat(1));
}

/** Goes on with a power of x + a for `count` more bits of the exponent, the highest first. Gives the count of terms. */
export function raise(termsBefore: u32, bits: u32, count: u32, firstConstant: f64, secondConstant: f64): u32 {
  // The first powers are short, and so are their transforms.
  let terms = termsBefore;
  for (let bit: u32 = 1 << (count - 1); bit > 0; bit >>= 1) {
    square(terms);
    terms = min(r, 2 * terms - 1);
    if (bits & bit) {
      multiplyByBinomial(terms, firstConstant, secondConstant);
      terms = min(r, terms + 1);
    }
  }
  return terms;
}

/** The least degree from this one on at which a lane has a limb that is not zero, or else `terms`. */
export function nextNonzero(lane: u32, from: u32, terms: u32): u32 {
  for (let degree = from; degree < terms; degree++) {
    const lowest = planes + degree * VECTOR + lane * (VECTOR / 2);
    for (let at = lowest; at < lowest + limbs * stride; at += stride) if (load<f64>(at) !== 0) return degree;
  }
  return terms;
}
