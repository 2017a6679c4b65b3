import { signed } from "../../reply/notation.js";
import type { Words } from "../../reply/words.js";

/** Text whose language is not chosen yet: a formula, a number, or a message with its arguments. */
export type Phrase = string | bigint | number | { readonly id: string; readonly args: PhraseArgs };

export type PhraseArgs = Readonly<Record<string, Phrase>>;

export function message(id: string, args: PhraseArgs = {}): Phrase {
  return { id, args };
}

/** An argument named `count` selects a plural form. Every other number is printed digit for digit. */
export function say(words: Words, phrase: Phrase): string {
  if (typeof phrase === "string") return phrase;
  if (typeof phrase !== "object") return signed(phrase);
  const args = Object.entries(phrase.args).map(([name, value]) => [
    name,
    name === "count" ? Number(value) : say(words, value),
  ]);
  return words.plain(phrase.id, Object.fromEntries(args));
}

/** Equal for phrases that read alike. */
export function phraseKey(phrase: Phrase): string {
  if (typeof phrase !== "object") return typeof phrase === "string" ? phrase : signed(phrase);
  return `${phrase.id}(${Object.values(phrase.args).map(phraseKey).join("|")})`;
}

/** Rounded to `places`, with the language's own decimal mark. */
export function decimal(value: number, places: number): Phrase {
  const [whole = "", fraction = ""] = value.toFixed(places).split(".");
  return message("q-decimal", { whole, fraction });
}
