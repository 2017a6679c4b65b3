import { bitLength } from "../arithmetic/bits.js";
import { OutOfTime, type Run } from "../run.js";
import { type CurveCount, type EcmFind, ecmFactor } from "./ecm/ecm.js";
import { type NearSquare, nearSquareFactor } from "./near-squares.js";
import { type PMinusOneFind, pMinusOneFactor } from "./p-minus-one.js";
import { rhoFactor } from "./rho.js";
import { isSievable, log10SieveSeconds } from "./sieve/parameters.js";
import { type SieveFind, sieveFactor } from "./sieve/quadratic-sieve.js";

export type Find =
  | ({ readonly method: "fermat" } & NearSquare)
  | { readonly method: "rho"; readonly divisor: bigint }
  | ({ readonly method: "p-1" } & PMinusOneFind)
  | ({ readonly method: "ecm" } & EcmFind)
  | ({ readonly method: "siqs" } & SieveFind);

/** How far the methods have got with a number. Its cofactor need not repeat those that failed. */
export interface Effort extends CurveCount {
  method: "rho" | "p-1" | "ecm";
}

// Rho finds primes up to about 10⁸ in this many steps. Beyond that the curves are quicker.
const RHO_STEPS = 30_000;
// Here rho needs at most about 10⁵ steps, and a curve would too often catch all the primes at once.
const RHO_ALONE_BELOW = 1n << 64n;
// A shorter number is sieved in a few times what p − 1 takes.
const P_MINUS_ONE_FROM_BITS = 185;
// The curves that go before the sieve, in about an eighth of its time.
const CURVES_FIRST = [
  { fromBits: 150, curves: 6 },
  { fromBits: 165, curves: 12 },
  { fromBits: 180, curves: 24 },
  { fromBits: 195, curves: 42 },
  { fromBits: 210, curves: 55 },
  { fromBits: 225, curves: 85 },
  { fromBits: 240, curves: 160 },
  { fromBits: 255, curves: 230 },
  { fromBits: 270, curves: 420 },
  { fromBits: 285, curves: 700 },
] as const;
// Where the sieve cannot finish, the curves may still be lucky. They get this share of the limit, and no less than this.
const CURVES_SHARE = 1 / 4;
const MIN_CURVES_SECONDS = 5;

export function noEffort(): Effort {
  return { method: "rho", curves: 0, seconds: 0 };
}

/**
 * A proper divisor of a composite that is no perfect power and has no small factor, by the cheapest method that
 * finds one. It keeps `effort` up to date. With a finite `maxRhoSteps` only rho runs, and it may find nothing.
 */
export function findDivisor(n: bigint, effort: Effort, run: Run, maxRhoSteps: number): Find | undefined {
  if (Number.isFinite(maxRhoSteps) || n < RHO_ALONE_BELOW) return byRho(n, run, maxRhoSteps);
  // A cofactor may be near a square where the whole was not, so this is tried on every part.
  const square = nearSquareFactor(n, run);
  if (square) return { method: "fermat", ...square };
  if (effort.method === "rho") {
    const find = byRho(n, run, RHO_STEPS);
    if (find) return find;
    effort.method = "p-1";
  }
  if (effort.method === "p-1" && bitLength(n) >= P_MINUS_ONE_FROM_BITS) {
    const find = pMinusOneFactor(n, run);
    if (find) return { method: "p-1", ...find };
    effort.method = "ecm";
  }
  return byCurvesOrSieve(n, effort, run);
}

function byRho(n: bigint, run: Run, steps: number): Find | undefined {
  const divisor = rhoFactor(n, run, steps);
  return divisor ? { method: "rho", divisor } : undefined;
}

/** The curves' time depends on the factor, and the sieve's on n alone. Throws early if neither is likely to finish. */
function byCurvesOrSieve(n: bigint, effort: Effort, run: Run): Find | undefined {
  const byCurves = (most: Partial<CurveCount>): Find | undefined => {
    const find = ecmFactor(n, run, effort, most);
    return find && { method: "ecm", ...find };
  };
  const seconds = Math.max(MIN_CURVES_SECONDS, CURVES_SHARE * run.limitSeconds);
  const lastChance = (stop: () => OutOfTime): Find => {
    const find = byCurves({ seconds });
    if (!find) throw stop();
    return find;
  };
  if (!isSievable(n)) {
    return lastChance(() => new OutOfTime({ ...run.progress(), log10EstimateSeconds: log10SieveSeconds(n) }, true));
  }
  const curves = CURVES_FIRST.findLast(({ fromBits }) => bitLength(n) >= fromBits)?.curves ?? 0;
  const early = byCurves({ curves, seconds });
  if (early) return early;
  try {
    const find = sieveFactor(n, run);
    if (find) return { method: "siqs", ...find };
  } catch (error) {
    if (error instanceof OutOfTime && error.isEarly) return lastChance(() => error);
    throw error;
  }
  // The machine cannot run the sieve's kernel.
  return byCurves({});
}
