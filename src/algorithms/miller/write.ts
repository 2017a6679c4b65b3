import type { BasesStep, MillerRound } from "../../engine/primality/steps.js";
import { power } from "../../reply/notation.js";
import type { Scene } from "../../teaching/scene.js";

const ROWS_IN_BRIEF = 7;
const ROWS_IN_STEPS = 30;
const GCDS_IN_A_ROW = 4;

export function writeMiller(
  scene: Scene,
  { bound, grhBound }: Extract<BasesStep, { source: "primes" }>,
  rounds: readonly MillerRound[],
): void {
  const { writer, name } = scene;
  writer.text(bound === grhBound ? "miller-bases" : "miller-bases-capped", { bound, grhBound });
  const last = rounds.at(-1);
  if (!last) return;
  writer.text("miller-columns", { s: BigInt(last.s) });
  const rows = writer.some(rounds, scene.isDetailed ? ROWS_IN_STEPS : ROWS_IN_BRIEF);
  writer.table(
    ["a", "aⁿ⁻¹", writer.phrase("miller-gcd-column")],
    rows.map((round) => (round ? row(scene, round) : ["…", "", ""])),
  );
  if (last.passed) return;
  const args = { a: last.base, n: name };
  const factor = last.gcds.at(-1);
  if (last.sharedFactor) writer.text("miller-divides", args);
  else if (factor) writer.text("miller-gcd", { ...args, factor, k: BigInt(last.gcds.length) });
  else writer.text("miller-fermat", { ...args, power: power(last.base, "n−1") });
}

function row({ writer, n, name }: Scene, { base, residue, gcds, s, passed }: MillerRound): string[] {
  const show = (value: bigint): string => (value === n ? name : writer.cell(value));
  // After a gcd of 1 the rest are 1 too. After a proper factor the test has stopped.
  const all = passed ? Array.from({ length: s }, (_, index) => gcds[index] ?? 1n) : gcds;
  const cells = writer.some(all, GCDS_IN_A_ROW).map((value) => (value === undefined ? "…" : show(value)));
  return [String(base), residue === undefined ? "–" : writer.cell(residue), cells.join(", ") || "–"];
}
