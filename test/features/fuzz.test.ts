import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { computeReply } from "../../src/features/execute.js";
import { loadCommands } from "../../src/features/list.js";
import { renderMessage as forDiscord } from "../../src/platforms/discord/render.js";
import { renderMessage as forTelegram } from "../../src/platforms/telegram/render.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";
import { readText } from "../fakes/telegram-rules.js";
import { FRAGMENTS, FUZZ_TIMEOUT, fuzzRuns } from "../support/fuzz.js";

const EDGES = "-7 -1 0 1 2 3 4 9 25 341 561 2047 65537 2^31-1 2^32 3^40 2^64+13 10^30".split(" ");
const LIMITS = { defaultSeconds: 0.2, maxSeconds: 1 };

const computations = (await loadCommands()).filter(({ kind }) => kind === "computation");

/** One of the command's examples, with a few of its words and numbers changed, dropped or added to. */
function slipsOf({ examples }) {
  const piece = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...EDGES) }, fc.constantFrom("", ...FRAGMENTS));
  const slip = fc.record({ at: fc.nat(), piece, keeps: fc.constantFrom(0, 0, 0, 1) });
  return fc.tuple(fc.constantFrom(...examples), fc.array(slip, { maxLength: 3 })).map(([example, slips]) => {
    const parts = example.split(/([ =,]+)/);
    for (const { at, piece, keeps } of slips) {
      const index = 2 * (at % Math.ceil(parts.length / 2));
      parts[index] = parts[index].repeat(keeps) + piece;
    }
    return parts.join("");
  });
}

describe("a mistyped example", FUZZ_TIMEOUT, () => {
  it.each(computations)("of $name gets an answer or a refusal that both platforms take", async (command) => {
    const views = fc.constantFrom("answer", "steps", "export");
    const check = async (text, view, language) => {
      const context = { words: wordsFor(language), seed: "1", limits: LIMITS, threads: 1 };
      const reply = { ...(await computeReply({ name: command.name, text, view }, context)), buttons: [] };
      expect(toPlainText(reply.blocks)).not.toMatch(/undefined|NaN|Infinity|\[object|\{\$/);
      expect(forDiscord(reply, 2 ** 23).body.content.length).toBeLessThanOrEqual(2000);
      const { html, file } = forTelegram(reply);
      readText(html, "HTML", file ? 1024 : 4096);
    };
    await fc.assert(fc.asyncProperty(slipsOf(command), views, fc.constantFrom(...LANGUAGES), check), fuzzRuns(30));
  });
});
