import type { FermatRound } from "../../engine/primality/steps.js";
import { math } from "../../reply/notation.js";
import { type Cell, quantity } from "../../teaching/sheet.js";
import { wrongExponents } from "../powmod/slips.js";
import { modularPower } from "../powmod/work.js";
import { testInRounds } from "../primality/round-test.js";
import { isKnownCarmichael } from "../primality/test-writer.js";

export const fermat = testInRounds<FermatRound>({
  name: "fermat",
  example: [341n, { bases: [2n] }, "341 fermat a=3"],
  start: (n, sheet) => (a, role) =>
    sheet.part(modularPower, { a, e: n - 1n, n }, () => ({ ...fermatPower(a, n), role })) === 1n,
  line: (out, { base, residue }) => math`${out.power(base, out.n - 1n, math`n−1`)} ≡ ${out.writer.number(residue)}`,
  writeRemark({ writer, n, name }, verdict, truth): void {
    if (verdict !== "unfinished" && isKnownCarmichael(n, truth)) writer.text(`carmichael-${verdict}`, { n: name });
  },
});

/** The cell of aⁿ⁻¹ mod n. */
export function fermatPower(a: bigint, n: bigint): Omit<Cell, "right"> {
  const slips = () => [
    ...wrongExponents({ a, e: n - 1n, n }, "wrong-exponent", n, (n - 1n) / 2n),
    { id: "power-taken-for-one", value: 1n },
  ];
  return { id: "power", modulus: n, letters: "r x y z c power", is: [quantity("^", a, n - 1n)], slips };
}
