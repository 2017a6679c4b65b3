import { isCurrent, questionFor } from "../../../algorithms/question-bank.js";
import type { ActionContext } from "../../../chat/command.js";
import { notice } from "../../../reply/notice.js";
import type { Button, Reply } from "../../../reply/reply.js";
import { type Words, wordsFor } from "../../../reply/words.js";
import { Writer } from "../../../reply/writer.js";
import type { QuestionRef } from "../../../teaching/questions/question.js";
import type { GameRecords } from "../../records/stored/games.js";
import { jobId, move, type Turn } from "./moves.js";

/** It carries its question, so it works for as long as any button does. */
export function solutionButton({ game, index }: Pick<Turn, "game" | "index">, label?: string): Button {
  return {
    label: label ?? wordsFor(game.language).plain("button-quiz-solution"),
    mode: game.isSolo ? "new" : "toast",
    press: { run: move("solution", game.id, index, { question: JSON.stringify(game.questions[index]) }) },
  };
}

export async function showSolution(
  context: ActionContext,
  records: GameRecords,
  index: number,
  ref: QuestionRef,
): Promise<Reply> {
  const { words, caller, followUp } = context;
  if (!isCurrent(ref)) return notice(words, "quiz-solution-gone");
  if ((await records.timeline()).isOpen(index)) return notice(words, "quiz-solution-withheld");
  if (caller.platform !== "telegram" || caller.chat.kind === "private") return solutionReply(ref, index, words);
  // Telegram shows a presser 200 characters at most. So the group gets the solution, once, however many ask.
  const reply = solutionReply(ref, index, wordsFor((await records.read())?.language ?? words.language));
  await followUp.post({ id: jobId(records.id, "solution", index), place: "new", reply, canWait: true });
  return notice(words, "quiz-solution-posted");
}

function solutionReply(ref: QuestionRef, index: number, words: Words): Reply {
  const writer = new Writer(words);
  const question = questionFor(ref, words);
  writer.verdict("💡", "quiz-solution-title", { number: index + 1 });
  writer.text("quiz-line", { text: question.prompt });
  writer.text("quiz-solution-key", { text: question.options[question.correct]?.text ?? "" });
  writer.gap();
  question.writeSolution(writer);
  return { language: words.language, blocks: writer.blocks };
}
