import {
  type APIActionRowComponent,
  type APIButtonComponentWithCustomId,
  ButtonStyle,
  ComponentType,
  type RawFile,
  type RESTPatchAPIWebhookWithTokenMessageJSONBody,
} from "discord.js";
import { fitReply, startOfText } from "../../reply/fit.js";
import { tableLines } from "../../reply/plain-text.js";
import type { Block, KeyedButton, KeyedReply, ReplyFile, RichText, Span } from "../../reply/reply.js";
import { wordsFor } from "../../reply/words.js";
import { notice } from "../../reply/writer.js";
import { styledText } from "../adapter.js";

/** Every field is set, so that as an edit it leaves nothing of the message before it. */
interface DiscordMessage {
  readonly body: RESTPatchAPIWebhookWithTokenMessageJSONBody;
  readonly files: RawFile[];
}

const MAX_CONTENT_LENGTH = 2000;
const MAX_FILES = 10;
// A whole request may hold 25 MiB, whatever a server allows for one file.
const MAX_UPLOAD_BYTES = 24 * 2 ** 20;
// Discord refuses an empty message.
const BLANK = "\u200B";

/** A reply as one message within Discord's limits. It pings nobody. A file that finds no room is left out, with a note. */
export function renderMessage(reply: KeyedReply, fileLimitBytes: number): DiscordMessage {
  const attempt = (ending: readonly Block[]): { content: string; files: RawFile[]; isWhole: boolean } => {
    const contentOf = (blocks: readonly Block[]): string => toMarkdown([...blocks, ...ending]);
    const fitted = fitReply(reply, (blocks) => contentOf(blocks).length <= MAX_CONTENT_LENGTH);
    const files = filesThatFit(fitted.files ?? [], fileLimitBytes);
    return { content: contentOf(fitted.blocks), files, isWhole: files.length === (fitted.files?.length ?? 0) };
  };
  const first = attempt([]);
  const { content, files } = first.isWhole
    ? first
    : attempt(notice(wordsFor(reply.language), "discord-files-left-out").blocks);
  return {
    body: {
      content: content || BLANK,
      components: toComponents(reply.buttons ?? []),
      attachments: files.map((file, index) => ({ id: String(index), filename: file.name })),
      allowed_mentions: { parse: [] },
    },
    files,
  };
}

function filesThatFit(files: readonly ReplyFile[], fileLimitBytes: number): RawFile[] {
  const kept: RawFile[] = [];
  let room = MAX_UPLOAD_BYTES;
  for (const { name, mediaType, content, encoding } of files) {
    const data = Buffer.from(content, encoding);
    if (kept.length === MAX_FILES || data.length > Math.min(fileLimitBytes, room)) continue;
    kept.push({ name, data, contentType: encoding === "utf8" ? `${mediaType}; charset=utf-8` : mediaType });
    room -= data.length;
  }
  return kept;
}

type Rows = readonly (readonly KeyedButton[])[];

const MAX_ROWS = 5;
const MAX_ROW_LENGTH = 5;
const MAX_LABEL_LENGTH = 80;

/** Rows that Discord takes. More than five rows are packed closer; there is no room for a 26th button. */
function toComponents(rows: Rows): APIActionRowComponent<APIButtonComponentWithCustomId>[] {
  const asGiven = rows.flatMap(splitRow);
  const arranged = asGiven.length <= MAX_ROWS ? asGiven : splitRow(rows.flat()).slice(0, MAX_ROWS);
  return arranged.map((row, rowIndex) => ({
    type: ComponentType.ActionRow,
    components: row.map(({ label, key }, index) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Secondary,
      label: fitLabel(label),
      // Two buttons may do the same thing and so share a key, but ids must differ within a message.
      custom_id: `${key}:${rowIndex}${index}`,
    })),
  }));
}

export function keyOfCustomId(customId: string): string {
  return customId.replace(/:\d\d$/, "");
}

function splitRow(row: readonly KeyedButton[]): Rows {
  const length = Math.ceil(row.length / MAX_ROW_LENGTH);
  return Array.from({ length }, (_, index) => row.slice(index * MAX_ROW_LENGTH, (index + 1) * MAX_ROW_LENGTH));
}

export function fitLabel(label: string, maxLength = MAX_LABEL_LENGTH): string {
  const text = printable(label).trim();
  return text !== "" && text.length <= maxLength ? text : `${startOfText(text, maxLength - 1)}…`;
}

// Code has no escapes on Discord, so a backtick inside it is shown as its look-alike.
const BACKTICK_IN_CODE = "\u02CB";
// Emphasis, spoilers, code, links and mentions; the colon of a URL or an :emoji:; the dot of an invite.
const INLINE_MARKUP = /[\\*_~|`<[@]|:(?=\S)|(?<=[a-z])\.(?=[a-z])/gi;
// Headings, quotes and lists.
const LINE_MARKUP = /^( *)(?:([#>+-])|(\d+)([.)])(?!\d))/gm;

/** Blocks in Discord's Markdown. Bold, code and code blocks are the only markup: all text stays literal. */
export function toMarkdown(blocks: readonly Block[]): string {
  return blocks.map(blockToMarkdown).join("\n").trim();
}

/** Text that any client can show: no control character but the line feed, and no half of a surrogate pair. */
export function printable(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\u2028\u2029]/gu, " ").replace(/\p{Cs}/gu, "\uFFFD");
}

function blockToMarkdown(block: Block): string {
  if (block.kind === "gap") return "";
  if (block.kind !== "table") return joinAlike(styledText(block)).map(spanToMarkdown).join("");
  const lines = tableLines(block).map(asCode).join("\n");
  return lines.trim() === "" ? "" : `\`\`\`\n${lines}\n\`\`\``;
}

/** Neighbours of one style become one span, or their delimiters would run together. */
function joinAlike(spans: RichText): Span[] {
  const joined: Span[] = [];
  for (const span of spans.filter(({ text }) => text !== "")) {
    const last = joined.at(-1);
    if (last && last.style === span.style) joined[joined.length - 1] = { ...span, text: last.text + span.text };
    else joined.push(span);
  }
  return joined;
}

function spanToMarkdown({ text, style }: Span): string {
  if (style === "code") return wrap(asCode(text), "`");
  const escaped = printable(text).replace(INLINE_MARKUP, "\\$&").replace(LINE_MARKUP, "$1$3\\$2$4");
  return style === "bold" ? wrap(escaped, "**") : escaped;
}

function asCode(line: string): string {
  return printable(line).replaceAll("\n", " ").replaceAll("`", BACKTICK_IN_CODE);
}

/** Spaces at either end stay outside, where no client trims them or takes them to undo the delimiter. */
function wrap(text: string, delimiter: string): string {
  const core = text.trim();
  return core === "" ? text : text.replace(core, () => delimiter + core + delimiter);
}
