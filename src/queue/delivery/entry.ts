import { createHash } from "node:crypto";
import { toPlainText } from "../../reply/plain-text.js";
import type { RowOf } from "../../store/store.js";
import { modeOfKey } from "../button-key.js";
import type { Message } from "../jobs.js";
import type { ChatWrite } from "../ports.js";
import type { Need, Pace } from "./pace.js";

const MAX_SHORT_CHARACTERS = 1_500;
// In a crowd, what takes a whole message for one person lets the next minute's short answers pass, and no more.
const LONG_ANSWER_DELAY_MS = 60_000;
const MAX_SHARING = 10;
const NEEDS: readonly Need[] = ["urgent", "ordinary", "spare"];

let ticks = 0;

/** A place in a chat's line. */
export type LineEntry = RowOf<"lines">;

type Place = Pick<LineEntry, "id" | "atMs" | "tick" | "perMinute">;

export function entryOf(id: string, message: Message, write: ChatWrite, atMs: number): LineEntry {
  const { reply, post, chat, isUrgent = post !== undefined } = message;
  const { count, isEdit } = write;
  const place = { ...placeOf(id, write, atMs), count, topic: chat.topic };
  // An "edit" button would replace the other people's answers too.
  const isOwn = isEdit || reply.buttons?.flat().some(({ key }) => modeOfKey(key) === "edit");
  if (isUrgent || post || isOwn) return { ...place, need: isUrgent ? "urgent" : "ordinary", isShort: false };
  const isShort = !reply.files?.length && toPlainText(reply.blocks).length <= MAX_SHORT_CHARACTERS;
  const digest = createHash("sha256")
    .update(JSON.stringify([reply, chat.topic]))
    .digest("base64url");
  return { ...place, need: "ordinary", isShort, digest };
}

/** The first progress message carries Cancel, and so counts as an answer. Its edits use only writes that are spare. */
export function progressEntryOf(
  id: string,
  message: Message,
  write: ChatWrite,
  atMs: number,
  isEdit: boolean,
): LineEntry {
  const need = isEdit ? "spare" : "ordinary";
  // It never shares a message, and so needs no name.
  const { requestId, chat, address, reply } = message;
  return { ...placeOf(id, write, atMs), count: 1, need, isShort: false, progress: { requestId, chat, address, reply } };
}

function placeOf(id: string, { perMinute }: ChatWrite, atMs: number): Place {
  return { id, atMs, tick: ticks++, perMinute };
}

/** The entries for the next message: one, or in a crowd those that may share it. None while the chat has to wait. */
export function nextBatch(line: readonly LineEntry[], pace: Pace): LineEntry[] {
  const isCrowded = line.filter(({ need }) => need === "ordinary").length > pace.burstLeft;
  const isRepeated = (entry: LineEntry): boolean => line.some((other) => other !== entry && isSameAnswer(entry, other));
  const dueAtMs = (entry: LineEntry): number =>
    entry.atMs +
    (isCrowded && entry.need === "ordinary" && !entry.isShort && !isRepeated(entry) ? LONG_ANSWER_DELAY_MS : 0);
  const suspects = [...pace.suspects];
  // A chat with no known limit is one person's, and has its messages in the order in which they came.
  const rankOf = ({ need, perMinute }: LineEntry): number => (perMinute ? NEEDS.indexOf(need) : 0);
  const ordered = line
    .map((entry) => ({ entry, keys: [suspects.indexOf(entry.id), rankOf(entry), dueAtMs(entry), entry.tick] }))
    .sort((a, b) => a.keys.map((key, index) => key - (b.keys[index] ?? 0)).find((gap) => gap !== 0) ?? 0)
    .map(({ entry }) => entry);
  const [first, ...rest] = ordered;
  if (!first || !pace.allows(first)) return [];
  if (!isCrowded || pace.suspects.has(first.id)) return [first];

  const others = rest.filter(({ id }) => !pace.suspects.has(id));
  const short = first.isShort ? others.filter(({ isShort, topic }) => isShort && topic === first.topic) : [];
  const digests = [...new Set([first, ...short].map(({ digest }) => digest))].slice(0, MAX_SHARING);
  return [first, ...others.filter(({ digest }) => digest !== undefined && digests.includes(digest))];
}

function isSameAnswer(one: LineEntry, other: LineEntry): boolean {
  return one.digest !== undefined && one.digest === other.digest;
}
