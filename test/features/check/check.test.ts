import { describe, expect, it } from "vitest";
import { computeAnswer } from "../../../src/features/execute.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { ask, contextFor, jsonOf, press } from "../answers.js";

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
// Stated as an equation, since some of these values are also steps on the way to the power.
const first = (value) => [`${N} mr a=5: 5^159 = ${value}`, 1];
const second = (value) => [`${N} mr a=5: ${START}, ${value}`, 2];
const wrapped = (bits, n) => [
  `${n} fermat a=3: ${programPower(3n, n - 1n, (x, y) => BigInt.asIntN(bits, x * y) % n)}`,
  1,
];

const MISTAKEN = {
  "lost-sign": first(N - START),
  "wrong-modulus": first(pow(5n, 159n, N - 1n)),
  miscopied: ["561 mr a=2: 263, 616", 2],
  "chain-began-at-base": ["561 mr a=2: 2, 4, 16, 256", 1],
  "split-stopped-early": ["561 mr a=2: s = 3, d = 70", 1],
  "split-halved-once": ["561 mr a=2: s = 1, d = 280", 1],
  "split-power-for-exponent": ["561 mr a=2: s = 16, d = 35", 1],
  "split-counted-values": ["561 mr a=2: s = 5, d = 35", 1],
  "split-halved-too-often": first(pow(5n, 79n)),
  "split-n-plus-one": first(pow(5n, 5089n)),
  "s-for-d": first(pow(5n, 6n)),
  "wrong-exponent": [`${N} fermat a=5: 5^10176 = ${pow(5n, N)}`, 1],
  "power-taken-for-one": ["221 fermat a=137: 1", 1],
  "power-as-product": first(5 * 159),
  "power-swapped": first(pow(159n, 5n)),
  "power-bits-reversed": first(pow(5n, 0b11111001n)),
  "power-last-step-dropped": first(pow(5n, 158n)),
  "power-only-squared": first(pow(5n, 128n)),
  "power-as-xor": first(5 ^ 159),
  "overflow-double": [`10^9+7 fermat a=3: ${programPower(3, 1_000_000_006n, (x, y) => (x * y) % 1_000_000_007)}`, 1],
  "overflow-64": wrapped(64, 1_000_000_000_039n),
  "overflow-32": wrapped(32, 999_983n),
  "chain-doubled": second((2n * START) % N),
  "chain-multiplied": second((5n * START) % N),
  "chain-times-first": ["561 mr a=2: 263, 166, 461", 3],
  "not-squared": [`${N} mr a=5: 5^159 = ${START}; ${START}^2 = ${START}`, 2],
  "kept-quotient": second((START * START) / N),
  "jacobi-as-power": ["9 ss a=2: 7; (2/9) = 7", 2],
  "jacobi-by-euler": ["21 ss a=8: 1, 1", 2, 1],
  "jacobi-shared-factor-missed": ["jacobi 6 21: -1", 1, 1],
  "jacobi-zero-for-composite": ["jacobi 2 15: 0", 1],
  "jacobi-sign-flip-missed": ["jacobi 11 19: (11/19) = (19/11)", 1],
  "jacobi-twos-sign-missed": ["jacobi 11 19: (11/19) = -(19/11) = -(8/11) = -(1/11)", 1],
  // It differs from (a/n) only where the first flip changes the sign, so it never comes alone.
  "jacobi-upside-down": ["jacobi 3 7: 1", 1, 1],
  "jacobi-extra-sign": ["jacobi 5 19: (5/19) = -(19/5)", 1],
  "gcd-lost-twos": ["gcd 36 120 binary: gcd = 3", 1],
  "gcd-as-lcm": ["gcd 36 120: 360", 1],
  "inverse-other-coefficient": ["inverse 7 26: answer: 3", 1],
  "inverse-added": ["inverse 7 26: r = 5, x = -3; r = 2, x = -2", 4],
  "phi-as-for-prime": ["phi 49: 48", 1],
  "phi-multiplied": ["phi 49: phi(49) = 36", 1],
  "phi-n-minus-one": ["phi 35: 34", 1],
  "order-as-phi": ["order 2 21: order = 12", 1],
};

