import { abs } from "../../arithmetic/bits.js";
import { gcd } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";
import { curveOfInvariant, nextPrimeOf, type PrimoBlock, type PrimoCurveBlock, twistThrough } from "../certificate.js";
import { need } from "./condition.js";
import { checkPariStep } from "./curve-blocks.js";
import { checkBls15, checkPocklington } from "./neighbour-blocks.js";

export function checkPrimoStep(block: PrimoBlock, run: Run): void {
  const { n, s } = block;
  const r = nextPrimeOf(block);
  if (block.type === "PrimoCurve") {
    checkCurveStep(block, block.w ?? n + 1n - s * r, run);
    return;
  }
  need(n > 2n && n % 2n === 1n, "n-odd");
  need(s > 0n && s % 2n === 0n, "s-even");
  if (block.type === "PrimoMinus") {
    need(s * r === n - 1n, block.r === undefined ? "s-divides-n-minus-1" : "product-n-minus-1");
    need(s < r, "pocklington-size");
    checkPocklington({ type: "Pocklington", n, q: r, a: block.b }, run);
  } else {
    need(s * r === n + 1n, block.r === undefined ? "s-divides-n-plus-1" : "product-n-plus-1");
    checkBls15({ type: "BLS15", n, q: r, lp: block.q % 2n === 0n ? 1n : 2n, lq: block.q }, run);
  }
}

/** Unlike MPU's block it allows S = 1, and so R > N: a chain has an end, so it cannot prove itself in a circle. */
function checkCurveStep(block: PrimoCurveBlock, trace: bigint, run: Run): void {
  const { n, s, t } = block;
  need(n > 1n && gcd(n, 6n) === 1n, "n-coprime-to-6");
  need(s > 0n, "s-positive");
  // Primo and PARI centre A and B on 0, and the program CM writes them from 0 to N − 1.
  const isResidue = (value: bigint): boolean => -n <= 2n * value && value < n;
  if ("j" in block) need(2n * abs(block.j) <= n, "j-range");
  else need(isResidue(block.a) && isResidue(block.b), "coefficient-range");
  need(t >= 0n && t < n, "t-range");
  const { a, x, y } = twistThrough(t, "j" in block ? curveOfInvariant(block.j) : block, n);
  need(gcd(y, n, run) === 1n, "twist-coprime");
  checkPariStep({ type: "PARI", n, t: trace, s, a, x, y }, run);
}
