import { randomUUID } from "node:crypto";
import { DeliveryError, type Outgoing, type Sender } from "../../chat/ports.js";
import type { Address } from "../../chat/request.js";
import type { KeyedReply, ReplyFile } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import type { FileStore } from "../backends/backend.js";

// A job's payload is encoded, copied and logged several times over, which a file of this size does not notice.
const MAX_CHARACTERS_IN_JOB = 32_000;

/** With a key, its content is in the file store. */
interface QueuedFile extends ReplyFile {
  readonly shelfKey?: string;
}

export function hasBigFiles({ files = [] }: Pick<KeyedReply, "files">): boolean {
  return files.some(isBig);
}

/** Puts a reply's big files in the file store, and gives the reply with keys in their place. */
export async function storeBigFiles(fileStore: FileStore, reply: KeyedReply): Promise<KeyedReply> {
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
