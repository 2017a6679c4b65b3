import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../../src/reply/language.js";
import { tableLines } from "../../../src/reply/plain-text.js";
import { CAUSES } from "../../../src/teaching/marking/mistakes.js";
import { ask, jsonOf, press } from "../answers.js";

/** A student's program: the binary power from the right, with its own multiplication. */
function programPower(a, e, times) {
  let result = a / a;
  for (let [square, rest] = [a, e]; rest > 0n; square = times(square, square), rest /= 2n) {
    if (rest % 2n === 1n) result = times(result, square);
  }
  return result;
}

// 10177 − 1 = 2⁶ · 159, and the chain of base 5 has room for a slip at its second value.
const N = 10177n;
const pow = (a, e, n = N) => a ** e % n;
const START = pow(5n, 159n);
const first = (value) => [`${N} mr a=5: ${value}`, 1];
const second = (value) => [`${N} mr a=5: ${START}, ${value}`, 2];
const wrapped = (bits, n) => [
  `${n} fermat a=3: ${programPower(3n, n - 1n, (x, y) => BigInt.asIntN(bits, x * y) % n)}`,
  1,
];

const MISTAKEN = {
  unreduced: second(START * START),
  "negative-remainder": first(START - N),
  "lost-sign": first(N - START),
  "wrong-modulus": first(pow(5n, 159n, N - 1n)),
  miscopied: ["561 mr a=2: 263, 616", 2],
  "began-at-base": first("5, 25, 625"),
  "even-d": first(pow(5n, 636n)),
  "halved-too-often": first(pow(5n, 79n)),
  "split-n-plus-one": first(pow(5n, 5089n)),
  "s-for-d": first(pow(5n, 6n)),
  "wrong-exponent": [`${N} fermat a=5: ${pow(5n, N)}`, 1],
  "times-exponent": first(5 * 159),
  "swapped-power": first(pow(159n, 5n)),
  "bits-reversed": first(pow(5n, 0b11111001n)),
  "only-squared": first(pow(5n, 128n)),
  xor: first(5 ^ 159),
  "overflow-double": [`10^9+7 fermat a=3: ${programPower(3, 1_000_000_006n, (x, y) => (x * y) % 1_000_000_007)}`, 1],
  "overflow-64": wrapped(64, 1_000_000_000_039n),
  "overflow-32": wrapped(32, 999_983n),
  doubled: second((2n * START) % N),
  "times-base": second((5n * START) % N),
  "times-first": ["561 mr a=2: 263, 166, 461", 3],
  "not-squared": second(START),
  "skipped-square": second(pow(START, 4n)),
  quotient: second((START * START) / N),
  "too-far": ["221 mr a=174: 47, 220, 1, 1", 4],
  "symbol-first": ["221 ss a=137: -1, 205", 1],
  "euler-for-symbol": ["9 ss a=2: 7, 7", 2],
  "missed-shared-factor": ["21 ss a=6: 15, 1", 2],
  "missed-reciprocity-sign": ["35 ss a=3: 33, -1", 2],
  "missed-two-sign": ["21 ss a=2: 16, 1", 2],
  // It differs from (a/n) only where the first flip changes the sign, so it never comes alone.
  "upside-down": ["35 ss a=3: 33, -1", 2, 1],
  "extra-sign": ["33 ss a=2: 31, -1", 2],
};

describe("a mistaken method", () => {
  it.each(CAUSES)("is named: %s", async (cause) => {
    const [line, firstWrong, rank = 0] = MISTAKEN[cause];
    const result = await jsonOf(`check ${line}`);
    expect(result.firstWrong).toBe(firstWrong);
    expect(result.causes[rank]).toBe(cause);
    expect((await ask(`check ${line}`, "en")).text).toContain("This is consistent with");
    expect((await ask(`check ${line}`, "ru")).text).toContain("Так получается, если");
  });

  it("is not invented", async () => {
    expect(await jsonOf("check 221 fermat a=137: 86")).toMatchObject({ firstWrong: 1, expected: ["35"], causes: [] });
  });
});

