// Modular powers against GMP, two threads against one, and each fast path against the plain way.
import { execFileSync } from "node:child_process";
import { gcd, jacobi, modInverse, modPow } from "../dist/engine/arithmetic/modular.js";
import { windowedPower } from "../dist/engine/arithmetic/windowed-power.js";
import { isProbablePrime, strongLucas } from "../dist/engine/primality/bpsw.js";
import { Random } from "../dist/engine/random.js";
import { testPrimality } from "../dist/index.js";
import { percentile, processorMs } from "./measure.js";

const ROUNDS = 1000;
const TURNS = 3;
// Long enough for the optimising compiler to have finished by the second turn.
const SAMPLE_MS = 200;

// Prints the processor time of the test alone, in milliseconds.
const GMP_SCRIPT = `
  use Math::Prime::Util::GMP "miller_rabin_random";
  my $start = times; miller_rabin_random($ARGV[0], $ARGV[1]) or die "not prime"; print 1000 * (times() - $start);`;

export function* run() {
  const random = new Random("powers");
  const odd = (bits) => random.between(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n) | 1n;
  let prime = odd(2048);
  while (!isProbablePrime(prime)) prime += 2n;

  const [gmp, ours, one, two] = inTurns([
    () => Number(execFileSync("perl", ["-e", GMP_SCRIPT, String(prime), String(ROUNDS)], { encoding: "utf8" })),
    () => processorMs(() => roundsMs(prime, 1)),
    () => roundsMs(prime, 1),
    () => roundsMs(prime, 2),
  ]);
  const name = "1,000 rounds of mr, 2048 bits";
  yield { name, value: ours / gmp, unit: "× MPU::GMP's time", atMost: 1.25, note: versus(ours, gmp) };
  yield { name: `${name}, two threads`, value: one / two, unit: "× the speed of one", note: versus(two, one) };

  for (const bits of [256, 1024, 2048, 4096, 8192, 12_288]) {
    yield powerSpeedUp(`modPow, ${bits} bits`, odd(bits - 1), odd(bits), odd(bits));
  }
  yield powerSpeedUp("modPow, an even modulus of 2048 bits", odd(2047), odd(2048), 2n * odd(2047));
  yield powerSpeedUp("modPow modulo 2^44497 − 1, 256-bit exponent", odd(44_496), odd(256), 2n ** 44_497n - 1n);

  const { D, Q, d } = strongLucas(prime);
  yield speedUp(
    "Lucas test, 2048 bits",
    () => strongLucas(prime),
    () => doublingLucas(prime, D, Q, d),
  );
  for (const bits of [256, 2048, 65_536]) {
    const [a, n] = [odd(bits - 1), odd(bits)];
    yield speedUp(
      `gcd, ${bits} bits`,
      () => gcd(a, n),
      () => plainGcd(a, n),
    );
    yield speedUp(
      `modInverse, ${bits} bits`,
      () => modInverse(a, n),
      () => plainInverse(a, n),
    );
    yield speedUp(
      `jacobi, ${bits} bits`,
      () => jacobi(a, n),
      () => plainJacobi(a, n),
    );
  }
}

function roundsMs(prime, threads) {
  const startMs = performance.now();
  const { verdict } = testPrimality(prime, { method: "mr", rounds: ROUNDS, seed: 1, threads });
  if (verdict !== "probable-prime") throw new Error(`a prime was called ${verdict}`);
  return performance.now() - startMs;
}

function powerSpeedUp(name, a, e, n) {
  return speedUp(
    name,
    () => modPow(a, e, n),
    () => windowedPower(a, e, (x) => x % n),
  );
}

function speedUp(name, fast, plain) {
  const [fastMs, plainMs] = inTurns([() => msPerCall(fast), () => msPerCall(plain)]);
  return { name, value: plainMs / fastMs, unit: "× the plain speed", note: versus(fastMs, plainMs) };
}

/** The median of each measure. Taking turns lets a change in the machine's load fall on all alike. */
function inTurns(measures) {
  const turns = Array.from({ length: TURNS }, () => measures.map((measure) => measure()));
  return measures.map((_, index) =>
    percentile(
      turns.map((turn) => turn[index]),
      50,
    ),
  );
}

function msPerCall(work) {
  const startMs = performance.now();
  let calls = 0;
  for (; performance.now() - startMs < SAMPLE_MS; calls++) work();
  return (performance.now() - startMs) / calls;
}

function versus(ms, otherMs) {
  return `${Number(ms.toPrecision(3))} ms against ${Number(otherMs.toPrecision(3))} ms`;
}

function plainGcd(first, second) {
  let [a, b] = [first, second];
  while (b) [a, b] = [b, a % b];
  return a;
}

function plainInverse(a, n) {
  let [r, nextR, x, nextX] = [n, a, 0n, 1n];
  while (nextR) {
    const q = r / nextR;
    [r, nextR, x, nextX] = [nextR, r - q * nextR, nextX, x - q * nextX];
  }
  return x;
}

function plainJacobi(top, bottom) {
  let [a, n, sign] = [top % bottom, bottom, 1];
  while (a) {
    for (; (a & 1n) === 0n; a >>= 1n) if ((n & 7n) === 3n || (n & 7n) === 5n) sign = -sign;
    if ((a & 3n) === 3n && (n & 3n) === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** U_d by the textbook's doubling of U, V and Q^k. */
function doublingLucas(n, D, Q, d) {
  const half = (x) => ((x & 1n ? x + n : x) >> 1n) % n;
  let [u, v, q] = [1n, 1n, Q];
  for (const bit of d.toString(2).slice(1)) {
    [u, v, q] = [(u * v) % n, (v * v - 2n * q) % n, (q * q) % n];
    if (bit === "1") [u, v, q] = [half(u + v), half(D * u + v), (q * Q) % n];
  }
  return u;
}
