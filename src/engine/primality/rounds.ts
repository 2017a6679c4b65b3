import { bitLength, mod, splitPowerOfTwo } from "../arithmetic/bits.js";
import { gcd, jacobi, modPow } from "../arithmetic/modular.js";
import { reducerFor } from "../arithmetic/reducer.js";
import { ExcerptRecorder } from "../excerpt.js";
import { Random } from "../random.js";
import type { Run } from "../run.js";
import { spread } from "../threads/spread.js";
import type { Work } from "../threads/task.js";
import type {
  BaseChoice,
  BasesStep,
  FermatRound,
  MillerRabinRound,
  Round,
  RoundOutcome,
  SolovayStrassenRound,
  TestState,
  Verdict,
} from "./steps.js";

export const DEFAULT_ROUNDS = 10;

/** A test that runs one round for each base, and so takes a count of rounds or chosen bases. */
export interface RoundTest {
  /** On an odd n ≥ 5, or for Fermat any n ≥ 4, with a base in 1…n−1. `roundCount` rounds share the memory for their steps. */
  round(n: bigint, base: bigint, run?: Run, roundCount?: number): Round;
  /** That of a round's one long power. */
  exponent(n: bigint): bigint;
  readonly needsJacobi: boolean;
}

/** The part of `TESTS` that takes bases, the weakest first. */
export const ROUND_TESTS = {
  fermat: { round: fermatRound, exponent: (n) => n - 1n, needsJacobi: false },
  ss: { round: solovayStrassenRound, exponent: (n) => (n - 1n) / 2n, needsJacobi: true },
  mr: { round: millerRabinRound, exponent: (n) => splitPowerOfTwo(n - 1n).d, needsJacobi: false },
} as const satisfies Record<string, RoundTest>;

interface BasePlan {
  readonly step: BasesStep;
  readonly count: number;
  /** Drawn only as they are needed. */
  readonly bases: Iterable<bigint>;
}

/** Rounds as data, from which any thread finds the base of each. */
interface RoundsInput {
  readonly method: keyof typeof ROUND_TESTS;
  readonly n: bigint;
  readonly count: number;
  readonly bases: readonly bigint[] | Pick<Random, "seed" | "position">;
}

const SQUARINGS_PER_CLOCK_CHECK = 16;

/** Chosen bases all run. Random ones stop at the first witness. */
export function inRounds(method: keyof typeof ROUND_TESTS, n: bigint, context: TestState): Verdict {
  const { run, steps } = context;
  const { step, count, bases } = planBases(n, context, run);
  steps.push(step);
  run.begin("rounds", count);
  const isRandom = step.source === "random";
  const source = isRandom ? { seed: run.random.seed, position: run.random.position } : [...bases];
  const input: RoundsInput = { method, n, count, bases: source };
  let verdict: Verdict = "probable-prime";
  for (const outcome of spread({ module: import.meta.url, prepare, input, count }, run)) {
    steps.push(outcome);
    // Threads draw ahead from copies. The run's own stream moves only by the bases that count.
    if (isRandom) randomBase(n, run.random);
    if (!outcome.passed) verdict = "composite";
    if (!outcome.passed && isRandom) break;
  }
  run.end();
  return verdict;
}

/** Item i is the round for the i-th base. */
export function prepare({ method, n, count, bases }: RoundsInput): Work<Round> {
  const { round }: RoundTest = ROUND_TESTS[method];
  if (!("seed" in bases)) return (index, run) => round(n, bases[index] as bigint, run, count);
  const random = new Random(bases.seed, bases.position);
  const drawn: bigint[] = [];
  return (index, run) => {
    while (drawn.length <= index) drawn.push(randomBase(n, random));
    return round(n, drawn[index] as bigint, run, count);
  };
}

