import { integerRoot } from "../../engine/arithmetic/roots.js";
import { divisorBound } from "../../engine/primality/aks-fast.js";
import { binomialsOf } from "../../engine/primality/aks-fast-parameters.js";
import { type AksFastParametersStep, type AksInequalityStep, findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import { power } from "../../reply/notation.js";
import type { Scene } from "../../teaching/scene.js";
import { writeCongruence, writePowerSearch } from "../aks/write.js";

/** The hypotheses of Bernstein's theorem in the order they were checked, as far as the run got. */
export function writeAksFast(scene: Scene, result: PrimalityResult): void {
  const { writer, n, name, isDetailed } = scene;
  const { steps } = result;
  writePowerSearch(scene, result);

  const parameters = findStep(steps, "aks-fast-parameters");
  if (!parameters) return;
  const { r, checks } = parameters;
  writer.text("aks-fast-parameters", { n: name, r, checks });
  if (isDetailed) writer.text("aks-fast-order", { n: name, r, order: r - 1n });

  const division = findStep(steps, "trial");
  if (!division) return;
  const { bound, divisor } = division;
  if (divisor) writer.text("aks-fast-divisor", { n: name, divisor });
  else if (bound === integerRoot(n, 2)) writer.text("aks-fast-small", { n: name, bound });
  else if (bound < divisorBound(checks)) writer.text("aks-fast-no-divisor-so-far", { bound });
  else writer.text(isDetailed ? "aks-fast-no-divisor-detailed" : "aks-fast-no-divisor", { n: name, bound });

  const fermat = findStep(steps, "aks-fermat");
  if (fermat?.failure) {
    const { a, residue } = fermat.failure;
    writer.text("aks-fast-fermat-fails", { a });
    writer.formula(`${scene.power(a, n - 1n, "n−1")} ≡ ${scene.residue(residue)} ≢ 1${scene.modulo}`);
  } else if (fermat && fermat.held > 0) {
    const last = BigInt(fermat.held + 1);
    writer.text(fermat.held < checks ? "aks-fast-fermat-so-far" : "aks-fast-fermat", { last });
  }

  const inequality = findStep(steps, "aks-inequality");
  if (!inequality) return;
  writeInequality(scene, parameters, inequality);
  writer.text("aks-fast-checks", { last: checks + 1n });
  writeCongruence(scene, result, r);
  if (result.verdict === "prime") writer.text("aks-fast-prime", { n: name });
}

function writeInequality(scene: Scene, parameters: AksFastParametersStep, inequality: AksInequalityStep): void {
  const { writer, name, isDetailed } = scene;
  writer.text("aks-fast-inequality");
  if (!isDetailed) return;
  const { d, i, j, exponent } = parameters;
  const binomials = binomialsOf(parameters).map(([top, k]) => `C(${top}, ${k})`);
  writer.formula("C(2s, i) · C(d, i) · C(2s − i, j) · C(r − 2 − d, j) ≥ n^⌈√((r − 1)/3)⌉");
  writer.text("aks-fast-inequality-values", { d: BigInt(d), i: BigInt(i), j: BigInt(j) });
  writer.formula(`${binomials.join(" · ")} ≥ ${power(name, exponent)}`);
  writer.text("aks-fast-inequality-sizes", { left: inequality.leftBits, right: inequality.rightBits });
}
