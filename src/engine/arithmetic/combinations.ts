import type { Run } from "../run.js";
import { mod } from "./bits.js";
import { modInverse } from "./modular.js";
import { productOf } from "./sieve.js";

/** The remainders that are allowed modulo one number. */
export interface Choice {
  readonly modulus: bigint;
  readonly residues: readonly bigint[];
}

/**
 * The least `count` numbers below `bound` that have an allowed remainder for each of the coprime moduli. The two halves
 * of the moduli are combined apart and then met, so 2ᵏ combinations cost about 2^(k/2) steps.
 */
export function leastCombinations(choices: readonly Choice[], bound: bigint, count: number, run: Run): bigint[] {
  const period = productOf(choices.map(({ modulus }) => modulus));
  const halves: [bigint[], bigint[]] = [[0n], [0n]];
  for (const { modulus, residues } of choices) {
    const unit = (period / modulus) * (modInverse(period / modulus, modulus, run) ?? 0n);
    const smaller = halves[0].length <= halves[1].length ? 0 : 1;
    halves[smaller] = residues.flatMap((residue) => {
      const term = (residue * unit) % period;
      return halves[smaller].map((sum) => (sum + term) % period);
    });
  }
  const [left, right] = [halves[0], halves[1].sort(ascending)];
  let least: bigint[] = [];
  // The combinations are spread about evenly, so few more than `count` lie below the first ceiling.
  let ceiling = (period * BigInt(count)) / BigInt(left.length * right.length) + 1n;
  for (const most = Math.min(count, left.length * right.length); least.length < most; ceiling *= 2n) {
    least = left.flatMap((sum) => {
      run.checkTime();
      return sumsBelow(sum, right, period, ceiling, count);
    });
  }
  least.sort(ascending);
  const total = Math.min(count, least.length * Number(bound / period));
  return Array.from(
    { length: total },
    (_, at) => (least[at % least.length] ?? 0n) + BigInt(Math.floor(at / least.length)) * period,
  );
}

/** The least sums of `first` and one of the ascending `others`, modulo the period. */
function sumsBelow(first: bigint, others: readonly bigint[], period: bigint, ceiling: bigint, count: number): bigint[] {
  let [low, high] = [0, others.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (first + (others[middle] ?? 0n) < period) low = middle + 1;
    else high = middle;
  }
  const sums: bigint[] = [];
  while (sums.length < Math.min(count, others.length)) {
    const sum = mod(first + (others[(low + sums.length) % others.length] ?? 0n), period);
    if (sum >= ceiling) break;
    sums.push(sum);
  }
  return sums;
}

function ascending(x: bigint, y: bigint): number {
  return x < y ? -1 : 1;
}
