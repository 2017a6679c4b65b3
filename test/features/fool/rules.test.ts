import { describe, expect, it } from "vitest";
import { drawChallenge, leastFor } from "../../../src/features/fool/challenges.js";
import { readContestSettings, readEntry } from "../../../src/features/fool/grammar.js";
import { faultOf, judge } from "../../../src/features/fool/rules.js";
import { invocationOfCommand } from "../../../src/features/router.js";
import { messagesOf, refusal } from "../../input/refusal.js";
import { jsonOf } from "../answers.js";

const TESTS = ["fermat", "ss", "mr"];

// The oracle: the definitions, by repeated multiplication and trial division.
function power(a, exponent, n) {
  let value = 1;
  for (let step = 0; step < exponent; step++) value = (value * a) % n;
  return value;
}

function primesOf(n) {
  for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...primesOf(n / p)];
  return [n];
}

function legendre(a, p) {
  if (a % p === 0) return 0;
  return Array.from({ length: p }, (_, x) => (x * x) % p).includes(a % p) ? 1 : -1;
}

const PASSES = {
  fermat: (a, n) => power(a, n - 1, n) === 1,
  ss(a, n) {
    const symbol = primesOf(n).reduce((product, p) => product * legendre(a, p), 1);
    return symbol !== 0 && power(a, (n - 1) / 2, n) === (n + symbol) % n;
  },
  mr(a, n) {
    let exponent = n - 1;
    while (exponent % 2 === 0) {
      exponent /= 2;
      if (power(a, exponent, n) === n - 1) return true;
    }
    return power(a, exponent, n) === 1;
  },
};

function expected(n, { test, bases }) {
  if (bases.some((a) => a > n - 2)) return "small";
  if (n % 2 === 0) return "even";
  if (primesOf(n).length === 1) return "prime";
  return bases.every((a) => PASSES[test](a, n)) ? "fools" : "caught";
}

function bruteLeast(challenge) {
  let n = 1;
  while (expected(n, challenge) !== "fools") n++;
  return n;
}

const verdictOn = (n, challenge) => faultOf(BigInt(n), challenge) ?? judge(BigInt(n), challenge).outcome;

describe.each(TESTS)("a contest on %s", (test) => {
  it.each([[[2]], [[3]], [[8]], [[14]], [[26]], [[7, 18]], [[344]]])("judges as the definitions do on %j", (bases) => {
    const challenge = { test, bases };
    const numbers = Array.from({ length: 2_100 }, (_, index) => index - 3);
    const verdicts = numbers.map((n) => expected(n, challenge));
    expect(numbers.map((n) => verdictOn(n, challenge))).toEqual(verdicts);
    expect(leastFor(challenge)).toBe(bruteLeast(challenge));
  });

  it("agrees with /isprime", async () => {
    const challenge = { test, bases: [3, 4] };
    for (const n of [7, 9, 15, 91, 97, 121, 703, 1105, 1729]) {
      const { verdict, actual } = await jsonOf(`/isprime ${n} ${test} a=3,4`);
      const outcome = actual === "prime" ? "prime" : verdict === "composite" ? "caught" : "fools";
      expect(verdictOn(n, challenge), `${n}`).toBe(outcome);
    }
  });

  it("is drawn so that the hint leads to the least entry, on another base than last time", () => {
    const bases = new Set();
    let last = { test, bases: [2] };
    for (let seed = 0; seed < 30; seed++) {
      const challenge = drawChallenge(String(seed), test, last);
      const [[a], least] = [challenge.bases, bruteLeast(challenge)];
      expect(challenge.test).toBe(test);
      expect(a).not.toBe(last.bases[0]);
      expect(least).toBeLessThan(300);
      expect([2, 3, 4].map((exponent) => power(a, exponent, least))).toContain(1);
      bases.add(a);
      last = challenge;
    }
    expect(bases.size).toBeGreaterThan(8);
  });
});

it("draws each test when none is named", () => {
  const drawn = Array.from({ length: 20 }, (_, seed) => drawChallenge(String(seed)).test);
  expect(new Set(drawn)).toEqual(new Set(TESTS));
});

it("takes entries of up to 15 digits", () => {
  const challenge = { test: "mr", bases: [2, 3, 5, 7, 11] };
  expect(judge(341_550_071_728_321n, challenge)).toMatchObject({ outcome: "fools", factors: [10670053n, 32010157n] });
  expect([10n ** 15n - 1n, 10n ** 15n + 1n].map((n) => faultOf(n, challenge))).toEqual([undefined, "large"]);
});

it.each([
  // OEIS A014233.
  ["mr", [2, 3], 1_373_653],
  ["mr", [2, 3, 5, 7, 11], 2_152_302_898_747],
  // 25326001 passes these too, but nothing rules out a smaller one.
  ["mr", [2, 5], undefined],
  // 1373653 fails base 7.
  ["mr", [2, 3, 7], undefined],
])("names the least for %s on %j past its search only where that is proven", (test, bases, least) => {
  expect(leastFor({ test, bases })).toBe(least);
});

describe("the grammar", () => {
  it.each([
    ["341", 341n],
    ["11*31", 341n],
    ["2^11 - 1", 2047n],
    ["n = 91", 91n],
    ["1 373 653", 1_373_653n],
    ["-7", -7n],
    ["", undefined],
    ["fermat 2", undefined],
    ["a=2", undefined],
  ])("reads %j as the entry %s", (text, n) => {
    expect(readEntry(text)).toBe(n);
  });

  it.each([
    ["", {}],
    ["mr a=2,3 time=120", { test: "mr", bases: [2, 3], seconds: 120 }],
    ["fermat 2", { test: "fermat", bases: [2] }],
    ["ss a=3", { test: "ss", bases: [3] }],
    ["ферма", { test: "fermat" }],
    ["3, 2, 3 Miller-Rabin", { test: "mr", bases: [2, 3] }],
    ["the strong test with bases 2 and 7", { test: "mr", bases: [2, 7] }],
    ["тест Миллера — Рабина по основанию 5 время=2мин", { test: "mr", bases: [5], seconds: 120 }],
    ["test=ss time=45s", { test: "ss", seconds: 45 }],
  ])("reads the settings %j", (text, settings) => {
    expect(readContestSettings(text)).toEqual({ seconds: 180, ...settings });
  });

  it("takes Discord's named options", () => {
    expect(readContestSettings("ss", { bases: "3 5", time: "60" })).toEqual({ test: "ss", bases: [3, 5], seconds: 60 });
  });

  it.each([
    ["aks", "aks"],
    ["fermat mr", "fermat mr"],
    ["fermat 1", "1"],
    ["fermat -3", "-3"],
    ["mr a=2,1001", "1001"],
    ["mr a=2..7", "5"],
    ["mr a=two", "two"],
    ["mr 2 a=3", "3"],
    ["time=9", "9"],
    ["time=61min", "61min"],
    ["time=soon", "soon"],
    ["rounds=3", "rounds"],
  ])("refuses %j, and names %s", (text, named) => {
    const error = refusal(() => readContestSettings(text));
    expect(Object.values(error.args).map(String)).toContain(named);
    for (const message of messagesOf(error)) expect(message).toContain(named);
  });

  it("starts nothing from a question about it", () => {
    expect(invocationOfCommand({ name: "help", text: "fool mr a=2" })).toEqual({ name: "help", text: "fool" });
  });
});
