import { gcd as euclidGcd, jacobi as jacobiSymbol, modPow as windowedPower } from "./engine/arithmetic/modular.js";
import * as totient from "./engine/factoring/factorize.js";
import * as primality from "./engine/primality/test-primality.js";

export { integerRoot } from "./engine/arithmetic/roots.js";
export type { Step, Verdict } from "./engine/primality/steps.js";
export type { Method, PrimalityOptions, PrimalityResult } from "./engine/primality/test-primality.js";
export { METHODS } from "./engine/primality/test-primality.js";

// These wrappers keep the engine's own parameter, its clock, out of the public signatures.

/**
 * Runs one primality test and returns its verdict and steps. It blocks until it is done or `limitSeconds` have
 * passed, and then the verdict is `unfinished`. A bad option throws a `RangeError`.
 */
export function testPrimality(n: bigint, options: primality.PrimalityOptions = {}): primality.PrimalityResult {
  if (typeof n !== "bigint") throw new TypeError(`testPrimality needs a bigint such as 561n, got a ${typeof n}`);
  return primality.testPrimality(n, options);
}

/** base^exponent modulo a positive modulus, in 0…modulus−1. The exponent is not negative, and 0⁰ is 1. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  return windowedPower(base, exponent, modulus);
}

/** Never negative; gcd(0, 0) is 0. */
export function gcd(a: bigint, b: bigint): bigint {
  return euclidGcd(a, b);
}

/** The Jacobi symbol (a/n), for an odd positive n. */
export function jacobi(a: bigint, n: bigint): -1 | 0 | 1 {
  return jacobiSymbol(a, n);
}

/** Euler's φ of n ≥ 1. It factors n, however long that takes. */
export function eulerPhi(n: bigint): bigint {
  return totient.eulerPhi(n);
}

/** The least k ≥ 1 with a^k ≡ 1 (mod n), for a coprime to n. It factors n and φ(n), however long that takes. */
export function multiplicativeOrder(a: bigint, n: bigint): bigint {
  return totient.multiplicativeOrder(a, n);
}
