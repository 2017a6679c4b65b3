import { writePrimality } from "../../algorithms/primality/primality.js";
import { basesPhrase, writeBaseNotes } from "../../algorithms/primality/round-writing.js";
import { factorText, TestWriter, writeTruth, writeVerdict } from "../../algorithms/primality/test-writer.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { type Comparison, compareTests, TIMING_SECONDS } from "../../engine/primality/compare.js";
import { findStep, isRound, type Verdict } from "../../engine/primality/steps.js";
import { ROUND_METHODS } from "../../engine/primality/test-primality.js";
import { InputError } from "../../input/input-error.js";
import { math } from "../../reply/notation.js";
import { writeStopped } from "../../reply/progress-text.js";
import type { Piece, RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { type Compared, crowdOf, writeComparedList } from "./list.js";
import { readTestRequest, resultJson, testEach } from "./test-request.js";

const ROWS_IN_BRIEF = 10;

export const compare: Computation = {
  group: "testing",
  argument: { name: "n", required: true },
  options: [
    { name: "rounds", type: "integer" },
    { name: "bases", type: "text" },
    { name: "limit", type: "integer" },
  ],
  examples: ["561 a=2", "1729 5", "341, 561, 2047 a=2"],
  compute(invocation, context): Answer {
    const request = readTestRequest(invocation, context);
    const { line, run } = request;
    if (line.method) throw new InputError("bad-option", "compare-takes-no-method", { method: line.method });
    const items = testEach(request, (n, count) => {
      const tests = compareTests(n, line, run, TIMING_SECONDS / count);
      return { tests, result: { ...tests.mr, verdict: jointVerdict(tests) } };
    });
    const single = line.isList ? undefined : items[0];
    return {
      // One number's table has times in it, and its export must show the same ones.
      isTimeBound: !line.isList || items.some(({ tests, truth }) => tests.mr.stopped || truth.verdict === "unfinished"),
      topics: ROUND_METHODS,
      json: () => (single ? itemJson(single) : { items: items.map(itemJson) }),
      explain: (writer) => (single ? writeComparison(writer, single) : writeComparedList(writer, items)),
      steps: (writer) => writeEachWorking(writer, items),
      buttons: [commandButton(context.words.plain("button-witnesses"), "explain", "witness")],
    };
  },
};

function itemJson({ tests, truth }: Compared): JsonFields {
  const fields = ROUND_METHODS.map((method) => {
    const { seconds, multiplications } = tests[method];
    return [method, { ...resultJson(tests[method]), seconds, multiplications }];
  });
  return { n: String(tests.mr.n), actual: truth.verdict, tests: Object.fromEntries(fields) };
}

/** The strongest thing that any of the three found. */
function jointVerdict(tests: Comparison): Verdict {
  return ROUND_METHODS.some((method) => tests[method].verdict === "composite") ? "composite" : tests.mr.verdict;
}

export function writeComparison(writer: Writer, { tests, truth }: Compared): void {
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
    writer.text(`compare-${isFooled ? "fooled" : "verdict"}`, { method: writer.phrase(`method-${method}`), outcome });
  }
  if (stopped) writeStopped(writer, stopped, stopped.isEarly);
}

/** Each test's own working, one after another. */
function writeEachWorking(writer: Writer, items: readonly Compared[]): void {
  for (const { tests, truth } of items) {
    const crowd = crowdOf(writer, ROUND_METHODS.length * items.length);
    for (const method of findStep(tests.mr.steps, "settled") ? (["mr"] as const) : ROUND_METHODS) {
      writer.gap();
      writePrimality(writer, tests[method], { truth, isDetailed: true, crowd });
    }
  }
}

function writeOutcomes(writer: Writer, tests: Comparison): void {
  const each = ROUND_METHODS.map((method) => tests[method]);
  const columns = each.map(({ steps }) => steps.filter(isRound));
  const rows = writer.some([...(columns[0] ?? []).entries()], ROWS_IN_BRIEF).map((entry): Piece[] => {
    if (!entry) return ["…"];
    const marks = columns.map((rounds) => rounds[entry[0]]).map((round) => (round ? (round.passed ? "✓" : "✗") : ""));
    return [writer.cell(entry[1].base), ...marks];
  });
  const milliseconds = (seconds: number): RichText => writer.phrase("compare-ms", { ms: 1000 * seconds });
  rows.push([writer.phrase("compare-row-cost"), ...each.map(({ multiplications }) => String(multiplications))]);
  rows.push([writer.phrase("compare-row-time"), ...each.map(({ seconds }) => milliseconds(seconds))]);
  writer.table([math`a`, ...ROUND_METHODS.map((method) => writer.phrase(`initials-${method}`))], rows);
  writer.text("compare-legend");
  writer.text("compare-times");
}
