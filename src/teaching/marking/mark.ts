import { abs } from "../../engine/arithmetic/bits.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { type Conclusion, partsOf, plainValue, type Statement } from "../../input/notebook/statement.js";
import type { Definition, Givens, PageFacts } from "../algorithm.js";
import { isMain, reduced, type Slip } from "../sheet.js";
import { type Alignment, align, isNeeded, type Placeable, type Placement } from "./align.js";
import { ClaimChecker } from "./claims.js";
import { modulusOf } from "./evaluate.js";
import { statedModuli } from "./links.js";
import { type TracedCell, tracesOf, type WorkTrace } from "./trace.js";

export interface Mark {
  readonly statement: Statement;
  /** `follows`: wrong, but rightly worked from a wrong value before it. `unread`: it could not be followed. */
  readonly status: "right" | "wrong" | "follows" | "unread";
  /** The wrong number, as it was typed. */
  readonly culprit?: bigint;
  /** The mistaken methods that give that very number, the likeliest first. */
  readonly causes?: readonly Slip[];
  /** A conclusion calls some other number prime or composite than the one under test. */
  readonly isOfOtherNumber?: boolean;
  /** What a value was taken for. */
  readonly cell?: TracedCell;
}

export interface Marking<Out = unknown> {
  readonly marks: readonly Mark[];
  /** The working reaches the answer, rightly or not. */
  readonly isFinished: boolean;
  /** How many of the algorithm's steps are still to come. */
  readonly missing: number;
  readonly result: Out;
  /** The right working, in the bot's own convention. */
  readonly trace: WorkTrace<Out>;
  /** What the working would give if it went on from the student's values. */
  readonly ownResult?: Out;
}

// For each reading of a page: about a fifth of a second.
const BUDGET = 150_000;
// Among shorter numbers, differing in one digit is no sign of anything.
const MIN_MISCOPIED_DIGITS = 3;
const ENTRIES_PER_SLIP = 4;
const MAX_SLIPS = 12;
const SLIPS_SOUGHT = [1, 2, MAX_SLIPS];

/** Marks the reading of a page that leaves least of it wrong or unread. */
export function markNotebook<In, Out>(
  definition: Definition<In, Out>,
  input: In,
  readings: readonly (readonly Statement[])[],
  run: Run,
): Marking<Out> {
  const traces = tracesOf([definition.work, ...(definition.conventions ?? [])], input, run);
  const trace = traces[0] as WorkTrace<Out>;
  const result = trace.isCut ? definition.fast(input, run) : (trace.result as Out);
  const judge: Judge = (conclusion, page) => definition.judge?.(conclusion, result, input, page);
  let best: (PageMarking & { readonly faults: number }) | undefined;
  // Seeking slips is the costly part, and is not needed if some reading has none.
  const attempts = [...(readings.length > 1 ? [false] : []), true].flatMap((seeksSlips) =>
    readings.map((statements) => ({ statements, seeksSlips })),
  );
  for (const { statements, seeksSlips } of attempts) {
    trace.tracing.budget = BUDGET;
    const marking = markPage(statements, definition.givens(input), traces, judge, seeksSlips);
    // Counted in digits, or `100 200 300` would be best read as one wrong number.
    const faults = marking.marks.reduce((sum, mark) => sum + faultSize(mark), 0);
    if ((seeksSlips || faults === 0) && (!best || faults < best.faults)) best = { ...marking, faults };
    if (faults === 0) break;
  }
  return { ...(best as PageMarking), result, trace, ownResult: best?.ownResult as Out | undefined };
}

type Judge = (conclusion: Conclusion, page: PageFacts) => boolean | undefined;
type PageMarking = Omit<Marking, "result" | "trace">;

