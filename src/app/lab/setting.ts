// What both ways of running a student's program are told, and the placeholders of `input=`.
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
  readonly seed: string;
  readonly threads: number;
  /** The user's own `input=`, `rounds=` and `limit=`. */
  readonly input?: string;
  readonly rounds?: number;
  readonly limitSeconds?: number;
  /** Messages on how the program was run, for the report. */
  readonly notes: { id: string; args?: Record<string, string | number> }[];
}

export const ROUNDS = "{rounds}";
const DEFAULT_ROUNDS = 10;

export function placeholdersOf({ letters }: LabTask): string[] {
  return letters.map((letter) => `{${letter}}`);
}

/** The words of `input=`. A number after the input that equals `rounds=` is taken for the rounds. */
export function templateOf({ input, task, rounds }: ProgramSetting): string[] | undefined {
  const words = input?.split(/(?:\s|\\n|,)+/).filter(Boolean);
  const known = [...placeholdersOf(task), ROUNDS];
  const unknown = input?.match(/\{[^{}]*\}/g)?.find((placeholder) => !known.includes(placeholder));
  if (unknown)
    throw new InputError("bad-option", "program-unknown-placeholder", {
      word: excerpt(unknown),
      known: known.join(" "),
    });
  const at = words?.indexOf("{n}") ?? -1;
  return words?.map((word, index) => (at >= 0 && index === at + 1 && word === String(rounds) ? ROUNDS : word));
}

/** A placeholder stays if the input has no number for it. */
export function filledIn(
  word: string,
  input: ProgramInput,
  setting: ProgramSetting,
  rounds = setting.rounds ?? DEFAULT_ROUNDS,
): string {
  return word.replace(/\{(\w+)\}/g, (whole, letter) =>
    String(whole === ROUNDS ? rounds : (input[setting.task.letters.indexOf(letter)] ?? whole)),
  );
}

/** One that any program takes. For a test it is a composite with no liars but ±1. */
export function sampleInput(task: LabTask): ProgramInput {
  if (task.liarShare) return [81n];
  const plain = task
    .probes(new Dice("sample"), 1)
    .few.filter((input) => !task.edge?.(input) && task.expected(input) !== "0");
  return inOrder(plain)[3] ?? [];
}
