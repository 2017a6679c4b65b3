import { modPow } from "../../engine/arithmetic/modular.js";
import { eulerPhi } from "../../engine/factoring/factorize.js";
import { fermatRound } from "../../engine/primality/rounds.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { countLiars as liarsOf } from "../../engine/pseudoprimes/liars.js";
import { Run } from "../../engine/run.js";
import { type Formula, joined, math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { factored, factorsOf, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { message } from "../../teaching/questions/phrase.js";
import { writeRound } from "../primality/questions.js";
import { korseltDivision } from "./korselt.js";
import { CARMICHAEL_SIZES, drawFromFamily, drawThreePrimes, fermatLiars } from "./pseudoprimes.js";

const SIZES: ByLevel<Range> = { 1: [91, 700], 2: [200, 1999], 3: [200, 1999] };

/** A level is also the number of bases. Where one of them is a witness, the rest are liars. */
export const interpretFermat: Kind<"prime" | "fooled" | "caught"> = {
  name: "interpret-fermat",
  cases: ["prime", "fooled", "caught", "caught"],
  draw(dice, level, chosen): Draft | undefined {
    const n = chosen === "prime" ? dice.prime(SIZES[level]) : dice.composite(SIZES[level]);
    // A factor that shows at a glance would answer the question without the test.
    if (n % 3n === 0n || n % 5n === 0n || (chosen !== "prime" && fermatLiars(n).length === 0)) return undefined;
    const passing = (): bigint => (chosen === "prime" ? dice.base(n) : dice.pick(fermatLiars(n)));
    const last = chosen === "caught" ? dice.base(n) : passing();
    const bases = dice.shuffle([...Array.from({ length: level - 1 }, passing), last]);
    if (new Set(bases).size < level || fermatRound(n, last).passed === (chosen === "caught")) return undefined;
    const line = (a: bigint): Formula => math`${power(a, n - 1n)} ≡ ${modPow(a, n - 1n, n)}`;
    const say = (claim: string) => message(`q-interpret-fermat-${claim}`, { n });
    const isCaught = chosen === "caught";
    return {
      facts: { case: chosen, n, powers: joined(bases.map(line)), last: line(last), factored: factored(n) },
      right: say(isCaught ? "composite" : "open"),
      wrong: [
        [say("prime"), isCaught ? (level === 1 ? "fermat-inverted" : "witness-outvoted") : "pass-as-proof"],
        [say("carmichael"), isCaught && level === 1 ? undefined : "pseudoprime-as-carmichael"],
        isCaught ? [say("open"), "witness-doubted"] : [say("composite"), "fermat-inverted"],
      ],
      writeWorking(writer: Writer): void {
        for (const a of bases) writeRound(writer, n, fermatRound(n, a));
      },
    };
  },
};

// For each class, the wrong reasons on offer and their mistakes. A class's own name is its right reason.
const WRONG_REASONS = {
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

export const whyCarmichael: Kind<keyof typeof WRONG_REASONS> = {
  name: "why-carmichael",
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
      wrong: WRONG_REASONS[chosen].map(([name, mistake]) => [reason(name), mistake]),
      writeWorking: (writer) => writeKorselt(writer, n),
    };
  },
};

export const korselt: Kind = {
  name: "korselt",
  draw(dice, level): Draft {
    const range = CARMICHAEL_SIZES[level];
    const n = drawFromFamily(dice, "carmichael", range);
    const pseudoprime = drawFromFamily(dice, "pseudoprime", range);
    const square = drawFromFamily(dice, "square", range);
    const [prime, three] = [dice.prime(range), drawThreePrimes(dice, range)];
    const lessOne = factorsOf(n).map((p) => p - 1n);
    return {
      facts: { prime, square, factored: factored(n), below: n - 1n, lessOne: lessOne.join(", ") },
      right: factored(n),
      wrong: [
        [factored(pseudoprime), "pseudoprime-as-carmichael"],
        [factored(square), "korselt-square-allowed"],
        [message("q-korselt-prime", { n: prime }), "prime-as-carmichael"],
        [factored(three), "korselt-three-factors"],
      ],
      writeWorking(writer: Writer): void {
        for (const candidate of [prime, square, pseudoprime, three, n]) {
          writer.gap();
          writeKorselt(writer, candidate);
        }
      },
    };
  },
};

/** Korselt's criterion applied to n, down to the verdict. */
function writeKorselt(writer: Writer, n: bigint): void {
  const factors = factorsOf(n);
  if (factors.length === 1) {
    writer.text("q-korselt-is-prime", { n });
    return;
  }
  writer.formula(factored(n));
  const repeated = factors.find((p, index) => p === factors[index + 1]);
  if (repeated) {
    writer.text("q-korselt-repeats", { p: repeated });
    return;
  }
  for (const p of factors) writer.formula(korseltDivision(writer, n, p, ": "));
  writer.text(meetsKorselt(n, factors) ? "q-korselt-holds" : "q-korselt-fails", { n });
}

export const countLiars: Kind<"liars" | "witnesses"> = {
  name: "count-liars",
  cases: ["liars", "witnesses"],
  draw(dice, level, asked): Draft | undefined {
    const isCarmichael = level < 3;
    const n = isCarmichael ? drawFromFamily(dice, "carmichael", CARMICHAEL_SIZES[level]) : dice.composite([200, 1999]);
    const { factors, counts, terms: parts } = liarsOf(n, new Run());
    const liars = counts.fermat;
    if (new Set(factors).size < factors.length || liars < 8n) return undefined;
    const count = (passing: bigint): bigint => (asked === "liars" ? passing : n - 1n - passing);
    const gcds = parts.map((part) => part.fermat);
    const terms = joined(gcds, " · ");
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
