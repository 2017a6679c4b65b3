import { createHash } from "node:crypto";
import { toPlainText } from "../../reply/plain-text.js";
import type { RowOf } from "../../store/store.js";
import { modeOfKey } from "../button-key.js";
import type { Message } from "../delivery-job.js";
import type { ChatWrite } from "../ports.js";

const MAX_SHORT_CHARACTERS = 1_500;

let ticks = 0;

/** A place in a chat's line. */
export type Entry = RowOf<"lines">;

type Place = Pick<Entry, "id" | "atMs" | "tick" | "perMinute">;

export function entryOf(id: string, message: Message, write: ChatWrite, atMs: number): Entry {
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

/** The first progress message carries Cancel, and so counts as an answer. Its edits use only turns that are spare. */
export function progressEntryOf(id: string, message: Message, write: ChatWrite, atMs: number, isEdit: boolean): Entry {
  const need = isEdit ? "spare" : "ordinary";
  // It never shares a message, and so needs no name.
  const { requestId, chat, address, reply } = message;
  return { ...placeOf(id, write, atMs), count: 1, need, isShort: false, progress: { requestId, chat, address, reply } };
}

function placeOf(id: string, { perMinute }: ChatWrite, atMs: number): Place {
  return { id, atMs, tick: ticks++, perMinute };
}
