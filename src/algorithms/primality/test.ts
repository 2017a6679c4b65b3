import { mod } from "../../engine/arithmetic/bits.js";
import type { Verdict } from "../../engine/primality/steps.js";
import {
  type Method,
  type PrimalityOptions,
  type PrimalityResult,
  testPrimality,
} from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import type { Random } from "../../engine/random.js";
import type { Conclusion } from "../../input/notebook/statement.js";
import { type Formula, math, power, type Term } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Definition, PageFacts } from "../../teaching/algorithm.js";
import type { Cue } from "../../teaching/cue.js";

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
    judge,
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

// From here on, formulas say n, a and d: the digits would bury them.
const SYMBOLIC_FROM = 10n ** 12n;

/** The writer and the number under test, with the notation that all of a test's lines share. */
export class TestWriter {
  readonly isSymbolic: boolean;
  /** n as a formula names it. */
  readonly name: Formula;

  constructor(
    readonly writer: Writer,
    readonly n: bigint,
    /** Every step, rather than the few lines that justify the verdict. */
    readonly isDetailed: boolean,
  ) {
    this.isSymbolic = n >= SYMBOLIC_FROM;
    this.name = this.isSymbolic ? math`n` : math`${n}`;
  }

  /** The congruence with `(mod n)` after it. */
  modulo(congruence: Formula): Formula {
    return math`${congruence}  (mod ${this.name})`;
  }

  /** A residue, with n − 1 named as −1. */
  residue(value: bigint): Formula {
    if (value !== this.n - 1n) return this.writer.number(value);
    return this.isSymbolic ? math`−1` : math`${value} ≡ −1`;
  }

  /** `2³⁵` for a small n, and `2ᵈ` or `aᵈ` for a large one. */
  power(base: bigint, exponent: bigint, exponentName: Formula): Formula {
    return power(this.base(base), this.isSymbolic ? exponentName : exponent);
  }

  /** Whether formulas call this base a. */
  namesBase(base: bigint): boolean {
    return this.isSymbolic && base >= SYMBOLIC_FROM;
  }

  base(base: bigint): Formula {
    return this.namesBase(base) ? math`a` : math`${base}`;
  }

  /** d · 2^times as a number, or for a large n as `4d` or `2¹²·d`. */
  doubled(d: bigint, times: number): Term {
    if (!this.isSymbolic) return d << BigInt(times);
    if (times === 0) return math`d`;
    return times < 10 ? math`${2 ** times}d` : math`${power(2, times)}·d`;
  }

  /** `560 = 2⁴ · 35`, for n − 1 or n + 1. */
  split(offset: -1n | 1n, s: number, d: bigint): Formula {
    if (!this.isSymbolic) return math`${this.n + offset} = ${power(2, s)} · ${d}`;
    return math`${offset > 0n ? math`n + 1` : math`n − 1`} = ${power(2, s)} · d, d = ${this.writer.number(d)}`;
  }
}
