import type { Job } from "bullmq";
import { ChatLines } from "./chat-lines/chat-lines.js";
import { Courier, type CourierParts, type Parcel } from "./courier.js";
import { type DeliveryJob, progressJobId } from "./delivery-job.js";
import { InOrder } from "./in-order.js";
import { postpone } from "./postpone.js";
import { waitAfter } from "./setback.js";

const PROGRESS_IN_FLIGHT_WAIT_MS = 100;

/**
 * Runs the jobs of a delivery queue. A write to a chat that has limits goes by that chat's line. Anything else, such as
 * a toast, is sent at once and waits only after failures of its own.
 *
 * Progress never lands on the answer, in however many processes: a progress job is active before it looks for the
 * answer's job, and the answer's job exists before it looks for an active progress job. So one sees the other.
 */
export class Dispatcher {
  private readonly courier: Courier;
  private readonly lines?: ChatLines;
  private readonly chats = new InOrder();

  constructor(private readonly parts: CourierParts) {
    const { limits } = parts.sender;
    this.courier = new Courier(parts);
    this.lines = limits && new ChatLines({ ...parts, limits, courier: this.courier });
  }

  async process(job: Job<DeliveryJob>): Promise<void> {
    const { message, line } = job.data;
    if (line !== undefined) return this.lines?.sendWaiting(job, line);
    if (!message) return;
    const parcel: Parcel = { message, job: job.name === "progress" ? undefined : job };
    const write = this.parts.sender.limits?.writeOf(this.courier.outgoingOf(parcel, parcel.job !== undefined));
    const { lines } = this;
    if (write && lines) {
      // Nothing is awaited before this, so a chat's messages join its line in the order of their jobs.
      return this.chats.run([write.chatId], async () => {
        await this.waitForProgress(job, parcel);
        await lines.send(parcel, write, job.timestamp);
      });
    }
    await this.waitForProgress(job, parcel);
    const setback = await this.courier.deliver(parcel);
    if (setback) await postpone(job, Date.now() + waitAfter(setback, job.attemptsStarted));
  }

  /** An edit waits for its gap, and an answer for an edit in flight. */
  private async waitForProgress(job: Job<DeliveryJob>, { message, job: final }: Parcel): Promise<void> {
    const { queue } = this.parts;
    if (!final) {
      const waitMs = (await queue.getJob(message.requestId)) ? 0 : await this.courier.progressWaitMs(message);
      if (waitMs > 0) await postpone(job, Date.now() + waitMs);
    } else if (!message.post) {
      // Most requests have no progress job, and finding that out costs far less than asking for a state.
      const progress = await queue.getJob(progressJobId(message.requestId));
      if (await progress?.isActive()) await postpone(job, Date.now() + PROGRESS_IN_FLIGHT_WAIT_MS);
    }
  }
}
