import { mod } from "../../arithmetic/bits.js";
import type { Run } from "../../run.js";
import { NotAField, type PrimeField } from "./prime-field.js";

/** Coefficients, the lowest first. */
type Polynomial = readonly bigint[];

// Modulo a prime, each attempt splits the polynomial with a chance of 3/4 or more.
const MAX_ATTEMPTS = 64;
// One word, so that a product with it costs next to nothing.
const MAX_SHIFT = 1n << 32n;

/** One root of a monic polynomial that is a product of distinct linear factors, modulo a prime above 3. */
export function findRoot(f: Polynomial, field: PrimeField, run: Run): bigint {
  const root = rootByFormula(f, field, run);
  return root === undefined ? findRoot(properFactor(f, field, run), field, run) : mod(root, field.n);
}

/** A few powers of numbers do the work of a power of a polynomial. Nothing where no formula applies. */
function rootByFormula(f: Polynomial, field: PrimeField, run: Run): bigint | undefined {
  const [d = 0n, c = 0n, b = 0n] = f;
  if (f.length === 2) return -d;
  if (f.length === 3) return field.divide(field.sqrt(c * c - 4n * d) - c, 2);
  if (f.length > 4) return undefined;
  const mean = -field.divide(b, 3);
  const root = cubicRoot((c + b * mean) % field.n, (((mean + b) * mean + c) * mean + d) % field.n, field, run);
  return root === undefined ? undefined : root + mean;
}

/**
 * x³ + px + q, after Cardano: x = y + z with yz = −p/3 and y³ + z³ = −q. Where n ≡ 2 (mod 3), y and z lie outside the
 * field, and w = y/z in a group of order n + 1. Unless 9 divides that, w is a power of w³.
 */
function cubicRoot(p: bigint, q: bigint, field: PrimeField, run: Run): bigint | undefined {
  const { n } = field;
  if (p === 0n || q === 0n || n % 9n === 8n) return undefined;
  const yz = -field.divide(p, 3);
  if (n % 3n === 1n) {
    const y = field.cubeRoot(field.divide(field.sqrt(q * q - 4n * yz ** 3n) - q, 2));
    return y + yz * field.inverse(y);
  }
  // A Lucas sequence leads from w³ + 1/w³ to w + 1/w.
  const traceOfCube = (q * q * field.inverse(yz ** 3n) - 2n) % n;
  let [trace, next] = [2n, traceOfCube];
  for (const bit of ((n + 4n) / 9n).toString(2)) {
    run.checkTime();
    const between = (trace * next - traceOfCube) % n;
    trace = bit === "1" ? between : (trace * trace - 2n) % n;
    next = bit === "1" ? (next * next - 2n) % n : between;
  }
  return -q * field.inverse(yz * (trace - 1n));
}

/** After Cantor and Zassenhaus: the roots r for which r + shift is a square are those of (x + shift)^((n−1)/2) − 1. */
function properFactor(f: Polynomial, field: PrimeField, run: Run): Polynomial {
  const { n } = field;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const [constant = 0n, ...rest] = powerOfLinear(run.random.between(0n, MAX_SHIFT), n >> 1n, f, n, run);
    const [smallest] = [-1n, 1n]
      .map((sign) => commonFactor(f, [constant + sign, ...rest], field))
      .filter(({ length }) => length > 1 && length < f.length)
      .sort((a, b) => a.length - b.length);
    if (smallest) return smallest;
  }
  throw new NotAField();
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
