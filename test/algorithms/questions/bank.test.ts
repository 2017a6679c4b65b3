import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { canBeAsked, questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { InputError } from "../../../src/input/input-error.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { lineText } from "../../../src/reply/reply.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { QUESTION } from "../../../src/teaching/questions/schema.js";
import { isPrime, passesMr, upTo } from "./brute-force.js";
import { ascii, faultyProgramRejects, numbersIn } from "./oracles.js";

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
});

describe("a typed answer", () => {
  it("may be any witness", () => {
    for (const seed of upTo(1, 4)) {
      const { typed } = ask("pick-witness", seed);
      const [n] = numbersIn(lineText(typed.prompt));
      const accepted = upTo(0, n).filter((a) => typed.check(String(a)).isRight);
      expect(accepted).toEqual(upTo(1, n - 1).filter((a) => !passesMr(n, a)));
      expect(typed.check("-1").mistake).toBe("trivial-base");
      expect(en.has(`mistake-${typed.check(String(n)).mistake}`)).toBe(true);
    }
  });

  it("may be any proper factor", () => {
    for (const seed of upTo(1, 6)) {
      const { typed } = ask("factor-from-root", seed);
      const n = numbersIn(lineText(typed.prompt)).at(-1);
      const accepted = upTo(-n, n).filter((p) => typed.check(String(p)).isRight);
      expect(accepted).toEqual(upTo(2, n - 1).filter((p) => n % p === 0));
    }
  });

  it("may be any input that breaks the program", () => {
    const programs = new Map(
      upTo(1, 20)
        .map((seed) => ask("break-program", seed).typed)
        .map((t) => [lineText(t.prompt), t]),
    );
    expect(programs.size).toBe(3);
    for (const [prompt, { check }] of programs) {
      for (const n of upTo(2, 22).map((half) => 2 * half + 1)) {
        const bases = upTo(2, n - 2);
        const breaking = bases.filter((a) => isPrime(n) && faultyProgramRejects(ascii(prompt), n, a));
        expect(bases.filter((a) => check(`${n} ${a}`).isRight)).toEqual(breaking);
      }
      for (const text of ["17", "16 3", "17 1", "17 17", "M521 3"]) expect(() => check(text)).toThrow(InputError);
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
