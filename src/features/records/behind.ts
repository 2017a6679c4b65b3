// Who is falling behind. Only work that is past a student's own deadline counts, so an extension blames nobody.
import type { ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { hasJoined, type Student } from "../course/students.js";
import { quizMark } from "../gradebook/marks.js";
import { homeworkOf, readAllWork } from "../homework/homework.js";
import { type Assignment, markByHand, markOf } from "../homework/progress.js";
import { type HomeworkWork, triesUsed } from "../homework/tables.js";
import { quizColumns } from "../quiz/marks.js";
import { writeStudents } from "./student-list.js";

const MISSED_IN_A_ROW = 2;
const PASS_MARK = 50;

interface DueWork {
  readonly student: Student;
  /** How many of the latest homeworks in a row they sent nothing for. */
  readonly missed: number;
  /** Rounded down. Nothing while nothing is due. */
  readonly average?: number;
}

/** The lowest average first, and those who have not joined last. Returns the files of a long list. */
export async function writeFallingBehind(
  writer: Writer,
  course: Course,
  students: readonly Student[],
  sinceMs = Number.NEGATIVE_INFINITY,
): Promise<ReplyFile[]> {
  const { words } = writer;
  const listed = (await dueWorkOf(course, students.filter(hasJoined), sinceMs))
    .sort((a, b) => (a.average ?? 0) - (b.average ?? 0))
    .map((due) => ({ student: due.student, reason: reasonsOf(due, words).join("; ") }))
    .filter(({ reason }) => reason !== "");
  const absent = students.filter((student) => !hasJoined(student));
  listed.push(...absent.map((student) => ({ student, reason: words.plain("report-why-not-joined") })));
  writer.heading(listed.length > 0 ? "report-behind" : "report-none-behind", {
    count: listed.length,
    total: students.length,
  });
  const files = await writeStudents(writer, listed, "behind");
  writer.text("report-behind-rules", { missed: MISSED_IN_A_ROW, pass: PASS_MARK });
  return files;
}

/** A mark by hand stands for work that was handed in some other way. */
export function hasSentNothing(assignment: Assignment, work: HomeworkWork): boolean {
  const isTried = assignment.homework.problems.some((_, problem) => triesUsed(work, problem) > 0);
  return !isTried && markByHand(assignment) === undefined;
}

async function dueWorkOf(course: Course, students: readonly Student[], sinceMs: number): Promise<DueWork[]> {
  const nowMs = Date.now();
  const [find, homework] = [await readAllWork(course), await homeworkOf(course)];
  const quizzes = (await quizColumns(course)).filter(({ isOver, startedAtMs }) => isOver && startedAtMs >= sinceMs);
  return students.map((student) => {
    const due = homework
      .map((one) => find(one, student))
      .filter(([{ dueAtMs }]) => sinceMs <= dueAtMs && dueAtMs < nowMs)
      .sort(([a], [b]) => a.dueAtMs - b.dueAtMs);
    const marks = [
      ...due.flatMap((own) => markOf(...own, nowMs) ?? []),
      ...quizzes.flatMap((quiz) => quizMark(quiz, student) ?? []),
    ];
    const sum = marks.reduce((total, mark) => total + mark, 0);
    return {
      student,
      missed: due.length - 1 - due.findLastIndex((own) => !hasSentNothing(...own)),
      average: marks.length > 0 ? Math.floor(sum / marks.length) : undefined,
    };
  });
}

function reasonsOf({ missed, average = PASS_MARK }: DueWork, words: Words): string[] {
  return [
    ...(missed >= MISSED_IN_A_ROW ? [words.plain("report-why-missed", { count: missed })] : []),
    ...(average < PASS_MARK ? [words.plain("report-why-average", { average })] : []),
  ];
}
