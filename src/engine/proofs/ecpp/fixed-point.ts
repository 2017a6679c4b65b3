import { bitLength } from "../../arithmetic/bits.js";
import { integerRoot } from "../../arithmetic/roots.js";

export interface Complex {
  readonly re: bigint;
  readonly im: bigint;
}

/** z + times·w. */
export function plus(z: Complex, w: Complex, times = 1n): Complex {
  return { re: z.re + times * w.re, im: z.im + times * w.im };
}

/** Real and complex numbers, held as integers times 2^−bits. */
export class FixedPoint {
  readonly bits: bigint;
  readonly one: bigint;
  readonly pi: bigint;
  readonly #roots = new Map<number, bigint>();

  constructor(bits: number) {
    this.bits = BigInt(bits);
    this.one = 1n << this.bits;
    // Machin's formula.
    this.pi = 16n * this.arctanOfInverse(5n) - 4n * this.arctanOfInverse(239n);
  }

  sqrt(integer: number): bigint {
    const root = this.#roots.get(integer) ?? integerRoot(BigInt(integer) << (2n * this.bits), 2);
    this.#roots.set(integer, root);
    return root;
  }

  multiply(z: Complex, w: Complex): Complex {
    return { re: (z.re * w.re - z.im * w.im) >> this.bits, im: (z.re * w.im + z.im * w.re) >> this.bits };
  }

  divide(z: Complex, w: Complex): Complex {
    const norm = w.re * w.re + w.im * w.im;
    return {
      re: ((z.re * w.re + z.im * w.im) << this.bits) / norm,
      im: ((z.im * w.re - z.re * w.im) << this.bits) / norm,
    };
  }

  fourthPower(z: Complex): Complex {
    const square = this.multiply(z, z);
    return this.multiply(square, square);
  }

  /** For a positive real part. The relative error grows by 2^halvings, some 35 bits at most. */
  exp(z: Complex): Complex {
    const halvings = BigInt(bitLength(z.re >> this.bits) + 16);
    const small = { re: z.re >> halvings, im: z.im >> halvings };
    let sum = { re: this.one, im: 0n };
    let term = sum;
    for (let k = 1n; term.re !== 0n || term.im !== 0n; k++) {
      const product = this.multiply(term, small);
      term = { re: product.re / k, im: product.im / k };
      sum = { re: sum.re + term.re, im: sum.im + term.im };
    }
    for (let squaring = 0n; squaring < halvings; squaring++) sum = this.multiply(sum, sum);
    return sum;
  }

  private arctanOfInverse(x: bigint): bigint {
    let sum = 0n;
    for (let k = 1n, power = this.one / x; power !== 0n; k += 2n, power /= -x * x) sum += power / k;
    return sum;
  }
}
