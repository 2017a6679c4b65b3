// Each prover runs in a process of its own, and reports the time of the test alone and the process's peak memory.
import { execFileSync } from "node:child_process";
import { isProbablePrime } from "../../dist/engine/primality/bpsw.js";
import { Random } from "../../dist/engine/random.js";

const LIBRARY = JSON.stringify(new URL("../../dist/index.js", import.meta.url));

export function seededPrime(bits, index = 0) {
  const random = new Random(`aks ${bits} ${index}`);
  for (;;) {
    const n = random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
    if (isProbablePrime(n)) return n;
  }
}

/** Given several primes, it proves one after another, and gives the time of them all. */
export function ours(primes, options) {
  const script = `
    import { readFileSync } from "node:fs";
    import { testPrimality } from ${LIBRARY};
    const startMs = performance.now();
    const results = [${[primes].flat().map((n) => `${n}n`)}].map((n) => testPrimality(n, ${JSON.stringify(options)}));
    const ms = performance.now() - startMs;
    const { verdict, stopped } = results.find(({ verdict }) => verdict !== "prime") ?? results[0];
    console.log(verdict, ms, 10 ** stopped?.log10EstimateSeconds, readFileSync("/proc/self/status", "utf8"));`;
  return measure(process.execPath, ["--input-type=module"], script);
}

export function perl(library, n) {
  const script = `
    use ${library} "is_aks_prime"; use Time::HiRes "time";
    my $start = time; my $verdict = is_aks_prime("${n}") ? "prime" : "composite"; my $ms = 1000 * (time - $start);
    open my $status, "<", "/proc/self/status"; print "$verdict $ms ", <$status>;`;
  return measure("perl", [], script);
}

/** The textbook's loop. PARI finds r and the number of checks itself, before its clock starts. */
export function pari(n) {
  const script = `
    n = ${n}; bits = log(n) / log(2); r = 2; while(gcd(n, r) > 1 || znorder(Mod(n, r)) <= bits^2, r++);
    checks = floor(sqrt(eulerphi(r)) * bits); one = Mod(1, n); modulus = one * (x^r - 1); verdict = "prime";
    start = getwalltime();
    for(a = 1, checks, if(Mod(one * (x + a), modulus)^n != Mod(one * (x^(n % r) + a), modulus), verdict = "composite"));
    print(verdict, " ", getwalltime() - start, " ", strjoin(readstr("/proc/self/status"), " "));
  `;
  return measure("gp", ["-q", "-f"], script);
}

function measure(program, args, input) {
  const output = execFileSync(program, args, { input, encoding: "utf8" });
  const [verdict, ms, estimate] = output.split(" ");
  if (verdict !== "prime" && verdict !== "unfinished") throw new Error(`${program} said of a prime: ${output}`);
  const megabytes = (Number(/VmHWM:\s*(\d+)/.exec(output)[1]) * 1024) / 1e6;
  return { isProven: verdict === "prime", ms: Number(ms), estimateSeconds: Number(estimate), megabytes };
}
