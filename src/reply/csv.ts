import { setImmediate } from "node:timers/promises";
import { stringify } from "csv-stringify/sync";
import type { Language } from "./language.js";
import type { ReplyFile } from "./reply.js";

/** Text that a spreadsheet would run as a formula is written after an apostrophe. A number never is. */
export type CsvRow = readonly (string | number)[];

// Other requests get their turn between the steps, and one needs dozens of turns on the embedded database.
const ROWS_PER_STEP = 50;
// Excel splits a CSV at the system's list separator, and a `sep=` line would make it ignore the byte order mark.
const DIALECTS = [
  { suffix: "comma", delimiter: "," },
  { suffix: "semicolon", delimiter: ";" },
];

/** One table in two files: Excel in English reads one, and Excel in Russian the other. The language's own is first. */
export async function csvFiles(stem: string, table: readonly CsvRow[], language: Language): Promise<ReplyFile[]> {
  const files: ReplyFile[] = [];
  for (const { suffix, delimiter } of language === "ru" ? DIALECTS.toReversed() : DIALECTS) {
    const content = await csvOf(table, delimiter);
    files.push({ name: `${stem}-${suffix}.csv`, mediaType: "text/csv", encoding: "utf8", content });
  }
  return files;
}

async function csvOf(table: readonly CsvRow[], delimiter: string): Promise<string> {
  const options = { delimiter, record_delimiter: "windows", quoted_string: true, escape_formulas: true };
  let text = "";
  for (let start = 0; start < table.length; start += ROWS_PER_STEP) {
    text += stringify(table.slice(start, start + ROWS_PER_STEP).map(guardSplits), { ...options, bom: start === 0 });
    await setImmediate();
  }
  return text;
}

/** In the file for the other locale, Excel splits inside the quotes, and what follows the split could be a formula. */
function guardSplits(row: CsvRow): CsvRow {
  return row.map((cell) => (typeof cell === "string" ? cell.replace(/(?<=[,;][\s"]*)[=+@-]/g, "'$&") : cell));
}
