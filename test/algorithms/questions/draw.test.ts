import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { identityOf, questionOfKind } from "../../../src/algorithms/question-bank.js";
import { drawQuestions, drawUnseen } from "../../../src/algorithms/question-draw.js";
import { KINDS_BY_NAME, topicOf } from "../../../src/algorithms/question-kinds.js";
import { findSubject, kindsIn, readSubjects } from "../../../src/algorithms/question-subjects.js";
import { TOPICS } from "../../../src/teaching/questions/question.js";

const ALL = [...KINDS_BY_NAME.keys()];
const kindsDrawn = (draw) => drawQuestions(draw).map(({ kind }) => kind);

describe("drawing questions", () => {
  it("replays from its seed, as plain JSON", () => {
    const draw = (seed) => drawQuestions({ kinds: ALL, count: 6, seed });
    expect(JSON.parse(JSON.stringify(draw("7")))).toEqual(draw("7"));
    expect(draw("7")).not.toEqual(draw("8"));
  });

  it("takes every topic, then every kind, before any comes again", () => {
    const kinds = kindsDrawn({ kinds: ALL, count: ALL.length, seed: "1" });
    expect(new Set(kinds.slice(0, TOPICS.length).map(topicOf)).size).toBe(TOPICS.length);
    expect(new Set(kinds).size).toBe(ALL.length);
  });

  it.each(TOPICS)("keeps to the topic %s and to a level", (topic) => {
    const drawn = drawQuestions({ kinds: kindsIn([topic]), level: 2, count: 12, seed: "3" });
    expect(new Set(drawn.map(({ kind }) => kind))).toEqual(new Set(kindsIn([topic])));
    expect(drawn.every(({ level }) => level === 2)).toBe(true);
  });

  it("keeps the share of an answer whose questions have mostly been seen", () => {
    const drawn = (count, seen) =>
      Array.from({ length: count }, (_, seed) => drawUnseen(["classify"], 1, `${seed}`, seen));
    const isPrime = ({ drawn: { facts } }) => facts.case === "prime";
    const before = drawn(300, []);
    const seen = [...new Set(before.filter(isPrime).map(identityOf))].slice(0, 30);
    const after = drawn(300, seen);
    expect(after.map(identityOf).filter((identity) => seen.includes(identity))).toEqual([]);
    expect(after.filter(isPrime).length).toBeGreaterThan(0.8 * before.filter(isPrime).length);
  });

  it("asks the question that was seen longest ago once the pool has run out", () => {
    const all = Array.from({ length: 2_000 }, (_, seed) => identityOf(questionOfKind("classify", 1, `${seed}`)));
    const seen = [...new Set(all)];
    expect(seen.indexOf(identityOf(drawUnseen(["classify"], 1, "1", seen)))).toBeLessThan(10);
    expect(drawUnseen(["classify", "phi"], 1, "1", seen).kind).toBe("phi");
  });

  it.each([1, 2, 5, 20])("in teaching order opens a game of %i on the basics, and never goes back", (count) => {
    for (const seed of ["1", "2", "3", "4"]) {
      const places = kindsDrawn({ kinds: ALL, isInTeachingOrder: true, count, seed }).map((kind) => ALL.indexOf(kind));
      expect(topicOf(ALL[places[0]])).toBe("basics");
      expect(places).toEqual(places.toSorted((a, b) => a - b));
    }
  });
});

it.each([
  ["MR", "mr"],
  ["Miller–Rabin", "mr"],
  ["Миллера-Рабина", "mr"],
  ["ьк", "mr"],
  ["Ферма", "fermat"],
  ["carmichael", "fermat"],
  ["сш", "jacobi"],
  ["основы", "basics"],
  ["korselt", "korselt"],
  ["Binary GCD", "binary-gcd"],
  ["gcd extended", "egcd"],
  ["constructor", undefined],
  ["", undefined],
])("takes “%s” for the subject %s", (word, subject) => {
  expect(findSubject(word)).toBe(subject);
});

it.each([
  ["mr fermat", ["mr", "fermat"]],
  ["Miller Rabin, ферма и якоби", ["mr", "fermat", "jacobi"]],
  ["binary gcd + crt and mr, MR", ["binary-gcd", "crt", "mr"]],
])("reads the list “%s”", (text, subjects) => {
  expect(readSubjects(text)).toEqual(subjects);
});

it("lists every kind in the docs", () => {
  const page = readFileSync(new URL("../../../docs/questions.md", import.meta.url), "utf8");
  expect(ALL.filter((kind) => !page.includes(`\`${kind}\``))).toEqual([]);
});
