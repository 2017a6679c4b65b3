import { log2 } from "../../engine/arithmetic/bits.js";
import { integerRoot } from "../../engine/arithmetic/roots.js";
import { primesBetween } from "../../engine/arithmetic/sieve.js";
import {
  type AksPolynomialStep,
  findStep,
  isRound,
  type Round,
  type Step,
  type TrialStep,
} from "../../engine/primality/steps.js";
import type { PrimalityResult } from "../../engine/primality/test-primality.js";
import type { Random } from "../../engine/random.js";
import { type Cue, ends, numberQuestion, type Question, yesNoQuestion } from "./cue.js";
import { lucasCues, roundCues, splitQuestion } from "./round-cues.js";

const DIVISORS_OFFERED = 3;
const LEAST_DIVISOR_POOL = 30;

/** A finished test of a small odd n ≥ 5, step by step. It ends with a question about the verdict. */
export function demoScript(result: PrimalityResult, random: Random): Cue[] {
  const { method, verdict, steps } = result;
  const options = [
    "composite",
    "probable-prime",
    ...(method === "miller" ? (["prime-under-grh"] as const) : []),
    "prime",
  ] as const;
  return [
    ...steps.flatMap((step) => stepCues(step, result, random)),
    { asks: "verdict", facts: {}, answer: verdict, options },
  ];
}

function stepCues(step: Step, result: PrimalityResult, random: Random): Cue[] {
  const { n, steps } = result;
  switch (step.kind) {
    case "trial":
      return trialCues(step, result, random);
    case "perfect-power": {
      const found = step.power && { base: step.power.root, exponent: BigInt(step.power.exponent) };
      return [
        yesNoQuestion("perfect-power", {}, found !== undefined),
        ...(found ? [{ says: "root", facts: found } as const] : []),
      ];
    }
    case "bases": {
      const rounds = steps.filter(isRound);
      const opening = step.source === "primes" ? millerOpening(n, step.bound, step.grhBound) : [];
      const split = rounds[0]?.kind === "mr" ? [splitQuestion(n)] : [];
      const isAskedFor = step.source === "chosen" || step.source === "random";
      return [...opening, ...split, ...roundsCues(n, rounds, isAskedFor, random)];
    }
    case "lucas":
      return lucasCues(n, step, random);
    case "aks-order": {
      const { r, order, orderBound: bound } = step;
      const [nextPrime = 0] = primesBetween(Number(r) + 1, 2 * Number(r));
      return [numberQuestion("aks-r", { bound, order }, r, [bound, bound + 1n, BigInt(nextPrime)])];
    }
    case "aks-fast-parameters": {
      const { r, checks } = step;
      return [
        { says: "aks-fast-parameters", facts: { r, checks } },
        numberQuestion("aks-fast-order", { r }, r - 1n, [r, (r - 1n) / 2n, n - 1n, 1n]),
      ];
    }
    case "aks-fermat": {
      const last = (findStep(steps, "aks-fast-parameters")?.checks ?? 0n) + 1n;
      return [yesNoQuestion("aks-fast-fermat", { last }, !step.failure)];
    }
    case "aks-inequality":
      return [{ says: "aks-fast-inequality", facts: {} }];
    case "aks-polynomial":
      return polynomialCues(step, result);
    // A round is told with its bases, and a settled n has no steps to tell.
    case "fermat":
    case "ss":
    case "mr":
    case "miller":
    case "settled":
      return [];
  }
}

/** Of the bases that a method picks for itself, the first and the last stand for all. */
function roundsCues(n: bigint, rounds: readonly Round[], isEachTold: boolean, random: Random): Cue[] {
  const facts = { from: rounds[1]?.base ?? 0n, to: rounds.at(-2)?.base ?? 0n };
  return (isEachTold ? rounds : ends(rounds, 1, 1)).flatMap((round): Cue[] =>
    round ? roundCues(n, round, random) : [{ says: "also-pass", facts }],
  );
}

function millerOpening(n: bigint, bound: bigint, grhBound: bigint): Cue[] {
  const rivals = [integerRoot(n, 2), BigInt(Math.floor(2 * log2(n) ** 2)), grhBound / 2n, grhBound + 1n];
  return [numberQuestion("miller-bound", {}, grhBound, rivals), { says: "miller-bases", facts: { bound } }];
}

function trialCues({ bound, divisor }: TrialStep, { n, steps }: PrimalityResult, random: Random): Cue[] {
  const order = findStep(steps, "aks-order");
  const isToRoot = !order && bound === integerRoot(n, 2);
  const root = isToRoot ? [numberQuestion("root", {}, bound, [bound + 1n, n / 2n, n - 1n, bound - 1n])] : [];
  const search = divisorQuestion(bound, divisor, random);
  if (!order || divisor) return [...root, search];
  return [search, yesNoQuestion("aks-small", { r: order.r }, n <= order.r)];
}

function divisorQuestion(bound: bigint, divisor: bigint | undefined, random: Random): Question {
  const top = Math.min(Number(bound), Math.max(LEAST_DIVISOR_POOL, 2 * Number(divisor ?? bound)));
  const pool = [...primesBetween(2, top)].map(BigInt).filter((prime) => prime !== divisor);
  const offered = divisor ? [divisor] : [];
  while (offered.length < DIVISORS_OFFERED && pool.length > 0) {
    offered.push(...pool.splice(Number(random.between(0n, BigInt(pool.length - 1))), 1));
  }
  const options = [...offered.sort((a, b) => (a < b ? -1 : 1)), "none" as const];
  return { asks: "divisor", facts: { bound }, answer: divisor ?? "none", options };
}

function polynomialCues({ r, held, failure }: AksPolynomialStep, { n, steps }: PrimalityResult): Cue[] {
  const order = findStep(steps, "aks-order");
  const first = order ? 1n : 2n;
  const degree = n % r;
  const count =
    order &&
    numberQuestion("aks-checks", { phi: order.phi }, order.checks, [r, order.phi, integerRoot(order.phi, 2), n - 1n]);
  return [
    ...(count ? [count] : []),
    numberQuestion("aks-degree", { r }, degree, [n / r, r - degree, 0n, r, degree + 1n]),
    yesNoQuestion("aks-holds", { r, a: failure?.a ?? first }, !failure),
    failure
      ? {
          says: failure.degree === 0 ? "aks-mismatch-constant" : "aks-mismatch",
          facts: { degree: BigInt(failure.degree), found: failure.found, expected: failure.expected },
        }
      : { says: "aks-all-hold", facts: { last: first + BigInt(held - 1) } },
  ];
}
