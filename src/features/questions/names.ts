// The name of a set or of a quiz is one word, so that it can follow `set=` or `name=`.
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";

const MAX_LENGTH = 40;

export function readName(typed: string): string {
  const name = asOneWord(typed);
  if (name !== "" && name.length <= MAX_LENGTH) return name;
  throw new InputError("bad-option", "questions-bad-name", { typed: excerpt(typed), max: MAX_LENGTH });
}

/** Empty if the file's name has no letter or digit. */
export function nameAfterFile(fileName: string): string {
  return asOneWord(asOneWord(fileName.replace(/\.\w+$/, "")).slice(0, MAX_LENGTH));
}

/** Equal for names that a person would call the same. */
export function nameKey(name: string): string {
  return asOneWord(name).toLowerCase().replaceAll("ё", "е");
}

function asOneWord(text: string): string {
  return (text.normalize("NFKC").match(/[\p{L}\p{Nd}]+(?:[._][\p{L}\p{Nd}]+)*/gu) ?? []).join("-");
}
