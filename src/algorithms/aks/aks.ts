import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesBetween } from "../../engine/arithmetic/sieve.js";
import { findStep } from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { math, power, primePower } from "../../reply/notation.js";
import { askNumber, askYesNo, type Cue } from "../../teaching/cue.js";
import { powerSearchCues } from "../miller/miller.js";
import type { PrimalityTest } from "../primality/test.js";
import type { TestWriter } from "../primality/test-writer.js";
import { askDivisor } from "../trial/trial.js";
import { writeBothSides } from "./polynomials.js";
import { writeOrders, writeRoots } from "./tables.js";

export const aks: PrimalityTest = {
  kind: "test",
  name: "aks",
  example: [31n, {}, "74513 aks"],
  demoDigits: 6,
  namesOnlyDivisor: true,
  write,
  cues,
};

/** The five steps, numbered as the textbooks number them, as far as the run got. */
function write(out: TestWriter, result: PrimalityResult): void {
  const { writer, n, name } = out;
  const { steps } = result;
  writer.text("method-aks");
  writePowerSearch(out, result);

  const parameters = findStep(steps, "aks-order");
  if (!parameters) return;
  const { r, order, orderBound, phi, checks } = parameters;
  writer.text("aks-order", { n: name, r, order, bound: orderBound });
  if (out.isDetailed) writeOrders(out, parameters);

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
  writeCongruence(out, result, r, 1n);
  if (result.verdict === "prime") writer.text("aks-prime", { n: name });
}

export function writePowerSearch(out: TestWriter, { steps }: PrimalityResult): void {
  const { writer, name } = out;
  const search = findStep(steps, "perfect-power");
  const found = search?.power;
  if (found) writer.text("aks-power", { n: name, power: power(writer.number(found.root), found.exponent) });
  else if (search) writer.text("aks-no-power", { n: name });
  if (search && out.isDetailed) writeRoots(out);
}

/** The congruence that a prime satisfies, and the coefficient at which n did not. `first` is the least a checked. */
export function writeCongruence(out: TestWriter, { steps }: PrimalityResult, r: bigint, first: bigint): void {
  const { writer, n, name, isDetailed } = out;
  const x = math`x`;
  writer.formula(math`${power(math`x + a`, name)} ≡ ${power(x, name)} + a  (mod ${power(x, r)} − 1, ${name})`);
  if (isDetailed) writer.text("aks-reduced", { left: power(x, name), right: power(x, n % r), r });
  const step = findStep(steps, "aks-polynomial");
  if (step && isDetailed) writeBothSides(out, step, first);
  if (!step?.failure) return;
  const { a, degree, found, expected } = step.failure;
  const term = primePower(x, degree);
  writer.text(degree === 0 ? "aks-mismatch-constant" : "aks-mismatch", { a, term, found, expected });
}

function cues(result: PrimalityResult, random: Random): Cue[] {
  const { n, steps } = result;
  const [parameters, division] = [findStep(steps, "aks-order"), findStep(steps, "trial")];
  if (!parameters || !division) return powerSearchCues(steps);
  const { r, order, orderBound: bound, phi, checks } = parameters;
  const [nextPrime = 0] = primesBetween(Number(r) + 1, 2 * Number(r));
  const congruence = congruenceCues(result, 1n);
  return [
    ...powerSearchCues(steps),
    askNumber("aks-r", { bound, order }, r, [bound, bound + 1n, BigInt(nextPrime)]),
    askDivisor(division, random),
    ...(division.divisor ? [] : [askYesNo("aks-small", { r }, n <= r)]),
    ...(congruence.length > 0 ? [askNumber("aks-checks", { phi }, checks, [r, phi, integerRoot(phi, 2), n - 1n])] : []),
    ...congruence,
  ];
}

/** `first` is the least a that the test checks. */
export function congruenceCues({ n, steps }: PrimalityResult, first: bigint): Cue[] {
  const step = findStep(steps, "aks-polynomial");
  if (!step) return [];
  const { r, held, failure } = step;
  const degree = n % r;
  return [
    askNumber("aks-degree", { r }, degree, [n / r, r - degree, 0n, r, degree + 1n]),
    askYesNo("aks-holds", { r, a: failure?.a ?? first }, !failure),
    failure
      ? {
          says: failure.degree === 0 ? "aks-mismatch-constant" : "aks-mismatch",
          facts: { degree: BigInt(failure.degree), found: failure.found, expected: failure.expected },
        }
      : { says: "aks-all-hold", facts: { last: first + BigInt(held - 1) } },
  ];
}
