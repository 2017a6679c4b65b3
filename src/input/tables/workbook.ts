import { strToU8, type Zippable, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../input-error.js";
import { formatsOfStyles, numberCell } from "./number-formats.js";
import { isFilled, type SheetCell, type SheetRow, type SheetRows, textCell } from "./rows.js";
import { filledPart, STYLE_MARK } from "./sheet-xml.js";
import { unpackXml } from "./unpack.js";

// In all the sheets together, counted from A1 to the last filled row and column.
const MAX_CELLS = 1_500_000;
const MAX_TEXT_LENGTH = 10_000_000;
const HIDDEN_SHEET = /<(?:\w+:)?sheet\s(?=[^<>]*\sstate="(?:hidden|veryHidden)")[^<>]*(?<=\/)>/g;
const EMPTY: SheetCell = { text: "" };

/** The filled sheets of an XLSX file that are not hidden. */
export async function readWorkbook(bytes: Uint8Array): Promise<SheetRows[]> {
  const sheets = await valuesOf(bytes).catch((error: unknown) => {
    throw error instanceof InputError ? error : new InputError("usage", "table-other-format");
  });
  const filled = sheets.filter(({ data }) => data?.length > 0);
  // A workbook stores a text once, however many cells show it.
  let length = 0;
  for (const { data } of filled) {
    for (const values of data) for (const value of values) length += typeof value === "string" ? value.length : 0;
  }
  if (length > MAX_TEXT_LENGTH) throw new InputError("too-large", "table-unpacks-large");
  return filled.map(({ sheet, data }) => {
    const rows: SheetRow[] = [];
    for (const [index, values] of data.entries()) {
      if (values.every((value) => value === null)) continue;
      const cells = values.map(cellOf);
      if (cells.some(isFilled)) rows.push({ number: index + 1, ...(filled.length > 1 && { sheet }), cells });
    }
    return rows;
  });
}

async function valuesOf(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  const parts = unpackXml(bytes);
  const formats = formatsOfStyles(parts.get("xl/styles.xml") ?? "");
  const safeParts: Zippable = {};
  let room = MAX_CELLS;
  for (const [path, xml] of parts) {
    const sheet = /[<:]sheetData[\s/>]/.test(xml) && filledPart(xml, (style) => formats[style] !== undefined, room);
    room -= sheet ? sheet.area : 0;
    safeParts[path] = strToU8(sheet ? sheet.xml : xml.replace(HIDDEN_SHEET, ""));
  }
  const parseNumber = (marked: string): SheetCell => {
    const [stored = "", style] = marked.split(STYLE_MARK);
    return numberCell(stored, formats[Number(style)]);
  };
  return readXlsxFile(new Blob([zipSync(safeParts, { level: 0 })]), { parseNumber, trim: false });
}

function cellOf(value: unknown): SheetCell {
  if (value === null) return EMPTY;
  if (typeof value === "string") return textCell(value);
  if (typeof value === "boolean") return { text: value ? "TRUE" : "FALSE" };
  if (!(value instanceof Date)) return value as SheetCell;
  // A time with no date falls before 1905 in either of Excel's calendars, and an invalid date has no JSON form.
  const [day = "#####", time = ""] = value.toJSON()?.split("T") ?? [];
  return { text: value.getUTCFullYear() < 1905 && !time.startsWith("00:00") ? time.slice(0, 5) : day, damage: "date" };
}
