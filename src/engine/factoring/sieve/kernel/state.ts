import { take } from "./memory";

// The sieve itself lies at address 0, a byte for each x. "Medium" primes are shorter than it, and fit 16 bits.
export let length: u32 = 0;
/** Counts of the base's odd primes, each a multiple of 8: those too small to sieve with, up to the large, and all. */
export let smallCount: u32 = 0;
export let mediumCount: u32 = 0;
export let primeCount: u32 = 0;
/** How many primes make up A. */
export let factorCount: u32 = 0;

/** For each prime p, in 32 bits: p, a square root of D, and the two places in the sieve where p first divides. */
export let primes: u32 = 0;
export let squareRoots: u32 = 0;
export let firstRoots: u32 = 0;
export let secondRoots: u32 = 0;
/** For each prime: log₂ p in a byte, and 1/p modulo 2⁶⁴. */
export let logs: u32 = 0;
export let inverses: u32 = 0;
/** For each 8 medium primes, a group of vectors at the offsets below. */
export let groups: u32 = 0;
export const PRIME: u32 = 0;
export const FIRST_ROOT: u32 = 16;
export const SECOND_ROOT: u32 = 32;
/** p divides a 16-bit d just when d · INVERSE ≤ LIMIT, modulo 2¹⁶. */
export const INVERSE: u32 = 48;
export const LIMIT: u32 = 64;
export const GROUP: u32 = 80;

/** What the roots lose when a term of B changes sign. A row of zeros, then two rows for each term. */
export let shifts: u32 = 0;
/** For each prime q of A, a record with the offsets below. */
export let factors: u32 = 0;
export const INDEX: u32 = 0;
/** The term of B is γ · A/q. It is given as γ, then as a double, and modulo 2⁶⁴. */
export const GAMMA: u32 = 8;
export const TERM: u32 = 16;
export const TERM_LOW: u32 = 24;
export const PREFIX: u32 = 32;
export const FACTOR: u32 = 48;

/** Where large primes hit the sieve: the place in the low 16 bits, and the prime's number among them in the high. */
export let hits: u32 = 0;
/** For each 4-bit mask, the shuffle that packs those lanes to the front. */
export let packings: u32 = 0;
export let output: u32 = 0;
export let outputEnd: u32 = 0;

const OUTPUT_BYTES: u32 = 1 << 18;

/** Returns the bytes of memory that it takes. */
export function layOut(sieveLength: u32, small: u32, medium: u32, all: u32, factorsOfA: u32): u32 {
  length = sieveLength;
  smallCount = small;
  mediumCount = medium;
  primeCount = all;
  factorCount = factorsOfA;
  // A prime's last step may land past the end, by less than the length.
  take(2 * length);
  primes = take(4 * all);
  squareRoots = take(4 * all);
  firstRoots = take(4 * all);
  secondRoots = take(4 * all);
  logs = take(all);
  inverses = take(8 * all);
  groups = take((medium / 8) * GROUP);
  shifts = take((2 * factorsOfA + 1) * 4 * all);
  factors = take(factorsOfA * FACTOR);
  hits = take(8 * all + 64);
  packings = take(256);
  output = take(OUTPUT_BYTES);
  outputEnd = take(0);
  return outputEnd;
}

export function setPrime(index: u32, p: u32, squareRoot: u32, log: u32): void {
  store<u32>(primes + 4 * index, p);
  store<u32>(squareRoots + 4 * index, squareRoot);
  store<u8>(logs + index, log);
  // Newton's method doubles the right bits, of which p itself has three.
  let inverse = <u64>p;
  for (let step = 0; step < 5; step++) inverse *= 2 - <u64>p * inverse;
  store<u64>(inverses + 8 * index, inverse);
  if (index >= mediumCount) return;
  store<u16>(laneOf(index), p, PRIME);
  store<u16>(laneOf(index), <u16>inverse, INVERSE);
  store<u16>(laneOf(index), 0xffff / p, LIMIT);
}

export function laneOf(index: u32): u32 {
  return groups + (index >> 3) * GROUP + 2 * (index & 7);
}

/** In a row, a medium prime's shift has 16 bits and a large one's 32, each at its index. */
export function shiftRow(row: u32): u32 {
  return shifts + row * 4 * primeCount;
}
