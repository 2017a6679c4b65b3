import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { describe, expect, it, onTestFinished } from "vitest";
import { MAX_LINE_CHARACTERS } from "../../../src/input/limits.js";
import { saveFile } from "../../../src/platforms/terminal/files.js";
import { createLineGuard, printable, printableJson, readLines } from "../../../src/platforms/terminal/text-io.js";

async function linesOf(...chunks) {
  const lines = [];
  for await (const line of readLines(chunks.map((chunk) => Buffer.from(chunk)))) lines.push(line);
  return lines;
}

describe("readLines", () => {
  it("keeps empty lines and an unended last one, wherever the chunks break", async () => {
    const bytes = Buffer.from("\uFEFFмр\r\n\nb\u2028c\nd");
    for (let cut = 1; cut < bytes.length; cut++) {
      expect(await linesOf(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(["мр", "", "b\u2028c", "d"]);
    }
  });

  it("reads UTF-16 with a byte order mark", async () => {
    expect(await linesOf(Buffer.from("\uFEFFмр\r\n97\r\n", "utf16le"))).toEqual(["мр", "97"]);
  });

  it.each([
    ["UTF-8 with no mark", Buffer.from("97\r\n561 ферма\r\n")],
    ["UTF-16LE", Buffer.from("\uFEFF97\r\n561 ферма\r\n", "utf16le")],
    ["UTF-16BE", Buffer.from("\uFEFF97\r\n561 ферма\r\n", "utf16le").swap16()],
  ])("reads %s, wherever the chunks break", async (_, bytes) => {
    for (let cut = 1; cut < bytes.length; cut++) {
      expect(await linesOf(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(["97", "561 ферма"]);
    }
  });

  it("reads the code pages of Windows", async () => {
    expect(await linesOf(Buffer.from("561 \xF4\xE5\xF0\xEC\xE0\r\n", "latin1"))).toEqual(["561 ферма"]);
    expect(await linesOf(Buffer.from("1\xA0000\xA0003", "latin1"))).toEqual(["1\u00A0000\u00A0003"]);
  });

  it("gives a line before the next has come", async () => {
    const input = new PassThrough();
    input.write("97 мр\n");
    expect((await readLines(input).next()).value).toBe("97 мр");
  });

  it("cuts an endless line, but leaves it over the limit", async () => {
    const [long, next] = await linesOf("7".repeat(MAX_LINE_CHARACTERS), "\r".repeat(100_000), "\n97");
    expect(long.length).toBe(MAX_LINE_CHARACTERS + 1);
    expect(next).toBe("97");
  });
});

describe("printable", () => {
  const hostile = "a\u001b[2J\u009b\r\u0007\u202e\nб";

  it("replaces control characters, line feeds aside", () => {
    expect(printable(hostile)).toBe("a\uFFFD[2J\uFFFD\uFFFD\uFFFD\uFFFD\nб");
  });

  it("escapes them in JSON without changing the value", () => {
    expect(printableJson(hostile)).toBe('"a\\u001b[2J\\u009b\\r\\u0007\\u202e\\nб"');
  });
});

describe("saveFile", () => {
  it("stays inside the folder and never overwrites", () => {
    const folder = mkdtempSync(join(tmpdir(), "primewitness-test-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const first = saveFile(folder, { name: "../steps.txt", encoding: "utf8", content: "one" });
    const second = saveFile(folder, { name: "steps.txt", encoding: "base64", content: btoa("two") });
    expect([first, second]).toEqual([join(folder, "steps.txt"), join(folder, "steps-2.txt")]);
    expect([first, second].map((path) => readFileSync(path, "utf8"))).toEqual(["one", "two"]);
  });
});

describe("createLineGuard", () => {
  const edge = (word) => `-----${word} RSA PRIVATE KEY-----`;

  it("gives every line of a key the same refusal", () => {
    const lines = ["1105", edge("BEGIN"), "QUJD".repeat(16), "QQ==", edge("END"), "1105"];
    const [before, first, ...rest] = lines.map(createLineGuard());
    expect([before, first.messageId]).toEqual([undefined, "input-private-key"]);
    expect(rest.map((refusal) => refusal === first)).toEqual([true, true, true, false]);
  });

  it("lets go of a key that has no end", () => {
    expect([edge("BEGIN"), "/isprime 97", "1105"].map(createLineGuard()).map(Boolean)).toEqual([true, false, false]);
  });
});
