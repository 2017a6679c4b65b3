import * as z from "zod";
import { runButton } from "../../chat/buttons.js";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import type { Button, ButtonMode, Invocation, Reply } from "../../reply/reply.js";
import { notice } from "../../reply/writer.js";
import type { Course } from "./course.js";
import { START } from "./start-links.js";

const AT = z.object({ course: z.string() });
const SWITCH = AT.extend({ to: z.enum(["on", "off"]) });

export const COURSE_MOVES = new Moves(
  "course",
  {
    show: AT,
    joining: SWITCH,
    reminders: SWITCH,
    invite: AT,
    close: AT,
    reopen: AT,
    /** The steps that follow a private message from a group. */
    sent: z.object({}),
    blocked: AT,
  },
  "move",
);

export function isAlone({ chat, isUnseen }: Caller): boolean {
  return chat.kind === "private" || isUnseen === true;
}

/** Answers with what the caller alone may see. Asked in a group's sight, it goes to their private chat. */
export async function privately(course: Course, context: ActionContext, reply: Reply): Promise<Reply | undefined> {
  const { caller, can, words, followUp, requestId } = context;
  if (isAlone(caller)) return reply;
  if (caller.user.isAnonymous)
    return { ...notice(words, "course-anonymous"), buttons: [[deskButton(course, context)]] };
  // Where a group can show a private answer, that takes the public one's place by itself.
  const next = can.replyPrivately ? undefined : COURSE_MOVES.invocation("sent", {});
  const onFailure = COURSE_MOVES.invocation("blocked", { course: course.id });
  await followUp.post({ id: requestId, place: { userId: caller.user.id }, reply, next, onFailure });
  return undefined;
}

export async function sayThatItIsSent({ followUp, requestId, words }: ActionContext): Promise<undefined> {
  await followUp.post({ id: `${requestId}-sent`, place: "answer", reply: notice(words, "course-sent-privately") });
}

export async function explainHowToReceive(course: Course, context: ActionContext): Promise<undefined> {
  const { followUp, requestId, words } = context;
  const reply = { ...notice(words, "course-not-sent"), buttons: [[deskButton(course, context)]] };
  await followUp.post({ id: `${requestId}-advice`, place: "new", reply });
}

function deskButton(course: Course, { words, caller }: ActionContext): Button {
  const show = COURSE_MOVES.invocation("show", { course: course.id });
  return privateButton(caller, words.plain("button-course-privately"), show, START.staff + course.id);
}

/** A button for a group's message, whose result only its presser sees: where a bot has a name, in their private chat. */
export function privateButton(
  { botName }: Pick<Caller, "botName">,
  label: string,
  run: Invocation,
  parameter: string,
): Button {
  return { ...runButton(label, "toast", run), ...(botName !== undefined && { opens: { botName, parameter } }) };
}

/** For a button whose result goes through `privately`. Where a toast can hold a whole reply, it is the private way. */
export function privateMode({ can }: Pick<ActionContext, "can">): ButtonMode {
  return can.replyPrivately ? "toast" : "new";
}
