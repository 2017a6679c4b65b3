import { runButton } from "../../chat/buttons.js";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext } from "../../chat/command.js";
import type { Button, ButtonMode, Invocation, Reply } from "../../reply/reply.js";
import { aside, notice } from "../../reply/writer.js";
import type { Course } from "./course.js";
import { COURSE_MOVES } from "./moves.js";
import { START } from "./start-links.js";

export function isAlone({ chat, isUnseen }: Caller): boolean {
  return chat.kind === "private" || isUnseen === true;
}

/** Answers with what the caller alone may see. Asked in a group's sight, it goes to their private chat. */
export async function privately(course: Course, context: ActionContext, reply: Reply): Promise<Reply> {
  const { caller, words, followUp, requestId } = context;
  if (isAlone(caller)) return reply;
  if (caller.user.isAnonymous)
    return { ...notice(words, "course-anonymous"), buttons: [[deskButton(course, context)]] };
  const onFailure = COURSE_MOVES.invocation("blocked", { course: course.id });
  await followUp.post({ id: `${requestId}-private`, place: { userId: caller.user.id }, reply, onFailure });
  return aside(words, context.can.replyPrivately ? "discord-private-answer" : "course-sent-privately");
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

/** Answers with what the whole group is to see, even where the command's own answer is the caller's alone. */
export async function publicly({ caller, followUp, requestId, words }: ActionContext, reply: Reply): Promise<Reply> {
  if (!caller.isUnseen) return reply;
  await followUp.post({ id: `${requestId}-public`, place: "new", reply });
  return notice(words, "course-posted");
}
