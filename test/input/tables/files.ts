import { strToU8, zipSync } from "fflate";
import { InputError } from "../../../src/input/input-error.js";
import { messagesOf } from "../refusal.js";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const FIRST_CUSTOM_FORMAT = 164;

export const csv = (...lines) => Buffer.from(lines.join("\n"));

/** One byte for each character, by the encoding's own table. */
export function encoded(text, encoding) {
  const table = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (character) => table.indexOf(character));
}

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/**
 * A workbook of sheets `{ name, rows, hidden, more, after }`. `more` is XML for further rows, and `after` follows them.
 * A cell is text, a number, `{ stored, format }` with a format's code or built-in number, or `{ type, xml }`.
 */
export function workbook(...sheets) {
  const [strings, formats] = [[], [0]];
  const cellXml = (cell, address) => {
    if (cell === "") return "";
    if (typeof cell === "string") return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (cell.type) return `<c r="${address}" t="${cell.type}">${cell.xml}</c>`;
    const style = cell.format ? formats.push(cell.format) - 1 : 0;
    return `<c r="${address}" s="${style}"><v>${cell.stored ?? cell}</v></c>`;
  };
  const rowXml = (cells, index) => {
    const written = cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (index + 1)));
    return `<row r="${index + 1}">${written.join("")}</row>`;
  };
  const parts = {};
  let [listed, related] = ["", ""];
  for (const [index, { name = `Sheet${index + 1}`, rows, hidden, more = "", after = "" }] of sheets.entries()) {
    const data = `<sheetData>${rows.map(rowXml).join("")}${more}</sheetData>`;
    parts[`xl/worksheets/${index}.xml`] = `<worksheet><dimension ref="A1:XFD1048576"/>${data}${after}</worksheet>`;
    listed += `<sheet name="${name}" sheetId="${index + 1}"${hidden ? ' state="hidden"' : ""} r:id="s${index}"/>`;
    related += `<Relationship Id="s${index}" Type="${RELATIONSHIPS}/worksheet" Target="worksheets/${index}.xml"/>`;
  }
  const idOf = (format, style) => (typeof format === "number" ? format : FIRST_CUSTOM_FORMAT + style);
  const codes = formats.map((format, style) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${idOf(format, style)}" formatCode="${escaped(format)}"/>`,
  );
  const styles = formats.map((format, style) => `<xf numFmtId="${idOf(format, style)}"/>`);
  const texts = strings.map((text) => `<si><t>${escaped(text)}</t></si>`);
  return zipped({
    ...parts,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONSHIPS}"><sheets>${listed}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${texts.join("")}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
  });
}

export const xlsx = (...rows) => workbook({ rows });

export function zipped(parts) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])), { level: 1 });
}

/** What a reading is refused with, as `{ id, ...arguments }`, once it is known to have a message in both languages. */
export async function refusalOf(reading) {
  const error = await reading.then(
    (result) => new Error(`the file was read as ${JSON.stringify(result)}`),
    (thrown) => thrown,
  );
  if (!(error instanceof InputError)) throw error;
  messagesOf(error);
  return { id: error.messageId.replace(/^table-/, ""), ...error.args };
}
