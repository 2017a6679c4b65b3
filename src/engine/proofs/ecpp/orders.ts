import { remainderWithin } from "../../arithmetic/modular.js";
import { exactSquareRoot, integerRoot } from "../../arithmetic/roots.js";
import type { Run } from "../../run.js";
import { type Discriminant, discriminantTier } from "./discriminants.js";
import type { PrimeField } from "./prime-field.js";

/** The number (u + v√D)/2 of norm n that is 0 modulo n, where √D is the field's root of D's factors. */
export interface Frobenius {
  readonly u: bigint;
  readonly v: bigint;
}

/** Some curve with complex multiplication by this discriminant has m = n + 1 − u points. */
export interface CurveOrder extends Frobenius {
  readonly discriminant: Discriminant;
  readonly m: bigint;
}

/**
 * The orders that one tier of discriminants offers modulo n, the cheapest first, about `size` at a time. They come in
 * pairs: n + 1 − u, then n + 1 + u.
 */
export function* orderBatches(field: PrimeField, tier: number, size: number, run: Run): Generator<CurveOrder[]> {
  const { n } = field;
  const limit = integerRoot(4n * n, 2);
  let batch: CurveOrder[] = [];
  for (const discriminant of discriminantTier(tier, run)) {
    // Otherwise n is outside the principal genus, and 4n = u² − Dv² has no solution.
    if (!discriminant.factors.every((factor) => field.isSquare(factor))) continue;
    run.checkTime();
    const found = cornacchia(discriminant, field, limit);
    if (!found) continue;
    for (const { u, v } of associates(found, discriminant.D)) {
      batch.push({ discriminant, u, v, m: n + 1n - u }, { discriminant, u: -u, v: -v, m: n + 1n + u });
    }
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Solves 4n = u² − Dv², if that can be done. `limit` is ⌊2√n⌋. */
function cornacchia({ D, factors }: Discriminant, field: PrimeField, limit: bigint): Frobenius | undefined {
  const { n } = field;
  const d = BigInt(-D);
  const root = field.rootOfProduct(factors);
  const u = remainderWithin(2n * n, root % 2n === d % 2n ? root : n - root, limit);
  const excess = 4n * n - u * u;
  const v = excess % d === 0n ? exactSquareRoot(excess / d) : undefined;
  return v === undefined ? undefined : { u, v: (u + v * root) % n === 0n ? v : -v };
}

/** Its products with the units, up to sign. */
export function associates({ u, v }: Frobenius, D: number): Frobenius[] {
  const all = [{ u, v }];
  if (D === -3) all.push({ u: (u - 3n * v) / 2n, v: (u + v) / 2n }, { u: (u + 3n * v) / 2n, v: (v - u) / 2n });
  if (D === -4) all.push({ u: -2n * v, v: u / 2n });
  return all;
}
