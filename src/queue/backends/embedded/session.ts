import { type PGlite, types } from "@electric-sql/pglite";
import type { PgQueryResult } from "bullmq";
import { DurableFs } from "./durable-fs.js";
import { startPostgres } from "./postgres.js";
import { PreparedStatements } from "./prepared-statements.js";

// BullMQ expects 64-bit integers as the `pg` driver gives them.
const QUERY_OPTIONS = { parsers: { [types.INT8]: (digits: string): string => digits } };

/** One run of Postgres, from its start until it is closed or its disk fails it. */
export class Session {
  private readonly prepared: PreparedStatements;

  constructor(
    readonly database: PGlite,
    private readonly files?: DurableFs,
  ) {
    this.prepared = new PreparedStatements(database);
  }

  /** Rejects with the disk's own error, if that is the cause. */
  static async open(folder: string): Promise<Session> {
    const files = new DurableFs(folder);
    try {
      return new Session(await startPostgres({ fs: files }), files);
    } catch (error) {
      files.release();
      throw files.failure ?? error;
    }
  }

  get hasEnded(): boolean {
    return this.files?.failure !== undefined;
  }

  /** Text without parameters may hold several statements, which are one transaction. */
  async query<Row>(text: string, params: readonly unknown[] = []): Promise<PgQueryResult<Row>> {
    try {
      if (this.files?.failure) throw this.files.failure;
      const result = await (params.length > 0
        ? this.prepared.query(text, params, QUERY_OPTIONS)
        : this.database.exec(text, QUERY_OPTIONS).then((results) => results.at(-1)));
      const rows = (result?.rows ?? []) as Row[];
      return { rows, rowCount: rows.length || (result?.affectedRows ?? 0) };
    } catch (error) {
      throw this.files?.failure ?? error;
    }
  }

  /** If the disk refuses the last checkpoint, the next start recovers from the log. */
  async close(): Promise<void> {
    try {
      if (!this.hasEnded) await this.database.close();
    } catch (error) {
      if (!this.hasEnded) throw error;
    } finally {
      this.files?.release();
    }
  }
}
