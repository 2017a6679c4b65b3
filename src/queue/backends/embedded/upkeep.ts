// PGlite has no background processes, so nothing else frees the rows of finished jobs or shortens the log.

import { readdir, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Log } from "../../../chat/ports.js";
import type { EmbeddedStorage } from "../../../store/embedded/embedded-storage.js";
import { rewriteTable, type Sql } from "../../../store/embedded/sql.js";
import type { Store } from "../../../store/store.js";
import { every, withDeadline } from "../../timers.js";
import { errorText } from "../../trace.js";
import { type Disk, type FolderFileStore, LOG_SEGMENT } from "./disk.js";

const MEASURE_EVERY_MS = 5_000;
const TIDY_EVERY_MS = 10 * 60_000;
const LOOK_FOR_ERASURES_EVERY_MS = 60_000;
const PURGE_AT_MOST_EVERY_MS = 3_600_000;
// How long a start or a stop waits for a purge. A large one goes on after the start.
const PURGE_WAIT_MS = 5_000;
const MAX_LOG_BYTES = 16 * 2 ** 20;
const BUSY_TABLES = ["bullmq.job", "bullmq.event", "bullmq.dedup", "public.records", "public.fields"];
// Smaller tables are read in an instant, whatever the plan.
const SLACK_PAGES = 8;
const HOUR_MS = 3_600_000;
// So long it may wait for a quiet moment.
const OVERDUE_MS = 12 * HOUR_MS;
// By then any reply from before the erasure has been sent or given up.
const SETTLED_MS = 25 * HOUR_MS;
const JOB_TABLES = ["job", "event", "dedup", "dedup_next"].map((name) => `bullmq.${name}`);
// The log takes as much again as a copy, until a checkpoint.
const LOG_BYTES = 32 * 2 ** 20;

const GROWN_TABLES = `
  SELECT oid::regclass::text AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ('bullmq', 'public')
    AND pg_relation_size(oid) / current_setting('block_size')::int > 2 * relpages + ${SLACK_PAGES}`;
const LONG_LOG = `SELECT FROM pg_control_checkpoint() WHERE pg_current_wal_insert_lsn() - redo_lsn > ${MAX_LOG_BYTES}`;

interface UpkeepParts {
  readonly sql: Sql;
  readonly storage: EmbeddedStorage;
  readonly store: Store;
  readonly fileStore: FolderFileStore;
  readonly disk: Disk;
  readonly log: Log;
}

export class Upkeep {
  private readonly timers: NodeJS.Timeout[];
  private readonly closing = new AbortController();
  private purging?: Promise<void>;
  private purgedAtMs = Number.NEGATIVE_INFINITY;

  constructor(private readonly parts: UpkeepParts) {
    const warn = (error: unknown): void => this.report(error, "could not tidy the database");
    this.timers = [
      every(MEASURE_EVERY_MS, () => followGrowth(parts.sql), warn).unref(),
      every(TIDY_EVERY_MS, () => this.tidy(), warn).unref(),
      every(LOOK_FOR_ERASURES_EVERY_MS, () => this.purgeIfDue(), warn).unref(),
    ];
  }

  async runNow(): Promise<void> {
    await this.tidy();
    await this.purgeBriefly();
  }

  /** Purges first, since a terminal chat that has ended may not be started again for months. */
  async close(): Promise<void> {
    this.timers.forEach(clearInterval);
    if (!this.parts.disk.fault()) await this.purgeBriefly();
    this.closing.abort();
  }

  private async tidy(): Promise<void> {
    const { sql, storage, fileStore } = this.parts;
    await storage.sweep();
    await fileStore.sweep();
    for (const table of BUSY_TABLES) await sql.query(`VACUUM (ANALYZE) ${table}`);
    await sql.query("CHECKPOINT");
  }

  private async purgeIfDue(): Promise<void> {
    if (performance.now() - this.purgedAtMs < PURGE_AT_MOST_EVERY_MS) return;
    const times = await erasureTimes(this.parts);
    const isDue = times.length > 0 && (Math.min(...times) < Date.now() - OVERDUE_MS || (await isIdle(this.parts)));
    if (!isDue) return;
    this.purgedAtMs = performance.now();
    await this.purge();
  }

  private purgeBriefly(): Promise<void> {
    return withDeadline(this.purge(), PURGE_WAIT_MS).catch(() => {});
  }

  private purge(): Promise<void> {
    this.purging ??= purge(this.parts, this.closing.signal)
      .catch((error) => this.report(error, "could not remove erased data from the files"))
      .finally(() => {
        this.purging = undefined;
      });
    return this.purging;
  }

  private report(error: unknown, message: string): void {
    if (!this.closing.signal.aborted) this.parts.log.warn({ reason: errorText(error) }, message);
  }
}

/**
 * Measures again each table that has doubled since it was last measured: a plan made for an empty table reads all of it
 * at every query, so each request would be slower than the one before.
 */
async function followGrowth(sql: Sql): Promise<void> {
  for (const { name } of (await sql.query<{ name: string }>(GROWN_TABLES)).rows) await sql.query(`ANALYZE ${name}`);
  if ((await sql.query(LONG_LOG)).rows.length > 0) await sql.query("CHECKPOINT");
}

/**
 * Takes what was erased out of the files. A deleted row stays in its table's file, in the planner's samples and in the
 * log, so each is written anew. A job that still waits may hold a name, and then this has to be done again.
 */
async function purge(parts: UpkeepParts, signal: AbortSignal): Promise<void> {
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

async function erasureTimes({ store }: UpkeepParts): Promise<number[]> {
  return [...(await store.purges.read("")).keys()].map(Number);
}

async function isIdle({ sql }: UpkeepParts): Promise<boolean> {
  const unfinished = "SELECT FROM bullmq.job WHERE state NOT IN ('completed', 'failed') LIMIT 1";
  return (await sql.query(unfinished)).rows.length === 0;
}

async function assertRoomFor(table: string, { sql, disk }: UpkeepParts): Promise<void> {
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
