import { join } from "node:path";
import type { Processor, Queue, Worker, WorkerOptions } from "bullmq";
import type { RateLimiterAbstract } from "rate-limiter-flexible";
import type { Archive } from "../store/archive.js";
import type { Storage } from "../store/storage.js";
import type { Store } from "../store/store.js";
import { type Log, StartupError } from "./ports.js";
import type { Shelf } from "./shelf.js";

/** The store, and BullMQ on the same database. */
export interface Backend {
  readonly kind: "redis" | "embedded";
  readonly store: Store;
  /** What the tables are kept in. */
  readonly storage: Storage;
  readonly archive: Archive;
  readonly shelf: Shelf;
  /** False while Redis is away, or nothing can be stored. A call made then may wait until that is over. */
  isReachable(): boolean;
  /** Why nothing can be stored now, in the system's own word: `ENOSPC`, `OOM`. */
  writeFault(): string | undefined;
  /** Whoever opens a queue or a worker closes it, before the backend. */
  openQueue<Data>(name: string): Queue<Data>;
  openWorker<Data>(name: string, processor: Processor<Data>, options: WorkerSettings): Worker<Data>;
  /** Counts up to `points` for each key in a window, for every process on this backend. */
  openLimiter(name: string, points: number, seconds: number): RateLimiterAbstract;
  close(): Promise<void>;
}

export type WorkerSettings = Omit<WorkerOptions, "connection">;

export interface BackendOptions {
  /** Unset: the embedded database in `dataDir`. */
  readonly redisUrl?: string;
  readonly dataDir: string;
  readonly log: Log;
  /** On a full disk, open all the same, and let calls wait. */
  readonly waitsForRoom?: boolean;
}

export function embeddedDatabaseIn(dataDir: string): string {
  return join(dataDir, "database");
}

/** Whether `openBackend` failed because another process has the embedded database open. */
export function isFolderInUse(error: unknown): boolean {
  return error instanceof StartupError && error.advice[0]?.id === "startup-folder-in-use";
}

/** Rejects with a `StartupError` if the store cannot be opened, or is of a later release. Loads only that backend. */
export async function openBackend(options: BackendOptions): Promise<Backend> {
  if (options.redisUrl) return (await import("./backends/redis/redis.js")).openRedis(options.redisUrl, options.log);
  return (await import("./backends/embedded/embedded.js")).openEmbedded(options);
}
