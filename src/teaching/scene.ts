import type { Excerpt } from "../engine/excerpt.js";
import { power } from "../reply/notation.js";
import type { Writer } from "../reply/writer.js";

// From here on, formulas say n, a and d: the digits would bury them.
const SYMBOLIC_FROM = 10n ** 12n;

/** The writer and the number under test, with the notation that all of a test's lines share. */
export class Scene {
  readonly isSymbolic: boolean;
  /** n as a formula names it. */
  readonly name: string;

  constructor(
    readonly writer: Writer,
    readonly n: bigint,
    /** Every step, rather than the few lines that justify the verdict. */
    readonly isDetailed: boolean,
  ) {
    this.isSymbolic = n >= SYMBOLIC_FROM;
    this.name = this.isSymbolic ? "n" : String(n);
  }

  get modulo(): string {
    return `  (mod ${this.name})`;
  }

  /** A residue, with n − 1 named as −1. */
  residue(value: bigint): string {
    if (value !== this.n - 1n) return this.writer.number(value);
    return this.isSymbolic ? "−1" : `${value} ≡ −1`;
  }

  /** `2³⁵` for a small n, and `2^d` or `a^d` for a large one. */
  power(base: bigint, exponent: bigint, exponentName: string): string {
    return power(this.base(base), this.isSymbolic ? exponentName : exponent);
  }

  base(base: bigint): string {
    return this.isSymbolic && base >= SYMBOLIC_FROM ? "a" : String(base);
  }

  /** d · 2^times as a number, or for a large n as `4d` or `2¹²·d`. */
  doubled(d: bigint, times: number): string {
    if (!this.isSymbolic) return String(d << BigInt(times));
    return times === 0 ? "d" : `${times < 10 ? 2 ** times : `${power(2, times)}·`}d`;
  }

  /** `560 = 2⁴ · 35` */
  split(offset: "+" | "−", s: number, d: bigint): string {
    if (this.isSymbolic) return `n ${offset} 1 = ${power(2, s)} · d, d = ${this.writer.number(d)}`;
    return `${this.n + (offset === "+" ? 1n : -1n)} = ${power(2, s)} · ${d}`;
  }
}

/** An excerpt's items with their places in the whole; `undefined` stands for each run that is left out. */
export function placed<T>(
  writer: Writer,
  { head, omitted, tail }: Excerpt<T>,
  limit: number,
): readonly ({ item: T; index: number } | undefined)[] {
  const items = [
    ...head.map((item, index) => ({ item, index })),
    ...(omitted > 0 ? [undefined] : []),
    ...tail.map((item, index) => ({ item, index: head.length + omitted + index })),
  ];
  return writer.some(items, limit).filter((entry, index, all) => entry !== undefined || all[index - 1] !== undefined);
}
