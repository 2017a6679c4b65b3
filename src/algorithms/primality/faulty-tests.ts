// Whole faulty tests, made from one round and the way that a program repeats it.
import { gcd } from "../../engine/arithmetic/modular.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { Random } from "../../engine/random.js";

import { flipped } from "../../teaching/lab/suspects.js";
import {
  type AnswerChances,
  attempt,
  type FaultyProgram,
  isSmallOrEven,
  plainFault,
  remembered,
  SMALL_BELOW,
} from "../../teaching/lab/task.js";
import {
  arithmeticWith,
  EXACT,
  FAULTY_ARITHMETICS,
  FAULTY_POWERS,
  type ProgramArithmetic,
} from "../powmod/faulty-arithmetic.js";

/** Whether the base passes. */
export type RoundProgram = (n: bigint, a: bigint) => boolean;

export interface RoundFault extends Pick<FaultyProgram, "weight" | "passesComposites" | "isOfFamily"> {
  /** The lists of bases that it may draw from. Default: the usual ranges. */
  bases?(n: bigint): readonly (readonly bigint[])[];
  /** The chances of the whole test, from those of a round. Default: every round must pass. */
  whole?(round: AnswerChances, rounds: number): AnswerChances;
}

const SAMPLE = 96;
/** A sample that starts with so many equal results is taken to go on so. */
const UNANIMOUS = 12;

const range = (low: bigint, high: bigint): bigint[] =>
  Array.from({ length: Number(high - low) + 1 }, (_, at) => low + BigInt(at));

const sampleOf = remembered((n): bigint[] => {
  const random = new Random("bases");
  return Array.from({ length: SAMPLE }, () => random.between(2n, n - 2n));
});

function usualBases(n: bigint): bigint[][] {
  return n < SMALL_BELOW ? [range(2n, n - 2n), range(2n, n - 1n), range(1n, n - 1n)] : [sampleOf(n)];
}

function everyRound({ prime = 0, ...rest }: AnswerChances, rounds: number): AnswerChances {
  const passing = prime ** rounds;
  const ends = Object.entries(rest).map(([got, chance]) => [
    got,
    prime < 1 ? (chance * (1 - passing)) / (1 - prime) : 0,
  ]);
  return { ...Object.fromEntries(ends), prime: passing };
}

function halfOfRounds({ prime = 0 }: AnswerChances, rounds: number): AnswerChances {
  let byPasses = [1];
  // More rounds than this would change the chance little.
  for (let round = 0; round < Math.min(rounds, 40); round++) {
    const before = byPasses;
    byPasses = [...before, 0].map((chance, passes) => chance * (1 - prime) + (before[passes - 1] ?? 0) * prime);
  }
  const passing = byPasses.slice(Math.floor(byPasses.length / 2)).reduce((sum, chance) => sum + chance, 0);
  return { prime: passing, composite: Math.max(0, 1 - passing) };
}

export function truthOf(n: bigint): "prime" | "composite" | "neither" {
  return n < 2n ? "neither" : isProbablePrime(n) ? "prime" : "composite";
}

/** A test that settles small and even numbers rightly, and runs this round on the others. */
export function roundFault(cause: string, round: RoundProgram, options: RoundFault = {}): FaultyProgram {
  const { bases = usualBases, whole = everyRound, ...rest } = options;
  const resultOf = (n: bigint, a: bigint): string => String(attempt(() => (round(n, a) ? "prime" : "composite")));
  const roundChances = remembered((n): AnswerChances[] => {
    const lists = bases(n);
    const isSample = lists[0] === sampleOf(n);
    // A few liars among many witnesses, or the other way round, are all that tells these programs apart.
    const isClose = rest.passesComposites && truthOf(n) === "composite";
    const shares = lists.map((list) => {
      const results: string[] = [];
      for (const a of list) {
        results.push(resultOf(n, a));
        if (isSample && !isClose && results.length === UNANIMOUS && new Set(results).size === 1) break;
      }
      const chances: Record<string, number> = {};
      for (const got of new Set(results))
        chances[got] = results.filter((other) => other === got).length / results.length;
      return chances;
    });
    // A sample may miss one base in a hundred, which ten rounds would not.
    if (isSample && isClose && shares[0]?.prime === 1)
      return [...shares, { prime: 1 - 1 / SAMPLE, composite: 1 / SAMPLE }];
    return isSample ? shares.flatMap(withSpread) : shares;
  });
  return {
    cause,
    ...rest,
    chances: ([n = 0n], rounds) =>
      isSmallOrEven(n) ? [{ [truthOf(n)]: 1 }] : roundChances(n).map((one) => whole(one, rounds)),
    wrongBase: (n) =>
      isSmallOrEven(n) ? undefined : range(2n, SMALL_BELOW).find((a) => a < n - 1n && resultOf(n, a) !== "prime"),
  };
}

