import type { Run } from "../run.js";
import { bitLength, log2 } from "./bits.js";
import { modPow } from "./modular.js";
import { isSmallPrime, primesUpTo } from "./sieve.js";

export interface PerfectPower {
  readonly root: bigint;
  readonly exponent: number;
}

// Each modulus lets a non-power through with a chance of about 1/k.
const RESIDUE_FILTERS = 3;
// Together these let through fewer than one non-square in a hundred.
const SQUARES = [64, 63, 65, 11].map(squareTable);
const SQUARE_MODULUS = BigInt(SQUARES.reduce((product, { length }) => product * length, 1));

/** ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1, by Newton's method. */
export function integerRoot(n: bigint, k: number): bigint {
  if (n < 0n || !Number.isInteger(k) || k < 1)
    throw new RangeError(`integerRoot needs n ≥ 0 and k ≥ 1, got ${n}, ${k}`);
  if (n < 2n || k === 1) return n;
  if (k >= bitLength(n)) return 1n;
  const degree = BigInt(k);
  const improve = (x: bigint): bigint => ((degree - 1n) * x + n / x ** (degree - 1n)) / degree;
  // After one step any guess is at least the root, and from there the steps fall until they reach it.
  let root = improve(guessRoot(n, k));
  for (let next = improve(root); next < root; next = improve(root)) root = next;
  return root;
}

export function exactSquareRoot(n: bigint): bigint | undefined {
  const residue = Number(n % SQUARE_MODULUS);
  if (n > 0n && !SQUARES.every((isSquare) => isSquare[residue % isSquare.length])) return undefined;
  const root = integerRoot(n, 2);
  return root * root === n ? root : undefined;
}

/** 1 at each residue that is a square, and 0 at the others. */
export function squareTable(modulus: number): Uint8Array {
  const table = new Uint8Array(modulus);
  for (let root = 0; 2 * root <= modulus; root++) table[(root * root) % modulus] = 1;
  return table;
}

/** n = root^exponent with the greatest exponent above 1, if there is one. For n ≥ 2. */
export function perfectPower(n: bigint, run?: Run): PerfectPower | undefined {
  for (const k of primesUpTo(bitLength(n) - 1)) {
    run?.checkTime();
    if (!mayBePower(n, k)) continue;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) !== n) continue;
    const deeper = perfectPower(root, run);
    return deeper ? { root: deeper.root, exponent: deeper.exponent * k } : { root, exponent: k };
  }
  return undefined;
}

/** Just above the root: Newton's method crawls when k is large and the guess is poor. */
function guessRoot(n: bigint, k: number): bigint {
  const rootBits = log2(n) / k;
  const shift = Math.max(0, Math.floor(rootBits) - 48);
  return BigInt(Math.ceil(2 ** (rootBits - shift) * (1 + 1e-9))) << BigInt(shift);
}

/** Modulo a prime q ≡ 1 (mod k), a k-th power raised to (q − 1)/k is 0 or 1. That is far cheaper than a root. */
function mayBePower(n: bigint, k: number): boolean {
  for (let q = 2 * k + 1, filters = 0; filters < RESIDUE_FILTERS; q += 2 * k) {
    if (!isSmallPrime(q)) continue;
    if (modPow(n, BigInt((q - 1) / k), BigInt(q)) > 1n) return false;
    filters++;
  }
  return true;
}
