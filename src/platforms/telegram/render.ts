import type { InlineKeyboardButton, InlineKeyboardMarkup } from "grammy/types";
import { COMMAND_NAMES } from "../../features/list.js";
import { fitReply, startOfText } from "../../reply/fit.js";
import { type Formula, rowOf, toUnicode } from "../../reply/notation.js";
import { tableLines, toPlainText } from "../../reply/plain-text.js";
import {
  type Block,
  type KeyedButton,
  type KeyedReply,
  type Line,
  partsOf,
  type Reply,
  type ReplyFile,
  type RichText,
  spans,
} from "../../reply/reply.js";
import { toTex } from "../../reply/tex.js";
import { styledText } from "../adapter.js";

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
  const rows = buttons.filter((row) => row.length > 0).map((row) => row.map(toButton));
  return {
    // Telegram refuses a blank message.
    html: toPlainText(blocks).trim() === "" ? "…" : toHtml(blocks),
    file: isCaption ? uploads[0] : undefined,
    keyboard: rows.length > 0 ? { inline_keyboard: rows } : undefined,
    following: isCaption ? uploads.slice(1) : uploads,
  };
}

function toButton({ label, key, opens }: KeyedButton): InlineKeyboardButton {
  const text = printable(label);
  return opens ? { text, url: linkThat(opens) } : { text, callback_data: key };
}

