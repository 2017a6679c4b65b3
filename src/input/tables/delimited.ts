import { CsvError, type Options, parse } from "csv-parse/sync";
import { csvCell, doubt, isFilled, MAX_FILLED_ROWS, type SheetRow, type SheetRows, tooManyRows } from "./rows.js";

// Text is likelier to hold the later ones, so the earlier wins a tie.
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_RECORDS = 200;
// Empty ones included: csv-parse takes 20 µs over each whose width differs from the first.
const MAX_RECORDS = 30_000;
const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  skip_empty_lines: true,
};

export function readDelimited(file: string): SheetRows {
  // Excel does not show this line, so it is not counted as a row.
  const [hint = "", stated] = /^"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n)/i.exec(file) ?? [];
  const text = withoutEmptyTail(file.slice(hint.length));
  const delimiter = stated ?? delimiterOf(text);
  const rows: SheetRow[] = [];
  let count = 0;
  const keep: Options["on_record"] = (record, { empty_lines }) => {
    const row = { number: ++count + empty_lines, cells: record.map(csvCell) };
    if (row.cells.some(isFilled)) rows.push(row);
    if (rows.length > MAX_FILLED_ROWS || count > MAX_RECORDS) throw tooManyRows();
    return null;
  };
  try {
    parse(text, { ...LENIENT, delimiter, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw doubt("table-open-quote", { number: count + Number(error.empty_lines) + 1 });
  }
  return rows;
}

/** Excel saves every row that was ever formatted, as a line of delimiters. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  for (let at = end - 1; at >= 0 && /[\s,;]/.test(text.charAt(at)); at--) if (/[\r\n]/.test(text.charAt(at))) end = at;
  return text.slice(0, end);
}

/**
 * Excel leaves a CSV of the other locale unsplit in column A, or splits it at the wrong mark, and may then save it so.
 * This puts each line together again, and splits it properly.
 */
export function unfolded(rows: SheetRows): SheetRows {
  if (rows[0]?.cells.findLastIndex(isFilled) !== 0) return rows;
  const delimiter = DELIMITERS.find((mark) => rows.every((row) => lineOf(row, "").includes(mark)));
  if (!delimiter) return rows;
  const options = { ...LENIENT, delimiter, skip_records_with_error: true };
  const lines = rows.map((row) => parse(lineOf(row, delimiter === "," ? ";" : ","), options));
  const width = lines[0]?.[0]?.length ?? 0;
  if (lines.some((records) => records.length !== 1 || (records[0]?.length ?? 0) < width)) return rows;
  return rows.map((row, index) => ({ ...row, cells: lines[index]?.[0]?.map(csvCell) ?? [] }));
}

function lineOf({ cells }: SheetRow, delimiter: string): string {
  return cells
    .slice(0, cells.findLastIndex(isFilled) + 1)
    .map(({ text }) => text)
    .join(delimiter);
}

/** The one that splits most rows. A title, or commas in names, would mislead a look at the first line or at counts. */
function delimiterOf(text: string): string {
  const splitRows = DELIMITERS.map((delimiter) => {
    const records = parse(text, { ...LENIENT, delimiter, to: SAMPLE_RECORDS, skip_records_with_error: true });
    return records.filter((record) => record.length > 1).length;
  });
  return DELIMITERS[splitRows.indexOf(Math.max(...splitRows))] ?? ",";
}
