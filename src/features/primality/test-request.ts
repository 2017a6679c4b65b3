import type { ComputeContext, JsonFields } from "../../chat/command.js";
import { progressJson, startRun } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { keptItems } from "../../engine/excerpt.js";
import { findStep, isRound, type Round } from "../../engine/primality/steps.js";
import { isRun, type Method, type PrimalityResult } from "../../engine/primality/test-primality.js";
import { type Truth, truthsBeside } from "../../engine/primality/truth.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { readTestLine, type TestLine } from "../../input/test-line.js";
import type { Invocation } from "../../reply/reply.js";

const FAST_METHODS: readonly Method[] = ["auto", "fermat", "ss", "mr", "bpsw"];
// With as long again for the truth, the answer stays in the quick lane.
const INLINE_SECONDS = 0.4;
// An inline result cannot carry a file, so its table must fit the message.
const MAX_INLINE_NUMBERS = 30;

export type TestRequest = { readonly line: TestLine; readonly run: Run } & ComputeContext;

/** Reads a line of /isprime or /compare, and starts its clock. */
export function readTestRequest({ text, options = {}, view }: Invocation, context: ComputeContext): TestRequest {
  const typed = readTestLine(text, options, context.limits);
  const line = view === "inline" ? forInlineMode(typed) : typed;
  for (const n of line.numbers.filter((number) => isRun(number, line))) {
    const base = line.bases?.find((given) => mod(given, n) === 0n);
    if (base !== undefined) throw new InputError("bad-option", "base-is-multiple", { base, n });
  }
  return { ...context, line, run: startRun(context, line.limitSeconds, line.seed) };
}

/** Works on the small numbers first, so that a large one cannot use up their time, and keeps the order as typed. */
export function testEach<Item extends { readonly result: PrimalityResult }>(
  { line: { numbers }, run, watch }: TestRequest,
  test: (n: bigint, count: number) => Item,
): (Item & { readonly truth: Truth })[] {
  const ascending = [...new Set(numbers)].sort((a, b) => (a < b ? -1 : 1));
  const items = ascending.map((n) => test(n, ascending.length));
  // A short second run finds the truth. Its progress is reported on the first run's clock.
  const options = { limitSeconds: run.limitSeconds, seed: run.random.seed, watch: (): void => watch?.(run.progress()) };
  const truths = truthsBeside(
    items.map(({ result }) => result),
    options,
  );
  return numbers.map((n) => ascending.indexOf(n)).map((at) => ({ ...(items[at] as Item), truth: truths[at] as Truth }));
}

/** Inline mode asks anew at each keystroke and cannot show progress, so it gets fast methods and little time. */
function forInlineMode(line: TestLine): TestLine {
  if (line.method && !FAST_METHODS.includes(line.method)) {
    throw new InputError("bad-option", "inline-fast-only", { method: line.method, methods: FAST_METHODS.join(", ") });
  }
  if (line.numbers.length > MAX_INLINE_NUMBERS)
    throw new InputError("too-large", "inline-too-many", { limit: MAX_INLINE_NUMBERS });
  return { ...line, limitSeconds: INLINE_SECONDS };
}

/** A test's result in the public JSON form. Integers that can be large are decimal strings. */
export function resultJson(result: PrimalityResult): JsonFields {
  const { n, method, verdict, steps, stopped } = result;
  const bases = findStep(steps, "bases");
  const hasRounds = ["fermat", "ss", "mr", "miller"].includes(method);
  return {
    n: String(n),
    method,
    verdict,
    seed: bases?.source === "random" ? bases.seed : undefined,
    rounds: hasRounds ? steps.filter(isRound).map(roundJson) : undefined,
    aks: method.startsWith("aks") ? aksJson(result) : undefined,
    progress: stopped && progressJson(stopped),
  };
}

function roundJson(round: Round): JsonFields {
  const outcome = { base: String(round.base), passed: round.passed };
  if (round.kind !== "mr") return outcome;
  return { ...outcome, chain: keptItems(round.chain).map(String), chainOmitted: round.chain.omitted || undefined };
}

function aksJson(result: PrimalityResult): JsonFields {
  const parameters = findStep(result.steps, "aks-order") ?? findStep(result.steps, "aks-fast-parameters");
  const failure = findStep(result.steps, "aks-polynomial")?.failure;
  return {
    r: parameters ? Number(parameters.r) : null,
    checks: parameters ? Number(parameters.checks) : null,
    decidedBy: decidedBy(result),
    mismatch: failure
      ? { a: String(failure.a), degree: failure.degree, left: String(failure.found), right: String(failure.expected) }
      : null,
  };
}

function decidedBy({ steps, verdict }: PrimalityResult): string | null {
  if (verdict === "unfinished" || verdict === "neither") return null;
  const last = steps.at(-1);
  if (last?.kind === "perfect-power") return "power";
  if (last?.kind === "aks-fermat") return "fermat";
  if (last?.kind === "aks-polynomial") return "polynomial";
  return verdict === "prime" ? "small" : "gcd";
}
