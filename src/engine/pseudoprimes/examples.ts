import { bitLength, mod } from "../arithmetic/bits.js";
import { gcd, modPow } from "../arithmetic/modular.js";
import { integerRoot } from "../arithmetic/roots.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import { factorize } from "../factoring/factorize.js";
import { ROUND_TESTS } from "../primality/rounds.js";
import type { RoundMethod } from "../primality/test-primality.js";
import { OutOfTime, type Run } from "../run.js";
import { MAX_PSEUDOPRIME_BOUND, pseudoprimesBelow, STRENGTH } from "./pseudoprime-list.js";

/** An odd composite, coprime to the bases, that passes `fools` to all of them and fails `caught` to at least one. */
export interface ExampleRequest {
  /** Default: the smallest that can be found. */
  readonly digits?: number;
  readonly fools?: RoundMethod;
  readonly caught?: RoundMethod;
  readonly bases: readonly bigint[];
}

export interface Examples {
  /** Ascending. */
  readonly found: readonly Composite[];
  /** `searched`: none was passed over, so these are the smallest, and a short list is the whole. */
  readonly method: "impossible" | "searched" | "constructed";
  /** Time ran out before as many were found as were wanted. */
  readonly isCutShort?: boolean;
}

const SEARCHED_DIGITS = Math.log10(MAX_PSEUDOPRIME_BOUND);
// When no size is named and the search finds nothing. It gives the construction ample numbers to try.
const FALLBACK_DIGITS = 18;

/** The factors multiply to n, which proves it composite. They need not be prime. */
export interface Composite {
  readonly n: bigint;
  readonly factors: readonly bigint[];
}

const WINDOW = 1 << 15;
// About one pair of primes in k will do, so 2 gets most turns. A base such as 16 or 256 needs the powers of two.
const MULTIPLIERS = [2, 2, 2, 3, 2, 4, 2, 6, 2, 8, 2, 16, 2, 32, 2, 64];
const MAX_MULTIPLIER = 200;

/** Up to `count` numbers as requested, each checked by the tests themselves. Throws `OutOfTime` only if it has none. */
export function findExamples(request: ExampleRequest, count: number, run: Run): Examples {
  const { digits, fools, caught, bases } = request;
  if (fools && caught && STRENGTH[caught] <= STRENGTH[fools]) return { found: [], method: "impossible" };
  const isSearchable = digits === undefined || digits <= SEARCHED_DIGITS;
  if (isSearchable) {
    const searched = collect(search(request, run), "searched");
    if (searched.found.length > 0 || digits !== undefined) return searched;
  }
  const size = digits ?? FALLBACK_DIGITS;
  return collect(fools ? constructPseudoprimes(size, bases[0] as bigint, run) : products(size, run), "constructed");

  function collect(candidates: Iterable<Composite>, method: Examples["method"]): Examples {
    const found = new Map<bigint, Composite>();
    let isCutShort = false;
    try {
      for (const candidate of candidates) {
        run.checkTime();
        if (meetsRequest(candidate.n, request, run)) found.set(candidate.n, candidate);
        if (found.size === count) break;
      }
    } catch (error) {
      if (!(error instanceof OutOfTime) || found.size === 0) throw error;
      isCutShort = true;
    }
    return { found: [...found.values()].sort((a, b) => Number(a.n - b.n)), method, isCutShort };
  }
}

function meetsRequest(n: bigint, { fools, caught, bases }: ExampleRequest, run: Run): boolean {
  const passes = (test: RoundMethod): boolean =>
    bases.every((base) => ROUND_TESTS[test].round(n, mod(base, n), run).passed);
  if (bases.some((base) => gcd(base, n, run) !== 1n)) return false;
  return (!fools || passes(fools)) && !(caught && passes(caught));
}

