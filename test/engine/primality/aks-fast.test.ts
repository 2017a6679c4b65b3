import { describe, expect, it } from "vitest";
import { divideInKernel } from "../../../src/engine/primality/aks-divisors.js";
import { checkInequality, chooseParameters } from "../../../src/engine/primality/aks-fast.js";
import { checkPolynomials } from "../../../src/engine/primality/aks-polynomials.js";
import { findStep } from "../../../src/engine/primality/steps.js";
import { testPrimality } from "../../../src/engine/primality/test-primality.js";
import { divideByPrimes } from "../../../src/engine/primality/trial.js";
import { Random } from "../../../src/engine/random.js";
import { Run } from "../../../src/engine/run.js";
import { euclid, factorsOf, range, sieve, tickingClock } from "../oracles.js";
import { powerOfBinomial } from "../polynomial/schoolbook.js";
import { withHelpers } from "../threads/with-helpers.js";

const aksFast = (n, options) => testPrimality(n, { method: "aks-fast" }, new Run(options));
const kinds = ({ steps }) => steps.map(({ kind }) => kind);

const factorial = (k) => range(1, k).reduce((product, factor) => product * BigInt(factor), 1n);
const choose = (top, k) => (k < 0 || k > top ? 0n : factorial(top) / factorial(k) / factorial(top - k));

/** Hypotheses 1 and 5, by their definitions. */
function expectSound(n, { r: modulus, checks, d, i, j }) {
  const [r, s] = [Number(modulus), Number(checks)];
  const phi = range(1, r).filter((k) => euclid(k, r) === 1).length;
  const powers = new Set();
  for (let value = n % modulus; !powers.has(value); value = (value * n) % modulus) powers.add(value);
  expect([r >= 3, powers.size, powers.has(1n)], `n = ${n}`).toEqual([true, phi, true]);
  const exponent = range(0, phi).find((k) => 3 * k * k >= phi);
  const left = choose(2 * s, i) * choose(d, i) * choose(2 * s - i, j) * choose(phi - 1 - d, j);
  expect(left, `n = ${n}`).toBeGreaterThanOrEqual(n ** BigInt(exponent));
}

