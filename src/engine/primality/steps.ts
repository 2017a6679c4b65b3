import type { JacobiValue } from "../arithmetic/modular.js";
import type { PerfectPower } from "../arithmetic/roots.js";
import type { Excerpt } from "../excerpt.js";
import type { Mismatch } from "../polynomial/ring.js";
import type { Run } from "../run.js";

export type Verdict = "prime" | "prime-under-grh" | "probable-prime" | "composite" | "neither" | "unfinished";

export interface BaseChoice {
  /** How many random bases to draw from 2…n−2. Default: 10. */
  readonly rounds?: number;
  /** Bases to use instead, all of them, in order. Each is reduced modulo n, and none may be a multiple of n. */
  readonly bases?: readonly bigint[];
}

export interface TestState extends BaseChoice {
  readonly run: Run;
  /** A test appends as it goes, so that its steps outlive a deadline. */
  readonly steps: Step[];
}

/** What a test did, as data. Later versions may add kinds and fields. */
export type Step = SettledStep | TrialStep | PowerStep | BasesStep | Round | LucasStep | AksStep | WilsonStep;

type AksStep = AksOrderStep | AksFastParametersStep | AksFermatStep | AksInequalityStep | AksPolynomialStep;

/** n < 4 and even n need no test. Only Fermat's rounds on chosen bases may follow, and the verdict stands. */
export interface SettledStep {
  readonly kind: "settled";
  readonly reason: "below-two" | "two-or-three" | "even";
}

/** Division by the primes up to `bound`, stopping at the first that divides n. */
export interface TrialStep {
  readonly kind: "trial";
  readonly bound: bigint;
  readonly tried: number;
  /** For the first primes only. */
  readonly remainders: readonly { readonly prime: number; readonly remainder: number }[];
  readonly divisor?: bigint;
}

/** The search for n = root^exponent; `power` is absent when there is none. */
export interface PowerStep {
  readonly kind: "perfect-power";
  readonly power?: PerfectPower;
}

/** Where the bases of the rounds that follow come from. */
export type BasesStep = { readonly kind: "bases" } & (
  | { readonly source: "chosen"; readonly given: readonly bigint[] }
  | { readonly source: "random"; readonly count: number; readonly seed: string }
  /** No composite below `provenBelow` passes them all. */
  | { readonly source: "fixed"; readonly bases: readonly bigint[]; readonly provenBelow: bigint }
  /** Miller's test: every prime up to `bound`, which is the lesser of `grhBound` and n − 2. */
  | { readonly source: "primes"; readonly bound: bigint; readonly grhBound: bigint }
  | { readonly source: "bpsw" }
);

export type Round = FermatRound | SolovayStrassenRound | MillerRabinRound | MillerRound;

export interface RoundOutcome {
  /** In 1…n−1. */
  readonly base: bigint;
  readonly passed: boolean;
  /** gcd(base, n), if that is above 1. */
  readonly sharedFactor?: bigint;
}

export interface FermatRound extends RoundOutcome {
  readonly kind: "fermat";
  /** base^(n−1) */
  readonly residue: bigint;
  /** base^n, for an even base and an even n. `residue` is then even too, and the base passes if this is the base. */
  readonly nthPower?: bigint;
}

export interface SolovayStrassenRound extends RoundOutcome {
  readonly kind: "ss";
  /** base^((n−1)/2) */
  readonly residue: bigint;
  readonly symbol: JacobiValue;
}

export interface MillerRabinRound extends RoundOutcome {
  readonly kind: "mr";
  /** n − 1 = 2^s · d with d odd. */
  readonly s: number;
  readonly d: bigint;
  /** base^d and its repeated squares, ending at the first 1 or n − 1, or after s values. */
  readonly chain: Excerpt<bigint>;
  readonly ending:
    | { readonly kind: "starts-at-one" }
    | { readonly kind: "minus-one" }
    /** root² ≡ 1 though root ≢ ±1, and factor = gcd(root − 1, n). */
    | { readonly kind: "root-of-one"; readonly root: bigint; readonly factor: bigint }
    /** residue = base^(n−1) ≢ 1. */
    | { readonly kind: "never-one"; readonly residue: bigint };
}

