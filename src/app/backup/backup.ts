import { randomUUID } from "node:crypto";
import { existsSync, rmSync, statSync } from "node:fs";
import { mkdir, open, readdir, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { NO_LOG, StartupError } from "../../chat/ports.js";
import { InputError } from "../../input/input-error.js";
import { print } from "../../platforms/terminal/text-io.js";
import { type Backend, embeddedDatabaseIn, type StoreSettings } from "../../queue/backends/backend.js";
import { hasDatabase } from "../../queue/backends/embedded/data-folder.js";
import { flush, PRIVATE } from "../../queue/backends/embedded/disk.js";
import { isFolderInUse, openBackend } from "../../queue/backends/open.js";
import { mendStore, placeOfKey } from "../../queue/tables.js";
import type { Words } from "../../reply/words.js";
import { RedisStorage } from "../../store/redis/redis-storage.js";
import { type Archive, type Entry, type Json, UnreadableRowError, valuesIn } from "../../store/storage.js";
import { forgottenAtMs, type Store } from "../../store/store.js";
import { decodeIfSound, encode } from "../../store/table.js";
import { type Arguments, allowOnly, EXIT, type ExitStatus } from "../cli/arguments.js";
import { storeSettings } from "../settings/bot-settings.js";
import { type Environment, readChecked } from "../settings/reader.js";
import { type BackupFile, readBackup, reasonOf, unlessStalled, writeBackup } from "./backup-file.js";

const DRAFT = /^\.primewitness-backup-(\d+)\.part$/;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `primewitness backup` and `primewitness restore`. */
export async function runBackup(parsed: Arguments, environment: Environment, words: Words): Promise<ExitStatus> {
  const [name = "", path, ...others] = parsed.rest;
  allowOnly(["lang"], parsed.flags);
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
    const redis = await (await import("../../queue/backends/redis.js")).connectRedis(redisUrl);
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

type Counts = Record<"added" | "present" | "expired" | "forgotten", number>;

/** Adds what the store lacks and changes nothing that it has, so a second run finishes an interrupted one. */
export async function restore(settings: StoreSettings, words: Words, path?: string): Promise<void> {
  if (path === undefined) throw new InputError("usage", "restore-needs-file");
  const { forgotten, ...counts } = await (path === "-"
    ? withInputAsFile((file) => restoreFile(settings, file))
    : restoreFile(settings, { path }));
  const place = settings.redisUrl ? `Redis (${new URL(settings.redisUrl).host})` : settings.dataDir;
  await print(process.stdout, words.plain("restore-done", { ...counts, place }));
  if (forgotten > 0) await print(process.stdout, words.plain("restore-forgotten", { count: forgotten }));
}

async function restoreFile(settings: StoreSettings, file: BackupFile): Promise<Counts> {
  await check(file);
  try {
    const backend = await openBackend({ ...settings, log: NO_LOG });
    const faultNow = (): string | undefined =>
      backend.writeFault() ?? (backend.isReachable() ? undefined : "lost Redis");
    return await unlessStalled(faultNow, addAll(backend, file)).finally(() => backend.close());
  } catch (error) {
    if (isFolderInUse(error)) throw new StartupError("restore-bot-running", { folder: settings.dataDir });
    throw error instanceof StartupError ? error : new StartupError("restore-failed", { reason: reasonOf(error) });
  }
}

/** Reads the whole file, and each row by its table. A damaged file is named before a row that its damage explains. */
async function check(file: BackupFile): Promise<void> {
  let unreadable: UnreadableRowError | undefined;
  for await (const entry of readBackup(file)) {
    try {
      ownersIn(entry);
    } catch (error) {
      if (!(error instanceof UnreadableRowError)) throw error;
      unreadable ??= error;
    }
  }
  if (!unreadable) return;
  const { table, laterVersion } = unreadable;
  const args = { path: file.path, table, version: String(laterVersion) };
  throw new InputError("bad-option", "backup-newer-row", args);
}

async function addAll({ archive, store }: Backend, file: BackupFile): Promise<Counts> {
  const counts = { added: 0, present: 0, expired: 0, forgotten: 0 };
  const dropForgotten = withoutForgotten(store);
  for await (const entry of readBackup(file)) {
    if (entry.expiresAtMs !== undefined && entry.expiresAtMs <= Date.now()) {
      counts.expired += valuesIn(entry);
      continue;
    }
    const kept = await dropForgotten(entry, entry.savedAtMs);
    const [values, added] = kept ? [valuesIn(kept), await archive.add(kept)] : [0, 0];
    counts.forgotten += valuesIn(entry) - values;
    counts.added += added;
    counts.present += values - added;
  }
  await mendStore(store, NO_LOG);
  return counts;
}

/** A backup is read twice, which standard input cannot be. The copy has no name, so it goes with the process. */
async function withInputAsFile<T>(work: (file: BackupFile) => Promise<T>): Promise<T> {
  const path = join(tmpdir(), `primewitness-${randomUUID()}`);
  const handle = await open(path, "wx+", PRIVATE.file);
  try {
    await rm(path);
    await writeFile(handle, process.stdin);
    return await work({ path: "stdin", handle });
  } finally {
    await handle.close();
  }
}

/** The user whose each value of an entry is, if anyone's. Throws an `UnreadableRowError` for a row of a later version. */
function ownersIn(entry: Entry): (string | undefined)[] {
  const { table, id } = placeOfKey(entry.key);
  const values = "fields" in entry ? entry.fields : [["", entry.value] as const];
  return values.map(([field, stored]) => {
    const row = table && decodeIfSound(table, stored);
    return table?.owner?.userOf({ id, field }, row);
  });
}

/** Gives an entry without the rows of those whom the store has forgotten since it was saved, or nothing if none is left. */
function withoutForgotten(store: Store): (entry: Entry, savedAtMs: number) => Promise<Entry | undefined> {
  const known = new Map<string, number | undefined>();
  return async (entry, savedAtMs) => {
    // Whatever a backup holds of a person has an id that starts with their platform.
    const [platform = ""] = placeOfKey(entry.key).id.split(":", 1);
    const isKept: boolean[] = [];
    for (const userId of ownersIn(entry)) {
      const person = `${platform}:${userId}`;
      if (userId !== undefined && !known.has(person))
        known.set(person, await forgottenAtMs(store, { platform, userId }));
      isKept.push((known.get(person) ?? Number.NEGATIVE_INFINITY) < savedAtMs);
    }
    if (!("fields" in entry)) return isKept[0] ? entry : undefined;
    const fields = entry.fields.flatMap((field, index) => (isKept[index] ? [field] : whatIsLeft(entry.key, field)));
    return fields.length > 0 ? { ...entry, fields } : undefined;
  };
}

function whatIsLeft(key: string, [name, stored]: readonly [string, Json]): [string, Json][] {
  const { table } = placeOfKey(key);
  const row = table?.owner?.leaves && decodeIfSound(table, stored);
  return table?.owner?.leaves && row ? [[name, encode(table, table.owner.leaves(row))]] : [];
}
