import { describe, expect, it } from "vitest";
import { Random } from "../../../src/engine/random.js";
import { testPrimality } from "../../../src/index.js";
import { ask, jsonOf } from "../../features/answers.js";
import { gp, seededPrime, skipPari } from "../proofs/peers.js";

const numbersFrom = (script) => gp(script).match(/\d+/g).map(BigInt);
const stepOf = (n, method, kind) => testPrimality(n, { method }).steps.find((step) => step.kind === kind);
const powerOf = (n, r, a, e = n) =>
  numbersFrom(`print(Vecrev(liftall(Mod(Mod(1,${n})*(x+${a}), x^${r}-1)^${e}), ${r}))`);

/** The coefficients of each `(x + a)ᵉ ≡ …` in a whole working, the constant first. */
function polynomialsIn(text, r) {
  const lines = text.replaceAll("\n+ ", " + ").matchAll(/^\(x \+ \d+\)(\S+) ≡ ([^a\n]+)$/gm);
  return [...lines].map(([, exponent, sum]) => {
    const coefficients = Array(r).fill(0n);
    for (const term of sum.split(" + ")) {
      const [coefficient, degree] = term.split("x");
      coefficients[degree === undefined ? 0 : Number(degree.normalize("NFKC") || 1)] = BigInt(coefficient || 1);
    }
    return { exponent: exponent.normalize("NFKC"), coefficients };
  });
}

describe.skipIf(skipPari)("against PARI/GP", () => {
  const products = [10, 11, 12, 14, 17, 20].map((bits) => seededPrime(bits, "p") * seededPrime(bits + 1, "q"));

  it.each([
    ...[74513n, ...products].map((n) => [n, "aks"]),
    // A Carmichael number with large factors gets past the Fermat step.
    [3825123056546413051n, "aks-fast"],
  ])("%s by %s writes the whole polynomial, and gives its first mismatch", async (n, method) => {
    const { r, mismatch } = (await jsonOf(`isprime ${n} ${method}`)).aks;
    const left = powerOf(n, r, mismatch.a);
    const right = numbersFrom(`print(Vecrev(lift(Mod(x, x^${r}-1)^${n}) + ${mismatch.a}, ${r}))`);
    const degree = left.findIndex((coefficient, at) => coefficient !== right[at]);
    expect(mismatch).toMatchObject({ degree, left: String(left[degree]), right: String(right[degree]) });
    const { files } = await ask(`isprime ${n} ${method}`, "en", "steps");
    expect(polynomialsIn(files[0].content, r).map(({ coefficients }) => coefficients)).toEqual([left]);
  });

  it.each([31n, 47n, 97n])("each power of x + 1 on the way to the %s-th", async (n) => {
    const { r } = (await jsonOf(`isprime ${n} aks`)).aks;
    const powers = polynomialsIn((await ask(`isprime ${n} aks`, "en", "steps")).files[0].content, r);
    expect(powers).toHaveLength(n.toString(2).length - 1);
    for (const { exponent, coefficients } of powers) expect(coefficients).toEqual(powerOf(n, r, 1, exponent));
  });

  it("the orders that AKS tries", () => {
    const random = new Random("orders");
    for (let run = 0; run < 10; run++) {
      const n = 3n * (random.between(10n ** 3n, 10n ** 12n) | 1n);
      const { rejected, r, order, orderBound } = stepOf(n, "aks", "aks-order");
      expect([...rejected.map((row) => row.order ?? 0n), order]).toEqual(
        numbersFrom(`for(r=${orderBound + 2n}, ${r}, print(if(gcd(${n},r)>1, 0, znorder(Mod(${n},r)))))`),
      );
    }
  });

  it("both ends of Wilson's running product, in doubles and beyond", () => {
    const primes = [10, 11, 17, 19].map((bits) => seededPrime(bits));
    // The last two lie just under and over 2³⁴, where doubles give way.
    const composites = [products[3], seededPrime(19) * 32003n, 65521n * 262147n, 65537n * 262147n];
    for (const n of [1039n, 1049n, ...primes, ...composites]) {
      const { head, omitted, tail } = stepOf(n, "wilson", "wilson").products;
      const isKept = `k <= ${head.length} || k > ${head.length + omitted}`;
      expect([...head, ...tail], String(n)).toEqual(
        numbersFrom(`f = 1; for(k=1, ${n}-1, f = f*k % ${n}; if(${isKept}, print(f)); if(!f, break))`),
      );
    }
  });
});
