import { bitLength } from "../../engine/arithmetic/bits.js";
import { InputError } from "../../input/input-error.js";
import { math, power } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, readSubject } from "../../teaching/method.js";
import { Sheet } from "../../teaching/sheet.js";
import { type EulerProof, workEulerPower, writeEulerPower } from "../proving/euler.js";
import { type Claimed, proofParts, proofSolution, proofWord } from "../proving/proving.js";

const METHOD = proofWord("pepin", "p[eé]pin|пепина?|пепена");

/** The test of a Fermat number. */
export const pepin: Algorithm<Claimed, EulerProof> = asMethod(METHOD, {
  ...proofParts(METHOD),
  command: { examples: ["257 pepin", "2^32+1 pepin"] },
  spellings: ["pépin", "pepin's test", "fermat numbers", "fermat primes", "пепин", "тест пепина", "числа ферма"],
  // The base 3 would be a multiple of the first Fermat number.
  work: ({ n }, sheet) => workEulerPower(n, n === 3n ? 2n : 3n, sheet),
  draw: (dice) => ({ n: 2n ** dice.pick([4n, 8n, 16n, 32n]) + 1n }),
  read(text, context) {
    const { n, run } = readSubject(text, {}, context);
    const m = bitLength(n) - 1;
    if (n < 3n || n !== (1n << BigInt(m)) + 1n || (m & (m - 1)) !== 0)
      throw new InputError("bad-number", "pepin-wrong-form", { n });
    return { input: { n }, run };
  },
  solve({ n }, run, words) {
    run.begin("steps", 1);
    const [proof, m] = [pepin.work({ n }, new Sheet(run)), bitLength(n) - 1];
    return proofSolution(
      {
        method: "pepin",
        n,
        verdict: proof.verdict,
        fields: { base: String(proof.a) },
        write(writer, lines): void {
          writer.text("pepin-rule", { n, form: math`${power(2, m)} + 1`, a: proof.a });
          writeEulerPower(writer, n, m, proof, lines);
        },
      },
      words,
    );
  },
} satisfies Algorithm<Claimed, EulerProof>);
