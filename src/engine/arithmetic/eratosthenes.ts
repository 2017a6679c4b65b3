import type { Run } from "../run.js";

/** The sieve of Eratosthenes, with a record of which prime struck out each number first. */
export interface Sieved {
  readonly n: number;
  readonly primes: readonly number[];
  /** One for each prime up to √n. */
  readonly passes: readonly SievePass[];
  /** By number, up to n: its least prime factor, and 0 for what is not composite. */
  readonly firstFactors: Uint16Array;
}

export interface SievePass {
  readonly prime: number;
  /** How many numbers it struck out that no smaller prime had. */
  readonly count: number;
}

/** For 0 ≤ n < 2³². It takes two bytes a number. */
export function sieveByFirstFactor(n: number, run?: Run): Sieved {
  const firstFactors = new Uint16Array(n + 1);
  const passes: SievePass[] = [];
  for (let prime = 2; prime * prime <= n; prime++) {
    if (firstFactors[prime] !== 0) continue;
    run?.checkTime();
    let count = 0;
    for (let multiple = prime * prime; multiple <= n; multiple += stride(prime)) {
      if (firstFactors[multiple] !== 0) continue;
      firstFactors[multiple] = prime;
      count++;
    }
    passes.push({ prime, count });
  }
  const primes: number[] = [];
  for (let k = 2; k <= n; k++) if (firstFactors[k] === 0) primes.push(k);
  return { n, primes, passes, firstFactors };
}

/** The first `count` numbers that a prime was the first to strike out, and the last one. */
export function struckBy({ n, firstFactors }: Sieved, prime: number, count: number): { first: number[]; last: number } {
  const first: number[] = [];
  for (let multiple = prime * prime; multiple <= n && first.length < count; multiple += stride(prime))
    if (firstFactors[multiple] === prime) first.push(multiple);
  return { first, last: firstFactors.lastIndexOf(prime) };
}

/** The even multiples of an odd prime have gone already. */
function stride(prime: number): number {
  return prime === 2 ? 2 : 2 * prime;
}
