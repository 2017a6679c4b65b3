import type { Job } from "bullmq";
import type { Backend } from "./backend.js";
import { keepTimersOnTime } from "./clock.js";
import { withDeadline } from "./deadline.js";
import { InOrder } from "./in-order.js";
import type { Log } from "./ports.js";
import { postpone } from "./postpone.js";

export const LOCK_MS = 6_000;
// A dead process's job is found within the lock's life and two checks: 10 s.
const RECOVERY = { lockDuration: LOCK_MS, lockRenewTime: 1_500, stalledInterval: 2_000, runRetryDelay: 1_000 };
// Past this BullMQ fails a job without calling us. The lanes give up sooner, while they can still apologise.
const MAX_STALLS = 5;
const CLOSE_DEADLINE_MS = 8_000;
const JOB_VERSION = 1;
const LATER_JOB_WAIT_MS = 10_000;

export interface Consumer {
  /** Takes no more jobs and waits a bounded time for those in hand. Any left over stall, and so run again. */
  close(): Promise<void>;
}

export async function startConsumer<Data extends { readonly v: number }>(
  { backend, log }: { readonly backend: Backend; readonly log: Log },
  queueName: string,
  concurrency: number,
  process: (job: Job<Data>) => Promise<void>,
): Promise<Consumer> {
  const inHand = new InOrder();
  const processor = (job: Job<Data>): Promise<void> => {
    // A lock cannot be renewed while the store refuses writes, so a job may be given out again while it still runs.
    if (!(job.data.v > JOB_VERSION)) return inHand.run([String(job.id)], () => process(job));
    log.error({ requestId: job.id, version: job.data.v }, "left a job for the later release that queued it");
    return postpone(job, Date.now() + LATER_JOB_WAIT_MS);
  };
  const worker = backend.openWorker(queueName, processor, { ...RECOVERY, concurrency, maxStalledCount: MAX_STALLS });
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
