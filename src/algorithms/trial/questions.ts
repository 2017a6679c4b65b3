import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { testPrimality } from "../../engine/primality/test-primality.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factored, factorsOf, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { message } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";
import { TestWriter } from "../primality/test-writer.js";
import { writeTrial } from "./trial.js";

const CLASSES = ["prime", "composite", "neither"] as const;
const SIZES: ByLevel<Range> = { 1: [29, 99], 2: [101, 400], 3: [401, 1999] };

type Class = (typeof CLASSES)[number];

export const classify: Kind = {
  name: "classify",
  draw(dice, level): Draft {
    // Only 0 and 1 are neither, and they make no homework.
    const truth = dice.pick(level === 1 ? CLASSES : CLASSES.slice(0, 2));
    const n = drawNumber(dice, level, truth);
    const root = integerRoot(n, 2);
    const option = (name: Class) => message(`q-classify-${name}`);
    return {
      facts: {
        n,
        root,
        case: n === 2n ? "two" : truth,
        size: n < 4n ? "tiny" : "other",
        primes: primesUpTo(Number(root)).join(", "),
        factored: truth === "composite" ? factored(n) : "",
      },
      right: option(truth),
      wrong: CLASSES.filter((name) => name !== truth).map((name) => [option(name), mistakeOf(n, name)]),
      writeWorking: (writer) => writeDivisions(writer, n),
    };
  },
};

function drawNumber(dice: Dice, level: Level, truth: Class): bigint {
  if (truth === "neither") return dice.between(0, 1);
  if (truth === "prime") return level === 1 && dice.between(1, 5) === 1n ? 2n : dice.prime(SIZES[level]);
  for (;;) {
    const n = dice.composite(SIZES[level]);
    if (factorsOf(n).length === 2 && n % 5n !== 0n && (level === 1 || n % 3n !== 0n)) return n;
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
