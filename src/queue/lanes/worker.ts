import type { AbilitiesByPlatform } from "../../chat/caller.js";
import type { Log } from "../../chat/ports.js";
import type { Request } from "../../chat/request.js";
import type { TimeLimits } from "../../input/limits.js";
import type { Backend } from "../backends/backend.js";
import { startConsumer } from "../consumer.js";
import { Outbox } from "../delivery/outbox.js";
import type { UsePolicy } from "../intake/policy.js";
import { RequestOrder } from "../intake/request-order.js";
import { RequestQueue } from "../intake/request-queue.js";
import { HEAVY_LANE, type HeavyJob, QUICK_LANE, type ReplyTo } from "../jobs.js";
import { startSweeping } from "../sweep.js";
import { Computations, MAX_WAITING } from "./computations.js";
import { HeavyLane, HeavyQueue } from "./heavy-lane.js";
import { QuickLane } from "./quick-lane.js";
import { ThreadPool } from "./thread-pool.js";

// Always the built file, since a thread cannot load TypeScript. The path holds from src/ and from dist/.
const THREAD_FILE = new URL("../../../dist/queue/lanes/thread.js", import.meta.url);
// Two at least, so that one is always left for short slices.
const MIN_QUICK_THREADS = 2;
// A job spends most of its time waiting for the backend, and an action such as Cancel needs no thread at all.
const QUICK_JOBS_PER_THREAD = 16;
// Left alone, it would grow to 48 MB in each thread over the first thousands of requests.
const QUICK_YOUNG_HEAP_MB = 6;
// Long work gives way to quick requests, and still gets a tenth of a core that another program keeps busy.
const HEAVY_NICENESS = process.platform === "linux" ? 10 : 0;

export interface WorkerOptions {
  readonly backend: Backend;
  readonly log: Log;
  /** The most threads that heavy jobs keep busy between them. */
  readonly threads: number;
  readonly limits: TimeLimits;
  readonly abilities: AbilitiesByPlatform;
  readonly policy?: UsePolicy;
  /** A module with the exports of thread.ts, to run in its place. */
  readonly threadFile?: URL;
}

/** Answers requests from both lanes. `close` lets quick jobs finish and returns heavy jobs to the queue. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const { backend, log, threads, limits, abilities, policy, threadFile = THREAD_FILE } = options;
  const quickThreads = Math.max(MIN_QUICK_THREADS, threads);
  const quick = {
    minThreads: MIN_QUICK_THREADS,
    maxThreads: quickThreads,
    maxYoungGenerationSizeMb: QUICK_YOUNG_HEAP_MB,
  };
  const quickPool = new ThreadPool(threadFile, quick, log);
  await quickPool.warmUp().catch(async (error) => {
    await quickPool.close();
    throw error;
  });
  const heavyPool = new ThreadPool(
    threadFile,
    { minThreads: 0, maxThreads: threads, niceIncrement: HEAVY_NICENESS },
    log,
  );

  const outbox = new Outbox(backend);
  const heavy = new HeavyQueue(backend, outbox, policy?.maxWaitingComputations);
  const requests = new RequestQueue(backend);
  const order = new RequestOrder(requests);
  const replyTo: ReplyTo = (computed, job) => quickLane.replyTo(computed, job);
  const computations = new Computations({ pool: quickPool, threads: quickThreads, heavy, limits, replyTo, log });
  const quickLane = new QuickLane({
    store: backend.store,
    outbox,
    heavy,
    requests,
    order,
    computations,
    abilities,
    log,
  });
  const heavyLane = new HeavyLane({ outbox, pool: heavyPool, threads, limits, replyTo, log });
  const quickJobs = quickThreads * QUICK_JOBS_PER_THREAD + MAX_WAITING;
  const consumers = await Promise.all([
    startConsumer<Request>(options, QUICK_LANE, quickJobs, (job) => quickLane.process(job)),
    startConsumer<HeavyJob>(options, HEAVY_LANE, threads, (job) => heavyLane.process(job)),
  ]);

  const sweeper = startSweeping(backend, log);

  return {
    async close(): Promise<void> {
      const closed = Promise.all([...consumers, sweeper].map((part) => part.close()));
      computations.close();
      heavyLane.returnJobs();
      await closed;
      await Promise.all([quickPool.close(), heavyPool.close(), heavy.close(), requests.close(), outbox.close()]);
    },
  };
}
