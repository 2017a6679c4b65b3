// The search for a base that proves n prime from the primes of n − 1, as Lucas and Pocklington make it.
import assert from "node:assert";
import { gcd, modPow } from "../../engine/arithmetic/modular.js";
import { QUICKLY_FACTORED_BELOW } from "../../engine/factoring/factorize.js";
import { isProven } from "../../engine/primality/auto.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { prove } from "../../engine/proofs/prover/prove.js";
import { OutOfTime } from "../../engine/run.js";
import { DOTS, math, power } from "../../reply/notation.js";
import { spans } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";
import type { Dice, Range } from "../../teaching/questions/dice.js";
import { type Cell, type Procedure, quantity, Sheet } from "../../teaching/sheet.js";
import { gcdLine } from "../../teaching/writing.js";
import { writeSquares } from "../powmod/squares.js";
import { modularPower } from "../powmod/work.js";
import { type Claimed, PROOF_LINES, type Proved } from "./proving.js";

/** One power of a base, and whether it is what the proof needs. */
export interface PowerCheck {
  readonly e: bigint;
  readonly value: bigint;
  /** gcd(value − 1, n), where the proof takes it. */
  readonly shared?: bigint;
  readonly holds: boolean;
}

/** A base's conditions, up to the first that fails. */
export interface Attempt {
  readonly a: bigint;
  readonly conditions: readonly PowerCheck[];
}

export interface BaseSearch extends Proved {
  readonly attempts: readonly Attempt[];
  /** What shows a composite. `other` is for a number that passes with every base tried, as a Carmichael number does. */
  readonly evidence?: "witness" | "divisor" | "other";
}

// A prime may need a few more, but a composite that has passed so many would go on for ever.
const BASES_FOR_A_COMPOSITE = 4;
export const BASES_BY_HAND = 5;
const MAX_TABLES_OF_SQUARES = 4;

/** `findPrimes` is left out for a composite that the first base exposes, since factoring n − 1 may take long. */
export function searchBase(
  { n, a: first }: Claimed,
  findPrimes: () => readonly bigint[],
  takesGcd: boolean,
  sheet: Sheet,
): BaseSearch {
  const attempts: Attempt[] = [];
  if (n < 2n) return { verdict: "neither", attempts };
  const least = n === 2n ? 1n : 2n;
  const isExposed =
    n >= QUICKLY_FACTORED_BELOW && sheet.once("is exposed", () => modPow(first ?? least, n - 1n, n, sheet.run) !== 1n);
  const primes = isExposed ? [] : findPrimes();
  for (let next = first ?? least; ; ) {
    const a = chosenBase(next, n, sheet);
    const value = workPower(a, n - 1n, n, sheet, (right) => (right === 1n ? undefined : "needed"));
    const conditions: PowerCheck[] = [{ e: n - 1n, value, holds: value === 1n }];
    attempts.push({ a, conditions });
    if (value !== 1n) return { verdict: "composite", attempts, evidence: "witness" };
    conditions.push(...workConditions(a, n - 1n, n, primes, sheet, takesGcd, true));
    const { holds, shared = n } = conditions.at(-1) as PowerCheck;
    if (holds && !isExposed) {
      for (const q of primes) if (!isProven(q)) sheet.once(`proof of ${q}`, () => proveFactor(q, sheet));
      return { verdict: "prime", attempts };
    }
    if (shared < n) return { verdict: "composite", attempts, evidence: "divisor" };
    if (attempts.length >= BASES_FOR_A_COMPOSITE && !sheet.once("is prime", () => isProbablePrime(n, sheet.run)))
      return { verdict: "composite", attempts, evidence: "other" };
    next = a + 1n < n ? a + 1n : least;
  }
}

/** Mostly a prime, and one whose base is soon found. */
export function drawProvable(dice: Dice, range: Range, work: Procedure<Claimed, BaseSearch>): Claimed {
  const n = dice.between(0, 3) > 0n ? dice.prime(range) : dice.composite(range);
  return work({ n }, new Sheet()).attempts.length <= BASES_BY_HAND ? { n } : drawProvable(dice, range, work);
}

/** The rows of a factorization, which is bookkeeping here. Returns its primes. */
export function workPrimes(whole: bigint, powers: ReadonlyMap<bigint, number>, sheet: Sheet): bigint[] {
  sheet.row("factored");
  sheet.value({ id: "factored", right: whole, role: "extra", letters: "phi m" });
  for (const [p, count] of powers) {
    sheet.row("prime", { restated: [p ** BigInt(count)] });
    sheet.value({ id: "prime", right: p, role: "extra", letters: "q p" });
    sheet.value({ id: "exponent", right: BigInt(count), role: "aside" });
  }
  return [...powers.keys()];
}

/** A student may try any base in its place. */
export function chosenBase(right: bigint, n: bigint, sheet: Sheet): bigint {
  sheet.row("base");
  return sheet.value({
    id: "base",
    right,
    role: "extra",
    letters: "a b g α",
    accepts: (value) => value > 0n && value < n,
  });
}

