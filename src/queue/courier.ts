import { createHash } from "node:crypto";
import type { Job, Queue } from "bullmq";
import type { PlatformName } from "../chat/caller.js";
import { type ChatSettings, readChatSettings } from "../chat/settings.js";
import { toPlainText } from "../reply/plain-text.js";
import { UnreadableRowError } from "../store/format.js";
import type { RowOf, Store } from "../store/store.js";
import { DAY_SECONDS } from "../store/table.js";
import { type DeliveryJob, type Message, progressGapMs } from "./delivery-job.js";
import { errorText } from "./error-text.js";
import { DeliveryError, type DeliveryFailure, type Log, type Outgoing, type Sender } from "./ports.js";
import type { Address } from "./request.js";
import type { Setback } from "./setback.js";
import type { Steps } from "./steps.js";
import { trace } from "./trace.js";
import { Polls } from "./votes.js";

export interface CourierParts {
  readonly queue: Queue<DeliveryJob>;
  readonly store: Store;
  readonly log: Log;
  readonly platform: PlatformName;
  readonly sender: Sender;
  readonly steps: Steps;
}

/** A message on its way. A final one is erased from its job once it is sent or given up; progress has no job. */
export interface Parcel {
  readonly message: Message;
  readonly job?: Job<DeliveryJob>;
  readonly isAcknowledged?: boolean;
}

type Attempt =
  { sent: Address; failure?: never; reason?: never } | { sent?: never; failure: DeliveryFailure; reason: string };

/** Makes one attempt at a message, and does what follows from its being sent or given up. */
export class Courier {
  private readonly polls: Polls;

  constructor(private readonly parts: CourierParts) {
    this.polls = new Polls(parts.store, parts.platform);
  }

  /** Gives nothing when the parcel needs no further attempt. */
  deliver({ job, ...parcel }: Parcel): Promise<Setback | undefined> {
    if (!job) return this.deliverProgress(parcel);
    const { post } = parcel.message;
    return post ? this.deliverPost({ ...parcel, job }, post) : this.deliverAnswer({ ...parcel, job });
  }

  /** Sends one message that stands for several. If that is refused, they are left to be tried one by one. */
  async deliverShared(shared: Message, parcels: readonly Parcel[]): Promise<DeliveryFailure | undefined> {
    const { failure } = await this.attempt({ message: shared, isAcknowledged: true }, true);
    if (failure) return failure;
    for (const { job, message } of parcels) {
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

  outgoingOf({ message, isAcknowledged }: Parcel, isFinal: boolean, replaces?: Address): Outgoing {
    const { store, platform } = this.parts;
    const { requestId, chat, address, reply, post } = message;
    // Settings that cannot be read must not hold back the reply that says so.
    const chatSettings = (): Promise<ChatSettings> =>
      readChatSettings(store, { platform, chat }).catch((error) =>
        error instanceof UnreadableRowError ? {} : Promise.reject(error),
      );
    return { requestId, address, reply, replaces, isFinal, isAcknowledged, post, chatSettings };
  }

  private async deliverAnswer(parcel: Parcel & { job: Job<DeliveryJob> }): Promise<Setback | undefined> {
    const { message, job } = parcel;
    const progress = await this.progressOf(message);
    const setback = this.judge(job, message, await this.attempt(parcel, true, progress?.sent));
    if (setback) return setback;
    if (progress) await this.parts.store.progress.delete(message.requestId);
    // The empty job stays for a day, and keeps the request settled.
    await job.updateData({ v: 1 });
    return undefined;
  }

  private async deliverPost(
    parcel: Parcel & { job: Job<DeliveryJob> },
    post: NonNullable<Message["post"]>,
  ): Promise<Setback | undefined> {
    const { message, job } = parcel;
    const { requestId, chat } = message;
    let { sent } = message;
    let isDraftSpent = false;
    if (!sent) {
      const isFirst = post.poll !== undefined && (await this.polls.draft(requestId, chat, post.poll));
      const attempt = await this.attempt(parcel, true);
      // After any other failure the poll may be out all the same, and its votes then need the draft.
      isDraftSpent = isFirst && attempt.failure?.kind !== "transient";
      const setback = this.judge(job, message, attempt);
      if (setback && isDraftSpent) await this.polls.dropDraft(requestId);
      if (setback) return setback;
      sent = attempt.sent;
      if (sent) await job.updateData({ v: 1, message: { ...message, sent } });
    }
    if (post.poll && sent) await this.polls.remember(String(sent.pollId), chat, post.poll);
    if (isDraftSpent) await this.polls.dropDraft(requestId);
    const step = sent ? post.next : (post.onFailure ?? post.next);
    if (step) await this.parts.steps.add(`${requestId}-next`, step, post.origin, sent ?? message.address);
    await job.updateData({ v: 1 });
    return undefined;
  }

  private async deliverProgress(parcel: Parcel): Promise<Setback | undefined> {
    const { queue, store } = this.parts;
    const { requestId, reply } = parcel.message;
    if (await queue.getJob(requestId)) return undefined;
    const shown = await this.progressOf(parcel.message);
    const digest = createHash("sha256").update(toPlainText(reply.blocks)).digest("base64url");
    // Telegram refuses an edit that changes nothing.
    if (shown?.digest === digest) return undefined;
    const { sent, failure } = await this.attempt(parcel, false, shown?.sent);
    // The next progress message is as good as a second attempt.
    if (failure) return failure.kind === "wait" ? failure : undefined;
    await store.progress.set(requestId, { sent, sentAtMs: Date.now(), digest });
    return undefined;
  }

  private async attempt(parcel: Parcel, isFinal: boolean, replaces?: Address): Promise<Attempt> {
    const { log, platform, sender } = this.parts;
    try {
      return { sent: await sender.send(this.outgoingOf(parcel, isFinal, replaces)) };
    } catch (error) {
      const failure: DeliveryFailure =
        error instanceof DeliveryError ? error.failure : { kind: "transient", isSuspect: true };
      const [{ requestId }, reason] = [parcel.message, errorText(error)];
      log.info({ requestId, platform, failure: failure.kind, reason }, "a send failed");
      return { failure, reason };
    }
  }

  /** A message is tried for a day, however long the service is away. */
  private judge(job: Job, message: Message, { failure, reason }: Attempt): Setback | undefined {
    const { log, platform } = this.parts;
    if (failure && failure.kind !== "permanent" && Date.now() - job.timestamp < DAY_SECONDS * 1000) {
      this.trace(message, failure.kind);
      return failure;
    }
    this.trace(message, failure ? "dropped" : "sent");
    if (failure) log.warn({ requestId: message.requestId, platform, failure: failure.kind, reason }, "dropped a reply");
    return undefined;
  }

  private trace({ requestId }: Message, outcome: "sent" | "dropped" | Setback["kind"]): void {
    trace(this.parts.log, { requestId, platform: this.parts.platform, step: "delivery", outcome });
  }
}
