import { abs, mod } from "../../engine/arithmetic/bits.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { type Formula, joined, math, power, rowOf, type Term } from "../../reply/notation.js";

/** The coefficients, from the constant up. The last is not 0. */
export type Polynomial = readonly bigint[];

const MAX_DEGREE = 16;
const TERM = /^([+-]?)(\d+)?(?:\*?([xх])(?:\^\(?(\d+)\)?|\*\*(\d+)|(\*[xх]))?)?$/iu;

/** `x^2+1` or `2x^3 - x + 7`, in plain notation. */
export function readPolynomial(text: string): Polynomial {
  const coefficients: bigint[] = [];
  const refusal = new InputError("bad-option", "rho-bad-polynomial", { text: excerpt(text), limit: MAX_DEGREE });
  for (const term of text.replace(/\s|\{|\}/g, "").split(/(?=[+-])/)) {
    const [, sign, digits, letter, exponent, starred = exponent, repeated] = TERM.exec(term) ?? [];
    const degree = letter ? Number(starred ?? (repeated ? 2 : 1)) : 0;
    if ((!digits && !letter) || degree > MAX_DEGREE) throw refusal;
    coefficients[degree] = (coefficients[degree] ?? 0n) + BigInt(`${sign === "-" ? "-" : ""}${digits ?? 1}`);
  }
  const polynomial = Array.from(coefficients, (coefficient = 0n) => coefficient);
  const length = polynomial.findLastIndex((coefficient) => coefficient !== 0n) + 1;
  if (length < 3) throw refusal;
  return polynomial.slice(0, length);
}

export function valueAt(f: Polynomial, x: bigint, n: bigint): bigint {
  return mod(
    f.reduceRight((sum, coefficient) => sum * x + coefficient),
    n,
  );
}

/** As it is typed. */
export function polynomialText(f: Polynomial): string {
  const terms = termsOf(f).map(({ coefficient, degree }) => {
    const size = abs(coefficient) === 1n && degree > 0 ? "" : abs(coefficient);
    return `${coefficient < 0n ? "-" : "+"}${size}${["", "x"][degree] ?? `x^${degree}`}`;
  });
  return terms.join("").replace(/^\+/, "");
}

/** With a letter or a number in place of x. */
export function polynomialFormula(f: Polynomial, x: Term, show = (value: bigint): Term => value): Formula {
  return rowOf(
    termsOf(f).flatMap(({ coefficient, degree }, at) => {
      const factors = [
        ...(abs(coefficient) !== 1n || degree === 0 ? [show(abs(coefficient))] : []),
        ...(degree > 1 ? [power(x, degree)] : degree === 1 ? [x] : []),
      ];
      const sign = at > 0 ? (coefficient < 0n ? math` − ` : math` + `) : coefficient < 0n ? math`−` : undefined;
      return [...(sign ? [sign] : []), joined(factors, " · ")];
    }),
  );
}

function termsOf(f: Polynomial): { coefficient: bigint; degree: number }[] {
  return f.flatMap((coefficient, degree) => (coefficient === 0n ? [] : [{ coefficient, degree }])).reverse();
}
