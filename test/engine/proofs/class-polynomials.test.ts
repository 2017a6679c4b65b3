import { describe, expect, it } from "vitest";
import { classPolynomialRoot } from "../../../src/engine/proofs/ecpp/class-polynomial.js";
import { buildCurve } from "../../../src/engine/proofs/ecpp/curve.js";
import { classNumber, discriminantTier } from "../../../src/engine/proofs/ecpp/discriminants.js";
import { jOfInvariant } from "../../../src/engine/proofs/ecpp/invariant.js";
import { orderBatches } from "../../../src/engine/proofs/ecpp/orders.js";
import { findRoot } from "../../../src/engine/proofs/ecpp/polynomial-root.js";
import { PrimeField } from "../../../src/engine/proofs/ecpp/prime-field.js";
import { Run } from "../../../src/engine/run.js";
import { range, sieve } from "../oracles.js";
import { gp, seededPrime, skipPari } from "./peers.js";

const run = new Run({ seed: 1 });
const tiers = [0, 1, 2].map((tier) => discriminantTier(tier, run));
const fields = range(1, 24).map((seed) => new PrimeField(seededPrime(48, seed), run));
const oddPrimes = range(3, 300).filter((n) => sieve(300)[n]);

const ordersOf = (field, tier) => [...orderBatches(field, tier, 10, run)].flat();
const jOf = (discriminant, field) => jOfInvariant(classPolynomialRoot(discriminant, field, run), discriminant.D, field);
const expectPariAgrees = (claims) =>
  expect(gp(claims.map((claim) => `if(!(${claim}), print("${claim}"))`).join("\n"))).toBe("");

describe("discriminants and their polynomials", () => {
  it("start with Heegner's nine, and never repeat", () => {
    const heegner = tiers[0].filter((discriminant) => classNumber(discriminant) === 1);
    expect(heegner.map(({ D }) => -D).sort((a, b) => a - b)).toEqual([3, 4, 7, 8, 11, 19, 43, 67, 163]);
    expect(new Set(tiers.flat().map(({ D }) => D)).size).toBe(tiers.flat().length);
  });

  it("give j = −640320³ for −163", () => {
    const field = fields.find((each) => each.isSquare(-163));
    const discriminant = tiers[0].find(({ D }) => D === -163);
    expect((jOf(discriminant, field) + 640_320n ** 3n) % field.n).toBe(0n);
  });

  it.skipIf(skipPari)("have PARI's class numbers, and roots of its class polynomials", () => {
    const sizes = tiers.flat().map((discriminant) => `[${discriminant.D},${classNumber(discriminant)}]`);
    expect(gp(`print(#[v | v <- [${sizes}], isfundamental(v[1]) && qfbclassno(v[1]) == v[2]])`).trim()).toBe(
      String(sizes.length),
    );
    const claims = fields.flatMap((field) =>
      ordersOf(field, 0)
        .filter(({ discriminant }, index) => discriminant.D < -4 && index % 32 === 0)
        .map(
          ({ discriminant }) =>
            `subst(polclass(${discriminant.D}), x, Mod(${jOf(discriminant, field)}, ${field.n})) == 0`,
        ),
    );
    expect(claims.length).toBeGreaterThan(50);
    expectPariAgrees(claims);
  });
});

describe.skipIf(skipPari)("curves", () => {
  const counted = (order, field) => {
    const { n, a, b, x, y, m } = buildCurve(order, order.m, field, run);
    return `ellcard(E = ellinit([${a}, ${b}], ${n})) == ${m} && ellisoncurve(E, [${x}, ${y}])`;
  };

  it("are offered for each discriminant that PARI finds a solution for", () => {
    const field = new PrimeField(seededPrime(400), run);
    const offered = new Set(ordersOf(field, 0).map(({ discriminant }) => discriminant.D));
    const solved = `[D | D <- [${tiers[0].map(({ D }) => D)}], #qfbcornacchia(-D, 4 * ${field.n})]`;
    expect([...offered]).toEqual(JSON.parse(gp(`print(${solved})`)));
  });

  it("have as many points as PARI counts, in each case of the rule for twists", () => {
    const cases = new Map();
    for (const field of fields) {
      for (const order of ordersOf(field, 0)) {
        const { D, factors } = order.discriminant;
        const negatives = factors.filter((factor) => factor < 0).length;
        const residues =
          D >= -4 ? [D, order.u] : [D & 15, D % 8 === 0 && D & 31, order.u & 7n, order.v & 3n, negatives];
        cases.set(String(residues), { order, field });
      }
    }
    expect(cases.size).toBeGreaterThan(200);
    expectPariAgrees([...cases.values()].map(({ order, field }) => counted(order, field)));
  });

  it("have as many points as PARI counts, for each degree in three tiers", () => {
    const all = fields.flatMap((field) =>
      [2, 1, 0].flatMap((tier) => ordersOf(field, tier).map((order) => ({ order, field }))),
    );
    const byDegree = new Map(all.map((each) => [each.order.discriminant.degree, each]));
    expect([...byDegree.keys()]).toEqual(expect.arrayContaining([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 18, 24]));
    expectPariAgrees([...byDegree.values()].map(({ order, field }) => counted(order, field)));
  });
});

describe("modulo the odd primes below 300", () => {
  it("every square has its root", () => {
    for (const p of oddPrimes) {
      const field = new PrimeField(BigInt(p), run);
      for (const x of range(0, p >> 1)) expect([x, p - x]).toContain(Number(field.sqrt(BigInt(x * x))));
    }
  });

  it("every cube has its root", () => {
    for (const p of oddPrimes.filter((n) => n % 3 === 1).map(BigInt)) {
      const field = new PrimeField(p, run);
      const cubes = range(1, Number(p) - 1).map((x) => BigInt(x) ** 3n % p);
      expect(cubes.map((cube) => field.cubeRoot(cube) ** 3n % p)).toEqual(cubes);
    }
  });

  it("a product of distinct linear factors gives one of its roots", () => {
    for (const p of oddPrimes.slice(1).map(BigInt)) {
      const field = new PrimeField(p, run);
      for (const count of [1, 2, 3, 3, 3, 3, 3, 3, 5, 7]) {
        const roots = [...new Set(range(1, count).map(() => run.random.between(0n, p - 1n)))];
        let product = [1n];
        for (const root of roots) product = [0n, ...product].map((c, i) => (c + (p - root) * (product[i] ?? 0n)) % p);
        expect(roots).toContain(findRoot(product, field, run));
      }
    }
  });
});
