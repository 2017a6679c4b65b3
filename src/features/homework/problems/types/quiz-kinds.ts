// Kinds of quiz question that have a typed answer with many possible values, and are no algorithm's problem.
import { gcd, modInverse } from "../../../../engine/arithmetic/modular.js";
import { isPrime, type Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { divisionsFor, isInBand, smallFactors } from "../effort.js";
import type { Numbers, ProblemType } from "../problem-type.js";
import { ruleExactly } from "../rule-value.js";
import { SPLITTING } from "./factoring.js";

const LIAR_PRIMES: ByLevel<Range> = { 1: [13, 499], 2: [101, 999], 3: [1009, 4999] };

/** n = p · q has gcd(p − 1, q − 1)² Fermat liars. That gcd is each even number from 4 to 26 equally often. */
export const countLiars: ProblemType<"p" | "q"> = {
  name: "count-liars",
  hasNoProcedure: true,
  pools: { 1: 400, 2: 2000, 3: 5000 },
  draw(lots, level) {
    const shared = 2n * lots.between([2, 13]);
    const [low, high] = LIAR_PRIMES[level];
    const prime = (): bigint => {
      const p = shared * lots.between([Math.ceil(low / Number(shared)), Math.floor(high / Number(shared))]) + 1n;
      return isPrime(p) ? p : prime();
    };
    const [p, q] = [prime(), prime()];
    return p < q && gcd(p - 1n, q - 1n) === shared ? { p, q } : undefined;
  },
  line: ({ p, q }) => `liars ${p * q}`,
  facts: ({ p, q }) => ({ n: p * q }),
  answer: liarsOf,
  rule: ({ p, q }, page) => ruleExactly(liarsOf({ p, q }), { letters: { p, q, n: p * q } }, page),
  giveaways: ({ p, q }) => [[p * q], [p, q]].map((numbers) => ({ commands: ["liars"], numbers })),
};

function liarsOf({ p, q }: Numbers<"p" | "q">): bigint {
  return gcd(p - 1n, q - 1n) ** 2n;
}

const ROOTS_OF_ONE: ByLevel<{ p: Range; q: Range; divisions: Range }> = {
  1: { p: [11, 61], q: [67, 499], divisions: [3, 4] },
  2: { p: [29, 199], q: [211, 1999], divisions: [5, 6] },
  3: { p: [211, 999], q: [1009, 4999], divisions: [8, 9] },
};

export const factorFromRoot: ProblemType<"n" | "x"> = {
  ...SPLITTING,
  name: "factor-from-root",
  hasNoProcedure: true,
  pools: { 1: 400, 2: 2000, 3: 4000 },
  draw(lots, level) {
    const sizes = ROOTS_OF_ONE[level];
    const [p, q] = [lots.prime(sizes.p), lots.prime(sizes.q)];
    const n = p * q;
    const root = (2n * q * (modInverse(q, p) as bigint) - 1n) % n;
    const x = 2n * root < n ? root : n - root;
    // Either gcd gives a factor, and the one that gives q is the shorter.
    return isInBand(divisionsFor(n, x % q === 1n ? x - 1n : x + 1n), sizes.divisions) ? { n, x } : undefined;
  },
  line: ({ n, x }) => `gcd ${n} ${x % (smallFactors(n)[0] as bigint) === 1n ? x - 1n : x + 1n}`,
  giveaways: ({ n, x }) => [
    ...SPLITTING.giveaways({ n }),
    ...[x - 1n, x, x + 1n].map((near) => ({ commands: ["gcd", "inverse", "calc"], numbers: [n, near] })),
  ],
};

const MILLER_PRIMES: ByLevel<Range> = { 1: [1009, 9973], 2: [10_007, 99_991], 3: [100_003, 999_983] };

/** A logarithm rounded to three places gives the same bound as the exact one. */
export const millerBound: ProblemType<"n"> = {
  name: "miller-bound",
  hasNoProcedure: true,
  pools: { 1: 600, 2: 5000, 3: 5000 },
  draw(lots, level) {
    // Even in the logarithm, or the largest bounds would be the usual ones.
    const [low, high] = MILLER_PRIMES[level];
    const n = BigInt(Math.round(low * (high / low) ** (Number(lots.between([0, 1e6])) / 1e6)));
    return isInBand((2 * Math.log(Number(n)) ** 2) % 1, [0.05, 0.95]) && isPrime(n) ? { n } : undefined;
  },
  line: ({ n }) => `isprime ${n} miller`,
  facts: ({ n }, words) => ({ ln: Math.log(Number(n)).toFixed(3).replace(".", words.plain("q-decimal-mark")) }),
  answer: bachBound,
  rule: ({ n }, page) => ruleExactly(bachBound({ n }), { letters: { n } }, page),
  giveaways: ({ n }) => [{ commands: ["isprime", "compare"], numbers: [n] }],
};

function bachBound({ n }: Numbers<"n">): bigint {
  return BigInt(Math.floor(2 * Math.log(Number(n)) ** 2));
}
