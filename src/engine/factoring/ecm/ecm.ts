import type { Run } from "../../run.js";
import { spread } from "../../threads/spread.js";
import { type Bounds, type CurvesInput, curvesTask } from "./curve-task.js";

export interface EcmFind extends Bounds {
  readonly divisor: bigint;
  readonly stage: 1 | 2;
  readonly sigma: bigint;
  /** The number of the curve that found it, counted from 1. */
  readonly curve: number;
}

/** How many curves have failed on a number, and their time. They would fail on its divisors too, so those count on. */
export interface CurveCount {
  curves: number;
  seconds: number;
}

// The usual bounds for factors of about 12, 15, 20, 25, 30 and 35 digits. The last level repeats.
const LEVELS = [
  { b1: 500, curves: 12 },
  { b1: 2_000, curves: 30 },
  { b1: 11_000, curves: 150 },
  { b1: 50_000, curves: 400 },
  { b1: 250_000, curves: 1_000 },
  { b1: 1_000_000, curves: 2_500 },
] as const;
// Stage 2 then takes about half the time of stage 1.
const B2_PER_B1 = 100;
const MIN_SIGMA = 6n;
const MAX_SIGMA = 1n << 31n;

/**
 * Lenstra's elliptic curve method: a proper divisor of an odd composite n that is no prime power and has no tiny
 * factor. Nothing, once either of the counts in `tried` reaches `most`. The run's seed fixes the curves, on any number
 * of threads.
 */
export function ecmFactor(
  n: bigint,
  run: Run,
  tried: CurveCount = { curves: 0, seconds: 0 },
  most: Partial<CurveCount> = {},
): EcmFind | undefined {
  const { curves = Number.POSITIVE_INFINITY, seconds = Number.POSITIVE_INFINITY } = most;
  const startSeconds = run.elapsedSeconds - tried.seconds;
  while (tried.curves < curves && tried.seconds < seconds) {
    const { b1, until: levelEnd } = levelAfter(tried.curves);
    const until = Math.min(levelEnd, curves);
    const bounds = { b1, b2: B2_PER_B1 * b1 };
    const input: CurvesInput = { n, ...bounds, firstSigma: run.random.between(MIN_SIGMA, MAX_SIGMA) };
    const task = curvesTask(input, until - tried.curves);
    const scale = { total: BigInt(until), done: (): bigint => BigInt(tried.curves) };
    run.begin("curves", task.count, { isOpenEnded: true, scale });
    let sigma = input.firstSigma;
    for (const outcome of spread(task, run)) {
      tried.curves++;
      tried.seconds = run.elapsedSeconds - startSeconds;
      if (outcome) {
        run.end();
        return { ...outcome, ...bounds, sigma, curve: tried.curves };
      }
      if (tried.seconds >= seconds) break;
      sigma++;
    }
  }
  run.end();
  return undefined;
}

function levelAfter(curves: number): { b1: number; until: number } {
  for (let index = 0, until = 0; ; index = Math.min(index + 1, LEVELS.length - 1)) {
    const level = LEVELS[index] as (typeof LEVELS)[number];
    until += level.curves;
    if (curves < until) return { b1: level.b1, until };
  }
}
