import type { JobsOptions, Queue } from "bullmq";
import type { Post } from "../../chat/ports.js";
import type { IncomingRequest, Request } from "../../chat/request.js";
import type { Button, KeyedButton, KeyedReply, Reply } from "../../reply/reply.js";
import type { Store } from "../../store/store.js";
import { DAY_SECONDS } from "../../store/table.js";
import type { Backend } from "../backends/backend.js";
import { buttonKey } from "../button-key.js";
import {
  type DeliveryJob,
  type DeliveryName,
  deliveryQueueName,
  type Message,
  originOf,
  progressJobId,
} from "../jobs.js";
import { hasBigFiles, storeBigFiles } from "./big-files.js";

// The attempts are for faults of the backend. A send that fails uses none.
const ANSWER_JOB: JobsOptions = {
  attempts: 8,
  backoff: { type: "exponential", delay: 500, jitter: 0.25 },
  removeOnComplete: { age: DAY_SECONDS },
  removeOnFail: true,
};
// The next progress message is as good as a second attempt.
const PROGRESS_JOB: JobsOptions = { removeOnComplete: true, removeOnFail: true };
// Terminal chats come and go, each with a queue.
const MAX_OPEN_QUEUES = 64;

/** Where the worker puts what is to be sent. */
export class Outbox {
  private readonly queues = new Map<string, Queue<DeliveryJob>>();

  constructor(private readonly backend: Backend) {}

  /** Ends a request. BullMQ ignores a second job of one id, so the first reply wins, in one atomic step. */
  async settle(request: IncomingRequest, reply: Reply): Promise<void> {
    await this.add(request, "reply", reply, { ...ANSWER_JOB, jobId: request.id });
  }

  /** Settles a request as cancelled. False if its answer came first. */
  async settleCancelled(request: IncomingRequest, reply: Reply): Promise<boolean> {
    await this.add(request, "cancelled", reply, { ...ANSWER_JOB, jobId: request.id });
    return (await this.queueFor(request).getJob(request.id))?.name === "cancelled";
  }

  /** As with answers, the first post of an id wins. */
  async post(request: Request, { id, reply, ...post }: Post): Promise<void> {
    const options = { ...ANSWER_JOB, jobId: id };
    await this.add({ ...request, id }, "reply", reply, options, { ...post, origin: originOf(request) });
  }

  /** It leaves the request unsettled, so that a replay of the event is judged anew. */
  async refuse(request: IncomingRequest, reply: KeyedReply): Promise<void> {
    const message = messageOf({ ...request, id: `${request.id}-refusal` }, reply);
    await this.queueFor(request).add("reply", { v: 1, message }, { ...ANSWER_JOB, jobId: message.requestId });
  }

  async showProgress(request: IncomingRequest, reply: Reply): Promise<void> {
    await this.add(request, "progress", reply, { ...PROGRESS_JOB, jobId: progressJobId(request.id) });
  }

  /** True for a day after a request is settled, and once nobody is left to read its answer. */
  async isSettled(request: IncomingRequest): Promise<boolean> {
    return (await this.queueFor(request).getJob(request.id)) !== undefined || this.hasLeft(request);
  }

  async close(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
  }

  private async add(
    request: IncomingRequest,
    name: DeliveryName,
    reply: Reply,
    options: JobsOptions,
    post?: Message["post"],
  ): Promise<void> {
    // Nothing would remove the stored files of a second reply.
    if (hasBigFiles(reply) && (await this.isSettled(request))) return;
    const queued = await storeBigFiles(this.backend.fileStore, await storeButtons(this.backend.store, reply));
    const message = messageOf(request, queued, post);
    if (!(await this.hasLeft(request))) await this.queueFor(request).add(name, { v: 1, message }, options);
  }

  private async hasLeft({ platform, address }: IncomingRequest): Promise<boolean> {
    if (platform !== "terminal") return false;
    return (await this.backend.store.closedQueues.get(deliveryQueueName(platform, address.session))) !== undefined;
  }

  private queueFor({ platform, address }: IncomingRequest): Queue<DeliveryJob> {
    const name = deliveryQueueName(platform, address.session);
    const queue = this.queues.get(name) ?? this.backend.openQueue<DeliveryJob>(name);
    // A map keeps its order of insertion, so the first is the one unused for longest.
    this.queues.delete(name);
    this.queues.set(name, queue);
    const [oldest] = this.queues.values();
    if (oldest && this.queues.size > MAX_OPEN_QUEUES) {
      this.queues.delete(oldest.name);
      oldest.close().catch(() => {});
    }
    return queue;
  }
}

function messageOf(request: IncomingRequest, reply: KeyedReply, post?: Message["post"]): Message {
  const { id: requestId, platform, user, chat, address } = request;
  const isUrgent = post ? !post.canWait : user.isAdmin || reply.isUrgent;
  const asker = platform === "telegram" && chat.kind === "group" && !isUrgent && !post ? user.name : undefined;
  return { requestId, chat, address, post, reply, isUrgent, asker };
}

/** Stores what each button does, and gives the reply with keys in its place. */
export async function storeButtons(store: Store, { buttons, ...reply }: Reply): Promise<KeyedReply> {
  if (!buttons?.length) return reply;
  const records = new Map<string, Pick<Button, "press">>();
  const withKey = (button: Button): KeyedButton => {
    const key = buttonKey(button);
    records.set(key, { press: button.press });
    return { label: button.label, key };
  };
  const keyed = buttons.map((row) => row.map(withKey));
  await store.buttons.setAll(records);
  return { ...reply, buttons: keyed };
}
