import { decodeText } from "./decoder.js";
import { holdsPrivateKey } from "./guard.js";
import { InputError } from "./input-error.js";
import { MAX_CERTIFICATE_MEGABYTES } from "./limits.js";
import { LIMIT_ALIASES } from "./options.js";

const LIMIT = new RegExp(`(?<!\\S)(?:${LIMIT_ALIASES.join("|")}) ?= ?(\\S*)`, "iu");

/** A file that came with a command, or why it was not taken. It is plain JSON, since it travels in a job. */
export type Attachment =
  | { readonly text: string }
  | { readonly base64: string; readonly name: string }
  | { readonly refusal: "too-large" | "private-key" | "not-text" | "download-failed" | "not-served" }
  | { readonly refusal: "unreadable"; readonly path: string };

const MAX_FILE_MEGABYTES = 1;
const MAX_TABLE_MEGABYTES = 2;
export const TABLE_FILE = /\.(?:csv|xlsx?|ods)$/i;

/** What a command takes its file for, if not for a short text. */
export interface FileUse {
  /** The file's name, given only for a command that `readsTable`. */
  readonly tableName?: string;
  readonly isCertificate?: boolean;
}

export function maxBytesOf(use: FileUse = {}): number {
  return megabytesOf(use) * 2 ** 20;
}

function megabytesOf({ tableName, isCertificate }: FileUse): number {
  if (isCertificate) return MAX_CERTIFICATE_MEGABYTES;
  return tableName === undefined ? MAX_FILE_MEGABYTES : MAX_TABLE_MEGABYTES;
}

/** Reads a stream up to the limit and no further: as text, or with a `tableName` as bytes. */
export async function readAttachment(chunks: AsyncIterable<Uint8Array>, use: FileUse = {}): Promise<Attachment> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytesOf(use)) return { refusal: "too-large" };
    kept.push(chunk);
  }
  const bytes = Buffer.concat(kept);
  if (use.tableName !== undefined) return tableOf(bytes, use.tableName);
  const text = decodeText(bytes);
  if (holdsPrivateKey(text)) return { refusal: "private-key" };
  return text.includes("\0") ? { refusal: "not-text" } : { text };
}

function tableOf(bytes: Buffer, name: string): Attachment {
  // A workbook is compressed, and could spell a key's mark by chance.
  const isKey = !bytes.includes(0) && holdsPrivateKey(bytes.toString("latin1"));
  return isKey ? { refusal: "private-key" } : { base64: bytes.toString("base64"), name };
}

export function textOfAttachment(attachment: Attachment, use: FileUse = {}): string {
  if ("text" in attachment) return attachment.text;
  const { refusal } = "refusal" in attachment ? attachment : ({ refusal: "not-text" } as const);
  if (refusal === "too-large") throw new InputError("too-large", "file-too-large", { limit: megabytesOf(use) });
  if (refusal === "private-key") throw new InputError("bad-number", "input-private-key");
  throw new InputError("bad-number", `file-${refusal}`, "path" in attachment ? { path: attachment.path } : {});
}

/** The file of a command that `readsTable`. */
export function bytesOfAttachment(attachment: Attachment): Uint8Array {
  if ("base64" in attachment) return Buffer.from(attachment.base64, "base64");
  if ("refusal" in attachment && attachment.refusal === "too-large") {
    throw new InputError("too-large", "file-too-large", { limit: MAX_TABLE_MEGABYTES });
  }
  return Buffer.from(textOfAttachment(attachment));
}

/** Takes `limit=` out of a line, and leaves the rest as it was typed: it is a certificate or a file's name. */
export function splitLimit(text: string): { rest: string; limit?: string } {
  return { rest: text.replace(LIMIT, "").trim(), limit: LIMIT.exec(text)?.[1] };
}

/** As opposed to a file's name. */
export function isPastedCertificate(text: string): boolean {
  return /^\d+$|\[|Proof\s+for|ispseudoprime/i.test(text);
}
