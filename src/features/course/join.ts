// /join. No reply here shows anything from the roster, nor tells a row that is taken from one that does not exist.
import { commandButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { InputError } from "../../input/input-error.js";
import { oneLine } from "../../input/tables/identity.js";
import type { Reply } from "../../reply/reply.js";
import { aside, notice, Writer } from "../../reply/writer.js";
import { claimRow, isOwnRow, takeName } from "./claims.js";
import { Course } from "./course.js";
import { changeEnrolment, enrolmentOf, withFirst } from "./enrolment.js";
import { noteMiss, refuseIfWaiting } from "./guessing.js";
import { joinButton } from "./invitation.js";
import { JOIN_MOVES } from "./moves.js";
import { isAlone } from "./privately.js";
import { isOffRoster, studentOf } from "./students.js";

/** A course, and the place of the chat that led to it. */
type Invitation = readonly [course: Course, chat: number];

const MAX_TYPED_LENGTH = 254;
const MAX_NAME_LENGTH = 80;

export async function act(typed: string, context: ActionContext): Promise<Reply> {
  const [invitation, ...others] = await invitationsOf(context);
  const { words, caller } = context;
  if (!invitation) return notice(words, caller.chat.kind === "private" ? "join-which-course" : "course-none-here");
  return others.length > 0 ? notice(words, "join-which-course") : join(invitation, typed, context);
}

export const findMove = JOIN_MOVES.doneBy({
  async begin({ course: id, chat }, context, typed) {
    const course = await Course.find(context.store, context.caller.platform, id);
    return course ? join([course, chat], typed, context) : aside(context.words, "join-which-course");
  },
});

async function invitationsOf({ store, caller, rankIn }: ActionContext): Promise<Invitation[]> {
  if (caller.chat.kind === "group") {
    const here = await Course.at(store, caller);
    return here ? [[here, Math.max(0, await here.placeOfChat(caller))]] : [];
  }
  const { invitation, studies } = await enrolmentOf(store, caller);
  const id = invitation?.course ?? studies[0];
  const known = id === undefined ? undefined : await Course.find(store, caller.platform, id);
  if (known && !known.isClosed) return [[known, invitation?.chat ?? 0]];
  const found: Invitation[] = [];
  for (const course of await Course.latest(store, caller.platform)) {
    const { chat, serverId } = course.home;
    if ((await rankIn({ chatId: chat.id, serverId }))?.isMember) found.push([course, 0]);
  }
  return known && found.length === 0 ? [[known, 0]] : found;
}

async function join([course, chat]: Invitation, text: string, context: ActionContext): Promise<Reply> {
  const { store, caller, words, requestId, receivedAtMs } = context;
  const { name, rosterAtMs, takesStudents } = course.row;
  if (course.isClosed) return aside(words, "join-closed", { name });
  const invitation = { course: course.id, chat };
  if (!caller.user.isAnonymous) await changeEnrolment(store, caller, () => ({ invitation }));
  if (!isAlone(caller)) return { ...notice(words, "join-privately"), buttons: [[joinButton(course, chat, context)]] };

  const typed = oneLine(text);
  const student = await studentOf(course, caller.user.id);
  const hasRoster = rosterAtMs !== undefined;
  // One who gave a name before there was a roster has still to claim a row.
  const isIn = student !== undefined && (!hasRoster || !isOffRoster(student));
  if (!isIn && !takesStudents) return notice(words, "join-stopped", { name });
  if (!isIn && typed === "") return askWho([course, chat], context);
  if (!isIn) await enter(course, typed, course.row.chats[chat]?.group, context);
  await changeEnrolment(store, caller, ({ studies, awaits }) => ({
    studies: withFirst(studies, course.id),
    awaits: awaits && !awaits.answer ? { sinceMs: receivedAtMs, endedBy: requestId } : awaits,
  }));
  const isOther = isIn && typed !== "" && !(await isOwnRow(course, student, typed));
  const writer = new Writer(words);
  writer.verdict(isOther ? "🔒" : "✅", isOther ? "join-already" : "join-done", { name });
  writer.text(isOther ? "join-already-advice" : "join-next");
  const buttons = ["homework", "mygrades"].map((command) => commandButton(words.plain(`button-${command}`), command));
  return { language: words.language, blocks: writer.blocks, buttons: [buttons] };
}

async function askWho([course, chat]: Invitation, context: ActionContext): Promise<Reply> {
  const { store, caller, can, words, receivedAtMs } = context;
  const writer = new Writer(words);
  writer.verdict("🎓", "course-title", { name: course.name });
  const what = course.row.rosterAtMs === undefined ? "name" : "identity";
  writer.text(`join-ask-${what}`);
  if (can.hearBareText) await changeEnrolment(store, caller, () => ({ awaits: { sinceMs: receivedAtMs } }));
  return {
    language: words.language,
    blocks: writer.blocks,
    buttons: can.openForms ? [[joinButton(course, chat, context)]] : [],
  };
}

async function enter(course: Course, typed: string, group: string | undefined, context: ActionContext): Promise<void> {
  const hasRoster = course.row.rosterAtMs !== undefined;
  const max = hasRoster ? MAX_TYPED_LENGTH : MAX_NAME_LENGTH;
  if (typed.length > max) throw new InputError("too-large", "join-too-long", { max });
  await refuseIfWaiting(course, context);
  await course.trace(context.caller);
  const { id: userId, name } = context.caller.user;
  const account = { userId, name, language: context.words.language, joinedAtMs: context.receivedAtMs };
  if (await (hasRoster ? claimRow : takeName)(course, typed, { account, group })) return;
  await noteMiss(course, context);
  throw new InputError("bad-option", hasRoster ? "join-not-found" : "join-name-taken");
}
