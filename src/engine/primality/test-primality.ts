import { OutOfTime, type Progress, Run, type RunOptions } from "../run.js";
import { aks } from "./aks.js";
import { aksFast } from "./aks-fast.js";
import { auto } from "./auto.js";
import { bpsw } from "./bpsw.js";
import { miller } from "./miller.js";
import { inRounds, ROUND_TESTS, type RoundTest } from "./rounds.js";
import { type BaseChoice, isRound, type SettledStep, type Step, type TestState, type Verdict } from "./steps.js";
import { trial } from "./trial.js";
import { wilson } from "./wilson.js";

/** A test that chooses its own bases, or needs none. It decides an odd n ≥ 5, or throws `OutOfTime`. */
type WholeTest = (n: bigint, context: TestState) => Verdict;

/** Every primality test, in the order in which users see them. */
const TESTS = {
  auto,
  trial,
  ...ROUND_TESTS,
  miller,
  bpsw,
  aks,
  "aks-fast": aksFast,
  wilson,
} as const satisfies Record<string, WholeTest | RoundTest>;

export type Method = keyof typeof TESTS;
export type RoundMethod = keyof typeof ROUND_TESTS;

export const METHODS = Object.keys(TESTS) as readonly Method[];
export const ROUND_METHODS: readonly RoundMethod[] = METHODS.filter(isRoundMethod);

/** Whether the test takes a count of rounds or chosen bases. */
export function isRoundMethod(method: Method): method is RoundMethod {
  return Object.hasOwn(ROUND_TESTS, method);
}

export interface PrimalityOptions extends BaseChoice, Pick<RunOptions, "limitSeconds" | "seed"> {
  /** Default: `mr` when rounds or bases are given, and otherwise `auto`. */
  readonly method?: Method;
  /** The most threads that long work may keep busy, the calling one included. The result is the same. Default: 1. */
  readonly threads?: number;
}

export interface PrimalityResult {
  readonly n: bigint;
  readonly method: Method;
  readonly verdict: Verdict;
  readonly steps: readonly Step[];
  /** Set when time ran out. `isEarly`: it stopped before the limit, since the work plainly could not fit. */
  readonly stopped?: Progress & { readonly isEarly: boolean };
}

/** Runs the named test and nothing else: only n < 4 and even n are settled beforehand. Out of time is a verdict. */
export function testPrimality(n: bigint, options: PrimalityOptions = {}, run = new Run(options)): PrimalityResult {
  const method = methodOf(options);
  const settled = settle(n);
  const steps: Step[] = settled ? [settled.step] : [];
  if (settled && !isRun(n, options)) return { n, method, verdict: settled.verdict, steps };
  try {
    const context = { rounds: options.rounds, bases: options.bases, run, steps };
    const verdict = isRoundMethod(method) ? inRounds(method, n, context) : TESTS[method](n, context);
    return { n, method, verdict: settled?.verdict ?? verdict, steps };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    // A witness among the chosen bases is a proof, even if the bases after it did not get their turn.
    const verdict = settled || steps.some((step) => isRound(step) && !step.passed) ? "composite" : "unfinished";
    return { n, method, verdict, steps, stopped: { ...error.progress, isEarly: error.isEarly } };
  } finally {
    run.end();
  }
}

/** Whether the test runs on n. Fermat's runs chosen bases even on an even n, since some of those pass. */
export function isRun(n: bigint, { method, bases }: Pick<PrimalityOptions, "method" | "bases">): boolean {
  return !settle(n) || (n >= 4n && method === "fermat" && bases !== undefined);
}

/** The verdict on n < 4 or an even n. */
export function settle(n: bigint): { verdict: Verdict; step: SettledStep } | undefined {
  if (n < 2n) return { verdict: "neither", step: { kind: "settled", reason: "below-two" } };
  if (n < 4n) return { verdict: "prime", step: { kind: "settled", reason: "two-or-three" } };
  return n % 2n === 0n ? { verdict: "composite", step: { kind: "settled", reason: "even" } } : undefined;
}

function methodOf({ method, rounds, bases }: PrimalityOptions): Method {
  const hasRounds = rounds !== undefined || bases !== undefined;
  if (method === undefined) return hasRounds ? "mr" : "auto";
  if (!METHODS.includes(method)) throw new RangeError(`unknown method "${method}"; use one of ${METHODS.join(", ")}`);
  if (hasRounds && !isRoundMethod(method)) throw new RangeError(`${method} takes no rounds or bases`);
  return method;
}
