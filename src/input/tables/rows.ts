import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";

export const MAX_DATA_ROWS = 5000;
/** With room for titles, headings and totals, which only a table's reader can tell from its data. */
export const MAX_FILLED_ROWS = MAX_DATA_ROWS + 1000;

/** What a spreadsheet did to a cell, so that what was typed there is lost. */
type CellDamage = "date" | "rounded" | "error" | "letters";

export interface SheetCell {
  readonly text: string;
  readonly damage?: CellDamage;
  /** A workbook stores it as a number, and does not say which decimal mark its author saw. */
  readonly isNumber?: boolean;
}

export interface SheetRow {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  /** Only in a workbook with several filled sheets. */
  readonly sheet?: string;
  readonly cells: readonly SheetCell[];
}

/** The rows of one sheet, less the empty ones. */
export type SheetRows = readonly SheetRow[];

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)";
const DATE_FORMS = [
  `\\d\\d?[-.]${MONTH}(?:[-.]\\d{2,4})?`,
  `${MONTH}[-.]\\d\\d`,
  "\\d\\d?([./])\\d\\d?\\1(?:19|20)\\d\\d",
];
const EXCEL_DATE = new RegExp(`^(?:${DATE_FORMS.join("|")})$`, "i");
const EXCEL_EXPONENT = /^-?\d(?:[.,]\d+)?E\+\d\d+$/;
const EXCEL_ERROR = /^(?:#(?:N\/A|Н\/Д|(?:NAME|ИМЯ)\?|[A-ZА-Я/0]{3,8}!)|#{4,}|Err:5\d\d)$/;
const GARBLED_FORMS = [
  // Saved in an encoding that lacks its letters.
  "\uFFFD|(?:^|\\s)\\?{3,} \\?{2,}|^\\?{4,}$",
  // Windows-1251 taken for Windows-1252, as it is among mostly Latin names: a word or a code with accented letters only.
  "(?<!\\p{L})(?:[À-ÿ¨¸]{2,}(?!\\p{L})|[À-ÖØ-öø-ÿ]-?\\d|(?<=\\d-?)[À-ÖØ-öø-ÿ](?!\\p{L}))|^[À-ÖØ-öø-ÿ]$",
  // UTF-8 taken for either, and saved so.
  "(?:[РС][°-¾Ђ-Џђ-џ‚-…]){2}|[ÃÐ][¡-¿]",
];
const GARBLED = new RegExp(GARBLED_FORMS.join("|"), "u");

/** `="00123"` and `'00123` are how an export keeps Excel from changing a cell, so such a cell is whole. */
export function textCell(written: string): SheetCell {
  const text = written.trim();
  const guarded = /^="([^"]*)"$/.exec(text)?.[1] ?? /^'([\d=+@-][^']*)$/.exec(text)?.[1];
  if (guarded !== undefined) return { text: guarded };
  if (EXCEL_ERROR.test(text)) return { text, damage: "error" };
  return GARBLED.test(text) ? { text, damage: "letters" } : { text };
}

/** A CSV holds what Excel showed, so only a cell's looks tell what became of it. */
export function csvCell(written: string): SheetCell {
  const text = written.trim();
  if (EXCEL_DATE.test(text)) return { text, damage: "date" };
  return EXCEL_EXPONENT.test(text) ? { text, damage: "rounded" } : textCell(text);
}

export function isFilled({ text }: SheetCell): boolean {
  return /[^\s\p{C}]/u.test(text);
}

/** The text of a cell that matters. Damage in other columns, such as dates of birth, is no concern. */
export function wholeText(row: SheetRow, column: number | undefined): string {
  const cell = column === undefined ? undefined : row.cells[column];
  if (cell?.damage) throw doubt(`table-cell-${cell.damage}`, row, { value: excerpt(cell.text) });
  return cell?.text ?? "";
}

export function doubt(messageId: string, row: Omit<SheetRow, "cells">, args: InputError["args"] = {}): InputError {
  return new InputError("usage", messageId, { row: rowLabel(row), ...args });
}

/** Text, since a number would be grouped in thousands. */
export function rowLabel({ number, sheet }: Omit<SheetRow, "cells">): string {
  return sheet === undefined ? String(number) : `${number} (${excerpt(sheet)})`;
}

export function tooManyRows(): InputError {
  return new InputError("too-large", "table-too-many-rows", { limit: MAX_DATA_ROWS });
}

/** A heading as its words alone: `№ зач. книжки:` is `№ зач книжки`. */
export function headingOf({ text }: SheetCell): string {
  if (text.length > 100 || text.includes("@")) return "";
  const letters = text
    .normalize("NFC")
    .toLowerCase()
    .replace(/\p{Cf}/gu, "")
    .replaceAll("ё", "е");
  const unqualified = letters.replace(/(?<=\S\s*)\([^()]*\)/g, "");
  return (unqualified.match(/\p{L}+|\d+|[№#]/gu) ?? []).join(" ");
}
