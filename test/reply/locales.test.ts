import { readFileSync } from "node:fs";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { parse } from "@fluent/syntax";
import { describe, expect, it } from "vitest";
import { LANGUAGES, messageFiles } from "../../src/reply/language.js";
import { math, parseFormula } from "../../src/reply/notation.js";
import { partsOf } from "../../src/reply/reply.js";
import { wordsFor } from "../../src/reply/words.js";

// A raised or lowered character, a symbol, or a sign between spaces.
const MATHEMATICS = /[\p{Lm}\p{No}≡≢≠≈≤≥±∓−·×√∛∜⌊⌋⌈⌉∤→φλπ]| [=<>+] /u;
// These use a dot as a separator.
const NOT_MATHEMATICS = [
  "practice-title",
  "quiz-question-open",
  "quiz-question-closed",
  "quiz-option-votes",
  "ranking-line",
  "report-mistake",
];

function sourcesOf(language) {
  return messageFiles(language).map((file) => readFileSync(file, "utf8"));
}

function messagesOf(language) {
  return sourcesOf(language)
    .flatMap((source) => parse(source, { withSpans: false }).body)
    .filter((entry) => !entry.type.endsWith("Comment"));
}

function nodesIn(node, type) {
  if (typeof node !== "object" || node === null) return [];
  return [...(node.type === type ? [node] : []), ...Object.values(node).flatMap((child) => nodesIn(child, type))];
}

const variablesOf = (message) => [...new Set(nodesIn(message, "VariableReference").map((node) => node.id.name))].sort();
const [english, russian] = [messagesOf("en"), messagesOf("ru")];

/** Every way to read a pattern, with □ for each argument. */
function readings({ elements }) {
  return elements.reduce(
    (starts, { value, expression }) => {
      const ends = expression?.variants?.flatMap((variant) => readings(variant.value)) ?? [
        value ?? expression.value ?? "□",
      ];
      return starts.flatMap((start) => ends.map((end) => start + end));
    },
    [""],
  );
}

describe.each([
  ["English", english],
  ["Russian", russian],
])("the formulas of the messages in %s", (_, messages) => {
  const texts = messages.flatMap(({ id, value }) =>
    readings(value).map((text) => ({ id: id.name, parts: text.replace(/`[^`]*`/g, "□").split("$") })),
  );

  it("are all in the notation", () => {
    const formulas = texts.flatMap(({ parts }) => parts.filter((_, index) => index % 2 === 1));
    expect(formulas.length).toBeGreaterThan(500);
    expect(texts.filter(({ parts }) => parts.length % 2 === 0).map(({ id }) => id)).toEqual([]);
    for (const formula of formulas) expect(() => parseFormula(formula.replaceAll("□", "7")), formula).not.toThrow();
  });

  it("leave no mathematics outside their marks", () => {
    const unmarked = texts.flatMap(({ id, parts }) => {
      const prose = parts.filter((_, index) => index % 2 === 0).join("□");
      return MATHEMATICS.test(prose) && !NOT_MATHEMATICS.includes(id) ? [`${id}: ${prose}`] : [];
    });
    expect(unmarked).toEqual([]);
  });
});

describe("a message's argument", () => {
  const say = (args) => wordsFor("en").rich("truth-factors", args).flatMap(partsOf);

  it("joins the formula around it if it is a formula or a bigint", () => {
    expect(say({ n: 8n, factors: math`2³` })).toEqual(["In fact ", math`8 = 2³`, "."]);
  });

  it.each(["2³", "$x$", "\\input{x}", "a$ `b` $c"])("stays text if it is the text %s", (factors) => {
    expect(say({ n: 8n, factors })).toEqual([`In fact 8 = ${factors}.`]);
  });

  it("cannot pass for the message's own text", () => {
    const text = "\uFDD0$x$\uFDD0";
    expect(wordsFor("en").rich("q-line", { text })).toEqual([{ text: "\uFFFD$x$\uFFFD" }]);
  });
});

describe("the messages", () => {
  it("all parse", () => {
    expect([...english, ...russian].filter((entry) => entry.type === "Junk").map((entry) => entry.content)).toEqual([]);
  });

  it("exist in both languages, with the same variables", () => {
    const signatures = (messages) => messages.map((message) => `${message.id.name}: ${variablesOf(message)}`).sort();
    expect(signatures(russian)).toEqual(signatures(english));
  });

  it("have one definition each", () => {
    expect(new Set(english.map((message) => message.id.name)).size).toBe(english.length);
  });

  it("lie in the same files in both languages", () => {
    const places = (language) =>
      messageFiles(language).flatMap((file) => {
        const place = file.replace(new RegExp(`\\b${language}(?=\\.ftl$|.[\\w-]+\\.ftl$)`), "*");
        return [...readFileSync(file, "utf8").matchAll(/^[\w-]+(?= =)/gm)].map(([id]) => `${place} ${id}`);
      });
    expect(places("en").filter((place) => /algorithms.mr.\*\.ftl rule-mr$/.test(place))).toHaveLength(1);
    expect(places("ru").sort()).toEqual(places("en").sort());
  });

  it.each(LANGUAGES)("read in %s as Fluent reads them, less the marks", (language) => {
    const fluent = new FluentBundle(language, { useIsolating: false });
    for (const source of sourcesOf(language)) fluent.addResource(new FluentResource(source));
    for (const value of [1, 22, 999, 12_345, 0.5]) {
      for (const message of english) {
        const [id, args] = [message.id.name, Object.fromEntries(variablesOf(message).map((name) => [name, value]))];
        if (nodesIn(message, "MessageReference").length > 0) Object.assign(args, { count: value, test: value });
        const expected = fluent.formatPattern(fluent.getMessage(id).value, args).replace(/[`$]/g, "");
        expect(wordsFor(language).plain(id, args)).toBe(expected);
      }
    }
  });

  it("are the same in the build", () => {
    for (const language of LANGUAGES) {
      const built = readFileSync(new URL(`../../dist/reply/messages-${language}.json`, import.meta.url), "utf8");
      expect(
        JSON.parse(built)
          .body.map(({ id }) => id)
          .sort(),
      ).toEqual(english.map(({ id }) => id.name).sort());
    }
  });

  it("close every backtick that they open", () => {
    const unbalanced = [...english, ...russian].filter((message) => {
      const text = nodesIn(message, "TextElement").map((node) => node.value);
      return text.join("").split("`").length % 2 === 0;
    });
    expect(unbalanced.map((message) => message.id.name)).toEqual([]);
  });

  it("never call a base a witness of primality in Russian, which means the opposite", () => {
    expect(JSON.stringify(russian)).not.toMatch(/свидетел\S* простоты/i);
  });

  it.each([
    [1, "1 случайное основание"],
    [3, "3 случайных основания"],
    [11, "11 случайных оснований"],
    [21, "21 случайное основание"],
  ])("take the Russian plural for %i", (count, text) => {
    expect(wordsFor("ru").plain("bases-random", { count })).toBe(text);
  });

  it("keep a user's backticks from opening or closing code", () => {
    expect(wordsFor("en").rich("help-example", { line: "a` @all `b" })).toEqual([
      { text: "a` @all `b", style: "code" },
    ]);
  });
});
