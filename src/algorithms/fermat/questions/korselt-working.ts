import { meetsKorselt } from "../../../engine/pseudoprimes/carmichael.js";
import type { Writer } from "../../../reply/writer.js";
import { factored, factorsOf } from "../../../teaching/questions/small-numbers.js";
import { korseltDivision } from "../korselt.js";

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
  for (const p of factors) writer.formula(korseltDivision(writer, n, p, ": "));
  writer.text(meetsKorselt(n, factors) ? "q-korselt-holds" : "q-korselt-fails", { n });
}
