import assert from "node:assert";
import { bitLength, mod, splitPowerOfTwo } from "../../arithmetic/bits.js";
import { jacobi, modPow } from "../../arithmetic/modular.js";
import { reducerFor } from "../../arithmetic/reducer.js";
import { exactSquareRoot } from "../../arithmetic/roots.js";
import { isSmallPrime } from "../../arithmetic/sieve.js";
import { type Excerpt, ExcerptRecorder } from "../../excerpt.js";
import { type PrimalityResult, settle, testPrimality } from "../../primality/test-primality.js";
import { divideByPrimes } from "../../primality/trial.js";
import { OutOfTime, type Progress, Run } from "../../run.js";
import { type Certificate, type ProofBlock, SMALL_BELOW } from "../certificate.js";
import { findFlaw } from "../verifier/verify.js";
import { descend } from "./descent.js";

export type Proof = { readonly n: bigint } /** An ordinary test has settled it: n is small, or composite. */ & (
  | { readonly kind: "test"; readonly test: PrimalityResult; readonly certificate?: Certificate }
  | { readonly kind: "form"; readonly test: FormTest; readonly certificate?: Certificate }
  | { readonly kind: "chain"; readonly certificate: Certificate }
  | {
      readonly kind: "unfinished";
      readonly certificate?: undefined;
      readonly stopped: Progress & { readonly isEarly: boolean };
      readonly isProbablePrime: boolean;
    }
);

// Up to here the test of a form is instant, and worth seeing even where a small divisor exists.
const INSTANT_BITS = 512;
const TRIAL_BOUND = 1_000n;
// The format has no block for Lucas–Lehmer. Up to here a second proof, for the certificate alone, costs next to nothing.
const MAX_CERTIFIED_MERSENNE_BITS = 127;
const WITNESS_ROUNDS = 64;

/** Proves n prime or composite in the cheapest way. Its certificate has passed the verifier. Out of time is an answer. */
export function prove(n: bigint, run = new Run()): Proof {
  let isProbablePrime = false;
  try {
    const byForm = proveByForm(n, run);
    if (byForm) return byForm;
    const test = testPrimality(n, {}, run);
    if (test.verdict === "composite") return { n, kind: "test", test: withWitness(test, run) };
    if (test.stopped) return { n, kind: "unfinished", stopped: test.stopped, isProbablePrime };
    if (test.verdict === "neither") return { n, kind: "test", test };
    isProbablePrime = true;
    const certificate = certify(n, blocksFor(n, run), run);
    return n < SMALL_BELOW ? { n, kind: "test", test, certificate } : { n, kind: "chain", certificate };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { n, kind: "unfinished", stopped: { ...error.progress, isEarly: error.isEarly }, isProbablePrime };
  } finally {
    run.end();
  }
}

function proveByForm(n: bigint, run: Run): Proof | undefined {
  if (settle(n) || (bitLength(n) > INSTANT_BITS && divideByPrimes(n, TRIAL_BOUND, run).divisor)) return undefined;
  const test = testByForm(n, run);
  if (!test) return undefined;
  const proof = { n, kind: "form", test } as const;
  if (!test.isPrime) return proof;
  if (test.method !== "lucas-lehmer") {
    return { ...proof, certificate: certify(n, [{ type: "BLS5", n, factors: [{ q: 2n, a: test.a }] }], run) };
  }
  return test.p > MAX_CERTIFIED_MERSENNE_BITS ? proof : { ...proof, certificate: certify(n, blocksFor(n, run), run) };
}

function blocksFor(n: bigint, run: Run): ProofBlock[] {
  return n < SMALL_BELOW ? [{ type: "Small", n }] : descend(n, run);
}

function certify(n: bigint, blocks: readonly ProofBlock[], run: Run): Certificate {
  const certificate = { n, format: "mpu", blocks } as const;
  const flaw = findFlaw(certificate, run);
  assert(!flaw, `the verifier rejects step ${flaw?.index} of the proof of ${n}`);
  return certificate;
}

/** A failed Lucas test is a proof too, but a base is easier to check by hand. */
function withWitness(test: PrimalityResult, run: Run): PrimalityResult {
  if (test.steps.at(-1)?.kind !== "lucas") return test;
  const rounds = testPrimality(test.n, { method: "mr", rounds: WITNESS_ROUNDS }, run);
  return rounds.verdict === "composite" ? rounds : test;
}

/** A test that decides a number of its form either way. `residue` is its last value. */
export type FormTest = { readonly isPrime: boolean; readonly residue: bigint } & (
  | { readonly method: "lucas-lehmer"; readonly p: number; readonly terms: Excerpt<bigint> }
  /** n = k·2^m + 1. For Pépin, k is 1 and m is a power of 2. */
  | { readonly method: "pepin" | "proth"; readonly k: bigint; readonly m: number; readonly a: bigint }
);

/** Decides an odd n ≥ 5 that is 2^p − 1 with p prime, 2^2^i + 1, or k·2^m + 1 with k < 2^m. Nothing for another n. */
function testByForm(n: bigint, run: Run): FormTest | undefined {
  const p = bitLength(n);
  if ((n & (n + 1n)) === 0n) return isSmallPrime(p) ? lucasLehmer(n, p, run) : undefined;
  const { s: m, d: k } = splitPowerOfTwo(n - 1n);
  // No base has (a/n) = −1 for a square.
  if (bitLength(k) > m || exactSquareRoot(n) !== undefined) return undefined;
  const isFermat = k === 1n && (m & (m - 1)) === 0;
  let a = isFermat ? 3n : 2n;
  while (jacobi(a, n) !== -1) a++;
  run.begin("steps", 1);
  const residue = modPow(a, n >> 1n, n, run);
  return { method: isFermat ? "pepin" : "proth", k, m, a, residue, isPrime: residue === n - 1n };
}

function lucasLehmer(n: bigint, p: number, run: Run): FormTest {
  const reduce = reducerFor(n);
  const terms = new ExcerptRecorder<bigint>(p);
  let residue = 4n;
  terms.add(residue);
  run.begin("multiplications", p - 2);
  for (let done = 0; done < p - 2; done++) {
    run.advance(done);
    residue = mod(reduce(residue * residue - 2n), n);
    terms.add(residue);
  }
  return { method: "lucas-lehmer", p, terms: terms.finish(), residue, isPrime: residue === 0n };
}
