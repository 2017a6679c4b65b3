import assert from "node:assert";
import { integerRoot } from "../arithmetic/roots.js";
import { Run } from "../run.js";
import { BPSW_PROVEN_BELOW, bpsw } from "./bpsw.js";
import { inRounds, millerRabinRound } from "./rounds.js";
import type { TestState, Verdict } from "./steps.js";
import { divideByPrimes } from "./trial.js";

const TRIAL_BOUND = 1_000n;
const SMALL_BELOW = (TRIAL_BOUND + 1n) ** 2n;
const EXTRA_ROUNDS = 3;

const FIRST_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

// The least composite that passes Miller–Rabin to the first `count` primes (OEIS A014233).
const FIXED_BASES = [
  { count: 2, provenBelow: 1_373_653n },
  { count: 3, provenBelow: 25_326_001n },
  { count: 4, provenBelow: 3_215_031_751n },
  { count: 5, provenBelow: 2_152_302_898_747n },
  { count: 6, provenBelow: 3_474_749_660_383n },
  { count: 7, provenBelow: 341_550_071_728_321n },
  { count: 9, provenBelow: 3_825_123_056_546_413_051n },
  { count: 12, provenBelow: 318_665_857_834_031_151_167_461n },
  { count: 13, provenBelow: 3_317_044_064_679_887_385_961_981n },
];

// Just above the reach of `auto`'s fixed bases.
const UNPROVEN_FROM = 1n << 82n;

/** The quickest sound answer: a proof below 3.3·10²⁴, and Baillie–PSW with a few random rounds above. */
export function auto(n: bigint, { run, steps }: TestState): Verdict {
  const division = divideByPrimes(n, trialBound(n), run);
  steps.push(division);
  if (division.divisor) return "composite";
  if (n < SMALL_BELOW) return "prime";

  const fixed = provingBases(n);
  if (!fixed) {
    if (bpsw(n, { run, steps }) === "composite") return "composite";
    return inRounds("mr", n, { run, steps, rounds: EXTRA_ROUNDS });
  }
  steps.push({ kind: "bases", source: "fixed", ...fixed });
  for (const base of fixed.bases) {
    const round = millerRabinRound(n, base, run);
    steps.push(round);
    if (!round.passed) return "composite";
  }
  return "prime";
}

/** How far `auto` divides before it turns to bases. */
export function trialBound(n: bigint): bigint {
  return n < SMALL_BELOW ? integerRoot(n, 2) : TRIAL_BOUND;
}

/** The first primes, as many as no composite the size of n passes together. Nothing, for an n past the table. */
export function provingBases(n: bigint): { bases: bigint[]; provenBelow: bigint } | undefined {
  const fixed = FIXED_BASES.find(({ provenBelow }) => n < provenBelow);
  return fixed && { bases: FIRST_PRIMES.slice(0, fixed.count), provenBelow: fixed.provenBelow };
}

/** Whether a number that has passed Baillie–PSW is proven prime at once. That is so below 3.3·10²⁴. */
export function isProven(probablePrime: bigint): boolean {
  if (probablePrime < BPSW_PROVEN_BELOW) return true;
  if (probablePrime >= UNPROVEN_FROM) return false;
  const verdict = auto(probablePrime, { run: new Run({ seed: 0 }), steps: [] });
  assert(verdict !== "composite", `${probablePrime} is composite, yet it passed Baillie–PSW`);
  return verdict === "prime";
}
