import { describe, expect, it } from "vitest";
import { readNumber, readNumberList, readNumbers } from "../../src/input/number.js";
import { readBases } from "../../src/input/options.js";
import { messagesOf, refusal } from "./refusal.js";

const LINE = "1234567890".repeat(4);

describe("readNumber", () => {
  it.each([
    [999983n, ["999 983", "999\u00a0983", "999\u2009983", "999,983", "999_983", "999'983", "999’983", "999\\,983"]],
    [999983n, ["0xF422F", "0хf422f", "999{,}983", "\u200b999\u00ad983\u200e", "９９９９８３", "0f:42:2f", "F422F₁₆"]],
    [1000000007n, ["1.000.000.007", "10^9+7", "1e9+7", "1е9+7", "1 000 000 007"]],
    [2n ** 127n - 1n, ["2^127-1", "2**127-1", "2 ^ 127 – 1", "2¹²⁷−1", "(1<<127)-1", "M127", "М₁₂₇", "M_{127}"]],
    [2n ** 127n - 1n, ["$2^{127}-1$", "\\(2^{127} - 1\\)", "=2^127-1", "(1«127)—1"]],
    [561n, ["3*11*17", "3·11·17", "3×11×17", "3x11 х 17", "3\\cdot 11\\times17", "(3)(11)(17)", "0b1000110001"]],
    [561n, ["n = 561", "561n", "561?", "561.", "561.0", "“561”", "«561»", "'561'", "```\n561\n```", "**561**"]],
    [4294967297n, ["2^2^5+1", "2^2⁵+1"]],
    [-9n, ["-3^2", "−3²"]],
    [1500n, ["1.5e3", "1,5E3", "15000e-1"]],
    [39916801n, ["11!+1"]],
    [30031n, ["13#+1", "13\\#+1"]],
    [1111111111111111111n, ["(10^19-1)/9", "(10**19-1)//9", "\\frac{10^{19}-1}{9}"]],
    [17n, ["017", "0o21", "10001₂", "١٧"]],
    [1n, ["0^0", "0!", "1#", "(-1)^(2^60000)"]],
    [0xc35f01n, ["00:c3:5f:01", "Modulus=C35F01", "Modulus:\n    00:c3:\n    5f:01"]],
    [0xc35f01n, ["Public-Key: (24 bit)\nModulus:\n    00:c3:5f:\n    01\nExponent: 65537 (0x10001)"]],
    [BigInt(`${LINE}${LINE}123`), [`${LINE}\n${LINE}\r\n123`, `${LINE}${LINE.slice(0, 9)}\\\n${LINE.slice(9)}123`]],
  ])("reads %s", (value, texts) => {
    for (const text of texts) expect.soft(readNumber(text), text).toBe(value);
  });

  it.each([
    ["ambiguous-number", ["999.983", "1,70141E+38", "1.7014118346046923e+38", "1.23457e+06", "9007199254740993.0"]],
    ["ambiguous-number", ["2127 − 1", "1<<61-1", "1+1<<3", "5!!", `${LINE}\n${LINE}1\n${LINE}\n1`]],
    ["bad-number", ["3,14", "3.5", "7/2", "1e-3", "2^-1", "1/0", "0^-1", "(-3)!", "1<<-1", "0,123", "1,00,003"]],
    ["bad-number", ["56l", "1234…6789", "1234...6789", "(2^7-1", "2^7)", "(2]", "2^", "3½", "①", "0b12", "84:12"]],
    ["bad-number", ["561[1]", "101(2)", "6/2(1+2)", "2³3", "12 34", '12"345', "00:c3:5", "1011₃", "<b>97</b>"]],
    ["too-large", ["9^9^9", "100000!", "9999999#", "1e99999999999", "M99999", "1<<2^60000", "2^65536-1"]],
    ["usage", ["", "``"]],
  ])("refuses with %s", (code, texts) => {
    for (const text of texts) expect.soft(refusal(() => readNumber(text)).code, text).toBe(code);
  });

  it.each([
    ["2^65535", "2^65536"],
    ["3^41348", "3^41349"],
    ["1<<65535", "1<<65536"],
    ["2^32768*2^32767", "2^32768*2^32768"],
    ["2^65535-1+2^65535", "2^65535+2^65535"],
    ["1-2^65535-2^65535", "-2^65535-2^65535"],
    ["5910!", "5911!"],
    ["45676#", "45677#"],
    ["2e19728", "3e19728"],
    ["+1e19000".repeat(100), "+1e19000".repeat(3000)],
    [`0x${"f".repeat(16384)}`, `0x1${"0".repeat(16384)}`],
    [`${"(".repeat(64)}1${")".repeat(64)}`, `${"(".repeat(65)}1${")".repeat(65)}`],
    [`1${"^1".repeat(64)}`, `1${"^1".repeat(65)}`],
    ["7".padStart(25000, "0"), "7".padStart(25001, "0")],
    [`0${"+5900!-5900!".repeat(100)}`, `0${"+5900!-5900!".repeat(2000)}`],
  ])("holds limit %# on both sides", (inside, outside) => {
    expect(readNumber(inside) < 1n << 65536n).toBe(true);
    expect(refusal(() => readNumber(outside)).code).toBe("too-large");
  });

  it("refuses no factorial or primorial that would fit", () => {
    expect((readNumber("5910!") * 5911n) >> 65536n).toBeGreaterThan(0n);
    expect((readNumber("45676#") * 45677n) >> 65536n).toBeGreaterThan(0n);
  });

  it("points at the spot and suggests a digit", () => {
    for (const message of messagesOf(refusal(() => readNumber("5O1")))) expect(message).toMatch(/5▸O◂1.* 0/);
  });
});

