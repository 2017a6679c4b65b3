import { createHmac } from "node:crypto";
import type { Message } from "grammy/types";
import type { Intake } from "../../chat/ports.js";
import { MESSAGE_LIFE_SECONDS } from "../../queue/tables.js";
import type { RowOf } from "../../store/store.js";
import { typedIn } from "./markup.js";
import { MAX_TEXT } from "./render.js";

// The parts leave the app together, but a bad connection can part them. Without a sign of a cut, less is allowed.
const SECONDS_AFTER_CUT = 60;
const SECONDS_AFTER_WHOLE = 5;
const MAX_KEPT = 30;
// Each part is trimmed, and may end before an emoji.
const SLACK = 4;
const DANGLING = /[,:;<>[({=/+%&^*~|\\·×−-]$/;
// A command's name is followed by at most three numbers of its own.
const MAX_OPERANDS = 3;

/** Keyed by the token: ids and short commands could be guessed from a plain digest. */
function keyedDigest(token: string, ...parts: unknown[]): string {
  return createHmac("sha256", token).update(JSON.stringify(parts)).digest("base64url").slice(0, 22);
}

/** Tells a real edit from a reaction, which Telegram also reports as one, by a digest of what each message said. */
export class Edits {
  private readonly startedAtMs = Date.now();

  constructor(
    private readonly intake: Intake,
    private readonly token: string,
  ) {}

  async note(updateId: number, message: Message): Promise<void> {
    await this.intake.remember("messages", this.idOf(message), { digest: this.digestOf(message), updateId });
  }

  /** Notes an edit, and tells whether it changed anything. */
  async isChange(updateId: number, message: Message): Promise<boolean> {
    const last = await this.intake.recall("messages", this.idOf(message));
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
    return keyedDigest(this.token, `message:${this.idOf(message)}`, typedIn(message), message.document?.file_unique_id);
  }

  private idOf({ chat, message_id: id }: Message): string {
    return keyedDigest(this.token, chat.id, id);
  }
}

type LongMessage = RowOf<"longMessages">["messages"][number];
type Sent = Pick<Message, "message_id" | "date" | "chat" | "from" | "text">;

/** Knows the later parts of a cut text by the long message before each, across restarts. */
export class LongMessages {
  constructor(
    private readonly intake: Intake,
    private readonly token: string,
  ) {}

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
      await this.intake.remember("longMessages", this.idOf(message), { messages: messages.slice(-MAX_KEPT) });
    }
    return continues(message, known);
  }

  async isLaterPart(message: Sent): Promise<boolean> {
    return continues(message, await this.read(message));
  }

  private async read(message: Sent): Promise<LongMessage[]> {
    return (await this.intake.recall("longMessages", this.idOf(message)))?.messages ?? [];
  }

  private idOf({ chat, from }: Sent): string {
    return keyedDigest(this.token, chat.id, from?.id);
  }
}

function continues({ message_id: id, date, text }: Sent, known: readonly LongMessage[]): boolean {
  const previous = known.findLast((long) => long.id < id);
  if (!previous || text === undefined) return false;
  return date <= previous.until && id <= (previous.nextId ?? id) && overflows(previous.length, text.length);
}

/** Whether a text is long enough to be any part but the last: the desktop app cuts no earlier than half the limit. */
export function isLong(text: string): boolean {
  return text.length >= MAX_TEXT / 2 - SLACK;
}

/** Whether two texts would have been cut apart, had they been sent as one. */
function overflows(firstLength: number, secondLength: number): boolean {
  return firstLength + secondLength + SLACK > MAX_TEXT;
}

/**
 * Whether a text looks like the start of a longer one. The app cuts at the last good break that fits, so a part ends
 * at the limit, after an operator, or where its next group, line or paragraph would not have fitted.
 */
export function looksCut(text: string): boolean {
  return isLong(text) && (DANGLING.test(text) || overflows(text.length, nextPieceLength(text)));
}

/** How long the next piece might be, to judge by those so far. One long number alone is no series. */
function nextPieceLength(text: string): number {
  const lengths = (separator: RegExp): number[] =>
    text
      .split(separator)
      .map((piece) => piece.length)
      .sort((a, b) => b - a);
  const [paragraph = 0, secondParagraph] = lengths(/\n\s*\n/);
  const [term = ""] = text.match(/(?<=\s)[-+*/^·×−]\S+$/) ?? [];
  return Math.max(
    secondParagraph === undefined ? 0 : paragraph,
    lengths(/\n/)[1] ?? 0,
    lengths(/\s+/)[MAX_OPERANDS] ?? 0,
    term.length,
  );
}
