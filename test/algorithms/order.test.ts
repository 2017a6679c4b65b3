import { describe, expect, it } from "vitest";
import { multiplicativeOrder } from "../../src/engine/factoring/factorize.js";
import { Random } from "../../src/engine/random.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { gp, seededPrime, skipPari } from "../engine/proofs/peers.js";
import { ask, jsonOf } from "../features/answers.js";

/** Products of prime powers, with bases that are often ±1 to a high power of one of the primes. */
function* seededProblems(count) {
  const random = new Random("order");
  const pick = (items) => items[Number(random.between(0n, BigInt(items.length - 1)))];
  for (let made = 0; made < count; ) {
    const primes = [1, 2, 3].map(() => pick([1n, 2n, 2n, 3n, 5n, 7n, 1093n, seededPrime(40, `${made}`)]));
    const n = primes.reduce(
      (product, p) => product * p ** pick([1n, 2n, 3n, 31n, 32n, 70n].slice(0, p > 2000n ? 3 : 6)),
      1n,
    );
    const a = pick([1n, -1n]) + random.between(-99n, 99n) * pick(primes) ** random.between(0n, 75n);
    if (primes.some((p) => p > 1n && a % p === 0n)) continue;
    made++;
    yield { a, n };
  }
}

describe("an order", () => {
  it("modulo a prime power is the length of the cycle", () => {
    for (const n of [2, 4, 8, 1024, 729, 625, 343, 1331, 720]) {
      for (let a = 1; a < n; a++) {
        let k = 1;
        for (let power = a; power !== 1 && k < n; k++) power = (power * a) % n;
        if (k < n) expect(multiplicativeOrder(BigInt(a - n), BigInt(n)), `${a} ${n}`).toBe(BigInt(k));
      }
    }
  });

  it.skipIf(skipPari)("is PARI/GP's, from the engine and from the working", async () => {
    const problems = [...seededProblems(150)];
    const expected = gp(problems.map(({ a, n }) => `print(znorder(Mod(${a}, ${n})))`).join("\n")).split("\n");
    for (const [index, { a, n }] of problems.entries()) {
      const line = `order a=${a} n=${n}`;
      expect([String(multiplicativeOrder(a, n)), (await jsonOf(line)).value], line).toEqual(
        Array(2).fill(expected[index]),
      );
    }
  });

  it.skipIf(skipPari)("modulo 1000! is PARI/GP's", async () => {
    const script = "f = factor(1000!); print(lcm(vector(#f~, i, znorder(Mod(10007, f[i, 1]^f[i, 2])))))";
    expect((await jsonOf("order 10007 1000!")).value).toBe(gp(script).trim());
  });

  it("is lifted from p to a high power of p", async () => {
    expect((await ask("order 2 3^40")).text).toMatch(/ord₃\(2\) = 2\.\ngcd\(2² − 1, 3⁴⁰\) = 3, .* So k = 2 · 3³⁹\./);
  });

  it.each(LANGUAGES)("has a short answer for many primes, in %s", async (language) => {
    expect((await ask("order 10007 1000!", language)).text.length).toBeLessThan(1500);
  });

  it.each(LANGUAGES)("has a lifted working that /check finds right, in %s", async (language) => {
    for (const line of ["order 2 3^40", "order 7 2^40*3^25*11", "order 2^40+1 2^35*101", "order 2 M61*M31"]) {
      const { text } = await ask(line, language, "steps");
      expect(await jsonOf(`check ${line}:\n${text}`), text).toMatchObject({ right: true, finished: true, unread: [] });
    }
  });

  it.each([
    ["φ(561) = 320; 2^160 = 1; 2^80 = 1; 2^40 = 1; 2^20 = 67; 2^8 = 256; order = 40", null],
    ["320, 1, 1, 1, 67, 256, 40", null],
    ["2, 10, 8, 40", null],
    ["ord_3(2) = 2; ord_11(2) = 10; ord_17(2) = 16; order = 80", "16"],
    ["order = 10", "10"],
  ])("of 2 modulo 561 is marked by either route: %s", async (working, wrong) => {
    expect(await jsonOf(`check order 2 561: ${working}`)).toMatchObject({ wrong, finished: true });
  });
});
