import { gcd, modInverse } from "../../engine/arithmetic/modular.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { type Cell, quantity, Sheet } from "../../teaching/sheet.js";
import { inversion } from "../inverse/work.js";
import { modularPower } from "../powmod/work.js";

export const NAMES = ["p", "q", "n", "phi", "e", "d", "m", "c"] as const;

export type Name = (typeof NAMES)[number];
export type RsaValues = Readonly<Partial<Record<Name, bigint>>>;

export interface RsaInput {
  readonly given: RsaValues;
  readonly n: bigint;
  /** Absent where the key at hand is enough, and n is too large to factor in passing. */
  readonly primes?: readonly [p: bigint, q: bigint];
}

const LETTERS: Readonly<Record<Name, string>> = {
  p: "p q",
  q: "q p",
  n: "n N",
  phi: "phi f r",
  e: "e inverse",
  d: "d x inverse",
  m: "m M x",
  c: "c C y",
};

export function lambdaOf(p: bigint, q: bigint): bigint {
  return ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n);
}

/** What the exercise asks for. */
export function goalOf({ p, q, phi, e, d, m, c }: RsaValues): Name {
  if (m !== undefined || c !== undefined) return m === undefined ? "m" : "c";
  if (e || d) return e ? "d" : "e";
  return p && q && !phi ? "phi" : "p";
}

/** The exponent to find, and the one that it inverts. */
export function missingExponent({ e, d }: RsaValues): { name: "e" | "d"; known: bigint } | undefined {
  if (e && !d) return { name: "d", known: e };
  return d && !e ? { name: "e", known: d } : undefined;
}

/** All that follows from what is given. */
export function workRsa(input: RsaInput, sheet: Sheet, isByLambda = false): RsaValues {
  const { given } = input;
  const key = { ...given, n: input.n, ...(input.primes && workKey(input, input.primes, sheet, isByLambda)) };
  const { n, e, d } = key;
  const raise = (id: "m" | "c", a: bigint, exponent: bigint, role?: "extra"): bigint =>
    sheet.part(modularPower, { a, e: exponent, n }, () => ({
      id,
      role,
      modulus: n,
      letters: LETTERS[id],
      is: [quantity("^", a, exponent)],
    }));
  const c = given.m !== undefined && e ? raise("c", given.m, e) : given.c;
  const m = c !== undefined && d ? raise("m", c, d, given.m === undefined ? undefined : "extra") : given.m;
  const [values, goal] = [{ ...key, m, c }, goalOf(given)];
  const cellOf = (name: Name): Omit<Cell, "id"> => ({
    right: values[name] ?? 0n,
    modulus: name === "m" || name === "c" ? n : name === "d" || name === "e" ? key.phi : undefined,
    letters: lettersOf(name, given),
    accepts: acceptsFor(name, values),
  });
  const [base, exponent] = goal === "c" ? [m, e] : goal === "m" ? [c, d] : [];
  sheet.answer({ ...cellOf(goal), is: base !== undefined && exponent ? [quantity("^", base, exponent)] : undefined });
  for (const name of NAMES)
    if (name !== goal && values[name] !== undefined) sheet.alsoAnswer({ ...cellOf(name), role: "extra" });
  return values;
}

/** Some books invert the exponent modulo λ(n). The result is still the one that is given modulo φ(n). */
export function byLambda(input: RsaInput, sheet: Sheet): RsaValues {
  workRsa(input, sheet, true);
  return sheet.once("values", () => workRsa(input, new Sheet(sheet.run)));
}

function workKey(
  { given, n: product }: RsaInput,
  primes: readonly [bigint, bigint],
  sheet: Sheet,
  isByLambda: boolean,
): RsaValues {
  if (given.phi && !given.p && !given.q) {
    sheet.row("sum");
    const sum = sheet.value({ id: "sum", right: product - given.phi + 1n, letters: "s S" });
    sheet.row("discriminant", { restated: [sum * sum, 4n * product] });
    const square = sheet.value({ id: "discriminant", right: sum * sum - 4n * product, role: "extra", letters: "D Δ" });
    sheet.value({ id: "gap", right: integerRoot(square, 2), role: "extra", letters: "√" });
  }
  const step = (id: Name, right: bigint, more?: Partial<Cell>): bigint =>
    sheet.value({
      id,
      right,
      role: given[id] === undefined ? undefined : "extra",
      letters: lettersOf(id, given),
      ...more,
    });
  sheet.row("primes");
  const [p, q] = [step("p", primes[0]), step("q", primes[1])];
  sheet.row("modulus");
  const n = step("n", given.n ?? p * q);
  sheet.row("totient", { restated: [p - 1n, q - 1n] });
  const phi = step("phi", (p - 1n) * (q - 1n), {
    is: [quantity("phi", n)],
    slips: () => [{ id: "phi-n-minus-one", value: n - 1n }],
  });
  const lambda = sheet.value({ id: "lambda", right: lambdaOf(p, q), role: "extra", letters: "λ lcm" });
  const [key, missing] = [{ p, q, n, phi, e: given.e, d: given.d }, missingExponent(given)];
  if (!missing) return key;
  const [{ name, known }, written] = [missing, isByLambda ? lambda : phi];
  // After a slip there may be no inverse to go on with.
  const modulus = written > 0n && gcd(known, written) === 1n ? written : (primes[0] - 1n) * (primes[1] - 1n);
  const inverse = sheet.part(inversion, { a: known, n: modulus }, (right) => ({
    id: name,
    modulus,
    letters: LETTERS[name],
    accepts: acceptsFor(name, key),
    slips: () => [
      { id: "rsa-inverse-modulo-n", value: modInverse(known, n) ?? right },
      { id: "lost-sign", value: -right, facts: { n: modulus } },
    ],
  }));
  return { ...key, [name]: inverse };
}

/** Where both primes are given, a q in the working is more likely a quotient. */
function lettersOf(name: Name, { p, q }: RsaValues): string | undefined {
  return p && q && (name === "p" || name === "q") ? undefined : LETTERS[name];
}

/** An exponent is right if it inverts the other modulo λ(n), and either prime may come first. */
function acceptsFor(name: Name, { p, q, e, d }: RsaValues): Cell["accepts"] {
  const other = name === "d" ? e : name === "e" ? d : undefined;
  if (!p || !q) return undefined;
  if (name === "p" || name === "q") return (value) => value === p || value === q;
  return other ? (value) => (value * other - 1n) % lambdaOf(p, q) === 0n : undefined;
}
