import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { builtFile } from "../built-file.js";
import { type Run, sharedCount } from "../run.js";
import type { HelperAssignment } from "./helper.js";
import { type HelperThread, releaseThread, takeThread } from "./helper-threads.js";
import { claimItem, type Finished, HelperState, type ThreadTask } from "./task.js";

// A helper takes about 20 ms to start. Each needs this much work left, by a speed measured over the sample.
const WORK_PER_HELPER_MS = 60;
const SAMPLE_MS = 20;
// A blocked thread hears of no helper's death, so an item that is this late is done again here.
const PATIENCE_FACTOR = 2;
const MIN_PATIENCE_MS = 50;
const WAIT_SLICE_MS = 20;

/**
 * The results of a task's items in order, the same as on one thread, from up to `run.threads` threads. Leaving the
 * loop, or anything thrown, stops the helpers. Open the loop with `run.begin(unit, count)`: this advances it.
 * The first item runs alone, since it usually decides, unless the task gives its `itemMs`.
 */
export function* spread<Input, Result>(task: ThreadTask<Input, Result>, run: Run): Generator<Result, void> {
  let pool: HelperPool<Input, Result> | undefined;
  try {
    const atOnce = helpersWanted(task.count - 1, task.itemMs ?? 0, run);
    if (atOnce > 0) {
      // The first item stays here: it times the others, and `run` judges the loop by this thread's share of it.
      pool = new HelperPool(task, 1, run.threadAllowance);
      pool.grow(atOnce);
    }
    const work = task.prepare(task.input);
    const startedAtMs = performance.now();
    let next = 0;
    while (next < task.count) {
      run.advance(next);
      const spentMs = performance.now() - startedAtMs;
      const isMeasured = next > 0 && spentMs >= (task.sampleMs ?? SAMPLE_MS);
      if (isMeasured && helpersWanted(task.count - next, spentMs / next, run) > 0) {
        pool ??= new HelperPool(task, next, run.threadAllowance);
      }
      if (pool && next > 0) {
        return yield* withHelpers(pool, (index) => work(index, run), { next, itemMs: spentMs / next }, run);
      }
      yield work(next++, run);
    }
  } finally {
    pool?.stop();
  }
}

function* withHelpers<Input, Result>(
  pool: HelperPool<Input, Result>,
  work: (index: number) => Result,
  start: { readonly next: number; readonly itemMs: number },
  run: Run,
): Generator<Result, void> {
  const finished = new Map<number, Result>();
  let { next, itemMs } = start;
  let awaitedSinceMs = performance.now();
  try {
    while (next < pool.task.count) {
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
    run.share(1, 0);
  }
}

function helpersWanted(items: number, itemMs: number, run: Run): number {
  return Math.min(run.threads - 1, items - 1, Math.floor((items * itemMs) / WORK_PER_HELPER_MS));
}

interface Helper {
  readonly thread: HelperThread;
  readonly port: MessagePort;
}

/** The helper threads of one task. Nothing here needs the event loop, which the calling thread never returns to. */
export class HelperPool<Input, Result> {
  readonly #helpers: Helper[] = [];
  readonly #slots = new Map<number, Helper>();
  readonly #cursor = new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT));
  readonly #posted = sharedCount(0);
  #collected = 0;

  constructor(
    readonly task: ThreadTask<Input, Result>,
    firstIndex: number,
    private readonly allowance: Int32Array,
  ) {
    this.#cursor[0] = BigInt(firstIndex);
  }

  get unclaimed(): number {
    return Math.max(0, this.task.count - Number(Atomics.load(this.#cursor, 0)));
  }

  get working(): number {
    return this.#helpers.filter(({ thread }) => Atomics.load(thread.state, 0) === HelperState.working).length;
  }

  isClaimed(index: number): boolean {
    return index < this.task.count - this.unclaimed;
  }

  claim(): number | undefined {
    return claimItem(this.#cursor, this.task.count);
  }

  /** Fills the first `size` slots. A helper that failed keeps its slot, since the next would fail too. */
  grow(size: number): void {
    for (let slot = 1; slot <= size; slot++) {
      const current = this.#slots.get(slot);
      if (current && Atomics.load(current.thread.state, 0) !== HelperState.left) continue;
      this.#start(slot);
    }
  }

  /** The results that have come since the last call. Throws if a helper has failed to load. */
  *collect(): Generator<Finished<Result>, void> {
    this.#collected = Atomics.load(this.#posted, 0);
    for (const { port } of this.#helpers) {
      for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
        const { failure } = received.message;
        if (failure) throw new Error(`a helper thread for ${this.task.module} failed to load: ${failure}`);
        yield received.message;
      }
    }
  }

  /** Returns early when there is something new to collect. */
  wait(ms: number): void {
    Atomics.wait(this.#posted, 0, this.#collected, ms);
  }

  stop(): void {
    for (const helper of this.#helpers) {
      releaseThread(helper.thread);
      helper.port.close();
    }
  }

  #start(slot: number): void {
    const { port1, port2 } = new MessageChannel();
    const helper = { thread: takeThread(), port: port1 };
    this.#slots.set(slot, helper);
    this.#helpers.push(helper);
    const moduleUrl = builtFile(this.task.module).href;
    const assignment: HelperAssignment = {
      moduleUrl,
      packedFile: packedFileOf(moduleUrl),
      input: this.task.input,
      count: this.task.count,
      slot,
      allowance: this.allowance,
      cursor: this.#cursor,
      posted: this.#posted,
      port: port2,
    };
    helper.thread.worker?.postMessage(assignment, [port2]);
  }
}

/** What scripts/bundle-tasks.js made of a module, which loads in a fraction of the time. */
function packedFileOf(moduleUrl: string): string | undefined {
  const url = new URL(moduleUrl.replace(/\.js$/, ".cjs"));
  return url.href !== moduleUrl && existsSync(url) ? fileURLToPath(url) : undefined;
}
