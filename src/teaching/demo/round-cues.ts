import { mod, splitPowerOfTwo } from "../../engine/arithmetic/bits.js";
import { keptItems } from "../../engine/excerpt.js";
import type { RoundMethod } from "../../engine/primality/methods.js";
import type { LucasStep, MillerRabinRound, MillerRound, Round } from "../../engine/primality/steps.js";
import type { Random } from "../../engine/random.js";
import { firstExponent, type Mistake, powerMistakes, squareMistakes, symbolMistakes } from "../marking/mistakes.js";
import { type Cue, ends, type Facts, numberQuestion, type Question, yesNoQuestion } from "./cue.js";

const FIRST_TERMS_ASKED = 3;
const LAST_TERMS_ASKED = 2;

/** Which d leaves n − 1 = 2ˢ · d. */
export function splitQuestion(n: bigint): Question {
  const { s, d } = splitPowerOfTwo(n - 1n);
  const mistaken = (cause: Mistake["cause"], value: bigint): Mistake => ({ cause, value, exponent: value });
  const mistakes = [
    mistaken("even-d", 2n * d),
    ...(s > 1 ? [mistaken("even-d", (n - 1n) / 2n)] : []),
    mistaken("s-for-d", BigInt(s)),
    mistaken("split-n-plus-one", splitPowerOfTwo(n + 1n).d),
  ];
  const rivals = mistakes.map(({ value }) => value);
  return { ...numberQuestion("d", { even: n - 1n, s: BigInt(s), exponent: d }, d, rivals), mistakes };
}

/** Each value of a round, then whether its base passes. */
export function roundCues(n: bigint, round: Round, random: Random): Cue[] {
  const { base, passed } = round;
  const answer = passed ? "passes" : "witness";
  return [
    { says: "base", facts: { base } },
    ...valueCues(n, round, random),
    { asks: "outcome", facts: { base }, answer, options: ["passes", "witness"], round },
  ];
}

export function lucasCues(n: bigint, step: LucasStep, random: Random): Cue[] {
  if (step.outcome === "square") return [{ says: "lucas-square", facts: { root: step.root } }];
  if (step.outcome === "shared-factor") return [{ says: "lucas-factor", facts: { D: step.D, factor: step.factor } }];
  const { D, Q, s, d, u } = step;
  const term = (asks: "lucas-u" | "lucas-v", index: bigint, value: bigint): Question =>
    numberQuestion(asks, { index }, value, [0n, mod(-value, n), 2n, ...anyResidues(n, random)]);
  const vs = keptItems(step.v).map((value, doublings) => term("lucas-v", d << BigInt(doublings), value));
  return [
    { says: "lucas", facts: {} },
    numberQuestion("lucas-d", { Q }, D, [5n, -7n, 9n, -11n]),
    { says: "lucas-split", facts: { even: n + 1n, s: BigInt(s), d } },
    term("lucas-u", d, u),
    ...shortened(vs),
    yesNoQuestion("lucas-outcome", {}, step.passed),
  ];
}

function valueCues(n: bigint, round: Round, random: Random): Cue[] {
  const { base } = round;
  switch (round.kind) {
    case "fermat":
      return [powerQuestion("fermat", n, base, round.residue, random)];
    case "ss": {
      const { residue, symbol, symbolWorking } = round;
      const mistakes = symbolWorking ? symbolMistakes(n, base, residue, symbolWorking) : [];
      const question = numberQuestion("symbol", { base }, BigInt(symbol), [-1n, 0n, 1n]);
      return [powerQuestion("ss", n, base, residue, random), { ...question, mistakes }];
    }
    case "mr":
      return chainCues(n, round, random);
    case "miller":
      return millerCues(n, round, random);
  }
}

function chainCues(n: bigint, { base, d, chain }: MillerRabinRound, random: Random): Cue[] {
  const values = keptItems(chain);
  const [first = 0n] = values;
  const questions = values.map((value, index) => {
    const previous = values[index - 1];
    if (previous === undefined) return powerQuestion("mr", n, base, value, random);
    const facts = { base, exponent: d << BigInt(index), previous };
    return residueQuestion("square", n, facts, value, squareMistakes(n, base, first, previous), random);
  });
  return shortened(questions);
}

function millerCues(n: bigint, { base, residue, gcds }: MillerRound, random: Random): Cue[] {
  if (residue === undefined) return [];
  const power = powerQuestion("fermat", n, base, residue, random);
  const gcd = gcds.at(-1);
  if (gcd === undefined) return [power];
  const k = BigInt(gcds.length);
  const facts = { base, exponent: (n - 1n) >> k, k };
  return [power, numberQuestion("miller-gcd", facts, gcd, [1n, n, base, ...anyResidues(n, random)])];
}

function powerQuestion(method: RoundMethod, n: bigint, base: bigint, value: bigint, random: Random): Question {
  const facts = { base, exponent: firstExponent(method, n) };
  return residueQuestion("power", n, facts, value, powerMistakes(method, n, base, value), random);
}

/** 1 is always on offer, as the value that a class expects of a prime. */
function residueQuestion(
  asks: "power" | "square",
  n: bigint,
  facts: Facts,
  value: bigint,
  mistakes: readonly Mistake[],
  random: Random,
): Question {
  const rivals = [1n, ...mistakes.map((mistake) => mod(mistake.value, n)), n - 1n, ...anyResidues(n, random)];
  return { ...numberQuestion(asks, facts, value, rivals), mistakes };
}

function anyResidues(n: bigint, random: Random): bigint[] {
  return [random.between(2n, n - 2n), random.between(2n, n - 2n)];
}

function shortened(questions: readonly Question[]): Cue[] {
  const count = BigInt(questions.length - FIRST_TERMS_ASKED - LAST_TERMS_ASKED);
  return ends(questions, FIRST_TERMS_ASKED, LAST_TERMS_ASKED).map(
    (question) => question ?? { says: "squarings-skipped", facts: { count } },
  );
}
