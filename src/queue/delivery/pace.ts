import type { ChatWrite, DeliveryFailure } from "../../chat/ports.js";
import { toPlainText } from "../../reply/plain-text.js";
import type { RowOf } from "../../store/store.js";
import { type Message, modeOfKey, sha256 } from "../jobs.js";

const FIRST_RETRY_MS = 500;
const MIN_WAIT_MS = 100;
// About five minutes at the short gap. An outage that is longer than that is not worth asking about so often.
const SHORT_GAP = { ms: 10_000, failures: 35 };
const LONG_GAP_MS = 60_000;
const MAX_SHORT_CHARACTERS = 1_500;
// In a crowd, what takes a whole message for one person lets the next minute's short answers pass, and no more.
const LONG_ANSWER_DELAY_MS = 60_000;
const MAX_SHARING = 10;
const NEEDS: readonly Need[] = ["urgent", "ordinary", "spare"];

// A little over a minute, since the platform counts by its own clock.
export const WINDOW_MS = 61_000;
// Once the burst is spent, answers come this far apart, so that each message carries several.
const SPACED_GAP_MS = 8_000;
const FAILURES_TO_SUSPECT = 3;

/** Shares of a chat's writes in a minute. What ordinary messages may not use is kept for urgent ones. */
const BURST = { ordinary: 0.5, total: 0.7 };
const SPACED = { ordinary: 0.7, total: 0.9 };
const PROGRESS_EDITS = { total: 0.3 };

type Need = RowOf<"lines">["need"];

type PaceRecord = RowOf<"paces">;

/** A chat's recent writes and failures, and so when it may next be written to. */
export class Pace {
  private writes: PaceRecord["writes"];
  private pausedUntilMs: number;
  private isPauseForSuspects: boolean;
  private failures: number;
  readonly suspects: Set<string>;

  constructor(
    record: PaceRecord | undefined,
    private readonly perMinute = Number.POSITIVE_INFINITY,
    private readonly nowMs = Date.now(),
  ) {
    // A record from the future means that the clock has been set back.
    const shiftMs = Math.max(0, (record?.savedAtMs ?? 0) - nowMs);
    this.writes = (record?.writes ?? [])
      .map((write) => ({ ...write, atMs: write.atMs - shiftMs }))
      .filter(({ atMs }) => atMs > nowMs - WINDOW_MS);
    this.pausedUntilMs = (record?.pausedUntilMs ?? 0) - shiftMs;
    this.isPauseForSuspects = record?.isPauseForSuspects ?? false;
    this.failures = record?.failures ?? 0;
    this.suspects = new Set(record?.suspects);
  }

  /** For how long nothing at all may be sent. */
  get pauseMs(): number {
    return this.isPauseForSuspects ? 0 : Math.max(0, this.pausedUntilMs - this.nowMs);
  }

  /** How many ordinary messages may go now, one straight after another. */
  get burstLeft(): number {
    return this.leftOf(BURST);
  }

  allows({ id, need, count }: { id: string; need: Need; count: number }): boolean {
    if (this.pauseMs > 0 || (this.suspects.has(id) && this.pausedUntilMs > this.nowMs)) return false;
    // A reply that no minute could hold goes in an empty one.
    if (this.writes.length === 0) return true;
    if (need === "urgent") return this.writes.length + count <= this.perMinute;
    if (need === "spare") return this.writes.length + count <= this.perMinute * PROGRESS_EDITS.total;
    const lastMs = this.writes.findLast(({ isUrgent }) => !isUrgent)?.atMs ?? 0;
    return count <= this.burstLeft || (count <= this.leftOf(SPACED) && this.nowMs - lastMs >= SPACED_GAP_MS);
  }

  noteSent(need: Need, count: number, atMs = Date.now()): void {
    this.failures = 0;
    if (this.perMinute === Number.POSITIVE_INFINITY) return;
    this.writes = [...this.writes, ...Array.from({ length: count }, () => ({ atMs, isUrgent: need === "urgent" }))];
  }

  noteFailure(failure: RetryableFailure, ids: readonly string[], atMs = Date.now()): void {
    if (failure.kind === "transient") this.failures++;
    this.pausedUntilMs = atMs + retryDelayMs(failure, this.failures);
    const keepsFailing = this.failures >= FAILURES_TO_SUSPECT || ids.some((id) => this.suspects.has(id));
    this.isPauseForSuspects = failure.kind === "transient" && failure.isSuspect === true && keepsFailing;
    for (const id of this.isPauseForSuspects ? ids : []) {
      // Anew, so that each suspect is tried in its turn.
      this.suspects.delete(id);
      this.suspects.add(id);
    }
  }

