import type { RoundMethod } from "../../../engine/primality/methods.js";
import { math, power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Draft, Kind, WrongOption } from "../../../teaching/questions/kind.js";
import { message, type Phrase } from "../../../teaching/questions/phrase.js";

// The mistake of giving one test's bound (the inner key) for another test.
const MISTAKES: Readonly<Record<RoundMethod, Partial<Record<RoundMethod, string>>>> = {
  mr: { ss: "bounds-swapped", fermat: "carmichael-fools-all" },
  ss: { mr: "bounds-swapped", fermat: "carmichael-fools-all" },
  fermat: { mr: "bound-for-fermat", ss: "bound-for-fermat" },
};

/** Level 1 asks for the bound, level 2 for the same as a power of 2, and level 3 for the rounds that reach a bound. */
export const errorBound: Kind<RoundMethod> = {
  name: "error-bound",
  version: 1,
  cases: ["mr", "ss", "fermat"],
  draw(dice, level, test): Draft {
    const k = level === 1 ? dice.between(3, 12) : dice.between(8, 64);
    const odds = test === "mr" ? 4n : 2n;
    const target = power(2, -2n * k);
    const asksRounds = level === 3;
    const answers: Readonly<Record<RoundMethod, Phrase>> = asksRounds
      ? { mr: k, ss: 2n * k, fermat: message("q-error-bound-never") }
      : { mr: level === 1 ? power(4, -k) : target, ss: power(2, -k), fermat: message("q-error-bound-none") };
    const rounds = asksRounds && test === "ss" ? 2n * k : k;
    const result = test === "mr" ? math`${power(4, -k)} = ${target}` : power(2, -rounds);
    const swapped = Object.entries(MISTAKES[test]).map(
      ([other, mistake]): WrongOption => [answers[other as RoundMethod], mistake],
    );
    return {
      facts: { test, asked: asksRounds ? "rounds" : "bound", count: rounds, target, odds, result },
      right: answers[test],
      wrong: [
        ...swapped,
        [asksRounds ? power(2, 2n * k - odds / 2n) : math`1/${odds * k}`, "bound-multiplied"],
        [asksRounds ? 1 : 0, "pass-as-proof"],
      ],
      writeWorking(writer: Writer): void {
        if (test === "fermat") writer.text("q-error-bound-example");
        else writer.formula(math`${power(math`1/${odds}`, rounds)} = ${result}`);
      },
    };
  },
};
