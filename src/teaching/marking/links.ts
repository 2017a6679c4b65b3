import { abs, mod } from "../../engine/arithmetic/bits.js";
import {
  type Expression,
  isOperation,
  type Literal,
  partsOf,
  plainValue,
  type Relation,
} from "../../input/notebook/statement.js";
import {
  exactValue,
  integerValue,
  modulusOf,
  quantityOf,
  type Ratio,
  residueOf,
  roughValue,
  type Scope,
} from "./evaluate.js";

/** Two neighbouring terms of a claim. */
export interface Link {
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  /** Those that the claim names. */
  readonly stated: readonly bigint[];
  /** Those that it may mean if it names none: the problem's, and any named nearby. */
  readonly implied: readonly bigint[];
}

const SMALL_BELOW = 1n << 32n;
const MAX_SUSPECTS = 16;
const MAX_REPLACEMENTS = 150;

/** Whether the link holds in any usual reading of it. Undefined, if that cannot be told. */
export function holds(link: Link, scope: Scope): boolean | undefined {
  const hasQuotient = [link.left, link.right].flatMap(partsOf).some((part) => isOperation(part, "/"));
  const scopes = hasQuotient ? [scope, { ...scope, readsSymbols: !scope.readsSymbols }] : [scope];
  const [usual, other] = scopes.map((reading) => holdsIn(link, reading, reading !== scope));
  return other || usual;
}

function holdsIn(link: Link, scope: Scope, isUnusual: boolean): boolean | undefined {
  const { left, relation, right, stated } = link;
  // Read the other way, `91/3 = 1` would be a true symbol, and `(2/5) = 0` a true quotient.
  if (
    isUnusual &&
    [left, right]
      .flatMap(partsOf)
      .some((part) => isOperation(part, "/") && !part.isBracketed === scope.readsSymbols && scope.readsSymbols)
  )
    return undefined;
  const isDenied = relation === "≠" || relation === "≢";
  if (isDenied || /[=≡≈→]/.test(relation)) {
    const moduli = isRemainder(link, scope)
      ? []
      : stated.length > 0
        ? stated
        : relation === "≠" || isMeantExactly(link, scope)
          ? []
          : link.implied;
    const results = signsOf(left).flatMap((x) => signsOf(right).map((y) => areEqual(x, y, link, moduli, scope)));
    const isEqual = results.includes(true) || (results.includes(undefined) ? undefined : false);
    // `42 ≠ −1` is true as it stands, and misleading modulo 43.
    if (relation === "≠" && isEqual === false && holdsIn({ ...link, relation: "≢" }, scope, isUnusual) === false)
      return undefined;
    if (relation === "≠" && isEqual === undefined) return holdsIn({ ...link, relation: "≢" }, scope, isUnusual);
    return isDenied && isEqual !== undefined ? !isEqual : isEqual;
  }
  if (relation === "∣" || relation === "∤") {
    const divisor = integerValue(left, scope);
    const remainder = divisor ? residueOf(right, abs(divisor), scope) : undefined;
    return remainder === undefined ? undefined : (remainder === 0n) === (relation === "∣");
  }
  const [x, y] = [exactValue(left, scope), exactValue(right, scope)];
  const difference =
    x && y ? Number(x.top * y.bottom - y.top * x.bottom) : roughValue(left, scope) - roughValue(right, scope);
  if (Number.isNaN(difference)) return undefined;
  return { "<": difference < 0, ">": difference > 0, "≤": difference <= 0, "≥": difference >= 0 }[relation as "<"];
}

function areEqual(
  left: Expression,
  right: Expression,
  { relation }: Link,
  moduli: readonly bigint[],
  scope: Scope,
): boolean | undefined {
  const congruences = moduli.map((modulus) => {
    const [x, y] = [residueOf(left, modulus, scope), residueOf(right, modulus, scope)];
    return x === undefined || y === undefined ? undefined : x === y;
  });
  if (congruences.includes(true)) return true;
  const [x, y] = [exactValue(left, scope), exactValue(right, scope)];
  if (x && y && (isSame(x, y) || isInBinary(x, y) || isInBinary(y, x))) return true;
  if (
    relation !== "≠" &&
    relation !== "≢" &&
    (isRounding(left, right, relation, scope) || isRunningTotal(left, right, moduli, scope))
  )
    return true;
  if (congruences.includes(false)) return false;
  // With no modulus in sight, `19 ≡ 3` cannot be called false.
  if (moduli.length === 0 && (relation === "≡" || relation === "≢")) return undefined;
  return (x && y) || (y && !Number.isNaN(roughValue(left, scope))) ? false : undefined;
}

function isSame(x: Ratio, y: Ratio): boolean {
  return x.top === y.top && x.bottom === y.bottom;
}

/** `13 = 1101` */
function isInBinary(x: Ratio, y: Ratio): boolean {
  return x.top > 2n && x.top < 1n << 64n && x.top.toString(2) === String(y.top);
}

