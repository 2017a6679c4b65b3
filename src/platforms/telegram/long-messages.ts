import type { Message } from "grammy/types";
import type { RowOf } from "../../store/store.js";
import { isLong, looksCut, overflows } from "./cut.js";
import type { MessageRecords } from "./records.js";

// The parts leave the app together, but a bad connection can part them. Without a sign of a cut, less is allowed.
const SECONDS_AFTER_CUT = 60;
const SECONDS_AFTER_WHOLE = 5;
const MAX_KEPT = 30;

type LongMessage = RowOf<"longMessages">["messages"][number];
type Sent = Pick<Message, "message_id" | "date" | "chat" | "from" | "text">;

/** Knows the later parts of a cut text by the long message before each, across restarts. */
export class LongMessages {
  constructor(private readonly records: MessageRecords) {}

  /** Takes note of a message, and tells whether it is a later part. A repeat changes nothing. */
  async note(message: Sent): Promise<boolean> {
    const { message_id: id, date, text = "" } = message;
    const known = await this.read(message);
    const previous = known.findLast((long) => long.id < id);
    const isNext = previous !== undefined && previous.nextId === undefined && date <= previous.until;
    const isNew = isLong(text) && !known.some((long) => long.id === id);
    if (isNext || isNew) {
      const until = date + (looksCut(text) ? SECONDS_AFTER_CUT : SECONDS_AFTER_WHOLE);
      const messages = [
        ...known.map((long) => (isNext && long === previous ? { ...long, nextId: id } : long)),
        ...(isNew ? [{ id, length: text.length, until }] : []),
      ];
      await this.records.remember("longMessages", this.idOf(message), { messages: messages.slice(-MAX_KEPT) });
    }
    return continues(message, known);
  }

  async isLaterPart(message: Sent): Promise<boolean> {
    return continues(message, await this.read(message));
  }

  private async read(message: Sent): Promise<LongMessage[]> {
    return (await this.records.recall("longMessages", this.idOf(message)))?.messages ?? [];
  }

  private idOf({ chat, from }: Sent): string {
    return this.records.digest(chat.id, from?.id);
  }
}

function continues({ message_id: id, date, text }: Sent, known: readonly LongMessage[]): boolean {
  const previous = known.findLast((long) => long.id < id);
  if (!previous || text === undefined) return false;
  return date <= previous.until && id <= (previous.nextId ?? id) && overflows(previous.length, text.length);
}
