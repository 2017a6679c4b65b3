// Every student's mark in every homework and staff quiz of a course.
import { identityKey } from "../../input/tables/identity.js";
import type { Course } from "../course/course.js";
import { STUDENT_COLUMNS } from "../course/student-columns.js";
import type { Student } from "../course/students.js";
import { homeworkOf, readAllWork } from "../homework/homework.js";
import { markOf } from "../homework/progress.js";
import { type QuizColumn, quizColumns } from "../quiz/marks.js";

export interface MarkColumn {
  readonly name: string;
  readonly setAtMs: number;
  /** Out of 100. Nothing for work that is not done and not yet due. */
  markOf(student: Student): number | undefined;
}

/** In the order in which they were set, and no two of one name. */
export async function markColumns(course: Course, nowMs: number): Promise<MarkColumn[]> {
  const find = await readAllWork(course);
  const columns: MarkColumn[] = (await homeworkOf(course)).map((homework) => ({
    name: homework.name,
    setAtMs: homework.setAtMs,
    markOf: (student) => markOf(...find(homework, student), nowMs),
  }));
  for (const quiz of await quizColumns(course)) {
    columns.push({ name: quiz.name, setAtMs: quiz.startedAtMs, markOf: (student) => quizMark(quiz, student) });
  }
  const names = new Set(STUDENT_COLUMNS.map((name) => name.toLowerCase()));
  const withOwnName = (column: MarkColumn): MarkColumn => {
    let { name } = column;
    for (let copy = 2; names.has(name.toLowerCase()); copy++) name = `${column.name} (${copy})`;
    names.add(name.toLowerCase());
    return { ...column, name };
  };
  return columns.map(withOwnName).sort((a, b) => a.setAtMs - b.setAtMs);
}

/** A quiz that only other groups have had is not yet due. */
export function quizMark({ marks, isOver, groups }: QuizColumn, student: Student): number | undefined {
  const mark = student.member && marks.get(student.member.userId);
  if (mark !== undefined || !isOver) return mark;
  const wasTheirs = groups?.some((group) => student.groups.some((own) => identityKey(own) === identityKey(group)));
  return (wasTheirs ?? true) ? 0 : undefined;
}
