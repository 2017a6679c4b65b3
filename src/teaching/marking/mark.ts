import { mod } from "../../engine/arithmetic/bits.js";
import { workedJacobi } from "../../engine/arithmetic/jacobi.js";
import { excerptLength } from "../../engine/excerpt.js";
import type { RoundMethod } from "../../engine/primality/methods.js";
import { fermatRound, millerRabinRound, solovayStrassenRound } from "../../engine/primality/rounds.js";
import type { FermatRound, MillerRabinRound, SolovayStrassenRound } from "../../engine/primality/steps.js";
import type { Run } from "../../engine/run.js";
import { type Mistake, powerMistakes, squareMistakes, symbolMistakes } from "./mistakes.js";

/** One round as a student worked it. The base is in 1…n−1, and −1 among the values stands for n − 1. */
export interface Attempt {
  readonly n: bigint;
  readonly method: RoundMethod;
  readonly base: bigint;
  readonly values: readonly bigint[];
}

export interface Mark {
  readonly given: bigint;
  /** Absent past aⁿ⁻¹, where the chain has ended. */
  readonly expected?: bigint;
  /** `follows`: wrong, but rightly worked from the wrong value before it. */
  readonly status: "right" | "wrong" | "follows";
  /** For a wrong value: the mistaken methods that give it, the likeliest first. */
  readonly causes: readonly Mistake[];
}

export interface Marking {
  readonly round: FermatRound | SolovayStrassenRound | MillerRabinRound;
  /** The right values, as far as the round needs them or the student went. A huge chain gives only its start. */
  readonly expected: readonly bigint[];
  /** How many more values the round needs. */
  readonly missing: number;
  readonly marks: readonly Mark[];
  /** Whether the base passes by the student's own values; undefined if they are too few to say. */
  readonly wouldPass: boolean | undefined;
}

// The chain takes an eighth of the usual budget, since its values are also kept as `expected`.
const BUDGET_SHARES = 8;
// Among shorter numbers, differing in one digit is no sign of anything.
const MIN_MISCOPIED_DIGITS = 3;

/** Marks at most one value for Fermat, two for Solovay–Strassen, or a Miller–Rabin chain of any length. */
export function markAttempt(attempt: Attempt, run?: Run): Marking {
  const { n, method, base, values } = attempt;
  if (method === "mr") return markChain(attempt, run);
  if (method === "ss") return markPowerAndSymbol(attempt, run);
  const round = fermatRound(n, base, run);
  const marks = values.map((given) =>
    markResidue(n, given, round.residue, () => powerMistakes(method, n, base, round.residue)),
  );
  return { round, expected: [round.residue], missing: 0, marks, wouldPass: mod(values[0] ?? 0n, n) === 1n };
}

function markPowerAndSymbol({ n, base, values: [power = 0n, symbol] }: Attempt, run?: Run): Marking {
  const round = solovayStrassenRound(n, base, run);
  const expected = [round.residue, BigInt(round.symbol)] as const;
  const isSwapped = symbol !== undefined && isSame(n, power, expected[1]) && isSame(n, symbol, expected[0]);
  const swap = (value: bigint): Mistake[] => [{ cause: "symbol-first", value }];
  const first = markResidue(n, power, round.residue, () =>
    isSwapped ? swap(power) : powerMistakes("ss", n, base, round.residue),
  );
  if (symbol === undefined) return { round, expected, missing: 1, marks: [first], wouldPass: undefined };
  const second = markResidue(n, symbol, expected[1], () =>
    isSwapped
      ? swap(symbol)
      : symbolMistakes(n, base, mod(power, n), round.symbolWorking ?? workedJacobi(base, n, run)),
  );
  const isUnit = isSame(n, symbol, 1n) || isSame(n, symbol, -1n);
  const wouldPass = isUnit && mod(power - symbol, n) === 0n;
  return { round, expected, missing: 0, marks: [first, second], wouldPass };
}

