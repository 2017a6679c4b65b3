import { eulerPhi } from "../../../engine/factoring/factorize.js";
import { countLiars as liarsOf } from "../../../engine/pseudoprimes/liars.js";
import { Run } from "../../../engine/run.js";
import { joined, math } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { drawComposite, factored } from "../../../teaching/questions/small-numbers.js";
import { CARMICHAEL_SIZES, drawFromFamily } from "./carmichael-numbers.js";

export const countLiars: Kind<"liars" | "witnesses"> = {
  name: "count-liars",
  version: 1,
  cases: ["liars", "witnesses"],
  draw(dice, level, asked): Draft | undefined {
    const isCarmichael = level < 3;
    const n = isCarmichael
      ? drawFromFamily(dice, "carmichael", CARMICHAEL_SIZES[level])
      : drawComposite(dice, [200, 1999]);
    const { factors, counts, terms: parts } = liarsOf(n, new Run());
    const liars = counts.fermat;
    if (new Set(factors).size < factors.length || liars < 8n) return undefined;
    const count = (passing: bigint): bigint => (asked === "liars" ? passing : n - 1n - passing);
    const terms = joined(
      parts.map((part) => part.fermat),
      " · ",
    );
    const family = isCarmichael ? "carmichael" : "other";
    return {
      facts: { asked, family, n, below: n - 1n, factored: factored(n), terms, liars, witnesses: n - 1n - liars },
      right: count(liars),
      wrong: [
        isCarmichael ? [count(n - 1n), "liars-not-coprime"] : [count(eulerPhi(n)), "liars-all-coprime"],
        [count((n - 1n) / 4n), "liars-quarter"],
        [count(counts.mr as bigint), "liars-strong"],
        [n - 1n - count(liars), "liar-for-witness"],
      ],
      wrongShown: 3,
      typed: { fields: ["x"] },
      writeWorking(writer: Writer): void {
        if (isCarmichael) {
          writer.formula(math`φ(${n}) = ${terms} = ${liars}`);
          return;
        }
        for (const { p, fermat } of parts) {
          writer.text("q-count-liars-factor", { p, pLessOne: p - 1n, below: n - 1n, gcd: fermat });
        }
      },
    };
  },
};
