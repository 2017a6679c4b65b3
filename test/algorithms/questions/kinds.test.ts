/** @module-tag slow */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { KINDS_BY_NAME } from "../../../src/algorithms/question-kinds.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { ORACLES } from "./oracles.js";
import { ascii, numbersIn } from "./reading.js";

const SEEDS = 1002;
const KINDS = [...KINDS_BY_NAME.keys()];
const [en, ru] = [wordsFor("en"), wordsFor("ru")];

// A stored question may have only its seed. When a fingerprint changes, raise the kind's version with it.
const FINGERPRINTS = JSON.parse(readFileSync(new URL("fingerprints.json", import.meta.url), "utf8"));

const digitsIn = (text) => (ascii(text).match(/\d+/g) ?? []).sort().join();

it("has 24 kinds, and 7 drills with a wrong line to find in each, all with an oracle", () => {
  expect(new Set(KINDS).size).toBe(38);
  expect(KINDS.toSorted()).toEqual(Object.keys(ORACLES).sort());
});

describe.each(KINDS)("%s", (kind) => {
  const refs = Array.from({ length: SEEDS }, (_, seed) => questionOfKind(kind, (seed % 3) + 1, String(seed)));
  let english = [];
  let russian = [];

  beforeAll(() => {
    [english, russian] = [en, ru].map((words) => refs.map((ref) => questionFor(ref, words)));
    return () => {
      [english, russian] = [[], []];
    };
  });

  it("states only what is true, and has exactly one right option", () => {
    const faulty = english.filter(({ prompt, options, correct }) => {
      const isRight = ORACLES[kind](ascii(prompt));
      return options.some(({ text }, index) => isRight(ascii(text)) !== (index === correct));
    });
    expect(faulty.slice(0, 3)).toEqual([]);
  });

  it("never offers one value twice, even as −1 and n − 1", () => {
    const faulty = [...english, ...russian].filter(({ prompt, options }) => {
      const texts = options.map(({ text }) => text);
      const hasBoth = texts.includes("−1") && texts.includes(String(numbersIn(prompt).at(-1) - 1));
      return hasBoth || new Set(texts).size < texts.length;
    });
    expect(faulty.slice(0, 3)).toEqual([]);
  });

  it("asks the same in Russian, with the same numbers, order and key", () => {
    const essence = ({ prompt, options, correct }) =>
      JSON.stringify([digitsIn(prompt), options.map(({ text, mistake }) => [digitsIn(text), mistake]), correct]);
    expect(russian.map(essence)).toEqual(english.map(essence));
    expect(russian.filter(({ prompt }) => !/[а-я]{3}/.test(prompt))).toEqual([]);
  });

  it("fits a Telegram poll, and names its mistakes", () => {
    const fits = ({ prompt, options, correct, explanation }) =>
      prompt.length <= 260 &&
      explanation.length <= 200 &&
      !`${prompt}${explanation}`.includes("\n") &&
      options.length >= 3 &&
      options.length <= 5 &&
      options[correct].mistake === undefined &&
      options.every(({ text }) => text.length > 0 && text.length <= 100);
    expect([...english, ...russian].filter((question) => !fits(question)).slice(0, 3)).toEqual([]);
    const mistakes = new Set(english.flatMap(({ options }) => options.flatMap(({ mistake }) => mistake ?? [])));
    // Blaming the wrong line shows no misconception.
    if (!kind.endsWith("wrong-line")) expect(mistakes.size).toBeGreaterThan(1);
    for (const words of [en, ru]) {
      for (const id of mistakes) expect(words.plain(`mistake-${id}`).length).toBeLessThanOrEqual(70);
      expect(words.has(`quiz-kind-${kind}`)).toBe(true);
    }
  });

  it("has three hints and a solution that fit one message", () => {
    for (const [words, questions] of [
      [en, english],
      [ru, russian],
    ]) {
      for (const { hints, writeSolution } of questions.slice(0, 90)) {
        const texts = [...hints, writeSolution].map((write) => {
          const writer = new Writer(words);
          write(writer);
          return toPlainText(writer.blocks);
        });
        expect(new Set(texts).size).toBe(4);
        expect(texts.join("\n")).not.toMatch(/undefined|NaN|\[object|\{/);
        expect(texts[3].length).toBeLessThan(1300);
      }
    }
  });

  it("judges a typed answer as it judges that option", () => {
    for (const { typed, options, correct } of english.filter((question) => question.typed).slice(0, 150)) {
      for (const [index, { text, mistake }] of options.entries()) {
        if (/[a-z]{2}/.test(text)) continue;
        const judgement = typed.check(text);
        expect([judgement.isRight, judgement.mistake]).toEqual([index === correct, mistake]);
      }
    }
    expect(new Set(english.map(({ typed }) => typed === undefined)).size).toBe(1);
  });

  it("keeps the questions of its version", () => {
    const essence = english.map(({ prompt, options, correct }) => [
      digitsIn(prompt),
      options.map(({ text, mistake }) => [digitsIn(text), mistake]),
      correct,
    ]);
    const fingerprint = createHash("sha256").update(JSON.stringify(essence)).digest("hex").slice(0, 16);
    expect(`${kind}@${refs[0].version} ${fingerprint}`).toBe(FINGERPRINTS.find((line) => line.startsWith(`${kind}@`)));
  });
});
