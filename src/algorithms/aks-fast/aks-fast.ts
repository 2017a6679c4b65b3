import { integerRoot } from "../../engine/arithmetic/roots.js";
import { binomialsOf, divisorBound } from "../../engine/primality/aks-fast.js";
import { type AksFastParametersStep, type AksInequalityStep, findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { joined, math, power } from "../../reply/notation.js";
import { askNumber, askYesNo, type Cue } from "../../teaching/cue.js";
import { congruenceCues, writeCongruence, writePowerSearch } from "../aks/aks.js";
import { powerSearchCues } from "../miller/miller.js";
import type { PrimalityTest } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";
import { trialCues } from "../trial/trial.js";

export const aksFast: PrimalityTest = {
  kind: "test",
  name: "aks-fast",
  example: [2_147_483_647n, {}, "2^89-1 aks-fast"],
  demoDigits: 9,
  namesOnlyDivisor: true,
  write,
  cues,
};

/** The hypotheses of Bernstein's theorem in the order they were checked, as far as the run got. */
function write(out: TestWriter, result: PrimalityResult): void {
  const { writer, n, name, isDetailed } = out;
  const { steps } = result;
  writer.text("method-aks-fast");
  writePowerSearch(out, result);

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
    if (isDetailed) out.writeSquares(a, n - 1n);
    writer.formula(out.modulo(math`${out.power(a, n - 1n, math`n−1`)} ≡ ${out.residue(residue)} ≢ 1`));
  } else if (fermat && fermat.held > 0) {
    const last = BigInt(fermat.held + 1);
    writer.text(fermat.held < checks ? "aks-fast-fermat-so-far" : "aks-fast-fermat", { last });
  }

  const inequality = findStep(steps, "aks-inequality");
  if (!inequality) return;
  writeInequality(out, parameters, inequality);
  writer.text("aks-fast-checks", { last: checks + 1n });
  writeCongruence(out, result, r, 2n);
  if (result.verdict === "prime") writer.text("aks-fast-prime", { n: name });
}

function writeInequality(out: TestWriter, parameters: AksFastParametersStep, inequality: AksInequalityStep): void {
  const { writer, name, isDetailed } = out;
  writer.text("aks-fast-inequality");
  if (!isDetailed) return;
  const { d, i, j, exponent } = parameters;
  const binomials = binomialsOf(parameters).map(([top, k]) => math`C(${top}, ${k})`);
  writer.formula(math`C(2s, i) · C(d, i) · C(2s − i, j) · C(r − 2 − d, j) ≥ n^⌈√((r − 1)/3)⌉`);
  writer.text("aks-fast-inequality-values", { d: BigInt(d), i: BigInt(i), j: BigInt(j) });
  writer.formula(math`${joined(binomials, " · ")} ≥ ${power(name, exponent)}`);
  writer.text("aks-fast-inequality-sizes", { left: inequality.leftBits, right: inequality.rightBits });
}

function cues(result: PrimalityResult, random: Random): Cue[] {
  const { n, steps } = result;
  const [parameters, fermat] = [findStep(steps, "aks-fast-parameters"), findStep(steps, "aks-fermat")];
  if (!parameters) return [...powerSearchCues(steps), ...trialCues(result, random)];
  const { r, checks } = parameters;
  return [
    ...powerSearchCues(steps),
    { says: "aks-fast-parameters", facts: { r, checks } },
    askNumber("aks-fast-order", { r }, r - 1n, [r, (r - 1n) / 2n, n - 1n, 1n]),
    ...trialCues(result, random),
    ...(fermat ? [askYesNo("aks-fast-fermat", { last: checks + 1n }, !fermat.failure)] : []),
    ...(findStep(steps, "aks-inequality") ? [{ says: "aks-fast-inequality", facts: {} }] : []),
    ...congruenceCues(result, 2n),
  ];
}
