import { randomUUID } from "node:crypto";
import { open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NO_LOG, StartupError } from "../../chat/ports.js";
import { InputError } from "../../input/input-error.js";
import { print } from "../../platforms/terminal/text-io.js";
import type { Backend } from "../../queue/backends/backend.js";
import { PRIVATE } from "../../queue/backends/embedded/disk.js";
import { isFolderInUse, openBackend } from "../../queue/backends/open.js";
import { placeOfKey } from "../../queue/tables.js";
import type { Words } from "../../reply/words.js";
import { type Entry, UnreadableRowError, valuesIn } from "../../store/storage.js";
import { forgottenAtMs, type Store } from "../../store/store.js";
import { decodeIfSound } from "../../store/table.js";
import { mendStore } from "../mend-store.js";
import type { StoreSettings } from "../settings/bot-settings.js";
import { type BackupFile, readBackup, reasonOf, unlessStalled } from "./backup-file.js";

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
    if (!isKept.includes(true)) return undefined;
    return "fields" in entry ? { ...entry, fields: entry.fields.filter((_, index) => isKept[index]) } : entry;
  };
}
