import { EventEmitter, once, setMaxListeners } from "node:events";
import { setTimeout as delay, setImmediate } from "node:timers/promises";
import { GatewayOpcodes, type SimpleShardingStrategy, WebSocketShardStatus } from "discord.js";

export type ShardManager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

// Discord closes a connection that sends over 120 events a minute.
const GAP_MS = 1_000;

interface HeartbeatCount {
  /** Heartbeats on this connection that Discord has yet to acknowledge. */
  unanswered: number;
  /** When discord.js sent its own latest one. */
  regularAtMs: number;
}

/** A socket keeps its order, so the answer to a heartbeat comes after every event that Discord had sent before. */
export class Heartbeats {
  private readonly changes = new EventEmitter();
  private readonly counts = new Map<number, HeartbeatCount>();
  private manager?: ShardManager;
  private waiting?: Promise<void>;
  private rested: Promise<unknown> = Promise.resolve();

  constructor(private readonly signal: AbortSignal) {
    // Each shard waits on it.
    setMaxListeners(0, signal);
  }

  watch(manager: ShardManager): void {
    this.manager = manager;
    const connected = ({ shardId }: { shardId: number }): void => {
      this.countOf(shardId).unanswered = 0;
      this.changes.emit(`shard ${shardId}`, false);
    };
    const answered = ({ shardId, heartbeatAt }: { shardId: number; heartbeatAt: number }): void => {
      const count = this.countOf(shardId);
      // An answer does not say which heartbeat it is for, so the regular ones have to be counted too.
      if (heartbeatAt > 0 && heartbeatAt !== count.regularAtMs) count.regularAtMs = heartbeatAt;
      else count.unanswered--;
      if (count.unanswered <= 0) this.changes.emit(`shard ${shardId}`, true);
    };
    // discord.js hides the enum of these names behind one of its own.
    (manager as unknown as EventEmitter).on("ready", connected).on("resumed", connected).on("heartbeat", answered);
    this.changes.emit("watched");
  }

  /** Resolves once every shard has had the answer to a heartbeat sent after the call. Rejects on the signal. */
  roundTrip(): Promise<void> {
    if (!this.waiting) {
      this.waiting = this.rested.then(() => {
        this.waiting = undefined;
        return this.beatAll();
      });
      this.rested = this.waiting.then(() => delay(GAP_MS, undefined, { signal: this.signal })).catch(() => {});
    }
    return this.waiting;
  }

  private async beatAll(): Promise<void> {
    while (!this.manager) await once(this.changes, "watched", { signal: this.signal });
    const { manager } = this;
    this.signal.throwIfAborted();
    await Promise.all((await manager.getShardIds()).map((shardId) => this.beat(manager, shardId)));
    // An event that came in one read with the answer is handed over a little after it.
    await setImmediate();
  }

  /** A heartbeat is lost with its connection, so each new connection gets another. */
  private async beat(manager: ShardManager, shardId: number): Promise<void> {
    for (;;) {
      const change = once(this.changes, `shard ${shardId}`, { signal: this.signal });
      const [[isAnswered], isSent] = await Promise.all([change, this.send(manager, shardId)]);
      if (isSent && isAnswered) return;
    }
  }

  private async send(manager: ShardManager, shardId: number): Promise<boolean> {
    const session = await manager.options.retrieveSessionInfo(shardId);
    if ((await manager.fetchStatus()).get(shardId) !== WebSocketShardStatus.Ready) return false;
    const count = this.countOf(shardId);
    count.unanswered = Math.max(count.unanswered, 0) + 1;
    await manager.send(shardId, { op: GatewayOpcodes.Heartbeat, d: session?.sequence ?? null });
    return true;
  }

  private countOf(shardId: number): HeartbeatCount {
    const count = this.counts.get(shardId) ?? { unanswered: 0, regularAtMs: 0 };
    this.counts.set(shardId, count);
    return count;
  }
}
