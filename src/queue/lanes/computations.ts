import pTimeout from "p-timeout";
import type { Computed } from "../../chat/command.js";
import type { Log } from "../../chat/ports.js";
import type { Request } from "../../chat/request.js";
import type { Progress } from "../../engine/run.js";
import type { TimeLimits } from "../../input/limits.js";
import type { Invocation, Reply } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { aside } from "../../reply/writer.js";
import { errorText } from "../error-text.js";
import type { HeavyJob, ReplyTo } from "../jobs.js";
import { traceLane } from "../trace.js";
import type { HeavyAdmission, HeavyQueue } from "./heavy-lane.js";
import type { ThreadPool } from "./thread-pool.js";
import { SLICES_MS, SliceScheduler } from "./time-slices.js";

// Ending a thread costs a new one, so work gets longer than its longest slice to yield by itself.
const END_AFTER_MS = 2_000;
// So long after its first slice, a computation that is still in line gets a progress message and Cancel.
const PASS_ON_AFTER_MS = 1_500;
/** How many computations may keep their quick job while they wait for a longer slice. */
export const MAX_WAITING = 64;

interface ComputationParts {
  readonly pool: ThreadPool;
  readonly threads: number;
  readonly heavy: HeavyQueue;
  readonly limits: TimeLimits;
  readonly replyTo: ReplyTo;
  readonly log: Log;
}

interface Attempt {
  readonly job: HeavyJob;
  progress?: Progress;
  reply?: Reply;
  /** Set once its quick job has ended without a reply. */
  admission?: HeavyAdmission;
}

/**
 * The quick lane's tries at a computation, in ever longer slices. One that has to wait for its slice is queued in the
 * heavy lane meanwhile, and whichever lane gets to it first answers.
 */
export class Computations {
  private readonly scheduler: SliceScheduler;
  private lastAdmission: Promise<unknown> = Promise.resolve();
  private arrivals = 0;
  private waitingCount = 0;
  private isClosed = false;

  constructor(private readonly parts: ComputationParts) {
    this.scheduler = new SliceScheduler(parts.threads);
  }

  /** Gives no reply if the work has been passed on, and will be settled elsewhere. */
  async run(request: Request, invocation: Invocation, words: Words): Promise<Reply | undefined> {
    const attempt: Attempt = { job: { v: 1, request, invocation, language: words.language } };
    const arrival = this.arrivals++;
    const first = await this.runSlice(attempt, 0, arrival);
    if (typeof first !== "number") return first;
    this.waitingCount++;
    const outcome = await this.finishOrPassOn(attempt, this.runSlices(attempt, first, arrival)).finally(
      () => this.waitingCount--,
    );
    if (typeof outcome !== "string") return outcome;
    return outcome === "queued" ? undefined : aside(words, `queue-${outcome}`);
  }

  /** From now on a computation gets its first slice and no other, and so is left to the heavy queue. */
  close(): void {
    this.isClosed = true;
  }

  private async finishOrPassOn(attempt: Attempt, later: Promise<Reply | undefined>): Promise<Reply | HeavyAdmission> {
    const soon = (): Promise<Reply | undefined | "waiting"> =>
      pTimeout(later, { milliseconds: PASS_ON_AFTER_MS, fallback: () => "waiting" as const });
    const early = await soon();
    if (early !== "waiting") return early ?? this.passOn(attempt);
    const outcome = await this.passOn(attempt);
    if (outcome === "queued") {
      attempt.admission = outcome;
      void this.answerAhead(attempt.job.request, later);
    } else if (typeof outcome === "string") {
      // It may yet prove short, and then there is no cause to refuse it.
      // Its sender's other requests wait meanwhile, so it gets one more slice's time and no longer.
      const last = this.waitingCount > MAX_WAITING ? "waiting" : await soon();
      if (last !== "waiting") return last ?? this.passOn(attempt);
      attempt.admission = outcome;
    }
    return outcome;
  }

  /** One at a time, so that a crowd's writes do not all stand ahead of each query of a quick request. */
  private passOn(attempt: Attempt): Promise<Reply | HeavyAdmission> {
    const add = async (): Promise<Reply | HeavyAdmission> =>
      attempt.reply ?? this.parts.heavy.add(attempt.job, attempt.progress);
    const outcome = this.lastAdmission.then(add, add);
    this.lastAdmission = outcome;
    return outcome;
  }

  /** If this fails, the heavy lane still has the job. */
  private async answerAhead(request: Request, later: Promise<Reply | undefined>): Promise<void> {
    const { heavy, log } = this.parts;
    try {
      const reply = await later;
      if (!reply || this.isClosed) return;
      await heavy.settleAhead(request, reply);
      traceLane(log, request, "quick", "answered");
    } catch (error) {
      if (!this.isClosed) log.warn({ requestId: request.id, reason: errorText(error) }, "a longer slice failed");
    }
  }

  private async runSlices(attempt: Attempt, level: number, arrival: number): Promise<Reply | undefined> {
    if (level >= SLICES_MS.length) return undefined;
    const result = await this.runSlice(attempt, level, arrival);
    return typeof result === "number" ? this.runSlices(attempt, result, arrival) : result;
  }

  private async wantsAnotherSlice({ job, admission }: Attempt): Promise<boolean> {
    if (this.isClosed) return false;
    return !admission || (admission === "queued" && this.parts.heavy.isWaiting(job.request));
  }

  /** The reply, or else the level of the next slice, which is past the last if there is to be none. */
  private async runSlice(attempt: Attempt, level: number, arrival: number): Promise<Reply | number> {
    const { pool, limits, replyTo } = this.parts;
    const { request, invocation, language } = attempt.job;
    const log10Seconds = attempt.progress?.log10EstimateSeconds;
    const expectedMs = log10Seconds === undefined ? undefined : 1000 * 10 ** log10Seconds;
    const slice = await this.scheduler.wait(level, arrival, expectedMs);
    let computed: Computed | undefined;
    let wasEnded = false;
    try {
      if (level > 0 && !(await this.wantsAnotherSlice(attempt))) return SLICES_MS.length;
      computed = await pool.run(
        { invocation, language, limits, seed: request.seed, botName: request.botName, sliceMs: slice.allowedMs },
        {
          deadlineMs: () => END_AFTER_MS,
          onProgress: (report) => {
            attempt.progress = report;
          },
          onOverdue: () => {
            wasEnded = true;
          },
        },
      );
    } finally {
      this.scheduler.end(slice);
    }
    if (!computed) return wasEnded ? SLICES_MS.length : slice.level + 1;
    attempt.reply = await replyTo(computed, attempt.job);
    return attempt.reply;
  }
}
