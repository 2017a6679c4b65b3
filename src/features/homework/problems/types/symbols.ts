import { abs, mod } from "../../../../engine/arithmetic/bits.js";
import { modPow, jacobi as symbolOf } from "../../../../engine/arithmetic/modular.js";
import type { Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { flipsFor, hasNoShortCut, isInBand, powersOnTheWay, productsFor } from "../effort.js";
import { powerGiveaway, symbolGiveaway } from "../giveaways.js";
import { type AnswerPage, type ProblemType, type Ruling, unread } from "../problem-type.js";
import { resultsIn, ruleSymbol, symbolsGiven } from "../rule-working.js";
import type { Sought } from "../stated.js";
import { linksFrom, MIN_LINKS } from "../symbol-links.js";

const SYMBOLS: ByLevel<{ a: Range; n: Range; flips: number }> = {
  1: { a: [31, 199], n: [101, 299], flips: 3 },
  2: { a: [101, 899], n: [501, 999], flips: 4 },
  3: { a: [1001, 8999], n: [5001, 9999], flips: 6 },
};

export const jacobi: ProblemType<"a" | "n"> = {
  name: "jacobi",
  pools: { 1: 600, 2: 6000, 3: 6000 },
  draw(lots, level, side) {
    const sizes = SYMBOLS[level];
    const [a, n] = [lots.between(sizes.a), lots.odd(sizes.n)];
    // With a close to n, (a − n)/n would be a short cut.
    const isFair = 5n * a < 4n * n && flipsFor(a, n) === sizes.flips;
    return isFair && symbolOf(a, n) === (side ? 1 : -1) ? { a, n } : undefined;
  },
  line: ({ a, n }) => `jacobi ${a} ${n}`,
  answer: ({ a, n }) => BigInt(symbolOf(a, n)),
  rule: ({ a, n }, page) =>
    lackOfLinks(a, n, page) ?? ruleSymbol(symbolsGiven(page, soughtSymbol(a, n), n), BigInt(symbolOf(a, n)), page),
  giveaways: ({ a, n }) => [symbolGiveaway(a, n), symbolGiveaway(n, a)],
};

const EULER: ByLevel<{ p: Range; products: Range }> = {
  1: { p: [37, 127], products: [6, 7] },
  2: { p: [131, 499], products: [9, 10] },
  3: { p: [521, 1499], products: [12, 13] },
};

/** By Euler's criterion. The power is only ever ±1, so the powers on the way are asked for. */
export const legendre: ProblemType<"a" | "p"> = {
  name: "legendre",
  pools: { 1: 300, 2: 3000, 3: 3000 },
  draw(lots, level, side) {
    const p = lots.prime(EULER[level].p);
    if (!isInBand(productsFor(p / 2n), EULER[level].products)) return undefined;
    const a = lots.residue(p);
    const isFair = !Number.isInteger(Math.sqrt(Number(a))) && symbolOf(a, p) === (side ? 1 : -1);
    return isFair && hasNoShortCut(a, p / 2n, p) ? { a, p } : undefined;
  },
  line: ({ a, p }) => `legendre ${a} ${p}`,
  answer: ({ a, p }) => BigInt(symbolOf(a, p)),
  rule({ a, p }, page) {
    if (lackOfLinks(a, p, page) && !showsPowers(a, p, page)) {
      const isSlip = ({ status, culprit = 0n }: (typeof page.marking.marks)[number]): boolean =>
        status === "wrong" && abs(culprit) > 1n && culprit !== p - 1n;
      const isWorked = resultsIn(page, a, p).length > MIN_LINKS;
      return isWorked && page.marking.marks.some(isSlip) ? { outcome: "wrong" } : unread("needs-working");
    }
    const symbols = symbolsGiven(page, soughtSymbol(a, p), p);
    const power = { modulus: p, is: quantity("^", a, p / 2n), letters: { a, p } };
    const last = resultsIn(page, a, p).findLast(({ of }) => of?.args[0] !== a)?.values[0];
    const ends = last !== undefined && modPow(mod(last, p), 2n, p) === 1n ? [mod(last, p) === 1n ? 1n : -1n] : [];
    const given = [symbols, symbolsGiven(page, power, p), lackOfLinks(a, p, page) ? ends : []];
    return ruleSymbol(given.find(({ length }) => length > 0) ?? [], BigInt(symbolOf(a, p)), page);
  },
  giveaways: ({ a, p }) => [symbolGiveaway(a, p), powerGiveaway(a, p / 2n, p)],
};

export function soughtSymbol(a: bigint, n: bigint): Sought {
  return { is: quantity("symbol", a, n), names: ["symbol"], letters: { a, n, p: n } };
}

function lackOfLinks(a: bigint, n: bigint, page: AnswerPage): Ruling | undefined {
  const { count, stray } = linksFrom(a, n, page);
  if (count >= MIN_LINKS) return undefined;
  return stray ? unread("stray-symbol", { top: stray[0], bottom: stray[1] }) : unread("needs-working");
}

/** At least three of the powers on the way to Euler's, of which one is in the last half of it. */
function showsPowers(a: bigint, p: bigint, page: AnswerPage): boolean {
  const written = new Set(resultsIn(page, a, p).flatMap(({ values }) => values.map((value) => Number(mod(value, p)))));
  const shown = [...powersOnTheWay(a, p / 2n, p)].filter(([, value]) => written.has(value));
  return shown.length >= MIN_LINKS && shown.some(([k]) => k >= p / 4n);
}
