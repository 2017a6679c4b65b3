import type { TrialStep } from "../../engine/primality/steps.js";
import type { Scene } from "../../teaching/scene.js";

const ROWS_IN_STEPS = 25;

export function writeTrial(scene: Scene, step: TrialStep): void {
  const { writer, n, name } = scene;
  const { bound, divisor, tried } = step;
  if (scene.isDetailed) writeRemainders(scene, step);
  if (divisor) writer.text("trial-divisor", { n: name, divisor, quotient: n / divisor });
  else if ((bound + 1n) ** 2n > n) writer.text("trial-prime", { n: name, bound, count: tried });
  else writer.text("trial-none", { n: name, bound });
}

export function writeRemainders({ writer, name }: Scene, { remainders, tried }: TrialStep): void {
  const rows = writer.some(remainders, ROWS_IN_STEPS);
  writer.table(
    ["p", `${name} mod p`],
    rows.map((row) => (row ? [String(row.prime), String(row.remainder)] : ["…", ""])),
  );
  if (tried > remainders.length) writer.text("trial-more", { count: tried - remainders.length });
}
