import { bitLength } from "../arithmetic/bits.js";
import type { Run } from "../run.js";
import { instantiate } from "../webassembly.js";
import type { TrialStep } from "./steps.js";
import { divideByPrimes } from "./trial.js";

/** The exports of polynomial/kernel/divisors.ts. */
interface DivisorKernel {
  leastDivisor(words: number, first: number, count: number): number;
  primesTried(): number;
}

// Odd, and above the primes whose remainders a step keeps.
const FIRST_IN_KERNEL = 1501;
const KERNEL_BELOW = 2n ** 31n;
const SEGMENT = 2 ** 15;
const MAX_WORDS = 256;

/**
 * The step that `divideByPrimes` gives. In a short proof that would take a tenth of the time, and V8 as much again of
 * another core to compile it.
 */
export function divideInKernel(n: bigint, bound: bigint, run: Run): TrialStep {
  const words = Math.ceil(bitLength(n) / 32);
  if (bound < FIRST_IN_KERNEL || bound >= KERNEL_BELOW || words > MAX_WORDS) return divideByPrimes(n, bound, run);
  const start = divideByPrimes(n, BigInt(FIRST_IN_KERNEL - 1), run);
  if (start.divisor) return { ...start, bound };
  const loaded = instantiate<DivisorKernel>("polynomial/kernel.wasm", 4 * words + SEGMENT, { poll: () => {} });
  if (!loaded) return divideByPrimes(n, bound, run);

  const { exports: kernel, buffer } = loaded;
  const memory = new DataView(buffer);
  for (let word = 0; word < words; word++) {
    memory.setUint32(4 * word, Number(BigInt.asUintN(32, n >> BigInt(32 * (words - 1 - word)))), true);
  }
  let found = 0;
  run.begin("divisors", bound, { isSearch: true });
  for (let first = FIRST_IN_KERNEL; first <= bound && !found; first += 2 * SEGMENT) {
    run.advance(first - 1);
    found = kernel.leastDivisor(words, first, Math.min(SEGMENT, Math.floor((Number(bound) - first) / 2) + 1));
  }
  run.end();
  return { ...start, bound, tried: start.tried + kernel.primesTried(), divisor: found ? BigInt(found) : undefined };
}
