import { abs } from "../../engine/arithmetic/bits.js";
import { checkSlice } from "../../engine/time-slice.js";
import type { ProgramAnswer } from "../../input/program/output.js";
import type { Dice } from "../questions/dice.js";

/** The numbers that one run of a program is given. */
export type ProgramInput = readonly bigint[];

/** Below this a faulty test is run on every base, so its chances are exact. Above, they come from a sample. */
export const SMALL_BELOW = 200n;

/** From here on a faulty program would take seconds, and every kind of machine arithmetic has long failed. */
export const HUGE_FROM = 1n << 128n;

/** What a student is asked to program. */
export interface LabTask {
  /** Its algorithm's. */
  readonly name: string;
  /** Of the input's numbers, in order. */
  readonly letters: readonly string[];
  /** How many numbers the answer is. None: it is a verdict on the first number. */
  readonly values: number;
  /** A right answer, in the form of `ProgramAnswer.got`. Nothing, where the input has none. */
  expected(input: ProgramInput): string | undefined;
  /** Other answers that are as right, such as another root. */
  accepts?(input: ProgramInput, got: string): boolean;
  /** For a test in random rounds: at most how likely a right round is to pass this composite. */
  liarShare?(n: bigint): number;
  /** Textbooks differ on whether the algorithm takes it. A program may refuse it; if `optional`, also crash or hang. */
  edge?(input: ProgramInput): "optional" | "refusable" | undefined;
  /** From this size on, a program that is right may still be too slow to wait for. */
  readonly slowFrom?: bigint;
  probes(dice: Dice, rounds: number): Probes;
  /** Inputs between two sizes, for finding where a program starts to fail. */
  between?(low: bigint, high: bigint): ProgramInput | undefined;
  readonly faults: readonly FaultyProgram[];
  /** The command that shows the right working. */
  line(input: ProgramInput, base?: bigint): string;
}

/** Each list is tried after the one before it. */
export interface Probes {
  /** Few enough for one message, and tried however slow the program is. A repeated input is run again. */
  readonly few: readonly ProgramInput[];
  /** Tried unless it is very slow. */
  readonly usual: readonly ProgramInput[];
  /** Tried while there is time. */
  readonly more: readonly ProgramInput[];
}

/** The chance of each answer. */
export type AnswerChances = Readonly<Record<string, number>>;

/** A whole program with one of the bugs that students write. The message `bug-<cause>` words it. */
export interface FaultyProgram {
  readonly cause: string;
  /** How common it is. Default: 1. */
  readonly weight?: number;
  /** By running it. One for each way to draw bases, or for the spread of a sample. */
  chances(input: ProgramInput, rounds: number): readonly AnswerChances[];
  /** It errs by passing too much, so it is one of the programs that a right one is weighed against. */
  readonly passesComposites?: boolean;
  /** Its cause has more forms than can be listed, and it is a sample of them. */
  readonly isOfFamily?: boolean;
  /** It turns round whatever the rest of the program answers. */
  readonly isFlip?: boolean;
  /** A base on which its round goes wrong. */
  wrongBase?(n: bigint): bigint | undefined;
}

/** All the runs on one input. */
export interface Observation {
  readonly input: ProgramInput;
  readonly answers: readonly ProgramAnswer[];
  /** Set where the program was told to make other rounds than usual. */
  readonly rounds?: number;
}

/** What a faulty program throws in place of hanging or crashing. */
export class Breakdown {
  constructor(readonly got: "hang" | "crash" | "crash-float") {}
}

export const breaksWith = (got: Breakdown["got"]) => (): never => {
  throw new Breakdown(got);
};

export function attempt<T>(run: () => T): T | Breakdown["got"] {
  try {
    return run();
  } catch (error) {
    if (error instanceof Breakdown) return error.got;
    throw error;
  }
}

/** A faulty program that draws nothing at random. */
export function plainFault(cause: string, run: (...input: bigint[]) => bigint | string, weight = 1): FaultyProgram {
  return { cause, weight, chances: (input) => [{ [String(attempt(() => run(...input)))]: 1 }] };
}

export function sizeOf(input: ProgramInput): bigint {
  return input.reduce((largest, value) => (abs(value) > largest ? abs(value) : largest), 0n);
}

/** Smallest first. */
export function byInput({ input: x }: { input: ProgramInput }, { input: y }: { input: ProgramInput }): number {
  const isSigned = (input: ProgramInput): bigint => BigInt(input.some((value) => value < 0n));
  const differences = [
    sizeOf(x) - sizeOf(y),
    isSigned(x) - isSigned(y),
    ...x.map((value, at) => abs(value) - abs(y[at] ?? 0n)),
  ];
  return Math.sign(Number(differences.find((difference) => difference !== 0n) ?? 0n));
}

/** Smallest first, and each once. */
export function inOrder(inputs: readonly ProgramInput[]): ProgramInput[] {
  const distinct = new Map(inputs.map((input) => [String(input), { input }]));
  return [...distinct.values()].sort(byInput).map(({ input }) => input);
}

/** A test's first lines answer these, before any round. */
export function isSmallOrEven(n: bigint): boolean {
  return n < 5n || n % 2n === 0n;
}

export function mayBeSlow({ slowFrom }: LabTask, input: ProgramInput): boolean {
  return slowFrom !== undefined && sizeOf(input) >= slowFrom;
}

/** Whether a program's first lines settle it, as a test's do 2, 3 and even numbers. It tells nothing of the rest. */
export function isSettledFirst({ values, edge }: LabTask, input: ProgramInput): boolean {
  const [n = 0n] = input;
  return edge?.(input) !== undefined && (values > 0 || isSmallOrEven(n));
}

export function isRightAnswer(task: LabTask, input: ProgramInput, got: string): boolean {
  return got === task.expected(input) || task.accepts?.(input, got) === true;
}

/** The answers by their inputs, smallest first. */
export function observationsOf(runs: readonly { input: ProgramInput; answer: ProgramAnswer }[]): Observation[] {
  const byKey = new Map<string, { input: ProgramInput; answers: ProgramAnswer[] }>();
  for (const { input, answer } of runs) {
    const seen = byKey.get(String(input)) ?? { input, answers: [] };
    seen.answers.push(answer);
    byKey.set(String(input), seen);
  }
  return [...byKey.values()].sort(byInput);
}

/** For a function that is slow and is asked the same again. It forgets everything now and then. */
export function remembered<T>(compute: (n: bigint) => T): (n: bigint) => T {
  const known = new Map<bigint, T>();
  return (n) => {
    if (known.has(n)) return known.get(n) as T;
    checkSlice();
    if (known.size > 800) known.clear();
    known.set(n, compute(n));
    return known.get(n) as T;
  };
}