describe("readNumbers", () => {
  it.each([
    [
      [101n, 103n],
      ["101 103", "101\u00a0103", "101,103", "(101, 103)", "gcd(101,103)", "n=103 а=101", "101 n = 103"],
    ],
    [
      [2n, 2n ** 61n - 1n],
      ["2 2^61 - 1", "2 2^61 -1", "2 mod 2^61-1", "2 (mod M61)", "2 по модулю M61"],
    ],
    [
      [-12n, -18n],
      ["-12 -18", "−12; −18"],
    ],
    [
      [2n, 999983n],
      ["2, 999 983", "2 999,983", "2 999\u2009983", "2 mod 999 983"],
    ],
    [[6n, 1000003n], ["6 1 000 003"]],
    [
      [3n, 13n, 23n],
      ["3 13 23", "3^13 mod 23", "3¹³ (mod 23)", "3^{13} \\pmod{23}", "pow(3, 13, 23)", "3**13 % 23"],
    ],
    [
      [2n, 10n ** 100n, 7n],
      ["2^10^100 mod 7", "2^(10^100) mod 7", "2 10^100 mod 7"],
    ],
    [
      [3n, -1n, 7n],
      ["3^-1 mod 7", "3 -1 7"],
    ],
    [[999983n], ["999 983", "n=999983"]],
  ])("reads %s", (values, texts) => {
    const names = [["n"], ["a", "n"], ["a", "e", "n"]][values.length - 1];
    for (const text of texts) expect.soft(readNumbers(text, names), text).toEqual(values);
  });

  it.each(["", "3", "3 5 7", "12 18 100", "12 18 -6", "12 - 18", "1,000", "a=3", "a=3 n=7 5"])("counts %j", (text) => {
    expect(refusal(() => readNumbers(text, ["a", "n"])).code).toBe("usage");
  });

  it.each(["2*3^5 mod 7", "-3^2 mod 7", "3^13-1 mod 23"])("does not take %s for a power", (text) => {
    expect(refusal(() => readNumbers(text, ["a", "e", "n"])).code).toBe("ambiguous-number");
  });
});

describe("readNumberList", () => {
  it.each([
    [
      [-30n, -90n, 90n],
      ["-30 -90 90", "-30, -90, 90", "gcd(−30; −90; 90)"],
    ],
    [
      [6n, 10n, 15n],
      ["6 10 15", "(6, 10, 15)", "6,10,15", "6, 10 15", "2*3 10 2^4 - 1"],
    ],
    [
      [100n, 200n, 300n],
      ["100 200 300", "100,200,300"],
    ],
    [
      [1071n, 15n],
      ["1 071 15", "a=1071 b=15", "(1071, 15)", "1 071, 15"],
    ],
    [[999983n, 15n], ["999 983, 15"]],
    [
      [1071n, 15n, 999983n],
      ["1 071 15 999983", "1 071, 15, 999 983"],
    ],
  ])("reads %s", (values, texts) => {
    for (const text of texts) expect.soft(readNumberList(text), text).toEqual(values);
  });

  it.each([
    ["", "usage"],
    ["12", "usage"],
    ["1,000", "usage"],
    ["6 ten 15", "bad-number"],
    ["7 ".repeat(101), "too-large"],
  ])("refuses %j", (text, code) => {
    expect(refusal(() => readNumberList(text)).code).toBe(code);
  });
});

describe("readBases", () => {
  it.each(["263, 166 → 67 -1", "263,166,67,−1", "263 166 67 -1", "263->166->67->-1", "[263; 166; 67; -1]"])(
    "reads %s",
    (text) => {
      expect(readBases(text)).toEqual([263n, 166n, 67n, -1n]);
    },
  );

  it("holds at most 1,000 values", () => {
    expect(readBases("7 ".repeat(1000))).toHaveLength(1000);
    expect(refusal(() => readBases("7 ".repeat(1001))).code).toBe("too-large");
  });
});
