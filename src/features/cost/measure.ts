import assert from "node:assert";
import {
  isRoundMethod,
  type Method,
  type PrimalityResult,
  testPrimality,
} from "../../engine/primality/test-primality.js";
import { Random } from "../../engine/random.js";
import { OutOfTime, Run } from "../../engine/run.js";
import { randomRoute, searchPrime } from "../../engine/search/search.js";
import { type CostPoint, countMultiplications, TEXTBOOK_EXPONENTS } from "./model.js";
import type { CostRequest } from "./request.js";

export interface CostSeries {
  readonly method: Method;
  /** For the first sizes, as far as the time allowed. */
  readonly points: CostPoint[];
}

export interface Costs {
  readonly series: readonly CostSeries[];
  /** By size. Every test of one size has the same prime. */
  readonly primes: ReadonlyMap<number, bigint>;
}

// A quick test is run again and again for this long, and its best time is kept: any run can be interrupted.
const SAMPLE_SECONDS = 0.012;
// A method's first runs mostly measure the compiler.
const FIRST_SAMPLE_SECONDS = 0.06;
const MIN_RUNS = 3;
const REPEATED_BELOW_SECONDS = 0.1;
// No machine is faster than this for each number up to √n in trial division, or up to n in Wilson's test.
const LEAST_SECONDS_PER_DIVISOR = 1e-9;

/**
 * Runs each test on a seeded prime of each size, in one thread. The measurement that looks quickest always goes
 * next, so a slow method gets only the time that the others leave, and at most `maxSecondsEach` for one size.
 */
export function measureCosts(request: CostRequest, run: Run, maxSecondsEach: number): Costs {
  const { methods, sizes, rounds } = request;
  const { seed } = run.random;
  const series = methods.map((method): CostSeries => ({ method, points: [] }));
  const primes = new Map<number, bigint>();
  const open = new Set(series);
  const nextSize = ({ points }: CostSeries): number => sizes[points.length] as number;
  const forecast = (one: CostSeries): number => forecastSeconds(one, nextSize(one));
  const secondsLeft = (): number => run.limitSeconds - run.elapsedSeconds;
  // Progress and Cancel belong to the whole, and a part has only a deadline of its own.
  const part = (seconds: number, threads = 1): Run =>
    new Run({ limitSeconds: Math.max(seconds, Number.MIN_VALUE), seed, threads, watch: () => run.checkTime() });

  const measureNext = (one: CostSeries): boolean => {
    const { method, points } = one;
    const bits = nextSize(one);
    // With nothing to go by, a method might take all the time and have nothing to show for it.
    const allowed = (): number => Math.min(maxSecondsEach, secondsLeft() / (points.length > 0 ? 1 : open.size));
    if (forecast(one) > allowed()) return false;
    const route = randomRoute(bits, false, new Random(`${seed}/${bits}`));
    const n = primes.get(bits) ?? searchPrime(route, part(secondsLeft(), run.threads)).prime;
    if (n === undefined) return false;
    primes.set(bits, n);
    const options = { method, rounds: isRoundMethod(method) ? rounds : undefined };
    const sampleSeconds = points.length > 0 ? SAMPLE_SECONDS : FIRST_SAMPLE_SECONDS;
    const timed = bestTime(
      (own) => testPrimality(n, options, own),
      () => part(allowed()),
      sampleSeconds,
    );
    if (!timed) return false;
    assert(timed.result.verdict !== "composite", `${method} rejects the prime ${n}`);
    return (
      points.push({ bits, multiplications: countMultiplications(timed.result), seconds: timed.seconds }) < sizes.length
    );
  };

  run.begin("steps", methods.length * sizes.length, { isOpenEnded: true });
  try {
    while (open.size > 0) {
      const next = [...open].reduce((best, one) => (forecast(one) < forecast(best) ? one : best));
      if (!measureNext(next)) open.delete(next);
      run.advance(series.reduce((done, one) => done + (open.has(one) ? one.points.length : sizes.length), 0));
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { series, primes };
}

/** Nothing, if not even one run finished. */
function bestTime(
  test: (run: Run) => PrimalityResult,
  startRun: () => Run,
  sampleSeconds: number,
): { result: PrimalityResult; seconds: number } | undefined {
  let best: { result: PrimalityResult; seconds: number } | undefined;
  for (let [runs, spent] = [1, 0]; ; runs++) {
    const run = startRun();
    const result = test(run);
    const seconds = run.elapsedSeconds;
    if (result.verdict === "unfinished") return best;
    if (!best || seconds < best.seconds) best = { result, seconds };
    spent += seconds;
    if (best.seconds >= REPEATED_BELOW_SECONDS || (runs >= MIN_RUNS && spent >= sampleSeconds)) return best;
  }
}

/** By the textbook's growth from the last size. Over a wide gap overhead would inflate it, so one doubling counts. */
function forecastSeconds({ method, points }: CostSeries, bits: number): number {
  const [last, exponent] = [points.at(-1), TEXTBOOK_EXPONENTS[method]?.seconds];
  if (exponent !== undefined) return last ? last.seconds * Math.min(2, bits / last.bits) ** exponent : 0;
  const growth = (more: number): number => 2 ** (method === "trial" ? more / 2 : more);
  const least = LEAST_SECONDS_PER_DIVISOR * growth(bits - 1);
  return last && last.seconds > SAMPLE_SECONDS ? Math.max(least, last.seconds * growth(bits - last.bits)) : least;
}
