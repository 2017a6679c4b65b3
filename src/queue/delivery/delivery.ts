import type { Job, JobsOptions } from "bullmq";
import type { ChatLimits, ChatWrite } from "../../chat/ports.js";
import { startOfText } from "../../reply/fit.js";
import type { Language } from "../../reply/language.js";
import type { Block, KeyedReply } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import type { Closable } from "../backends/backend.js";
import { InOrder } from "../collections.js";
import { LOCK_MS, postpone, startConsumer } from "../consumer.js";
import { RequestQueue } from "../intake/request-queue.js";
import { type DeliveryJob, deliveryQueueName, digestOf, type Message, progressJobId } from "../jobs.js";
import { withDeadline } from "../timers.js";
import { errorText } from "../trace.js";
import { Deliverer, type DelivererParts, type DeliveryOptions, type PendingMessage } from "./deliverer.js";
import { withStoredFiles } from "./outbox.js";
import { entryOf, type LineEntry, nextBatch, Pace, progressEntryOf, retryDelayMs, WINDOW_MS } from "./pace.js";

const SENDS_AT_ONCE = 64;
const REMOVE_DEADLINE_MS = 2_000;
const PROGRESS_IN_FLIGHT_WAIT_MS = 100;

/** Sends one platform's replies. Any number of processes may do so at once. */
export async function startDelivery(options: DeliveryOptions): Promise<Closable> {
  const { backend, log, platform, session } = options;
  const sender = withStoredFiles(backend.fileStore, options.sender);
  const name = deliveryQueueName(platform, session);
  const isTemporary = name !== deliveryQueueName(platform);
  if (isTemporary) {
    await backend.store.closedQueues.delete(name);
    await backend.store.terminalQueues.add("", name, { atMs: Date.now() });
  }

  const queue = backend.openQueue<DeliveryJob>(name);
  await queue.waitUntilReady();
  const requests = new RequestQueue(backend);
  const dispatch = createDispatcher({ ...options, queue, store: backend.store, sender, requests });
  const consumer = await startConsumer<DeliveryJob>(options, name, SENDS_AT_ONCE, dispatch);

  const removeQueue = async (): Promise<void> => {
    await backend.store.closedQueues.set(name, {});
    await queue.obliterate({ force: true });
    await backend.store.terminalQueues.deleteFields("", [name]);
  };
  return {
    async close(): Promise<void> {
      await consumer.close();
      if (isTemporary) {
        await withDeadline(removeQueue(), REMOVE_DEADLINE_MS).catch((error) =>
          log.warn({ reason: errorText(error) }, "could not remove the terminal's queue"),
        );
      }
      await Promise.all([queue.close(), requests.close()]);
    },
  };
}

/**
 * Runs the jobs of a delivery queue. A write to a chat that has limits goes by that chat's line. Anything else, such as
 * a toast, is sent at once and waits only after failures of its own.
 *
 * Progress never lands on the answer, in however many processes: a progress job is active before it looks for the
 * answer's job, and the answer's job exists before it looks for an active progress job. So one sees the other.
 */
function createDispatcher(parts: DelivererParts): (job: Job<DeliveryJob>) => Promise<void> {
  const { queue, sender } = parts;
  const { limits } = sender;
  const deliverer = new Deliverer(parts);
  const lines = limits && new ChatLines({ ...parts, limits, deliverer });
  const chats = new InOrder();

  /** An edit waits for its gap, and an answer for an edit in flight. */
  async function waitForProgress(job: Job<DeliveryJob>, { message, job: final }: PendingMessage): Promise<void> {
    if (!final) {
      const waitMs = (await queue.getJob(message.requestId)) ? 0 : await deliverer.progressWaitMs(message);
      if (waitMs > 0) await postpone(job, Date.now() + waitMs);
    } else if (!message.post) {
      // Most requests have no progress job, and finding that out costs far less than asking for a state.
      const progress = await queue.getJob(progressJobId(message.requestId));
      if (await progress?.isActive()) await postpone(job, Date.now() + PROGRESS_IN_FLIGHT_WAIT_MS);
    }
  }

  return async (job) => {
    const { message, line } = job.data;
    if (line !== undefined) return lines?.sendWaiting(job, line);
    if (!message) return;
    const pending: PendingMessage = { message, job: job.name === "progress" ? undefined : job };
    const write = limits?.writeOf(deliverer.outgoingOf(pending, pending.job !== undefined));
    if (write && lines) {
      // Nothing is awaited before this, so a chat's messages join its line in the order of their jobs.
      return chats.run([write.chatId], async () => {
        await waitForProgress(job, pending);
        await lines.send(pending, write, job.timestamp);
      });
    }
    await waitForProgress(job, pending);
    const failure = await deliverer.deliver(pending);
    if (failure) await postpone(job, Date.now() + retryDelayMs(failure, job.attemptsStarted));
  };
}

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

