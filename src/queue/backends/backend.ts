import { join } from "node:path";
import type { Processor, Queue, Worker, WorkerOptions } from "bullmq";
import type { RateLimiterAbstract } from "rate-limiter-flexible";
import type { Log } from "../../chat/ports.js";
import type { Archive, Storage } from "../../store/storage.js";
import type { Store } from "../../store/store.js";

export interface Closable {
  close(): Promise<void>;
}

/** What each part of the queue is started with. */
export interface QueueOptions {
  readonly backend: Backend;
  readonly log: Log;
}

/** The store, and BullMQ on the same database. */
export interface Backend extends Closable {
  readonly kind: "redis" | "embedded";
  readonly store: Store;
  /** What the tables are kept in. */
  readonly storage: Storage;
  readonly archive: Archive;
  readonly fileStore: FileStore;
  /** False while Redis is away, or nothing can be stored. A call made then may wait until that is over. */
  isReachable(): boolean;
  /** Why nothing can be stored now, in the system's own word: `ENOSPC`, `OOM`. */
  writeFault(): string | undefined;
  /** Whoever opens a queue or a worker closes it, before the backend. */
  openQueue<Data>(name: string): Queue<Data>;
  openWorker<Data>(name: string, processor: Processor<Data>, options: WorkerSettings): Worker<Data>;
  /** Counts up to `points` for each key in a window, for every process on this backend. */
  openLimiter(name: string, points: number, seconds: number): RateLimiterAbstract;
}

/** Where big files wait to be sent, as plain bytes outside the jobs. One that is not removed goes after a day. */
export interface FileStore {
  /** False if there is no room for it. */
  put(key: string, bytes: Buffer): Promise<boolean>;
  get(key: string): Promise<Buffer | undefined>;
  remove(key: string): Promise<void>;
}

export type WorkerSettings = Omit<WorkerOptions, "connection">;

export interface StoreSettings {
  /** Unset: the embedded database in `dataDir`. */
  readonly redisUrl?: string;
  readonly dataDir: string;
}

export interface BackendOptions extends StoreSettings {
  readonly log: Log;
  /** On a full disk, open all the same, and let calls wait. */
  readonly waitsForRoom?: boolean;
}

export function embeddedDatabaseIn(dataDir: string): string {
  return join(dataDir, "database");
}
