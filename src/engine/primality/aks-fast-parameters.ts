import { bitLength, log2 } from "../arithmetic/bits.js";
import { isSmallPrime } from "../arithmetic/sieve.js";
import { multiplicativeOrder } from "../factoring/factorize.js";
import { squaringWork } from "../polynomial/choose-ring.js";
import type { Run } from "../run.js";
import type { AksFastParametersStep, AksInequalityStep } from "./steps.js";

type Parameters = Omit<AksFastParametersStep, "kind">;

// The cheapest r lies between 0.007 and 0.03 times log₂² n. The search starts below that and doubles.
const LEAST_R_PER_SQUARED_BIT = 0.005;
const LENGTHS_TRIED = 4;
const CANDIDATES_PER_LENGTH = 6;
// Trial division goes up to about s², and takes as long as this many vector operations for each number.
const WORK_PER_DIVISOR = 40;
// In bits. It covers the rounding of the logarithms, so that the exact check agrees with the search.
const SEARCH_MARGIN = 0.001;

/**
 * The cheapest parameters of Bernstein's theorem among the primes r just below a transform's length that have n as a
 * primitive root. n must not be a square, which has no such r. The choice depends on n alone, never on the machine.
 */
export function chooseParameters(n: bigint, run?: Run): AksFastParametersStep {
  const bits = log2(n);
  const shortest = 2 ** Math.max(2, Math.ceil(Math.log2(LEAST_R_PER_SQUARED_BIT * bits ** 2)));
  let best: { parameters: Parameters; work: number } | undefined;
  for (let length = shortest; !best || length < shortest * 2 ** LENGTHS_TRIED; length *= 2) {
    for (const r of moduliBelow(length, n, run)) {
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

function moduliBelow(length: number, n: bigint, run?: Run): number[] {
  const moduli: number[] = [];
  for (let r = length - 1; r > length / 2 && moduli.length < CANDIDATES_PER_LENGTH; r -= 2) {
    if (!isSmallPrime(r)) continue;
    run?.checkTime();
    const residue = n % BigInt(r);
    if (residue !== 0n && multiplicativeOrder(residue, BigInt(r)) === BigInt(r - 1)) moduli.push(r);
  }
  return moduli;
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