function markChain({ n, base, values }: Attempt, run?: Run): Marking {
  const round = millerRabinRound(n, base, run, BUDGET_SHARES);
  const expected = [...round.chain.head];
  while (expected.length < Math.min(values.length, round.s + 1)) {
    run?.checkTime();
    expected.push((expected.at(-1) ?? 0n) ** 2n % n);
  }
  const [start = 0n] = expected;
  const first = values[0] ?? 0n;
  const marks = values.map((given, index): Mark => {
    run?.checkTime();
    const [right, previous] = [expected[index], values[index - 1]];
    if (previous === undefined) return markResidue(n, given, start, () => powerMistakes("mr", n, base, start));
    if (right !== undefined && isSame(n, given, right)) return { given, expected: right, status: "right", causes: [] };
    // Some write the base itself down before aᵈ.
    const isLateStart = index === 1 && previous === base && base !== start && isSame(n, given, start);
    const square = isLateStart ? start : (previous * previous) % n;
    const step = markResidue(n, given, square, () => squareMistakes(n, base, first, previous));
    const isAfterSlip = values.slice(0, index).some((value, at) => !isSame(n, value, expected[at] ?? value));
    if (right === undefined && !isAfterSlip)
      return { given, status: "wrong", causes: [{ cause: "too-far", value: given }] };
    return { ...step, expected: right, status: step.status === "right" ? "follows" : "wrong" };
  });
  const missing = Math.max(0, excerptLength(round.chain) - values.length);
  return { round, expected, missing, marks: habitsFirst(marks), wouldPass: chainPasses(n, round.s, values) };
}

function markResidue(n: bigint, given: bigint, expected: bigint, mistakes: () => readonly Mistake[]): Mark {
  if (isSame(n, given, expected)) return { given, expected, status: "right", causes: [] };
  if (mod(given - expected, n) === 0n) {
    const cause = given < 0n ? "negative-remainder" : "unreduced";
    return { given, expected, status: "wrong", causes: [{ cause, value: given }] };
  }
  const matches = mistakes().filter(({ value }) => mod(given - value, n) === 0n);
  const causes = matches.filter(({ cause }, index) => matches.findIndex((other) => other.cause === cause) === index);
  if (causes.length === 0 && isMiscopied(given, expected)) causes.push({ cause: "miscopied", value: given });
  return { given, expected, status: "wrong", causes };
}

function isSame(n: bigint, given: bigint, right: bigint): boolean {
  return (given === -1n ? n - 1n : given) === (right === -1n ? n - 1n : right);
}

/** One digit differs, or two neighbours have changed places. */
function isMiscopied(given: bigint, right: bigint): boolean {
  const [typed, digits] = [String(given), String(right)];
  if (typed.length !== digits.length || digits.length < MIN_MISCOPIED_DIGITS) return false;
  const [at = 0, next, third] = [...digits].flatMap((digit, index) => (digit === typed[index] ? [] : [index]));
  if (next === undefined) return true;
  return third === undefined && next === at + 1 && typed[at] === digits[next] && typed[next] === digits[at];
}

/** A mistake that explains several of the values is likelier than one that explains a single value. */
function habitsFirst(marks: readonly Mark[]): Mark[] {
  const counts = new Map<string, number>();
  for (const { cause } of marks.flatMap(({ causes }) => causes)) counts.set(cause, (counts.get(cause) ?? 0) + 1);
  const count = ({ cause }: Mistake): number => counts.get(cause) ?? 0;
  return marks.map((mark) => ({ ...mark, causes: [...mark.causes].sort((x, y) => count(y) - count(x)) }));
}

function chainPasses(n: bigint, s: number, values: readonly bigint[]): boolean | undefined {
  const chain = values.slice(0, s).map((value) => mod(value, n));
  if (chain[0] === 1n || chain.includes(n - 1n)) return true;
  return chain.includes(1n) || chain.length === s ? false : undefined;
}
