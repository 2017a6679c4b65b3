import { log2 } from "../arithmetic/bits.js";
import { perfectPower } from "../arithmetic/roots.js";
import { primesBetween } from "../arithmetic/sieve.js";
import { excerptLength } from "../excerpt.js";
import { spread } from "../threads/spread.js";
import type { Work } from "../threads/task.js";
import { millerRabinRound } from "./rounds.js";
import type { MillerRabinRound, MillerRound, TestState, Verdict } from "./steps.js";

// Only a chain's length and its end are read, so it is kept as if among so many rounds that little else is.
const SHORTEST_CHAIN = Number.POSITIVE_INFINITY;

/** Miller's deterministic test. "Composite" is certain; "prime" rests on Bach's bound, and so on GRH. */
export function miller(n: bigint, { run, steps }: TestState): Verdict {
  const power = perfectPower(n, run);
  steps.push({ kind: "perfect-power", power });
  if (power) return "composite";

  const { bound, grhBound } = millerBounds(n);
  steps.push({ kind: "bases", source: "primes", bound, grhBound });
  // Time goes by the count of primes, which thin out. Users see the base reached.
  const count = primeCountBound(Number(bound)) + 1;
  let reached = 0n;
  run.begin("bases", count, { scale: { total: bound, done: () => reached } });
  for (const round of spread({ module: import.meta.url, prepare, input: { n, bound }, count }, run)) {
    if (!round) return "prime-under-grh";
    steps.push(millerRound(n, round));
    if (!round.passed) return "composite";
    reached = round.base;
  }
  throw new Error(`there are more than ${count} primes up to ${bound}`);
}

/** Bach's bound on the bases, and the lesser of it and n − 2. */
export function millerBounds(n: bigint): { bound: bigint; grhBound: bigint } {
  const grhBound = BigInt(Math.floor(2 * (log2(n) * Math.LN2) ** 2));
  return { bound: grhBound < n - 2n ? grhBound : n - 2n, grhBound };
}

/** Item i is the round for the i-th prime, or nothing once the primes are past the bound. */
export function prepare({ n, bound }: { n: bigint; bound: bigint }): Work<MillerRabinRound | undefined> {
  const primes = primesBetween(2, Number(bound));
  const bases: number[] = [];
  return (index, run) => {
    while (bases.length <= index) bases.push(primes.next().value ?? 0);
    const base = bases[index];
    return base ? millerRabinRound(n, BigInt(base), run, SHORTEST_CHAIN) : undefined;
  };
}

/** Dusart's bound: no fewer than the primes up to x > 1, and within a few percent of them. */
function primeCountBound(x: number): number {
  return Math.ceil((x / Math.log(x)) * (1 + 1.2762 / Math.log(x)));
}

/**
 * The powers a^((n−1)/2^k) are the Miller–Rabin chain read backwards. While they are 1 the gcd is n. The first
 * that is not 1 is a square root of 1: its gcd is 1 if it is −1, and a proper factor if not.
 */
function millerRound(n: bigint, { base, s, chain, ending, sharedFactor, passed }: MillerRabinRound): MillerRound {
  const round = { kind: "miller", base, s, passed } as const;
  if (sharedFactor) return { ...round, sharedFactor, gcds: [] };
  if (ending.kind === "never-one") return { ...round, residue: ending.residue, gcds: [] };
  if (ending.kind === "starts-at-one") return { ...round, residue: 1n, gcds: Array<bigint>(s).fill(n) };
  const last = chain.tail.at(-1) ?? chain.head.at(-1);
  const valuesBeforeOne = excerptLength(chain) - (last === 1n ? 1 : 0);
  const divisor = ending.kind === "root-of-one" ? ending.factor : 1n;
  return { ...round, residue: 1n, gcds: [...Array<bigint>(s - valuesBeforeOne).fill(n), divisor] };
}
