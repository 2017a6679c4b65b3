import { aks } from "./aks.js";
import { aksFast } from "./aks-fast.js";
import { auto } from "./auto.js";
import { bpsw } from "./bpsw.js";
import { miller } from "./miller.js";
import { ROUND_TESTS, type RoundTest } from "./rounds.js";
import type { TestState, Verdict } from "./steps.js";
import { trial } from "./trial.js";

/** A test that chooses its own bases, or needs none. */
interface WholeTest {
  /** Decides an odd n ≥ 5, or throws `OutOfTime`. */
  decide(n: bigint, context: TestState): Verdict;
}

/** Every primality test, in the order in which users see them. */
export const TESTS = {
  auto: { decide: auto },
  trial: { decide: trial },
  ...ROUND_TESTS,
  miller: { decide: miller },
  bpsw: { decide: bpsw },
  aks: { decide: aks },
  "aks-fast": { decide: aksFast },
} as const satisfies Record<string, WholeTest | RoundTest>;

export type Method = keyof typeof TESTS;
export type RoundMethod = keyof typeof ROUND_TESTS;

export const METHODS = Object.keys(TESTS) as readonly Method[];
export const ROUND_METHODS: readonly RoundMethod[] = METHODS.filter(isRoundMethod);

/** Whether the test takes a count of rounds or chosen bases. */
export function isRoundMethod(method: Method): method is RoundMethod {
  return Object.hasOwn(ROUND_TESTS, method);
}
