import { bitLength, log10, mod } from "../../arithmetic/bits.js";
import { jacobi, modPow } from "../../arithmetic/modular.js";
import { integerRoot } from "../../arithmetic/roots.js";
import { primesBetween } from "../../arithmetic/sieve.js";
import { isProbablePrime } from "../../primality/bpsw.js";
import { OutOfTime, type Run } from "../../run.js";
import { type Bls5Block, type Bls15Block, type ProofBlock, premisesOf, SMALL_BELOW } from "../certificate.js";
import { buildCurve } from "../ecpp/curve.js";
import { curveCost } from "../ecpp/discriminants.js";
import { type CurveOrder, orderBatches } from "../ecpp/orders.js";
import { NotAField, PrimeField } from "../ecpp/prime-field.js";
import { MAX_SMALL_PRIME, roughParts } from "./rough-parts.js";

/** The ways to prove n from smaller numbers, the best first. They never run out for the first number of a chain. */
export type BlockSource = (n: bigint, isFirst: boolean, run: Run) => Iterator<ProofBlock>;

// A rough law for the whole proof, from bench/proofs.js. It only has to tell minutes from hours.
const COST = { seconds: 0.5, atBits: 1024, exponent: 4 };
const HOPELESS_FACTOR = 10;
const PROGRESS_PARTS = 1_000_000;
const HALF_A_STEP_BITS = 15;
const SMALL_PRIMES = { log2: 20, atBits: 1024, exponent: 1.5, least: 1 << 16 };
const BATCH = { least: 12, bitsPerOrder: 24 };
// In multiples of log₂ of the bound on small primes, which is about the mean gain. It falls by `fall` over as many
// orders as n has bits.
const BAR = { start: 1.3, fall: 3 };

/** A chain of blocks from a probable prime n ≥ 2⁶⁴ down to small primes. At a dead end it goes one step back. */
export function descend(n: bigint, run: Run, blocksFor: BlockSource = candidateBlocks): ProofBlock[] {
  const chain: ProofBlock[] = [];
  const searches = [blocksFor(n, true, run)];
  const digitsOf = (value: bigint): bigint => BigInt(Math.floor(log10(value)) + 1);
  let current = n;
  const scale = { total: digitsOf(n), done: (): bigint => digitsOf(n) - digitsOf(current) };
  run.begin("digits", PROGRESS_PARTS, { isSearch: true, scale });
  for (let search = searches.at(-1); search; search = searches.at(-1)) {
    const shareLeft = ((bitLength(current) - HALF_A_STEP_BITS) / bitLength(n)) ** COST.exponent;
    run.advance(Math.round(PROGRESS_PARTS * (1 - shareLeft)));
    const block = nextBlock(search);
    if (!block) {
      searches.pop();
      current = chain.pop()?.n ?? n;
      continue;
    }
    chain.push(block);
    const premise = premisesOf(block).find((q) => q >= SMALL_BELOW);
    if (premise === undefined) return chain;
    current = premise;
    searches.push(blocksFor(current, false, run));
  }
  throw new NotAField("a number that passes Baillie–PSW is not prime");
}

function nextBlock(search: Iterator<ProofBlock>): ProofBlock | undefined {
  try {
    return search.next().value;
  } catch (error) {
    if (error instanceof NotAField) return undefined;
    throw error;
  }
}

function* candidateBlocks(n: bigint, isFirst: boolean, run: Run): Generator<ProofBlock> {
  yield* neighbourBlocks(n, run);
  stopIfHopeless(n, run);
  // Past these tiers, another choice one step back is cheaper than listing still more discriminants.
  const tiers = Math.min(4, 2 + Math.floor(bitLength(n) / 768));
  yield* curveBlocks(n, isFirst ? Number.POSITIVE_INFINITY : tiers, run);
}

/**
 * Atkin and Morain's step. A short step costs as much as a long one, so an order that promises little waits while
 * more are sought. The bar falls as those grow dearer.
 */
export function* curveBlocks(n: bigint, tiers: number, run: Run): Generator<ProofBlock> {
  const field = new PrimeField(n, run);
  const bits = bitLength(n);
  const bound = smallPrimeBound(n);
  const leastQ = (integerRoot(n, 4) + 2n) ** 2n;
  const waiting: { order: CurveOrder; q: bigint; gain: number }[] = [];
  function* tryDownTo(bar: number): Generator<ProofBlock> {
    waiting.sort((first, second) => first.gain - second.gain);
    for (let best = waiting.at(-1); best && best.gain >= bar; best = waiting.at(-1)) {
      waiting.pop();
      run.checkTime();
      if (isProbablePrime(best.q, run)) yield buildCurve(best.order, best.q, field, run);
    }
  }
  let seen = 0;
  const batchSize = Math.max(BATCH.least, bits / BATCH.bitsPerOrder);
  for (let tier = 0; tier < tiers; tier++) {
    for (const orders of orderBatches(field, tier, batchSize, run)) {
      const traces = orders.filter((_, index) => index % 2 === 0).map(({ u }) => u);
      for (const [index, q] of roughParts(n + 1n, traces, bound, run).entries()) {
        const order = orders[index] as CurveOrder;
        if (q < leastQ || q === order.m) continue;
        waiting.push({ order, q, gain: bits - bitLength(q) - curveCost(order.discriminant, bits) });
      }
      seen += orders.length;
      yield* tryDownTo(Math.log2(bound) * (BAR.start - (BAR.fall * seen) / bits));
    }
    yield* tryDownTo(Number.NEGATIVE_INFINITY);
  }
}

/** Half a chain proves nothing, so there is no point in running to the deadline. */
function stopIfHopeless(n: bigint, run: Run): void {
  const seconds = COST.seconds * (bitLength(n) / COST.atBits) ** COST.exponent;
  const { elapsedSeconds, limitSeconds } = run;
  if (seconds <= HOPELESS_FACTOR * limitSeconds) return;
  throw new OutOfTime({ elapsedSeconds, limitSeconds, log10EstimateSeconds: Math.log10(seconds) }, true);
}

/** The blocks that the factors of n − 1 and n + 1 give for a probable prime n ≥ 2⁶⁴. They need no curve. */
function* neighbourBlocks(n: bigint, run: Run): Generator<ProofBlock> {
  const bound = smallPrimeBound(n);
  const [below = 1n, above = 1n] = roughParts(n, [1n], bound, run);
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

/** Primes up to this count as small beside n. A higher bound makes longer steps, and each batch dearer. */
function smallPrimeBound(n: bigint): number {
  const { log2, atBits, exponent, least } = SMALL_PRIMES;
  const bound = 2 ** Math.round(log2 + exponent * Math.log2(bitLength(n) / atBits));
  return Math.min(MAX_SMALL_PRIME, Math.max(least, bound));
}
