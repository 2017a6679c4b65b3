// From a line of words and numbers to what it mentions, in no order, and what each number is.
import { partOptions } from "../../input/key-values.js";
import { normalize } from "../../input/normalize.js";
import { unwrapped } from "../../input/number.js";
import { type Token, type Tokens, tokenize } from "../../input/tokens.js";
import { rolesOfLetters } from "./letters.js";
import { type Meaning, mendedName, methodOf, phraseAt, wordsOf } from "./lexicon.js";
import { inWords } from "./notation.js";

export interface Value {
  /** A key of `ROLES` or `UNITS`, or `n`. */
  readonly role: string;
  /** As typed: a number, an expression or a list. After `fools` and `caught`, a test. */
  readonly text: string;
}

export interface Sentence {
  /** The commands, methods and notions that it names. */
  readonly mentions: ReadonlyMap<string, Meaning["kind"]>;
  readonly values: readonly Value[];
  /** Each as `key=value`. */
  readonly options: readonly string[];
  /** What was not understood. */
  readonly unknown: readonly string[];
  /** Those of them that may say what kind of thing is meant, as in "twin prime" and "10 worksheets". */
  readonly qualifiers: readonly string[];
  /** Whether words were passed over. */
  readonly hasFillers: boolean;
}

type Mend = (word: string) => string | undefined;

type Part = Meaning | { readonly kind: "math" | "unknown"; readonly name: string };

// Sentences are read on the event loop, so their size is bounded. A number counts as one character.
const MAX_LENGTH = 700;
const MAX_MENDED = 8;
const PUNCTUATION = /^[,;:.?!]$/;

/** `mendWord` gives the known word that an unknown one may be a slip for. */
export function readSentence(text: string, mendWord: Mend = mendedName): Sentence {
  const line = normalize(text);
  if (line.replace(/0x[\da-f]+|\d+/gi, "0").length > MAX_LENGTH) {
    return { mentions: new Map(), values: [], options: [], unknown: [line], qualifiers: [], hasFillers: false };
  }
  let mendsLeft = MAX_MENDED;
  const mend: Mend = (word) => (mendsLeft-- > 0 ? mendWord(word) : undefined);
  const { stretches, options } = partOptions(inWords(line));
  const worded = stretches.map((stretch) => partsOf(tokenize(stretch), mend));
  const roles = rolesOfLetters(
    options.map(({ key }) => key),
    worded.flat().map(({ name }) => name),
  );
  const parts = worded.flatMap((words, at): Part[] => {
    const [role, value] = [roles[at], options[at]?.value];
    if (!role || value === undefined) return words;
    const named: Part[] = role === "n" ? [] : [{ kind: "role", name: role }];
    return [...words, ...named, { kind: "math", name: value.replace(/[?.]$/, "") }];
  });
  const sentence = sentenceOf(withSigns(parts));
  // The reader of numbers knows 2¹²⁷ − 1 with a lost superscript by its typeset minus.
  const values = sentence.values.map(({ role, text: typed }) => ({
    role,
    text: text.includes("−") ? typed.replace(/^(\d+) - 1$/, "$1 − 1") : typed,
  }));
  return {
    ...sentence,
    values,
    options: options.filter((_, at) => !roles[at]).map((o) => `${o.key}=${o.value.replace(/[?.]$/, "")}`),
  };
}

function partsOf(tokens: Tokens, mend: Mend): Part[] {
  const runs: { isWords: boolean; tokens: Token[] }[] = [];
  tokens.forEach((token, at) => {
    const isWords = isWord(tokens, at) || (/^[-_]$/.test(token.text) && isHyphen(tokens, at));
    if (runs.at(-1)?.isWords === isWords) runs.at(-1)?.tokens.push(token);
    else runs.push({ isWords, tokens: [token] });
  });
  return runs.flatMap((run, at) =>
    run.isWords ? meaningsOf(wordsOf(run.tokens.map(({ text }) => text).join(" ")), mend) : mathOf(run.tokens, at > 0),
  );
}

/** The letter of `56l` is part of a number, for its reader to point at. The `mod` of `3mod7` is a word. */
function isWord(tokens: Tokens, at: number): boolean {
  const [before, token, after] = [tokens[at - 1], tokens[at], tokens[at + 1]];
  if (token?.kind !== "word") return false;
  const touches =
    (token.gap === "none" && before?.kind === "number") || (after?.gap === "none" && after.kind === "number");
  if (!touches) return true;
  const kind = phraseAt(wordsOf(token.text))?.meaning.kind;
  return token.text.length > 1 && kind !== "filler" && !/^[lIOoОоЗзбa-fA-F]+$/.test(token.text);
}

/** As in `Miller-Rabin`, `256-bit`, `base-2` and `91 — простое`, but not in `inverse of -7`. */
function isHyphen(tokens: Tokens, at: number): boolean {
  const isTight = tokens[at]?.gap === "none";
  if (isWord(tokens, at + 1)) return at > 0 && (isTight || tokens[at + 1]?.gap !== "none");
  return isTight && /^bases?$/i.test(tokens[at - 1]?.text ?? "");
}

function meaningsOf(typed: readonly string[], mend: Mend): Part[] {
  const words = typed.map((word, at) => (isKnown(typed, at) ? word : (mend(word) ?? word)));
  const parts: Part[] = [];
  for (let at = 0; at < words.length; ) {
    const word = words[at] ?? "";
    const found = phraseAt(words.slice(at));
    const method = found ? undefined : methodOf(word);
    parts.push(found?.meaning ?? (method ? { kind: "method", name: method } : { kind: "unknown", name: word }));
    at += found?.length ?? 1;
  }
  return parts;
}

