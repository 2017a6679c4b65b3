import { countLiars } from "../../../engine/pseudoprimes/liars.js";
import { STRENGTH, strengthOf } from "../../../engine/pseudoprimes/pseudoprime-list.js";
import { Run } from "../../../engine/run.js";

// The questions ask only about n < 2000, which bounds this cache.
const liarsByNumber = new Map<bigint, readonly bigint[]>();

/** The bases in 2…n−2 for which a small odd composite passes Fermat's test. */
export function fermatLiars(n: bigint): readonly bigint[] {
  const liars = liarsByNumber.get(n) ?? search(n);
  liarsByNumber.set(n, liars);
  return liars;
}

function search(n: bigint): bigint[] {
  // For many n, only ±1 lie.
  if (countLiars(n, new Run()).counts.fermat === 2n) return [];
  const bases = Array.from({ length: Number(n) - 3 }, (_, index) => index + 2);
  return bases.filter((base) => strengthOf(Number(n), base) >= STRENGTH.fermat).map(BigInt);
}
