import { mod } from "../../../../engine/arithmetic/bits.js";
import { gcd, modInverse, modPow } from "../../../../engine/arithmetic/modular.js";
import { multiplicativeOrder } from "../../../../engine/factoring/factorize.js";
import type { Expression } from "../../../../input/notebook/statement.js";
import { power } from "../../../../reply/notation.js";
import type { Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { divisionsFor, hasNoShortCut, isInBand, productsFor, smallFactors } from "../effort.js";
import { powerGiveaway } from "../giveaways.js";
import type { Numbers, ProblemType } from "../problem-type.js";
import { ruleExactly, ruleValue } from "../rule-value.js";
import { literalsIn } from "../stated.js";

const POWERS: ByLevel<{ a: Range; e: Range; n: Range; products: number }> = {
  1: { a: [3, 21], e: [9, 15], n: [23, 97], products: 5 },
  2: { a: [11, 99], e: [33, 63], n: [101, 299], products: 8 },
  3: { a: [101, 499], e: [129, 255], n: [503, 999], products: 11 },
};

export const powmod: ProblemType<"a" | "e" | "n"> = {
  name: "powmod",
  pools: { 1: 600, 2: 6000, 3: 6000 },
  draw(lots, level) {
    const sizes = POWERS[level];
    const e = lots.between(sizes.e);
    if (productsFor(e) !== sizes.products) return undefined;
    const [a, n] = [lots.between(sizes.a), lots.prime(sizes.n)];
    return hasNoShortCut(a, e, n, modPow(a, e, n)) ? { a, e, n } : undefined;
  },
  line: ({ a, e, n }) => `powmod ${a} ${e} ${n}`,
  facts: ({ a, e }) => ({ power: power(a, e) }),
  answer: ({ a, e, n }) => modPow(a, e, n),
  rule: ({ a, e, n }, page) =>
    ruleExactly(modPow(a, e, n), { modulus: n, is: quantity("^", a, e), letters: { a, e, n } }, page),
  giveaways: ({ a, e, n }) => [powerGiveaway(a, e, n), powerGiveaway(a, e % (n - 1n), n)],
};

const SUMS: ByLevel<{ terms: Range; k: Range; n: Range }> = {
  1: { terms: [12, 49], k: [3, 3], n: [13, 29] },
  2: { terms: [101, 499], k: [5, 6], n: [31, 97] },
  3: { terms: [1001, 4999], k: [13, 14], n: [101, 499] },
};

export const calc: ProblemType<"a" | "b" | "c" | "k" | "n"> = {
  name: "calc",
  pools: { 1: 5000, 2: 5000, 3: 5000 },
  draw(lots, level) {
    const { terms, k, n } = SUMS[level];
    const [a, b, c] = [lots.between(terms), lots.between(terms), lots.between(terms)];
    const drawn = { a, b, c, k: lots.between(k), n: lots.prime(n) };
    const isPlain = (value: bigint): boolean => mod(value + 1n, drawn.n) <= 2n;
    return [a, b, c, sumOf(drawn)].some(isPlain) || new Set([a, b, c]).size < 3 ? undefined : drawn;
  },
  line: ({ a, b, c, k, n }) => `calc (${a}*${b} + ${c}^${k}) mod ${n}`,
  facts: ({ c, k }) => ({ power: power(c, k) }),
  answer: sumOf,
  rule(numbers, page) {
    const { a, b, c, k, n } = numbers;
    const isTerm = (term: Expression): boolean => [a, b, c, k].every((number) => literalsIn(term).includes(number));
    return ruleExactly(sumOf(numbers), { modulus: n, isTerm }, page);
  },
  giveaways: ({ a, b, c, k }) => [{ commands: ["calc", "powmod"], numbers: [a, b, c, k] }],
};

function sumOf({ a, b, c, k, n }: Numbers<"a" | "b" | "c" | "k" | "n">): bigint {
  return (a * b + c ** k) % n;
}

const ROOTS: ByLevel<{ p: Range; products: Range }> = {
  1: { p: [43, 239], products: [6, 7] },
  2: { p: [251, 699], products: [9, 10] },
  3: { p: [701, 1999], products: [12, 13] },
};

/** Modulo a prime that is 3 modulo 4, where the root is one power. */
export const sqrtmod: ProblemType<"a" | "p"> = {
  name: "sqrtmod",
  takesTwo: true,
  pools: { 1: 600, 2: 3000, 3: 5000 },
  draw(lots, level) {
    const p = lots.prime(ROOTS[level].p);
    const e = (p + 1n) / 4n;
    if (p % 4n !== 3n || !isInBand(productsFor(e), ROOTS[level].products)) return undefined;
    const root = lots.between([2, Number(p / 2n)]);
    const a = root ** 2n % p;
    // Neither a nor a + p is a square that is known by sight.
    return root ** 2n > 2n * p && hasNoShortCut(a, e, p) ? { a, p } : undefined;
  },
  line: ({ a, p }) => `sqrtmod ${a} ${p}`,
  answer({ a, p }) {
    const root = modPow(a, (p + 1n) / 4n, p);
    return 2n * root < p ? root : p - root;
  },
  rule: ({ a, p }, page) =>
    ruleValue(
      {
        modulus: p,
        is: quantity("^", a, (p + 1n) / 4n),
        letters: { a, p },
        takesTwo: true,
        hasTwoRoots: true,
        accepts: (x) => (x * x) % p === a,
      },
      page,
    ),
  giveaways: ({ a, p }) => [
    { commands: ["sqrtmod"], numbers: [p], residue: [a, p] },
    powerGiveaway(a, (p + 1n) / 4n, p),
  ],
};

const ORDER_PRIMES: ByLevel<Range> = { 1: [181, 463], 2: [521, 1201], 3: [1301, 2999] };
const MIN_ORDERS = 10;
const ordersByPrime = new Map<bigint, readonly bigint[]>();

/** Modulo a prime with at least ten orders to choose from, each of which is p − 1 less one to three prime factors. */
export const order: ProblemType<"a" | "p"> = {
  name: "order",
  pools: { 1: 600, 2: 5000, 3: 5000 },
  draw(lots, level) {
    const p = lots.prime(ORDER_PRIMES[level]);
    const orders = ordersByPrime.get(p) ?? ordersModulo(p);
    ordersByPrime.set(p, orders);
    if (orders.length < MIN_ORDERS) return undefined;
    const wanted = lots.pick(orders);
    const lesser = [...new Set(smallFactors(wanted))].map((q) => wanted / q);
    for (;;) {
      const a = modPow(lots.between([2, Number(p) - 2]), (p - 1n) / wanted, p);
      if (lesser.every((k) => modPow(a, k, p) !== 1n)) return a > 10n && a < p - 10n ? { a, p } : undefined;
    }
  },
  line: ({ a, p }) => `order ${a} ${p}`,
  answer: ({ a, p }) => multiplicativeOrder(a, p),
  rule({ a, p }, page) {
    const sought = { is: quantity("order", a, p), impliedModulus: p, names: ["order"], letters: { a, p } };
    return ruleExactly(multiplicativeOrder(a, p), sought, page);
  },
  giveaways: ({ a, p }) => [{ commands: ["order"], numbers: [p], residue: [a, p] }],
};

function ordersModulo(p: bigint): bigint[] {
  let cofactors = [1n];
  for (const q of smallFactors(p - 1n)) cofactors = [...new Set([...cofactors, ...cofactors.map((part) => part * q)])];
  return cofactors
    .filter((part) => isInBand(smallFactors(part).length, [1, 3]))
    .map((part) => (p - 1n) / part)
    .filter((wanted) => wanted >= 10n);
}

const KEYS: ByLevel<{ primes: Range; divisions: Range; products: Range }> = {
  1: { primes: [5, 23], divisions: [3, 4], products: [7, 8] },
  2: { primes: [11, 31], divisions: [4, 5], products: [9, 10] },
  3: { primes: [29, 67], divisions: [5, 6], products: [13, 14] },
};

/** Find the private exponent, and decrypt. */
export const rsa: ProblemType<"p" | "q" | "e" | "c"> = {
  name: "rsa",
  pools: { 1: 1000, 2: 5000, 3: 5000 },
  draw(lots, level) {
    const { primes, divisions, products } = KEYS[level];
    const [p, q] = [lots.prime(primes), lots.prime(primes)];
    const [n, phi] = [p * q, (p - 1n) * (q - 1n)];
    if (p >= q) return undefined;
    const e = lots.odd([5, Math.min(99, Number(phi))]);
    const d = isInBand(divisionsFor(phi, e), divisions) ? modInverse(e, phi) : undefined;
    if (!d || d === e || !isInBand(productsFor(d), products)) return undefined;
    const c = lots.residue(n);
    return gcd(c, n) === 1n && hasNoShortCut(c, d, n, modPow(c, d, n)) ? { p, q, e, c } : undefined;
  },
  line: ({ p, q, e, c }) => `rsa p=${p} q=${q} e=${e} c=${c}`,
  answer: (key) => modPow(key.c, privateExponent(key), key.p * key.q),
  rule(key, page) {
    const [n, d] = [key.p * key.q, privateExponent(key)];
    const sought = { modulus: n, is: quantity("^", key.c, d), names: ["m", "M"], steps: ["d", "n"] };
    return ruleExactly(modPow(key.c, d, n), { ...sought, letters: { ...key, n } }, page);
  },
  giveaways: (key) => [
    { commands: ["rsa"], numbers: [key.p, key.q, key.e] },
    { commands: ["rsa"], numbers: [key.p * key.q, key.e] },
    { commands: ["rsa"], numbers: [key.p, key.q, key.c] },
    powerGiveaway(key.c, privateExponent(key), key.p * key.q),
  ],
};

function privateExponent({ p, q, e }: Numbers<"p" | "q" | "e">): bigint {
  return modInverse(e, (p - 1n) * (q - 1n)) as bigint;
}
