import { describe, expect, it } from "vitest";
import { MAX_TABLE_BYTES, readTable } from "../../../src/input/tables/table.js";
import { csv, encoded, refusalOf, workbook, xlsx, zipped } from "./files.js";

async function rowsOf(bytes) {
  const sheets = await readTable(bytes);
  return sheets.flat().map(({ number, cells }) => [number, ...cells.map(({ text }) => text)]);
}

async function cellOf(cell) {
  return (await readTable(xlsx(["x", cell])))[0][0].cells[1];
}

describe("a CSV file", () => {
  const text = "ФИО;Группы\nИванов Пётр;А1, Б2\n";
  const utf16 = Buffer.from(`\uFEFF${text.replaceAll(";", "\t")}`, "utf16le");

  it.each([
    ["semicolons", csv(text)],
    ["commas", csv("ФИО,Группы", 'Иванов Пётр,"А1, Б2"')],
    ["a byte order mark and CRLF", csv(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["CR", csv(text.replaceAll("\n", "\r"))],
    ["a sep= line", csv("sep=|", text.replaceAll(";", "|"))],
    ["Unicode text", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["Windows-1251", encoded(text, "windows-1251")],
    ["every line in column A", xlsx(["ФИО,Группы"], ['Иванов Пётр,"А1, Б2"'])],
    ["lines split at the wrong mark", xlsx(["ФИО;Группы"], ["Иванов Пётр;А1", "Б2"])],
  ])("is read with %s", async (_, bytes) => {
    const [header, [number, name, groups]] = await rowsOf(bytes);
    expect([header, number, name, groups.split(/, ?/)]).toEqual([[1, "ФИО", "Группы"], 2, "Иванов Пётр", ["А1", "Б2"]]);
  });

  it("is read in Windows-1252", async () => {
    const bytes = encoded("Name,ID\nJosé Müller,1\nZoë O’Neil,–1", "windows-1252");
    expect((await rowsOf(bytes)).slice(1)).toEqual([
      [2, "José Müller", "1"],
      [3, "Zoë O’Neil", "–1"],
    ]);
  });

  it("may end in any number of empty rows", async () => {
    expect(await rowsOf(csv("a;", ";\r\n".repeat(40_000)))).toEqual([[1, "a", ""]]);
  });

  it("numbers its rows as a spreadsheet does", async () => {
    expect(await rowsOf(csv("Maths, 2027", "", "a;b", ";", '"two\nlines";c', "d"))).toEqual([
      [1, "Maths, 2027"],
      [3, "a", "b"],
      [5, "two\nlines", "c"],
      [6, "d"],
    ]);
  });

  it("loses the guards of an export, and no other apostrophe", async () => {
    expect(await rowsOf(csv(`="00123","=""007""",'0042,'-1,'t Hooft,'2' is prime`))).toEqual([
      [1, "00123", "007", "0042", "-1", "'t Hooft", "'2' is prime"],
    ]);
  });

  it("names the row of a quote that is never closed", async () => {
    expect(await refusalOf(readTable(csv("a,b", "", '"c,d', "e,f")))).toEqual({ id: "open-quote", row: "3" });
  });
});

describe("a workbook", () => {
  it.each([
    ["123", "000000", "000123"],
    ["1234567", "000000", "1234567"],
    ["21045", '"Б"00\\-000', "Б21-045"],
    ["123456789012", undefined, "123456789012"],
    ["1.23456789012E+11", 11, "123456789012"],
    ["1234567", 3, "1234567"],
    ["18446744073709551557", undefined, "18446744073709551557"],
    ["1E+21", undefined, "1000000000000000000000"],
    ["0.30000000000000004", undefined, "0.3"],
    ["1E-7", undefined, "0.0000001"],
    ["-1", 1, "-1"],
    ["1.005", 2, "1.01"],
    ["0.5", "0.0##", "0.5"],
    ["0.25", 9, "25%"],
    ["0.0625", "0.0%", "6.3%"],
    ["0.33333333333333331", 12, "1/3"],
    ["1.0625", "#\\ ??/??", "1 1/16"],
    ["97", "General", "97"],
  ])("shows %s in the format %s as %s", async (stored, format, text) => {
    const cell = await cellOf({ stored, format });
    expect([cell.text, cell.damage]).toEqual([text, undefined]);
  });

  it.each([
    [{ stored: 46389, format: 16 }, "2027-01-02", "date"],
    [{ stored: 46389, format: "dd\\.mm\\.yyyy" }, "2027-01-02", "date"],
    [{ stored: 0.125, format: 20 }, "03:00", "date"],
    [{ stored: "2.30584300921369E+18" }, "2305843009213690000", "rounded"],
    [{ type: "e", xml: "<f>1/0</f><v>#DIV/0!</v>" }, "#DIV/0!", "error"],
    [{ type: "n", xml: "<f>2+2</f><v></v>" }, "=2+2", "error"],
  ])("marks %j as damaged", async (cell, text, damage) => {
    expect(await cellOf(cell)).toEqual({ text, damage });
  });

  it("gives the values of formulas, inline text and truth values", async () => {
    const cells = [
      { type: "n", xml: "<f>2+2</f><v>4</v>" },
      { type: "str", xml: "<f>A1</f><v>a&amp;b</v>" },
      { type: "inlineStr", xml: "<is><r><t>0</t></r><r><t>07</t></r></is>" },
      { type: "b", xml: "<v>1</v>" },
    ];
    expect(await rowsOf(xlsx([], cells))).toEqual([[2, "4", "a&b", "007", "TRUE"]]);
  });

  it("reads past formatted empty cells far away, and leaves hidden sheets out", async () => {
    const more = '<row r="1048576" s="0" customFormat="1"><c r="XFD1048576" s="0"/></row>';
    expect(await rowsOf(workbook({ rows: [["old"]], hidden: true }, { rows: [["a"]], more }))).toEqual([[1, "a"]]);
  });
});

describe("a file is refused", () => {
  const bomb = () => zipped({ "xl/sharedStrings.xml": " ".repeat(45 * 2 ** 20) });

  it.each([
    ["too-large", () => Buffer.alloc(MAX_TABLE_BYTES + 1, "a")],
    ["too-many-rows", () => csv("a\n".repeat(7000))],
    ["too-many-rows", () => workbook({ rows: Array(7000).fill([1]) })],
    ["too-wide", () => csv(`a${",".repeat(1000)}b`)],
    [
      "unpacks-large",
      () => workbook({ rows: [["a".repeat(100_000)]], more: '<row><c t="s"><v>0</v></c></row>'.repeat(200) }),
    ],
    ["one-column", () => xlsx(['Question";"Right answer";"Wrong answer'], ['Q";1;2;"'])],
    ["old-or-locked", () => Buffer.from("d0cf11e0a1b11ae10000", "hex")],
    [
      "other-format",
      () => zipped({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>" }),
    ],
    ["other-format", () => Buffer.from("89504e470d0a1a0a0000000d49484452", "hex")],
    ["other-format", () => Buffer.from("ffd8ffe000104a46494600010100000100010000", "hex")],
    ["other-format", () => csv("%PDF-1.7", "1 0 obj")],
    ["other-format", () => csv("<html><table><tr><td>Name")],
    ["other-format", () => xlsx(["Name"], ["Ann"]).subarray(0, 200)],
    ["empty", () => csv("", ";;", "")],
    ["empty", () => xlsx()],
  ])("as %s", async (id, make) => {
    expect(await refusalOf(readTable(make()))).toMatchObject({ id });
  });

  it("if it unpacks to far more than it declares", async () => {
    const bytes = Buffer.from(bomb());
    bytes.writeUInt32LE(100, 22);
    bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusalOf(readTable(bytes))).toEqual({ id: "unpacks-large" });
  });

  it("with the address of a value in the far corner", async () => {
    const more = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    expect(await refusalOf(readTable(workbook({ rows: [["a"]], more })))).toEqual({
      id: "far-cell",
      cell: "XFD1048576",
    });
  });
});
