import { jacobi } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import { solovayStrassenRound } from "../../engine/primality/rounds.js";
import { type Formula, joined, math } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { factored, factorsOf, isWithin, type Range } from "../../teaching/questions/dice.js";
import { type ByLevel, type Draft, type Kind, optionsOf, type WrongOption } from "../../teaching/questions/kind.js";
import { message } from "../../teaching/questions/phrase.js";
import { signedSymbol, symbolWorking, writeJacobi } from "./jacobi.js";
import { jacobiSymbol as definition } from "./work.js";

const VALUES = { plus: 1n, minus: -1n, zero: 0n } as const;
const SYMBOL_SIZES: ByLevel<Range> = { 1: [9, 45], 2: [47, 199], 3: [201, 1999] };
const STEPS: ByLevel<Range> = { 1: [3, 4], 2: [5, 6], 3: [7, 9] };

export const jacobiSymbol: Kind<keyof typeof VALUES> = {
  name: "jacobi-symbol",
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
    const symbols = steps.map((step) => signedSymbol(step));
    const path = joined(symbols, " = ");
    return {
      facts: { a, n, first: signedSymbol(first), rule: first.rule, path, value },
      right: value,
      wrong: [...wrong, ...optionsOf(slips, ["jacobi-as-power"])],
      typed: { fields: ["x"] },
      writeWorking: (writer) => writeJacobi(writer, { a, n }, steps.length, working),
    };
  },
};

const MEANING_SIZES: ByLevel<Range> = { 1: [11, 59], 2: [61, 299], 3: [301, 1999] };

// For each class, the wrong claims on offer and their mistakes. A class's own name is its right claim.
const WRONG = {
  square: [["non-square", "jacobi-sign-reversed"], ["open", "legendre-doubted"], ["shares"]],
  "non-square": [
    ["square", "jacobi-sign-reversed"],
    ["open", "jacobi-minus-doubted"],
    ["prime", "jacobi-as-test"],
    ["passes", "jacobi-as-round"],
  ],
  open: [
    ["square", "jacobi-as-legendre"],
    ["non-square", "jacobi-sign-reversed"],
    ["prime", "jacobi-as-test"],
    ["passes", "jacobi-as-round"],
  ],
} as const;

export const jacobiMeaning: Kind<keyof typeof WRONG> = {
  name: "jacobi-meaning",
  cases: ["square", "non-square", "open"],
  draw(dice, level, chosen): Draft | undefined {
    const n = chosen === "square" ? dice.prime(MEANING_SIZES[level]) : dice.composite(MEANING_SIZES[level]);
    const [a, factors] = [dice.base(n), factorsOf(n)];
    const symbols = factors.map((p) => jacobi(a, p));
    const value = jacobi(a, n);
    if (value !== (chosen === "non-square" ? -1 : 1) || exactSquareRoot(a) !== undefined) return undefined;
    // The tempting claims must be false in fact, and not merely unproven.
    const isFair = new Set(factors).size === 2 && factors.length === 2 && symbols.includes(-1);
    if (chosen !== "square" && (!isFair || solovayStrassenRound(n, a).passed)) return undefined;
    const claim = (name: string) => message(`q-jacobi-meaning-${name}`, { a, n });
    const [split, values] = [factors.map((p) => math`(${a}/${p})`), symbols.map(bracketed)];
    const parts = math`${joined(split, " · ")} = ${joined(values, " · ")}`;
    const root = chosen === "square" ? squareRoot(a, n) : 0n;
    return {
      facts: { case: chosen, a, n, value, root, parts },
      right: claim(chosen),
      wrong: WRONG[chosen].map(([name, mistake]) => [claim(name), mistake]),
      writeWorking(writer: Writer): void {
        if (chosen === "square") {
          writer.formula(math`${root}² = ${root * root} ≡ ${a}  (mod ${n})`);
          return;
        }
        writer.formula(factored(n));
        writer.formula(math`(${a}/${n}) = ${parts} = ${value}`);
        writer.text("q-jacobi-meaning-factor", { a, n, p: factors[symbols.indexOf(-1)] as bigint });
      },
    };
  },
};

function bracketed(symbol: number): Formula {
  return symbol < 0 ? math`(−1)` : math`1`;
}

function squareRoot(a: bigint, p: bigint): bigint {
  let root = 1n;
  while ((root * root) % p !== a) root++;
  return root;
}
