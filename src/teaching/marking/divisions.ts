import { type Expression, isOperation, partsOf, plainValue } from "../../input/notebook/statement.js";
import { integerValue, type Scope } from "./evaluate.js";
import type { Link } from "./links.js";
import { keyOf } from "./trace.js";

/** `7 ∣ 91`, `91/7 = 13` and `91 = 7 · 13 + 0` all tell 91 mod 7. These are the keys of such quantities. */
export function remaindersTold({ left, relation, right }: Link, scope: Scope): string[] {
  const product = isOperation(right, "+") ? right.args[0] : right;
  const pairs = /[∣∤]/.test(relation)
    ? [[right, left]]
    : isOperation(left, "/")
      ? [left.args]
      : isOperation(product, "·")
        ? product.args.map((factor) => [left, factor])
        : [];
  return pairs.flatMap((pair) => {
    const args = pair.flatMap((term) => integerValue(term, scope) ?? []);
    return args.length === pair.length ? [keyOf({ op: "mod", args }, scope.modulus)] : [];
  });
}

/** Whether a true link gives a proper factor of the tested number. */
export function isFactoring({ left, relation, right }: Link, tested: bigint | undefined, scope: Scope): boolean {
  const isFactor = (term: Expression): boolean => {
    const value = integerValue(term, scope) ?? 0n;
    return tested !== undefined && value > 1n && value < tested && tested % value === 0n;
  };
  const [whole, other] = integerValue(left, scope) === tested ? [left, right] : [right, left];
  if (integerValue(whole, scope) === tested)
    return relation !== "∤" && relation !== "≠" && partsOf(other).some(isFactor) && !isOperation(other, "+");
  const mentionsN = partsOf(left).some((part) => part.kind !== "operation" && integerValue(part, scope) === tested);
  return (
    mentionsN && (isOperation(left, "mod") ? plainValue(right) === 0n && left.args.some(isFactor) : isFactor(right))
  );
}
