import type { TrialStep } from "../../engine/primality/steps.js";
import { math } from "../../reply/notation.js";
import type { TestContext } from "../../teaching/test-context.js";

const ROWS_IN_STEPS = 25;

export function writeTrial(context: TestContext, step: TrialStep): void {
  const { writer, n, name } = context;
  const { bound, divisor, tried } = step;
  if (context.isDetailed) writeRemainders(context, step);
  if (divisor) writer.text("trial-divisor", { n: name, divisor, quotient: n / divisor });
  else if ((bound + 1n) ** 2n > n) writer.text("trial-prime", { n: name, bound, count: tried });
  else writer.text("trial-none", { n: name, bound });
}

export function writeRemainders({ writer, name }: TestContext, { remainders, tried }: TrialStep): void {
  const rows = writer.some(remainders, ROWS_IN_STEPS);
  writer.table(
    [math`p`, math`${name} mod p`],
    rows.map((row) => (row ? [row.prime, row.remainder] : ["…", ""])),
  );
  if (tried > remainders.length) writer.text("trial-more", { count: tried - remainders.length });
}
