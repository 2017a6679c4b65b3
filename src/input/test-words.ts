import type { Method } from "../engine/primality/test-primality.js";
import { InputError } from "./input-error.js";
import { MAX_ROUNDS } from "./limits.js";
import { findMethod, readMethod } from "./method-name.js";
import { quote, type Token, type Tokens, unexpected } from "./tokens.js";

// Agrawal-Kayal-Saxena: three words and two hyphens.
const MAX_NAME_TOKENS = 5;
const ROUNDS = "(?:rounds?|iterations?|times|раунд(?:а|ов|ы|ами)?|итераци[яий]|раза?)(?!\\p{L})";
const ROUNDS_BETWEEN = new RegExp(`(?<!\\S)(\\d+)\\s${ROUNDS}\\s(?=(\\d\\S*))`, "giu");
const ROUNDS_BEFORE = new RegExp(`(?<!\\p{L})${ROUNDS}:?\\s?(?=-?\\d)`, "giu");
const ROUNDS_AFTER = new RegExp(`(?<![^\\s,(])(-?\\d+)\\s?${ROUNDS}(?!\\s?=)`, "giu");
const BASES = /(?<!\p{L})(?:bases?|основани(?:[еюяй]|ем|ям|ями)|баз[аеы]):?\s?(?:[aа]\s?=\s?|(?=[-\d([{]))/giu;
const OTHER_KEYS = /(?<!\p{L})(limit|seed|лимит|сид):?\s?(?=\d)/giu;
const AND = /(?<=\d),?\s(?:and|и)\s(?=\d)/giu;
// The patterns above take a tenth of a one-shot command's time to compile, and most lines need none.
const MAY_HOLD_PHRASE = /round|iteration|times|base|limit|seed|and|[^ -~]/i;
// In `561 mr 2,3,5` the list can only be bases.
const LIST_AFTER_TEST = /(\d (?:mr|ss|fermat|мр|ферма) )(?=\d\d?(?:, ?\d\d?)+$)/i;

/** Takes the method's name out of the tokens. What stands on either side of a word is a run of its own. */
export function takeMethod(tokens: Tokens, found?: Method): { method: Method | undefined; runs: Tokens[] } {
  let method = found;
  const runs: Token[][] = [[]];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token;
    if (token.kind !== "word") {
      runs.at(-1)?.push(token);
      at++;
      continue;
    }
    runs.push([]);
    const touchesNumber = touches(tokens[at - 1], token) || touches(token, tokens[at + 1]);
    if (FILLER.test(token.text) && !touchesNumber) {
      at++;
      continue;
    }
    const words = wordsFrom(tokens, at);
    const name = longestName(words);
    if (!name && (touchesNumber || token.text.startsWith("\\"))) throw unexpected(token);
    const next = readMethod(quote(name ?? hyphenated(words)));
    if (method) throw new InputError("bad-option", "input-second-method", { first: method, second: next });
    method = next;
    at += name?.length ?? 1;
  }
  return { method, runs: runs.map(withoutEdgePunctuation).filter((run) => run.length > 0) };
}

/** Whether a word is written up against a digit, an operator or a bracket. */
function touches(left: Token | undefined, right: Token | undefined): boolean {
  if (!left || right?.gap !== "none") return false;
  const other = left.kind === "word" ? right : left;
  return !/^[-,;:.?]$/.test(other.text);
}

function wordsFrom(tokens: Tokens, at: number): Tokens {
  const window = tokens.slice(at, at + MAX_NAME_TOKENS);
  const end = window.findIndex((token) => token.kind !== "word" && token.text !== "-" && token.text !== "_");
  return end < 0 ? window : window.slice(0, end);
}

function longestName(words: Tokens): Tokens | undefined {
  for (let length = words.length; length > 0; length--) {
    const name = words.slice(0, length);
    if (name.at(-1)?.kind !== "word" || !findMethod(quote(name))) continue;
    // The start of `miller-rabbin` names another test.
    return hyphenated(words).length > length ? undefined : name;
  }
  return undefined;
}

function hyphenated(words: Tokens): Tokens {
  const end = words.findIndex((token, index) => index > 0 && token.gap !== "none");
  const joined = end < 0 ? words : words.slice(0, end);
  return joined.slice(0, joined.findLastIndex((token) => token.kind === "word") + 1);
}

function withoutEdgePunctuation(run: Tokens): Tokens {
  const start = run.findIndex((token) => !/^[,;:?]$/.test(token.text));
  return start < 0 ? [] : run.slice(start, run.findLastIndex((token) => !/^[,;:?.]$/.test(token.text)) + 1);
}

/** Rewrites `10 rounds`, `base 2` and `по основанию 2` in normalized text as `key=value` options. */
export function withPhrasesAsOptions(typed: string): string {
  const line = typed.replace(LIST_AFTER_TEST, "$1a=");
  if (!MAY_HOLD_PHRASE.test(line)) return line.replace(/ {2,}/g, " ");
  return line
    .replace(AND, ", ")
    .replace(BASES, " a=")
    .replace(OTHER_KEYS, "$1=")
    .replace(ROUNDS_BETWEEN, (_, before: string, after: string) => {
      const [couldBeBefore, couldBeAfter] = [before, after].map((text) => Number(text) <= MAX_ROUNDS);
      if (!couldBeBefore) return `${before} k=`;
      if (!couldBeAfter) return `k=${before} `;
      throw new InputError("ambiguous-number", "input-which-is-rounds", {
        first: Number(before).toString(),
        second: Number(after).toString(),
      });
    })
    .replace(ROUNDS_BEFORE, " k=")
    .replace(ROUNDS_AFTER, "k=$1 ")
    .replace(/ {2,}/g, " ");
}

// The words that a sentence needs and the command does not: `561 with the Fermat test`.
const FILLER =
  /^(?:test|method|algorithm|using|use|with|by|via|to|the|for|please|тест|теста|тестом|метод|методом|алгоритм|алгоритмом|по|с|со|на|за|пожалуйста)$/iu;
