// /factor on balanced semiprimes and /genprime, on one thread, beside PARI/GP. All times are processor times.
import { execFileSync } from "node:child_process";
import { workedFactors } from "../dist/engine/factoring/factorize.js";
import { Random } from "../dist/engine/random.js";
import { Run } from "../dist/engine/run.js";
import { randomRoute, routeAbove, searchPrime } from "../dist/engine/search/search.js";
import { DEFAULT_TIME_LIMITS } from "../dist/input/limits.js";
import { processorMs } from "./measure.js";

const SEMIPRIMES = 10;
// One search varies by about as much as its mean, so a hundred of each fix the ratio to about 14%.
const TURNS = 10;
const PRIMES_PER_TURN = 10;

export function* run() {
  yield* semiprimes();
  yield randomPrimes();
}

function* semiprimes() {
  const random = new Random("factoring");
  const prime = () => searchPrime(routeAbove(random.between(32n * 10n ** 18n, 99n * 10n ** 18n)), new Run()).prime;
  const numbers = Array.from({ length: SEMIPRIMES }, () => prime() * prime());
  const seconds = numbers.map((n, seed) => {
    const ms = processorMs(() => {
      const { primes } = workedFactors(n, new Run({ seed }));
      if (primes.length !== 2) throw new Error(`${n} was not split in two`);
    });
    return ms / 1000;
  });
  const mean = seconds.reduce((sum, value) => sum + value) / SEMIPRIMES;
  const pari = pariMs(`foreach([${numbers}], n, factor(n))`) / 1000 / SEMIPRIMES;
  const name = "factor, ten balanced 40-digit semiprimes";
  yield {
    name: `${name}, slowest`,
    value: Math.max(...seconds),
    unit: "s",
    atMost: DEFAULT_TIME_LIMITS.defaultSeconds,
  };
  yield { name: `${name}, mean`, value: mean, unit: "s", note: `PARI's factor takes ${pari.toPrecision(2)} s` };
}

/** Taking turns lets a change in the machine's load fall on both alike. */
function randomPrimes() {
  const random = new Random("genprime");
  let [ours, pari] = [0, 0];
  for (let turn = 1; turn <= TURNS; turn++) {
    pari += pariMs(`setrand(${turn}); for(i = 1, ${PRIMES_PER_TURN}, randomprime([2^2047, 2^2048]))`);
    for (let done = 0; done < PRIMES_PER_TURN; done++) {
      ours += processorMs(() => searchPrime(randomRoute(2048, false, random), new Run()));
    }
  }
  const count = TURNS * PRIMES_PER_TURN;
  const note = `${Math.round(ours / count)} ms against ${Math.round(pari / count)} ms, means of ${count}`;
  return { name: "genprime 2048", value: ours / pari, unit: "× PARI's time", atMost: 2, note };
}

function pariMs(code) {
  return Number(execFileSync("gp", ["-q", "-f"], { input: `gettime(); ${code}; print(gettime())`, encoding: "utf8" }));
}
