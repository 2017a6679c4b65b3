// Problems with few possible answers, where the working is asked for and must be right.
import { abs, mod } from "../../../engine/arithmetic/bits.js";
import type { Marking } from "../../../teaching/marking/mark.js";
import { type AnswerPage, type Ruling, unread } from "./problem-type.js";
import { isMostlyRight, isOnTheWay } from "./rule-value.js";
import { declaredIn, distinct, type Sought, type Stated, statedIn } from "./stated.js";

const BOOKKEEPING = /^(?:[ansd]|gcd)$/;

export function hasSlip({ marks }: Pick<Marking, "marks">): boolean {
  return marks.some(({ status }) => status === "wrong");
}

/** What a test's page comes to, without n, the base, the split of n − 1 and gcds. */
export function resultsIn(page: AnswerPage, a: bigint, n: bigint): Stated[] {
  return statedIn(page, { modulus: n, letters: { a, n } }).filter(
    ({ label, of, values }) =>
      !(label && label.index === undefined && BOOKKEEPING.test(label.name)) && of?.op !== "gcd" && values[0] !== n,
  );
}

/** A page that must have each of these powers of a modulo n, and no slip. It is not marked with under `least` values. */
export function rulePowers(
  powers: readonly bigint[],
  a: bigint,
  n: bigint,
  page: AnswerPage,
  least = powers.length,
): Ruling {
  const { marking } = page;
  const results = resultsIn(page, a, n);
  if (results.length < least) return unread(results.length > 1 ? "unfinished-working" : "needs-working");
  // /check may have found a better reading of a table, or of numbers with only spaces between them.
  const marked = resultsIn({ ...page, statements: marking.marks.map(({ statement }) => statement) }, a, n);
  const written = new Set([...results, ...marked].flatMap(({ values }) => values.map((value) => mod(value, n))));
  if (hasSlip(marking)) return { outcome: "wrong" };
  if (powers.every((power) => written.has(power))) return { outcome: isMostlyRight(marking) ? "right" : "wrong" };
  const isNoGuess = ({ values, of }: Stated): boolean =>
    (of?.op === "^" && of.args[0] === a) || values.every((value) => isOnTheWay(value, marking, n));
  return results.every(isNoGuess) ? unread("unfinished-working") : { outcome: "wrong" };
}

/** The values that the page gives a symbol: in so many words, or else as a 0 or ±1 that stands alone. */
export function symbolsGiven(page: AnswerPage, sought: Sought, n: bigint): bigint[] {
  const stated = statedIn(page, sought);
  const asSymbols = (values: readonly bigint[]): bigint[] =>
    distinct(values.map((value) => (value === n - 1n ? -1n : value)).filter((value) => abs(value) <= 1n));
  const declared = asSymbols(declaredIn(stated));
  const alone = stated.filter(
    ({ statement, label, of }) =>
      (statement.kind !== "claim" || (label && !of)) && !(label && BOOKKEEPING.test(label.name)),
  );
  return declared.length > 0 ? declared : asSymbols(alone.flatMap(({ values }) => values));
}

/** Once there is enough working, the symbol decides, unless a step is wrong. */
export function ruleSymbol(given: readonly bigint[], right: bigint, { marking }: AnswerPage): Ruling {
  if (given.length !== 1) return unread(given.length > 1 ? "several" : "unfinished");
  if (hasSlip(marking)) return { outcome: "wrong" };
  return given[0] === right ? { outcome: "right" } : { outcome: "wrong", taken: given };
}
