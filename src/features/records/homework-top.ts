// `/top hw1`. Staff get the ranking, privately. Nobody else is shown anything that tells another student's mark.
import type { ActionContext } from "../../chat/command.js";
import { outagesOf } from "../../chat/outages.js";
import { csvFiles } from "../../reply/csv.js";
import type { Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { isAlone, privately } from "../course/privately.js";
import { STUDENT_COLUMNS, studentCells } from "../course/student-columns.js";
import { labelOf, type Student } from "../course/students.js";
import { readAllWork } from "../homework/homework.js";
import { deadlineOf, markByHand, markOf } from "../homework/progress.js";
import type { Homework } from "../homework/tables.js";
import { dueText } from "../homework/views.js";
import { writeFilters } from "./filters.js";
import { type ClassGroup, groupsOfCourse, studentsIn } from "./groups.js";
import { displayName, placeText, TOP_LINES } from "./ranking.js";

/** A figure about fewer people than this says too much about each. */
export const MIN_CROWD = 5;
// An exact average gives a mark away when it moves, or beside another set's; one near an end gives away everyone's.
const AVERAGE = { step: 10, low: 20, high: 80 };

interface RankedStudent {
  readonly student: Student;
  readonly mark: number;
  readonly place: number;
}

export async function sendHomeworkRanking(
  course: Course,
  homework: Homework,
  group: ClassGroup | undefined,
  context: ActionContext,
): Promise<Reply> {
  const { words } = context;
  const ranked = await rankMarks(course, homework, await studentsIn(course, group));
  const { writer } = await begin(course, homework, group, context);
  if (ranked.length === 0) writer.text("top-no-marks");
  for (const { student, mark, place } of ranked.slice(0, TOP_LINES))
    writer.text("top-mark", { place: placeText(place, mark), name: displayName(labelOf(student), words), mark });
  const reply = { language: words.language, blocks: writer.blocks };
  if (ranked.length <= TOP_LINES) return privately(course, context, reply);
  const stem = `${homework.name}-ranking`;
  writer.text("report-rest-in-file", { count: ranked.length - TOP_LINES, stem });
  const header = [words.plain("csv-place"), ...STUDENT_COLUMNS, words.plain("homework-column-mark")];
  const rows = ranked.map(({ student, mark, place }) => [place, ...studentCells(student), mark]);
  return privately(course, context, { ...reply, files: await csvFiles(stem, [header, ...rows], words.language) });
}

/** Rough averages once it is due, and for a student who is alone, their own mark and place. */
export async function showHomeworkTotals(
  course: Course,
  homework: Homework,
  group: ClassGroup | undefined,
  context: ActionContext,
): Promise<Reply> {
  const { words, caller } = context;
  const ranked = await rankMarks(course, homework, await studentsIn(course, group));
  const { writer, isDue } = await begin(course, homework, group, context);
  const isShown = isDue && ranked.length >= MIN_CROWD;
  const own = isAlone(caller) && ranked.find(({ student }) => student.member?.userId === caller.user.id);
  if (own)
    writer.text(isShown ? "top-own-place" : "top-own-mark", { mark: own.mark, place: own.place, count: ranked.length });
  if (isShown) writeAverages(writer, ranked, group ? [] : (await groupsOfCourse(course)).all);
  else writer.text(isDue ? "top-too-few" : "top-not-due", { min: MIN_CROWD });
  if (!isAlone(caller)) writer.text("top-own-privately", { line: `/top ${homework.name}` });
  return { language: words.language, blocks: writer.blocks };
}

async function begin(
  course: Course,
  homework: Homework,
  group: ClassGroup | undefined,
  { words }: ActionContext,
): Promise<{ writer: Writer; isDue: boolean }> {
  const dueAtMs = deadlineOf(course, homework, await outagesOf(course.store, course.platform));
  const writer = new Writer(words);
  writer.verdict("🏆", "homework-title", { course: course.name, name: homework.name });
  writer.text("homework-due", { due: dueText({ course, dueAtMs }, words) });
  writeFilters(writer, { group });
  writer.gap();
  return { writer, isDue: dueAtMs < Date.now() };
}

/** Equal marks share a place. Those who never joined have no place, unless staff gave them a mark. */
async function rankMarks(course: Course, homework: Homework, students: readonly Student[]): Promise<RankedStudent[]> {
  const find = await readAllWork(course);
  const marked = students.flatMap((student) => {
    const [assignment, work] = find(homework, student);
    const mark = student.member ? markOf(assignment, work, Date.now()) : markByHand(assignment);
    return mark === undefined ? [] : [{ student, mark }];
  });
  marked.sort((a, b) => b.mark - a.mark);
  let place = 0;
  return marked.map((one, position) => {
    if (one.mark !== marked[position - 1]?.mark) place = position + 1;
    return { ...one, place };
  });
}

function writeAverages(writer: Writer, ranked: readonly RankedStudent[], groups: readonly ClassGroup[]): void {
  const { step, low, high } = AVERAGE;
  const roughly = (marks: readonly number[]): number => {
    const average = marks.reduce((sum, mark) => sum + mark, 0) / marks.length;
    return Math.min(high, Math.max(low, Math.round(average / step) * step));
  };
  const textOf = (mark: number): string =>
    writer.words.plain(mark === low ? "top-at-most" : mark === high ? "top-at-least" : "top-about", { mark });
  writer.text("top-average", { average: textOf(roughly(ranked.map(({ mark }) => mark))), count: ranked.length });
  const byStudent = new Map(ranked.map(({ student, mark }) => [student.key, mark]));
  const sets = groups.map(({ name, students }) => ({
    name,
    marks: students.flatMap(({ key }) => byStudent.get(key) ?? []),
  }));
  const shown = sets
    .filter(({ marks }) => marks.length >= MIN_CROWD)
    .map(({ name, marks }) => ({ name, average: roughly(marks) }))
    .sort((a, b) => b.average - a.average);
  for (const { name, average } of shown.slice(0, TOP_LINES))
    writer.text("top-group", { name, average: textOf(average) });
  if (shown.length > TOP_LINES) writer.text("ranking-more", { count: shown.length - TOP_LINES });
  if (shown.length < sets.length) writer.text("top-small-groups", { min: MIN_CROWD });
}
