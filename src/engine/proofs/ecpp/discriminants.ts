import { primesUpTo } from "../../arithmetic/sieve.js";
import type { Run } from "../../run.js";
import { primeFactorsOf } from "./class-group.js";

/** A negative fundamental discriminant. */
export interface Discriminant {
  readonly D: number;
  /** Its prime discriminants: −4, ±8, and ±p ≡ 1 (mod 4). Their product is D. */
  readonly factors: readonly number[];
  /** The classes in one genus. About one n in this many, of those whose squares include the factors, has curves. */
  readonly degree: number;
}

const FIRST_TIER = { size: 1 << 15, cost: 12 };
// A prime this large doubles the cost: few discriminants share its square root.
const RARE_PRIME = 400;
// So does an equation that costs this much, since its orders are seldom chosen.
const DEAR_EQUATION = 8;
// A class polynomial of h classes takes about h·degree/100 times as long as a bit of progress at 1,024 bits.
const POLYNOMIAL_COST = { divisor: 100, atBits: 1024 };
const CLOCKED_EVERY = 1 << 14;

const tiers: Discriminant[][] = [];

/** Discriminants by rising cost. Each tier holds new ones only, and about doubles the curves to choose from. */
export function discriminantTier(tier: number, run: Run): readonly Discriminant[] {
  tiers[tier] ??= buildTier(tier, run);
  return tiers[tier];
}

export function classNumber({ degree, factors }: Discriminant): number {
  return degree << (factors.length - 1);
}

/** About how many bits a proof could descend in the time that it takes to build a curve modulo an n of this length. */
export function curveCost(discriminant: Discriminant, bits: number): number {
  const { degree } = discriminant;
  const polynomial = (classNumber(discriminant) * degree) / POLYNOMIAL_COST.divisor;
  return polynomial * (POLYNOMIAL_COST.atBits / bits) ** 2 + equationsCost(degree);
}

/** In the same unit. Quadratics and cubics have formulas. */
function equationsCost(degree: number): number {
  return primeFactorsOf(degree).reduce((sum, p) => sum + (p === 2 ? 0.3 : p === 3 ? 2 : 0.8 * p * p), 0);
}

function buildTier(tier: number, run: Run): Discriminant[] {
  const [size, maxCost] = [FIRST_TIER.size * 4 ** tier, FIRST_TIER.cost * 2 ** tier];
  const classNumbers = countReducedForms(size, run);
  const largestPrime = new Uint32Array(size + 1);
  for (const p of primesUpTo(size)) for (let multiple = p; multiple <= size; multiple += p) largestPrime[multiple] = p;
  const found: (Discriminant & { cost: number })[] = [];
  for (let d = 3; d <= size; d++) {
    if (d % CLOCKED_EVERY === 0) run.checkTime();
    const factors = primeDiscriminants(d, largestPrime);
    if (!factors) continue;
    const degree = (classNumbers[d] as number) >> (factors.length - 1);
    if (degree > maxCost) continue;
    const cost = degree * (1 + (largestPrime[d] as number) / RARE_PRIME + equationsCost(degree) / DEAR_EQUATION);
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
