import assert from "node:assert";
import { abs, mod } from "../../arithmetic/bits.js";
import { gcd } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";
import { dependencies } from "./dependencies.js";
import type { FactorBase } from "./factor-base.js";
import { type Families, type Family, rootOfValue } from "./polynomials.js";
import type { Row, SieveRelation } from "./relations.js";

/** x² ≡ y² (mod n) with 0 ≤ y < x < n, and the divisor is gcd(x − y, n). */
export interface CongruentSquares {
  readonly x: bigint;
  readonly y: bigint;
  readonly divisor: bigint;
  /** How many rows were multiplied to make it. */
  readonly used: number;
}

/** u² is congruent to the product of these, which ascend from −1 and have repeats. */
export interface SmoothSquare {
  readonly u: bigint;
  readonly factors: readonly number[];
}

/** Turns rows of relations into congruences of squares. */
export class Squares {
  readonly #columns: readonly number[];
  readonly #families = new Map<number, Family>();

  constructor(
    private readonly n: bigint,
    base: FactorBase,
    private readonly families: Families,
  ) {
    this.#columns = [-1, 2, ...base.primes];
  }

  get columnCount(): number {
    return this.#columns.length;
  }

  /** The first congruence that splits n. Each does with a chance of a half or more, unless n is a prime power. */
  split(rows: readonly Row[], run: Run): CongruentSquares | undefined {
    for (const set of dependencies(rows, this.columnCount, run)) {
      run.checkTime();
      const { x, y } = this.#roots(set);
      const divisor = gcd(x - y, this.n);
      if (divisor > 1n && divisor < this.n) return { x, y, divisor, used: set.length };
    }
    return undefined;
  }

  inFull(relation: SieveRelation): SmoothSquare {
    const factors = Array.from(relation.columns, (column) => this.#columns[column] as number);
    return { u: abs(this.#u(relation)), factors: factors.sort((a, b) => a - b) };
  }

  #roots(rows: readonly Row[]): { x: bigint; y: bigint } {
    const { n } = this;
    const exponents = new Int32Array(this.columnCount);
    let [x, y] = [1n, 1n];
    for (const row of rows) {
      y = (y * BigInt((row[0] as SieveRelation).largePrime)) % n;
      for (const relation of row) {
        x = (x * this.#u(relation)) % n;
        const { columns } = relation;
        for (let at = 0; at < columns.length; at++) (exponents[columns[at] as number] as number)++;
      }
    }
    for (let column = 0; column < exponents.length; column++) {
      const exponent = exponents[column] as number;
      if (exponent > 0) y = (y * BigInt(this.#columns[column] as number) ** BigInt(exponent >> 1)) % n;
    }
    assert((x * x - y * y) % n === 0n, "the relations do not multiply to a congruence of squares");
    [x, y] = [mod(x, n), mod(y, n)];
    return x < y ? { x: y, y: x } : { x, y };
  }

  #u({ family: number, polynomial, x }: SieveRelation): bigint {
    const family = this.#families.get(number) ?? this.families.at(number);
    this.#families.set(number, family);
    return rootOfValue(family, polynomial, x);
  }
}
