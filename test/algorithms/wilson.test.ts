import { describe, expect, it } from "vitest";
import { testPrimality } from "../../src/index.js";
import { range, sieve } from "../engine/oracles.js";
import { ask, jsonOf } from "../features/answers.js";

describe("Wilson's test", () => {
  it("agrees with a sieve", () => {
    const isPrime = sieve(1200);
    const isWrong = (n) =>
      testPrimality(BigInt(n), { method: "wilson" }).verdict !== (isPrime[n] ? "prime" : "composite");
    expect(range(2, 1199).filter(isWrong)).toEqual([]);
  });

  it("shows the running product, and has all of it in the file", async () => {
    const { text, files } = await ask("isprime 563 wilson", "en", "steps");
    expect(text).toContain("5! ≡ 24 · 5 ≡ 120\n");
    expect(text).toContain("562! ≡ 1 · 562 ≡ 562 ≡ −1  (mod 563)");
    expect(files[0].content.match(/^\d+! ≡/gm)).toHaveLength(561);
  });

  it("gives up at once on a large prime, with an estimate", () => {
    const { verdict, stopped } = testPrimality(2n ** 61n - 1n, { method: "wilson", limitSeconds: 300 });
    expect([verdict, stopped.isEarly, stopped.count.total]).toEqual(["unfinished", true, String(2n ** 61n - 2n)]);
    expect(stopped.log10EstimateSeconds).toBeGreaterThan(8);
  });

  it("still catches a large product of small primes", () => {
    expect(testPrimality(3n ** 60n, { method: "wilson", limitSeconds: 30 }).verdict).toBe("composite");
  });

  it.each([
    ["13", "12! ≡ −1 (mod 13), prime", null],
    ["13", "12!=479001600; 479001600 mod 13 = 12", null],
    ["13", "(13-1)! + 1 = 13 * 36846277, so it is prime!", null],
    ["13", "2, 6, 11, 3, 5, 9, 7, 11, 6, 1, 12", null],
    ["13", "\nk | k!\n2 | 2\n3 | 6\n4 | 11\n5 | 4\n6 | 11", "4"],
    ["13", "12! mod 13 = 1", "1"],
    ["13", "12! ≡ 12, composite", "verdict"],
    ["15", "14! ≡ 0", null],
    ["4", "3! = 6 ≡ 2, composite", null],
  ])("of %s marks %j", async (n, working, wrong) => {
    expect(await jsonOf(`check ${n} wilson: ${working}`)).toMatchObject({ wrong, unread: [] });
  });
});
