// AssemblyScript, which `npm run build` compiles to kernel.wasm. A v128 holds two doubles, one for each of two
// polynomials that never mix. ../transform-plan.ts proves that every result here is exact.
import { reduceProduct } from "./reduce";
import { clearTerms, polynomial, product } from "./state";
import { squareBlock } from "./transform";

export { multiplyByBinomial } from "./reduce";
export { configure } from "./state";

/** Squares the polynomial, which has this many terms, modulo x^r − 1 and n. */
export function square(terms: u32): void {
  const length: u32 = 1 << (32 - clz(terms - 1));
  clearTerms(terms, length);
  squareBlock(0, length, polynomial, product);
  reduceProduct(2 * terms - 1, length);
}
