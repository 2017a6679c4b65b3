import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { breakFormula } from "../../src/reply/document/page-fit.js";
import { toWord } from "../../src/reply/document/word.js";
import { toLatex, toMarkdown } from "../../src/reply/export.js";
import { joined, math, parseFormula, power, toUnicode } from "../../src/reply/notation.js";
import { spans } from "../../src/reply/reply.js";
import { all, readWord, textOf } from "../support/documents.js";

// A4 less two margins of 2 cm, in twentieths of a point.
const TEXT_WIDTH = 11_906 - 2 * 1_134;
const LONG = 7n ** 300n;

const word = async (...blocks) => readWord(await toWord({ language: "en", blocks }));
const formula = (tree) => ({ kind: "formula", text: spans(tree) });
const shape = (node) =>
  node.name === "m:r"
    ? textOf(node)
    : `${node.name.slice(2)}[${node.children
        .filter(({ name }) => !name.endsWith("Pr"))
        .map(shape)
        .join(" ")}]`;

describe("a Word file", () => {
  it.each([
    ["2³⁵ ≡ 263", "oMath[sSup[e[2] sup[35]] ≡ 263]"],
    ["(2/15) = 1", "oMath[d[e[f[num[2] den[15]]]] = 1]"],
    ["(n − 1)/2", "oMath[f[num[n − 1] den[2]]]"],
    ["∜N", "oMath[rad[deg[4] e[N]]]"],
    ["rᵢ²", "oMath[sSubSup[e[r] sub[i] sup[2]]]"],
  ])("has %s as an equation", async (source, expected) => {
    const { body } = await word(formula(parseFormula(source)));
    expect(all(body, "m:oMath").map(shape)).toEqual([expected]);
  });

  it("keeps any text as text, with a mark for what XML forbids", async () => {
    const unit = fc.constantFrom(..."a $\\<>&%_\"'😀я\0\v\u001b\uFFFF", "\uD800", "<part>1</part>", "$&", "]]>");
    const texts = fc.sample(fc.string({ unit, minLength: 1 }), { seed: 1, numRuns: 100 });
    const blocks = texts.flatMap((text) => [
      { kind: "section", level: 2, text: [{ text, style: "code" }] },
      { kind: "text", text: [{ text }] },
      { kind: "table", header: [], rows: [[text]] },
    ]);
    const shown = texts.map((text) =>
      [...text].map((one) => (["\0", "\v", "\u001b", "\uFFFF", "\uD800"].includes(one) ? "\uFFFD" : one)).join(""),
    );
    const { paragraphs, body } = await word(...blocks);
    expect(paragraphs.map(({ text }) => text)).toEqual([...shown.flatMap((text) => [text, text, text]), ""]);
    expect(all(body, "m:oMath")).toEqual([]);
  });

  it("sets a long number as text, which can wrap, and loses no digit", async () => {
    const { body, text } = await word(formula(math`${power(LONG, 2)} ≡ ${LONG + 1n}  (mod ${LONG + 2n})`));
    expect(Math.max(0, ...all(body, "m:oMath").map((node) => textOf(node).length))).toBeLessThan(60);
    expect(text.replace(/\s/g, "")).toBe(`${LONG}2≡${LONG + 1n}(mod${LONG + 2n})`);
  });

  it.each([
    ["long numbers", 4, 3, (row, column) => `${LONG}${row}-${column}`],
    ["many columns", 3, 40, (row, column) => `${row}-${column}`],
    ["many short rows", 200, 2, (row, column) => `${row}-${column}`],
  ])("fits a table of %s to the page, with every cell under its heading", async (_, height, width, cell) => {
    const header = Array.from({ length: width }, (_, column) => `h${column}`);
    const rows = Array.from({ length: height }, (_, row) => header.map((_, column) => cell(row, column)));
    const { tables } = await word({ kind: "table", header, rows });
    const labelled = (head, body) =>
      body.flatMap((row) => row.flatMap((text, at) => (text ? `${head[at]} ${text}` : [])));
    expect(Math.max(...tables.map((table) => table.width))).toBeLessThanOrEqual(TEXT_WIDTH);
    expect(new Set(tables.flatMap(({ rows: [head, ...body] }) => labelled(head, body)))).toEqual(
      new Set(labelled(header, rows)),
    );
  });
});

it("a formula that is broken to a width reads as it did", () => {
  const terms = fc.array(fc.bigInt(-(10n ** 30n), 10n ** 30n), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(terms, fc.integer({ min: 5, max: 60 }), (values, width) => {
      const tree = math`gcd(${joined(values)}) = ${joined(values, " · ")}  (mod ${values[0]})`;
      const parts = breakFormula(tree, width);
      expect(parts.map((part) => (part.kind === "loose" ? part.text : toUnicode(part))).join("")).toBe(toUnicode(tree));
      expect(parts.filter((part) => part.kind !== "loose" && toUnicode(part).length > width)).toEqual([]);
    }),
    { seed: 4, numRuns: 200 },
  );
});

describe("Markdown", () => {
  it("has formulas in dollars, and nothing in them that would end a cell or open a tag", () => {
    const rows = [[spans(math`p | n`), spans(math`1 < d`), [{ text: "a|b", style: "code" }]]];
    expect(toMarkdown([formula(math`2³⁵ ≡ 263  (mod 561)`), { kind: "table", header: ["$", "b", "c"], rows }])).toBe(
      "$2^{35} \\equiv 263 \\pmod{561}$\n\n| \\$ | b | c |\n| --- | --- | --- |\n| $p \\mid n$ | $1 \\lt d$ | `a\\|b` |\n",
    );
  });

  it("has no control character", () => {
    expect(toMarkdown([{ kind: "text", text: [{ text: "a\0" }, { text: "\u001b", style: "code" }] }])).toBe(
      "a\uFFFD`\uFFFD`\n",
    );
  });
});

describe("LaTeX", () => {
  it("names what a student typed and the fonts lack", () => {
    const latex = toLatex([{ kind: "formula", text: [{ text: "x₁\u0001😀", style: "code" }] }], "en");
    expect(latex.replaceAll("\\allowbreak{}", "")).toContain("\\texttt{x\\textsubscript{1}{[}U+0001]{[}U+1F600]}");
  });

  it("lets long numbers and words break, and loses no character", () => {
    const text = [...spans(math`n = ${LONG}`), { text: "w".repeat(200), style: "code" }];
    const latex = toLatex([{ kind: "text", text }], "en");
    expect(latex).not.toMatch(/\d{46}|w{46}/);
    expect(latex.replaceAll("\\allowbreak\n", "")).toContain(`$n = ${LONG}$\\texttt{${"w".repeat(200)}}`);
  });
});
