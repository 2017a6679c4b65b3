// The Jacobi symbol as students program it.
import { mod } from "../../engine/arithmetic/bits.js";
import { breaksWith } from "../../teaching/lab/task.js";
import { EXACT, floatHalf } from "../powmod/faulty-arithmetic.js";

export type SymbolProgram = (a: bigint, n: bigint) => bigint;

interface Rules {
  /** Whether taking so many twos out of the top changes the sign. */
  twos(count: number, n: bigint): boolean;
  /** Whether turning the symbol over does. */
  flips(a: bigint, n: bigint): boolean;
  half(a: bigint): bigint;
  /** The result when the top has come to 0. */
  end(sign: bigint, n: bigint): bigint;
  /** Each step's sign replaces the one before. */
  readonly forgets: boolean;
}

const isMinusTwo = (n: bigint): boolean => n % 8n === 3n || n % 8n === 5n;

const RIGHT: Rules = {
  twos: (count, n) => count % 2 === 1 && isMinusTwo(n),
  flips: (a, n) => a % 4n === 3n && n % 4n === 3n,
  half: (a) => a / 2n,
  end: (sign, n) => (n === 1n ? sign : 0n),
  forgets: false,
};

function symbolWith(own: Partial<Rules>): SymbolProgram {
  const { twos, flips, half, end, forgets } = { ...RIGHT, ...own };
  return (top, bottom) => {
    let [a, n, sign] = [mod(top, bottom), bottom, 1n];
    while (a !== 0n) {
      let count = 0;
      for (; a % 2n === 0n; count++) a = half(a);
      if (forgets) sign = 1n;
      if (twos(count, n) !== flips(a, n)) sign = -sign;
      [a, n] = [n % a, a];
    }
    return end(sign, n);
  };
}

const right = symbolWith({});

/** `(-1) ** (m / d)`, whose exponent is a double. */
const isOddAsFloat = (m: bigint, d: number): boolean => (Number(m) / d) % 2 === 1;
const floatTwos: Rules["twos"] = (count, n) => count % 2 === 1 && isOddAsFloat(n * n - 1n, 8);
const floatFlips: Rules["flips"] = (a, n) => isOddAsFloat((a - 1n) * (n - 1n), 4);

const hang = breaksWith("hang");

/** These give a wrong sign, so Solovay–Strassen fails on primes. */
export const WRONG_SIGNS: readonly (readonly [cause: string, program: SymbolProgram])[] = [
  ["jacobi-two", symbolWith({ twos: () => false })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count > 0 && isMinusTwo(n) })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count % 2 === 1 && n % 8n === 3n })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count % 2 === 1 && n % 8n === 5n })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count % 2 === 1 && n % 4n === 3n })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count % 2 === 1 && !isMinusTwo(n) })],
  ["jacobi-two", symbolWith({ twos: (count, n) => count % 2 === 1 && n % 8n !== 1n })],
  ["jacobi-two", symbolWith({ twos: (count) => count % 2 === 1 })],
  ["jacobi-reciprocity", symbolWith({ flips: () => false })],
  ["jacobi-reciprocity", symbolWith({ flips: (a, n) => a % 4n === 3n || n % 4n === 3n })],
  ["jacobi-reciprocity", symbolWith({ flips: (a, n) => a > 1n && (a % 4n === 3n || n % 4n === 3n) })],
  ["jacobi-reciprocity", symbolWith({ flips: (a, n) => a % 4n === n % 4n && a > 1n })],
  ["jacobi-reciprocity", symbolWith({ flips: (a, n) => a % 4n === 1n && n % 4n === 1n })],
  ["jacobi-reciprocity", symbolWith({ flips: (a) => a % 4n === 3n })],
  ["jacobi-sign-lost", symbolWith({ forgets: true })],
];

/** These are right for a base and a small prime. */
export const OTHER_FAULTS: readonly (readonly [cause: string, program: SymbolProgram])[] = [
  ["jacobi-zero", symbolWith({ end: (sign) => sign })],
  ["jacobi-zero", (a, n) => (a % n === 0n && n > 1n ? 0n : symbolWith({ end: (sign) => sign })(a, n))],
  ["jacobi-zero", (a, n) => (a === 0n && n > 1n ? 0n : right(a, n) || hang())],
  ["jacobi-zero", (a, n) => (a % n === 0n && n > 1n ? 0n : right(a, n) || hang())],
  ["jacobi-zero", (a, n) => right(a, n) || hang()],
  ["jacobi-negative", (a, n) => right(a < 0n ? -a : a, n)],
  ["jacobi-negative", (a, n) => (a < 0n ? hang() : right(a, n))],
  ["jacobi-negative", (a, n) => (a < 0n ? 0n : right(a, n))],
  ["jacobi-negative", (a, n) => (a < 0n ? -right(a, n) : right(a, n))],
  ["jacobi-one", (a, n) => (n === 1n ? 0n : right(a, n))],
  ["jacobi-euler", (a, n) => (a === 0n ? 0n : EXACT.power(mod(a, n), (n - 1n) / 2n, n) === 1n ? 1n : -1n)],
  ["jacobi-euler", (a, n) => ((power) => (power === n - 1n ? -1n : power))(EXACT.power(mod(a, n), (n - 1n) / 2n, n))],
  ["float", symbolWith({ half: breaksWith("crash-float") })],
  ["float", symbolWith({ twos: floatTwos })],
  ["float", symbolWith({ flips: floatFlips })],
  ["float", symbolWith({ twos: floatTwos, flips: floatFlips })],
  ["float", symbolWith({ half: floatHalf })],
];
