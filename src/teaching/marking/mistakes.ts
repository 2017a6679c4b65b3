import { bitLength, mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { type JacobiValue, type JacobiWorking, jacobi } from "../../engine/arithmetic/jacobi.js";
import { modPow } from "../../engine/arithmetic/mod-pow.js";
import { keptItems } from "../../engine/excerpt.js";
import type { RoundMethod } from "../../engine/primality/methods.js";
import { overflowedPowers, overflowedSquares } from "./overflow.js";

export const CAUSES = [
  "unreduced",
  "negative-remainder",
  "lost-sign",
  "wrong-modulus",
  "miscopied",
  "began-at-base",
  "even-d",
  "halved-too-often",
  "split-n-plus-one",
  "s-for-d",
  "wrong-exponent",
  "times-exponent",
  "swapped-power",
  "bits-reversed",
  "only-squared",
  "xor",
  "overflow-double",
  "overflow-64",
  "overflow-32",
  "doubled",
  "times-base",
  "times-first",
  "not-squared",
  "skipped-square",
  "quotient",
  "too-far",
  "symbol-first",
  "euler-for-symbol",
  "missed-shared-factor",
  "missed-reciprocity-sign",
  "missed-two-sign",
  "upside-down",
  "extra-sign",
] as const;

export type Cause = (typeof CAUSES)[number];

/** What a mistaken method gives. It may happen to be the right value. */
export interface Mistake {
  readonly cause: Cause;
  readonly value: bigint;
  /** The exponent that was used in place of the right one. */
  readonly exponent?: bigint;
}

// Each mistaken power costs as much as the right one, and nobody works a larger one by hand.
const MAX_RERUN_BITS = 2048;
const MAX_TWOS_LEFT = 64;

/** The power that a round starts with: aⁿ⁻¹, a^((n−1)/2) or aᵈ. */
export function firstExponent(method: RoundMethod, n: bigint): bigint {
  if (method === "fermat") return n - 1n;
  return method === "ss" ? (n - 1n) / 2n : splitPowerOfTwo(n - 1n).d;
}

/** Ways to get a round's first power wrong, the likeliest first. `right` is that power. */
export function powerMistakes(method: RoundMethod, n: bigint, a: bigint, right: bigint): Mistake[] {
  const e = firstExponent(method, n);
  const canRerun = bitLength(n) <= MAX_RERUN_BITS;
  const raised = (cause: Cause, ...exponents: bigint[]): Mistake[] =>
    canRerun ? exponents.map((exponent) => ({ cause, exponent, value: modPow(a, exponent, n) })) : [];
  const reversed = BigInt(`0b${[...e.toString(2)].reverse().join("")}`);
  const ofOtherTests = { fermat: [n, e / 2n], ss: [n - 1n], mr: [] }[method];
  return [
    ...(method === "mr" ? startMistakes(n, a, right, raised) : []),
    ...raised("wrong-exponent", ...ofOtherTests),
    { cause: "times-exponent", value: (a * e) % n },
    { cause: "lost-sign", value: mod(-right, n) },
    ...raised("bits-reversed", reversed),
    ...raised("wrong-exponent", ...(method === "fermat" ? [e - 1n] : [e + 1n, e - 1n])),
    ...raised("only-squared", 1n << BigInt(bitLength(e) - 1)),
    ...(canRerun ? [{ cause: "swapped-power", value: modPow(e, a, n) } as const] : []),
    ...(canRerun ? [{ cause: "wrong-modulus", value: modPow(a, e, n - 1n) } as const] : []),
    ...overflowedPowers(a, e, n),
    { cause: "xor", value: (a ^ e) % n },
  ];
}

/** Ways to get the square of `previous` wrong, in the chain of base a that starts with `first`. */
export function squareMistakes(n: bigint, a: bigint, first: bigint, previous: bigint): Mistake[] {
  const square = previous * previous;
  const right = square % n;
  return [
    { cause: "doubled", value: mod(2n * previous, n) },
    { cause: "times-base", value: mod(a * previous, n) },
    { cause: "times-first", value: mod(first * previous, n) },
    { cause: "lost-sign", value: mod(-right, n) },
    { cause: "skipped-square", value: (right * right) % n },
    ...overflowedSquares(previous, n),
    { cause: "quotient", value: square / n },
    { cause: "wrong-modulus", value: square % (n - 1n) },
    { cause: "not-squared", value: mod(previous, n) },
  ];
}

/** Ways to get (a/n) wrong. `power` is the student's a^((n−1)/2), in 0…n−1. */
export function symbolMistakes(n: bigint, a: bigint, power: bigint, { value, steps }: JacobiWorking): Mistake[] {
  const signed = (cause: Cause, ...symbols: JacobiValue[]): Mistake[] =>
    symbols.map((symbol) => ({ cause, value: BigInt(symbol) }));
  const opposite = -value as JacobiValue;
  const flips = keptItems(steps).filter(({ flipsSign }) => flipsSign);
  const missed = (cause: Cause, rule: string): Mistake[] =>
    flips.some((step) => step.rule === rule) ? signed(cause, opposite) : [];
  return [
    { cause: "euler-for-symbol", value: power },
    ...(value === 0 ? signed("missed-shared-factor", 1, -1) : []),
    ...missed("missed-reciprocity-sign", "reciprocity"),
    ...(a % 2n === 1n && bitLength(n) <= MAX_RERUN_BITS ? signed("upside-down", jacobi(n, a)) : []),
    ...missed("missed-two-sign", "twos"),
    ...(flips.length === 0 ? signed("extra-sign", opposite) : []),
    // A program that reads every power but 1 as −1.
    ...(power > 1n && power < n - 1n ? signed("euler-for-symbol", -1) : []),
  ];
}

function startMistakes(
  n: bigint,
  a: bigint,
  right: bigint,
  raised: (cause: Cause, ...exponents: bigint[]) => Mistake[],
): Mistake[] {
  const { s, d } = splitPowerOfTwo(n - 1n);
  const evenDs: Mistake[] = [];
  for (let twos = 1, value = right; twos <= Math.min(s, MAX_TWOS_LEFT); twos++) {
    value = (value * value) % n;
    evenDs.push({ cause: "even-d", exponent: d << BigInt(twos), value });
  }
  return [
    { cause: "began-at-base", value: a },
    ...evenDs,
    ...raised("s-for-d", BigInt(s)),
    ...(d > 1n ? raised("halved-too-often", d / 2n) : []),
    ...raised("split-n-plus-one", splitPowerOfTwo(n + 1n).d),
  ];
}