describe("a mistaken method", () => {
  it.each(Object.keys(MISTAKEN))("is named: %s", async (cause) => {
    const [line, firstWrong, rank = 0] = MISTAKEN[cause];
    const result = await jsonOf(`check ${line}`);
    expect(result.firstWrong).toBe(firstWrong);
    expect(result.causes[rank]).toBe(cause);
    expect((await ask(`check ${line}`, "en")).text).toContain("This is consistent with");
    expect((await ask(`check ${line}`, "ru")).text).toMatch(/Так получается, если|Возможная причина/);
  });

  it("is not invented", async () => {
    expect(await jsonOf("check 221 fermat a=137: 86")).toMatchObject({ firstWrong: 1, expected: ["35"], causes: [] });
  });
});

describe("the first wrong value", () => {
  it("is where a chain was spoilt, for every base of small n", { tags: "slow" }, async () => {
    for (const n of [3n, 9n, 13n, 17n, 21n, 33n, 41n, 65n]) {
      for (let a = 1n; a < n; a++) {
        const exponents = [n - 1n];
        while (exponents[0] % 2n === 0n) exponents.unshift(exponents[0] / 2n);
        const chain = exponents.map((e) => pow(a, e, n));
        const written = (values) => jsonOf(`check ${n} mr a=${a}: ${values.join(", ")}`);
        const labelled = (values) => written(values.map((value, at) => `x${at} = ${value}`));
        expect(await written(chain), `${n} ${a}`).toMatchObject({ firstWrong: null, finished: true, missing: 0 });
        // A bare number is not wrong if it can be a step of a right working with rows left out.
        const steps = new Set(
          [...Array(Number(n)).keys()].flatMap((e) => [
            BigInt(e) <= exponents[0] ? pow(a, BigInt(e), n) : 1n,
            pow(a, 2n ** BigInt(e % 8), n),
          ]),
        );
        for (const [at, right] of chain.entries()) {
          for (const wrong of [(right + 1n) % n, a].filter((value) => value !== right)) {
            const spoilt = chain.with(at, wrong);
            const isStep =
              steps.has(wrong) || chain.includes(wrong) || exponents.includes(wrong) || wrong <= exponents.length;
            if (!isStep) expect((await written(spoilt)).firstWrong, `${n} ${a} ${spoilt}`).toBe(at + 1);
            if (!chain.includes(wrong))
              expect((await labelled(spoilt)).firstWrong, `${n} ${a} x = ${spoilt}`).toBe(at + 1);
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
    ["561 mr a=2: 263^2 = 167; 167^2 = 400", "follow rightly from the slip"],
    ["561 mr a=2: 263, 166, 68, 1", "did not carry on"],
    ["561 mr a=2: 263, 526, 491, 421", "would explain 2 later values"],
    ["561 mr a=2: 263, 100, 5", "One later step has a slip of its own"],
    ["561 mr a=2: 263, 166", "Right so far"],
    ["561 mr a=2: 263, -1", "changes the result"],
    ["221 mr a=174: 47, 5", "changes the result"],
    ["221 mr a=174: 47, -1, prime", "Say “probably prime”"],
    ["221 ss a=174: 220", "Right so far"],
    ["gcd 1071 462: 1071 = 2*462 + 148", "The first wrong number is 148"],
    ["gcd 1071 462: 1071 = 2*462 + 147", "does not reach the answer"],
    ["561 mr a=2: 263, 1o6", "? 1o6"],
    ["561 mr a=2: no idea", "could not follow"],
  ])("to %s says %j", async (line, text) => {
    expect((await ask(`check ${line}`)).text).toContain(text);
  });

  it("uses the student's own letters, and keeps the solution behind a button", async () => {
    const reply = await ask("check 561 mr a=2: s=4, t=35, r0=263, r1=167");
    expect(reply.text).toMatch(/✓ t=35\n✓ r0=263\n✗ r1=167/);
    expect(reply.text).not.toMatch(/166|\b67|composite/);
    expect((await press(reply, "Show the solution")).text).toMatch(/263² ≡ 166.*35 = 100011₂/s);
  });

  it("keeps the first wrong value in sight in a long chain", async () => {
    const chain = Array.from({ length: 16 }, (_, index) => pow(3n, 2n ** BigInt(index), 65537n));
    expect((await ask(`check 65537 mr a=3: ${chain.with(9, 12345n).join(" ")}`)).text).toMatch(/✗ .* 12345\n/);
  });

  it.each(LANGUAGES)("has marks that fit a phone, in %s", async (language) => {
    const lines = (await ask("check 999983 ss a=123456: 999981, 1", language)).text.match(/^[✓✗↳].*/gm);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(34);
  });

  it("shows what a student wrote only as code", async () => {
    const { blocks } = await ask("check 561 mr a=2: 2^35 @ = 263 +* 5");
    expect(blocks.flatMap(({ text = [] }) => text).filter(({ text }) => text?.includes("@"))).toMatchObject([
      { style: "code" },
    ]);
  });

  it("stays short for a large number, with the digits in a file", async () => {
    const reply = await ask("check 2^2048+1 mr a=3: 3, 9, 81, 6560");
    expect(reply.text).toContain("Value 4");
    expect(reply.text.length).toBeLessThan(1300);
    expect((await press(reply, "Show the solution")).files).toHaveLength(1);
  });

  it("does not call unfinished marking right", async () => {
    const result = await jsonOf("check 2^65535+3 fermat a=3 limit=1: 1");
    expect(result.verdict).toBe("unfinished");
    expect(result).not.toHaveProperty("firstWrong");
    expect(result).not.toHaveProperty("right");
  });
});

describe("the problem", () => {
  const quoting = async (text, quoted) =>
    (await computeAnswer({ name: "check", text, quoted }, contextFor("en"))).json();

  it.each(LANGUAGES)("is taken from the bot's answer that the working replies to, in %s", async (language) => {
    for (const [line, working, wrong] of [
      ["isprime 561 mr a=2", "263, 167", "167"],
      ["isprime 221 ss a=47", "r = 220; s = 1", "1"],
      ["gcd 1071 462", "Answer: 42", "42"],
      ["inverse 7 26", "x = 14", "14"],
      ["order 2 21", "ord = 12", "12"],
    ]) {
      expect(await quoting(working, (await ask(line, language)).text), line).toMatchObject({ wrong });
      expect(await quoting(working, line), line).toMatchObject({ wrong });
    }
  });

  it("is the one that the working states, whatever it replies to", async () => {
    expect(await quoting("221 mr a=174: 47, 220", "gcd 1071 462")).toMatchObject({ n: "221", right: true });
  });

  it.each([
    ["2^35 ≡ 263 (mod 561); 263^2 ≡ 167", "mr"],
    ["gcd(1071, 462) = gcd(462, 147) = 167", "gcd"],
    ["3^2 = 9 (mod 23); 3^13 = 167 (mod 23)", "powmod"],
    ["φ(36) = 167", "phi"],
  ])("shows in %s", async (working, method) => {
    expect(await jsonOf(`check ${working}`)).toMatchObject({ method, wrong: "167" });
  });
});

it.each([
  ["561 mr a=2", "usage", "Put a colon"],
  ["561 mr a=2:", "usage", "Put a colon"],
  ["561 mr: 263", "usage", "the base"],
  ["561 mr a=2..40: 263", "too-large", "20 bases"],
  ["561, 563 mr a=2: 263", "usage", "one number"],
  ["561 aks: 1", "bad-option", "not for aks"],
  ["561 mr a=1122: 0", "bad-option", "multiple"],
  ["560 mr a=3: 1", "bad-number", "even"],
  ["1 fermat a=2: 0", "bad-number", "neither"],
  ["jacobi 3 8: 1", "bad-number", "odd"],
  ["561 mrr a=2: 263", "bad-option", "mr"],
  [`561 mr a=2: ${"263, ".repeat(5000)}`, "too-large", "25,000"],
])("refuses case %# as it should", async (line, code, reason) => {
  await expect(jsonOf(`check ${line}`)).rejects.toMatchObject({ code });
  expect((await ask(`check ${line}`)).text).toContain(reason);
});