/** a to the power order/q for each prime q, until one of them is 1. With `isDeciding`, the last to hold ends the working. */
export function workConditions(
  a: bigint,
  order: bigint,
  n: bigint,
  primes: readonly bigint[],
  sheet: Sheet,
  takesGcd = false,
  isDeciding = false,
): PowerCheck[] {
  const conditions: PowerCheck[] = [];
  for (const q of primes) {
    const e = order / q;
    const roleIf = (holds: boolean): Cell["role"] =>
      holds && isDeciding && q === primes.at(-1) ? "needed" : undefined;
    sheet.row("exponent");
    sheet.value({ id: "q", right: q, role: "aside", letters: "q p" });
    sheet.value({ id: "e", right: e, role: "extra", letters: "e k exponent" });
    const value = workPower(a, e, n, sheet, (right) => roleIf(!takesGcd && right !== 1n), q);
    const right = takesGcd ? gcd(value - 1n, n, sheet.run) : undefined;
    const cell = {
      id: "gcd",
      letters: "d g gcd",
      is: [quantity("gcd", value - 1n, n)],
      shows: () => math`gcd(${value - 1n}, ${n})`,
    };
    const shared =
      right && sheet.value({ ...cell, right, role: right > 1n && right < n ? "needed" : roleIf(right === 1n) });
    const holds = takesGcd ? shared === 1n : value !== 1n;
    conditions.push({ e, value, shared, holds });
    if (!holds) break;
  }
  return conditions;
}

/** With `q`, the exponent is shown as a quotient by it. */
export function workPower(
  a: bigint,
  e: bigint,
  n: bigint,
  sheet: Sheet,
  roleOf: (right: bigint) => Cell["role"],
  q?: bigint,
): bigint {
  return sheet.part(modularPower, { a, e, n }, (right) => ({
    id: "power",
    modulus: n,
    role: roleOf(right),
    letters: "y x r power",
    is: [quantity("^", a, e)],
    shows: () => math`${power(a, q ? math`${e * q}/${q}` : e)} mod ${n}`,
  }));
}

/** A proof is no better than the primes that it rests on. */
function proveFactor(q: bigint, { run }: Sheet): true {
  const proof = prove(q, run);
  if (proof.kind === "unfinished") throw new OutOfTime(proof.stopped, proof.stopped.isEarly);
  assert(
    proof.kind === "form" ? proof.test.isPrime : proof.kind === "chain",
    `${q} passes Baillie–PSW, but is composite`,
  );
  return true;
}

/** Each base with its conditions. If there is no room for all, those that fail keep only the line where they do. */
export function writeAttempts(writer: Writer, n: bigint, attempts: readonly Attempt[], limit: number): void {
  const { number } = writer;
  const isCrowded =
    writer.length === "short" && attempts.reduce((sum, { conditions }) => sum + conditions.length, 0) > limit;
  writer.hasShortened ||= isCrowded;
  for (const attempt of writer.some(attempts, limit / 2)) {
    if (!attempt) {
      writer.formula(DOTS);
      continue;
    }
    const { a, conditions } = attempt;
    const shown = isCrowded && attempt !== attempts.at(-1) ? conditions.slice(-1) : writer.some(conditions, limit);
    if (!isCrowded || attempt === attempts.at(-1)) writer.gap();
    for (const condition of shown) {
      if (!condition) {
        writer.formula(DOTS);
        continue;
      }
      const { e, value, shared, holds } = condition;
      const mark = holds ? " ✓" : " ✗";
      const congruence = math`${power(number(a), number(e))} ≡ ${number(value)}`;
      writer.formula(
        spans(condition === shown[0] ? math`${congruence}  (mod ${number(n)})` : congruence, shared ? "" : mark),
      );
      if (shared) writer.formula(spans(gcdLine(writer, value - 1n, n, shared), mark));
    }
  }
  writer.gap();
}

/** Why the search ended as it did. The message `<method>-prime` says why its conditions are a proof. */
export function writeOutcome(writer: Writer, method: string, n: bigint, { attempts, evidence }: BaseSearch): void {
  const { a, conditions } = attempts.at(-1) as Attempt;
  writer.text(evidence ? `proving-${evidence}` : `${method}-prime`, { a, n, divisor: conditions.at(-1)?.shared ?? 1n });
}

/** In "All steps", how the last base's powers were found. */
export function writePowers(writer: Writer, n: bigint, attempts: readonly Attempt[], lines: number): void {
  const { a = 0n, conditions = [] } = attempts.at(-1) ?? {};
  if (lines <= PROOF_LINES.brief) return;
  for (const { e } of conditions.filter(({ e }) => e > 2n).slice(0, MAX_TABLES_OF_SQUARES)) {
    writer.gap();
    writeSquares(writer, { a, e, n }, lines / 2);
  }
}
