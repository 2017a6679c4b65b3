import { gcd, modInverse } from "../../arithmetic/modular.js";
import { highestPower, primesBetween, productOf } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import type { ThreadTask, Work } from "../../threads/task.js";
import { bigintRegisters, Curve, kernelRegisters, type Register, type RegisterPoint, type Registers } from "./curve.js";

export interface CurvesInput extends Bounds {
  /** Odd. */
  readonly n: bigint;
  /** Curve number i has Suyama's parameter σ = firstSigma + i. At least 6. */
  readonly firstSigma: bigint;
}

export type CurveOutcome = { readonly divisor: bigint; readonly stage: 1 | 2 } | undefined;

/** Stage 1 covers the prime powers up to `b1`, and stage 2 one more prime up to `b2`. */
export interface Bounds {
  readonly b1: number;
  readonly b2: number;
}

/** What all the curves with the same bounds share. Stage 2 writes each prime as m·stride ± j. */
export interface Plan {
  /** lcm(1, …, b1) in binary. */
  readonly multiplier: string;
  readonly stride: number;
  /** The values of j: below half the stride, and coprime to it. */
  readonly offsets: readonly number[];
  /** For m = 1, 2, …: the places in `offsets` of each j that gives a prime. One comparison serves both signs. */
  readonly rows: readonly Uint8Array[];
}

const STRIDE_PRIMES = [2, 3, 5, 7, 11];
const MAX_OFFSETS = 240;

/** An inverse does not exist, which is how the method finds a divisor. It may be n itself. */
class SharedDivisor extends Error {
  constructor(readonly divisor: bigint) {
    super("not invertible");
  }
}

const WORKING_REGISTERS = 12;
// One inversion serves this many giant steps.
const ROWS_PER_BATCH = 128;
const FIRST_OFFSET = Curve.REGISTERS + WORKING_REGISTERS;
const REGISTER_COUNT = FIRST_OFFSET + MAX_OFFSETS;

export function curvesTask(input: CurvesInput, count: number): ThreadTask<CurvesInput, CurveOutcome> {
  return { module: import.meta.url, prepare, input, count };
}

/** Each item is one curve, through both stages. It gives a proper divisor of n, or nothing. */
export function prepare(input: CurvesInput): Work<CurveOutcome> {
  const { n, firstSigma } = input;
  const ring = kernelRegisters(n, REGISTER_COUNT) ?? bigintRegisters(n, REGISTER_COUNT);
  const plan = planFor(input);
  return (index, run) => {
    let stage: 1 | 2 = 1;
    try {
      const { curve, x } = suyamaCurve(ring, firstSigma + BigInt(index));
      const reached = affineMultiple(ring, curve, x, plan.multiplier, run);
      stage = 2;
      secondStage(ring, curve, reached, plan, run);
      return undefined;
    } catch (error) {
      if (!(error instanceof SharedDivisor)) throw error;
      return error.divisor === n ? undefined : { divisor: error.divisor, stage };
    }
  };
}

/** Modulo any prime, the number of points on such a curve is a multiple of 12, and so more often smooth. */
function suyamaCurve(ring: Registers, sigma: bigint): { curve: Curve; x: bigint } {
  const { n } = ring;
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const a24 = (v - u) ** 3n * (3n * u + v) * invert(16n * u ** 3n * v, n);
  return { curve: new Curve(ring, a24), x: (u ** 3n * invert(v ** 3n, n)) % n };
}

function affineMultiple(ring: Registers, curve: Curve, x: bigint, bits: string, run: Run): bigint {
  const [start, result] = [workingPoint(ring, 0), workingPoint(ring, 1)];
  ring.write(start.x, x);
  curve.multiple(result, start.x, bits, run);
  return (ring.read(result.x) * invert(ring.read(result.z), ring.n)) % ring.n;
}

