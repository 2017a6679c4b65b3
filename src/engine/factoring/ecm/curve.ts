import type { Run } from "../../run.js";
import type { Register, Registers } from "./registers.js";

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
