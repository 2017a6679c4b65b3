// The part of a report that names nobody.
import { canBeAsked, questionFor } from "../../algorithms/question-bank.js";
import type { Button } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { evidenceIn } from "./evidence.js";
import { findMisconceptions } from "./misconceptions.js";
import type { QuizRecord } from "./quiz-record.js";
import { mistakeName } from "./ranking.js";
import { reteaching, writeLesson } from "./reteach.js";
import { percentRight, scoresByTopic, weakestFirst } from "./scores.js";
import type { Tally } from "./tables.js";

// With their questions, more would not fit a Discord message.
export const MISCONCEPTIONS_SHOWN = 3;

/** Returns a row of buttons for each lesson that it recommends. */
export async function writeSummary(writer: Writer, record: QuizRecord): Promise<Button[][]> {
  const { words } = writer;
  const tallies = [...record.tallies.values()];
  writer.verdict("📊", "report-title");
  const topics = weakestFirst(scoresByTopic(tallies));
  const answers = topics.reduce((sum, { answered }) => sum + answered, 0);
  writer.text("report-totals", { answers, people: tallies.length });
  const found = findMisconceptions(tallies);
  writer.gap();
  writer.heading(found.length > 0 ? "report-mistakes" : "report-no-mistakes");
  if (found.length === 0) writer.text("report-no-mistakes-why");
  const lessons = new Map<string, Button[]>();
  for (const [position, { mistake, question, ...counts }] of found.slice(0, MISCONCEPTIONS_SHOWN).entries()) {
    if (position > 0) writer.gap();
    writer.text("report-mistake", { number: position + 1, mistake: mistakeName(mistake, words), ...counts });
    const stored = await record.questionAt(question, mistake);
    if (!stored || !canBeAsked(stored)) continue;
    writeExample(writer, stored, mistake);
    writeLesson(writer, reteaching(stored.kind), lessons);
  }
  if (found.length > MISCONCEPTIONS_SHOWN) writer.text("ranking-more", { count: found.length - MISCONCEPTIONS_SHOWN });
  const unweighed = tallies.reduce((sum, tally) => sum + countUnweighed(tally), 0);
  if (unweighed > 0) writer.text("report-unweighed", { count: unweighed });
  writer.gap();
  writer.heading("report-topics");
  for (const { key, ...score } of topics) {
    writer.text("report-topic", { topic: words.plain(`quiz-topic-${key}`), percent: percentRight(score), ...score });
  }
  return [...lessons.values()];
}

/** Answers that fit a mistake, and whose questions were not kept. */
function countUnweighed(tally: Tally): number {
  const evidence = evidenceIn(tally);
  return Object.entries(tally.mistakes).reduce(
    (sum, [mistake, count]) => sum + count - (evidence.get(mistake)?.chosen ?? 0),
    0,
  );
}

function writeExample(writer: Writer, stored: StoredQuestion, mistake: string): void {
  const { rich, options, correct } = questionFor(stored, writer.words);
  const chosen = options.find((option) => option.mistake === mistake);
  writer.text("report-example", { prompt: rich.prompt });
  writer.text("report-example-chosen", { chosen: chosen?.rich ?? "" });
  writer.text("report-example-right", { right: options[correct]?.rich ?? "" });
}
