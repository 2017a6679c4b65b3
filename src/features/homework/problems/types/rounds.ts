// One round of a test. The values are marked, and a verdict only if one is given.
import { mod, splitPowerOfTwo } from "../../../../engine/arithmetic/bits.js";
import { gcd, jacobi, modPow } from "../../../../engine/arithmetic/modular.js";
import { isPrime, type Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { flipsFor, hasNoShortCut, isInBand, productsFor, smallFactors } from "../effort.js";
import { symbolGiveaway, testGiveaways } from "../giveaways.js";
import type { Lots } from "../lots.js";
import { type AnswerPage, type AnswerRuling, type Numbers, type ProblemType, unread } from "../problem-type.js";
import { ruleExactly } from "../rule-value.js";
import { hasWrongConclusion, resultsIn, ruleResidues, symbolsGiven } from "../rule-working.js";
import { soughtSymbol } from "./symbols.js";

type BaseAndNumber = Numbers<"a" | "n">;

// With fewer values for the power than this, it could be guessed.
const MIN_POWERS = 10n;

const CHAINS: ByLevel<{ s: number; d: Range; products: Range }> = {
  1: { s: 2, d: [15, 73], products: [6, 8] },
  2: { s: 3, d: [65, 163], products: [9, 10] },
  3: { s: 4, d: [257, 623], products: [12, 13] },
};

/** Every chain has all of its s values. Half of them end in −1, and the rest show n to be composite. */
export const mr: ProblemType<"a" | "n"> = {
  name: "mr",
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw(lots, level, passes) {
    const { s, d: range, products } = CHAINS[level];
    const d = lots.odd(range);
    const n = (d << BigInt(s)) + 1n;
    if (isPrime(n) !== passes || !isInBand(productsFor(d), products)) return undefined;
    const a = lots.residue(n);
    const chain = chainOf({ a, n });
    const isWhole = new Set(chain).size === s && (chain.at(-1) === n - 1n) === passes;
    return isWhole && gcd(a, n) === 1n && hasNoShortCut(a, d, n, chain[0]) ? { a, n } : undefined;
  },
  line: ({ a, n }) => `isprime ${n} mr a=${a}`,
  answer(round) {
    const chain = chainOf(round);
    return `${chain.join(", ")}; ${chain.at(-1) === round.n - 1n ? "probably prime" : "composite"}`;
  },
  rule: ({ a, n }, page) => ruleResidues({ a, n, residues: chainOf({ a, n }), isChain: true }, page),
  giveaways({ a, n }) {
    const { s, d } = splitPowerOfTwo(n - 1n);
    const exponents = Array.from({ length: s }, (_, j) => d << BigInt(j));
    return testGiveaways(a, n, exponents);
  },
};

function chainOf({ a, n }: BaseAndNumber): bigint[] {
  const { s, d } = splitPowerOfTwo(n - 1n);
  const chain = [modPow(a, d, n)];
  for (let y = chain[0] as bigint; chain.length < s && y !== 1n && y !== n - 1n; chain.push(y)) y = (y * y) % n;
  return chain;
}

const EULER_ROUNDS: ByLevel<{ n: Range; products: Range; flips: Range }> = {
  1: { n: [51, 299], products: [8, 10], flips: [1, 2] },
  2: { n: [301, 699], products: [10, 11], flips: [2, 3] },
  3: { n: [1001, 2999], products: [14, 15], flips: [4, 5] },
};

/** The base is always a witness: a round that passes has only two possible answers. */
export const ss: ProblemType<"a" | "n"> = {
  name: "ss",
  pools: { 1: 600, 2: 5000, 3: 5000 },
  draw(lots, level, side) {
    const { n: range, products, flips } = EULER_ROUNDS[level];
    const n = lots.odd(range);
    const round = drawWitness(lots, n, n / 2n, products);
    return round && isInBand(flipsFor(round.a, n), flips) && jacobi(round.a, n) === (side ? 1 : -1) ? round : undefined;
  },
  line: ({ a, n }) => `isprime ${n} ss a=${a}`,
  answer: ({ a, n }) => `${a}^${n / 2n} = ${modPow(a, n / 2n, n)}; (${a}/${n}) = ${jacobi(a, n)}; composite`,
  rule({ a, n }, page) {
    const [symbol, other] = symbolsGiven(page, soughtSymbol(a, n), n);
    // Without this, the values in the symbol's own working would pass for an attempt at the power.
    const results = resultsIn(page, a, n).filter(({ of, statement }) => of || !statement.text.includes("/"));
    const hasPower = results.some(({ values, of }) => of || values[0] !== symbol) || results.length > 1;
    if (symbol === undefined || !hasPower) return unread("needs-working");
    const residues = [modPow(a, n / 2n, n), mod(symbol, n)];
    const ruling = ruleResidues({ a, n, residues }, page);
    // A second 0 or ±1 is either a wrong power or a second guess at the symbol.
    const isRight = other === undefined && symbol === BigInt(jacobi(a, n));
    return ruling.outcome === "right" && !isRight ? { outcome: "wrong" } : ruling;
  },
  giveaways: ({ a, n }) => [...testGiveaways(a, n, [n / 2n]), symbolGiveaway(a, n)],
};

const FERMAT_ROUNDS: ByLevel<{ n: Range; products: Range }> = {
  1: { n: [65, 299], products: [9, 11] },
  2: { n: [301, 799], products: [11, 12] },
  3: { n: [1001, 2999], products: [14, 15] },
};

/** The base is always a witness, since a power of 1 could be guessed. */
export const fermat: ProblemType<"a" | "n"> = {
  name: "fermat",
  pools: { 1: 600, 2: 5000, 3: 5000 },
  draw(lots, level) {
    const n = lots.odd(FERMAT_ROUNDS[level].n);
    return drawWitness(lots, n, n - 1n, FERMAT_ROUNDS[level].products);
  },
  line: ({ a, n }) => `isprime ${n} fermat a=${a}`,
  answer: ({ a, n }) => modPow(a, n - 1n, n),
  rule: (round, page) => ruleOnePower(round, round.n - 1n, page),
  giveaways: ({ a, n }) => testGiveaways(a, n, [n - 1n]),
};

const PROTH_NUMBERS: ByLevel<{ m: Range; n: Range; products: Range }> = {
  1: { m: [4, 5], n: [81, 299], products: [7, 8] },
  2: { m: [5, 6], n: [301, 1699], products: [10, 11] },
  3: { m: [6, 7], n: [1701, 5999], products: [12, 13] },
};

/** n is always composite, since for a prime the power is −1. */
export const proth: ProblemType<"a" | "n"> = {
  name: "proth",
  pools: { 1: 150, 2: 1000, 3: 5000 },
  draw(lots, level) {
    const sizes = PROTH_NUMBERS[level];
    const m = lots.between(sizes.m);
    const n = (lots.odd([1, 2 ** Number(m)]) << m) + 1n;
    const round = isInBand(Number(n), sizes.n) ? drawWitness(lots, n, n / 2n, sizes.products) : undefined;
    return round && jacobi(round.a, n) === -1 ? round : undefined;
  },
  line: ({ a, n }) => `prove ${n} proth a=${a}`,
  answer: ({ a, n }) => modPow(a, n / 2n, n),
  rule: (round, page) => ruleOnePower(round, round.n / 2n, page),
  giveaways: ({ a, n }) => testGiveaways(a, n, [n / 2n]),
};

/** A base whose e-th power modulo a composite n is not ±1, and is one of at least ten. */
function drawWitness(lots: Lots, n: bigint, e: bigint, products: Range): BaseAndNumber | undefined {
  if (isPrime(n) || !isInBand(productsFor(e), products)) return undefined;
  const powers = [...new Set(smallFactors(n))].reduce((count, p) => (count * (p - 1n)) / gcd(p - 1n, e), 1n);
  const a = lots.residue(n);
  return powers >= MIN_POWERS && gcd(a, n) === 1n && hasNoShortCut(a, e, n, modPow(a, e, n)) ? { a, n } : undefined;
}

/** The power decides, unless the conclusion that is drawn from it is wrong. */
function ruleOnePower({ a, n }: BaseAndNumber, e: bigint, page: AnswerPage): AnswerRuling {
  const sought = { modulus: n, is: quantity("^", a, e), letters: { a, n }, steps: ["gcd", "symbol"] };
  const statements = page.statements.filter((statement) => !("value" in statement && statement.value === n));
  const ruling = ruleExactly(modPow(a, e, n), sought, { ...page, statements });
  if (ruling.outcome === "right" && hasWrongConclusion(page.marking)) return { outcome: "wrong" };
  return ruling.outcome === "unread" && ruling.why === "no-answer" ? unread("needs-working") : ruling;
}
