import { expect, it } from "vitest";
import { sieveByFirstFactor } from "../../../src/engine/arithmetic/eratosthenes.js";
import { Random } from "../../../src/engine/random.js";
import { gp, skipPari } from "../../engine/proofs/peers.js";
import { jsonOf } from "../answers.js";

const random = new Random("sieve");
const seededEnd = (digits) => Number(random.between(10n ** BigInt(digits - 1), 10n ** BigInt(digits)));

it.skipIf(skipPari)("/sieve has the primes that PARI/GP has", async () => {
  for (const n of [...[2, 3, 4, 5, 6].map(seededEnd), 997 ** 2, 10 ** 7])
    expect(
      `[${(await jsonOf(`sieve ${n}`)).numbers.join(", ")}]` === gp(`print(primes([2, ${n}]))`).trim(),
      `${n}`,
    ).toBe(true);
});

it.skipIf(skipPari)("each pass strikes out the composites whose least factor PARI/GP finds it to be", () => {
  const n = seededEnd(5);
  const script = `v = vector(sqrtint(${n})); forcomposite(k = 4, ${n}, v[factor(k)[1, 1]]++); print([[p, v[p]] | p <- [1..#v], v[p]])`;
  expect(sieveByFirstFactor(n).passes.map(({ prime, count }) => [prime, count])).toEqual(JSON.parse(gp(script)));
});
