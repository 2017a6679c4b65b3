// A lecturer's own question. It has no kind to word it or to work it, and its text is never markup or a formula.
import type { OwnQuestion } from "../../input/tables/own-questions.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Dice } from "./dice.js";
import { phraseKey } from "./phrase.js";
import type { Question } from "./question.js";
import type { DrawnQuestion, StoredQuestion } from "./schema.js";

/** What stands for its kind, and for its topic. */
export const OWN = "own";

export function isOwn({ kind }: StoredQuestion): boolean {
  return kind === OWN;
}

/** A copy with its options shuffled, which outlasts its set. */
export function storedOwn({ text, options, correct, explanation = "" }: OwnQuestion, dice: Dice): StoredQuestion {
  const shuffled = dice.shuffle([...options.entries()]);
  const drawn = {
    facts: { text, explanation },
    options: shuffled.map(([, option]) => ({ text: option })),
    correct: shuffled.findIndex(([place]) => place === correct),
  };
  return { kind: OWN, version: 1, seed: "", level: 1, drawn };
}

export function wordedOwn({ facts, options, correct }: DrawnQuestion): Question {
  const [prompt, explanation] = [phraseKey(facts.text ?? ""), phraseKey(facts.explanation ?? "")];
  const explain = (writer: Writer): void => {
    if (explanation) writer.text("q-line", { text: explanation });
  };
  return {
    prompt,
    options: options.map(({ text }) => phraseKey(text)).map((text) => ({ text, rich: spans(text) })),
    correct,
    explanation,
    rich: { prompt: spans(prompt), explanation: spans(explanation) },
    hints: [explain, explain, explain],
    writeSolution: explain,
  };
}
