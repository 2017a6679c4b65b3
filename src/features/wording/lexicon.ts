import { ALGORITHMS } from "../../algorithms/catalog.js";
import { findMethod, METHOD_SPELLINGS } from "../../input/method-name.js";
import { editDistance } from "../../input/suggest.js";
import { ARTICLES, FILLERS, METHOD_NAMES, NOTIONS, ROLES, SIGNS, SYNONYMS, UNITS } from "./vocabulary.js";

export interface Meaning {
  readonly kind: "command" | "method" | "notion" | "role" | "unit" | "sign" | "filler";
  readonly name: string;
}

interface Phrase {
  readonly words: readonly string[];
  readonly meaning: Meaning;
}

const MAX_ENDING = 7;
// A shorter word is one slip away from too many others.
export const MIN_MISTYPED = 4;
const MIN_MISTYPED_NAME = 7;
const NAMED_AFTER_PEOPLE = ["carmichael", "legendre", "sieve"];

let known: readonly Phrase[] | undefined;
const byInitial = new Map<string | undefined, readonly Phrase[]>();

/** The phrases that start as the word does. They are indexed on first use, since most lines have no words. */
function phrasesLike(word = ""): readonly Phrase[] {
  known ??= phrases();
  const like = byInitial.get(word[0]) ?? known.filter(({ words }) => words[0]?.[0] === word[0]);
  if (like.length > 0) byInitial.set(word[0], like);
  return like;
}

/** Of equal phrases, the first counts. */
function phrases(): readonly Phrase[] {
  const of = (kind: Meaning["kind"], table: Readonly<Record<string, string | readonly string[]>>): Phrase[] =>
    Object.entries(table).flatMap(([name, others]) =>
      [name.replace(/[A-Z]/, " $&"), ...String(others).split(",")].map((phrase) => ({
        words: wordsOf(phrase),
        meaning: { kind, name },
      })),
    );
  return [
    ...of("command", SYNONYMS),
    ...of("method", METHOD_NAMES),
    ...of("notion", NOTIONS),
    ...of("role", ROLES),
    ...of("unit", UNITS),
    ...of("sign", SIGNS),
    ...of("filler", { article: ARTICLES, "": FILLERS }),
    ...of("method", METHOD_SPELLINGS),
    ...ALGORITHMS.flatMap(({ name, method }) => of(method ? "method" : "command", { [method?.word ?? name]: "" })),
  ].filter(({ words }) => words.length > 0);
}

/** The words of a phrase, as they are compared: `Euler’s` is `euler`. */
export function wordsOf(text: string): string[] {
  const plain = text.toLowerCase().replaceAll("ё", "е");
  return plain
    .replace(/['’]s\b|\\/g, "")
    .split(/[\s_–—,-]+/)
    .filter(Boolean);
}

/** The longest phrase that the words start with. A whole word counts for more than a stem. */
export function phraseAt(words: readonly string[]): { meaning: Meaning; length: number } | undefined {
  let best: { phrase: Phrase; weight: number } | undefined;
  for (const phrase of phrasesLike(words[0])) {
    if (!phrase.words.every((word, at) => fits(word, words[at]))) continue;
    const weight = 100 * phrase.words.length + phrase.words.join("").replaceAll("*", "").length;
    if (weight > (best?.weight ?? 0)) best = { phrase, weight };
  }
  return best && { meaning: best.phrase.meaning, length: best.phrase.words.length };
}

/** A method by any spelling that its command takes, or typed in the wrong keyboard layout. */
export function methodOf(word: string): string | undefined {
  const algorithm = ALGORITHMS.find(({ method }) => method && word.match(method.pattern)?.[0] === word);
  return findMethod(word) ?? algorithm?.method?.word;
}

/** What one name means, with its words run together or not: `lucas-lehmer`, `lucas_lehmer`, `lucaslehmer`. */
export function meaningOfName(name: string): Meaning | undefined {
  const words = wordsOf(name);
  const found = phraseAt(words);
  if (found?.length === words.length) return found.meaning;
  return phrasesLike(words[0]).find((phrase) => phrase.words.join("") === words.join(""))?.meaning;
}

/** The known word with the same first letter that is one slip away, or two in a long word. */
export function mended(word: string, allowed = word.length > 7 ? 2 : 1): string | undefined {
  let best: { word: string; distance: number } | undefined;
  for (const { words, meaning } of phrasesLike(word)) {
    if (word.length < MIN_MISTYPED && meaning.kind !== "method" && meaning.kind !== "command") continue;
    for (const candidate of words) {
      const stem = candidate.replace("*", "");
      if (stem !== candidate && stem.length <= MIN_MISTYPED) continue;
      const typed = stem === candidate ? [word] : [-1, 0, 1].map((more) => word.slice(0, stem.length + more));
      if (word.length < 3 || Math.abs((typed[0]?.length ?? 0) - stem.length) > allowed) continue;
      const distance = Math.min(...typed.map((part) => editDistance(part, stem)));
      if (distance <= allowed && distance < (best?.distance ?? Infinity)) best = { word: stem, distance };
    }
  }
  return best?.word;
}

/** A long proper name is taken through one slip, as `Carmicheal` is: it can be no other word. */
export function mendedName(word: string): string | undefined {
  const name = word.length >= MIN_MISTYPED_NAME ? mended(word, 1) : undefined;
  const meaning = name === undefined ? undefined : phraseAt([name])?.meaning;
  return meaning?.kind === "method" || NAMED_AFTER_PEOPLE.includes(meaning?.name ?? "") ? name : undefined;
}

function fits(pattern: string, word = ""): boolean {
  if (!pattern.endsWith("*"))
    return word === pattern || (pattern.length > 4 && word === `${pattern}s` && isName(pattern));
  return word.startsWith(pattern.slice(0, -1)) && word.length < pattern.length + MAX_ENDING;
}

// A phone's apostrophe is often left out: `eulers`, `fermats`.
function isName(word: string): boolean {
  return /^(?:euler|fermat|euclid|pollard|wilson|miller|bezout|pepin|proth|pocklington|korselt)$/.test(word);
}

/** One slip in a longer word. A short one, such as `mrr`, could be a slip for too many. */
export function mendedSlip(word: string): string | undefined {
  const slip = word.length >= MIN_MISTYPED ? mended(word, 1) : undefined;
  return slip && phraseAt([slip])?.meaning.kind !== "role" ? slip : undefined;
}
