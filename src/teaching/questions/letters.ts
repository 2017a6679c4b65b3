import { InputError } from "../../input/input-error.js";
import type { Words } from "../../reply/words.js";

// Latin and Russian letters that name the same option by their place and by their look. B and В look alike, and D and
// Д sound alike, but their places differ, so each of those counts only where it is an option's own letter.
const SURE_LETTERS = ["AА", "Б", "CС", "Г", "EЕ"];

/** The letters of a question's options, in the reader's alphabet. */
export function optionLetters(words: Words, count?: number): string[] {
  return [...words.plain("quiz-letters")].slice(0, count);
}

export function optionLetter(words: Words, place: number): string {
  return optionLetters(words)[place] ?? "";
}

/** The option that a typed letter names, or undefined for other text. An unclear letter is an `InputError`. */
export function readOptionLetter(text: string, letters: readonly string[]): number | undefined {
  const letter = /^(\p{L})[.)]?$/u.exec(text.trim())?.[1]?.toUpperCase();
  if (!letter) return undefined;
  const place = letters.includes(letter)
    ? letters.indexOf(letter)
    : SURE_LETTERS.findIndex((alike) => alike.includes(letter));
  if (letters[place]) return place;
  throw new InputError("usage", "quiz-unclear-letter", { letters: letters.join(", ") });
}
