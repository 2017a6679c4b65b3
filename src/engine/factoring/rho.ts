import { gcd } from "../arithmetic/modular.js";
import type { Run } from "../run.js";

// Differences are multiplied together, so that one gcd serves this many steps.
const STEPS_PER_GCD = 128;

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
      for (let done = 0; done < lap && divisor === 1n && steps < maxSteps; done += STEPS_PER_GCD) {
        const batchStart = hare;
        const length = Math.min(STEPS_PER_GCD, lap - done);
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
