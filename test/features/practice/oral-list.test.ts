import { describe, expect, it } from "vitest";
import { TOPICS as PAGES } from "../../../src/features/explain/topics.js";
import { ORAL_QUESTIONS } from "../../../src/features/practice/oral/list.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { wordsFor } from "../../../src/reply/words.js";
import { TOPICS } from "../../../src/teaching/questions/question.js";

const questions = Object.values(ORAL_QUESTIONS).flat();
const ids = questions.map(({ id }) => id);

const sentencesIn = (text: string): number => text.match(/[.?](?= |$)/g)?.length ?? 0;

/** Raised and lowered numbers count too, each apart from its base. */
const numbersIn = (text: string): string[] => (text.match(/\d+|[⁰¹²³⁴-⁹]+|[₀-₉]+/g) ?? []).sort();

describe("the oral questions", () => {
  it("are at least 30, with at least 3 in each topic", () => {
    expect(questions.length).toBeGreaterThanOrEqual(30);
    expect(TOPICS.filter((topic) => ORAL_QUESTIONS[topic].length < 3)).toEqual([]);
  });

  it("have unique kebab-case ids, none of which names another's message", () => {
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((id) => !/^[a-z\d]+(-[a-z\d]+)*$/.test(id) || /-(answer|point)$/.test(id))).toEqual([]);
  });

  it("each lead to a real /explain topic", () => {
    expect(questions.filter(({ explain }) => !PAGES.includes(explain))).toEqual([]);
  });

  it.each(ids)("hold the same numbers in both languages: %s", (id) => {
    for (const message of [`oral-${id}`, `oral-${id}-answer`]) {
      expect(numbersIn(wordsFor("ru").plain(message))).toEqual(numbersIn(wordsFor("en").plain(message)));
    }
  });
});

describe.each(LANGUAGES)("an oral question in %s", (language) => {
  it.each(ids)("has a short question, answer and point: %s", (id) => {
    const say = (suffix: string): string => wordsFor(language).plain(`oral-${id}${suffix}`);
    const [question, answer, point] = [say(""), say("-answer"), say("-point")];

    expect(question).toMatch(/\?$/);
    expect(question.length).toBeLessThan(200);
    expect(sentencesIn(question)).toBeLessThanOrEqual(2);

    expect(answer.length).toBeLessThan(600);
    expect(sentencesIn(answer)).toBeGreaterThanOrEqual(2);
    expect(sentencesIn(answer)).toBeLessThanOrEqual(5);

    // The point continues a sentence, so only an abbreviation may open it with a capital.
    expect(point).not.toMatch(/^\p{Lu}\P{Lu}/u);
    expect(point.length).toBeLessThan(140);
    expect(sentencesIn(point)).toBe(0);
  });
});
