import { decodeText } from "../decoder.js";
import { excerpt } from "../excerpt.js";
import { InputError } from "../input-error.js";
import { readDelimited, unfolded } from "./delimited.js";
import { doubt, isFilled, type SheetRow, type SheetRows } from "./rows.js";
import { readWorkbook } from "./workbook.js";

const MAX_MEGABYTES = 2;
export const MAX_TABLE_BYTES = MAX_MEGABYTES * 2 ** 20;
const MAX_COLUMNS = 1000;

const ZIP = "PK\x03\x04";
// An old .xls or .doc, and also any Office file with a password.
const COMPOUND_FILE = "\xD0\xCF\x11\xE0";
// Some systems export a web page or XML under the name .xls.
const OTHER_DOCUMENT = /^\s*(?:%PDF-|\{\\rtf|<(?:\?xml|!doctype|html|table|meta|head))/i;

/** The filled sheets of an XLSX file, or the one of a CSV file. A file's name is not to be trusted, and is not asked. */
export async function readTable(bytes: Uint8Array): Promise<SheetRows[]> {
  if (bytes.length > MAX_TABLE_BYTES) throw new InputError("too-large", "table-too-large", { limit: MAX_MEGABYTES });
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === COMPOUND_FILE) throw new InputError("usage", "table-old-or-locked");
  const sheets = signature === ZIP ? await readWorkbook(bytes) : [readDelimited(textOf(bytes))];
  const filled = sheets.filter((rows) => rows.length > 0);
  if (filled.length === 0) throw new InputError("usage", "table-empty");
  return filled.map((rows) => legible(unfolded(rows).map(narrowed)));
}

/** A reader would find no header in these, and could not say why. */
function legible(rows: SheetRows): SheetRows {
  const [top] = rows;
  if (!top) return rows;
  if (/[,;]"[^"]+"[,;]"/.test(top.cells[0]?.text ?? "")) throw doubt("table-one-column", top);
  const garbled = top.cells.find(({ damage }) => damage === "letters");
  if (garbled) throw doubt("table-cell-letters", top, { value: excerpt(garbled.text) });
  return rows;
}

/** Excel may pad every row of a CSV to all of its 16,384 columns. */
function narrowed(row: SheetRow): SheetRow {
  if (row.cells.length <= MAX_COLUMNS) return row;
  if (row.cells.findLastIndex(isFilled) >= MAX_COLUMNS) throw doubt("table-too-wide", row, { limit: MAX_COLUMNS });
  return { ...row, cells: row.cells.slice(0, MAX_COLUMNS) };
}

function textOf(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text.includes("\0") || OTHER_DOCUMENT.test(text)) throw new InputError("usage", "table-other-format");
  return text;
}
