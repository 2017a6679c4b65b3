import { describe, expect, it } from "vitest";
import { prepareLesson } from "../../src/features/demo/lesson.js";
import { computeReply } from "../../src/features/execute.js";
import { invocationOfLine } from "../../src/features/router.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { wordsFor } from "../../src/reply/words.js";
import { ask, jsonOf, press } from "./answers.js";

const context = { words: wordsFor("en"), seed: "7", limits: DEFAULT_TIME_LIMITS, threads: 1 };
const runsOf = ({ buttons }) => buttons.flat().map((button) => button.press.run);

describe("a last group of digits that may count the rounds", () => {
  it.each(LANGUAGES)("gets a question in %s, with a button for each reading", async (language) => {
    const reply = await ask("/isprime 97 100", language);
    expect(reply.text).toMatch(/97100.*97 k=100/);
    const [number, rounds] = await Promise.all(reply.buttons.map(({ label }) => press(reply, label)));
    expect(number.text).toMatch(/^❌ 97100 /);
    expect(rounds.text).toMatch(/^🟡 97 .*, 100 /s);
  });

  it.each([
    ["isprime 999 300", "999300", "999 k=300"],
    ["compare 999 150?", "999150", "999 k=150"],
    ["isprime ферма 97 100 seed=5 limit=9", "97100 fermat limit=9 seed=5", "97 fermat k=100 limit=9 seed=5"],
    ["isprime 97 100 mr", "97100 mr", "97 mr k=100"],
    ["isprime 561, 97 100", "561, 97100", "561, 97 k=100"],
    ["isprime 2^61-1 123", "2^61-1123", "2^61-1 k=123"],
  ])("in %s keeps the rest of the line", async (line, ...texts) => {
    await expect(jsonOf(line)).rejects.toMatchObject({ code: "ambiguous-number" });
    expect(runsOf(await ask(line))).toEqual(texts.map((text) => ({ name: line.split(" ")[0], text })));
  });

  it("keeps a long expression whole in its buttons", async () => {
    const start = `${"1234567890".repeat(20)}+1`;
    expect(runsOf(await ask(`/isprime ${start} 100`))[1].text).toBe(`${start} k=100`);
  });

  it("keeps Discord's named options", async () => {
    const options = { method: "ss" };
    const reply = await computeReply({ name: "isprime", text: "97 100", options }, context);
    expect(runsOf(reply)[1]).toEqual({ name: "isprime", text: "97 k=100", options });
  });

  it("is asked about in bare text, in a demo, and without buttons in inline mode", async () => {
    expect(runsOf(await computeReply(invocationOfLine("is 97 100 prime?"), context))).toHaveLength(2);
    expect(() => prepareLesson("97 100", {}, context)).toThrow("ambiguous-number");
    expect(await ask("/isprime 97 100", "en", "inline")).toMatchObject({
      buttons: [],
      text: expect.stringContaining("97 k=100"),
    });
  });
});
