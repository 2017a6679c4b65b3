import { writePrimality } from "../../algorithms/primality/primality.js";
import { commandButton } from "../../chat/buttons.js";
import type { Answer, Computation, JsonFields } from "../../chat/command.js";
import { DEFAULT_ROUNDS } from "../../engine/primality/rounds.js";
import { findStep, isRound } from "../../engine/primality/steps.js";
import { isRun, METHODS, testPrimality } from "../../engine/primality/test-primality.js";
import { MAX_LINE_CHARACTERS } from "../../input/limits.js";
import { suggestLimit } from "../../reply/progress-text.js";
import type { Button } from "../../reply/reply.js";
import { crowdOf, type Tested, writeTestedList } from "./list.js";
import { readTestRequest, resultJson, type TestRequest, testEach } from "./test-request.js";

export const isprime: Computation = {
  group: "testing",
  argument: { name: "n", required: true },
  options: [
    { name: "method", type: "text", suggestions: METHODS },
    { name: "rounds", type: "integer" },
    { name: "bases", type: "text" },
    { name: "limit", type: "integer" },
  ],
  examples: ["999983 mr 10", "2^61-1", "561 fermat a=2", "3011 aks limit=10", "90..110"],
  compute(invocation, context): Answer {
    const request = readTestRequest(invocation, context);
    const { isList, method, rounds, bases } = request.line;
    const items = testEach(request, (n) => ({ result: testPrimality(n, { method, rounds, bases }, request.run) }));
    return items[0] && !isList ? singleAnswer(items[0], request) : listAnswer(items);
  },
};

function listAnswer(items: readonly Tested[]): Answer {
  return {
    isTimeBound: items.some(({ result, truth }) => result.stopped || truth.verdict === "unfinished"),
    topics: [...new Set(items.map(({ result }) => result.method))],
    json: () => ({ items: items.map(itemJson) }),
    explain: (writer) => writeTestedList(writer, items),
    steps(writer): void {
      for (const { result, truth } of items) {
        writer.gap();
        writePrimality(writer, result, { truth, isDetailed: true, crowd: crowdOf(writer, items.length) });
      }
    },
  };
}

function singleAnswer(item: Tested, request: TestRequest): Answer {
  const { result, truth } = item;
  const isSettled = findStep(result.steps, "settled") !== undefined;
  const isProbable = [result.verdict, truth.verdict].includes("probable-prime");
  const next = truth.verdict === "composite" ? "factor" : isProbable && "prove";
  return {
    ...listAnswer([item]),
    json: () => itemJson(item),
    explain(writer): void {
      writePrimality(writer, result, { truth });
      suggestLimit(writer, result.stopped, request.limits.maxSeconds);
    },
    // Only the working states the rule that a round follows.
    hasMoreSteps: result.steps.some((step) => isRound(step) && step.kind !== "miller"),
    buttons: [
      ...(next ? [commandButton(request.words.plain(`button-${next}`), next, String(result.n))] : []),
      ...(isSettled ? [] : comparisonButtons(result.n, request)),
      ...(isRun(result.n, request.line)
        ? [commandButton(request.words.plain("button-why"), "explain", result.method)]
        : []),
    ],
  };
}

function itemJson({ result, truth }: Tested): JsonFields {
  return { ...resultJson(result), actual: truth.verdict };
}

function comparisonButtons(n: bigint, { line, run, words }: TestRequest): Button[] {
  // The same seed draws the same bases, so the comparison starts with the ones above the button.
  const { bases, rounds = DEFAULT_ROUNDS } = line;
  const text = bases ? `${n} a=${bases.join(",")}` : `${n} k=${rounds} seed=${run.random.seed}`;
  const comparison = commandButton(words.plain("button-compare"), "compare", text);
  return text.length <= MAX_LINE_CHARACTERS ? [comparison] : [];
}
