import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { testPrimality } from "../../engine/primality/test-primality.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factored, isPrime, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { message } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";
import { TestWriter } from "../primality/test-writer.js";
import { writeTrial } from "./trial.js";

const SIZES: ByLevel<Range> = { 1: [21, 287], 2: [289, 899], 3: [901, 1999] };
const DIVISORS: ByLevel<readonly bigint[]> = {
  1: [3n, 7n, 11n, 13n],
  2: [7n, 11n, 13n, 17n, 19n, 23n],
  3: [7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n],
};
// Each is a class of its own, or avoiding repeats would favour 3, which has the most multiples.
const DIVISOR_SETS = ["first", "second", "third", "fourth"] as const;
// Level 1 has few divisors to offer, so without these the least or the greatest on offer would be right too often.
const DECOYS = [5n, 17n];
const DIVISORS_SHOWN = 3;
// How seldom level 1 asks about 0, 1 or 2.
const TINY_ODDS = 10;

type Class = "prime" | "composite" | "neither";

/** "Composite" comes with a divisor, and in three options, so that it takes a division to choose. */
export const classify: Kind<"prime" | (typeof DIVISOR_SETS)[number]> = {
  name: "classify",
  version: 2,
  cases: ["prime", ...DIVISOR_SETS],
  draw(dice, level, chosen): Draft {
    const set = chosen === "prime" ? 0 : DIVISOR_SETS.indexOf(chosen);
    const p = dice.pick(DIVISORS[level].filter((_, place) => place % DIVISOR_SETS.length === set));
    const isTiny = level === 1 && dice.between(1, TINY_ODDS) === 1n;
    const n = isTiny ? dice.between(0, 2) : chosen === "prime" ? dice.prime(SIZES[level]) : multipleOf(dice, p, level);
    const truth = n < 2n ? "neither" : isPrime(n) ? "prime" : "composite";
    const root = integerRoot(n, 2);
    const others = [...DIVISORS[level], ...(level === 1 ? DECOYS : [])].filter((other) => n % other !== 0n);
    const divisors = dice.sample(others, truth === "composite" ? DIVISORS_SHOWN - 1 : DIVISORS_SHOWN);
    // Only 0 and 1 are neither, and they make no homework.
    const plain: Class[] = isTiny ? ["prime", "composite", "neither"] : level === 1 ? ["prime", "neither"] : ["prime"];
    const option = (name: Class) => message(`q-classify-${name}`);
    const divisible = (divisor: bigint) => message("q-classify-divisible", { p: divisor });
    return {
      facts: {
        n,
        root,
        case: n === 2n ? "two" : truth,
        size: n < 4n ? "tiny" : "other",
        primes: primesUpTo(Number(root)).join(", "),
        factored: truth === "composite" ? factored(n) : "",
      },
      right: truth === "composite" ? divisible(p) : option(truth),
      wrong: [
        ...plain.filter((name) => name !== truth).map((name): WrongOption => [option(name), mistakeOf(n, name)]),
        ...(isTiny ? [] : divisors).map((divisor): WrongOption => [divisible(divisor)]),
      ],
      writeWorking: (writer) => writeDivisions(writer, n),
    };
  },
};

/** With no factor that shows at a glance. */
function multipleOf(dice: Dice, p: bigint, level: Level): bigint {
  const [low, high] = SIZES[level];
  for (;;) {
    const n = p * dice.odd([Math.max(3, Math.ceil(low / Number(p))), Math.floor(high / Number(p))]);
    if (n % 5n !== 0n && (level === 1 || n % 3n !== 0n)) return n;
  }
}

function writeDivisions(writer: Writer, n: bigint): void {
  for (const step of testPrimality(n, { method: "trial" }).steps) {
    if (step.kind === "trial") writeTrial(new TestWriter(writer, n, true), step);
    if (step.kind === "settled") writer.text(`settled-${step.reason}`, { n });
  }
}

function mistakeOf(n: bigint, answer: Class): string | undefined {
  if (n < 2n) return `below-two-${answer}`;
  if (n === 2n) return answer === "composite" ? "two-composite" : undefined;
  if (answer !== "prime") return undefined;
  if (n % 3n === 0n) return "odd-means-prime";
  return integerRoot(n, 2) ** 2n === n ? "trial-short-of-root" : "trial-stopped-early";
}
