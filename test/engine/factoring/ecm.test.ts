import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bigintRegisters, kernelRegisters } from "../../../src/engine/factoring/ecm/curve.js";
import { prepare } from "../../../src/engine/factoring/ecm/curve-task.js";
import { ecmFactor } from "../../../src/engine/factoring/ecm/ecm.js";
import { Run } from "../../../src/engine/run.js";
import { factorsOf, power, range } from "../oracles.js";
import { withHelpers } from "../threads/with-helpers.js";

describe.each([
  ["WebAssembly", kernelRegisters],
  ["BigInt", bigintRegisters],
])("registers in %s", (_, create) => {
  it("multiply sums and differences exactly, at every length of modulus", () => {
    const wide = fc.bigInt(0n, 2n ** 700n);
    const moduli = range(1, 25).flatMap((limbs) => [28 * limbs - 4, Math.max(3, 28 * limbs - 31)]);
    for (const top of moduli.map((bits) => 2n ** BigInt(bits))) {
      const property = fc.property(wide, wide, wide, fc.boolean(), (slack, first, second, isFull) => {
        const n = isFull ? top - 1n : (top - 1n - (slack % (top / 2n))) | 1n;
        const ring = create(n, 4);
        const [a, b, s, t] = range(0, 3).map(ring.at);
        let [x, y] = [first % n, n - 1n - (second % n)];
        ring.write(a, x);
        ring.write(b, y);
        for (let step = 0; step < 20; step++) {
          ring.add(s, a, b);
          ring.subtract(t, a, b);
          ring.multiply(a, s, t);
          ring.multiply(s, s, s);
          ring.multiply(b, t, s);
          [x, y] = [((x + y) * (x - y + n)) % n, ((x - y + n) * (x + y) ** 2n) % n];
        }
        return ring.read(a) === x && ring.read(b) === y;
      });
      fc.assert(property, { numRuns: 10 });
    }
  });
});

it("leaves a modulus that would overflow the kernel to BigInt", () => {
  expect(kernelRegisters(2n ** 696n + 1n, 1)).toBeUndefined();
});

describe("one curve", () => {
  const p = 400_009;
  const symbols = new Int8Array(p).fill(-1).fill(0, 0, 1);
  for (let y = 1; y < p; y++) symbols[(y * y) % p] = 1;

  /** Counts the points on whichever twist holds Suyama's starting point. */
  function pointCount(sigma) {
    const [u, v] = [sigma * sigma - 5, 4 * sigma];
    const over = (top, bottom) => ((top % p) * power(bottom % p, p - 2, p)) % p;
    const a = over(power(v - u, 3, p) * (3 * u + v), 4 * power(u, 3, p) * v) + p - 2;
    const side = (x) => symbols[(((x * (x + a) + 1) % p) * x) % p];
    let sum = 0;
    for (let x = 0; x < p; x++) sum += side(x);
    return p + 1 + side(over(power(u, 3, p), power(v, 3, p))) * sum;
  }

  const primePowers = range(6, 45).map((sigma) => {
    const primes = factorsOf(pointCount(sigma));
    return [...new Set(primes)].map((q) => ({ q, value: q ** primes.filter((other) => other === q).length }));
  });

  it.each([
    [110, 3_000, 2n ** 127n - 1n],
    [110, 40_000, 2n ** 1279n - 1n],
    [5_000, 40_000, 2n ** 127n - 1n],
  ])("finds p in the stage that its number of points foretells, with bounds %i and %i", (b1, b2, other) => {
    const work = prepare({ n: BigInt(p) * other, b1, b2, firstSigma: 6n });
    const stages = new Set();
    for (const [index, powers] of primePowers.entries()) {
      const [large, second] = powers.filter(({ value }) => value > b1);
      if (second || (large && (large.q !== large.value || large.q > b2))) continue;
      const stage = large ? 2 : 1;
      expect(work(index, new Run()), `σ = ${6 + index}`).toEqual({ divisor: BigInt(p), stage });
      stages.add(stage);
    }
    expect(stages.size).toBe(2);
  });
});

describe("ecmFactor", () => {
  it("splits the seventh Fermat number, in the same way on one thread and on two", { tags: "slow" }, () => {
    const split = (threads) => ecmFactor(2n ** 128n + 1n, new Run({ seed: 1, threads }));
    const [one, two] = [split(1), withHelpers(() => split(2))];
    expect([59_649_589_127_497_217n, 5_704_689_200_685_129_054_721n]).toContain(one.divisor);
    expect(two).toEqual(one);
  });
});
