// Proofs against PARI/GP's primecert, on the same primes and on one thread each.
import { isProbablePrime } from "../dist/engine/primality/bpsw.js";
import { Random } from "../dist/engine/random.js";
import { wordsFrom } from "./measure.js";

const SIZES = [
  { bits: 256, count: 100, atMost: 1 },
  { bits: 512, count: 50, atMost: 1 },
  { bits: 1024, count: 25, atMost: 1 },
];
const MAX_MEGABYTES = 500;

// A process for each size, so that its tables and the compiler's warm-up are paid for.
const PROVER = `
  import { prove } from "../dist/engine/proofs/prover/prove.js";
  const start = process.cpuUsage();
  for (const n of process.argv.slice(1)) if (!prove(BigInt(n)).certificate) process.exit(1);
  const { user, system } = process.cpuUsage(start);
  console.log((user + system) / 1000, (process.resourceUsage().maxRSS * 1024) / 1e6);`;

export function* run() {
  const random = new Random("proofs");
  let peak = 0;
  for (const { bits, count, atMost } of SIZES) {
    const primes = Array.from({ length: count }, () => String(primeOf(bits, random)));
    const [oursMs, megabytes] = numbersFrom(process.execPath, ["--input-type=module", "-e", PROVER, ...primes]);
    const script = `t = getabstime(); foreach([${primes}], n, if(!primecert(n), quit(1))); print(getabstime() - t)\n`;
    const [pariMs] = numbersFrom("gp", ["-qf", "-s", "200M", "-D", "nbthreads=1"], script);
    const note = `${Math.round(oursMs / count)} ms against ${Math.round(pariMs / count)} ms`;
    yield { name: `prove, ${bits} bits`, value: oursMs / pariMs, unit: "× primecert's time", atMost, note };
    peak = Math.max(peak, megabytes);
  }
  yield { name: "prove, peak memory", value: peak, unit: "MB", atMost: MAX_MEGABYTES };
}

function primeOf(bits, random) {
  for (;;) {
    const n = random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
    if (isProbablePrime(n)) return n;
  }
}

function numbersFrom(program, args, input) {
  return wordsFrom(program, args, input).map(Number);
}
