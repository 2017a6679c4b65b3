import { describe, expect, it } from "vitest";
import { planTransform, transformError, twiddles } from "../../../src/engine/polynomial/transform-plan.js";
import { createWorkspace } from "../../../src/engine/polynomial/transform-ring.js";
import { Random } from "../../../src/engine/random.js";
import { range } from "../oracles.js";
import { binomial, multiply } from "./schoolbook.js";

const maxConstant = 2n ** 20n;
const planOf = (bits, r) => planTransform({ n: 2n ** BigInt(bits) - 1n, r, maxConstant });

/** For each count of limbs, the last size of n that it serves and the first that it does not. */
const switches = (r, maxBits) =>
  range(2, maxBits)
    .filter((bits) => planOf(bits, r).limbs !== planOf(bits + 1, r).limbs)
    .flatMap((bits) => [bits, bits + 1]);

/** The coefficient below n/2 whose every limb is as large as a limb can be. */
function heaviest(n, { limbs, limbBits }) {
  const radix = 2n ** BigInt(limbBits);
  const unit = radix ** BigInt(limbs - 1);
  return (n / 2n / unit - 1n) * unit + ((unit - 1n) / (radix - 1n)) * (radix / 2n - 1n);
}

function squareThenMultiply(shape, plan, polynomials) {
  const workspace = createWorkspace(shape, plan, () => {});
  const read = () => polynomials.map((_, lane) => workspace.read(lane, shape.r));
  for (const [lane, polynomial] of polynomials.entries()) workspace.write(lane, polynomial);
  workspace.kernel.square(shape.r);
  const squares = read();
  workspace.kernel.multiplyByBinomial(shape.r, Number(maxConstant), Number(maxConstant));
  return { squares, multiples: read() };
}

describe("the kernel, on both sides of each change in the count of limbs", () => {
  it.each([2, 7, 17, 28, 32, 33, 56, 64])("is exact on the worst coefficients for r = %i", (r) => {
    const random = new Random(String(r));
    for (const bits of switches(r, 200)) {
      for (const n of [2n ** BigInt(bits) - 1n, 2n ** BigInt(bits - 1) + 1n]) {
        const shape = { n, r, maxConstant };
        const plan = planTransform(shape);
        const heavy = heaviest(n, plan);
        const filled = (coefficient) => Array.from({ length: r }, (_, degree) => coefficient(degree));
        for (const pair of [
          [filled(() => n - 1n), filled(() => heavy)],
          [filled(() => n / 2n), filled((degree) => (degree % 2 ? heavy : -heavy))],
          [filled(() => random.between(0n, n - 1n)), filled(() => (random.between(0n, 1n) ? heavy : -heavy))],
        ]) {
          const squares = pair.map((polynomial) => multiply(polynomial, polynomial, n));
          const multiples = squares.map((square) => multiply(binomial(maxConstant, r), square, n));
          expect(squareThenMultiply(shape, plan, pair), `n = ${n}`).toEqual({ squares, multiples });
        }
      }
    }
  });

  // When every coefficient is c, every coefficient of the square is r · c².
  const constantSquare = (shape, plan) => {
    const { n, r } = shape;
    const values = [n - 1n, heaviest(n, plan)];
    const polynomials = values.map((c) => new Array(r).fill(c));
    const found = squareThenMultiply(shape, plan, polynomials).squares.map((square) => [...new Set(square)]);
    return { found, expected: values.map((c) => [(BigInt(r) * c * c) % n]) };
  };

  it.each([
    [224, 300],
    [256, 300],
    [1021, 130],
    [8191, 50],
  ])("is exact when all %i coefficients are the worst", (r, maxBits) => {
    for (const bits of switches(r, maxBits)) {
      const shape = { n: 2n ** BigInt(bits) - 1n, r, maxConstant };
      const { found, expected } = constantSquare(shape, planTransform(shape));
      expect(found, `${bits} bits`).toEqual(expected);
    }
  });

  // Modulo x^N + 1, signs that change every N terms pile up. With s(k) for those signs, the square is c² times s².
  it.each([56, 109, 112, 433])("is exact on the worst input of each part of a transform in three, for r = %i", (r) => {
    const seventh = 2 ** Math.ceil(Math.log2(r)) / 8;
    const signs = [2, 4].map((share) => range(0, r - 1).map((k) => (Math.floor(k / (share * seventh)) % 2 ? -1 : 1)));
    const squaredSigns = signs.map((s) =>
      s.map((_, k) => s.reduce((sum, sign, i) => sum + sign * s[(k - i + r) % r], 0)),
    );
    const shapes = range(2, 260)
      .map((bits) => ({ n: 2n ** BigInt(bits) - 1n, r, maxConstant }))
      .filter((shape) => planTransform(shape).length === 7 * seventh)
      .filter((shape) => transformError(shape, planTransform(shape)) > 0.1);
    expect(shapes.length).toBeGreaterThan(10);
    for (const shape of shapes) {
      const [{ n }, plan] = [shape, planTransform(shape)];
      const c = heaviest(n, plan);
      const times = (factor) => (values) => values.map((value) => (((BigInt(value) * factor) % n) + n) % n);
      const { squares } = squareThenMultiply(shape, plan, signs.map(times(c)));
      expect(squares, `n = ${n}`).toEqual(squaredSigns.map(times(c * c)));
    }
  });

  it("does go wrong with limbs that the bound forbids", () => {
    const shape = { n: 2n ** 92n - 1n, r: 251, maxConstant };
    const plan = { length: 256, limbs: 4, limbBits: 23 };
    const { found, expected } = constantSquare(shape, plan);
    expect(found).not.toEqual(expected);
    expect(transformError(shape, plan)).toBeGreaterThan(0.5);
    expect(planTransform(shape).limbBits).toBeLessThan(23);
  });
});

describe("the twiddles", () => {
  const ONE = 2n ** 200n;
  const arctanOfInverse = (x) =>
    range(0, 50).reduce((sum, k) => sum + ONE / (BigInt((-1) ** k * (2 * k + 1)) * x ** BigInt(2 * k + 1)), 0n);
  const PI = 16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n);

  /** The cosine of so many 4096ths of a turn, by Taylor's series. */
  function cosine(steps) {
    const angle = (2n * PI * BigInt(steps)) / 4096n;
    let [sum, term] = [0n, ONE];
    for (let k = 1n; term !== 0n; k += 2n)
      [sum, term] = [sum + term, -(term * angle ** 2n) / (ONE ** 2n * k * (k + 1n))];
    return sum;
  }

  it("are within 2⁻⁵⁴ of a root of unity in each part, as the error bound assumes", () => {
    const table = twiddles(1024);
    expect(table).toHaveLength(6 * 511);
    for (const at of range(0, table.length - 1, 2)) {
      const steps = Math.round((Math.atan2(table[at + 1], table[at]) / (2 * Math.PI)) * 4096);
      for (const [part, exact] of [cosine(steps), cosine(steps - 1024)].entries()) {
        const error = BigInt(table[at + part] * 2 ** 200) - exact;
        expect(error < 0n ? -error : error).toBeLessThanOrEqual(ONE >> 54n);
      }
    }
  });
});
