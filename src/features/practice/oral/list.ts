import type { Topic } from "../../../teaching/questions/question.js";

/** A "why" question of an oral defence, worded by the messages `oral-<id>`, `oral-<id>-answer` and `oral-<id>-point`. */
export interface OralQuestion {
  /** It is stored, so it never changes. */
  readonly id: string;
  /** The `/explain` topic to read next. */
  readonly explain: string;
}

/** Easiest first in each topic. */
export const ORAL_QUESTIONS: Readonly<Record<Topic, readonly OralQuestion[]>> = {
  basics: [
    { id: "one-not-prime", explain: "factor" },
    { id: "trial-square-root", explain: "trial" },
    { id: "euclid-step", explain: "gcd" },
    { id: "fast-power", explain: "powmod" },
    { id: "trial-exponential", explain: "cost" },
  ],
  congruences: [
    { id: "negative-remainder", explain: "powmod" },
    { id: "inverse-coprime", explain: "inverse" },
    { id: "reduce-exponent", explain: "phi" },
    { id: "roots-of-one", explain: "crt" },
  ],
  fermat: [
    { id: "fermat-one-way", explain: "fermat" },
    { id: "useless-bases", explain: "witness" },
    { id: "shared-factor", explain: "fermat" },
    { id: "little-theorem", explain: "fermat" },
    { id: "korselt", explain: "carmichael" },
    { id: "fermat-half", explain: "witness" },
    { id: "carmichael-three-primes", explain: "carmichael" },
  ],
  jacobi: [
    { id: "ss-zero", explain: "ss" },
    { id: "jacobi-not-square", explain: "jacobi" },
    { id: "jacobi-no-factoring", explain: "jacobi" },
    { id: "jacobi-not-by-power", explain: "ss" },
    { id: "ss-beats-fermat", explain: "compare" },
    { id: "euler-criterion", explain: "legendre" },
    { id: "ss-half", explain: "ss" },
  ],
  mr: [
    { id: "mr-split", explain: "mr" },
    { id: "mr-prime-passes", explain: "mr" },
    { id: "mr-late-one", explain: "mr" },
    { id: "mr-last-square", explain: "mr" },
    { id: "mr-factor", explain: "mr" },
    { id: "mr-carmichael", explain: "carmichael" },
    { id: "mr-beats-ss", explain: "compare" },
  ],
  guarantees: [
    { id: "rounds-bound", explain: "error" },
    { id: "fermat-no-bound", explain: "error" },
    { id: "fixed-bases", explain: "pseudoprimes" },
    { id: "small-range-proof", explain: "auto" },
    { id: "bound-direction", explain: "error" },
    { id: "miller-grh", explain: "grh" },
    { id: "bpsw-two-tests", explain: "bpsw" },
  ],
  factoring: [
    { id: "close-factors", explain: "fermat-factoring" },
    { id: "smooth-p-1", explain: "p-1" },
    { id: "rho-birthday", explain: "rho" },
  ],
  proofs: [
    { id: "mersenne-exponent", explain: "lucas-lehmer" },
    { id: "wilson-exact", explain: "wilson" },
    { id: "lucas-order", explain: "prove" },
    { id: "pocklington-part", explain: "pocklington" },
  ],
  aks: [
    { id: "aks-in-practice", explain: "cost" },
    { id: "aks-ring", explain: "aks" },
    { id: "aks-perfect-power", explain: "aks" },
    { id: "aks-identity", explain: "aks" },
  ],
};
