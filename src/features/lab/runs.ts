// The runs of one trial, within its limits on time and on hangs. It starts no process: it is handed a program to call.
import type { ProgramAnswer } from "../../input/program/output.js";
import { judge, type ProgramJudgement } from "../../teaching/lab/judge.js";
import {
  type LabTask,
  mayBeSlow,
  type Observation,
  observationsOf,
  type ProgramInput,
} from "../../teaching/lab/task.js";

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

export interface RunsOptions {
  readonly rounds?: number;
  onRun?(done: number, planned: number): void;
}

interface Batch {
  /** For how many times the budget it goes on, if nothing has failed by the budget's end. Default: 1. */
  patience?(input: ProgramInput): number;
  /** Its inputs are small, so it gets a little time even if large ones have used up the budget. */
  readonly isBrief?: boolean;
  /** With one round a cause shows more sharply. Such runs are not judged. */
  readonly isSingleRound?: boolean;
}

/** Each costs a whole time limit. */
const MAX_HANGS = 6;
const MAX_SLOW = 2;
/** A share of the budget. */
const GRACE = 0.08;

export class Runs {
  /** Some input was left out for lack of time. */
  isCutShort = false;
  readonly #judged: { input: ProgramInput; answer: ProgramAnswer }[] = [];
  readonly #singleRounds: { input: ProgramInput; answer: ProgramAnswer }[] = [];
  readonly #stuck = new Set<string>();
  readonly #answered = new Set<string>();
  readonly #startedAtMs = performance.now();
  #done = 0;
  #hangs = 0;

  constructor(
    readonly task: LabTask,
    readonly program: StudentProgram,
    private readonly options: RunsOptions,
    private planned: number,
  ) {}

  get hasHung(): boolean {
    return this.#hangs > 0;
  }

  observations(): Observation[] {
    // A program of one test that prints two verdicts lacks a `return`, and its last one is its answer.
    const hasOneTest = this.#judged.some(({ input, answer }) => answer.isAlone && !this.task.edge?.(input));
    return observationsOf(
      this.#judged.map((run) =>
        hasOneTest && run.answer.last ? { ...run, answer: { ...run.answer, got: run.answer.last } } : run,
      ),
    );
  }

  singleRounds(): Observation[] {
    return observationsOf(this.#singleRounds).map((seen) => ({ ...seen, rounds: 1 }));
  }

  judgement(): ProgramJudgement {
    const { rounds = 1 } = this.options;
    return judge(this.task, this.observations(), { rounds, drawsAfresh: this.program.drawsAfresh });
  }

  async add(inputs: readonly ProgramInput[], { patience, isBrief, isSingleRound }: Batch = {}): Promise<void> {
    const waiting = [...inputs];
    this.planned = Math.max(this.planned, this.#done + inputs.length);
    const graceEndsMs = performance.now() + (isBrief ? GRACE * this.program.budgetSeconds * 1000 : 0);
    const lane = async (): Promise<void> => {
      for (let input = waiting.shift(); input; input = waiting.shift()) {
        const hasTime = performance.now() < graceEndsMs || this.#hasTime(patience?.(input) ?? 1);
        if (hasTime && !this.#wouldHang(input)) await this.#run(input, isSingleRound);
        this.options.onRun?.(++this.#done, this.planned);
      }
    };
    await Promise.all(Array.from({ length: this.program.lanes }, lane));
  }

  #wouldHang(input: ProgramInput): boolean {
    if (this.#stuck.has(String(input))) return true;
    if (this.#hangs >= MAX_HANGS) return !this.#answered.has(String(input));
    // A composite may end at the first check where the primes around it take long.
    const most = this.task.expected(input) === "composite" ? MAX_HANGS : MAX_SLOW;
    return mayBeSlow(this.task, input) && this.#stuck.size >= most;
  }

  #hasTime(patience: number): boolean {
    const budgets = (performance.now() - this.#startedAtMs) / 1000 / Math.max(this.program.budgetSeconds, 1);
    const hasTime = budgets < 1 || (budgets < patience && this.judgement().failures.length === 0);
    this.isCutShort ||= !hasTime;
    return hasTime;
  }

  async #run(input: ProgramInput, isSingleRound = false): Promise<void> {
    const { task, program } = this;
    const isEdge = task.edge?.(input) === "optional";
    const limit = isEdge || this.hasHung ? program.shortLimitSeconds : program.limitSeconds;
    const answer = await program.call(input, limit, isSingleRound ? 1 : undefined);
    (isSingleRound ? this.#singleRounds : this.#judged).push({ input, answer });
    const isStuck = answer.got === "hang" || answer.got === "flood";
    if (!isStuck) this.#answered.add(String(input));
    if (isEdge || !isStuck) return;
    this.#stuck.add(String(input));
    if (!mayBeSlow(task, input)) this.#hangs++;
  }
}
