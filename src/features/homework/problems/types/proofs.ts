// n is prime, and the base proves it. The powers that show this are what is marked.
import { modPow } from "../../../../engine/arithmetic/modular.js";
import { isPrime, type Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { hasNoShortCut, isInBand, productsFor, smallFactors } from "../effort.js";
import { testGiveaways } from "../giveaways.js";
import type { Numbers, ProblemType } from "../problem-type.js";
import { ruleResidues } from "../rule-working.js";

const LUCAS: ByLevel<{ n: Range; primes: number; products: Range }> = {
  1: { n: [37, 199], primes: 2, products: [8, 13] },
  2: { n: [101, 699], primes: 3, products: [19, 25] },
  3: { n: [701, 1999], primes: 3, products: [27, 32] },
};

export const lucas: ProblemType<"a" | "n"> = {
  name: "lucas",
  pools: { 1: 600, 2: 2000, 3: 5000 },
  draw(lots, level) {
    const sizes = LUCAS[level];
    const n = lots.prime(sizes.n);
    const exponents = lucasExponents(n);
    const products = exponents.reduce((sum, e) => sum + productsFor(e), 0);
    if (exponents.length !== sizes.primes || !isInBand(products, sizes.products)) return undefined;
    const a = lots.residue(n);
    return exponents.every((e) => modPow(a, e, n) !== 1n) ? { a, n } : undefined;
  },
  line: ({ a, n }) => `prove ${n} lucas a=${a}`,
  answer: ({ a, n }) => powersText(a, n, lucasExponents(n)),
  rule: ({ a, n }, page) => ruleResidues({ a, n, residues: lucasExponents(n).map((e) => modPow(a, e, n)) }, page),
  giveaways: ({ a, n }) => [
    ...testGiveaways(a, n, lucasExponents(n)),
    { commands: ["order"], numbers: [n], residue: [a, n] },
  ],
};

function lucasExponents(n: bigint): bigint[] {
  return [...new Set(smallFactors(n - 1n))].map((q) => (n - 1n) / q);
}

const POCKLINGTON: ByLevel<{ q: Range; rest: readonly bigint[]; n: Range }> = {
  1: { q: [11, 53], rest: [6n, 8n], n: [61, 349] },
  2: { q: [17, 97], rest: [10n, 12n, 16n], n: [201, 999] },
  3: { q: [41, 199], rest: [22n, 26n, 28n, 34n, 36n], n: [1001, 4999] },
};

/** n − 1 has one prime factor q above √n. The exponents (n − 1)/q of a level take equally many products. */
export const pocklington: ProblemType<"a" | "n" | "q"> = {
  name: "pocklington",
  pools: { 1: 1000, 2: 5000, 3: 5000 },
  draw(lots, level) {
    const sizes = POCKLINGTON[level];
    const [q, rest] = [lots.prime(sizes.q), lots.pick(sizes.rest)];
    const n = q * rest + 1n;
    if (q <= rest || !isInBand(Number(n), sizes.n) || !isPrime(n)) return undefined;
    const a = lots.residue(n);
    return hasNoShortCut(a, rest, n, modPow(a, rest, n)) ? { a, n, q } : undefined;
  },
  line: ({ a, n }) => `prove ${n} pocklington a=${a}`,
  answer: (proof) => powersText(proof.a, proof.n, pocklingtonExponents(proof)),
  rule: ({ a, n, q }, page) => ruleResidues({ a, n, residues: [modPow(a, (n - 1n) / q, n)] }, page),
  giveaways: ({ a, n, q }) => testGiveaways(a, n, [(n - 1n) / q]),
};

function pocklingtonExponents({ n, q }: Numbers<"n" | "q">): bigint[] {
  return [n - 1n, (n - 1n) / q];
}

function powersText(a: bigint, n: bigint, exponents: readonly bigint[]): string {
  return `${exponents.map((e) => `${a}^${e} = ${modPow(a, e, n)}`).join("; ")}; prime`;
}
