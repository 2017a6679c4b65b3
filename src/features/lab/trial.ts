// Which inputs a program is run on, and in what order. It starts no process: it is handed a program to call.
import { InputError } from "../../input/input-error.js";
import { isAnswer, type ProgramAnswer } from "../../input/program/output.js";
import { type Diagnosis, diagnose, tellingInputs } from "../../teaching/lab/diagnose.js";
import { judge, type ProgramJudgement } from "../../teaching/lab/judge.js";
import { repeated } from "../../teaching/lab/probes.js";
import {
  inOrder,
  isRightAnswer,
  type LabTask,
  type Observation,
  observationsOf,
  type ProgramInput,
  SMALL_BELOW,
  sizeOf,
} from "../../teaching/lab/task.js";
import { Dice } from "../../teaching/questions/dice.js";
import type { Findings } from "./report.js";

export interface StudentProgram {
  /** `rounds` is given only if `takesRounds`. */
  call(input: ProgramInput, limitSeconds: number, rounds?: number): Promise<ProgramAnswer>;
  /** How many calls may run at once. */
  readonly lanes: number;
  readonly takesRounds: boolean;
  readonly drawsAfresh: boolean;
  /** How long a call may take, and how long once it only adds to what is known. */
  readonly limitSeconds: number;
  readonly shortLimitSeconds: number;
  /** When the optional inputs stop. */
  readonly budgetSeconds: number;
  /** How many runs a search for a rare failure, or for a sharper sign of its cause, may take. */
  readonly spareRuns: number;
}

export interface TrialOptions {
  readonly seed: string;
  readonly rounds?: number;
  /** Nobody has said in which order the program takes its numbers. */
  readonly mayReorder?: boolean;
  /** Nobody has said which line holds its answer. */
  readonly mayMisread?: boolean;
  onRun?(done: number, planned: number): void;
}

/** Each costs a whole time limit. */
const MAX_HANGS = 6;
const MAX_SLOW = 2;
const BISECTIONS = 6;
/** A composite that has always passed is run again, up to this many times. An even one needs nearly all to fail. */
const REPASSES = 48;

export async function runTrial(task: LabTask, program: StudentProgram, options: TrialOptions): Promise<Findings> {
  return new Trial(task, program, options).run();
}

class Trial {
  readonly #runs: { input: ProgramInput; answer: ProgramAnswer }[] = [];
  /** With one round, which shows a cause more sharply. They are not judged. */
  readonly #singleRounds: { input: ProgramInput; answer: ProgramAnswer }[] = [];
  readonly #stuck = new Set<string>();
  readonly #notes: { id: string; args?: Record<string, string | number> }[] = [];
  readonly #startedAtMs = performance.now();
  #order: readonly number[];
  /** The inputs that are tried however slow the program is. */
  #least = new Set<string>();
  #planned = 0;
  #done = 0;
  #hangs = 0;
  #isCutShort = false;

  constructor(
    private readonly task: LabTask,
    private readonly program: StudentProgram,
    private readonly options: TrialOptions,
  ) {
    this.#order = task.letters.map((_, at) => at);
  }

  async run(): Promise<Findings> {
    const { task, options } = this;
    const { seed, rounds } = options;
    const { few, usual, more } = task.probes(new Dice(seed), rounds ?? 1);

    this.#least = new Set(few.map(String));
    const needed = inOrder([...few, ...usual]);
    const known = new Set(needed.map(String));
    const repeats = [...few, ...more].filter((input) => known.has(String(input)) || !known.add(String(input)));
    const extra = distinct(more).filter((input) => !needed.some((other) => String(other) === String(input)));
    const isEdge = (input: ProgramInput): boolean => task.edge?.(input) === "optional";
    this.#planned = needed.length + extra.length + (task.liarShare ? repeats.length : 0);
    if (task.values > 0) await this.#findOrder(needed);

    await this.#runAll(
      needed.filter((input) => !isEdge(input)),
      { isNeeded: true },
    );
    await this.#runAll(needed.filter(isEdge), { isNeeded: true });
    this.#checkReadable();
    if (task.liarShare) await this.#runAll(repeats);
    await this.#runAll(extra);
    const wasCutShort = this.#isCutShort;
    if (task.liarShare) await this.#search(inOrder([...needed, ...extra]));
    const judgement = this.#judge();
    if (wasCutShort && judgement.failures.length === 0) this.#notes.push({ id: "program-cut-short" });
    const diagnosis = await this.#diagnose(judgement, inOrder([...needed, ...extra]));
    return {
      task,
      observations: observationsOf(this.#runs),
      judgement: this.#judge(),
      diagnosis,
      rounds,
      seed,
      notes: this.#notes,
    };
  }

