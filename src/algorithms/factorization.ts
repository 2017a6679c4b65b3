import type { Factorization } from "../engine/factoring/factorize.js";
import { BPSW_PROVEN_BELOW } from "../engine/primality/bpsw.js";
import type { Formula } from "../reply/formula.js";
import { joined, math, primePower } from "../reply/notation.js";
import type { Writer } from "../reply/writer.js";

const MAX_PRIMES = 12;

/** `561 = 3 · 11 · 17`, with a note on any part that is unsplit or only probably prime. */
export function writeFactorization(writer: Writer, n: bigint, { factors, unfactored }: Factorization): void {
  const repeated = (p: bigint): Formula =>
    primePower(writer.number(p), factors.filter((factor) => factor === p).length);
  const parts = writer.some([...new Set(factors)], MAX_PRIMES).map((p) => p && repeated(p));
  if (unfactored > 1n) parts.push(writer.number(unfactored));
  writer.formula(math`${writer.number(n)} = ${joined(parts, " · ")}`);
  if (unfactored > 1n) writer.text("factorization-partial");
  if (factors.some((p) => p >= BPSW_PROVEN_BELOW)) writer.text("factorization-probable");
}
