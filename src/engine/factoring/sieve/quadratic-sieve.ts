import { perfectPower } from "../../arithmetic/roots.js";
import type { Run } from "../../run.js";
import { spread } from "../../threads/spread.js";
import { type FactorBase, factorBase } from "./factor-base.js";
import { NoKernel } from "./kernel-instance.js";
import { parametersFor, type SieveParameters } from "./parameters.js";
import { Families } from "./polynomials.js";
import { Relations } from "./relations.js";
import { sieveTask } from "./sieve-task.js";
import { type CongruentSquares, type SmoothSquare, Squares } from "./squares.js";

export interface SieveFind {
  readonly divisor: bigint;
  /** Absent if the divisor came before any sieving: a prime in the range of the factor base, or a root of n. */
  readonly working?: SieveWorking;
}

export interface SieveWorking extends CongruentSquares {
  readonly multiplier: number;
  /** The primes of the factor base, 2 among them, and the greatest. */
  readonly primeCount: number;
  readonly greatestPrime: number;
  readonly polynomials: number;
  /** The relations gathered, and how many of those are pairs that share a large prime. */
  readonly relations: number;
  readonly pairs: number;
  /** The first relation with no large prime. */
  readonly sample?: SmoothSquare;
}

// Each row beyond the number of columns gives another congruence.
const SPARE_ROWS = 24;
// These two end the work on a prime, say. A composite needs one attempt, and some thousand families at the most.
const MAX_ATTEMPTS = 8;
const MAX_FAMILIES = 2 ** 16;
// Of the rows at the end, about this share have no large prime.
const SINGLE_SHARE = 0.5;

/**
 * The self-initialising quadratic sieve: a proper divisor of an odd composite n of 19 to 90 digits. Nothing, where the
 * kernel cannot run. It draws nothing from the run's seed, and gives the same on any number of threads.
 */
export function sieveFactor(n: bigint, run: Run): SieveFind | undefined {
  // Modulo a prime power, equal squares have equal or opposite roots.
  const power = perfectPower(n);
  if (power) return { divisor: power.root };
  const parameters = parametersFor(n);
  const base = factorBase(n, parameters.primes);
  if (typeof base === "number") return { divisor: BigInt(base) };
  try {
    const working = sieve(n, base, parameters, run);
    return working && { divisor: working.divisor, working };
  } catch (error) {
    if (error instanceof NoKernel) return undefined;
    throw error;
  } finally {
    run.end();
  }
}

function sieve(n: bigint, base: FactorBase, parameters: SieveParameters, run: Run): SieveWorking | undefined {
  const families = new Families(base, parameters.length);
  const squares = new Squares(n, base, families);
  const relations = new Relations();
  const needed = squares.columnCount + SPARE_ROWS;
  const found = (): number => Math.min(relations.rows.length, needed);
  const scale = {
    total: BigInt(needed),
    done: (): bigint => BigInt(found()),
    share: (): number => timeShare(found() / needed),
  };
  run.begin("relations", MAX_FAMILIES, { scale });

  for (let attempt = 0, wanted = needed; attempt < MAX_ATTEMPTS; attempt++) {
    const first = relations.familyCount;
    // Leaving this loop stops the helpers, which the matrix has no use for.
    for (const words of spread(sieveTask({ base, parameters, first }, MAX_FAMILIES - first), run)) {
      relations.add(words);
      if (relations.rows.length >= wanted) break;
    }
    const congruence = squares.split(relations.rows, run);
    wanted = relations.rows.length + SPARE_ROWS;
    if (!congruence) continue;
    const single = relations.rows.find((row) => row.length === 1)?.[0];
    return {
      ...congruence,
      multiplier: base.multiplier,
      primeCount: base.primes.length + 1,
      greatestPrime: base.primes.at(-1) as number,
      polynomials: relations.familyCount * families.polynomialCount,
      relations: relations.rows.length,
      pairs: relations.rows.filter((row) => row.length === 2).length,
      sample: single && squares.inFull(single),
    };
  }
  return undefined;
}

/** Single relations come at an even pace, and pairs about as the square of the time. This solves for the time. */
function timeShare(rowShare: number): number {
  const pairShare = 1 - SINGLE_SHARE;
  return (Math.sqrt(SINGLE_SHARE ** 2 + 4 * pairShare * rowShare) - SINGLE_SHARE) / (2 * pairShare);
}
