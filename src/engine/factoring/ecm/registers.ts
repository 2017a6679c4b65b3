import { bitLength, mod } from "../../arithmetic/bits.js";
import { modInverse } from "../../arithmetic/gcd.js";
import { reducerFor } from "../../arithmetic/reducer.js";
import { instantiate } from "../../webassembly.js";

export type Register = number;

type Operation = (to: Register, a: Register, b: Register) => void;

/**
 * Arithmetic modulo an odd n on stored values, so that a step need allocate nothing. `to` may be an operand too.
 * A sum or a difference is not reduced: it may be multiplied or read, but not added to again.
 */
export interface Registers {
  readonly n: bigint;
  /** The register with this index, counted from 0. */
  at(index: number): Register;
  write(to: Register, value: bigint): void;
  /** In 0…n−1. */
  read(from: Register): bigint;
  readonly multiply: Operation;
  readonly add: Operation;
  readonly subtract: Operation;
}

/** The exports of kernel/index.ts. */
interface Kernel extends Pick<Registers, "multiply" | "add" | "subtract"> {
  configure(limbs: number, inverse: number): void;
}

const LIMB_BITS = 28;
const LIMB_SHIFT = BigInt(LIMB_BITS);
const LIMB_BYTES = BigInt64Array.BYTES_PER_ELEMENT;
// With R ≥ 16n, operands within ±4n give a product within −n…2n, and two of those sum to an operand again.
const SPARE_BITS = 4;
// Each limb adds at most 2⁵⁸ + 2⁵⁶ to a column, which must stay below 2⁶³.
const MAX_LIMBS = 25;
// The modulus and the quotient.
const RESERVED = 2;

/** For any size, and wherever WebAssembly cannot run. */
export function bigintRegisters(n: bigint, count: number): Registers {
  const values = Array<bigint>(count).fill(0n);
  const reduce = reducerFor(n);
  const value = (register: Register): bigint => values[register] as bigint;
  const write = (to: Register, result: bigint): void => {
    values[to] = result;
  };
  return {
    n,
    at: (index) => index,
    write: (to, result) => write(to, result % n),
    read: (from) => mod(value(from), n),
    multiply: (to, a, b) => write(to, reduce(value(a) * value(b))),
    add: (to, a, b) => write(to, value(a) + value(b)),
    subtract: (to, a, b) => write(to, value(a) - value(b)),
  };
}

/** Registers in WebAssembly, which hold x as x·R modulo n. Nothing for an n above 696 bits, or where it cannot run. */
export function kernelRegisters(n: bigint, count: number): Registers | undefined {
  const limbs = Math.ceil((bitLength(n) + SPARE_BITS) / LIMB_BITS);
  if (limbs > MAX_LIMBS) return undefined;
  const size = limbs * LIMB_BYTES;
  const instance = instantiate<Kernel>("factoring/ecm/kernel.wasm", (RESERVED + count) * size);
  if (!instance) return undefined;
  const { configure, multiply, add, subtract } = instance.exports;
  const heap = new BigInt64Array(instance.buffer);
  const shift = BigInt(limbs) * LIMB_SHIFT;
  const inverseOfR = modInverse(1n << shift, n) as bigint;

  const store = (to: Register, value: bigint): void => {
    for (let limb = 0, rest = value; limb < limbs; limb++, rest >>= LIMB_SHIFT) {
      heap[to / LIMB_BYTES + limb] = BigInt.asUintN(LIMB_BITS, rest);
    }
  };
  const load = (from: Register): bigint =>
    heap.subarray(from / LIMB_BYTES, (from + size) / LIMB_BYTES).reduceRight((high, low) => (high << LIMB_SHIFT) + low);

  store(0, n);
  configure(limbs, Number(modInverse(-n, 1n << LIMB_SHIFT)));
  return {
    n,
    at: (index) => (RESERVED + index) * size,
    write: (to, value) => store(to, mod(value << shift, n)),
    read: (from) => mod(load(from) * inverseOfR, n),
    multiply,
    add,
    subtract,
  };
}
