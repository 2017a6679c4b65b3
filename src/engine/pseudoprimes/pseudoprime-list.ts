import { mod } from "../arithmetic/bits.js";
import { jacobi } from "../arithmetic/modular.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import type { RoundMethod } from "../primality/test-primality.js";
import type { Run } from "../run.js";

export const MAX_PSEUDOPRIME_BOUND = 1e7;

const [PRIME, CANDIDATE, STRUCK] = [0, 1, 2];
const CANDIDATES_PER_CLOCK_CHECK = 1024;

/** The strongest test that n passes to a base. Passing one means passing the weaker ones to that base too. */
export const STRENGTH = { none: 0, fermat: 1, ss: 2, mr: 3 } as const satisfies Record<RoundMethod | "none", number>;

export type Strength = (typeof STRENGTH)[keyof typeof STRENGTH];

// The square of a residue, and the multiple of n next to it, must be exact in a double.
const MAX_MODULUS = 2 ** 26;

/** The odd composites below a bound that pass a test to a base, ascending. */
export function* pseudoprimesBelow(bound: number, test: RoundMethod, base: bigint, run: Run): Generator<number, void> {
  if (bound > MAX_PSEUDOPRIME_BOUND) throw new RangeError(`the bound may be at most ${MAX_PSEUDOPRIME_BOUND}`);
  const states = sieveByOrders(bound, base, run);
  let tested = 0;
  for (let n = 9; n < bound; n += 2) {
    if (states[n >> 1] !== CANDIDATE) continue;
    if (++tested % CANDIDATES_PER_CLOCK_CHECK === 0) run.checkTime();
    if (strengthOf(n, Number(mod(base, BigInt(n)))) >= STRENGTH[test]) yield n;
  }
}

/** A multiple k·p can pass only if the base's order modulo p divides k − 1. The odd number n is at index ⌊n/2⌋. */
function sieveByOrders(bound: number, base: bigint, run: Run): Uint8Array {
  const size = Math.max(0, bound);
  const states = new Uint8Array(size >> 1).fill(PRIME);
  for (const p of primesUpTo(Math.floor(Math.sqrt(size))).slice(1)) {
    run.checkTime();
    const order = orderModulo(Number(mod(base, BigInt(p))), p);
    for (let k = 3; k * p < size; k += 2) {
      const index = (k * p) >> 1;
      if (states[index] !== STRUCK) states[index] = order > 0 && (k - 1) % order === 0 ? CANDIDATE : STRUCK;
    }
  }
  return states;
}

/** 0 when p divides the base. */
function orderModulo(base: number, p: number): number {
  if (base === 0) return 0;
  let order = 1;
  for (let power = base; power !== 1; power = (power * base) % p) order++;
  return order;
}

/** All three tests at once, in doubles, for work on millions of pairs. An even n can pass only Fermat's. */
export function strengthOf(n: number, base: number): Strength {
  if (n > MAX_MODULUS) throw new RangeError(`strengthOf needs n up to ${MAX_MODULUS}, got ${n}`);
  if (n % 2 === 0) return smallPower(base, n - 1, n) === 1 ? STRENGTH.fermat : STRENGTH.none;
  const s = 31 - Math.clz32((n - 1) & (1 - n));
  let value = smallPower(base, (n - 1) >> s, n);
  if (value === 1 || value === n - 1) return STRENGTH.mr;
  for (let j = 1; j < s; j++) {
    value = multiply(value, value, n);
    if (value === n - 1) return STRENGTH.mr;
  }
  // Here value = base^((n−1)/2), and it is not −1.
  if (multiply(value, value, n) !== 1) return STRENGTH.none;
  return value === 1 && jacobi(BigInt(base), BigInt(n)) === 1 ? STRENGTH.ss : STRENGTH.fermat;
}

function smallPower(base: number, exponent: number, n: number): number {
  let result = 1;
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    result = multiply(result, result, n);
    if ((exponent >> bit) & 1) result = multiply(result, base, n);
  }
  return result;
}

/** `%` on doubles is a library call, and several times slower than this. */
function multiply(a: number, b: number, n: number): number {
  return a * b - Math.floor((a * b) / n) * n;
}
