import { mod } from "../../../../engine/arithmetic/bits.js";
import { modPow, jacobi as symbolOf } from "../../../../engine/arithmetic/modular.js";
import type { Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { flipsFor, hasNoShortCut, isInBand, powersOnTheWay, productsFor } from "../effort.js";
import { powerGiveaway, symbolGiveaway } from "../giveaways.js";
import { type AnswerPage, type AnswerRuling, type ProblemType, unread } from "../problem-type.js";
import { isGuess, isMostlyRight, resultsIn, ruleSymbol, symbolsGiven } from "../rule-working.js";
import type { SoughtAnswer } from "../stated.js";
import { linksFrom, MIN_LINKS } from "../symbol-links.js";

const SYMBOLS: ByLevel<{ a: Range; n: Range; flips: number }> = {
  1: { a: [31, 199], n: [101, 299], flips: 3 },
  2: { a: [101, 899], n: [501, 999], flips: 4 },
  3: { a: [1001, 8999], n: [5001, 9999], flips: 6 },
};

export const jacobi: ProblemType<"a" | "n"> = {
  name: "jacobi",
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw(lots, level, side) {
    const sizes = SYMBOLS[level];
    const [a, n] = [lots.between(sizes.a), lots.odd(sizes.n)];
    // With a close to n, (a − n)/n would be a short cut.
    const isFair = 5n * a < 4n * n && flipsFor(a, n) === sizes.flips;
    return isFair && symbolOf(a, n) === (side ? 1 : -1) ? { a, n } : undefined;
  },
  line: ({ a, n }) => `jacobi ${a} ${n}`,
  answer: ({ a, n }) => BigInt(symbolOf(a, n)),
  rule: ({ a, n }, page) => ruleLinks(a, n, page),
  giveaways: ({ a, n }) => [symbolGiveaway(a, n), symbolGiveaway(n, a)],
};

const EULER: ByLevel<{ p: Range; products: Range }> = {
  1: { p: [43, 199], products: [7, 8] },
  2: { p: [211, 699], products: [10, 11] },
  3: { p: [701, 1999], products: [13, 14] },
};

/** By Euler's criterion. The power is only ever ±1, so the powers on the way are asked for. */
export const legendre: ProblemType<"a" | "p"> = {
  name: "legendre",
  pools: { 1: 600, 2: 5000, 3: 5000 },
  draw(lots, level, side) {
    const p = lots.prime(EULER[level].p);
    // For any other p, a square would show itself by a ±1 at the last step but one.
    if (p % 4n !== 3n || !isInBand(productsFor(p / 2n), EULER[level].products)) return undefined;
    const a = lots.residue(p);
    const isFair = !Number.isInteger(Math.sqrt(Number(a))) && symbolOf(a, p) === (side ? 1 : -1);
    return isFair && hasNoShortCut(a, p / 2n, p) ? { a, p } : undefined;
  },
  line: ({ a, p }) => `legendre ${a} ${p}`,
  answer: ({ a, p }) => BigInt(symbolOf(a, p)),
  rule({ a, p }, page) {
    const byLinks = ruleLinks(a, p, page);
    return byLinks.outcome === "unread" &&
      resultsIn(page, a, p).some(({ values }) => !isSymbolValue(values[0] ?? 0n, p))
      ? ruleEuler(a, p, page)
      : byLinks;
  },
  giveaways: ({ a, p }) => [symbolGiveaway(a, p), powerGiveaway(a, p / 2n, p)],
};

export function soughtSymbol(a: bigint, n: bigint): SoughtAnswer {
  return { is: quantity("symbol", a, n), names: ["symbol"], letters: { a, n, p: n } };
}

function ruleLinks(a: bigint, n: bigint, page: AnswerPage): AnswerRuling {
  // In `J(475,847)` the comma may have been taken for a part of one number.
  const linked = page.readings
    .map((statements) => ({ ...page, statements }))
    .find((reading) => linksFrom(a, n, reading).count >= MIN_LINKS);
  if (linked) return ruleSymbol(symbolsGiven(linked, soughtSymbol(a, n), n), BigInt(symbolOf(a, n)), linked);
  const { stray } = linksFrom(a, n, page);
  return stray ? unread("stray-symbol", { top: stray[0], bottom: stray[1] }) : unread("needs-working");
}

/** It takes at least three of the powers on the way, of which one is in the last half of it. */
function ruleEuler(a: bigint, p: bigint, page: AnswerPage): AnswerRuling {
  const { marking } = page;
  const results = resultsIn(page, a, p);
  const powers = results.filter(({ values }) => !isSymbolValue(values[0] ?? 0n, p));
  if (powers.length < MIN_LINKS) return unread("needs-working");
  const [last = 0n] = results.at(-1)?.values ?? [];
  const given = [
    symbolsGiven(page, soughtSymbol(a, p), p),
    symbolsGiven(page, { modulus: p, is: quantity("^", a, p / 2n), letters: { a, p } }, p),
    isSymbolValue(last, p) && results.at(-1)?.of?.args[0] !== a ? [mod(last + 1n, p) - 1n] : [],
  ].find(({ length }) => length > 0);
  if (!given) return unread("unfinished");
  const written = new Set(powers.flatMap(({ values }) => values.map((value) => Number(mod(value, p)))));
  const ownWay = powers.flatMap(({ of }) => (of?.op === "^" && of.args[0] === a ? (of.args[1] ?? []) : []));
  const shown = [
    ...powersOnTheWay(a, p / 2n, p),
    ...ownWay.filter((k) => k > 1n && k < p / 2n).map((k) => [Number(k), Number(modPow(a, k, p))] as const),
  ].flatMap(([k, value]) => (written.has(value) ? k : []));
  if (new Set(shown).size >= MIN_LINKS && shown.some((k) => k >= p / 4n))
    return isMostlyRight(marking) ? ruleSymbol(given, BigInt(symbolOf(a, p)), page) : { outcome: "wrong" };
  return powers.some((power) => isGuess(power, a, p, marking)) ? { outcome: "wrong" } : unread("needs-working");
}

function isSymbolValue(value: bigint, p: bigint): boolean {
  return mod(value + 1n, p) <= 2n;
}
