import type { Round, Verdict } from "../../engine/primality/steps.js";
import type { Mistake } from "../marking/mistakes.js";

export type Word = "yes" | "no" | "none" | "passes" | "witness" | Verdict;

export type Facts = Readonly<Record<string, bigint>>;

/** A run of a test is told as cues: things to state, and values for a class to predict. */
export type Cue = Statement | Question;

export interface Statement {
  readonly says:
    | "base"
    | "also-pass"
    | "squarings-skipped"
    | "miller-bases"
    | "lucas"
    | "lucas-factor"
    | "lucas-square"
    | "lucas-split"
    | "root"
    | "aks-fast-parameters"
    | "aks-fast-inequality"
    | "aks-mismatch"
    | "aks-mismatch-constant"
    | "aks-all-hold";
  readonly facts: Facts;
}

export interface Question {
  readonly asks:
    | "d"
    | "power"
    | "square"
    | "symbol"
    | "outcome"
    | "root"
    | "divisor"
    | "perfect-power"
    | "miller-bound"
    | "miller-gcd"
    | "lucas-d"
    | "lucas-u"
    | "lucas-v"
    | "lucas-outcome"
    | "aks-r"
    | "aks-small"
    | "aks-checks"
    | "aks-fast-order"
    | "aks-fast-fermat"
    | "aks-degree"
    | "aks-holds"
    | "verdict";
  readonly facts: Facts;
  readonly answer: bigint | Word;
  /** Distinct, the answer among them, in an order that does not give it away. */
  readonly options: readonly (bigint | Word)[];
  /** The mistaken methods behind the wrong options, where they have a name. */
  readonly mistakes?: readonly Mistake[];
  /** The round that the question ends. */
  readonly round?: Round;
}

const MAX_OPTIONS = 4;

/** The answer and the first few other numbers among `rivals`, in ascending order. */
export function numberQuestion(
  asks: Question["asks"],
  facts: Facts,
  answer: bigint,
  rivals: readonly bigint[],
): Question {
  const options = [...new Set([answer, ...rivals])].slice(0, MAX_OPTIONS).sort((a, b) => (a < b ? -1 : 1));
  return { asks, facts, answer, options };
}

export function yesNoQuestion(asks: Question["asks"], facts: Facts, isSo: boolean): Question {
  return { asks, facts, answer: isSo ? "yes" : "no", options: ["yes", "no"] };
}

/** The two ends of a sequence too long to ask about, with `undefined` for its middle. */
export function ends<T>(items: readonly T[], first: number, last: number): (T | undefined)[] {
  return items.length <= first + last + 1 ? [...items] : [...items.slice(0, first), undefined, ...items.slice(-last)];
}
