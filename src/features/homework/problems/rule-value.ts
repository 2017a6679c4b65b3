// A problem with many possible answers, where the answer decides.
import { abs, mod } from "../../../engine/arithmetic/bits.js";
import type { Statement } from "../../../input/notebook/statement.js";
import type { Marking } from "../../../teaching/marking/mark.js";
import { type AnswerPage, type AnswerRuling, unread } from "./problem-type.js";
import {
  declaredIn,
  distinct,
  equalTerms,
  isBare,
  literalsIn,
  type SoughtAnswer,
  type Stated,
  statedIn,
} from "./stated.js";

export interface SoughtValue extends SoughtAnswer {
  accepts(value: bigint): boolean;
  /** Two numbers may be given, as two roots or two factors, and then both must be right. */
  readonly takesTwo?: boolean;
  /** `x₁` and `x₂` are its two answers, and no steps. */
  readonly hasTwoRoots?: boolean;
  /** A gcd at the end of the page is its answer. */
  readonly endsInGcd?: boolean;
}

// With fewer steps than this, a page that names no answer is not taken to end in one.
const MIN_STEPS = 3;

/** A page that gives one residue, or one integer if there is no modulus. */
export function ruleExactly(right: bigint, sought: SoughtAnswer, page: AnswerPage): AnswerRuling {
  const { modulus } = sought;
  return ruleValue({ ...sought, accepts: (value) => (modulus ? mod(value, modulus) : value) === right }, page);
}

export function ruleValue(sought: SoughtValue, page: AnswerPage): AnswerRuling {
  const { modulus, accepts, takesTwo } = sought;
  const { marking } = page;
  const ruled = (entries: readonly bigint[]): AnswerRuling => {
    const taken = distinct(entries, modulus);
    if (taken.length > (takesTwo ? 2 : 1)) return unread("several");
    return taken.every(accepts) ? { outcome: "right" } : { outcome: "wrong", taken };
  };
  const stated = statedIn(page, sought).filter((entry) => !isGiven(entry, sought));
  const declared = declaredIn(stated);
  if (declared.length > 0) return ruled(declared);
  const steps = page.statements.filter(({ kind }) => kind !== "conclusion" && kind !== "unread");
  const [first, last] = [stated[0], stated.at(-1)];
  if (!first || !last) return unread(steps.length > 0 ? "unfinished" : "no-answer");
  const isList = stated.every(isBare) && !steps.some(isSum);
  if (isList && !stated.some((entry) => isOfStep(entry, sought))) {
    const ruling = ruled(stated.flatMap(({ values }) => values));
    if (ruling.outcome !== "unread" || stated.length < MIN_STEPS || isCountingUp(stated)) return ruling;
  }
  if (stated.length === 2 && isCheckOf(first, last, sought)) return ruled(first.values);
  if (first === last && isBare(first) && !isOfStep(first, sought) && isOnlyChecked(first, steps))
    return ruled(first.values);
  // A page that does not name its answer is taken to end in it, if it has the look of finished work.
  const isLastStep = (sought.endsInGcd && last.of?.op === "gcd") || endsInSquaring(stated, sought);
  const isOfOther = isOfStep(last, sought) || (last.of && !isLastStep);
  const isLongEnough = steps.length >= MIN_STEPS || isBare(last) || stated.length < steps.length;
  // No answer is 0 or ±1, so such an end is a last remainder or a check.
  if (last.statement !== steps.at(-1) || isOfOther || !isLongEnough || abs(last.values[0] ?? 0n) <= 1n)
    return unread("unfinished");
  const ruling = ruled(last.values);
  const isSound = marking.marks.every(({ status }) => status === "right");
  // A list of candidates is no working, even if it ends in the right one.
  if (ruling.outcome === "right") return isList && !isSound ? { outcome: "wrong" } : ruling;
  return isSound && last.values.every((value) => isOnTheWay(value, marking, modulus)) ? unread("unfinished") : ruling;
}

/** Whether the right working has this value, in any convention. */
export function isOnTheWay(value: bigint, { known }: Marking, modulus?: bigint): boolean {
  return known.has(value) || (modulus !== undefined && known.has(mod(value, modulus)));
}

/** Saying again what is given is no answer. */
function isGiven({ label, values }: Stated, { letters = {} }: SoughtAnswer): boolean {
  return label !== undefined && values.length === 1 && values[0] === letters[label.name];
}

/** A claim that does more than give a letter a value. */
export function isSum(statement: Statement): boolean {
  if (statement.kind !== "claim" || equalTerms(statement).length === 1) return false;
  return statement.terms.length > 2 || statement.terms[0]?.kind !== "label";
}

/** Its label is that of a step, such as `x₂` or `φ` on the way to something else. */
function isOfStep({ label }: Stated, { steps = [], hasTwoRoots }: SoughtValue): boolean {
  return label !== undefined && ((label.index !== undefined && !hasTwoRoots) || ["phi", ...steps].includes(label.name));
}

function isCountingUp(stated: readonly Stated[]): boolean {
  return stated.every(({ values: [value = 0n] }, at) => value === (stated[0]?.values[0] ?? 0n) + BigInt(at));
}

/** As in `15, since 7 · 15 ≡ 1`: a bare value, and a claim that uses it to come to 1 or to the given a. */
function isCheckOf(value: Stated, { statement, values: [result] }: Stated, { letters }: SoughtAnswer): boolean {
  const used = statement.kind === "claim" ? statement.terms.slice(0, 1).flatMap(literalsIn) : [];
  return (
    isBare(value) && used.some((number) => value.values.includes(number)) && (result === 1n || result === letters?.a)
  );
}

/** As in `x = 47; 47 mod 11 = 3; 47 mod 15 = 2`, where every later line starts from the value. */
function isOnlyChecked({ statement, values }: Stated, [first, ...checks]: readonly Statement[]): boolean {
  const startsFromIt = (check: Statement): boolean =>
    check.kind === "claim" && check.terms.slice(0, 1).flatMap(literalsIn)[0] === values[0];
  return first === statement && checks.length > 1 && checks.every(startsFromIt);
}

/** From the left, an even power ends by squaring the result before it. */
function endsInSquaring(stated: readonly Stated[], { is }: SoughtAnswer): boolean {
  const [before, last] = stated.slice(-2);
  const isEven = is?.op === "^" && (is.args[1] ?? 1n) % 2n === 0n;
  return isEven && last?.of?.op === "^" && last.of.args[1] === 2n && last.of.args[0] === before?.values[0];
}
