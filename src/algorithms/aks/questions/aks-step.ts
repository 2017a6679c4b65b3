import { floorLog2Squared } from "../../../engine/arithmetic/bits.js";
import { perfectPower } from "../../../engine/arithmetic/roots.js";
import { power } from "../../../reply/notation.js";
import type { Writer } from "../../../reply/writer.js";
import type { Dice, Range } from "../../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../../teaching/questions/kind.js";
import { message } from "../../../teaching/questions/phrase.js";
import type { Level } from "../../../teaching/questions/question.js";
import {
  drawComposite,
  drawPrime,
  factored,
  factorsOf,
  isPrime,
  isWithin,
} from "../../../teaching/questions/small-numbers.js";
import { leastModulus } from "./orders.js";

const STEPS = ["power", "gcd", "small", "polynomial"] as const;
const SIZES: ByLevel<Range> = { 1: [9, 99], 2: [101, 999], 3: [1_001, 1_999] };
// Only a few small primes have n ≤ r, and the first composite to reach the polynomials is 269 · 277.
const SMALL: Range = [5, 47];
const LARGE_FACTOR: Range = [211, 499];

type Step = (typeof STEPS)[number];

// The mistake of naming one step (the inner key) when another decides.
const MISTAKES: Readonly<Record<Step, Partial<Record<Step, string>>>> = {
  power: { gcd: "aks-power-missed", polynomial: "aks-always-polynomial" },
  gcd: { power: "aks-product-as-power", polynomial: "aks-always-polynomial" },
  small: { gcd: "aks-gcd-is-n", polynomial: "aks-always-polynomial" },
  polynomial: { gcd: "aks-gcd-beyond-r", small: "aks-small-reversed" },
};

export const aksStep: Kind<Step> = {
  name: "aks-step",
  version: 1,
  cases: STEPS,
  draw(dice, level, chosen): Draft | undefined {
    const n = drawNumber(dice, level, chosen);
    if (!n) return undefined;
    const { r, order } = leastModulus(n);
    const found = perfectPower(n);
    const p = factorsOf(n)[0] as bigint;
    const step = found ? "power" : p < n && p <= r ? "gcd" : n <= r ? "small" : "polynomial";
    if (step !== chosen) return undefined;
    const say = (name: Step) => message(`q-aks-step-${name}`);
    // A prime has no factor to find beyond r.
    const mistakeOf = (name: Step): string | undefined =>
      name === "gcd" && p === n && n > r ? undefined : MISTAKES[step][name];
    const shown = n > SIZES[3][1] ? factored(n) : n;
    const asPower = found ? power(found.root, found.exponent) : "";
    return {
      facts: { case: step, n, shown, r, p, power: asPower, truth: isPrime(n) ? "prime" : "composite" },
      right: say(step),
      wrong: STEPS.filter((name) => name !== step).map((name) => [say(name), mistakeOf(name)]),
      writeWorking(writer: Writer): void {
        writer.text(found ? "aks-power" : "aks-no-power", { n, power: asPower });
        if (found) return;
        writer.text("aks-order", { n, r, order, bound: floorLog2Squared(n) });
        writer.text(step === "gcd" ? "aks-gcd" : "aks-no-gcd", { n, a: p, bound: r });
        if (step !== "gcd") writer.text(step === "small" ? "aks-small" : "aks-not-small", { n, r });
      },
    };
  },
};

function drawNumber(dice: Dice, level: Level, step: Step): bigint | undefined {
  if (step === "small") return drawPrime(dice, SMALL);
  if (step === "power") {
    const n = dice.odd([3, Math.sqrt(SIZES[level][1])]) ** dice.between(2, 5);
    return isWithin(n, SIZES[level]) ? n : undefined;
  }
  if (level === 3) return drawPrime(dice, LARGE_FACTOR) * drawPrime(dice, LARGE_FACTOR);
  return (step === "gcd" ? drawComposite : drawPrime)(dice, SIZES[level]);
}
