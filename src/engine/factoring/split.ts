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

// Here rho needs at most about 10⁵ steps, and a curve would too often catch all the primes at once.
const RHO_ALONE_BELOW = 1n << 64n;
// What goes before the sieve, in a small part of its time. Up to 185 bits, compiling the code of p − 1 and the curves
// would alone take as long as sieving. Rho finds primes up to about 10⁸ in 30,000 steps, and then the curves are quicker.
const TURNS = [
  { fromBits: 0, ratios: 100, rhoSteps: 30_000, curves: 0 },
  { fromBits: 128, ratios: 100, rhoSteps: 8_000, curves: 0 },
  { fromBits: 185, ratios: 1_000, rhoSteps: 30_000, curves: 20 },
  { fromBits: 200, ratios: 1_000, rhoSteps: 30_000, curves: 42 },
  { fromBits: 215, ratios: 1_000, rhoSteps: 30_000, curves: 55 },
  { fromBits: 230, ratios: 1_000, rhoSteps: 30_000, curves: 85 },
  { fromBits: 245, ratios: 1_000, rhoSteps: 30_000, curves: 192 },
  { fromBits: 260, ratios: 1_000, rhoSteps: 30_000, curves: 260 },
  { fromBits: 275, ratios: 1_000, rhoSteps: 30_000, curves: 592 },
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
  const { ratios, rhoSteps, curves } = TURNS.findLast(({ fromBits }) => bitLength(n) >= fromBits) ?? TURNS[0];
  // A cofactor may be near a square where the whole was not, so this is tried on every part.
  const square = nearSquareFactor(n, ratios, run);
  if (square) return { method: "fermat", ...square };
  if (effort.method === "rho") {
    const find = byRho(n, run, rhoSteps);
    if (find) return find;
    effort.method = "p-1";
  }
  if (effort.method === "p-1" && curves > 0) {
    const find = pMinusOneFactor(n, run);
    if (find) return { method: "p-1", ...find };
    effort.method = "ecm";
  }
  return byCurvesOrSieve(n, curves, effort, run);
}

function byRho(n: bigint, run: Run, steps: number): Find | undefined {
  const divisor = rhoFactor(n, run, steps);
  return divisor ? { method: "rho", divisor } : undefined;
}

/** The curves' time depends on the factor, and the sieve's on n alone. Throws early if neither is likely to finish. */
function byCurvesOrSieve(n: bigint, curves: number, effort: Effort, run: Run): Find | undefined {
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
