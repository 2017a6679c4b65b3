import { exactSquareRoot, integerRoot } from "../../arithmetic/roots.js";
import { primesUpTo } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import type { PrimeField } from "./prime-field.js";

/** A negative fundamental discriminant. */
export interface Discriminant {
  readonly D: number;
  /** Its prime discriminants: −4, ±8, and ±p ≡ 1 (mod 4). Their product is D. */
  readonly factors: readonly number[];
  /** The classes in one genus: the degree of the polynomial whose root gives a curve. */
  readonly degree: number;
}

const FIRST_TIER = { size: 1 << 15, cost: 6 };
// A prime this large doubles the cost: few discriminants share its square root.
const RARE_PRIME = 600;

const tiers: Discriminant[][] = [];

/** Some curve with complex multiplication by this discriminant has m points. */
export interface CurveOrder {
  readonly discriminant: Discriminant;
  readonly m: bigint;
}

/** Discriminants by rising cost. Each tier holds new ones only, and about doubles the curves to choose from. */
export function discriminantTier(tier: number, run: Run): readonly Discriminant[] {
  tiers[tier] ??= buildTier(tier, run);
  return tiers[tier];
}

function buildTier(tier: number, run: Run): Discriminant[] {
  const [size, maxCost] = [FIRST_TIER.size * 4 ** tier, FIRST_TIER.cost * 2 ** tier];
  const classNumbers = countReducedForms(size, run);
  const largestPrime = new Uint32Array(size + 1);
  for (const p of primesUpTo(size)) for (let multiple = p; multiple <= size; multiple += p) largestPrime[multiple] = p;
  const found: (Discriminant & { cost: number })[] = [];
  for (let d = 3; d <= size; d++) {
    const factors = primeDiscriminants(d, largestPrime);
    if (!factors) continue;
    const degree = (classNumbers[d] as number) / 2 ** (factors.length - 1);
    const cost = degree * (1 + (largestPrime[d] as number) / RARE_PRIME);
    const isInEarlierTier = tier > 0 && d <= size / 4 && cost <= maxCost / 2;
    if (cost <= maxCost && !isInEarlierTier) found.push({ D: -d, factors, degree, cost });
  }
  return found.sort((first, second) => first.cost - second.cost);
}

/** For each d, the forms ax² + bxy + cy² with 4ac − b² = d and −a < b ≤ a ≤ c, where b ≥ 0 if a = c. */
function countReducedForms(size: number, run: Run): Uint16Array {
  const counts = new Uint16Array(size + 1);
  for (let a = 1; 3 * a * a <= size; a++) {
    run.checkTime();
    for (let b = 0; b <= a; b++) {
      const signs = b === 0 || b === a ? 1 : 2;
      for (let d = 4 * a * a - b * b, forms = 1; d <= size; d += 4 * a, forms = signs) {
        counts[d] = (counts[d] as number) + forms;
      }
    }
  }
  return counts;
}

/** Nothing, unless −d is fundamental. */
function primeDiscriminants(d: number, largestPrime: Uint32Array): number[] | undefined {
  if (d % 4 !== 3 && d % 16 !== 4 && d % 8 !== 0) return undefined;
  const factors: number[] = [];
  let rest = -d;
  for (let p = largestPrime[d] as number; p > 2; p = largestPrime[Math.abs(rest)] as number) {
    const factor = p % 4 === 1 ? p : -p;
    rest /= factor;
    if (rest % p === 0) return undefined;
    factors.push(factor);
  }
  if (rest === 1) return factors;
  return rest === -4 || Math.abs(rest) === 8 ? [...factors, rest] : undefined;
}

/** The orders that one tier of discriminants offers modulo n, the cheapest first, about `size` at a time. */
export function* orderBatches(field: PrimeField, tier: number, size: number, run: Run): Generator<CurveOrder[]> {
  const { n } = field;
  const limit = integerRoot(4n * n, 2);
  let batch: CurveOrder[] = [];
  for (const discriminant of discriminantTier(tier, run)) {
    // Otherwise n is outside the principal genus, and 4n = u² − Dv² has no solution.
    if (!discriminant.factors.every((factor) => field.isSquare(factor))) continue;
    run.checkTime();
    for (const t of traces(discriminant, field, limit)) {
      batch.push({ discriminant, m: n + 1n - t }, { discriminant, m: n + 1n + t });
    }
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Every u > 0, up to sign, with 4n = u² − Dv², by Cornacchia's algorithm. `limit` is ⌊2√n⌋. */
function traces({ D, factors }: Discriminant, field: PrimeField, limit: bigint): bigint[] {
  const { n } = field;
  const d = BigInt(-D);
  const root = field.rootOfProduct(factors);
  let previous = 2n * n;
  let u = root % 2n === d % 2n ? root : n - root;
  while (u > limit) {
    const rest = previous % u;
    previous = u;
    u = rest;
  }
  const excess = 4n * n - u * u;
  const v = excess % d === 0n ? exactSquareRoot(excess / d) : undefined;
  if (v === undefined) return [];
  if (D === -3) return [u, (u + 3n * v) / 2n, (u - 3n * v) / 2n];
  return D === -4 ? [u, 2n * v] : [u];
}
