// What the four ways to split a number by hand share.
import { commandButton } from "../../chat/buttons.js";
import type { ComputeContext, JsonFields } from "../../chat/command.js";
import { bitLength } from "../../engine/arithmetic/bits.js";
import { type Excerpt, keptItems } from "../../engine/excerpt.js";
import { isProven } from "../../engine/primality/auto.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import type { Run } from "../../engine/run.js";
import { InputError } from "../../input/input-error.js";
import type { OptionSpecs } from "../../input/key-values.js";
import { math } from "../../reply/notation.js";
import type { Button, Piece } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { Writer } from "../../reply/writer.js";
import type { Definition, Givens } from "../../teaching/algorithm.js";
import { readSubject, type Subject } from "../../teaching/method.js";
import type { Sheet } from "../../teaching/sheet.js";
import { writeRows } from "../../teaching/writing.js";

/** A table whose first column counts up. Its middle may be left out. */
export interface SplitTable {
  readonly columns: readonly string[];
  readonly rows: Excerpt<readonly (bigint | undefined)[]>;
}

// Past so many rows, a method goes on by its fast path, and only its last rows are written.
const ROWS_BY_HAND = 2_000n;
const ROWS_OF_A_LARGE_NUMBER = 24n;
const LARGE_BITS = 128;
// From here on, a method would not come to its end on a prime.
const HOPELESS_PRIME = 1n << 22n;
// Testing a longer factor would take more time than the remark is worth.
const MAX_TESTED_BITS = 2048;

export function rowsByHand(n: bigint): bigint {
  return bitLength(n) > LARGE_BITS ? ROWS_OF_A_LARGE_NUMBER : ROWS_BY_HAND;
}

/** Reads n ≥ 2 and the method's options, and starts the clock. */
export function readSplitting<Name extends string>(
  text: string,
  options: OptionSpecs<Name>,
  context: ComputeContext,
): Subject<Name> {
  const read = readSubject(text, options, context);
  if (read.n < 2n) throw new InputError("bad-number", "split-too-small", { n: read.n });
  return read;
}

export function isHopeless(n: bigint, sheet: Sheet): boolean {
  return n > HOPELESS_PRIME && sheet.once("is prime", () => isProbablePrime(n, sheet.run));
}

export function isProperDivisor(n: bigint, divisor: bigint | undefined): divisor is bigint {
  return divisor !== undefined && divisor > 1n && divisor < n && n % divisor === 0n;
}

/** The row of the result. Any proper divisor of n is as good. */
export function answerDivisor(n: bigint, right: bigint, sheet: Sheet): bigint {
  const [letters, accepts] = ["p q d gcd", (value: bigint): boolean => isProperDivisor(n, value)];
  const divisor = sheet.answer({ right, letters, accepts });
  sheet.alsoAnswer({ right: n / divisor, role: "extra", letters, accepts });
  return divisor;
}

export function splitGivens(n: bigint): Givens {
  return {
    letters: { n },
    isSolvedBy: (numbers) => numbers.includes(n) && numbers.some((number) => isProperDivisor(n, number)),
  };
}

export const judgeSplit: NonNullable<Definition<{ n: bigint }, unknown>["judge"]> = ({ finding }, _, { n }) =>
  finding === "prime" || finding === "composite" ? isProbablePrime(n) === (finding === "prime") : undefined;

/** The rows as the JSON and the writer take them. Where the counter jumps, rows were left out. */
export function tableOf<Row>(
  columns: readonly string[],
  worked: Excerpt<Row>,
  valuesOf: (row: Row) => readonly (bigint | undefined)[],
): SplitTable {
  const all = keptItems(worked).map(valuesOf);
  const count = (at: number): bigint => all[at]?.[0] ?? 0n;
  const gap = all.findIndex((_, at) => at > 0 && count(at) !== count(at - 1) + 1n);
  if (gap < 0) return { columns, rows: { head: all, omitted: 0, tail: [] } };
  return {
    columns,
    rows: { head: all.slice(0, gap), omitted: Number(count(gap) - count(gap - 1) - 1n), tail: all.slice(gap) },
  };
}

export function writeTable(writer: Writer, header: readonly Piece[], { rows }: SplitTable, limit: number): void {
  writeRows(writer, header, rows, limit, (values) => values);
}

export function splitJson(method: string, n: bigint, divisor: bigint | undefined, table: SplitTable): JsonFields {
  const rows = keptItems(table.rows).map((values) => values.map((value) => value?.toString() ?? null));
  return {
    n: String(n),
    method,
    divisor: divisor?.toString() ?? null,
    table: { columns: [...table.columns], rows, ...(table.rows.omitted > 0 && { omitted: table.rows.omitted }) },
  };
}

/** What a method came to. */
export class SplitOutcome {
  readonly isSplit: boolean;
  readonly isPrime: boolean;
  readonly #composites: readonly bigint[];

  constructor(
    readonly n: bigint,
    readonly divisor: bigint | undefined,
    run: Run,
  ) {
    const parts = isProperDivisor(n, divisor) ? [divisor, n / divisor] : [];
    this.isSplit = parts.length > 0;
    this.isPrime = !this.isSplit && isProbablePrime(n, run);
    this.#composites = [...new Set(parts)].filter(
      (part) => bitLength(part) <= MAX_TESTED_BITS && !isProbablePrime(part),
    );
  }

  writeTitle(writer: Writer): void {
    const { n, divisor = 1n } = this;
    const factors = math`${writer.number(divisor)} · ${writer.number(n / divisor)}`;
    if (this.isSplit) writer.verdict("🧩", "factor-title", { n: writer.counted(n), factors });
    else writer.verdict("⚪", "split-failed", { n: writer.counted(n) });
  }

  writeEnd(writer: Writer): void {
    if (this.isPrime) writer.text(isProven(this.n) ? "split-prime" : "split-probable-prime", { n: this.n });
    for (const part of this.#composites) writer.text("split-goes-on", { part });
  }

  buttons(words: Words): Button[] {
    const isWhole = this.isPrime || (this.isSplit && this.#composites.length === 0);
    return isWhole ? [] : [commandButton(words.plain("button-split-all"), "factor", String(this.n))];
  }
}
