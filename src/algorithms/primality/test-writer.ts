import type { Factorization } from "../../engine/factoring/factorize.js";
import { BPSW_PROVEN_BELOW } from "../../engine/primality/bpsw.js";
import type { Verdict } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { meetsKorselt } from "../../engine/pseudoprimes/carmichael.js";
import { type Formula, joined, math, power, primePower, product, type Term } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";
import { writeFromSquares, writeSquares } from "../powmod/squares.js";

// From here on, formulas say n, a and d: the digits would bury them.
const SYMBOLIC_FROM = 10n ** 12n;
const SQUARES_IN_STEPS = 12;

/** Tests of one n in a text too crowded to work more than one power each. The longest exponent must come first. */
export interface Crowd {
  /** The base whose squares the text has so far. */
  squared?: bigint;
}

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
    readonly crowd?: Crowd,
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

  /** Whether base^exponent is of hand size, and takes any working. */
  isWorkable(base: bigint, exponent: bigint): boolean {
    return !this.isSymbolic && exponent > 2n && base > 1n && base < this.n - 1n;
  }

  /** The table of squares by which a workable power is found. */
  writeSquares(base: bigint, exponent: bigint): void {
    if (!this.isWorkable(base, exponent)) return;
    const input = { a: base, e: exponent, n: this.n };
    if (this.crowd?.squared === base) writeFromSquares(this.writer, input);
    else writeSquares(this.writer, input, SQUARES_IN_STEPS);
    if (this.crowd) this.crowd.squared ??= base;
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

const MAX_PRIMES = 12;

const VERDICT_MARKS: Readonly<Record<Verdict, string>> = {
  prime: "✅",
  "prime-under-grh": "☑️",
  "probable-prime": "🟡",
  composite: "❌",
  neither: "⚪",
  unfinished: "⏱",
};

export function writeVerdict(writer: Writer, n: bigint, verdict: Verdict): void {
  writer.verdict(VERDICT_MARKS[verdict], `verdict-${verdict}`, { n: writer.counted(n) });
}

/** The line under a verdict that is not a proof: what `auto` says, if that adds anything. */
export function writeTruth(context: TestWriter, { method, verdict }: PrimalityResult, truth: Truth): void {
  const { writer, name } = context;
  if (method === "auto" || ["prime", "composite", "neither"].includes(verdict)) return;
  const factors = factorText(writer, truth.factorization);
  const proof = truth.proof ? writer.phrase(`truth-by-${truth.proof.kind}`, truth.proof) : "";
  if (verdict === "unfinished") {
    writer.text(`truth-unfinished-${truth.verdict}`, { proof });
    if (factors) writer.formula(math`${name} = ${factors}`);
  } else if (truth.verdict === "composite") {
    writer.text(factors ? "truth-factors" : "truth-composite", { n: name, factors: factors ?? "", proof });
  } else if (truth.verdict === "prime") {
    writer.text(truth.proof?.kind === "fixed-bases" ? "truth-prime-fixed" : "truth-prime", { proof });
  } else if (truth.verdict === "probable-prime" && verdict === "probable-prime" && method !== "bpsw") {
    writer.text("truth-probable-prime");
  }
}

/** `3 · 11 · 17`, if any factor is known. A part that could not be split stands last. */
export function factorText(
  writer: Writer,
  factorization: Factorization | undefined,
  times = " · ",
): Formula | undefined {
  if (!factorization || factorization.factors.length === 0) return undefined;
  const known = product(factorization.factors, writer.number, times);
  return factorization.unfactored === 1n ? known : joined([known, writer.number(factorization.unfactored)], times);
}

export function isKnownCarmichael(n: bigint, truth: Truth | undefined): boolean {
  return truth?.factorization?.unfactored === 1n && meetsKorselt(n, truth.factorization.factors);
}

/** `561 = 3 · 11 · 17`, with a note on any part that is unsplit or only probably prime. */
export function writeFactorization(writer: Writer, n: bigint, { factors, unfactored }: Factorization): void {
  const repeated = (p: bigint): Formula =>
    primePower(writer.number(p), factors.filter((factor) => factor === p).length);
  const parts = writer.some([...new Set(factors)], MAX_PRIMES).map((p) => p && repeated(p));
  if (unfactored > 1n) parts.push(writer.number(unfactored));
  writer.formula(math`${writer.number(n)} = ${joined(parts, " · ")}`);
  if (unfactored > 1n) writer.text("factorization-partial");
  if (factors.some((p) => p >= BPSW_PROVEN_BELOW)) writer.text("factorization-probable");
}
