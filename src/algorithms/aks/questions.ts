import { bitLength, floorLog2Squared, log2 } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { multiplicativeOrder } from "../../engine/factoring/factorize.js";
import { joined, math, power } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factored, factorsOf, isPrime, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind } from "../../teaching/questions/kind.js";
import { around, type Mistaken } from "../../teaching/questions/options.js";
import { decimal, message } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";

// The length of n is drawn first: r grows so slowly that most n of a range would have the same few.
const MODULUS_BITS: ByLevel<Range> = { 1: [5, 11], 2: [7, 12], 3: [9, 14] };
const ORDERS_GIVEN = 8;
const LATER_OPTIONS = 3;

/** Above level 1 the student squares the logarithm. */
export const aksModulus: Kind = {
  name: "aks-modulus",
  version: 2,
  draw(dice, level): Draft | undefined {
    const top = 2 ** Number(dice.between(...MODULUS_BITS[level]));
    const n = dice.odd([top / 2, top]);
    const [bound, log] = [floorLog2Squared(n), log2(n)];
    // The rounded values must lead to the same answer as the exact ones.
    const rounded = [Number(log.toFixed(2)) ** 2, Number((log ** 2).toFixed(1))];
    if (perfectPower(n) || rounded.some((value) => Math.floor(value) !== Number(bound))) return undefined;
    const orders = ordersFrom(n, bound + 1n);
    const given = Array.from({ length: ORDERS_GIVEN }, () => orders.next().value);
    const found = given.slice(0, -LATER_OPTIONS).find(({ order }) => order > bound);
    if (!found) return undefined;
    const later = given.filter(({ r, order }) => r > found.r && order > bound);
    const unsquared = leastModulus(n, BigInt(bitLength(n) - 1));
    const mistaken: Mistaken[] = [
      [(given[0] as Order).r, "aks-r-for-order"],
      [unsquared.r, "aks-log-not-squared"],
      [found.order, "aks-order-for-r"],
      ...later.map(({ r }): Mistaken => [r, "aks-r-not-least"]),
    ];
    const list = joined([unsquared, ...given].map(({ r, order }) => math`${r} → ${order}`));
    const logs = { log: decimal(log, 2), square: decimal(log ** 2, 1), given: level === 1 ? "square" : "log" };
    return {
      facts: { n, bound, orders: list, ...logs, ...found },
      ...around(dice, found.r, { mistaken, decoys: given.map(({ r }) => r) }),
      typed: { fields: ["r"] },
      writeWorking(writer: Writer): void {
        writer.text("q-aks-modulus-start", { bound });
        for (const { r, order } of given.filter((entry) => entry.r <= found.r)) {
          const outcome = order > bound ? [math`${order} > ${bound}`, " ✓"] : [math`${order} ≤ ${bound}`, " ✗"];
          writer.formula(spans(math`r = ${r}`, ": ", ...outcome));
        }
      },
    };
  },
};

interface Order {
  readonly r: bigint;
  readonly order: bigint;
}

/** The order of n modulo each r from `first` on that is coprime to it. It never ends. */
function* ordersFrom(n: bigint, first: bigint): Generator<Order, never> {
  for (let r = first; ; r++) if (gcd(n, r) === 1n) yield { r, order: multiplicativeOrder(n % r, r) };
}

/** The least r in which the order of n exceeds the bound. Default: AKS's own, ⌊log₂² n⌋. */
function leastModulus(n: bigint, bound = floorLog2Squared(n)): Order {
  const orders = ordersFrom(n, bound + 2n);
  for (;;) {
    const { value } = orders.next();
    if (value.order > bound) return value;
  }
}

const STEPS = ["power", "gcd", "small", "polynomial"] as const;
const STEP_SIZES: ByLevel<Range> = { 1: [9, 299], 2: [101, 999], 3: [1_001, 1_999] };
// Only a few small primes have n ≤ r, and the first composite to reach the polynomials is 269 · 277.
const SMALL: Range = [5, 47];
const LARGE_FACTOR: Range = [293, 499];
const FACTOR_NEAR_R: Range = [211, 307];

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
  version: 2,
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
    const shown = n > STEP_SIZES[3][1] ? factored(n) : n;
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
  if (step === "small") return dice.prime(SMALL);
  if (step === "power") {
    const n = dice.between(2, Math.floor(Math.sqrt(STEP_SIZES[level][1]))) ** dice.between(2, 7);
    return isWithin(n, STEP_SIZES[level]) ? n : undefined;
  }
  if (level === 3) return dice.prime(step === "gcd" ? FACTOR_NEAR_R : LARGE_FACTOR) * dice.prime(LARGE_FACTOR);
  return step === "gcd" ? dice.composite(STEP_SIZES[level]) : dice.prime(STEP_SIZES[level]);
}
