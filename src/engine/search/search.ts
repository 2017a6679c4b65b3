import { randomBytes } from "node:crypto";
import { bitLength, log2 } from "../arithmetic/bits.js";
import { modPow } from "../arithmetic/modular.js";
import { integerRoot } from "../arithmetic/roots.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import type { Random } from "../random.js";
import { OutOfTime, type Run } from "../run.js";
import { spread } from "../threads/spread.js";
import { type CandidateOutcome, type CandidateWindow, candidateAt, sieveWindow, survivorsTask } from "./candidates.js";

/** Where a search looks. The candidates are odd, unless the first is 2. */
export interface Route extends Pick<CandidateWindow, "first" | "step"> {
  /** Only safe primes count: those with (p − 1)/2 prime too. */
  readonly isSafe: boolean;
  /** On reaching `end`, the search goes on from `restart`. */
  readonly wrap?: { readonly end: bigint; readonly restart: bigint };
}

/** How many candidates there were, the prime included, and how many fell at each stage. */
export interface CandidateCounts {
  candidates: number;
  sieve: number;
  mr: number;
  lucas: number;
}

export interface Search {
  /** It passes Baillie–PSW, which is exact below 2⁶⁴. Absent if time ran out. */
  readonly prime?: bigint;
  readonly route: Route;
  readonly sievedTo: number;
  readonly tally: CandidateCounts;
  /** The averages for numbers of this size: of all candidates, and of those that the sieve leaves. */
  readonly forecast: { readonly candidates: number; readonly tested: number };
  /** The first few that the sieve left, in order. */
  readonly tested: readonly { readonly value: bigint; readonly outcome: CandidateOutcome }[];
  readonly stopped?: { readonly outOfTime: OutOfTime; readonly averageSeconds?: number };
}

// A deeper sieve pays until its last prime costs as much as the tests that it saves. That point grows as bits².
const BITS_SQUARED_PER_BOUND = { plain: 16, safe: 1 };
const MIN_SIEVE_BOUND = 100;
const MAX_SIEVE_BOUND = 1 << 22;
const WINDOW_PER_EXPECTED = 4;
const MAX_WINDOW = 1 << 21;
const KEPT_TESTED = 200;
// A smaller search always has a fair chance, and its rounds are too short to time.
const SAMPLED_FROM_BITS = 2_049;
// A search that needs this many times the limit on average ends in time about once in as many runs.
const HOPELESS_FACTOR = 20;
// A prime takes about this many rounds' time to pass both tests.
const ROUNDS_PER_PRIME = 4;

// C₂, the product of 1 − 1/(p − 1)² over the odd primes.
const TWIN_PRIME_CONSTANT = 0.6601618158;
const SAMPLE_BITS = 256;

/** The sizes of 2 and of 5. */
export const MIN_BITS = { plain: 2, safe: 3 } as const;

/** The first prime along a route. The result and its counts are the same on any number of threads. */
export function searchPrime(route: Route, run: Run): Search {
  const { first, isSafe } = route;
  const sievedTo = sieveBound(route);
  const primes = primesUpTo(sievedTo).slice(1);
  const candidates = expectedCandidates(first, isSafe);
  const forecast = { candidates, tested: Math.max(1, candidates * survivingShare(primes, isSafe)) };
  const tally: CandidateCounts = { candidates: 0, sieve: 0, mr: 0, lucas: 0 };
  const tested: { value: bigint; outcome: CandidateOutcome }[] = [];
  const report = { route, sievedTo, tally, forecast, tested };
  let averageSeconds: number | undefined;
  try {
    let maxTests = Number.POSITIVE_INFINITY;
    if (bitLength(first) >= SAMPLED_FROM_BITS) {
      const roundSeconds = sampleRoundSeconds(first, run);
      averageSeconds = roundSeconds * (forecast.tested / run.threads + ROUNDS_PER_PRIME);
      // Someone may start next to a known prime, so the first survivor gets its chance if that fits.
      const hasChance = !route.wrap && ROUNDS_PER_PRIME * roundSeconds < run.limitSeconds;
      if (averageSeconds > HOPELESS_FACTOR * run.limitSeconds) maxTests = Number(hasChance);
    }
    const scale = { total: BigInt(Math.round(candidates)), done: (): bigint => BigInt(tally.candidates) };
    run.begin("candidates", scale.total, { isOpenEnded: true, scale });
    const walk = maxTests > 0 ? testAlong(route, primes, Math.ceil(WINDOW_PER_EXPECTED * candidates), run) : [];
    for (const { value, outcome, skipped } of walk) {
      tally.candidates += skipped + 1;
      tally.sieve += skipped;
      if (tested.length < KEPT_TESTED) tested.push({ value, outcome });
      if (outcome === "passed") return { ...report, prime: value };
      tally[outcome]++;
      if (tally.mr + tally.lucas >= maxTests) break;
    }
    throw new OutOfTime(run.progress(), true);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    const tests = tally.mr + tally.lucas;
    if (!error.isEarly && tests > 0) averageSeconds = (run.elapsedSeconds / tests) * forecast.tested;
    return { ...report, stopped: { outOfTime: error, averageSeconds } };
  } finally {
    run.end();
  }
}

