const FIRST_SEGMENT = 1 << 10;
const MAX_SEGMENT = 1 << 18;

/** The primes from `low` to `high` in order, sieved a segment at a time. `high` may be infinite. */
export function* primesBetween(low: number, high: number): Generator<number, void> {
  let sievingPrimes: readonly number[] = [];
  let sievingBound = 0;
  let size = FIRST_SEGMENT;
  for (let start = Math.max(2, low); start <= high; start += size, size = Math.min(2 * size, MAX_SEGMENT)) {
    const end = Math.min(start + size - 1, high);
    if (sievingBound * sievingBound < end) {
      sievingBound = Math.ceil(Math.sqrt(Math.min(high, 4 * end)));
      sievingPrimes = primesUpTo(sievingBound);
    }
    const isStruck = new Uint8Array(end - start + 1);
    for (const p of sievingPrimes) {
      if (p * p > end) break;
      const first = Math.max(p * p - start, (p - (start % p)) % p);
      for (let index = first; index < isStruck.length; index += p) isStruck[index] = 1;
    }
    for (let index = 0; index < isStruck.length; index++) if (isStruck[index] === 0) yield start + index;
  }
}

/** The sieve of Eratosthenes. */
export function primesUpTo(limit: number): number[] {
  const isStruck = new Uint8Array(Math.max(0, limit) + 1);
  const primes: number[] = [];
  for (let p = 2; p <= limit; p++) {
    if (isStruck[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= limit; multiple += p) isStruck[multiple] = 1;
  }
  return primes;
}

/** By trial division, for the small helper numbers of other algorithms. */
export function isSmallPrime(n: number): boolean {
  if (n < 4 || n % 2 === 0) return n === 2 || n === 3;
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false;
  return true;
}

/** The highest power of a prime p ≤ bound that is within the bound. */
export function highestPower(p: number, bound: number): number {
  let power = p;
  while (power * p <= bound) power *= p;
  return power;
}

/** By halves, so that a long list costs little more than its last multiplication. */
export function productOf(values: readonly bigint[]): bigint {
  if (values.length < 2) return values[0] ?? 1n;
  const half = values.length >> 1;
  return productOf(values.slice(0, half)) * productOf(values.slice(half));
}
