import { setTimeout as delay } from "node:timers/promises";
import { type Api, GrammyError } from "grammy";
import type { Update } from "grammy/types";
import type { SenderOptions } from "../adapter.js";
import { createApi, describeError, isAboutWebhook } from "./connection.js";

export const UPDATE_TYPES = [
  "message",
  "edited_message",
  "callback_query",
  "inline_query",
  "poll",
  "poll_answer",
] as const;

const POLL_SECONDS = 30;
const FIRST_POLL_SECONDS = 1;
const FULL_BATCH = 100;
const RETRY_MS = 1_000;
const MAX_CONFLICTS = 5;
const CONFLICT_WINDOW_MS = 60_000;
// Sooner, the poll that was given up could reach Telegram after the next one, and end that with a 409.
const MIN_POLL_MS = 250;

interface Waiter {
  resolve(): void;
  reject(error: Error): void;
}

/** Long polling. Unlike grammY's own, it confirms only what is queued, and can tell when nothing is left to fetch. */
export class Poller {
  isConnected = false;
  private readonly api: Api;
  private readonly stopping = new AbortController();
  /** In the queue, but behind an update that is not, so Telegram hands them over again. */
  private readonly queuedAhead = new Set<number>();
  private readonly waiters: Waiter[] = [];
  private offset?: number;
  private hasPolled = false;
  private conflictsAtMs: number[] = [];
  private cutPollShort = (): void => {};

  /** `receive` does not reject. It gives false for an update that has to come again. */
  constructor(
    private readonly options: SenderOptions,
    private readonly receive: (update: Update) => Promise<boolean>,
  ) {
    this.api = createApi(options, POLL_SECONDS + 10);
  }

  /** Resolves after `stop`. Rejects if the token is refused, or another poller or a webhook has taken over. */
  async run(onFirstPoll: () => void): Promise<void> {
    let lastOffset: number | undefined;
    try {
      while (!this.stopping.signal.aborted) {
        // Only a poll that begins after their call can answer them.
        const waiting = this.waiters.length;
        const { offset } = this;
        const updates = await this.poll(waiting > 0 ? 0 : POLL_SECONDS);
        // Asked twice in a row for one offset, Telegram may hand over a single update though it has more.
        const isAll = updates?.length === 0 || (updates && updates.length < FULL_BATCH && offset !== lastOffset);
        lastOffset = offset;
        if (!updates) continue;
        if (!this.hasPolled) onFirstPoll();
        this.hasPolled = true;
        if (!(await this.take(updates))) await this.pause(RETRY_MS);
        else if (isAll) for (const waiter of this.waiters.splice(0, waiting)) waiter.resolve();
      }
      // If this fails, the last updates come again at the next start, under the same request ids.
      await this.api.getUpdates({ offset: this.offset, limit: 1, timeout: 0 }).catch(() => {});
    } finally {
      this.stop();
    }
  }

  catchUp(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.stopping.signal.throwIfAborted();
      this.waiters.push({ resolve, reject });
      this.cutPollShort();
    });
  }

  stop(): void {
    this.stopping.abort();
    for (const waiter of this.waiters.splice(0)) waiter.reject(new Error("polling has stopped"));
  }

  /** Nothing if the poll failed or was cut short. */
  private async poll(seconds: number): Promise<Update[] | undefined> {
    const cut = new AbortController();
    const abort = (): void => cut.abort();
    this.stopping.signal.addEventListener("abort", abort);
    const oldEnough = delay(MIN_POLL_MS, undefined, { ref: false });
    const mayBeCut = this.hasPolled && seconds > 0;
    this.cutPollShort = mayBeCut ? () => void oldEnough.then(abort) : () => {};
    const timeout = this.hasPolled ? seconds : FIRST_POLL_SECONDS;
    try {
      const query = { offset: this.offset, timeout, allowed_updates: UPDATE_TYPES };
      // grammY's types name the signal of a polyfill.
      const updates = await this.api.getUpdates(query, cut.signal as Parameters<Api["getUpdates"]>[1]);
      this.isConnected = true;
      return updates;
    } catch (error) {
      if (!cut.signal.aborted) await this.recoverFrom(error);
      return undefined;
    } finally {
      this.stopping.signal.removeEventListener("abort", abort);
    }
  }

  private async recoverFrom(error: unknown): Promise<void> {
    const refusal = error instanceof GrammyError ? error : undefined;
    const status = refusal?.error_code;
    this.options.log.warn({ status, reason: describeError(error, this.options) }, "A Telegram poll failed");
    if (refusal && status === 409 && !isAboutWebhook(refusal.description) && this.shouldInsist()) return;
    this.isConnected = false;
    if (status === 401 || status === 409) throw error;
    await this.pause((refusal?.parameters.retry_after ?? 0) * 1000 || RETRY_MS);
  }

  /**
   * Telegram gives its 409 to the *older* of two waiting polls. So a running bot answers a 409 by polling again at
   * once, which hands the 409 to the newcomer; and a newcomer has started only when a short first poll has come back
   * well. A rival that keeps coming back ends the running bot too, since the two would share the updates.
   */
  private shouldInsist(): boolean {
    const nowMs = performance.now();
    this.conflictsAtMs = [...this.conflictsAtMs.filter((atMs) => nowMs - atMs < CONFLICT_WINDOW_MS), nowMs];
    return this.hasPolled && this.conflictsAtMs.length < MAX_CONFLICTS;
  }

  /** Moves the offset past what is queued. False if an update was not. */
  private async take(updates: readonly Update[]): Promise<boolean> {
    await Promise.all(
      updates.map(async (update) => {
        if (this.queuedAhead.has(update.update_id) || (await this.receive(update))) {
          this.queuedAhead.add(update.update_id);
        }
      }),
    );
    for (const { update_id: id } of updates) {
      if (!this.queuedAhead.delete(id)) return false;
      this.offset = id + 1;
    }
    return true;
  }

  private pause(ms: number): Promise<void> {
    return delay(ms, undefined, { signal: this.stopping.signal }).catch(() => {});
  }
}
