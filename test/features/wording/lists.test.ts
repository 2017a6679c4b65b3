import { describe, expect, it } from "vitest";
import { readNumber, readNumbers } from "../../../src/input/number.js";
import { refusal } from "../../input/refusal.js";
import { ask, jsonOf, press } from "../answers.js";

describe("a list", () => {
  it.each([
    [
      "factor 91, 221",
      "factors",
      [
        ["7", "13"],
        ["13", "17"],
      ],
    ],
    [
      "factor 1001 12 limit=5",
      "factors",
      [
        ["7", "11", "13"],
        ["2", "2", "3"],
      ],
    ],
    ["factor 91 221 1 001", "n", ["91", "221", "1001"]],
    ["factor 91\n221", "n", ["91", "221"]],
    ["factor 91 221", "n", ["91221"]],
    ["factor 91 221 1001", "n", ["91", "221", "1001"]],
    ["factor 8051, 91 trial", "divisor", ["83", "7"]],
    ["phi 9..12", "value", ["6", "4", "10", "4"]],
    ["phi [36, 7, 36]", "value", ["12", "6", "12"]],
    ["carmichael 561; 341", "carmichael", [true, false]],
  ])("in %j is answered number by number", async (line, field, values) => {
    const result = await jsonOf(line);
    expect((result.items ?? [result]).map((item) => item[field])).toEqual(values);
  });

  it("has a line for each number, and the working behind a button", async () => {
    const reply = await ask("/factor 91, 97");
    expect(reply.text.split("\n")).toEqual(["🧩 91 = 7 · 13", "✅ 97 is prime"]);
    expect((await press(reply, "All steps")).text).toMatch(/91 = 7 · 13.*97 is prime/s);
  });

  it("shares one clock, and answers its small numbers first", async () => {
    const { items } = await jsonOf("factor (2^521-1)*(2^607-1), (2^521-1)*(2^1279-1), 91 limit=1");
    expect(items.map(({ complete }) => complete)).toEqual([false, false, true]);
  });

  it.each([
    ["factor 1..101", "too-large"],
    ["phi 5, 0", "bad-number"],
    ["factor 1 000 0003", "usage"],
  ])("%s is refused", async (line, code) => {
    await expect(jsonOf(line)).rejects.toMatchObject({ code });
  });
});

describe("a number", () => {
  it.each([
    ["pow(10,38)-1", 10n ** 38n - 1n],
    ["pow(2,100)", 2n ** 100n],
    ["3*pow(-2, pow(1+1, 3))^2", 3n * 256n ** 2n],
    ["99 999999 999999", 99_999999_999999n],
    ["1 000000 000039 - 2", 1_000000_000037n],
  ])("%s is read", (text, value) => {
    expect(readNumber(text)).toBe(value);
  });

  it.each([
    ["(9 ^ 30 ) mod 31", [9n, 30n, 31n]],
    ["pow(9,30) mod 31", [9n, 30n, 31n]],
    ["2 999982 999983", [2n, 999982n, 999983n]],
    ["123456 234567 345678", [123456n, 234567n, 345678n]],
  ])("%s is a base, an exponent and a modulus", (text, values) => {
    expect(readNumbers(text, ["a", "e", "n"])).toEqual(values);
  });

  it("in groups that all have six digits gets a button for each reading", async () => {
    expect(refusal(() => readNumber("909090 909090 909091")).code).toBe("ambiguous-number");
    const reply = await ask("/isprime 909090 909090 909091 bpsw");
    expect(reply.buttons.map(({ press }) => press.run.text)).toEqual([
      "909090909090909091 bpsw",
      "909090, 909090, 909091 bpsw",
    ]);
  });
});
