import type { Numbers, ProblemType } from "./problem-type.js";
import type { Variant } from "./schema.js";
import { crt, egcd, gcd, inverse } from "./types/euclid.js";
import { fermatFactoring, phi, pMinusOne, rho, trialFactoring } from "./types/factoring.js";
import { calc, order, powmod, rsa, sqrtmod } from "./types/powers.js";
import { lucas, pocklington } from "./types/proofs.js";
import { countLiars, factorFromRoot, millerBound } from "./types/quiz-kinds.js";
import { fermat, mr, proth, ss } from "./types/rounds.js";
import { jacobi, legendre } from "./types/symbols.js";

/** In the order of a course. */
export const PROBLEM_TYPES: readonly ProblemType[] = [
  calc,
  gcd,
  egcd,
  inverse,
  powmod,
  crt,
  phi,
  order,
  legendre,
  jacobi,
  sqrtmod,
  rsa,
  fermat,
  countLiars,
  ss,
  mr,
  factorFromRoot,
  millerBound,
  trialFactoring,
  fermatFactoring,
  rho,
  pMinusOne,
  lucas,
  pocklington,
  proth,
];

export function problemType(name: string): ProblemType {
  const type = PROBLEM_TYPES.find((known) => known.name === name);
  if (!type) throw new RangeError(`no homework problem is named "${name}"`);
  return type;
}

export function numbersOf({ numbers }: Variant): Numbers {
  return Object.fromEntries(Object.entries(numbers).map(([letter, value]) => [letter, BigInt(value)]));
}
