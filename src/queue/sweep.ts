import type { Queue } from "bullmq";
import { DAY_SECONDS } from "../store/table.js";
import type { Backend, Closable, QueueOptions } from "./backends/backend.js";
import { deliveryQueueName, GATEWAY_QUEUES } from "./jobs.js";
import { withDeadline } from "./timers.js";
import { errorText } from "./trace.js";

const SWEEP_EVERY_MS = 3_600_000;
const CLOSE_DEADLINE_MS = 2_000;
const DAY_MS = DAY_SECONDS * 1000;
// Few enough that Redis, which does one thing at a time, is not held up.
const JOBS_PER_CALL = 1_000;

/** Sweeps now and every hour. */
export function startSweeping({ backend, log }: QueueOptions): Closable {
  const run = (): Promise<void> =>
    sweep(backend).catch((error) => log.warn({ reason: errorText(error) }, "could not remove old jobs"));
  let latest = run();
  const timer = setInterval(() => {
    latest = latest.then(run);
  }, SWEEP_EVERY_MS).unref();
  return {
    close(): Promise<void> {
      clearInterval(timer);
      return withDeadline(latest, CLOSE_DEADLINE_MS).catch(() => {});
    },
  };
}

/**
 * Removes replies that are a day old, and requests that have waited as long for a gateway. BullMQ removes old jobs only
 * when another of the same queue completes, so it misses a quiet queue, one whose token was taken away, and that of a
 * terminal chat that was killed.
 */
export async function sweep(backend: Backend): Promise<void> {
  const terminals = await backend.store.terminalQueues.read("");
  const old = [...terminals].filter(([, { atMs }]) => atMs < Date.now() - DAY_MS).map(([name]) => name);
  for (const name of [deliveryQueueName("discord"), deliveryQueueName("telegram"), ...GATEWAY_QUEUES, ...old]) {
    const queue = backend.openQueue(name);
    try {
      await removeOldJobs(queue);
      if (!old.includes(name) || (await queue.getJobCountByTypes()) > 0) continue;
      await queue.obliterate({ force: true });
      await backend.store.terminalQueues.deleteFields("", [name]);
    } finally {
      await queue.close();
    }
  }
}

async function removeOldJobs(queue: Queue): Promise<void> {
  for (const state of ["completed", "wait", "delayed", "active"] as const) {
    while ((await queue.clean(DAY_MS, JOBS_PER_CALL, state)).length === JOBS_PER_CALL);
  }
}
