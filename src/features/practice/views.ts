import * as z from "zod";
import { questionFor } from "../../algorithms/question-bank.js";
import { kindsOf, topicOf } from "../../algorithms/question-kinds.js";
import { titleOf } from "../../algorithms/question-subjects.js";
import { commandButton, inRows, runButton } from "../../chat/buttons.js";
import type { ActionContext } from "../../chat/command.js";
import { Moves } from "../../chat/moves.js";
import { type Button, lineText, type Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import { HINT_COUNT, optionLetter, optionLetters, type Question, TOPICS } from "../../teaching/questions/question.js";
import type { Exercise, Skill, Skills } from "./tables.js";

/** It names an exercise and no person: whoever presses, their own record decides. `value` is an option or a hint. */
const PRESS = z.object({ turn: z.string(), value: z.coerce.number() });
export const MOVES = new Moves(
  "practice",
  { answer: PRESS, hint: PRESS, options: PRESS, "give-up": PRESS, solution: PRESS, next: PRESS, progress: PRESS },
  "step",
);

export type PracticePress = z.infer<typeof PRESS>;
type MoveName = Parameters<typeof MOVES.invocation>[0];

const WEAKEST_SHOWN = 3;

/** The question with the hints taken so far, or with its feedback once it is closed. */
export function exerciseReply(exercise: Exercise | undefined, context: ActionContext, withSolution = false): Reply {
  const { words, caller } = context;
  if (!exercise) return notice(words, "practice-stopped");
  const question = questionFor(exercise.ref, words);
  const writer = new Writer(words);
  const topic = titleOf(words, topicOf(exercise.ref.kind));
  writer.heading("practice-title", { topic, level: exercise.ref.level });
  if (caller.chat.kind === "group") writer.text("practice-for", { name: caller.user.name.replace(/\s+/g, " ") });
  const hasOptions = showsOptions(exercise, question);
  writer.text("q-line", { text: hasOptions ? question.rich.prompt : (question.typed?.prompt ?? "") });
  if (hasOptions) {
    writer.gap();
    for (const [index, { rich: text }] of question.options.entries()) {
      writer.text("practice-option", { letter: optionLetter(words, index), text });
    }
  }
  writer.gap();
  const buttons = exercise.result
    ? writeFeedback(writer, exercise, question, withSolution)
    : writeOpen(writer, exercise, question, context);
  const awaitsNumber = !exercise.result && !!question.typed;
  return { language: words.language, blocks: writer.blocks, buttons, awaitsNumber };
}

/** Every button edits its own message, so that a refusal reaches only the presser. */
function practiceButton(label: string, exercise: Exercise, step: MoveName, value = 0): Button {
  return runButton(label, "edit", MOVES.invocation(step, { turn: exercise.id, value }));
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

function writeFeedback(writer: Writer, exercise: Exercise, question: Question, withSolution: boolean): Button[][] {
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
  const isSolved = withSolution || result === "gave-up";
  if (isSolved) {
    writer.gap();
    writer.heading("practice-solution");
    question.writeSolution(writer);
  } else {
    writer.text("q-line", { text: question.rich.explanation });
  }
  const steps = isSolved ? (["progress"] as const) : (["solution", "progress"] as const);
  return [[labelled(words, exercise, "next")], steps.map((step) => labelled(words, exercise, step))];
}

function labelled(words: Words, exercise: Exercise, step: MoveName): Button {
  return practiceButton(words.plain(`button-practice-${step}`), exercise, step);
}

/** A line for each topic, with a mark for each of its skills. */
export function progressReply(
  skills: Skills,
  exercise: Exercise | undefined,
  { words, receivedAtMs }: ActionContext,
): Reply {
  const writer = new Writer(words);
  writer.heading("practice-progress");
  for (const name of TOPICS) {
    const own = kindsOf(name).map((kind) => skills[kind]);
    const total = (field: "asked" | "right"): number => own.reduce((sum, skill) => sum + (skill?.[field] ?? 0), 0);
    const counts = { asked: total("asked"), right: total("right") };
    const topic = titleOf(words, name);
    writer.text("practice-progress-topic", { topic, name, marks: own.map(markOf).join(""), ...counts });
  }
  writer.gap();
  writer.text("practice-progress-legend");
  const weakest = Object.entries(skills)
    .filter(([, skill]) => skill.last !== "solved")
    .sort(([, a], [, b]) => a.card.stability - b.card.stability)
    .slice(0, WEAKEST_SHOWN)
    .map(([kind]) => words.plain(`quiz-kind-${kind}`));
  if (weakest.length > 0) writer.text("practice-progress-weakest", { skills: weakest.join("; ") });
  const count = Object.values(skills).filter(({ card }) => card.due <= receivedAtMs).length;
  if (count > 0) writer.text("practice-progress-due", { count });
  const button = exercise
    ? practiceButton(words.plain("button-practice-continue"), exercise, "next")
    : commandButton(words.plain("button-practice-start"), "practice");
  return { language: words.language, blocks: writer.blocks, buttons: [[button]] };
}

function markOf(skill: Skill | undefined): string {
  if (!skill) return "○";
  return skill.last === "solved" ? "●" : "◐";
}

export function showsOptions(exercise: Exercise, question: Question): boolean {
  return exercise.hasOptions || !question.typed;
}
