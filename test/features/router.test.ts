import { expect, it } from "vitest";
import { mayNeedAdmin, route } from "../../src/features/router.js";

const at = { game: "g", index: "0" };

// As buttons and timers hold them in the store.
it.each([
  ["quiz", undefined, true],
  ["quiz", { count: "3" }, true],
  ["quiz", { move: "stop", ...at }, true],
  ["quiz", { move: "answer", ...at, choice: "1" }, false],
  ["demo", { method: "mr" }, true],
  ["demo", { id: "d", slide: "0" }, true],
  ["demo", { id: "d", slide: "0", vote: "1" }, false],
  ["report", { step: "files" }, true],
  ["language", undefined, true],
  ["practice", { turn: "1", step: "hint", value: "1" }, false],
  ["викторина", undefined, true],
  ["isprime", undefined, false],
  ["unknown", undefined, false],
])("for /%s with %j, an admin matters: %s", async (name, options, matters) => {
  expect(await mayNeedAdmin({ name, text: "", options })).toBe(matters);
});

it.each([
  ["check", "561 mr a=2", "561 mr a=2:\n263\n  166"],
  ["check", "561 mr a=2 :", "561 mr a=2:\n263\n  166"],
  ["check", "", "263\n  166"],
  ["isprime", "mr", "263\n  166 mr"],
])("joins /%s %s to the text of its file", async (name, text, joined) => {
  const inNoCourse = { caller: { user: {} }, store: { enrolments: { get: async () => undefined } } };
  const context = { ...inNoCourse, compute: async (invocation) => invocation };
  expect(await route({ name, text, attachment: { text: "263\n  166\n" } }, context)).toEqual({ name, text: joined });
});

it.each([
  [{ move: "constructor", ...at }, 'no move "constructor"'],
  [{ move: "answer", ...at, choice: "B" }, "choice"],
])("refuses the move %j before it runs", async (options, reason) => {
  await expect(route({ name: "quiz", text: "", options }, {})).rejects.toThrow(reason);
});
