import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { binomialMismatch, createBigintRing } from "../../../src/engine/polynomial/ring.js";
import { planTransform } from "../../../src/engine/polynomial/transform-plan.js";
import { createRing, createTransformRing } from "../../../src/engine/polynomial/transform-ring.js";
import { Random } from "../../../src/engine/random.js";
import { OutOfTime, Run } from "../../../src/engine/run.js";
import { range } from "../oracles.js";
import { powerOfBinomial } from "./schoolbook.js";

const transformRing = (shape) => createTransformRing(shape, planTransform(shape));
const oddOf = (random, bits) => random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n) | 1n;
const power = (ring, a, exponent) => ring.powersOfBinomials([a], exponent)[0];

describe.each([
  ["BigInt", createBigintRing],
  ["transform", transformRing],
])("the %s ring", (_, create) => {
  it("agrees with the schoolbook at every size of n up to 160 bits", () => {
    const random = new Random("sizes");
    for (const bits of range(2, 160)) {
      for (const n of [oddOf(random, bits), 2n ** BigInt(bits) - 1n, 2n ** BigInt(bits - 1) + 1n]) {
        const shape = { n, r: Number(random.between(2n, 18n)), maxConstant: 70_000n };
        const [a, exponent] = [random.between(0n, shape.maxConstant), random.between(0n, 2n ** 20n)];
        expect(power(create(shape), a, exponent), `${n} ${shape.r}`).toEqual(powerOfBinomial(a, exponent, shape));
      }
    }
  });

  it.each([2, 3, 4, 5, 8, 9, 16, 17, 28, 29, 31, 32, 33])(
    "gives every small power for r = %i, one after another",
    (r) => {
      const shape = { n: 2n ** 61n - 1n, r, maxConstant: 9n };
      const ring = create(shape);
      for (const exponent of range(0, 70).reverse().map(BigInt)) {
        expect(power(ring, 9n, exponent)).toEqual(powerOfBinomial(9n, exponent, shape));
      }
    },
  );

  it("takes a = n − 1, and an a above n", () => {
    const shape = { n: 2n ** 24n - 1n, r: 13, maxConstant: 2n ** 25n };
    for (const a of [shape.n - 1n, shape.n, shape.maxConstant]) {
      expect(power(create(shape), a, shape.n)).toEqual(powerOfBinomial(a, shape.n, shape));
    }
  });

  it("refuses a constant that its bounds do not cover", () => {
    const ring = create({ n: 101n, r: 5, maxConstant: 7n });
    for (const constants of [[8n], [-1n], [1n, 2n, 3n]]) {
      expect(() => ring.powersOfBinomials(constants, 3n)).toThrow(RangeError);
    }
  });
});

describe("the transform ring", () => {
  it.each([
    ...[64, 65, 112, 113, 128, 129, 256, 257, 448, 512, 513].map((r) => [r, 127]),
    [107, 89],
    [1024, 30],
    [1025, 64],
    [4099, 20],
    [61, 1100],
  ])("agrees with the BigInt ring in both lanes for r = %i and %i bits", (r, bits) => {
    const random = new Random(`${r} ${bits}`);
    const shape = { n: oddOf(random, bits), r, maxConstant: 5000n };
    const [constants, exponent] = [[random.between(1n, 5000n), 5000n], oddOf(random, 19)];
    const reference = createBigintRing(shape);
    expect(transformRing(shape).powersOfBinomials(constants, exponent)).toEqual(
      constants.map((a) => power(reference, a, exponent)),
    );
  });

  it("looks at the clock many times within one long squaring, and is sound after being stopped", () => {
    const shape = { n: 2n ** 31n - 1n, r: 16_381, maxConstant: 2n };
    const ring = transformRing(shape);
    const readings = (exponent) => {
      let count = 0;
      ring.powersOfBinomials([2n], exponent, new Run({ now: () => count++ }));
      return count;
    };
    const whole = readings(2n ** 16n);
    expect(readings(2n ** 17n) - whole).toBeGreaterThan(20);

    let nowMs = 0;
    const run = new Run({ limitSeconds: (whole + 5) / 1000, now: () => nowMs++ });
    expect(() => ring.powersOfBinomials([2n], shape.n, run)).toThrow(OutOfTime);
    expect(binomialMismatch(shape, 2n, power(ring, 2n, shape.n))).toBeUndefined();
  });
});

describe("the choice of ring", () => {
  it("turns to BigInt for a constant too large for doubles", () => {
    const shapes = [2n ** 20n, 2n ** 60n].map((maxConstant) => ({ n: 2n ** 89n - 1n, r: 7, maxConstant }));
    expect(shapes.map((shape) => createRing(shape).batch)).toEqual([2, 1]);
    for (const shape of shapes) {
      expect(power(createRing(shape), shape.maxConstant, 999n)).toEqual(
        powerOfBinomial(shape.maxConstant, 999n, shape),
      );
    }
  });

  it("has no plan for a transform above 128 MiB", () => {
    expect(planTransform({ n: 2n ** 200n - 1n, r: 65_536, maxConstant: 9n })).toBeDefined();
    expect(planTransform({ n: 2n ** 200n - 1n, r: 65_537, maxConstant: 9n })).toBeUndefined();
  });

  it("gives the same results where there is no WebAssembly", () => {
    const script = `
      import { testPrimality } from ${JSON.stringify(new URL("../../../dist/index.js", import.meta.url))};
      const results = [2n ** 31n - 1n, 3825123056546413051n].map((n) => testPrimality(n, { method: "aks-fast" }));
      console.log(JSON.stringify([typeof WebAssembly, results], (_, v) => (typeof v === "bigint" ? String(v) : v)));`;
    const [plain, jitless] = [[], ["--jitless"]].map((flags) =>
      JSON.parse(execFileSync(process.execPath, [...flags, "--input-type=module", "-e", script], { stdio: "pipe" })),
    );
    expect(jitless).toEqual(["undefined", plain[1]]);
    expect(plain).toMatchObject(["object", [{ verdict: "prime" }, { verdict: "composite" }]]);
  });
});

describe("the comparison with x^n + a", () => {
  it("notices a change in any one coefficient", () => {
    const shape = { n: 31n, r: 7, maxConstant: 5n };
    const right = [5n, 0n, 0n, 1n, 0n, 0n, 0n];
    expect(binomialMismatch(shape, 5n, right)).toBeUndefined();
    for (const [degree, expected] of right.entries()) {
      expect(binomialMismatch(shape, 5n, right.with(degree, 30n))).toEqual({ degree, found: 30n, expected });
    }
  });
});
