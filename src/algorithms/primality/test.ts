import { mod } from "../../engine/arithmetic/bits.js";
import type { Verdict } from "../../engine/primality/steps.js";
import {
  isRoundMethod,
  type Method,
  type PrimalityOptions,
  type PrimalityResult,
  testPrimality,
} from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import type { Random } from "../../engine/random.js";
import type { Conclusion } from "../../input/notebook/statement.js";
import type { Definition, PageFacts } from "../../teaching/algorithm.js";
import type { Cue } from "../../teaching/cue.js";
import type { TestWriter } from "./test-writer.js";

/** All that is taught of one of the engine's tests. The engine's run is its fast path, and gives the steps to write. */
export interface PrimalityTest {
  readonly kind: "test";
  readonly name: Method;
  /** Absent for a test that nobody works by hand. */
  readonly definition?: Definition<TestInput, TestOutcome>;
  /** Its title, its working, and how sure it is. */
  write(out: TestWriter, result: PrimalityResult, truth?: Truth): void;
  /** A finished run on a small odd n ≥ 5, step by step, up to its verdict. */
  cues(result: PrimalityResult, random: Random): Cue[];
  /** The most digits with which a demonstration is made in some tens of milliseconds. Default: 12. */
  readonly demoDigits?: number;
  /** Its /explain page works the example, and offers `/isprime` with the next line. */
  readonly example: readonly [n: bigint, options: PrimalityOptions, next: string];
  /** When it meets a divisor, its working names only that, and not the product. */
  readonly namesOnlyDivisor?: boolean;
}

export interface TestInput {
  readonly n: bigint;
  /** In 1…n−1. None, for a test that chooses its own. */
  readonly bases: readonly bigint[];
}

export interface TestOutcome {
  readonly verdict: Verdict;
  /** Whether each base passed, and each other stage that a number can pass. */
  readonly rounds: readonly { readonly base?: bigint; readonly passed: boolean }[];
}

/** What the definitions of all tests share. */
export function testDefinition(
  name: Method,
  own: Pick<Definition<TestInput, TestOutcome>, "work"> & Partial<Definition<TestInput, TestOutcome>>,
): Definition<TestInput, TestOutcome> {
  return {
    name,
    fast: ({ n }, run) => outcomeOf(testPrimality(n, { method: name }, run)),
    givens: ({ n }) => ({ letters: { n }, modulus: n, tested: n }),
    judge: (conclusion, ...rest) => (isOfOtherTest(conclusion, name) ? undefined : judge(conclusion, ...rest)),
    draw: (dice) => ({ n: dice.odd([9, 2999]), bases: [] }),
    print: ({ n, bases }) => `isprime ${n} ${name}${bases.length > 0 ? ` a=${bases.join(",")}` : ""}`,
    ...own,
  };
}

function outcomeOf({ verdict, steps }: PrimalityResult): TestOutcome {
  return {
    verdict,
    rounds: steps.flatMap((step) =>
      "passed" in step ? [{ base: "base" in step ? step.base : undefined, passed: step.passed }] : [],
    ),
  };
}

/** "A Fermat liar" says nothing of a strong round. The tests that choose their own bases run strong ones. */
function isOfOtherTest({ finding, test }: Conclusion, name: Method): boolean {
  const own = isRoundMethod(name) ? name : "mr";
  return finding !== "prime" && finding !== "composite" && (test ?? own) !== own;
}

function judge(
  { finding, about }: Conclusion,
  { verdict, rounds }: TestOutcome,
  { n }: TestInput,
  page: PageFacts,
): boolean | undefined {
  const isOfN = (about ?? n) === n;
  if (finding === "composite") return verdict === "composite" || page.showsFactor;
  if (finding === "prime") return verdict === "prime" || verdict === "prime-under-grh";
  // It may be said of one round, before a later one finds a witness.
  const isSoFar = !page.isFinal && rounds.some(({ passed }) => passed);
  if (finding === "probable-prime") return isOfN ? verdict !== "composite" || isSoFar : undefined;
  const meant = isOfN ? rounds : rounds.filter(({ base }) => base === mod(about ?? n, n));
  if (meant.length === 0 || (finding !== "passes" && finding !== "witness")) return undefined;
  return meant.some(({ passed }) => passed === (finding === "passes"));
}
