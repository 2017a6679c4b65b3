import { questionFor } from "../../algorithms/question-bank.js";
import { inRows, runButton } from "../../chat/buttons.js";
import type { Post } from "../../chat/ports.js";
import type { Button, Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { optionLetter, type Question } from "../../teaching/questions/question.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { History } from "../records/history.js";
import { mistakeName, writeRanking } from "../records/ranking.js";
import { countMistakes, rank, scoreOf, scoresBy, weakestFirst } from "../records/scores.js";
import type { QuizAnswer } from "../records/tables.js";
import { MOVES, type Play, stepOf } from "./moves.js";
import type { Game } from "./tables.js";

const RANKING_LINES = 20;
const SOLUTIONS_PER_ROW = 5;

export function storedAt({ questions }: Game, index: number): StoredQuestion {
  const stored = questions[index];
  if (!stored) throw new RangeError(`a game of ${questions.length} questions has none at ${index}`);
  return stored;
}

function questionAt(game: Game, index: number): Question {
  return questionFor(storedAt(game, index), wordsFor(game.language));
}

/** Options are lettered, since many of them are numbers, and too long for a button on a phone. */
export function letterOf({ language }: Game, choice: number): string {
  return optionLetter(wordsFor(language), choice);
}

export function questionPost(play: Play, isPoll: boolean): Pick<Post, "reply" | "poll"> {
  const { game, index } = play;
  const { language, seconds } = game;
  const words = wordsFor(language);
  const { prompt, rich, options, correct, explanation } = questionAt(game, index);
  const numbers = { number: index + 1, count: game.questions.length };
  const controls = (["skip", "stop"] as const).map((name) =>
    runButton(words.plain(`button-quiz-${name}`), "toast", stepOf(name, play)),
  );
  if (isPoll) {
    const question = words.plain("quiz-poll-question", { ...numbers, prompt });
    const texts = options.map(({ text }) => text);
    return {
      reply: { language, blocks: [], buttons: [[solutionButton(game, index)], controls] },
      poll: { question, options: texts, correct, explanation, seconds, onVote: stepOf("vote", play) },
    };
  }
  const writer = new Writer(words);
  writer.heading("quiz-question-open", { ...numbers, seconds });
  writer.text("quiz-line", { text: rich.prompt });
  writer.gap();
  for (const [choice, { rich: text }] of options.entries()) {
    writer.text("quiz-option", { letter: letterOf(game, choice), text });
  }
  const letters = options.map((_, choice) =>
    runButton(letterOf(game, choice), "toast", MOVES.invocation("answer", { game: game.id, index, choice })),
  );
  return { reply: { language, blocks: writer.blocks, buttons: [letters, controls] } };
}

/** What a question's message becomes when it closes. */
export function keyReply({ game, index, can }: Play, answers: readonly QuizAnswer[]): Reply {
  const writer = new Writer(wordsFor(game.language));
  const question = questionAt(game, index);
  // Where nothing is edited, the question is still there, just above, and the next takes over the numbered choices.
  const isEdit = can.editMessages;
  if (isEdit) {
    writer.heading("quiz-question-closed", { number: index + 1, count: game.questions.length });
    writer.text("quiz-line", { text: question.rich.prompt });
    writer.gap();
  }
  if (game.isSolo) writeOwnResult(writer, question, answers[0]);
  else writeVotes(writer, question, answers);
  writer.text("quiz-line", { text: question.rich.explanation });
  return { language: game.language, blocks: writer.blocks, buttons: isEdit ? [[solutionButton(game, index)]] : [] };
}

function writeOwnResult(writer: Writer, { options, correct }: Question, answer: QuizAnswer | undefined): void {
  const key = { letter: optionLetter(writer.words, correct), text: options[correct]?.rich ?? "" };
  if (!answer) writer.verdict("⌛", "quiz-own-none", key);
  else if (answer.isRight) writer.verdict("✅", "quiz-own-right", key);
  else writer.verdict("❌", "quiz-own-wrong", key);
  if (answer?.mistake) writer.text("quiz-own-mistake", { mistake: mistakeName(answer.mistake, writer.words) });
}

function writeVotes(writer: Writer, { options, correct }: Question, answers: readonly QuizAnswer[]): void {
  for (const [choice, { rich: text }] of options.entries()) {
    const votes = answers.filter((answer) => answer.choice === choice).length;
    const letter = optionLetter(writer.words, choice);
    writer.text("quiz-option-votes", { mark: choice === correct ? "✅" : "▫️", letter, text, votes });
  }
  writer.gap();
  if (answers.length > 0) writer.text("quiz-share-right", { ...scoreOf(answers) });
}

/** It carries its question, so it works for as long as any button does. */
function solutionButton(game: Game, index: number, label?: string): Button {
  const run = MOVES.invocation("solution", { game: game.id, index, question: storedAt(game, index) });
  return runButton(label ?? wordsFor(game.language).plain("button-quiz-solution"), game.isSolo ? "new" : "toast", run);
}

export function solutionReply(stored: StoredQuestion, index: number, words: Words): Reply {
  const writer = new Writer(words);
  const question = questionFor(stored, words);
  writer.verdict("💡", "quiz-solution-title", { number: index + 1 });
  writer.text("quiz-line", { text: question.rich.prompt });
  writer.text("quiz-solution-key", { text: question.options[question.correct]?.rich ?? "" });
  writer.gap();
  question.writeSolution(writer);
  return { language: words.language, blocks: writer.blocks };
}

export async function resultsReply({ records, game, store, caller }: Play): Promise<Reply> {
  const [timeline, answers] = await Promise.all([records.timeline(), records.answers()]);
  const { askedCount } = timeline;
  const words = wordsFor(game.language);
  const writer = new Writer(words);
  const count = game.questions.length;
  writer.verdict("🏁", askedCount < count ? "quiz-results-stopped" : "quiz-results", { asked: askedCount, count });
  if (timeline.has("lost")) writer.text("quiz-question-lost", { number: askedCount + 1 });
  // Everyone is scored out of all the questions asked, whether they answered or not.
  const standings = rank(answers).map((standing) => ({ ...standing, answered: askedCount }));
  if (standings.length === 0) writer.text("quiz-no-answers");
  await writeRanking(writer, await History.of(store, caller), standings, RANKING_LINES);
  writeLessons(writer, game, answers);
  const solutions = Array.from({ length: askedCount }, (_, index) =>
    solutionButton(game, index, words.plain("button-quiz-solution-of", { number: index + 1 })),
  );
  if (solutions.length > 0) {
    writer.gap();
    writer.text("quiz-results-solutions");
  }
  return { language: game.language, blocks: writer.blocks, buttons: inRows(solutions, SOLUTIONS_PER_ROW) };
}

function writeLessons(writer: Writer, game: Game, answers: readonly QuizAnswer[]): void {
  const [hardest] = weakestFirst(scoresBy(answers, ({ index }) => index));
  if (!hardest) return;
  const { key: index, right, answered } = hardest;
  writer.gap();
  if (right === answered) {
    writer.text("quiz-no-mistakes");
    return;
  }
  writer.heading(game.isSolo ? "quiz-hardest-solo" : "quiz-hardest", { number: index + 1, right, answered });
  writer.text("quiz-line", { text: questionAt(game, index).rich.prompt });
  const [commonest] = countMistakes(answers);
  if (!commonest) return;
  writer.gap();
  writer.heading("quiz-commonest");
  const mistake = mistakeName(commonest.mistake, writer.words);
  writer.text("quiz-commonest-line", { count: commonest.answers, mistake });
}
