import { abs, bitLength, mod, splitPowerOfTwo } from "../arithmetic/bits.js";
import { gcd, jacobi } from "../arithmetic/modular.js";
import { type Reduce, reducerFor } from "../arithmetic/reducer.js";
import { exactSquareRoot } from "../arithmetic/roots.js";
import { ExcerptRecorder } from "../excerpt.js";
import type { Run } from "../run.js";
import { millerRabinRound } from "./rounds.js";
import type { LucasStep, TestState, Verdict } from "./steps.js";

/** Feitsma and Galway listed every base-2 pseudoprime below this, and none passes the Lucas test. */
export const BPSW_PROVEN_BELOW = 1n << 64n;

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n];
const SETTLED_BELOW = 53n * 53n;

const BITS_PER_CLOCK_CHECK = 16;

/** Baillie–PSW. No composite is known to pass it. */
export function bpsw(n: bigint, { run, steps }: TestState): Verdict {
  steps.push({ kind: "bases", source: "bpsw" });
  run.begin("steps", 2);
  const round = millerRabinRound(n, 2n, run);
  steps.push(round);
  if (!round.passed) return "composite";
  run.advance(1);
  const lucas = strongLucas(n, run);
  steps.push(lucas);
  if (!lucas.passed) return "composite";
  return n < BPSW_PROVEN_BELOW ? "prime" : "probable-prime";
}

/** Baillie–PSW with no steps kept, for other algorithms. Exact below 2⁶⁴. */
export function isProbablePrime(n: bigint, run?: Run): boolean {
  if (n < 2n) return false;
  for (const p of SMALL_PRIMES) if (n % p === 0n) return n === p;
  return n < SETTLED_BELOW || (millerRabinRound(n, 2n, run).passed && strongLucas(n, run).passed);
}

/** The strong Lucas test with Selfridge's parameters, for an odd n ≥ 5. Never rejects a prime. */
export function strongLucas(n: bigint, run?: Run): LucasStep {
  // No D has (D/n) = −1 for a square.
  const root = exactSquareRoot(n);
  if (root) return { kind: "lucas", passed: false, outcome: "square", root };
  for (let D = 5n; ; D = D > 0n ? -D - 2n : 2n - D) {
    const symbol = jacobi(D, n);
    if (symbol === -1) return runSequence(n, D, run);
    if (symbol === 0 && abs(D) % n !== 0n) {
      return { kind: "lucas", passed: false, outcome: "shared-factor", D, factor: gcd(D, n) };
    }
  }
}

function runSequence(n: bigint, D: bigint, run?: Run): LucasStep {
  const Q = (1n - D) / 4n;
  const { s, d } = splitPowerOfTwo(n + 1n);
  const bits = bitLength(n);
  const chain = new ExcerptRecorder<bigint>(bits);
  const reduce = reducerFor(n);
  const { a, b } = powerOfRoot(d, Q, reduce, (bitsDone) => run?.checkTime(bitsDone / bits));
  // U_d is the coefficient of x in x^d, V_d is its trace and Q^d is its norm.
  const u = mod(a, n);
  let v = mod(a + 2n * b, n);
  let qPower = mod(b * (a + b) + Q * a * a, n);
  let passed = u === 0n;
  for (let length = 1; length <= s && !passed; length++) {
    chain.add(v);
    passed = v === 0n;
    v = reduce(v * v + 2n * (n - qPower));
    qPower = reduce(qPower * qPower);
    if (length % BITS_PER_CLOCK_CHECK === 0) run?.checkTime((bits - s + length) / bits);
  }
  return { kind: "lucas", passed, outcome: "sequence", D, Q, s, d, u, v: chain.finish() };
}

/** x^k = a·x + b where x² = x − Q. Two products a bit, where doubling U, V and Q^k takes three. */
function powerOfRoot(k: bigint, Q: bigint, reduce: Reduce, tick: (bitsDone: number) => void): { a: bigint; b: bigint } {
  const bits = k.toString(2);
  const twiceQ = 2n * Q;
  let [a, b] = [1n, 0n];
  for (let index = 1; index < bits.length; index++) {
    // (a·x + b)² = (a² + 2ab)·x + (b² − Q·a²), and the second part is `other` − Q·`linear`.
    const linear = a * (a + b + b);
    const other = b * (b + twiceQ * a);
    const scaled = -Q * linear;
    const isOne = bits[index] === "1";
    a = reduce(isOne ? linear + other + scaled : linear);
    b = reduce(isOne ? scaled : other + scaled);
    if (index % BITS_PER_CLOCK_CHECK === 0) tick(index);
  }
  return { a, b };
}