/** A sampled share, and one standard error to each side. */
function withSpread(chances: AnswerChances): AnswerChances[] {
  const { prime = 0, composite = 0 } = chances;
  const error = Math.min(Math.sqrt((prime * composite) / SAMPLE), 0.8 * prime, 0.8 * composite);
  return error === 0
    ? [chances]
    : [0, -error, error].map((by) => ({ ...chances, prime: prime + by, composite: composite - by }));
}

/** For a test that is otherwise always right. */
export const SWAPPED_ANSWERS: FaultyProgram = {
  ...plainFault("inverted", (n) => (truthOf(n) === "prime" ? "composite" : "prime")),
  isFlip: true,
};

/** The faults of a test's first lines, which settle 2, 3 and even numbers. */
export const OPENING_FAULTS: readonly FaultyProgram[] = [
  plainFault("small-primes", (n) => (n === 2n ? "composite" : truthOf(n))),
  plainFault("small-primes", (n) => (n === 3n ? "composite" : truthOf(n))),
  plainFault("small-primes", (n) => (n < 4n ? "composite" : truthOf(n))),
  plainFault("even-accepted", (n) => (n % 2n === 0n ? "prime" : truthOf(n))),
  plainFault("even-accepted", (n) => (n === 4n ? "prime" : truthOf(n))),
];

/** The faults that every test in rounds can have, given its right round on any arithmetic. */
export function sharedFaults(roundOn: (arithmetic: ProgramArithmetic) => RoundProgram): FaultyProgram[] {
  const right = roundOn(EXACT);
  const passesComposites = true;
  const withEnds = (ends: (n: bigint) => bigint[]): RoundFault => ({
    weight: 0.5,
    bases: (n) => (n < SMALL_BELOW ? [[...range(2n, n - 1n), ...ends(n)]] : usualBases(n)),
  });
  return [
    ...FAULTY_ARITHMETICS.map(({ cause, weight, arithmetic }) => {
      const round = roundOn(arithmetic);
      return roundFault(cause, (n, a) => round(arithmetic.read(n), 1n + ((a - 1n) % (arithmetic.read(n) - 1n || 1n))), {
        weight,
      });
    }),
    ...Object.values(FAULTY_POWERS).map((power) =>
      roundFault("wrong-power", roundOn(arithmeticWith({ power })), { weight: 0.2 }),
    ),
    {
      ...roundFault("inverted", right, { weight: 2, whole: (round, rounds) => flipped(everyRound(round, rounds)) }),
      isFlip: true,
    },
    roundFault("inverted", (n, a) => !right(n, a)),
    roundFault("inverted", (n, a) => gcd(a, n) === 1n && !right(n, a), { weight: 0.5 }),
    roundFault("inverted", () => false, { weight: 0.7 }),
    roundFault("last-round", right, { weight: 2, passesComposites, whole: (round) => round }),
    roundFault("any-round", right, {
      weight: 0.5,
      passesComposites,
      whole: (round, rounds) => flipped(everyRound(flipped(round), rounds)),
    }),
    roundFault("majority", right, { weight: 0.3, passesComposites, whole: halfOfRounds }),
    roundFault("gcd-only", (n, a) => gcd(a, n) === 1n, { weight: 2, passesComposites }),
    roundFault("shared-factor", (n, a) => gcd(a, n) > 1n || right(n, a), { weight: 0.5, passesComposites }),
    roundFault("never-rejects", () => true, { passesComposites }),
    roundFault("fixed-base", right, { passesComposites, bases: () => [[2n]] }),
    roundFault(
      "base-range",
      right,
      withEnds((n) => [n]),
    ),
    roundFault(
      "base-range",
      right,
      withEnds((n) => [1n, n]),
    ),
    roundFault(
      "base-range",
      right,
      withEnds(() => [0n, 1n]),
    ),
    roundFault(
      "base-range",
      right,
      withEnds((n) => [0n, 1n, n]),
    ),
    ...OPENING_FAULTS,
  ];
}
