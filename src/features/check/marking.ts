import { writeJacobi } from "../../algorithms/jacobi/write.js";
import { writePower } from "../../algorithms/powmod/write.js";
import { roundLine, writeRoundReason, writeRoundWorking } from "../../algorithms/primality/round.js";
import type { PowerWorking } from "../../engine/arithmetic/binary-power.js";
import type { Formula } from "../../reply/formula.js";
import { math, parseFormula, power, termText } from "../../reply/notation.js";
import type { RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Attempt, Mark, Marking } from "../../teaching/marking/mark.js";
import { firstExponent, type Mistake } from "../../teaching/marking/mistakes.js";
import { TestContext } from "../../teaching/test-context.js";

const STATUS_MARKS = { right: "✓", wrong: "✗", follows: "↳" } as const;
const ROWS_IN_BRIEF = 8;
const ROWS_IN_STEPS = 16;
const CAUSES_SHOWN = 2;
// Longer numbers in its labels would make the table too wide for a phone.
const SPELLED_OUT_BELOW = 100_000n;

/** The first wrong value, its likely cause, what came of it, and the right conclusion. */
export function writeMarking(writer: Writer, attempt: Attempt, marking: Marking): void {
  const context = new TestContext(writer, attempt.n, false);
  writeMarks(context, attempt, marking, ROWS_IN_BRIEF);
  writer.formula(context.modulo(roundLine(context, marking.round)));
  writeConclusion(context, marking);
}

/** The same with the right working in full, down to the square-and-multiply table where there is one. */
export function writeMarkingSteps(writer: Writer, attempt: Attempt, marking: Marking, table?: PowerWorking): void {
  const { n, method, base } = attempt;
  const { round } = marking;
  const context = new TestContext(writer, n, true);
  writeMarks(context, attempt, marking, ROWS_IN_STEPS);
  if (table) writePower(writer, base, firstExponent(method, n), table, ROWS_IN_STEPS);
  if (round.kind === "ss" && round.symbolWorking) {
    writer.formula(context.modulo(math`${label(attempt, 0)} ≡ ${context.residue(round.residue)}`));
    writeJacobi(writer, base, n, round.symbolWorking, ROWS_IN_STEPS);
  } else {
    writeRoundWorking(context, round);
  }
  writeConclusion(context, marking);
}

function writeMarks(context: TestContext, attempt: Attempt, { marks, missing, round }: Marking, limit: number): void {
  const { writer } = context;
  const at = marks.findIndex(({ status }) => status === "wrong");
  if (at >= 0) writer.verdict("✏️", marks.length > 1 ? "check-wrong" : "check-wrong-only", { place: at + 1 });
  else writer.verdict("👍", missing > 0 ? "check-right-so-far" : "check-right");
  const method = writer.phrase(`method-${attempt.method}`);
  writer.text("check-title", { method, n: writer.counted(attempt.n), a: attempt.base });
  writeTable(writer, attempt, marks, Math.max(at, 0), limit);
  if (at >= 0) {
    writeCauses(context, attempt, marks, at);
    writeAftermath(context, attempt, marks, at);
  } else if (missing > 0) {
    writer.text(`check-missing-${attempt.method}`, { count: missing });
  }
  writer.gap();
  writer.heading("check-right-working");
  if (round.kind === "mr") writer.formula(context.split(-1n, round.s, round.d));
}

/** A long table is cut around the row at `focus`. */
function writeTable(writer: Writer, attempt: Attempt, marks: readonly Mark[], focus: number, limit: number): void {
  const isWhole = writer.length === "full" || marks.length <= limit;
  const from = isWhole || focus < limit / 2 ? 0 : focus - 1;
  const shown = writer.some([...marks.entries()].slice(from), limit);
  writer.hasShortened ||= from > 0;
  const rows = [...(from > 0 ? [undefined] : []), ...shown].map((entry) => {
    if (!entry) return ["…"];
    const [index, { given, expected, status }] = entry;
    const right = status === "right" ? "" : expected === undefined ? "—" : writer.cell(expected);
    return [STATUS_MARKS[status], label(attempt, index), writer.cell(given), right];
  });
  const hasSlip = marks.some(({ status }) => status !== "right");
  const header = ["", "", writer.phrase("check-column-given"), hasSlip ? writer.phrase("check-column-right") : ""];
  writer.table(header, rows);
}

