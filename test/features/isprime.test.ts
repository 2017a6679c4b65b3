import { describe, expect, it } from "vitest";
import { METHODS } from "../../src/index.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { ask, jsonOf, press } from "./answers.js";

const linesOf = async (line, language) => (await ask(line, language)).text.split("\n");

describe("/isprime", () => {
  it("puts the verdict first, then the reason, and the rest behind buttons", async () => {
    const reply = await ask("/isprime 561 mr a=2");
    expect(reply.text.split("\n").slice(0, 4)).toEqual([
      "❌ 561 is composite",
      "Miller–Rabin, base 2",
      "560 = 2⁴ · 35",
      "2³⁵ ≡ 263 → 166 → 67 → 1  (mod 561)",
    ]);
    expect(reply.text).toContain("gcd(66, 561) = 33");
    expect((await press(reply, "All steps")).text).toContain("2¹⁴⁰ ≡ 166² ≡ 67");
    expect((await press(reply, "Compare tests")).text).toMatch(/^2 +✓ +✓ +✗$/m);
    expect((await press(reply, "Why does this work?")).text).toContain("x² ≡ 1 only for x ≡ ±1");
  });

  it.each([
    ["97", "97 is prime", "97 — простое"],
    ["97 miller", "97 is prime, assuming GRH", "97 — простое при условии ОГР"],
    ["97 mr", "97 is probably prime", "97 — вероятно, простое"],
    ["91", "91 is composite", "91 — составное"],
    ["-7", "−7 is neither prime nor composite", "−7 — ни простое, ни составное"],
    ["2^2203-1 aks", "(664 digits) did not finish", "(664 цифры): проверка не завершена"],
  ])("words the verdict on %s", async (text, english, russian) => {
    expect((await linesOf(`/isprime ${text}`))[0]).toContain(english);
    expect((await linesOf(`/isprime ${text}`, "ru"))[0]).toContain(russian);
  });

  it.each([
    ["561 fermat a=2", "In fact 561 = 3 · 11 · 17."],
    ["999983 mr 10", "In fact it is prime: trial division up to its square root proves it."],
    ["2^1277-1 mr a=2", "In fact it is composite: the strong Lucas test proves it."],
    ["2^2203-1 aks", "A quicker test (auto) says: probably prime."],
  ])("sets the truth beside %s", async (text, truth) => {
    expect((await linesOf(`/isprime ${text}`))[1]).toBe(truth);
  });

  it("bounds the error only for random bases, and never for Fermat", async () => {
    expect((await ask("/isprime 10177 mr 10")).text).toContain("at most 4⁻¹⁰ = 1/1048576");
    expect((await ask("/isprime 10177 ss 100")).text).toContain("at most 2⁻¹⁰⁰ < 10⁻³⁰");
    for (const text of ["fermat 10", "mr a=2,3"])
      expect((await ask(`/isprime 10177 ${text}`)).text).toContain("no error bound");
  });

  it("says when a shared factor made the catch", async () => {
    const { text } = await ask("/isprime 561 fermat a=3");
    expect(text).toContain("gcd(3, 561) = 3");
    expect(text).toContain("only a shared factor can catch it");
  });

  it("notes a base that was reduced or tells nothing, and refuses a multiple of n", async () => {
    expect((await ask("/isprime 97 a=99")).text).toContain("99 becomes 2");
    expect((await ask("/isprime 9 a=8")).text).toContain("tells nothing");
    await expect(jsonOf("/isprime 97 a=2,194")).rejects.toMatchObject({ code: "bad-option" });
  });

  it("shows the same random bases under each button, and the seed that replays them", async () => {
    const reply = await ask("/isprime 999983 mr 3");
    const bases = [...reply.text.matchAll(/^(\d+)⁴⁹⁹⁹⁹¹/gm)].map((match) => match[1]);
    const steps = await press(reply, "All steps");
    expect(bases).toHaveLength(3);
    expect([...steps.text.matchAll(/: a = (\d+)/g)].map((match) => match[1])).toEqual(bases);
    expect([...(await press(reply, "Compare tests")).text.matchAll(/^(\d+) +✓/gm)].map((match) => match[1])).toEqual(
      bases,
    );
    expect(steps.text).toContain("seed=7");
  });

  it("shortens a long number, and keeps every digit in a file", async () => {
    const digits = String(2n ** 521n - 1n);
    const reply = await ask("/isprime 2^521-1 mr 20");
    expect(reply.text).toContain(`${digits.slice(0, 10)}…${digits.slice(-10)} (157 digits)`);
    const [file] = (await press(reply, "All steps")).files;
    expect(file.content).toContain(digits);
    expect(file.content.match(/^Round \d+/gm)).toHaveLength(20);
  });

  it("answers a list as one table, in the order typed", async () => {
    const { text } = await ask("/isprime 1105, 97, 15 fermat a=2");
    expect(text).toMatch(/1105 +probably prime +5·13·17\n97 +probably prime +prime\n15 +composite +3·5/);
    expect((await jsonOf("/compare 2047; 341 a=2")).items.map(({ tests }) => tests.ss.verdict)).toEqual([
      "probable-prime",
      "composite",
    ]);
  });

  it("gives the public JSON", async () => {
    expect(await jsonOf("/isprime 221 mr a=174")).toMatchObject({
      n: "221",
      method: "mr",
      verdict: "probable-prime",
      actual: "composite",
      rounds: [{ base: "174", passed: true, chain: ["47", "220"] }],
    });
    const decided = await Promise.all(
      [49, 45, 17, 31].map(async (n) => (await jsonOf(`/isprime ${n} aks`)).aks.decidedBy),
    );
    expect(decided).toEqual(["power", "gcd", "small", "polynomial"]);
  });

  describe.each(LANGUAGES)("in %s", (language) => {
    // Between them, these reach every way in which a test can end.
    const NUMBERS = "1 2 4 5 9 15 17 31 561 2047 5459 15841 74513 1093^2 1373653 1234577 3*(2^89-1) 2^67-1".split(" ");

    it.each(METHODS)("%s explains every ending, briefly and in full", async (method) => {
      const large = ["trial", "aks", "aks-fast"].includes(method)
        ? []
        : ["2^127-1", "2^128+1", "3317044064679887385961981"];
      for (const n of [...NUMBERS.filter((text) => method !== "trial" || text !== "2^67-1"), ...large]) {
        const reply = await ask(`/isprime ${n} ${method}`, language);
        const steps = await ask(`/isprime ${n} ${method}`, language, "steps");
        expect(reply.text.length, n).toBeLessThan(1000);
        expect(steps.blocks[0]).toEqual(reply.blocks[0]);
        expect(reply.text + steps.text).not.toMatch(/undefined|NaN/);
      }
    });
  });
});

