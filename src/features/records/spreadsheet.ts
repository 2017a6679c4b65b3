import { setImmediate } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import type { PlatformName } from "../../chat/caller.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { TOPICS } from "../../teaching/questions/question.js";
import type { History } from "./history.js";
import { displayName, mistakeName } from "./ranking.js";
import { commonestFirst, percentRight } from "./scores.js";
import { mistakesIn, type Tally, totalOf } from "./tally.js";

type Row = (string | number)[];

// Other requests get their turn between the steps.
const ROWS_PER_STEP = 500;
const COLUMNS = ["student", "id", "answered", "right", "percent", "mistake", "last"];
// Excel splits a CSV at the system's list separator, and a `sep=` line would make it ignore the byte order mark.
const DIALECTS = [
  { name: "students-comma.csv", delimiter: "," },
  { name: "students-semicolon.csv", delimiter: ";" },
];

/** A row for each student, by name, in two files: Excel in English reads one, and Excel in Russian the other. */
export async function studentFiles(
  history: History,
  tallies: ReadonlyMap<string, Tally>,
  platform: PlatformName,
  words: Words,
): Promise<ReplyFile[]> {
  const rows: { readonly label: string; readonly cells: Row }[] = [];
  for (const students of inSteps([...tallies])) {
    const names = await history.namesOf(students.map(([userId]) => userId));
    for (const [index, [userId, tally]] of students.entries()) {
      // With its platform, an id is text: Excel would round one of 18 digits.
      const who = [displayName(names[index] ?? "", words), `${platform}:${userId}`];
      rows.push({ label: who.join(" "), cells: [...who, ...figuresOf(tally, words)] });
    }
  }
  const { compare } = new Intl.Collator(words.language);
  const table = [headerOf(words), ...rows.sort((a, b) => compare(a.label, b.label)).map(({ cells }) => cells)];
  const files: ReplyFile[] = [];
  for (const { name, delimiter } of words.language === "ru" ? DIALECTS.toReversed() : DIALECTS) {
    files.push({ name, mediaType: "text/csv", encoding: "utf8", content: await csvOf(table, delimiter) });
  }
  return files;
}

async function csvOf(table: readonly Row[], delimiter: string): Promise<string> {
  const options = { delimiter, record_delimiter: "windows", quoted_string: true, escape_formulas: true };
  let text = "";
  for (const rows of inSteps(table)) {
    text += stringify(rows.map(guardSplits), { ...options, bom: text === "" });
    await setImmediate();
  }
  return text;
}

function* inSteps<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += ROWS_PER_STEP) yield items.slice(start, start + ROWS_PER_STEP);
}

/** In the file for the other locale, Excel splits inside the quotes, and what follows the split could be a formula. */
function guardSplits(row: Row): Row {
  return row.map((cell) => (typeof cell === "string" ? cell.replace(/(?<=[,;][\s"]*)[=+@-]/g, "'$&") : cell));
}

function headerOf(words: Words): Row {
  const byTopic = TOPICS.flatMap((name) => {
    const topic = words.plain(`quiz-topic-${name}`);
    return [words.plain("csv-topic-answered", { topic }), words.plain("csv-topic-right", { topic })];
  });
  return [...COLUMNS.map((column) => words.plain(`csv-${column}`)), ...byTopic];
}

/** Whole numbers only, since the decimal mark differs between locales too. */
function figuresOf(tally: Tally, words: Words): Row {
  const score = totalOf(tally);
  const [commonest] = commonestFirst(mistakesIn([tally]));
  return [
    score.answered,
    score.right,
    percentRight(score),
    commonest ? mistakeName(commonest.mistake, words) : "",
    new Date(tally.lastAtMs).toISOString().slice(0, 10),
    ...TOPICS.flatMap((topic) => [tally.topics[topic]?.answered ?? 0, tally.topics[topic]?.right ?? 0]),
  ];
}
