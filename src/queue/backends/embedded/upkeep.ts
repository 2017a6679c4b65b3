// PGlite has no background processes, so nothing else frees the rows of finished jobs or shortens the log.
import type { EmbeddedStorage } from "../../../store/embedded/embedded-storage.js";
import type { Sql } from "../../../store/embedded/sql.js";
import { errorText } from "../../error-text.js";
import { every, withDeadline } from "../../timers.js";
import { isPurgeDue, type PurgeParts, purge } from "./purge.js";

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

const GROWN_TABLES = `
  SELECT oid::regclass::text AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ('bullmq', 'public')
    AND pg_relation_size(oid) / current_setting('block_size')::int > 2 * relpages + ${SLACK_PAGES}`;
const LONG_LOG = `SELECT FROM pg_control_checkpoint() WHERE pg_current_wal_insert_lsn() - redo_lsn > ${MAX_LOG_BYTES}`;

interface UpkeepParts extends PurgeParts {
  readonly storage: EmbeddedStorage;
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
    if (performance.now() - this.purgedAtMs < PURGE_AT_MOST_EVERY_MS || !(await isPurgeDue(this.parts))) return;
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
