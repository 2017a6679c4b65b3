// Modular arithmetic as machine numbers do it. Each test's right program is run on each of these.
import { bitLength } from "../../engine/arithmetic/bits.js";
import { Breakdown, breaksWith } from "../../teaching/lab/task.js";

export interface ProgramArithmetic {
  /** The input, as the program's variable holds it. */
  read(n: bigint): bigint;
  half(value: bigint): bigint;
  times(x: bigint, y: bigint, n: bigint): bigint;
  power(a: bigint, e: bigint, n: bigint): bigint;
}

export interface FaultyArithmetic {
  readonly cause: string;
  readonly weight: number;
  readonly arithmetic: ProgramArithmetic;
}

type Parts = Partial<ProgramArithmetic>;

/** Exact, but for the parts given. The power squares and multiplies with them. */
export function arithmeticWith(parts: Parts): ProgramArithmetic {
  const { half = (value) => value / 2n, times = (x, y, n) => (x * y) % n, read = (n) => n } = parts;
  const power: ProgramArithmetic["power"] = (a, e, n) => {
    let [result, square] = [1n % n, a % n];
    for (let rest = e; rest > 0n; rest = half(rest)) {
      if (rest % 2n === 1n) result = times(result, square, n);
      square = times(square, square, n);
    }
    return result;
  };
  return { read, half, times, power, ...parts };
}

export const EXACT = arithmeticWith({});

export const asDouble = (value: bigint): bigint => BigInt(Number(value));

const signed = (bits: number) => (value: bigint) => BigInt.asIntN(bits, value);
const unsigned = (bits: number) => (value: bigint) => BigInt.asUintN(bits, value);
type Wrap = (value: bigint) => bigint;

const wrapped = (wrap: Wrap): Parts => ({ times: (x, y, n) => wrap(x * y) % n });

const unreduced = (bits: number): Parts => ({
  power: (a, e, n) => BigInt.asIntN(bits, EXACT.power(a, e, 1n << BigInt(bits))) % n,
});

/** `half * half * a % n` */
function threeFactors(wrap: Wrap): Parts {
  const power: ProgramArithmetic["power"] = (a, e, n) => {
    if (e === 0n) return 1n % n;
    const root = power(a, e / 2n, n);
    return wrap(root * root * (e % 2n === 1n ? a % n : 1n)) % n;
  };
  return { ...wrapped(wrap), power };
}

/** `math.pow(a, e) % n`. Past the largest double Python raises an error, and other languages go on with no number. */
const floatPower = (raises: boolean): Parts => ({
  power(a, e, n) {
    const isTooLarge = a > 1n && Number(e) * Math.log2(Number(a)) >= 1024;
    if (isTooLarge && raises) throw new Breakdown("crash-float");
    return isTooLarge ? n : asDouble(a ** (a > 1n ? e : e > 0n ? 1n : 0n)) % n;
  },
});

export const floatHalf = (value: bigint): bigint => asDouble(value) / 2n;

/** `a ** e % n` in exact integers is right, until the power has millions of digits. */
const wholePower = (mostBits: number): Parts => ({
  power(a, e, n) {
    if (Number(e) * bitLength(a) > mostBits) throw new Breakdown("hang");
    return EXACT.power(a, e, n);
  },
});

const LARGEST_INT = 2n ** 31n - 1n;

const FORMS: readonly (readonly [cause: string, weight: number, parts: Parts])[] = [
  ["float", 2, floatPower(true)],
  ["float", 1, floatPower(false)],
  ["float", 1, { times: (x, y, n) => asDouble(x * y) % n }],
  ["float", 1, { half: floatHalf }],
  ["float", 1, { half: floatHalf, power: EXACT.power }],
  // Python's three-argument pow refuses the float that `/` gives.
  ["float", 1, { power: breaksWith("crash-float") }],
  // `a ** (n - 1 / 2)`, with the brackets left out, is no whole number at all.
  ["float", 0.5, { power: (a, _, n) => (floatPower(true).power?.(a, n, n) ?? 0n) + n }],
  ["overflow", 1, wrapped(signed(32))],
  ["overflow", 0.3, wrapped(unsigned(32))],
  ["overflow", 2, wrapped(signed(64))],
  ["overflow", 0.5, wrapped(unsigned(64))],
  ["overflow", 0.3, unreduced(32)],
  ["overflow", 1, unreduced(64)],
  ["overflow", 0.3, threeFactors(signed(32))],
  ["overflow", 0.5, threeFactors(signed(64))],
  ["int-input", 0.5, { read: (n) => (n > LARGEST_INT ? LARGEST_INT : n) }],
  ["int-input", 0.3, { read: (n) => (n > LARGEST_INT ? breaksWith("crash")() : n) }],
  ["int-input", 0.3, { read: (n) => (n > LARGEST_INT ? BigInt.asUintN(31, n) | 1n : n) }],
  ["slow-power", 0.5, wholePower(1e6)],
  ["slow-power", 0.5, wholePower(6e6)],
  ["slow-power", 0.5, wholePower(5e7)],
  ["slow-power", 0.5, wholePower(2e9)],
];

export const FAULTY_ARITHMETICS: readonly FaultyArithmetic[] = FORMS.map(([cause, weight, parts]) => ({
  cause,
  weight,
  arithmetic: arithmeticWith(parts),
}));

type Power = ProgramArithmetic["power"];

function loop(step: (state: { result: bigint; square: bigint }, isSet: boolean, n: bigint) => void, last = 0n): Power {
  return (a, e, n) => {
    const state = { result: 1n % n, square: a % n };
    for (let rest = e; rest > last; rest /= 2n) step(state, rest % 2n === 1n, n);
    return state.result;
  };
}

const rightStep: Parameters<typeof loop>[0] = (state, isSet, n) => {
  if (isSet) state.result = (state.result * state.square) % n;
  state.square = state.square ** 2n % n;
};

/** Square-and-multiply with its steps mixed up. */
export const FAULTY_POWERS: Readonly<Record<string, Power>> = {
  "power-top-bit": loop(rightStep, 1n),
  "power-squares-first": loop((state, isSet, n) => {
    state.square = state.square ** 2n % n;
    if (isSet) state.result = (state.result * state.square) % n;
  }),
  "power-skips-square": loop((state, isSet, n) => {
    if (isSet) state.result = (state.result * state.square) % n;
    else state.square = state.square ** 2n % n;
  }),
  "power-bit-order": (a, e, n) => EXACT.power(a, BigInt(`0b${[...e.toString(2)].reverse().join("")}`), n),
  "power-xor": (a, e, n) => (a ^ e) % n,
};
