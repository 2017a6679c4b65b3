// What a primality test's "All steps" shows: tables of squares, even numbers, and the tables of AKS.
import { describe, expect, it } from "vitest";
import { writeSquares, writeSquaresOnly } from "../../src/algorithms/powmod/squares.js";
import { Random } from "../../src/engine/random.js";
import { testPrimality } from "../../src/index.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";
import { Writer } from "../../src/reply/writer.js";
import { range } from "../engine/oracles.js";
import { ask, jsonOf } from "../features/answers.js";

const steps = (line, language = "en") => ask(line, language, "steps");
const tables = (text) => text.match(/^Square repeatedly/gm)?.length ?? 0;
const words = ({ text }) => text.replace(/ +/g, " ");

function written(write, input, length = "short") {
  const writer = new Writer(wordsFor("en"), length);
  write(writer, input, 12);
  return { lines: toPlainText(writer.blocks).split("\n"), hasShortened: writer.hasShortened };
}

describe("a table of squares", () => {
  it("has only true lines, and ends at the power", () => {
    const random = new Random("squares");
    for (let run = 0; run < 60; run++) {
      const n = random.between(2n, 5000n);
      const [a, e] = [random.between(0n, n - 1n), random.between(1n, 3000n)];
      const claims = written(writeSquares, { a, e, n }, "full").lines.flatMap((line) => {
        const [, exponent, value] = /^\d+([⁰¹²³⁴-⁹]+) ≡ (?:.* )?(\d+)(?: ✓)?$/.exec(line) ?? [];
        return value ? [{ k: BigInt(exponent.normalize("NFKC")), value, isUsed: line.endsWith("✓") }] : [];
      });
      for (const { k, value } of claims) expect(value).toBe(String(a ** k % n));
      expect(claims.at(-1).k).toBe(e);
      const ticked = claims.filter(({ isUsed }) => isUsed).reduce((sum, { k }) => sum + k, 0n);
      expect(ticked).toBe((e & (e - 1n)) === 0n ? 0n : e);
    }
  });

  it("can leave the product to the class", () => {
    const { lines } = written(writeSquaresOnly, { a: 2n, e: 35n, n: 561n });
    expect([lines[0], lines.at(-1)]).toEqual(["35 = 32 + 2 + 1", "2³² ≡ 460² ≡ 103 ✓"]);
  });

  it("fits a phone, and owns up to what it leaves out", () => {
    const { lines, hasShortened } = written(writeSquares, { a: 12345n, e: 10n ** 12n - 12n, n: 10n ** 12n - 11n });
    expect(lines.filter((line) => line.includes("≡") && line.length > 36)).toEqual([]);
    expect([lines.length < 24, hasShortened]).toEqual([true, true]);
  });

  it("is only begun for a huge power", () => {
    const { lines } = written(writeSquares, { a: 3n, e: 2n ** 60_000n - 1n, n: 2n ** 60_000n + 1n }, "full");
    expect(lines).toHaveLength(10);
    expect(lines.at(-1)).toContain("59,992");
  });
});

describe("All steps", () => {
  it.each([
    ["isprime 91 fermat a=3", "3⁹⁰ ≡ 9 · 81 ≡ 1"],
    ["isprime 561 ss a=2", "2²⁸⁰ ≡ 511 · 460 ≡ 1"],
    ["isprime 561 mr a=2", "2³⁵ ≡ 8 · 103 ≡ 263"],
    ["isprime 561 bpsw", "2³⁵ ≡ 8 · 103 ≡ 263"],
    ["isprime 561 miller", "gcd(67 − 1, 561) = 33"],
    ["isprime 91 miller", "2⁹⁰ ≡ 4 · 16 ≡ 64"],
    ["isprime 1234577", "77161 = 65536 + "],
    ["compare 561 a=2", "2³⁵ ≡ 103 · 4 · 2 ≡ 263"],
  ])("of %s works its power", async (line, expected) => {
    const { text } = await steps(line);
    expect(text).toContain(expected);
    expect(tables(text)).toBe(1);
    expect(tables((await ask(line)).text)).toBe(0);
  });

  it("works the witness among many bases, and all of them in the file", async () => {
    const { text, files } = await steps("isprime 1729 fermat a=2,3,4,5,7,8,9,10");
    expect(text).toContain("Round 5: a = 7\n1728 = 1024 + 512 + 128 + 64");
    expect([tables(text), tables(files[0].content)]).toEqual([1, 8]);
  });

  it.each(LANGUAGES)("fits a Discord message in %s", async (language) => {
    for (const line of ["999983 mr", "999983 ss", "4093 fermat", "4093 mr 2", "997 mr 1000", "74513 aks", "193 aks"])
      expect((await steps(`isprime ${line}`, language)).text.length, line).toBeLessThan(1900);
  });
});