describe("the first wrong value", () => {
  it("is where a chain was spoilt, for every base of small n", async () => {
    for (const n of [3n, 9n, 13n, 17n, 21n, 33n, 41n, 65n]) {
      for (let a = 1n; a < n; a++) {
        const exponents = [n - 1n];
        while (exponents[0] % 2n === 0n) exponents.unshift(exponents[0] / 2n);
        const chain = exponents.map((e) => pow(a, e, n));
        const check = (values) => jsonOf(`check ${n} mr a=${a}: ${values.join(", ")}`);
        expect(await check(chain)).toMatchObject({ firstWrong: null, expected: chain.map(String), missing: 0 });
        for (const [at, right] of chain.entries()) {
          for (const wrong of [(right + 1n) % n, a].filter((value) => value !== right)) {
            expect((await check(chain.with(at, wrong))).firstWrong, `${n} ${a} ${wrong}`).toBe(at + 1);
          }
        }
      }
    }
  });

  it.each([
    "221 mr a=174: 47, -1",
    "221 mr a=174: 47 −1 1",
    "561 мр а=2: 263 → 166 -> 67 → 1",
    "561 base 563\n263\n166\n67\n1",
    "221 ss a=174: -1, -1",
    "221 ss a=174: 220, 220",
    "21 ss a=6: 15, 0",
    "8 fermat a=3: 3",
  ])("is none in %j", async (line) => {
    expect(await jsonOf(`check ${line}`)).toMatchObject({ firstWrong: null, missing: 0 });
  });
});

describe("the reply", () => {
  it.each([
    ["561 mr a=2: 263, 166, 68, 136", "follow rightly from the slip"],
    ["561 mr a=2: 263, 166, 68, 1", "did not carry on"],
    ["561 mr a=2: 263, 526, 491, 421", "would explain 2 later values"],
    ["561 mr a=2: 263, 100, 5", "Value 3 has a slip of its own"],
    ["561 mr a=2: 2, 263, 166", "follow rightly from the slip"],
    ["561 mr a=2: 263, 166", "needs 2 more values"],
    ["561 mr a=2: 263, -1", "would let the base pass"],
    ["561 mr a=2: 263, 166, 67, 1", "So 561 is composite"],
    ["221 mr a=174: 47, 5", "would make the base a witness"],
    ["221 mr a=174: 47, -1", "does not prove 221 prime"],
    ["221 ss a=174: 220", "still to come"],
    ["221 ss a=174: 5, -1", "The Jacobi symbol is right"],
  ])("to %s says %j", async (line, text) => {
    expect((await ask(`check ${line}`)).text).toContain(text);
  });

  it("keeps the first wrong value in sight in a long chain", async () => {
    const chain = Array.from({ length: 16 }, (_, index) => pow(3n, 2n ** BigInt(index), 65537n));
    expect((await ask(`check 65537 mr a=3: ${chain.with(9, 12345n).join(" ")}`)).text).toMatch(/✗ .* 12345 /);
  });

  it.each(LANGUAGES)("has a table that fits a phone, in %s", async (language) => {
    const reply = await ask("check 999983 ss a=123456: 999981, 1", language);
    const lines = tableLines(reply.blocks.find(({ kind }) => kind === "table"));
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(34);
  });

  it("stays short for a large number, with the digits in a file", async () => {
    const reply = await ask("check 2^2048+1 mr a=3: 3, 9, 81, 6560");
    expect(reply.text).toContain("Value 4");
    expect(reply.text.length).toBeLessThan(1300);
    expect((await press(reply, "All steps")).files).toHaveLength(1);
  });

  it("does not call unfinished marking right", async () => {
    const result = await jsonOf("check 2^65535+3 fermat a=3 limit=1: 1");
    expect(result.verdict).toBe("unfinished");
    expect(result).not.toHaveProperty("firstWrong");
  });
});

it.each([
  ["561 mr a=2", "usage", "Put a colon"],
  ["561 mr a=2:", "usage", "Put a colon"],
  ["561 mr: 263", "usage", "the base"],
  ["561 mr a=2,3: 263", "bad-option", "one base"],
  ["561, 563 mr a=2: 263", "usage", "one number"],
  ["561 aks: 1", "bad-option", "not for aks"],
  ["561 mr a=1122: 0", "bad-option", "multiple"],
  ["560 mr a=3: 1", "bad-number", "even"],
  ["1 fermat a=2: 0", "bad-number", "neither"],
  ["561 fermat a=2: 263, 1", "usage", "one value"],
  ["561 ss a=2: 1, 1, 1", "usage", "two values"],
  ["561 mr a=2: 263, 1o6", "bad-number", "letter"],
])("/check %s is refused as %s", async (line, code, reason) => {
  await expect(jsonOf(`check ${line}`)).rejects.toMatchObject({ code });
  expect((await ask(`check ${line}`)).text).toContain(reason);
});
