import { writePrimality } from "../../algorithms/primality/primality.js";
import { basesPhrase, writeBaseNotes } from "../../algorithms/primality/round-test.js";
import { TestWriter } from "../../algorithms/primality/test.js";
import { factorText, writeTruth, writeVerdict } from "../../algorithms/primality/verdict.js";
import type { Comparison } from "../../engine/primality/compare.js";
import { findStep, isRound, type Verdict } from "../../engine/primality/steps.js";
import { ROUND_METHODS } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { math } from "../../reply/notation.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { RichText } from "../../reply/reply.js";
import type { Piece } from "../../reply/spans.js";
import type { Writer } from "../../reply/writer.js";

const ROWS_IN_BRIEF = 10;

/** The strongest thing that any of the three found. */
export function jointVerdict(tests: Comparison): Verdict {
  return ROUND_METHODS.some((method) => tests[method].verdict === "composite") ? "composite" : tests.mr.verdict;
}

export function writeComparison(writer: Writer, tests: Comparison, truth: Truth): void {
  const { n, steps, stopped } = tests.mr;
  const bases = findStep(steps, "bases");
  if (!bases) {
    writePrimality(writer, tests.mr, { truth });
    return;
  }
  const context = new TestWriter(writer, n, false);
  const verdict = jointVerdict(tests);
  writeVerdict(writer, n, verdict);
  writeTruth(context, { ...tests.mr, verdict }, truth);
  const factors = verdict === "composite" && factorText(writer, truth.factorization);
  if (factors) writer.formula(math`${context.name} = ${factors}`);
  writer.gap();
  writer.text("compare-title", { bases: basesPhrase(writer, bases) });
  writeOutcomes(writer, tests);
  writeBaseNotes(context, bases);
  writer.gap();
  for (const method of ROUND_METHODS) {
    const isFooled = tests[method].verdict === "probable-prime" && truth.verdict === "composite";
    const outcome = writer.phrase(`short-${tests[method].verdict}`);
    writer.text(isFooled ? "compare-fooled" : "compare-verdict", {
      method: writer.phrase(`method-${method}`),
      outcome,
    });
  }
  if (stopped) writeStopped(writer, stopped, stopped.isEarly);
}

/** Each test's own working, one after another. */
export function writeComparisonSteps(writer: Writer, tests: Comparison, truth: Truth): void {
  const methods = findStep(tests.mr.steps, "settled") ? (["mr"] as const) : ROUND_METHODS;
  for (const method of methods) {
    writer.gap();
    writePrimality(writer, tests[method], { truth, isDetailed: true });
  }
}

function writeOutcomes(writer: Writer, tests: Comparison): void {
  const columns = ROUND_METHODS.map((method) => tests[method].steps.filter(isRound));
  const rows = writer.some([...(columns[0] ?? []).entries()], ROWS_IN_BRIEF).map((entry): Piece[] => {
    if (!entry) return ["…"];
    const marks = columns.map((rounds) => rounds[entry[0]]).map((round) => (round ? (round.passed ? "✓" : "✗") : ""));
    return [writer.cell(entry[1].base), ...marks];
  });
  const milliseconds = (seconds: number): RichText => writer.phrase("compare-ms", { ms: 1000 * seconds });
  writer.table(
    [math`a`, ...ROUND_METHODS.map((method) => writer.phrase(`initials-${method}`))],
    [
      ...rows,
      [writer.phrase("compare-row-cost"), ...ROUND_METHODS.map((method) => String(tests[method].multiplications))],
      [writer.phrase("compare-row-time"), ...ROUND_METHODS.map((method) => milliseconds(tests[method].seconds))],
    ],
  );
  writer.text("compare-legend");
  writer.text("compare-times");
}
