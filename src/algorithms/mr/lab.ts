import { EXACT, type ProgramArithmetic } from "../powmod/faulty-arithmetic.js";
import { type RoundFault, type RoundProgram, roundFault, sharedFaults, truthOf } from "../primality/faulty-tests.js";
import { roundsTask } from "../primality/lab.js";

interface ChainRules {
  /** Whether the first value passes. */
  opens(y: bigint, n: bigint): boolean;
  squarings(s: number): number;
  /** How many times over its j-th step squares. */
  stride(j: number): number;
  /** Whether a later value does. */
  passes(y: bigint, n: bigint, isLast: boolean): boolean;
}

const RIGHT: ChainRules = {
  opens: (y, n) => y === 1n || y === n - 1n,
  squarings: (s) => s - 1,
  stride: () => 1,
  passes: (y, n) => y === n - 1n,
};

export function chainOn({ half, power, times }: ProgramArithmetic, own: Partial<ChainRules> = {}): RoundProgram {
  const { opens, squarings, stride, passes } = { ...RIGHT, ...own };
  return (n, a) => {
    let [s, d] = [0, n - 1n];
    for (; d > 0n && d % 2n === 0n; s++) d = half(d);
    let y = power(a, d, n);
    if (opens(y, n)) return true;
    for (let j = 1; j <= squarings(s); j++) {
      for (let left = stride(j); left > 0; left--) y = times(y, y, n);
      if (passes(y, n, j === squarings(s))) return true;
    }
    return false;
  };
}

const isOne = (y: bigint): boolean => y === 1n;

export const FAULTY_CHAINS: readonly (readonly [cause: string, rules: Partial<ChainRules>, options?: RoundFault])[] = [
  ["squares-once", { squarings: (s) => Math.min(s - 1, 1) }, { weight: 4 }],
  ["squaring-short", { squarings: (s) => s - 2 }, { weight: 4 }],
  ["no-squaring", { squarings: () => 0 }, { weight: 0.6 }],
  ["skips-squares", { stride: (j) => j }],
  ["no-break", { passes: (y, n, isLast) => isLast && y === n - 1n }],
  ["minus-one", { opens: isOne, passes: () => false }, { weight: 4 }],
  ["minus-one", { passes: () => false }, { weight: 0.3 }],
  ["minus-one", { opens: isOne }, { weight: 0.5 }],
  ["first-value", { opens: isOne }],
  ["first-value", { opens: (y, n) => y === n - 1n }],
  ["fermat-only", { squarings: (s) => s, passes: isOne }, { weight: 1.5, passesComposites: true }],
  ["fermat-only", { passes: (y, n) => y === 1n || y === n - 1n }, { weight: 1.5, passesComposites: true }],
];

const [right, firstOnly] = [chainOn(EXACT), chainOn(EXACT, { squarings: () => 0 })];

export const mrTask = roundsTask("mr", [
  ...sharedFaults(chainOn),
  // Once a squaring has reached −1 it returns, or its flag stays set, so no later base counts.
  roundFault("last-round", (n, a) => right(n, a) && (truthOf(n) === "prime" || !firstOnly(n, a)), {
    weight: 0.7,
    passesComposites: true,
    whole: (round) => round,
  }),
  ...FAULTY_CHAINS.map(([cause, rules, options]) => roundFault(cause, chainOn(EXACT, rules), options)),
]);
