import type { Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import { factored, factorsOf } from "../../../teaching/questions/small-numbers.js";
import { CARMICHAEL_SIZES, drawFromFamily, drawThreePrimes } from "./carmichael-numbers.js";
import { writeKorselt } from "./korselt-working.js";

// For each class, the wrong reasons on offer and their mistakes. A class's own name is its right reason.
const WRONG = {
  carmichael: [
    ["bases", "korselt-bases-divide"],
    ["each-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
    ["remainder"],
  ],
  square: [
    ["carmichael", "korselt-square-allowed"],
    ["not-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
    ["remainder"],
  ],
  remainder: [
    ["carmichael", "korselt-one-factor-checked"],
    ["not-p", "korselt-p-divides"],
    ["three", "korselt-three-factors"],
    ["square"],
  ],
} as const;

export const whyCarmichael: Kind<keyof typeof WRONG> = {
  name: "why-carmichael",
  version: 1,
  cases: ["carmichael", "square", "remainder"],
  draw(dice, level, chosen): Draft | undefined {
    const range = CARMICHAEL_SIZES[level];
    const n = chosen === "remainder" ? drawThreePrimes(dice, range) : drawFromFamily(dice, chosen, range);
    const factors = factorsOf(n);
    const failing = factors.filter((p) => (n - 1n) % (p - 1n) !== 0n);
    // Some factor must meet the condition, or checking only one would be no mistake.
    if (failing.length === factors.length) return undefined;
    const p = failing[0] ?? (factors[0] as bigint);
    const lessOne = [...new Set(factors)].map((factor) => factor - 1n).join(", ");
    const facts = { case: chosen, n, p, pLessOne: p - 1n, below: n - 1n, lessOne, factored: factored(n) };
    const reason = (name: string) => message(`q-why-carmichael-${name}`, facts);
    return {
      facts,
      right: reason(chosen),
      wrong: WRONG[chosen].map(([name, mistake]) => [reason(name), mistake]),
      writeWorking: (writer) => writeKorselt(writer, n),
    };
  },
};
