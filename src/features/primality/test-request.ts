import type { ComputeContext } from "../../chat/command.js";
import { startRun } from "../../chat/timed.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { type Method, settle } from "../../engine/primality/test-primality.js";
import type { Run, RunOptions } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { readTestLine, type TestLine } from "../../input/test-line.js";
import type { Invocation } from "../../reply/reply.js";

const FAST_METHODS: readonly Method[] = ["auto", "fermat", "ss", "mr", "bpsw"];
// With as long again for the truth, the answer stays in the quick lane.
const INLINE_SECONDS = 0.4;
// An inline result cannot carry a file, so its table must fit the message.
const MAX_INLINE_NUMBERS = 30;

export interface TestRequest {
  readonly line: TestLine;
  readonly run: Run;
  /** For the short second run that finds the truth. Its progress is reported on the first run's clock. */
  readonly truthOptions: RunOptions;
}

/** Reads a line of /isprime or /compare, and starts its clock. */
export function readTestRequest({ text, options = {}, view }: Invocation, context: ComputeContext): TestRequest {
  const typed = readTestLine(text, options, context.limits);
  const line = view === "inline" ? forInlineMode(typed) : typed;
  for (const n of line.numbers.filter((number) => !settle(number))) {
    const base = line.bases?.find((given) => mod(given, n) === 0n);
    if (base !== undefined) throw new InputError("bad-option", "base-is-multiple", { base, n });
  }
  const run = startRun(context, line.limitSeconds, line.seed);
  const watch = (): void => context.watch?.(run.progress());
  return { line, run, truthOptions: { limitSeconds: run.limitSeconds, seed: run.random.seed, watch } };
}

/** Works on the small numbers first, so that a large one cannot use up their time, and keeps the order as typed. */
export function smallestFirst<T>(
  numbers: readonly bigint[],
  work: (ascending: readonly bigint[]) => readonly T[],
): T[] {
  const ascending = [...new Set(numbers)].sort((a, b) => (a < b ? -1 : 1));
  const results = work(ascending);
  return numbers.map((n) => results[ascending.indexOf(n)] as T);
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
