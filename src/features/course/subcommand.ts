import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling, suggestSpelling } from "../../input/suggest.js";

type Spellings<Name extends string> = Readonly<Record<Name, readonly string[]>>;

export function firstWord(text: string): [word: string, rest: string] {
  const [, word = "", rest = ""] = /^(\S*)\s*(.*)$/s.exec(text.trim()) ?? [];
  return [word, rest];
}

/** The word that a line begins with, and the rest as it was typed. An empty line has no word, and an unknown one is refused. */
export function readSubcommand<Name extends string>(
  command: string,
  text: string,
  spellings: Spellings<Name>,
): { name?: Name; rest: string } {
  const [word, rest] = firstWord(text);
  const name = findSpelling(word.replace(/:$/, ""), spellings);
  if (name || word === "") return { name, rest };
  const nearest = suggestSpelling(word, spellings);
  const readings = nearest
    ? [{ labelId: "course-reading", args: { line: `/${command} ${nearest}` }, text: `${nearest} ${rest}`.trim() }]
    : [];
  const args = { command, typed: excerpt(word), known: Object.keys(spellings).join(", ") };
  throw new InputError("usage", "course-unknown-word", args, readings);
}
