import { integerRoot } from "../arithmetic/roots.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import { BPSW_PROVEN_BELOW, isProbablePrime } from "../primality/bpsw.js";
import { OutOfTime, type Run } from "../run.js";
import { checkSlice } from "../time-slice.js";

export const MAX_RANGE_WIDTH = 10_000_000;

export interface PrimeRange {
  readonly primes: readonly bigint[];
  /** The multiples of the primes up to here were struck out. */
  readonly sievedTo: number;
  /** The sieve stopped short of the square root, so what it left went through Baillie–PSW. */
  readonly isTested: boolean;
  readonly isProven: boolean;
  /** Time ran out, and the list is whole only below `before`. */
  readonly stopped?: { readonly before: bigint; readonly outOfTime: OutOfTime };
}

// Testing what a partial sieve leaves of one number costs about as much as taking the sieve this much further.
const FULL_SIEVE_PER_NUMBER = 100;
const MIN_SIEVE_BOUND = 10_000;
const SEGMENT = 1 << 15;
const PRIMES_PER_CHECK = 4_096;
// Each prime below this strikes out enough of a wide range to take a noticeable time.
const SLOW_PRIMES_BELOW = 1_000;

/** The primes from `from` to `to`, both included, at any offset. Throws `OutOfTime` only if it has none. */
export function primesInRange(from: bigint, to: bigint, run: Run): PrimeRange {
  const low = from < 2n ? 2n : from;
  if (to < low) return { primes: [], sievedTo: 0, isTested: false, isProven: true };
  if (to - low > MAX_RANGE_WIDTH) throw new RangeError(`a range may be at most ${MAX_RANGE_WIDTH} wide`);
  const size = Number(to - low) + 1;
  const root = integerRoot(to, 2);
  const isTested = root > Math.max(MIN_SIEVE_BOUND, FULL_SIEVE_PER_NUMBER * size);
  const sievedTo = isTested ? Math.max(MIN_SIEVE_BOUND, size - 1) : Number(root);
  // When tests follow, the sieve's pace says nothing of the whole.
  if (!isTested) run.begin("divisors", sievedTo, { isSearch: true });
  const isStruck = strike(low, size, sievedTo, run);

  const primes: bigint[] = [];
  let stopped: PrimeRange["stopped"];
  let n = low;
  try {
    run.begin("numbers", size);
    for (let index = isStruck.indexOf(0); index >= 0; index = isStruck.indexOf(0, index + 1)) {
      n = low + BigInt(index);
      if (isTested) run.advance(index);
      else if (primes.length % PRIMES_PER_CHECK === 0) checkSlice();
      if (!isTested || isProbablePrime(n, run)) primes.push(n);
    }
  } catch (error) {
    if (!(error instanceof OutOfTime) || primes.length === 0) throw error;
    stopped = { before: n, outOfTime: error };
  }
  run.end();
  return { primes, sievedTo, isTested, isProven: (primes.at(-1) ?? 0n) < BPSW_PROVEN_BELOW, stopped };
}

function strike(low: bigint, size: number, bound: number, run: Run): Uint8Array {
  const isStruck = new Uint8Array(size);
  const remainderModulo = remaindersOf(low);
  const start = Number(low);
  forEachPrime(bound, run, (p) => {
    if (p < SLOW_PRIMES_BELOW) checkSlice();
    const remainder = remainderModulo(p);
    const firstMultiple = remainder === 0 ? 0 : p - remainder;
    // The prime itself may lie in the range.
    for (let index = start <= p ? p * p - start : firstMultiple; index < size; index += p) isStruck[index] = 1;
  });
  return isStruck;
}

/** n modulo any p below 2³⁰. An n below 2⁶⁴ is taken in two parts that doubles hold exactly, which is far quicker. */
function remaindersOf(n: bigint): (p: number) => number {
  if (n >= 1n << 64n) return (p) => Number(n % BigInt(p));
  const [high, low] = [Number(n >> 21n), Number(BigInt.asUintN(21, n))];
  return (p) => {
    const rest = (high - Math.floor(high / p) * p) * 2 ** 21 + low;
    return rest - Math.floor(rest / p) * p;
  };
}

/** Up to 50 million primes, so it sieves odd numbers only, and calls back instead of yielding. */
function forEachPrime(bound: number, run: Run, visit: (p: number) => void): void {
  if (bound >= 2) visit(2);
  const primes = Int32Array.from(primesUpTo(Math.floor(Math.sqrt(bound))).slice(1));
  // Index i stands for 2i + 1.
  const nextIndices = primes.map((p) => (p * p) >> 1);
  const isStruck = new Uint8Array(SEGMENT);
  const end = (bound + 1) >> 1;
  for (let start = 1; start < end; start += SEGMENT) {
    run.advance(2 * start - 2);
    const length = Math.min(SEGMENT, end - start);
    isStruck.fill(0);
    for (let i = 0; i < primes.length; i++) {
      const p = primes[i] as number;
      let index = (nextIndices[i] as number) - start;
      for (; index < length; index += p) isStruck[index] = 1;
      nextIndices[i] = index + start;
    }
    for (let index = 0; index < length; index++) if (isStruck[index] === 0) visit(2 * (start + index) + 1);
  }
}
