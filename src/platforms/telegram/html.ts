import { COMMAND_NAMES } from "../../features/list.js";
import { tableLines, toPlainText } from "../../reply/plain-text.js";
import { type Block, inBold, type RichText, spans } from "../../reply/reply.js";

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
export function fitsHtml(blocks: readonly Block[], maxLength: number): boolean {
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

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

function hasFewEntities(lines: readonly (readonly Run[])[]): boolean {
  return lines.flat().filter((run) => run.tag).length <= MAX_ENTITIES;
}

function toLines(blocks: readonly Block[], asCode: readonly RegExp[]): Run[][] {
  return blocks.map((block): Run[] => {
    switch (block.kind) {
      case "verdict":
        return toRuns([{ text: `${block.mark} ` }, ...inBold(block.text)], asCode);
      case "heading":
        return toRuns(inBold(block.text), asCode);
      case "text":
      case "formula":
        return toRuns(spans(block.text), asCode);
      case "table":
        return [{ text: printable(tableLines(block).join("\n")), tag: "pre" }];
      default:
        return [];
    }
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
