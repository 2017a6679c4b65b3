// One homework, for staff: how each problem went, the commonest mistakes, and who has not done it.
import type { ActionContext } from "../../chat/command.js";
import { outagesOf } from "../../chat/outages.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { privately } from "../course/privately.js";
import { readAllWork } from "../homework/homework.js";
import { problemTitle } from "../homework/problems/names.js";
import { type Assignment, deadlineOf, markByHand, statesOf } from "../homework/progress.js";
import type { Homework, HomeworkTry, HomeworkWork } from "../homework/tables.js";
import { dueText } from "../homework/views.js";
import { hasSentNothing } from "./behind.js";
import { type RecordFilters, writeFilters } from "./filters.js";
import { studentsIn } from "./groups.js";
import { mistakeName } from "./ranking.js";
import { reteachingProblem, writeLesson } from "./reteach.js";
import { commonestFirst, percentRight } from "./scores.js";
import { writeStudents } from "./student-list.js";
import { MISCONCEPTIONS_SHOWN } from "./summary.js";

/** Each student's, in the order of sending. */
type Tries = readonly (readonly HomeworkTry[])[];

/** `since=` picks the tries that the problems and mistakes are counted from. Who has done it does not depend on that. */
export async function sendHomeworkReport(
  course: Course,
  homework: Homework,
  filters: RecordFilters,
  context: ActionContext,
): Promise<Reply> {
  const { words } = context;
  const { group, sinceMs = Number.NEGATIVE_INFINITY } = filters;
  const find = await readAllWork(course);
  const rows = (await studentsIn(course, group)).map((student) => find(homework, student));
  const tries = rows.map(([, work]) => work.tries.filter(({ isFree, sentAtMs }) => !isFree && sentAtMs >= sinceMs));
  const dueAtMs = deadlineOf(course, homework, await outagesOf(course.store, course.platform));
  const writer = new Writer(words);
  writer.verdict("📊", "homework-title", { course: course.name, name: homework.name });
  writer.text("homework-due", { due: dueText({ course, dueAtMs }, words) });
  writeFilters(writer, filters);
  writer.gap();
  writeProblems(writer, homework, tries);
  writer.gap();
  const buttons = writeMistakes(writer, homework, tries);
  writer.gap();
  const undone = rows.flatMap(([assignment, work]) => {
    const reason = whyUndone(assignment, work, dueAtMs, words);
    return reason === undefined ? [] : [{ student: assignment.student, reason }];
  });
  undone.sort((a, b) => Number(!a.student.member) - Number(!b.student.member));
  writer.heading(undone.length > 0 ? "report-undone" : "report-all-done", { count: undone.length, total: rows.length });
  const files = await writeStudents(writer, undone, `${homework.name}-not-done`);
  return privately(course, context, { language: words.language, blocks: writer.blocks, buttons, files });
}

function writeProblems(writer: Writer, { problems }: Homework, tries: Tries): void {
  writer.heading("report-problems");
  for (const [problem, name] of problems.entries()) {
    const attempts = tries
      .map((own) => own.filter((one) => one.problem === problem))
      .filter(({ length }) => length > 0);
    const score = { answered: attempts.length, right: attempts.filter((own) => own.some((one) => one.isRight)).length };
    const args = { number: problem + 1, title: problemTitle(name, writer.words) };
    if (score.answered === 0) writer.text("report-problem-untried", args);
    else writer.text("report-problem", { ...args, ...score, percent: percentRight(score) });
  }
}

/** A typed answer is no guess among options, so a mistake needs no test against chance. Returns its lessons' buttons. */
function writeMistakes(writer: Writer, { problems }: Homework, tries: Tries): Button[][] {
  const counts = new Map<string, { mistake: string; answers: number; people: number; problem: number }>();
  for (const own of tries) {
    for (const [place, { mistake, problem }] of own.entries()) {
      if (!mistake) continue;
      const count = counts.get(mistake) ?? { mistake, answers: 0, people: 0, problem };
      count.answers++;
      count.people += Number(own.findIndex((one) => one.mistake === mistake) === place);
      counts.set(mistake, count);
    }
  }
  const lessons = new Map<string, Button[]>();
  writer.heading(counts.size > 0 ? "report-mistakes" : "report-no-known-mistakes");
  for (const [position, count] of commonestFirst([...counts.values()])
    .slice(0, MISCONCEPTIONS_SHOWN)
    .entries()) {
    const { mistake, people, answers, problem } = count;
    writer.text("report-mistake", {
      number: position + 1,
      mistake: mistakeName(mistake, writer.words),
      people,
      answers,
    });
    writeLesson(writer, reteachingProblem(problems[problem] ?? ""), lessons);
  }
  if (counts.size > MISCONCEPTIONS_SHOWN) writer.text("ranking-more", { count: counts.size - MISCONCEPTIONS_SHOWN });
  return [...lessons.values()];
}

function whyUndone(assignment: Assignment, work: HomeworkWork, usualMs: number, words: Words): string | undefined {
  const { homework, student, dueAtMs } = assignment;
  const left = statesOf(homework, work).filter(({ isOpen }) => isOpen).length;
  if (left === 0 || markByHand(assignment) !== undefined) return undefined;
  if (!student.member) return words.plain("report-why-not-joined");
  if (dueAtMs > usualMs && dueAtMs >= Date.now())
    return words.plain("report-why-extended", { due: dueText(assignment, words) });
  if (hasSentNothing(assignment, work)) return words.plain("report-why-nothing-sent");
  return words.plain("report-why-unfinished", { left, count: homework.problems.length });
}
