import type { Job, JobsOptions } from "bullmq";
import type { ChatLimits, ChatWrite } from "../../chat/ports.js";
import { LOCK_MS, postpone } from "../consumer.js";
import { type DeliveryJob, digestOf, progressJobId } from "../jobs.js";
import type { Deliverer, DelivererParts, PendingMessage } from "./deliverer.js";
import { entryOf, type LineEntry, nextBatch, Pace, progressEntryOf, WINDOW_MS } from "./pace.js";
import { share } from "./shared-message.js";

// What is urgent may join at any moment.
const LOOK_AGAIN_MS = 500;
// Work that still runs would have replaced it long before.
const STALE_PROGRESS_MS = 600_000;
const SENDING_JOB: JobsOptions = {
  attempts: 1_000,
  backoff: { type: "fixed", delay: 1_000 },
  removeOnComplete: true,
  removeOnFail: true,
};

interface ChatLineParts extends DelivererParts {
  readonly limits: ChatLimits;
  readonly deliverer: Deliverer;
}

/**
 * The one place that paces writes to a chat. Messages wait in the chat's line, which is in the store, and a single job
 * sends them. BullMQ keeps that job unique among all processes, and runs it once more if a message joins meanwhile.
 */
export class ChatLines {
  constructor(private readonly parts: ChatLineParts) {}

  /** Afterwards the message is sent, given up, or safe in its line. */
  async send(pending: PendingMessage, write: ChatWrite, atMs: number): Promise<void> {
    const { store, queue, platform, limits, deliverer } = this.parts;
    // A private chat's id is its user's.
    const line = digestOf(platform, write.chatId);
    const { message, job } = pending;
    const id = job ? message.requestId : progressJobId(message.requestId);
    if (write.perMinute === undefined && (await store.lines.read(line)).size === 0) {
      const failure = await deliverer.deliver(pending);
      if (!failure) return;
      const pace = new Pace(undefined);
      pace.noteFailure(failure, [id]);
      await this.save(line, pace);
    }
    const entry = job
      ? entryOf(id, message, write, atMs)
      : progressEntryOf(id, message, write, atMs, (await deliverer.progressOf(message)) !== undefined);
    // Newer progress takes the place of what is still waiting.
    if (!job) await store.lines.deleteFields(line, [id]);
    await store.lines.add(line, id, entry);
    await queue.add("line", { v: 1, line }, { ...SENDING_JOB, deduplication: { id: line, keepLastIfActive: true } });
    void limits.acknowledge(deliverer.outgoingOf(pending, job !== undefined));
  }

  /** The work of a line's job. */
  async sendWaiting(job: Job<DeliveryJob>, line: string): Promise<void> {
    const { store } = this.parts;
    for (;;) {
      const entries = await this.read(line);
      if (entries.length === 0) return;
      const record = await store.paces.get(line);
      const pace = new Pace(record, entries[0]?.perMinute);
      if (record && record.savedAtMs > Date.now()) await this.save(line, pace);
      if (pace.pauseMs > 0) await postpone(job, Date.now() + pace.pauseMs);
      const [first, ...others] = nextBatch(entries, pace);
      if (!first) return postpone(job, Date.now() + LOOK_AGAIN_MS);
      const gone = await this.sendBatch(first, others, pace);
      for (const id of gone) pace.suspects.delete(id);
      await this.save(line, pace);
      if (gone.length > 0) await store.lines.deleteFields(line, gone);
      // After a sleep the job may have been given out again, and two must not send from one line.
      if (!(await job.extendLock(job.token ?? "", LOCK_MS))) return;
    }
  }

  /** Without progress that its answer has caught up with. */
  private async read(line: string): Promise<LineEntry[]> {
    const { store } = this.parts;
    const entries = await store.lines.read(line);
    const overtaken = [...entries.keys()].map(progressJobId).filter((id) => entries.delete(id));
    if (overtaken.length > 0) await store.lines.deleteFields(line, overtaken);
    return [...entries.values()];
  }

  /** Gives the ids of the entries that have left the line. */
  private async sendBatch(first: LineEntry, others: readonly LineEntry[], pace: Pace): Promise<string[]> {
    const { deliverer, limits } = this.parts;
    const pending = await this.pendingOf(first);
    if (!pending) return [first.id];
    const sharers = others.length > 0 && (await this.isNew(pending)) ? await this.sharersAmong(others) : [];
    const shared = share([pending, ...sharers], limits.fits);
    const ids = [first.id, ...shared.batch.slice(1).map(({ message }) => message.requestId)];
    const failure = await (ids.length > 1
      ? deliverer.deliverShared(shared.message, shared.batch)
      : deliverer.deliver(pending));
    if (!failure) pace.noteSent(first.need, first.count);
    else if (failure.kind === "permanent") for (const id of ids) pace.suspects.add(id);
    else pace.noteFailure(failure, ids);
    return failure ? [] : ids;
  }

  private async sharersAmong(entries: readonly LineEntry[]): Promise<PendingMessage[]> {
    const batch: PendingMessage[] = [];
    for (const entry of entries) {
      const pending = await this.pendingOf(entry);
      if (pending && (await this.isNew(pending))) batch.push(pending);
    }
    return batch;
  }

  /** An answer that has a progress message takes its place, and so goes alone. */
  private async isNew({ message }: PendingMessage): Promise<boolean> {
    return (await this.parts.deliverer.progressOf(message)) === undefined;
  }

  /** Nothing if it was sent just before a crash, or has waited too long. */
  private async pendingOf({ id, atMs, progress }: LineEntry): Promise<PendingMessage | undefined> {
    if (progress)
      return Date.now() - atMs < STALE_PROGRESS_MS ? { message: progress, isAcknowledged: true } : undefined;
    const job = await this.parts.queue.getJob(id);
    return job?.data.message && { message: job.data.message, job, isAcknowledged: true };
  }

  private save(line: string, pace: Pace): Promise<void> {
    const record = pace.toRecord();
    const ttlSeconds = (Math.max(0, record.pausedUntilMs - record.savedAtMs) + WINDOW_MS) / 1000;
    return this.parts.store.paces.set(line, record, ttlSeconds);
  }
}
