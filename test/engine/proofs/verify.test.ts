import { describe, expect, it } from "vitest";
import { prove } from "../../../src/engine/proofs/prover/prove.js";
import { exceedsCurveBound, RingCurve } from "../../../src/engine/proofs/verifier/curve-blocks.js";
import { findFlaw, prepare } from "../../../src/engine/proofs/verifier/verify.js";
import { Run } from "../../../src/engine/run.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { wordsFor } from "../../../src/reply/words.js";
import { factorsOf, power, range, sieve } from "../oracles.js";
import { gp, seededPrime, skipPari } from "./peers.js";

const run = new Run({ seed: 1 });
const alone = (block) => findFlaw({ n: block.n, format: block.type === "PARI" ? "pari" : "mpu", blocks: [block] }, run);
const ours = prove(10n ** 50n + 151n, run).certificate;
const own = (type) => ours.blocks.findLast((block) => block.type === type);
const bases = (...pairs) => pairs.map(([q, a]) => ({ q: BigInt(q), a: BigInt(a) }));

const [pocklington, bls15, curve] = ["Pocklington", "BLS15", "ECPP"].map(own);
const [bls5] = prove(10_888_869_450_418_352_160_768_000_001n).certificate.blocks;
const SOUND = {
  Small: { type: "Small", n: 5791n },
  Pocklington: pocklington,
  BLS3: { type: "BLS3", n: 2027n, q: 1013n, a: 2n },
  Lucas: { type: "Lucas", n: 2027n, qs: [2n, 1013n], a: 2n },
  BLS5: bls5,
  BLS15: bls15,
  ECPP: curve,
  PARI: { type: "PARI", n: 10_007n, t: 16n, s: 8n, a: 2n, x: 0n, y: 2n },
};
const timesQ = new RingCurve(curve.a, curve.n, run).multiply(curve.q, curve);

const BREAKS = [
  ["Small", "small-size", { n: 2n ** 64n + 13n }],
  ["Small", "small-prime", { n: 3_825_123_056_546_413_051n }],
  ["Small", "small-prime", { n: -7n }],
  ["Pocklington", "n-odd", { n: 0n }],
  ["Pocklington", "q-divides-n-minus-1", { q: pocklington.q + 2n }],
  ["Pocklington", "q-divides-n-minus-1", { q: 0n }],
  ["Pocklington", "q-divides-n-minus-1", { q: -pocklington.q }],
  ["Pocklington", "pocklington-size", { q: 2n }],
  ["Pocklington", "a-above-one", { a: 1n }],
  ["Pocklington", "fermat", { a: pocklington.n }],
  ["Pocklington", "power-coprime", { a: pocklington.n - 1n }],
  ["BLS3", "n-odd", { n: 4n, q: 3n, a: 3n }],
  ["BLS3", "q-odd", { q: 2026n }],
  ["BLS3", "q-odd", { q: 1n }],
  ["BLS3", "q-divides-n-minus-1", { q: 1019n }],
  ["BLS3", "bls3-size", { n: 49n, q: 3n }],
  ["BLS3", "bls3-half-power", { a: 4n }],
  ["BLS3", "bls3-cofactor-power", { a: 2026n }],
  ["Lucas", "a-range", { a: 1n }],
  ["Lucas", "a-range", { a: 2029n }],
  ["Lucas", "q-range", { qs: [1n, 2n, 1013n] }],
  ["Lucas", "q-range", { qs: [2026n] }],
  ["Lucas", "q-divides-n-minus-1", { qs: [2n, 3n, 1013n] }],
  ["Lucas", "lucas-complete", { qs: [1013n] }],
  ["Lucas", "fermat", { n: 15n, qs: [2n, 7n] }],
  ["Lucas", "lucas-power", { a: 4n }],
  ["BLS5", "n-odd", { n: bls5.n + 1n }],
  ["BLS5", "a-range", { factors: bases([2, 29], [3, 1]) }],
  ["BLS5", "a-range", { factors: bases([2, bls5.n + 29n], [3, 2]) }],
  ["BLS5", "q-range", { factors: bases([2, 29], [3, 2], [1, 2]) }],
  ["BLS5", "q-range", { factors: bases([2, 29], [bls5.n - 1n, 2]) }],
  ["BLS5", "q-divides-n-minus-1", { factors: bases([2, 29], [3, 2], [29, 2]) }],
  ["BLS5", "bls5-coprime", { factors: bases([2, 29], [9, 2]) }],
  ["BLS5", "bls5-size", { factors: bases([2, 29]) }],
  // 17 · 97, in which both primes are 1 modulo F = 16.
  ["BLS5", "bls5-square", { n: 1649n, factors: bases([2, 105]) }],
  ["BLS5", "fermat", { n: 33n, factors: bases([2, 2]) }],
  ["BLS5", "power-coprime", { factors: bases([2, 29], [3, 8]) }],
  ["BLS15", "n-odd", { n: bls15.q - 1n }],
  ["BLS15", "q-odd", { q: 2n * bls15.q }],
  ["BLS15", "q-odd", { q: -bls15.q }],
  ["BLS15", "q-divides-n-plus-1", { q: bls15.q + 2n }],
  ["BLS15", "bls15-size", { n: 29n, q: 3n }],
  ["BLS15", "bls15-symbol", { lp: 2n, lq: 1n }],
  ["BLS15", "bls15-symbol", { lp: 3n, lq: 2n }],
  ["BLS15", "bls15-cofactor-term", { n: 13n, q: 7n, lp: 0n, lq: 2n }],
  ["BLS15", "bls15-half-term", { n: 13n, q: 7n, lp: 3n, lq: 1n }],
  ["ECPP", "n-coprime-to-6", { n: 3n * curve.n }],
  ["ECPP", "n-coprime-to-6", { n: -curve.n }],
  ["ECPP", "curve-smooth", { a: 0n, b: 0n, x: 1n, y: 1n }],
  ["ECPP", "point-on-curve", { y: curve.y + 1n }],
  ["ECPP", "hasse", { m: 2n * curve.m }],
  ["ECPP", "hasse", { m: 0n }],
  ["ECPP", "curve-q-size", { q: curve.m / curve.q }],
  ["ECPP", "curve-q-size", { q: -curve.q }],
  ["ECPP", "curve-q-size", { q: 0n }],
  ["ECPP", "q-below-n", { q: curve.n }],
  ["ECPP", "q-proper", { m: curve.n - 2n, q: curve.n - 2n }],
  ["ECPP", "q-divides-m", { m: curve.m + 1n }],
  ["ECPP", "cofactor-point", timesQ],
  ["ECPP", "order-point", { a: curve.a + 1n, b: curve.b - curve.x }],
  // (0, 5) has order 2 modulo 5, and not modulo 2003.
  ["ECPP", "invertible", { n: 10_015n, a: 1n, b: 25n, x: 0n, y: 5n, m: 10_006n, q: 5003n }],
  ["PARI", "n-coprime-to-6", { n: 10_008n }],
  ["PARI", "s-divides-m", { s: 0n }],
  ["PARI", "s-divides-m", { s: 7n }],
  ["PARI", "hasse", { t: 208n }],
  ["PARI", "curve-q-size", { s: 1249n }],
  ["PARI", "curve-smooth", { a: 0n, y: 0n }],
  ["PARI", "cofactor-point", { y: 0n }],
  ["PARI", "order-point", { a: 3n }],
];

