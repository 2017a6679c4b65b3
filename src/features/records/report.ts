import * as z from "zod";
import { runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { refuseNonAdmin } from "../../chat/refusals.js";
import { type CsvRow, csvFiles } from "../../reply/csv.js";
import type { Button, Reply, ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { TOPICS, type Topic } from "../../teaching/questions/question.js";
import { History } from "./history.js";
import { displayName, mistakeName } from "./ranking.js";
import { commonestFirst, mistakesIn, percentRight, totalOf } from "./scores.js";
import { writeSummary } from "./summary.js";
import type { Tally } from "./tables.js";

type Tallies = ReadonlyMap<string, Tally>;

const SCHEMAS = { files: z.object({}), send: z.object({ admin: z.string() }), blocked: z.object({}) };
const MOVES = new Moves("report", SCHEMAS, "step");

export const findMove = MOVES.doneBy(
  {
    files: (_, context) => sendReport(context, { withSummary: false }),
    send: ({ admin }, context) => sendPrivately(context, admin),
    blocked: (_, context) => explainHowToAllow(context),
  },
  ["files"],
);

// Other requests get their turn between the steps, and one needs dozens of turns on the embedded database.
const ROWS_PER_STEP = 500;
const COLUMNS = ["student", "id", "answered", "right", "percent", "mistake", "last"];
// A sheet that reads the table by its columns' places needs those of new topics to come last.
const FIRST_TOPICS: readonly Topic[] = ["basics", "fermat", "jacobi", "mr", "guarantees", "aks"];
const TOPIC_COLUMNS = [...new Set([...FIRST_TOPICS, ...TOPICS])];

export async function sendReport(context: ActionContext, { withSummary = true } = {}): Promise<Reply | undefined> {
  const { store, words, caller, followUp, requestId } = context;
  if (!caller.user.isAdmin) return refuseNonAdmin(context, "report-admins-only");
  const tallies = await (await History.of(store, caller)).settled(Date.now());
  if (tallies.size === 0) return notice(words, "records-none");
  if (caller.chat.kind === "private") return fullReport(context, tallies, true);

  const writer = new Writer(words);
  const buttons = withSummary && !isPersonal(tallies) ? await summarise(writer, context, tallies) : [];
  writer.gap();
  writer.text(caller.user.isAnonymous ? "report-anonymous" : "report-sending");
  const answer = { language: words.language, blocks: writer.blocks, buttons };
  if (caller.user.isAnonymous) return { ...answer, buttons: [...buttons, [filesButton(words)]] };
  // Discord takes a private message only after the answer.
  const next = MOVES.invocation("send", { admin: caller.user.id });
  await followUp.post({ id: requestId, place: "answer", reply: answer, next });
  return undefined;
}

async function sendPrivately(context: ActionContext, userId: string): Promise<undefined> {
  const { store, caller, followUp, requestId } = context;
  const tallies = await (await History.of(store, caller)).settled(Date.now());
  const reply = await fullReport(context, tallies, isPersonal(tallies));
  const onFailure = MOVES.invocation("blocked", {});
  await followUp.post({ id: `${requestId}-files`, place: { userId }, reply, onFailure });
}

async function explainHowToAllow({ followUp, requestId, caller, words }: ActionContext): Promise<undefined> {
  const { botName: bot } = caller;
  const advice = bot ? notice(words, "report-start-me", { bot }) : notice(words, "report-not-sent");
  const reply = { ...advice, buttons: [[filesButton(words)]] };
  await followUp.post({ id: `${requestId}-advice`, place: "new", reply });
}

async function fullReport(context: ActionContext, tallies: Tallies, hasSummary: boolean): Promise<Reply> {
  const { words } = context;
  const writer = new Writer(words);
  const buttons = hasSummary ? await summarise(writer, context, tallies) : [];
  writer.gap();
  writer.text("report-files");
  return { language: words.language, blocks: writer.blocks, buttons, files: await studentFiles(context, tallies) };
}

async function summarise(writer: Writer, { store, caller }: ActionContext, tallies: Tallies): Promise<Button[][]> {
  return writeSummary(writer, await History.of(store, caller), [...tallies.values()]);
}

/** With one student, the summary is about that student. */
function isPersonal(tallies: Tallies): boolean {
  return tallies.size === 1;
}

/** A press names the person behind an anonymous admin, to the bot alone. */
function filesButton(words: Words): Button {
  return runButton(words.plain("button-report-files"), "toast", MOVES.invocation("files", {}));
}

/** A row for each student, by name. */
async function studentFiles({ store, caller, words }: ActionContext, tallies: Tallies): Promise<ReplyFile[]> {
  const history = await History.of(store, caller);
  const rows: { readonly label: string; readonly cells: CsvRow }[] = [];
  for (const students of inSteps([...tallies], ROWS_PER_STEP)) {
    const names = await history.namesOf(students.map(([userId]) => userId));
    for (const [index, [userId, tally]] of students.entries()) {
      // With its platform, an id is text: Excel would round one of 18 digits.
      const who = [displayName(names[index] ?? "", words), `${caller.platform}:${userId}`];
      rows.push({ label: who.join(" "), cells: [...who, ...figuresOf(tally, words)] });
    }
  }
  const { compare } = new Intl.Collator(words.language);
  const table = [headerOf(words), ...rows.sort((a, b) => compare(a.label, b.label)).map(({ cells }) => cells)];
  return csvFiles("students", table, words.language);
}

function* inSteps<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

function headerOf(words: Words): CsvRow {
  const byTopic = TOPIC_COLUMNS.flatMap((name) => {
    const topic = words.plain(`quiz-topic-${name}`);
    return [words.plain("csv-topic-answered", { topic }), words.plain("csv-topic-right", { topic })];
  });
  return [...COLUMNS.map((column) => words.plain(`csv-${column}`)), ...byTopic];
}

/** Whole numbers only, since the decimal mark differs between locales too. */
function figuresOf(tally: Tally, words: Words): CsvRow {
  const score = totalOf(tally);
  const [commonest] = commonestFirst(mistakesIn([tally]));
  return [
    score.answered,
    score.right,
    percentRight(score),
    commonest ? mistakeName(commonest.mistake, words) : "",
    new Date(tally.lastAtMs).toISOString().slice(0, 10),
    ...TOPIC_COLUMNS.flatMap((topic) => [tally.topics[topic]?.answered ?? 0, tally.topics[topic]?.right ?? 0]),
  ];
}
