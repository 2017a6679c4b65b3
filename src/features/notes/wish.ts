import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";
import { findSpelling } from "../../input/suggest.js";
import type { DocumentFormat } from "../../reply/export.js";

/** What follows /notes. */
export type NotesWish =
  | { readonly kind: "document"; readonly format: DocumentFormat }
  /** With no places, the user is to pick them. */
  | { readonly kind: "remove"; readonly places: readonly number[] }
  | { readonly kind: "clear" };

const SPELLINGS = {
  docx: ["word", "doc", "ворд"],
  tex: ["latex", "латех", "латекс", "тех"],
  md: ["markdown", "маркдаун"],
  remove: ["delete", "rm", "del", "drop", "удалить", "удали", "убрать", "убери"],
  clear: ["reset", "очистить", "очисти"],
} as const;

const ALL = /^(?:all|вс[её])$/i;

export function readWish(text: string): NotesWish {
  const [, word = "", rest = ""] = /^(?:\S*\.(?=\p{L}))?(\p{L}*)\s*(.*)$/su.exec(text.trim()) ?? [];
  const name = text.trim() === "" ? "docx" : findSpelling(word, SPELLINGS);
  if ((name === "remove" || name === "clear") && ALL.test(rest)) return { kind: "clear" };
  if (name === "remove" && /^[\d\s,;#№]*$/.test(rest)) {
    return { kind: "remove", places: [...new Set(rest.match(/\d+/g)?.map(Number))] };
  }
  if (!name || name === "remove" || rest !== "")
    throw new InputError("bad-option", "notes-unknown", { typed: excerpt(text) });
  return name === "clear" ? { kind: "clear" } : { kind: "document", format: name };
}
