import { jacobi } from "../../../engine/arithmetic/jacobi.js";
import { exactSquareRoot } from "../../../engine/arithmetic/roots.js";
import { solovayStrassenRound } from "../../../engine/primality/rounds.js";
import type { Formula } from "../../../reply/formula.js";
import { joined, math } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { drawBase, drawComposite, drawPrime, factored, factorsOf } from "../../../teaching/questions/small-numbers.js";

const SIZES: ByLevel<Range> = { 1: [11, 59], 2: [61, 299], 3: [301, 1999] };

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
  version: 1,
  cases: ["square", "non-square", "open"],
  draw(dice, level, chosen): Draft | undefined {
    const n = (chosen === "square" ? drawPrime : drawComposite)(dice, SIZES[level]);
    const [a, factors] = [drawBase(dice, n), factorsOf(n)];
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
