import { gcd, jacobi } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import { solovayStrassenRound } from "../../engine/primality/rounds.js";
import { type Formula, joined, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { factored, factorsOf, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { valuesOf } from "../../teaching/questions/options.js";
import { message } from "../../teaching/questions/phrase.js";
import { signedSymbol, symbolWorking, writeJacobi } from "./jacobi.js";
import { jacobiSymbol as definition } from "./work.js";

const VALUES = { plus: 1n, minus: -1n, zero: 0n } as const;
const SYMBOL_SIZES: ByLevel<Range> = { 1: [9, 59], 2: [61, 199], 3: [201, 1999] };
const STEPS: ByLevel<Range> = { 1: [3, 4], 2: [5, 6], 3: [7, 9] };

export const jacobiSymbol: Kind<keyof typeof VALUES> = {
  name: "jacobi-symbol",
  version: 2,
  cases: ["plus", "minus", "zero"],
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.odd(SYMBOL_SIZES[level]);
    const a = dice.between(3, n - 2n);
    const working = symbolWorking({ a, n });
    const [value, steps] = [working.result, working.rows<"sign" | "top" | "bottom">("step").head];
    const [first] = steps;
    if (!first || value !== VALUES[chosen] || !isWithin(BigInt(steps.length), STEPS[level])) return undefined;
    const slips = definition.slips({ a, n }, value).filter(({ isRare }) => !isRare);
    const wrong = Object.values(VALUES)
      .filter((other) => other !== value)
      .map((other): WrongOption => [other, slips.find((slip) => slip.value === other)?.id]);
    // An option that is never right makes each of the three values a better bet, so it seldom comes.
    const [asPower, isPowerShown] = [valuesOf(slips, ["jacobi-as-power"]), dice.between(1, 3) === 1n];
    const symbols = steps.map((step) => signedSymbol(step));
    const path = joined(symbols, " = ");
    return {
      facts: { a, n, first: signedSymbol(first), rule: first.rule, path, value },
      right: value,
      wrong: isPowerShown ? [...wrong, ...asPower] : wrong,
      unshown: isPowerShown ? [] : asPower,
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeJacobi(writer, { a, n }, steps.length, working),
    };
  },
};

const MEANING_SIZES: ByLevel<Range> = { 1: [11, 99], 2: [101, 299], 3: [301, 1999] };

// For each class, the wrong claims on offer and their mistakes. A class's own name is its right claim.
const WRONG = {
  square: [["non-square", "jacobi-sign-reversed"], ["open", "legendre-doubted"], ["shares"]],
  "non-square": [["square", "jacobi-sign-reversed"], ["open", "jacobi-minus-doubted"], ["shares"]],
  open: [["square", "jacobi-as-legendre"], ["non-square", "jacobi-sign-reversed"], ["shares"]],
  // A symbol of 0 does leave the square open.
  shares: [["square"], ["non-square"], ["prime"]],
} as const;
// For a prime these would be true.
const OVERCLAIMS = [
  ["prime", "jacobi-as-test"],
  ["passes", "jacobi-as-round"],
] as const;
const SYMBOLS = { square: 1, "non-square": -1, open: 1, shares: 0 };

export const jacobiMeaning: Kind<keyof typeof WRONG> = {
  name: "jacobi-meaning",
  version: 2,
  // "Open" is not always on offer, and so must be right less often.
  cases: [
    "square",
    "square",
    "square",
    "non-square",
    "non-square",
    "non-square",
    "shares",
    "shares",
    "shares",
    "open",
    "open",
  ],
  draw(dice, level, chosen): Draft | undefined {
    const n = chosen === "square" ? dice.prime(MEANING_SIZES[level]) : dice.composite(MEANING_SIZES[level]);
    const [a, factors] = [dice.between(2, n - 2n), factorsOf(n)];
    const symbols = factors.map((p) => jacobi(a, p));
    const value = jacobi(a, n);
    if (value !== SYMBOLS[chosen] || exactSquareRoot(a) !== undefined) return undefined;
    // The tempting claims must be false in fact, and not merely unproven.
    const isFair = new Set(factors).size === 2 && factors.length === 2 && symbols.includes(-1);
    if (chosen !== "square" && (!isFair || solovayStrassenRound(n, a).passed)) return undefined;
    const claim = (name: string) => message(`q-jacobi-meaning-${name}`, { a, n });
    const [split, values] = [factors.map((p) => math`(${a}/${p})`), symbols.map(bracketed)];
    const parts = math`${joined(split, " · ")} = ${joined(values, " · ")}`;
    const root = chosen === "square" ? squareRoot(a, n) : 0n;
    const overclaims = chosen === "square" ? [] : [chosen === "shares" ? OVERCLAIMS[1] : dice.pick(OVERCLAIMS)];
    return {
      facts: { case: chosen, a, n, value, root, parts, shared: gcd(a, n) },
      right: claim(chosen),
      wrong: [...WRONG[chosen], ...overclaims].map(([name, mistake]) => [claim(name), mistake]),
      writeWorking(writer: Writer): void {
        if (chosen === "square") {
          writer.formula(math`${root}² = ${root * root} ≡ ${a}  (mod ${n})`);
          return;
        }
        writer.formula(factored(n));
        writer.formula(math`(${a}/${n}) = ${parts} = ${value}`);
        if (chosen !== "shares")
          writer.text("q-jacobi-meaning-factor", { a, n, p: factors[symbols.indexOf(-1)] as bigint });
      },
    };
  },
};

function bracketed(symbol: number): Formula {
  return symbol < 0 ? math`(−1)` : math`${symbol}`;
}

function squareRoot(a: bigint, p: bigint): bigint {
  let root = 1n;
  while ((root * root) % p !== a) root++;
  return root;
}
