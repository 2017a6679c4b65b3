import { describe, expect, it } from "vitest";
import { computeReply } from "../../src/features/execute.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { lineText } from "../../src/reply/reply.js";
import { wordsFor } from "../../src/reply/words.js";
import { ask, press } from "./answers.js";

const EXPORT = "LaTeX / Markdown";
const markdownOf = async (reply) => (await press(reply, EXPORT)).files.find(({ name }) => name === "answer.md").content;
const cellsOf = (text) => text.normalize("NFKC").replace(/\\cdot|[^\p{L}\d✓✗]/gu, "");

describe("an export", () => {
  it.each(["/compare 561 a=2", "/compare 341, 561 a=2", "/isprime 90..95", "/liars 561"])(
    "of %s has the very tables that stand above its button",
    async (line) => {
      const reply = await ask(line);
      const rows = reply.blocks.flatMap((block) => (block.kind === "table" ? [block.header, ...block.rows] : []));
      const exported = (await markdownOf(reply)).split("\n").map(cellsOf);
      expect(rows.length).toBeGreaterThan(1);
      expect(exported).toEqual(expect.arrayContaining(rows.map((row) => cellsOf(row.map(lineText).join("")))));
    },
  );
});

describe("the truth beside a verdict", () => {
  it.each([
    ["999983 mr 10", "it is prime: trial division up to its square root proves it."],
    ["2^31-1 fermat", "it is prime: Miller–Rabin to the first 4 prime bases proves it"],
    ["2^1277-1 fermat a=2", "it is composite: the strong Lucas test proves it."],
    ["3825123056546413051*(2^521-1) fermat a=1", "it is composite: Miller–Rabin to base 2 proves it."],
    ["561 mr a=2", "Prime factorisation: 561 = 3 · 11 · 17."],
  ])("of %s names its proof", async (line, words) => {
    expect((await ask(`/isprime ${line}`)).text).toContain(words);
  });
});

describe("/pseudoprimes", () => {
  it.each([
    ["fermat 200 a=5", "en", /^📋 Odd .*: 0\n.*\n.*the least is 4\./],
    ["fermat 200 a=5", "ru", /^📋 Нечётных .*: 0\n.*\n.*наименьшее — 4\./],
    ["fermat 200 a=3", "en", /^📋 Odd .*\n.*\nEven composites are not counted\.\n/],
    ["fermat 2000", "en", /No even n has aⁿ⁻¹ ≡ 1/],
  ])("%s says in %s that it counts odd numbers, and what even ones do", async (line, language, pattern) => {
    expect((await ask(`/pseudoprimes ${line}`, language)).text).toMatch(pattern);
  });
});

it.each(["", " \r\n\t", "\uFEFF\n"])("/verify says that a file of %j is empty", async (text) => {
  const context = { words: wordsFor("en"), seed: "7", limits: DEFAULT_TIME_LIMITS, threads: 1 };
  const { blocks } = await computeReply({ name: "verify", text: "", attachment: { text } }, context);
  expect(blocks[0].text[0].text).toMatch(/^The file is empty/);
});