describe("aks-fast", () => {
  it("agrees with a sieve", { tags: "slow" }, () => {
    const isPrime = sieve(5000);
    const wrong = range(2, 5000).filter((n) => aksFast(BigInt(n)).verdict !== (isPrime[n] ? "prime" : "composite"));
    expect(wrong).toEqual([]);
  });

  it("agrees with trial division where primes reach the polynomials", () => {
    const numbers = range(2 ** 32 + 1, 2 ** 32 + 401, 2);
    const results = numbers.map((n) => aksFast(BigInt(n)));
    expect(results.map(({ verdict }) => verdict)).toEqual(
      numbers.map((n) => (factorsOf(n).length === 1 ? "prime" : "composite")),
    );
    expect(results.filter((result) => kinds(result).includes("aks-polynomial")).length).toBeGreaterThan(5);
  });

  it.each([2n ** 31n - 1n, 3_743_038_811n, 154_051_051_921_307n])("proves %i with all six hypotheses met", (n) => {
    const { verdict, steps } = aksFast(n);
    const parameters = findStep(steps, "aks-fast-parameters");
    const [r, s] = [Number(parameters.r), Number(parameters.checks)];
    expectSound(n, parameters);
    const set = range(2, s + 1).map((a) => -BigInt(a));
    const mustBeCoprime = set.flatMap((b) => set.flatMap((c) => (b === c ? [b * c - 1n] : [b * c - 1n, b - c])));
    expect(mustBeCoprime.filter((value) => euclid(n, value) !== 1n)).toEqual([]);
    expect(mustBeCoprime.filter((value) => value > findStep(steps, "trial").bound)).toEqual([]);
    for (const b of [set[0], set.at(-1)]) {
      const expected = range(0, r - 1).map((degree) => (degree === 0 ? -b : BigInt(degree === Number(n) % r)));
      expect(powerOfBinomial(-b, n, { n, r })).toEqual(expected);
    }
    expect([verdict, findStep(steps, "aks-fermat"), steps.at(-1)]).toEqual([
      "prime",
      { kind: "aks-fermat", held: s },
      { kind: "aks-polynomial", r: parameters.r, held: s },
    ]);
  });

  it.each([
    [1_000_003n ** 2n, "perfect-power"],
    [1_000_003n ** 5n, "perfect-power"],
    [101n * (2n ** 61n - 1n), "trial"],
    [1_000_003n * 1_000_033n, "aks-fermat"],
  ])("finds %i composite at the step %s", (n, kind) => {
    const result = aksFast(n);
    expect([result.verdict, kinds(result).at(-1)]).toEqual(["composite", kind]);
  });

  // p · (2p − 1) passes Fermat's test for the squares modulo 2p − 1, and for no other base.
  it.each([1_000_249n, 1_002_721n])("names the least base that fails Fermat's test for p = %i", (p) => {
    const n = p * (2n * p - 1n);
    const fermat = (a) => powerOfBinomial(a - 1n, n - 1n, { n, r: 2 }).reduce((sum, c) => sum + c) % n;
    const a = range(2, 50)
      .map(BigInt)
      .find((base) => fermat(base) !== 1n);
    expect(a).toBeGreaterThan(4n);
    expect(aksFast(n).steps.at(-1)).toEqual({
      kind: "aks-fermat",
      held: Number(a) - 2,
      failure: { a, residue: fermat(a) },
    });
  });

  // Carmichael numbers with large factors: only the polynomials stand between them and a wrong verdict.
  it.each([3_825_123_056_546_413_051n, 1_298_392_318_741_906_953_539_071_949_881n])(
    "catches %i by a coefficient",
    (n) => {
      const { verdict, steps } = aksFast(n);
      const { r, held, failure } = findStep(steps, "aks-polynomial");
      const [found] = powerOfBinomial(2n, n, { n, r: Number(r) });
      expect([verdict, held, failure]).toEqual(["composite", 0, { a: 2n, degree: 0, found, expected: 2n }]);
    },
  );

  it("gives up at once at 2203 bits, unless a cheap step decides", () => {
    const n = 2n ** 2203n - 1n;
    const { verdict, stopped } = aksFast(n, { limitSeconds: 300 });
    expect([verdict, stopped.isEarly, stopped.count.done]).toEqual(["unfinished", true, "0"]);
    expect(stopped.log10EstimateSeconds).toBeGreaterThan(6);
    const composites = [n * n, n * 1009n, n * (2n ** 127n - 1n)].map((composite) => aksFast(composite));
    expect(composites.map((result) => [result.verdict, kinds(result).at(-1)])).toEqual([
      ["composite", "perfect-power"],
      ["composite", "trial"],
      ["composite", "aks-fermat"],
    ]);
  });

  it("never says prime before the last check, wherever the deadline falls", () => {
    const n = 2n ** 31n - 1n;
    const results = range(1, 1500, 7).map((ticks) => aksFast(n, { limitSeconds: ticks / 1000, now: tickingClock(1) }));
    for (const { verdict, steps } of results) {
      const isWhole = steps.at(-1)?.held === Number(steps[1]?.checks) && steps.at(-1).kind === "aks-polynomial";
      expect(verdict).toBe(isWhole ? "prime" : "unfinished");
    }
    expect(new Set(results.map(({ verdict }) => verdict)).size).toBe(2);
  });
});

