import { asTextFile } from "./plain-text.js";
import { type Block, lineText, type Reply, type RichText, type Span, spans } from "./reply.js";
import { wordsFor } from "./words.js";

const FULL_WORKING = "steps.txt";

/**
 * The reply itself if it fits a platform's message; otherwise its start, with the whole in a file.
 * `fits` must accept every start of whatever it accepts. It sees the whole reply once, and short starts after that.
 */
export function fitReply<B>(reply: Reply<B>, fits: (blocks: readonly Block[]) => boolean): Reply<B> {
  if (fits(reply.blocks)) return reply;
  const closing: Block = { kind: "text", text: wordsFor(reply.language).rich("fit-whole-in-file") };
  const start = fittingStart(reply.blocks, (blocks) => fits([...blocks, closing]));
  const files = reply.files ?? [];
  const hasWorking = files.some((file) => file.name === FULL_WORKING && file.mediaType.startsWith("text/"));
  return { ...reply, blocks: [...start, closing], files: hasWorking ? files : [...files, asTextFile(reply)] };
}

function fittingStart(blocks: readonly Block[], fits: (blocks: readonly Block[]) => boolean): Block[] {
  const lineCount = blocks.reduce((sum, block) => sum + linesIn(block), 0);
  const keptLines = largest(lineCount, (count) => fits(leadingLines(blocks, count)));
  const whole = leadingLines(blocks, keptLines);
  const next = leadingLines(blocks, keptLines + 1).at(-1);
  // A line of ordinary length reads better left out than broken off.
  if (!next || next.kind === "table" || next.kind === "gap" || fits([next])) return whole;
  const length = lineText(next.text).length;
  const kept = largest(length - 1, (size) => fits([...whole, startOfLine(next, size)]));
  return kept > 0 ? [...whole, startOfLine(next, kept)] : whole;
}

/** A table's header goes with its first row. */
function linesIn(block: Block): number {
  return block.kind === "table" ? Math.max(1, block.rows.length) : 1;
}

function leadingLines(blocks: readonly Block[], count: number): Block[] {
  const kept: Block[] = [];
  let room = count;
  for (const block of blocks) {
    if (room <= 0) break;
    kept.push(block.kind === "table" ? { ...block, rows: block.rows.slice(0, room) } : block);
    room -= linesIn(block);
  }
  return kept;
}

/** The largest size up to `max` that passes, or 0. It doubles before it bisects, so no trial is far above the result. */
function largest(max: number, passes: (size: number) => boolean): number {
  let [good, bad] = [0, 1];
  while (bad <= max && passes(bad)) [good, bad] = [bad, bad * 2];
  bad = Math.min(bad, max + 1);
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** A cut line ends in an ellipsis, so that half a number is not taken for the number. */
function startOfLine(block: Exclude<Block, { kind: "table" | "gap" }>, size: number): Block {
  return { ...block, text: [...startOfSpans(spans(block.text), size), { text: "…" }] };
}

function startOfSpans(spans: RichText, size: number): Span[] {
  const kept: Span[] = [];
  let room = size;
  for (const span of spans) {
    if (room <= 0) break;
    const text = startOfText(span.text, room);
    if (text !== "") kept.push({ ...span, text, math: span.math?.filter(([, end]) => end <= text.length) });
    room -= span.text.length;
  }
  return kept;
}

/** At most `size` UTF-16 units, never ending in half of a surrogate pair. */
export function startOfText(text: string, size: number): string {
  const endsInsidePair = (text.codePointAt(size - 1) ?? 0) > 0xffff;
  return text.slice(0, endsInsidePair ? size - 1 : size);
}