describe("a block", () => {
  it.each(Object.keys(SOUND))("of type %s holds before it is damaged", (type) => {
    expect(alone(SOUND[type])?.kind).not.toBe("broken");
  });

  it.each(BREAKS)("of type %s is caught breaking %s", (type, condition, change) => {
    expect(alone({ ...SOUND[type], ...change })).toMatchObject({ kind: "broken", index: 0, condition });
    for (const language of LANGUAGES) expect(wordsFor(language).has(`condition-${condition}`)).toBe(true);
  });

  it("compares Q with (∜N + 1)² exactly", () => {
    const k = 10n ** 20n;
    expect([0n, 1n].map((extra) => exceedsCurveBound((k + 1n) ** 2n + extra, k ** 4n))).toEqual([false, true]);
    // Rounding the root down first would let this one pass.
    expect(exceedsCurveBound((k + 1n) ** 2n + 1n, (k + 1n) ** 4n - 1n)).toBe(false);
  });
});

describe("a certificate", () => {
  it("may have its blocks in any order, but none missing", () => {
    expect(findFlaw({ ...ours, blocks: ours.blocks.toReversed() })).toBeUndefined();
    for (const [index, block] of ours.blocks.entries()) {
      const flaw = findFlaw({ ...ours, blocks: ours.blocks.toSpliced(index, 1) });
      expect(flaw).toEqual({ kind: "unproven", q: block.n, index: index === 0 ? undefined : index - 1 });
    }
  });

  it("proves nothing of another number, and nothing from a composite Q", () => {
    expect(findFlaw({ ...ours, n: 561n })).toMatchObject({ kind: "not-prime", q: 561n });
    expect(alone({ ...SOUND.Pocklington, n: 31n, q: 15n, a: 3n })).toEqual({ kind: "not-prime", index: 0, q: 15n });
  });

  it("of PARI's must link each step to the one before", () => {
    const flaw = findFlaw({ n: 10_007n, format: "pari", blocks: [SOUND.PARI, SOUND.PARI] });
    expect(flaw).toMatchObject({ index: 1, condition: "chain-link" });
  });

  it("lets a thread check a step before the broken one above it", () => {
    const certificate = { n: 10_007n, format: "pari", blocks: [{ ...SOUND.PARI, s: 0n }, SOUND.PARI] };
    expect(prepare({ certificate, ends: [1, 2] })(1, run)).toMatchObject({ index: 1, condition: "chain-link" });
  });
});

