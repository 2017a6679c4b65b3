import { splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { gcd } from "../../engine/arithmetic/modular.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { primesUpTo } from "../../engine/arithmetic/sieve.js";
import { millerBounds } from "../../engine/primality/miller.js";
import { gridOf, singly } from "../../teaching/lab/probes.js";
import { attempt, type FaultyProgram, isSmallOrEven, plainFault, remembered } from "../../teaching/lab/task.js";
import { chainOn, FAULTY_CHAINS } from "../mr/lab.js";
import { EXACT, FAULTY_ARITHMETICS } from "../powmod/faulty-arithmetic.js";
import { OPENING_FAULTS, type RoundProgram, SWAPPED_ANSWERS, truthOf } from "../primality/faulty-tests.js";
import { chernickNumbers, primesOfAllSizes, verdictTask } from "../primality/lab.js";

/** The least composites that pass the first 1, 2, 3, 4, 5, 6, 8 and 11 prime bases. */
const STRONG_PSEUDOPRIMES =
  "2047 1373653 25326001 3215031751 2152302898747 3474749660383 341550071728321 3825123056546413051";
/** A Carmichael number with so many twos in each p − 1 that no small base splits it at the largest k. */
const SPLITS_LATE = 27087080174965444609n;
// A wrong round shows on one of the first few bases, if at all.
const BASES = primesUpTo(60).map(BigInt);

const MAX_BOUND = 4_000;

const boundOf = (n: bigint): bigint => millerBounds(n).grhBound;

function millerWith(cause: string, round: RoundProgram, highest = (n: bigint) => n - 2n, weight = 1): FaultyProgram {
  const run = remembered((n): string => {
    if (isSmallOrEven(n)) return truthOf(n);
    const bound = Math.min(Number(boundOf(n)), Number(highest(n)), MAX_BOUND);
    if (primesUpTo(bound).some((p) => p < n && n % BigInt(p) === 0n)) return "composite";
    return attempt(() => (BASES.every((a) => a > boundOf(n) || a > highest(n) || round(n, a)) ? "prime" : "composite"));
  });
  return plainFault(cause, run, weight);
}

function atLargestK(n: bigint, a: bigint): boolean {
  const divisor = gcd(EXACT.power(a, splitPowerOfTwo(n - 1n).d, n) - 1n, n);
  return EXACT.power(a, n - 1n, n) === 1n && (divisor === 1n || divisor === n);
}

const right = chainOn(EXACT);

export const millerTask = verdictTask("miller", {
  // A program on 64-bit numbers may turn the largest down.
  edge: ([n = 0n]) => (isSmallOrEven(n) || n >= 2n ** 63n ? "optional" : undefined),
  slowFrom: 1_000_000n,
  probes: (dice) => ({
    few: [
      ...singly("2 3 4 5 7 9 11 13 17 19 25 29 41 97 121 193 561 1729 10177 65537 999983 998244353 10000000019"),
      ...singly(STRONG_PSEUDOPRIMES),
      ...singly([...chernickNumbers(10).slice(-2), 2n ** 61n - 1n]),
    ],
    usual: [
      ...gridOf([1, 50]),
      ...singly([...primesOfAllSizes(dice, true), ...chernickNumbers(14), 1093 ** 2, SPLITS_LATE]),
    ],
    more: [...gridOf([51, 130]), ...singly(primesOfAllSizes(dice, false))],
  }),
  faults: [
    ...FAULTY_CHAINS.map(([cause, rules, options]) =>
      millerWith(cause, chainOn(EXACT, rules), undefined, options?.weight),
    ),
    ...FAULTY_ARITHMETICS.map(({ cause, weight, arithmetic }) =>
      millerWith(cause, chainOn(arithmetic), undefined, weight),
    ),
    SWAPPED_ANSWERS,
    millerWith("inverted", () => false, undefined, 6),
    millerWith("bound-uncapped", right, boundOf, 3),
    plainFault("largest-k", (n) =>
      n > 4n &&
      !perfectPower(n) &&
      primesUpTo(Math.min(Number(boundOf(n)), MAX_BOUND, Number(n) - 2)).every((a) => atLargestK(n, BigInt(a)))
        ? "prime"
        : truthOf(n),
    ),
    ...[2n, 3n, 5n, 7n, 11n, 13n, 19n, 31n].map((last) =>
      millerWith("few-bases", right, (n) => (n - 2n < last ? n - 2n : last), 0.4),
    ),
    ...OPENING_FAULTS,
  ],
});
