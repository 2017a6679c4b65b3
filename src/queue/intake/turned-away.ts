import type { PlatformName } from "../../chat/caller.js";
import type { IncomingRequest } from "../../chat/request.js";
import type { Backend } from "../backends/backend.js";
import { every } from "../timers.js";

const LOOK_EVERY_MS = 1_000;

/**
 * A platform that holds messages loses none while the bot is away, but it does lose those that are refused for want of
 * the store. The time from the first of them until the store is back is an outage.
 */
export class TurnedAway {
  private readonly sinceMs = new Map<PlatformName, number>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly backend: Backend) {}

  note({ platform, sentAtMs }: IncomingRequest): void {
    if (sentAtMs === undefined) return;
    // What is sent at a deadline is in time, so the outage has to begin before it.
    this.sinceMs.set(platform, Math.min(sentAtMs - 1, this.sinceMs.get(platform) ?? sentAtMs));
    // A write that fails is tried again at the next look.
    this.timer ??= every(
      LOOK_EVERY_MS,
      () => this.store(),
      () => {},
    ).unref();
  }

  /** Call it before a request is queued. It touches the store only after an outage. */
  async store(): Promise<void> {
    for (const [platform, fromMs] of this.backend.isReachable() ? this.sinceMs : []) {
      await this.backend.store.outages.add(platform, String(fromMs), { fromMs, toMs: Date.now() });
      this.sinceMs.delete(platform);
    }
  }

  close(): void {
    clearInterval(this.timer);
  }
}
