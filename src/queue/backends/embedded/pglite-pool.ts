import { EventEmitter } from "node:events";
import { setImmediate } from "node:timers/promises";
import { Mutex } from "@electric-sql/pglite";
import type { PgPool, PgPoolClient, PgQueryResult } from "bullmq";
import { errorText } from "../../trace.js";
import { type Disk, diskFaultOf } from "./disk.js";
import type { Session } from "./session.js";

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
