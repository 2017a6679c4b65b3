import { generateKeyPairSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { splitCommand } from "../../src/input/command-line.js";
import { checkLine, cleanText } from "../../src/input/guard.js";
import { readCount, takeOptions } from "../../src/input/options.js";
import { suggest } from "../../src/input/suggest.js";
import { refusal } from "./refusal.js";

describe("a command line", () => {
  it.each([
    ["/IsPrime@Some_Bot  561 mr", "isprime", "561 mr"],
    ["gcd(6, 12)", "gcd", "(6, 12)"],
    ["/help", "help", ""],
    ["", "", ""],
  ])("splits %j", (line, name, text) => {
    expect(splitCommand(line)).toEqual({ name, text });
  });

  it.each([
    ["isprim", "isprime"],
    ["шызкшьу", "isprime"],
    ["hlep", "help"],
    ["banana", undefined],
  ])("suggests for %s", (word, expected) => {
    expect(suggest(word, ["help", "isprime"])).toBe(expected);
  });
});

describe("options", () => {
  const specs = { time: ["время"], a: [], fools: [] };

  it.each([
    ["3 TIME = 10 private", "3 private", { time: "10" }],
    ["время=5 fools=fermat, ss", "", { time: "5", fools: "fermat, ss" }],
    ["561 mr а=2: 263, 166", "561 mr : 263, 166", { a: "2" }],
    ["5 a=2^61 - 1 100", "5\t100", { a: "2^61 - 1" }],
  ])("takes them from %s", (text, rest, values) => {
    expect(takeOptions(text, specs)).toEqual({ rest, values });
  });

  it.each(["zzz=1", "time=1 время=2", "constructor=1"])("refuses %s", (text) => {
    expect(refusal(() => takeOptions(text, specs)).code).toBe("bad-option");
  });

  it("keeps a count within its range", () => {
    const level = (value) => readCount(value, { name: "level", min: 1, max: 3 });
    expect(["1", "3"].map(level)).toEqual([1, 3]);
    expect(["0", "x", "4"].map((value) => refusal(() => level(value)).code)).toEqual([
      "bad-option",
      "bad-option",
      "too-large",
    ]);
  });
});

describe("the guard", () => {
  const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });

  it("refuses a private key in each form, and keeps none of it", () => {
    const blocks = (["pkcs1", "pkcs8"] as const).map((type) => String(privateKey.export({ type, format: "pem" })));
    const bodies = blocks.map((block) => block.replace(/-.*-/g, ""));
    const webKey = JSON.stringify(privateKey.export({ format: "jwk" }));
    for (const text of [...blocks, ...bodies, webKey, "—BEGIN PGP PRIVATE KEY BLOCK—", "Private-Key: (2048 bit)"]) {
      const { messageId, args } = refusal(() => checkLine(`/isprime ${text}`));
      expect({ messageId, args }).toEqual({ messageId: "input-private-key", args: {} });
    }
  });

  it("lets a public key through", () => {
    expect(() => checkLine(String(publicKey.export({ type: "spki", format: "pem" })))).not.toThrow();
  });

  it("drops NUL and mends lone surrogates", () => {
    expect(cleanText("a\0\ud800b😀")).toBe("a\ufffdb😀");
  });
});
