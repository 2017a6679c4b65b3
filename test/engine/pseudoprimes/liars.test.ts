import { describe, expect, it } from "vitest";
import { countLiars, SHARES_FACTOR, sortBases } from "../../../src/engine/pseudoprimes/liars.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { ARNAULT, ARNAULT_FACTORS, factorsOf, passes, power, range } from "./brute-force.js";

const count = (n) => countLiars(BigInt(n), new Run({ seed: 1 }));

describe("countLiars", () => {
  it("agrees with brute force for every odd n below 3,000", { tags: "slow" }, () => {
    for (const n of range(3, 3000, 2)) {
      const factors = factorsOf(n);
      const outcomes = range(1, n).map((base) => passes(n, base, factors));
      const total = (test) => BigInt(outcomes.filter((outcome) => outcome[test]).length);
      expect(count(n).counts, `n = ${n}`).toEqual({ fermat: total("fermat"), ss: total("ss"), mr: total("mr") });
    }
  });

  it("counts only Fermat's liars for an even n", () => {
    for (const n of range(2, 1000, 2)) {
      const fermat = BigInt(range(1, n).filter((base) => power(base, n - 1, n) === 1).length);
      expect(count(n).counts, `n = ${n}`).toEqual({ fermat });
    }
  });

  it("factors Arnault's number, a quarter of whose coprime bases are strong liars", () => {
    const phi = ARNAULT_FACTORS.reduce((product, p) => product * (p - 1n), 1n);
    expect(count(ARNAULT)).toMatchObject({ factors: ARNAULT_FACTORS, counts: { fermat: phi, mr: phi / 4n } });
  });

  it("factors the square of a Wieferich prime, which passes base 2 and has no root of 1 to split it", () => {
    expect(count(1093 ** 2)).toMatchObject({ factors: [1093n, 1093n], counts: { fermat: 1092n, mr: 1092n } });
  });

  it("stops when n cannot be factored in time", () => {
    let clock = 0;
    const run = new Run({ limitSeconds: 1, now: () => clock++ });
    expect(() => countLiars((2n ** 521n - 1n) * (2n ** 607n - 1n), run)).toThrow(OutOfTime);
  });
});

describe("sortBases", () => {
  it.each([...range(3, 200, 2), 561, 1729, 8911, 75361, 99999])("sorts the bases of %i as the tests do", (n) => {
    const factors = factorsOf(n);
    const expected = range(1, n).map((base) =>
      factors.some((p) => base % p === 0)
        ? SHARES_FACTOR
        : Object.values(passes(n, base, factors)).filter(Boolean).length,
    );
    expect(sortBases(count(n)).join()).toBe(expected.join());
  });
});
