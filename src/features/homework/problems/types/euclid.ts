import { mod } from "../../../../engine/arithmetic/bits.js";
import { gcd as gcdOf, modInverse } from "../../../../engine/arithmetic/modular.js";
import { eulerPhi } from "../../../../engine/factoring/factorize.js";
import { type Expression, isOperation, plainValue } from "../../../../input/notebook/statement.js";
import { joined, math } from "../../../../reply/notation.js";
import type { Range } from "../../../../teaching/questions/dice.js";
import type { ByLevel } from "../../../../teaching/questions/kind.js";
import { quantity } from "../../../../teaching/sheet.js";
import { isInBand } from "../effort.js";
import { powerGiveaway } from "../giveaways.js";
import type { Lots } from "../lots.js";
import type { Numbers, ProblemType } from "../problem-type.js";
import { ruleBezout } from "../rule-bezout.js";
import { ruleExactly } from "../rule-value.js";
import { literalsIn } from "../stated.js";

interface PairSizes {
  readonly divisions: number;
  readonly quotients: Range;
  readonly gcd: Range;
  readonly a: Range;
}

/** Euclid's algorithm run backwards, so that every pair takes the same number of divisions. */
function drawPair(lots: Lots, sizes: PairSizes): Numbers<"a" | "b"> | undefined {
  let b = lots.between(sizes.gcd);
  let a = b * lots.between([2, sizes.quotients[1]]);
  for (let step = 1; step < sizes.divisions; step++) [a, b] = [a * lots.between(sizes.quotients) + b, a];
  return isInBand(Number(a), sizes.a) ? { a, b } : undefined;
}

const GCDS: ByLevel<PairSizes> = {
  1: { divisions: 3, quotients: [1, 5], gcd: [4, 29], a: [101, 999] },
  2: { divisions: 5, quotients: [1, 4], gcd: [11, 59], a: [1001, 9999] },
  3: { divisions: 8, quotients: [1, 4], gcd: [11, 99], a: [100_001, 999_999] },
};

export const gcd: ProblemType<"a" | "b"> = {
  name: "gcd",
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw: (lots, level) => drawPair(lots, GCDS[level]),
  line: ({ a, b }) => `gcd ${a} ${b}`,
  answer: ({ a, b }) => gcdOf(a, b),
  rule: ({ a, b }, page) =>
    ruleExactly(gcdOf(a, b), { is: quantity("gcd", a, b), names: ["gcd"], letters: { a, b } }, page),
  giveaways: ({ a, b }) => [{ commands: ["gcd", "inverse", "calc"], numbers: [a, b] }],
};

const IDENTITIES: ByLevel<PairSizes> = {
  1: { divisions: 4, quotients: [1, 5], gcd: [1, 6], a: [51, 499] },
  2: { divisions: 5, quotients: [1, 5], gcd: [2, 12], a: [501, 2999] },
  3: { divisions: 8, quotients: [1, 4], gcd: [2, 19], a: [10_001, 99_999] },
};

export const egcd: ProblemType<"a" | "b"> = {
  name: "egcd",
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw: (lots, level) => drawPair(lots, IDENTITIES[level]),
  line: ({ a, b }) => `gcd ${a} ${b} extended`,
  answer({ a, b }) {
    const shared = gcdOf(a, b);
    const residue = modInverse(a / shared, b / shared) as bigint;
    const x = 2n * residue * shared > b ? residue - b / shared : residue;
    return `x = ${x}, y = ${(shared - a * x) / b}`;
  },
  rule: ({ a, b }, page) => ruleBezout(a, b, page),
  giveaways({ a, b }) {
    const shared = gcdOf(a, b);
    return [1n, shared].map((by) => ({
      commands: ["gcd", "inverse", "calc", "powmod", "crt"],
      numbers: [a / by, b / by],
    }));
  },
};

const INVERSES: ByLevel<PairSizes> = {
  1: { divisions: 4, quotients: [1, 9], gcd: [1, 1], a: [31, 299] },
  2: { divisions: 5, quotients: [1, 9], gcd: [1, 1], a: [201, 999] },
  3: { divisions: 8, quotients: [1, 5], gcd: [1, 1], a: [2001, 9999] },
};

