// The theorems are numbered as in Brillhart, Lehmer and Selfridge, "New primality criteria and factorizations of
// 2^m ± 1" (1975), and the conditions are those that Math::Prime::Util documents for each block.

import { mod } from "../../arithmetic/bits.js";
import { gcd, jacobi, modPow } from "../../arithmetic/modular.js";
import { exactSquareRoot } from "../../arithmetic/roots.js";
import type { Run } from "../../run.js";
import type { Bls5Block, Bls15Block, LucasBlock, OneFactorBlock } from "../certificate.js";
import { need } from "./condition.js";

export function checkPocklington({ n, q, a }: OneFactorBlock, run: Run): void {
  need(n > 2n && n % 2n === 1n, "n-odd");
  need(q > 1n && (n - 1n) % q === 0n, "q-divides-n-minus-1");
  need((n - 1n) / q < q, "pocklington-size");
  need(a > 1n, "a-above-one");
  checkOrder(n, q, a, run);
}

/** Theorem 3. Without "n is odd", which MPU's list leaves out, N = 4, Q = 3, A = 3 would pass. */
export function checkBls3({ n, q, a }: OneFactorBlock, run: Run): void {
  need(n > 2n && n % 2n === 1n, "n-odd");
  need(q > 2n && q % 2n === 1n, "q-odd");
  need((n - 1n) % q === 0n, "q-divides-n-minus-1");
  need((2n * q + 1n) ** 2n > n, "bls3-size");
  const cofactorPower = modPow(a, (n - 1n) / q / 2n, n, run);
  need(modPow(cofactorPower, q, n, run) === n - 1n, "bls3-half-power");
  need(cofactorPower !== n - 1n, "bls3-cofactor-power");
}

export function checkLucas({ n, qs, a }: LucasBlock, run: Run): void {
  need(a > 1n && a < n, "a-range");
  need(unfactoredPart(n, qs, run) === 1n, "lucas-complete");
  need(modPow(a, n - 1n, n, run) === 1n, "fermat");
  for (const q of new Set(qs)) {
    run.checkTime();
    need(modPow(a, (n - 1n) / q, n, run) !== 1n, "lucas-power", q);
  }
}

/** Theorem 5. */
export function checkBls5({ n, factors }: Bls5Block, run: Run): void {
  need(n > 2n && n % 2n === 1n, "n-odd");
  for (const { q, a } of factors) need(a > 1n && a < n, "a-range", q);
  const qs = factors.map(({ q }) => q);
  const R = unfactoredPart(n, qs, run);
  const F = (n - 1n) / R;
  need(F % 2n === 0n && gcd(F, R, run) === 1n, "bls5-coprime");
  const [s, r] = [R / (2n * F), R % (2n * F)];
  need(n < (F + 1n) * (2n * F * F + (r - 1n) * F + 1n), "bls5-size");
  const discriminant = r * r - 8n * s;
  need(s === 0n || discriminant < 0n || exactSquareRoot(discriminant) === undefined, "bls5-square");
  for (const { q, a } of factors) checkOrder(n, q, a, run, q);
}

/** If this holds for a prime q, its whole power in n − 1 divides p − 1 for every prime p of n. */
function checkOrder(n: bigint, q: bigint, a: bigint, run: Run, named?: bigint): void {
  run.checkTime();
  const power = modPow(a, (n - 1n) / q, n, run);
  need(modPow(power, q, n, run) === 1n, "fermat", named);
  need(gcd(power - 1n, n, run) === 1n, "power-coprime", named);
}

/** What is left of n − 1 when every power of each q is divided out. */
function unfactoredPart(n: bigint, qs: readonly bigint[], run: Run): bigint {
  let rest = n - 1n;
  for (const q of qs) {
    run.checkTime();
    need(q > 1n && q < n - 1n, "q-range", q);
    need((n - 1n) % q === 0n, "q-divides-n-minus-1", q);
    for (; rest % q === 0n; run.checkTime()) rest /= q;
  }
  return rest;
}

/** Theorem 15 of Brillhart, Lehmer and Selfridge. */
export function checkBls15({ n, q, lp, lq }: Bls15Block, run: Run): void {
  need(n > 2n && n % 2n === 1n, "n-odd");
  need(q > 2n && q % 2n === 1n, "q-odd");
  need((n + 1n) % q === 0n, "q-divides-n-plus-1");
  need((2n * q - 1n) ** 2n > n, "bls15-size");
  need(jacobi(lp * lp - 4n * lq, n, run) === -1, "bls15-symbol");
  const term = (index: bigint): bigint => lucasV(index, lp % n, lq % n, n, run);
  need(term((n + 1n) / q / 2n) !== 0n, "bls15-cofactor-term");
  need(term((n + 1n) / 2n) === 0n, "bls15-half-term");
}

/** V(k) modulo n, where V(0) = 2, V(1) = P and V(i + 1) = P·V(i) − Q·V(i − 1). It divides by nothing. */
function lucasV(k: bigint, P: bigint, Q: bigint, n: bigint, run: Run): bigint {
  let [v, next, qPower] = [2n, P, 1n];
  for (const bit of k.toString(2)) {
    run.checkTime();
    const between = (v * next - P * qPower) % n;
    if (bit === "1") [v, next, qPower] = [between, (next * next - 2n * Q * qPower) % n, (qPower * qPower * Q) % n];
    else [v, next, qPower] = [(v * v - 2n * qPower) % n, between, (qPower * qPower) % n];
  }
  return mod(v, n);
}
