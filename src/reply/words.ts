import type { Formula } from "./formula.js";
import type { Language } from "./language.js";
import { EDGE, Messages } from "./messages.js";
import { math, parseFormula, type Term, termText } from "./notation.js";
import { lineText } from "./plain-text.js";
import type { Line, RichText, Span } from "./reply.js";

/** What a line is made of. A string is always text. */
export type Piece = Line | Term;

/** A `number` selects a plural form and is grouped in thousands; a `bigint` is printed digit for digit. */
export type MessageArgs = Readonly<Record<string, Piece>>;

/** The messages of one language. In a message, `backticks` mark code and $dollars$ a formula. In an argument they are text. */
export interface Words {
  readonly language: Language;
  has(id: string): boolean;
  plain(id: string, args?: MessageArgs): string;
  rich(id: string, args?: MessageArgs): RichText;
}

// Fluent takes only strings and numbers, so any other argument goes through it as its name, after this noncharacter.
const NAMED = "\uFDD1";
// These read the same as text, which takes less room.
const BARE_NUMBERS = /^[\d,… ]*$/;

const loaded = new Map<Language, Words>();

export function wordsFor(language: Language): Words {
  const words = loaded.get(language) ?? createWords(language);
  loaded.set(language, words);
  return words;
}

/** The pieces side by side. */
export function spans(...pieces: readonly Piece[]): RichText {
  const line: Span[] = [];
  for (const span of pieces.flatMap(pieceSpans)) {
    const last = line.at(-1);
    if (last && !last.style && !span.style) line[line.length - 1] = concatenated(last, span);
    else if (span.text !== "") line.push(span);
  }
  return line;
}

/** The piece in its shortest form. */
export function toLine(piece: Piece): Line {
  const line = spans(piece);
  return line.some(({ style, math }) => style || math) ? line : lineText(line);
}

/** A span's text and its formulas, in order. */
export function partsOf({ text, math = [] }: Span): (string | Formula)[] {
  const parts = math.flatMap(([start, end], index) => [
    text.slice(math[index - 1]?.[1] ?? 0, start),
    parseFormula(text.slice(start, end)),
  ]);
  return [...parts, text.slice(math.at(-1)?.[1] ?? 0)];
}

function createWords(language: Language): Words {
  const messages = new Messages(language);
  const rich = (id: string, args: MessageArgs = {}): RichText => {
    const variables = Object.entries(args).map(([name, value]) => {
      if (typeof value === "string") return [name, value.replaceAll(EDGE, "\uFFFD")];
      return [name, typeof value === "number" ? value : EDGE + NAMED + name + EDGE];
    });
    return readMarks(messages.format(id, Object.fromEntries(variables)), args);
  };
  return { language, rich, has: (id) => messages.has(id), plain: (id, args) => lineText(rich(id, args)) };
}

function readMarks(message: string, args: MessageArgs): RichText {
  const pieces: Piece[] = [];
  // What follows the last mark: the message's own text, with one argument between each two parts of it.
  let [mark, own, values] = ["", [""], [] as Piece[]];
  const endAt = (next: string): void => {
    pieces.push(...marked(mark, own, values));
    [mark, own, values] = [mark ? "" : next, [""], []];
  };
  for (const [index, part] of message.split(EDGE).entries()) {
    if (index % 2 === 1 && !part.startsWith(NAMED)) {
      for (const text of part.split(/([`$])/)) {
        if (mark ? text === mark : text === "`" || text === "$") endAt(text);
        else own[own.length - 1] += text;
      }
    } else if (part !== "") {
      values.push(index % 2 === 1 ? (args[part.slice(1)] ?? "") : part);
      own.push("");
    }
  }
  endAt("");
  return spans(...pieces);
}

/** A formula that is given text as an argument, such as a number with its count of digits, is text as a whole. */
function marked(mark: string, own: readonly string[], values: readonly Piece[]): Piece[] {
  if (mark === "$" && values.every(isTerm)) return [math(own, ...values)];
  const pieces = own.flatMap((text, index) => {
    const value = values[index] ?? "";
    return [text, typeof value === "bigint" ? String(value) : value];
  });
  return mark === "`" ? [[{ text: lineText(spans(...pieces)), style: "code" }]] : pieces;
}

function pieceSpans(piece: Piece): RichText {
  if (!isTerm(piece)) return typeof piece === "string" ? [{ text: piece }] : piece;
  const text = termText(piece);
  return [BARE_NUMBERS.test(text) ? { text } : { text, math: [[0, text.length]] }];
}

function isTerm(piece: Piece): piece is Term {
  return typeof piece !== "string" && !Array.isArray(piece);
}

function concatenated(first: Span, second: Span): Span {
  const [text, shift] = [first.text + second.text, first.text.length];
  const moved = second.math?.map(([start, end]) => [start + shift, end + shift] as const) ?? [];
  return first.math || second.math ? { text, math: [...(first.math ?? []), ...moved] } : { text };
}
