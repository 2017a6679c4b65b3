import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { carmichaelNumbersBelow } from "../../../src/engine/pseudoprimes/carmichael.js";
import { primesInRange } from "../../../src/engine/pseudoprimes/prime-range.js";
import { pseudoprimesBelow } from "../../../src/engine/pseudoprimes/pseudoprime-list.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { factorsOf, isCarmichael, oddComposites, passes, range } from "./brute-force.js";

/** Its time runs out after so many looks at the clock. */
function shortRun(looks) {
  let clock = 0;
  return new Run({ limitSeconds: looks / 1000, now: () => clock++ });
}

describe("carmichaelNumbersBelow", () => {
  it("agrees with the definition, and leaves the bound itself out", () => {
    const expected = range(1, 120_000).filter(isCarmichael);
    for (const bound of [0, 1, 120_000, ...expected, ...expected.map((n) => n + 1)])
      expect(carmichaelNumbersBelow(bound, new Run())).toEqual(expected.filter((n) => n < bound));
  });

  it("has the published counts", () => {
    const numbers = carmichaelNumbersBelow(25e9, new Run());
    // OEIS A055553; the last is from Pomerance, Selfridge and Wagstaff (1980).
    const counts = [1e6, 1e7, 1e8, 1e9, 1e10, 25e9].map((bound) => numbers.filter((n) => n < bound).length);
    expect(counts).toEqual([43, 105, 255, 646, 1547, 2163]);
    expect(new Set(numbers).size).toBe(2163);
    expect(numbers.filter((n) => factorsOf(n).some((p) => (n - 1) % (p - 1) !== 0))).toEqual([]);
  });

  it("stops at the time limit", () => {
    expect(() => carmichaelNumbersBelow(25e9, shortRun(5))).toThrow(OutOfTime);
  });
});

describe("pseudoprimesBelow", () => {
  const composites = oddComposites(30_000);

  it.each([1n, 2n, 3n, 4n, 10n, 15n, 26n, 1093n, -1n, -7n, 10n ** 30n + 1n])(
    "agrees with brute force to base %s",
    (a) => {
      const outcomes = composites.map((n) => passes(n, Number(((a % BigInt(n)) + BigInt(n)) % BigInt(n))));
      for (const test of ["fermat", "ss", "mr"]) {
        const expected = composites.filter((_, index) => outcomes[index][test]);
        expect([...pseudoprimesBelow(30_000, test, a, new Run())]).toEqual(expected);
      }
    },
  );

  // Pomerance, Selfridge and Wagstaff (1980).
  it.each([
    ["fermat", 750],
    ["ss", 375],
    ["mr", 162],
  ])("has the published count of %s pseudoprimes below 10⁷", (test, count) => {
    expect([...pseudoprimesBelow(1e7, test, 2n, new Run())]).toHaveLength(count);
  });

  it("leaves the bound itself out", () => {
    const below = (bound) => [...pseudoprimesBelow(bound, "fermat", 2n, new Run())];
    expect([0, 9, 341, 342].map(below)).toEqual([[], [], [], [341]]);
  });

  it("stops at the time limit", () => {
    expect(() => [...pseudoprimesBelow(1e7, "mr", 2n, shortRun(5))]).toThrow(OutOfTime);
  });
});

describe("primesInRange", () => {
  const byOpenSsl = (from, width) =>
    range(0, width + 1)
      .map((offset) => from + BigInt(offset))
      .filter((n) => checkPrimeSync(n));

  it("is right for every pair of small ends", () => {
    for (const from of range(-2, 52)) {
      for (const to of range(from, 52)) {
        const expected = range(from, to + 1).filter((n) => factorsOf(n).length === 1);
        expect(primesInRange(BigInt(from), BigInt(to), new Run()).primes.map(Number)).toEqual(expected);
      }
    }
  });

  it.each([
    [10n ** 10n, false, true],
    [9973n ** 2n - 1500n, false, true],
    [10n ** 12n, true, true],
    [2n ** 53n - 1500n, true, true],
    [2n ** 64n - 3001n, true, true],
    [2n ** 64n - 1500n, true, false],
    [10n ** 40n, true, false],
  ])("agrees with OpenSSL from %s", (from, isTested, isProven) => {
    const primes = byOpenSsl(from, 3000);
    expect(primesInRange(from, from + 3000n, new Run())).toMatchObject({ primes, isTested, isProven });
  });

  it("sieves all the way beyond the integers that a double holds", () => {
    const from = 10n ** 16n + 1n;
    const { primes, isTested } = primesInRange(from, from + 1_100_000n, new Run());
    expect(isTested).toBe(false);
    expect(primes.filter((p) => p <= from + 5000n)).toEqual(byOpenSsl(from, 5000));
  });

  it("has the published count up to 10⁷", () => {
    expect(primesInRange(0n, 10n ** 7n, new Run()).primes.length).toBe(664_579);
  });

  it("keeps what it has when time runs out", () => {
    const from = 10n ** 20n;
    const { primes, stopped } = primesInRange(from, from + 10_000n, shortRun(90));
    expect(primes).toEqual(byOpenSsl(from, Number(stopped.before - from) - 1));
  });
});
