// /genprime on one thread, beside PARI/GP. All times are processor times.
import { execFileSync } from "node:child_process";
import { Random } from "../dist/engine/random.js";
import { Run } from "../dist/engine/run.js";
import { randomRoute, searchPrime } from "../dist/engine/search/search.js";
import { processorMs } from "./measure.js";

// One search varies by about as much as its mean, so a hundred of each fix the ratio to about 14%.
const TURNS = 10;
const PRIMES_PER_TURN = 10;

/** Taking turns lets a change in the machine's load fall on both alike. */
export function* run() {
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
  yield { name: "genprime 2048", value: ours / pari, unit: "× PARI's time", atMost: 2, note };
}

function pariMs(code) {
  return Number(execFileSync("gp", ["-q", "-f"], { input: `gettime(); ${code}; print(gettime())`, encoding: "utf8" }));
}
