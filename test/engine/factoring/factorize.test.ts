import { describe, expect, it } from "vitest";
import { eulerPhi, factorize, multiplicativeOrder } from "../../../src/engine/factoring/factorize.js";
import { rhoFactor } from "../../../src/engine/factoring/rho.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { euclid, factorsOf, power, range, tickingClock } from "../oracles.js";

const HARD = (2n ** 521n - 1n) * (2n ** 607n - 1n);

describe("factorize", () => {
  it("agrees with trial division", () => {
    for (const n of [...range(1, 2000), ...range(10 ** 12, 10 ** 12 + 60)]) {
      expect(factorize(BigInt(n))).toMatchObject({ factors: factorsOf(n).map(BigInt), unfactored: 1n });
    }
  });

  it.each([
    [[1_652_737n, 3_305_473n, 4_958_209n]],
    [[10_007n, 10_007n, 10_009n]],
    [[3n, 2n ** 61n - 1n, 2n ** 61n - 1n]],
    [[193_707_721n, 761_838_257_287n]],
  ])("splits the product of %s", (factors) => {
    expect(factorize(factors.reduce((a, b) => a * b)).factors).toEqual(factors);
  });

  it("returns what it has when its steps or its time run out", () => {
    expect(factorize(12n * HARD, new Run(), 100)).toEqual({ factors: [2n, 2n, 3n], unfactored: HARD });
    const timed = factorize(12n * HARD, new Run({ limitSeconds: 1, now: tickingClock(5) }));
    expect(timed).toMatchObject({ factors: [2n, 2n, 3n], unfactored: HARD, outOfTime: expect.any(OutOfTime) });
  });

  it("has a rho that finds a proper factor of every small odd composite", () => {
    for (const n of range(15, 3001, 2).filter((odd) => new Set(factorsOf(odd)).size > 1)) {
      const factor = Number(rhoFactor(BigInt(n), new Run()));
      expect(factor > 1 && factor < n && n % factor === 0, String(n)).toBe(true);
    }
  });
});

describe("φ and order", () => {
  it("counts the coprime residues, for prime powers too", () => {
    for (const n of range(1, 400)) {
      expect(eulerPhi(BigInt(n))).toBe(BigInt(range(1, n).filter((a) => euclid(a, n) === 1).length));
    }
  });

  it("finds the first power that is 1, and refuses a base that has none", () => {
    for (const n of range(1, 70)) {
      for (const a of range(0, n)) {
        const order = range(1, n).find((k) => power(a, k, n) === 1 % n);
        if (order) expect(multiplicativeOrder(BigInt(a), BigInt(n))).toBe(BigInt(order));
        else expect(() => multiplicativeOrder(BigInt(a), BigInt(n))).toThrow(RangeError);
      }
    }
  });
});
