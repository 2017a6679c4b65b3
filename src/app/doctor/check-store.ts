import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Redis } from "ioredis";
import { embeddedDatabaseIn } from "../../queue/backends/backend.js";
import { hasDatabase, readFormat } from "../../queue/backends/embedded/data-folder.js";
import { Disk, freeBytesIn } from "../../queue/backends/embedded/disk.js";
import { isFolderLocked } from "../../queue/backends/embedded/folder-lock.js";
import { errorText } from "../../queue/error-text.js";
import { NO_LOG, StartupError } from "../../queue/ports.js";
import { withDeadline } from "../../queue/timers.js";
import { RedisStorage } from "../../store/redis/redis-storage.js";
import { openStore } from "../../store/store.js";
import { type Finding, finding } from "./finding.js";

const MEGABYTE = 2 ** 20;
// An empty database, and the room that it needs to work.
const NEW_DATABASE_BYTES = 42 * MEGABYTE;
const REDIS_DEADLINE_MS = 5_000;
const OLDEST_REDIS = 5;

/** Reads INFO, which hosted servers allow where they forbid CONFIG, and writes one record that expires at once. */
export async function checkRedis(url: string): Promise<Finding[]> {
  const { connectRedis } = await import("../../queue/backends/redis/redis.js");
  const redis = await connectRedis(url);
  const { host } = new URL(url);
  try {
    const info = await withDeadline(redis.info(), REDIS_DEADLINE_MS);
    const write = openStore(new RedisStorage(redis)).probes.set("", {});
    const written = await withDeadline(write, REDIS_DEADLINE_MS).then(
      () => finding("ok", "doctor-redis", { host }),
      (error: unknown) => finding("fault", "doctor-redis-no-write", { host, reason: errorText(error) }),
    );
    const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
    return [written, ...judgeRedis(field), await judgeSaving(redis, field("aof_enabled") === "1")];
  } catch (error) {
    throw new StartupError("startup-redis-unreachable", { host, reason: errorText(error) });
  } finally {
    redis.disconnect();
  }
}

/** Changes nothing. It opens a copy of the database in memory, unless a running bot shows that it opens. */
export async function checkEmbedded(folder: string): Promise<Finding[]> {
  const database = embeddedDatabaseIn(folder);
  try {
    if (!hasDatabase(database)) {
      const isFull = freeBytesIn(nearestWritable(folder)) < NEW_DATABASE_BYTES;
      return [isFull ? noRoom(folder, "ENOSPC", NEW_DATABASE_BYTES) : finding("ok", "doctor-embedded-new", { folder })];
    }
    await readFormat(database);
    const isInUse = await isFolderLocked(folder);
    if (!isInUse)
      await (await (await import("../../queue/backends/embedded/snapshot.js")).openSnapshot(database)).close();
    const disk = new Disk(database, NO_LOG);
    const fault = disk.fault() ?? (await disk.tryToWrite(MEGABYTE));
    return [
      finding("ok", isInUse ? "doctor-embedded-in-use" : "doctor-embedded", { folder }),
      ...(fault ? [noRoom(folder, fault, disk.neededBytes + MEGABYTE)] : []),
      ...(isOpenToAll(folder) ? [finding("warning", "doctor-folder-open", { folder })] : []),
    ];
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError("startup-embedded-failed", { folder, reason: errorText(error) });
  }
}

function noRoom(folder: string, reason: string, neededBytes: number): Finding {
  return finding("fault", "doctor-disk-full", { folder, reason, megabytes: Math.ceil(neededBytes / MEGABYTE) });
}

/** Whoever can write to a folder can put another database in the place of ours, unless its sticky bit is set. */
function isOpenToAll(folder: string): boolean {
  return process.platform !== "win32" && (statSync(folder).mode & 0o1002) === 0o002;
}

async function judgeSaving(redis: Redis, isLogged: boolean): Promise<Finding> {
  if (!isLogged) return finding("warning", "doctor-redis-forgets");
  const setting = await withDeadline(redis.config("GET", "appendfsync"), REDIS_DEADLINE_MS).catch(() => []);
  const isFlushed = Object.values(setting as object).includes("always");
  return isFlushed ? finding("ok", "doctor-redis-saves") : finding("warning", "doctor-redis-unflushed");
}

function judgeRedis(field: (name: string) => string | undefined): Finding[] {
  const findings: Finding[] = [];
  const version = field("redis_version") ?? "";
  if (Number.parseInt(version, 10) < OLDEST_REDIS) findings.push(finding("fault", "doctor-redis-old", { version }));
  if (field("cluster_enabled") === "1") findings.push(finding("fault", "doctor-redis-cluster"));

  const policy = field("maxmemory_policy");
  if (policy === undefined) findings.push(finding("warning", "doctor-redis-policy-unknown"));
  else if (policy === "noeviction") findings.push(finding("ok", "doctor-redis-keeps"));
  else findings.push(finding("fault", "doctor-redis-evicts", { policy }));
  return findings;
}

function nearestWritable(folder: string): string {
  let nearest = folder;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!statSync(nearest).isDirectory()) throw new Error("ENOTDIR");
  accessSync(nearest, constants.W_OK | constants.X_OK);
  return nearest;
}