/** If (m·stride ± j)·Q is neutral modulo p, then m·stride·Q and j·Q have the same x modulo p. */
function secondStage(ring: Registers, curve: Curve, x: bigint, { stride, offsets, rows }: Plan, run: Run): void {
  const times = (k: number): bigint => affineMultiple(ring, curve, x, k.toString(2), run);
  const [twice, giant, twiceGiant] = [times(2), times(stride), times(2 * stride)];

  // −Q stands before Q, and has the same x.
  const odd = progression(ring, curve, { first: x, second: x, step: twice }, run);
  const wanted = new Set(offsets);
  const babies: Projective[] = [];
  for (let j = -1; babies.length < offsets.length; j += 2) {
    const point = odd();
    if (wanted.has(j)) babies.push(readPoint(ring, point));
  }
  const babyRegisters = offsets.map((_, place) => ring.at(FIRST_OFFSET + place));
  for (const [place, value] of affine(babies, ring.n).entries()) ring.write(babyRegisters[place] as Register, value);

  const giants = progression(ring, curve, { first: giant, second: twiceGiant, step: giant }, run);
  const { x: product, z: difference } = workingPoint(ring, 4);
  const giantRegister = workingPoint(ring, 5).x;
  ring.write(product, 1n);
  for (let first = 0; first < rows.length; first += ROWS_PER_BATCH) {
    const batch = rows.slice(first, first + ROWS_PER_BATCH);
    const points = batch.map(() => readPoint(ring, giants()));
    for (const [index, value] of affine(points, ring.n).entries()) {
      ring.write(giantRegister, value);
      const row = batch[index] as Uint8Array;
      for (let at = 0; at < row.length; at++) {
        ring.subtract(difference, giantRegister, babyRegisters[row[at] as number] as Register);
        ring.multiply(product, product, difference);
      }
      run.checkTime();
    }
    const divisor = gcd(ring.read(product), ring.n);
    if (divisor > 1n) throw new SharedDivisor(divisor);
  }
}

type Projective = readonly [x: bigint, z: bigint];

/** Steps through points that lie `step` apart, given by x. Each call gives the next, and overwrites the last. */
function progression(
  ring: Registers,
  curve: Curve,
  xs: { readonly first: bigint; readonly second: bigint; readonly step: bigint },
  run: Run,
): () => RegisterPoint {
  const step = workingPoint(ring, 0);
  let [current, next, spare] = [workingPoint(ring, 1), workingPoint(ring, 2), workingPoint(ring, 3)];
  for (const { z } of [step, current, next]) ring.write(z, 1n);
  ring.write(step.x, xs.step);
  ring.write(current.x, xs.first);
  ring.write(next.x, xs.second);
  return () => {
    run.checkTime();
    curve.add(spare, next, step, current);
    [current, next, spare] = [next, spare, current];
    return spare;
  };
}

function readPoint(ring: Registers, { x, z }: RegisterPoint): Projective {
  return [ring.read(x), ring.read(z)];
}

/** X/Z of every point with one inversion, by Montgomery's trick. */
function affine(points: readonly Projective[], n: bigint): bigint[] {
  let product = 1n;
  const scaled = points.map(([x, z]) => {
    const value = (x * product) % n;
    product = (product * z) % n;
    return value;
  });
  let inverse = invert(product, n);
  for (let index = points.length - 1; index >= 0; index--) {
    scaled[index] = ((scaled[index] as bigint) * inverse) % n;
    inverse = (inverse * (points[index] as Projective)[1]) % n;
  }
  return scaled;
}

function invert(value: bigint, n: bigint): bigint {
  const inverse = modInverse(value, n);
  if (inverse === undefined) throw new SharedDivisor(gcd(value, n));
  return inverse;
}

function workingPoint(ring: Registers, index: number): RegisterPoint {
  return { x: ring.at(Curve.REGISTERS + 2 * index), z: ring.at(Curve.REGISTERS + 2 * index + 1) };
}

/** For b1 ≥ 105. */
function planFor({ b1, b2 }: Bounds): Plan {
  const stride = b1 < 5_000 ? 210 : 2_310;
  const offsets = Array.from({ length: stride / 2 }, (_, j) => j).filter((j) =>
    STRIDE_PRIMES.every((p) => stride % p !== 0 || j % p !== 0),
  );
  const places = new Map(offsets.map((j, place) => [j, place]));
  const rows: Uint8Array[] = [];
  const row = new Set<number>();
  const closeRow = (): void => {
    rows.push(Uint8Array.from(row));
    row.clear();
  };
  for (const prime of primesBetween(b1 + 1, b2)) {
    const m = Math.round(prime / stride);
    while (rows.length < m - 1) closeRow();
    row.add(places.get(Math.abs(prime - m * stride)) as number);
  }
  closeRow();
  const powers = Array.from(primesBetween(2, b1), (p) => BigInt(highestPower(p, b1)));
  return { multiplier: productOf(powers).toString(2), stride, offsets, rows };
}
