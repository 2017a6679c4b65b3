import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { type ComparedTest, compareTests, TIMING_SECONDS } from "../../engine/primality/compare.js";
import { type Truth, truthsBeside } from "../../engine/primality/truth.js";
import { InputError } from "../../input/input-error.js";
import { jointVerdict, writeComparison, writeComparisonSteps } from "./comparison.js";
import { type Compared, writeComparedList } from "./list.js";
import { resultJson } from "./result-json.js";
import { readTestRequest, smallestFirst } from "./test-request.js";

export const compare: Computation = {
  kind: "computation",
  name: "compare",
  group: "testing",
  argument: { name: "n", required: true },
  options: [
    { name: "rounds", type: "integer" },
    { name: "bases", type: "text" },
    { name: "limit", type: "integer" },
  ],
  examples: ["561 a=2", "1729 5", "341, 561, 2047 a=2"],
  compute(invocation, context): Answer {
    const { line, run, truthOptions } = readTestRequest(invocation, context);
    if (line.method) throw new InputError("bad-option", "compare-takes-no-method", { method: line.method });
    const items = smallestFirst(line.numbers, (ascending): Compared[] => {
      const comparisons = ascending.map((n) => compareTests(n, line, run, TIMING_SECONDS / ascending.length));
      const joint = comparisons.map((tests) => ({ ...tests.mr, verdict: jointVerdict(tests) }));
      const truths = truthsBeside(joint, truthOptions);
      return comparisons.map((tests, index) => ({ tests, truth: truths[index] as Truth }));
    });
    const single = line.isList ? undefined : items[0];
    return {
      // One number's table has times in it, and its export must show the same ones.
      isTimeBound: !line.isList || items.some(({ tests, truth }) => tests.mr.stopped || truth.verdict === "unfinished"),
      json: () => (single ? itemJson(single) : { items: items.map(itemJson) }),
      explain: (writer) =>
        single ? writeComparison(writer, single.tests, single.truth) : writeComparedList(writer, items),
      steps(writer): void {
        for (const { tests, truth } of items) writeComparisonSteps(writer, tests, truth);
      },
      buttons: [commandButton(context.words.plain("button-witnesses"), "explain", "witness")],
    };
  },
};

function itemJson({ tests, truth }: Compared): JsonFields {
  return {
    n: String(tests.mr.n),
    actual: truth.verdict,
    tests: { fermat: testJson(tests.fermat), ss: testJson(tests.ss), mr: testJson(tests.mr) },
  };
}

function testJson(test: ComparedTest): JsonFields {
  return { ...resultJson(test), seconds: test.seconds, multiplications: test.multiplications };
}
