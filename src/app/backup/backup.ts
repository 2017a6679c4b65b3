import { existsSync, rmSync, statSync } from "node:fs";
import { mkdir, readdir, rename, rm } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { StartupError } from "../../chat/ports.js";
import { InputError } from "../../input/input-error.js";
import { print } from "../../platforms/terminal/text-io.js";
import { embeddedDatabaseIn } from "../../queue/backends/backend.js";
import { hasDatabase } from "../../queue/backends/embedded/data-folder.js";
import { flush, PRIVATE } from "../../queue/backends/embedded/disk.js";
import type { Words } from "../../reply/words.js";
import { RedisStorage } from "../../store/redis/redis-storage.js";
import { type Archive, valuesIn } from "../../store/storage.js";
import { type Arguments, allowOnly, EXIT, type ExitStatus } from "../cli/arguments.js";
import { type StoreSettings, storeSettings } from "../settings/bot-settings.js";
import { type Environment, readChecked } from "../settings/reader.js";
import { readBackup, reasonOf, unlessStalled, writeBackup } from "./backup-file.js";
import { restore } from "./restore.js";

const DRAFT = /^\.primewitness-backup-(\d+)\.part$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `primewitness backup` and `primewitness restore`. */
export async function runBackup(
  { flags, rest }: Arguments,
  environment: Environment,
  words: Words,
): Promise<ExitStatus> {
  const [name = "", path, ...others] = rest;
  allowOnly(["lang"], flags);
  if (others.length > 0) throw new InputError("usage", "backup-one-file", { name });
  const settings = readChecked(environment, storeSettings);
  await (name === "backup" ? backUp : restore)(settings, words, path);
  return EXIT.ok;
}

/** Saves the store, beside a running bot too. The file gets its name only once it has been read back whole. */
async function backUp(settings: StoreSettings, words: Words, target = "."): Promise<void> {
  const { redisUrl, dataDir } = settings;
  if (!redisUrl && !hasDatabase(embeddedDatabaseIn(dataDir))) {
    throw new StartupError("backup-no-database", { folder: dataDir });
  }
  const begunAt = new Date();
  const isFolder =
    target.endsWith("/") || target.endsWith(sep) || (existsSync(target) && statSync(target).isDirectory());
  const path = resolve(isFolder ? join(target, datedName(begunAt)) : target);
  if (existsSync(path)) throw new InputError("bad-option", "backup-exists", { path });
  try {
    // The last folder only: a longer path that is missing is more likely a disk that is not mounted.
    if (isFolder && !existsSync(dirname(path))) await mkdir(dirname(path), { mode: PRIVATE.folder });
    const count = await viaDraft(path, async (draft) => {
      await reading(settings, (archive) => writeBackup(archive, draft, begunAt));
      let values = 0;
      for await (const entry of readBackup({ path: draft })) values += valuesIn(entry);
      return values;
    });
    await print(process.stdout, words.plain("backup-saved", { count, path }));
  } catch (error) {
    throw error instanceof StartupError ? error : new StartupError("backup-failed", { path, reason: reasonOf(error) });
  }
}

/** Writes nothing to the store, which may be full. */
async function reading({ redisUrl, dataDir }: StoreSettings, work: (archive: Archive) => Promise<void>): Promise<void> {
  if (redisUrl) {
    const redis = await (await import("../../queue/backends/redis/redis.js")).connectRedis(redisUrl);
    const faultNow = (): string | undefined => (redis.status === "ready" ? undefined : "lost Redis");
    return unlessStalled(faultNow, work(new RedisStorage(redis))).finally(() => redis.disconnect());
  }
  const { openSnapshot } = await import("../../queue/backends/embedded/snapshot.js");
  const { archive, close } = await openSnapshot(embeddedDatabaseIn(dataDir));
  return work(archive).finally(close);
}

function datedName(date: Date): string {
  return `primewitness-${date.toISOString().replace(/:|\.\d+/g, "")}.jsonl`;
}

/** Has a file written under another name, and gives it its own once that has succeeded. Nothing else is left behind. */
async function viaDraft<T>(path: string, write: (draft: string) => Promise<T>): Promise<T> {
  const folder = dirname(path);
  const draft = join(folder, `.primewitness-backup-${process.pid}.part`);
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    stopListening();
    process.kill(process.pid, signal);
  };
  await removeOrphans(folder);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    const result = await write(draft);
    await rename(draft, path);
    // A folder for backups may be one that can be written but not read.
    await flush(folder).catch((error) => error.code === "EACCES" || Promise.reject(error));
    return result;
  } finally {
    await rm(draft, { force: true }).catch(() => {});
    stopListening();
  }
}

/** What a SIGKILL or a power cut has left. */
async function removeOrphans(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const pid = Number(DRAFT.exec(name)?.[1]);
    if (pid === process.pid || (pid && !isRunning(pid))) await rm(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
