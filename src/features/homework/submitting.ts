// A student's answer: which problem it is for, and what it does to their work. It is stored before it is confirmed.
import { isDeepStrictEqual } from "node:util";
import { commandButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { startOfText } from "../../reply/fit.js";
import type { Block, Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import { enrolmentOf } from "../course/enrolment.js";
import { isAlone } from "../course/privately.js";
import type { Enrolment } from "../course/tables.js";
import { assignmentsOf, changeWork, type OwnAssignment, workOf } from "./homework.js";
import { type ProblemPlace, placeOf } from "./moves.js";
import type { Marked } from "./problems/mark.js";
import type { Variant } from "./problems/schema.js";
import { markOf, nextOpen, statesOf } from "./progress.js";
import { awaitAnswer, offerToJoin, ownAssignment, putAside } from "./studying.js";
import type { Homework, HomeworkTry, HomeworkWork } from "./tables.js";
import { variantAt } from "./variants.js";
import { dueText, goPrivate, gradesButton, solutionsButton, writeOwnProblem } from "./views.js";

const MAX_KEPT_LENGTH = 400;
// Telegram dates a message to the second, and by its own clock.
const CLOCK_SLACK_MS = 2_000;

/** What a thread needs to mark an answer, and the store step to keep the result. */
export interface MarkingJob extends ProblemPlace {
  readonly kind: "mark";
  readonly variant: Variant;
}

type Target = readonly [assignment: OwnAssignment, problem: number];

/** Why an answer that was marked leaves the work as it was. */
type Unrecorded = "unread" | "closed" | "repeat" | "unseen";

/** `pressed` is the problem of an Answer button. Otherwise it is for the one that was shown last, or the next. */
export async function submit(text: string, context: ActionContext, pressed?: ProblemPlace): Promise<Reply | undefined> {
  const { store, caller, words } = context;
  if (!isAlone(caller)) return goPrivate(context);
  // The message that was edited may have answered an earlier problem.
  if (context.isEdit) return notice(words, "homework-edited");
  if (text.trim() === "") return notice(words, "homework-answer-empty");
  const enrolment = await enrolmentOf(store, caller);
  const assignments = await assignmentsOf(context, enrolment.studies);
  const target = await findTarget(assignments, enrolment, context, pressed);
  if (!target) {
    await putAside(context);
    return enrolment.studies.length === 0 ? offerToJoin(context) : notice(words, "homework-nothing-to-answer");
  }
  const [assignment, problem] = target;
  if (isLate(assignment, context)) return refuseAsLate(target, context);
  const job: MarkingJob = {
    kind: "mark",
    ...placeOf(assignment),
    problem,
    variant: await variantAt(assignment, problem),
  };
  return context.compute({ name: "homework", text, options: { job: JSON.stringify(job) } }, { keepsItsTurn: true });
}

async function findTarget(
  assignments: readonly OwnAssignment[],
  { awaits }: Enrolment,
  context: ActionContext,
  pressed?: ProblemPlace,
): Promise<Target | undefined> {
  const works = new Map<OwnAssignment, HomeworkWork>();
  for (const assignment of assignments.filter((one) => !isLate(one, context))) {
    const work = await workOf(assignment);
    const again = work.tries.find(({ requestId }) => requestId === context.requestId);
    if (again) return [assignment, again.problem];
    works.set(assignment, work);
  }
  const place = pressed ?? awaits?.answer;
  const shown = assignments.find(({ homework }) => homework.id === place?.homework);
  if (place && shown) {
    const work = works.get(shown);
    const problem = pressed ? place.problem : nextOpen(shown.homework, work ?? (await workOf(shown)), place.problem);
    if (problem !== undefined) return [shown, problem];
    // It was sent while that homework was still unfinished, so it is no answer to the next one.
    if (awaits && sentByMs(context) < awaits.sinceMs) return [shown, place.problem];
  } else if (place && (pressed || !awaits?.endedBy)) return undefined;
  for (const [assignment, work] of works) {
    const problem = nextOpen(assignment.homework, work);
    if (problem !== undefined) return [assignment, problem];
  }
  return shown && place && [shown, place.problem];
}

/** What follows the marking. */
export async function storeAnswer(
  job: MarkingJob,
  marked: Marked,
  text: string,
  context: ActionContext,
): Promise<Reply> {
  const { requestId, receivedAtMs, sentAtMs = receivedAtMs } = context;
  const { problem } = job;
  const assignment = await ownAssignment(job, context);
  const isOwn = (one: HomeworkTry): boolean => one.requestId === requestId;
  const given = {
    problem,
    requestId,
    sentAtMs,
    text: startOfText(text.trim(), MAX_KEPT_LENGTH),
    mistake: marked.mistake,
  };
  let unrecorded: Unrecorded | undefined;
  const work = await changeWork(assignment, (before) => {
    if (before.tries.some(isOwn)) return undefined;
    const fresh = { ...given, isRight: marked.outcome === "right", markedAtMs: Date.now() };
    const judged = judge(assignment.homework, before, fresh, marked, sentByMs(context));
    unrecorded = typeof judged === "string" ? judged : undefined;
    return typeof judged === "string" ? undefined : { tries: [...before.tries, judged] };
  });
  const own = work.tries.find(isOwn);
  const outcome = own ? (own.isRight ? "right" : own.isFree ? "unseen" : "wrong") : (unrecorded ?? "closed");
  return confirmation([assignment, problem], work, outcome, marked, context);
}

/**
 * While the bot is away, a student who hears nothing sends again, or corrects themselves. That must not use up a try,
 * least of all one at the next problem. Only as many blind answers are looked at as there are tries.
 */
function judge(
  homework: Homework,
  work: HomeworkWork,
  fresh: HomeworkTry,
  marked: Marked,
  sentBy: number,
): HomeworkTry | Unrecorded {
  const unconfirmed = work.tries.filter(({ markedAtMs }) => markedAtMs > sentBy);
  if (unconfirmed.some(({ text }) => text === fresh.text)) return "repeat";
  if (!statesOf(homework, work)[fresh.problem]?.isOpen) return "closed";
  const isBlind = unconfirmed.some(({ problem }) => problem !== fresh.problem);
  if (!isBlind) return marked.outcome === "unread" ? "unread" : fresh;
  const blindCount = work.tries.filter(({ problem, isFree }) => problem === fresh.problem && isFree).length;
  if (marked.outcome === "unread" || blindCount >= homework.tries) return "unseen";
  return fresh.isRight ? fresh : { ...fresh, isFree: true, mistake: undefined };
}

async function confirmation(
  [assignment, problem]: Target,
  work: HomeworkWork,
  outcome: "right" | "wrong" | Unrecorded,
  marked: Marked,
  context: ActionContext,
): Promise<Reply> {
  const { words } = context;
  const { homework } = assignment;
  const writer = new Writer(words);
  const args = { name: homework.name, number: problem + 1, tries: statesOf(homework, work)[problem]?.triesLeft ?? 0 };
  writer.verdict({ right: "✅", wrong: "❌", unread: "🤔" }[outcome as string] ?? "ℹ️", `homework-${outcome}`, args);
  if (outcome === marked.outcome) writer.blocks.push(...marked.blocks.slice(1));
  writer.gap();
  const next = nextOpen(homework, work, problem);
  await awaitAnswer({ ...placeOf(assignment), problem: next ?? problem }, context, next === undefined);
  if (next !== undefined) {
    const buttons = await writeOwnProblem(writer, assignment, work, next, context);
    // What an unread answer lacked is said again under the problem.
    const isSaidLater = (block: Block, place: number): boolean =>
      block.kind === "text" && writer.blocks.slice(place + 1).some((later) => isDeepStrictEqual(block, later));
    return {
      language: words.language,
      blocks: writer.blocks.filter((block, place) => !isSaidLater(block, place)),
      buttons,
    };
  }
  const solved = statesOf(homework, work).filter(({ isSolved }) => isSolved).length;
  const mark = markOf(assignment, work, Date.now()) ?? 0;
  writer.verdict("🏁", "homework-finished", { name: homework.name, solved, count: homework.problems.length, mark });
  if (Date.now() <= assignment.dueAtMs) writer.text("homework-solutions-later", { due: dueText(assignment, words) });
  const buttons = [gradesButton(context), commandButton(words.plain("button-homework-next"), "homework")];
  return { language: words.language, blocks: writer.blocks, buttons: [buttons] };
}

async function refuseAsLate([assignment, problem]: Target, context: ActionContext): Promise<Reply> {
  const { words } = context;
  await awaitAnswer({ ...placeOf(assignment), problem }, context, true);
  const args = { name: assignment.homework.name, due: dueText(assignment, words) };
  return {
    ...notice(words, "homework-late", args),
    buttons: [[gradesButton(context), solutionsButton(assignment, context)]],
  };
}

function isLate({ dueAtMs }: OwnAssignment, { receivedAtMs, sentAtMs = receivedAtMs }: ActionContext): boolean {
  return sentAtMs > dueAtMs;
}

/** A time by this machine's clock at which the message had surely been sent. */
function sentByMs({ receivedAtMs, sentAtMs = receivedAtMs }: ActionContext): number {
  return Math.min(receivedAtMs, sentAtMs + CLOCK_SLACK_MS);
}