/** Every odd composite that could do, in ascending order. */
function* search({ digits, fools, bases }: ExampleRequest, run: Run): Generator<Composite, void> {
  // A digit at a time, since small examples are the common case.
  for (let size = digits ?? 1; size <= (digits ?? SEARCHED_DIGITS); size++) {
    const [low, bound] = [10 ** (size - 1), 10 ** size];
    for (const value of fools ? pseudoprimesBelow(bound, fools, bases[0] as bigint, run) : oddNumbers(low, bound)) {
      if (value < low) continue;
      const n = BigInt(value);
      const { factors } = factorize(n);
      if (factors.length > 1) yield { n, factors };
    }
  }
}

function* oddNumbers(low: number, bound: number): Generator<number, void> {
  for (let n = low | 1; n < bound; n += 2) yield n;
}

/** Products of two random odd numbers. Nearly all of them fail every test. */
function* products(digits: number, run: Run): Generator<Composite, void> {
  const low = 10n ** BigInt(digits - 1);
  const half = 10n ** BigInt(Math.floor(digits / 2) - 1);
  for (;;) {
    const p = run.random.between(half, 3n * half) | 1n;
    const q = run.random.between(low / p + 1n, (9n * low) / p) | 1n;
    yield { n: p * q, factors: [p, q] };
  }
}

/**
 * Fermat pseudoprimes to a base, of 8 digits or more. In n = (m + 1)(k·m + 1), m divides n − 1, so n passes whenever
 * base^m ≡ 1 modulo both factors. It ends only if there are so few such n that it has tried them all.
 */
function* constructPseudoprimes(digits: number, base: bigint, run: Run): Generator<Composite, void> {
  const low = 10n ** BigInt(digits - 1);
  const rangeFor = (k: number): [bigint, bigint] => [
    integerRoot(low / BigInt(k), 2) - 1n,
    integerRoot((10n * low) / BigInt(k), 2),
  ];
  const isScarce = rangeFor(MAX_MULTIPLIER)[1] < 4 * WINDOW;
  // The deeper sieve pays only when the powers that it saves are costly.
  const primes = primesUpTo(Math.min((bitLength(low) ** 2) >> 3, 1 << 17)).slice(1);
  for (let turn = 0; !isScarce || turn + 2 <= MAX_MULTIPLIER; turn++) {
    const k = isScarce ? turn + 2 : (MULTIPLIERS[turn % MULTIPLIERS.length] as number);
    const [least, most] = rangeFor(k);
    const first = isScarce ? least : run.random.between(least, most);
    const last = isScarce ? most : first;
    for (let start = first & ~1n; start <= last; start += 2n * BigInt(WINDOW)) {
      for (const m of sievePairs(start, k, primes)) {
        run.checkTime();
        const [p, q] = [m + 1n, BigInt(k) * m + 1n];
        const n = p * q;
        if (n >= 10n * low) break;
        if (n >= low && [q, p].every((factor) => modPow(base, m, factor, run) === 1n)) yield { n, factors: [p, q] };
      }
    }
  }
}

/** The even m of one window for which neither m + 1 nor k·m + 1 is a multiple of one of the odd primes. */
function* sievePairs(start: bigint, k: number, primes: readonly number[]): Generator<bigint, void> {
  const isStruck = new Uint8Array(WINDOW);
  for (const prime of primes) {
    const remainder = Number(mod(start, BigInt(prime)));
    for (const multiplier of [1, k].filter((value) => value % prime !== 0)) {
      // Solves multiplier · (start + 2i) + 1 ≡ 0 for i, by adding the prime until the division is exact.
      let twice = prime - ((multiplier * remainder + 1) % prime);
      while (twice % (2 * multiplier) !== 0) twice += prime;
      for (let index = (twice / (2 * multiplier)) % prime; index < WINDOW; index += prime) isStruck[index] = 1;
    }
  }
  for (let index = 0; index < WINDOW; index++) if (isStruck[index] === 0) yield start + BigInt(2 * index);
}
