// Proth's theorem, of which Pépin's test is the case k = 1 with the base 3.
import { math, power } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import type { Sheet } from "../../teaching/sheet.js";
import { writeSquares } from "../powmod/squares.js";
import { workPower } from "./bases.js";
import type { Proved } from "./proving.js";

export interface EulerProof extends Proved {
  readonly a: bigint;
  readonly value: bigint;
}

/** For n = k · 2ᵐ + 1 with k < 2ᵐ, and a base with (a/n) = −1. */
export function workEulerPower(n: bigint, a: bigint, sheet: Sheet): EulerProof {
  sheet.row("exponent", { restated: [n - 1n] });
  sheet.value({ id: "e", right: n / 2n, role: "extra", letters: "e exponent" });
  const value = workPower(a, n / 2n, n, sheet, () => "needed");
  return { verdict: value === n - 1n ? "prime" : "composite", a, value };
}

/** `m` is that of n = k · 2ᵐ + 1. */
export function writeEulerPower(
  writer: Writer,
  n: bigint,
  m: number,
  { verdict, a, value }: EulerProof,
  lines: number,
): void {
  const { number } = writer;
  writeSquares(writer, { a, e: n / 2n, n }, lines);
  const residue = verdict === "prime" ? math`${number(value)} ≡ −1` : number(value);
  writer.formula(math`${power(number(a), number(n / 2n))} ≡ ${residue}  (mod ${number(n)})`);
  writer.text(`form-power-${verdict}`, { n: writer.cuts(n) ? math`n` : n, a, twos: power(2, m) });
}
