import { hostname, uptime } from "node:os";
import type { PlatformName } from "../../chat/caller.js";
import { servedUntilMs } from "../../chat/outages.js";
import type { Change } from "../../store/storage.js";
import type { RowOf } from "../../store/store.js";
import type { Closable, QueueOptions } from "../backends/backend.js";
import { InOrder } from "../collections.js";
import { sha256 } from "../jobs.js";
import { every, ifSoon } from "../timers.js";
import { errorText } from "../trace.js";

const LOOK_EVERY_MS = 1_000;
const BEAT_EVERY_MS = 10_000;
// For longer than this, neither another process's heartbeat nor this one's own last look shows that anyone is there.
const SILENCE_MS = 15_000;
const STORE_DEADLINE_MS = 2_000;
const HOST = sha256(hostname()).replace(/\W/g, "").slice(0, 8);

interface PresenceOptions extends QueueOptions {
  readonly platform: PlatformName;
  isConnected(): boolean;
  /** Stands in for this process's own. */
  readonly pid?: number;
}

/**
 * Notes while a gateway serves a platform that holds no messages, and stores an outage when service resumes.
 * Dates are compared only then, so a clock that is set under a serving process makes none.
 */
export class Presence implements Closable {
  private readonly name: string;
  private readonly timer: NodeJS.Timeout;
  private readonly turns = new InOrder();
  /** When this process last served, by the date and by a clock that nobody sets and that runs during a sleep. */
  private served?: { readonly atMs: number; readonly uptimeMs: number };
  private beatAtMs = 0;
  private lost?: "gateway" | "store";
  private wasConnected = false;
  private isClosed = false;

  constructor(private readonly options: PresenceOptions) {
    this.name = `${HOST}-${options.pid ?? process.pid}`;
    this.timer = every(
      LOOK_EVERY_MS,
      () => this.look(),
      (error) => this.report(error),
    ).unref();
  }

  /** For when a request has come. Afterwards any outage before it is stored. Most calls touch no store. */
  noteServing(): Promise<void> {
    return this.inTurn(() => this.serve());
  }

  /** As it does by itself each second. It waits a bounded time for the store, and does not throw. */
  lookNow(): Promise<void> {
    return ifSoon(this.look(), STORE_DEADLINE_MS).catch((error) => this.report(error));
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    const leaving = this.inTurn(async () => {
      this.isClosed = true;
      if (!this.options.backend.isReachable()) return;
      if (this.isUnbroken()) this.served = now();
      await this.leave();
    });
    await ifSoon(leaving, STORE_DEADLINE_MS).catch(() => {});
  }

  private look(): Promise<void> {
    return this.inTurn(async () => {
      const [wasConnected, isConnected] = [this.wasConnected, this.options.isConnected()];
      this.wasConnected = isConnected;
      if (!this.options.backend.isReachable()) this.lost = "store";
      else if (isConnected) await this.serve();
      else if (wasConnected) await this.leave();
    });
  }

  private report(error: unknown): void {
    const { log, platform } = this.options;
    log.warn({ platform, reason: errorText(error) }, "could not note a heartbeat");
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return this.turns.run([this.name], async () => (this.isClosed ? undefined : work()));
  }

  private isUnbroken(): boolean {
    return !this.lost && this.served !== undefined && now().uptimeMs - this.served.uptimeMs < SILENCE_MS;
  }

  private async serve(): Promise<void> {
    const moment = now();
    if (!this.isUnbroken()) await this.resume(moment.atMs);
    else if (Math.abs(moment.atMs - this.beatAtMs) >= BEAT_EVERY_MS)
      await this.beat({ atMs: moment.atMs, isServing: true });
    this.served = moment;
    this.lost = undefined;
  }

  private async leave(): Promise<void> {
    this.lost ??= "gateway";
    if (this.served) await this.beat({ atMs: this.served.atMs, isServing: false });
  }

  /** False if another process has written the outage first. */
  private async beat(row: RowOf<"heartbeats">, outage: readonly Change[] = []): Promise<boolean> {
    const { backend, platform } = this.options;
    const own = await backend.store.heartbeats.slot(platform, this.name);
    const isWritten = await backend.store.commit([own.replacedBy(row), ...outage]);
    if (isWritten) this.beatAtMs = row.atMs;
    return isWritten;
  }

  private async resume(toMs: number): Promise<void> {
    const { backend, log, platform } = this.options;
    const { heartbeats, outages } = backend.store;
    const lastMs = await servedUntilMs(backend.store, platform);
    const [serving, gone] = await this.others(toMs);
    const fromMs = Math.max(lastMs ?? toMs, this.served?.atMs ?? 0);
    const isOutage = serving.length === 0 && fromMs < toMs;
    // Gateways that come back together name it alike, and so store it once.
    const outage = isOutage ? [(await outages.slot(platform, String(lastMs))).replacedBy({ fromMs, toMs })] : [];
    if (!(await this.beat({ atMs: toMs, isServing: true }, outage))) return this.resume(Date.now());
    if (isOutage) log.info({ platform, seconds: Math.round((toMs - fromMs) / 1000) }, "noted an outage");
    if (gone.length > 0) await heartbeats.deleteFields(platform, gone);
  }

  /** The names of the other gateways that serve, as far as can be told, and of those that do not. */
  private async others(nowMs: number): Promise<[serving: string[], gone: string[]]> {
    const { backend, platform } = this.options;
    // They share the store, so a heartbeat from before it went away shows nothing.
    const awaySinceMs = this.lost === "store" ? (this.served?.atMs ?? 0) + LOOK_EVERY_MS : 0;
    const [serving, gone]: [string[], string[]] = [[], []];
    for await (const page of backend.store.heartbeats.scanSlots(platform)) {
      for (const [name, { row }] of page.filter(([other]) => other !== this.name)) {
        const isRecent = row?.isServing && row.atMs > awaySinceMs && Math.abs(nowMs - row.atMs) < SILENCE_MS;
        // Only one process can open the embedded database.
        (isRecent && backend.kind !== "embedded" && mayBeRunning(name) ? serving : gone).push(name);
      }
    }
    return [serving, gone];
  }
}

function now(): { atMs: number; uptimeMs: number } {
  return { atMs: Date.now(), uptimeMs: uptime() * 1000 };
}

/** A process that was killed leaves a recent heartbeat. On the same host, signal 0 asks whether it is still there. */
function mayBeRunning(name: string): boolean {
  const [host, pid] = name.split("-");
  try {
    return host !== HOST || process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