  toRecord(savedAtMs = Date.now()): PaceRecord {
    const { writes, pausedUntilMs, isPauseForSuspects, failures } = this;
    return { savedAtMs, writes, pausedUntilMs, isPauseForSuspects, failures, suspects: [...this.suspects] };
  }

  private leftOf(share: typeof BURST): number {
    const ordinary = this.writes.filter(({ isUrgent }) => !isUrgent).length;
    const writesIn = (part: number): number => Math.round(this.perMinute * part);
    return Math.max(0, Math.min(writesIn(share.ordinary) - ordinary, writesIn(share.total) - this.writes.length));
  }
}

/** A failure after which the message is to be tried again. */
export type RetryableFailure = Exclude<DeliveryFailure, { kind: "permanent" }>;

/** How long to wait after a failure that is the `failures`-th in a row. */
export function retryDelayMs(failure: RetryableFailure, failures: number): number {
  if (failure.kind === "wait") return Math.max(Math.ceil(failure.seconds * 1000) || 0, MIN_WAIT_MS);
  return failures > SHORT_GAP.failures ? LONG_GAP_MS : Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), SHORT_GAP.ms);
}

let ticks = 0;

/** A place in a chat's line. */
export type LineEntry = RowOf<"lines">;

export function entryOf(id: string, message: Message, write: ChatWrite, atMs: number): LineEntry {
  const { reply, post, chat, isUrgent = post !== undefined } = message;
  const { count, isEdit, perMinute } = write;
  const place = { id, atMs, tick: ticks++, perMinute, count, topic: chat.topic };
  // An "edit" button would replace the other people's answers too.
  const isOwn = isEdit || reply.buttons?.flat().some(({ key }) => modeOfKey(key) === "edit");
  if (isUrgent || post || isOwn) return { ...place, need: isUrgent ? "urgent" : "ordinary", isShort: false };
  const isShort = !reply.files?.length && toPlainText(reply.blocks).length <= MAX_SHORT_CHARACTERS;
  return { ...place, need: "ordinary", isShort, digest: sha256(JSON.stringify([reply, chat.topic])) };
}

/** The first progress message carries Cancel, and so counts as an answer. Its edits use only writes that are spare. */
export function progressEntryOf(
  id: string,
  message: Message,
  { perMinute, isEdit }: ChatWrite,
  atMs: number,
): LineEntry {
  const need = isEdit ? "spare" : "ordinary";
  // It never shares a message, and so needs no name.
  const { requestId, chat, address, reply } = message;
  const progress = { requestId, chat, address, reply };
  return { id, atMs, tick: ticks++, perMinute, count: 1, need, isShort: false, progress };
}

/** The entries for the next message: one, or in a crowd those that may share it. None while the chat has to wait. */
export function nextBatch(line: readonly LineEntry[], pace: Pace): LineEntry[] {
  const isCrowded = line.filter(({ need }) => need === "ordinary").length > pace.burstLeft;
  const isRepeated = (entry: LineEntry): boolean =>
    entry.digest !== undefined && line.some((other) => other !== entry && other.digest === entry.digest);
  const dueAtMs = (entry: LineEntry): number =>
    entry.atMs +
    (isCrowded && entry.need === "ordinary" && !entry.isShort && !isRepeated(entry) ? LONG_ANSWER_DELAY_MS : 0);
  const suspects = [...pace.suspects];
  // A chat with no known limit is one person's, and has its messages in the order in which they came.
  const rankOf = ({ need, perMinute }: LineEntry): number => (perMinute ? NEEDS.indexOf(need) : 0);
  const [first, ...rest] = line
    .map((entry) => ({ entry, keys: [suspects.indexOf(entry.id), rankOf(entry), dueAtMs(entry), entry.tick] }))
    .sort((a, b) => a.keys.map((key, index) => key - (b.keys[index] ?? 0)).find((gap) => gap !== 0) ?? 0)
    .map(({ entry }) => entry);
  if (!first || !pace.allows(first)) return [];
  if (!isCrowded || pace.suspects.has(first.id)) return [first];

  const others = rest.filter(({ id }) => !pace.suspects.has(id));
  const short = first.isShort ? others.filter(({ isShort, topic }) => isShort && topic === first.topic) : [];
  const digests = [...new Set([first, ...short].map(({ digest }) => digest))].slice(0, MAX_SHARING);
  return [first, ...others.filter(({ digest }) => digest !== undefined && digests.includes(digest))];
}
