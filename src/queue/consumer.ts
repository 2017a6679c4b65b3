import { DelayedError, type Job, type Queue } from "bullmq";
import type { Closable, QueueOptions } from "./backends/backend.js";
import { InOrder } from "./collections.js";
import { withDeadline } from "./timers.js";

const LOOK_EVERY_MS = 1_000;
// Less than this is the drift between two machines' clocks.
const MIN_STEP_MS = 2_000;

export const LOCK_MS = 6_000;
// A dead process's job is found within the lock's life and two checks: 10 s.
const RECOVERY = { lockDuration: LOCK_MS, lockRenewTime: 1_500, stalledInterval: 2_000, runRetryDelay: 1_000 };
// In a crowd a renewal waits behind hundreds of queries. This database frees a dead process's jobs when it is opened.
const EMBEDDED_LOCK_MS = 60_000;
// Past this BullMQ fails a job without calling us. The lanes give up sooner, while they can still apologise.
const MAX_STALLS = 5;
const CLOSE_DEADLINE_MS = 8_000;
const JOB_VERSION = 1;
const LATER_JOB_WAIT_MS = 10_000;

/** Its `close` takes no more jobs and waits a bounded time for those in hand. Any left over stall, and so run again. */
export async function startConsumer<Data extends { readonly v: number }>(
  { backend, log }: QueueOptions,
  queueName: string,
  concurrency: number,
  process: (job: Job<Data>) => Promise<void>,
): Promise<Closable> {
  const inHand = new InOrder();
  const processor = (job: Job<Data>): Promise<void> => {
    // A lock cannot be renewed while the store refuses writes, so a job may be given out again while it still runs.
    if (!(job.data.v > JOB_VERSION)) return inHand.run([String(job.id)], () => process(job));
    log.error({ requestId: job.id, version: job.data.v }, "left a job for the later release that queued it");
    return postpone(job, Date.now() + LATER_JOB_WAIT_MS);
  };
  const recovery = backend.kind === "embedded" ? { ...RECOVERY, lockDuration: EMBEDDED_LOCK_MS } : RECOVERY;
  const worker = backend.openWorker(queueName, processor, { ...recovery, concurrency, maxStalledCount: MAX_STALLS });
  await worker.waitUntilReady();
  const clock = keepTimersOnTime(() => backend.openQueue(queueName));
  return {
    async close(): Promise<void> {
      const isAway = !backend.isReachable();
      const watched = clock.close();
      await withDeadline(Promise.all([worker.close(isAway), isAway || watched]), CLOSE_DEADLINE_MS).catch(() => {});
    },
  };
}

/** Uses up no attempt, and holds up no other job. What it throws must reach BullMQ. */
export async function postpone(job: Job, untilMs: number): Promise<never> {
  await job.moveToDelayed(untilMs, job.token);
  throw new DelayedError();
}

/**
 * BullMQ keeps the date at which a delayed job is due, so a clock that is set back would hold every timer as much
 * longer. This brings them forward: now, in case that happened while no process ran, and whenever it happens.
 */
function keepTimersOnTime(openQueue: () => Queue): Closable {
  let offsetMs = clockOffset();
  let latest = bringForward(openQueue, 0).catch(() => {});
  const timer = setInterval(() => {
    const setBackMs = offsetMs - clockOffset();
    offsetMs -= setBackMs;
    if (setBackMs > MIN_STEP_MS) latest = latest.then(() => bringForward(openQueue, setBackMs)).catch(() => {});
  }, LOOK_EVERY_MS).unref();
  return {
    close(): Promise<void> {
      clearInterval(timer);
      return latest;
    },
  };
}

/** How far the date is from a clock that nobody sets. */
function clockOffset(): number {
  return Date.now() - performance.now();
}

async function bringForward(openQueue: () => Queue, setBackMs: number): Promise<void> {
  const queue = openQueue();
  try {
    const isFromTheFuture = (job?: Job): boolean =>
      job !== undefined && (job.processedOn || job.timestamp) > Date.now() + MIN_STEP_MS;
    const jobs = (await queue.getDelayed()).filter(isFromTheFuture);
    // Another process may be ahead with one of them.
    await Promise.allSettled(jobs.map((job) => job.changeDelay(timeLeft(job, setBackMs))));
  } finally {
    await queue.close();
  }
}

/** A job that has put itself off works out its wait again when it runs. */
function timeLeft(job: Job, setBackMs: number): number {
  const waitedMs = Math.max(0, Date.now() + setBackMs - job.timestamp);
  return job.processedOn ? 0 : Math.max(0, Math.round((job.opts.delay ?? 0) - waitedMs));
}

/** Throws for a job that must not run: it may be what killed two workers. */
export function assertRunnable(job: Job): void {
  if (job.stalledCounter >= 2) throw new Error("the job stalled twice");
}
