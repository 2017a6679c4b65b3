import { bitLength, mod } from "../../engine/arithmetic/bits.js";
import { modPow } from "../../engine/arithmetic/modular.js";
import type { Slip } from "../../teaching/sheet.js";

export interface PowerInput {
  readonly a: bigint;
  readonly e: bigint;
  readonly n: bigint;
}

/** A program's number type: the slip's name, and what it makes of an exact integer. */
const MACHINES: readonly (readonly [id: string, store: (exact: bigint) => bigint])[] = [
  ["overflow-double", (exact) => BigInt(Number(exact))],
  ["overflow-64", (exact) => BigInt.asIntN(64, exact)],
  ["overflow-64", (exact) => BigInt.asUintN(64, exact)],
  ["overflow-32", (exact) => BigInt.asIntN(32, exact)],
  ["overflow-32", (exact) => BigInt.asUintN(32, exact)],
];

const MAX_MACHINE_VALUE = 1n << 64n;
// A double holds no power of 2 or more with a greater exponent.
const MAX_WHOLE_EXPONENT = 1023n;
// Each mistaken power costs as much as the right one, and nobody works a larger one by hand.
const MAX_RERUN_BITS = 2048;

/** What aᵉ comes to with each of these exponents in place of e. */
export function wrongExponents({ a, e, n }: PowerInput, id: string, ...exponents: bigint[]): Slip[] {
  if (bitLength(n) > MAX_RERUN_BITS || bitLength(e) > MAX_RERUN_BITS) return [];
  return exponents.map((used) => ({ id, value: modPow(a, used, n), facts: { used, exponent: e } }));
}

/** Ways to get aᵉ mod n wrong, the likeliest first. */
export function powerSlips(input: PowerInput, right: bigint): Slip[] {
  const { a, e, n } = input;
  if (e < 2n || n < 3n || a < 0n) return [];
  const facts = { a, exponent: e, n, top: n - 1n };
  const reversed = BigInt(`0b${[...e.toString(2)].reverse().join("")}`);
  return [
    { id: "power-as-product", value: (a * e) % n, facts },
    { id: "lost-sign", value: mod(-right, n), facts },
    ...wrongExponents(input, "power-bits-reversed", reversed),
    ...(e % 2n === 1n ? wrongExponents(input, "power-last-step-dropped", e - 1n) : []),
    ...wrongExponents(input, "wrong-exponent", e + 1n, ...(e % 2n === 0n ? [e - 1n] : [])),
    ...wrongExponents(input, "power-only-squared", 1n << BigInt(bitLength(e) - 1)),
    ...wrongExponents({ a: e, e: a, n }, "power-swapped", a).map((slip) => ({ ...slip, facts })),
    ...wrongExponents({ a, e, n: n - 1n }, "wrong-modulus", e).map((slip) => ({ ...slip, facts })),
    ...overflowedPowers(input),
    { id: "power-as-xor", value: (a ^ e) % n },
  ];
}

/** Ways to get the square of `previous` wrong, in working out powers of a. */
export function squareSlips(previous: bigint, a: bigint, n: bigint): Slip[] {
  const square = previous * previous;
  const facts = { previous, a, n, top: n - 1n };
  return [
    { id: "chain-doubled", value: 2n * previous, facts },
    { id: "chain-multiplied", value: a * previous, facts },
    { id: "lost-sign", value: -square, facts },
    ...machinesFor(n).map(([id, store]) => ({ id, value: store(square) % n })),
    { id: "kept-quotient", value: square / n, facts },
    ...(n > 2n ? [{ id: "wrong-modulus", value: square % (n - 1n), facts }] : []),
    { id: "not-squared", value: previous, facts },
  ];
}

/** aᵉ mod n as each number type gets it: by square-and-multiply from either end, or from the whole power. */
function overflowedPowers({ a, e, n }: PowerInput): Slip[] {
  if (a >= MAX_MACHINE_VALUE || e >= MAX_MACHINE_VALUE) return [];
  const whole = e <= MAX_WHOLE_EXPONENT ? a ** e : undefined;
  return machinesFor(n).flatMap(([id, store]) => {
    // BigInt's % keeps the sign of the dividend, as C's does.
    const times = (x: bigint, y: bigint): bigint => store(x * y) % n;
    const bits = [...e.toString(2)];
    const fromLeft = bits.reduce((value, bit) => times(times(value, value), bit === "1" ? a : 1n), 1n);
    let [fromRight, square] = [1n, a];
    for (const bit of bits.reverse()) {
      if (bit === "1") fromRight = times(fromRight, square);
      square = times(square, square);
    }
    const isStorable = whole !== undefined && (id !== "overflow-double" || Number.isFinite(Number(whole)));
    return [fromLeft, fromRight, ...(isStorable ? [store(whole) % n] : [])].map((value) => ({ id, value }));
  });
}

/** The types that can hold n at all. */
function machinesFor(n: bigint): typeof MACHINES {
  return n < MAX_MACHINE_VALUE ? MACHINES.filter(([, store]) => store(n) === n) : [];
}
