import { primesBetween, primesUpTo } from "../../arithmetic/sieve.js";

/** The primes that can divide u² − D, where D is a multiple of n. */
export interface FactorBase {
  readonly multiplier: number;
  /** D: the multiplier times n, and times 4 unless that is 1 modulo 4. */
  readonly discriminant: bigint;
  /** The odd ones, ascending. */
  readonly primes: Int32Array;
  /** A square root of D modulo each. */
  readonly roots: Int32Array;
}

const MAX_MULTIPLIER = 100;
const SCORED_PRIMES_BELOW = 300;
// The bits that the prime 2 saves on average, by kn modulo 8. With kn ≡ 1 (mod 4) the values are also half as large.
const BITS_FROM_TWO = [0, 3, 0.5, 0.5, 0, 1, 0.5, 0.5] as const;

/** A base of `count` odd primes for an odd n, or a prime of that range that divides n. */
export function factorBase(n: bigint, count: number): FactorBase | number {
  const multiplier = bestMultiplier(n);
  const multiple = BigInt(multiplier) * n;
  const discriminant = multiple % 4n === 1n ? multiple : 4n * multiple;
  const [primes, roots] = [new Int32Array(count), new Int32Array(count)];
  let found = 0;
  for (const p of primesBetween(3, Number.POSITIVE_INFINITY)) {
    const residue = Number(discriminant % BigInt(p));
    if (residue === 0 && n % BigInt(p) === 0n) return p;
    if (symbol(residue, p) < 0) continue;
    primes[found] = p;
    roots[found] = squareRoot(residue, p);
    if (++found === count) break;
  }
  return { multiplier, discriminant, primes, roots };
}

/** Knuth and Schroeppel's choice: the k for which small primes take the most out of u² − kn, less its growth by √k. */
function bestMultiplier(n: bigint): number {
  const primes = primesUpTo(SCORED_PRIMES_BELOW).slice(1);
  const residues = primes.map((p) => Number(n % BigInt(p)));
  const modEight = Number(n % 8n);
  let [best, bestScore] = [1, Number.NEGATIVE_INFINITY];
  for (let k = 1; k < MAX_MULTIPLIER; k++) {
    if (k % 4 === 0 || k % 9 === 0 || k % 25 === 0 || k % 49 === 0) continue;
    let score = (BITS_FROM_TWO[(k * modEight) % 8] as number) - Math.log2(k) / 2;
    for (let index = 0; index < primes.length; index++) {
      const p = primes[index] as number;
      const sign = symbol((k * (residues[index] as number)) % p, p);
      if (sign >= 0) score += Math.log2(p) * (sign === 0 ? 1 / p : 2 / (p - 1));
    }
    if (score > bestScore) [best, bestScore] = [k, score];
  }
  return best;
}

/** Jacobi's symbol, in machine integers: thousands are needed before the sieve can start. */
function symbol(value: number, p: number): number {
  let [a, m, sign] = [value, p, 1];
  while (a !== 0) {
    const twos = 31 - Math.clz32(a & -a);
    const odd = a >> twos;
    if (twos & 1 && (m ^ (m >> 1)) & 2) sign = -sign;
    if (odd & m & 2) sign = -sign;
    a = m % odd;
    m = odd;
  }
  return m === 1 ? sign : 0;
}

/** Exact for p below 2²⁶, and far quicker than `%` on a double. */
function times(a: number, b: number, p: number): number {
  return a * b - Math.floor((a * b) / p) * p;
}

export function smallPower(base: number, exponent: number, p: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1, square = times(square, square, p)) {
    if (rest & 1) result = times(result, square, p);
  }
  return result;
}

/** Cipolla's method: with w = t² − a no square, (t + √w)^((p + 1)/2) is a root of a. */
function squareRoot(a: number, p: number): number {
  if (a === 0 || p % 4 === 3) return smallPower(a, (p + 1) >> 2, p);
  let t = 1;
  while (symbol((t * t + p - a) % p, p) >= 0) t++;
  const w = (t * t + p - a) % p;
  let [x, y] = [t, 1];
  for (let bit = 30 - Math.clz32((p + 1) >> 1); bit >= 0; bit--) {
    const squaredX = times(x * x + times(y, y, p) * w, 1, p);
    const squaredY = times(2 * x, y, p);
    const isSet = ((p + 1) >> (bit + 1)) & 1;
    x = isSet ? times(squaredX * t + squaredY * w, 1, p) : squaredX;
    y = isSet ? times(squaredX + squaredY * t, 1, p) : squaredY;
  }
  return x;
}
