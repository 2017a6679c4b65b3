import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import type { AbilitiesByPlatform, PlatformName } from "../../chat/caller.js";
import type { Alarm } from "../../chat/command.js";
import type { Request } from "../../chat/request.js";
import { FEATURES } from "../../features/list.js";
import type { Invocation } from "../../reply/reply.js";
import type { Closable, QueueOptions } from "../backends/backend.js";
import { isAllowedChat, type UsePolicy } from "../intake/fair-use.js";
import { deliveryQueueName, QUICK_LANE } from "../jobs.js";
import { every, ifSoon } from "../timers.js";
import { errorText } from "../trace.js";

const MINUTE_MS = 60_000;
const LOOK_EVERY_MS = 1_000;
const RETRY_MS = 3_000;
const RENEW_MS = 2_000;
const CLOSE_DEADLINE_MS = 2_000;
// Twenty a second. With the backlog below, that stays under Telegram's 30 and Discord's 50.
const GAP_MS = 50;
const MAX_BACKLOG = 6;
// Queues that stay busy slow the alarms down, and do not stop them.
const MAX_YIELD_MS = 2_000;

interface ClockOptions extends QueueOptions {
  readonly abilities: AbilitiesByPlatform;
  readonly policy?: UsePolicy;
  ring(request: Request, run: Invocation): Promise<void>;
}

/**
 * Runs what the features' stored schedules call for. It holds no timer of its own, so a restart, a restore or a clock
 * that is set loses nothing. One worker at a time does this for a platform, which keeps the pace.
 */
export function startAlarmClock(options: ClockOptions): Closable {
  const platforms = (Object.keys(options.abilities) as PlatformName[]).filter(
    (name) => options.abilities[name].postLater,
  );
  const clocks = platforms.map((platform) => new AlarmClock(platform, options));
  return { close: () => Promise.all(clocks.map((clock) => clock.close())).then(() => {}) };
}

class AlarmClock {
  private readonly id = randomUUID();
  private readonly timer: NodeJS.Timeout;
  private doneMinute?: number;
  private retryAtMs = 0;
  private renewedAtMs = 0;
  private isClosed = false;
  private looking = Promise.resolve();

  constructor(
    private readonly platform: PlatformName,
    private readonly options: ClockOptions,
  ) {
    const look = (): Promise<void> => {
      this.looking = this.look();
      return this.looking;
    };
    this.timer = every(LOOK_EVERY_MS, look, (error) => this.report(error)).unref();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    await ifSoon(this.looking, CLOSE_DEADLINE_MS).catch(() => {});
  }

  private async look(): Promise<void> {
    const { backend } = this.options;
    const minute = Math.floor(Date.now() / MINUTE_MS);
    if (minute === this.doneMinute || performance.now() < this.retryAtMs || !backend.isReachable()) return;
    this.retryAtMs = performance.now() + RETRY_MS;
    const requests = await this.dueRequests();
    if (requests.length > 0) {
      if (!(await backend.store.alarmClocks.setIfAbsent(this.platform, { by: this.id }))) return;
      this.renewedAtMs = performance.now();
      if (!(await this.ringAll(requests))) return;
    }
    [this.doneMinute, this.retryAtMs] = [minute, 0];
  }

  private async dueRequests(): Promise<[Request, Invocation][]> {
    const { backend, policy } = this.options;
    const due: [Request, Invocation][] = [];
    for (const feature of FEATURES) {
      for (const alarm of (await feature.alarms?.(backend.store, this.platform, Date.now())) ?? []) {
        const request = this.requestOf(alarm);
        // Nobody in a chat that the operator has shut out could switch its posts off.
        if (policy?.allowedChats && !(await isAllowedChat(backend.store, policy.allowedChats, request))) continue;
        due.push([request, alarm.run]);
      }
    }
    return due;
  }

  private requestOf({ run, userId = "", ...place }: Alarm): Request {
    const user = { id: userId, name: "", isAdmin: false };
    const input = { kind: "step", run, isTimer: true } as const;
    const own = { id: `alarm-${randomUUID()}`, seed: "0", receivedAtMs: Date.now() };
    return { ...place, ...own, v: 1, platform: this.platform, user, input, address: {} };
  }

  /** False if another worker has taken over. */
  private async ringAll(requests: readonly [Request, Invocation][]): Promise<boolean> {
    const { backend, ring } = this.options;
    const queues = [backend.openQueue(deliveryQueueName(this.platform)), backend.openQueue(QUICK_LANE)] as const;
    const backlog = async (): Promise<number> =>
      (await queues[0].getJobCountByTypes("waiting", "active")) + (await queues[1].getWaitingCount());
    try {
      for (const [request, run] of requests) {
        const gap = delay(GAP_MS);
        if (this.isClosed) break;
        if (!(await this.holdsLease())) return false;
        await ring(request, run).catch((error) => this.report(error));
        await gap;
        const untilMs = performance.now() + MAX_YIELD_MS;
        while (!this.isClosed && performance.now() < untilMs && (await backlog()) > MAX_BACKLOG) await delay(GAP_MS);
      }
      await backend.store.alarmClocks.delete(this.platform);
      return true;
    } finally {
      await Promise.all(queues.map((queue) => queue.close()));
    }
  }

  private async holdsLease(): Promise<boolean> {
    const { alarmClocks } = this.options.backend.store;
    if (performance.now() - this.renewedAtMs < RENEW_MS) return true;
    if ((await alarmClocks.get(this.platform))?.by !== this.id) return false;
    await alarmClocks.set(this.platform, { by: this.id });
    this.renewedAtMs = performance.now();
    return true;
  }

  private report(error: unknown): void {
    if (this.isClosed) return;
    this.options.log.warn({ platform: this.platform, reason: errorText(error) }, "could not post what is due");
  }
}
