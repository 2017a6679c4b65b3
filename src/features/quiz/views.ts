import { questionFor } from "../../algorithms/question-bank.js";
import { runButton } from "../../chat/buttons.js";
import type { Post } from "../../chat/ports.js";
import type { Button, Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { optionLetter, optionLetters, type Question } from "../../teaching/questions/question.js";
import type { StoredQuestion } from "../../teaching/questions/schema.js";
import { History } from "../records/history.js";
import { mistakeName, writeRanking } from "../records/ranking.js";
import { percentRight, rank, scoreOf } from "../records/scores.js";
import type { QuizAnswer, Score } from "../records/tables.js";
import { MOVES, type Play, stepOf } from "./moves.js";
import type { Game } from "./tables.js";

const LEADERS = 3;

export function storedAt({ questions }: Game, index: number): StoredQuestion {
  const stored = questions[index];
  if (!stored) throw new RangeError(`a game of ${questions.length} questions has none at ${index}`);
  return stored;
}

export function questionAt(game: Game, index: number): Question {
  return questionFor(storedAt(game, index), wordsFor(game.language));
}

/** Options are lettered, since many of them are numbers, and too long for a button on a phone. */
export function letterOf({ language }: Game, choice: number): string {
  return optionLetter(wordsFor(language), choice);
}

/** A poll cannot be edited, so it carries the standings after the one before it. */
export async function pollPost(play: Play): Promise<Pick<Post, "reply" | "poll">> {
  const { records, game, index } = play;
  const writer = new Writer(wordsFor(game.language));
  const answers = await records.answers();
  const previous = answers.filter((answer) => answer.index === index - 1);
  if (previous.length > 0 && !game.isSolo) writer.text("quiz-share-before", { number: index, ...shareOf(previous) });
  await writeStandings(writer, { ...play, index: index - 1 }, answers);
  const { prompt, options, correct, explanation } = questionAt(game, index);
  const question = writer.words.plain("quiz-poll-question", {
    number: index + 1,
    count: game.questions.length,
    prompt,
  });
  const texts = options.map(({ text }) => text);
  return {
    reply: { language: game.language, blocks: writer.blocks, buttons: [[solutionButton(game, index)], controls(play)] },
    poll: { question, options: texts, correct, explanation, seconds: game.seconds, onVote: stepOf("vote", play) },
  };
}

export function questionPost(play: Play): Pick<Post, "reply"> {
  const { game, index } = play;
  const { language, seconds } = game;
  const writer = new Writer(wordsFor(language));
  writer.heading("quiz-question-open", { number: index + 1, count: game.questions.length, seconds });
  const letters = writeWithOptions(writer, questionAt(game, index)).map((letter, choice) =>
    runButton(letter, "toast", MOVES.invocation("answer", { game: game.id, index, choice })),
  );
  return { reply: { language, blocks: writer.blocks, buttons: [letters, controls(play)] } };
}

/** Returns the options' letters. */
export function writeWithOptions(writer: Writer, { rich, options }: Question): string[] {
  writer.text("quiz-line", { text: rich.prompt });
  writer.gap();
  const letters = optionLetters(writer.words, options.length);
  for (const [choice, letter] of letters.entries())
    writer.text("quiz-option", { letter, text: options[choice]?.rich ?? "" });
  return letters;
}

function controls(play: Play): Button[] {
  const words = wordsFor(play.game.language);
  return (["skip", "stop"] as const).map((name) =>
    runButton(words.plain(`button-quiz-${name}`), "toast", stepOf(name, play)),
  );
}

/** What a question's message becomes when it closes. */
export async function keyReply(play: Play): Promise<Reply> {
  const { records, game, index, can } = play;
  const writer = new Writer(wordsFor(game.language));
  const [question, all] = [questionAt(game, index), await records.answers()];
  const answers = all.filter((answer) => answer.index === index);
  // Where nothing is edited, the question is still there, just above, and the next takes over the numbered choices.
  const isEdit = can.editMessages;
  if (isEdit) {
    writer.heading("quiz-question-closed", { number: index + 1, count: game.questions.length });
    writer.text("quiz-line", { text: question.rich.prompt });
    writer.gap();
  }
  if (game.isSolo) writeOwnResult(writer, question, answers[0]);
  else writeVotes(writer, question, answers);
  if (question.explanation) writer.text("quiz-line", { text: question.rich.explanation });
  // After the last question, the results have them.
  if (index + 1 < game.questions.length) await writeStandings(writer, play, all);
  return { language: game.language, blocks: writer.blocks, buttons: isEdit ? [[solutionButton(game, index)]] : [] };
}

/** The leaders after the question at `index`, or a lone player's score. */
async function writeStandings(writer: Writer, play: Play, answers: readonly QuizAnswer[]): Promise<void> {
  const { game, index, store, caller } = play;
  // Where a game counts, a score is a mark.
  if (game.marking) return;
  const closed = answers.filter((answer) => answer.index <= index);
  const leaders = rank(closed).filter(({ right }) => right > 0);
  if (game.isSolo ? index < 0 : leaders.length === 0) return;
  writer.gap();
  const answered = index + 1;
  if (game.isSolo) return writer.text("quiz-score-so-far", { right: scoreOf(closed).right, answered });
  writer.heading("quiz-leaders");
  const standings = leaders.map((standing) => ({ ...standing, answered }));
  await writeRanking(writer, await History.of(store, caller), standings, LEADERS);
}

export function shareOf(answers: readonly QuizAnswer[]): Score & { percent: number } {
  const score = scoreOf(answers);
  return { ...score, percent: percentRight(score) };
}

export function writeOwnResult(writer: Writer, { options, correct }: Question, answer: QuizAnswer | undefined): void {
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
  if (answers.length > 0) writer.text("quiz-share-right", { ...shareOf(answers) });
}

/** It carries its question, so it works for as long as any button does. */
export function solutionButton(game: Game, index: number, label?: string): Button {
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
