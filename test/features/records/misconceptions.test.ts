// Simulated classes answer real questions, and the report's own tallies and test judge them.
import { describe, expect, it } from "vitest";
import { questionOfKind } from "../../../src/algorithms/question-bank.js";
import { KINDS_BY_NAME } from "../../../src/algorithms/question-kinds.js";
import { computeAnswer } from "../../../src/features/execute.js";
import { loadCommand } from "../../../src/features/list.js";
import { answerTo, offerOf } from "../../../src/features/records/answer.js";
import { findMisconceptions, logBinomialTail } from "../../../src/features/records/misconceptions.js";
import { reteaching } from "../../../src/features/records/reteach.js";
import { addToTally, emptyTally } from "../../../src/features/records/scores.js";
import { DEFAULT_TIME_LIMITS } from "../../../src/input/limits.js";
import { wordsFor } from "../../../src/reply/words.js";

const CLASSES = 200;
const KINDS = [...KINDS_BY_NAME.keys()];
const POOL = KINDS.flatMap((kind) =>
  Array.from({ length: 12 }, (_, seed) => questionOfKind(kind, 1 + (seed % 2), `${seed}`)),
);

const placeOf = ({ drawn }, mistake) => drawn.options.findIndex((option) => option.mistake === mistake);
const offering = (mistake) => POOL.filter((question) => placeOf(question, mistake) >= 0);
const MISTAKES = [...new Set(POOL.flatMap((question) => offerOf(question).mistakes))].filter(
  (mistake) => mistake && offering(mistake).length >= 3,
);

function randomFrom(seed) {
  let state = seed;
  const below = (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * count);
  };
  const some = (items, count) => {
    const rest = [...items];
    return Array.from({ length: count }, () => rest.splice(below(rest.length), 1)[0]);
  };
  const guess = ({ drawn }) => below(drawn.options.length);
  const mostlyRight = ({ drawn: { correct, options } }) =>
    below(10) < 7 ? correct : (correct + 1 + below(options.length - 1)) % options.length;
  return { below, some, guess, mostlyRight };
}

function report(students, questions, choose) {
  const tallies = Array.from({ length: students }, (_, student) => {
    const tally = emptyTally();
    for (const [index, question] of questions.entries()) {
      const given = { gameId: "g", index, userId: `${student}`, atMs: index, choice: choose(question, student) };
      addToTally(tally, { ...answerTo(question, given), offer: offerOf(question) }, Date.now());
    }
    return tally.counted;
  });
  return findMisconceptions(tallies);
}

const shareOf = (happens) => Array.from({ length: CLASSES }, happens).filter(Boolean).length / CLASSES;

describe("over 200 classes", () => {
  it.each([
    [5, 5, "guess"],
    [5, 20, "guess"],
    [30, 5, "guess"],
    [30, 20, "guess"],
    [30, 20, "mostlyRight"],
  ])("of %i students who answer %i questions by %s, at most 5% are told of a misconception", (students, count, way) => {
    const random = randomFrom(1_234_567);
    expect(shareOf(() => report(students, random.some(POOL, count), random[way]).length > 0)).toBeLessThanOrEqual(0.05);
  });

  it.each([0, 17])("one that 10 of 30 hold on three questions, among %i more, is named first in 90%", (more) => {
    const random = randomFrom(7_654_321);
    const share = shareOf(() => {
      const [held] = random.some(MISTAKES, 1);
      const shown = random.some(offering(held), 3);
      const others = random.some(
        POOL.filter((question) => placeOf(question, held) < 0),
        more,
      );
      const choose = (question, student) =>
        student < 10 && shown.includes(question) ? placeOf(question, held) : random.mostlyRight(question);
      const [first] = report(30, [...shown, ...others], choose);
      return first?.mistake === held && first.people >= 10 && /^g [012]$/.test(first.question);
    });
    expect(share).toBeGreaterThanOrEqual(0.9);
  });
});

describe("a misconception", () => {
  const held = "split-halved-once";
  const questions = offering(held).slice(0, 12);
  const heldBy = (count) => (question, student) => (student < count ? placeOf(question, held) : question.drawn.correct);

  it("rests on three students, however often two of them show it", () => {
    expect(report(30, questions, heldBy(2))).toEqual([]);
    expect(report(30, questions, heldBy(3))).toMatchObject([
      { mistake: held, people: 3, answers: 3 * questions.length },
    ]);
  });

  it("is not one student's habit with two stray taps", () => {
    const choose = (question, student) => heldBy(question === questions[0] ? 3 : 1)(question, student);
    expect(report(30, questions, choose)).toEqual([]);
  });
});

it.each([
  [10, 0.5, 8, 56 / 1024],
  [3, 1 / 3, 3, 1 / 27],
  [5, 0.25, 2, 376 / 1024],
])("the chance in %i trials at %f of %i or more is %f", (trials, chance, least, expected) => {
  expect(Math.exp(logBinomialTail(trials, chance, least))).toBeCloseTo(expected, 12);
});

it.each([...new Set(KINDS.map((kind) => JSON.stringify(reteaching(kind))))])(
  "the lesson %s can be given",
  async (json) => {
    const invocation = JSON.parse(json);
    const context = { words: wordsFor("en"), seed: "1", limits: DEFAULT_TIME_LIMITS, threads: 1 };
    const { work } = await loadCommand(invocation.name);
    if (work) expect(await work.compute(invocation, context)).toBeTruthy();
    else expect((await computeAnswer(invocation, context)).json()).toMatchObject({ topic: invocation.text });
  },
);
