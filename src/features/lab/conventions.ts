// A program may take its numbers in another order, or print something after its value, and still be right.
import { InputError } from "../../input/input-error.js";
import type { ProgramAnswer } from "../../input/program/output.js";
import { isRightAnswer, type LabTask, type ProgramInput, sizeOf } from "../../teaching/lab/task.js";
import type { StudentProgram } from "./runs.js";

export interface Unsaid {
  /** Nobody has said in which order the program takes its numbers. */
  readonly mayReorder?: boolean;
  /** Nobody has said which line holds its answer. */
  readonly mayMisread?: boolean;
}

const PROBES = 8;
const PROBES_BELOW = 100_000n;

/** The places of the input's numbers, if the program is right only in another order. An unclear answer is an `InputError`. */
export async function findOrder(
  task: LabTask,
  program: StudentProgram,
  inputs: readonly ProgramInput[],
  { mayReorder, mayMisread }: Unsaid,
): Promise<readonly number[] | undefined> {
  const isTelling = (input: ProgramInput): boolean =>
    !task.edge?.(input) && task.expected(input) !== "0" && new Set([0n, 1n, ...input]).size === input.length + 2;
  const probes = inputs.filter((input) => isTelling(input) && sizeOf(input) < PROBES_BELOW).slice(-PROBES);
  const [, ...others] = permutationsOf(task.letters.map((_, at) => at));
  const answers: ProgramAnswer[] = [];
  for (const input of probes) {
    if (answers.at(-1)?.got !== "hang") answers.push(await program.call(input, program.shortLimitSeconds));
  }
  const wrong = answers.find(({ got }, at) => !isRightAnswer(task, probes[at] ?? [], got));
  if (!wrong) return undefined;
  for (const order of mayReorder ? others : [])
    if (await isRightOn(task, reordered(program, order), probes)) return order;

  const isElsewhere = probes.every((input, at) =>
    answers[at]?.others?.some((other) => isRightAnswer(task, input, other)),
  );
  // The working of a symbol is full of ±1, and so has the right one somewhere.
  const areSigns = answers.every(({ got }) => /^-?[01]$/.test(got));
  if (mayMisread && isElsewhere && !areSigns)
    throw new InputError("usage", "program-which-number", { shown: wrong.shown ?? "" });
  return undefined;
}

export function reordered(program: StudentProgram, order: readonly number[]): StudentProgram {
  return {
    ...program,
    call: (input, ...rest) =>
      program.call(
        order.map((at) => input[at] as bigint),
        ...rest,
      ),
  };
}

async function isRightOn(task: LabTask, program: StudentProgram, inputs: readonly ProgramInput[]): Promise<boolean> {
  for (const input of inputs) {
    if (!isRightAnswer(task, input, (await program.call(input, program.shortLimitSeconds)).got)) return false;
  }
  return true;
}

/** The given order is the first. */
function permutationsOf(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item) =>
    permutationsOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}
