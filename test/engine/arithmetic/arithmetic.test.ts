import { checkPrimeSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { symbolWorking } from "../../../src/algorithms/jacobi/jacobi.js";
import { powerPath, powmod } from "../../../src/algorithms/powmod/powmod.js";
import { modularPower } from "../../../src/algorithms/powmod/work.js";
import { bitLength, floorLog2Squared, splitPowerOfTwo } from "../../../src/engine/arithmetic/bits.js";
import { gcd, jacobi, modInverse, modPow, powerCost, remainderWithin } from "../../../src/engine/arithmetic/modular.js";
import { exactSquareRoot, integerRoot, perfectPower } from "../../../src/engine/arithmetic/roots.js";
import { primesBetween } from "../../../src/engine/arithmetic/sieve.js";
import { Run } from "../../../src/engine/run.js";
import { wordsFor } from "../../../src/reply/words.js";
import { record, Sheet } from "../../../src/teaching/sheet.js";
import { euclid, factorsOf, jacobiByFactors, power, range, sieve } from "../oracles.js";

const holds = (property) => fc.assert(property, { seed: 561, numRuns: 200 });
const upTo = (bits, min = 0n) => fc.bigInt({ min, max: 1n << BigInt(bits) });

function rightToLeftPower(base, exponent, modulus) {
  let result = 1n % modulus;
  for (let square = base, rest = exponent; rest > 0n; rest >>= 1n, square = (square * square) % modulus) {
    if (rest & 1n) result = (result * square) % modulus;
  }
  return result;
}

describe("bits", () => {
  it("counts and splits as the binary digits say", () => {
    holds(
      fc.property(upTo(200, 1n), fc.nat(300), (value, shift) => {
        const n = value << BigInt(shift);
        const digits = n.toString(2);
        const odd = digits.replace(/0+$/, "");
        expect(bitLength(n)).toBe(digits.length);
        expect(splitPowerOfTwo(n)).toEqual({ s: digits.length - odd.length, d: BigInt(`0b${odd}`) });
      }),
    );
  });
});

describe("modular power", () => {
  it("agrees with the definition on small numbers of either sign", () => {
    for (const n of range(1, 24)) {
      for (const a of range(-5, 25)) {
        const expected = range(0, 20).map((e) => BigInt(power(a, e, n)));
        expect(range(0, 20).map((e) => modPow(BigInt(a), BigInt(e), BigInt(n)))).toEqual(expected);
        expect(
          range(0, 20).map((e) => modularPower.work({ a: BigInt(a), e: BigInt(e), n: BigInt(n) }, new Sheet())),
        ).toEqual(expected);
      }
    }
  });

  it.each([20, 70, 300, 700])("agrees with the right-to-left method at %i bits", (bits) => {
    holds(
      fc.property(upTo(bits), upTo(bits), upTo(bits, 1n), (a, e, n) => modPow(a, e, n) === rightToLeftPower(a, e, n)),
    );
  });

  it("does not overflow where 64-bit integers and doubles do", () => {
    for (const p of [94_906_297n, 3_037_000_507n, 2n ** 61n - 1n]) {
      expect([modPow(p - 2n, p - 1n, p), modPow(2n, p - 1n, p)]).toEqual([1n, 1n]);
    }
  });

  it("shows each bit's square and product, and counts them", () => {
    const { head } = record(modularPower.work, { a: 3n, e: 13n, n: 23n }).rows("bit");
    const rows = head.map(({ exponent, square, product }) => [exponent, square, product ?? square].join());
    expect(rows).toEqual(["1,1,3", "3,9,4", "6,16,16", "13,3,9"]);
    expect(powerCost(13n)).toEqual({ squarings: 3, multiplications: 2 });
  });

  it("keeps only the first rows of a very large power, and still gets its value", () => {
    const [e, n] = [3n ** 1000n, 7n ** 600n];
    expect(powerPath({ a: 5n, e, n }).length).toBeLessThan(20);
    expect(powmod.solve({ a: 5n, e, n }, new Run(), wordsFor("en")).json().value).toBe(
      String(rightToLeftPower(5n, e, n)),
    );
  });

  it("refuses a negative exponent and a modulus below 1", () => {
    expect(() => modPow(2n, -1n, 7n)).toThrow(RangeError);
    expect(() => modPow(2n, 3n, 0n)).toThrow(RangeError);
  });
});

it("tells every square from its neighbours", () => {
  const roots = range(0, 50_000).map(BigInt);
  expect(roots.filter((x) => exactSquareRoot(x * x) !== x)).toEqual([]);
  expect(roots.filter((x) => exactSquareRoot(x * x + 2n) !== undefined)).toEqual([]);
});

describe("gcd and inverse", () => {
  it("agrees with Euclid on every small pair", () => {
    const pairs = range(-30, 40).flatMap((a) => range(-30, 40).map((b) => [a, b]));
    expect(pairs.map(([a, b]) => gcd(BigInt(a), BigInt(b)))).toEqual(pairs.map(([a, b]) => BigInt(euclid(a, b))));
  });

  it("agrees with Euclid on large numbers with a common factor", () => {
    holds(fc.property(upTo(400), upTo(400), upTo(200), (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c)));
  });

  it("stops at the first remainder within a limit", () => {
    holds(
      fc.property(upTo(500), upTo(500), fc.nat(500), (excess, second, limitBits) => {
        const limit = 1n << BigInt(limitBits);
        let [a, b] = [second + excess, second];
        while (b > limit) [a, b] = [b, a % b];
        return remainderWithin(second + excess, second, limit) === b;
      }),
    );
  });

  it("inverts exactly the coprime numbers", () => {
    holds(
      fc.property(upTo(200, -(1n << 200n)), upTo(150, 1n), (a, n) => {
        const inverse = modInverse(a, n);
        if (euclid(a, n) !== 1n) return inverse === undefined;
        return inverse >= 0n && inverse < n && (a * inverse - 1n) % n === 0n;
      }),
    );
  });
});

describe("Jacobi symbol", () => {
  it("is the product of Legendre symbols, for negative a, shared factors and n = 1 too", () => {
    for (const n of range(1, 201, 2)) {
      const tops = range(-n - 2, 2 * n);
      expect(tops.map((a) => jacobi(BigInt(a), BigInt(n)))).toEqual(tops.map((a) => jacobiByFactors(a, n)));
    }
  });

  it("keeps its value at every step of its working", () => {
    for (const n of range(1, 99, 2)) {
      for (const a of range(-3, n + 3)) {
        const working = symbolWorking({ a: BigInt(a), n: BigInt(n) });
        const value = Number(working.result);
        const values = working
          .rows("step")
          .head.map(({ sign, top, bottom }) => Number(sign) * jacobiByFactors(Number(top), Number(bottom)) + 0);
        expect(new Set([value, ...values])).toEqual(new Set([jacobiByFactors(a, n)]));
      }
    }
  });

  it("meets Euler's criterion modulo a large prime", () => {
    const p = 2n ** 255n - 19n;
    holds(fc.property(upTo(300), (a) => (BigInt(jacobi(a, p)) + p) % p === rightToLeftPower(a, (p - 1n) / 2n, p)));
  });

  it("refuses an even or negative modulus", () => {
    for (const n of [8n, 0n, -3n]) expect(() => jacobi(3n, n)).toThrow(RangeError);
  });
});

describe("roots", () => {
  it("brackets n between two powers, also right at a power", () => {
    holds(
      fc.property(
        upTo(120, 1n),
        fc.integer({ min: 1, max: 70 }),
        fc.constantFrom(-1n, 0n, 1n, 12345n),
        (x, k, offset) => {
          const n = x ** BigInt(k) + offset;
          const root = integerRoot(n, k);
          return root ** BigInt(k) <= n && n < (root + 1n) ** BigInt(k);
        },
      ),
    );
  });

  it("finds exactly the perfect powers, with the greatest exponent", () => {
    for (const n of range(2, 5000)) {
      const factors = factorsOf(n);
      const exponent = factors.map((p) => factors.filter((q) => q === p).length).reduce(euclid);
      const root = BigInt(Math.round(n ** (1 / exponent)));
      expect(perfectPower(BigInt(n))).toEqual(exponent > 1 ? { root, exponent } : undefined);
    }
  });

  it("finds large powers with large exponents", () => {
    expect(perfectPower(3n ** 10_007n)).toEqual({ root: 3n, exponent: 10_007 });
    expect(perfectPower((2n ** 127n - 1n) ** 30n)).toEqual({ root: 2n ** 127n - 1n, exponent: 30 });
    expect(perfectPower(3n ** 10_007n + 2n)).toBeUndefined();
  });
});

describe("the floor of log₂² n", () => {
  it("agrees with doubles where they are precise enough", () => {
    const numbers = range(1, 3000);
    expect(numbers.map((n) => floorLog2Squared(BigInt(n)))).toEqual(
      numbers.map((n) => BigInt(Math.floor(Math.log2(n) ** 2))),
    );
  });

  it.each([61n, 127n, 2203n, 65_535n])("tells 2^%i − 1 from the power of two above it", (k) => {
    expect([-1n, 0n, 1n].map((offset) => floorLog2Squared(2n ** k + offset))).toEqual([k * k - 1n, k * k, k * k]);
  });
});

describe("the segmented sieve", () => {
  it("lists the primes across its segments", () => {
    const isPrime = sieve(600_000);
    expect([...primesBetween(0, 600_000)].join()).toBe(
      range(0, 600_000)
        .filter((n) => isPrime[n])
        .join(),
    );
  });

  it("starts far from zero", () => {
    const [low, high] = [10 ** 12, 10 ** 12 + 1500];
    expect([...primesBetween(low, high)]).toEqual(range(low, high).filter((n) => checkPrimeSync(BigInt(n))));
  });
});
