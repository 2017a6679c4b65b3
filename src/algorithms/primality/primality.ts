import { findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import type { Random } from "../../engine/random.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { Writer } from "../../reply/writer.js";
import type { Cue } from "../../teaching/cue.js";
import { TESTS } from "../catalog.js";
import { type Crowd, factorText, TestWriter, writeTruth, writeVerdict } from "./test-writer.js";

export interface PrimalityDetails {
  /** Every step, rather than the few lines that justify the verdict. */
  readonly isDetailed?: boolean;
  readonly crowd?: Crowd;
  readonly truth?: Truth;
}

/** A test's verdict, the truth beside it, its working, and how sure it is. All of it comes from the steps that ran. */
export function writePrimality(writer: Writer, result: PrimalityResult, details: PrimalityDetails = {}): void {
  const { truth, isDetailed = false, crowd } = details;
  const out = new TestWriter(writer, result.n, isDetailed, crowd);
  writeVerdict(writer, result.n, result.verdict);
  if (truth) writeTruth(out, result, truth);
  const settled = findStep(result.steps, "settled");
  const hasRun = !settled || result.steps.length > 1;
  if (!hasRun) {
    writer.text(`settled-${settled.reason}`, { n: out.name, half: result.n / 2n });
  } else {
    if (settled) writer.text("even-yet-tested", { n: out.name, half: result.n / 2n });
    if (isDetailed || writer.blocks.at(-1)?.kind !== "verdict") writer.gap();
    TESTS[result.method].write(out, result, truth);
  }
  if (result.stopped) writeStopped(writer, result.stopped, result.stopped.isEarly);
  const factors = truth?.factorization;
  if (result.verdict === "composite" && factors?.unfactored === 1n && !showsAllFactors(result, factors.factors)) {
    writer.text("truth-in-full", { n: out.name, factors: factorText(writer, factors) ?? "" });
  }
}

/** A finished test of a small odd n ≥ 5, step by step. It ends with a question about the verdict. */
export function demoScript(result: PrimalityResult, random: Random): Cue[] {
  const isOnGrh = result.steps.some((step) => step.kind === "bases" && step.source === "primes");
  const options = ["composite", "probable-prime", ...(isOnGrh ? ["prime-under-grh"] : []), "prime"];
  return [
    ...TESTS[result.method].cues(result, random),
    { asks: "verdict", facts: {}, answer: result.verdict, options },
  ];
}

/** Whether the working has already written n as this product. */
function showsAllFactors({ steps, method }: PrimalityResult, factors: readonly bigint[]): boolean {
  const last = findStep(steps, "settled") ?? steps.at(-1);
  if (last?.kind === "perfect-power") return last.power?.exponent === factors.length;
  return (
    factors.length === 2 && (last?.kind === "settled" || (last?.kind === "trial" && !TESTS[method].namesOnlyDivisor))
  );
}
