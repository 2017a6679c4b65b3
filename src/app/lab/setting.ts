// What both ways of running a student's program are told, and the placeholders of `input=`.
import { DEFAULT_ROUNDS } from "../../engine/primality/rounds.js";
import type { Random } from "../../engine/random.js";
import type { TrialNote } from "../../features/lab/report.js";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import type { Sought } from "../../input/program/output.js";
import { inOrder, type LabTask, type ProgramInput } from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";
import type { Processes } from "./processes.js";

export interface ProgramSetting {
  readonly task: LabTask;
  readonly sought: Sought;
  readonly processes: Processes;
  readonly random: Random;
  readonly threads: number;
  /** The user's own `input=`, `rounds=` and `limit=`. */
  readonly input?: string;
  readonly rounds?: number;
  readonly limitSeconds?: number;
  /** Messages on how the program was run, for the report. */
  readonly notes: TrialNote[];
}

export const ROUNDS = "{rounds}";
/** A random base, and a Python list of one for each round. */
export const [BASE, BASES] = ["{base}", "{bases}"];

export function placeholdersOf({ letters }: LabTask): string[] {
  return letters.map((letter) => `{${letter}}`);
}

/** The words of `input=`. A number after the input that equals `rounds=` is taken for the rounds. */
export function templateOf({ input, task, rounds }: ProgramSetting): string[] | undefined {
  const words = input?.split(/(?:\s|\\n|,)+/).filter(Boolean);
  const known = [...placeholdersOf(task), ...(task.liarShare ? [ROUNDS, BASE, BASES] : [])];
  const unknown = input?.match(/\{[^{}]*\}/g)?.find((placeholder) => !known.includes(placeholder));
  if (unknown)
    throw new InputError("bad-option", "program-unknown-placeholder", {
      word: excerpt(unknown),
      known: known.join(" "),
    });
  const at = words?.indexOf("{n}") ?? -1;
  return words?.map((word, index) => (at >= 0 && index === at + 1 && word === String(rounds) ? ROUNDS : word));
}

export function filledIn(
  word: string,
  input: ProgramInput,
  setting: ProgramSetting,
  rounds = setting.rounds ?? DEFAULT_ROUNDS,
): string {
  const [n = 0n] = input;
  const base = (): bigint => (n < 5n ? 1n : setting.random.between(2n, n - 2n));
  return word.replace(/\{(\w+)\}/g, (whole, letter) => {
    if (whole === BASES) return `[${Array.from({ length: rounds }, base)}]`;
    return String(
      whole === ROUNDS ? rounds : whole === BASE ? base() : (input[setting.task.letters.indexOf(letter)] ?? whole),
    );
  });
}

/** For the report, which shows the rounds as their count. */
export function described(word: string, { rounds = DEFAULT_ROUNDS }: ProgramSetting): string {
  return word === ROUNDS ? String(rounds) : word;
}

/** A program that is given its one base makes one round, and would be accused if it were held to more. */
export function checkRounds(words: readonly string[], { rounds = 1 }: ProgramSetting): void {
  if (rounds > 1 && words.some((word) => word.includes(BASE))) throw new InputError("bad-option", "program-one-round");
}

/** One that any program takes. For a test it is a composite with no liars but ±1. */
export function sampleInput(task: LabTask): ProgramInput {
  if (task.liarShare) return [81n];
  const plain = task
    .probes(new Dice("sample"), 1)
    .few.filter((input) => !task.edge?.(input) && task.expected(input) !== "0");
  return inOrder(plain)[3] ?? [];
}
