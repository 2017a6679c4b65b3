import type { Writer } from "../../../reply/writer.js";
import { numbersOf, problemType } from "./catalog.js";
import type { Variant } from "./schema.js";

/** The statement, and the form of the answer. */
export function writeProblem(writer: Writer, variant: Variant): void {
  const numbers = numbersOf(variant);
  writer.text(`problem-${variant.name}`, { ...numbers, ...problemType(variant.name).facts?.(numbers) });
  writer.text(`problem-${variant.name}-send`);
}

/** For the key. Where several answers are right, it is the one that the variant's line gives. */
export function answerOf(variant: Variant): string | number {
  const answer = problemType(variant.name).answer(numbersOf(variant));
  return typeof answer === "bigint" ? Number(answer) : answer;
}

/** For a message. The key's verdicts are in English, since programs read it. */
export function answerText(variant: Variant, words: Writer["words"]): string {
  return String(answerOf(variant)).replace(/probably prime|composite/, (verdict) =>
    words.plain(`homework-verdict-${verdict.replace(" ", "-")}`),
  );
}
