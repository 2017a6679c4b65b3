import { bitLength, mod } from "../../arithmetic/bits.js";
import { gcd, jacobi } from "../../arithmetic/modular.js";
import { integerRoot } from "../../arithmetic/roots.js";
import { primesUpTo, productOf } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import { removePowers } from "../remove-powers.js";
import { zeroSums } from "./gauss.js";

/** x² − n is the product of `factors`, which ascend and have repeats. */
export interface SmoothValue {
  readonly x: bigint;
  readonly factors: readonly bigint[];
}

export interface TextbookSieve {
  readonly bound: number;
  /** The primes up to the bound modulo which n is a square. */
  readonly base: readonly bigint[];
  readonly firstX: bigint;
  readonly relations: readonly SmoothValue[];
  /** The relations whose values multiply to a square, and the prime factors of its root. */
  readonly chosen: readonly SmoothValue[];
  readonly rootFactors: readonly bigint[];
  /** The product of their x, and that root, both modulo n. */
  readonly x: bigint;
  readonly y: bigint;
  readonly divisor: bigint;
}

/** A longer n would need too long a table. */
export const TEXTBOOK_BELOW = 1n << 64n;

const MIN_BOUND = 20;
const BLOCK = 400;

/** The quadratic sieve with the one polynomial x² − n, for an odd composite n that is no perfect power. */
export function textbookSieve(n: bigint, run: Run): TextbookSieve {
  const ln = bitLength(n) * Math.LN2;
  const usual = Math.exp(Math.sqrt(ln * Math.log(ln)) / 2);
  // It ends, since a bound that is high enough takes in Fermat's x² − n = y².
  for (let bound = Math.max(MIN_BOUND, 10 * Math.ceil(usual / 10)); ; bound *= 2) {
    const found = withBound(n, bound, run);
    if (found) return found;
  }
}

function withBound(n: bigint, bound: number, run: Run): TextbookSieve | undefined {
  const base = primesUpTo(bound)
    .map(BigInt)
    .filter((p) => p === 2n || jacobi(n, p) >= 0);
  const firstX = integerRoot(n, 2) + 1n;
  const relations: SmoothValue[] = [];
  const parities: bigint[] = [];
  for (const relation of smoothValues(n, base, firstX, bound * bound, run)) {
    relations.push(relation);
    parities.push(relation.factors.reduce((bits, p) => bits ^ (1n << BigInt(base.indexOf(p))), 0n));
    // Sets without the newest relation have been tried.
    const set = zeroSums(parities).find((bits) => bitLength(bits) === relations.length) ?? 0n;
    const chosen = relations.filter((_, place) => (set >> BigInt(place)) & 1n);
    const all = chosen.flatMap(({ factors }) => factors).sort((a, b) => Number(a - b));
    const rootFactors = all.filter((_, place) => place % 2 === 0);
    const [x, y] = [productOf(chosen.map((row) => row.x)) % n, productOf(rootFactors) % n];
    const divisor = gcd(mod(x - y, n), n);
    if (divisor > 1n && divisor < n) return { bound, base, firstX, relations, chosen, rootFactors, x, y, divisor };
  }
  return undefined;
}

/** If p divides x² − n, it does so again at x + p: each prime is divided out along its roots, and tried nowhere else. */
function* smoothValues(
  n: bigint,
  base: readonly bigint[],
  firstX: bigint,
  count: number,
  run: Run,
): Generator<SmoothValue, void> {
  const valueAt = (step: number): bigint => (firstX + BigInt(step)) ** 2n - n;
  const roots = base.flatMap((p) =>
    [...Array(Number(p)).keys()].filter((step) => valueAt(step) % p === 0n).map((next) => ({ p, next })),
  );
  for (let from = 0; from < count; from += BLOCK) {
    run.checkTime();
    const rests = Array.from({ length: BLOCK }, (_, place) => valueAt(from + place));
    for (const root of roots) {
      for (; root.next < from + BLOCK; root.next += Number(root.p)) {
        rests[root.next - from] = removePowers(rests[root.next - from] as bigint, root.p).rest;
      }
    }
    for (const [place, rest] of rests.entries()) {
      if (rest > 1n) continue;
      const value = valueAt(from + place);
      const factors = base.flatMap((p) => Array<bigint>(removePowers(value, p).count).fill(p));
      yield { x: firstX + BigInt(from + place), factors };
    }
  }
}
