import { integerRoot } from "../../engine/arithmetic/roots.js";
import { divideByPrimes } from "../../engine/primality/trial.js";
import type { Run } from "../../engine/run.js";
import { math } from "../../reply/notation.js";
import type { Algorithm } from "../../teaching/algorithm.js";
import { asMethod, methodWord, subjectOf } from "../../teaching/method.js";
import type { Procedure } from "../../teaching/sheet.js";
import {
  answerDivisor,
  judgeSplit,
  readSplitting,
  SplitOutcome,
  type SplitTable,
  splitGivens,
  splitJson,
  writeTable,
} from "../splitting/splitting.js";
import { workDivisions } from "../trial/trial.js";

interface Dividend {
  readonly n: bigint;
}

const METHOD = methodWord(
  ["factor"],
  "trial",
  "trial(?: divisions?)?|division|перебор\\p{L}*(?: делителей)?|пробн\\p{L}+ делени\\p{L}+|делением",
);

/** The least prime factor, by dividing. It is n itself for a prime. */
export const trialFactoring: Algorithm<Dividend, bigint> = asMethod(METHOD, {
  kind: "algorithm",
  name: "trial-factoring",
  command: { examples: ["221 trial", "8051 trial"] },
  lines: { brief: 12, steps: 30 },
  spellings: ["least divisor", "smallest prime factor", "наименьший делитель"],
  work: dividingBy(),
  conventions: [dividingBy(2n), dividingBy(1n)],
  fast: ({ n }, run) => leastDivisor(n, run),
  givens: ({ n }) => splitGivens(n),
  judge: judgeSplit,
  draw: (dice) => ({ n: dice.prime([7, 43]) * dice.prime([47, 199]) }),
  print: ({ n }) => `factor ${n} trial`,
  lineIn(opening) {
    const n = /^\P{L}*\d = \d/u.test(opening) && subjectOf(METHOD, opening);
    return n ? `factor ${n} trial` : undefined;
  },
  read(text, context) {
    const { n, run } = readSplitting(text, {}, context);
    return { input: { n }, run };
  },
  solve({ n }, run, words) {
    const { bound, divisor = n, tried, remainders } = divideByPrimes(n, integerRoot(n, 2), run);
    const rowOf = (p: bigint): bigint[] => [p, n / p, n % p];
    const head = remainders.map(({ prime }) => rowOf(BigInt(prime)));
    const tail = tried > head.length && divisor < n ? [rowOf(divisor)] : [];
    const omitted = tried - head.length - tail.length;
    const rows = omitted > 0 ? { head, omitted, tail } : { head: [...head, ...tail], omitted, tail: [] };
    const table: SplitTable = { columns: ["p", "quotient", "remainder"], rows };
    const outcome = new SplitOutcome(n, divisor, run);
    return {
      json: () => splitJson("trial", n, divisor, table),
      write(writer, lines): void {
        outcome.writeTitle(writer);
        writer.text("trial-factoring-rule", { n, bound });
        const header = [math`p`, writer.phrase("trial-factoring-quotient"), writer.phrase("trial-factoring-remainder")];
        if (tried > 0) writeTable(writer, header, table, lines);
        writer.text(outcome.isSplit ? "trial-factoring-found" : "trial-factoring-none");
        outcome.writeEnd(writer);
      },
      buttons: outcome.buttons(words),
    };
  },
} satisfies Algorithm<Dividend, bigint>);

function dividingBy(stride?: bigint): Procedure<Dividend, bigint> {
  return ({ n }, sheet) => {
    const isSplit = workDivisions(n, integerRoot(n, 2), sheet, stride);
    return isSplit
      ? answerDivisor(
          n,
          sheet.once("least", () => leastDivisor(n, sheet.run)),
          sheet,
        )
      : n;
  };
}

function leastDivisor(n: bigint, run: Run): bigint {
  return divideByPrimes(n, integerRoot(n, 2), run).divisor ?? n;
}
