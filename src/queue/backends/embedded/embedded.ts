import type { EventEmitter } from "node:events";
import { dirname, join } from "node:path";
import { createPostgresBackend, Queue, runMigrations, Worker } from "bullmq";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { StartupError } from "../../../chat/ports.js";
import { EmbeddedStorage, prepareTables } from "../../../store/embedded/embedded-storage.js";
import { FORMAT_VERSION } from "../../../store/storage.js";
import { notePurge, openStore } from "../../../store/store.js";
import { TABLES } from "../../tables.js";
import { errorText } from "../../trace.js";
import { type Backend, type BackendOptions, embeddedDatabaseIn } from "../backend.js";
import { makeDataDir, prepareFolder, readFormat, writeFormat } from "./data-folder.js";
import { Disk, diskFaultOf, FolderFileStore, flush, flushTree, makePrivate } from "./disk.js";
import { lockFolder } from "./folder-lock.js";
import { PglitePool, Session } from "./session.js";
import { dropSpareSegments, Upkeep } from "./upkeep.js";

export async function openEmbedded(options: BackendOptions): Promise<Backend> {
  const { dataDir } = options;
  let unlock: (() => Promise<void>) | undefined;
  try {
    await makeDataDir(dataDir);
    unlock = await lockFolder(dataDir);
    return await openLocked(options, unlock);
  } catch (error) {
    await unlock?.();
    if (error instanceof StartupError) throw error;
    const fault = diskFaultOf(error);
    if (fault) throw new StartupError("startup-disk-full", { folder: dataDir, reason: fault });
    throw new StartupError("startup-embedded-failed", { folder: dataDir, reason: errorText(error) });
  }
}

async function openLocked(options: BackendOptions, unlock: () => Promise<void>): Promise<Backend> {
  const { dataDir, log, waitsForRoom } = options;
  const folder = embeddedDatabaseIn(dataDir);
  await readFormat(folder);
  await prepareFolder(folder, log);

  const disk = new Disk(folder, log);
  const fileStore = new FolderFileStore(join(dataDir, "outgoing"), disk);
  await Promise.all([makePrivate(folder), fileStore.makePrivate()]).catch((error) =>
    log.warn({ folder: dataDir, reason: errorText(error) }, "could not make the data private"),
  );
  let isFirstSession = true;
  const connection = new PglitePool(async () => {
    const session = await openSession(folder, isFirstSession);
    isFirstSession = false;
    return session;
  }, disk);
  try {
    if (!disk.hasRoom()) throw Object.assign(new Error("the disk is full"), { code: "ENOSPC" });
    await connection.start();
  } catch (error) {
    if (!(waitsForRoom && diskFaultOf(error))) throw error;
  }
  const storage = new EmbeddedStorage(connection);
  const store = openStore(storage, TABLES);
  const upkeep = new Upkeep({ sql: connection, storage, store, fileStore, disk, log });
  const report = (error: unknown): void => log.warn({ reason: errorText(error) }, "queue error");
  const tidied = upkeep.runNow().catch(report);
  await disk.whileThereIsRoom(tidied);

  // BullMQ's types name the backend, and default to Redis. Nothing that differs between the two is used.
  const reporting = <Part>(part: EventEmitter): Part => part.on("error", report) as Part;
  return {
    kind: "embedded",
    store,
    storage,
    archive: storage,
    fileStore,
    isReachable: () => disk.fault() === undefined,
    writeFault: () => disk.fault(),
    openQueue: (name) => reporting(new Queue(name, { connection, skipMetasUpdate: true }, createPostgresBackend)),
    openWorker: (name, processor, settings) =>
      reporting(new Worker(name, processor, { ...settings, connection }, createPostgresBackend)),
    openLimiter: (keyPrefix, points, duration) => new RateLimiterMemory({ keyPrefix, points, duration }),
    close: async () => {
      await upkeep.close();
      await connection.end().finally(unlock);
    },
  };
}

/** Each step can be interrupted and run again. The format is noted last. */
async function openSession(folder: string, isFirst: boolean): Promise<Session> {
  const isOld = (await readFormat(folder)) < FORMAT_VERSION;
  // Format 1 never flushed, and a flushed log is no use beside tables that are not.
  if (isOld) await Promise.all([flushTree(folder), flush(dirname(folder))]);
  const session = await Session.open(folder);
  try {
    await runMigrations(session);
    await prepareTables(session);
    if (isFirst) {
      // Whoever held a job is gone, though under a clock that has been set back its lock would last as much longer.
      await session.query("UPDATE bullmq.job SET locked_until_ms = 0 WHERE state = 'active'");
      await session.query("DELETE FROM bullmq.meta WHERE field = 'stalled-check'");
    }
    if (isOld) {
      // It also left in the files what it had erased.
      await dropSpareSegments(session, folder);
      await notePurge(openStore(new EmbeddedStorage(session), TABLES));
      await writeFormat(folder);
    }
    return session;
  } catch (error) {
    await session.close();
    throw error;
  }
}
