import * as z from "zod";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { History } from "./history.js";
import { mistakeName } from "./ranking.js";
import { commonestFirst, percentRight, weakestFirst } from "./scores.js";
import { studentFiles } from "./spreadsheet.js";
import { mistakesIn, scoresByTopic, type Tally } from "./tally.js";

const MISTAKE_LINES = 8;

type Tallies = ReadonlyMap<string, Tally>;

const MOVES = new Moves(
  "report",
  { files: z.object({}), send: z.object({ admin: z.string() }), blocked: z.object({}) },
  "step",
);

export const findMove = MOVES.doneBy(
  {
    files: (_, context) => sendReport(context, { withSummary: false }),
    send: ({ admin }, context) => sendPrivately(context, admin),
    blocked: (_, context) => explainHowToAllow(context),
  },
  ["files"],
);

export async function sendReport(context: ActionContext, { withSummary = true } = {}): Promise<Reply | undefined> {
  const { store, words, caller, followUp, requestId } = context;
  if (!caller.user.isAdmin) return refuseNonAdmin(context, "report-admins-only");
  const history = await History.of(store, caller);
  const tallies = await history.settled(Date.now());
  if (tallies.size === 0) return notice(words, "records-none");
  if (caller.chat.kind === "private") return fullReport(context, history, tallies, true);

  const writer = new Writer(words);
  if (withSummary && !isPersonal(tallies)) writeSummary(writer, tallies);
  writer.gap();
  writer.text(caller.user.isAnonymous ? "report-anonymous" : "report-sending");
  const answer = { language: words.language, blocks: writer.blocks };
  if (caller.user.isAnonymous) return { ...answer, buttons: [[filesButton(words)]] };
  // Discord takes a private message only after the answer.
  const next = MOVES.invocation("send", { admin: caller.user.id });
  await followUp.post({ id: requestId, place: "answer", reply: answer, next });
  return undefined;
}

async function sendPrivately(context: ActionContext, userId: string): Promise<undefined> {
  const { store, caller, followUp, requestId } = context;
  const history = await History.of(store, caller);
  const tallies = await history.settled(Date.now());
  const reply = await fullReport(context, history, tallies, isPersonal(tallies));
  await followUp.post({
    id: `${requestId}-files`,
    place: { userId },
    reply,
    onFailure: MOVES.invocation("blocked", {}),
  });
  return undefined;
}

async function explainHowToAllow({ followUp, requestId, caller, words }: ActionContext): Promise<undefined> {
  const { botName: bot } = caller;
  const advice = bot ? notice(words, "report-start-me", { bot }) : notice(words, "report-not-sent");
  await followUp.post({
    id: `${requestId}-advice`,
    place: "new",
    reply: { ...advice, buttons: [[filesButton(words)]] },
  });
  return undefined;
}

async function fullReport(
  { caller, words }: ActionContext,
  history: History,
  tallies: Tallies,
  hasSummary: boolean,
): Promise<Reply> {
  const writer = new Writer(words);
  if (hasSummary) writeSummary(writer, tallies);
  writer.gap();
  writer.text("report-files");
  const files = await studentFiles(history, tallies, caller.platform, words);
  return { language: words.language, blocks: writer.blocks, files };
}

function writeSummary(writer: Writer, tallies: Tallies): void {
  const { words } = writer;
  writer.verdict("📊", "report-title");
  const topics = weakestFirst(scoresByTopic(tallies.values()));
  const answers = topics.reduce((sum, { answered }) => sum + answered, 0);
  writer.text("report-totals", { answers, people: tallies.size });
  const mistakes = commonestFirst(mistakesIn(tallies.values())).slice(0, MISTAKE_LINES);
  writer.gap();
  writer.heading(mistakes.length > 0 ? "report-mistakes" : "report-no-mistakes");
  for (const [position, { mistake, ...counts }] of mistakes.entries()) {
    writer.text("report-mistake", { number: position + 1, mistake: mistakeName(mistake, words), ...counts });
  }
  writer.gap();
  writer.heading("report-topics");
  for (const { key, ...score } of topics) {
    writer.text("report-topic", { topic: words.plain(`quiz-topic-${key}`), percent: percentRight(score), ...score });
  }
}

/** With one student, the summary is about that student. */
function isPersonal(tallies: Tallies): boolean {
  return tallies.size === 1;
}

/** A press names the person behind an anonymous admin, to the bot alone. */
function filesButton(words: Words): Button {
  return { label: words.plain("button-report-files"), mode: "toast", press: { run: MOVES.invocation("files", {}) } };
}
