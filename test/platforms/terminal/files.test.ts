import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { withLocalFile } from "../../../src/platforms/terminal/files.js";

it("reads the table that ends a line, and takes no other word for a file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "primewitness-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "my class.xlsx");
  writeFileSync(path, "PK\0");
  const read = (text) => withLocalFile({ name: "roster", text });
  const attachment = { base64: "UEsA", name: "my class.xlsx" };
  expect(await read(`'${path}'`)).toEqual({ name: "roster", text: "", attachment });
  expect(await read(`week 1 "${path}"`)).toEqual({ name: "roster", text: "week 1", attachment });
  expect(await read("undo 0042")).toEqual({ name: "roster", text: "undo 0042" });
  expect(await read("week absent.csv")).toMatchObject({ attachment: { refusal: "unreadable", path: "absent.csv" } });
});
