import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BLOCKS } from "../../src/chat/tables.js";
import { toMarkdown } from "../../src/platforms/discord/render.js";
import { toHtml, toRichHtml } from "../../src/platforms/telegram/render.js";
import { toLatex } from "../../src/reply/export.js";
import { fitReply } from "../../src/reply/fit.js";
import { DOTS, joined, math, parseFormula, power, product, toUnicode } from "../../src/reply/notation.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { partsOf, spans } from "../../src/reply/reply.js";
import { toTex } from "../../src/reply/tex.js";
import { ask } from "../features/answers.js";

const texOf = (formula) => toTex(formula).replaceAll(" ", "");
const LONG = "1".repeat(50);

describe("the notation", () => {
  it.each([
    ["2³⁵ ≡ 263  (mod 561)", "2^{35}\\equiv263\\pmod{561}"],
    ["a^((n−1)/2) ≢ (a/n)", "a^{(n-1)/2}\\not\\equiv\\left(\\frac{a}{n}\\right)"],
    ["⌊√φ(r) · log₂² n⌋", "\\lfloor\\sqrt{\\varphi(r)}\\cdot\\operatorname{\\text{log}}_{2}^{2}n\\rfloor"],
    ["2^123456789 mod 7", "2^{123456789}\\bmod7"],
    ["gˣ ≡ rᵢ₊₁", "g^{x}\\equivr_{i+1}"],
    ["(−5/19) = −(ab/n)", "\\left(\\frac{-5}{19}\\right)=-\\left(\\frac{ab}{n}\\right)"],
    ["Q > (∜N + 1)²", "Q>(\\sqrt[4]{N}+1)^{2}"],
    ["(N + 1 − t)/s ≈ 2,64", "\\frac{N+1-t}{s}\\approx2{,}64"],
    ["НОД(12…34, V(M/2))", "\\operatorname{\\text{НОД}}(12\\ldots34,V(\\frac{M}{2}))"],
    [`2^${LONG} (mod ${LONG})`, `2\\uparrow${LONG}\\quad(\\bmod${LONG})`],
    [`√${LONG} (1/${LONG})`, `\\surd${LONG}(1/${LONG})`],
  ])("reads %s, and writes it back and as TeX", (notation, tex) => {
    const formula = JSON.parse(JSON.stringify(parseFormula(notation)));
    expect(toUnicode(formula)).toBe(notation);
    expect(texOf(formula)).toBe(tex);
  });

  it.each([
    ["(a/n)", "jacobi"],
    ["a/n", "fraction"],
    ["(1/4)¹⁰", "power"],
    ["V(M/2)", "function"],
    ["(mod n)", "modulus"],
    ["∛n", "root"],
    ["101₂", "subscript"],
  ])("takes %s for a %s", (notation, kind) => expect(parseFormula(notation).kind).toBe(kind));

  it.each(["a - b", "a * b", "n ∈ Z", "\\input", "x and y", "(a", "a)", "⌊a)", "²", "a^", "√", "1/", "{x}", "ж"])(
    "refuses %s",
    (notation) => expect(() => parseFormula(notation)).toThrow(RangeError),
  );
});

describe("the builders", () => {
  it.each([
    [power(2, 35n), "2³⁵"],
    [power(-3n, -1), "(−3)⁻¹"],
    [power(2, 123_456_789n), "2^123456789"],
    [power(math`x + a`, math`(n−1)/2`), "(x + a)^((n−1)/2)"],
    [power(math`a`, power(2, 3)), "a^(2³)"],
    [math`${-3n}² = 1/${math`a + b`} = √${-1} = (${-5n}/${19n})`, "(−3)² = 1/(a + b) = √(−1) = (−5/19)"],
    [joined([1n, undefined, -2], " → "), "1 → … → −2"],
    [product([3n, 3n, 3n, 37n]), "3³ · 37"],
  ])("write %#", (formula, text) => expect(toUnicode(formula)).toBe(text));

  it("give formulas that a reply's Unicode keeps whole", () => {
    const { term } = fc.letrec((tie) => {
      const pair = (build) => fc.tuple(tie("term"), tie("term")).map(([a, b]) => build(a, b));
      return {
        term: fc.oneof(
          { maxDepth: 3 },
          fc.bigInt({ min: -99n, max: 10n ** 9n }),
          fc.constantFrom(math`n`, math`φ(n)`, math`(a/n)`),
          pair(power),
          pair((a, b) => math`${a}/${b}`),
          pair((a, b) => math`√${a} ≡ ${b}²  (mod n)`),
          pair((a, b) => math`gcd(${a}, ${b})`),
          pair((a, b) => joined([a, DOTS, b], " · ")),
        ),
      };
    });
    fc.assert(
      fc.property(term, (value) => {
        const formula = math`x = ${value}`;
        const [, read] = spans("so ", formula).flatMap(partsOf);
        expect(toUnicode(read)).toBe(toUnicode(formula));
        // Unicode writes a fraction in brackets and a Jacobi symbol alike, so only round brackets may differ.
        const bare = (tex) => tex.replace(/\\left|\\right|[()]/g, "");
        expect(bare(texOf(read))).toBe(bare(texOf(formula)));
      }),
      { seed: 4, numRuns: 1_000 },
    );
  });
});

describe("a reply's formulas", () => {
  it("come out of the store as they went in", async () => {
    const { blocks } = await ask("/isprime 1729 miller");
    const html = toRichHtml({ blocks: BLOCKS.parse(JSON.parse(JSON.stringify(blocks))) });
    expect(html).toBe(toRichHtml({ blocks }));
    expect(html).toContain("<th><tg-math>a^{n-1}</tg-math></th>");
  });

  it("become text where a cut goes through one", () => {
    const blocks = [{ kind: "formula", text: spans(math`n²`, " and ", math`gcd(${10n ** 300n}, n)`) }];
    const cut = fitReply({ language: "en", blocks }, (some) => toPlainText(some).length < 150);
    expect(cut.blocks[0].text.flatMap(partsOf).filter((part) => typeof part !== "string")).toEqual([math`n²`]);
  });

  it("are never sought in text, so a reply stored without marks is sent as it is", () => {
    const blocks = BLOCKS.parse([
      { kind: "text", text: [{ text: "67² ≡ 1" }] },
      { kind: "formula", text: "2³⁵ ≡ 263" },
      { kind: "table", header: ["aⁿ⁻¹"], rows: [["1"]] },
    ]);
    expect(toRichHtml({ blocks })).toBeUndefined();
    expect(toHtml(blocks)).toBe("67² ≡ 1\n2³⁵ ≡ 263\n<pre>aⁿ⁻¹\n1</pre>");
    expect(toMarkdown(blocks)).toBe("67² ≡ 1\n2³⁵ ≡ 263\n```\naⁿ⁻¹\n1\n```");
    expect(toLatex([{ kind: "formula", text: "n = 1" }], "en")).toContain("\\quad n = 1\n");
  });
});
