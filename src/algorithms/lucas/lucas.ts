import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import { math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod } from "../../teaching/method.js";
import { record, type Sheet } from "../../teaching/sheet.js";
import { factorization, factorsOf } from "../phi/phi.js";
import {
  type BaseSearch,
  drawProvable,
  searchBase,
  workPrimes,
  writeAttempts,
  writeOutcome,
  writePowers,
} from "../proving/bases.js";
import { type Claimed, proofParts, proofSolution, proofWord, readClaimed } from "../proving/proving.js";

const METHOD = proofWord("lucas", "lucas|люка|лукаса?");

/** Lucas's test: a base of order n − 1. */
export const lucas: Algorithm<Claimed, BaseSearch> = asMethod(METHOD, {
  ...proofParts(METHOD),
  command: { examples: ["2027 lucas", "71 lucas a=11"] },
  spellings: ["lucas test", "lucas primality test", "lucas's theorem", "n-1 test", "люка", "тест люка", "теорема люка"],
  work,
  draw: (dice) => drawProvable(dice, [41, 499], work),
  read: readClaimed,
  withBase: (input, bases) => ({
    ...input,
    a: input.a ?? (input.n > 2n ? bases(input.n - 1n, input.n)[0] : undefined),
  }),
  solve(input, run, words) {
    const { n } = input;
    const working = record(work, input, run);
    const [search, primes] = [working.result, working.rows<"prime" | "exponent">("prime").head];
    const fields = { base: search.attempts.at(-1)?.a.toString() };
    return proofSolution(
      {
        method: "lucas",
        n,
        verdict: search.verdict,
        fields,
        write(writer, lines): void {
          writer.text("lucas-rule");
          if (primes.length > 0)
            writer.formula(math`n − 1 = ${writer.number(n - 1n)} = ${factorization(writer, primes, lines)}`);
          writeAttempts(writer, n, search.attempts, lines);
          writeOutcome(writer, "lucas", n, search);
          if (!search.evidence && primes.some(({ prime }) => prime >= BPSW_PROVEN_BELOW))
            writer.text("proving-large-factors");
          writePowers(writer, n, search.attempts, lines);
        },
      },
      words,
    );
  },
} satisfies Algorithm<Claimed, BaseSearch>);

function work(input: Claimed, sheet: Sheet): BaseSearch {
  return searchBase(input, () => workPrimes(input.n - 1n, factorsOf(input.n - 1n, sheet), sheet), false, sheet);
}
