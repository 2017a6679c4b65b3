import { describe, expect, it } from "vitest";
import { Choices } from "../../../src/platforms/terminal/chat.js";

const [steps, compare, why] = ["Steps", "Compare", "Why"].map((label) => ({ label, key: label }));

function offeredAfter(line, isInteractive) {
  const choices = new Choices(isInteractive);
  choices.pick(line);
  choices.offer([[steps, compare], [why]]);
  return choices;
}

describe("numbered choices", () => {
  it("counts across rows", () => {
    expect(new Choices(true).offer([[steps, compare], [why]])).toEqual(["[#1] Steps   [#2] Compare", "[#3] Why"]);
  });

  it.each(["#3", "# 3", "№3", "[3]", "[#3]", "3"])("picks with %s", (line) => {
    expect(offeredAfter("/isprime 561", false).pick(line)).toBe(why);
  });

  it("tells a choice that is not there from a number to test", () => {
    const choices = offeredAfter("561", true);
    expect(["#0", "#4", "4", "13#+1"].map((line) => choices.pick(line))).toEqual([
      "no-such-choice",
      "no-such-choice",
      undefined,
      undefined,
    ]);
  });

  it("takes a bare number for a choice only until something else is typed", () => {
    const choices = offeredAfter("561", true);
    expect(["1", "2", "/cancel", "2", "#2"].map((line) => choices.pick(line))).toEqual([
      steps,
      compare,
      undefined,
      undefined,
      compare,
    ]);
  });

  it("tests every number of a piped column", () => {
    expect(offeredAfter("561", false).pick("2")).toBeUndefined();
  });

  it("keeps the choices when a reply has none", () => {
    const choices = offeredAfter("/isprime 561", true);
    expect(choices.offer([])).toEqual([]);
    expect(choices.pick("#1")).toBe(steps);
  });
});
