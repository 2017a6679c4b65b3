import type { BasesStep, MillerRound } from "../../engine/primality/steps.js";
import type { Formula } from "../../reply/formula.js";
import { math, power } from "../../reply/notation.js";
import type { Piece } from "../../reply/spans.js";
import type { TestContext } from "../../teaching/test-context.js";

const ROWS_IN_BRIEF = 7;
const ROWS_IN_STEPS = 30;
const GCDS_IN_A_ROW = 4;

export function writeMiller(
  context: TestContext,
  { bound, grhBound }: Extract<BasesStep, { source: "primes" }>,
  rounds: readonly MillerRound[],
): void {
  const { writer, name } = context;
  writer.text(bound === grhBound ? "miller-bases" : "miller-bases-capped", { bound, grhBound });
  const last = rounds.at(-1);
  if (!last) return;
  writer.text("miller-columns", { s: BigInt(last.s) });
  const rows = writer.some(rounds, context.isDetailed ? ROWS_IN_STEPS : ROWS_IN_BRIEF);
  writer.table(
    [math`a`, math`aⁿ⁻¹`, writer.phrase("miller-gcd-column")],
    rows.map((round) => (round ? row(context, round) : ["…", "", ""])),
  );
  if (last.passed) return;
  const args = { a: last.base, n: name };
  const factor = last.gcds.at(-1);
  if (last.sharedFactor) writer.text("miller-divides", args);
  else if (factor) writer.text("miller-gcd", { ...args, factor, k: BigInt(last.gcds.length) });
  else writer.text("miller-fermat", { ...args, power: power(last.base, math`n−1`) });
}

function row({ writer, n, name }: TestContext, { base, residue, gcds, s, passed }: MillerRound): Piece[] {
  const show = (value: bigint): Formula => (value === n ? name : writer.cell(value));
  // After a gcd of 1 the rest are 1 too. After a proper factor the test has stopped.
  const all = passed ? Array.from({ length: s }, (_, index) => gcds[index] ?? 1n) : gcds;
  const cells = all.length > 0 ? writer.list(all, GCDS_IN_A_ROW, show) : "–";
  return [base, residue === undefined ? "–" : writer.cell(residue), cells];
}
