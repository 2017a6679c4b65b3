import { gcd } from "../../engine/arithmetic/modular.js";
import { perfectPower } from "../../engine/arithmetic/roots.js";
import { findR } from "../../engine/primality/aks.js";
import { Run } from "../../engine/run.js";
import { gridOf, singly } from "../../teaching/lab/probes.js";
import { type FaultyProgram, plainFault, remembered } from "../../teaching/lab/task.js";
import { OPENING_FAULTS, SWAPPED_ANSWERS, truthOf } from "../primality/faulty-tests.js";
import { verdictTask } from "../primality/lab.js";

interface Steps {
  isPower(n: bigint): boolean;
  /** Whether this gcd(a, n) shows n to be composite. */
  splits(divisor: bigint, n: bigint): boolean;
  /** Whether every congruence holds. In a right program that is so exactly for a prime. */
  holds(n: bigint): boolean;
}

const RIGHT: Steps = {
  isPower: (n) => perfectPower(n) !== undefined,
  splits: (divisor, n) => divisor > 1n && divisor < n,
  holds: (n) => truthOf(n) === "prime",
};

// Finding r for a longer number would take seconds, and no student's program gets that far.
const SEARCHED_BELOW = 1n << 64n;

const rOf = remembered((n) => (n < SEARCHED_BELOW ? findR(n, new Run()).r : 4_096n));

function aksWith(cause: string, own: Partial<Steps>, weight = 1): FaultyProgram {
  const { isPower, splits, holds } = { ...RIGHT, ...own };
  const run = (n: bigint): string => {
    if (n < 2n) return "neither";
    if (isPower(n)) return "composite";
    for (let a = 2n; a <= rOf(n); a++) if (splits(gcd(a, n), n)) return "composite";
    return n <= rOf(n) || holds(n) ? "prime" : "composite";
  };
  return plainFault(cause, run, weight);
}

export const aksTask = verdictTask("aks", {
  // The first prime to reach the polynomials.
  slowFrom: 31n,
  probes: () => ({
    // The last is the first composite to reach the polynomials.
    few: singly("2 3 4 5 7 9 11 15 17 25 27 29 31 35 37 49 91 121 561 74513"),
    usual: [...gridOf([1, 42]), ...singly("64 125 243 343 1729 2047 72361")],
    more: singly("43 53 97"),
  }),
  faults: [
    aksWith("no-polynomial", { holds: () => true }, 3),
    aksWith("wrong-polynomial", { holds: () => false }, 2),
    aksWith("aks-gcd", { splits: (divisor) => divisor > 1n }),
    aksWith("aks-power", { isPower: () => true }),
    SWAPPED_ANSWERS,
    ...OPENING_FAULTS,
  ],
});