/** `√91 ≈ 9.5`, `91/2 = 45.5`, and the whole part in `1071/462 = 2`. */
function isRounding(left: Expression, right: Expression, relation: Relation, scope: Scope): boolean {
  if (right.kind !== "number") return false;
  const isInexact = partsOf(left).some(
    (part) => isOperation(part, "√") || isOperation(part, "ln") || (part.kind === "number" && part.places),
  );
  const isQuotient = isOperation(left, "/") && !left.isBracketed && !scope.readsSymbols;
  if (!isInexact && !isQuotient && !right.places && relation !== "≈") return false;
  const rough = roughValue(left, { ...scope, readsSymbols: false }) * 10 ** (right.places ?? 0);
  const written = Number(right.value);
  if (isInexact || relation === "≈")
    return Math.abs(rough - written) < Math.max(1, right.places ? Math.abs(written) / 200 : 0);
  return (
    Number.isSafeInteger(written) &&
    (written === Math.floor(rough) || (right.places !== undefined && written === Math.round(rough)))
  );
}

/** `560/2 = 280/2 = 140`, as on a calculator: each result is worked on at once. */
function isRunningTotal(left: Expression, right: Expression, moduli: readonly bigint[], scope: Scope): boolean {
  const [next] = right.kind === "operation" && /^[/^·]$/.test(right.op) && !right.isBracketed ? right.args : [];
  if (next?.kind !== "number" || left.kind !== "operation" || !/^[/^·]$/.test(left.op) || left.isBracketed)
    return false;
  return (
    integerValue(left, scope) === next.value ||
    moduli.some((modulus) => residueOf(left, modulus, scope) === mod(next.value, modulus))
  );
}

/** Students write `=` for `≡`, but a gcd is no residue, and nobody multiplies by the modulus in a congruence. */
function isMeantExactly({ left, relation, right }: Link, scope: Scope): boolean {
  if (relation !== "=") return false;
  if ([left, right].some((term) => /gcd|phi|order/.test(quantityOf(term, scope)?.op ?? ""))) return true;
  const parts = [left, right].flatMap(partsOf);
  const hasMultiple = parts.some(
    (part) => isOperation(part, "·") && part.args.some((arg) => plainValue(arg) === scope.modulus),
  );
  const isRemainderTaken =
    isOperation(left, "+") && left.args.some((arg) => arg.kind === "number" && arg.value === plainValue(right));
  return (
    scope.modulus !== undefined && hasMultiple && !isRemainderTaken && !parts.some((part) => isOperation(part, "^"))
  );
}

/** In `91 mod 7 = 21` the two sides are congruent, but a remainder was asked for. */
function isRemainder({ left, relation, right }: Link, scope: Scope): boolean {
  const isDivision =
    isOperation(left, "mod") && quantityOf(left, scope)?.op === "mod" && plainValue(left) !== undefined;
  return isDivision && relation === "=" && right.kind === "number" && right.value >= 0n;
}

function signsOf(term: Expression): Expression[] {
  if (isOperation(term, "±")) return ["+", "-"].map((op) => ({ ...term, op }));
  const [first, ...rest] = isOperation(term, "mod") ? term.args : [];
  return first && term.kind === "operation"
    ? signsOf(first).map((signed) => ({ ...term, args: [signed, ...rest] }))
    : [term];
}

/** The moduli that the terms of a claim name. */
export function statedModuli(terms: readonly Expression[], scope: Scope): bigint[] {
  return terms.flatMap((term) => {
    const named = isOperation(term, "mod") ? term.args[1] : isOperation(term, "power") ? term.args[2] : undefined;
    return (named && modulusOf(named, scope)) ?? [];
  });
}

/**
 * The number to blame for a false link: if possible, one that the right working lacks, and in whose place one of that
 * working's would make the link true. `isLeftSound` says that the link before has vouched for the left side.
 */
export function culpritOf(
  link: Link,
  scope: Scope,
  known: ReadonlySet<bigint>,
  isLeftSound: boolean,
): Literal | undefined {
  const { left, right } = link;
  const withoutModulus = (term: Expression): Expression =>
    isOperation(term, "mod") && plainValue(term) !== undefined ? (term.args[0] ?? term) : term;
  const literals = (term: Expression): Literal[] =>
    partsOf(withoutModulus(term))
      .filter((part) => part.kind === "number")
      .reverse();
  const result = plainValue(right) === undefined ? undefined : literals(right)[0];
  if (result && (isLeftSound || quantityOf(left, scope))) return result;
  const suspects = [...literals(right), ...(isLeftSound ? [] : literals(left))].slice(0, MAX_SUSPECTS);
  // With large numbers, some hundreds of trials would take too long.
  const isSmall =
    suspects.every(({ value }) => abs(value) < SMALL_BELOW) &&
    [...link.stated, ...link.implied].every((modulus) => modulus < SMALL_BELOW ** 3n);
  const replacements = [...known].slice(0, isSmall ? MAX_REPLACEMENTS : 0).flatMap((value) => [value, -value]);
  const isMendable = (suspect: Literal): boolean =>
    replacements.some((value) => {
      const mend = (term: Expression): Expression =>
        term === suspect
          ? { ...suspect, value }
          : term.kind === "operation"
            ? { ...term, args: term.args.map(mend) }
            : term;
      scope.run.checkTime();
      return (
        abs(value) < SMALL_BELOW &&
        holdsIn({ ...link, left: mend(left), right: mend(right) }, { ...scope, maxBits: 256 }, false)
      );
    });
  const strangers = suspects.filter(({ value }) => !known.has(value) && !known.has(-value));
  return (
    strangers.find(isMendable) ??
    strangers.find((stranger) => stranger === result) ??
    suspects.find(isMendable) ??
    strangers[0] ??
    suspects[0]
  );
}
