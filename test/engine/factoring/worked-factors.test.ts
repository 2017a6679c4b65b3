import { checkPrimeSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { factorize, workedFactors } from "../../../src/engine/factoring/factorize.js";
import { pMinusOneFactor } from "../../../src/engine/factoring/p-minus-one.js";
import { Run } from "../../../src/engine/run.js";
import { primeOf } from "../../support/sieve-numbers.js";
import { tickingClock } from "../oracles.js";

function firstPrime(start, step = 1n, isWanted = (_p) => true) {
  let p = start;
  while (!(checkPrimeSync(p) && isWanted(p))) p += step;
  return p;
}

// A safe prime is as hard for p − 1 as a prime can be.
const safePrime = (from) => firstPrime(from - (from % 12n) + 11n, 12n, (p) => checkPrimeSync(p / 2n));
const primeAfterMultipleOf = (m) => firstPrime(2n * m + 1n, 2n * m);

const LARGE = safePrime(10n ** 30n);
const SMOOTH = 49_999n * 40_009n * 30_011n * 20_011n * 10_007n;
const HARD = (2n ** 521n - 1n) * (2n ** 607n - 1n);

const summary = ({ primes }) => primes.map(({ value, exponent, method }) => [value, exponent, method]);
const worked = (n) => workedFactors(n, new Run({ seed: 1 }));

describe("each method gets the credit for what only it can find", () => {
  it.each([
    ["trial", 9_973n],
    ["rho", safePrime(10n ** 7n)],
    ["p-1", primeAfterMultipleOf(SMOOTH)],
    ["p-1", primeAfterMultipleOf(SMOOTH * 999_983n)],
    ["ecm", safePrime(10n ** 14n)],
  ])("%s finds %i", (method, p) => {
    const other = safePrime(10n ** 90n);
    expect(summary(worked(p * other))).toEqual([
      [p, 1, method],
      [other, 1, "cofactor"],
    ]);
  });

  it("leaves to the sieve what is too long for the curves, and to Fermat's method what is too long for both", () => {
    const [p, q] = [primeOf(24, 1), primeOf(26, 2)];
    expect(
      summary(worked(p * q))
        .map(([, , method]) => method)
        .sort(),
    ).toEqual(["cofactor", "siqs"]);
    // Its cofactor is a near square, though the whole is not.
    const near = primeOf(70, 3);
    const { primes, splits } = worked(1_000_003n * near * firstPrime(near + 2n, 2n));
    expect([primes.length, splits.map(({ method }) => method)]).toEqual([3, ["rho", "fermat"]]);
  });

  it("takes the root of a power", () => {
    expect(summary(worked(LARGE ** 600n))).toEqual([[LARGE, 600, "power"]]);
  });
});

describe("p − 1", () => {
  it("names the stage and the prime that it needed", () => {
    const [p, q] = [primeAfterMultipleOf(SMOOTH), primeAfterMultipleOf(SMOOTH * 999_983n)];
    expect(pMinusOneFactor(p * LARGE, new Run())).toEqual({ divisor: p, stage: 1, prime: 49_999 });
    expect(pMinusOneFactor(q * LARGE, new Run())).toEqual({ divisor: q, stage: 2, prime: 999_983 });
  });

  it.each([
    [49_993n, 49_999n],
    [50_021n, 50_023n],
  ])("parts two primes that one batch catches, by %i and %i", (first, second) => {
    const [p, q] = [first, second].map(primeAfterMultipleOf);
    expect(pMinusOneFactor(p * q, new Run())?.divisor).toBe(p);
  });

  it("finds nothing beyond its bounds, or when one step catches both primes", () => {
    expect(pMinusOneFactor(primeAfterMultipleOf(1_000_003n) * LARGE, new Run())).toBeUndefined();
    const both = primeAfterMultipleOf(49_999n) * primeAfterMultipleOf(49_999n * 10_007n);
    expect(pMinusOneFactor(both, new Run())).toBeUndefined();
  });
});

describe("workedFactors", () => {
  it("gives back the primes of any product, with their exponents", () => {
    const prime = fc.tuple(fc.integer({ min: 1, max: 11 }), fc.bigInt(2n, 999n));
    const property = fc.property(
      fc.array(fc.tuple(prime, fc.integer({ min: 1, max: 4 })), { maxLength: 4 }),
      (list) => {
        const primes = list.flatMap(([[digits, lead], count]) =>
          Array(count).fill(firstPrime((lead * 10n ** BigInt(digits)) / 100n)),
        );
        const n = primes.reduce((product, p) => product * p, 1n);
        expect(factorize(n).factors).toEqual(primes.sort((a, b) => Number(a - b)));
      },
    );
    fc.assert(property, { numRuns: 40 });
  });

  it("takes 65,535 bits of one prime apart", () => {
    expect(summary(worked(2n ** 65_535n))).toEqual([[2n, 65_535, "trial"]]);
  });

  it("calls a part composite only after its test, wherever time runs out", () => {
    const kinds = new Set();
    for (const n of [6n * HARD, 6n * (2n ** 1279n - 1n), 10_007n * (2n ** 1279n - 1n)]) {
      for (const stepMs of [600, 100, 30, 10, 4, 1]) {
        const { remaining } = workedFactors(n, new Run({ limitSeconds: 1, now: tickingClock(stepMs) }));
        for (const { value, isComposite } of remaining) {
          if (isComposite) expect(value).not.toBe(2n ** 1279n - 1n);
          kinds.add(isComposite);
        }
      }
    }
    expect(kinds.size).toBe(2);
  });

  it.each([
    [88, "relations"],
    [100, undefined],
  ])("stops early at %i digits, with an estimate, once the curves have had a quarter of the limit", (digits, unit) => {
    const run = new Run({ limitSeconds: 40, now: tickingClock(2), seed: 1 });
    const { remaining, outOfTime } = workedFactors(primeOf(digits / 2 - 0.3, 1) * primeOf(digits / 2, 2), run);
    expect(outOfTime.isEarly).toBe(true);
    expect(outOfTime.progress.count?.unit).toBe(unit);
    expect(10 ** outOfTime.progress.log10EstimateSeconds).toBeGreaterThan(80);
    expect(remaining[0].effort.seconds).toBeGreaterThanOrEqual(10);
    expect(run.elapsedSeconds).toBeLessThan(20);
  });

  it("draws nothing at random within a budget of steps", () => {
    const run = new Run();
    const n = safePrime(10n ** 14n) * LARGE;
    expect(factorize(n, run, 30_000)).toEqual({ factors: [], unfactored: n });
    expect(run.random.position).toBe(0);
  });
});