function writeCauses(context: TestContext, attempt: Attempt, marks: readonly Mark[], at: number): void {
  const causes = marks[at]?.causes.slice(0, CAUSES_SHOWN) ?? [];
  if (causes.length === 0) context.writer.text("check-no-cause");
  for (const [rank, mistake] of causes.entries()) {
    context.writer.text(rank === 0 ? "check-cause" : "check-cause-also", {
      cause: causeText(context, attempt, at, mistake),
    });
  }
}

function writeAftermath(context: TestContext, attempt: Attempt, marks: readonly Mark[], at: number): void {
  const { writer } = context;
  const later = marks.slice(at + 1);
  const cause = marks[at]?.causes[0]?.cause;
  if (later.length === 0 || cause === "too-far" || cause === "symbol-first") return;
  const isRepeat = (mark: Mark): boolean => mark.causes.some((mistake) => mistake.cause === cause);
  const repeats = later.filter(isRepeat).length;
  const fresh = marks.findIndex((mark, index) => index > at && mark.status === "wrong" && !isRepeat(mark));
  if (repeats > 0) writer.text("check-later-repeats", { count: repeats });
  if (fresh >= 0) {
    const [mistake] = marks[fresh]?.causes ?? [];
    const text = mistake ? causeText(context, attempt, fresh, mistake) : "";
    writer.text(mistake ? "check-later-slip-cause" : "check-later-slip", { place: fresh + 1, cause: text });
  }
  if (later.some(({ status }) => status === "follows")) {
    writer.text(repeats === 0 && fresh < 0 ? "check-later-all-follow" : "check-later-some-follow");
  } else if (repeats === 0 && fresh < 0) {
    writer.text(attempt.method === "ss" ? "check-later-symbol-right" : "check-later-right");
  }
}

function writeConclusion(context: TestContext, { round, wouldPass }: Marking): void {
  const { writer, n, name } = context;
  writeRoundReason(context, round);
  writer.text(round.passed ? "check-ends-passed" : "check-ends-composite", { n: name });
  if (n % 2n === 1n && (round.base === 1n || round.base === n - 1n))
    writer.text("base-tells-nothing", { bases: round.base });
  if (wouldPass === !round.passed) writer.text(wouldPass ? "check-yours-would-pass" : "check-yours-would-fail");
}

function causeText(context: TestContext, { n, method, base, values }: Attempt, at: number, mistake: Mistake): RichText {
  return context.writer.phrase(`check-cause-${mistake.cause}`, {
    n: context.name,
    a: context.base(base),
    exponent: firstExponent(method, n),
    used: mistake.exponent ?? 0n,
    previous: values[at - 1] ?? 0n,
    given: values[at] ?? 0n,
    top: n - 1n,
  });
}

/** The power or the symbol that the value at this place should be. */
function label({ n, method, base }: Attempt, index: number): Formula {
  const isSpelledOut = n < SPELLED_OUT_BELOW;
  if (method === "ss" && index === 1) return isSpelledOut ? math`(${base}/${n})` : math`(a/n)`;
  const exponent = firstExponent(method, n) << BigInt(index);
  if (isSpelledOut && exponent < SPELLED_OUT_BELOW) return power(base, exponent);
  const multiple = index < 10 ? String(2 ** index) : `${termText(power(2, index))}·`;
  return power(math`a`, parseFormula({ fermat: "n−1", ss: "(n−1)/2", mr: index === 0 ? "d" : `${multiple}d` }[method]));
}
