import { math, parseFormula, type Term, termText } from "../../reply/notation.js";
import { type Piece, spans } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";

/** Text whose language is not chosen yet. A string is a word that selects a variant, or punctuation in a list of phrases. */
export type Phrase = PlainPhrase | Term | readonly Phrase[] | { readonly id: string; readonly args: PhraseArgs };

/** A phrase as JSON, with each number and formula in Unicode. */
export type PlainPhrase =
  | string
  | { readonly math: string }
  | { readonly decimal: string }
  | readonly PlainPhrase[]
  | { readonly id: string; readonly args: PlainArgs };

export type PlainArgs = { readonly [name: string]: PlainPhrase };
export type PhraseArgs = Readonly<Record<string, Phrase>>;

export function message(id: string, args: PhraseArgs = {}): Phrase {
  return { id, args };
}

/** An argument named `count` selects a plural form. Every other number is printed digit for digit. */
export function say(words: Words, phrase: Phrase): Piece {
  if (typeof phrase === "string") return phrase;
  if (typeof phrase !== "object" || "kind" in phrase) return math`${phrase}`;
  if ("math" in phrase) return parseFormula(phrase.math);
  if ("decimal" in phrase) return parseFormula(phrase.decimal.replace(".", words.plain("q-decimal-mark")));
  if (!("id" in phrase)) return spans(...phrase.map((part) => say(words, part)));
  const args = Object.entries(phrase.args).map(([name, value]) => [
    name,
    name === "count" ? Number(phraseKey(value)) : say(words, value),
  ]);
  return words.rich(phrase.id, Object.fromEntries(args));
}

/** Equal for phrases that read alike. */
export function phraseKey(phrase: Phrase): string {
  if (typeof phrase === "string") return phrase;
  if (typeof phrase !== "object" || "kind" in phrase) return termText(phrase);
  if ("math" in phrase) return phrase.math;
  if ("decimal" in phrase) return phrase.decimal;
  if (!("id" in phrase)) return phrase.map(phraseKey).join("");
  return `${phrase.id}(${Object.values(phrase.args).map(phraseKey).join("|")})`;
}

export function toPlain(phrase: Phrase): PlainPhrase {
  if (typeof phrase === "string") return phrase;
  if (typeof phrase !== "object" || "kind" in phrase) return { math: termText(phrase) };
  if ("id" in phrase) return { id: phrase.id, args: toPlainArgs(phrase.args) };
  return "math" in phrase || "decimal" in phrase ? phrase : phrase.map(toPlain);
}

export function toPlainArgs(args: PhraseArgs): PlainArgs {
  return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, toPlain(value)]));
}

/** Rounded to `places`, with the language's own decimal mark. */
export function decimal(value: number, places: number): Phrase {
  return { decimal: value.toFixed(places) };
}

/** `a; b; c` */
export function inSeries(phrases: readonly Phrase[]): Phrase {
  return phrases.flatMap((phrase) => ["; ", phrase]).slice(1);
}
