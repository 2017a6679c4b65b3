import { bitLength, floorLog2Squared, log2 } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { multiplicativeOrder } from "../../engine/factoring/factorize.js";
import { type Formula, joined, math, power, primePower } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import { type Dice, factored, factorsOf, isPrime, isWithin, type Range } from "../../teaching/questions/dice.js";
import type { ByLevel, Draft, Kind, WrongOption } from "../../teaching/questions/kind.js";
import { decimal, message } from "../../teaching/questions/phrase.js";
import type { Level } from "../../teaching/questions/question.js";

const X = math`x`;
const MODULI: Readonly<Record<"prime" | "composite", ByLevel<readonly bigint[]>>> = {
  prime: { 1: [3n, 5n, 7n], 2: [5n, 7n], 3: [7n, 11n] },
  composite: { 1: [4n, 6n], 2: [4n, 6n, 8n, 9n], 3: [8n, 9n, 10n] },
};

export const polynomial: Kind<keyof typeof MODULI> = {
  name: "polynomial",
  cases: ["prime", "composite"],
  draw(dice, level, chosen): Draft | undefined {
    const n = dice.pick(MODULI[chosen][level]);
    const a = level === 1 ? 1n : dice.between(level - 1, n - 1n);
    if (gcd(a, n) > 1n) return undefined;
    const row = pascalRow(n);
    // Coefficients run from xⁿ down to the constant.
    const powers = row.map((_, k) => a ** BigInt(k));
    const expanded = row.map((binomial, k) => binomial * a ** BigInt(k));
    const text = (coefficients: readonly bigint[]): Formula => polynomialOf(coefficients.map((value) => value % n));
    const wrong: WrongOption[] = [
      [text([1n, a]), "polynomial-by-fermat"],
      [text([...expanded.slice(1, -1), 1n + a ** n]), "polynomial-exponents-reduced"],
      [text(powers), "polynomial-no-binomials"],
    ];
    if (chosen === "composite") wrong.push([math`${power(X, n)} + ${a}`, "polynomial-identity-for-all"]);
    const left = power(math`x + ${a}`, n);
    return {
      facts: { case: chosen, n, a, left, row: row.join(", "), result: text(expanded), leading: power(X, n) },
      right: text(expanded),
      wrong,
      writeWorking(writer: Writer): void {
        writer.text("q-polynomial-row", { n, row: row.join(", "), reduced: row.map((value) => value % n).join(", ") });
        if (a > 1n) writer.text("q-polynomial-powers", { n, a, powers: powers.map((value) => value % n).join(", ") });
        writer.formula(math`${left} ≡ ${text(expanded)}  (mod ${n})`);
      },
    };
  },
};

function pascalRow(n: bigint): bigint[] {
  const row = [1n];
  for (let k = 1n; k <= n; k++) row.push(((row.at(-1) as bigint) * (n - k + 1n)) / k);
  return row;
}

function polynomialOf(coefficients: readonly bigint[]): Formula {
  const terms = coefficients.flatMap((coefficient, index) => {
    const degree = coefficients.length - 1 - index;
    if (coefficient === 0n) return [];
    if (degree === 0) return [math`${coefficient}`];
    return [coefficient === 1n ? primePower(X, degree) : math`${coefficient}${primePower(X, degree)}`];
  });
  return terms.length > 0 ? joined(terms, " + ") : math`0`;
}

const MODULUS_SIZES: ByLevel<Range> = { 1: [11, 99], 2: [101, 499], 3: [501, 1999] };
const ORDERS_GIVEN = 8;
const LATER_OPTIONS = 3;

/** Above level 1 the student squares the logarithm. */
export const aksModulus: Kind = {
  name: "aks-modulus",
  draw(dice, level): Draft | undefined {
    const n = dice.odd(MODULUS_SIZES[level]);
    const [bound, log] = [floorLog2Squared(n), log2(n)];
    // The rounded values must lead to the same answer as the exact ones.
    const rounded = [Number(log.toFixed(2)) ** 2, Number((log ** 2).toFixed(1))];
    if (perfectPower(n) || rounded.some((value) => Math.floor(value) !== Number(bound))) return undefined;
    const orders = ordersFrom(n, bound + 1n);
    const given = Array.from({ length: ORDERS_GIVEN }, () => orders.next().value);
    const found = given.slice(0, -LATER_OPTIONS).find(({ order }) => order > bound);
    if (!found) return undefined;
    const later = dice.shuffle(given.filter(({ r }) => r > found.r)).slice(0, LATER_OPTIONS);
    const unsquared = leastModulus(n, BigInt(bitLength(n) - 1));
    const wrong: WrongOption[] = [
      [(given[0] as Order).r, "aks-r-for-order"],
      [unsquared.r, "aks-log-not-squared"],
      [found.order, "aks-order-for-r"],
      ...later.map(({ r, order }): WrongOption => [r, order > bound ? "aks-r-not-least" : undefined]),
    ];
    const list = joined([unsquared, ...given].map(({ r, order }) => math`${r} → ${order}`));
    const logs = { log: decimal(log, 2), square: decimal(log ** 2, 1), given: level === 1 ? "square" : "log" };
    return {
      facts: { n, bound, orders: list, ...logs, ...found },
      right: found.r,
      wrong,
      wrongShown: 3,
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
const STEP_SIZES: ByLevel<Range> = { 1: [9, 99], 2: [101, 999], 3: [1_001, 1_999] };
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
    const n = dice.odd([3, Math.sqrt(STEP_SIZES[level][1])]) ** dice.between(2, 5);
    return isWithin(n, STEP_SIZES[level]) ? n : undefined;
  }
  if (level === 3) return dice.prime(LARGE_FACTOR) * dice.prime(LARGE_FACTOR);
  return step === "gcd" ? dice.composite(STEP_SIZES[level]) : dice.prime(STEP_SIZES[level]);
}
