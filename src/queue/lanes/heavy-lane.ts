import { type Job, type Queue, WaitingError } from "bullmq";
import type { Caller } from "../../chat/caller.js";
import type { ActionContext, Computed } from "../../chat/command.js";
import type { Log } from "../../chat/ports.js";
import type { Request } from "../../chat/request.js";
import type { Progress } from "../../engine/run.js";
import { progressReply } from "../../features/execute.js";
import type { TimeLimits } from "../../input/limits.js";
import { writeProgress } from "../../reply/progress-text.js";
import type { Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { notice, Writer } from "../../reply/writer.js";
import type { Backend } from "../backends/backend.js";
import { assertRunnable } from "../consumer.js";
import type { Outbox } from "../delivery/outbox.js";
import { DEFAULT_USE_POLICY, wasHeld } from "../intake/fair-use.js";
import { HEAVY_LANE, type HeavyJob, LANE_JOB, ownerOf, progressGapMs } from "../jobs.js";
import { every } from "../timers.js";
import { apologise, errorText, traceLane } from "../trace.js";
import { ThreadBudget, type ThreadPool } from "./thread-pool.js";

// Had the bot been there, a computation that was asked for this much earlier would have been over.
const APART_MS = 300_000;
const CANCEL_CHECK_MS = 250;
// Work that keeps its limit still needs time for the true verdict and for writing its steps.
const GRACE_MS = 5_000;

export type HeavyAdmission = "queued" | "lane-full" | "one-at-a-time";

/** The way into and out of the heavy lane. BullMQ's deduplication, keyed by user, allows each user one job. */
export class HeavyQueue {
  private readonly queue: Queue<HeavyJob>;

  constructor(
    backend: Backend,
    private readonly outbox: Outbox,
    private readonly maxWaiting = DEFAULT_USE_POLICY.maxWaitingComputations,
  ) {
    this.queue = backend.openQueue(HEAVY_LANE);
  }

  /** Queues the job and shows its progress message, unless the lane is full or its user has another job here. */
  async add(job: HeavyJob, progress?: Progress): Promise<HeavyAdmission> {
    const { request, language } = job;
    const isFull = (await this.queue.getWaitingCount()) >= this.maxWaiting;
    // A request that runs again after a crash may have its place already.
    if (isFull && (await this.queue.getJobState(request.id)) === "unknown") return "lane-full";
    if (!(await this.takePlace(job))) return "one-at-a-time";
    await this.outbox.showProgress(request, progressReply(wordsFor(language), request.id, progress));
    return "queued";
  }

  async isWaiting({ id }: Request): Promise<boolean> {
    return (await this.queue.getJobState(id)) === "waiting";
  }

  /** Answers a queued job from outside the lane, and frees its user's place. */
  async settleAhead(request: Request, reply: Reply): Promise<void> {
    await this.outbox.settle(request, reply);
    await this.queue.remove(request.id);
  }

  /** Stops the named request, or with none all of the caller's. */
  async cancel(caller: Caller, requestId?: string): ReturnType<ActionContext["cancel"]> {
    const jobs = (await this.find(requestId)).flatMap((job) => (job?.data.request ? [job.data] : []));
    const own = jobs.filter(({ request }) => ownerOf(request) === ownerOf(caller));
    if (requestId && own.length < jobs.length) return "not-yours";
    const stopped = await Promise.all(own.map((job) => this.stop(job)));
    return stopped.includes(true) ? "cancelled" : "nothing-running";
  }

  close(): Promise<void> {
    return this.queue.close();
  }

  private async find(requestId?: string): Promise<(Job<HeavyJob> | undefined)[]> {
    if (requestId) return [await this.queue.getJob(requestId)];
    // In this order, a job that starts between the two looks is still seen.
    return [...(await this.queue.getJobs(["delayed", "waiting"])), ...(await this.queue.getJobs("active"))];
  }

  /** Settles the request as cancelled. Whichever process runs it sees that, and ends the thread. */
  private async stop({ request, language }: HeavyJob): Promise<boolean> {
    const isCancelled = await this.outbox.settleCancelled(request, notice(wordsFor(language), "queue-cancelled"));
    // Frees the user's place if the job still waits. BullMQ leaves a running job alone.
    await this.queue.remove(request.id);
    return isCancelled;
  }

  /** What was held while the bot was away has a further place for each stretch of time in which it was sent. */
  private async takePlace(job: HeavyJob): Promise<boolean> {
    const { request } = job;
    const places = [ownerOf(request)];
    if (wasHeld(request, request.receivedAtMs)) places.push(`${places[0]}-${Math.floor(request.sentAtMs / APART_MS)}`);
    for (const id of places) {
      const options = { ...LANE_JOB, jobId: request.id, deduplication: { id } };
      if ((await this.queue.add("compute", job, options)).id === request.id) return true;
    }
    return false;
  }
}

/** What a lane computes with. */
export interface LaneParts {
  readonly pool: ThreadPool;
  readonly threads: number;
  readonly limits: TimeLimits;
  readonly outbox: Outbox;
  readonly heavy: HeavyQueue;
  readonly log: Log;
  /** Turns what a thread has computed into a reply, on the event loop. */
  replyTo(computed: Computed, job: HeavyJob): Promise<Reply>;
}

/** Runs from the start what outlasted the quick lane, with progress messages, until it ends or is cancelled. */
export class HeavyLane {
  private readonly running = new Set<AbortController>();
  private readonly budget: ThreadBudget;
  private isClosing = false;

  constructor(private readonly parts: LaneParts) {
    this.budget = new ThreadBudget(parts.threads);
  }

  async process(job: Job<HeavyJob>): Promise<void> {
    const { outbox, log } = this.parts;
    const { request, language } = job.data;
    if (await outbox.isSettled(request)) return;
    const stop = new AbortController();
    this.running.add(stop);
    if (this.isClosing) stop.abort();
    try {
      assertRunnable(job);
      await outbox.settle(request, await this.compute(job.data, stop));
      traceLane(log, request, "heavy", "answered");
    } catch (error) {
      if (!this.isClosing) traceLane(log, request, "heavy", stop.signal.aborted ? "cancelled" : "failed");
      if (!stop.signal.aborted) return await outbox.settle(request, apologise(log, request.id, language, error));
      if (!this.isClosing) return;
      await job.moveToWait(job.token);
      throw new WaitingError();
    } finally {
      this.running.delete(stop);
    }
  }

  /** Ends every thread and puts its job back in the queue. */
  returnJobs(): void {
    this.isClosing = true;
    for (const stop of this.running) stop.abort();
  }

  private async compute(job: HeavyJob, stop: AbortController): Promise<Reply> {
    const { request, invocation, language } = job;
    const { outbox, pool, limits, replyTo, log } = this.parts;
    const words = wordsFor(language);
    let progress: Progress | undefined;
    let reportedAtMs = 0;
    let limitSeconds = 0;
    const warn = (error: unknown): void => log.warn({ reason: errorText(error) }, "could not follow a heavy job");
    const stopIfSettled = async (): Promise<void> => {
      if (await outbox.isSettled(request)) stop.abort();
    };
    const showProgress = async (): Promise<void> => {
      if (!progress) return;
      const current = withClockAdvanced(progress, performance.now() - reportedAtMs);
      await outbox.showProgress(request, progressReply(words, request.id, current));
    };
    const gapMs = progressGapMs(request.platform, request.chat);
    const timers = [every(CANCEL_CHECK_MS, stopIfSettled, warn), every(gapMs, showProgress, warn)];
    const threads = this.budget.join();
    try {
      const computed = await pool.run(
        { invocation, language, limits, threads, seed: request.seed, botName: request.botName },
        {
          signal: stop.signal,
          // Only the thread reads `limit=`. Until it reports, the limit may be the largest allowed.
          deadlineMs: () => (limitSeconds || limits.maxSeconds) * 1000 + GRACE_MS,
          onProgress: (report) => {
            progress = report;
            reportedAtMs = performance.now();
            limitSeconds = Math.max(limitSeconds, report.limitSeconds);
          },
        },
      );
      if (typeof computed === "object") return await replyTo(computed, job);
      return overdueReply(words, limitSeconds || limits.maxSeconds, progress);
    } finally {
      this.budget.leave(threads);
      for (const timer of timers) clearInterval(timer);
    }
  }
}

/** A long step reports nothing, and a clock that stood still would look like a dead bot. */
function withClockAdvanced(progress: Progress, byMs: number): Progress {
  return { ...progress, elapsedSeconds: Math.min(progress.elapsedSeconds + byMs / 1000, progress.limitSeconds) };
}

function overdueReply(words: Words, limitSeconds: number, progress?: Progress): Reply {
  const writer = new Writer(words);
  writer.verdict("⏱", "queue-overdue");
  writer.text("queue-overdue-reason", { limit: limitSeconds });
  if (progress) writeProgress(writer, progress);
  return { language: words.language, blocks: writer.blocks };
}
