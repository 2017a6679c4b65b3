import { abs, bitLength, splitPowerOfTwo } from "../../arithmetic/bits.js";
import { modPow } from "../../arithmetic/modular.js";
import { Run } from "../../run.js";
import { spread } from "../../threads/spread.js";
import type { Work } from "../../threads/task.js";
import {
  type Certificate,
  HEADER_CLAIMS,
  type HeaderClaim,
  isPrimoBlock,
  type ProofBlock,
  premisesOf,
  SMALL_BELOW,
} from "../certificate.js";
import { Broken, type Condition, need } from "./condition.js";
import { checkCurve, checkPariStep } from "./curve-blocks.js";
import { checkBls3, checkBls5, checkBls15, checkLucas, checkPocklington } from "./neighbour-blocks.js";
import { checkDerived } from "./pari-derived.js";
import { checkPrimoStep } from "./primo-blocks.js";

/** `index` counts blocks from 0. A premise with no index is the certificate's own n. */
export type Flaw =
  | { readonly kind: "broken"; readonly index: number; readonly condition: Condition; readonly q?: bigint }
  | { readonly kind: "unproven" | "not-prime"; readonly index?: number; readonly q: bigint }
  | {
      readonly kind: "header";
      readonly index?: never;
      readonly q?: never;
      readonly claim: HeaderClaim;
      readonly found: bigint;
    };

// No composite below 3.1·10²³ passes Miller–Rabin to all of these (Sorenson and Webster).
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

// A step's time grows as this power of its length, and a curve costs about this many modular powers.
const COST_EXPONENT = 2.6;
const CURVE_COST = 10;
// The share of the costliest step that fills a batch. Below 1, so that the first steps go one by one.
const FULL_BATCH = 0.7;
const CURVES: readonly ProofBlock["type"][] = ["ECPP", "PARI", "PrimoCurve"];

/**
 * The first thing wrong with a certificate: its header, a broken block in their order, or a number that nothing proves.
 * With no flaw, n is prime, whatever the fields hold. It shares no mathematics with the prover but engine/arithmetic.
 */
export function findFlaw(certificate: Certificate, run = new Run()): Flaw | undefined {
  const flaw = findFalseClaim(certificate) ?? findBrokenBlock(certificate, run);
  return flaw ?? (certificate.format === "mpu" ? findGap(certificate, run) : findLooseEnd(certificate));
}

function findFalseClaim({ n, blocks, claims }: Certificate): Flaw | undefined {
  if (!claims) return undefined;
  const [BinarySize, DecimalSize, HexadecimalSize] = [2, 10, 16].map((base) => abs(n).toString(base).length);
  const counts = { TestCount: blocks.length, BinarySize, DecimalSize, HexadecimalSize };
  for (const claim of HEADER_CLAIMS) {
    const found = BigInt(counts[claim] ?? 0);
    if ((claims[claim] ?? found) !== found) return { kind: "header", claim, found };
  }
  return undefined;
}

/** Each block holds or not by itself, so threads can share them. */
function findBrokenBlock(certificate: Certificate, run: Run): Flaw | undefined {
  const ends = batchEnds(certificate.blocks);
  let finished = 0;
  const scale = { total: BigInt(certificate.blocks.length), done: () => BigInt(ends[finished - 1] ?? 0) };
  run.begin("steps", ends.length, { isSearch: true, scale });
  const task = { module: import.meta.url, prepare, input: { certificate, ends }, count: ends.length };
  for (const flaw of spread(task, run)) {
    if (flaw) return flaw;
    finished++;
  }
  run.end();
  return undefined;
}

/** Cuts the blocks into batches of about one cost. A count of steps would mislead the estimate: the last are quick. */
function batchEnds(blocks: readonly ProofBlock[]): number[] {
  const costs = blocks.map(
    ({ type, n }) => (CURVES.includes(type) ? CURVE_COST : 1) * bitLength(abs(n)) ** COST_EXPONENT,
  );
  const greatest = Math.max(...costs);
  const ends: number[] = [];
  let cost = 0;
  for (const [index, own] of costs.entries()) {
    cost += own;
    if (cost < greatest * FULL_BATCH && index < costs.length - 1) continue;
    ends.push(index + 1);
    cost = 0;
  }
  return ends;
}

