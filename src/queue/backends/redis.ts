import { Queue, Worker } from "bullmq";
import { type Command, Redis } from "ioredis";
import { RateLimiterRedis } from "rate-limiter-flexible";
import { type Log, StartupError } from "../../chat/ports.js";
import { RedisStorage } from "../../store/redis/redis-storage.js";
import { FORMAT_VERSION } from "../../store/storage.js";
import { openStore, type Store } from "../../store/store.js";
import { DAY_SECONDS } from "../../store/table.js";
import { TABLES } from "../tables.js";
import { withDeadline } from "../timers.js";
import { errorText } from "../trace.js";
import type { Backend, FileStore } from "./backend.js";

const PREFIX = "primewitness:queue";
const FILE_PREFIX = "primewitness:file:";
const FORMAT_KEY = "primewitness:format";
const LOOK_FOR_ERASURES_EVERY_MS = 10 * 60_000;
const CONNECT_DEADLINE_MS = 5_000;
const MAX_RECONNECT_DELAY_MS = 1_000;
// Rewriting takes a fork of the server, so the erasures of an hour share one. By then their own jobs are gone too.
const PURGE_AFTER_MS = 3_600_000;

const RAISE_FORMAT = `
  if tonumber(redis.call("GET", KEYS[1]) or "1") < tonumber(ARGV[1]) then redis.call("SET", KEYS[1], ARGV[1]) end`;

export async function openRedis(url: string, log: Log): Promise<Backend> {
  const connection = await connectRedis(url);
  logOutages(connection, log);
  const report = (error: Error): void =>
    log[connection.status === "ready" ? "warn" : "debug"]({ reason: errorText(error) }, "queue error");
  const storage = new RedisStorage(connection);
  const store = openStore(storage, TABLES);
  // Not awaited, so that a bot can start while writes are refused. It is sent before any other write all the same.
  connection.eval(RAISE_FORMAT, 1, FORMAT_KEY, FORMAT_VERSION).catch(report);
  const purge = (): Promise<void> => purgeIfDue(connection, store).catch(report);
  const timer = setInterval(purge, LOOK_FOR_ERASURES_EVERY_MS).unref();
  void purge();
  return {
    kind: "redis",
    store,
    storage,
    archive: storage,
    fileStore: fileStoreIn(connection),
    isReachable: () => connection.status === "ready" && connection.writeFault === undefined,
    writeFault: () => (connection.status === "ready" ? connection.writeFault : undefined),
    openQueue: <Data>(name: string) =>
      // Without the meta record, opening a queue writes nothing, so it cannot bring back one that was removed.
      new Queue<Data>(name, { connection, prefix: PREFIX, skipMetasUpdate: true }).on("error", report),
    openWorker: (name, processor, options) =>
      new Worker(name, processor, { ...options, connection, prefix: PREFIX }).on("error", report),
    openLimiter: (name, points, duration) =>
      new RateLimiterRedis({ storeClient: connection, keyPrefix: `primewitness:limit:${name}`, points, duration }),
    close: async () => {
      clearInterval(timer);
      connection.removeAllListeners("reconnecting");
      connection.disconnect();
    },
  };
}

/** Writes nothing. Rejects with a `StartupError` that says what to do, also for the data of a later release. */
export async function connectRedis(url: string): Promise<RedisConnection> {
  const host = hostOf(url);
  const redis = new RedisConnection(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(attempt * 100, MAX_RECONNECT_DELAY_MS),
  });
  // Every queue listens to this one connection.
  redis.setMaxListeners(0);
  // `connect` only says that the connection closed. The first error says why.
  const failure = new Promise<never>((_, reject) => redis.on("error", reject));
  try {
    await withDeadline(Promise.race([failure, redis.connect()]), CONNECT_DEADLINE_MS);
    const version = (await withDeadline(redis.get(FORMAT_KEY), CONNECT_DEADLINE_MS)) ?? "1";
    if (Number(version) <= FORMAT_VERSION) return redis;
    throw new StartupError("startup-later-format", { place: `Redis (${host})`, version });
  } catch (error) {
    redis.disconnect();
    throw error instanceof StartupError ? error : adviceFor(host, error);
  }
}

function hostOf(url: string): string {
  const { protocol = "", host, pathname, search, hash } = URL.canParse(url) ? new URL(url) : {};
  // An @ past the host means that a password with / ? or # was cut short, and that the "host" is a part of it.
  if (host && /^rediss?:$/.test(protocol) && !`${pathname}${search}${hash}`.includes("@")) return host;
  throw new StartupError("startup-redis-url");
}

