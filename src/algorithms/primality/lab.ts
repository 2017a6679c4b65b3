// What the tasks of all primality tests share: the numbers to try, and how often a right test may pass a composite.
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesUpTo, productOf } from "../../engine/arithmetic/sieve.js";
import { factorize } from "../../engine/factoring/factorize.js";
import { isProbablePrime } from "../../engine/primality/bpsw.js";
import { ROUND_TESTS } from "../../engine/primality/rounds.js";
import type { RoundMethod } from "../../engine/primality/test-primality.js";
import { countLiars } from "../../engine/pseudoprimes/liars.js";
import { Run } from "../../engine/run.js";
import { ofBits, repeated, singly } from "../../teaching/lab/probes.js";
import {
  type FaultyProgram,
  HUGE_FROM,
  isSmallOrEven,
  type LabTask,
  type Probes,
  remembered,
} from "../../teaching/lab/task.js";
import type { Dice } from "../../teaching/questions/dice.js";
import { truthOf } from "./faulty-tests.js";

const truth = remembered(truthOf);

/** A test that is always right. */
export function verdictTask(name: string, own: Pick<LabTask, "probes"> & Partial<LabTask>): LabTask {
  return {
    name,
    letters: ["n"],
    values: 0,
    expected: ([n = 0n]) => truth(n),
    edge: ([n = 0n]) => (isSmallOrEven(n) ? "optional" : undefined),
    faults: [],
    line: ([n]) => `isprime ${n} ${name}`,
    ...own,
  };
}

export function roundsTask(name: RoundMethod, faults: readonly FaultyProgram[]): LabTask {
  return verdictTask(name, {
    faults,
    liarShare: remembered((n) => liarShare(name, n)),
    probes: (dice, rounds) => roundProbes(name, dice, rounds),
    between: primeBetween,
    line([n = 0n], wrongBase) {
      if (isSmallOrEven(n)) return `isprime ${n} ${name}`;
      const bases = primesUpTo(50).map(BigInt);
      const witness = bases.find((a) => a < n - 1n && n % a !== 0n && !ROUND_TESTS[name].round(n, a).passed);
      return `isprime ${n} ${name} a=${witness ?? wrongBase ?? 2n}`;
    },
  });
}

const FACTORING_STEPS = 20_000;
const WORST_SHARES = { fermat: 1, ss: 1 / 2, mr: 1 / 4 };

/** Among the bases coprime to n, with 1 and n − 1, since programs draw from any of the usual ranges. */
function liarShare(name: RoundMethod, n: bigint): number {
  // No textbook says what a round does with an even n.
  if (n % 2n === 0n) return 2 / 3;
  if (n >= HUGE_FROM) return WORST_SHARES[name];
  const { factors, unfactored } = factorize(n, new Run(), FACTORING_STEPS);
  if (unfactored > 1n) return WORST_SHARES[name];
  const coprime = [...new Set(factors)].reduce((count, p) => count - count / p, n);
  const scale = 10n ** 30n;
  return Number(((countLiars(n, new Run()).counts[name] ?? coprime) * scale) / coprime + 1n) / Number(scale + 1n);
}

function primeFrom(start: bigint, step = 2n): bigint {
  let n = start;
  while (!isProbablePrime(n)) n += step;
  return n;
}

function primeBetween(low: bigint, high: bigint): readonly bigint[] | undefined {
  const p = primeFrom(integerRoot(low * high, 2) | 1n);
  return low < p && p < high ? [p] : undefined;
}

/** Each side of every size at which some machine arithmetic gives out. */
const BITS = [9, 10, 11, 13, 15, 16, 17, 19, 21, 23, 26, 28, 30, 31, 32, 33, 36, 44, 52, 55, 58, 61];

/** One prime of each size, with few or with many twos in p − 1. */
export function primesOfAllSizes(dice: Dice, hasManyTwos: boolean): bigint[] {
  const step = hasManyTwos ? 16n : 4n;
  return BITS.map((bits) => {
    const start = (ofBits(dice, bits - 1) + (1n << BigInt(bits - 1))) / step;
    return primeFrom(start * step + (hasManyTwos ? 1n : 3n), step);
  });
}

/** The products of a·k + 1 for each a, where all of them are prime, from this k on. */
function products(multiples: readonly bigint[], first: bigint, step: bigint, count: number): bigint[] {
  const found: bigint[] = [];
  for (let k = first; found.length < count; k += step) {
    const factors = multiples.map((multiple) => multiple * k + 1n);
    if (factors.every((factor) => isProbablePrime(factor))) found.push(productOf(factors));
  }
  return found;
}

/** Carmichael numbers. For an odd k they also have a^((n−1)/2) ≡ 1 for every coprime a. */
export const chernickNumbers = (count: number): bigint[] => products([6n, 12n, 18n], 35n, 2n, count);

/** p(2p − 1). With p ≡ 3 (mod 4) a quarter of the bases are strong liars, the most there can be; the others square first. */
const manyLiars = (first: bigint, count: number): bigint[] => products([2n, 4n], first, 1n, count);

/** They pass base 2 in all three tests, and have few other liars. */
const BASE_TWO = "2047 3277 4033 4681 8321 65281 74665 80581 85489 88357 90751 104653 130561 196093 220729 233017";
const SMALL_COMPOSITES = "9 15 21 25 27 33 35 49 91 121 221 341 561 1105 1729";

function roundProbes(name: RoundMethod, dice: Dice, rounds: number): Probes {
  const small = primesUpTo(200).slice(2);
  const semiprime = (bits: number): bigint =>
    primeFrom(ofBits(dice, bits) | 1n) * primeFrom(ofBits(dice, bits + 1) | 1n);
  const carmichael = chernickNumbers({ fermat: 2, ss: 40, mr: 16 }[name]);
  const [fewOfThem, base] = [{ fermat: 0, ss: 6, mr: 12 }[name], singly(BASE_TWO)];
  // Two or three rounds differ little from one, so they take many more numbers to tell apart.
  const liars = (rounds > 1 ? manyLiars(dice.between(50, 150), rounds > 4 ? 120 : 500) : []).map((n) => [n]);
  return {
    few: [
      ...singly("2 3"),
      ...repeated(singly("5 7 11 13 17 19 23 29 41 97"), 6),
      ...repeated(singly("193 1009 10177 40961 65537 999983 5000011 998244353 10000000019 1000000000000037"), 3),
      ...repeated(singly([2n ** 61n - 1n]), 3),
      ...singly("9 15 25 91 221 561 2047 3277 1022117 1040399 100160063"),
      ...singly(carmichael.slice(0, fewOfThem)),
      ...liars.slice(0, 24),
    ],
    usual: [
      ...singly([1, 4, 6, 12, 100, ...small.slice(0, 24), ...primesOfAllSizes(dice, false)]),
      ...singly(SMALL_COMPOSITES),
      ...singly([7, 9, 11, 13, 15, 17].map(semiprime)),
      ...singly(carmichael.slice(0, 16)),
      ...base.slice(0, 8),
      ...liars.slice(0, 60),
    ],
    more: [
      ...singly([...carmichael, ...small, ...primesOfAllSizes(dice, true), 1009 * 1009]),
      ...base,
      ...repeated(singly("5 7"), 24),
      ...liars,
    ],
  };
}
