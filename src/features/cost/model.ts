import { bitLength, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { powerCost } from "../../engine/arithmetic/modular.js";
import { excerptLength } from "../../engine/excerpt.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import type { Step } from "../../engine/primality/steps.js";
import type { Method, PrimalityResult } from "../../engine/primality/test-primality.js";

export const MEASURES = ["multiplications", "seconds"] as const;

export type CostMeasure = (typeof MEASURES)[number];

export type CostPoint = Readonly<Record<CostMeasure | "bits", number>>;

/** The line through the last points on log scales. */
export type CostFit = Readonly<Record<CostMeasure | "fromBits" | "toBits", number>>;

const ONE_POWER = { multiplications: 1, seconds: 3 };
// With r about b², as it is in practice: b² checks of b squarings each, on r coefficients of b bits.
const POLYNOMIALS = { multiplications: 5, seconds: 6 };

/**
 * The e for which a test's cost on b bits grows as bᵉ, up to factors of log b. A multiplication takes b² steps, but
 * for AKS, whose textbook bound assumes fast multiplication. Trial division and Wilson's test are exponential, and have none.
 */
export const TEXTBOOK_EXPONENTS: Readonly<Record<Method, Readonly<Record<CostMeasure, number>> | undefined>> = {
  auto: ONE_POWER,
  trial: undefined,
  fermat: ONE_POWER,
  ss: ONE_POWER,
  mr: ONE_POWER,
  miller: { multiplications: 3, seconds: 5 },
  bpsw: ONE_POWER,
  aks: POLYNOMIALS,
  "aks-fast": POLYNOMIALS,
  wilson: undefined,
};

const MIN_FITTED = 3;

/** What the steps of a finished test on a prime cost by square-and-multiply. A trial division counts as one. */
export function countMultiplications({ n, steps }: PrimalityResult): number {
  const { s, d } = splitPowerOfTwo(n - 1n);
  const [wholePower, oddPower] = [ofPower(n - 1n), ofPower(d)];
  const ofStep = (step: Step): number => {
    switch (step.kind) {
      case "trial":
        return step.tried;
      case "wilson":
        return excerptLength(step.products) - 1;
      case "fermat":
      case "ss":
        return ofPower(ROUND_TESTS[step.kind].exponent(n));
      case "mr":
        return oddPower + excerptLength(step.chain) - 1;
      case "miller":
        // Each gcd stands for one value of the chain, from its end, and the first of them needs no squaring.
        return oddPower + s - step.gcds.length;
      case "lucas":
        return step.outcome === "sequence" ? 2 * (bitLength(step.d) - 1 + excerptLength(step.v)) : 0;
      case "aks-fermat":
        return step.held * wholePower;
      case "aks-polynomial":
        return step.held * ofPower(n) * Number(step.r);
      default:
        return 0;
    }
  };
  return steps.reduce((sum, step) => sum + ofStep(step), 0);
}

/** Least squares over the right half of the line: at the smaller sizes, fixed overhead hides the growth. */
export function fitSlopes(points: readonly CostPoint[]): CostFit | undefined {
  const middleSquared = (points[0]?.bits ?? 0) * (points.at(-1)?.bits ?? 0);
  const fitted = points.slice(-Math.max(MIN_FITTED, points.filter(({ bits }) => bits ** 2 >= middleSquared).length));
  const [first, last] = [fitted[0], fitted.at(-1)];
  if (!first || !last || first === last) return undefined;
  const centred = (name: keyof CostPoint): number[] => {
    const logarithms = fitted.map((point) => Math.log(point[name]));
    const mean = logarithms.reduce((sum, value) => sum + value) / fitted.length;
    return logarithms.map((value) => value - mean);
  };
  const xs = centred("bits");
  const dot = (values: readonly number[]): number => xs.reduce((sum, x, at) => sum + x * (values[at] as number), 0);
  return {
    multiplications: dot(centred("multiplications")) / dot(xs),
    seconds: dot(centred("seconds")) / dot(xs),
    fromBits: first.bits,
    toBits: last.bits,
  };
}

function ofPower(exponent: bigint): number {
  const { squarings, multiplications } = powerCost(exponent);
  return squarings + multiplications;
}
