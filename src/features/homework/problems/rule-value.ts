// A problem with many possible answers, where the answer decides.
import { abs, mod } from "../../../engine/arithmetic/bits.js";
import type { Marking } from "../../../teaching/marking/mark.js";
import { type AnswerPage, type Ruling, unread } from "./problem-type.js";
import { declaredIn, distinct, isBare, type Sought, type Stated, statedIn } from "./stated.js";

export interface SoughtValue extends Sought {
  accepts(value: bigint): boolean;
  /** Two numbers may be given, as two roots or two factors, and then both must be right. */
  readonly takesTwo?: boolean;
}

// With fewer steps than this, a page that names no answer is not taken to end in one.
const MIN_STEPS = 3;

/** A page that gives one residue, or one integer if there is no modulus. */
export function ruleExactly(right: bigint, sought: Sought, page: AnswerPage): Ruling {
  const { modulus } = sought;
  return ruleValue({ ...sought, accepts: (value) => (modulus ? mod(value, modulus) : value) === right }, page);
}

export function ruleValue(sought: SoughtValue, page: AnswerPage): Ruling {
  const { modulus, accepts, takesTwo, letters = {} } = sought;
  // Saying again what is given is no answer.
  const stated = statedIn(page, sought).filter(
    ({ label, values }) => !label || !Object.hasOwn(letters, label.name) || values[0] !== letters[label.name],
  );
  const most = takesTwo ? 2 : 1;
  const ruled = (taken: readonly bigint[]): Ruling =>
    taken.length > most ? unread("several") : taken.every(accepts) ? { outcome: "right" } : { outcome: "wrong", taken };
  const declared = distinct(declaredIn(stated), modulus);
  if (declared.length > 0) return ruled(declared);
  const last = stated.at(-1);
  if (!last) return unread(page.statements.some(({ kind }) => kind === "claim") ? "unfinished" : "no-answer");
  const all = distinct(
    stated.flatMap(({ values }) => values),
    modulus,
  );
  const isList = stated.every(isBare);
  const isWorked = page.statements.some((statement) => statement.kind === "claim" && !hasEntry(stated, statement));
  const isStep = stated.some(({ label, statement }) => label && (label.index !== undefined || isSum(statement)));
  if (isList && !isWorked && !isStep && all.length <= most && !isOfStep(last, sought)) return ruled(all);
  const steps = page.statements.filter(({ kind }) => kind !== "conclusion" && kind !== "unread");
  if (isList && !isWorked && steps.length < MIN_STEPS && all.length > most) return unread("several");
  const endsInValue = last.statement === steps.at(-1) && !last.of && !isOfStep(last, sought);
  const isAlone = last.statement.kind !== "claim" && stated.at(-2)?.statement.kind === "claim";
  // No answer is 0 or ±1, so such an end is a last remainder or a check.
  if (!endsInValue || (steps.length < MIN_STEPS && !isAlone && stated.length > 1) || abs(last.values[0] ?? 0n) <= 1n)
    return unread("unfinished");
  const ruling = ruled(distinct(last.values, modulus));
  // A list of candidates is no working, even if it ends in the right one.
  if (ruling.outcome === "right") return isList && !isMostlyRight(page.marking) ? { outcome: "wrong" } : ruling;
  const isSound = page.marking.marks.every(({ status }) => status === "right");
  return isSound && last.values.every((value) => isOnTheWay(value, page.marking, modulus))
    ? unread("unfinished")
    : ruling;
}

export function isMostlyRight({ marks }: Marking): boolean {
  return 2 * marks.filter(({ status }) => status === "right").length > marks.length;
}

/** Whether the right working has this value, in any convention. */
export function isOnTheWay(value: bigint, { known }: Marking, modulus?: bigint): boolean {
  return known.has(value) || (modulus !== undefined && known.has(mod(value, modulus)));
}

function hasEntry(stated: readonly Stated[], statement: Stated["statement"]): boolean {
  return stated.some((entry) => entry.statement === statement) || !isSum(statement);
}

/** A claim that does more than give a letter a value. */
function isSum(statement: Stated["statement"]): boolean {
  return statement.kind === "claim" && (statement.terms.length > 2 || statement.terms[0]?.kind !== "label");
}

/** Its label is that of a step, such as `x₂` or `φ` on the way to something else. */
function isOfStep({ label }: Stated, { steps }: Sought): boolean {
  return (
    label !== undefined && (label.index !== undefined || label.name === "phi" || steps?.includes(label.name) === true)
  );
}
