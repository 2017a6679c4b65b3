import { bitLength } from "../arithmetic/bits.js";
import { type Factorization, factorize } from "../factoring/factorize.js";
import { Run, type RunOptions } from "../run.js";
import { findStep, isRound, type Verdict } from "./steps.js";
import { type PrimalityResult, testPrimality } from "./test-primality.js";

/** What `auto` says of a number, to stand beside a named test's verdict. */
export interface Truth {
  readonly verdict: Verdict;
  /** How `auto` proved it, if it did. */
  readonly proof?: TruthProof;
  /** For a composite: the factors that come cheaply. */
  readonly factorization?: Factorization;
}

export type TruthProof =
  | { readonly kind: "divisor" | "no-divisor" | "lucas" }
  | { readonly kind: "fixed-bases"; readonly count: number }
  | { readonly kind: "witness"; readonly base: bigint };

const TRUTH_SECONDS = 2;

// A budget of steps, not of time, keeps the answer replayable. It finds prime factors up to about 10⁸.
const RHO_STEPS = 30_000;
const MAX_FACTORED_BITS = 512;

/** One truth for each result, within a short time of their own. */
export function truthsBeside(results: readonly PrimalityResult[], options: RunOptions = {}): Truth[] {
  const run = new Run({ ...options, limitSeconds: Math.min(TRUTH_SECONDS, options.limitSeconds ?? TRUTH_SECONDS) });
  const checked = results.map((result) => ({
    named: result,
    auto: result.method === "auto" ? result : testPrimality(result.n, {}, run),
  }));
  // Factors come last, so that they take no time from a verdict. The named test's witness is a proof by itself.
  return checked.map(({ named, auto }) =>
    named.verdict === "composite" || auto.verdict === "composite"
      ? { verdict: "composite", proof: proofOf(auto), factorization: cheapFactors(auto, run) }
      : { verdict: auto.verdict, proof: proofOf(auto) },
  );
}

function proofOf({ verdict, steps }: PrimalityResult): TruthProof | undefined {
  const last = steps.at(-1);
  if (!last || (verdict !== "prime" && verdict !== "composite")) return undefined;
  if (last.kind === "lucas") return { kind: "lucas" };
  if (!isRound(last)) return { kind: verdict === "prime" ? "no-divisor" : "divisor" };
  return last.passed
    ? { kind: "fixed-bases", count: steps.filter(isRound).length }
    : { kind: "witness", base: last.base };
}

function cheapFactors({ n, steps }: PrimalityResult, run: Run): Factorization {
  if (bitLength(n) <= MAX_FACTORED_BITS) return factorize(n, run, RHO_STEPS);
  const divisor = n % 2n === 0n ? 2n : findStep(steps, "trial")?.divisor;
  return divisor ? { factors: [divisor], unfactored: n / divisor } : { factors: [], unfactored: n };
}
