import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesBetween } from "../../engine/arithmetic/sieve.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { findStep, type TrialStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { math } from "../../reply/notation.js";
import { askNumber, type Cue, type Prediction } from "../../teaching/cue.js";
import { type Procedure, quantity, type Sheet } from "../../teaching/sheet.js";
import { type PrimalityTest, type TestInput, type TestOutcome, testDefinition } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";

const ROWS_IN_STEPS = 25;
const DIVISORS_OFFERED = 3;
const LEAST_DIVISOR_POOL = 30;
// Trying a few divisors too many is no mistake.
const SPARE_DIVISORS = 4;

export const trial: PrimalityTest = {
  kind: "test",
  name: "trial",
  example: [97n, {}, "1000003 trial"],
  demoDigits: 10,
  definition: testDefinition("trial", {
    work: dividingBy(),
    conventions: [dividingBy(2n), dividingBy(1n)],
    fast: ({ n }, run) => ({ verdict: isProbablePrime(n, run) ? "prime" : "composite", rounds: [] }),
    givens: ({ n }) => ({ letters: { n }, tested: n }),
  }),
  write(out, { steps }): void {
    out.writer.text("method-trial");
    for (const step of steps) if (step.kind === "trial") writeTrial(out, step);
  },
  cues: trialCues,
};

function dividingBy(stride?: bigint): Procedure<TestInput, TestOutcome> {
  return ({ n }, sheet) => ({
    verdict: workDivisions(n, integerRoot(n, 2), sheet, stride) ? "composite" : "prime",
    rounds: [],
  });
}

/** Whether n has a divisor up to the bound. It tries the primes, or with `stride` every number or every odd one. */
export function workDivisions(n: bigint, bound: bigint, sheet: Sheet, stride?: bigint): boolean {
  const after = (p: bigint): bigint => {
    const next = p + (p === 2n ? 1n : (stride ?? 2n));
    return stride || isProbablePrime(next) ? next : after(next);
  };
  sheet.row("bound", { restated: [bound + 1n] });
  sheet.value({ id: "bound", right: bound, role: "extra" });
  let [isFound, spare] = [false, 0];
  for (let p = 2n; spare < SPARE_DIVISORS; p = after(p)) {
    const isSpare = isFound || p > bound;
    const isLast = n % p === 0n || (after(p) > bound && (bound + 1n) ** 2n > n);
    sheet.row("division");
    sheet.value({ id: "divisor", right: p, role: "extra", letters: "p d q k m" });
    sheet.value({ id: "quotient", right: n / p, role: "aside", letters: "q k m quotient" });
    const role = isSpare ? "extra" : isLast ? "needed" : undefined;
    const remainder = sheet.value({
      id: "remainder",
      right: n % p,
      role,
      letters: "r remainder",
      is: [quantity("mod", n, p)],
    });
    if (isSpare) spare++;
    else isFound = remainder === 0n;
  }
  return isFound;
}

export function trialCues({ n, steps }: PrimalityResult, random: Random): Cue[] {
  const step = findStep(steps, "trial");
  if (!step) return [];
  const { bound } = step;
  const root =
    bound === integerRoot(n, 2) ? [askNumber("root", {}, bound, [bound + 1n, n / 2n, n - 1n, bound - 1n])] : [];
  return [...root, askDivisor(step, random)];
}

export function askDivisor({ bound, divisor }: TrialStep, random: Random): Prediction {
  const top = Math.min(Number(bound), Math.max(LEAST_DIVISOR_POOL, 2 * Number(divisor ?? bound)));
  const pool = [...primesBetween(2, top)].map(BigInt).filter((prime) => prime !== divisor);
  const offered = divisor ? [divisor] : [];
  while (offered.length < DIVISORS_OFFERED && pool.length > 0) {
    offered.push(...pool.splice(Number(random.between(0n, BigInt(pool.length - 1))), 1));
  }
  const options = [...offered.sort((a, b) => (a < b ? -1 : 1)), "none"];
  return { asks: "divisor", facts: { bound }, answer: divisor ?? "none", options };
}

export function writeTrial(out: TestWriter, step: TrialStep): void {
  const { writer, n, name } = out;
  const { bound, divisor, tried } = step;
  if (out.isDetailed) writeRemainders(out, step);
  if (divisor) writer.text("trial-divisor", { n: name, divisor, quotient: n / divisor });
  else if ((bound + 1n) ** 2n > n) writer.text("trial-prime", { n: name, bound, count: tried });
  else writer.text("trial-none", { n: name, bound });
}

function writeRemainders({ writer, name }: TestWriter, { remainders, tried }: TrialStep): void {
  const rows = writer.some(remainders, ROWS_IN_STEPS).map((row) => (row ? [row.prime, row.remainder] : ["…", ""]));
  writer.table([math`p`, math`${name} mod p`], rows);
  if (tried > remainders.length) writer.text("trial-more", { count: tried - remainders.length });
}