/**
 * The one place that paces writes to a chat. Messages wait in the chat's line, which is in the store, and a single job
 * sends them. BullMQ keeps that job unique among all processes, and runs it once more if a message joins meanwhile.
 */
class ChatLines {
  constructor(
    private readonly parts: DelivererParts & { readonly limits: ChatLimits; readonly deliverer: Deliverer },
  ) {}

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
      : progressEntryOf(id, message, { ...write, isEdit: !(await this.isNew(pending)) }, atMs);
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
    const sharers: PendingMessage[] = [];
    for (const entry of others.length > 0 && (await this.isNew(pending)) ? others : []) {
      const other = await this.pendingOf(entry);
      if (other && (await this.isNew(other))) sharers.push(other);
    }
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

const MAX_NAMES = 3;
const MAX_NAME_LENGTH = 24;
const BUTTONS_EACH = 2;

/** Messages with one and the same answer. */
type SameAnswer = readonly [PendingMessage, ...PendingMessage[]];

/** One message for as many of the messages as fit, the first among them. Equal answers are given once. */
function share(batch: SameAnswer, fits: ChatLimits["fits"]): { message: Message; batch: readonly PendingMessage[] } {
  const byAnswer = new Map<string, SameAnswer>();
  for (const pending of batch) {
    const answer = JSON.stringify(pending.message.reply);
    const group = byAnswer.get(answer);
    byAnswer.set(answer, group ? [...group, pending] : [pending]);
  }
  const [first = batch, ...rest] = byAnswer.values();
  const { message } = first[0];
  const taken = [first];
  for (const group of rest) if (fits(together([...taken, group], message.reply.language))) taken.push(group);
  const reply = taken.length > 1 ? together(taken, message.reply.language) : once(first, fits);
  return { message: { ...message, reply }, batch: taken.flat() };
}

function together(answers: readonly SameAnswer[], language: Language): KeyedReply {
  const blocks: Block[] = [{ kind: "text", text: wordsFor(language).rich("shared-intro") }];
  for (const [index, group] of answers.entries()) {
    const heading = wordsFor(language).rich("shared-answer", { number: index + 1, names: namesOf(group) });
    blocks.push({ kind: "gap" }, { kind: "text", text: heading }, ...group[0].message.reply.blocks);
  }
  const buttons = answers.map(([{ message }], index) =>
    (message.reply.buttons ?? [])
      .flat()
      .slice(0, BUTTONS_EACH)
      .map((button) => ({ ...button, label: `${index + 1} · ${button.label}` })),
  );
  return { language, blocks, buttons };
}

/** An answer with no room to spare stays as it is. */
function once(group: SameAnswer, fits: ChatLimits["fits"]): KeyedReply {
  const { reply } = group[0].message;
  if (group.length === 1) return reply;
  const text = wordsFor(reply.language).rich("shared-same-answer", { names: namesOf(group) });
  const named: KeyedReply = { ...reply, blocks: [...reply.blocks, { kind: "gap" }, { kind: "text", text }] };
  return fits(named) ? named : reply;
}

function namesOf(group: SameAnswer): string {
  const names = [...new Set(group.map(({ message }) => startOfText(message.asker?.trim() || "?", MAX_NAME_LENGTH)))];
  const shown = names.slice(0, MAX_NAMES).join(", ");
  return names.length > MAX_NAMES ? `${shown} +${names.length - MAX_NAMES}` : shown;
}
