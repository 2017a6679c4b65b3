import { basesPhrase, listOf } from "../../algorithms/primality/round-writing.js";
import { type Crowd, factorText } from "../../algorithms/primality/test-writer.js";
import type { Comparison } from "../../engine/primality/compare.js";
import { findStep, isRound, type Verdict } from "../../engine/primality/steps.js";
import { type PrimalityResult, ROUND_METHODS } from "../../engine/primality/test-primality.js";
import type { Truth } from "../../engine/primality/truth.js";
import { math, termText } from "../../reply/notation.js";
import type { Piece, RichText } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";

export interface Tested {
  readonly result: PrimalityResult;
  readonly truth: Truth;
}

export interface Compared {
  readonly tests: Comparison;
  readonly truth: Truth;
}

const MAX_FACTORS_CELL = 24;
const MAX_TESTS_WORKED_IN_FULL = 12;

const COMPARISON_MARKS: Readonly<Record<Verdict, string>> = {
  prime: "✓",
  "prime-under-grh": "✓",
  "probable-prime": "✓",
  composite: "✗",
  neither: "–",
  unfinished: "?",
};

/** A new crowd, if a text with the steps of so many tests lacks the room to work every power. */
export function crowdOf({ length }: Writer, tests: number): Crowd | undefined {
  return tests > (length === "full" ? MAX_TESTS_WORKED_IN_FULL : 1) ? {} : undefined;
}

/** One test on many numbers. The last column is there only when the truth adds something. */
export function writeTestedList(writer: Writer, items: readonly Tested[]): void {
  const results = items.map(({ result }) => result);
  writeListTitle(writer, writer.phrase(`method-${results[0]?.method}`), results);
  const rows = items.map(({ result, truth }) => {
    const addsSomething = truth.verdict !== result.verdict || truth.verdict === "composite";
    const inFact = addsSomething ? truthCell(writer, truth, truth.verdict === result.verdict) : "";
    return [writer.cell(result.n), writer.phrase(`cell-${result.verdict}`), inFact];
  });
  const inFact = rows.some((row) => row[2] !== "") ? writer.phrase("list-in-fact") : "";
  writer.table([math`n`, writer.phrase("list-verdict"), inFact], rows);
  const fooled = items.filter(
    ({ result, truth }) => truth.verdict === "composite" && result.verdict === "probable-prime",
  );
  if (fooled.length > 0) writer.text("list-fooled", { count: fooled.length });
  const even = results.filter(isEvenPseudoprime).map(({ n }) => n);
  if (even.length > 0) writer.text("list-even-pass", { numbers: listOf(writer, even) });
  writeStoppedNote(writer, results);
}

export function writeComparedList(writer: Writer, items: readonly Compared[]): void {
  const results = items.map(({ tests }) => tests.mr);
  writeListTitle(writer, writer.phrase("list-three-tests"), results);
  writer.table(
    [math`n`, ...ROUND_METHODS.map((method) => writer.phrase(`initials-${method}`)), writer.phrase("list-in-fact")],
    items.map(({ tests, truth }) => [
      writer.cell(tests.mr.n),
      ...ROUND_METHODS.map((method) => COMPARISON_MARKS[tests[method].verdict]),
      truthCell(writer, truth, false),
    ]),
  );
  writer.text("list-legend");
  writeStoppedNote(writer, results);
}

function writeListTitle(writer: Writer, method: RichText, results: readonly PrimalityResult[]): void {
  writer.verdict("📋", "list-title", { count: results.length });
  const bases = results.map(({ steps }) => findStep(steps, "bases")).find(Boolean);
  if (!bases || !ROUND_METHODS.some((name) => name === results[0]?.method)) writer.formula(method);
  else writer.formula(writer.phrase("title-with-bases", { method, bases: basesPhrase(writer, bases) }));
}

/** Its verdict is "composite", which would hide that it passed. Every number passes base 1. */
function isEvenPseudoprime({ n, steps, stopped }: PrimalityResult): boolean {
  const rounds = steps.filter(isRound);
  return n % 2n === 0n && !stopped && rounds.every(({ passed }) => passed) && rounds.some(({ base }) => base > 1n);
}

function truthCell(writer: Writer, { verdict, factorization }: Truth, isSaidAlready: boolean): Piece {
  const factors = factorText(writer, factorization, "·");
  if (factors && (writer.length === "full" || termText(factors).length <= MAX_FACTORS_CELL)) return factors;
  const least = factorization?.factors[0];
  if (least) return math`${writer.cell(least)}·…`;
  return isSaidAlready ? "" : writer.phrase(`cell-${verdict}`);
}

function writeStoppedNote(writer: Writer, results: readonly PrimalityResult[]): void {
  const stopped = results.find(({ verdict }) => verdict === "unfinished")?.stopped;
  if (stopped) writer.text("list-stopped", { limit: stopped.limitSeconds });
}
