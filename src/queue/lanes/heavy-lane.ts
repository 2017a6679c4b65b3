import { type Job, WaitingError } from "bullmq";
import type { Progress } from "../../engine/run.js";
import { progressReply } from "../../features/execute.js";
import type { TimeLimits } from "../../input/limits.js";
import { writeProgress } from "../../reply/progress-text.js";
import type { Reply } from "../../reply/reply.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";
import { assertRunnable } from "../consumer.js";
import type { Outbox } from "../delivery/outbox.js";
import { errorText } from "../error-text.js";
import { type HeavyJob, progressGapMs } from "../jobs.js";
import type { Log } from "../ports.js";
import { every } from "../timers.js";
import { apologise, traceLane } from "../trace.js";
import { ThreadBudget, type ThreadPool } from "./thread-pool.js";

const CANCEL_CHECK_MS = 250;
// Work that keeps its limit still needs time for the true verdict and for writing its steps.
const GRACE_MS = 5_000;

interface HeavyLaneParts {
  readonly outbox: Outbox;
  readonly pool: ThreadPool;
  readonly threads: number;
  readonly limits: TimeLimits;
  readonly log: Log;
}

/** Runs from the start what outlasted the quick lane, with progress messages, until it ends or is cancelled. */
export class HeavyLane {
  private readonly running = new Set<AbortController>();
  private readonly budget: ThreadBudget;
  private isClosing = false;

  constructor(private readonly parts: HeavyLaneParts) {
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

  private async compute({ request, invocation, language }: HeavyJob, stop: AbortController): Promise<Reply> {
    const { outbox, pool, limits, log } = this.parts;
    const words = wordsFor(language);
    let progress: Progress | undefined;
    let reportedAtMs = 0;
    let limitSeconds = 0;
    const warn = (error: unknown): void => log.warn({ reason: errorText(error) }, "could not follow a heavy job");
    const timers = [
      every(
        CANCEL_CHECK_MS,
        async () => {
          if (await outbox.isSettled(request)) stop.abort();
        },
        warn,
      ),
      every(
        progressGapMs(request.platform, request.chat),
        async () => {
          if (!progress) return;
          const current = withClockAdvanced(progress, performance.now() - reportedAtMs);
          await outbox.showProgress(request, progressReply(words, request.id, current));
        },
        warn,
      ),
    ];
    const threads = this.budget.join();
    try {
      const reply = await pool.run(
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
      return reply ?? overdueReply(words, limitSeconds || limits.maxSeconds, progress);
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