function markPage(
  statements: readonly Statement[],
  givens: Givens,
  traces: readonly WorkTrace[],
  judge: Judge,
  seeksSlips: boolean,
): PageMarking {
  const checker = new ClaimChecker(givens, traces);
  const marks = new Map<Statement, Mark>();
  const entries: (Placeable & { readonly statement: Statement })[] = [];
  const moduli = new Map<number, bigint[]>();
  const isInTable = hasTable(statements);
  let heading: bigint[] = [];
  for (const statement of statements) {
    if (statement.kind === "claim")
      moduli.set(statement.line, [
        ...(moduli.get(statement.line) ?? []).slice(-3),
        ...statedModuli(statement.terms.slice(-1), checker.scope),
      ]);
  }
  for (const statement of statements) {
    checker.scope.run.checkTime();
    if (statement.kind === "modulus") heading = [modulusOf(statement.modulus, checker.scope) ?? []].flat();
    if (statement.kind === "unread") marks.set(statement, { statement, status: "unread" });
    if (statement.kind === "value" && (entries.length > 0 || statement.label || statement.value !== givens.tested))
      entries.push({ ...statement, statement, isInTable });
    if (statement.kind !== "claim") continue;
    const { entry, status, ...fault } = checker.check(statement, [...heading, ...(moduli.get(statement.line) ?? [])]);
    if (status) marks.set(statement, { statement, status, ...fault });
    const isGiven =
      entry?.label &&
      entry.label.index === undefined &&
      givens.letters?.[entry.label.name] === entry.value &&
      entry.label.name.length === 1 &&
      /[an]/.test(entry.label.name);
    if (entry && !isGiven) entries.push({ ...entry, statement });
  }

  // A number by itself is far more likely meant as the answer than as a step of some other convention.
  const isLone = statements.length === 1 && statements[0]?.kind === "value" && givens.tested === undefined;
  const { alignment, isTrusted, root } = bestAlignment(
    entries,
    isLone ? traces.slice(0, 1) : traces,
    givens.tested !== undefined,
    seeksSlips,
  );
  for (const [index, entry] of entries.entries()) {
    const { statement, value, label, anchor } = entry;
    const { cell } = alignment?.placements[index] ?? {};
    // A false claim may give just what the student's earlier slip leads to.
    if (
      anchor?.isWrong &&
      cell &&
      reduced(cell.right - value, cell) === 0n &&
      alignment?.placements[index - 1]?.trace !== root &&
      index > 0
    ) {
      marks.set(statement, { statement, status: "follows" });
    }
    const mark = anchor
      ? undefined
      : markOfEntry(
          entry,
          alignment?.placements[index],
          root,
          isTrusted || (label !== undefined && !entry.isLabelShared),
          checker,
        );
    if (mark && (mark.status !== "right" || !marks.has(statement)))
      marks.set(statement, { ...mark, statement, culprit: mark.status === "wrong" ? value : undefined });
  }
  for (const statement of statements) {
    const isStrange =
      statement.kind === "mention" && !statement.isTentative && !isKnown(statement.value, checker, statements);
    if (isStrange) marks.set(statement, { statement, status: "unread" });
  }

  const { isFinished, missing } = progressOf(entries, alignment, alignment?.trace ?? root, checker);
  const lastWorked = statements.findLastIndex(({ kind }) => kind === "claim" || kind === "value");
  let isConcluded = false;
  for (const [index, statement] of statements.entries()) {
    if (statement.kind !== "conclusion") continue;
    const isRight = judged(
      statement,
      givens,
      judge,
      { isFinal: isFinished && index > lastWorked, showsFactor: checker.showsFactor },
      checker,
    );
    if (isRight === undefined || statement.isTentative) continue;
    const isVerdict = /prime|composite/.test(statement.finding);
    const isOfOtherNumber = isVerdict && (statement.about ?? givens.tested) !== givens.tested;
    marks.set(statement, { statement, status: isRight ? "right" : "wrong", isOfOtherNumber });
    isConcluded ||= statement.finding === "none" || statement.finding === "witness" || (isVerdict && !isOfOtherNumber);
  }
  return {
    marks: statements.flatMap((statement) => marks.get(statement) ?? []),
    isFinished: isFinished || isConcluded,
    missing: isConcluded ? 0 : missing,
    ownResult: isTrusted && alignment?.trace !== root ? alignment?.trace.result : undefined,
  };
}

