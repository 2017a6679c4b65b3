// Bézout's coefficients, as a pair or in their identity. Any pair that satisfies it is right.
import { gcd } from "../../../engine/arithmetic/modular.js";
import { type Expression, isOperation, plainValue } from "../../../input/notebook/statement.js";
import { type AnswerPage, type AnswerRuling, unread } from "./problem-type.js";
import { isBare, type Stated, statedIn } from "./stated.js";

const LETTER_PAIRS = ["xy", "st", "uv"];

export function ruleBezout(a: bigint, b: bigint, page: AnswerPage): AnswerRuling {
  const shared = gcd(a, b);
  const inClaim = (terms: readonly Expression[]): bigint[] | undefined =>
    terms.map((term) => coefficientsIn(term, a, b)).findLast((pair) => pair !== undefined);
  const stated = statedIn(page, { inClaim }).filter(
    ({ label, of, isSought }) => isSought || (of?.op !== "gcd" && !/^(?:gcd|[abdg])$/.test(label?.name ?? "")),
  );
  const ruled = ([x = 0n, y = 0n]: readonly bigint[]): AnswerRuling =>
    a * x + b * y === shared ? { outcome: "right" } : { outcome: "wrong", taken: [x, y] };
  const answers = stated.filter(({ label }) => label?.name === "answer");
  const said = answers[0] ? stated.slice(stated.indexOf(answers[0])) : stated;
  const named = namedPair(said);
  if (named) return ruled(named);
  const last = said.findLast(({ isSought }) => isSought);
  if (last) {
    // The rows of the table are identities too, for the remainders on the way. One that names no gcd is not final.
    const { terms = [] } = last.statement.kind === "claim" ? last.statement : {};
    const sums = terms.flatMap((term) => plainValue(term) ?? []);
    const [x = 0n, y = 0n] = last.values;
    const isOnTheWay = sums.length > 0 && sums.every((sum) => sum === a * x + b * y && isRemainder(sum, a, b));
    return isOnTheWay ? unread("unfinished") : ruled(last.values);
  }
  const line = said.filter(({ statement }) => statement.line === said.at(-1)?.statement.line);
  const pair = (said.length === 2 ? said : line).filter(isBare).flatMap(({ values }) => values);
  // The gcd may stand at either end of the pair.
  if (pair.length === 3 && said.length === 3) return ruled(pair[0] === shared ? pair.slice(1) : pair.slice(0, 2));
  const isPair = pair.length === 2 && (said.length === 2 || page.statements.some(({ kind }) => kind === "claim"));
  return isPair ? ruled(pair) : unread("pair");
}

/** `x = 3, y = −5`, each said once. */
function namedPair(stated: readonly Stated[]): bigint[] | undefined {
  const valuesOf = (name: string): bigint[] => [
    ...new Set(
      stated.flatMap(({ label, values }) => (label?.name === name && label.index === undefined ? values : [])),
    ),
  ];
  return LETTER_PAIRS.map((letters) => [...letters].map(valuesOf))
    .find((lists) => lists.every(({ length }) => length === 1))
    ?.flat();
}

/** The x and y of a term such as `3 · a − 5 · b`. */
function coefficientsIn(term: Expression, a: bigint, b: bigint): bigint[] | undefined {
  if (!isOperation(term, "+") && !isOperation(term, "-")) return undefined;
  const [left, right] = term.args;
  const sign = term.op === "-" ? -1n : 1n;
  const times = (part: Expression | undefined, number: bigint): bigint | undefined => {
    const plain = plainValue(part);
    if (plain !== undefined) return plain === number || plain === -number ? plain / number : undefined;
    const [first, second] = part?.kind === "operation" ? part.args : [];
    const inner = isOperation(part, "-") && plainValue(first) === 0n ? times(second, number) : undefined;
    if (inner !== undefined) return -inner;
    const factors = isOperation(part, "·") ? [plainValue(first), plainValue(second)] : [];
    const [u, v] = factors;
    return u !== undefined && v !== undefined && [u, -u, v, -v].includes(number) ? (u * v) / number : undefined;
  };
  const [x, y] = [times(left, a), times(right, b)];
  if (x !== undefined && y !== undefined) return [x, sign * y];
  const [lateX, earlyY] = [times(right, a), times(left, b)];
  return lateX !== undefined && earlyY !== undefined ? [sign * lateX, earlyY] : undefined;
}

/** Whether Euclid's algorithm meets this remainder before the gcd. */
function isRemainder(value: bigint, a: bigint, b: bigint): boolean {
  return b !== 0n && (value === a || isRemainder(value, b, a % b));
}
