// What staff are shown of a homework: who has done what, and the key.
import { inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { outagesOf } from "../../chat/outages.js";
import { type CsvRow, csvFiles } from "../../reply/csv.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { momentCell } from "../course/dates.js";
import { privately, privateMode } from "../course/privately.js";
import { STUDENT_COLUMNS, studentCells } from "../course/student-columns.js";
import { classOf, findStudent, hasJoined, labelOf } from "../course/students.js";
import { homeworkOf, readAllWork } from "./homework.js";
import { HOMEWORK_MOVES, placeOf } from "./moves.js";
import { problemTitle } from "./problems/names.js";
import { answerOf, answerText } from "./problems/writing.js";
import { type Assignment, deadlineOf, markByHand, markOf, nextOpen, statesOf } from "./progress.js";
import { type Homework, type HomeworkWork, triesUsed } from "./tables.js";
import { deckUpTo, variantsOf } from "./variants.js";
import { dueText } from "./views.js";

const STAGES = ["finished", "started", "not-started", "not-joined"] as const;
const KEY_COLUMNS = ["ID number", "Email address", "Problem", "Question", "Answer"];
const NAMES_SHOWN = 8;
const STATUS_BUTTONS = 6;

/** It names no student, so a group may see it. */
export async function listHomework(course: Course, context: ActionContext): Promise<Reply> {
  const { words } = context;
  const [all, outages] = await Promise.all([homeworkOf(course), outagesOf(course.store, course.platform)]);
  const writer = new Writer(words);
  writer.verdict("📝", "homework-list", { course: course.name });
  for (const homework of all) {
    writer.text("homework-listed", {
      name: homework.name,
      due: dueText({ course, dueAtMs: deadlineOf(course, homework, outages) }, words),
    });
  }
  writer.gap();
  writer.text("homework-new-how");
  const buttons = all.slice(-STATUS_BUTTONS).map((homework) => staffButton("status", course, homework, context));
  return { language: words.language, blocks: writer.blocks, buttons: inRows(buttons) };
}

export async function showStatus(course: Course, homework: Homework, context: ActionContext): Promise<Reply> {
  const { words } = context;
  const find = await readAllWork(course);
  const rows = (await classOf(course, words.language)).students.map((student) => find(homework, student));
  const dueAtMs = deadlineOf(course, homework, await outagesOf(course.store, course.platform));
  const writer = new Writer(words);
  writer.verdict("📊", "homework-title", { course: course.name, name: homework.name });
  writer.text("homework-due", { due: dueText({ course, dueAtMs }, words) });
  if (dueAtMs > homework.dueAtMs)
    writer.text("homework-status-outage", { due: dueText({ course, dueAtMs: homework.dueAtMs }, words) });
  for (const stage of STAGES) {
    const names = rows
      .filter((row) => stageOf(...row) === stage)
      .map(([{ student }]) => student.name || labelOf(student));
    const shown = names.length <= NAMES_SHOWN ? names.join(", ") : "";
    writer.text(shown ? "homework-stage-names" : "homework-stage", {
      stage: words.plain(`homework-stage-${stage}`),
      count: names.length,
      names: shown,
    });
  }
  writer.gap();
  const states = rows.map(([, work]) => statesOf(homework, work));
  for (const [problem, name] of homework.problems.entries()) {
    const solved = states.filter((own) => own[problem]?.isSolved).length;
    const tried = rows.filter(([, work]) => triesUsed(work, problem) > 0).length;
    writer.text("homework-status-problem", { number: problem + 1, title: problemTitle(name, words), solved, tried });
  }
  const byHand = rows.filter(([assignment]) => markByHand(assignment) !== undefined).length;
  const extended = rows.filter(([assignment]) => assignment.dueAtMs > dueAtMs).length;
  if (byHand + extended > 0) writer.text("homework-status-rulings", { byHand, extended });
  const table = [statusHeader(homework, words), ...rows.map((row) => statusCells(...row, words))];
  const files = rows.length > 0 ? await csvFiles(`${homework.name}-status`, table, words.language) : [];
  const buttons = (["key", "preview"] as const).map((move) => staffButton(move, course, homework, context));
  return privately(course, context, { language: words.language, blocks: writer.blocks, buttons: [buttons], files });
}

/** One student's numbers, and all that they sent. */
export async function showStudent(
  course: Course,
  homework: Homework,
  who: string,
  context: ActionContext,
): Promise<Reply> {
  const { words } = context;
  const student = findStudent(await classOf(course), who);
  const [assignment, work] = (await readAllWork(course))(homework, student);
  const writer = new Writer(words);
  writer.verdict("📊", "homework-of-student", { name: homework.name, student: labelOf(student) });
  writer.text("homework-due", { due: dueText(assignment, words) });
  const mark = markOf(assignment, work, Date.now());
  if (mark !== undefined)
    writer.text(markByHand(assignment) === undefined ? "homework-mark-is" : "homework-mark-by-hand", { mark });
  if (!hasJoined(student)) writer.text("homework-stage-not-joined");
  for (const [problem, variant] of (hasJoined(student) ? await variantsOf({ ...assignment, student }) : []).entries()) {
    writer.gap();
    writer.text("homework-solution", {
      mark: "",
      number: problem + 1,
      line: `/${variant.line}`,
      answer: answerText(variant, words),
    });
    for (const { sentAtMs, text, isRight } of work.tries.filter((one) => one.problem === problem && !one.isFree)) {
      writer.text("homework-try", {
        mark: isRight ? "✓" : "✗",
        time: momentCell(sentAtMs, course.row.zone),
        text: text.replace(/\s*\n\s*/g, "; "),
      });
    }
  }
  return privately(course, context, { language: words.language, blocks: writer.blocks });
}

export async function sendKey(course: Course, homework: Homework, context: ActionContext): Promise<Reply> {
  const { words } = context;
  const students = (await classOf(course, words.language)).students.filter(hasJoined);
  const deck = await deckUpTo(course, homework, Math.max(-1, ...students.map(({ member }) => member.seat)));
  const needsNames = students.some(({ idNumber, email }) => !idNumber && !email);
  const rows = students.flatMap(({ idNumber = "", email = "", name, member }) =>
    (deck[member.seat] ?? []).map((variant, problem) => [
      idNumber,
      email,
      problem + 1,
      variant.line,
      answerOf(variant),
      ...(needsNames ? [name] : []),
    ]),
  );
  const files = await csvFiles(
    `${homework.name}-key`,
    [[...KEY_COLUMNS, ...(needsNames ? ["Name"] : [])], ...rows],
    "en",
  );
  return privately(course, context, {
    ...notice(words, "homework-key", { name: homework.name, count: students.length }),
    files,
  });
}

function staffButton(
  move: "status" | "key" | "preview",
  course: Course,
  homework: Homework,
  context: ActionContext,
): Button {
  const label = context.words.plain(`button-homework-${move}`, { name: homework.name });
  return runButton(label, privateMode(context), HOMEWORK_MOVES.invocation(move, placeOf({ course, homework })));
}

function stageOf({ homework, student }: Assignment, work: HomeworkWork): (typeof STAGES)[number] {
  if (!student.member) return "not-joined";
  if (nextOpen(homework, work) === undefined) return "finished";
  return work.tries.length > 0 ? "started" : "not-started";
}

function statusHeader({ problems }: Homework, words: Words): CsvRow {
  const own = ["stage", "mark", "by-hand", "due", "sent"].map((name) => words.plain(`homework-column-${name}`));
  const byProblem = problems.flatMap((_, problem) =>
    ["right", "tries"].map((name) => words.plain(`homework-column-${name}`, { number: problem + 1 })),
  );
  return [...STUDENT_COLUMNS, ...own, ...byProblem];
}

function statusCells(assignment: Assignment, work: HomeworkWork, words: Words): CsvRow {
  const { course, homework, student, dueAtMs } = assignment;
  const moment = (atMs?: number): string => (atMs === undefined ? "" : momentCell(atMs, course.row.zone));
  return [
    ...studentCells(student),
    words.plain(`homework-stage-${stageOf(assignment, work)}`),
    markOf(assignment, work, Date.now()) ?? "",
    moment(student.rulings[homework.id]?.byHand?.atMs),
    moment(dueAtMs),
    moment(work.tries.at(-1)?.sentAtMs),
    ...statesOf(homework, work).flatMap(({ isSolved }, problem) => [Number(isSolved), triesUsed(work, problem)]),
  ];
}
