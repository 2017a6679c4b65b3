import type { Formula } from "../../reply/formula.js";
import { math, power, type Term } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

// From here on, formulas say n, a and d: the digits would bury them.
const SYMBOLIC_FROM = 10n ** 12n;

/** The writer and the number under test, with the notation that all of a test's lines share. */
export class TestWriter {
  readonly isSymbolic: boolean;
  /** n as a formula names it. */
  readonly name: Formula;

  constructor(
    readonly writer: Writer,
    readonly n: bigint,
    /** Every step, rather than the few lines that justify the verdict. */
    readonly isDetailed: boolean,
  ) {
    this.isSymbolic = n >= SYMBOLIC_FROM;
    this.name = this.isSymbolic ? math`n` : math`${n}`;
  }

  /** The congruence with `(mod n)` after it. */
  modulo(congruence: Formula): Formula {
    return math`${congruence}  (mod ${this.name})`;
  }

  /** A residue, with n − 1 named as −1. */
  residue(value: bigint): Formula {
    if (value !== this.n - 1n) return this.writer.number(value);
    return this.isSymbolic ? math`−1` : math`${value} ≡ −1`;
  }

  /** `2³⁵` for a small n, and `2ᵈ` or `aᵈ` for a large one. */
  power(base: bigint, exponent: bigint, exponentName: Formula): Formula {
    return power(this.base(base), this.isSymbolic ? exponentName : exponent);
  }

  /** Whether formulas call this base a. */
  namesBase(base: bigint): boolean {
    return this.isSymbolic && base >= SYMBOLIC_FROM;
  }

  base(base: bigint): Formula {
    return this.namesBase(base) ? math`a` : math`${base}`;
  }

  /** d · 2^times as a number, or for a large n as `4d` or `2¹²·d`. */
  doubled(d: bigint, times: number): Term {
    if (!this.isSymbolic) return d << BigInt(times);
    if (times === 0) return math`d`;
    return times < 10 ? math`${2 ** times}d` : math`${power(2, times)}·d`;
  }

  /** `560 = 2⁴ · 35`, for n − 1 or n + 1. */
  split(offset: -1n | 1n, s: number, d: bigint): Formula {
    if (!this.isSymbolic) return math`${this.n + offset} = ${power(2, s)} · ${d}`;
    return math`${offset > 0n ? math`n + 1` : math`n − 1`} = ${power(2, s)} · d, d = ${this.writer.number(d)}`;
  }
}