/** An alignment is trusted if it has too few wrong values to be some other route, which was only misread. */
function bestAlignment(
  entries: readonly Placeable[],
  traces: readonly WorkTrace[],
  isTest: boolean,
  seeksSlips: boolean,
): { alignment?: Alignment; isTrusted: boolean; root: WorkTrace } {
  const first = traces[0] as WorkTrace;
  const values = entries.filter(({ anchor }) => !anchor);
  const isIndirect = ({ cell }: Placement, at: number): boolean =>
    !!cell && (cell.isInner || cell.id === "restated" || (cell.role === "aside" && !entries[at]?.label));
  let right: { alignment: Alignment; root: WorkTrace } | undefined;
  for (const root of traces) {
    const alignment = align(entries, root, "free", 0);
    if (alignment && (!right || strays(alignment) < strays(right.alignment))) right = { alignment, root };
    if (right && strays(right.alignment) <= entries.length - values.length) break;
  }
  if (right && (!isTest || !right.alignment.placements.some(isIndirect))) return { ...right, isTrusted: true };
  if (!right && !seeksSlips) return { isTrusted: false, root: first };
  const chain = isTest ? align(entries, first, "chain", right ? 1 : MAX_SLIPS) : undefined;
  if (right) {
    // Values that fit the whole chain but for one slip are meant as the chain, though a part's rows may fit by chance.
    const at = chain?.placements.findIndex(({ causes }) => causes) ?? -1;
    const other = right.alignment.placements[at];
    const isNamed = entries[at]?.label ? other && isIndirect(other, at) : chain?.placements[at]?.causes?.length;
    const isWhole =
      chain?.placements.some(({ cell }) => isNeeded(cell)) && progressOf(entries, chain, chain.trace).isFinished;
    return isNamed && isWhole ? { alignment: chain, isTrusted: true, root: first } : { ...right, isTrusted: true };
  }
  let best: { alignment: Alignment; root: WorkTrace } | undefined;
  // A convention that the student does not follow would use up the budget on a search for many slips.
  for (const maxSlips of SLIPS_SOUGHT) {
    if (best || (chain && chain.slips <= maxSlips && maxSlips > 1)) break;
    for (const root of traces) {
      const alignment = align(entries, root, "free", best?.alignment.slips ?? maxSlips);
      if (alignment && (!best || isBetter(alignment, best.alignment))) best = { alignment, root };
    }
  }
  const unnamed = best ? unnamedSlips(best.alignment) : 0;
  const isChainLikelier =
    chain &&
    (!best ||
      chain.slips <= best.alignment.slips ||
      (unnamedSlips(chain) < unnamed && firstSlip(chain) >= firstSlip(best.alignment)));
  if (isChainLikelier) return { alignment: chain, isTrusted: true, root: first };

  const isTrusted = !best?.root.isCut && (unnamed <= 1 || unnamed * ENTRIES_PER_SLIP <= values.length);
  return { alignment: best?.alignment, isTrusted, root: best?.root ?? first };
}

/** Whether several lines have several values each. */
export function hasTable(statements: readonly Statement[]): boolean {
  const lines = statements.flatMap(({ kind, line }) => (kind === "value" ? [line] : []));
  return new Set(lines.filter((line, index) => lines[index - 1] === line)).size > 1;
}

/** Of two conventions, the student follows the one in which their working stays right for longer. */
function isBetter(x: Alignment, y: Alignment): boolean {
  return (x.slips - y.slips || firstSlip(y) - firstSlip(x) || x.cost - y.cost) < 0;
}

function firstSlip({ placements }: Alignment): number {
  return placements.findIndex(({ causes }) => causes);
}

function unnamedSlips({ placements }: Alignment): number {
  return placements.filter(({ causes }) => causes?.length === 0).length;
}

function strays({ placements }: Alignment): number {
  return placements.filter(({ cell }) => !cell).length;
}