describe("/compare", () => {
  it("names the tests that were fooled", async () => {
    const { text } = await ask("/compare 341 a=2");
    expect(text).toContain("Fermat: probably prime (fooled)\nSolovay–Strassen: composite\nMiller–Rabin: composite");
  });

  it("refuses a method", () => expect(jsonOf("/compare 341 mr")).rejects.toMatchObject({ code: "bad-option" }));
});

describe("/jacobi and /powmod", () => {
  it("show their working", async () => {
    expect((await ask("/jacobi 11 19")).text).toContain(
      "= −(19/11)  [reciprocity: both ≡ 3 mod 4, so the sign changes]",
    );
    expect((await ask("/powmod 3 13 23")).text).toMatch(/^1 +13 +3 +9$/m);
  });

  it.each([
    ["/jacobi -3 5", "-1"],
    ["/jacobi 0 1", "1"],
    ["/powmod 0 0 7", "1"],
    ["/powmod 2 0 1", "0"],
    ["/powmod -2 3 10", "2"],
    ["/powmod 7 -2 26 limit=5", "17"],
    ["/powmod n=23 a=3 e=13 limit=5", "9"],
  ])("answer %s", async (line, value) => {
    expect(String((await jsonOf(line)).value)).toBe(value);
    expect((await ask(line, "ru")).blocks[0].kind).toBe("verdict");
  });

  it.each(["/jacobi 3 8", "/jacobi 3 -5", "/powmod 2 3 0", "/powmod 2 -1 4"])("say why %s has no answer", (line) =>
    expect(jsonOf(line)).rejects.toMatchObject({ code: "bad-number" }),
  );

  it("offer all the steps only where the answer has left some out", async () => {
    const labels = async (line) => (await ask(line)).buttons.map(({ label }) => label);
    expect(await labels("/powmod 3 13 23")).not.toContain("All steps");
    expect(await labels("/powmod 3 999982 999983")).toContain("All steps");
  });

  it("show how to use them when a number is missing", async () => {
    expect((await ask("/jacobi 3")).text).toContain("/jacobi 11 19");
  });
});
