import { bitLength, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd, jacobi } from "../../engine/arithmetic/modular.js";
import { exactSquareRoot } from "../../engine/arithmetic/roots.js";
import { InputError } from "../../input/input-error.js";
import { math, power } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod } from "../../teaching/method.js";
import { quantity, record, type Sheet } from "../../teaching/sheet.js";
import { chosenBase } from "../proving/bases.js";
import { type EulerProof, workEulerPower, writeEulerPower } from "../proving/euler.js";
import { type Claimed, type Proved, proofParts, proofSolution, proofWord, readClaimed } from "../proving/proving.js";

/** A square has no base to try, and a symbol of 0 gives a divisor. */
type ProthProof = EulerProof | (Proved & { readonly divisor: bigint; readonly a?: bigint });

const METHOD = proofWord("proth", "proth|прота?");
const SYMBOLS_SHOWN = 6;

/** The test of k · 2ᵐ + 1 with an odd k < 2ᵐ. */
export const proth: Algorithm<Claimed, ProthProof> = asMethod(METHOD, {
  ...proofParts(METHOD),
  command: { examples: ["97 proth", "3*2^13+1 proth"] },
  spellings: ["proth's theorem", "proth numbers", "прот", "теорема прота", "числа прота"],
  work,
  draw: (dice) => ({
    n: dice.pick([97n, 113n, 161n, 193n, 209n, 241n, 353n, 449n, 481n, 577n, 641n, 673n, 769n, 929n, 1153n]),
  }),
  read(text, context) {
    const { input, run } = readClaimed(text, context);
    const { s, d } = splitPowerOfTwo(input.n > 1n ? input.n - 1n : 1n);
    if (bitLength(d) > s) throw new InputError("bad-number", "proth-wrong-form", { n: input.n });
    return { input, run };
  },
  withBase: (input, bases) => ({ ...input, a: input.a ?? bases(input.n / 2n, input.n)[0] }),
  solve(input, run, words) {
    const { n } = input;
    run.begin("steps", 1);
    const working = record(work, input, run);
    const [proof, { s: m, d: k }] = [working.result, splitPowerOfTwo(n - 1n)];
    return proofSolution(
      {
        method: "proth",
        n,
        verdict: proof.verdict,
        fields: { base: proof.a?.toString() },
        write(writer, lines): void {
          const { number } = writer;
          writer.text("proth-rule", { n, k, twos: power(2, m) });
          const symbols = working.rows<"base" | "symbol">("symbol").head;
          if (symbols.length > 0)
            writer.formula(
              writer.list(
                symbols,
                SYMBOLS_SHOWN,
                ({ base, symbol }) => math`(${number(base)}/${number(n)}) = ${symbol}`,
              ),
            );
          if ("value" in proof) writeEulerPower(writer, n, m, proof, lines);
          else writer.text(proof.a ? "proth-shared" : "proth-square", { n, a: proof.a ?? 0n, divisor: proof.divisor });
        },
      },
      words,
    );
  },
} satisfies Algorithm<Claimed, ProthProof>);

function work({ n, a: first = 2n }: Claimed, sheet: Sheet): ProthProof {
  const { s, d } = splitPowerOfTwo(n - 1n);
  sheet.row("form", { restated: [1n << BigInt(s)] });
  for (const right of [d, BigInt(s)]) sheet.value({ id: "form", right, role: "extra", letters: "k m s d h t" });
  const root = exactSquareRoot(n);
  if (root) return { verdict: "composite", divisor: root };
  for (let next = first; ; ) {
    const a = chosenBase(next, n, sheet);
    sheet.row("symbol");
    sheet.value({ id: "base", right: a, role: "aside" });
    const right = BigInt(jacobi(a, n, sheet.run));
    sheet.value({
      id: "symbol",
      right,
      role: right === 0n ? "needed" : "extra",
      letters: "symbol J",
      is: [quantity("symbol", a, n)],
    });
    if (right === 0n) return { verdict: "composite", a, divisor: gcd(a, n) };
    if (right < 0n) return workEulerPower(n, a, sheet);
    next = a + 1n < n ? a + 1n : 2n;
  }
}
