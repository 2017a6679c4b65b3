import { isDeepStrictEqual } from "node:util";
import { TESTS } from "../../algorithms/catalog.js";
import { startOfText } from "../../reply/fit.js";
import { math } from "../../reply/notation.js";
import { type RichText, spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Marking } from "../../teaching/marking/mark.js";
import { hasTable, type Mark } from "../../teaching/marking/page.js";
import { quantityFormula, slipSentence } from "../../teaching/writing.js";

const STATUS_MARKS = { right: "✓", wrong: "✗", follows: "↳", unread: "?" } as const;

const MAX_QUOTED = 90;

/** A wrong number comes before a wrong conclusion, which it may explain. */
export function firstWrong({ marks }: Pick<Marking, "marks">): Mark | undefined {
  const wrong = marks.filter(({ status }) => status === "wrong");
  return wrong.find(({ statement }) => statement.kind !== "conclusion") ?? wrong[0];
}

/** What is right, the first mistake with its likely cause, and what could not be followed. It gives no right value away. */
export function writeMarking(
  writer: Writer,
  marking: Marking,
  { name, line }: { name: string; line: string },
  limit: number,
): void {
  const { marks, isFinished } = marking;
  const wrong = firstWrong(marking);
  const unread = marks.filter(({ status }) => status === "unread");
  const values = marks.filter(({ statement }) => statement.kind !== "conclusion");
  const isList = isPlainList(marks);
  if (wrong?.statement.kind === "conclusion") writer.verdict("✏️", "check-wrong-conclusion");
  else if (wrong)
    writer.verdict("✏️", !isList ? "check-wrong-step" : values.length > 1 ? "check-wrong" : "check-wrong-only", {
      place: values.indexOf(wrong) + 1,
    });
  else if (unread.length === marks.length) writer.verdict("🤔", "check-not-followed");
  else if (unread.length > 0) writer.verdict("🤔", "check-partly-followed");
  else writer.verdict("👍", isFinished ? "check-right" : "check-right-so-far");
  writer.text("check-title", { line: quoted(writer, line) });
  writeLines(writer, marks, wrong ?? unread[0], limit);
  writer.gap();
  if (wrong) writeMistake(writer, marking, wrong, isList, name);
  if (unread.length > 0 || marks.length === 0) writer.text(marks.length > 0 ? "check-unread" : "check-nothing-read");
  else if (!wrong && marking.skipsDecidingStep) writer.text("check-skips-deciding-step");
  else if (!wrong && !isFinished) writer.text(name in TESTS ? "check-goes-on" : "check-needs-answer");
}

/** One wrong line with its likely cause. It does not tell which of the other lines are right. */
export function writeSlip(writer: Writer, marking: Marking, wrong: Mark, name: string): void {
  writeLines(writer, [wrong], wrong, 1);
  writeMistake(writer, { ...marking, marks: [wrong], ownResult: undefined }, wrong, isPlainList([wrong]), name);
}

/** A long page is cut around the line with `focus`. */
function writeLines(writer: Writer, marks: readonly Mark[], focus: Mark | undefined, limit: number): void {
  const isByRows = isTable(marks);
  const lines: Mark[][] = [];
  for (const mark of marks) {
    const last = lines.at(-1)?.[0]?.statement;
    const isNameless = ({ cell, status }: Mark): boolean => !cell?.is && status === "right";
    const isAlike = isByRows || (isNameless(mark) && lines.at(-1)?.every(isNameless));
    const isInRow =
      isAlike && last?.kind === "value" && mark.statement.kind === "value" && last.line === mark.statement.line;
    if (isInRow) lines.at(-1)?.push(mark);
    else lines.push([mark]);
  }
  const at = lines.findIndex((line) => focus && line.includes(focus));
  const from = writer.length === "full" || lines.length <= limit || at < limit / 2 ? 0 : at - 1;
  writer.hasShortened ||= from > 0;
  for (const line of [...(from > 0 ? [undefined] : []), ...writer.some(lines.slice(from), limit)]) {
    const worst = (["wrong", "unread", "follows"] as const).find((status) =>
      line?.some((mark) => mark.status === status),
    );
    writer.formula(line ? spans(`${STATUS_MARKS[worst ?? "right"]} `, shown(writer, line)) : spans("…"));
  }
}

