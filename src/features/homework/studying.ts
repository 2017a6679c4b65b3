// A student opens a problem, puts it aside, and after the deadline reads the solutions.
import { commandButton, inRows } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { splitCommand } from "../../input/command-line.js";
import { InputError } from "../../input/input-error.js";
import type { Reply } from "../../reply/reply.js";
import { aside, notice, Writer } from "../../reply/writer.js";
import { Course } from "../course/course.js";
import { changeEnrolment, enrolmentOf } from "../course/enrolment.js";
import { joinButton } from "../course/invitation.js";
import { isAlone } from "../course/privately.js";
import { assignmentsOf, changeWork, fieldOfName, type OwnAssignment, workOf } from "./homework.js";
import { type HomeworkPlace, type ProblemPlace, placeOf } from "./moves.js";
import { answerText } from "./problems/writing.js";
import { nextOpen, statesOf } from "./progress.js";
import { variantsOf } from "./variants.js";
import { dueText, goPrivate, gradesButton, solutionsButton, writeOwnProblem } from "./views.js";

export async function ownAssignments(context: ActionContext): Promise<OwnAssignment[]> {
  return assignmentsOf(context, (await enrolmentOf(context.store, context.caller)).studies);
}

export async function ownAssignment(
  { course, homework }: HomeworkPlace,
  context: ActionContext,
): Promise<OwnAssignment> {
  const assignment = (await assignmentsOf(context, [course])).find((own) => own.homework.id === homework);
  if (!assignment) throw new InputError("usage", "homework-not-yours");
  return assignment;
}

export function named(assignments: readonly OwnAssignment[], name: string): OwnAssignment[] {
  return assignments.filter(({ homework }) => name === "" || fieldOfName(homework.name) === fieldOfName(name));
}

/** The next open problem of the first of these that has one. */
export async function openNext(assignments: readonly OwnAssignment[], context: ActionContext): Promise<Reply> {
  const { words, caller } = context;
  if (!isAlone(caller)) return goPrivate(context);
  for (const assignment of assignments.filter(({ dueAtMs }) => Date.now() <= dueAtMs)) {
    const reply = await problemReply(assignment, 0, context);
    if (reply) return reply;
  }
  const closed = assignments.findLast(({ dueAtMs }) => dueAtMs < Date.now());
  const buttons = [gradesButton(context), ...(closed ? [solutionsButton(closed, context)] : [])];
  return { ...notice(words, "homework-none-open"), buttons: [buttons] };
}

export async function openProblem(place: ProblemPlace, context: ActionContext): Promise<Reply> {
  if (!isAlone(context.caller)) return goPrivate(context);
  const assignment = await ownAssignment(place, context);
  const reply = Date.now() <= assignment.dueAtMs && (await problemReply(assignment, place.problem, context));
  return reply || openNext(await ownAssignments(context), context);
}

async function problemReply(
  assignment: OwnAssignment,
  from: number,
  context: ActionContext,
): Promise<Reply | undefined> {
  const work = await workOf(assignment);
  const problem = nextOpen(assignment.homework, work, from);
  if (problem === undefined) return undefined;
  const writer = new Writer(context.words);
  const buttons = await writeOwnProblem(writer, assignment, work, problem, context);
  await awaitAnswer({ ...placeOf(assignment), problem }, context);
  return { language: context.words.language, blocks: writer.blocks, buttons };
}

/** Makes this the problem that the student's next message answers. One that `isOver` takes no further message. */
export function awaitAnswer(
  answer: ProblemPlace,
  { store, caller, requestId }: ActionContext,
  isOver = false,
): Promise<void> {
  return changeEnrolment(store, caller, () => ({
    awaits: { sinceMs: Date.now(), answer, endedBy: isOver ? requestId : undefined },
  }));
}

export async function putAside({ store, caller, words, requestId }: ActionContext): Promise<Reply> {
  await changeEnrolment(store, caller, ({ awaits }) => ({ awaits: awaits && { ...awaits, endedBy: requestId } }));
  return notice(words, "homework-put-aside");
}

/** For one who is in no class: the way in, where the course is known. */
export async function offerToJoin(context: ActionContext, id?: string): Promise<Reply> {
  const { store, caller, words } = context;
  const { invitation } = await enrolmentOf(store, caller);
  const here = await Course.at(store, caller);
  const known = id ?? here?.id ?? invitation?.course;
  const course = known === undefined ? undefined : await Course.find(store, caller.platform, known);
  if (!course || course.isClosed) return notice(words, "homework-no-course");
  const chat = invitation?.course === course.id ? invitation.chat : Math.max(0, await course.placeOfChat(caller));
  return {
    ...notice(words, "homework-join-first", { name: course.name }),
    buttons: [[joinButton(course, chat, context)]],
  };
}

export async function showSolutions(assignment: OwnAssignment, context: ActionContext): Promise<Reply> {
  const { words, caller } = context;
  const { homework, dueAtMs } = assignment;
  if (!isAlone(caller)) return goPrivate(context);
  if (Date.now() <= dueAtMs) return aside(words, "homework-solutions-later", { due: dueText(assignment, words) });
  const work = await changeWork(assignment, ({ hasSeenSolutions }) =>
    hasSeenSolutions ? undefined : { hasSeenSolutions: true },
  );
  const states = statesOf(homework, work);
  const writer = new Writer(words);
  writer.verdict("📖", "homework-solutions", { name: homework.name });
  const buttons = (await variantsOf(assignment)).map((variant, problem) => {
    const args = { number: problem + 1, line: `/${variant.line}`, answer: answerText(variant, words) };
    writer.text("homework-solution", { ...args, mark: states[problem]?.isSolved ? "✓" : "✗" });
    const { name, text } = splitCommand(variant.line);
    return commandButton(words.plain("button-homework-working", args), name, text);
  });
  return { language: words.language, blocks: writer.blocks, buttons: inRows(buttons, 4) };
}
