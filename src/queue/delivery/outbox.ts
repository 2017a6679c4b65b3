import { randomUUID } from "node:crypto";
import type { JobsOptions, Queue } from "bullmq";
import { DeliveryError, type Outgoing, type Post, type Sender } from "../../chat/ports.js";
import type { Address, IncomingRequest, Request } from "../../chat/request.js";
import type { Button, KeyedButton, KeyedReply, Reply, ReplyFile } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { Store } from "../../store/store.js";
import { DAY_SECONDS } from "../../store/table.js";
import type { Backend, FileStore } from "../backends/backend.js";
import {
  buttonKey,
  type DeliveryJob,
  type DeliveryName,
  deliveryQueueName,
  type Message,
  originOf,
  progressJobId,
  type QueuedPost,
} from "../jobs.js";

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
    await this.add(request, "reply", reply);
  }

  /** Settles a request as cancelled. False if its answer came first. */
  async settleCancelled(request: IncomingRequest, reply: Reply): Promise<boolean> {
    await this.add(request, "cancelled", reply);
    return (await this.queueFor(request).getJob(request.id))?.name === "cancelled";
  }

  /** As with answers, the first post of an id wins. */
  async post(request: Request, { id, reply, ...post }: Post): Promise<void> {
    await this.add({ ...request, id }, "reply", reply, { ...post, origin: originOf(request) });
  }

  /** It leaves the request unsettled, so that a replay of the event is judged anew. */
  async refuse(request: IncomingRequest, reply: KeyedReply): Promise<void> {
    const message = messageOf({ ...request, id: `${request.id}-refusal` }, reply);
    await this.queueFor(request).add("reply", { v: 1, message }, { ...ANSWER_JOB, jobId: message.requestId });
  }

  async showProgress(request: IncomingRequest, reply: Reply): Promise<void> {
    await this.add(request, "progress", reply);
  }

  /** True for a day after a request is settled, and once nobody is left to read its answer. */
  async isSettled(request: IncomingRequest): Promise<boolean> {
    return (await this.queueFor(request).getJob(request.id)) !== undefined || this.hasLeft(request);
  }

  async close(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
  }

  private async add(request: IncomingRequest, name: DeliveryName, reply: Reply, post?: QueuedPost): Promise<void> {
    const { id } = request;
    // Nothing would remove the stored files of a second reply.
    if (reply.files?.some(isBig) && (await this.isSettled(request))) return;
    const queued = await storeBigFiles(this.backend.fileStore, await storeButtons(this.backend.store, reply));
    const message = messageOf(request, queued, post);
    const options = name === "progress" ? { ...PROGRESS_JOB, jobId: progressJobId(id) } : { ...ANSWER_JOB, jobId: id };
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

function messageOf(request: IncomingRequest, reply: KeyedReply, post?: QueuedPost): Message {
  const { id: requestId, platform, user, chat, address } = request;
  const isUrgent = post ? !post.canWait : user.isAdmin || reply.isUrgent;
  const asker = platform === "telegram" && chat.kind === "group" && !isUrgent && !post ? user.name : undefined;
  return { requestId, chat, address, post, reply, isUrgent, asker };
}

/** Stores what each button does, and gives the reply with keys in its place. */
export async function storeButtons(store: Store, { buttons, ...reply }: Reply): Promise<KeyedReply> {
  if (!buttons?.length) return reply;
  const records = new Map<string, Pick<Button, "press" | "form">>();
  const withKey = (button: Button): KeyedButton => {
    const { label, press, form, opens } = button;
    const key = buttonKey(button);
    records.set(key, { press, form });
    return { label, key, ...(opens && { opens }) };
  };
  const keyed = buttons.map((row) => row.map(withKey));
  await store.buttons.setAll(records);
  return { ...reply, buttons: keyed };
}

// A job's payload is encoded, copied and logged several times over, which a file of this size does not notice.
const MAX_CHARACTERS_IN_JOB = 32_000;

/** With a key, its content is in the file store. */
interface QueuedFile extends ReplyFile {
  readonly shelfKey?: string;
}

/** Puts a reply's big files in the file store, and gives the reply with keys in their place. */
async function storeBigFiles(fileStore: FileStore, reply: KeyedReply): Promise<KeyedReply> {
  if (!reply.files) return reply;
  const store = async (file: ReplyFile): Promise<QueuedFile[]> => {
    if (!isBig(file)) return [file];
    const shelfKey = randomUUID();
    return (await fileStore.put(shelfKey, Buffer.from(file.content, file.encoding)))
      ? [{ ...file, content: "", shelfKey }]
      : [];
  };
  return withFiles(reply, (await Promise.all(reply.files.map(store))).flat(), "queue-file-no-room");
}

/** The same sender, which takes a reply's files from the file store, and removes them when no other attempt will follow. */
export function withStoredFiles(fileStore: FileStore, sender: Sender): Sender {
  return {
    ...sender,
    async send(outgoing: Outgoing): Promise<Address> {
      const keys = (outgoing.reply.files ?? []).flatMap(({ shelfKey }: QueuedFile) => shelfKey ?? []);
      if (keys.length === 0) return sender.send(outgoing);
      // A failure to remove must not pass for a failure to send.
      const clear = (): Promise<unknown> => Promise.allSettled(keys.map((key) => fileStore.remove(key)));
      try {
        const sent = await sender.send({ ...outgoing, reply: await withContents(fileStore, outgoing.reply) });
        await clear();
        return sent;
      } catch (error) {
        if (error instanceof DeliveryError && error.failure.kind === "permanent") await clear();
        throw error;
      }
    },
  };
}

async function withContents(fileStore: FileStore, reply: KeyedReply): Promise<KeyedReply> {
  const fetchFile = async ({ shelfKey, ...file }: QueuedFile): Promise<ReplyFile[]> => {
    const content = shelfKey ? (await fileStore.get(shelfKey))?.toString(file.encoding) : file.content;
    return content === undefined ? [] : [{ ...file, content }];
  };
  return withFiles(reply, (await Promise.all((reply.files ?? []).map(fetchFile))).flat(), "queue-file-gone");
}

/** The reply ends with the message if some of its files are not among these. */
function withFiles(reply: KeyedReply, files: readonly ReplyFile[], messageId: string): KeyedReply {
  const ending = files.length === reply.files?.length ? [] : notice(wordsFor(reply.language), messageId).blocks;
  return { ...reply, blocks: [...reply.blocks, ...ending], files };
}

function isBig({ content }: ReplyFile): boolean {
  return content.length > MAX_CHARACTERS_IN_JOB;
}
