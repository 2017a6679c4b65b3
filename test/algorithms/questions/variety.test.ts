/** @module-tag slow */
// Every check that needs many questions of each kind, so that they are drawn once.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { identityOf, questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { drawQuestions } from "../../../src/algorithms/question-draw.js";
import { KINDS_BY_NAME, kindsOf } from "../../../src/algorithms/question-kinds.js";
import { wordsFor } from "../../../src/reply/words.js";
import { LEVELS, TOPICS } from "../../../src/teaching/questions/question.js";
import { upTo } from "./brute-force.js";
import { asRead, bestHabit, bestReply } from "./habits.js";
import { ORACLES } from "./oracles.js";
import { ascii, numbersIn } from "./reading.js";

const SAMPLE = Number(process.env.VARIETY_SAMPLE ?? 400);
const SEED = process.env.VARIETY_SEED ?? "";
const FINGERPRINTED = 1002;
const [en, ru] = [wordsFor("en"), wordsFor("ru")];

// A stored question may have only its seed. When a fingerprint changes, raise the kind's version with it.
const FINGERPRINTS = JSON.parse(readFileSync(new URL("fingerprints.json", import.meta.url), "utf8"));

const digitsIn = (text) => (ascii(text).match(/\d+/g) ?? []).sort().join();

const repeatsIn = (drawn) =>
  drawn.map((question) => asRead(questionFor(question, en))).filter((text, at, all) => all.indexOf(text) < at);

describe.each(TOPICS)("the topic %s", (topic) => {
  const kinds = kindsOf(topic);

  it.each([...LEVELS, undefined])("has no repeat in a game of 20 at level %s", (level) => {
    for (const game of upTo(1, 3))
      expect(repeatsIn(drawQuestions({ kinds, level, count: 20, seed: `${SEED}.${game}` }))).toEqual([]);
  });

  it.each(LEVELS)("has no repeat in 100 questions running at level %s", (level) => {
    const drawn = [];
    for (const game of upTo(1, 20)) {
      const seen = drawn.map(identityOf);
      drawn.push(...drawQuestions({ kinds, level, count: 5, seed: `${SEED}.${game}`, seen }));
    }
    expect(repeatsIn(drawn)).toEqual([]);
  });
});

describe.each([...KINDS_BY_NAME.keys()])("%s", (kind) => {
  let [refs, english, russian] = [[], [], []];

  beforeAll(() => {
    refs = upTo(0, 3 * SAMPLE - 1).map((seed) => questionOfKind(kind, (seed % 3) + 1, `${SEED}${seed}`));
    [english, russian] = [en, ru].map((words) => refs.map((ref) => questionFor(ref, words)));
    return () => {
      [refs, english, russian] = [[], [], []];
    };
  }, 120_000);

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

  it.skipIf(SEED !== "" || SAMPLE * 3 < FINGERPRINTED)("keeps the questions of its version", () => {
    const essence = english
      .slice(0, FINGERPRINTED)
      .map(({ prompt, options, correct }) => [
        digitsIn(prompt),
        options.map(({ text, mistake }) => [digitsIn(text), mistake]),
        correct,
      ]);
    const fingerprint = createHash("sha256").update(JSON.stringify(essence)).digest("hex").slice(0, 16);
    expect(`${kind}@${refs[0].version} ${fingerprint}`).toBe(FINGERPRINTS.find((line) => line.startsWith(`${kind}@`)));
  });

  it.each([...LEVELS, undefined])("has no repeat in a game of 20 at level %s", (level) => {
    expect(repeatsIn(drawQuestions({ kinds: [kind], level, count: 20, seed: SEED }))).toEqual([]);
  });

  describe.each(LEVELS)("at level %s", (level) => {
    const ofLevel = (all) => all.filter((_, at) => refs[at].level === level);

    it("has many questions, with one identity for each", () => {
      const [texts, identities] = [ofLevel(english).map(asRead), ofLevel(refs).map(identityOf)];
      expect(new Set(texts).size).toBeGreaterThanOrEqual(50);
      expect(identities.map((identity) => identities.indexOf(identity))).toEqual(
        texts.map((text) => texts.indexOf(text)),
      );
    });

    it("lets no habit and no fixed reply win", () => {
      for (const { habit, points } of [english, russian].map(ofLevel).map(bestHabit))
        expect(points, habit).toBeLessThanOrEqual(15);
      if (!english[0].typed) return;
      const { reply, percent } = bestReply(ofLevel(english));
      expect(percent, reply).toBeLessThanOrEqual(kind === "jacobi-symbol" ? 50 : 20);
    });
  });
});
