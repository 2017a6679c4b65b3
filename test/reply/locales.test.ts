import { readFileSync } from "node:fs";
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { parse } from "@fluent/syntax";
import { describe, expect, it } from "vitest";
import { EDGE, Messages, messageFiles } from "../../src/reply/messages.js";
import { wordsFor } from "../../src/reply/words.js";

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

  it.each(["en", "ru"])("read in %s, one at a time, as Fluent reads the whole files", (language) => {
    const whole = new FluentBundle(language, { useIsolating: false, transform: (text) => EDGE + text + EDGE });
    for (const source of sourcesOf(language)) whole.addResource(new FluentResource(source));
    const names = english.flatMap(variablesOf);
    for (const value of [1, 22, 999, 12_345, 0.5]) {
      const args = Object.fromEntries(names.map((name) => [name, value]));
      const lazy = new Messages(language);
      for (const { id } of english) {
        expect(lazy.format(id.name, args)).toBe(whole.formatPattern(whole.getMessage(id.name).value, args));
      }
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
