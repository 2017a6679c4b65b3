// Setting the daily question, and answering it.

import type { ActionContext } from "../../chat/command.js";
import { idMadeBy } from "../../chat/made-id.js";
import { mayManageChat, refuseNonAdmin } from "../../chat/refusals.js";
import { addTrace } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import { aside, notice, Writer } from "../../reply/writer.js";
import { optionLetter } from "../../teaching/questions/question.js";
import { DEFAULT_ZONE } from "./calendar.js";
import { DailyRecords, dueFrom, withOpenClosed } from "./daily-records.js";
import { MOVES } from "./moves.js";
import { type DailySettings, isOff, readDailySettings } from "./settings.js";
import { failed, post, posted, withPostOut } from "./steps.js";
import type { DailySchedule } from "./tables.js";
import { ownResult, writeClosed, writeOpen, writeSchedule } from "./views.js";

export const findMove = MOVES.doneBy({ post, posted, failed, answer: takeAnswer });

export async function act({ text, options }: Invocation, context: ActionContext): Promise<Reply> {
  const { caller, can, words } = context;
  const isBare = text.trim() === "" && options?.tz === undefined;
  const settings = isBare || isOff(text) ? undefined : readDailySettings(text, options?.tz);
  if (!can.postLater) return notice(words, "daily-not-here");
  const records = await DailyRecords.of(context);
  if (isBare) return status(await records.read(), context);
  if (!mayManageChat(context)) return refuseNonAdmin(context, "daily-admins-only");
  if (!settings) return switchOff(records, context);
  if (caller.guest) return notice(words, "daily-guest");
  return status(await records.change((before) => scheduleOf(settings, before, context)), context, false);
}

/** A line with a time states its topics anew. The zone stays until another is given. */
function scheduleOf(settings: DailySettings, before: DailySchedule | undefined, context: ActionContext): DailySchedule {
  const { caller, words } = context;
  const minute = settings.minute ?? (before?.due && before.minute);
  if (minute === undefined) throw new InputError("usage", "daily-needs-time");
  const keepsSubjects = settings.minute === undefined && settings.subjects.length === 0;
  const { chat, serverId, botName } = caller;
  const schedule = {
    id: idMadeBy(context),
    ...before,
    ...{ chat, serverId, botName, language: words.language, minute, refusals: 0 },
    zone: settings.zone ?? before?.zone ?? DEFAULT_ZONE,
    subjects: [...(keepsSubjects ? (before?.subjects ?? []) : settings.subjects)],
  };
  // A change of topics just after the hour must not cost that day's question.
  return before?.due && before.minute === minute && before.zone === schedule.zone
    ? schedule
    : dueFrom(schedule, Date.now());
}

function status(schedule: DailySchedule | undefined, { words }: ActionContext, withQuestion = true): Reply {
  if (!schedule?.due) return notice(words, schedule && schedule.refusals > 0 ? "daily-was-refused" : "daily-none");
  const writer = new Writer(words);
  writeSchedule(writer, schedule, schedule.due.atMs);
  const buttons = withQuestion && schedule.open?.isOut ? [writeOpen(writer, schedule, schedule.open)] : [];
  return { language: words.language, blocks: writer.blocks, buttons };
}

/** The open question closes, and gets its answer. */
async function switchOff(records: DailyRecords, { words }: ActionContext): Promise<Reply> {
  const schedule = await records.change(
    (before) => before && { ...withOpenClosed(before), due: undefined, refusals: 0 },
  );
  if (!schedule) return notice(words, "daily-none");
  const writer = new Writer(words);
  writer.text("daily-off");
  const buttons = await writeClosed(writer, schedule, records);
  await records.change((now) => now?.closed && { ...now, closed: { ...now.closed, isShown: true } });
  return { language: words.language, blocks: writer.blocks, buttons };
}

async function takeAnswer({ date, choice }: { date: string; choice: number }, context: ActionContext): Promise<Reply> {
  const { store, caller, words, receivedAtMs, sentAtMs: atMs = receivedAtMs } = context;
  if (caller.user.isAnonymous) return aside(words, "quiz-answer-anonymous");
  const records = await DailyRecords.of(context);
  // A press proves that the post is out, even if the bot died before it could note that.
  const schedule = await records.change(
    (stored) => stored && (withPostOut(stored, date) ?? withChatId(stored, caller.chat.id)),
  );
  if (schedule?.open?.date !== date) return aside(words, "quiz-answer-late");
  const isSolo = caller.chat.kind === "private";
  await addTrace(store, caller, { kind: "chat", chatKey: records.history.chatKey, isPrivate: isSolo });
  await records.history.setName(caller.user);
  const standing = await records.addAnswer(schedule.open, caller.user.id, choice, atMs);
  // A question that closed a moment ago has been counted without this answer.
  const isCounted = isSolo || (await records.read())?.open?.date !== date;
  const [own] = isCounted ? await records.countAnswers(schedule, schedule.open) : [];
  if (own && isSolo) return ownResult(schedule, schedule.open, own, words);
  const letter = optionLetter(words, standing.choice);
  const isThisOne = standing.atMs === atMs && standing.choice === choice;
  return aside(words, isThisOne ? "daily-answer-taken" : "quiz-answer-stands", { letter, days: standing.streak });
}

/** A group that has become a supergroup keeps its settings under its new id. */
function withChatId(schedule: DailySchedule, id: string): DailySchedule | undefined {
  return schedule.chat.id === id ? undefined : { ...schedule, chat: { ...schedule.chat, id } };
}
