import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../input-error.js";
import { isFilled, type SheetRows, textCell } from "./rows.js";

export async function readWorkbook(bytes: Uint8Array): Promise<SheetRows[]> {
  const sheets = await readXlsxFile(new Blob([Buffer.from(bytes)])).catch(() => {
    throw new InputError("usage", "table-other-format");
  });
  return sheets.map(({ data }) =>
    data
      .map((values, index) => ({ number: index + 1, cells: values.map((value) => textCell(String(value ?? ""))) }))
      .filter(({ cells }) => cells.some(isFilled)),
  );
}
