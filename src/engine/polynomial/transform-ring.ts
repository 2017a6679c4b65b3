import { bitLength, mod } from "../arithmetic/bits.js";
import type { Run } from "../run.js";
import { instantiate } from "../webassembly.js";
import {
  bigintRingFits,
  bigintSquaringWork,
  createBigintRing,
  finishedShare,
  fullSquarings,
  type PolynomialRing,
  type RingShape,
  requireConstants,
} from "./ring.js";
import {
  longestPart,
  planTransform,
  type TransformPlan,
  transformWork,
  twiddleDoubles,
  twiddles,
} from "./transform-plan.js";

interface Forecast {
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

/** A kernel set up for one ring, and the polynomials in its memory, one in each lane. */
interface Workspace {
  readonly kernel: Kernel;
  write(lane: number, coefficients: readonly bigint[]): void;
  /** All r coefficients, in 0…n−1, of a polynomial that has this many terms. */
  read(lane: number, terms: number): bigint[];
}

type ArrayName = "planes" | "twiddles" | "modulus" | "residues" | "scratch";

interface Layout {
  readonly stride: number;
  readonly places: Record<ArrayName, number>;
  readonly doubles: number;
}

/** The doubles in one of the kernel's vectors, each of which belongs to another polynomial. */
const LANES = 2;

// Sizes and places are counted in doubles.
const CACHE_LINE = 8;
const GROUP = 4 * LANES;
// About a millisecond.
const WORK_PER_CALL = 1e7;
const MAX_BITS_PER_CALL = 31;
const TERMS_PER_POLL = 1024;
// A weight below 2⁻¹⁹² counts for nothing, and in a long n it would be a subnormal number, which is slow.
const WEIGHT_PRECISION = 256n;
const LEAST_SCALED_WEIGHT = 1n << 64n;

/** The exports of kernel/index.ts. */
interface Kernel {
  configure(r: number, length: number, limbs: number, radix: number, stride: number, ...addresses: number[]): void;
  square(terms: number): void;
  multiplyByBinomial(terms: number, firstConstant: number, secondConstant: number): void;
  beginPower(): void;
  raise(terms: number, bits: number, count: number, firstConstant: number, secondConstant: number): number;
  nextNonzero(lane: number, from: number, terms: number): number;
}

/** Z_n[x]/(x^r − 1) by a floating-point FFT in WebAssembly, exact under the plan. Nothing, if that cannot run here. */
export function createTransformRing(shape: RingShape, plan: TransformPlan): PolynomialRing | undefined {
  let clock: Run | undefined;
  const workspace = createWorkspace(shape, plan, () => clock?.checkTime());
  if (!workspace) return undefined;
  const { kernel } = workspace;
  // Every power of a proof has the same exponent. Were there much JavaScript to run for each, V8 would spend a core on
  // compiling it, in every thread.
  let last: { exponent: bigint; pieces: ExponentPiece[] } | undefined;

  return {
    batch: LANES,
    powersOfBinomials(constants: readonly bigint[], exponent: bigint, run?: Run): bigint[][] {
      requireConstants(constants, shape, LANES);
      if (last?.exponent !== exponent) last = { exponent, pieces: piecesOf(exponent, shape, plan) };
      clock = run;
      kernel.beginPower();
      let terms = 1;
      for (const { bits, count, finished } of last.pieces) {
        terms = kernel.raise(terms, bits, count, Number(constants[0] ?? 0), Number(constants[1] ?? 0));
        run?.checkTime(finished);
      }
      return constants.map((_, lane) => workspace.read(lane, terms));
    },
  };
}

/** The bits for one call of the kernel, and the share of the power that is finished after it. */
interface ExponentPiece {
  readonly bits: number;
  readonly count: number;
  readonly finished: number;
}

function piecesOf(exponent: bigint, shape: RingShape, plan: TransformPlan): ExponentPiece[] {
  const digits = exponent.toString(2);
  const most = Math.min(MAX_BITS_PER_CALL, Math.ceil(WORK_PER_CALL / transformWork(shape, plan)));
  return Array.from({ length: Math.ceil(digits.length / most) }, (_, index) => {
    const piece = digits.slice(index * most, (index + 1) * most);
    const finished = finishedShare(index * most + piece.length, digits.length, shape.r);
    return { bits: Number.parseInt(piece, 2), count: piece.length, finished };
  });
}

/** Nothing, if the kernel cannot run here. `poll` is called during long work. */
export function createWorkspace({ n, r }: RingShape, plan: TransformPlan, poll: () => void): Workspace | undefined {
  const { limbs, limbBits, length } = plan;
  const { stride, places, doubles } = layOut(plan);
  const loaded = instantiate<Kernel>("polynomial/kernel.wasm", doubles * Float64Array.BYTES_PER_ELEMENT, { poll });
  if (!loaded) return undefined;
  const [kernel, heap] = [loaded.exports, new Float64Array(loaded.buffer)];
  const inBytes = (count: number): number => count * heap.BYTES_PER_ELEMENT;
  kernel.configure(r, length, limbs, 2 ** limbBits, inBytes(stride), ...Object.values(places).map(inBytes));
  heap.set(twiddles(longestPart(length)), places.twiddles);
  heap.set(inEveryLane(modulusTable(n, plan)), places.modulus);
  heap.set(inEveryLane(residueTable(n, plan)), places.residues);

  const shift = BigInt(limbBits);
  const coefficientAt = (start: number): bigint => {
    let at = start + (limbs - 1) * stride;
    while (at > start && heap[at] === 0) at -= stride;
    let value = BigInt(heap[at] as number);
    for (at -= stride; at >= start; at -= stride) value = (value << shift) + BigInt(heap[at] as number);
    return mod(value, n);
  };

  return {
    kernel,
    write(lane: number, coefficients: readonly bigint[]): void {
      for (const [degree, coefficient] of coefficients.entries()) {
        for (const [index, limb] of toLimbs(nearestZero(coefficient, n), plan).entries()) {
          heap[places.planes + index * stride + degree * LANES + lane] = limb;
        }
      }
    },
    read(lane: number, terms: number): bigint[] {
      const coefficients = new Array<bigint>(r).fill(0n);
      // Nearly every coefficient of a power that passes is zero.
      const from = (degree: number): number => kernel.nextNonzero(lane, degree, terms);
      for (let degree = from(0); degree < terms; degree = from(degree + 1)) {
        coefficients[degree] = coefficientAt(places.planes + degree * LANES + lane);
        if ((degree + 1) % TERMS_PER_POLL === 0) poll();
      }
      return coefficients;
    },
  };
}

/** Where the arrays of kernel/state.ts start, in the order that its `configure` takes them. */
function layOut({ length, limbs }: TransformPlan): Layout {
  // The spare group also keeps the planes from competing for the same sets of the cache.
  const stride = 2 * length * LANES + GROUP;
  let doubles = 0;
  const take = (size: number): number => {
    const start = doubles;
    doubles += Math.ceil(size / CACHE_LINE) * CACHE_LINE;
    return start;
  };
  const places = {
    planes: take((2 * limbs - 1) * stride),
    twiddles: take(twiddleDoubles(longestPart(length))),
    modulus: take(2 * limbs * LANES),
    residues: take(limbs * limbs * LANES),
    scratch: take(limbs * GROUP),
  };
  return { stride, places, doubles };
}

function modulusTable(n: bigint, plan: TransformPlan): number[] {
  return toLimbs(n, plan).flatMap((limb, index) => {
    const scaled = (1n << (BigInt(index * plan.limbBits) + WEIGHT_PRECISION)) / n;
    return [limb, scaled < LEAST_SCALED_WEIGHT ? 0 : Number(scaled) / Number(1n << WEIGHT_PRECISION)];
  });
}

function residueTable(n: bigint, plan: TransformPlan): number[] {
  const residues = Array.from({ length: plan.limbs }, (_, k) =>
    toLimbs(nearestZero(1n << BigInt((plan.limbs + k) * plan.limbBits), n), plan),
  );
  return residues.flatMap((_, limb) => residues.map((residue) => residue[limb] as number));
}

function nearestZero(value: bigint, n: bigint): bigint {
  const residue = mod(value, n);
  return 2n * residue > n ? residue - n : residue;
}

function toLimbs(value: bigint, { limbs, limbBits }: TransformPlan): number[] {
  let rest = value;
  return Array.from({ length: limbs }, (_, index) => {
    const limb = index < limbs - 1 ? BigInt.asIntN(limbBits, rest) : rest;
    rest = (rest - limb) >> BigInt(limbBits);
    return Number(limb);
  });
}

function inEveryLane(values: readonly number[]): number[] {
  return values.flatMap((value) => new Array<number>(LANES).fill(value));
}
