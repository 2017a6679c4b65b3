import { InputError } from "../input-error.js";
import { MAX_FILLED_ROWS, tooManyRows } from "./rows.js";
import { attributeOf, tagsIn, type XmlTag } from "./xml-tags.js";

/** By row, then by column: what follows the address in each filled cell's XML. */
type Grid = Map<number, Map<number, string>>;

/** Between a stored number and its style, in what read-excel-file hands to `parseNumber`. */
export const STYLE_MARK = "|";

const MAX_MERGED_LENGTH = 4_000_000;
const LETTERS = 26;
const ADDRESS = /^([A-Z]{1,3})([1-9]\d{0,6})$/;

/**
 * A sheet with only its filled cells, for read-excel-file. That library fills the whole rectangle up to the last
 * cell, tells nothing of number formats or merged cells, and reads a formula's error as an empty cell.
 * `room` is how many cells the rectangle may have, and `area` how many it has.
 */
export function filledPart(
  xml: string,
  hasFormat: (style: number) => boolean,
  room: number,
): { xml: string; area: number } {
  const grid: Grid = new Map();
  const at = { row: 0, column: 0 };
  const size = { rows: 0, columns: 0 };
  let merged = 0;
  for (const tag of tagsIn(xml, "row", "c", "mergeCell")) {
    if (tag.name === "row") Object.assign(at, { row: Number(attributeOf(tag, "r") ?? at.row + 1), column: 0 });
    else if (tag.name === "mergeCell") {
      merged += fillDown(grid, attributeOf(tag, "ref") ?? "");
      if (merged > MAX_MERGED_LENGTH) throw new InputError("too-large", "table-unpacks-large");
    } else {
      const address = attributeOf(tag, "r");
      Object.assign(at, address === undefined ? { column: at.column + 1 } : placeOf(address));
      const cell = cellXml(tag, hasFormat);
      if (cell === undefined) continue;
      grid.set(at.row, (grid.get(at.row) ?? new Map<number, string>()).set(at.column, cell));
      if (grid.size > MAX_FILLED_ROWS) throw tooManyRows();
      Object.assign(size, { rows: Math.max(size.rows, at.row), columns: Math.max(size.columns, at.column) });
      if (!(size.rows * size.columns <= room)) {
        throw new InputError("too-large", "table-far-cell", { cell: lettersOf(at.column) + at.row });
      }
    }
  }
  const rows = inOrder(grid).map(([row, cells]) => {
    const written = inOrder(cells).map(([column, cell]) => `<c r="${lettersOf(column)}${row}"${cell}</c>`);
    return `<row r="${row}">${written.join("")}</row>`;
  });
  return { xml: `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`, area: size.rows * size.columns };
}

function cellXml(tag: XmlTag, hasFormat: (style: number) => boolean): string | undefined {
  if (tag.attributes.endsWith("/")) return undefined;
  const content = tag.following.slice(0, Math.max(0, tag.following.search(/<\/(?:\w+:)?c>/)));
  const type = /^[a-z]+$/i.exec(attributeOf(tag, "t") ?? "")?.[0] ?? "n";
  if (type === "inlineStr") return content ? ` t="${type}">${content}` : undefined;
  const value = /<(?:\w+:)?v(?: [^<>/]*)?>([^<]+)/.exec(content)?.[1];
  if (value === undefined) {
    // A script that writes a formula leaves its value for the spreadsheet to work out.
    const formula = /<(?:\w+:)?f(?: [^<>/]*)?>([^<]+)/.exec(content)?.[1];
    return formula && type !== "str" ? `><v>=${formula}</v>` : undefined;
  }
  if (type === "e") return `><v>${value}</v>`;
  if (type !== "n") return ` t="${type}"><v>${value}</v>`;
  const style = Number(attributeOf(tag, "s") ?? 0);
  if (hasFormat(style)) return `><v>${value}${STYLE_MARK}${style}</v>`;
  return `${style ? ` s="${style}"` : ""}><v>${value}</v>`;
}

/** A group's name may be merged down the rows of its students. Gives how much XML that may have added. */
function fillDown(grid: Grid, range: string): number {
  const [top, bottom] = range.split(":").map(placeOf);
  const cell = top && grid.get(top.row)?.get(top.column);
  if (!top || !bottom || !cell) return 0;
  const count = Math.max(0, Math.min(bottom.row - top.row, MAX_FILLED_ROWS));
  for (let step = 1; step <= count; step++) grid.get(top.row + step)?.set(top.column, cell);
  return count * cell.length;
}

function placeOf(address: string): { row: number; column: number } {
  const [, letters, row] = ADDRESS.exec(address) ?? [];
  if (!letters) throw new RangeError("not the address of a cell");
  const column = [...letters].reduce((sum, letter) => sum * LETTERS + Number.parseInt(letter, 36) - 9, 0);
  return { row: Number(row), column };
}

function lettersOf(column: number): string {
  if (column === 0) return "";
  return lettersOf(Math.floor((column - 1) / LETTERS)) + String.fromCharCode(65 + ((column - 1) % LETTERS));
}

function inOrder<Value>(map: ReadonlyMap<number, Value>): [number, Value][] {
  return [...map].sort(([a], [b]) => a - b);
}
