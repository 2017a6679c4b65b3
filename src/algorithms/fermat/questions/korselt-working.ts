import { meetsKorselt } from "../../../engine/pseudoprimes/carmichael.js";
import type { Writer } from "../../../reply/writer.js";
import { factored, factorsOf } from "../../../teaching/questions/small-numbers.js";

/** Korselt's criterion applied to n, down to the verdict. */
export function writeKorselt(writer: Writer, n: bigint): void {
  const factors = factorsOf(n);
  if (factors.length === 1) {
    writer.text("q-korselt-is-prime", { n });
    return;
  }
  writer.formula(factored(n));
  const repeated = factors.find((p, index) => p === factors[index + 1]);
  if (repeated) {
    writer.text("q-korselt-repeats", { p: repeated });
    return;
  }
  for (const p of factors) {
    const [quotient, remainder] = [(n - 1n) / (p - 1n), (n - 1n) % (p - 1n)];
    writer.formula(`p = ${p}: ${n - 1n} = ${p - 1n} · ${quotient}${remainder === 0n ? " ✓" : ` + ${remainder} ✗`}`);
  }
  writer.text(meetsKorselt(n, factors) ? "q-korselt-holds" : "q-korselt-fails", { n });
}
