import { bitLength, log10 } from "../arithmetic/bits.js";
import { modPow } from "../arithmetic/mod-pow.js";
import { integerRoot, perfectPower } from "../arithmetic/roots.js";
import { primesUpTo } from "../arithmetic/sieve.js";
import { forecastPower } from "../polynomial/choose-ring.js";
import type { RingShape } from "../polynomial/ring.js";
import { OutOfTime, type Run } from "../run.js";
import { checkInequality, chooseParameters } from "./aks-fast-parameters.js";
import { checkPolynomials } from "./aks-polynomials.js";
import type { AksFermatStep, TestState, Verdict } from "./steps.js";
import { divideByPrimes } from "./trial.js";

const FIRST_CONSTANT = 2n;
// Below this r the whole test takes seconds, and its cost needs no forecast.
const FORECAST_FROM_R = 600;
// When the polynomials are out of reach, the cheap steps get a fraction of a second: divisors up to this over the
// bits of n, and (8192/bits)² bases, but no more than 16.
const HOPELESS_TRIAL_WORK = 2n ** 31n;
const HOPELESS_FERMAT_BITS = 8192;
const HOPELESS_FERMAT_BASES = 16;

/**
 * Theorem 4.1 of Bernstein's "Proving primality after Agrawal-Kayal-Saxena", for a prime r and S = {−2, …, −(s + 1)}.
 * n is a power of a prime if, for all a and a′ in 2…s+1:
 *
 * 1. n is a primitive root modulo r;
 * 2. n is coprime to a − a′ when they differ;
 * 3. n is coprime to a·a′ − 1;
 * 4. a^(n−1) ≡ 1 (mod n);
 * 5. the inequality of `checkInequality` holds;
 * 6. (x + a)^n ≡ x^n + a (mod x^r − 1, n).
 */
export function aksFast(n: bigint, context: TestState): Verdict {
  const { run, steps } = context;
  const power = perfectPower(n, run);
  steps.push({ kind: "perfect-power", power });
  if (power) return "composite";

  const parameters = chooseParameters(n, run);
  steps.push(parameters);
  const { checks } = parameters;
  const shape = { n, r: Number(parameters.r), maxConstant: checks + 1n };
  const { log10EstimateSeconds, isHopeless } = forecast(shape, checks, run);
  const beforeChecks = (isEarly: boolean): OutOfTime => {
    run.begin("checks", checks);
    return new OutOfTime({ ...run.progress(), log10EstimateSeconds }, isEarly);
  };

  try {
    const verdict = cheapSteps(n, checks, isHopeless, context);
    if (verdict) return verdict;
    if (!isHopeless) steps.push(checkInequality(n, parameters, run));
  } catch (error) {
    // The estimate of a cheap step would pass for that of the whole test.
    throw error instanceof OutOfTime ? beforeChecks(error.isEarly) : error;
  }
  if (isHopeless) throw beforeChecks(true);
  return checkPolynomials(shape, FIRST_CONSTANT, context);
}

/** The greatest a·a′ − 1. Having no prime factor up to it, n meets hypotheses 2 and 3. */
export function divisorBound(checks: bigint): bigint {
  return checks * (checks + 2n);
}

function forecast(shape: RingShape, checks: bigint, run: Run): { log10EstimateSeconds?: number; isHopeless: boolean } {
  if (shape.r < FORECAST_FROM_R) return { isHopeless: false };
  const { secondsPerPower, fitsMemory } = forecastPower(shape);
  const log10EstimateSeconds = Math.log10(secondsPerPower / run.threads) + log10(checks);
  return { log10EstimateSeconds, isHopeless: !fitsMemory || run.isUnbearable(log10EstimateSeconds) };
}

function cheapSteps(n: bigint, checks: bigint, isHopeless: boolean, { run, steps }: TestState): Verdict | undefined {
  const bits = bitLength(n);
  const root = integerRoot(n, 2);
  const needed = root < divisorBound(checks) ? root : divisorBound(checks);
  const affordable = isHopeless ? HOPELESS_TRIAL_WORK / BigInt(bits) : needed;
  const division = divideByPrimes(n, affordable < needed ? affordable : needed, run);
  steps.push(division);
  if (division.divisor) return "composite";
  if (division.bound === root) return "prime";

  const bases = isHopeless ? Math.min(HOPELESS_FERMAT_BASES, Math.floor((HOPELESS_FERMAT_BITS / bits) ** 2)) : checks;
  const fermat = tryFermat(n, Number(bases), run);
  steps.push(fermat);
  return fermat.failure ? "composite" : undefined;
}

/** Primes are enough: a product of bases that pass passes too, so the least base that fails is a prime. */
function tryFermat(n: bigint, bases: number, run: Run): AksFermatStep {
  for (const prime of primesUpTo(bases + 1)) {
    run.checkTime();
    const a = BigInt(prime);
    const residue = modPow(a, n - 1n, n, run);
    if (residue !== 1n) return { kind: "aks-fermat", held: Number(a - FIRST_CONSTANT), failure: { a, residue } };
  }
  return { kind: "aks-fermat", held: bases };
}
