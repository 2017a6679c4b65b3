import { describe, expect, it } from "vitest";
import { MAX_SMALL_PRIME, roughParts, roughPartsByTree } from "../../../src/engine/proofs/prover/rough-parts.js";
import { Run } from "../../../src/engine/run.js";
import { range, sieve } from "../oracles.js";

const run = new Run({ seed: 1 });
const isPrime = sieve(MAX_SMALL_PRIME);

function byTrial(number, bound) {
  let rest = number;
  for (let p = 2; p <= bound; p++) while (isPrime[p] && rest % BigInt(p) === 0n) rest /= BigInt(p);
  return rest;
}

describe("rough parts", () => {
  it.each([
    [65, 1 << 16],
    [1024, MAX_SMALL_PRIME],
    [300, 1_000],
    [5000, 1 << 14],
  ])("of %i bits are what trial division to %i leaves", (bits, bound) => {
    const half = 1n << BigInt(bits >> 1);
    // Its limbs are all ones, which makes the kernel's sums their largest.
    const centre = (1n << BigInt(bits)) - 1n;
    const [last, next] = [isPrime.lastIndexOf(true, bound), isPrime.indexOf(true, bound + 1)];
    const planted = [last, Math.max(next, 2), 3 ** 12, 2 ** 20].map((factor) => centre % BigInt(factor));
    const offsets = [...planted, 2n * half - 1n, ...range(1, 4).map(() => run.random.between(-half, half))];
    const numbers = offsets.flatMap((t) => [centre - t, centre + t]);
    const expected = numbers.map((number) => byTrial(number, bound));
    expect(roughParts(centre, offsets, bound, run)).toEqual(expected);
    expect(roughPartsByTree(numbers, bound, run)).toEqual(expected);
  });

  it("are the same for more numbers than the kernel holds", () => {
    const centre = 3n ** 2000n;
    const offsets = range(1, 2_500).map((t) => BigInt(t));
    const expected = offsets.flatMap((t) => [byTrial(centre - t, 10), byTrial(centre + t, 10)]);
    expect(roughParts(centre, offsets, 10, run)).toEqual(expected);
  });
});
