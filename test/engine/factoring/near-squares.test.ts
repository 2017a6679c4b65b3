import { checkPrimeSync } from "node:crypto";
import { expect, it } from "vitest";
import { nearSquareFactor, squaresAbove } from "../../../src/engine/factoring/near-squares.js";
import { Run } from "../../../src/engine/run.js";
import { primeOf } from "../../support/sieve-numbers.js";
import { range } from "../oracles.js";

function primeFrom(start) {
  let p = start | 1n;
  while (!checkPrimeSync(p)) p += 2n;
  return p;
}

function expectSplit(p, q) {
  const { divisor, multiplier, a, b } = nearSquareFactor(p * q, 1000, new Run());
  expect([p, q]).toContain(divisor);
  expect(a * a - b * b).toBe(BigInt(multiplier) * p * q);
}

it.each([
  [1n, 1n],
  [2n, 1n],
  [3n, 1n],
  [3n, 2n],
  [7n, 5n],
  [40n, 23n],
  [997n, 1n],
])("splits primes in the ratio %i to %i", (u, v) => {
  const p = primeOf(60, `${u} ${v}`);
  expectSplit(p, primeFrom((p * u) / v + 2n));
});

it("splits primes that differ by 500 times the fourth root of n", () => {
  const p = primeOf(60, "close");
  expectSplit(p, primeFrom(p + 500n * 10n ** 30n));
});

// The method needs no primes, and those of this size would take long to find.
it.each([500n, 4000n, 32_000n])("splits p(2p − 1) and p(p + 2) for a p of %i bits", (bits) => {
  const p = (1n << bits) + 3n ** (bits / 2n);
  expectSplit(p, 2n * p - 1n);
  expectSplit(p, p + 2n);
});

it("finds nothing in a prime, or in a product of no special form", () => {
  expect(nearSquareFactor(primeOf(25, 1), 1000, new Run())).toBeUndefined();
  expect(nearSquareFactor(primeOf(30, 1) * primeOf(30, 2), 1000, new Run())).toBeUndefined();
});

it("lets no square slip through its filters", () => {
  for (const m of [45_045, 1_000_001, 999_999_999]) {
    const first = Math.ceil(Math.sqrt(m));
    const expected = range(first, first + 149_999).filter((a) => Number.isInteger(Math.sqrt(a * a - m)));
    expect([...squaresAbove(BigInt(m), BigInt(first), 150_000, new Run())].map(({ a }) => Number(a))).toEqual(expected);
  }
});
