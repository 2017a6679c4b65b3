import { describe, expect, it } from "vitest";
import { Timeline } from "../../../src/features/quiz/game-records.js";
import { findControl, lineOf, readSettings } from "../../../src/features/quiz/settings.js";
import { questionsThatFit } from "../../../src/features/quiz/start.js";
import {
  countMistakes,
  percentRight,
  rank,
  scoresBy,
  startOfWeek,
  weakestFirst,
} from "../../../src/features/records/scores.js";
import { TOPICS } from "../../../src/teaching/questions/question.js";

describe("a game's settings", () => {
  it.each([
    ["", {}],
    ["3 time=10", { count: 3, seconds: 10 }],
    ["time=10 3", { count: 3, seconds: 10 }],
    [
      "private Miller Rabin 20 level=3 time=300s",
      { subjects: ["mr"], count: 20, level: 3, seconds: 300, isPrivate: true },
    ],
    ["ферма 1 время=45 уровень=2 тайно", { subjects: ["fermat"], count: 1, seconds: 45, level: 2, isPrivate: true }],
    ["hard 10 questions", { count: 10, level: 3 }],
    ["якоби 3 вопроса лёгкий", { subjects: ["jacobi"], count: 3, level: 1 }],
    ["mixed count=7", { subjects: TOPICS, count: 7 }],
    ["mr aks", { subjects: ["mr", "aks"] }],
    ["ферма, korselt и lucas-lehmer 4", { subjects: ["fermat", "korselt", "lucas-lehmer"], count: 4 }],
    ["topic=right-to-left", { subjects: ["right-to-left"] }],
  ])("reads %j", (text, settings) => {
    expect(readSettings(text)).toEqual({ subjects: [], count: 5, seconds: 30, isPrivate: false, ...settings });
    expect(readSettings(lineOf(readSettings(text)))).toEqual(readSettings(text));
  });

  it.each([
    ["0", "quiz-bad-count"],
    ["21", "quiz-bad-count"],
    ["-3", "quiz-bad-count"],
    ["2.5", "quiz-bad-count"],
    ["3 10", "quiz-bad-count"],
    ["time=9", "quiz-bad-time"],
    ["time=301", "quiz-bad-time"],
    ["level=4", "quiz-bad-level"],
    ["mr topology", "quiz-bad-topic"],
    ["fermt", "quiz-mistyped-topic"],
    ["3 count=4", "quiz-given-twice"],
  ])("refuses %j", (text, messageId) => {
    expect(() => readSettings(text)).toThrow(expect.objectContaining({ messageId }));
  });

  it("joins Discord's named options to the line, unless they differ from it", () => {
    expect(readSettings("aks 3", { count: "3", time: "20" })).toMatchObject({
      subjects: ["aks"],
      count: 3,
      seconds: 20,
    });
    expect(() => readSettings("time=10", { time: "20" })).toThrow("quiz-given-twice");
  });

  it("tells a control from a topic", () => {
    expect(["STOP", "стоп", " дальше ", "mr", ""].map(findControl)).toEqual([
      "stop",
      "stop",
      "skip",
      undefined,
      undefined,
    ]);
  });

  it("fits a game into a Discord token's life", () => {
    expect([10, 30, 300].map((seconds) => questionsThatFit(900_000, seconds, 6_000))).toEqual([45, 22, 2]);
    expect(questionsThatFit(-1, 10, 6_000)).toBe(0);
  });
});

describe("a timeline", () => {
  const timelineOf = (events) => new Timeline(new Map(Object.entries({ "asked 0": 0, "due 0": 10_000, ...events })));
  const taken = (events, arrivals) => arrivals.map((arrival) => timelineOf(events).takesPress(0, arrival));

  it("keeps a question open until it is closed, or its game has ended", () => {
    const games = [{}, { "closed 0": 5_000 }, { ended: 5_000 }];
    expect(games.map((events) => timelineOf(events).isOpen(0))).toEqual([true, false, false]);
    const game = timelineOf({});
    const arrival = { receivedAtMs: 0 };
    expect([game.isOpen(1), game.takesPress(1, arrival), game.takesVote(1, arrival)]).toEqual([false, false, false]);
  });

  it("judges a press that has a date by that date, however late it comes", () => {
    const sentAt = (...times) => times.map((sentAtMs) => ({ sentAtMs, receivedAtMs: 60_000 }));
    expect(taken({}, sentAt(9_999, 10_000))).toEqual([true, false]);
    expect(taken({ "closed 0": 5_000 }, sentAt(4_999, 5_000))).toEqual([true, false]);
  });

  it("gives a press with no date the doubt, until its question has closed", () => {
    const arrivals = [{ receivedAtMs: 59_999 }, { receivedAtMs: 60_000 }];
    expect(taken({ "closed 0": 60_000 }, arrivals)).toEqual([true, false]);
    expect(timelineOf({}).dateOf(0, arrivals[0])).toBe(10_000);
  });

  it("takes a vote until its poll is tallied", () => {
    const timeline = timelineOf({ "closed 0": 10_000, "tallied 0": 60_000 });
    expect([59_999, 60_000].map((receivedAtMs) => timeline.takesVote(0, { receivedAtMs }))).toEqual([true, false]);
  });

  it("does not count a question that could not be posted", () => {
    expect([{}, { lost: 1 }].map((events) => timelineOf({ "asked 1": 1, ...events }).askedCount)).toEqual([2, 1]);
  });
});

describe("scores", () => {
  // A mark for each question: + is right, a letter is that mistake, and a space is no answer.
  const sheets = { slow: "++x", fast: "++ ", keen: "yyy", other: "+zx", idle: "  x" };
  const answers = Object.entries(sheets).flatMap(([userId, marks], atMs) =>
    [...marks].flatMap((mark, index) =>
      mark === " " ? [] : { userId, index, atMs, isRight: mark === "+", mistake: mark === "+" ? undefined : mark },
    ),
  );

  it("ranks by right answers, and shares a place", () => {
    expect(
      rank(answers).map(({ place, userId, right, answered }) => `${place} ${userId} ${right}/${answered}`),
    ).toEqual(["1 fast 2/2", "1 slow 2/3", "3 other 1/3", "4 idle 0/1", "4 keen 0/3"]);
  });

  it("puts the hardest question and the most widespread mistake first", () => {
    expect(weakestFirst(scoresBy(answers, ({ index }) => index)).map(({ key, right }) => [key, right])).toEqual([
      [2, 0],
      [1, 2],
      [0, 3],
    ]);
    expect(countMistakes(answers)).toEqual([
      { mistake: "x", answers: 3, people: 3 },
      { mistake: "y", answers: 3, people: 1 },
      { mistake: "z", answers: 1, people: 1 },
    ]);
  });

  it("never rounds up to 100%", () => {
    expect(percentRight({ right: 999, answered: 1000 })).toBe(99);
  });

  it.each([
    ["2024-01-01T00:00:00.000Z", "2024-01-01"],
    ["2023-12-31T23:59:59.999Z", "2023-12-25"],
    ["2024-03-01T12:00:00.000Z", "2024-02-26"],
  ])("starts the week of %s on %s", (moment, monday) => {
    expect(startOfWeek(Date.parse(moment))).toBe(Date.parse(monday));
  });
});
