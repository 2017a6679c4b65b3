/** @module-tag slow */
import { describe, expect, it } from "vitest";
import { identityOf, questionFor, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { drawQuestions } from "../../../src/algorithms/question-draw.js";
import { KINDS_BY_NAME, kindsOf } from "../../../src/algorithms/question-kinds.js";
import { wordsFor } from "../../../src/reply/words.js";
import { LEVELS, TOPICS } from "../../../src/teaching/questions/question.js";
import { upTo } from "./brute-force.js";
import { asRead, bestHabit, bestReply } from "./habits.js";

const SAMPLE = Number(process.env.VARIETY_SAMPLE ?? 400);
const SEED = process.env.VARIETY_SEED ?? "1";
const [en, ru] = [wordsFor("en"), wordsFor("ru")];

const repeatsIn = (drawn) =>
  drawn.map(({ question }) => asRead(questionFor(question, en))).filter((text, at, all) => all.indexOf(text) < at);

describe.each(TOPICS)("the topic %s", (topic) => {
  const kinds = kindsOf(topic);

  it.each([...LEVELS, undefined])("has no repeat in a game of 20 at level %s", (level) => {
    for (const game of upTo(1, 3))
      expect(repeatsIn(drawQuestions({ kinds, level, count: 20, seed: `${SEED}.${game}` }))).toEqual([]);
  });

  it.each(LEVELS)("has no repeat in 100 questions running at level %s", (level) => {
    const drawn = [];
    for (const game of upTo(1, 20)) {
      const seen = drawn.map(({ identity }) => identity);
      drawn.push(...drawQuestions({ kinds, level, count: 5, seed: `${SEED}.${game}`, seen }));
    }
    expect(repeatsIn(drawn)).toEqual([]);
  });
});

describe.each([...KINDS_BY_NAME.keys()])("%s", (kind) => {
  it.each([...LEVELS, undefined])("has no repeat in a game of 20 at level %s", (level) => {
    expect(repeatsIn(drawQuestions({ kinds: [kind], level, count: 20, seed: SEED }))).toEqual([]);
  });

  it.each(LEVELS)(
    "at level %s varies, and rewards no habit",
    (level) => {
      const stored = upTo(1, SAMPLE).map((index) => questionOfKind(kind, level, `${SEED}.${index}`));
      const [english, russian] = [en, ru].map((words) => stored.map((question) => questionFor(question, words)));

      const [texts, identities] = [english.map(asRead), stored.map(identityOf)];
      expect(new Set(texts).size).toBeGreaterThanOrEqual(50);
      expect(identities.map((identity) => identities.indexOf(identity))).toEqual(
        texts.map((text) => texts.indexOf(text)),
      );

      for (const { habit, points } of [english, russian].map(bestHabit)) expect(points, habit).toBeLessThanOrEqual(15);
      if (!english[0].typed) return;
      const { reply, percent } = bestReply(english);
      expect(percent, reply).toBeLessThanOrEqual(kind === "jacobi-symbol" ? 50 : 20);
    },
    120_000,
  );
});
