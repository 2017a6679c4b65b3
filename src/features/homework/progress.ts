// A student's deadline, standing and mark. All are derived from the stored tries, so nothing can be counted twice.
import type { Outage } from "../../chat/outages.js";
import type { Course } from "../course/course.js";
import type { Student } from "../course/students.js";
import { type Homework, type HomeworkWork, triesUsed } from "./tables.js";

export const NO_WORK: HomeworkWork = { tries: [] };
export const FULL_MARK = 100;

/** One student's one homework. */
export interface Assignment<Who extends Student = Student> {
  readonly course: Course;
  readonly homework: Homework;
  readonly student: Who;
  /** Their own. What is sent at this very time is in time. */
  readonly dueAtMs: number;
}

export interface ProblemState {
  readonly isSolved: boolean;
  readonly triesLeft: number;
  readonly isOpen: boolean;
}

/** An outage that spans a deadline moves it by the outage's length, and a later one may move it again. */
export function stretched(dueAtMs: number, outages: readonly Outage[]): number {
  const stretch = (atMs: number, { fromMs, toMs }: Outage): number =>
    fromMs < atMs && atMs <= toMs ? atMs + Math.ceil((toMs - fromMs) / 1000) * 1000 : atMs;
  return outages.reduce(stretch, dueAtMs);
}

/** With no student, the class's. Closing a course ends all its homework. */
export function deadlineOf(course: Course, homework: Homework, outages: readonly Outage[], student?: Student): number {
  const extended = student?.rulings[homework.id]?.extension?.dueAtMs ?? homework.dueAtMs;
  const dueAtMs = Math.max(stretched(homework.dueAtMs, outages), stretched(extended, outages));
  return Math.min(dueAtMs, course.row.closedAtMs ?? dueAtMs);
}

export function statesOf({ problems, tries }: Homework, work: HomeworkWork): ProblemState[] {
  return problems.map((_, problem) => {
    const isSolved = work.tries.some((one) => one.problem === problem && one.isRight);
    const triesLeft = Math.max(0, tries - triesUsed(work, problem));
    return { isSolved, triesLeft, isOpen: !isSolved && triesLeft > 0 };
  });
}

/** The first open problem from this one on, and round to those that were put off. */
export function nextOpen(homework: Homework, work: HomeworkWork, from = 0): number | undefined {
  const open = statesOf(homework, work).flatMap(({ isOpen }, problem) => (isOpen ? [problem] : []));
  return open.find((problem) => problem >= from) ?? open[0];
}

export function markByHand({ student, homework }: Assignment): number | undefined {
  return student.rulings[homework.id]?.byHand?.mark;
}

/** It was not yet due when its course was closed, and so never falls due. */
export function isCutShort({ course, dueAtMs }: Pick<Assignment, "course" | "dueAtMs">): boolean {
  return dueAtMs === course.row.closedAtMs;
}

/** Out of 100. Until it is due it is the mark so far, which is 0 only when no problem is left. */
export function markOf(assignment: Assignment, work: HomeworkWork, nowMs: number): number | undefined {
  const states = statesOf(assignment.homework, work);
  const solved = states.filter(({ isSolved }) => isSolved).length;
  const isDue = nowMs > assignment.dueAtMs && !isCutShort(assignment);
  const isBlank = !isDue && solved === 0 && states.some(({ isOpen }) => isOpen);
  return markByHand(assignment) ?? (isBlank ? undefined : Math.round((FULL_MARK * solved) / states.length));
}
