import { integerRoot } from "../../../../engine/arithmetic/roots.js";
import { primesUpTo } from "../../../../engine/arithmetic/sieve.js";
import { eulerPhi } from "../../../../engine/factoring/factorize.js";
import { type Expression, isOperation, plainValue } from "../../../../input/notebook/statement.js";
import { isPrime, type Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { isInBand, smallFactors } from "../effort.js";
import { ON_ONE_NUMBER } from "../giveaways.js";
import type { ProblemType } from "../problem-type.js";
import { ruleExactly, ruleValue } from "../rule-value.js";

const TOTIENTS: ByLevel<{ factors: number; primes: readonly bigint[]; n: Range }> = {
  1: { factors: 4, primes: primesTo(47), n: [201, 19_999] },
  2: { factors: 5, primes: primesTo(53), n: [10_001, 299_999] },
  3: { factors: 6, primes: primesTo(67), n: [100_001, 2_999_999] },
};

/** n has a fixed number of prime factors, of which one at least is repeated. */
export const phi: ProblemType<"n"> = {
  name: "phi",
  isLarge: true,
  pools: { 1: 300, 2: 2000, 3: 5000 },
  draw(lots, level) {
    const { factors, primes, n: range } = TOTIENTS[level];
    const drawn = Array.from({ length: factors - 2 }, () => lots.pick(primes));
    const repeated = lots.pick(primes.slice(0, 6));
    const n = drawn.reduce((product, p) => product * p, repeated * repeated);
    return isInBand(Number(n), range) && new Set([...drawn, repeated]).size >= Math.max(3, factors - 2)
      ? { n }
      : undefined;
  },
  line: ({ n }) => `phi ${n}`,
  answer: ({ n }) => eulerPhi(n),
  rule: ({ n }, page) => ruleExactly(eulerPhi(n), { is: quantity("phi", n), names: ["phi"], letters: { n } }, page),
  giveaways: ({ n }) => [{ commands: ["phi", "order", "primroot", "liars"], numbers: [n] }],
};

function primesTo(limit: number): bigint[] {
  return primesUpTo(limit).map(BigInt);
}

/** n is a product of two primes, and either is the answer. */
export const SPLITTING: Pick<ProblemType<"n">, "takesTwo" | "answer" | "rule" | "giveaways"> = {
  takesTwo: true,
  answer: ({ n }) => smallFactors(n)[0] as bigint,
  rule({ n }, page) {
    const inClaim = (terms: readonly Expression[]): bigint[] | undefined => {
      const [dividend, divisor] = isOperation(terms[0], "/") ? terms[0].args.map(plainValue) : [];
      const quotient = plainValue(terms.at(-1));
      if (dividend === n && divisor && quotient && divisor * quotient === n) return [divisor, quotient];
      const product = terms.findLast((term) => isOperation(term, "·"));
      const factors = isOperation(product, "·") ? product.args.flatMap((factor) => plainValue(factor) ?? []) : [];
      const isOfN =
        terms.length === 1 ||
        terms.some((term) => plainValue(term) === n || (term.kind === "label" && term.name === "n"));
      return isOfN && factors.length === 2 ? factors : undefined;
    };
    const accepts = (d: bigint): boolean => d > 1n && d < n && n % d === 0n;
    // These are the letters of the methods' tables, but `x = 83` by itself is an answer.
    const steps = page.statements.length > 1 ? ["x", "y", "a", "b", "c", "i", "j"] : [];
    return ruleValue(
      { names: ["p", "q"], steps, letters: { n }, takesTwo: true, endsInGcd: true, inClaim, accepts },
      page,
    );
  },
  giveaways: ({ n }) => [{ commands: [...ON_ONE_NUMBER, "rsa", "order", "sqrtmod", "primroot"], numbers: [n] }],
};

const DIVISIONS: ByLevel<{ p: Range; q: Range }> = {
  1: { p: [11, 43], q: [47, 499] },
  2: { p: [31, 71], q: [101, 1999] },
  3: { p: [73, 127], q: [1001, 4999] },
};

/** The least prime factor is one of ten neighbouring primes. */
export const trialFactoring: ProblemType<"n"> = {
  ...SPLITTING,
  name: "trial-factoring",
  pools: { 1: 600, 2: 2000, 3: 4000 },
  draw: (lots, level) => ({ n: lots.prime(DIVISIONS[level].p) * lots.prime(DIVISIONS[level].q) }),
  line: ({ n }) => `factor ${n} trial`,
};

const SQUARES: ByLevel<{ p: Range; rows: Range }> = {
  1: { p: [23, 499], rows: [2, 3] },
  2: { p: [101, 1999], rows: [4, 6] },
  3: { p: [1009, 4999], rows: [8, 10] },
};

export const fermatFactoring: ProblemType<"n"> = {
  ...SPLITTING,
  name: "fermat-factoring",
  pools: { 1: 400, 2: 2000, 3: 4000 },
  draw(lots, level) {
    const { p: range, rows } = SQUARES[level];
    const p = lots.prime(range);
    // The method takes r rows where q is about (√p + √(2r))².
    const near = (r: number): number => Math.round((Math.sqrt(Number(p)) + Math.sqrt(2 * r)) ** 2);
    const q = lots.odd([near(rows[0] - 1), near(rows[1])]);
    return isPrime(q) && isInBand(Number((p + q) / 2n - integerRoot(p * q, 2)), rows) ? { n: p * q } : undefined;
  },
  line: ({ n }) => `factor ${n} fermat`,
};

// Small primes suit more often, and would be the usual answer if the others had only one try.
const TRIES_FOR_A_PRIME = 20;

const WALKS: ByLevel<{ p: Range; q: Range; rows: number }> = {
  1: { p: [11, 47], q: [53, 97], rows: 2 },
  2: { p: [23, 97], q: [101, 199], rows: 3 },
  3: { p: [53, 199], q: [211, 499], rows: 6 },
};

export const rho: ProblemType<"n" | "k" | "c"> = {
  ...SPLITTING,
  name: "rho",
  pools: { 1: 1000, 2: 3000, 3: 5000 },
  draw(lots, level) {
    const sizes = WALKS[level];
    const [p, q] = [lots.prime(sizes.p), lots.prime(sizes.q)];
    for (let tries = 0; tries < TRIES_FOR_A_PRIME; tries++) {
      const [k, c] = [lots.between([1, 12]), lots.between([2, 12])];
      if (rowsOfRho(p, k, c) === sizes.rows && rowsOfRho(q, k, c) > sizes.rows) return { n: p * q, k, c };
    }
    return undefined;
  },
  line: ({ n, k, c }) => `factor ${n} rho f=x^2+${k} c=${c}`,
};

/** The row in which the tortoise and the hare meet modulo p. */
function rowsOfRho(p: bigint, k: bigint, c: bigint): number {
  const [modulus, constant] = [Number(p), Number(k)];
  const f = (x: number): number => (x * x + constant) % modulus;
  let [a, b, row] = [f(Number(c)), f(f(Number(c))), 1];
  for (; a !== b; row++) [a, b] = [f(a), f(f(b))];
  return row;
}

const SMOOTH: ByLevel<{ p: Range; q: Range; last: Range }> = {
  1: { p: [13, 97], q: [101, 299], last: [4, 5] },
  2: { p: [29, 199], q: [211, 699], last: [5, 6] },
  3: { p: [101, 499], q: [503, 1499], last: [7, 8] },
};

export const pMinusOne: ProblemType<"n" | "a"> = {
  ...SPLITTING,
  name: "p-1",
  pools: { 1: 1000, 2: 3000, 3: 5000 },
  draw(lots, level) {
    const sizes = SMOOTH[level];
    const [p, q] = [lots.prime(sizes.p), lots.prime(sizes.q)];
    for (let tries = 0; tries < TRIES_FOR_A_PRIME / 2; tries++) {
      const a = lots.between([2, 12]);
      const last = lastExponent(a, p, sizes.last[1]);
      if (isInBand(last, sizes.last) && lastExponent(a, q, last) > last) return { n: p * q, a };
    }
    return undefined;
  },
  line: ({ n, a }) => `factor ${n} p-1 a=${a}`,
};

/** The least j for which a to the power j! is 1 modulo p, or one more than the bound. */
function lastExponent(a: bigint, p: bigint, bound: number): number {
  let [j, value] = [1, a];
  while (j <= bound && value !== 1n) value = value ** BigInt(++j) % p;
  return j;
}
