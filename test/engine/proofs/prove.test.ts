import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { premisesOf } from "../../../src/engine/proofs/certificate.js";
import { curveBlocks, descend } from "../../../src/engine/proofs/prover/descent.js";
import { prove } from "../../../src/engine/proofs/prover/prove.js";
import { findFlaw } from "../../../src/engine/proofs/verifier/verify.js";
import { Run } from "../../../src/engine/run.js";
import { certificateText } from "../../../src/features/proofs/certificate.js";
import { verdictOf } from "../../../src/features/proofs/prove.js";
import { range, sieve, tickingClock } from "../oracles.js";
import { mpu, seededPrime, skipMpu } from "./peers.js";

const seeded = (options = {}) => new Run({ seed: 1, ...options });
const methodOf = (n) => {
  const proof = prove(n, seeded());
  return proof.kind === "form" ? proof.test.method : proof.certificate.blocks[0].type;
};
const factorial = (n) => (n < 2n ? 1n : n * factorial(n - 1n));

describe("prove", () => {
  it("agrees with a sieve up to 20,000, and certifies every prime", () => {
    const isPrime = sieve(20_000);
    const wrong = range(2, 20_000).filter((n) => {
      const proof = prove(BigInt(n));
      return verdictOf(proof) !== (isPrime[n] ? "prime" : "composite") || !!proof.certificate !== isPrime[n];
    });
    expect(wrong).toEqual([]);
    expect([-7n, 0n, 1n].map((n) => verdictOf(prove(n)))).toEqual(["neither", "neither", "neither"]);
  });

  it("finds exactly the Mersenne primes up to 2^1279 − 1 (OEIS A000043)", () => {
    const exponents = range(2, 1279).filter((p) => verdictOf(prove(2n ** BigInt(p) - 1n)) === "prime");
    expect(exponents).toEqual([2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279]);
  });

  it("finds exactly the primes 3·2^m + 1 up to m = 600 (OEIS A002253), and the five Fermat primes", () => {
    const exponents = range(1, 600).filter((m) => verdictOf(prove(3n * 2n ** BigInt(m) + 1n)) === "prime");
    expect(exponents).toEqual([1, 2, 5, 6, 8, 12, 18, 30, 36, 41, 66, 189, 201, 209, 276, 353, 408, 438, 534]);
    expect(range(0, 11).filter((i) => verdictOf(prove(2n ** (2n ** BigInt(i)) + 1n)) === "prime")).toEqual(range(0, 4));
  });

  it.each([
    [2n ** 521n - 1n, "lucas-lehmer"],
    [65_537n, "pepin"],
    [3n * 2n ** 189n + 1n, "proth"],
    // 7 · 2³ + 1 is the last of Proth's form with that power, and 11 · 2³ + 1 is past it.
    [5n * 8n + 1n, "proth"],
    [11n * 8n + 1n, "Small"],
    [2n ** 64n - 59n, "Small"],
    [2n ** 64n + 13n, "Pocklington"],
    [factorial(73n) + 1n, "BLS5"],
    [1_314_264_012_687_339_479_459_226_817_897n, "BLS15"],
    [factorial(94n) - 1n, "ECPP"],
  ])("proves %s by %s", (n, method) => {
    expect(methodOf(n)).toBe(method);
  });

  it("gives a strong pseudoprime to thirteen bases a witness", () => {
    const { test } = prove(3_317_044_064_679_887_385_961_981n, seeded());
    expect(test.verdict).toBe("composite");
    expect(test.steps.at(-1)).toMatchObject({ kind: "mr", passed: false });
  });

  it("proves 300 primes just above 2⁶⁴, where curves are fewest", () => {
    const primes = [];
    for (let n = 2n ** 64n + 1n; primes.length < 300; n += 2n) if (checkPrimeSync(n)) primes.push(n);
    expect(primes.filter((n) => prove(n, seeded()).certificate?.n !== n)).toEqual([]);
  });

  it("goes back from a dead end", () => {
    const n = seededPrime(160);
    const refused = [];
    const source = (value, isFirst, run) => {
      if (isFirst || refused.length === 3) return curveBlocks(value, 3, run);
      refused.push(value);
      return [][Symbol.iterator]();
    };
    const blocks = descend(n, seeded(), source);
    expect(new Set(refused).size).toBe(3);
    expect(refused).not.toContain(premisesOf(blocks[0])[0]);
    expect(findFlaw({ n, format: "mpu", blocks })).toBeUndefined();
  });

  it("builds a sound curve for every order that two tiers of discriminants offer", () => {
    const blocks = [70, 71, 72, 73].flatMap((bits) => [...curveBlocks(seededPrime(bits), 2, seeded())]);
    expect(blocks.length).toBeGreaterThan(200);
    const broken = blocks.filter(
      (block) => findFlaw({ n: block.n, format: "mpu", blocks: [block] })?.kind === "broken",
    );
    expect(broken).toEqual([]);
  });

  it("answers unfinished, with no certificate, wherever the deadline falls", () => {
    const n = seededPrime(200);
    const clock = tickingClock(1);
    prove(n, seeded({ now: clock }));
    const ticks = clock();
    const proofs = [0.001, 0.1, 0.5, 0.95].map((share) =>
      prove(n, seeded({ now: tickingClock(1), limitSeconds: (share * ticks) / 1000 })),
    );
    for (const proof of proofs) expect([proof.kind, proof.certificate]).toEqual(["unfinished", undefined]);
    expect(proofs[1].stopped.count).toMatchObject({ unit: "digits", total: String(String(n).length) });
  });

  it("stops at once, with an estimate, on a size that cannot fit", () => {
    const { stopped, isProbablePrime } = prove(2n ** 4096n + 1761n, seeded({ limitSeconds: 10, now: () => 0 }));
    expect([stopped.isEarly, isProbablePrime]).toEqual([true, true]);
    expect(stopped.log10EstimateSeconds).toBeGreaterThan(2);
  });
});

describe.skipIf(skipMpu)("Math::Prime::Util's verify_prime", () => {
  const textsOf = (primes) => primes.map((n) => certificateText(prove(n, seeded()).certificate));

  it("accepts our certificates for 100 seeded primes from 40 to 512 bits", { timeout: 600_000 }, () => {
    const texts = textsOf(range(0, 99).map((index) => seededPrime(Math.round(40 * (512 / 40) ** (index / 99)), index)));
    expect(new Set(texts.join("").match(/(?<=Type )\w+/g))).toEqual(
      new Set(["Small", "Pocklington", "BLS5", "BLS15", "ECPP"]),
    );
    expect(mpu("verify_prime($_)", texts).join("")).toBe("1".repeat(100));
  });

  it("accepts those for Fermat, Proth and small Mersenne primes, and not a damaged one", () => {
    const proth = [13n, 97n, 3n * 2n ** 189n + 1n, 3n * 2n ** 534n + 1n];
    const texts = textsOf([3n, 5n, 17n, 257n, 65_537n, ...proth, 7n, 2n ** 89n - 1n, 2n ** 127n - 1n]);
    const damaged = texts[7].replace("A[0] 5", "A[0] 4");
    expect(mpu("verify_prime($_)", [...texts, damaged]).join("")).toBe(`${"1".repeat(12)}0`);
  });
});
