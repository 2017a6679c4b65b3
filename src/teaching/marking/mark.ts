import type { Run } from "../../engine/run.js";
import type { Statement } from "../../input/notebook/statement.js";
import { type Definition, resultOf } from "../algorithm.js";
import { type Judge, type Mark, PageMarker, type PageMarking } from "./page.js";
import { RightWorking } from "./right-working.js";
import { tracesOf, type WorkTrace } from "./trace.js";

export interface Marking<Out = unknown> extends PageMarking<Out> {
  readonly result: Out;
  /** The right working, in the bot's own convention. */
  readonly trace: WorkTrace<Out>;
  /** Every number in the right working, in any convention. */
  readonly known: ReadonlySet<bigint>;
}

// Shared by all the readings of a page. It lasts about a third of a second.
const BUDGET = 160_000;

/** Marks the reading of a page that leaves least of it wrong or unread. */
export function markNotebook<In, Out>(
  definition: Definition<In, Out>,
  input: In,
  readings: readonly (readonly Statement[])[],
  run: Run,
): Marking<Out> {
  const traces = tracesOf([definition.work, ...(definition.conventions ?? [])], input, run);
  const trace = traces[0] as WorkTrace<Out>;
  const result = trace.isCut ? resultOf(definition, input, run) : (trace.result as Out);
  // Judging may factor a number, and a page can repeat one conclusion a thousand times.
  const judge: Judge = (conclusion, page) => {
    const key = ["judge", conclusion.finding, conclusion.about, conclusion.test, page.isFinal, page.showsFactor];
    return trace.once(key.join(), () => definition.judge?.(conclusion, result, input, page));
  };
  const givens = definition.givens(input);
  const working = new RightWorking(traces, givens);
  const pages = readings.map((statements) => new PageMarker(statements, givens, traces, working, judge));
  const marked = (page: PageMarker, seeksSlips: boolean): PageMarking & { readonly faults: number } => {
    trace.tracing.budget = BUDGET / pages.length;
    const marking = page.mark(seeksSlips);
    // Counted in digits, or `100 200 300` would be best read as one wrong number.
    return { ...marking, faults: marking.marks.reduce((sum, mark) => sum + faultSize(mark), 0) };
  };
  // Seeking slips is the costly part, and is not needed if some reading has none.
  const faultless = pages.length > 1 ? pages.find((page) => marked(page, false).faults === 0) : undefined;
  const [best] = (faultless ? [faultless] : pages)
    .map((page) => marked(page, true))
    .sort((x, y) => x.faults - y.faults);
  return {
    ...(best as PageMarking),
    result,
    trace,
    known: working.known,
    ownResult: best?.ownResult as Out | undefined,
  };
}

function faultSize({ status, statement, culprit }: Mark): number {
  if (status !== "wrong" && status !== "unread") return 0;
  return statement.kind === "conclusion" ? 1 : String(culprit ?? statement.text.replace(/\D/g, "")).length;
}
