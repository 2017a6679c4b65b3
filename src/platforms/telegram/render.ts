import type { InlineKeyboardMarkup } from "grammy/types";
import { fitReply, startOfText } from "../../reply/fit.js";
import { toPlainText } from "../../reply/plain-text.js";
import type { KeyedReply, ReplyFile } from "../../reply/reply.js";
import { fitsHtml, printable, toHtml } from "./html.js";

export const MAX_TEXT = 4096;
const MAX_CAPTION = 1024;
const MAX_TOAST = 200;
const MAX_PHOTO_BYTES = 10_000_000;
const MAX_PHOTO_SIDES = 10_000;
const MAX_PHOTO_RATIO = 20;

export interface Upload {
  readonly type: "photo" | "document";
  readonly name: string;
  readonly bytes: Buffer;
}

export interface Rendered {
  /** The message's text, or its caption if it has a file. */
  readonly html: string;
  /** The same as a rich message, for a chat that has asked for typeset formulas. */
  readonly richHtml?: string;
  readonly file?: Upload;
  readonly keyboard?: InlineKeyboardMarkup;
  /** Files that the message has no room for. Each follows in a message of its own. */
  readonly following: readonly Upload[];
}

/** A reply within Telegram's limits, in as few messages as they allow. */
export function renderMessage(reply: KeyedReply): Rendered {
  const { blocks, buttons = [], files = [] } = fitReply(reply, (start) => fitsHtml(start, MAX_TEXT));
  const uploads = files.map(toUpload);
  const isCaption = uploads.length > 0 && fitsHtml(blocks, MAX_CAPTION);
  const rows = buttons
    .filter((row) => row.length > 0)
    .map((row) => row.map(({ label, key }) => ({ text: printable(label), callback_data: key })));
  return {
    // Telegram refuses a blank message.
    html: toPlainText(blocks).trim() === "" ? "…" : toHtml(blocks),
    file: isCaption ? uploads[0] : undefined,
    keyboard: rows.length > 0 ? { inline_keyboard: rows } : undefined,
    following: isCaption ? uploads.slice(1) : uploads,
  };
}

export function fitsOneMessage({ blocks, files }: KeyedReply): boolean {
  return fitsHtml(blocks, files?.length ? MAX_CAPTION : MAX_TEXT);
}

/** A toast takes no markup, and makes no links. */
export function renderToast(reply: KeyedReply): string {
  const text = printable(toPlainText(reply.blocks)).trim();
  return text.length <= MAX_TOAST ? text : `${startOfText(text, MAX_TOAST - 1)}…`;
}

function toUpload({ name, mediaType, encoding, content }: ReplyFile): Upload {
  const bytes = Buffer.from(content, encoding);
  return {
    type: mediaType === "image/png" && fitsAsPhoto(bytes) ? "photo" : "document",
    // grammY writes the name into a header unquoted.
    name: name.replace(/[^\p{L}\p{N}._-]/gu, "_"),
    bytes,
  };
}

/** A PNG states its width at byte 16 and its height at byte 20. */
function fitsAsPhoto(png: Buffer): boolean {
  if (png.length < 24 || png.length > MAX_PHOTO_BYTES) return false;
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  return width + height <= MAX_PHOTO_SIDES && Math.max(width / height, height / width) <= MAX_PHOTO_RATIO;
}
