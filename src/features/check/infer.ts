import { MARKED } from "../../algorithms/catalog.js";
import { mod } from "../../engine/arithmetic/bits.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import { type Method, ROUND_METHODS } from "../../engine/primality/test-primality.js";
import { Run } from "../../engine/run.js";
import { findMethod } from "../../input/method-name.js";
import { readNotebook } from "../../input/notebook/notebook.js";
import { type Claim, plainValue, type Statement } from "../../input/notebook/statement.js";
import { quantityOf, type Scope } from "../../teaching/marking/evaluate.js";
import { statedModuli } from "../../teaching/marking/links.js";
import type { Quantity } from "../../teaching/sheet.js";

// A problem is named near the top.
const LINES_SEARCHED = 40;
const OPENING_LINES = 3;

/** The command whose working a text is, such as one of the bot's answers. Nothing, if it does not show. */
export function problemIn(text: string): string | undefined {
  const top = text.split("\n").slice(0, LINES_SEARCHED).join("\n");
  const opening = top
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, OPENING_LINES)
    .join("\n");
  const [named] = MARKED.flatMap((algorithm) => algorithm.lineIn?.(opening) ?? []);
  if (named) return named;
  const [statements = []] = readNotebook(top);
  const claims = claimsOf(statements);
  const [modulus] = claims.flatMap(({ terms }) => statedModuli(terms, scopeOf(undefined)));
  const quantities = quantitiesOf(claims, modulus);
  const lines = quantities.flatMap((quantity) =>
    MARKED.flatMap((algorithm) => algorithm.lineFor?.(quantity, modulus) ?? []).slice(-1),
  );
  const verdict = statements.find(
    (statement) => statement.kind === "conclusion" && /\bprime|composite/.test(statement.finding),
  );
  if (
    top.trimStart().startsWith("🧮") ||
    (statements[0] === claims[0] && /^(?:phi|order)/.test(quantities[0]?.op ?? ""))
  )
    return lines[0];
  const n = (verdict?.kind === "conclusion" ? verdict.about : undefined) ?? labelled(claims, "n")[0] ?? modulus;
  const method =
    n === undefined || n < 3n ? undefined : (methodIn(top) ?? methodOfPowers(quantities, n) ?? (verdict && "auto"));
  if (n === undefined || !method) return lines.at(quantities[0]?.op === "^" ? -1 : 0);
  const test = ROUND_METHODS.find((known) => known === method);
  const bases = test ? basesIn(statements, n, ROUND_TESTS[test].exponent(n), []) : [];
  return `isprime ${n} ${method}${bases.length > 0 ? ` a=${bases.join(",")}` : ""}`;
}

/** The given bases, or else those that the working names, and any more that it raises to the test's exponent. */
export function basesIn(
  statements: readonly Statement[],
  n: bigint,
  exponent: bigint,
  given: readonly bigint[],
): bigint[] {
  const claims = claimsOf(statements);
  const named = given.length > 0 ? given : labelled(claims, "a");
  // A small exponent also comes in the working of a power.
  const isTelling = exponent > 3n || named.length === 0;
  const raised = quantitiesOf(claims, n).flatMap(({ op, args: [base = 0n, e] }) =>
    op === "^" && e === exponent && isTelling ? [base] : [],
  );
  return [...new Set([...named, ...raised].map((base) => mod(base, n)))].filter((base) => base !== 0n);
}

/** A title comes before a method that is only mentioned, as in "trial division proves it". */
function methodIn(text: string): Method | undefined {
  const lines = text.split("\n").map((line) => line.replace(/ ?[—–] ?/g, "-").match(/\p{L}[\p{L}’'-]{2,}/gu) ?? []);
  const words = [...lines.flatMap((line) => line.slice(0, 2)), ...lines.flat()];
  return words.map(findMethod).find((method) => method !== undefined);
}

function methodOfPowers(quantities: readonly Quantity[], n: bigint): Method | undefined {
  const exponents = quantities.flatMap(({ op, args }) => (op === "^" ? [args[1]] : []));
  const hasSymbol = quantities.some(({ op }) => op === "symbol");
  const fitting = ROUND_METHODS.filter(
    (method) => exponents.includes(ROUND_TESTS[method].exponent(n)) && ROUND_TESTS[method].needsJacobi === hasSymbol,
  );
  return n % 2n === 1n ? fitting.at(-1) : undefined;
}

function claimsOf(statements: readonly Statement[]): Claim[] {
  return statements.filter((statement): statement is Claim => statement.kind === "claim" && !statement.isTentative);
}

function quantitiesOf(claims: readonly Claim[], modulus: bigint | undefined): Quantity[] {
  return claims.flatMap(({ terms }) =>
    terms
      .slice(0, 2)
      .flatMap((term) => quantityOf(term, scopeOf(modulus)) ?? [])
      .slice(0, 1),
  );
}

function labelled(claims: readonly Claim[], name: string): bigint[] {
  return claims.flatMap(({ terms: [label, value] }) =>
    label?.kind === "label" && label.name === name && label.index === undefined ? (plainValue(value) ?? []) : [],
  );
}

function scopeOf(modulus: bigint | undefined): Scope {
  return {
    run: new Run({ limitSeconds: 1 }),
    modulus,
    readsSymbols: true,
    letter: () => undefined,
    lookUp: () => undefined,
  };
}
