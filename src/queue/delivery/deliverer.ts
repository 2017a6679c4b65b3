import type { Job, Queue } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import { DeliveryError, type DeliveryFailure, type Outgoing, type Sender } from "../../chat/ports.js";
import type { Address } from "../../chat/request.js";
import { type ChatSettings, readChatSettings } from "../../chat/settings.js";
import { toPlainText } from "../../reply/plain-text.js";
import { UnreadableRowError } from "../../store/storage.js";
import type { RowOf, Store } from "../../store/store.js";
import { DAY_SECONDS } from "../../store/table.js";
import type { QueueOptions } from "../backends/backend.js";
import type { RequestQueue } from "../intake/request-queue.js";
import { type DeliveryJob, type Message, progressGapMs, type QueuedPost, sha256 } from "../jobs.js";
import { errorText, trace } from "../trace.js";
import type { RetryableFailure } from "./pace.js";
import { Polls } from "./polls.js";

export interface DeliveryOptions extends QueueOptions {
  readonly platform: PlatformName;
  readonly sender: Sender;
  /** For the terminal: takes the replies to requests whose `address.session` is this, and no others. */
  readonly session?: string;
}

export interface DelivererParts extends DeliveryOptions {
  readonly queue: Queue<DeliveryJob>;
  readonly store: Store;
  readonly requests: RequestQueue;
}

/** A message on its way. A final one is erased from its job once it is sent or given up; progress has no job. */
export interface PendingMessage {
  readonly message: Message;
  readonly job?: Job<DeliveryJob>;
  readonly isAcknowledged?: boolean;
}

type FinalMessage = PendingMessage & { readonly job: Job<DeliveryJob> };

type Attempt =
  { sent: Address; failure?: never; reason?: never } | { sent?: never; failure: DeliveryFailure; reason: string };

const TOO_LATE: Attempt = { failure: { kind: "permanent" }, reason: "its time has passed" };

/** Makes one attempt at a message, and does what follows from its being sent or given up. */
export class Deliverer {
  private readonly polls: Polls;

  constructor(private readonly parts: DelivererParts) {
    this.polls = new Polls(parts.store, parts.platform);
  }

  /** Gives nothing when the message needs no further attempt. */
  deliver({ job, ...pending }: PendingMessage): Promise<RetryableFailure | undefined> {
    if (!job) return this.deliverProgress(pending);
    const { post } = pending.message;
    return post ? this.deliverPost({ ...pending, job }, post) : this.deliverAnswer({ ...pending, job });
  }

  /** Sends one message that stands for several. If that is refused, they are left to be tried one by one. */
  async deliverShared(shared: Message, batch: readonly PendingMessage[]): Promise<DeliveryFailure | undefined> {
    const { failure } = await this.attempt({ message: shared, isAcknowledged: true }, true);
    if (failure) return failure;
    for (const { job, message } of batch) {
      this.trace(message, "sent");
      await job?.updateData({ v: 1 });
    }
    return undefined;
  }

  /** The message that shows a request's progress, if it has one. */
  progressOf({ requestId }: Pick<Message, "requestId">): Promise<RowOf<"progress"> | undefined> {
    return this.parts.store.progress.get(requestId);
  }

  /** How long the next edit of a progress message has to wait. */
  async progressWaitMs(message: Message): Promise<number> {
    const sinceMs = Date.now() - ((await this.progressOf(message))?.sentAtMs ?? 0);
    return sinceMs < 0 ? 0 : progressGapMs(this.parts.platform, message.chat) - sinceMs;
  }

  outgoingOf({ message, isAcknowledged }: PendingMessage, isFinal: boolean, replaces?: Address): Outgoing {
    const { store, platform, sender } = this.parts;
    const { requestId, chat, reply, post } = message;
    const address = (Object.keys(message.address).length === 0 && sender.addressOf?.(chat)) || message.address;
    // Settings that cannot be read must not hold back the reply that says so.
    const chatSettings = (): Promise<ChatSettings> =>
      readChatSettings(store, { platform, chat }).catch((error) =>
        error instanceof UnreadableRowError ? {} : Promise.reject(error),
      );
    return { requestId, address, reply, replaces, isFinal, isAcknowledged, post, chatSettings };
  }

