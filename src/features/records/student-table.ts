import type { ActionContext } from "../../chat/command.js";
import { type CsvRow, csvFiles } from "../../reply/csv.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { TOPICS, type Topic } from "../../teaching/questions/question.js";
import { STUDENT_COLUMNS, studentCells } from "../course/student-columns.js";
import type { Student } from "../course/students.js";
import type { QuizRecord } from "./quiz-record.js";
import { displayName, mistakeName } from "./ranking.js";
import { commonestFirst, mistakesIn, percentRight, totalOf } from "./scores.js";
import type { Tally } from "./tables.js";

// Other requests get their turn between the steps, and one needs dozens of turns on the embedded database.
const ROWS_PER_STEP = 500;
const COLUMNS = ["student", "id", "answered", "right", "percent", "mistake", "last"];
// A sheet that reads the table by its columns' places needs those of new topics to come last.
const FIRST_TOPICS: readonly Topic[] = ["basics", "fermat", "jacobi", "mr", "guarantees", "aks"];
const TOPIC_COLUMNS = [...new Set([...FIRST_TOPICS, ...TOPICS])];

/** A row for each person who answered, by name. A course's `roster` adds who they are, after the other columns. */
export async function studentFiles(
  { caller, words }: ActionContext,
  record: QuizRecord,
  roster?: readonly Student[],
): Promise<ReplyFile[]> {
  const byUser = new Map(roster?.map((student) => [student.member?.userId, studentCells(student)]));
  const added = roster ? STUDENT_COLUMNS : [];
  const rows: { readonly label: string; readonly cells: CsvRow }[] = [];
  for (const students of inSteps([...record.tallies], ROWS_PER_STEP)) {
    const names = await record.namesOf(students.map(([userId]) => userId));
    for (const [index, [userId, tally]] of students.entries()) {
      // With its platform, an id is text: Excel would round one of 18 digits.
      const who = [displayName(names[index] ?? "", words), `${caller.platform}:${userId}`];
      rows.push({
        label: who.join(" "),
        cells: [...who, ...figuresOf(tally, words), ...(byUser.get(userId) ?? added.map(() => ""))],
      });
    }
  }
  const { compare } = new Intl.Collator(words.language);
  const table = [
    [...headerOf(words), ...added],
    ...rows.sort((a, b) => compare(a.label, b.label)).map(({ cells }) => cells),
  ];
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
