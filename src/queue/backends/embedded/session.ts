import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { Mutex, PGlite, type PGliteOptions, parse, protocol, type Results, types } from "@electric-sql/pglite";
import type { PgPool, PgPoolClient, PgQueryResult } from "bullmq";
import { compileKernels } from "../../../engine/webassembly.js";
import { errorText } from "../../trace.js";
import { type Disk, diskFaultOf } from "./disk.js";
import { DurableFs } from "./durable-fs.js";

// BullMQ expects 64-bit integers as the `pg` driver gives them.
const QUERY_OPTIONS = { parsers: { [types.INT8]: (digits: string): string => digits } };

const { serialize } = protocol;

interface Statement {
  readonly name: string;
  readonly parameterTypes: readonly number[];
}

/** One run of Postgres, from its start until it is closed or its disk fails it. */
export class Session {
  private readonly statements = new Map<string, Statement>();

  constructor(
    readonly database: PGlite,
    private readonly files?: DurableFs,
  ) {}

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
        ? this.queryPrepared(text, params)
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

  /**
   * Runs queries with parameters as `PGlite.query` does, but parses each text once, and then enters the database once a
   * query in place of six times. The texts are few, since they come from the source alone.
   */
  private queryPrepared(text: string, params: readonly unknown[]): Promise<Results | undefined> {
    const { database } = this;
    return database.runExclusive(async () => {
      if (!database.ready) throw new Error("the embedded database is closed");
      const { name, parameterTypes } = this.statements.get(text) ?? (await this.prepare(text));
      const values = params.map((value, index) => {
        const write = database.serializers[parameterTypes[index] ?? 0] ?? String;
        return value === null || value === undefined ? null : write(value);
      });
      const steps = [
        serialize.bind({ statement: name, values }),
        serialize.describe({ type: "P" }),
        serialize.execute(),
      ];
      return parse.parseResults(await this.send(steps), database.parsers, QUERY_OPTIONS)[0];
    });
  }

  private async prepare(text: string): Promise<Statement> {
    const name = `statement-${this.statements.size}`;
    const described = await this.send([serialize.parse({ name, text }), serialize.describe({ type: "S", name })]);
    const statement = { name, parameterTypes: parse.parseDescribeStatementResults(described) };
    this.statements.set(text, statement);
    return statement;
  }

  private send(steps: readonly Uint8Array[]): ReturnType<PGlite["execProtocolStream"]> {
    return this.database.execProtocolStream(Buffer.concat([...steps, serialize.sync()]));
  }
}

// TypeScript has this type only together with a browser's.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object };

const SETTINGS = {
  search_path: "bullmq,public",
  // PGlite's fdatasync does nothing.
  wal_sync_method: "fsync",
  // Its fallocate claims no space, so a full disk would show only later.
  file_extend_method: "write_zeros",
  // A segment of the log that waits to be used again still holds what was erased.
  wal_recycle: "off",
  shared_buffers: "8MB",
  // There is one session, and the tables of locks are sized by these.
  max_connections: "4",
  max_wal_senders: "0",
  autovacuum_worker_slots: "1",
  maintenance_work_mem: "8MB",
  // Every query goes by a key, and a larger sample would hold up all requests while it is taken.
  default_statistics_target: "10",
};

let compiled: object | undefined;

/** Starts Postgres on these files, with flushing on unless it is turned off. */
export function startPostgres(options: PGliteOptions, flushes = true): Promise<PGlite> {
  const startParams = [
    ...PGlite.defaultStartParams.filter((param) => !(flushes && param === "-F")),
    ...Object.entries(SETTINGS).flatMap(([name, value]) => ["-c", `${name}=${value}`]),
  ];
  compiled ??= compileLean();
  return PGlite.create({ ...options, startParams, pgliteWasmModule: compiled });
}

/**
 * V8's optimizing compiler takes over 100 MB for Postgres, and gains it little. It can be turned off only for a whole
 * process, and for all that is compiled from then on. AKS would take twice as long, so the engine is optimized first.
 */
function compileLean(): object {
  setFlags("--no-wasm-tier-up", "--no-wasm-dynamic-tiering", "--no-liftoff", "--no-wasm-lazy-compilation");
  compileKernels();
  setFlags("--liftoff", "--wasm-lazy-compilation");
  const folder = dirname(createRequire(import.meta.url).resolve("@electric-sql/pglite"));
  return new WebAssembly.Module(readFileSync(join(folder, "pglite.wasm")));
}

function setFlags(...flags: string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}

/**
 * PGlite in the shape of a `pg` pool. All its clients share one session, so none may hold a transaction open.
 * While the disk is full its queries wait, as calls to an absent Redis do, and then go on in their order.
 */
export class PglitePool extends EventEmitter implements PgPool {
  private readonly clients = new Set<EventEmitter>();
  private readonly oneAtATime = new Mutex();
  /** A new session has to be told them again. */
  private readonly listens = new Set<string>();
  private session?: Session;
  private isClosed = false;

  constructor(
    private readonly openSession: () => Promise<Session>,
    private readonly disk: Disk,
  ) {
    super();
    this.setMaxListeners(0);
  }

  /** Opens the database now, and rejects if that fails. Otherwise the first query does, and waits until it can. */
  async start(): Promise<Session> {
    const session = await this.openSession();
    session.database.onNotification((channel, payload) => {
      for (const client of this.clients) client.emit("notification", { channel, payload });
    });
    for (const text of this.listens) await session.query(text);
    this.session = session;
    return session;
  }

  async query<Row>(text: string, params: readonly unknown[] = []): Promise<PgQueryResult<Row>> {
    // One client's UNLISTEN would deafen them all.
    if (/^\s*UNLISTEN\b/i.test(text)) return { rows: [], rowCount: 0 };
    if (params.length === 0 && /^\s*LISTEN\b/im.test(text)) this.listens.add(text);
    return this.oneAtATime.runExclusive(async () => {
      for (;;) {
        // Queries run on this thread: without a pause before each, a busy queue would starve timers, sockets and threads.
        await setImmediate();
        const session = await this.workingSession();
        try {
          return await session.query<Row>(text, params);
        } catch (error) {
          const fault = diskFaultOf(error);
          if (!fault) throw error;
          await this.dropIfEnded();
          await this.disk.untilRoom(fault);
        }
      }
    });
  }

  async connect(): Promise<PgPoolClient> {
    const client = Object.assign(new EventEmitter(), {
      query: this.query.bind(this),
      release: (): void => void this.clients.delete(client),
    });
    this.clients.add(client);
    return client;
  }

  end(): Promise<void> {
    this.disk.close();
    return this.oneAtATime.runExclusive(() => {
      this.isClosed = true;
      return this.session?.close();
    });
  }

  private async workingSession(): Promise<Session> {
    if (this.isClosed) throw new Error("the embedded database is closed");
    // What fills the disk may be the log, which a checkpoint frees.
    if (!this.disk.hasRoom()) await this.session?.query("CHECKPOINT").catch(() => {});
    await this.dropIfEnded();
    if (!this.disk.hasRoom()) await this.disk.untilRoom("ENOSPC");
    while (!this.session)
      await this.start().catch((error) => this.disk.untilRoom(diskFaultOf(error) ?? errorText(error)));
    return this.session;
  }

  private async dropIfEnded(): Promise<void> {
    if (!this.session?.hasEnded) return;
    await this.session.close();
    this.session = undefined;
  }
}
