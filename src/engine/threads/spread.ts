import type { Run } from "../run.js";
import { HelperPool } from "./helper-pool.js";
import type { ThreadTask } from "./task.js";

// A helper takes about 40 ms to start. Each needs this much work left, by a speed measured over the sample.
const WORK_PER_HELPER_MS = 120;
const SAMPLE_MS = 20;
// A blocked thread hears of no helper's death, so an item that is this late is done again here.
const PATIENCE_FACTOR = 2;
const MIN_PATIENCE_MS = 50;
const WAIT_SLICE_MS = 20;

/**
 * The results of a task's items in order, the same as on one thread, from up to `run.threads` threads. Leaving the
 * loop, or anything thrown, stops the helpers. Open the loop with `run.begin(unit, count)`: this advances it.
 * The first item runs alone, since it usually decides.
 */
export function* spread<Input, Result>(task: ThreadTask<Input, Result>, run: Run): Generator<Result, void> {
  const work = task.prepare(task.input);
  const startedAtMs = performance.now();
  let next = 0;
  while (next < task.count) {
    run.advance(next);
    const spentMs = performance.now() - startedAtMs;
    const isMeasured = next > 0 && spentMs >= (task.sampleMs ?? SAMPLE_MS);
    if (isMeasured && helpersWanted(task.count - next, spentMs / next, run) > 0) {
      return yield* withHelpers(task, (index) => work(index, run), { next, itemMs: spentMs / next }, run);
    }
    yield work(next++, run);
  }
}

function* withHelpers<Input, Result>(
  task: ThreadTask<Input, Result>,
  work: (index: number) => Result,
  start: { readonly next: number; readonly itemMs: number },
  run: Run,
): Generator<Result, void> {
  const pool = new HelperPool(task, start.next, run.threadAllowance);
  const finished = new Map<number, Result>();
  let { next, itemMs } = start;
  let awaitedSinceMs = performance.now();
  try {
    while (next < task.count) {
      for (const { index, result } of pool.collect()) if (index >= next) finished.set(index, result);
      if (finished.has(next)) {
        const result = finished.get(next) as Result;
        finished.delete(next++);
        awaitedSinceMs = performance.now();
        yield result;
        continue;
      }
      pool.grow(helpersWanted(pool.unclaimed, itemMs, run));
      run.share(1 + pool.working, finished.size);
      run.advance(next);
      const nowMs = performance.now();
      const isLate = pool.isClaimed(next) && nowMs - awaitedSinceMs > PATIENCE_FACTOR * itemMs + MIN_PATIENCE_MS;
      const index = isLate ? next : pool.claim();
      if (index === undefined) {
        pool.wait(WAIT_SLICE_MS);
      } else {
        finished.set(index, work(index));
        itemMs = (3 * itemMs + performance.now() - nowMs) / 4;
      }
    }
  } finally {
    pool.stop();
    run.share(1, 0);
  }
}

function helpersWanted(items: number, itemMs: number, run: Run): number {
  return Math.min(run.threads - 1, items - 1, Math.floor((items * itemMs) / WORK_PER_HELPER_MS));
}
