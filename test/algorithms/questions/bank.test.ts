import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { canBeAsked, identityOf, questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { KINDS_BY_NAME } from "../../../src/algorithms/question-kinds.js";
import { InputError } from "../../../src/input/input-error.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { lineText } from "../../../src/reply/reply.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { QUESTION } from "../../../src/teaching/questions/schema.js";
import { isPrime, passesMr, primeFactors, upTo } from "./brute-force.js";
import { faultyProgramRejects } from "./oracles.js";
import { ascii, numbersIn, read } from "./reading.js";

const en = wordsFor("en");
const ask = (kind, seed, level = 1) => questionFor(questionOfKind(kind, level, String(seed)), en);

describe("drawing questions", () => {
  it("refuses a bare seed of another version rather than ask something else", () => {
    const ref = { ...questionOfKind("split", 1, "1"), drawn: undefined };
    const others = [
      { ...ref, version: ref.version + 1 },
      { ...ref, kind: "gone" },
    ];
    expect([ref, ...others].map(canBeAsked)).toEqual([true, false, false]);
    for (const other of others) expect(() => questionFor(other, en)).toThrow(RangeError);
  });
});

describe("a stored question", () => {
  const lines = readFileSync(new URL("../../fixtures/questions.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const stored = lines.map((line) => JSON.parse(line));
  const afterUpgrade = (question) => ({ ...question, version: 0, seed: "gives other numbers" });

  it.each(stored)("of the kind $kind is read, and asked as it was whatever its seed now gives", (question) => {
    expect(QUESTION.parse(question)).toEqual(question);
    for (const words of [en, wordsFor("ru")]) {
      const [before, after] = [question, afterUpgrade(question)].map((each) => questionFor(each, words));
      for (const part of ["prompt", "options", "correct", "explanation"]) expect(after[part]).toEqual(before[part]);
      const writer = new Writer(words);
      after.writeSolution(writer);
      for (const hint of after.hints) hint(writer);
      expect(toPlainText(writer.blocks)).toContain(before.explanation);
    }
  });

  it("is judged by its own numbers, or by its options where only its kind could judge", () => {
    const typedOf = (kind) => questionFor(afterUpgrade(stored.find((each) => each.kind === kind)), en).typed;
    // gcd(108, 336), whose lcm is no option.
    expect(typedOf("binary-gcd").check("12").isRight).toBe(true);
    expect(typedOf("binary-gcd").check("3024")).toMatchObject({ isRight: false, mistake: "gcd-as-lcm" });
    expect(typedOf("pick-witness")).toBeUndefined();
  });

  it("is never judged by the rule of another version, even if its seed gives the same numbers", () => {
    const question = questionOfKind("pick-witness", 1, "1");
    expect(questionFor(question, en).typed).toBeDefined();
    expect(questionFor({ ...question, version: question.version - 1 }, en).typed).toBeUndefined();
  });

  it("has an identity that rests on what it asks, not on its seed or its explanation", () => {
    expect(stored.map(afterUpgrade).map(identityOf)).toEqual(stored.map(identityOf));
    const question = stored.find(({ kind }) => kind === "binary-gcd");
    const withFacts = (facts) => ({
      ...question,
      drawn: { ...question.drawn, facts: { ...question.drawn.facts, ...facts } },
    });
    expect(identityOf(withFacts({ twos: { math: "8" } }))).toBe(identityOf(question));
    expect(identityOf(withFacts({ a: { math: "8" } }))).not.toBe(identityOf(question));
  });

  it("is there for every kind", () => {
    expect(new Set(stored.map(({ kind }) => kind))).toEqual(new Set(KINDS_BY_NAME.keys()));
  });
});

describe("a typed answer", () => {
  /** "again" for an answer that is refused, and so costs no attempt. */
  function outcomeOf(typed, text) {
    try {
      return typed.check(String(text)).isRight;
    } catch (error) {
      if (error instanceof InputError && en.plain(error.messageId, error.args)) return "again";
      throw error;
    }
  }

  it("must be one of the listed bases, and any other costs no attempt", () => {
    for (const seed of upTo(1, 6)) {
      const { typed } = ask("pick-witness", seed);
      const prompt = lineText(typed.prompt);
      const [n] = numbersIn(prompt);
      const listed = [...prompt.matchAll(/a = (\d+)/g)].map(([, a]) => Number(a));
      const expected = (a) => (listed.includes(a) ? passesMr(n, a) === prompt.includes("liar") : "again");
      expect(upTo(0, n - 1).map((a) => outcomeOf(typed, a))).toEqual(upTo(0, n - 1).map(expected));
    }
  });

  it("must be the larger factor, and the smaller costs no attempt", () => {
    for (const seed of upTo(1, 6)) {
      const { typed } = ask("factor-from-root", seed);
      const n = numbersIn(lineText(typed.prompt)).at(-1);
      const outcomes = upTo(-n, n).flatMap((p) => (outcomeOf(typed, p) ? [[p, outcomeOf(typed, p)]] : []));
      const [smaller, larger] = primeFactors(n);
      expect(outcomes).toEqual([
        [smaller, "again"],
        [larger, true],
      ]);
    }
  });

  it("may be any input in the range that breaks the program", () => {
    const programs = new Map(
      upTo(1, 20)
        .map((seed) => ask("break-program", seed).typed)
        .map((typed) => [lineText(typed.prompt).slice(0, 40), typed]),
    );
    expect(programs.size).toBe(3);
    for (const typed of programs.values()) {
      const prompt = ascii(lineText(typed.prompt));
      const [low, high] = read(prompt, /n from (\d+) to (\d+)/);
      for (const n of [17, 19, ...upTo(Math.max(5, low - 6), high + 6).filter((each) => each % 2)]) {
        const bases = upTo(2, n - 2);
        const breaks = (a) => isPrime(n) && faultyProgramRejects(prompt, n, a);
        const expected = bases.map((a) => breaks(a) && ((n >= low && n <= high) || "again"));
        expect(bases.map((a) => outcomeOf(typed, `${n} ${a}`))).toEqual(expected);
      }
      for (const text of ["17", "16 3", "17 1", "17 17", "M521 3"]) expect(() => typed.check(text)).toThrow(InputError);
    }
  });

  it("goes through the main parser, and may be a negative residue but not the power itself", () => {
    const { prompt, typed, options, correct } = ask("modular-power", 1);
    const [a, e, n] = numbersIn(ascii(prompt));
    const value = Number(options[correct].text);
    for (const text of [` ${value}.`, `x = ${value}`, `0x${value.toString(16)}`, `−${n - value}`]) {
      expect(typed.check(text).isRight, text).toBe(true);
    }
    expect(typed.check(`${a}^${e}`).isRight).toBe(false);
    for (const text of ["", "5l", "3.5", "9^9^9"]) expect(() => typed.check(text)).toThrow(InputError);
  });
});
