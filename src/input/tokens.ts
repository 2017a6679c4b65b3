import { excerpt, pointAt } from "./excerpt.js";
import { InputError } from "./input-error.js";
import { THIN_SPACE } from "./normalize.js";
import { PowCalls } from "./pow-calls.js";
import { letterMap } from "./suggest.js";

/** What stands before a token. Digits are never grouped across a `quote` or a `cell` border, such as a tab. */
type Gap = "none" | "space" | "thin" | "line" | "cell" | "quote";

export interface Token {
  /** A `prefix` applies to what follows it: the M of M127, or LaTeX's fraction. */
  readonly kind: "number" | "word" | "prefix" | "symbol";
  readonly text: string;
  readonly gap: Gap;
  readonly source: string;
  readonly start: number;
  readonly end: number;
}

export type Tokens = readonly Token[];

/** Whether a comma between digits may belong to a number, as in 999,983. */
type Commas = "group" | "separate";

const GAP = /[\s"“”„«»‹›`'$]*/y;
const RADIX_NUMBER = /0[xхbo][\da-f][\da-f_]*(?:n(?!\p{L}))?/iuy;
const GROUPED_NUMBER = /\d+(?:[,._']\d+)*(?:[eEеЕ][+-]?\d+)?(?:n(?![\p{L}\d]))?/uy;
const COMMALESS_NUMBER = /\d+(?:[._']\d+)*(?:[eEеЕ][+-]?\d+)?(?:n(?![\p{L}\d]))?/uy;
const PREFIX = /(?<![\p{L}\d])[mм]_?(?=[\d({])|\\[dt]?frac(?=\s?\{)/iuy;
const TIMES = /(?<=[\d)}]\s?)[xх](?=\s?[\d(])/iuy;
const WORD = /\\?\p{L}+(?:'s)?/uy;
const SYMBOL = /\*\*|\/\/|<<|-{1,2}>|=>|\.+|./suy;
const SAME_AS: Readonly<Record<string, string>> = {
  "**": "^",
  "//": "/",
  ...Object.fromEntries(["->", "-->", "=>", "⇒", "⟶", "↦", "➡"].map((arrow) => [arrow, "→"])),
};

/** Splits normalized text. Quotes, a leading `=` and the punctuation that ends a sentence are dropped. */
export function tokenize(source: string, commas: Commas = "group"): Tokens {
  const tokens: Token[] = [];
  const calls = new PowCalls();
  const match = (pattern: RegExp, at: number): string => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0] ?? "";
  };
  let commalessUntil = commas === "separate" ? source.length : 0;
  for (let at = 0; ; ) {
    const blank = match(GAP, at);
    const start = at + blank.length;
    if (start >= source.length) return withoutWrapping(calls.rewritten(tokens));
    if (start >= commalessUntil) {
      const digits = match(GROUPED_NUMBER, start);
      if (isTightList(digits)) commalessUntil = start + digits.length;
    }
    const isCommaless = start < commalessUntil || calls.isInside;
    const number = match(RADIX_NUMBER, start) || match(isCommaless ? COMMALESS_NUMBER : GROUPED_NUMBER, start);
    const [prefix, times] = [match(PREFIX, start), match(TIMES, start)];
    const word = times ? "" : match(WORD, start);
    const typed = number || prefix || word || match(SYMBOL, start);
    const kind = number ? "number" : prefix ? "prefix" : word ? "word" : "symbol";
    const text = kind !== "symbol" ? typed : times ? "*" : (SAME_AS[typed] ?? typed);
    at = start + typed.length;
    const token: Token = { kind, text, gap: gapOf(blank), source, start, end: at };
    if (number && tokens.at(-1)?.kind === "number" && /^[^\s]+$/.test(blank))
      throw unexpected({ ...token, start: start - blank.length, end: start });
    tokens.push(token);
    calls.follow(tokens);
  }
}

/** A short form of the text that the tokens came from. */
export function quote(tokens: Tokens): string {
  const [first, last] = [tokens[0], tokens.at(-1)];
  return first && last ? excerpt(first.source.slice(first.start, last.end)) : "";
}

export function spotOf(token: Token): string {
  return pointAt(token.source, token.start, token.end);
}

// Latin letters, and then Cyrillic ones.
const LOOKS_LIKE_DIGIT = letterMap("lIOoОоЗзб", "110000336");

/** The refusal for a token that has no place where it stands. */
export function unexpected(token: Token): InputError {
  const spot = spotOf(token);
  if (/^(?:…|\.{3,})$/.test(token.text)) return new InputError("bad-number", "input-shortened", { spot });
  const digits = [...token.text].map((letter) => LOOKS_LIKE_DIGIT.get(letter) ?? "?").join("");
  return digits.includes("?")
    ? new InputError("bad-number", "input-unexpected", { spot })
    : new InputError("bad-number", "input-letter-for-digit", { spot, digits: excerpt(digits) });
}

/** 561,1105,1729 can only be a list, while 1,234,56 and 1,00,003 look like slips in one number. */
function isTightList(digits: string): boolean {
  return /^\d+(?:,[1-9]\d*){2,}$/.test(digits) && !/^\d{1,2},\d{3},|^\d{3}(?:,\d{3})+(?:,\d{1,2})?$/.test(digits);
}

function gapOf(blank: string): Gap {
  if (blank === "") return "none";
  if (blank === " ") return "space";
  if (blank === THIN_SPACE) return "thin";
  if (blank === "\n") return "line";
  return /[\n\t]/.test(blank) ? "cell" : "quote";
}

function withoutWrapping(tokens: Tokens): Tokens {
  const end = tokens.findLastIndex((token) => !/^[?.,;]$/.test(token.text)) + 1;
  return tokens.slice(tokens[0]?.text === "=" ? 1 : 0, end);
}
