import { describe, expect, it } from "vitest";
import { answerBlocks, computeAnswer } from "../../src/features/execute.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { tableLines, toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";
import { ask, jsonOf, press } from "../features/answers.js";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const remainder = (a, n) => ((a % n) + n) % n;
const slowGcd = (a, b) => range(1, Math.max(Math.abs(a), Math.abs(b))).findLast((d) => a % d === 0 && b % d === 0) ?? 0;
const valueFor = (line) =>
  jsonOf(line).then(
    ({ value }) => Number(value),
    ({ code }) => code,
  );

function slowOrder(a, n) {
  for (let k = 1, power = remainder(a, n); k <= n; k++, power = remainder(power * a, n)) if (power === 1 % n) return k;
  return "bad-number";
}

describe("against brute force", { tags: "slow" }, () => {
  it.each(["euclid", "binary"])("/gcd by the %s method", async (method) => {
    for (const a of range(-12, 36)) {
      for (const b of range(-6, 36)) expect(await valueFor(`gcd ${a} ${b} ${method}`), `${a} ${b}`).toBe(slowGcd(a, b));
    }
  });

  it("/inverse and /order", async () => {
    for (const n of range(1, 65)) {
      for (const a of range(-3, n + 2)) {
        const inverse = range(0, n - 1).find((x) => remainder(a * x, n) === 1 % n) ?? "bad-number";
        expect(await valueFor(`inverse ${a} ${n}`), `inverse ${a} ${n}`).toBe(inverse);
        expect(await valueFor(`order ${a} ${n}`), `order ${a} ${n}`).toBe(slowOrder(a, n));
      }
    }
  });

  it("/phi", async () => {
    for (const n of range(1, 200)) {
      expect(await valueFor(`phi ${n}`), `${n}`).toBe(range(1, n).filter((k) => slowGcd(k, n) === 1).length);
    }
  });
});

describe("the working", () => {
  it.each([
    ["gcd 462 1071", "1071 = 2 · 462 + 147\n462 = 3 · 147 + 21\n147 = 7 · 21 + 0"],
    ["gcd бинарный 48 180", "the gcd is 4 · 3 = 12"],
    ["gcd 0 0", "By convention"],
    ["inverse 17 3120", "17 · (−367) + 3120 · 2 = 1"],
    ["inverse -3 mod 11", "−3 ≡ 8"],
    ["phi 121", "φ(11²) = 11 · 10 = 110"],
    ["phi 561", "2 · 10 · 16 = 320"],
    ["phi M89", "not a proof"],
    ["order 2 41", "2  20   1 ✓\n2  10   40\n5  4    16"],
    ["order 2 561", "2⁸ ≡ 1, 2⁴ ≡ 16 (mod 17), so ord₁₇(2) = 8.\n\nModulo 561: k = lcm(2, 10, 8) = 2³ · 5 = 40"],
    ["order 17 23", "primitive root"],
    ["order 2 7", "2 → 4 → 1"],
  ])("of /%s has %j", async (line, text) => {
    expect((await ask(line)).text).toContain(text);
  });

  it("goes from one gcd method to the other by a button", async () => {
    const binary = await press(await ask("gcd (-48, 180)"), "Binary method");
    expect(binary.text).toBe((await ask("gcd -48 180 binary")).text);
    expect((await press(binary, "Euclid’s method")).text).toBe((await ask("gcd -48 180")).text);
  });

  it.each(LANGUAGES)("has tables that fit a phone, in %s", async (language) => {
    for (const line of ["gcd 999983 561000 binary", "inverse 65537 999983", "order 10 999983"]) {
      const table = (await ask(line, language)).blocks.find(({ kind }) => kind === "table");
      expect(Math.max(...tableLines(table).map(({ length }) => length)), line).toBeLessThanOrEqual(34);
    }
  });
});

describe("bare numbers", () => {
  it.each([
    ["crt 1 4 2 5 3 7", "crt 1 mod 4, 2 mod 5, 3 mod 7"],
    ["crt 2,3 1,4 3,5", "crt 2 mod 3, 1 mod 4, 3 mod 5"],
    ["crt (2, 3), (1, 4), (3, 5)", "crt 2 mod 3, 1 mod 4, 3 mod 5"],
    ["crt [2, 3, 2], [3, 5, 7]", "crt 2 mod 3, 3 mod 5, 2 mod 7"],
    ["rsa 61 53 17", "rsa p=61 q=53 e=17"],
    ["isprime 25326001 mr 2,3,5", "isprime 25326001 mr a=2,3,5"],
  ])("in /%s are read as /%s", async (bare, named) => {
    expect(await jsonOf(bare)).toEqual(await jsonOf(named));
  });
});

describe("a question with no answer", () => {
  it.each([
    ["inverse 6 9", "bad-number", "their gcd is 3"],
    ["inverse 3 0", "bad-number", "1 or more"],
    ["order 3 9", "bad-number", "their gcd is 3"],
    ["order 2 -7", "bad-number", "1 or more"],
    ["phi 0", "bad-number", "1 or more"],
    ["gcd 6", "usage", "2 numbers"],
    ["gcd 6 9 euclid binary", "bad-option", "one method"],
    ["crt 1 2 3 5", "ambiguous-number", "cannot tell the remainders from the moduli"],
    ["rsa p=15 q=7 e=5", "bad-number", "15 is not"],
    ["rsa p=7 q=7 e=5", "bad-number", "two different primes"],
    ["rsa p=7 q=11 e=5", "bad-number", "gcd(5, 60) = 5"],
    ["rsa p=7 q=11 e=7 m=100", "bad-number", "less than n = 77"],
    ["rsa n=3233 phi=3000", "bad-number", "No two primes"],
    ["rsa p=7 q=11 n=78 e=7", "bad-number", "not the product"],
  ])("/%s is a %s that says why", async (line, code, reason) => {
    await expect(jsonOf(line)).rejects.toMatchObject({ code });
    expect((await ask(line)).text).toContain(reason);
  });
});

describe("large numbers", () => {
  const HARD = "M521*M607";

  it.each(["phi", "order 3"])("leave /%s unfinished when n resists factoring", async (command) => {
    expect(await jsonOf(`${command} ${HARD} limit=1`)).toMatchObject({ value: null, verdict: "unfinished" });
  });

  it("need no factoring for a short cycle", async () => {
    expect(await valueFor(`order -1 ${HARD}`)).toBe(2);
  });

  it.each([
    ["gcd 7*3^41000 7*5^28000", (value) => value === 7n],
    ["gcd 7*3^41000 7*5^28000 binary", (value) => value === 7n],
    ["inverse 3^41000 2^65535", (value) => (value * 3n ** 41000n) % 2n ** 65535n === 1n],
  ])("keep the working of /%s bounded, and say so", { tags: "slow" }, async (line, isRight) => {
    const words = wordsFor("en");
    const [name, ...rest] = line.split(" ");
    const context = { words, seed: "7", limits: DEFAULT_TIME_LIMITS, threads: 1 };
    const answer = await computeAnswer({ name, text: `${rest.join(" ")} limit=300` }, context);
    expect(isRight(BigInt(answer.json().value))).toBe(true);
    expect(toPlainText(answerBlocks(answer, words, "answer")).length).toBeLessThan(1900);
    const whole = toPlainText(answerBlocks(answer, words, "steps"));
    expect(whole.length).toBeLessThan(4_000_000);
    expect(whole).toContain("Steps left out");
  });
});
