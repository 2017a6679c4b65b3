// `/homework extend` and `/homework mark`: what staff decide for one student, or for the class.
import type { ActionContext } from "../../chat/command.js";
import { outagesOf } from "../../chat/outages.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { type DeadlineClock, findDeadline } from "../../input/moment.js";
import type { Reply } from "../../reply/reply.js";
import { notice, Writer } from "../../reply/writer.js";
import type { Course } from "../course/course.js";
import { privately } from "../course/privately.js";
import { changeRuling, classOf, findStudent, hasJoined, labelOf, type Student } from "../course/students.js";
import { fieldOfName, workOf } from "./homework.js";
import { deadlineOf, FULL_MARK } from "./progress.js";
import { checkDeadline } from "./request.js";
import type { Homework } from "./tables.js";
import { dueText } from "./views.js";

const EVERYONE = /^(?:all|everyone|class|все|всем)$/i;
const BY_THE_BOT = /^(?:auto|none|авто|снять)$/i;
const MARK = /^(\d{1,3})(?:%|\/100)?$/;
const MAX_DEADLINE_WORDS = 6;

/** `<student> <deadline>`. A span counts from their deadline, or from now if that is over. */
export async function extend(course: Course, homework: Homework, text: string, context: ActionContext): Promise<Reply> {
  const { words, requestId, receivedAtMs: nowMs } = context;
  const clock = { zone: course.row.zone, nowMs };
  const [who, when] = partDeadline(text, clock);
  const student = EVERYONE.test(who) ? undefined : findStudent(await classOf(course), who);
  const outages = await outagesOf(course.store, course.platform);
  const extension = student?.rulings[homework.id]?.extension;
  let dueAtMs = extension?.dueAtMs ?? homework.dueAtMs;
  // When this request runs again, its span has been added already.
  if ((student ? extension?.requestId : homework.movedBy) !== requestId) {
    const fromMs = Math.max(nowMs, deadlineOf(course, homework, outages, student));
    dueAtMs = findDeadline(when, { ...clock, fromMs }) as number;
    checkDeadline(dueAtMs, clock, words.language);
    const usual = deadlineOf(course, homework, outages);
    if (dueAtMs < usual)
      throw new InputError("bad-option", "homework-extension-earlier", {
        due: dueText({ course, dueAtMs: usual }, words),
      });
    await moveDeadline(course, homework, student, dueAtMs, context);
  }
  await course.store.agendas.update(
    course.platform,
    homework.id,
    (agenda) => agenda && { ...agenda, remindAtMs: nowMs, deadlines: [...new Set([...agenda.deadlines, dueAtMs])] },
  );
  const args = { name: homework.name, due: dueText({ course, dueAtMs }, words) };
  if (!student) return notice(words, "homework-extended-all", args);
  const writer = new Writer(words);
  writer.text("homework-extended", { ...args, student: labelOf(student) });
  if (hasJoined(student) && (await workOf({ course, homework, student, dueAtMs })).hasSeenSolutions) {
    writer.text("homework-saw-solutions");
  }
  return privately(course, context, { language: words.language, blocks: writer.blocks });
}

async function moveDeadline(
  course: Course,
  homework: Homework,
  student: Student | undefined,
  dueAtMs: number,
  { requestId }: ActionContext,
): Promise<void> {
  if (student)
    return changeRuling(course, student, homework.id, (ruling) => ({ ...ruling, extension: { dueAtMs, requestId } }));
  await course.store.homework.update(course.key, fieldOfName(homework.name), (row) =>
    row?.id === homework.id ? { ...row, dueAtMs, movedBy: requestId } : undefined,
  );
}

/** Both may have spaces in them, so the deadline is the longest ending that is one. */
function partDeadline(text: string, clock: DeadlineClock): [who: string, when: string] {
  const words = text.replace(/\s(?:due|срок) ?= ?/i, " ").split(/\s+/);
  for (let start = Math.max(1, words.length - MAX_DEADLINE_WORDS); start < words.length; start++) {
    const when = words.slice(start).join(" ");
    if (findDeadline(when, clock) !== undefined) return [words.slice(0, start).join(" "), when];
  }
  throw new InputError("usage", "homework-extend-how");
}

/** `<student> <mark>` */
export async function markByStaff(
  course: Course,
  homework: Homework,
  text: string,
  context: ActionContext,
): Promise<Reply> {
  const { words, receivedAtMs: atMs } = context;
  const [, who, typed = ""] = /^(.+)\s(\S+)$/s.exec(text) ?? [];
  if (!who) throw new InputError("usage", "homework-mark-how");
  const mark = BY_THE_BOT.test(typed) ? undefined : Number(MARK.exec(typed)?.[1]);
  if (mark !== undefined && !(mark <= FULL_MARK))
    throw new InputError("bad-option", "homework-bad-mark", { typed: excerpt(typed) });
  const student = findStudent(await classOf(course), who);
  await changeRuling(course, student, homework.id, (ruling) => ({
    ...ruling,
    byHand: mark === undefined ? undefined : { mark, atMs },
  }));
  const args = { name: homework.name, student: labelOf(student), mark: mark ?? 0 };
  return privately(course, context, notice(words, mark === undefined ? "homework-unmarked" : "homework-marked", args));
}
