import { bitLength, log2, log10 } from "../arithmetic/bits.js";
import { modPow } from "../arithmetic/modular.js";
import { integerRoot, perfectPower } from "../arithmetic/roots.js";
import { isSmallPrime, primesUpTo } from "../arithmetic/sieve.js";
import type { RingShape } from "../polynomial/ring.js";
import { forecastPower, squaringWork } from "../polynomial/transform-ring.js";
import { OutOfTime, type Run } from "../run.js";
import { startSpareThreads } from "../threads/helper-threads.js";
import { divideInKernel } from "./aks-divisors.js";
import { checkPolynomials } from "./aks-polynomials.js";
import type { AksFastParametersStep, AksFermatStep, AksInequalityStep, TestState, Verdict } from "./steps.js";

const FIRST_CONSTANT = 2n;
// Below this r the whole test takes seconds, and its cost needs no forecast.
const FORECAST_FROM_R = 600;
// When the polynomials are out of reach, the cheap steps get a fraction of a second: divisors up to this over the
// bits of n, and (8192/bits)² bases, but no more than 16.
const HOPELESS_TRIAL_WORK = 2n ** 31n;
const HOPELESS_FERMAT_BITS = 8192;
const HOPELESS_FERMAT_BASES = 16;
// Between these sizes the checks are worth sharing, and yet short enough for a helper's start to count.
const EARLY_HELPERS = { fromBits: 84, toBits: 128, most: 3 };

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
  const { fromBits, toBits, most } = EARLY_HELPERS;
  if (bitLength(n) >= fromBits && bitLength(n) <= toBits) startSpareThreads(Math.min(most, run.threads - 1));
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
  return checkPolynomials(shape, FIRST_CONSTANT, context, true);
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
  const division = divideInKernel(n, affordable < needed ? affordable : needed, run);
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

type Parameters = Omit<AksFastParametersStep, "kind">;

// The cheapest r lies between 0.007 and 0.03 times log₂² n. The search starts below that and doubles.
const LEAST_R_PER_SQUARED_BIT = 0.005;
const LENGTHS_TRIED = 4;
// Trial division goes up to about s², and takes as long as this many vector operations for each number.
const WORK_PER_DIVISOR = 20;
// In bits. It covers the rounding of the logarithms, so that the exact check agrees with the search.
const SEARCH_MARGIN = 0.001;

/**
 * The cheapest parameters of Bernstein's theorem among the primes r just below a step in the cost that have n as a
 * primitive root. n must not be a square, which has no such r. The choice depends on n alone, never on the machine.
 */
export function chooseParameters(n: bigint, run?: Run): AksFastParametersStep {
  const bits = log2(n);
  const shortest = 2 ** Math.max(2, Math.ceil(Math.log2(LEAST_R_PER_SQUARED_BIT * bits ** 2)));
  let best: { parameters: Parameters; work: number } | undefined;
  for (let length = shortest; !best || length < shortest * 2 ** LENGTHS_TRIED; length *= 2) {
    for (const r of candidateModuli(length, n, run)) {
      const parameters = withFewestChecks(r, bits);
      if (!parameters) continue;
      const s = Number(parameters.checks);
      const work = s * bits * squaringWork({ n, r, maxConstant: parameters.checks + 1n }) + s * s * WORK_PER_DIVISOR;
      if (!best || work < best.work) best = { parameters, work };
    }
  }
  return { kind: "aks-fast-parameters", ...best.parameters };
}

/** C(2s, i) · C(d, i) · C(2s − i, j) · C(r − 2 − d, j) ≥ n^⌈√((r − 1)/3)⌉, in exact integers. Throws if it is false. */
export function checkInequality(n: bigint, parameters: Parameters, run?: Run): AksInequalityStep {
  const { r, exponent } = parameters;
  const left = binomialsOf(parameters).reduce((product, [top, k]) => product * binomial(top, k, run), 1n);
  const right = n ** BigInt(exponent);
  if (3n * BigInt(exponent) ** 2n < r - 1n || left < right) {
    throw new RangeError(`r = ${r} and s = ${parameters.checks} do not meet Bernstein's inequality for ${n}`);
  }
  return { kind: "aks-inequality", leftBits: bitLength(left), rightBits: bitLength(right) };
}

