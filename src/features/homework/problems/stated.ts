// What a page states, by its form alone. Nothing here knows the right answer.
import { isDeepStrictEqual } from "node:util";
import { mod } from "../../../engine/arithmetic/bits.js";
import {
  type Claim,
  type Expression,
  isOperation,
  type Label,
  partsOf,
  plainValue,
  type Statement,
} from "../../../input/notebook/statement.js";
import { integerValue, quantityOf, type Scope } from "../../../teaching/marking/evaluate.js";
import { statedModuli } from "../../../teaching/marking/links.js";
import { keyOf } from "../../../teaching/marking/trace.js";
import type { Quantity } from "../../../teaching/sheet.js";
import type { AnswerPage } from "./problem-type.js";

/** What a problem asks for. */
export interface SoughtAnswer {
  /** Set for a residue. */
  readonly modulus?: bigint;
  /** What a term such as `ord(2)` is modulo, where the answer is no residue. */
  readonly impliedModulus?: bigint;
  readonly is?: Quantity;
  /** Whether a term stands for it, where it is no quantity. */
  isTerm?(term: Expression): boolean;
  /** The labels that can only mean it, besides "answer". */
  readonly names?: readonly string[];
  /** The labels that can only mean a step on the way. */
  readonly steps?: readonly string[];
  /** What the statement's letters stand for. */
  readonly letters?: Readonly<Record<string, bigint>>;
  /** The numbers of a claim that gives the answer in a form of its own, as `91 = 7 · 13` does. */
  inClaim?(terms: readonly Expression[]): bigint[] | undefined;
}

/** The numbers that one statement comes to. */
export interface Stated {
  readonly values: readonly bigint[];
  readonly statement: Statement;
  readonly label?: Label;
  /** What they are the value of, if the statement says. */
  readonly of?: Quantity;
  /** The statement says that they are what the problem asks for. */
  readonly isSought: boolean;
}

export function scopeOf({ marking }: AnswerPage, { modulus, impliedModulus, is, letters = {} }: SoughtAnswer): Scope {
  return {
    run: marking.trace.run,
    modulus: modulus ?? impliedModulus,
    readsSymbols: is?.op === "symbol",
    letter: ({ name, index }) => (index === undefined && Object.hasOwn(letters, name) ? letters[name] : undefined),
    lookUp: () => undefined,
  };
}

/** In the order of the page. */
export function statedIn(page: AnswerPage, sought: SoughtAnswer): Stated[] {
  const scope = scopeOf(page, sought);
  const key = sought.is && keyOf(sought.is, sought.modulus);
  const isNamed = (label?: Label): boolean => label !== undefined && sought.names?.includes(label.name) === true;
  // The last terms of chains that began with what is sought, from which a later line may go on.
  const openEnds: Expression[] = [];
  return page.statements.flatMap((statement): Stated[] => {
    if (statement.kind === "mention") return [{ values: [statement.value], statement, isSought: false }];
    if (statement.kind === "value") {
      const { value, label, isLabelShared } = statement;
      return [{ values: [value], statement, label, isSought: isNamed(label) && !isLabelShared }];
    }
    if (statement.kind !== "claim") return [];
    const terms = equalTerms(statement);
    const [first, last] = [statement.head ?? terms[0], terms.at(-1) as Expression];
    const label = first?.kind === "label" ? first : undefined;
    const quantities = [first ?? last, ...terms].flatMap((term) => quantityOf(term, scope) ?? []);
    const isElsewhere =
      sought.modulus !== undefined && statedModuli(terms, scope).some((modulus) => modulus !== sought.modulus);
    const isSought =
      isNamed(label) ||
      [first ?? last, ...terms].some((term) => sought.isTerm?.(term)) ||
      quantities.some((quantity) => keyOf(quantity, sought.modulus) === key) ||
      openEnds.some((end) => isDeepStrictEqual(end, terms[0]));
    if (isElsewhere) return [];
    const own = sought.inClaim?.(first === terms[0] || !first ? terms : [first, ...terms]);
    if (own) return [{ values: own, statement, label, isSought: true }];
    const values = valuesOf(last, scope) ?? (terms.length === 2 && !label ? valuesOf(terms[0], scope) : undefined);
    if (isSought && !values) openEnds.push(last);
    // In `12 = 3 · 4` the number on the left is no result.
    if (!values || (!valuesOf(last, scope) && !isSought)) return [];
    return [{ values, statement, label, of: quantities[0], isSought }];
  });
}

/** What the page gives as its answer in so many words: after "Answer", or else as the value of what is sought. */
export function declaredIn(stated: readonly Stated[]): bigint[] {
  const lines = stated.flatMap(({ label, statement }) => (label?.name === "answer" ? statement.line : []));
  const from = stated.findIndex(({ label }) => label?.name === "answer");
  const declared =
    from < 0
      ? stated.filter(({ isSought }) => isSought)
      : stated.slice(from).filter((entry) => lines.includes(entry.statement.line) && isBare(entry));
  return declared.flatMap(({ values }) => values);
}

/** A number, perhaps with a name, and with no sum that gives it. */
export function isBare({ statement, label, isSought }: Stated): boolean {
  return statement.kind !== "claim" || equalTerms(statement).length === 1 || label !== undefined || isSought;
}

/** The numbers in a term, in the order of writing. */
export function literalsIn(term: Expression): bigint[] {
  return partsOf(term).flatMap((part) => (part.kind === "number" ? part.value : []));
}

export function distinct(values: readonly bigint[], modulus?: bigint): bigint[] {
  return [...new Map(values.map((value) => [modulus ? mod(value, modulus) : value, value])).values()];
}

/** Up to the first `≠` or `<`. */
export function equalTerms({ terms, relations }: Claim): readonly Expression[] {
  const end = relations.findIndex((relation) => !/[=≡→]/.test(relation));
  return end < 0 ? terms : terms.slice(0, end + 1);
}

/** `9`, `9 mod 23`, `±9`, `n − 1` or `9 + 23k`, but nothing that is still to be worked out. */
function valuesOf(term: Expression | undefined, scope: Scope): bigint[] | undefined {
  const inner = isOperation(term, "mod") ? term.args[0] : term;
  const [left, right] = inner?.kind === "operation" ? inner.args : [];
  const [plain, signed] = [plainValue(inner), plainValue(right)];
  if (plain !== undefined) return [plain];
  if (isOperation(inner, "±") && plainValue(left) === 0n && signed !== undefined) return [signed, -signed];
  if (!scope.modulus) return undefined;
  if (isOperation(inner, "-") && signed === 1n && left?.kind === "label" && integerValue(left, scope) === scope.modulus)
    return [-1n];
  const isMultiple = (part: Expression | undefined): boolean =>
    isOperation(part, "·") && plainValue(part.args[0]) === scope.modulus && part.args[1]?.kind === "label";
  const rest = isMultiple(right) ? plainValue(left) : isMultiple(left) ? signed : undefined;
  return isOperation(inner, "+") && rest !== undefined ? [rest] : undefined;
}