describe("Fermat's test of an even number", () => {
  it("runs each chosen base, an even one by aⁿ ≡ a, and still says composite", () => {
    for (const n of range(4, 300, 2).map(BigInt)) {
      const bases = range(1, Number(n) - 1).map(BigInt);
      const { verdict, steps } = testPrimality(n, { method: "fermat", bases });
      expect(verdict).toBe("composite");
      expect(steps.slice(2).map(({ passed }) => passed)).toEqual(
        bases.map((a) => (a % 2n === 0n ? a ** n % n === a : a ** (n - 1n) % n === 1n)),
      );
    }
  });

  it.each([
    [161038, 2],
    [286, 3],
  ])("calls %i a pseudoprime to base %i", async (n, base) => {
    const line = `isprime ${n} fermat a=${base}`;
    expect(await jsonOf(line)).toMatchObject({ verdict: "composite", rounds: [{ base: `${base}`, passed: true }] });
    expect((await ask(line)).text).toContain(`${n} is an even pseudoprime to base ${base}.`);
  });

  it("names no pseudoprime for a witness or base 1", async () => {
    expect((await ask("isprime 100 fermat a=1,2,3")).text).not.toContain("pseudoprime");
  });

  it("names those that pass in a list", async () => {
    expect((await ask("isprime 280..290 fermat a=3")).text).toContain("passing the test: 286.");
  });

  it("refuses a multiple of n only where the base would run", async () => {
    await expect(jsonOf("isprime 4 fermat a=8")).rejects.toMatchObject({ code: "bad-option" });
    expect(() => testPrimality(4n, { method: "fermat", bases: [8n] })).toThrow(RangeError);
    for (const line of ["4 mr a=8", "2 fermat a=2", "286 fermat"])
      expect((await jsonOf(`isprime ${line}`)).rounds).toEqual([]);
  });

  it.each(LANGUAGES)("is read back by /check in %s", async (language) => {
    for (const line of ["161038 fermat a=2", "286 fermat a=3", "100 fermat a=2,3,5"]) {
      const { text } = await steps(`isprime ${line}`, language);
      expect(await jsonOf(`check ${line}:\n${text}`), text).toMatchObject({ right: true, finished: true });
    }
  });

  it("lets a student use either form of the theorem", async () => {
    for (const working of ["2^161038 = 2, so 2 is a liar", "2^161037 = 80520, so 2 is a witness", "composite"])
      expect((await jsonOf(`check 161038 fermat a=2: ${working}`)).right, working).toBe(true);
  });
});

describe("AKS", () => {
  it("shows the roots, the orders and both polynomials", async () => {
    const text = words(await steps("isprime 31 aks"));
    expect(text).toContain("k b bᵏ\n2 5 25\n3 3 27\n");
    expect(text).toContain("26 5 4\n27 4 9\n28 3 6\n29 2 28\n");
    expect(text).toContain("(x + 1)³ ≡ x³ + 3x² + 3x + 1\n");
    expect(text).toContain("(x + 1)³¹ ≡ x² + 1\nx³¹ + 1 ≡ x² + 1\n");
  });

  it("gives a modulus that shares a factor no order", async () => {
    expect(words(await steps("isprime 561 aks"))).toContain("85 51 –\n86 45 14\n");
  });

  it("has no mismatch where no polynomial failed", async () => {
    for (const n of [31, 561]) expect((await jsonOf(`isprime ${n} aks`)).aks.mismatch).toBeNull();
  });
});
