// Which inputs a program is run on, and in what order.
import { InputError } from "../../input/input-error.js";
import { isAnswer } from "../../input/program/output.js";
import { type Diagnosis, diagnose, tellingInputs } from "../../teaching/lab/diagnose.js";
import { repeated } from "../../teaching/lab/probes.js";
import { inOrder, type LabTask, type ProgramInput, SMALL_BELOW, sizeOf } from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";
import { findOrder, reordered, type Unsaid } from "./conventions.js";
import type { Findings } from "./report.js";
import { Runs, type RunsOptions, type StudentProgram } from "./runs.js";

export interface TrialOptions extends RunsOptions, Unsaid {
  readonly seed: string;
}

/** A composite that has always passed is run again, up to this many times. An even one needs nearly all to fail. */
const REPASSES = 48;
const MAX_REPEATS = 48;
const SHARPENING_PRIMES = 8;
const BISECTIONS = 6;
const TELLING_BELOW = 10n ** 9n;

export async function runTrial(task: LabTask, program: StudentProgram, options: TrialOptions): Promise<Findings> {
  const { seed, rounds } = options;
  const { few, usual, more } = task.probes(new Dice(seed), rounds ?? 1);
  const needed = inOrder([...few, ...usual]);
  const [least, known] = [new Set(few.map(String)), new Set(needed.map(String))];
  const isNew = (input: ProgramInput): boolean => !known.has(String(input));
  const rest = task.liarShare ? [...few, ...more] : inOrder(more.filter(isNew));
  const order = task.values > 0 ? await findOrder(task, program, needed, options) : undefined;
  const runs = new Runs(task, order ? reordered(program, order) : program, options, needed.length + rest.length);

  // Many right programs hang on 1, which must not hold up the rest.
  const isEdge = (input: ProgramInput): boolean => task.edge?.(input) === "optional";
  const patience = (input: ProgramInput): number => (least.has(String(input)) ? Number.POSITIVE_INFINITY : 2);
  await runs.add([...needed.filter((input) => !isEdge(input)), ...needed.filter(isEdge)], { patience });
  checkReadable(runs);
  // Once a small prime has failed, the time is better spent on its cause than on more large numbers.
  const hasFailedEarly = runs.judgement().failures.some(({ input }) => isSmall(task, input, "prime"));
  await runs.add(hasFailedEarly ? rest.filter((input) => isSmall(task, input, "prime")) : rest);
  const { isCutShort } = runs;
  const inputs = inOrder([...needed, ...more]);
  if (task.liarShare) {
    await repeatPassing(runs);
    await searchBelow(runs, inputs);
  }
  const hasFailed = runs.judgement().failures.length > 0;
  const diagnosis = hasFailed ? await findCause(runs, inputs, rounds) : { suspects: [] };
  const notes = [
    ...(order ? [{ id: "program-reordered", args: { order: order.map((at) => task.letters[at]).join(", ") } }] : []),
    ...(isCutShort && !hasFailed ? [{ id: "program-cut-short" }] : []),
  ];
  return { task, observations: runs.observations(), judgement: runs.judgement(), diagnosis, rounds, seed, notes };
}

/** A trial that can read nothing has no result. */
function checkReadable(runs: Runs): void {
  const answers = runs.observations().flatMap(({ input, answers }) => (runs.task.edge?.(input) ? [] : answers));
  const ambiguous = answers.find(({ got }) => got === "ambiguous");
  if (ambiguous) throw new InputError("usage", "program-ambiguous", { shown: ambiguous.shown ?? "" });
  if (answers.some(({ got }) => isAnswer(got) || ["crash", "hang", "flood"].includes(got))) return;
  const shown = answers[0]?.shown;
  throw shown ? new InputError("usage", "program-unreadable", { shown }) : new InputError("usage", "program-silent");
}

async function repeatPassing(runs: Runs): Promise<void> {
  const { task, program } = runs;
  const hasWitness = (input: ProgramInput): boolean =>
    task.expected(input) === "composite" && (task.liarShare?.(input[0] ?? 0n) ?? 1) < 1;
  for (let again = 0; again < REPASSES; again++) {
    const passing = runs
      .observations()
      .filter(
        ({ input, answers }) =>
          answers.length < REPASSES && answers.every(({ got }) => got === "prime") && hasWitness(input),
      );
    if (passing.length === 0) return;
    await runs.add(passing.slice(0, Math.ceil(program.spareRuns / REPASSES / 2)).map(({ input }) => input));
  }
}

const isSmall = (task: LabTask, input: ProgramInput, kind?: string): boolean =>
  sizeOf(input) < SMALL_BELOW && !task.edge?.(input) && task.expected(input) === kind;

/** So many runs in all, with each input's spread over the whole. */
const inTurns = (inputs: readonly ProgramInput[], total: number, most = MAX_REPEATS): ProgramInput[] =>
  Array.from({ length: Math.min(most, Math.ceil(total / inputs.length)) }, () => inputs).flat();

/** A random test fails only some of the time, so the inputs below its first known failure are run again. */
async function searchBelow(runs: Runs, inputs: readonly ProgramInput[]): Promise<void> {
  const { task, program } = runs;
  const firstFailure = (): ProgramInput | undefined =>
    runs.judgement().failures.find(({ input }) => !task.edge?.(input))?.input;
  const first = firstFailure();
  const kind = first ? task.expected(first) : "prime";
  const below = inputs.filter((input) => isSmall(task, input, kind) && (!first || sizeOf(input) <= sizeOf(first)));
  await runs.add(inTurns(below, program.spareRuns / 4), { isBrief: true });
  for (let step = 0; step < BISECTIONS && kind === "prime" && !runs.hasHung; step++) {
    const high = sizeOf(firstFailure() ?? []);
    const low = runs.observations().findLast(({ input }) => sizeOf(input) < high && task.expected(input) === kind);
    const between = low && high > SMALL_BELOW && task.between?.(sizeOf(low.input), high);
    if (!between) return;
    await runs.add(repeated([between], 4));
  }
}

/** Runs the inputs that tell causes apart, with one round if the program can be told so. */
async function findCause(runs: Runs, inputs: readonly ProgramInput[], rounds: number | undefined): Promise<Diagnosis> {
  const { task, program } = runs;
  const now = (): Diagnosis =>
    diagnose(task, [...runs.observations(), ...runs.singleRounds()], runs.judgement(), rounds);
  if (!task.liarShare) return now();
  const isSingleRound = program.takesRounds && rounds !== 1;
  const [primes = [], failing = []] = [inputs, runs.judgement().failures.map(({ input }) => input)].map((list) =>
    list.filter((input) => isSmall(task, input, "prime")).slice(0, SHARPENING_PRIMES),
  );
  if (failing.length > 0)
    await runs.add(inTurns(inOrder([...primes, ...failing]), program.spareRuns / 2), { isBrief: true, isSingleRound });
  const diagnosis = now();
  const candidates = inputs.filter((input) => sizeOf(input) < TELLING_BELOW);
  const telling = tellingInputs(task, diagnosis, candidates, isSingleRound ? 1 : undefined);
  if (telling.length === 0) return diagnosis;
  await runs.add(inTurns(telling, program.spareRuns / 2, program.spareRuns), { isSingleRound });
  return now();
}
