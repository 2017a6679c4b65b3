import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import { rewriteTable } from "../../../store/embedded/rewrite.js";
import type { Sql } from "../../../store/embedded/sql.js";
import type { Store } from "../../../store/store.js";
import type { Log } from "../../ports.js";
import { type Disk, LOG_SEGMENT } from "./disk.js";
import type { FolderFileStore } from "./folder-file-store.js";

const HOUR_MS = 3_600_000;
// So long it may wait for a quiet moment.
const OVERDUE_MS = 12 * HOUR_MS;
// By then any reply from before the erasure has been sent or given up.
const SETTLED_MS = 25 * HOUR_MS;
const JOB_TABLES = ["job", "event", "dedup", "dedup_next"].map((name) => `bullmq.${name}`);
// The log takes as much again as a copy, until a checkpoint.
const LOG_BYTES = 32 * 2 ** 20;

export interface PurgeParts {
  readonly sql: Sql;
  readonly store: Store;
  readonly fileStore: FolderFileStore;
  readonly disk: Disk;
  readonly log: Log;
}

/** Whether an erasure waits, and this is the time for it. */
export async function isPurgeDue(parts: PurgeParts): Promise<boolean> {
  const times = await erasureTimes(parts);
  return times.length > 0 && (Math.min(...times) < Date.now() - OVERDUE_MS || (await isIdle(parts)));
}

/**
 * Takes what was erased out of the files. A deleted row stays in its table's file, in the planner's samples and in the
 * log, so each is written anew. A job that still waits may hold a name, and then this has to be done again.
 */
export async function purge(parts: PurgeParts, signal: AbortSignal): Promise<void> {
  const { sql, store, fileStore, log } = parts;
  const [times, startMs] = [await erasureTimes(parts), Date.now()];
  if (times.length === 0) return;
  const wasIdle = await isIdle(parts);
  log.info({}, "removing erased data from the files");
  if (wasIdle) await fileStore.sweep(startMs);
  for (const table of ["records", "fields"] as const) {
    await assertRoomFor(`public.${table}`, parts);
    await rewriteTable(sql, table, signal);
  }
  await sql.query(`DELETE FROM pg_statistic WHERE starelid = ANY ('{${JOB_TABLES}}'::regclass[])`);
  for (const table of [...JOB_TABLES, "pg_statistic"]) {
    await assertRoomFor(table, parts);
    await sql.query(`VACUUM (FULL, ANALYZE) ${table}`);
  }
  await sql.query("SELECT pg_switch_wal()");
  await sql.query("CHECKPOINT");
  const done = times.filter((atMs) => wasIdle || atMs < startMs - SETTLED_MS);
  await store.purges.deleteFields("", done.map(String));
  log.info({}, "removed erased data from the files");
}

async function erasureTimes({ store }: PurgeParts): Promise<number[]> {
  return [...(await store.purges.read("")).keys()].map(Number);
}

async function isIdle({ sql }: PurgeParts): Promise<boolean> {
  const unfinished = "SELECT FROM bullmq.job WHERE state NOT IN ('completed', 'failed') LIMIT 1";
  return (await sql.query(unfinished)).rows.length === 0;
}

async function assertRoomFor(table: string, { sql, disk }: PurgeParts): Promise<void> {
  const { rows } = await sql.query<{ bytes: string }>("SELECT pg_total_relation_size($1) AS bytes", [table]);
  const bytes = Number(rows[0]?.bytes);
  const needed = bytes + Math.min(bytes, LOG_BYTES);
  // A copy that met a quota half way would hold the very room that the database needs to drop it.
  const isShort = !disk.hasRoom(needed) || (needed > disk.neededBytes && (await disk.tryToWrite(needed)));
  if (isShort) throw new Error(`the disk has no room for a copy of ${table}`);
}

/**
 * Format 1 kept used segments of the log under the names of those to come. No other query may run meanwhile, or it
 * could begin one of them.
 */
export async function dropSpareSegments(sql: Sql, folder: string): Promise<void> {
  const { rows } = await sql.query<{ name: string }>("SELECT pg_walfile_name(pg_current_wal_insert_lsn()) AS name");
  const logFolder = join(folder, "pg_wal");
  for (const name of await readdir(logFolder)) {
    if (rows[0] && LOG_SEGMENT.test(name) && name > rows[0].name) await rm(join(logFolder, name));
  }
}
