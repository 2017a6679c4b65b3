import { findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { power } from "../../reply/notation.js";
import type { Scene } from "../../teaching/scene.js";

/** The five steps, numbered as the textbooks number them, as far as the run got. */
export function writeAks(scene: Scene, result: PrimalityResult): void {
  const { writer, n, name } = scene;
  const { steps } = result;
  writePowerSearch(scene, result);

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
  writeCongruence(scene, result, r);
  if (result.verdict === "prime") writer.text("aks-prime", { n: name });
}

export function writePowerSearch({ writer, name }: Scene, { steps }: PrimalityResult): void {
  const search = findStep(steps, "perfect-power");
  const found = search?.power;
  if (found) writer.text("aks-power", { n: name, power: power(writer.number(found.root), found.exponent) });
  else if (search) writer.text("aks-no-power", { n: name });
}

/** The congruence that a prime satisfies, and the coefficient at which n did not. */
export function writeCongruence({ writer, n, name, isDetailed }: Scene, { steps }: PrimalityResult, r: bigint): void {
  writer.formula(`${power("(x + a)", name)} ≡ ${power("x", name)} + a  (mod ${power("x", r)} − 1, ${name})`);
  if (isDetailed) writer.text("aks-reduced", { left: power("x", name), right: power("x", n % r), r });
  const failure = findStep(steps, "aks-polynomial")?.failure;
  if (!failure) return;
  const { a, degree, found, expected } = failure;
  const term = degree === 1 ? "x" : power("x", degree);
  writer.text(degree === 0 ? "aks-mismatch-constant" : "aks-mismatch", { a, term, found, expected });
}
