import { Piscina } from "piscina";
import type { Computed } from "../../chat/command.js";
import type { Log } from "../../chat/ports.js";
import { type Progress, sharedCount } from "../../engine/run.js";
import type { TimeLimits } from "../../input/limits.js";
import type { Language } from "../../reply/language.js";
import type { Invocation } from "../../reply/reply.js";
import { errorText } from "../trace.js";

const HEAP_LIMIT_MB = 512;
const IDLE_TIMEOUT_MS = 10_000;

/** A computation, as it crosses to a thread. */
interface ThreadJob {
  readonly invocation: Invocation;
  readonly language: Language;
  readonly seed: string;
  readonly limits: TimeLimits;
  readonly botName?: string;
  /** A `sharedCount` of the threads that it may keep busy. Default: its own alone. */
  readonly threads?: Int32Array;
  /** A `sharedCount` of milliseconds. Past it the thread gives the work up at its next chance, and returns no reply. */
  readonly sliceMs?: Int32Array;
}

export interface ThreadInput extends ThreadJob {
  readonly id: number;
}

/** What a thread returns for work that it gave up. A report can arrive after it, so the last is repeated here. */
export interface Yielded {
  readonly yieldedAt: Progress | undefined;
}

/** What a thread tells its parent of a task. The first has no progress, and says that the task has started. */
export interface Report {
  readonly id: number;
  readonly progress?: Progress;
}

interface ThreadRunOptions {
  /** How long after its start the thread is ended. Asked at the start, and again at each report. */
  deadlineMs(): number;
  onProgress(progress: Progress): void;
  /** Ends the thread, and `run` rejects. */
  readonly signal?: AbortSignal;
}

interface PoolOptions {
  readonly minThreads: number;
  readonly maxThreads: number;
  /** Lowers the threads' priority, on Linux. The threads that they start inherit it. */
  readonly niceIncrement?: number;
  /** Default: V8's own, 48 MB. */
  readonly youngHeapMb?: number;
}

/** One lane's threads. They start on demand, and end when idle. */
export class ThreadPool {
  private readonly pool: Piscina;
  private readonly listeners = new Map<number, (progress?: Progress) => void>();
  private lastId = 0;

  constructor(file: URL, { youngHeapMb, ...options }: PoolOptions, log: Log) {
    this.pool = new Piscina({
      ...options,
      filename: file.href,
      idleTimeout: IDLE_TIMEOUT_MS,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB, maxYoungGenerationSizeMb: youngHeapMb },
      recordTiming: false,
      // The process's own flags, such as a larger heap or --input-type, are not meant for its threads.
      // Piscina would `require` the thread's file, and Node 20 aborts the process if a thread is ended during that.
      execArgv: ["--no-experimental-require-module"],
    });
    this.pool.on("error", (error) => log.error({ reason: errorText(error) }, "an idle thread failed"));
    this.pool.on("message", ({ id, progress }: Report) => this.listeners.get(id)?.(progress));
  }

  /** Prepares each of the threads that are always kept. */
  async warmUp(): Promise<void> {
    await Promise.all(this.pool.threads.map(() => this.pool.run(undefined, { name: "warmUp" })));
  }

  /** Returns nothing if the thread yielded. Rejects if it threw or ran out of memory. */
  async run(task: ThreadJob, options: ThreadRunOptions): Promise<Computed | "overdue" | undefined> {
    const { deadlineMs, onProgress, signal } = options;
    const id = ++this.lastId;
    const overdue = new AbortController();
    let startedAtMs = 0;
    let timer: NodeJS.Timeout | undefined;
    this.listeners.set(id, (progress) => {
      if (progress) onProgress(progress);
      else startedAtMs = performance.now();
      clearTimeout(timer);
      timer = setTimeout(() => overdue.abort(), Math.max(0, startedAtMs + deadlineMs() - performance.now()));
    });
    try {
      const either = signal ? AbortSignal.any([signal, overdue.signal]) : overdue.signal;
      const result: Computed | Yielded = await this.pool.run({ ...task, id }, { signal: either });
      if (!("yieldedAt" in result)) return result;
      if (result.yieldedAt) onProgress(result.yieldedAt);
      return undefined;
    } catch (error) {
      if (!overdue.signal.aborted) throw error;
      return "overdue";
    } finally {
      this.listeners.delete(id);
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

/** Divides the threads evenly among the running jobs. A job's helpers follow its share as others come and go. */
export class ThreadBudget {
  private readonly shares = new Set<Int32Array>();

  constructor(private readonly threads: number) {}

  join(): Int32Array {
    const share = sharedCount(1);
    this.shares.add(share);
    this.divide();
    return share;
  }

  leave(share: Int32Array): void {
    this.shares.delete(share);
    this.divide();
  }

  private divide(): void {
    for (const [age, share] of [...this.shares].entries()) {
      Atomics.store(share, 0, Math.max(1, Math.ceil((this.threads - age) / this.shares.size)));
    }
  }
}
