import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitCommand } from "../../src/input/command-line.js";
import { InputError } from "../../src/input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { readNumber, readNumbers } from "../../src/input/number.js";
import { readBases } from "../../src/input/options.js";
import { readTestLine } from "../../src/input/test-line.js";
import { FRAGMENTS, FUZZ_TIMEOUT, fuzzRuns } from "../support/fuzz.js";
import { messagesOf } from "./refusal.js";

const RUNS = fuzzRuns(300);

function expectAnswerOrRefusal(text) {
  splitCommand(text);
  const readers = [
    () => readNumber(text),
    () => readBases(text),
    () => readNumbers(text, ["a", "e", "n"].slice(text.length % 3)),
    () => readTestLine(text, {}, DEFAULT_TIME_LIMITS),
  ];
  for (const read of readers) {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const message of messagesOf(error)) expect(message.length).toBeLessThan(300);
    }
  }
}

// Each node carries its value and the precedence of its text, so brackets appear only where they are needed.
const wrap = (node, level) => (node.level < level ? `(${node.text})` : node.text);
const leaf = fc.bigInt(0n, 99n).map((value) => ({ value, text: String(value), level: 4 }));
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    leaf,
    fc
      .tuple(tie("tree"), tie("tree"), fc.integer({ min: 0, max: 6 }), fc.constantFrom("", " "))
      .map(([a, b, kind, gap]) => {
        const join = (left, sign, right) => [left, sign, right].join(gap);
        if (kind === 0) return { value: a.value + b.value, text: join(wrap(a, 0), "+", wrap(b, 1)), level: 0 };
        if (kind === 1) return { value: a.value - b.value, text: join(wrap(a, 0), "-", wrap(b, 1)), level: 0 };
        if (kind === 2) return { value: -a.value, text: `-${wrap(a, 2)}`, level: 2 };
        if (kind === 3) return { value: a.value * a.value * a.value, text: join(wrap(a, 4), "^", "3^1"), level: 3 };
        if (kind === 4 && b.value !== 0n && a.value % b.value === 0n) {
          return { value: a.value / b.value, text: join(wrap(a, 1), "/", wrap(b, 2)), level: 1 };
        }
        return { value: a.value * b.value, text: join(wrap(a, 1), "*", wrap(b, 2)), level: 1 };
      }),
  ),
}));

describe("the grammar", FUZZ_TIMEOUT, () => {
  it("answers any text, or refuses it briefly in both languages", () => {
    const fragments = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 12 }).map((parts) => parts.join(""));
    fc.assert(
      fc.property(
        fc.oneof({ weight: 5, arbitrary: fragments }, { weight: 1, arbitrary: fc.string({ unit: "binary" }) }),
        expectAnswerOrRefusal,
      ),
      RUNS,
    );
  });

  it("survives a longest line of any one fragment", { tags: "slow" }, () => {
    for (const fragment of FRAGMENTS) expectAnswerOrRefusal("1".padEnd(25_000, fragment));
  });

  it("reads back a number in every notation", () => {
    fc.assert(
      fc.property(fc.bigInt(10n ** 12n, 2n ** 400n), (n) => {
        const hex = n.toString(16);
        const texts = [
          ...[" ", ",", ".", "_", "'", "\u202f", "\\,"].map((mark) => n.toLocaleString("en").replaceAll(",", mark)),
          ...[`0x${hex}`, `0b${n.toString(2)}`, `0o${n.toString(8)}`, `${n}n`, `n = ${n}.`],
          `00${hex.padStart(hex.length + (hex.length % 2), "0").replace(/../g, ":$&")}`,
          String(n).replace(/\d{32}/g, "$&\n"),
        ];
        for (const text of texts) {
          expect(readNumber(text), text).toBe(n);
          expect(readTestLine(`${text} mr 5`, {}, DEFAULT_TIME_LIMITS).numbers, text).toEqual([n]);
        }
      }),
      RUNS,
    );
  });

  it("agrees with the value of a random expression tree", () => {
    fc.assert(
      fc.property(tree, ({ text, value }) => {
        expect(readNumber(text)).toBe(value);
        expect(readNumbers(`7, ${text}`, ["a", "n"])).toEqual([7n, value]);
        expect(readTestLine(`${text} mr`, {}, DEFAULT_TIME_LIMITS).numbers).toEqual([value]);
      }),
      RUNS,
    );
  });
});
