import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { factorize } from "../../../src/engine/factoring/factorize.js";
import { factorBase } from "../../../src/engine/factoring/sieve/factor-base.js";
import { parametersFor } from "../../../src/engine/factoring/sieve/parameters.js";
import { Families, rootOfValue } from "../../../src/engine/factoring/sieve/polynomials.js";
import { sieveFactor } from "../../../src/engine/factoring/sieve/quadratic-sieve.js";
import { Relations } from "../../../src/engine/factoring/sieve/relations.js";
import { prepare } from "../../../src/engine/factoring/sieve/sieve-task.js";
import { textbookSieve } from "../../../src/engine/factoring/sieve/textbook.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { primeOf, sieveNumbers } from "../../support/sieve-numbers.js";
import { euclid, factorsOf, power, range, sieve, tickingClock } from "../oracles.js";
import { withHelpers } from "../threads/with-helpers.js";

const semiprime = (digits, seed = 0) =>
  primeOf((digits - 0.5) / 2, `p${seed}`) * primeOf((digits - 0.5) / 2, `q${seed}`);
const productOf = (values) => values.reduce((product, value) => product * BigInt(value), 1n);
const isSplit = (n, divisor) => divisor > 1n && divisor < n && n % divisor === 0n;

function caught(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

// `npm run bench sieve-shapes` runs the first 500 of the same numbers.
describe.each(sieveNumbers(56))("$shape: $n", ({ n, primes }) => {
  it("is split by the sieve alone, and factored in full", () => {
    const { divisor, working } = sieveFactor(n, new Run());
    expect(isSplit(n, divisor)).toBe(true);
    expect(factorize(n, new Run({ seed: 1 })).factors).toEqual(primes);
    if (!working) return;
    const { x, y, sample } = working;
    expect([(x * x - y * y) % n, euclid(x - y, n)]).toEqual([0n, divisor]);
    expect((sample.u ** 2n - productOf(sample.factors)) % n).toBe(0n);
  });
});

describe("the factor base", () => {
  it.each(range(0, 11))("has just the primes modulo which D is a square, with their roots: number %i", (seed) => {
    const n = semiprime(30, seed);
    const { multiplier, discriminant, primes, roots } = factorBase(n, 200);
    expect([1n, 4n]).toContain(discriminant / (BigInt(multiplier) * n));
    expect(discriminant % 4n).toBeLessThan(2n);
    const residue = (p) => Number(discriminant % BigInt(p));
    const isPrime = sieve(primes.at(-1));
    const odd = range(3, primes.at(-1)).filter((p) => isPrime[p]);
    expect([...primes]).toEqual(odd.filter((p) => power(residue(p), (p - 1) / 2, p) !== p - 1));
    expect([...roots].map((root, at) => (root * root) % primes[at])).toEqual([...primes].map(residue));
  });
});

describe("the kernel", () => {
  /** Each relation that it writes for one family. */
  function sieved(n, parameters) {
    const base = factorBase(n, parameters.primes);
    const family = new Families(base, parameters.length).at(3);
    const words = prepare({ base, parameters, first: 1 })(2, new Run());
    const relations = [];
    for (let at = 0; at < words.length; at += words[at]) {
      const [, polynomial, x, largePrime, , ...columns] = words.subarray(at, at + words[at]);
      relations.push({ polynomial, x, largePrime, factors: columns.map((c) => [-1, 2][c] ?? base.primes[c - 2]) });
    }
    return { base, family, words, relations };
  }

  it.each([20, 26, 33, 41, 50, 60, 70, 80, 90])(
    "writes only true relations at %i digits",
    { tags: "slow" },
    (digits) => {
      const n = semiprime(digits);
      const { base, family, relations } = sieved(n, parametersFor(n));
      expect(relations.length).toBeGreaterThan(0);
      for (const { polynomial, x, largePrime, factors } of relations) {
        expect(productOf([largePrime, ...factors])).toBe(rootOfValue(family, polynomial, x) ** 2n - base.discriminant);
      }
    },
  );

  it.each([0, 1, 2])("finds nearly every smooth value that division finds, in every polynomial: number %i", (seed) => {
    // Half of these primes are longer than the sieve, and so take the kernel's other path.
    const parameters = { primes: 200, length: 1024, unsieved: 8, unsievedBits: 14, largePrimeFactor: 30 };
    const { base, family, relations } = sieved(semiprime(19, seed), parameters);
    const all = 2n * productOf([...base.primes]);
    const found = new Set(relations.filter(({ largePrime }) => largePrime === 1).map((r) => `${r.polynomial} ${r.x}`));
    for (const polynomial of range(0, 2 ** (family.factors.length - 1) - 1)) {
      const smooth = range(-512, 511).filter((x) => {
        const value = rootOfValue(family, polynomial, x) ** 2n - base.discriminant;
        expect(value % (4n * family.a)).toBe(0n);
        return (all % value) ** 40n % value === 0n;
      });
      expect(smooth.length).toBeGreaterThan(9);
      expect(smooth.filter((x) => found.has(`${polynomial} ${x}`)).length / smooth.length).toBeGreaterThan(0.8);
    }
  });

  it("gives no second row from a family that comes twice", () => {
    const n = semiprime(30);
    const { words } = sieved(n, parametersFor(n));
    const relations = new Relations();
    relations.add(words);
    const count = relations.rows.length;
    relations.add(words);
    expect(count).toBeGreaterThan(0);
    expect(relations.rows).toHaveLength(count);
  });
});

describe("sieveFactor", () => {
  it("gives up on a prime", () => {
    expect(sieveFactor(2n ** 89n - 1n, new Run())).toBeUndefined();
  });

  it("splits 60 digits in the same way on one thread and on two", { tags: "slow" }, () => {
    const n = semiprime(60);
    const [one, two] = [sieveFactor(n, new Run()), withHelpers(() => sieveFactor(n, new Run({ threads: 2 })))];
    expect(checkPrimeSync(one.divisor) && isSplit(n, one.divisor)).toBe(true);
    expect(two).toEqual(one);
  });

  it("counts its relations, and from a tenth of the way estimates the whole within a third", () => {
    const reports = [];
    const run = new Run({ now: tickingClock(10), watch: (progress) => reports.push(progress) });
    const { relations } = sieveFactor(semiprime(54), run).working;
    const sieving = reports.filter(({ count }) => count.done !== count.total);
    const whole = sieving.at(-1).elapsedSeconds;
    expect(sieving.length).toBeGreaterThan(20);
    for (const { count, elapsedSeconds, log10EstimateSeconds } of sieving) {
      expect(count.unit).toBe("relations");
      expect(Number(count.total)).toBeLessThanOrEqual(relations);
      if (elapsedSeconds > whole / 10) expect(Math.abs(10 ** log10EstimateSeconds / whole - 1)).toBeLessThan(1 / 3);
    }
  });

  it("ends with whatever its watcher throws, which is how Cancel works", () => {
    const watch = () => {
      throw new Error("cancelled");
    };
    expect(() => sieveFactor(semiprime(85), new Run({ now: tickingClock(10), watch }))).toThrow("cancelled");
  });

  it("runs to the limit if it may finish, and stops early if it cannot", () => {
    const n = semiprime(54);
    const free = new Run({ now: tickingClock(100) });
    sieveFactor(n, free);
    const stopWithin = (share) =>
      caught(() => sieveFactor(n, new Run({ now: tickingClock(100), limitSeconds: share * free.elapsedSeconds })));
    expect(stopWithin(0.6)).toBeInstanceOf(OutOfTime);
    expect(stopWithin(0.6)).toMatchObject({ isEarly: false, progress: { count: { unit: "relations" } } });
    expect(stopWithin(0.25)).toMatchObject({ isEarly: true, progress: { count: { unit: "relations" } } });
  });
});

describe("the textbook's sieve", () => {
  const isPower = (n) => range(2, 12).some((k) => Math.round(n ** (1 / k)) ** k === n);
  const small = range(15, 3001, 2).filter((n) => factorsOf(n).length > 1 && !isPower(n));

  it("splits every odd composite that is no power, with a working that holds line by line", () => {
    for (const n of [...small.map(BigInt), ...range(6, 19).map((digits) => semiprime(digits, digits))]) {
      const { base, relations, chosen, rootFactors, x, y, divisor } = textbookSieve(n, new Run());
      const holds = (row) => row.x ** 2n - n === productOf(row.factors) && row.factors.every((p) => base.includes(p));
      expect(relations.every(holds)).toBe(true);
      expect(productOf(chosen.map((row) => row.x ** 2n - n))).toBe(productOf(rootFactors) ** 2n);
      expect([x, y]).toEqual([productOf(chosen.map((row) => row.x)) % n, productOf(rootFactors) % n]);
      expect([isSplit(n, divisor), euclid(x - y, n)]).toEqual([true, divisor]);
    }
  });
});
