import { checkPrimeSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isProbablePrime, strongLucas } from "../../../src/engine/primality/bpsw.js";
import { METHODS, testPrimality } from "../../../src/index.js";
import { passesRound, range, sieve } from "../oracles.js";

const LIMIT = 30_000;
const isPrime = sieve(100_000);
const oddComposites = (limit) => range(9, limit, 2).filter((n) => !isPrime[n]);
const verdictOf = (n, options) => testPrimality(BigInt(n), { seed: 7, ...options }).verdict;
const passes = (n, options) => verdictOf(n, options) !== "composite";

describe("against a sieve", () => {
  it.each([
    ["auto", LIMIT, "prime"],
    ["trial", LIMIT, "prime"],
    ["bpsw", LIMIT, "prime"],
    ["miller", LIMIT, "prime-under-grh"],
    ["aks", 700, "prime"],
    ["mr", 6000, "probable-prime"],
    ["ss", 6000, "probable-prime"],
    ["fermat", 6000, "probable-prime"],
  ])("%s is right up to %i", { tags: "slow" }, (method, limit, forPrime) => {
    // So many rounds that Fermat's test meets a factor of each Carmichael number.
    const options = { method, rounds: forPrime === "probable-prime" ? 60 : undefined };
    const wrong = range(4, limit).filter((n) => verdictOf(n, options) !== (isPrime[n] ? forPrime : "composite"));
    expect(wrong).toEqual([]);
  });

  it.each(METHODS)("%s settles n < 4 and even n beforehand", (method) => {
    const verdicts = [-7, -1, 0, 1, 2, 3, 4, 6].map((n) => verdictOf(n, { method }));
    expect(verdicts.join()).toBe("neither,neither,neither,neither,prime,prime,composite,composite");
  });

  it("has a quick check for other algorithms that is right too", () => {
    expect(range(-2, LIMIT).filter((n) => isProbablePrime(BigInt(n)) !== Boolean(isPrime[n]))).toEqual([]);
  });
});

describe("the composites that fool each test", () => {
  it.each([
    // OEIS A001567, A047713 and A001262
    ["fermat", [341, 561, 645, 1105, 1387, 1729, 1905, 2047, 2465, 2701, 2821, 3277, 4033, 4369, 4371, 4681]],
    ["ss", [561, 1105, 1729, 1905, 2047, 2465, 3277, 4033, 4681]],
    ["mr", [2047, 3277, 4033, 4681]],
  ])("%s to base 2, below 5000", (method, expected) => {
    expect(oddComposites(5000).filter((n) => passes(n, { method, bases: [2n] }))).toEqual(expected);
  });

  it.each(["fermat", "ss", "mr"])("%s agrees with its definition on every base of every small n", (method) => {
    for (const n of [...range(5, 255, 2), 561, 1105, 1729]) {
      const bases = range(1, n - 1);
      const { steps } = testPrimality(BigInt(n), { method, bases: bases.map(BigInt) });
      expect(steps.slice(1).map((round) => round.passed)).toEqual(bases.map((a) => passesRound[method](n, a)));
    }
  });

  it("the Lucas half of Baillie–PSW, which passes every prime", () => {
    // OEIS A217255
    const expected = [5459, 5777, 10877, 16109, 18971, 22499, 24569, 25199, 40309, 58519, 75077, 97439];
    expect(range(5, 100_000, 2).filter((n) => strongLucas(BigInt(n)).passed !== isPrime[n])).toEqual(expected);
  });
});

describe("hard composites", () => {
  // OEIS A014233: each passes Miller–Rabin to so many of the first primes.
  const STRONG = [
    [1, 2047n],
    [2, 1_373_653n],
    [3, 25_326_001n],
    [4, 3_215_031_751n],
    [5, 2_152_302_898_747n],
    [6, 3_474_749_660_383n],
    [8, 341_550_071_728_321n],
    [11, 3_825_123_056_546_413_051n],
    [12, 318_665_857_834_031_151_167_461n],
    [13, 3_317_044_064_679_887_385_961_981n],
  ];
  const primes = range(2, 43)
    .filter((n) => isPrime[n])
    .map(BigInt);

  it.each(STRONG)("the least to pass %i prime bases is caught by every sound test", (count, n) => {
    expect(verdictOf(n, { bases: primes.slice(0, count) })).toBe("probable-prime");
    expect(verdictOf(n, { bases: primes.slice(0, count + 1) })).toBe("composite");
    for (const method of ["auto", "bpsw", "miller"]) expect(verdictOf(n, { method })).toBe("composite");
  });

  it.each([1093n ** 2n, 3511n ** 2n])("the Wieferich square %i passes base 2, and is then seen to be a square", (n) => {
    expect(testPrimality(n, { method: "bpsw" }).steps.slice(1)).toMatchObject([
      { passed: true },
      { outcome: "square" },
    ]);
  });

  it("Miller's test looks at every k, not only the last", () => {
    const { verdict, steps } = testPrimality(27_087_080_174_965_444_609n, { method: "miller" });
    expect([verdict, steps.at(-1).base]).toEqual(["composite", 2n]);
  });
});

describe("against OpenSSL", () => {
  it.each([40, 64, 82, 200])("auto and bpsw agree with it around %i bits", (bits) => {
    fc.assert(
      fc.property(fc.bigInt({ min: 1n << BigInt(bits - 1), max: 1n << BigInt(bits + 1) }), (start) => {
        for (let n = start | 1n, isDone = false; !isDone; n += 2n) {
          isDone = checkPrimeSync(n);
          expect([passes(n, {}), passes(n, { method: "bpsw" })]).toEqual([isDone, isDone]);
        }
      }),
      { seed: 1729, numRuns: 15 },
    );
  });

  it("claims a proof only below each test's bound", () => {
    expect([2n ** 64n - 59n, 2n ** 64n + 13n].map((n) => verdictOf(n, { method: "bpsw" }))).toEqual([
      "prime",
      "probable-prime",
    ]);
    expect([2n ** 81n - 51n, 2n ** 82n - 57n].map((n) => verdictOf(n, {}))).toEqual(["prime", "probable-prime"]);
  });
});
