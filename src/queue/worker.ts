import type { TimeLimits } from "../input/limits.js";
import type { Backend } from "./backend.js";
import { Computations, MAX_LINGERING } from "./computations.js";
import { startConsumer } from "./consumer.js";
import type { UsePolicy } from "./fair-use/policy.js";
import { HeavyLane } from "./heavy-lane.js";
import { HeavyQueue } from "./heavy-queue.js";
import { HEAVY_LANE, type HeavyJob, QUICK_LANE } from "./lanes.js";
import { Order } from "./order.js";
import { Outbox } from "./outbox.js";
import type { Log } from "./ports.js";
import { QuickLane } from "./quick-lane.js";
import type { Request } from "./request.js";
import { Steps } from "./steps.js";
import { startSweeping } from "./sweep.js";
import { ThreadPool } from "./thread-pool.js";

// Always the built file, since a thread cannot load TypeScript. The path holds from src/ and from dist/.
const THREAD_FILE = new URL("../../dist/queue/thread.js", import.meta.url);
// Two at least, so that one is always left for short turns.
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
  readonly policy?: UsePolicy;
  /** A module with the exports of thread.ts, to run in its place. */
  readonly threadFile?: URL;
}

/** Answers requests from both lanes. `close` lets quick jobs finish and returns heavy jobs to the queue. */
export async function startWorker(options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const { backend, log, threads, limits, policy, threadFile = THREAD_FILE } = options;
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
  const steps = new Steps(backend);
  const order = new Order(backend);
  const computations = new Computations({ pool: quickPool, threads: quickThreads, heavy, limits, log });
  const quickLane = new QuickLane({ store: backend.store, outbox, heavy, steps, order, computations, log });
  const heavyLane = new HeavyLane({ outbox, pool: heavyPool, threads, limits, log });
  const quickJobs = quickThreads * QUICK_JOBS_PER_THREAD + MAX_LINGERING;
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
      await Promise.all([
        quickPool.close(),
        heavyPool.close(),
        heavy.close(),
        steps.close(),
        order.close(),
        outbox.close(),
      ]);
    },
  };
}