describe("the trial division", () => {
  const isPrime = sieve(140_000);
  const primes = range(2, 140_000).filter((k) => isPrime[k]);
  const cofactors = [2n ** 31n - 1n, 2n ** 89n - 1n, 2n ** 521n - 1n];

  it("finds the least prime factor, and counts the primes up to it, at the edges of its segments and of the bound", () => {
    const edges = [1500, 1500 + 2 ** 16, 1500 + 2 ** 17];
    for (const p of primes.filter((p, index) => index % 500 === 0 || edges.some((edge) => Math.abs(p - edge) < 40))) {
      for (const cofactor of cofactors) {
        const upTo = (bound) => divideInKernel(BigInt(p) * 139_999n * cofactor, BigInt(bound), new Run());
        const tried = primes.indexOf(p);
        expect(upTo(p - 1)).toMatchObject({ bound: BigInt(p - 1), tried, divisor: undefined });
        for (const bound of [p, p + 1, 200_000]) {
          expect(upTo(bound)).toMatchObject({ bound: BigInt(bound), tried: tried + 1, divisor: BigInt(p) });
        }
      }
    }
  });

  it("gives the step of the plain division", () => {
    const [n, bound] = [2n ** 127n - 1n, 10n ** 7n];
    const step = divideInKernel(n, bound, new Run());
    expect(step).toEqual(divideByPrimes(n, bound, new Run()));
    expect(step.tried).toBe(664_579);
  });
});

describe("the parameters", () => {
  it("meet hypotheses 1 and 5 at every size", () => {
    const random = new Random("parameters");
    for (const bits of [...range(3, 130), 160, 200, 256]) {
      // 3 modulo 4, so never a square.
      const n = random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n) | 3n;
      const parameters = chooseParameters(n);
      expectSound(n, parameters);
      expect(checkInequality(n, parameters).kind).toBe("aks-inequality");
    }
  });

  it("are found when n is a primitive root modulo no small prime", () => {
    const n = 2n * [3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n].reduce((product, p) => product * p) + 1n;
    expect(chooseParameters(n).r).toBeGreaterThan(31n);
    expectSound(n, chooseParameters(n));
  });

  it("are refused by the exact check with one value of a fewer, or a smaller exponent", () => {
    const n = 2n ** 127n - 1n;
    const parameters = chooseParameters(n);
    expect(() => checkInequality(n, { ...parameters, checks: parameters.checks - 1n })).toThrow(RangeError);
    expect(() => checkInequality(n, { ...parameters, exponent: parameters.exponent - 1 })).toThrow(RangeError);
  });
});

describe("the polynomial checks", () => {
  const check = (shape, first, options) => {
    const steps = [];
    return { verdict: checkPolynomials(shape, first, { run: new Run(options), steps }), steps };
  };

  it("stop at the first a that fails, in either lane, and go no further than the last", () => {
    const outcomes = new Set();
    for (const n of [...range(9, 49, 2), 341].map(BigInt)) {
      for (const [first, maxConstant] of range(0, 9).flatMap((a) => [0, 1, 2].map((more) => [a, a + more]))) {
        const shape = { n, r: 2, maxConstant: BigInt(maxConstant) };
        const fails = (a) => String(powerOfBinomial(a, n, shape)) !== `${a % n},1`;
        const failing = range(first, maxConstant).map(BigInt).find(fails);
        const { held, failure } = check(shape, BigInt(first)).steps[0];
        expect([held, failure?.a]).toEqual([Number(failing ?? maxConstant + 1) - first, failing]);
        outcomes.add(`${held} ${failure !== undefined}`);
      }
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(["0 true", "1 true", "2 true", "1 false", "3 false"]));
  });

  it.each([
    ["aks-fast", 2n ** 107n - 1n],
    ["aks", 2n ** 31n - 1n],
  ])("give %s the same steps on three threads as on one", { tags: "slow" }, (method, n) => {
    const alone = testPrimality(n, { method });
    const spread = withHelpers(() => testPrimality(n, { method, threads: 3 }));
    expect(spread).toEqual(alone);
    expect(alone.verdict).toBe("prime");
  });
});
