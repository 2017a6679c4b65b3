import { questionFor } from "../../algorithms/question-bank.js";
import { topicOf } from "../../algorithms/question-kinds.js";
import { titleOf, titlesOf } from "../../algorithms/question-subjects.js";
import { commandButton, runButton } from "../../chat/buttons.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { optionLetter } from "../../teaching/questions/question.js";
import { MOVES as QUIZ_MOVES } from "../quiz/moves.js";
import { shareOf, writeOwnResult, writeWithOptions } from "../quiz/views.js";
import { shortName } from "../records/ranking.js";
import { DEFAULT_ZONE, dateAfter, timeAt, timeText } from "./calendar.js";
import { type DailyAnswer, type DailyRecords, placeOf } from "./daily-records.js";
import { MOVES } from "./moves.js";
import type { DailySchedule, Day } from "./tables.js";

const STREAK_LINES = 5;
const MIN_STREAK = 2;

/** One message: the answer to the last question, the streaks, and the new question. */
export async function dailyPost(
  schedule: DailySchedule,
  day: Day,
  records: DailyRecords,
  words: Words,
): Promise<Reply> {
  const writer = new Writer(words);
  const solution = await writeClosed(writer, schedule, records, day.date);
  const letters = writeOpen(writer, schedule, day);
  return { language: words.language, blocks: writer.blocks, buttons: [letters, ...solution] };
}

/** Returns the buttons of the options. */
export function writeOpen(writer: Writer, { chat }: DailySchedule, day: Day): Button[] {
  const isSolo = chat.kind === "private";
  writer.gap();
  writeTitle(writer, day);
  const letters = writeWithOptions(writer, questionFor(day.question, writer.words));
  writer.gap();
  writer.text(isSolo ? "daily-open-solo" : "daily-open");
  return letters.map((letter, choice) =>
    runButton(letter, isSolo ? "edit" : "toast", MOVES.invocation("answer", { date: day.date, choice })),
  );
}

/** The key of the question that has closed, unless it has been shown, and counts its answers. Returns its solution's button. */
export async function writeClosed(
  writer: Writer,
  schedule: DailySchedule,
  records: DailyRecords,
  today?: string,
): Promise<Button[][]> {
  const { words } = writer;
  const { closed, chat } = schedule;
  if (!closed || closed.isShown) return [];
  const answers = await records.countAnswers(schedule, closed);
  const [own] = chat.kind === "private" ? answers : [];
  if (own) {
    writer.text("daily-streak-to-keep", { days: own.streak });
    return [];
  }
  const { rich, options, correct } = questionFor(closed.question, words);
  writer.gap();
  writer.heading(dateAfter(closed.date) === today ? "daily-yesterday" : "daily-last");
  writer.text("quiz-line", { text: rich.prompt });
  writer.text("daily-key", { letter: optionLetter(words, correct), text: options[correct]?.rich ?? "" });
  writer.text("quiz-line", { text: rich.explanation });
  if (answers.length > 0) writer.text("quiz-share-right", { ...shareOf(answers) });
  await writeStreaks(writer, answers, records);
  return [[solutionButton(words.plain("button-daily-solution", { number: closed.number }), schedule, closed)]];
}

/** What a private chat's question becomes when it is answered. */
export function ownResult(schedule: DailySchedule, day: Day, answer: DailyAnswer, words: Words): Reply {
  const writer = new Writer(words);
  const question = questionFor(day.question, words);
  writeTitle(writer, day);
  writeWithOptions(writer, question);
  writer.gap();
  writeOwnResult(writer, question, answer);
  writer.text("quiz-line", { text: question.rich.explanation });
  writer.gap();
  writer.text("daily-own-streak", { days: answer.streak });
  const more = commandButton(words.plain("button-daily-practise"), "practice", day.question.kind);
  return {
    language: words.language,
    blocks: writer.blocks,
    buttons: [[solutionButton(words.plain("button-quiz-solution"), schedule, day), more]],
  };
}

/** The schedule as the bot has understood it, with the time that it takes it to be there. */
export function writeSchedule(writer: Writer, { minute, zone, subjects }: DailySchedule, atMs: number): void {
  const { words } = writer;
  const nowMs = Date.now();
  writer.verdict("📅", "daily-set", { time: timeText(minute), zone });
  writer.text(subjects.length > 0 ? "daily-topics" : "daily-taught-topics", { topics: titlesOf(words, subjects) });
  const minutes = Math.max(1, Math.ceil((atMs - nowMs) / 60_000));
  const wait = { hours: Math.floor(minutes / 60), minutes: minutes % 60 };
  writer.text("daily-next", { now: timeAt(nowMs, zone), ...wait });
  if (zone === DEFAULT_ZONE) writer.text("daily-zone-advice", { time: timeText(minute) });
}

function writeTitle(writer: Writer, { number, question }: Day): void {
  writer.verdict("📅", "daily-title", { number, topic: titleOf(writer.words, topicOf(question.kind)) });
}

async function writeStreaks(writer: Writer, answers: readonly DailyAnswer[], { history }: DailyRecords): Promise<void> {
  const streaks = answers
    .filter(({ streak }) => streak >= MIN_STREAK)
    .sort((a, b) => b.streak - a.streak || a.atMs - b.atMs);
  if (streaks.length === 0) return;
  const shown = streaks.slice(0, STREAK_LINES);
  const names = await history.namesOf(shown.map(({ userId }) => userId));
  writer.gap();
  writer.heading("daily-streaks");
  for (const [place, { streak }] of shown.entries()) {
    writer.text("daily-streak", { name: shortName(names[place] ?? "", writer.words), days: streak });
  }
  if (streaks.length > shown.length) writer.text("ranking-more", { count: streaks.length - shown.length });
}

function solutionButton(label: string, schedule: DailySchedule, day: Day): Button {
  const { gameId: game, index } = placeOf(schedule, day);
  const run = QUIZ_MOVES.invocation("solution", { game, index, question: day.question });
  return runButton(label, schedule.chat.kind === "private" ? "new" : "toast", run);
}
