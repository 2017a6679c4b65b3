import { bitLength } from "../arithmetic/bits.js";
import {
  bigintRingFits,
  bigintSquaringWork,
  createBigintRing,
  fullSquarings,
  type PolynomialRing,
  type RingShape,
} from "./ring.js";
import { planTransform, transformWork } from "./transform-plan.js";
import { createTransformRing, LANES } from "./transform-ring.js";

export interface Forecast {
  /** Until the first result. */
  readonly secondsPerBatch: number;
  readonly secondsPerPower: number;
  readonly fitsMemory: boolean;
}

// Large enough for V8 to multiply by FFT, as it does above.
const SAMPLE: RingShape = { n: ((1n << 256n) / 7n) | 1n, r: 1021, maxConstant: 2n };
const TRANSFORM_SAMPLE_EXPONENT = (1n << 40n) / 3n;
const BIGINT_SAMPLE_EXPONENT = (1n << 18n) / 3n;
// The first of these may run before the optimizing compiler has.
const TRANSFORM_SAMPLES = 4;
const BIGINT_SAMPLES = 1;
// The rings that need a forecast outgrow the caches, and measured 1.2 to 2 times slower than the sample predicts.
const LARGE_RING_SLOWDOWN = 1.35;

/** The transform, which is faster at every size for which it has a plan, and otherwise BigInt. */
export function createRing(shape: RingShape): PolynomialRing {
  const plan = planTransform(shape);
  return (plan && createTransformRing(shape, plan)) ?? createBigintRing(shape);
}

/** How many powers are best asked for at once. */
export function batchOf(shape: RingShape): number {
  return planTransform(shape) ? LANES : 1;
}

/** The cost of one squaring of one polynomial, in vector operations. It does not depend on the machine. */
export function squaringWork(shape: RingShape): number {
  const plan = planTransform(shape);
  return plan ? transformWork(shape, plan) / LANES : bigintSquaringWork(shape);
}

/** What raising x + a to the n-th power would cost on this machine, from a sample of about 50 ms on a smaller ring. */
export function forecastPower(shape: RingShape): Forecast {
  return transformForecast(shape) ?? bigintForecast(shape);
}

function transformForecast(shape: RingShape): Forecast | undefined {
  const [plan, samplePlan] = [planTransform(shape), planTransform(SAMPLE)];
  const ring = plan && samplePlan && createTransformRing(SAMPLE, samplePlan);
  if (!ring) return undefined;
  const work = transformWork(shape, plan) * fullSquarings(bitLength(shape.n), shape.r);
  const sampleSquarings = fullSquarings(bitLength(TRANSFORM_SAMPLE_EXPONENT), SAMPLE.r);
  const sampleWork = transformWork(SAMPLE, samplePlan) * sampleSquarings;
  const secondsPerBatch = (secondsOf(ring, TRANSFORM_SAMPLE_EXPONENT, TRANSFORM_SAMPLES) * work) / sampleWork;
  return { secondsPerBatch, secondsPerPower: secondsPerBatch / ring.batch, fitsMemory: true };
}

function bigintForecast(shape: RingShape): Forecast {
  const work = bigintSquaringWork(shape) * fullSquarings(bitLength(shape.n), shape.r);
  const sampleWork = bigintSquaringWork(SAMPLE) * fullSquarings(bitLength(BIGINT_SAMPLE_EXPONENT), SAMPLE.r);
  const seconds = (secondsOf(createBigintRing(SAMPLE), BIGINT_SAMPLE_EXPONENT, BIGINT_SAMPLES) * work) / sampleWork;
  return { secondsPerBatch: seconds, secondsPerPower: seconds, fitsMemory: bigintRingFits(shape) };
}

function secondsOf(ring: PolynomialRing, exponent: bigint, samples: number): number {
  const times = Array.from({ length: samples }, () => {
    const startedAtMs = performance.now();
    ring.powersOfBinomials([SAMPLE.maxConstant], exponent);
    return performance.now() - startedAtMs;
  });
  const medianMs = times.toSorted((a, b) => a - b)[Math.floor((samples - 1) / 2)] as number;
  return (LARGE_RING_SLOWDOWN * medianMs) / 1000;
}
