import type { Block, RichText } from "../../reply/reply.js";
import type { MessageArgs, Words } from "../../reply/words.js";
import { Writer } from "../../reply/writer.js";

/** Messages that make sense only in a chat, and that nothing in their text gives away. */
const REMARKS = new Set([
  "check-goes-on",
  "check-needs-answer",
  "genprime-no-secret",
  "liars-no-picture",
  "proof-mersenne-other",
]);

const COMMAND = /(?<=^|[\s(«“])\/[a-z]{2,}/;
const HINT_IN_CODE = /^\/[a-z]|^bits=|limit=|^--[a-z]/;
const SENTENCE_END = /[.!?](?:\s+(?!\p{Ll})|$)|\n/gu;

/**
 * Writes an answer for a document. A message `<id>-in-report` stands in for `<id>`, and the
 * sentences that tell what to type are left out.
 */
export class ReportWriter extends Writer {
  override text(id: string, args?: MessageArgs): void {
    if (REMARKS.has(id)) return;
    const text = withoutHints(this.phrase(id, args));
    if (text.length > 0) this.blocks.push({ kind: "text", text });
  }

  override phrase(id: string, args?: MessageArgs): RichText {
    const own = `${id}-in-report`;
    return hasMessage(this.words, own) ? super.phrase(own, withoutSlash(args)) : super.phrase(id, args);
  }

  /** What was written, with no gap left over from a remark. */
  written(): Block[] {
    return this.blocks.at(-1)?.kind === "gap" ? this.blocks.slice(0, -1) : this.blocks;
  }
}

// Looking for a message that is not there reads through them all, and a long working asks thousands of times.
const known = new Map<string, boolean>();

function hasMessage(words: Words, id: string): boolean {
  const has = known.get(id) ?? words.has(id);
  known.set(id, has);
  return has;
}

/** A problem that is quoted as a command would be taken for a hint. */
function withoutSlash(args: MessageArgs = {}): MessageArgs {
  return typeof args.line === "string" ? { ...args, line: args.line.replace(/^\//, "") } : args;
}

export function withoutHints(line: RichText): RichText {
  // One character for each of the line's, so that places agree: code and formulas end no sentence.
  const masked = line
    .map(({ text, style, math = [] }) => {
      if (style === "code") return (HINT_IN_CODE.test(text) ? "\0" : "X").repeat(text.length);
      return math.reduce((left, [from, to]) => left.slice(0, from) + "X".repeat(to - from) + left.slice(to), text);
    })
    .join("");
  const isHint = (sentence: string): boolean => sentence.includes("\0") || COMMAND.test(sentence);
  if (!isHint(masked)) return line;
  const ends = [...masked.matchAll(SENTENCE_END)].map(({ index, 0: mark }) => index + mark.length);
  const sentences = [...ends, masked.length].map((to, index) => [ends[index - 1] ?? 0, to] as const);
  const kept = sentences.filter(([from, to]) => from < to && !isHint(masked.slice(from, to)));
  return kept.flatMap(([from, to], index) =>
    sliceOfLine(line, from, index < kept.length - 1 ? to : from + masked.slice(from, to).trimEnd().length),
  );
}

/** `from` and `to` lie inside no formula. */
export function sliceOfLine(line: RichText, from: number, to: number): RichText {
  let passed = 0;
  return line.flatMap((span) => {
    const [start, end] = [Math.max(0, from - passed), Math.min(span.text.length, to - passed)];
    passed += span.text.length;
    if (start >= end) return [];
    const inside = span.math?.filter(([opens, closes]) => opens >= start && closes <= end);
    const math = inside?.map(([opens, closes]) => [opens - start, closes - start] as const);
    return [{ ...span, text: span.text.slice(start, end), math }];
  });
}
