import type { Job } from "bullmq";
import type { PlatformName } from "../../chat/caller.js";
import type { Log, Sender } from "../../chat/ports.js";
import type { Backend } from "../backends/backend.js";
import { InOrder } from "../by-key.js";
import { postpone, startConsumer } from "../consumer.js";
import { errorText } from "../error-text.js";
import { RequestQueue } from "../intake/request-queue.js";
import { type DeliveryJob, deliveryQueueName, progressJobId } from "../jobs.js";
import { withDeadline } from "../timers.js";
import { withStoredFiles } from "./big-files.js";
import { ChatLines } from "./chat-lines.js";
import { Deliverer, type DelivererParts, type PendingMessage } from "./deliverer.js";
import { retryDelayMs } from "./pace.js";

const SENDS_AT_ONCE = 64;
const REMOVE_DEADLINE_MS = 2_000;
const PROGRESS_IN_FLIGHT_WAIT_MS = 100;

interface DeliveryOptions {
  readonly backend: Backend;
  readonly log: Log;
  readonly platform: PlatformName;
  readonly sender: Sender;
  /** For the terminal: takes the replies to requests whose `address.session` is this, and no others. */
  readonly session?: string;
}

/** Sends one platform's replies. Any number of processes may do so at once. */
export async function startDelivery(options: DeliveryOptions): Promise<{ close(): Promise<void> }> {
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
  const dispatcher = new Dispatcher({ queue, store: backend.store, log, platform, sender, requests });
  const consumer = await startConsumer<DeliveryJob>(options, name, SENDS_AT_ONCE, (job) => dispatcher.process(job));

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
class Dispatcher {
  private readonly deliverer: Deliverer;
  private readonly lines?: ChatLines;
  private readonly chats = new InOrder();

  constructor(private readonly parts: DelivererParts) {
    const { limits } = parts.sender;
    this.deliverer = new Deliverer(parts);
    this.lines = limits && new ChatLines({ ...parts, limits, deliverer: this.deliverer });
  }

  async process(job: Job<DeliveryJob>): Promise<void> {
    const { message, line } = job.data;
    if (line !== undefined) return this.lines?.sendWaiting(job, line);
    if (!message) return;
    const pending: PendingMessage = { message, job: job.name === "progress" ? undefined : job };
    const write = this.parts.sender.limits?.writeOf(this.deliverer.outgoingOf(pending, pending.job !== undefined));
    const { lines } = this;
    if (write && lines) {
      // Nothing is awaited before this, so a chat's messages join its line in the order of their jobs.
      return this.chats.run([write.chatId], async () => {
        await this.waitForProgress(job, pending);
        await lines.send(pending, write, job.timestamp);
      });
    }
    await this.waitForProgress(job, pending);
    const failure = await this.deliverer.deliver(pending);
    if (failure) await postpone(job, Date.now() + retryDelayMs(failure, job.attemptsStarted));
  }

  /** An edit waits for its gap, and an answer for an edit in flight. */
  private async waitForProgress(job: Job<DeliveryJob>, { message, job: final }: PendingMessage): Promise<void> {
    const { queue } = this.parts;
    if (!final) {
      const waitMs = (await queue.getJob(message.requestId)) ? 0 : await this.deliverer.progressWaitMs(message);
      if (waitMs > 0) await postpone(job, Date.now() + waitMs);
    } else if (!message.post) {
      // Most requests have no progress job, and finding that out costs far less than asking for a state.
      const progress = await queue.getJob(progressJobId(message.requestId));
      if (await progress?.isActive()) await postpone(job, Date.now() + PROGRESS_IN_FLIGHT_WAIT_MS);
    }
  }
}
