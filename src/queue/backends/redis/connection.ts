import { type Command, Redis } from "ioredis";

// Out of memory, unable to save, demoted to a replica, or short of replicas. A script that meets one has written nothing.
const REFUSAL = /(?:^|[ -])(OOM|MISCONF|READONLY|NOREPLICAS) /;
const RETRY_MS = 250;

type Sent = Parameters<Redis["handleReconnection"]>[1];

/**
 * Sends the commands of one turn of the event loop in one write, which spares both sides most of their system calls.
 * It can also hold a write that the server refuses for now, and send it until it is taken.
 */
export class RedisConnection extends Redis {
  private readonly held = new Map<Sent["command"], string>();
  private onRefusal?: (fault: string | undefined) => void;

  /** The server's word for why it refuses writes now. */
  get writeFault(): string | undefined {
    return this.held.values().next().value;
  }

  /** From now on a refused write waits, as one does while Redis is away. The listener hears of each change. */
  holdRefusedWrites(listener: (fault: string | undefined) => void): void {
    this.onRefusal = listener;
  }

  override sendCommand(command: Command, pipeline?: Parameters<Redis["sendCommand"]>[1]): unknown {
    const { stream } = this;
    if (this.status === "ready" && !stream.writableCorked) {
      stream.cork();
      setImmediate(() => stream.uncork());
    }
    return super.sendCommand(command, pipeline);
  }

  /** ioredis calls this with every error that the server gives. */
  override handleReconnection(error: Error, sent: Sent): void {
    const { command, stream } = sent;
    const fault = REFUSAL.exec(error.message)?.[1];
    // A part of a pipeline or a transaction cannot be sent again by itself.
    if (!fault || !this.onRefusal || (stream as { isPipeline?: boolean })?.isPipeline) {
      super.handleReconnection(error, sent);
      return;
    }
    if (this.held.size === 0) this.onRefusal(fault);
    if (!this.held.has(command)) {
      const release = (): void => {
        if (this.held.delete(command) && this.held.size === 0) this.onRefusal?.(undefined);
      };
      (command as Command).promise.then(release, release);
    }
    this.held.set(command, fault);
    setTimeout(() => this.sendCommand(command as Command), RETRY_MS);
  }
}