export const inverse: ProblemType<"a" | "n"> = {
  name: "inverse",
  isLarge: true,
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw(lots, level) {
    const pair = drawPair(lots, INVERSES[level]);
    return pair && { a: pair.b, n: pair.a };
  },
  line: ({ a, n }) => `inverse ${a} ${n}`,
  answer: ({ a, n }) => modInverse(a, n) as bigint,
  rule({ a, n }, page) {
    const isTerm = (term: Expression): boolean => isOperation(term, "/") && `${literalsIn(term)}` === `1,${a}`;
    const inClaim = (terms: readonly Expression[]): bigint[] | undefined => cofactorIn(terms, a);
    const sought = { modulus: n, is: quantity("^", a, -1n), isTerm, inClaim, names: ["inverse"], letters: { a, n } };
    return ruleExactly(modInverse(a, n) as bigint, sought, page);
  },
  giveaways: ({ a, n }) => [
    { commands: ["inverse", "gcd", "crt", "rsa"], numbers: [n], residue: [a, n] },
    // As a power, or as the quotient 1/a.
    ...[1n, eulerPhi(n) - 1n].map((e) => powerGiveaway(a, e, n)),
  ],
};

/** The x of `a · x ≡ 1`. */
function cofactorIn(terms: readonly Expression[], a: bigint): bigint[] | undefined {
  const product = isOperation(terms[0], "mod") ? terms[0].args[0] : terms[0];
  const [u, v] = isOperation(product, "·") && plainValue(terms.at(-1)) === 1n ? product.args.map(plainValue) : [];
  const x = u === a ? v : v === a ? u : undefined;
  return x === undefined ? undefined : [x];
}

type System = Numbers<"r1" | "m1" | "r2" | "m2"> & Partial<Numbers<"r3" | "m3">>;

const MODULI: ByLevel<readonly Range[]> = {
  1: [
    [5, 11],
    [12, 19],
  ],
  2: [
    [4, 7],
    [8, 11],
    [13, 19],
  ],
  3: [
    [11, 19],
    [20, 31],
    [32, 47],
  ],
};

export const crt: ProblemType<"r1" | "m1" | "r2" | "m2"> = {
  name: "crt",
  isLarge: true,
  pools: { 1: 1000, 2: 6000, 3: 6000 },
  draw(lots, level) {
    const moduli = MODULI[level].map((range) => lots.between(range));
    if (moduli.some((m, at) => moduli.slice(0, at).some((other) => gcdOf(m, other) > 1n))) return undefined;
    const product = moduli.reduce((whole, m) => whole * m);
    // The answer is not met within the first few steps from either end, and no two congruences merge by sight.
    const margin = 2 * Number(moduli.at(-1));
    const x = lots.between([margin, Math.max(margin, Number(product) - margin / 2)]);
    const residues = moduli.map((m) => x % m);
    if (new Set([0n, ...residues]).size <= moduli.length) return undefined;
    const entries = moduli.flatMap((m, at) => [
      [`r${at + 1}`, x % m],
      [`m${at + 1}`, m],
    ]);
    return Object.fromEntries(entries) as System;
  },
  line: (system) =>
    `crt ${congruencesOf(system)
      .map(([r, m]) => `${r} mod ${m}`)
      .join(", ")}`,
  facts: (system) => ({ system: joined(congruencesOf(system).map(([r, m]) => math`x ≡ ${r} (mod ${m})`)) }),
  answer: (system) => solved(system)[0],
  rule(system, page) {
    const [x, modulus] = solved(system);
    return ruleExactly(x, { modulus, steps: ["M", "N", "m", "t", "k"] }, page);
  },
  giveaways: (system) => [{ commands: ["crt"], numbers: [], pairs: congruencesOf(system) }],
};

type Congruence = readonly [residue: bigint, modulus: bigint];

function congruencesOf({ r1, m1, r2, m2, r3, m3 }: System): Congruence[] {
  return [[r1, m1], [r2, m2], ...(r3 && m3 ? [[r3, m3] as const] : [])];
}

function solved(system: System): Congruence {
  return congruencesOf(system).reduce(([x, product], [r, m]) => [
    x + product * mod((r - x) * (modInverse(product, m) as bigint), m),
    product * m,
  ]);
}
