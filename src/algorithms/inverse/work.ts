import { mod } from "../../engine/arithmetic/bits.js";
import { modInverse } from "../../engine/arithmetic/modular.js";
import type { Run } from "../../engine/run.js";
import { type Procedure, quantity, type Sheet, type Slip } from "../../teaching/sheet.js";

export interface InverseInput {
  readonly a: bigint;
  readonly n: bigint;
}

// Books differ on which of the two columns is x.
const COEFFICIENTS = "x y s t u v";

/** The extended Euclidean algorithm. Some books write a quotient beside the divisor, and not beside the remainder. */
function extendedEuclid(isQuotientAbove: boolean): Procedure<InverseInput, bigint | undefined> {
  return (input, sheet) => {
    const [a, n] = [mod(input.a, input.n), input.n];
    const row = (
      table: string,
      r: bigint,
      x: bigint,
      y: bigint,
      above: readonly bigint[],
      q?: bigint,
    ): [bigint, bigint, bigint] => {
      sheet.row(table, { restated: above });
      const role = table === "row" && above.length > 0 ? undefined : "extra";
      if (q !== undefined) sheet.value({ id: "q", right: q, role: "extra", letters: "q k quotient" });
      return [
        sheet.value({ id: "r", right: r, role, letters: "r a b d g remainder gcd" }),
        sheet.value({ id: "x", right: x, role, letters: COEFFICIENTS, slips: () => signSlips(x, above[1]) }),
        sheet.value({ id: "y", right: y, role: "extra", letters: COEFFICIENTS, slips: () => signSlips(y, above[2]) }),
      ];
    };
    let upper = row("row", n, 0n, 1n, []);
    let lower = row(a > 0n ? "row" : "end", a, 1n, 0n, [], isQuotientAbove && a > 0n ? n / a : undefined);
    while (lower[0] !== 0n) {
      const q = upper[0] / lower[0];
      const [r, x, y] = [upper[0] - q * lower[0], upper[1] - q * lower[1], upper[2] - q * lower[2]];
      const written = !isQuotientAbove ? q : r === 0n ? undefined : lower[0] / r;
      [upper, lower] = [lower, row(r === 0n ? "end" : "row", r, x, y, [...upper, ...lower], written)];
    }
    return upper[0] === 1n ? finish(input, upper[1], upper[2], sheet) : undefined;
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

function signSlips(right: bigint, upper: bigint | undefined): Slip[] {
  return upper === undefined ? [] : [{ id: "inverse-added", value: 2n * upper - right }];
}

/** The x in 0…n−1 with a·x ≡ 1 (mod n), if there is one. */
export const inversion = {
  name: "inverse",
  work: extendedEuclid(false),
  conventions: [extendedEuclid(true), byContinuedFraction],
  fast: ({ a, n }: InverseInput, run: Run): bigint | undefined => modInverse(a, n, run),
};
