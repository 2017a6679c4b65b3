import { describe, expect, it } from "vitest";
import { questionOfKind } from "../../../src/algorithms/question-bank.js";
import { readAnswer } from "../../../src/features/practice/exercises.js";
import { wordsFor } from "../../../src/reply/words.js";

const turn = { id: "1", ref: questionOfKind("read-chain", 1, "1"), hints: 0, hasOptions: true };
const read = (language, text) => readAnswer(turn, text, wordsFor(language)).answer;

describe("a typed letter", () => {
  it.each([
    ["en", "a b) C. d E", "ABCDE"],
    ["ru", "а б) В. г Д", "АБВГД"],
    ["en", "а Б с Г е", "ABCDE"],
    ["ru", "a C e", "АВД"],
  ])("in %s, reads %s as %s", (language, typed, options) => {
    expect(typed.split(" ").map((text) => read(language, text))).toEqual([...options]);
  });

  it.each([
    ["ru", "B"],
    ["ru", "d"],
    ["ru", "я"],
    ["en", "В"],
    ["en", "д"],
  ])("in %s, asks again after %s, which names no single option", (language, text) => {
    expect(() => read(language, text)).toThrow("quiz-unclear-letter");
  });
});
