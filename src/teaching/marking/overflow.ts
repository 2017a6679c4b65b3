import type { Cause, Mistake } from "./mistakes.js";

/** A program's number type: what it makes of an exact integer. */
interface Machine {
  readonly cause: Cause;
  store(exact: bigint): bigint;
}

const MACHINES: readonly Machine[] = [
  { cause: "overflow-double", store: (exact) => BigInt(Number(exact)) },
  { cause: "overflow-64", store: (exact) => BigInt.asIntN(64, exact) },
  { cause: "overflow-64", store: (exact) => BigInt.asUintN(64, exact) },
  { cause: "overflow-32", store: (exact) => BigInt.asIntN(32, exact) },
  { cause: "overflow-32", store: (exact) => BigInt.asUintN(32, exact) },
];

const MAX_MACHINE_VALUE = 1n << 64n;
// A double holds no power of 2 or more with a greater exponent.
const MAX_WHOLE_EXPONENT = 1023n;

/** aᵉ mod n as each number type gets it: by square-and-multiply from either end, or from the whole power. */
export function overflowedPowers(a: bigint, e: bigint, n: bigint): Mistake[] {
  const whole = e <= MAX_WHOLE_EXPONENT && n < MAX_MACHINE_VALUE ? a ** e : undefined;
  return machinesFor(n).flatMap(({ cause, store }) => {
    // BigInt's % keeps the sign of the dividend, as C's does.
    const times = (x: bigint, y: bigint): bigint => store(x * y) % n;
    const bits = [...e.toString(2)];
    const fromLeft = bits.reduce((value, bit) => times(times(value, value), bit === "1" ? a : 1n), 1n);
    let [fromRight, square] = [1n, a];
    for (const bit of bits.reverse()) {
      if (bit === "1") fromRight = times(fromRight, square);
      square = times(square, square);
    }
    const isStorable = whole !== undefined && (cause !== "overflow-double" || Number.isFinite(Number(whole)));
    return [fromLeft, fromRight, ...(isStorable ? [store(whole) % n] : [])].map((value) => ({ cause, value }));
  });
}

export function overflowedSquares(value: bigint, n: bigint): Mistake[] {
  if (value >= MAX_MACHINE_VALUE || value <= -MAX_MACHINE_VALUE) return [];
  return machinesFor(n).map(({ cause, store }) => ({ cause, value: store(value * value) % n }));
}

/** The types that can hold n at all. */
function machinesFor(n: bigint): Machine[] {
  return n < MAX_MACHINE_VALUE ? MACHINES.filter(({ store }) => store(n) === n) : [];
}
