import { bitLength } from "../arithmetic/bits.js";
import { gcd } from "../arithmetic/modular.js";
import { exactSquareRoot, integerRoot, squareTable } from "../arithmetic/roots.js";
import type { Run } from "../run.js";

/** a² − multiplier·n = b², and the divisor is gcd(a − b, n). */
export interface NearSquare {
  readonly divisor: bigint;
  readonly multiplier: number;
  readonly a: bigint;
  readonly b: bigint;
}

/** Modulo the length of its table: which numbers are squares, the first a, and −m. */
interface Filter {
  readonly isSquare: Uint8Array;
  readonly start: number;
  readonly rest: number;
}

// Each ratio costs a square root, so a longer n gets fewer.
const ALL_RATIOS_UP_TO_BITS = 4096;
const MIN_RATIOS = 16;
// The ratio 1 gets this many values of a for each ratio that is tried, and the ratio k gets 1/k² as many.
const STEPS_PER_RATIO = 64;
const STEPS_PER_BATCH = 2 ** 16;
// About one non-square in 25,000 is a square modulo all of these.
const MODULI = [64 * 63 * 5, 11 * 13 * 17, 19 * 23 * 29, 31 * 37, 41 * 43];

let squaresModulo: readonly Uint8Array[] | undefined;

/**
 * Fermat's method with Lehman's multipliers: a proper divisor of an odd n = pq, of any size, if p/q is very near a
 * fraction u/v with k = uv up to `most`. Then 4kn = (vp + uq)² − (vp − uq)², and the first square is just above 4kn.
 */
export function nearSquareFactor(n: bigint, most: number, run: Run): NearSquare | undefined {
  const ratios = Math.max(MIN_RATIOS, most * Math.min(1, ALL_RATIOS_UP_TO_BITS / bitLength(n)) ** 2);
  for (let k = 1; k <= ratios; k++) {
    run.checkTime();
    // For an odd k both squares are even, and the 4 cancels.
    const multiplier = k % 2 === 1 ? k : 4 * k;
    const multiple = BigInt(multiplier) * n;
    const first = integerRoot(multiple - 1n, 2) + 1n;
    for (const { a, b } of squaresAbove(multiple, first, Math.ceil((STEPS_PER_RATIO * most) / (k * k)), run)) {
      const divisor = gcd(a - b, n, run);
      if (divisor > 1n && divisor < n) return { divisor, multiplier, a, b };
    }
  }
  return undefined;
}

/** Each a² − m = b², for so many a from `first` ≥ √m on. Few pass the small moduli, and only those need a long root. */
export function* squaresAbove(
  m: bigint,
  first: bigint,
  steps: number,
  run: Run,
): Generator<{ a: bigint; b: bigint }, void> {
  squaresModulo ??= MODULI.map(squareTable);
  const filters = squaresModulo.map((isSquare) => {
    const modulus = BigInt(isSquare.length);
    return { isSquare, start: Number(first % modulus), rest: Number(modulus - (m % modulus)) };
  });
  for (let from = 0; from < steps; from += STEPS_PER_BATCH) {
    if (from > 0) run.advance(from);
    for (const step of passing(filters, from, Math.min(from + STEPS_PER_BATCH, steps))) {
      const a = first + BigInt(step);
      const b = exactSquareRoot(a * a - m);
      if (b !== undefined) yield { a, b };
      run.checkTime();
    }
  }
}

function passing(filters: readonly Filter[], from: number, to: number): number[] {
  const steps: number[] = [];
  const starts = filters.map(({ isSquare, start }) => (start + from) % isSquare.length);
  for (let step = 0; step < to - from; step++) {
    let passed = 0;
    for (; passed < filters.length; passed++) {
      const { isSquare, rest } = filters[passed] as Filter;
      const a = ((starts[passed] as number) + step) % isSquare.length;
      if (!isSquare[(a * a + rest) % isSquare.length]) break;
    }
    if (passed === filters.length) steps.push(from + step);
  }
  return steps;
}
