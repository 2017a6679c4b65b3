import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { answerBlocks, computeAnswer, refusalReply } from "../../../src/features/execute.js";
import { loadCommand } from "../../../src/features/list.js";
import { invocationOfLine } from "../../../src/features/router.js";
import { InputError } from "../../../src/input/input-error.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { refusal } from "../../input/refusal.js";
import { FRAGMENTS, fuzzRuns } from "../../support/fuzz.js";
import { contextFor } from "../answers.js";

const ROWS = readFileSync(new URL("../../fixtures/wording.txt", import.meta.url), "utf8")
  .split("\n")
  .filter((row) => /^[^#]/.test(row))
  .map((row) => row.split(" → "));

// These reach the right command, which then says what is wrong with them.
const MALFORMED = ["phi", "isprime 561 mrr", "isprime 56l", "isprime 2127 − 1", "check 561 mr a=2", "inverse 6 mod 26"];

const lineOf = ({ name, text, options }) => [name, text, options && `?${options.asks}`].filter(Boolean).join(" ");

function meaningOf(question) {
  try {
    return lineOf(invocationOfLine(question));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.code === "unknown-command" ? "refuse" : `ask ${error.readings.map(lineOf).join(" | ")}`;
  }
}

const answerTo = (question, language = "en") => computeAnswer(invocationOfLine(question), contextFor(language));

describe("a question", () => {
  it("means the line beside it", () => {
    expect(ROWS.length).toBeGreaterThan(500);
    for (const [question, line] of ROWS) expect.soft(meaningOf(question), question).toBe(line);
  });

  it("gives a line that its command answers", async () => {
    for (const [question, line] of ROWS) {
      if (/^(?:refuse|ask )/.test(line) || MALFORMED.includes(line)) continue;
      if ((await loadCommand(invocationOfLine(question).name)).kind === "action") continue;
      await expect.soft(answerTo(question), question).resolves.toHaveProperty("json");
    }
  });

  it("that is not understood gets two or three buttons, with no Russian in them", () => {
    for (const [question] of ROWS.filter(([, line]) => line === "refuse")) {
      const error = refusal(() => invocationOfLine(question));
      const labels = refusalReply(wordsFor("en"), error, { name: "", text: "" }).buttons.map(([{ label }]) => label);
      expect([2, 3], question).toContain(labels.length);
      expect(labels.join(), question).not.toMatch(/[а-я]/i);
    }
  });

  it.each([
    ["is 561 prime by mrr", "isprime 561 mr"],
    ["/isprim 97", "isprime 97"],
    ["/фактаризуй 91", "factor 91"],
    ["/шызкшьу 97", "isprime 97"],
  ])("%s is not run, but offered as %s", (question, line) => {
    expect(lineOf(refusal(() => invocationOfLine(question)).readings[0])).toBe(line);
  });

  it("with words around it that are not known is answered, and says what it passed over", async () => {
    const answer = await answerTo("My lecturer wants a certificate for 1223");
    expect(answer.json()).toMatchObject({ n: "1223", verdict: "prime", passedOver: "lecturer, wants" });
    expect(toPlainText(answerBlocks(answer, wordsFor("en"), "answer"))).toContain(
      "I read this as /prove 1223, and passed over lecturer, wants.",
    );
  });

  it.each(["is 7 a Wieferich prime", "is 91 a Frobenius pseudoprime", "the tenth root of 5 mod 11", "is 28 abundant"])(
    "%s is not answered as if its unknown word were absent",
    (question) => expect(meaningOf(question)).toBe("refuse"),
  );

  it("of any words and signs is read or refused", () => {
    const words = [...new Set(ROWS.flatMap(([question]) => question.split(" ")))];
    const piece = fc.oneof(fc.constantFrom(...words), fc.constantFrom(...FRAGMENTS));
    const check = (pieces) => /^[a-z]/.test(meaningOf(pieces.join(" ")));
    fc.assert(fc.property(fc.array(piece, { maxLength: 7 }), check), fuzzRuns(300));
  });
});

describe("a question of yes or no", () => {
  // 91 = 7 · 13 has 3⁹⁰ ≡ 1 and 2⁹⁰ ≡ 64; 2047 is the least strong pseudoprime to base 2, and 561 the least Euler–Jacobi one.
  it.each([
    ["is 91 a pseudoprime to base 3?", "pseudoprime", true, "Yes, 91 is a Fermat pseudoprime to base 3"],
    ["is 91 a pseudoprime to base 2?", "pseudoprime", false, "No, 91 is not a Fermat pseudoprime to base 2"],
    ["is 91 a pseudoprime to bases 3 and 2?", "pseudoprime", false, "to base 2: it fails"],
    ["is 97 a pseudoprime to base 3?", "pseudoprime", false, "a pseudoprime is composite, and 97 is not"],
    ["is 161038 a pseudoprime", "pseudoprime", true, "Yes, 161038"],
    ["is 161038 a strong pseudoprime", "pseudoprime", false, "is even"],
    ["is 341 a strong pseudoprime", "pseudoprime", false, "not a strong pseudoprime"],
    ["is 2047 a strong pseudoprime", "pseudoprime", true, "Yes, 2047 is a strong pseudoprime"],
    ["is 561 an Euler-Jacobi pseudoprime", "pseudoprime", true, "Yes, 561 is an Euler–Jacobi"],
    ["are 35 and 64 coprime", "coprime", true, "are coprime"],
    ["are 35 and 63 coprime", "coprime", false, "not coprime"],
    ["does 7 divide 91", "divides", true, "divides exactly"],
    ["is 92 divisible by 7", "divides", false, "does not divide"],
    ["is 4 a square mod 15", "square", true, "is a square"],
    // The Jacobi symbol (2/15) is 1 all the same.
    ["is 2 a quadratic residue mod 15", "square", false, "not a square"],
    ["is 2 a primitive root mod 11", "generator", true, "is a primitive root"],
    ["is 3 a primitive root mod 11", "generator", false, "not a primitive root"],
  ])("%s", async (question, field, isSo, words) => {
    const answer = await answerTo(question);
    expect(answer.json()[field]).toBe(isSo);
    expect(firstLine(answer, "en")).toContain(words);
    expect(firstLine(await answerTo(question, "ru"), "ru")).toMatch(
      isSo ? /^💬 (?:Да|Числа вз|Делится|Это [кп])/ : /Нет|не /,
    );
  });
});

function firstLine(answer, language) {
  return toPlainText(answerBlocks(answer, wordsFor(language), "answer")).split("\n")[0];
}
