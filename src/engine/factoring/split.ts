import { gcd } from "../arithmetic/gcd.js";
import type { Run } from "../run.js";
import { type CurveCount, type EcmFind, ecmFactor } from "./ecm/ecm.js";
import { type PMinusOneFind, pMinusOneFactor } from "./p-minus-one.js";

export type Find =
  | { readonly method: "rho"; readonly divisor: bigint }
  | ({ readonly method: "p-1" } & PMinusOneFind)
  | ({ readonly method: "ecm" } & EcmFind);

/** How far the methods have got with a number. Its cofactor need not repeat those that failed. */
export interface Effort extends CurveCount {
  method: Find["method"];
}

// Rho finds primes up to about 10⁸ in this many steps. Beyond that the curves are quicker.
const RHO_STEPS = 30_000;
// Here rho needs at most about 10⁵ steps, and a curve would too often catch all the primes at once.
const RHO_ALONE_BELOW = 1n << 64n;

// Differences are multiplied together, so that one gcd serves this many steps.
const BATCH = 128;

export function noEffort(): Effort {
  return { method: "rho", curves: 0 };
}

/**
 * A proper divisor of a composite that is no perfect power and has no small factor, by the cheapest method that
 * finds one. It keeps `effort` up to date. With a finite `maxRhoSteps` only rho runs, and it may find nothing.
 */
export function findDivisor(n: bigint, effort: Effort, run: Run, maxRhoSteps: number): Find | undefined {
  const isRhoAlone = Number.isFinite(maxRhoSteps) || n < RHO_ALONE_BELOW;
  if (isRhoAlone || effort.method === "rho") {
    const divisor = rhoFactor(n, run, isRhoAlone ? maxRhoSteps : RHO_STEPS);
    if (divisor) return { method: "rho", divisor };
    if (isRhoAlone) return undefined;
    effort.method = "p-1";
  }
  if (effort.method === "p-1") {
    const find = pMinusOneFactor(n, run);
    if (find) return { method: "p-1", ...find };
    effort.method = "ecm";
  }
  return { method: "ecm", ...ecmFactor(n, run, effort) };
}

/**
 * Pollard's rho in Brent's form: a proper factor of an odd composite n, after about √p steps for its least prime p.
 * Undefined if `maxSteps` were not enough.
 */
export function rhoFactor(n: bigint, run: Run, maxSteps = Number.POSITIVE_INFINITY): bigint | undefined {
  let steps = 0;
  for (let c = 1n; steps < maxSteps; c++) {
    const next = (x: bigint): bigint => (x * x + c) % n;
    let hare = 2n;
    let divisor = 1n;
    for (let lap = 1; divisor === 1n && steps < maxSteps; lap *= 2) {
      const tortoise = hare;
      for (let done = 0; done < lap && divisor === 1n && steps < maxSteps; done += BATCH) {
        const batchStart = hare;
        const length = Math.min(BATCH, lap - done);
        let product = 1n;
        for (let step = 0; step < length; step++) {
          hare = next(hare);
          product = (product * (tortoise - hare)) % n;
        }
        divisor = gcd(product, n, run);
        if (divisor === n) divisor = firstDivisor(n, tortoise, batchStart, next);
        steps += length;
        run.checkTime();
      }
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return undefined;
}

/** A batch caught every prime at once. Its steps, one at a time, may still part them. */
function firstDivisor(n: bigint, tortoise: bigint, start: bigint, next: (x: bigint) => bigint): bigint {
  for (let hare = next(start); ; hare = next(hare)) {
    const divisor = gcd(tortoise - hare, n);
    if (divisor !== 1n) return divisor;
  }
}
