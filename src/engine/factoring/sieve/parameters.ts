import { log2 } from "../../arithmetic/bits.js";

export interface SieveParameters {
  /** The odd primes of the factor base. A multiple of 8, as is `unsieved`. */
  readonly primes: number;
  /** The values of x for each polynomial. At most 2¹⁶, so that the sieve stays in the processor's nearest caches. */
  readonly length: number;
  /** The least primes cost the most to sieve with and tell the least, so they are tried on candidates alone. */
  readonly unsieved: number;
  /** The bits that a candidate is hoped to lose to those, and to 2. */
  readonly unsievedBits: number;
  /** A relation may have one prime outside the base, up to this many times the base's greatest. */
  readonly largePrimeFactor: number;
}

// Tuned on balanced semiprimes. Between two rows the base's size is interpolated, and the rest is the lower row's.
// The kernel numbers its large primes in 16 bits, which bounds the base.
const ROWS = [
  { bits: 60, primes: 48, length: 2048, unsieved: 8, unsievedBits: 10, largePrimeFactor: 10 },
  { bits: 80, primes: 72, length: 4096, unsieved: 8, unsievedBits: 12, largePrimeFactor: 20 },
  { bits: 95, primes: 128, length: 16384, unsieved: 8, unsievedBits: 14, largePrimeFactor: 30 },
  { bits: 125, primes: 360, length: 32768, unsieved: 24, unsievedBits: 21, largePrimeFactor: 60 },
  { bits: 155, primes: 1000, length: 32768, unsieved: 32, unsievedBits: 25, largePrimeFactor: 200 },
  { bits: 190, primes: 3100, length: 32768, unsieved: 48, unsievedBits: 28, largePrimeFactor: 500 },
  { bits: 225, primes: 9600, length: 65536, unsieved: 64, unsievedBits: 31, largePrimeFactor: 500 },
  { bits: 260, primes: 30000, length: 65536, unsieved: 64, unsievedBits: 32, largePrimeFactor: 400 },
  { bits: 300, primes: 64000, length: 65536, unsieved: 64, unsievedBits: 33, largePrimeFactor: 300 },
] as const;

/** Beyond this, the relations that wait for a partner would take some hundreds of megabytes. */
export const MAX_SIEVED_DIGITS = 90;
// About what the longest takes on one core.
const LONGEST_SECONDS = 700;

export function isSievable(n: bigint): boolean {
  return n < 10n ** BigInt(MAX_SIEVED_DIGITS);
}

/** Roughly what an n beyond the sieve's range would take on one core, by its law exp √(ln n · ln ln n). */
export function log10SieveSeconds(n: bigint): number {
  const exponent = (ln: number): number => Math.sqrt(ln * Math.log(ln));
  const growth = exponent(log2(n) * Math.LN2) - exponent(MAX_SIEVED_DIGITS * Math.LN10);
  return Math.log10(LONGEST_SECONDS) + growth / Math.LN10;
}

export function parametersFor(n: bigint): SieveParameters {
  const bits = log2(n);
  const at = Math.max(
    0,
    ROWS.findLastIndex((row) => row.bits <= bits),
  );
  const [low, high] = [ROWS[at] as (typeof ROWS)[number], ROWS[at + 1]];
  const growth = high ? (high.primes / low.primes) ** ((bits - low.bits) / (high.bits - low.bits)) : 1;
  return { ...low, primes: 8 * Math.round((low.primes * growth) / 8) };
}
