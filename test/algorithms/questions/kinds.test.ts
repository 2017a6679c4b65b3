/** @module-tag slow */
import { beforeAll, describe, expect, it } from "vitest";
import { questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { KINDS_BY_NAME } from "../../../src/algorithms/question-kinds.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { ORACLES } from "./oracles.js";

const SEEDS = 150;
const KINDS = [...KINDS_BY_NAME.keys()];
const [en, ru] = [wordsFor("en"), wordsFor("ru")];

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
    for (const { typed, options, correct } of english.filter((question) => question.typed)) {
      for (const [index, { text, mistake }] of options.entries()) {
        if (/[a-z]{2}/.test(text)) continue;
        const judgement = typed.check(text);
        expect([judgement.isRight, judgement.mistake]).toEqual([index === correct, mistake]);
      }
    }
    expect(new Set(english.map(({ typed }) => typed === undefined)).size).toBe(1);
  });
});