export interface MillerRound extends RoundOutcome {
  readonly kind: "miller";
  readonly s: number;
  /** base^(n−1); absent when the base divides n. */
  readonly residue?: bigint;
  /** gcd(base^((n−1)/2^k) − 1, n) for k = 1, 2, … It stops at the first that is not n: after a 1, all are 1. */
  readonly gcds: readonly bigint[];
}

/** The strong Lucas test with Selfridge's parameters: P = 1, Q = (1 − D)/4, and n + 1 = 2^s · d. */
export type LucasStep = { readonly kind: "lucas"; readonly passed: boolean } & (
  | { readonly outcome: "square"; readonly root: bigint }
  | { readonly outcome: "shared-factor"; readonly D: bigint; readonly factor: bigint }
  | {
      readonly outcome: "sequence";
      readonly D: bigint;
      readonly Q: bigint;
      readonly s: number;
      readonly d: bigint;
      /** U_d */
      readonly u: bigint;
      /** V_d, V_2d, …, ending at the first 0 or after s values. Empty when U_d is 0. */
      readonly v: Excerpt<bigint>;
    }
);

export interface AksOrderStep {
  readonly kind: "aks-order";
  readonly r: bigint;
  readonly order: bigint;
  /** ⌊log₂² n⌋, which the order exceeds. */
  readonly orderBound: bigint;
  /** Each modulus that was too weak, from `orderBound` + 2 up. One that shares a factor with n has no order. */
  readonly rejected: readonly { readonly r: bigint; readonly order?: bigint }[];
  readonly phi: bigint;
  /** How many values of a a prime needs. */
  readonly checks: bigint;
}

/** The parameters of Bernstein's theorem: r is a prime of which n is a primitive root, and a runs over 2…s+1. */
export interface AksFastParametersStep {
  readonly kind: "aks-fast-parameters";
  readonly r: bigint;
  /** s, which is how many values of a a prime needs. */
  readonly checks: bigint;
  readonly d: number;
  readonly i: number;
  readonly j: number;
  /** ⌈√((r − 1)/3)⌉ */
  readonly exponent: number;
}

/** a^(n−1) ≡ 1 held for the first `held` values of a, and then failed if there is a `failure`. */
export interface AksFermatStep {
  readonly kind: "aks-fermat";
  readonly held: number;
  readonly failure?: { readonly a: bigint; readonly residue: bigint };
}

/** Bernstein's inequality held, between integers of these lengths. */
export interface AksInequalityStep {
  readonly kind: "aks-inequality";
  readonly leftBits: number;
  readonly rightBits: number;
}

/** (x + a)^n ≡ x^n + a held for the first `held` values of a, and then failed if there is a `failure`. */
export interface AksPolynomialStep {
  readonly kind: "aks-polynomial";
  readonly r: bigint;
  readonly held: number;
  readonly failure?: Mismatch & { readonly a: bigint };
  /** With a `failure`: the r coefficients of (x + a)^n for its a, the constant first. */
  readonly coefficients?: Excerpt<bigint>;
}

/** 1!, 2!, … modulo n, ending at (n − 1)! or at the first 0. */
export interface WilsonStep {
  readonly kind: "wilson";
  readonly products: Excerpt<bigint>;
}

export type StepOf<Kind extends Step["kind"]> = Extract<Step, { readonly kind: Kind }>;

export function findStep<Kind extends Step["kind"]>(steps: readonly Step[], kind: Kind): StepOf<Kind> | undefined {
  return steps.find((step): step is StepOf<Kind> => step.kind === kind);
}

export function isRound(step: Step): step is Round {
  return "base" in step;
}
