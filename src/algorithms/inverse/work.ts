import { mod } from "../../engine/arithmetic/bits.js";
import { modInverse } from "../../engine/arithmetic/modular.js";
import type { Run } from "../../engine/run.js";
import { type Procedure, quantity, type Sheet, type Slip } from "../../teaching/sheet.js";
import { bezoutRows, COEFFICIENTS } from "../egcd/table.js";

export interface InverseInput {
  readonly a: bigint;
  readonly n: bigint;
}

/** The extended Euclidean algorithm on n and a. */
function extendedEuclid(isQuotientAbove: boolean): Procedure<InverseInput, bigint | undefined> {
  return (input, sheet) => {
    const [r, x, y] = bezoutRows([input.n, 0n, 1n], [mod(input.a, input.n), 1n, 0n], sheet, { isQuotientAbove });
    return r === 1n ? finish(input, x, y, sheet) : undefined;
  };
}

/** By the numerators of the convergents of n/a, which are the table's x without their signs. */
function byContinuedFraction(input: InverseInput, sheet: Sheet): bigint | undefined {
  let [dividend, divisor, before, last, sign] = [input.n, mod(input.a, input.n), 0n, 1n, -1n];
  sheet.row("row");
  sheet.value({ id: "P", right: last, role: "extra", letters: "P p" });
  while (divisor !== 0n) {
    sheet.row("row", { restated: [dividend, divisor, dividend % divisor] });
    const q = sheet.value({ id: "q", right: dividend / divisor, letters: "q a k quotient" });
    [before, last] = [last, sheet.value({ id: "P", right: q * last + before, letters: "P p", mustFollow: true })];
    [dividend, divisor, sign] = [divisor, dividend % divisor, -sign];
  }
  return dividend === 1n ? finish(input, sign * before, (1n - sign * before * input.a) / input.n, sheet) : undefined;
}

function finish({ a, n }: InverseInput, x: bigint, y: bigint, sheet: Sheet): bigint {
  const slips = (): Slip[] => [
    { id: "lost-sign", value: -x, facts: { n } },
    { id: "inverse-other-coefficient", value: y },
  ];
  // Any pair with a·x + n·y = 1 will do, and all have the same y modulo a.
  sheet.row("pair");
  const letters = `${COEFFICIENTS} a b`;
  sheet.value({
    id: "partner",
    right: y,
    modulus: mod(a, n) > 1n ? mod(a, n) : undefined,
    role: "aside",
    letters,
  });
  sheet.value({ id: "inverse", right: mod(x, n), modulus: n, role: "aside", letters });
  return sheet.answer({
    right: mod(x, n),
    modulus: n,
    letters: `inverse b d ${COEFFICIENTS}`,
    is: [quantity("^", a, -1n)],
    slips,
  });
}

/** The x in 0…n−1 with a·x ≡ 1 (mod n), if there is one. */
export const inversion = {
  name: "inverse",
  work: extendedEuclid(false),
  conventions: [extendedEuclid(true), byContinuedFraction],
  fast: ({ a, n }: InverseInput, run: Run): bigint | undefined => modInverse(a, n, run),
};
