import type { Message } from "grammy/types";
import { MESSAGE_LIFE_SECONDS } from "../../store/tables/chats.js";
import { typedIn } from "./message-text.js";
import type { MessageRecords } from "./records.js";

/** Tells a real edit from a reaction, which Telegram also reports as one, by a digest of what each message said. */
export class Edits {
  private readonly startedAtMs = Date.now();

  constructor(private readonly records: MessageRecords) {}

  async note(updateId: number, message: Message): Promise<void> {
    await this.records.remember("messages", this.idOf(message), { digest: this.digestOf(message), updateId });
  }

  /** Notes an edit, and tells whether it changed anything. */
  async isChange(updateId: number, message: Message): Promise<boolean> {
    const last = await this.records.recall("messages", this.idOf(message));
    // An update that comes again may not have been queued the first time.
    if (last && updateId <= last.updateId) return updateId === last.updateId;
    const isChange = last ? last.digest !== this.digestOf(message) : this.wouldBeKnown(message);
    if (isChange) await this.note(updateId, message);
    return isChange;
  }

  /** Had such a message been a command before its edit, there would be a record of it. */
  private wouldBeKnown({ date }: Message): boolean {
    return date * 1000 > Math.max(this.startedAtMs, Date.now() - MESSAGE_LIFE_SECONDS * 1000);
  }

  private digestOf(message: Message): string {
    return this.records.digest(`message:${this.idOf(message)}`, typedIn(message), message.document?.file_unique_id);
  }

  private idOf({ chat, message_id: id }: Message): string {
    return this.records.digest(chat.id, id);
  }
}
