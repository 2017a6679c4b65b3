// Reading a course's homework and the work on it.
import type { ActionContext } from "../../chat/command.js";
import { outagesOf } from "../../chat/outages.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { identityKey } from "../../input/tables/identity.js";
import { Course } from "../course/course.js";
import { type JoinedStudent, type Student, studentOf } from "../course/students.js";
import type { Enrolment } from "../course/tables.js";
import { type Assignment, deadlineOf, NO_WORK } from "./progress.js";
import type { Homework, HomeworkWork } from "./tables.js";

export type OwnAssignment = Assignment<JoinedStudent>;

/** Any student's standing in any homework of one course. */
export type WorkFinder = (homework: Homework, student: Student) => readonly [Assignment, HomeworkWork];

/** In the order in which they were set. */
export async function homeworkOf({ store, key }: Course): Promise<Homework[]> {
  return [...(await store.homework.read(key)).values()].sort((a, b) => a.setAtMs - b.setAtMs);
}

/** Case, and letters that look alike in the two alphabets, do not tell names apart. */
export function fieldOfName(name: string): string {
  return identityKey(name);
}

export async function homeworkNamed(course: Course, name: string): Promise<Homework> {
  const homework =
    name === "" ? (await homeworkOf(course)).at(-1) : await course.store.homework.get(course.key, fieldOfName(name));
  if (homework) return homework;
  const names = (await homeworkOf(course)).map((known) => known.name).join(", ");
  throw new InputError("bad-option", names ? "homework-unknown" : "course-state-no-homework", {
    typed: excerpt(name),
    names,
  });
}

export async function homeworkWithId(course: Course, id: string): Promise<Homework> {
  const homework = (await homeworkOf(course)).find((known) => known.id === id);
  if (!homework) throw new InputError("usage", "homework-gone");
  return homework;
}

export function workField(homework: Homework, member: string): string {
  return `${homework.id} ${member}`;
}

export async function workOf({ course, homework, student }: OwnAssignment): Promise<HomeworkWork> {
  return (await course.store.work.get(course.key, workField(homework, student.member.key))) ?? NO_WORK;
}

/** Returns the work that stands. An edit that gives nothing changes nothing. */
export async function changeWork(
  { course, homework, student: { member } }: OwnAssignment,
  edit: (work: HomeworkWork) => Partial<HomeworkWork> | undefined,
): Promise<HomeworkWork> {
  let read = NO_WORK;
  const written = await course.store.work.update(course.key, workField(homework, member.key), (work = NO_WORK) => {
    read = work;
    const change = edit(work);
    return change && { ...work, ...change, userId: member.userId };
  });
  return written ?? read;
}

/** Reads the whole course's work in one pass. */
export async function readAllWork(course: Course): Promise<WorkFinder> {
  const outages = await outagesOf(course.store, course.platform);
  const works = new Map<string, HomeworkWork>();
  for await (const page of course.store.work.scan(course.key)) for (const [field, work] of page) works.set(field, work);
  return (homework, student) => [
    { course, homework, student, dueAtMs: deadlineOf(course, homework, outages, student) },
    (student.member && works.get(workField(homework, student.member.key))) ?? NO_WORK,
  ];
}

export interface Studies {
  readonly course: Course;
  readonly student: JoinedStudent;
  readonly assignments: readonly OwnAssignment[];
}

/** The caller's place and homework in each of these courses in whose class they are. */
export async function studiesOf({ store, caller }: ActionContext, ids: Enrolment["studies"]): Promise<Studies[]> {
  const studies: Studies[] = [];
  for (const id of ids) {
    const course = await Course.find(store, caller.platform, id);
    const student = course && (await studentOf(course, caller.user.id));
    if (!course || !student) continue;
    const [all, outages] = await Promise.all([homeworkOf(course), outagesOf(store, caller.platform)]);
    const assignments = all.map((homework) => ({
      course,
      homework,
      student,
      dueAtMs: deadlineOf(course, homework, outages, student),
    }));
    studies.push({ course, student, assignments });
  }
  return studies;
}

/** The earliest deadline first. */
export async function assignmentsOf(context: ActionContext, ids: Enrolment["studies"]): Promise<OwnAssignment[]> {
  return (await studiesOf(context, ids))
    .flatMap(({ assignments }) => assignments)
    .sort((a, b) => a.dueAtMs - b.dueAtMs);
}
