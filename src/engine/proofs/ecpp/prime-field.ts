import { mod, splitPowerOfTwo } from "../../arithmetic/bits.js";
import { jacobi, modInverse, modPow } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";

/** Something happened that cannot happen modulo a prime. */
export class NotAField extends Error {
  override readonly name = "NotAField";
}

/** Arithmetic modulo an odd probable prime n. It keeps what it learns of small numbers, which discriminants share. */
export class PrimeField {
  readonly #isSquare = new Map<number, boolean>();
  readonly #roots = new Map<number, bigint>();
  #rootOfUnity: bigint | undefined;

  constructor(
    readonly n: bigint,
    private readonly run: Run,
  ) {}

  inverse(value: bigint): bigint {
    const inverse = modInverse(value, this.n, this.run);
    if (inverse === undefined) throw new NotAField();
    return inverse;
  }

  /** By a small positive number, with no inverse: some value + k·n is a multiple of it. */
  divide(value: bigint, small: number): bigint {
    const divisor = BigInt(small);
    let multiple = mod(value, this.n);
    for (let k = 0; k < small; k++, multiple += this.n) if (multiple % divisor === 0n) return multiple / divisor;
    throw new NotAField();
  }

  power(base: bigint, exponent: bigint): bigint {
    return modPow(base, exponent, this.n, this.run);
  }

  /** The Legendre symbol. */
  symbol(value: bigint): number {
    return jacobi(value, this.n, this.run);
  }

  isSquare(small: number): boolean {
    let isSquare = this.#isSquare.get(small);
    if (isSquare === undefined) {
      isSquare = this.symbol(BigInt(small)) === 1;
      this.#isSquare.set(small, isSquare);
    }
    return isSquare;
  }

  /** The product of the square roots of small squares. Each always has the same root. */
  rootOfProduct(smalls: readonly number[]): bigint {
    return smalls.reduce((product, small) => {
      const root = this.#roots.get(small) ?? this.sqrt(BigInt(small));
      this.#roots.set(small, root);
      return (product * root) % this.n;
    }, 1n);
  }

  /** A root of a square, by the method of Tonelli and Shanks. */
  sqrt(square: bigint): bigint {
    const { n, run } = this;
    const a = mod(square, n);
    if (a === 0n) return 0n;
    const { s, d } = splitPowerOfTwo(n - 1n);
    const half = this.power(a, d >> 1n);
    // Throughout, root² = a · error, and the order of the error is a power of 2 that falls.
    let root = (a * half) % n;
    let error = (root * half) % n;
    if (error === 1n) return root;
    this.#rootOfUnity ??= this.power(this.#nonSquare(), d);
    for (let [unit, unitOrder] = [this.#rootOfUnity, s]; error !== 1n; ) {
      run.checkTime();
      let order = 0;
      for (let x = error; x !== 1n && order < unitOrder; x = (x * x) % n) order++;
      if (order === unitOrder) throw new NotAField();
      for (; unitOrder > order + 1; unitOrder--) unit = (unit * unit) % n;
      root = (root * unit) % n;
      [unit, unitOrder] = [(unit * unit) % n, order];
      error = (error * unit) % n;
    }
    return root;
  }

  /** A root of a cube other than 0, for n ≡ 1 (mod 3), in the same way. */
  cubeRoot(cube: bigint): bigint {
    const { n, run } = this;
    const cubed = (x: bigint): bigint => x ** 3n % n;
    let [s, d] = [0, n - 1n];
    for (; d % 3n === 0n; d /= 3n) s++;
    // Throughout, root³ = cube · error, and the order of the error is a power of 3.
    let root = this.power(cube, ((d % 3n === 2n ? d : 2n * d) + 1n) / 3n);
    if ((cubed(root) - cube) % n === 0n) return root;
    let error = mod(cubed(root) * this.inverse(cube), n);
    let unit = this.power(this.#nonCube(), d);
    // Of three multiples of the error, one has an order that divides 3^(level − 2).
    for (let level = s; level >= 2; level--, unit = cubed(unit)) {
      for (let tries = 0; tries < 2 && this.power(error, 3n ** BigInt(level - 2)) !== 1n; tries++) {
        run.checkTime();
        [root, error] = [(root * unit) % n, (error * cubed(unit)) % n];
      }
    }
    if (error !== 1n) throw new NotAField();
    return root;
  }

  #nonSquare(): bigint {
    for (let g = 2; ; g++) {
      this.run.checkTime();
      if (!this.isSquare(g)) return BigInt(g);
    }
  }

  #nonCube(): bigint {
    for (let g = 2n; ; g++) {
      this.run.checkTime();
      if (this.power(g, this.n / 3n) !== 1n) return g;
    }
  }
}
