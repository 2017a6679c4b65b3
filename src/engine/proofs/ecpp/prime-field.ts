import { mod, splitPowerOfTwo } from "../../arithmetic/bits.js";
import { jacobi, modInverse, modPow } from "../../arithmetic/modular.js";
import type { Run } from "../../run.js";

/** Coefficients, the lowest first. */
type Polynomial = readonly bigint[];

// Modulo a prime, each attempt splits the polynomial with a chance of 3/4 or more.
const MAX_FAILURES = 64;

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

  isSquare(small: number): boolean {
    const isSquare = this.#isSquare.get(small) ?? jacobi(BigInt(small), this.n) === 1;
    this.#isSquare.set(small, isSquare);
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

  /** The least number that is no square, and if asked, no cube either. */
  nonResidue(isNonCube = false): bigint {
    const { n, run } = this;
    for (let g = 2; ; g++) {
      run.checkTime();
      if (!this.isSquare(g) && !(isNonCube && modPow(BigInt(g), (n - 1n) / 3n, n, run) === 1n)) return BigInt(g);
    }
  }

  /** A root of a square, by the method of Tonelli and Shanks. */
  sqrt(square: bigint): bigint {
    const { n, run } = this;
    const a = mod(square, n);
    if (a === 0n) return 0n;
    const { s, d } = splitPowerOfTwo(n - 1n);
    const half = modPow(a, d >> 1n, n, run);
    // Throughout, root² = a · error, and the order of the error is a power of 2 that falls.
    let root = (a * half) % n;
    let error = (root * half) % n;
    if (error === 1n) return root;
    this.#rootOfUnity ??= modPow(this.nonResidue(), d, n, run);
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
}

/** One root of a monic polynomial that is a product of distinct linear factors, after Cantor and Zassenhaus. */
export function findRoot(polynomial: Polynomial, field: PrimeField, run: Run): bigint {
  const { n } = field;
  let f = polynomial;
  for (let shift = 1n, failures = 0; f.length > 3; shift++) {
    // The roots r for which r + shift is a square are those of (x + shift)^((n−1)/2) − 1.
    const [constant = 0n, ...rest] = powerOfLinear(shift, n >> 1n, f, n, run);
    const parts = [-1n, 1n].map((sign) => commonFactor(f, [constant + sign, ...rest], field));
    const [smallest] = parts
      .filter(({ length }) => length > 1 && length < f.length)
      .sort((a, b) => a.length - b.length);
    if (!smallest && ++failures === MAX_FAILURES) throw new NotAField();
    f = smallest ?? f;
  }
  const [c = 0n, b = 0n] = f;
  return mod(f.length === 2 ? -c : (field.sqrt(b * b - 4n * c) - b) * ((n + 1n) / 2n), n);
}

/** (x + shift)^exponent modulo f and n. */
function powerOfLinear(shift: bigint, exponent: bigint, f: Polynomial, n: bigint, run: Run): Polynomial {
  let power: Polynomial = [1n];
  for (const bit of exponent.toString(2)) {
    run.checkTime();
    const square = squareOf(power);
    const product = bit === "1" ? [...square, 0n].map((value, i) => shift * value + (square[i - 1] ?? 0n)) : square;
    power = remainder(product, f, n);
  }
  return power;
}

function squareOf(p: Polynomial): bigint[] {
  return Array.from({ length: 2 * p.length - 1 }, (_, k) => {
    let sum = 0n;
    for (let i = Math.max(0, k - p.length + 1); 2 * i < k; i++) sum += (p[i] as bigint) * (p[k - i] as bigint);
    const middle = k % 2 === 0 ? (p[k / 2] as bigint) : 0n;
    return 2n * sum + middle * middle;
  });
}

/** Modulo a monic f. A division by n costs several products, so each coefficient is reduced only once. */
function remainder(dividend: Polynomial, f: Polynomial, n: bigint): bigint[] {
  const rest = [...dividend];
  const degree = f.length - 1;
  while (rest.length > degree) {
    const lead = (rest.pop() as bigint) % n;
    const offset = rest.length - degree;
    for (let i = 0; i < degree; i++) rest[offset + i] = (rest[offset + i] as bigint) - lead * (f[i] as bigint);
  }
  return rest.map((value) => value % n);
}

/** The monic gcd, for a monic f. */
function commonFactor(f: Polynomial, g: Polynomial, field: PrimeField): Polynomial {
  const { n } = field;
  const trimmed = g.slice(0, g.findLastIndex((value) => value % n !== 0n) + 1);
  const lead = trimmed.at(-1);
  if (lead === undefined) return f;
  const inverse = field.inverse(lead);
  const monic = trimmed.map((value) => mod(value * inverse, n));
  return commonFactor(monic, remainder(f, monic, n), field);
}
