import { OutOfTime, type Progress, Run } from "../engine/run.js";
import { readNumbers } from "../input/number.js";
import { LIMIT_ALIASES, readLimit, takeOptions } from "../input/options.js";
import { suggestLimit, writeStopped } from "../reply/progress-text.js";
import type { Json } from "../store/storage.js";
import type { Answer, ComputeContext, JsonFields } from "./command.js";

/** For `takeOptions`, in a command that may run long. */
export const LIMIT_OPTION = { limit: LIMIT_ALIASES } as const;

/** Starts the clock, with the `limit=` that was typed or else the operator's default. */
export function startRun(context: ComputeContext, limit?: string | number, seed = context.seed): Run {
  const { limits, threads, watch, run } = context;
  if (run) return run;
  const limitSeconds = typeof limit === "string" ? readLimit(limit, limits) : (limit ?? limits.defaultSeconds);
  return new Run({ limitSeconds, seed, threads, watch });
}

/** Reads a line of so many numbers and an optional `limit=`, and starts the clock. */
export function readTimedNumbers<const Name extends string>(
  text: string,
  names: readonly Name[],
  context: ComputeContext,
): { numbers: Record<Name, bigint>; run: Run } {
  // Numbers may be given by name too, so their names must not count as unknown options.
  const specs = { ...Object.fromEntries(names.map((name) => [name, []])), ...LIMIT_OPTION };
  const hasLimit = LIMIT_ALIASES.some((alias) => text.toLowerCase().includes(alias));
  const { rest, values } = hasLimit ? takeOptions<string>(text, specs) : { rest: text, values: {} };
  const named = names.flatMap((name) => (values[name] === undefined ? [] : [`${name}=${values[name]}`]));
  const read = readNumbers([rest, ...named].join(" "), names);
  const numbers = Object.fromEntries(names.map((name, index) => [name, read[index]])) as Record<Name, bigint>;
  return { numbers, run: startRun(context, values.limit) };
}

interface UnfinishedEnding {
  readonly noteId?: string;
  /** Given these, it names a `limit=` that would be enough. */
  readonly limits?: ComputeContext["limits"];
}

/** Out of time is an answer, not an error. `fields` go into its JSON. */
export function orUnfinished(
  compute: () => Answer,
  fields: JsonFields = { value: null },
  { noteId, limits }: UnfinishedEnding = {},
): Answer {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return {
      isTimeBound: true,
      json: () => ({ ...fields, verdict: "unfinished", progress: progressJson(error.progress) }),
      explain(writer): void {
        writer.verdict("⏱", "computation-unfinished");
        writeStopped(writer, error.progress, error.isEarly);
        if (noteId) writer.text(noteId);
        // With nothing counted, the estimate is of work that no limit would start.
        if (limits && error.progress.count) suggestLimit(writer, error.progress, limits.maxSeconds);
      },
    };
  }
}

export function progressJson({ count, limitSeconds, log10EstimateSeconds }: Progress): Json {
  return { ...count, limitSeconds, log10EstimateSeconds };
}
