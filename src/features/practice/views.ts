import { questionFor } from "../../algorithms/question-bank.js";
import { topicOf } from "../../algorithms/question-kinds.js";
import { titleOf } from "../../algorithms/question-subjects.js";
import { inRows } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { type Button, lineText, type Reply } from "../../reply/reply.js";
import { Writer } from "../../reply/writer.js";
import { HINT_COUNT, optionLetter, optionLetters, type Question } from "../../teaching/questions/question.js";
import { labelled, mistakesButton, practiceButton } from "./moves.js";
import { MISTAKES } from "./names.js";
import { isMiss, SESSION_LENGTH } from "./schedule.js";
import { writeSessionSummary, writeStreak } from "./summary.js";
import type { Exercise, PracticeRecord } from "./tables.js";

/** The question with the hints taken so far, or with its feedback once it is closed. The fifth ends in the summary. */
export function exerciseReply(record: PracticeRecord, context: ActionContext, withSolution = false): Reply {
  const { words, caller } = context;
  const { turn: exercise, session = [], skills } = record;
  const writer = new Writer(words);
  if (!exercise) {
    if (session.length > 0) writeEnding(writer, record, context);
    writer.gap();
    writer.text("practice-stopped");
    return { language: words.language, blocks: writer.blocks };
  }
  const { ref, result } = exercise;
  const question = questionFor(ref, words);
  const number = Math.max(1, session.length + (result ? 0 : 1));
  const topic = titleOf(words, topicOf(ref.kind));
  writer.heading("practice-title", { number, count: SESSION_LENGTH, topic, level: ref.level });
  if (!exercise.isByButtons) writeWhose(writer, context);
  const hasOptions = showsOptions(exercise, question);
  writer.text("q-line", { text: hasOptions ? question.rich.prompt : (question.typed?.prompt ?? "") });
  if (hasOptions) {
    writer.gap();
    for (const [index, { rich: text }] of question.options.entries()) {
      writer.text("practice-option", { letter: optionLetter(words, index), text });
    }
  }
  writer.gap();
  if (!result) {
    const buttons = writeOpen(writer, exercise, question, context);
    return { language: words.language, blocks: writer.blocks, buttons, awaitsNumber: !!question.typed };
  }
  const isSolved = withSolution || result === "gave-up";
  writeFeedback(writer, exercise, question, isSolved);
  const more = (isSolved ? (["progress"] as const) : (["solution", "progress"] as const)).map((step) =>
    labelled(words, exercise, step),
  );
  if (session.length < SESSION_LENGTH) {
    return { language: words.language, blocks: writer.blocks, buttons: [[labelled(words, exercise, "next")], more] };
  }
  writer.gap();
  writeEnding(writer, record, context);
  const hasMistakes = session.some(({ name }) => skills[name] && isMiss(skills[name].last));
  const again = practiceButton(words.plain("button-practice-more"), exercise, "next");
  const mistakes = hasMistakes && exercise.topic !== MISTAKES ? [[mistakesButton(words, caller)]] : [];
  return { language: words.language, blocks: writer.blocks, buttons: [[again], ...mistakes, more] };
}

export function writeWhose(writer: Writer, { caller }: ActionContext): void {
  if (caller.chat.kind === "group") writer.text("practice-for", { name: caller.user.name.replace(/\s+/g, " ") });
}

function writeEnding(writer: Writer, record: PracticeRecord, { words, receivedAtMs }: ActionContext): void {
  writeSessionSummary(writer, record, (kind) => titleOf(words, kind), receivedAtMs);
  if (record.streak) writeStreak(writer, record.streak);
}

function writeOpen(writer: Writer, exercise: Exercise, question: Question, { caller, can }: ActionContext): Button[][] {
  const { words } = writer;
  for (const [index, hint] of question.hints.slice(0, exercise.hints).entries()) {
    writer.heading("practice-hint", { number: index + 1 });
    hint(writer);
    writer.gap();
  }
  const hasOptions = showsOptions(exercise, question);
  if (question.typed && !hasOptions) {
    const { fields } = question.typed;
    const hearsText = caller.chat.kind === "private" && can.hearBareText;
    const command = caller.botName ? `/practice@${caller.botName}` : "/practice";
    const args = { command, count: fields.length, fields: fields.join(" ") };
    writer.text(hearsText ? "practice-type" : "practice-type-command", args);
  }
  if (writer.blocks.at(-1)?.kind === "gap") writer.blocks.pop();
  const letters = hasOptions ? optionLetters(words, question.options.length) : [];
  const hint = words.plain("button-practice-hint", { number: exercise.hints + 1, count: HINT_COUNT });
  const help = [
    ...(exercise.hints < HINT_COUNT ? [practiceButton(hint, exercise, "hint", exercise.hints + 1)] : []),
    ...(hasOptions ? [] : [labelled(words, exercise, "options")]),
    labelled(words, exercise, "give-up"),
  ];
  const choices = letters.map((letter, index) => practiceButton(letter, exercise, "answer", index));
  return [...inRows(choices, choices.length || 1), ...inRows(help)];
}

function writeFeedback(writer: Writer, exercise: Exercise, question: Question, isSolved: boolean): void {
  const { words } = writer;
  const { result } = exercise;
  const text = question.options[question.correct]?.rich ?? "";
  const letter = optionLetter(words, question.correct);
  const key = { answer: showsOptions(exercise, question) ? words.rich("practice-option", { letter, text }) : text };
  if (result === "gave-up") {
    writer.verdict("💡", "practice-key", key);
  } else if (result) {
    const { isRight, answer, mistake, remark } = result;
    writer.verdict(isRight ? "✅" : "❌", isRight ? "practice-right" : "practice-wrong", { answer });
    if (mistake) writer.text("practice-mistake", { mistake: words.rich(`mistake-${mistake}`) });
    if (remark) writer.text("q-line", { text: remark });
    if (!isRight) writer.text("practice-key", key);
    // The explanation is about the key, and another valid answer has had its own remark.
    else if (remark && answer !== lineText(text)) writer.text("practice-another", key);
  }
  if (isSolved) {
    writer.gap();
    writer.heading("practice-solution");
    question.writeSolution(writer);
  } else {
    writer.text("q-line", { text: question.rich.explanation });
  }
}

export function showsOptions(exercise: Exercise, question: Question): boolean {
  return exercise.hasOptions || exercise.isByButtons === true || !question.typed;
}
