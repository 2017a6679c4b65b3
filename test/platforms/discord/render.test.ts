import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { keyOfCustomId, renderMessage, toMarkdown } from "../../../src/platforms/discord/render.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { readMarkdown } from "../../fakes/discord/markdown.js";
import { applyToMessage } from "../../fakes/discord/rules.js";
import { FUZZ_TIMEOUT, fuzzRuns } from "../../support/fuzz.js";

const FILE_LIMIT = 2 ** 20;
const TRAPS = [
  ..."2*3*5 2**3**2 _a_ __a__ ~~a~~ ||a|| `a` ``` \\ \\* ¯\\_(ツ)_/¯ @everyone @here :smile: <t:1:R>".split(" "),
  ..."<@123456789012345678> <#123456789012345678> <https://example.com> https://example.com/a_b".split(" "),
  ...["[a](https://example.com)", "# a", "-# a", "> a", ">>> a", "- a", "* a", "1. a", "a\n # b\n > c", "$& $1"],
];

const line = (...text) => ({ kind: "text", text });
const render = (blocks, more = {}) => renderMessage({ language: "en", blocks, ...more }, FILE_LIMIT);

describe("Markdown", () => {
  it("sets a verdict in bold, and a table as a code block", () => {
    const blocks = [
      { kind: "verdict", mark: "❌", text: [{ text: "561 is composite" }] },
      { kind: "formula", text: "2³⁵ ≡ 263 → 166  (mod 561)" },
      { kind: "gap" },
      { kind: "table", header: ["a", "Fermat"], rows: [["10", "passes"]] },
      line({ text: "Try " }, { text: "2*3", style: "code" }),
    ];
    expect(toMarkdown(blocks)).toBe(
      "❌ **561 is composite**\n2³⁵ ≡ 263 → 166  (mod 561)\n\n```\na   Fermat\n10  passes\n```\nTry `2*3`",
    );
  });

  it.each(TRAPS)("keeps %j literal", (text) => {
    expect(readMarkdown(toMarkdown([line({ text })]))).toEqual({ text, kinds: new Set() });
    expect(readMarkdown(toMarkdown([line({ text, style: "bold" })]))).toEqual({ text, kinds: new Set(["strong"]) });
  });

  // The parser above knows no lists, invites or emoji names.
  it.each([
    ["- a", "\\- a"],
    ["a\n  + b", "a\n  \\+ b"],
    ["1. a", "1\\. a"],
    ["12) a", "12\\) a"],
    ["1.5 - 1", "1.5 - 1"],
    ["discord.gg/a", "discord\\.gg/a"],
    [":100: a", "\\:100: a"],
  ])("writes %j as %j", (text, markup) => {
    expect(toMarkdown([{ kind: "formula", text }])).toBe(markup);
  });

  it("lets no backtick out of code", () => {
    const text = "``` @everyone `";
    const blocks = [line({ text, style: "code" }), { kind: "table", header: [], rows: [[text]] }];
    expect(readMarkdown(toMarkdown(blocks))).toEqual({
      text: "ˋˋˋ @everyone ˋ\nˋˋˋ @everyone ˋ",
      kinds: new Set(["inlineCode", "codeBlock"]),
    });
  });
});

describe("a message", () => {
  it("is cut only above 2000 characters, escapes included", () => {
    expect(render([line({ text: "*".repeat(1000) })]).files).toEqual([]);
    expect(render([line({ text: `${"*".repeat(1000)}1` })]).files).toHaveLength(1);
  });

  it("cuts a table between rows, closes its fence and attaches the whole", () => {
    const rows = Array.from({ length: 500 }, (_, index) => [String(1000 + index), "passes"]);
    const { body, files } = render([{ kind: "table", header: [], rows }]);
    expect(body.content).toMatch(/^```\n(\d{4} {2}passes\n){100,}```\n[^`]+$/);
    expect(String(files[0].data)).toContain("1499  passes");
  });

  it("packs six rows of buttons into fewer, and gives back their keys", () => {
    const buttons = [..."aabcde"].map((key) => [{ label: key, key }]);
    const rows = render([], { buttons }).body.components;
    const keys = rows.map((row) => row.components.map((button) => keyOfCustomId(button.custom_id)).join(""));
    expect(keys).toEqual(["aabcd", "e"]);
  });
});

describe("any reply", () => {
  const piece = fc.oneof(
    fc.constantFrom(...TRAPS, ..."*_`\\\n \t\r\0#>-.1я", "😀", "\ud83d"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const short = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const long = fc.tuple(short, fc.nat(300)).map(([text, times]) => text.repeat(times));
  const text = fc.oneof({ arbitrary: short, weight: 25 }, { arbitrary: long, weight: 1 });
  const few = (item, maxLength) => fc.array(item, { maxLength });
  const spans = few(fc.record({ text, style: fc.constantFrom(undefined, "code", "bold") }), 4);
  const block = fc.oneof(
    fc.record({ kind: fc.constantFrom("verdict", "heading", "text"), mark: fc.constant("✅"), text: spans }),
    fc.record({ kind: fc.constant("formula"), text }),
    fc.record({ kind: fc.constant("table"), header: few(short, 3), rows: few(few(text, 3), 6) }),
    fc.constant({ kind: "gap" }),
  );
  const file = { name: "a.txt", mediaType: "text/plain", encoding: "utf8", content: "a" };
  const reply = fc.record({
    language: fc.constantFrom("en", "ru"),
    blocks: few(block, 10),
    buttons: few(few(fc.record({ label: text, key: fc.constantFrom("na", "t".repeat(64)) }), 6), 6),
    files: few(fc.constant(file), 10),
  });
  // The renderer may change spaces, controls and backticks, and halves of an emoji that meet or are parted.
  const gist = (shown) => shown.replace(/[\s\p{Cc}\p{Cs}\p{So}\uFFFD`ˋ\u200B]/gu, "");

  it("is within Discord's limits, has only our markup, and shows its text or attaches it", FUZZ_TIMEOUT, () => {
    const property = fc.property(reply, (given) => {
      const { body, files } = renderMessage(given, FILE_LIMIT);
      const uploads = files.map(({ name, data }, index) => ({ field: `files[${index}]`, name, content: data }));
      applyToMessage({ files: [] }, body, uploads, { sizeLimit: FILE_LIMIT, newId: () => "1" });
      const { text: shown, kinds } = readMarkdown(body.content);
      expect(["strong", "inlineCode", "codeBlock"]).toEqual(expect.arrayContaining([...kinds]));
      const whole = files.find(({ name }) => name === "answer.txt");
      if (!whole && given.files.length === 10 && toMarkdown(given.blocks).length > 2000) return;
      expect(gist(whole ? String(whole.data) : shown)).toBe(gist(toPlainText(given.blocks)));
    });
    fc.assert(property, fuzzRuns(500));
  });
});
