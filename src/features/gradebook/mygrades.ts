import { commandButton, inRows } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { enrolmentOf } from "../course/enrolment.js";
import { isAlone, privateButton } from "../course/privately.js";
import { START } from "../course/start-links.js";
import { isOffRoster } from "../course/students.js";
import { type OwnAssignment, type Studies, studiesOf, workOf } from "../homework/homework.js";
import { markByHand, markOf, statesOf } from "../homework/progress.js";
import { offerToJoin } from "../homework/studying.js";
import { dueText, solutionsButton } from "../homework/views.js";
import { quizColumns } from "../quiz/marks.js";
import { quizMark } from "./marks.js";

const SOLUTIONS_OFFERED = 3;

export async function showOwnGrades(context: ActionContext): Promise<Reply> {
  const { store, caller, words } = context;
  if (!isAlone(caller)) {
    const button = privateButton(caller, words.plain("button-mygrades"), { name: "mygrades", text: "" }, START.grades);
    return { ...notice(words, "mygrades-privately"), buttons: [[button]] };
  }
  const studies = await studiesOf(context, (await enrolmentOf(store, caller)).studies);
  if (studies.length === 0) return offerToJoin(context);
  const writer = new Writer(words);
  for (const own of studies) await writeCourse(writer, own);
  const assignments = studies.flatMap((own) => own.assignments).sort((a, b) => a.dueAtMs - b.dueAtMs);
  const closed = assignments.filter(({ dueAtMs }) => dueAtMs < Date.now());
  const buttons = [
    ...(closed.length < assignments.length ? [commandButton(words.plain("button-homework"), "homework")] : []),
    ...closed.slice(-SOLUTIONS_OFFERED).map((assignment) => solutionsButton(assignment, context)),
  ];
  return { language: words.language, blocks: writer.blocks, buttons: inRows(buttons) };
}

async function writeCourse(writer: Writer, { course, student, assignments }: Studies): Promise<void> {
  writer.gap();
  writer.verdict("📒", "mygrades-title", { name: course.name });
  for (const assignment of assignments) await writeHomework(writer, assignment);
  const quizzes = (await quizColumns(course, student.member.userId)).flatMap((quiz) => {
    const mark = quizMark(quiz, student);
    return mark === undefined ? [] : [{ name: quiz.name, mark }];
  });
  for (const args of quizzes) writer.text("mygrades-mark", args);
  if (assignments.length + quizzes.length === 0) writer.text("mygrades-none");
  if (isOffRoster(student) && course.row.rosterAtMs !== undefined) writer.text("mygrades-off-roster");
}

async function writeHomework(writer: Writer, assignment: OwnAssignment): Promise<void> {
  const { homework, dueAtMs } = assignment;
  const work = await workOf(assignment);
  const mark = markOf(assignment, work, Date.now());
  const open = Date.now() <= dueAtMs ? statesOf(homework, work).filter(({ isOpen }) => isOpen).length : 0;
  const args = { name: homework.name, mark: mark ?? 0, open, due: dueText(assignment, writer.words) };
  if (markByHand(assignment) !== undefined) writer.text("mygrades-by-hand", args);
  else if (mark === undefined && open === 0) writer.text("mygrades-no-mark", args);
  else if (open > 0) writer.text(mark === undefined ? "mygrades-open" : "mygrades-so-far", args);
  else writer.text(Date.now() <= dueAtMs ? "mygrades-finished" : "mygrades-mark", args);
}
