// The report on one chat's quizzes, for its admins. It reads nothing of a course.
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { type SinceFilter, writeFilters, writeNoAnswers } from "./filters.js";
import { REPORT_MOVES } from "./moves.js";
import { QuizRecord } from "./quiz-record.js";
import { studentFiles } from "./student-table.js";
import { writeSummary } from "./summary.js";

export async function sendChatReport(
  context: ActionContext,
  { sinceMs, zone }: SinceFilter,
  { withSummary = true } = {},
): Promise<Reply | undefined> {
  const { words, caller, followUp, requestId } = context;
  if (!caller.user.isAdmin) return refuseNonAdmin(context, "report-admins-only");
  const since = sinceMs === undefined ? {} : { sinceMs, zone };
  const record = await QuizRecord.ofChat(context, since);
  const writer = new Writer(words);
  writeFilters(writer, since);
  if (record.tallies.size === 0) {
    writeNoAnswers(writer, since);
    return { language: words.language, blocks: writer.blocks };
  }
  if (caller.chat.kind === "private") return fullReport(context, record, since, true);

  const buttons = withSummary && !isPersonal(record) ? await writeSummary(writer, record) : [];
  writer.gap();
  writer.text(caller.user.isAnonymous ? "report-anonymous" : "report-sending");
  const answer = { language: words.language, blocks: writer.blocks, buttons };
  if (caller.user.isAnonymous) return { ...answer, buttons: [...buttons, [filesButton(words, since)]] };
  // Discord takes a private message only after the answer.
  const next = REPORT_MOVES.invocation("send", { admin: caller.user.id, ...since });
  await followUp.post({ id: requestId, place: "answer", reply: answer, next });
  return undefined;
}

export async function sendTable(context: ActionContext, userId: string, since: SinceFilter): Promise<undefined> {
  const record = await QuizRecord.ofChat(context, since);
  const reply = await fullReport(context, record, since, isPersonal(record));
  const onFailure = REPORT_MOVES.invocation("blocked", since);
  await context.followUp.post({ id: `${context.requestId}-files`, place: { userId }, reply, onFailure });
}

export async function explainHowToAllow(context: ActionContext, since: SinceFilter): Promise<undefined> {
  const { followUp, requestId, caller, words } = context;
  const { botName: bot } = caller;
  const advice = bot ? notice(words, "report-start-me", { bot }) : notice(words, "report-not-sent");
  const reply = { ...advice, buttons: [[filesButton(words, since)]] };
  await followUp.post({ id: `${requestId}-advice`, place: "new", reply });
}

async function fullReport(
  context: ActionContext,
  record: QuizRecord,
  since: SinceFilter,
  hasSummary: boolean,
): Promise<Reply> {
  const { words } = context;
  const writer = new Writer(words);
  writeFilters(writer, since);
  const buttons = hasSummary ? await writeSummary(writer, record) : [];
  writer.gap();
  writer.text("report-files");
  return { language: words.language, blocks: writer.blocks, buttons, files: await studentFiles(context, record) };
}

/** With one student, the summary is about that student. */
function isPersonal({ tallies }: QuizRecord): boolean {
  return tallies.size === 1;
}

/** A press names the person behind an anonymous admin, to the bot alone. */
function filesButton(words: Words, since: SinceFilter): Button {
  return runButton(words.plain("button-report-files"), "toast", REPORT_MOVES.invocation("files", since));
}
