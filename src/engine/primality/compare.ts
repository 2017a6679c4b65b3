import { jacobi, modPow, powerCost } from "../arithmetic/modular.js";
import { reducerFor } from "../arithmetic/reducer.js";
import { excerptLength } from "../excerpt.js";
import { OutOfTime, type Run } from "../run.js";
import { planBases, ROUND_TESTS, type RoundTest } from "./rounds.js";
import type { BaseChoice, Round, Verdict } from "./steps.js";
import { type PrimalityResult, ROUND_METHODS, type RoundMethod, settle } from "./test-primality.js";

export interface ComparedTest extends PrimalityResult {
  /** The time of its arithmetic on all the bases, once warmed up. */
  readonly seconds: number;
  /** Modular multiplications, squarings included, as square-and-multiply spends them. */
  readonly multiplications: number;
}

export type Comparison = Readonly<Record<RoundMethod, ComparedTest>>;

/** What one comparison spends on timing its rounds again. */
export const TIMING_SECONDS = 0.02;

/** A round, and the best time in which its arithmetic has been done. */
interface TimedRound {
  readonly test: RoundTest;
  readonly round: Round;
  seconds: number;
}

// Reading the clock takes about 0.1 µs, so a sample repeats a quick round for this long.
const SAMPLE_SECONDS = 20e-6;
// The first sample may overrun the budget by this much: the first round of all also pays for loading OpenSSL.
const MAX_FIRST_ROUND_SECONDS = 0.1;
// These end the loops under a clock that stands still.
const MAX_REPEATS = 256;
const MAX_PASSES = 1_000;

/** The three tests on the same bases. Every base runs, even after a witness, so that the tests can be set side by side. */
export function compareTests(n: bigint, choice: BaseChoice, run: Run, timingSeconds = TIMING_SECONDS): Comparison {
  const settled = settle(n);
  const plan = settled ? undefined : planBases(n, choice, run);
  const first = settled?.step ?? plan?.step;
  const timed: TimedRound[] = [];
  let stopped: PrimalityResult["stopped"];
  try {
    let done = 0;
    run.begin("rounds", ROUND_METHODS.length * (plan?.count ?? 0));
    for (const base of plan?.bases ?? []) {
      for (const method of ROUND_METHODS) {
        run.advance(done++);
        const test: RoundTest = ROUND_TESTS[method];
        const startedAt = run.elapsedSeconds;
        const round = test.round(n, base, run, plan?.count);
        timed.push({ test, round, seconds: run.elapsedSeconds - startedAt });
      }
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    stopped = { ...error.progress, isEarly: error.isEarly };
  }
  run.end();
  const retimed = retime(n, timed, timingSeconds, run);
  return byMethod((method): ComparedTest => {
    const own = timed.filter(({ round }) => round.kind === method);
    const rounds = own.map(({ round }) => round);
    const steps = first ? [first, ...rounds] : rounds;
    const warm = own.filter((one) => retimed.has(one));
    const seconds = own.length * medianSeconds(warm.length > 0 ? warm : own);
    const verdict = settled?.verdict ?? verdictOf(rounds, plan?.count);
    const multiplications = own.reduce((total, one) => total + multiplicationsOf(n, one), 0);
    return { n, method, verdict, steps, seconds, multiplications, stopped };
  });
}

function byMethod<T>(make: (method: RoundMethod) => T): Record<RoundMethod, T> {
  return Object.fromEntries(ROUND_METHODS.map((method) => [method, make(method)])) as Record<RoundMethod, T>;
}

function verdictOf(rounds: readonly Round[], planned: number | undefined): Verdict {
  if (rounds.some((round) => !round.passed)) return "composite";
  return rounds.length === planned ? "probable-prime" : "unfinished";
}

function multiplicationsOf(n: bigint, { test, round }: TimedRound): number {
  const { squarings, multiplications } = powerCost(test.exponent(n));
  return squarings + multiplications + squaringsAfterPower(round);
}

/** A test's rounds do much the same work, so the median leaves out only those that were interrupted. */
function medianSeconds(rounds: readonly TimedRound[]): number {
  return rounds.map(({ seconds }) => seconds).sort((a, b) => a - b)[(rounds.length - 1) >> 1] ?? 0;
}

/**
 * Times the arithmetic of rounds that have run once, again and again within a budget, and keeps the best time of each.
 * A first run mostly measures compilation, and any run can be interrupted. Returns the rounds that it got to.
 */
function retime(n: bigint, rounds: readonly TimedRound[], budgetSeconds: number, run: Run): Set<TimedRound> {
  const retimed = new Set<TimedRound>();
  const endsAt = run.elapsedSeconds + budgetSeconds;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    for (const timed of rounds) {
      const deadline = Math.min(run.limitSeconds, endsAt + (retimed.size === 0 ? MAX_FIRST_ROUND_SECONDS : 0));
      if (run.elapsedSeconds + timed.seconds > deadline) return retimed;
      timed.seconds = Math.min(timed.seconds, sample(n, timed, run));
      retimed.add(timed);
    }
  }
  return retimed;
}

function squaringsAfterPower(round: Round): number {
  return "chain" in round ? excerptLength(round.chain) - 1 : 0;
}

/** Only what the test needs: recording the working of a small n takes longer than its arithmetic. */
function sample(n: bigint, { test, round, seconds }: TimedRound, run: Run): number {
  const repeats = Math.min(MAX_REPEATS, Math.ceil(SAMPLE_SECONDS / seconds));
  const [exponent, squarings, reduce] = [test.exponent(n), squaringsAfterPower(round), reducerFor(n)];
  const startedAt = run.elapsedSeconds;
  for (let repeat = 0; repeat < repeats; repeat++) {
    let value = modPow(round.base, exponent, n);
    for (let done = 0; done < squarings; done++) value = reduce(value * value);
    if (test.needsJacobi) jacobi(round.base, n);
  }
  return (run.elapsedSeconds - startedAt) / repeats;
}
