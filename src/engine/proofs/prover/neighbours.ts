import { mod } from "../../arithmetic/bits.js";
import { jacobi } from "../../arithmetic/jacobi.js";
import { modPow } from "../../arithmetic/mod-pow.js";
import { primesBetween } from "../../arithmetic/sieve.js";
import { isProbablePrime } from "../../primality/bpsw.js";
import type { Run } from "../../run.js";
import type { Bls5Block, Bls15Block, ProofBlock } from "../certificate.js";
import { smallPrimeBound, withoutSmallFactors } from "./small-factors.js";

/** The blocks that the factors of n − 1 and n + 1 give for a probable prime n ≥ 2⁶⁴. They need no curve. */
export function* neighbourBlocks(n: bigint, run: Run): Generator<ProofBlock> {
  const bound = smallPrimeBound(n);
  const [below = 1n, above = 1n] = withoutSmallFactors([n - 1n, n + 1n], bound, run);
  const smoothPart = (n - 1n) / below;
  if (isEnough(smoothPart, n)) yield fromSmallFactors(n, smoothPart, bound, run);
  if (below > smoothPart && isProbablePrime(below, run)) {
    yield { type: "Pocklington", n, q: below, a: baseFor(below, n, run) };
  }
  if (above * above > n && isProbablePrime(above, run)) yield lucasSequenceBlock(n, above, run);
}

/** Whether theorem 5 of Brillhart, Lehmer and Selfridge can do with the factored part F, about ∛(n/2). */
function isEnough(F: bigint, n: bigint): boolean {
  const r = ((n - 1n) / F) % (2n * F);
  return 2n * F ** 3n > n || n < (F + 1n) * (2n * F * F + (r - 1n) * F + 1n);
}

/** Each prime costs a power, so it takes 2, and then the largest prime powers until there are enough. */
function fromSmallFactors(n: bigint, smoothPart: bigint, bound: number, run: Run): Bls5Block {
  const powers: { q: bigint; power: bigint }[] = [];
  let rest = smoothPart;
  for (const prime of primesBetween(2, bound)) {
    if (rest === 1n) break;
    const q = BigInt(prime);
    let power = 1n;
    for (; rest % q === 0n; rest /= q) power *= q;
    if (power > 1n) powers.push({ q, power });
    run.checkTime();
  }
  const chosen = powers.splice(0, 1);
  powers.sort((first, second) => (first.power < second.power ? 1 : -1));
  let F = chosen[0]?.power ?? 1n;
  for (const next of powers) {
    if (isEnough(F, n)) break;
    chosen.push(next);
    F *= next.power;
  }
  return { type: "BLS5", n, factors: chosen.map(({ q }) => ({ q, a: baseFor(q, n, run) })) };
}

/** The least prime that is no q-th power modulo n. */
function baseFor(q: bigint, n: bigint, run: Run): bigint {
  for (const prime of primesBetween(2, Number.POSITIVE_INFINITY)) {
    run.checkTime();
    const a = BigInt(prime);
    if (q === 2n ? jacobi(a, n) === -1 : modPow(a, (n - 1n) / q, n, run) !== 1n) return a;
  }
  throw new RangeError("the primes have run out");
}

/** Modulo a prime, V((n+1)/2) is 0 exactly when neither the discriminant nor LQ is a square. */
function lucasSequenceBlock(n: bigint, q: bigint, run: Run): Bls15Block {
  for (let lq = 2n; ; lq++) {
    run.checkTime();
    if (jacobi(lq, n) !== -1) continue;
    for (const lp of [1n, 2n, 3n]) {
      if (jacobi(lp * lp - 4n * lq, n) !== -1) continue;
      if (traceOfPower((n + 1n) / q / 2n, lp, lq, n, run) !== 0n) return { type: "BLS15", n, q, lp, lq };
    }
  }
}

/** V(k), as the trace of x^k = a·x + b where x² = P·x − Q. */
function traceOfPower(k: bigint, P: bigint, Q: bigint, n: bigint, run: Run): bigint {
  let [a, b] = [0n, 1n];
  for (const bit of k.toString(2)) {
    run.checkTime();
    [a, b] = [(a * (P * a + 2n * b)) % n, (b * b - Q * a * a) % n];
    if (bit === "1") [a, b] = [P * a + b, -Q * a];
  }
  return mod(P * a + 2n * b, n);
}