/** The arguments of the inequality's four binomial coefficients. */
export function binomialsOf({ r, checks, d, i, j }: Parameters): [top: number, k: number][] {
  const s = Number(checks);
  return [
    [2 * s, i],
    [d, i],
    [2 * s - i, j],
    [Number(r) - 2 - d, j],
  ];
}

/**
 * A greater r needs fewer checks, until the transform grows or the exponent ⌈√((r − 1)/3)⌉ does. So between length/2
 * and `length`, these are the last primes with n as a primitive root before such a step.
 */
function candidateModuli(length: number, n: bigint, run?: Run): Set<number> {
  const beforeExponent = (r: number): number => 3 * Math.floor(Math.sqrt((r - 1) / 3)) ** 2 + 1;
  const moduli = new Set<number>();
  for (const ceiling of [length, Math.floor((7 * length) / 8)].flatMap((r) => [r, beforeExponent(r)])) {
    let r = ceiling;
    while (r > length / 2 && !(isSmallPrime(r) && isPrimitiveRoot(n % BigInt(r), r))) r--;
    if (r > length / 2) moduli.add(r);
    run?.checkTime();
  }
  return moduli;
}

/** Modulo a prime r: the order divides r − 1, so it is r − 1 unless it divides (r − 1)/q for some prime q. */
function isPrimitiveRoot(residue: bigint, r: number): boolean {
  if (residue === 0n) return false;
  for (let rest = r - 1, divisor = 2; rest > 1; divisor++) {
    const q = divisor * divisor > rest ? rest : divisor;
    if (rest % q !== 0) continue;
    if (modPow(residue, BigInt((r - 1) / q), BigInt(r)) === 1n) return false;
    while (rest % q === 0) rest /= q;
  }
  return true;
}

/** Nothing, if r is so small that s would be absurd. */
function withFewestChecks(r: number, bits: number): Parameters | undefined {
  const isEnough = (s: number): boolean => {
    const parameters = balanced(r, s);
    const leftBits = binomialsOf(parameters).reduce((sum, [top, k]) => sum + log2Binomial(top, k), 0);
    return leftBits >= parameters.exponent * bits + SEARCH_MARGIN;
  };
  let [tooFew, enough] = [0, 256 * r];
  if (!isEnough(enough)) return undefined;
  while (enough - tooFew > 1) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (isEnough(middle)) enough = middle;
    else tooFew = middle;
  }
  return balanced(r, enough);
}

/** The product is greatest when d halves r − 2, and i and j are near the t with 2(s − t)(d − t) = t². */
function balanced(r: number, s: number): Parameters {
  const d = (r - 1) / 2;
  const peak = (top: number): number => Math.round(s + top - Math.hypot(s, top));
  const exponent = Math.ceil(Math.sqrt((r - 1) / 3));
  return { r: BigInt(r), checks: BigInt(s), d, i: peak(d), j: peak(r - 2 - d), exponent };
}

function binomial(top: number, k: number, run?: Run): bigint {
  let value = 1n;
  for (let index = 1; index <= k; index++) {
    value = (value * BigInt(top - index + 1)) / BigInt(index);
    if (index % 256 === 0) run?.checkTime();
  }
  return value;
}

function log2Binomial(top: number, k: number): number {
  return (logFactorial(top) - logFactorial(k) - logFactorial(top - k)) / Math.LN2;
}

/** Stirling's series, which from 4 on is off by less than 10⁻⁶. */
function logFactorial(k: number): number {
  if (k < 4) return k < 2 ? 0 : Math.log(k * (k - 1));
  return (k + 0.5) * Math.log(k) - k + Math.log(2 * Math.PI) / 2 + 1 / (12 * k) - 1 / (360 * k ** 3);
}
