import { abs, bitLength, log2 } from "../engine/arithmetic/bits.js";
import { primesUpTo } from "../engine/arithmetic/sieve.js";
import { InputError } from "./input-error.js";
import { MAX_BITS } from "./limits.js";

const CEILING = 1n << BigInt(MAX_BITS);
// The largest n whose n! and n# have at most MAX_BITS bits.
const MAX_FACTORIAL = 5_910n;
const MAX_PRIMORIAL = 45_676n;
// Enough for a full list of the largest numbers, at three costly steps each.
const WORK_BITS = 300 * MAX_BITS;

export type Operation = "+" | "-" | "*" | "/" | "^" | "<<" | "!" | "#";

/** The text to quote in a refusal, made only when one is needed. */
type Quote = () => string;

/** What an expression is read into: its value, or a tree of it. */
export interface Arithmetic<Value> {
  literal(value: bigint): Value;
  negate(value: Value): Value;
  /** `!` and `#` ignore `b`. */
  apply(operation: Operation, a: Value, b: Value, text: Quote): Value;
}

/** Exact arithmetic for one line. It bounds each result before computing it, and the work of the line as a whole. */
export class Calculator implements Arithmetic<bigint> {
  private workLeft = WORK_BITS;

  /** It counts against the line's work: a short `1e19000` costs as much as the power it stands for. */
  literal(value: bigint): bigint {
    return this.charge(value, bitLength(value));
  }

  negate(value: bigint): bigint {
    return -value;
  }

  apply(operation: Operation, a: bigint, b: bigint, text: Quote): bigint {
    const value = checkSize(OPERATIONS[operation](a, b, text), text);
    return this.charge(value, cost(operation, a, b, value));
  }

  private charge(value: bigint, bits: number): bigint {
    this.workLeft -= bits;
    if (this.workLeft < 0) throw new InputError("too-large", "input-too-much-work");
    return value;
  }
}

export function checkSize(value: bigint, text: Quote): bigint {
  if (abs(value) >= CEILING) throw tooManyBits(text);
  return value;
}

export function tooManyBits(text: Quote): InputError {
  return new InputError("too-large", "input-too-many-bits", { text: text(), limit: MAX_BITS });
}

const OPERATIONS: Readonly<Record<Operation, (a: bigint, b: bigint, text: Quote) => bigint>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b, text) => {
    if (bitLength(a) + bitLength(b) - 1 > MAX_BITS) throw tooManyBits(text);
    return a * b;
  },
  "/": (a, b, text) => {
    if (b === 0n) throw new InputError("bad-number", "input-division-by-zero", { text: text() });
    if (a % b !== 0n) throw new InputError("bad-number", "input-not-integer", { text: text() });
    return a / b;
  },
  "^": (a, b, text) => {
    if (abs(a) === 1n) return b % 2n === 0n ? 1n : a;
    if (b < 0n)
      throw new InputError("bad-number", a === 0n ? "input-division-by-zero" : "input-not-integer", { text: text() });
    if (a === 0n) return b === 0n ? 1n : 0n;
    // The spare bit covers rounding; the exact size is checked on the result.
    if (log2(abs(a)) * Number(b) > MAX_BITS + 1) throw tooManyBits(text);
    return a ** b;
  },
  "<<": (a, b, text) => {
    refuseNegative(b, text);
    if (a === 0n) return 0n;
    if (bitLength(a) + Number(b) > MAX_BITS) throw tooManyBits(text);
    return a << b;
  },
  "!": (n, _, text) => {
    refuseNegative(n, text);
    if (n > MAX_FACTORIAL) throw tooManyBits(text);
    return product(Array.from({ length: Number(n) }, (_, index) => index + 1));
  },
  "#": (n, _, text) => {
    refuseNegative(n, text);
    if (n > MAX_PRIMORIAL) throw tooManyBits(text);
    return product(primesUpTo(Number(n)));
  },
};

function cost(operation: Operation, a: bigint, b: bigint, value: bigint): number {
  if (operation === "+" || operation === "-" || operation === "<<") return 0;
  if (operation === "*") return Math.min(bitLength(a), bitLength(b));
  return operation === "/" ? Math.min(bitLength(b), bitLength(value)) : bitLength(value);
}

function refuseNegative(value: bigint, text: Quote): void {
  if (value < 0n) throw new InputError("bad-number", "input-negative-operand", { text: text() });
}

function product(factors: readonly number[], from = 0, to = factors.length): bigint {
  if (to - from <= 1) return BigInt(factors[from] ?? 1);
  const middle = (from + to) >> 1;
  return product(factors, from, middle) * product(factors, middle, to);
}
