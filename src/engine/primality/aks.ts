import { floorLog2Squared, log10 } from "../arithmetic/bits.js";
import { gcd } from "../arithmetic/modular.js";
import { integerRoot, perfectPower } from "../arithmetic/roots.js";
import { eulerPhi, multiplicativeOrder } from "../factoring/factorize.js";
import type { RingShape } from "../polynomial/ring.js";
import { forecastPower } from "../polynomial/transform-ring.js";
import { OutOfTime, type Run } from "../run.js";
import { checkPolynomials } from "./aks-polynomials.js";
import type { AksOrderStep, TestState, Verdict } from "./steps.js";
import { divideByPrimes } from "./trial.js";

// When the polynomial step is out of reach, the search for a factor stops here, so that the answer comes at once.
const HOPELESS_TRIAL_WORK = 2n ** 35n;
// Below this r one check takes a fraction of a second, and its cost needs no forecast.
const FORECAST_FROM_R = 8_000;

/** Agrawal, Kayal and Saxena's test, with the r of their paper. Always right, with no hypothesis. */
export function aks(n: bigint, context: TestState): Verdict {
  const { run, steps } = context;
  const power = perfectPower(n, run);
  steps.push({ kind: "perfect-power", power });
  if (power) return "composite";

  const parameters = findR(n, run);
  steps.push(parameters);
  const { r, checks } = parameters;
  const shape = { n, r: Number(r), maxConstant: checks };
  const log10EstimateSeconds = estimateIfOutOfReach(shape, run);

  // The least a with 1 < gcd(a, n) < n is the least prime factor of n, so primes are enough.
  const bounds = [r, n - 1n];
  if (log10EstimateSeconds !== undefined) bounds.push(HOPELESS_TRIAL_WORK / integerRoot(r, 2));
  const division = divideByPrimes(n, least(bounds), run);
  steps.push(division);
  if (division.divisor) return "composite";
  if (n <= r) return "prime";

  if (log10EstimateSeconds !== undefined) {
    run.begin("checks", checks);
    throw new OutOfTime({ ...run.progress(), log10EstimateSeconds }, true);
  }
  return checkPolynomials(shape, 1n, context);
}

export function findR(n: bigint, run: Run): AksOrderStep {
  const orderBound = floorLog2Squared(n);
  const rejected: { r: bigint; order?: bigint }[] = [];
  // An order modulo r is less than r.
  for (let r = orderBound + 2n; ; r++) {
    run.checkTime();
    const order = gcd(n, r) === 1n ? multiplicativeOrder(n % r, r) : undefined;
    if (order === undefined || order <= orderBound) {
      rejected.push({ r, order });
      continue;
    }
    const phi = eulerPhi(r);
    return { kind: "aks-order", r, order, orderBound, rejected, phi, checks: integerRoot(floorLog2Squared(n, phi), 2) };
  }
}

/** The time of all the checks, as a power of ten of seconds, if not even one fits the time or the memory. */
function estimateIfOutOfReach(shape: RingShape, run: Run): number | undefined {
  if (shape.r < FORECAST_FROM_R) return undefined;
  const { secondsPerBatch, secondsPerPower, fitsMemory } = forecastPower(shape);
  if (fitsMemory && secondsPerBatch < run.limitSeconds) return undefined;
  return Math.log10(secondsPerPower / run.threads) + log10(shape.maxConstant);
}

function least(values: readonly bigint[]): bigint {
  return values.reduce((smallest, value) => (value < smallest ? value : smallest));
}
