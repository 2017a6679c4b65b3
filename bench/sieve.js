// /factor on balanced semiprimes, beside PARI/GP on one thread. Every number has a fresh process on both sides.
import { primeOf } from "../test/support/sieve-numbers.js";
import { wordsFrom } from "./measure.js";

// One thread is timed on the processor, which also counts the compilers' threads. Two are timed by the clock.
const SIZES = [
  { digits: 40, count: 10, threads: 1 },
  { digits: 50, count: 10, threads: 1, atMost: 1, maxMegabytes: 300 },
  { digits: 60, count: 5, threads: 1, atMost: 1, maxMegabytes: 300 },
  { digits: 70, count: 3, threads: 2, atMost: 0.6 },
];
// PARI would take minutes and hours.
const LONG_DIGITS = [80, 90];

const OURS = `
  import { factorize } from "../dist/engine/factoring/factorize.js";
  import { Run } from "../dist/engine/run.js";
  const [n, threads] = [BigInt(process.argv[1]), Number(process.argv[2])];
  const [start, run] = [process.cpuUsage(), new Run({ seed: 1, threads, limitSeconds: 3600 })];
  const { factors } = factorize(n, run);
  const { user, system } = process.cpuUsage(start);
  const ms = threads === 1 ? (user + system) / 1000 : run.elapsedSeconds * 1000;
  console.log(ms, (process.resourceUsage().maxRSS * 1024) / 1e6, factors.join());`;

export function* run() {
  for (const { digits, count, threads, atMost, maxMegabytes } of SIZES) {
    let [oursMs, pariMs, peak] = [0, 0, 0];
    for (let index = 0; index < count; index++) {
      const n = primesOf(digits, index).reduce((p, q) => p * q);
      const ours = oursOn(n, threads);
      const script = `t = getabstime(); f = factor(${n}); print(getabstime() - t, " ", f[1, 1], ",", f[2, 1])\n`;
      const pari = wordsFrom("gp", ["-qf", "-s", "200M", "-D", "nbthreads=1"], script);
      if (ours[2] !== pari[1]) throw new Error(`${n} is ${pari[1]} to PARI, and ${ours[2]} to us`);
      oursMs += Number(ours[0]);
      pariMs += Number(pari[0]);
      peak = Math.max(peak, Number(ours[1]));
    }
    const name = `factor, ${digits} digits${threads > 1 ? ", two threads" : ""}`;
    const note = `${Math.round(oursMs / count)} ms against ${Math.round(pariMs / count)} ms, means of ${count}`;
    yield { name, value: oursMs / pariMs, unit: "× PARI's time", atMost, note };
    yield { name: `${name}, peak memory`, value: peak, unit: "MB", atMost: maxMegabytes };
  }
  for (const digits of LONG_DIGITS) {
    const primes = primesOf(digits, 0);
    const [ms, megabytes, factors] = oursOn(primes[0] * primes[1], 2);
    const note = `${Math.round(megabytes)} MB`;
    if (factors !== String(primes)) throw new Error(`${primes} came out as ${factors}`);
    yield { name: `factor, ${digits} digits, two threads`, value: ms / 1000, unit: "s", note };
  }
}

/** Primes within a fifth of these two have a product of just so many digits. */
function primesOf(digits, index) {
  return [primeOf(digits / 2 - 0.35, `p ${digits} ${index}`), primeOf(digits / 2 - 0.05, `q ${digits} ${index}`)];
}

function oursOn(n, threads) {
  return wordsFrom(process.execPath, ["--input-type=module", "-e", OURS, String(n), String(threads)]);
}