/** At most about the square root of the numbers that are sieved, so that no prime strikes out itself. */
function sieveBound({ first, isSafe, wrap }: Route): number {
  const worthwhile = bitLength(first) ** 2 / BITS_SQUARED_PER_BOUND[isSafe ? "safe" : "plain"];
  const bound = Math.ceil(Math.min(MAX_SIEVE_BOUND, Math.max(MIN_SIEVE_BOUND, worthwhile)));
  const top = wrap ? wrap.restart >> BigInt(isSafe) : first;
  // Going down, the search stops above first/2, which is above the root too.
  return top > bound * bound ? bound : Number(integerRoot(top, 2));
}

/** Each survivor of the sieve with its outcome, and how many candidates the sieve struck out just before it. */
function* testAlong(
  route: Route,
  primes: readonly number[],
  windowSize: number,
  run: Run,
): Generator<{ value: bigint; outcome: CandidateOutcome; skipped: number }, never> {
  const { step, isSafe, wrap } = route;
  let skipped = 0;
  for (let first = route.first; ; ) {
    const room = wrap ? Number((wrap.end - first) / BigInt(step)) : MAX_WINDOW;
    const window = { first, step, count: Math.min(windowSize, room, MAX_WINDOW) };
    const survivors = sieveWindow(window, primes, isSafe, () => run.checkTime());
    let [done, next] = [0, 0];
    for (const outcome of spread(survivorsTask({ window, survivors, isSafe }), run)) {
      const index = survivors[done++] as number;
      yield { value: candidateAt(window, index), outcome, skipped: skipped + index - next };
      [skipped, next] = [0, index + 1];
    }
    skipped += window.count - next;
    first = candidateAt(window, window.count);
    if (first === wrap?.end) first = wrap.restart;
  }
}

/**
 * How many candidates near n it takes, on average, to meet a prime. By the prime number theorem that is ½·ln n odd
 * numbers. By Hardy and Littlewood's conjecture, an odd q and 2q + 1 are both prime once in ln q · ln 2q / 4C₂ tries.
 */
export function expectedCandidates(n: bigint, isSafe: boolean): number {
  const ln = log2(n) * Math.LN2;
  return Math.max(1, isSafe ? (ln * (ln - Math.LN2)) / (4 * TWIN_PRIME_CONSTANT) : ln / 2);
}

/** The share of candidates that a sieve by these odd primes leaves. */
function survivingShare(primes: readonly number[], isSafe: boolean): number {
  return primes.reduce((share, p) => share * (1 - (isSafe ? 2 : 1) / p), 1);
}

/** About how long one round of Miller–Rabin takes on a long odd n, from a power with a short exponent. */
function sampleRoundSeconds(n: bigint, run: Run): number {
  const sample = (): number => {
    const startSeconds = run.elapsedSeconds;
    modPow(n / 3n, 1n << BigInt(SAMPLE_BITS), n, run);
    return run.elapsedSeconds - startSeconds;
  };
  // The first call also pays for starting up.
  return (Math.min(sample(), sample()) * bitLength(n)) / SAMPLE_BITS;
}

/** To the least prime above any integer n. */
export function routeAbove(n: bigint): Route {
  return { first: n < 2n ? 2n : (n + 1n) | 1n, step: 2, isSafe: false };
}

/** To the greatest prime below n ≥ 3. */
export function routeBelow(n: bigint): Route {
  if (n < 3n) throw new RangeError(`no prime lies below ${n}`);
  return { first: n === 3n ? 2n : (n - 2n) | 1n, step: -2, isSafe: false };
}

/**
 * Upwards from a uniform start, through the numbers of exactly so many bits and round again. The start comes from
 * `node:crypto`, unless a stream is given. A safe prime above 5 is 3 modulo 4, since (p − 1)/2 is odd.
 */
export function randomRoute(bits: number, isSafe: boolean, random?: Random): Route {
  const minBits = MIN_BITS[isSafe ? "safe" : "plain"];
  if (bits < minBits) throw new RangeError(`no such prime has ${bits} bits`);
  const low = 1n << BigInt(bits - 1);
  const start = low + (random ? random.between(0n, low - 1n) : randomBits(bits - 1));
  // The least size holds the exceptions, and either of its two candidates is an answer: 2 or 3, and 5 or 7.
  if (bits === minBits) return { first: isSafe ? start | 1n : start, step: 2, isSafe };
  const ones = isSafe ? 3n : 1n;
  return { first: start | ones, step: Number(ones) + 1, isSafe, wrap: { end: 2n * low + ones, restart: low + ones } };
}

function randomBits(bits: number): bigint {
  return BigInt.asUintN(bits, BigInt(`0x${randomBytes(Math.ceil(bits / 8)).toString("hex")}`));
}
