import { ALGORITHMS, TESTS } from "../../../algorithms/catalog.js";
import { KINDS_BY_NAME } from "../../../algorithms/question-kinds.js";
import { excerpt } from "../../../input/excerpt.js";
import { InputError } from "../../../input/input-error.js";
import { findSpelling, suggestSpelling } from "../../../input/suggest.js";
import type { Words } from "../../../reply/words.js";
import { PROBLEM_TYPES } from "./catalog.js";

export const PROBLEM_NAMES: readonly string[] = PROBLEM_TYPES.map(({ name }) => name);

const MAX_PROBLEMS = 20;
const MAX_WORDS_IN_NAME = 4;
const JOINING_WORDS = /^(?:and|и)$/i;
const COUNTED = /^(?:(\d+)\*)?(.*?)(?:\*(\d+))?$/s;

/** Beside an algorithm's own spellings: those of the tests, and the kinds of quiz question that are this problem. */
const OTHER_SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  gcd: ["binary-gcd"],
  egcd: ["gcd extended", "extended gcd"],
  powmod: ["modular-power", "squares", "right-to-left", "pow", "modexp", "степени"],
  jacobi: ["jacobi-symbol"],
  fermat: ["fermat test", "ферма", "тест ферма"],
  ss: ["ss-round", "solovay", "solovay-strassen", "сш", "соловей", "соловей-штрассен", "соловея-штрассена"],
  mr: ["build-chain", "miller-rabin", "rabin-miller", "rabin", "мр", "миллер-рабин", "миллера-рабина", "рабин"],
  "trial-factoring": ["trial", "trial division", "factor", "пробное деление", "перебор делителей"],
};

/** Why a known name cannot be set. The message `problem-refused-<why>` says it. */
const REFUSALS: Readonly<Record<string, string>> = {
  "lucas-lehmer": "few",
  pepin: "few",
  primroot: "primroot",
  wilson: "guessed",
  "aks-modulus": "guessed",
  "break-program": "quiz",
};

const SPELLINGS = spellingsOf(PROBLEM_NAMES);
const OTHER_NAMES = spellingsOf([
  ...ALGORITHMS.map(({ name }) => name),
  ...Object.keys(TESTS),
  ...KINDS_BY_NAME.keys(),
]);

/** One name for each problem, in order. `mr*3`, `3*mr` and `mr×3` stand for three. */
export function readProblemNames(words: readonly string[]): string[] {
  const rest = words
    .join(" ")
    .replace(/\p{Pd}|−/gu, "-")
    .replace(/\s*[*×·]\s*|\s+[xх]\s?(?=\d+(?![\p{L}\d*]))|(?<=(?:^|[\s,])\d+)[xх]\s+/gu, "*")
    .split(/[\s,;+&]+/)
    .filter((word) => word !== "" && !JOINING_WORDS.test(word));
  const names: string[] = [];
  while (rest.length > 0) {
    let length = Math.min(rest.length, MAX_WORDS_IN_NAME);
    while (length > 1 && !isKnown(counted(rest.slice(0, length)).typed)) length--;
    const { typed, count } = counted(rest.splice(0, length));
    const name = findSpelling(typed, SPELLINGS) ?? refuse(typed);
    if (count === 0) throw new InputError("bad-option", "problem-zero-times", { name });
    if (names.length + count > MAX_PROBLEMS)
      throw new InputError("too-large", "problem-too-many", { limit: MAX_PROBLEMS });
    names.push(...Array<string>(count).fill(name));
  }
  if (names.length === 0) throw new InputError("usage", "problem-none-named", { names: PROBLEM_NAMES.join(", ") });
  return names;
}

export function problemTitle(name: string, words: Words): string {
  return words.plain(`problem-title-${name}`);
}

function spellingsOf(names: readonly string[]): Record<string, readonly string[]> {
  const own = (name: string): readonly string[] => ALGORITHMS.find((known) => known.name === name)?.spellings ?? [];
  return Object.fromEntries(names.map((name) => [name, [...own(name), ...(OTHER_SPELLINGS[name] ?? [])]]));
}

function counted(words: readonly string[]): { typed: string; count: number } {
  const [, before = "1", typed = "", after = "1"] = COUNTED.exec(words.join(" ")) ?? [];
  return { typed, count: Number(before) * Number(after) };
}

function isKnown(typed: string): boolean {
  return (findSpelling(typed, SPELLINGS) ?? findSpelling(typed, OTHER_NAMES)) !== undefined;
}

function refuse(typed: string): never {
  const names = PROBLEM_NAMES.join(", ");
  const name = findSpelling(typed, OTHER_NAMES);
  if (name) {
    const why = REFUSALS[name] ?? (KINDS_BY_NAME.has(name) ? "choice" : "long");
    throw new InputError("bad-option", `problem-refused-${why}`, { name, names });
  }
  const nearest = suggestSpelling(typed, SPELLINGS);
  const args = { typed: excerpt(typed), names };
  throw nearest
    ? new InputError("bad-option", "problem-mistyped", { ...args, nearest })
    : new InputError("bad-option", "problem-unknown", args);
}