export function linkThat({ botName, parameter }: NonNullable<Reply["opens"]>): string {
  return `https://t.me/${botName}?start=${parameter}`;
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

/** Telegram drops the formatting past this many entities, and code that has lost it can ping. */
const MAX_ENTITIES = 100;

// Telegram makes links of these by itself, except in code. Code, unlike an invisible mark, leaves the text fit to copy.
const MENTION = String.raw`@\w+`;
// The bot's own commands stay links, so that they can be tapped.
const COMMAND_OR_HASHTAG = String.raw`(?<![\p{L}\p{N}_])(?:/(?!(?:${COMMAND_NAMES.join("|")})(?![\w@]))\w+|#[\p{L}\d_]+)`;
const DOMAIN = String.raw`(?<![\p{L}\d-])[\p{L}\d-]+(?:\.\p{L}{2,})+`;
const LINKS = [MENTION, COMMAND_OR_HASHTAG, DOMAIN].map((source) => new RegExp(source, "gu"));
const PHONE_LIKE = /\d{7,}(?:…\d+)?/g;
// Far cheaper than those patterns, and false for most lines.
const MAY_HOLD_LINK = /[@/#]|\.\S|\d{7}/;

type Tag = "b" | "code" | "pre";

/** Entities never nest here: Telegram allows nothing around or inside code. */
interface Run {
  readonly text: string;
  readonly tag?: Tag;
}

/** Whether `toHtml` gives at most `maxLength` characters, counted as Telegram does, and few enough entities. */
function fitsHtml(blocks: readonly Block[], maxLength: number): boolean {
  return toPlainText(blocks).length <= maxLength && hasFewEntities(toLines(blocks, LINKS));
}

/** Telegram's HTML for blocks that fit. Long numbers are set as code too, where the entities suffice. */
export function toHtml(blocks: readonly Block[]): string {
  const guarded = toLines(blocks, [...LINKS, PHONE_LIKE]);
  const lines = hasFewEntities(guarded) ? guarded : toLines(blocks, LINKS);
  return lines.map((runs) => runs.map(runToHtml).join("")).join("\n");
}

/** Replaces what Telegram refuses or drops, unit for unit: half of a surrogate pair, and control characters. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cs}\p{Cc}]/gu, "\uFFFD");
}

function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function hasFewEntities(lines: readonly (readonly Run[])[]): boolean {
  return lines.flat().filter((run) => run.tag).length <= MAX_ENTITIES;
}

function toLines(blocks: readonly Block[], asCode: readonly RegExp[]): Run[][] {
  return blocks.map((block): Run[] => {
    if (block.kind === "table") return [{ text: printable(tableLines(block).join("\n")), tag: "pre" }];
    return block.kind === "gap" ? [] : toRuns(styledText(block), asCode);
  });
}

/** Patterns are sought in the whole line, as Telegram seeks them: a mention may straddle two spans. */
function toRuns(spans: RichText, asCode: readonly RegExp[]): Run[] {
  const line = spans.map((span) => printable(span.text)).join("");
  const tags = new Array<Tag | undefined>(line.length);
  let offset = 0;
  for (const { text, style } of spans) {
    tags.fill(style === "bold" ? "b" : style, offset, offset + text.length);
    offset += text.length;
  }
  for (const pattern of MAY_HOLD_LINK.test(line) ? asCode : []) {
    for (const match of line.matchAll(pattern)) tags.fill("code", match.index, match.index + match[0].length);
  }
  const runs: Run[] = [];
  for (let start = 0, end = 1; end <= line.length; end++) {
    if (end < line.length && tags[end] === tags[start]) continue;
    runs.push({ text: line.slice(start, end), tag: tags[start] });
    start = end;
  }
  return runs;
}

function runToHtml({ text, tag }: Run): string {
  const escaped = escapeHtml(text);
  return tag && text !== "" ? `<${tag}>${escaped}</${tag}>` : escaped;
}

const MAX_CHARACTERS = 32_768;
// A table's rows count as blocks too.
const MAX_BLOCKS = 500;
const MAX_COLUMNS = 20;
// A formula does not wrap, so a wider one than a phone shows is cut at its relations, or left as text.
const MAX_FORMULA_WIDTH = 36;
const RELATIONS = ["→", "≡", "="];

/** A reply as a rich message with typeset formulas. Undefined if it has none, or is more than one can hold. */
export function toRichHtml({ blocks, files }: Reply<unknown>): string | undefined {
  const tables = blocks.filter((block) => block.kind === "table");
  const rows = tables.flatMap((table) => [table.header, ...table.rows]);
  if (files?.length || blocks.length + rows.length > MAX_BLOCKS) return undefined;
  if (rows.some((cells) => cells.length > MAX_COLUMNS)) return undefined;
  const html = blocks.map(blockToHtml).join("");
  return html.includes("<tg-math>") && html.length <= MAX_CHARACTERS ? html : undefined;
}

function blockToHtml(block: Block): string {
  switch (block.kind) {
    case "verdict":
      return `<h4>${lineToHtml(block.mark)} ${lineToHtml(block.text)}</h4>`;
    case "heading":
      return `<h5>${lineToHtml(block.text)}</h5>`;
    case "text":
    case "formula":
      return `<p>${lineToHtml(block.text)}</p>`;
    case "table": {
      const row = (cells: readonly Line[], tag: string): string =>
        cells.length === 0 ? "" : `<tr>${cells.map((cell) => `<${tag}>${lineToHtml(cell)}</${tag}>`).join("")}</tr>`;
      return `<table>${row(block.header, "th")}${block.rows.map((cells) => row(cells, "td")).join("")}</table>`;
    }
    case "gap":
      return "";
  }
}

function lineToHtml(line: Line): string {
  return spans(line)
    .map((span) => {
      if (span.style === "code") return `<code>${escapeHtml(printable(span.text))}</code>`;
      const html = partsOf(span).map(partToHtml).join("");
      return span.style === "bold" ? `<b>${html}</b>` : html;
    })
    .join("");
}

function partToHtml(part: string | Formula): string {
  if (typeof part === "string") return escapeHtml(printable(part)).replaceAll("\n", "<br>");
  if (part.kind !== "row" || toUnicode(part).length <= MAX_FORMULA_WIDTH) return typeset(part);
  const rows: Formula[][] = [];
  for (const item of part.items) {
    if (rows.length === 0 || item.kind === "modulus" || RELATIONS.includes(toUnicode(item))) rows.push([]);
    rows.at(-1)?.push(item);
  }
  return rows.map(rowOf).map(typeset).join("");
}

function typeset(formula: Formula): string {
  const text = toUnicode(formula);
  if (text.trim().length > MAX_FORMULA_WIDTH) return escapeHtml(text);
  // A line can break only at a space outside the formula.
  return `<tg-math>${escapeHtml(toTex(formula).trim())}</tg-math>${text.endsWith(" ") ? " " : ""}`;
}
