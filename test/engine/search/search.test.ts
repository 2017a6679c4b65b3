import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { Random } from "../../../src/engine/random.js";
import { Run } from "../../../src/engine/run.js";
import { randomRoute, routeAbove, routeBelow, searchPrime } from "../../../src/engine/search/search.js";
import { factorsOf, range, sieve, tickingClock } from "../oracles.js";
import { withHelpers } from "../threads/with-helpers.js";

const isPrime = sieve(40_000);
const search = (route, options?) => searchPrime(route, new Run(options));
const startingAt = (offset) => ({ between: () => BigInt(offset) });

describe("the nearest prime", () => {
  it("agrees with a sieve, both ways", () => {
    // The second stretch holds a gap of 72, which takes several windows.
    for (const n of [...range(-3, 1500), ...range(31_390, 31_475)]) {
      expect(search(routeAbove(BigInt(n))).prime).toBe(BigInt(isPrime.indexOf(true, Math.max(0, n + 1))));
      if (n > 2) expect(search(routeBelow(BigInt(n))).prime).toBe(BigInt(isPrime.lastIndexOf(true, n - 1)));
    }
  });

  it("counts every odd number of a record gap once, at the stage where it fell", () => {
    const [low, high] = [4_302_407_359, 4_302_407_713];
    for (const route of [routeAbove(BigInt(low)), routeBelow(BigInt(high))]) {
      const { prime, tally, sievedTo } = search(route);
      const struck = range(low + 2, high - 2, 2).filter((n) => factorsOf(n)[0] <= sievedTo).length;
      expect(prime).toBe(BigInt(route.step > 0 ? high : low));
      expect(tally).toEqual({ candidates: 177, sieve: struck, mr: 176 - struck, lucas: 0 });
    }
  });

  it("leaves a strong pseudoprime to the Lucas test", () => {
    expect(search(routeAbove(3_215_031_750n)).tested[0]).toEqual({ value: 3_215_031_751n, outcome: "lucas" });
  });

  it("is the same on two threads", () => {
    const route = routeAbove(3n ** 1200n);
    expect(withHelpers(() => search(route, { threads: 2 }))).toEqual(search(route));
  });
});

describe.each([false, true])("a random prime (safe: %s)", (isSafe) => {
  const isWanted = (p) => isPrime[p] && (!isSafe || isPrime[(p - 1) / 2]);

  it("can be every such prime of its size, and nothing else", () => {
    for (const bits of range(isSafe ? 3 : 2, 10)) {
      const low = 2 ** (bits - 1);
      const found = range(0, low - 1).map((offset) => search(randomRoute(bits, isSafe, startingAt(offset))).prime);
      expect(new Set(found.map(Number))).toEqual(new Set(range(low, 2 * low - 1).filter(isWanted)));
    }
  });

  it.each([33, 64, 65, 255])("has exactly %i bits, and OpenSSL agrees that it is prime", (bits) => {
    const { prime } = search(randomRoute(bits, isSafe));
    expect(prime.toString(2)).toHaveLength(bits);
    expect(checkPrimeSync(prime) && (!isSafe || checkPrimeSync(prime / 2n))).toBe(true);
  });

  it("takes as many candidates and tests as forecast, on average", () => {
    const random = new Random("forecast");
    const searches = range(1, 400).map(() => search(randomRoute(48, isSafe, random)));
    const total = (count) => searches.reduce((sum, one) => sum + count(one), 0);
    const ratios = [
      total(({ tally }) => tally.candidates) / total(({ forecast }) => forecast.candidates),
      total(({ tally }) => tally.candidates - tally.sieve) / total(({ forecast }) => forecast.tested),
    ];
    for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(0.2);
  });
});

describe("a search that does not finish", () => {
  it("keeps its counts, and estimates from them", () => {
    const route = randomRoute(512, true, new Random("1"));
    const { prime, tally, stopped } = search(route, { limitSeconds: 1, now: tickingClock(10) });
    expect(prime).toBeUndefined();
    expect(tally.mr).toBeGreaterThan(0);
    expect(stopped.outOfTime.isEarly).toBe(false);
    expect(stopped.averageSeconds).toBeGreaterThan(1);
  });

  it("stops early if it is hopeless", () => {
    const slow = () => ({ limitSeconds: 30, now: tickingClock(10) });
    const { tally, stopped } = search(randomRoute(8192, true), slow());
    expect([tally.candidates, stopped.outOfTime.isEarly]).toEqual([0, true]);
    expect(stopped.averageSeconds).toBeGreaterThan(600);
  });

  it("gives the first survivor its chance even then", { tags: "slow" }, () => {
    const mersenne = 2n ** 9689n - 1n;
    // Only the sample takes any time.
    const slowSample = () => {
      const times = range(0, 15).map((tick) => 20 * tick);
      return { limitSeconds: 10, now: () => (times.length > 1 ? times.shift() : times[0]) };
    };
    expect(search(routeAbove(mersenne - 1n), slowSample()).prime).toBe(mersenne);
    const { tally, stopped } = search(routeAbove(mersenne), slowSample());
    expect([tally.mr, stopped.outOfTime.isEarly]).toEqual([1, true]);
  });
});