export function prepare({
  certificate,
  ends,
}: {
  certificate: Certificate;
  ends: readonly number[];
}): Work<Flaw | undefined> {
  const { n, blocks, format } = certificate;
  return (batch, run) => {
    for (let index = ends[batch - 1] ?? 0; index < (ends[batch] as number); index++) {
      run.checkTime();
      const [previous, block] = [blocks[index - 1], blocks[index] as ProofBlock];
      try {
        if (format !== "mpu") need(block.n === (previous ? premisesOf(previous)[0] : n), "chain-link");
        checkBlock(block, run);
      } catch (error) {
        if (!(error instanceof Broken)) throw error;
        return { kind: "broken", index, condition: error.condition, q: error.q };
      }
    }
    return undefined;
  };
}

function checkBlock(block: ProofBlock, run: Run): void {
  if (isPrimoBlock(block)) checkPrimoStep(block, run);
  else if (block.type === "Small") {
    need(block.n < SMALL_BELOW, "small-size");
    need(isWordPrime(block.n), "small-prime");
  } else if (block.type === "Lucas") checkLucas(block, run);
  else if (block.type === "BLS5") checkBls5(block, run);
  else if (block.type === "BLS15") checkBls15(block, run);
  else if (block.type === "ECPP") checkCurve(block, run);
  else if (block.type === "PARI") {
    checkPariStep(block, run);
    checkDerived(block);
  } else if (block.type === "BLS3") checkBls3(block, run);
  else checkPocklington(block, run);
}

function findLooseEnd({ n, format, blocks }: Certificate): Flaw | undefined {
  const last = blocks.at(-1);
  const [q, index] = last ? [premisesOf(last)[0], blocks.length - 1] : [n, undefined];
  if (q === undefined) return undefined;
  // Format 3 has a step of its own for the last prime, so a file without one is cut short.
  return format === "primo3" ? { kind: "unproven", index, q } : flawOfLeaf(q, index);
}

/** Each of MPU's blocks relies only on numbers below its own, so no walk from n comes back to where it was. */
function findGap({ n, blocks }: Certificate, run: Run): Flaw | undefined {
  // Keys are strings, because V8 hashes a bigint by its lowest word, and a file could make all of those equal.
  const indexOf = new Map(blocks.map((block, index) => [block.n.toString(32), index]));
  const seen = new Set<string>();
  const wanted: { q: bigint; by?: number }[] = [{ q: n }];
  for (const { q, by } of wanted) {
    run.checkTime();
    const key = q.toString(32);
    if (seen.has(key)) continue;
    seen.add(key);
    const index = indexOf.get(key);
    const flaw = index === undefined ? flawOfLeaf(q, by) : undefined;
    if (flaw) return flaw;
    const block = index === undefined ? undefined : blocks[index];
    for (const premise of block ? premisesOf(block) : []) wanted.push({ q: premise, by: index });
  }
  return undefined;
}

function flawOfLeaf(q: bigint, index?: number): Flaw | undefined {
  if (q >= SMALL_BELOW) return { kind: "unproven", index, q };
  return isWordPrime(q) ? undefined : { kind: "not-prime", index, q };
}

/** Exact for n below 2⁶⁴. The prover settles these by Baillie–PSW, so this is a second opinion. */
function isWordPrime(n: bigint): boolean {
  if (n <= 37n) return BASES.includes(n);
  if (n % 2n === 0n) return false;
  const { s, d } = splitPowerOfTwo(n - 1n);
  return BASES.every((base) => {
    let x = modPow(base, d, n);
    if (x === 1n) return true;
    for (let squarings = 1; squarings < s && x !== n - 1n; squarings++) x = (x * x) % n;
    return x === n - 1n;
  });
}