export function planBases(n: bigint, { rounds = DEFAULT_ROUNDS, bases }: BaseChoice, run: Run): BasePlan {
  if (bases) {
    const reduced = bases.map((base) => mod(base, n));
    if (reduced.length === 0 || reduced.includes(0n)) throw new RangeError("give bases that are not multiples of n");
    return { step: { kind: "bases", source: "chosen", given: bases }, count: bases.length, bases: reduced };
  }
  if (!Number.isInteger(rounds) || rounds < 1) throw new RangeError(`rounds must be 1 or more, got ${rounds}`);
  const step: BasesStep = { kind: "bases", source: "random", count: rounds, seed: run.random.seed };
  return { step, count: rounds, bases: randomBases(n, rounds, run) };
}

/** The fields that every round shares. A base that passes is coprime to n, so only a failure needs the gcd. */
function roundOutcome(n: bigint, base: bigint, passed: boolean, run?: Run): RoundOutcome {
  const sharedFactor = passed ? 1n : gcd(base, n, run);
  return sharedFactor > 1n ? { base, passed, sharedFactor } : { base, passed };
}

function* randomBases(n: bigint, count: number, run: Run): Generator<bigint, void> {
  for (let drawn = 0; drawn < count; drawn++) yield randomBase(n, run.random);
}

function randomBase(n: bigint, random: Random): bigint {
  return random.between(2n, n - 2n);
}

/** a^(n−1) ≡ 1. Never rejects a prime. A Carmichael number passes every base coprime to it. */
export function fermatRound(n: bigint, base: bigint, run?: Run): FermatRound {
  const residue = modPow(base, n - 1n, n, run);
  if (needsNthPower(n, base)) {
    const nthPower = (residue * base) % n;
    return { kind: "fermat", residue, nthPower, base, passed: nthPower === base };
  }
  return { kind: "fermat", residue, ...roundOutcome(n, base, residue === 1n, run) };
}

/** No power of an even base is 1 modulo an even n. Even pseudoprimes such as 161038 are defined by aⁿ ≡ a instead. */
export function needsNthPower(n: bigint, base: bigint): boolean {
  return n % 2n === 0n && base % 2n === 0n;
}

/** a^((n−1)/2) ≡ (a/n) ≠ 0. Never rejects a prime. A composite passes at most half of all bases. */
export function solovayStrassenRound(n: bigint, base: bigint, run?: Run): SolovayStrassenRound {
  const residue = modPow(base, (n - 1n) / 2n, n, run);
  const symbol = jacobi(base, n, run);
  const passed = symbol !== 0 && residue === mod(BigInt(symbol), n);
  return { kind: "ss", residue, symbol, ...roundOutcome(n, base, passed, run) };
}

/** a^d ≡ 1, or a^(2^j·d) ≡ −1 for some j < s. Never rejects a prime. A composite passes at most a quarter of bases. */
export function millerRabinRound(n: bigint, base: bigint, run?: Run, roundCount = 1): MillerRabinRound {
  const minusOne = n - 1n;
  const { s, d } = splitPowerOfTwo(minusOne);
  const bits = bitLength(n);
  const chain = new ExcerptRecorder<bigint>(bits * roundCount);
  const finish = (passed: boolean, ending: MillerRabinRound["ending"]): MillerRabinRound => ({
    kind: "mr",
    s,
    d,
    chain: chain.finish(),
    ending,
    ...roundOutcome(n, base, passed, run),
  });

  let value = modPow(base, d, n, run);
  chain.add(value);
  if (value === 1n) return finish(true, { kind: "starts-at-one" });
  const reduce = reducerFor(n);
  for (let length = 1; value !== minusOne; length++) {
    const square = reduce(value * value);
    if (length < s) chain.add(square);
    if (square === 1n) return finish(false, { kind: "root-of-one", root: value, factor: gcd(value - 1n, n, run) });
    if (length === s) return finish(false, { kind: "never-one", residue: square });
    value = square;
    if (length % SQUARINGS_PER_CLOCK_CHECK === 0) run?.checkTime((bits - s + length) / bits);
  }
  return finish(true, { kind: "minus-one" });
}
