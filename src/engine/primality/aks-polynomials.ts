import { binomialMismatch, type RingShape } from "../polynomial/ring.js";
import { batchOf, createRing } from "../polynomial/transform-ring.js";
import { spread } from "../threads/spread.js";
import type { Work } from "../threads/task.js";
import type { AksPolynomialStep, TestState, Verdict } from "./steps.js";

interface Checks {
  readonly shape: RingShape;
  readonly first: bigint;
  /** How many values of a make one item of the work. */
  readonly batch: number;
}

// A whole proof at 100 bits takes about 400 ms, so the helpers cannot wait long to start.
const SAMPLE_MS = 3;

/** The last step of both AKS tests: (x + a)^n ≡ x^n + a for each a from `first` to the shape's greatest constant. */
export function checkPolynomials(shape: RingShape, first: bigint, { run, steps }: TestState): Verdict {
  const total = Number(shape.maxConstant - first) + 1;
  const batch = batchOf(shape);
  const input = { shape, first, batch };
  const count = Math.ceil(total / batch);
  const task = { module: import.meta.url, prepare, input, count, sampleMs: SAMPLE_MS };
  const step: AksPolynomialStep = { kind: "aks-polynomial", r: BigInt(shape.r), held: 0 };
  const index = steps.push(step) - 1;
  let held = 0;
  run.begin("checks", count, { scale: { total: BigInt(total), done: () => BigInt(held) } });
  for (const failure of spread(task, run)) {
    if (failure) {
      steps[index] = { ...step, held: Number(failure.a - first), failure };
      return "composite";
    }
    held = Math.min(total, held + batch);
    steps[index] = { ...step, held };
  }
  return "prime";
}

/** An item's result is its first failure. */
export function prepare({ shape, first, batch }: Checks): Work<AksPolynomialStep["failure"]> {
  const ring = createRing(shape);
  return (item, run) => {
    const waiting = Array.from({ length: batch }, (_, offset) => first + BigInt(item * batch + offset)).filter(
      (a) => a <= shape.maxConstant,
    );
    // A thread that was refused the kernel has a ring with a smaller batch.
    while (waiting.length > 0) {
      const constants = waiting.splice(0, ring.batch);
      const powers = ring.powersOfBinomials(constants, shape.n, run);
      for (const [index, a] of constants.entries()) {
        const mismatch = binomialMismatch(shape, a, powers[index] as bigint[]);
        if (mismatch) return { ...mismatch, a };
      }
    }
    return undefined;
  };
}