  private async deliverAnswer(pending: FinalMessage): Promise<RetryableFailure | undefined> {
    const { message, job } = pending;
    const progress = await this.progressOf(message);
    const retry = this.failureToRetry(job, message, await this.attempt(pending, true, progress?.sent));
    if (retry) return retry;
    if (progress) await this.parts.store.progress.delete(message.requestId);
    // The empty job stays for a day, and keeps the request settled.
    await job.updateData({ v: 1 });
    return undefined;
  }

  private async deliverPost(pending: FinalMessage, post: QueuedPost): Promise<RetryableFailure | undefined> {
    const { message, job } = pending;
    const { requestId, chat } = message;
    let { sent } = message;
    let isDraftSpent = false;
    if (!sent) {
      const isFirst = post.poll !== undefined && (await this.polls.draft(requestId, chat, post.poll));
      const attempt =
        Date.now() > (post.untilMs ?? Number.POSITIVE_INFINITY) ? TOO_LATE : await this.attempt(pending, true);
      // After any other failure the poll may be out all the same, and its votes then need the draft.
      isDraftSpent = isFirst && attempt.failure?.kind !== "transient";
      const retry = this.failureToRetry(job, message, attempt);
      if (retry && isDraftSpent) await this.polls.dropDraft(requestId);
      if (retry) return retry;
      sent = attempt.sent;
      if (sent) await job.updateData({ v: 1, message: { ...message, sent } });
    }
    if (post.poll && sent) await this.polls.remember(String(sent.pollId), chat, post.poll);
    if (isDraftSpent) await this.polls.dropDraft(requestId);
    const step = sent ? post.next : (post.onFailure ?? post.next);
    if (step) await this.parts.requests.addStep(`${requestId}-next`, step, post.origin, sent ?? message.address);
    await job.updateData({ v: 1 });
    return undefined;
  }

  private async deliverProgress(pending: PendingMessage): Promise<RetryableFailure | undefined> {
    const { queue, store } = this.parts;
    const { requestId, reply } = pending.message;
    if (await queue.getJob(requestId)) return undefined;
    const shown = await this.progressOf(pending.message);
    const digest = sha256(toPlainText(reply.blocks));
    // Telegram refuses an edit that changes nothing.
    if (shown?.digest === digest) return undefined;
    const { sent, failure } = await this.attempt(pending, false, shown?.sent);
    // The next progress message is as good as a second attempt.
    if (failure) return failure.kind === "wait" ? failure : undefined;
    await store.progress.set(requestId, { sent, sentAtMs: Date.now(), digest });
    return undefined;
  }

  private async attempt(pending: PendingMessage, isFinal: boolean, replaces?: Address): Promise<Attempt> {
    const { log, platform, sender } = this.parts;
    try {
      return { sent: await sender.send(this.outgoingOf(pending, isFinal, replaces)) };
    } catch (error) {
      const failure: DeliveryFailure =
        error instanceof DeliveryError ? error.failure : { kind: "transient", isSuspect: true };
      const [{ requestId }, reason] = [pending.message, errorText(error)];
      log.info({ requestId, platform, failure: failure.kind, reason }, "a send failed");
      return { failure, reason };
    }
  }

  /** A message is tried for a day, however long the service is away. */
  private failureToRetry(job: Job, message: Message, { failure, reason }: Attempt): RetryableFailure | undefined {
    const { log, platform } = this.parts;
    if (failure && failure.kind !== "permanent" && Date.now() - job.timestamp < DAY_SECONDS * 1000) {
      this.trace(message, failure.kind);
      return failure;
    }
    this.trace(message, failure ? "dropped" : "sent");
    if (failure) log.warn({ requestId: message.requestId, platform, failure: failure.kind, reason }, "dropped a reply");
    return undefined;
  }

  private trace({ requestId }: Message, outcome: "sent" | "dropped" | RetryableFailure["kind"]): void {
    trace(this.parts.log, { requestId, platform: this.parts.platform, step: "delivery", outcome });
  }
}
