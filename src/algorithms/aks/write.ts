import { findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { math, power, primePower } from "../../reply/notation.js";
import type { TestContext } from "../../teaching/test-context.js";

/** The five steps, numbered as the textbooks number them, as far as the run got. */
export function writeAks(context: TestContext, result: PrimalityResult): void {
  const { writer, n, name } = context;
  const { steps } = result;
  writePowerSearch(context, result);

  const parameters = findStep(steps, "aks-order");
  if (!parameters) return;
  const { r, order, orderBound, phi, checks } = parameters;
  writer.text("aks-order", { n: name, r, order, bound: orderBound });

  const division = findStep(steps, "trial");
  if (!division) return;
  if (division.divisor) {
    writer.text("aks-gcd", { n: name, a: division.divisor });
    return;
  }
  const isWhole = division.bound === r || n <= r;
  writer.text(isWhole ? "aks-no-gcd" : "aks-no-gcd-so-far", { n: name, bound: isWhole ? r : division.bound });
  if (!isWhole) return;
  writer.text(n <= r ? "aks-small" : "aks-not-small", { n: name, r });
  if (n <= r) return;

  writer.text("aks-checks", { checks, phi });
  writeCongruence(context, result, r);
  if (result.verdict === "prime") writer.text("aks-prime", { n: name });
}

export function writePowerSearch({ writer, name }: TestContext, { steps }: PrimalityResult): void {
  const search = findStep(steps, "perfect-power");
  const found = search?.power;
  if (found) writer.text("aks-power", { n: name, power: power(writer.number(found.root), found.exponent) });
  else if (search) writer.text("aks-no-power", { n: name });
}

/** The congruence that a prime satisfies, and the coefficient at which n did not. */
export function writeCongruence(
  { writer, n, name, isDetailed }: TestContext,
  { steps }: PrimalityResult,
  r: bigint,
): void {
  const x = math`x`;
  writer.formula(math`${power(math`x + a`, name)} ≡ ${power(x, name)} + a  (mod ${power(x, r)} − 1, ${name})`);
  if (isDetailed) writer.text("aks-reduced", { left: power(x, name), right: power(x, n % r), r });
  const failure = findStep(steps, "aks-polynomial")?.failure;
  if (!failure) return;
  const { a, degree, found, expected } = failure;
  const term = primePower(x, degree);
  writer.text(degree === 0 ? "aks-mismatch-constant" : "aks-mismatch", { a, term, found, expected });
}
