import { checkSlice } from "../../engine/time-slice.js";
import { DOTS, type Formula, joined } from "../../reply/notation.js";
import type { ReplyFile } from "../../reply/reply.js";
import type { Writer } from "../../reply/writer.js";

type Numbers = readonly (number | bigint)[];

// With its heading, a list of this length still fits a Telegram caption and a phone's screen.
const MAX_INLINE_CHARACTERS = 600;
const MAX_INLINE_DIGITS = 40;
const MAX_PREVIEW_DIGITS = 13;
// About ten pages, which hold every Carmichael number that can be listed.
const MAX_DOCUMENT_CHARACTERS = 30_000;
// Under Discord's 10 MiB. The primes of any allowed range take less than 6 MB.
const MAX_FILE_BYTES = 8_000_000;
const CHARACTERS_PER_MS = 40_000;

/** An ascending list: whole if there is room, and otherwise its two ends, with a word on the file. */
export function writeNumberList(writer: Writer, numbers: Numbers): void {
  if (numbers.length === 0) return;
  const fitsDocument = writer.length === "full" && characters(numbers) <= MAX_DOCUMENT_CHARACTERS;
  if (isShort(numbers) || fitsDocument) {
    writer.text("number-list", { numbers: numbers.join(", ") });
    return;
  }
  const perEnd = longest(numbers) > MAX_PREVIEW_DIGITS ? 2 : 6;
  const show = (part: Numbers): Formula[] => part.map((n) => writer.number(BigInt(n)));
  const ends = [...show(numbers.slice(0, perEnd)), DOTS, ...show(numbers.slice(-perEnd))];
  writer.text("number-list", { numbers: joined(numbers.length > 2 * perEnd ? ends : show(numbers)) });
  const count = countInFile(numbers);
  writer.text(count < numbers.length ? "number-list-cut" : "number-list-in-file", { count: BigInt(count) });
}

/** One number a line, for a list that a message cannot hold. */
export function numberListFiles(name: string, numbers: Numbers): ReplyFile[] {
  if (isShort(numbers)) return [];
  checkSlice(Math.min(characters(numbers), MAX_FILE_BYTES) / CHARACTERS_PER_MS);
  const content = `${numbers.slice(0, countInFile(numbers)).join("\n")}\n`;
  return [{ name, mediaType: "text/plain", encoding: "utf8", content }];
}

function isShort(numbers: Numbers): boolean {
  return longest(numbers) <= MAX_INLINE_DIGITS && characters(numbers) <= MAX_INLINE_CHARACTERS;
}

function characters(numbers: Numbers): number {
  return numbers.length * (longest(numbers) + 2);
}

function countInFile(numbers: Numbers): number {
  return Math.min(numbers.length, Math.floor(MAX_FILE_BYTES / (longest(numbers) + 1)));
}

function longest(numbers: Numbers): number {
  return String(numbers.at(-1) ?? "").length;
}
