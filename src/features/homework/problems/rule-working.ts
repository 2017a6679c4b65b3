// Problems with few possible answers, where the working is asked for and must be right.
import { abs, mod } from "../../../engine/arithmetic/bits.js";
import type { Marking } from "../../../teaching/marking/mark.js";
import { type AnswerPage, type AnswerRuling, unread } from "./problem-type.js";
import { isOnTheWay } from "./rule-value.js";
import { declaredIn, distinct, isBare, type SoughtAnswer, type Stated, statedIn } from "./stated.js";

/** What one base gives in a test. */
export interface SoughtResidues {
  readonly a: bigint;
  readonly n: bigint;
  readonly residues: readonly bigint[];
  /** Each comes from the one before, so a bare list must have them in order. */
  readonly isChain?: boolean;
}

export function hasSlip({ marks }: Pick<Marking, "marks">): boolean {
  return marks.some(({ status }) => status === "wrong");
}

export function hasWrongConclusion({ marks }: Marking): boolean {
  return hasSlip({ marks: marks.filter(({ statement }) => statement.kind === "conclusion") });
}

/** A heap of numbers may hold the right ones too. */
export function isMostlyRight({ marks }: Marking): boolean {
  return 2 * marks.filter(({ status }) => status === "right").length > marks.length;
}

/** What a test's page comes to, without its bookkeeping. */
export function resultsIn(page: AnswerPage, a: bigint, n: bigint): Stated[] {
  return statedIn(page, { modulus: n, letters: { a, n } }).filter(
    (entry) => !isBookkeeping(entry) && entry.values[0] !== n,
  );
}

/** A page that must have each of the residues, and no slip. */
export function ruleResidues({ a, n, residues, isChain }: SoughtResidues, page: AnswerPage): AnswerRuling {
  const { marking } = page;
  const results = resultsIn(page, a, n);
  if (results.length < residues.length) return unread(results.length > 1 ? "unfinished-working" : "needs-working");
  const values = results.flatMap((result) => result.values);
  const reduced = values.map((value) => mod(value, n));
  const isPlainList = page.statements.every(
    (statement) => /conclusion|mention/.test(statement.kind) || (statement.kind === "value" && !statement.label),
  );
  if (isPlainList && values.length === residues.length) {
    const isRight = residues.every((residue, at) => (isChain ? reduced[at] === residue : reduced.includes(residue)));
    return isRight && !hasWrongConclusion(marking)
      ? { outcome: "right" }
      : { outcome: "wrong", taken: isRight ? undefined : values };
  }
  if (hasSlip(marking)) return { outcome: "wrong" };
  // /check may have found a better reading of a table, or of numbers with only spaces between them.
  const marked = resultsIn({ ...page, statements: marking.marks.map(({ statement }) => statement) }, a, n);
  const written = [...reduced, ...marked.flatMap((result) => result.values.map((value) => mod(value, n)))];
  // /check leaves numbers amid prose unmarked, so a chain there is judged by having at most one stranger beside it.
  const isAmidProse = isChain && values.length <= residues.length + 1 && `,${reduced},`.includes(`,${residues},`);
  if (residues.every((residue) => written.includes(residue)))
    return { outcome: isAmidProse || isMostlyRight(marking) ? "right" : "wrong" };
  const isUnit = ({ values: [value = 0n], of }: Stated): boolean =>
    !of && mod(value + 1n, n) <= 2n && !residues.includes(mod(value, n));
  return results.some((result) => isUnit(result) || isGuess(result, a, n, marking))
    ? { outcome: "wrong" }
    : unread("unfinished-working");
}

/** It is neither a power of a that /check has found true, nor a value of the right working. */
export function isGuess({ values, of, statement }: Stated, a: bigint, n: bigint, marking: Marking): boolean {
  const isChecked = marking.marks.some((mark) => mark.status === "right" && mark.statement.text === statement.text);
  return !(isChecked && of?.op === "^" && of.args[0] === a) && !values.every((value) => isOnTheWay(value, marking, n));
}

/** The values that the page gives a symbol: in so many words, or else as a 0 or ±1 that stands alone. */
export function symbolsGiven(page: AnswerPage, sought: SoughtAnswer, n: bigint): bigint[] {
  const stated = statedIn(page, sought);
  const asSymbols = (values: readonly bigint[]): bigint[] =>
    distinct(values.map((value) => (value === n - 1n ? -1n : value)).filter((value) => abs(value) <= 1n));
  const declared = asSymbols(declaredIn(stated));
  const alone = stated.filter((entry) => isBare(entry) && !entry.of && !isBookkeeping(entry));
  return declared.length > 0 ? declared : asSymbols(alone.flatMap(({ values }) => values));
}

/** Once there is enough working, the symbol decides, unless a step is wrong. */
export function ruleSymbol(given: readonly bigint[], right: bigint, { marking }: AnswerPage): AnswerRuling {
  if (given.length !== 1) return unread(given.length > 1 ? "several" : "unfinished");
  if (hasSlip(marking)) return { outcome: "wrong" };
  return given[0] === right ? { outcome: "right" } : { outcome: "wrong", taken: given };
}

/** n, the base, the split of n − 1, or a gcd. An `s` of ±1 is a symbol. */
function isBookkeeping({ label, of, values: [value = 0n] }: Stated): boolean {
  const name = label?.index === undefined ? (label?.name ?? "") : "";
  return of?.op === "gcd" || /^(?:[andq]|gcd)$/.test(name) || (name === "s" && abs(value) > 1n);
}
