import type { Message, MessageEntity, RichBlock, RichText } from "grammy/types";

/** Offsets count UTF-16 units, as a string's own indices do. */
type Entity = Pick<MessageEntity, "offset" | "length"> & { readonly type: string };

interface Formatted {
  readonly text: string;
  readonly entities?: readonly Entity[];
}

export interface Typed {
  readonly text: string;
  /** The formatting may or may not stand for typed marks, and the number depends on which. */
  readonly isUnclear: boolean;
}

/** What parts two operands at one end of a span. A mark typed with a space on each side leaves a `wide` gap. */
type Gap = "none" | "wide" | "space";

const MARKS: Readonly<Record<string, string>> = {
  bold: "**",
  italic: "__",
  strikethrough: "~~",
  spoiler: "||",
  code: "`",
  pre: "```",
};
const OPERAND_END = /(?<=(?:\p{N}n?|[)}]|[\d)][!#]+|0[xх][\da-f]+)([^\S\n]*))/iuy;
const OPERAND_START = /([^\S\n]*)(?:[\p{N}({]|[mм]_?\d)/iuy;
const VARIABLE = /(?<!\p{L})\p{L}(?!\p{L})/gu;

/** Telegram's apps turn paired marks into formatting, so `2**64-2**32+1` arrives as `264-232+1`. This puts them back. */
export function restoreMarks({ text, entities = [] }: Formatted, isPage = false): Typed {
  const marks = new Map<number, string>();
  let isUnclear = false;
  // In working, the x of `x**2` is an operand as a digit is.
  const operands = isPage ? text.replace(VARIABLE, (letter) => "1".repeat(letter.length)) : text;
  for (const span of joinedEntities(entities)) {
    const reading = readingOf(span.type === "bold" ? operands : text, span);
    isUnclear ||= reading === "unclear";
    if (reading !== "typed") continue;
    for (const at of [span.offset, span.offset + span.length]) marks.set(at, (marks.get(at) ?? "") + MARKS[span.type]);
  }
  const units = text.split("").map((unit, at) => (marks.get(at) ?? "") + unit);
  return { text: (units.join("") + (marks.get(text.length) ?? "")).trim(), isUnclear };
}

function readingOf(text: string, { type, offset, length }: Entity): "typed" | "styled" | "unclear" {
  const end = offset + length;
  const inside = text.slice(offset, end);
  const gaps = [gapAt(text, offset), gapAt(text, end)];
  if (gaps.every((gap) => gap === "none" || gap === "wide")) {
    // Nobody types the power 1**000**003.
    return [inside, text.slice(end)].some((rest) => /^0\d/.test(rest)) ? "unclear" : "typed";
  }
  const mayBeSignedPowers = [offset, end].every((at) => /^[\d)][-+]$/.test(text.slice(at - 1, at + 1)));
  if (gaps.includes("none") || mayBeSignedPowers) return "unclear";
  // Backticks keep `120` `180` from being one number in groups of three.
  if (type === "code") return gaps.some(Boolean) ? "typed" : "styled";
  const isCorrection =
    type === "strikethrough" && /\d/.test(inside) && /\d/.test(text.slice(0, offset) + text.slice(end));
  const mayBePower = gaps.every(Boolean) && (gaps.includes("wide") || inside !== inside.trim());
  return isCorrection || mayBePower ? "unclear" : "styled";
}

/** Undefined unless there is an operand on both sides. */
function gapAt(text: string, at: number): Gap | undefined {
  OPERAND_END.lastIndex = at;
  OPERAND_START.lastIndex = at;
  const [before, after] = [OPERAND_END.exec(text)?.[1], OPERAND_START.exec(text)?.[1]];
  if (before === undefined || after === undefined) return undefined;
  const width = before.length + after.length;
  return width === 0 ? "none" : width === 1 ? "space" : "wide";
}

/** Telegram splits a style where it meets another entity, such as digits that it takes for a phone number. */
function joinedEntities(entities: readonly Entity[]): Entity[] {
  const spans: Entity[] = [];
  for (const { type, offset, length } of entities.toSorted((a, b) => a.offset - b.offset)) {
    if (!Object.hasOwn(MARKS, type)) continue;
    const index = spans.findLastIndex((span) => span.type === type && span.offset + span.length === offset);
    const start = spans[index]?.offset;
    if (start === undefined) spans.push({ type, offset, length });
    else spans[index] = { type, offset: start, length: offset + length - start };
  }
  return spans;
}

type Author = Pick<Message, "from" | "sender_chat" | "via_bot">;

export type Content = Author & Pick<Message, "text" | "entities" | "caption" | "caption_entities" | "rich_message">;

/** No app has eaten or cut what a bot wrote. A person who speaks for a chat has a bot as a placeholder. */
export function isByBot({ from, sender_chat: senderChat, via_bot: viaBot }: Author): boolean {
  return viaBot !== undefined || (from?.is_bot === true && !senderChat);
}

/** What was typed, whether it came as a text, a caption or a rich message. */
export function typedIn(message: Content, isPage = false): Typed {
  const formatted = formattedIn(message);
  return restoreMarks(isByBot(message) ? { text: formatted.text } : formatted, isPage);
}

function formattedIn(message: Content): Formatted {
  const { text, entities, caption = "", rich_message: rich } = message;
  if (rich) return flatten(rich.blocks.flatMap(linesOf).map((line) => [line, "\n"]));
  return text === undefined ? { text: caption, entities: message.caption_entities } : { text, entities };
}

function linesOf(block: RichBlock): RichText[] {
  if (block.type === "mathematical_expression") return [block.expression];
  if (block.type === "table") return block.cells.map((row) => row.map(({ text = "" }) => [text, "\t"]));
  if (block.type === "list") return block.items.flatMap(({ blocks }) => blocks.flatMap(linesOf));
  if ("blocks" in block) return block.blocks.flatMap(linesOf);
  return "text" in block ? [block.text] : [];
}

/** Formulas stay in LaTeX, and scripts become it, since the grammar reads that. */
function flatten(whole: RichText): Formatted {
  let text = "";
  const entities: Entity[] = [];
  function add(part: RichText): void {
    if (typeof part === "string") text += part;
    else if (Array.isArray(part)) part.forEach(add);
    else if (part.type === "mathematical_expression") add(part.expression);
    else if (part.type === "custom_emoji") add(part.alternative_text);
    else if (part.type === "superscript") add(["^{", part.text, "}"]);
    else if (part.type === "subscript") add(["_{", part.text, "}"]);
    else if ("text" in part) {
      const offset = text.length;
      add(part.text);
      entities.push({ type: part.type, offset, length: text.length - offset });
    }
  }
  add(whole);
  return { text, entities };
}
