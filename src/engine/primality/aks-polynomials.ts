import { bitLength } from "../arithmetic/bits.js";
import { ExcerptRecorder } from "../excerpt.js";
import { binomialMismatch, type RingShape } from "../polynomial/ring.js";
import { batchOf, createRing, squaringWork } from "../polynomial/transform-ring.js";
import { spread } from "../threads/spread.js";
import type { Work } from "../threads/task.js";
import type { AksPolynomialStep, TestState, Verdict } from "./steps.js";

interface Checks {
  readonly shape: RingShape;
  readonly first: bigint;
  /** How many values of a make one item of the work. */
  readonly batch: number;
}

type Failed = Required<Pick<AksPolynomialStep, "failure" | "coefficients">>;

// The items all cost the same, so a short sample tells whether helpers would pay.
const SAMPLE_MS = 3;
// In vector operations, on a fast machine.
const WORK_PER_MS = 1e7;
// Items of one batch would spend too much of a short proof on passing between threads.
const LEAST_ITEM_MS = 1.5;
const MAX_BATCHES_PER_ITEM = 2;
// It keeps a million bits of a polynomial: all of it for `aks` up to about 100 bits.
const SHARES_OF_AN_EXCERPT = 64;

/**
 * The last step of both AKS tests: (x + a)^n ≡ x^n + a for each a from `first` to the shape's greatest constant.
 * `isLikelyPrime`: the first check is not expected to fail, so helpers need not wait for it.
 */
export function checkPolynomials(
  shape: RingShape,
  first: bigint,
  { run, steps }: TestState,
  isLikelyPrime = false,
): Verdict {
  const total = Number(shape.maxConstant - first) + 1;
  const checkMs = (bitLength(shape.n) * squaringWork(shape)) / WORK_PER_MS;
  const lanes = batchOf(shape);
  const batch = lanes * Math.min(MAX_BATCHES_PER_ITEM, Math.ceil(LEAST_ITEM_MS / (lanes * checkMs)));
  const input = { shape, first, batch };
  const count = Math.ceil(total / batch);
  const itemMs = isLikelyPrime ? batch * checkMs : undefined;
  const task = { module: import.meta.url, prepare, input, count, sampleMs: SAMPLE_MS, itemMs };
  const step: AksPolynomialStep = { kind: "aks-polynomial", r: BigInt(shape.r), held: 0 };
  const index = steps.push(step) - 1;
  let held = 0;
  run.begin("checks", count, { scale: { total: BigInt(total), done: () => BigInt(held) } });
  for (const failed of spread(task, run)) {
    if (failed) {
      steps[index] = { ...step, held: Number(failed.failure.a - first), ...failed };
      return "composite";
    }
    held = Math.min(total, held + batch);
    steps[index] = { ...step, held };
  }
  return "prime";
}

/** An item's result is its first failure. */
export function prepare({ shape, first, batch }: Checks): Work<Failed | undefined> {
  const ring = createRing(shape);
  return (item, run) => {
    const waiting = Array.from({ length: batch }, (_, offset) => first + BigInt(item * batch + offset)).filter(
      (a) => a <= shape.maxConstant,
    );
    while (waiting.length > 0) {
      const constants = waiting.splice(0, ring.batch);
      const powers = ring.powersOfBinomials(constants, shape.n, run);
      for (const [index, a] of constants.entries()) {
        const power = powers[index] as bigint[];
        const mismatch = binomialMismatch(shape, a, power);
        if (!mismatch) continue;
        const coefficients = new ExcerptRecorder<bigint>(bitLength(shape.n) * SHARES_OF_AN_EXCERPT);
        for (const coefficient of power) coefficients.add(coefficient);
        return { failure: { ...mismatch, a }, coefficients: coefficients.finish() };
      }
    }
    return undefined;
  };
}
