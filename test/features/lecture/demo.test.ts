import { describe, expect, it } from "vitest";
import { demoScript } from "../../../src/algorithms/primality/primality.js";
import { METHODS, testPrimality } from "../../../src/engine/primality/test-primality.js";
import { Random } from "../../../src/engine/random.js";
import { prepareLesson } from "../../../src/features/demo/lesson.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { jsonOf } from "../answers.js";

const lesson = (line, { language = "en", seed = "7", named = {} } = {}) =>
  prepareLesson(line, named, { words: wordsFor(language), seed });
const answersOf = (line) => lesson(line).slides.map(({ options, right }) => options[right].label);

describe("the answers", () => {
  it.each([
    ["561 a=2", "35; 263; 166; 67; 1; a witness; composite"],
    ["221 mr a=174,137", "55; 47; 220; it passes; 188; 205; a witness; composite"],
    ["561 fermat a=2", "1; it passes; probably prime"],
    ["21 ss a=8", "1; −1; a witness; composite"],
    ["221 trial", "14; 13; composite"],
    ["97 auto", "9; none; prime"],
    ["19 miller", "no; 17; 1; 1; it passes; 1; 19; it passes; prime (GRH)"],
    ["49 aks", "yes; composite"],
    ["17 aks", "no; 23; none; yes; prime"],
    ["31 aks", "no; 29; none; no; 26; 2; yes; prime"],
    ["74513 aks", "no; 263; none; no; 261; 84; no; composite"],
    ["crt 2 mod 3, 3 mod 5", "5; 2; 3; 2; 8"],
    ["gcd 46 10 extended", "6; 1; −4; 4; −1; 5; 2; 2; −9"],
  ])("of %s are %s", (line, answers) => {
    expect(answersOf(line).join("; ")).toBe(answers);
  });

  it("to a power can be worked from the squares shown before the vote, which do not give it away", () => {
    const { lead, question } = lesson("561 a=2").slides[1];
    const text = toPlainText([...lead, ...question]);
    expect(text).toContain("35 = 32 + 2 + 1");
    expect(text).toContain("2³² ≡ 460² ≡ 103 ✓");
    expect(text).not.toContain("263");
  });

  it("are the powers that their questions name", () => {
    for (let n = 5n; n < 300n; n += 2n) {
      for (const method of ["fermat", "ss", "mr", "miller"]) {
        const cues = demoScript(testPrimality(n, { method, seed: n }), new Random("1"));
        for (const { facts, answer } of cues.filter(({ asks }) => asks === "power" || asks === "square")) {
          expect(answer, `${n} ${method}`).toBe(facts.base ** facts.exponent % n);
        }
      }
    }
  });
});

describe.each(LANGUAGES)("in %s", (language) => {
  // Among them: a long chain, squares that pass base 2, strong pseudoprimes, and one for each ending of AKS.
  const NUMBERS = [5, 7, 9, 15, 19, 31, 45, 121, 561, 2047, 3011, 15841, 74513];
  const LARGER = {
    auto: [3215031751, 999999999989],
    bpsw: [1194649, 65537],
    mr: [786433],
    "aks-fast": [65537, 999983, 10007 * 10009],
  };

  it.each(METHODS)("every question of %s has distinct options, one of them right", (method) => {
    for (const n of [...NUMBERS, ...(LARGER[method] ?? [])]) {
      for (const { lead, question, options, right, result, reason } of lesson(`${n} ${method}`, { language }).slides) {
        const labels = options.map(({ label }) => label);
        const text = toPlainText([
          ...lead,
          ...question,
          ...result,
          ...reason,
          ...options.flatMap(({ why }) => why ?? []),
        ]);
        expect(new Set(labels).size, text).toBe(labels.length);
        expect(labels.length, text).toBeGreaterThan(1);
        expect(labels[right], text).toBeDefined();
        expect(text).not.toMatch(/undefined|NaN|[{}]/);
      }
    }
  });
});

it("offers what mistaken methods give, and knows why", () => {
  const { options } = lesson("561 mr a=2").slides[2];
  expect(toPlainText(options.find(({ label }) => label === "526").why)).toContain("doubling 263");
});

it("asks only about the ends of a long chain", () => {
  const { slides } = lesson("65537 a=3");
  expect(slides).toHaveLength(8);
  expect(toPlainText(slides[4].lead)).toContain("skip the next 11 values");
});

it("is replayed by the line that it ends with, on the bases of /isprime", async () => {
  const first = lesson("999983 ss", { seed: "12345" });
  const [, line] = /\/demo (.*)$/.exec(toPlainText(first.ending));
  expect(lesson(line, { seed: "1" })).toEqual(first);
  expect(lesson("999983 ss", { seed: "1" }).slides).not.toEqual(first.slides);
  const { rounds } = await jsonOf(`isprime ${line}`);
  expect(toPlainText(first.slides[0].lead)).toContain(`a = ${rounds[0].base}.`);
});

it("takes Discord's named options", () => {
  expect(lesson("561", { named: { method: "fermat", bases: "2" } })).toEqual(lesson("561 fermat a=2"));
});

it.each([
  ["10^12+1", "too-large"],
  ["10^10+1 trial", "too-large"],
  ["10^6+1 aks", "too-large"],
  ["4001 aks", "too-large"],
  ["10^9+7 aks-fast", "too-large"],
  ["561 mr 6", "too-large"],
  ["561 a=2..7", "too-large"],
  ["560", "bad-number"],
  ["3", "bad-number"],
  ["561 a=561", "bad-option"],
  ["561 limit=5", "bad-option"],
  ["561, 563", "usage"],
  ["", "usage"],
])("/demo %s is refused as %s, in words", (line, code) => {
  const refusal = (() => {
    try {
      return lesson(line);
    } catch (error) {
      return error;
    }
  })();
  expect(refusal.code).toBe(code);
  for (const language of LANGUAGES) expect(wordsFor(language).plain(refusal.messageId, refusal.args)).toMatch(/\S/);
});
