import { questionFor } from "../../../algorithms/question-bank.js";
import type { Post } from "../../../chat/follow-up.js";
import type { Button, Invocation, Reply } from "../../../reply/reply.js";
import { wordsFor } from "../../../reply/words.js";
import { Writer } from "../../../reply/writer.js";
import { optionLetter } from "../../../teaching/questions/letters.js";
import type { Question } from "../../../teaching/questions/question.js";
import { mistakeName } from "../../records/stored/ranking.js";
import type { Game } from "../rules/game.js";
import { type Answer, scoreOf } from "../rules/scores.js";
import { move, type Turn } from "./moves.js";
import { solutionButton } from "./solution.js";

export function questionAt({ questions, language }: Game, index: number): Question & { readonly kind: string } {
  const ref = questions[index];
  if (!ref) throw new RangeError(`a game of ${questions.length} questions has none at ${index}`);
  return { ...questionFor(ref, wordsFor(language)), kind: ref.kind };
}

/** Options are lettered, since many of them are numbers, and too long for a button on a phone. */
export function letterOf({ language }: Game, choice: number): string {
  return optionLetter(wordsFor(language), choice);
}

export function questionPost(turn: Turn, isPoll: boolean): Pick<Post, "reply" | "poll"> {
  const { game, index } = turn;
  const { id, language, seconds } = game;
  const words = wordsFor(language);
  const { prompt, options, correct, explanation } = questionAt(game, index);
  const numbers = { number: index + 1, count: game.questions.length };
  const controls = (["skip", "stop"] as const).map((name) =>
    toast(words.plain(`button-quiz-${name}`), move(name, id, index)),
  );
  if (isPoll) {
    const question = words.plain("quiz-poll-question", { ...numbers, prompt });
    const texts = options.map(({ text }) => text);
    return {
      reply: { language, blocks: [], buttons: [[solutionButton(turn)], controls] },
      poll: { question, options: texts, correct, explanation, seconds, onVote: move("vote", id, index) },
    };
  }
  const writer = new Writer(words);
  writer.heading("quiz-question-open", { ...numbers, seconds });
  writer.text("quiz-line", { text: prompt });
  writer.gap();
  for (const [choice, { text }] of options.entries()) {
    writer.text("quiz-option", { letter: letterOf(game, choice), text });
  }
  const letters = options.map((_, choice) =>
    toast(letterOf(game, choice), move("answer", id, index, { choice: `${choice}` })),
  );
  return { reply: { language, blocks: writer.blocks, buttons: [letters, controls] } };
}

/** What a question's message becomes when it closes. */
export function keyReply(turn: Turn, answers: readonly Answer[]): Reply {
  const { context, game, index } = turn;
  const writer = new Writer(wordsFor(game.language));
  const question = questionAt(game, index);
  // A terminal edits nothing: the question is still there, just above, and the next takes over the numbered choices.
  const isTerminal = context.caller.platform === "terminal";
  if (!isTerminal) {
    writer.heading("quiz-question-closed", { number: index + 1, count: game.questions.length });
    writer.text("quiz-line", { text: question.prompt });
    writer.gap();
  }
  if (game.isSolo) writeOwnResult(writer, question, answers[0]);
  else writeVotes(writer, question, answers);
  writer.text("quiz-line", { text: question.explanation });
  return { language: game.language, blocks: writer.blocks, buttons: isTerminal ? [] : [[solutionButton(turn)]] };
}

function writeOwnResult(writer: Writer, { options, correct }: Question, answer: Answer | undefined): void {
  const key = { letter: optionLetter(writer.words, correct), text: options[correct]?.text ?? "" };
  if (!answer) writer.verdict("⌛", "quiz-own-none", key);
  else if (answer.isRight) writer.verdict("✅", "quiz-own-right", key);
  else writer.verdict("❌", "quiz-own-wrong", key);
  if (answer?.mistake) writer.text("quiz-own-mistake", { mistake: mistakeName(answer.mistake, writer.words) });
}

function writeVotes(writer: Writer, { options, correct }: Question, answers: readonly Answer[]): void {
  for (const [choice, { text }] of options.entries()) {
    const votes = answers.filter((answer) => answer.choice === choice).length;
    const letter = optionLetter(writer.words, choice);
    writer.text("quiz-option-votes", { mark: choice === correct ? "✅" : "▫️", letter, text, votes });
  }
  writer.gap();
  if (answers.length > 0) writer.text("quiz-share-right", { ...scoreOf(answers) });
}

function toast(label: string, run: Invocation): Button {
  return { label, mode: "toast", press: { run } };
}