function markOfEntry(
  { value, label }: Placeable,
  placement: Placement | undefined,
  root: WorkTrace,
  isTrusted: boolean,
  checker: ClaimChecker,
): Omit<Mark, "statement"> | undefined {
  const { cell, causes } = placement ?? {};
  const answer = root.cells.at(-1)?.role === "answer" ? root.cells.at(-1) : undefined;
  // The answer is judged even where the working could not be followed.
  if (
    !placement &&
    answer &&
    label &&
    label.name.length > 1 &&
    `answer ${answer.letters}`.split(" ").includes(label.name)
  ) {
    return { status: reduced(value - answer.right, answer) === 0n ? "right" : "wrong", cell: answer };
  }
  if (!cell) return placement && checker.known.has(value) ? undefined : { status: "unread" };
  if (causes && !isTrusted) return { status: "unread" };
  if (causes)
    return {
      status: "wrong",
      cell,
      causes: causes.length === 0 && isMiscopied(value, cell.right) ? [{ id: "miscopied", value }] : causes,
    };
  const right = root.cells[cell.index];
  const isRight = placement?.trace === root || (right?.id === cell.id && reduced(right.right - value, right) === 0n);
  return { status: isRight ? "right" : "follows", cell };
}

function progressOf(
  entries: readonly Placeable[],
  alignment: Alignment | undefined,
  trace: WorkTrace,
  checker?: ClaimChecker,
): { isFinished: boolean; missing: number } {
  const placed = new Set<number>();
  for (const [index, { cell }] of (alignment?.placements ?? []).entries()) {
    const { value = 0n, anchor } = entries[index] ?? {};
    // A product that is not yet reduced is half a step, and a claim may pass through the answer's value by chance.
    const isDone =
      cell &&
      (!cell.modulus || abs(value) < cell.modulus) &&
      (!anchor || !isNeeded(cell) || index === entries.length - 1);
    if (isDone) placed.add(cell.index);
  }
  const isReached = (cell: TracedCell): boolean =>
    placed.has(cell.index) || (checker?.keysOf(cell).some((key) => checker.reached.has(key)) ?? false);
  const own = trace.cells.filter((cell) => !cell.isInner && isMain(cell));
  const needed = own.filter(isNeeded);
  const isFinished = needed.length > 0 && needed.every(isReached) && !trace.isCut;
  return {
    isFinished,
    missing: isFinished ? 0 : Math.max(1, own.findLastIndex(isNeeded) - own.findLastIndex(isReached)),
  };
}

function judged(
  conclusion: Conclusion,
  { tested }: Givens,
  judge: Judge,
  page: PageFacts,
  { scope }: ClaimChecker,
): boolean | undefined {
  const { finding, about = tested, isAside } = conclusion;
  if (finding !== "prime" && finding !== "composite") return judge(conclusion, page);
  if (about === undefined) return undefined;
  const isTrue = (): boolean => about > 1n && isProbablePrime(about, scope.run) === (finding === "prime");
  // What is said of another number, or beside the test, is simply true or false.
  return about !== tested ? (about > 1n ? isTrue() : undefined) : judge(conclusion, page) || (isAside && isTrue());
}

/** Whether a number amid prose is one that the problem, the right working or one of the claims has. */
function isKnown(value: bigint, { known, givens }: ClaimChecker, statements: readonly Statement[]): boolean {
  const isGiven = [givens.modulus, givens.tested, ...Object.values(givens.letters ?? {})].includes(value);
  const isIn = (statement: Statement): boolean =>
    statement.kind === "claim" &&
    statement.terms.some((term) => partsOf(term).some((part) => plainValue(part) === value));
  return abs(value) <= 2n || isGiven || known.has(value) || statements.slice(0, 200).some(isIn);
}

function faultSize({ status, statement, culprit }: Mark): number {
  if (status !== "wrong" && status !== "unread") return 0;
  return statement.kind === "conclusion" ? 1 : String(culprit ?? statement.text.replace(/\D/g, "")).length;
}

/** One digit differs, or two neighbours have changed places. */
function isMiscopied(given: bigint, right: bigint): boolean {
  const [typed, digits] = [String(given), String(right)];
  if (typed.length !== digits.length || digits.length < MIN_MISCOPIED_DIGITS) return false;
  const [at = 0, next, third] = [...digits].flatMap((digit, index) => (digit === typed[index] ? [] : [index]));
  if (next === undefined) return true;
  return third === undefined && next === at + 1 && typed[at] === digits[next] && typed[next] === digits[at];
}