describe("no choice of fields proves a small composite", { tags: "slow" }, () => {
  const isPrime = sieve(400);
  const upTo = (limit) => range(0, limit).map(BigInt);
  const primesOf = (n) => [...new Set(factorsOf(Number(n)))].map(BigInt);
  const proven = (limit, blocksFor) =>
    range(2, limit).filter((n) => blocksFor(BigInt(n)).some((block) => !alone({ ...block, n: BigInt(n) })));
  const expectOnlyPrimes = (numbers) => {
    expect(numbers.length).toBeGreaterThan(3);
    expect(numbers.filter((n) => !isPrime[n])).toEqual([]);
  };
  const withBases = (n, make) => upTo(Number(n)).flatMap((a) => primesOf(n - 1n).map((q) => make(q, a)));

  it.each(["Pocklington", "BLS3"])("by %s", (type) => {
    expectOnlyPrimes(proven(200, (n) => withBases(n, (q, a) => ({ type, q, a }))));
  });

  it("by Lucas or BLS5", () => {
    expectOnlyPrimes(proven(200, (n) => upTo(Number(n)).map((a) => ({ type: "Lucas", qs: primesOf(n - 1n), a }))));
    expectOnlyPrimes(proven(200, (n) => withBases(n, (q, a) => ({ type: "BLS5", factors: bases([2, a], [q, a]) }))));
  });

  it("by BLS15", () => {
    const blocks = (n) =>
      primesOf(n + 1n).flatMap((q) => upTo(12).flatMap((lp) => upTo(12).map((lq) => ({ type: "BLS15", q, lp, lq }))));
    expectOnlyPrimes(proven(150, blocks));
  });

  it("by a curve", () => {
    const steps = () =>
      range(-14, 14).flatMap((t) =>
        [1n, 2n, 3n].flatMap((s) =>
          upTo(15).map((a) => ({ type: "PARI", t: BigInt(t), s, a, x: 1n, y: 1n + (a % 3n) })),
        ),
      );
    expectOnlyPrimes(proven(77, steps));
  });
});

it("gives a multiple modulo 101 · 103 only when it is right modulo both", () => {
  // Longer multipliers are taken in wider windows.
  const long = [200n, 600n].flatMap((bits) => range(1, 10).map(() => run.random.between(1n << bits, 2n << bits)));
  const multiples = (a, p) => {
    const [x0, y0] = [3, 7];
    const list = [undefined, [x0, y0]];
    while (list.length < 400) {
      const [x, y] = list.at(-1) ?? [];
      const [rise, span] = x === x0 ? [3 * x * x + a, y + y0] : [y - y0 + p, x - x0 + p];
      if (x === undefined || span % p === 0) list.push(x === undefined ? [x0, y0] : undefined);
      else {
        const slope = (rise * power(span, p - 2, p)) % p;
        const nextX = (slope * slope + 2 * p - x - x0) % p;
        list.push([nextX, (slope * (x0 - nextX + p) + p - y0) % p]);
      }
    }
    return list;
  };
  const outcomes = { point: 0, refused: 0 };
  for (const a of range(1, 12)) {
    const expected = [101, 103].map((p) => multiples(a, p));
    for (const k of [...range(1, 399).map(BigInt), ...long]) {
      let point: { x: bigint; y: bigint } | undefined;
      try {
        point = new RingCurve(BigInt(a), 10_403n, run).multiply(k, { x: 3n, y: 7n });
      } catch (error) {
        expect(error.condition).toBe("invertible");
        outcomes.refused++;
        continue;
      }
      outcomes.point++;
      const reduced = [101n, 103n].map((p) => point && [Number(point.x % p), Number(point.y % p)]);
      expect(reduced).toEqual(expected.map((list) => list[Number(k % BigInt(list.indexOf(undefined, 1)))]));
    }
  }
  expect(Math.min(outcomes.point, outcomes.refused)).toBeGreaterThan(100);
});

it.skipIf(skipPari)("gives PARI's multiples modulo a product of two large primes, for every width of window", () => {
  const [n, a] = [seededPrime(70) * seededPrime(90), 12_345n];
  const ks = range(1, 60).map((index) => run.random.between(1n, 1n << BigInt(12 * index)));
  const ours = ks.map((k) => new RingCurve(a, n, run).multiply(k, { x: 3n, y: 7n }));
  const curve = `ellinit(Mod([${a}, ${49n - 27n - 3n * a}], ${n}))`;
  const theirs = gp(`E = ${curve}; foreach([${ks}], k, print(lift(ellmul(E, Mod([3, 7], ${n}), k))))`);
  expect(ours.map(({ x, y }) => `[${x}, ${y}]\n`).join("")).toBe(theirs);
});
