import { bitLength, mod } from "../../arithmetic/bits.js";
import { modInverse } from "../../arithmetic/modular.js";
import { reducerFor } from "../../arithmetic/reducer.js";
import type { Run } from "../../run.js";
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

/** (X : Z). The y-coordinate is never needed, and Z ≡ 0 at the neutral point. */
export interface RegisterPoint {
  readonly x: Register;
  readonly z: Register;
}

const BITS_PER_CLOCK_CHECK = 64;

/** Montgomery's curve b·y² = x³ + a·x² + x modulo n. It keeps the first `Curve.REGISTERS` registers for itself. */
export class Curve {
  static readonly REGISTERS = 7;
  readonly #ring: Registers;
  readonly #a24: Register;
  readonly #s: Register;
  readonly #t: Register;
  readonly #u: Register;
  readonly #v: Register;
  readonly #next: RegisterPoint;

  /** `a24` is (a + 2)/4. */
  constructor(ring: Registers, a24: bigint) {
    this.#ring = ring;
    this.#a24 = ring.at(0);
    this.#s = ring.at(1);
    this.#t = ring.at(2);
    this.#u = ring.at(3);
    this.#v = ring.at(4);
    this.#next = { x: ring.at(5), z: ring.at(6) };
    ring.write(this.#a24, a24);
  }

  double(to: RegisterPoint, p: RegisterPoint): void {
    const ring = this.#ring;
    const s = this.#s;
    const t = this.#t;
    const u = this.#u;
    ring.add(s, p.x, p.z);
    ring.multiply(s, s, s);
    ring.subtract(t, p.x, p.z);
    ring.multiply(t, t, t);
    ring.multiply(to.x, s, t);
    ring.subtract(s, s, t);
    ring.multiply(u, s, this.#a24);
    ring.add(u, u, t);
    ring.multiply(to.z, s, u);
  }

  /** P + Q, given P − Q. `to` may be P or Q. A difference with no `z` has Z = 1, which saves a product. */
  add(
    to: RegisterPoint,
    p: RegisterPoint,
    q: RegisterPoint,
    difference: { readonly x: Register; readonly z?: Register },
  ): void {
    const ring = this.#ring;
    const s = this.#s;
    const t = this.#t;
    const u = this.#u;
    const v = this.#v;
    ring.subtract(s, p.x, p.z);
    ring.add(t, q.x, q.z);
    ring.multiply(u, s, t);
    ring.add(s, p.x, p.z);
    ring.subtract(t, q.x, q.z);
    ring.multiply(v, s, t);
    ring.add(s, u, v);
    ring.subtract(t, u, v);
    ring.multiply(to.x, s, s);
    ring.multiply(t, t, t);
    ring.multiply(to.z, t, difference.x);
    if (difference.z !== undefined) ring.multiply(to.x, to.x, difference.z);
  }

  /** k·(x : 1) by Montgomery's ladder, for k ≥ 1 in binary. The register `x` is no part of `to`. */
  multiple(to: RegisterPoint, x: Register, bits: string, run: Run): void {
    const next = this.#next;
    const difference = { x, z: undefined };
    this.#ring.write(to.x, this.#ring.read(x));
    this.#ring.write(to.z, 1n);
    this.double(next, to);
    for (let index = 1; index < bits.length; index++) {
      const doubled = bits[index] === "1" ? next : to;
      this.add(doubled === next ? to : next, to, next, difference);
      this.double(doubled, doubled);
      if (index % BITS_PER_CLOCK_CHECK === 0) run.checkTime();
    }
  }
}