/** In the student's own writing. A bare value is shown as what it was taken for. */
function shown(writer: Writer, line: readonly Mark[]): RichText {
  const [{ statement, cell, status } = line[0] as Mark, second] = line;
  const [quantity] = cell?.is ?? [];
  if (second || statement.kind !== "value" || !quantity || status === "unread" || cell?.role === "aside") {
    return [{ text: quoted(writer, line.map((mark) => mark.statement.text).join("  ")), style: "code" }];
  }
  const [left, value] = [quantityFormula(writer, quantity), writer.cell(statement.value)];
  return spans(
    quantity.op === "^" || quantity.op === "U" || quantity.op === "V"
      ? math`${left} ≡ ${value}`
      : math`${left} = ${value}`,
  );
}

function writeMistake(
  writer: Writer,
  { marks, result, ownResult }: Marking,
  wrong: Mark,
  isList: boolean,
  name: string,
): void {
  const { statement, culprit } = wrong;
  if (statement.kind === "conclusion") {
    const isOverclaim =
      statement.finding === "prime" && (result as { verdict?: string } | undefined)?.verdict === "probable-prime";
    const finding = statement.finding.replace("non-", "");
    const id = wrong.isOfOtherNumber
      ? "other"
      : isOverclaim
        ? "unproven"
        : /square|none|coprime/.test(finding)
          ? finding
          : "verdict";
    writer.text(`check-conclusion-${id}`);
    if (id === "verdict" && writer.words.has(`verdict-rule-${name}`)) writer.text(`verdict-rule-${name}`);
    return;
  }
  const later = marks.slice(marks.indexOf(wrong) + 1).filter((mark) => mark.statement.kind !== "conclusion");
  const repeats = (id: string): number => later.filter((mark) => mark.causes?.some((cause) => cause.id === id)).length;
  // A mistake that explains several of the values is likelier than one that explains a single value.
  const [cause] = (wrong.causes ?? []).toSorted((x, y) => repeats(y.id) - repeats(x.id));
  if (wrong.link) writer.text("check-false-link", { link: quoted(writer, wrong.link) });
  if (!isList && culprit !== undefined)
    writer.text(wrong.isSign ? "check-culprit-sign" : "check-culprit", { number: culprit });
  if (cause) writer.formula(slipSentence(writer, cause));
  else writer.text("check-no-cause");
  const repeated = repeats(cause?.id ?? "");
  const changesResult = isList && ownResult !== undefined && !isDeepStrictEqual(ownResult, result);
  const fresh = later.filter(({ status }) => status === "wrong").length - repeated;
  if (repeated > 0) writer.text("check-later-repeats", { count: repeated });
  if (fresh > 0) writer.text("check-later-slips", { count: fresh });
  if (later.some(({ status }) => status === "follows")) writer.text("check-later-follow");
  else if (isList && !changesResult && later.length > 0 && later.every(({ status }) => status === "right"))
    writer.text("check-later-right");
  if (changesResult) writer.text("check-changes-result");
}

function isPlainList(marks: readonly Mark[]): boolean {
  const isPlain = ({ statement }: Mark): boolean =>
    statement.kind === "conclusion" || (statement.kind === "value" && !statement.label);
  return marks.every(isPlain) && !isTable(marks);
}

function isTable(marks: readonly Mark[]): boolean {
  return hasTable(marks.map(({ statement }) => statement));
}

function quoted(writer: Writer, text: string): string {
  if (writer.length === "full" || text.length <= MAX_QUOTED) return text;
  writer.hasShortened = true;
  return `${startOfText(text, MAX_QUOTED / 2)}…${[...text].slice(-MAX_QUOTED / 3).join("")}`;
}
