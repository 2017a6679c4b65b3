// The sieve on 500 seeded numbers of awkward shapes. The tests take the first few of them.
import { factorize } from "../dist/engine/factoring/factorize.js";
import { sieveFactor } from "../dist/engine/factoring/sieve/quadratic-sieve.js";
import { Run } from "../dist/engine/run.js";
import { sieveNumbers } from "../test/support/sieve-numbers.js";
import { processorMs } from "./measure.js";

const COUNT = 500;
// It only ends a loop.
const LIMIT_SECONDS = 30;

export function* run() {
  let [split, sieved, factored, slowestMs] = [0, 0, 0, 0];
  for (const { n, primes } of sieveNumbers(COUNT)) {
    const ms = processorMs(() => {
      const { divisor = 1n, working } = sieveFactor(n, new Run({ limitSeconds: LIMIT_SECONDS })) ?? {};
      if (divisor > 1n && divisor < n && n % divisor === 0n) split++;
      if (working) sieved++;
    });
    slowestMs = Math.max(slowestMs, ms);
    if (String(factorize(n, new Run({ seed: 1, limitSeconds: LIMIT_SECONDS })).factors) === String(primes)) factored++;
  }
  const note = `${sieved} by a congruence of squares; the slowest took ${Math.round(slowestMs)} ms`;
  yield { name: "split by the sieve alone", value: split, unit: "numbers", atLeast: COUNT, note };
  yield { name: "factored in full", value: factored, unit: "numbers", atLeast: COUNT };
}
