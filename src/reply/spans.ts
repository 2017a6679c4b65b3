import { type Formula, parseFormula, type Term, termText } from "./notation.js";
import type { Line, RichText, Span } from "./reply.js";

/** What a line is made of. A string is always text. */
export type Piece = Line | Term;

// These read the same as text, which takes less room.
const BARE_NUMBERS = /^[\d,… ]*$/;

/** The pieces side by side. */
export function spans(...pieces: readonly Piece[]): RichText {
  const line: Span[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string") append(line, { text: piece });
    else if (isTerm(piece)) append(line, formulaSpan(termText(piece)));
    else for (const span of piece) append(line, span);
  }
  return line;
}

/** A span's text and its formulas, in order. */
export function partsOf({ text, math = [] }: Span): (string | Formula)[] {
  const parts = math.flatMap(([start, end], index) => [
    text.slice(math[index - 1]?.[1] ?? 0, start),
    parseFormula(text.slice(start, end)),
  ]);
  return [...parts, text.slice(math.at(-1)?.[1] ?? 0)];
}

/** The piece in its shortest form. */
export function toLine(piece: Piece): Line {
  const line = spans(piece);
  return line.some(({ style, math }) => style || math) ? line : lineText(line);
}

export function lineText(line: Line): string {
  return typeof line === "string" ? line : line.reduce((text, span) => text + span.text, "");
}

/** Code is not put inside bold: Telegram forbids it, and on Discord asterisks in the code would end the bold. */
export function inBold(line: RichText): RichText {
  return line.map((span) => ({ text: span.text, style: span.style ?? "bold" }));
}

export function isTerm(piece: Piece): piece is Term {
  return typeof piece !== "string" && !Array.isArray(piece);
}

function formulaSpan(text: string): Span {
  return BARE_NUMBERS.test(text) ? { text } : { text, math: [[0, text.length]] };
}

function append(line: Span[], span: Span): void {
  const last = line.at(-1);
  if (span.text === "") return;
  if (!last || last.style || span.style) {
    line.push(span);
    return;
  }
  const [text, shift] = [last.text + span.text, last.text.length];
  const moved = span.math?.map(([start, end]) => [start + shift, end + shift] as const);
  const math = last.math && moved ? [...last.math, ...moved] : (last.math ?? moved);
  line[line.length - 1] = math ? { text, math } : { text };
}
