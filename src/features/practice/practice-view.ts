import { questionFor, topicOf } from "../../algorithms/question-bank.js";
import { inRows } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { notice } from "../../reply/notice.js";
import type { Button, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { optionLetter, optionLetters } from "../../teaching/questions/letters.js";
import { HINT_COUNT, type Question } from "../../teaching/questions/question.js";
import { showsOptions } from "./practice-answer.js";
import type { Turn } from "./record.js";

/** What a button of /practice passes as its options. It names no person: whoever presses, their own record decides. */
export type Press = {
  readonly turn: string;
  readonly step: "answer" | "hint" | "options" | "give-up" | "solution" | "next" | "progress";
  readonly value: string;
};

export type Viewer = Pick<ActionContext, "words" | "caller">;

/** The question with the hints taken so far, or with its feedback once it is closed. */
export function turnReply(turn: Turn | undefined, viewer: Viewer, { withSolution = false } = {}): Reply {
  const { words, caller } = viewer;
  if (!turn) return notice(words, "practice-stopped");
  const question = questionFor(turn.ref, words);
  const writer = new Writer(words);
  const topic = words.plain(`quiz-topic-${topicOf(turn.ref.kind)}`);
  writer.heading("practice-title", { topic, level: turn.ref.level });
  if (caller.chat.kind === "group") writer.text("practice-for", { name: caller.user.name.replace(/\s+/g, " ") });
  const hasOptions = showsOptions(turn, question);
  writer.text("q-line", { text: hasOptions ? question.prompt : (question.typed?.prompt ?? "") });
  if (hasOptions) {
    writer.gap();
    for (const [index, { text }] of question.options.entries()) {
      writer.text("practice-option", { letter: optionLetter(words, index), text });
    }
  }
  writer.gap();
  const buttons = turn.result
    ? writeFeedback(writer, turn, turn.result, question, withSolution)
    : writeOpen(writer, turn, question, viewer);
  return { language: words.language, blocks: writer.blocks, buttons, awaitsNumber: !turn.result && !!question.typed };
}

/** Every button edits its own message, so that a refusal reaches only the presser. */
export function practiceButton(label: string, turn: Turn, step: Press["step"], value = 0): Button {
  const options: Press = { turn: turn.id, step, value: String(value) };
  return { label, mode: "edit", press: { run: { name: "practice", text: "", options } } };
}

function writeOpen(writer: Writer, turn: Turn, question: Question, { words, caller }: Viewer): Button[][] {
  for (const [index, hint] of question.hints.slice(0, turn.hints).entries()) {
    writer.heading("practice-hint", { number: index + 1 });
    hint(writer);
    writer.gap();
  }
  const hasOptions = showsOptions(turn, question);
  if (question.typed && !hasOptions) {
    const { fields } = question.typed;
    const hearsText = caller.chat.kind === "private" && caller.platform !== "discord";
    const command = caller.botName ? `/practice@${caller.botName}` : "/practice";
    const args = { command, count: fields.length, fields: fields.join(" ") };
    writer.text(hearsText ? "practice-type" : "practice-type-command", args);
  }
  if (writer.blocks.at(-1)?.kind === "gap") writer.blocks.pop();
  const letters = hasOptions ? optionLetters(words, question.options.length) : [];
  const hint = words.plain("button-practice-hint", { number: turn.hints + 1, count: HINT_COUNT });
  const help = [
    ...(turn.hints < HINT_COUNT ? [practiceButton(hint, turn, "hint", turn.hints + 1)] : []),
    ...(hasOptions ? [] : [labelled(words, turn, "options")]),
    labelled(words, turn, "give-up"),
  ];
  const choices = letters.map((letter, index) => practiceButton(letter, turn, "answer", index));
  return [...inRows(choices, choices.length || 1), ...inRows(help)];
}

function writeFeedback(
  writer: Writer,
  turn: Turn,
  result: NonNullable<Turn["result"]>,
  question: Question,
  withSolution: boolean,
): Button[][] {
  const { words } = writer;
  const text = question.options[question.correct]?.text ?? "";
  const letter = optionLetter(words, question.correct);
  const key = { answer: showsOptions(turn, question) ? words.plain("practice-option", { letter, text }) : text };
  if (result === "gave-up") {
    writer.verdict("💡", "practice-key", key);
  } else {
    const { isRight, answer, mistake, remark } = result;
    writer.verdict(isRight ? "✅" : "❌", isRight ? "practice-right" : "practice-wrong", { answer });
    if (mistake) writer.text("practice-mistake", { mistake: words.plain(`mistake-${mistake}`) });
    if (remark) writer.text("q-line", { text: remark });
    if (!isRight) writer.text("practice-key", key);
    // The explanation is about the key, and another valid answer has had its own remark.
    else if (remark && answer !== text) writer.text("practice-another", key);
  }
  const isSolved = withSolution || result === "gave-up";
  if (isSolved) {
    writer.gap();
    writer.heading("practice-solution");
    question.writeSolution(writer);
  } else {
    writer.text("q-line", { text: question.explanation });
  }
  const steps = isSolved ? (["progress"] as const) : (["solution", "progress"] as const);
  return [[labelled(words, turn, "next")], steps.map((step) => labelled(words, turn, step))];
}

function labelled(words: Words, turn: Turn, step: Press["step"]): Button {
  return practiceButton(words.plain(`button-practice-${step}`), turn, step);
}