  #judge(): ProgramJudgement {
    return judge(this.task, observationsOf(this.#runs), {
      rounds: this.options.rounds ?? 1,
      drawsAfresh: this.program.drawsAfresh,
    });
  }

  /** A random test fails only some of the time, so the inputs below its first known failure are run again. */
  async #search(inputs: readonly ProgramInput[]): Promise<void> {
    const { task, program } = this;
    for (let again = 0; again < REPASSES; again++) {
      const passing = observationsOf(this.#runs).flatMap(({ input, answers }) => {
        const isAlways = answers.length < REPASSES && answers.every(({ got }) => got === "prime");
        return isAlways && task.expected(input) === "composite" && (task.liarShare?.(input[0] ?? 0n) ?? 1) < 1
          ? [input]
          : [];
      });
      if (passing.length === 0) break;
      await this.#runMore(passing.slice(0, Math.ceil(program.spareRuns / REPASSES / 2)));
    }
    const firstFailure = (): ProgramInput | undefined =>
      this.#judge().failures.find(({ input }) => !task.edge?.(input))?.input;
    const small = inputs.filter((input) => sizeOf(input) < SMALL_BELOW && !task.edge?.(input));

    const first = firstFailure();
    const kind = first ? task.expected(first) : "prime";
    const below = small.filter((input) => task.expected(input) === kind && (!first || sizeOf(input) <= sizeOf(first)));
    const times = Math.min(30, Math.ceil(program.spareRuns / 4 / below.length));
    await this.#runMore(
      Array.from({ length: times }, () => below)
        .flat()
        .slice(0, program.spareRuns / 2),
    );
    for (let step = 0; step < BISECTIONS && kind === "prime"; step++) {
      const high = firstFailure();
      const passed = this.#runs.filter(
        ({ input }) => high && sizeOf(input) < sizeOf(high) && task.expected(input) === "prime",
      );
      const between = high && task.between?.(sizeOf(passed.flatMap(({ input }) => input)) || 5n, sizeOf(high));
      if (!between || this.#hangs > 0 || sizeOf(between) < SMALL_BELOW) return;
      await this.#runMore(repeated([between], 4));
    }
  }

  /** While causes are open, the inputs that tell them apart are run, with one round if the program can be told so. */
  async #diagnose(judgement: ProgramJudgement, inputs: readonly ProgramInput[]): Promise<Diagnosis> {
    const { task, program, options } = this;
    const now = (): Diagnosis => {
      const single = observationsOf(this.#singleRounds).map((seen): Observation => ({ ...seen, rounds: 1 }));
      return diagnose(task, [...observationsOf(this.#runs), ...single], this.#judge(), options.rounds);
    };
    if (judgement.failures.length === 0) return { suspects: [] };
    const rounds = program.takesRounds && options.rounds !== 1 ? 1 : undefined;
    const candidates = inputs.filter((input) => sizeOf(input) < 10n ** 9n);
    if (
      task.liarShare &&
      judgement.failures.some(({ input, expected }) => expected === "prime" && sizeOf(input) < SMALL_BELOW)
    ) {
      const isPlain = (input: ProgramInput): boolean =>
        task.expected(input) === "prime" && !task.edge?.(input) && sizeOf(input) < SMALL_BELOW;
      const failing = judgement.failures.map(({ input }) => input);
      const primes = inOrder([...candidates.filter(isPlain).slice(0, 8), ...failing.filter(isPlain).slice(0, 8)]);
      await this.#runMore(repeated(primes, Math.min(48, Math.ceil(program.spareRuns / 24))), rounds);
    }
    const diagnosis = now();
    const telling = task.liarShare ? tellingInputs(task, diagnosis, candidates, rounds) : [];
    if (telling.length === 0) return diagnosis;
    await this.#runMore(Array.from({ length: program.spareRuns / 2 / telling.length }, () => telling).flat(), rounds);
    return now();
  }

  /** A program that is right in another order of its numbers is right. So is one whose answer is not its last number. */
  async #findOrder(inputs: readonly ProgramInput[]): Promise<void> {
    const { task, program, options } = this;
    const isTelling = (input: ProgramInput): boolean =>
      !task.edge?.(input) &&
      task.expected(input) !== "0" &&
      new Set(input).size === input.length &&
      input.every((value) => value > 1n);
    const probes = inputs.filter((input) => isTelling(input) && sizeOf(input) < 100_000n).slice(-8);
    const tryIn = async (order: readonly number[]): Promise<ProgramAnswer[]> => {
      const answers: ProgramAnswer[] = [];
      for (const input of probes) {
        if (answers.at(-1)?.got === "hang") break;
        answers.push(
          await program.call(
            order.map((at) => input[at] as bigint),
            program.shortLimitSeconds,
          ),
        );
      }
      return answers;
    };
    const rightIn = (answers: readonly ProgramAnswer[]): number =>
      answers.filter(({ got }, at) => isRightAnswer(task, probes[at] ?? [], got)).length;
    const usual = await tryIn(this.#order);
    if (rightIn(usual) === probes.length) return;
    for (const order of options.mayReorder ? permutationsOf(this.#order).slice(1) : []) {
      if (rightIn(await tryIn(order)) < probes.length) continue;
      this.#order = order;
      this.#notes.push({ id: "program-reordered", args: { order: order.map((at) => task.letters[at]).join(", ") } });
      return;
    }
    const isElsewhere = probes.every((input, at) =>
      usual[at]?.others?.some((other) => isRightAnswer(task, input, other)),
    );
    const lastNumbers = new Set(usual.map(({ got }) => got));
    const isOtherQuantity = task.name !== "jacobi" || [...lastNumbers].some((got) => !/^-?[01]$/.test(got));
    if (options.mayMisread && isElsewhere && isOtherQuantity)
      throw new InputError("usage", "program-which-number", {
        shown: usual.find(({ got }, at) => !isRightAnswer(task, probes[at] ?? [], got))?.shown ?? "",
      });
  }

  /** A trial that can read nothing has no result. */
  #checkReadable(): void {
    const answers = this.#runs.filter(({ input }) => !this.task.edge?.(input)).map(({ answer }) => answer);
    const ambiguous = answers.find(({ got }) => got === "ambiguous");
    if (ambiguous) throw new InputError("usage", "program-ambiguous", { shown: ambiguous.shown ?? "" });
    if (answers.some(({ got }) => isAnswer(got) || ["crash", "hang", "flood"].includes(got))) return;
    const shown = answers[0]?.shown;
    throw shown ? new InputError("usage", "program-unreadable", { shown }) : new InputError("usage", "program-silent");
  }

  #runMore(inputs: readonly ProgramInput[], rounds?: number): Promise<void> {
    this.#planned += inputs.length;
    return this.#runAll(inputs, { rounds });
  }

  async #runAll(
    inputs: readonly ProgramInput[],
    { isNeeded = false, rounds }: { isNeeded?: boolean; rounds?: number } = {},
  ): Promise<void> {
    const waiting = [...inputs];
    const lane = async (): Promise<void> => {
      for (let input = waiting.shift(); input; input = waiting.shift()) {
        if (!this.#isSkipped(input, isNeeded)) await this.#runOne(input, rounds);
        this.options.onRun?.(++this.#done, Math.max(this.#done, this.#planned));
      }
    };
    await Promise.all(Array.from({ length: this.program.lanes }, lane));
  }

  #isSkipped(input: ProgramInput, isNeeded: boolean): boolean {
    const { task, program } = this;
    const isEdge = task.edge?.(input) === "optional";
    const mayBeSlow = task.slowFrom !== undefined && sizeOf(input) >= task.slowFrom;
    if (this.#stuck.has(String(input)) || this.#hangs >= MAX_HANGS) return true;
    // A composite may end at the first check where the primes around it take long.
    if (
      mayBeSlow &&
      this.#stuck.size >= MAX_SLOW &&
      (task.expected(input) !== "composite" || this.#stuck.size > MAX_HANGS)
    )
      return true;
    const seconds = (performance.now() - this.#startedAtMs) / 1000;
    if (seconds < program.budgetSeconds || (isEdge && isNeeded)) return false;
    const isLate = seconds > 2 * program.budgetSeconds && !this.#least.has(String(input));
    const isSkipped = !isNeeded || isLate || this.#judge().failures.length > 0;
    this.#isCutShort ||= isSkipped;
    return isSkipped;
  }

  async #runOne(input: ProgramInput, rounds: number | undefined): Promise<void> {
    const { task, program } = this;
    const isEdge = task.edge?.(input) === "optional";
    const limit = isEdge || this.#hangs > 0 ? program.shortLimitSeconds : program.limitSeconds;
    const answer = await program.call(
      this.#order.map((at) => input[at] as bigint),
      limit,
      rounds,
    );
    (rounds ? this.#singleRounds : this.#runs).push({ input, answer });
    if (answer.got !== "hang" && answer.got !== "flood") return;
    if (!isEdge) this.#stuck.add(String(input));
    if (!isEdge && (task.slowFrom === undefined || sizeOf(input) < task.slowFrom)) this.#hangs++;
  }
}

function distinct(inputs: readonly ProgramInput[]): ProgramInput[] {
  return [...new Map(inputs.map((input) => [String(input), input])).values()];
}

/** The given order is the first. */
function permutationsOf(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item) =>
    permutationsOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}
