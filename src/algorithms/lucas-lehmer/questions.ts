import { joined, math, power } from "../../reply/notation.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { withSlip } from "../../teaching/sheet.js";
import { lucasLehmer } from "./lucas-lehmer.js";

/** The exponent, and the first and last terms to ask for. */
const TERMS: ByLevel<readonly (readonly [p: number, first: number, last: number])[]> = {
  1: [
    [5, 2, 3],
    [7, 2, 3],
  ],
  2: [
    [7, 3, 5],
    [11, 3, 4],
  ],
  3: [
    [11, 4, 9],
    [13, 3, 7],
  ],
};
const SLIPS = ["lucas-lehmer-no-minus", "lucas-lehmer-plus", "chain-doubled"];

export const lucasLehmerTerm: Kind = {
  name: "lucas-lehmer",
  draw(dice, level): Draft {
    const [p, first, last] = dice.pick(TERMS[level]);
    const [n, i] = [2n ** BigInt(p) - 1n, Number(dice.between(first, last))];
    const termsWith = (slip?: string): bigint[] =>
      withSlip(lucasLehmer.work, { n }, slip)
        .cells.flatMap(({ id, right }) => (id === "s" ? right : []))
        .slice(0, i + 1);
    const terms = termsWith();
    return {
      facts: { n, form: math`${power(2, p)} − 1`, i: BigInt(i), last: BigInt(p - 2), terms: joined(terms, " → ") },
      right: terms[i] ?? 0n,
      wrong: SLIPS.map((slip) => [termsWith(slip)[i] ?? 0n, slip]),
      typed: { fields: ["s"], modulus: n },
      writeWorking(writer): void {
        for (const [at, term] of terms.slice(1).entries())
          writer.formula(math`${terms[at] ?? 0n}² − 2 ≡ ${term}  (mod ${n})`);
      },
    };
  },
};
