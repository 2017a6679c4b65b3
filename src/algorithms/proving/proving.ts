// What the five proofs by name share.
import { commandButton } from "../../chat/buttons.js";
import type { ComputeContext, JsonFields } from "../../chat/command.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { truthsBeside } from "../../engine/primality/truth.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import { BASES_ALIASES, readOption } from "../../input/options.js";
import { math } from "../../reply/notation.js";
import type { Words } from "../../reply/words.js";
import type { Algorithm, MethodWord, Solution } from "../../teaching/algorithm.js";
import { methodWord, readSubject, subjectOf } from "../../teaching/method.js";
import { factorText, writeVerdict } from "../primality/test-writer.js";

export interface Claimed {
  readonly n: bigint;
  /** The first base to try, in 1…n−1. */
  readonly a?: bigint;
}

export interface Proved {
  readonly verdict: "prime" | "composite" | "neither";
}

export const PROOF_LINES = { brief: 10, steps: 32 };

export function proofWord(word: string, spellings: string): MethodWord {
  return methodWord(["prove", "isprime"], word, spellings);
}

/** All that a proof's definition has in common with the others. */
export function proofParts(
  method: MethodWord,
): Pick<Algorithm<Claimed, Proved>, "kind" | "name" | "lines" | "givens" | "judge" | "print" | "lineIn"> {
  return {
    kind: "algorithm",
    name: method.word,
    lines: PROOF_LINES,
    givens: ({ n }) => ({ letters: { n }, modulus: n, tested: n, isSearch: method.word !== "lucas-lehmer" }),
    judge({ finding }, { verdict }) {
      if (finding === "probable-prime") return verdict === "prime";
      return finding === "prime" || finding === "composite" ? finding === verdict : undefined;
    },
    print: ({ n, a }) => `prove ${n} ${method.word}${a ? ` a=${a}` : ""}`,
    lineIn(opening) {
      // Baillie–PSW has a Lucas test too, and Lehmer shares his test with Lucas.
      const isOther = method.word === "lucas" && /psw|lehmer|лемер/i.test(opening);
      const n = !isOther && subjectOf(method, opening);
      return n ? `prove ${n} ${method.word}` : undefined;
    },
  };
}

/** Reads n and an optional `a=`, and starts the clock. */
export function readClaimed(text: string, context: ComputeContext): { input: Claimed; run: Run } {
  const { n, values, run } = readSubject(text, { a: BASES_ALIASES }, context);
  const base = values.a && n > 1n ? readOption("a", values.a) : undefined;
  if (base !== undefined && base % n === 0n) throw new InputError("bad-option", "base-is-multiple", { base, n });
  return { input: { n, a: base && mod(base, n) }, run };
}

interface Proof extends Proved {
  readonly method: string;
  readonly n: bigint;
  readonly fields?: JsonFields;
  /** What stands between the verdict and the factors of a composite. */
  readonly write: Solution["write"];
}

export function proofSolution({ method, n, verdict, fields, write }: Proof, words: Words): Solution {
  const [truth] = verdict === "composite" ? truthsBeside([{ n, method: "auto", verdict, steps: [] }]) : [];
  return {
    json: () => ({ n: String(n), method, verdict, actual: verdict, ...fields }),
    write(writer, lines): void {
      writeVerdict(writer, n, verdict);
      if (verdict === "neither") writer.text("proving-neither");
      else write(writer, lines);
      const factors = factorText(writer, truth?.factorization);
      if (factors) writer.formula(math`${writer.number(n)} = ${factors}`);
    },
    buttons: [commandButton(words.plain("button-why"), "explain", method)],
  };
}
