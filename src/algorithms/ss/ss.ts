import { mod } from "../../engine/arithmetic/bits.js";
import type { SolovayStrassenRound } from "../../engine/primality/steps.js";
import { type Formula, math } from "../../reply/notation.js";
import { quantity, type Slip } from "../../teaching/sheet.js";
import { jacobiChain } from "../jacobi/jacobi.js";
import { jacobiSymbol } from "../jacobi/work.js";
import { wrongExponents } from "../powmod/slips.js";
import { modularPower } from "../powmod/work.js";
import { testInRounds } from "../primality/round-test.js";
import type { TestWriter } from "../primality/test-writer.js";

// For a larger n the symbol is only stated.
const WORKED_BELOW = 1n << 64n;

export const ss = testInRounds<SolovayStrassenRound>({
  name: "ss",
  example: [341n, { bases: [2n] }, "561 ss a=2"],
  odds: 2,
  start(n, sheet) {
    sheet.row("exponent", { restated: [n - 1n] });
    const e = sheet.value({ id: "e", right: (n - 1n) / 2n, role: "aside", letters: "e k m exponent" });
    return (a, role) => {
      const isUnit = (value: bigint): boolean => value === 1n || value === n - 1n;
      const slips = (): Slip[] => [
        ...wrongExponents({ a, e, n }, "wrong-exponent", n - 1n),
        { id: "power-taken-for-one", value: 1n },
      ];
      const cell = { id: "power", modulus: n, role, letters: "r x y z b c power", is: [quantity("^", a, e)], slips };
      const power = sheet.part(modularPower, { a, e, n }, () => cell);
      // A power other than ±1 settles it, whatever the symbol is.
      const symbol = sheet.part(jacobiSymbol, { a, n }, () => ({
        id: "symbol",
        modulus: n,
        role: isUnit(power) ? role : undefined,
        letters: "s j J L x y symbol",
        is: [quantity("symbol", a, n)],
      }));
      return isUnit(power) && power === mod(symbol, n);
    };
  },
  line: (out, { base, symbol, residue }) =>
    math`(${out.base(base)}/${out.name}) = ${symbol}, ${eulerPower(out, base, residue)}`,
  writeWorking(out, { base, symbol, residue }): void {
    const { n, writer } = out;
    writer.formula(out.modulo(eulerPower(out, base, residue)));
    writer.formula(
      n < WORKED_BELOW ? jacobiChain(writer, { a: base, n }) : math`(${out.base(base)}/${out.name}) = ${symbol}`,
    );
  },
});

/** `2²⁸⁰ ≡ 1`, the power in Euler's criterion. */
export function eulerPower(out: TestWriter, base: bigint, residue: bigint): Formula {
  return math`${out.power(base, (out.n - 1n) / 2n, math`(n−1)/2`)} ≡ ${out.residue(residue)}`;
}
