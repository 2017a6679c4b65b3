import { integerRoot } from "../arithmetic/roots.js";
import { primesBetween } from "../arithmetic/sieve.js";
import type { Run } from "../run.js";
import type { TestState, TrialStep, Verdict } from "./steps.js";

const KEPT_REMAINDERS = 200;
const PRIMES_PER_CLOCK_CHECK = 512;

/** Division by every prime up to √n. Always right, and exponential in the length of n. */
export function trial(n: bigint, { run, steps }: TestState): Verdict {
  const step = divideByPrimes(n, integerRoot(n, 2), run);
  steps.push(step);
  return step.divisor ? "composite" : "prime";
}

/** Looks for the least prime factor of n up to a bound below n. */
export function divideByPrimes(n: bigint, bound: bigint, run: Run): TrialStep {
  const small = n <= Number.MAX_SAFE_INTEGER ? Number(n) : undefined;
  const remainders: { prime: number; remainder: number }[] = [];
  let tried = 0;
  let divisor: bigint | undefined;
  run.begin("divisors", bound, { isSearch: true });
  for (const prime of primesBetween(2, Number(bound))) {
    const remainder = small === undefined ? Number(n % BigInt(prime)) : small % prime;
    if (++tried <= KEPT_REMAINDERS) remainders.push({ prime, remainder });
    if (remainder === 0) {
      divisor = BigInt(prime);
      break;
    }
    if (tried % PRIMES_PER_CLOCK_CHECK === 0) run.advance(prime);
  }
  run.end();
  return { kind: "trial", bound, tried, remainders, divisor };
}
