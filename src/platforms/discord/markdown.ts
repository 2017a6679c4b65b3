import { tableLines } from "../../reply/plain-text.js";
import { type Block, inBold, type RichText, type Span, spans } from "../../reply/reply.js";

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
  switch (block.kind) {
    case "verdict":
      return spansToMarkdown([{ text: `${block.mark} ` }, ...inBold(block.text)]);
    case "heading":
      return spansToMarkdown(inBold(block.text));
    case "text":
    case "formula":
      return spansToMarkdown(spans(block.text));
    case "table": {
      const lines = tableLines(block).map(asCode).join("\n");
      return lines.trim() === "" ? "" : `\`\`\`\n${lines}\n\`\`\``;
    }
    case "gap":
      return "";
  }
}

function spansToMarkdown(spans: RichText): string {
  return joinAlike(spans).map(spanToMarkdown).join("");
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
