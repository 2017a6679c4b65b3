import { bitLength, log10 } from "../../arithmetic/bits.js";
import { integerRoot } from "../../arithmetic/roots.js";
import { isProbablePrime } from "../../primality/bpsw.js";
import { OutOfTime, type Run } from "../../run.js";
import { type ProofBlock, premisesOf, SMALL_BELOW } from "../certificate.js";
import { buildCurve } from "../ecpp/curve.js";
import { orderBatches } from "../ecpp/discriminants.js";
import { NotAField, PrimeField } from "../ecpp/prime-field.js";
import { neighbourBlocks } from "./neighbours.js";
import { smallPrimeBound, withoutSmallFactors } from "./small-factors.js";

/** The ways to prove n from smaller numbers, the best first. They never run out for the first number of a chain. */
export type BlockSource = (n: bigint, isFirst: boolean, run: Run) => Iterator<ProofBlock>;

// A rough law for the whole proof, from bench/proofs.js. It only has to tell minutes from hours.
const COST = { seconds: 1.5, atBits: 1024, exponent: 3.8 };
const HOPELESS_FACTOR = 10;
const PROGRESS_PARTS = 1_000_000;
const HALF_A_STEP_BITS = 10;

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
  // Past these tiers, another choice one step back is cheaper than a polynomial of still higher degree.
  yield* curveBlocks(n, isFirst ? Number.POSITIVE_INFINITY : 2 + Math.floor(bitLength(n) / 768), run);
}

/** Atkin and Morain's step. Curves cost the most, so within a batch of orders it tries the longest step first. */
export function* curveBlocks(n: bigint, tiers: number, run: Run): Generator<ProofBlock> {
  const field = new PrimeField(n, run);
  const leastQ = (integerRoot(n, 4) + 2n) ** 2n;
  const batchSize = Math.max(16, bitLength(n) / 12);
  for (let tier = 0; tier < tiers; tier++) {
    for (const orders of orderBatches(field, tier, batchSize, run)) {
      const rests = withoutSmallFactors(
        orders.map(({ m }) => m),
        smallPrimeBound(n),
        run,
      );
      const candidates = orders
        .map((order, index) => ({ order, q: rests[index] as bigint }))
        .filter(({ order, q }) => q >= leastQ && q < order.m)
        .sort((first, second) => (first.q < second.q ? -1 : 1));
      for (const { order, q } of candidates) {
        run.checkTime();
        if (isProbablePrime(q, run)) yield buildCurve(order, q, field, run);
      }
    }
  }
}

/** Half a chain proves nothing, so there is no point in running to the deadline. */
function stopIfHopeless(n: bigint, run: Run): void {
  const seconds = COST.seconds * (bitLength(n) / COST.atBits) ** COST.exponent;
  const { elapsedSeconds, limitSeconds } = run;
  if (seconds <= HOPELESS_FACTOR * limitSeconds) return;
  throw new OutOfTime({ elapsedSeconds, limitSeconds, log10EstimateSeconds: Math.log10(seconds) }, true);
}
