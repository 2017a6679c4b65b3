import type { Action, ActionContext } from "../../chat/command.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import { notice } from "../../reply/notice.js";
import type { Button, Invocation, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { commonestFirst, percentRight, weakestFirst } from "../quiz/rules/scores.js";
import { mistakesIn, scoresByTopic, type Tally } from "../quiz/rules/tally.js";
import { History } from "./stored/history.js";
import { mistakeName } from "./stored/ranking.js";

const MISTAKE_LINES = 8;

type Tallies = ReadonlyMap<string, Tally>;

export const report: Action = {
  kind: "action",
  name: "report",
  group: "study",
  examples: [""],
  async act({ options: { step, admin = "" } = {} }, context): Promise<Reply | undefined> {
    const { store, words, caller, followUp, requestId } = context;
    if (step === "send") return sendPrivately(context, admin);
    if (step === "blocked") return explainHowToAllow(context);
    if (!caller.user.isAdmin) return refuseNonAdmin(context, "report-admins-only");
    const history = await History.of(store, caller);
    const tallies = await history.settled(Date.now());
    if (tallies.size === 0) return notice(words, "records-none");
    if (caller.chat.kind === "private") return fullReport(context, history, tallies, true);

    const writer = new Writer(words);
    if (step !== "files" && !isPersonal(tallies)) writeSummary(writer, tallies);
    writer.gap();
    writer.text(caller.user.isAnonymous ? "report-anonymous" : "report-sending");
    const answer = { language: words.language, blocks: writer.blocks };
    if (caller.user.isAnonymous) return { ...answer, buttons: [[filesButton(words)]] };
    // Discord takes a private message only after the answer.
    const next = stepOf("send", { admin: caller.user.id });
    await followUp.post({ id: requestId, place: "answer", reply: answer, next });
    return undefined;
  },
};

async function sendPrivately(context: ActionContext, userId: string): Promise<undefined> {
  const { store, caller, followUp, requestId } = context;
  const history = await History.of(store, caller);
  const tallies = await history.settled(Date.now());
  const reply = await fullReport(context, history, tallies, isPersonal(tallies));
  await followUp.post({ id: `${requestId}-files`, place: { userId }, reply, onFailure: stepOf("blocked") });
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
  // Loaded here, so that /help does not load the CSV library.
  const { studentFiles } = await import("./stored/spreadsheet.js");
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
  return { label: words.plain("button-report-files"), mode: "toast", press: { run: stepOf("files") } };
}

function stepOf(step: "files" | "send" | "blocked", more?: Invocation["options"]): Invocation {
  return { name: "report", text: "", options: { step, ...more } };
}