// A server's refusal can quote the command that held the password, so its text is never repeated.
function adviceFor(host: string, error: unknown): StartupError {
  if (/NOAUTH|WRONGPASS|NOPERM|AUTH /.test(errorText(error))) {
    return new StartupError("startup-redis-login", { host });
  }
  const reason = (error as NodeJS.ErrnoException).code ?? "no usable answer";
  return new StartupError("startup-redis-unreachable", { host, reason });
}

function logOutages(redis: RedisConnection, log: Log): void {
  redis.holdRefusedWrites((reason) =>
    reason ? log.error({ reason }, "Redis refuses writes; waiting") : log.info({}, "Redis takes writes again"),
  );
  let isAway = false;
  redis.on("reconnecting", () => {
    if (!isAway) log.warn({}, "lost Redis; reconnecting");
    isAway = true;
  });
  redis.on("ready", () => {
    if (isAway) log.info({}, "Redis is back");
    isAway = false;
  });
}

/** Files in keys of their own, since the process that sends one may be on another machine. */
function fileStoreIn(redis: Redis): FileStore {
  return {
    put: (key, bytes) => redis.set(FILE_PREFIX + key, bytes, "EX", DAY_SECONDS).then(() => true),
    get: async (key) => (await redis.getBuffer(FILE_PREFIX + key)) ?? undefined,
    remove: async (key) => void (await redis.del(FILE_PREFIX + key)),
  };
}

/** Has Redis write its append-only file anew after an erasure. Its snapshots follow by their own schedule. */
async function purgeIfDue(redis: Redis, store: Store): Promise<void> {
  const due = [...(await store.purges.read("")).keys()].filter((atMs) => Number(atMs) < Date.now() - PURGE_AFTER_MS);
  if (due.length === 0) return;
  try {
    if (/^aof_enabled:1/m.test(await redis.info("persistence"))) await redis.bgrewriteaof();
  } catch (error) {
    // A hosted server keeps its files to itself.
    if (!/NOPERM|unknown command/.test(String(error))) throw error;
  }
  await store.purges.deleteFields("", due);
}

// Out of memory, unable to save, demoted to a replica, or short of replicas. A script that meets one has written nothing.
const REFUSAL = /(?:^|[ -])(OOM|MISCONF|READONLY|NOREPLICAS) /;
const RETRY_MS = 250;

type Sent = Parameters<Redis["handleReconnection"]>[1];

/**
 * Sends the commands of one turn of the event loop in one write, which spares both sides most of their system calls.
 * It can also hold a write that the server refuses for now, and send it until it is taken.
 */
class RedisConnection extends Redis {
  private readonly held = new Map<Sent["command"], string>();
  private onRefusal?: (fault: string | undefined) => void;

  /** The server's word for why it refuses writes now. */
  get writeFault(): string | undefined {
    return this.held.values().next().value;
  }

  /** From now on a refused write waits, as one does while Redis is away. The listener hears of each change. */
  holdRefusedWrites(listener: (fault: string | undefined) => void): void {
    this.onRefusal = listener;
  }

  override sendCommand(command: Command, pipeline?: Parameters<Redis["sendCommand"]>[1]): unknown {
    const { stream } = this;
    if (this.status === "ready" && !stream.writableCorked) {
      stream.cork();
      setImmediate(() => stream.uncork());
    }
    return super.sendCommand(command, pipeline);
  }

  /** ioredis calls this with every error that the server gives. */
  override handleReconnection(error: Error, sent: Sent): void {
    const { command, stream } = sent;
    const fault = REFUSAL.exec(error.message)?.[1];
    // A part of a pipeline or a transaction cannot be sent again by itself.
    if (!fault || !this.onRefusal || (stream as { isPipeline?: boolean })?.isPipeline) {
      super.handleReconnection(error, sent);
      return;
    }
    if (this.held.size === 0) this.onRefusal(fault);
    if (!this.held.has(command)) {
      const release = (): void => {
        if (this.held.delete(command) && this.held.size === 0) this.onRefusal?.(undefined);
      };
      (command as Command).promise.then(release, release);
    }
    this.held.set(command, fault);
    setTimeout(() => this.sendCommand(command as Command), RETRY_MS);
  }
}