function isKnown(words: readonly string[], at: number): boolean {
  return [0, 1, 2, 3].some((back) => back <= at && (phraseAt(words.slice(at - back))?.length ?? 0) > back);
}

function mathOf(run: Tokens, followsWord: boolean): Part[] {
  const start = run.findIndex(({ text }) => !PUNCTUATION.test(text));
  // An exclamation mark after a number is a factorial.
  const tokens = run.slice(start, run.findLastIndex(({ text }) => text === "!" || !PUNCTUATION.test(text)) + 1);
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (start < 0 || !first || !last) return [];
  const name = first.source.slice(first.start, last.end);
  // In φ(7)*3 the function takes only the bracket, and nothing here multiplies its value.
  const isCall = followsWord && first.text === "(" && first.gap === "none" && start === 0;
  // Nor is the −1 of `n-1` a number by itself.
  const isOperand = followsWord && start === 0 && (/^[+*/^]/.test(name) || (name[0] === "-" && first.gap === "none"));
  const isNumber = /\d/.test(name) && !/[=≡]/.test(name) && !isOperand && !(isCall && unwrapped(tokens) === tokens);
  return [{ kind: isNumber ? "math" : "unknown", name }];
}

/** Joins `12 and 18` and `2 plus 3`. Elsewhere "and" says nothing, but a sign does. */
function withSigns(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (let at = 0; at < parts.length; at++) {
    const [last, part, next] = [joined.at(-1), parts[at] as Part, parts[at + 1]];
    if (part.kind !== "sign") joined.push(part);
    else if (last?.kind === "math" && next?.kind === "math") {
      const sign = part.name === "," ? ", " : part.name;
      joined[joined.length - 1] = { kind: "math", name: last.name + sign + next.name };
      at++;
    } else if (part.name === "*" && last?.kind === "math") joined.push({ kind: "unit", name: "rounds" });
    else if (part.name !== ",") joined.push({ kind: "unknown", name: part.name });
  }
  return joined;
}

// These give way to a role that is waiting already: "to the power of 5", "в диапазоне от 10".
export const WEAK_ROLES = ["for", "to", "by"];
// These say something even with no number: "a prime power".
const TELLING_ROLES = ["mod", "power", "after", "before"];
const TEST_ROLES = ["fools", "caught"];
const COUNT = /^(?:two|three|four|five|six|seven|eight|nine|ten|дв[ае]|двух|три|трех|четыре|пять|десять)$/;
const HAVE_KINDS = "prime primes pseudoprime pseudoprimes root inverse divisor divisors residue symbol".split(" ");
const MAY_NEST = ["phi", "order", "inverse", "sqrtmod", "root", "next", "previous", "nextprime", "prevprime"];

function sentenceOf(parts: readonly Part[]): Omit<Sentence, "options"> {
  const mentions = new Map<string, Meaning["kind"]>();
  const values: Value[] = [];
  const unknown: string[] = [];
  let role: string | undefined;
  let isNested = false;
  const dropRole = (): void => {
    if (role && TELLING_ROLES.includes(role)) mentions.set(role, "role");
    role = undefined;
  };
  parts.forEach(({ kind, name }, at) => {
    if (kind === "unknown") unknown.push(name);
    else if (kind === "math" || (kind === "method" && TEST_ROLES.includes(role ?? ""))) {
      values.push({ role: kind === "math" && TEST_ROLES.includes(role ?? "") ? "n" : (role ?? "n"), text: name });
      role = undefined;
    } else if (kind === "unit" && parts[at - 1]?.kind === "math") {
      // In `561 rounds 10` either number may be the count.
      if (name === "rounds" && parts[at + 1]?.kind === "math") mentions.set(name, kind);
      values.push(...counted(values.pop() as Value, name));
    } else if (kind === "role" || kind === "unit") {
      if (!role || !WEAK_ROLES.includes(name) || WEAK_ROLES.includes(role)) role = name;
      isNested ||= name === "for" && mentions.size > 0;
    } else if (kind !== "filler") {
      // "φ of φ of 91" is not φ(91).
      if (isNested && mentions.has(name) && MAY_NEST.includes(name)) mentions.set("other", "notion");
      mentions.set(name, kind);
      if (!TEST_ROLES.includes(role ?? "")) dropRole();
    }
  });
  dropRole();
  for (const value of values) if (mentions.get(value.role) === "role") mentions.delete(value.role);
  const isQualified = (part: Part | undefined): boolean =>
    part?.kind !== "unknown" && HAVE_KINDS.includes(part?.name ?? "");
  const qualifiers = parts.flatMap(({ kind, name }, at) =>
    kind === "unknown" && ((!COUNT.test(name) && isQualified(parts[at + 1])) || isCounted(name, parts[at - 1]))
      ? name
      : [],
  );
  return {
    mentions,
    values,
    unknown,
    qualifiers,
    hasFillers: parts.some(({ kind, name }) => kind === "filler" && name === ""),
  };
}

/** The 10 of "10 worksheets" is no number to work on. */
function isCounted(word: string, before: Part | undefined): boolean {
  return before?.kind === "math" && /^\d\d?$/.test(before.name) && /(?:[^su]s|ов|ев|ей|ых|их)$/.test(word);
}

/** In `1729, 5 rounds` only the last number counts them. */
function counted({ role, text }: Value, unit: string): Value[] {
  const [, before, count = text] = /^(.*\d)[,\s]+([1-9]\d{0,3})$/s.exec(text) ?? [];
  return [...(before ? [{ role, text: before }] : []), { role: unit, text: count }];
}
