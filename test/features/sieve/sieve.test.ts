import { Resvg } from "@resvg/resvg-js";
import { describe, expect, it } from "vitest";
import { sieveByFirstFactor } from "../../../src/engine/arithmetic/eratosthenes.js";
import { answerBlocks, computeAnswer } from "../../../src/features/execute.js";
import { writeSieveExample } from "../../../src/features/sieve/working.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { FACTOR_FILLS, PRIME_FILL, sieveSvg } from "../../../src/reply/pictures/sieve-picture.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { ask, contextFor, jsonOf, press } from "../answers.js";

const range = (from, to) => Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);
const leastFactor = (k) => range(2, k).find((divisor) => k % divisor === 0);
const primesTo = (n) => range(2, n).filter((k) => leastFactor(k) === k);
const draw = (n, language = "en") => sieveSvg(sieveByFirstFactor(n), wordsFor(language));

describe("/sieve", () => {
  it("leaves the primes, and no others", async () => {
    for (const n of range(-2, 170))
      expect((await jsonOf(`sieve ${n}`)).numbers, `${n}`).toEqual(primesTo(n).map(String));
  });

  it.each([2, 3, 4, 48, 49, 120, 121, 1000])("up to %i has each composite under its least factor", async (n) => {
    const answer = await computeAnswer({ name: "sieve", text: `${n}` }, contextFor("en"));
    const text = toPlainText(answerBlocks(answer, wordsFor("en"), "steps"));
    const strikers = primesTo(n).filter((p) => p * p <= n);
    const struck = (p) => range(p + 1, n).filter((k) => leastFactor(k) === p);
    expect(text.match(/^\d+ strikes.*/gm) ?? []).toEqual(
      strikers.map((p) => `${p} strikes out ${struck(p).join(", ")}.`),
    );
    const next = primesTo(n)[strikers.length];
    expect(text).toContain(`Stop at ${next}, since ${next}² = ${next * next} > ${n}`);
    expect(text).toContain(primesTo(n).join(", "));
    expect(answer.topics).toEqual(["sieve"]);
  });

  it("gives the count and the last of a pass that it cuts, and more under All steps", async () => {
    const reply = await ask("sieve 100");
    expect(reply.text).toContain("3 strikes out 9, 15, 21, 27, 33, …, 99 (16 numbers).");
    expect((await press(reply, "All steps")).text).toContain("33, 39, 45");
  });

  it.each(["up to 30", "2..30", "from 1 to 30", "до 30", "от 2 до 30", "n=30", "of Eratosthenes up to 30", "5#"])(
    "reads %s",
    async (text) => expect(await jsonOf(`sieve ${text}`)).toMatchObject({ n: "30", count: 10 }),
  );

  it.each([
    ["10^7+1", "too-large"],
    ["2^4000", "too-large"],
    ["90..110", "usage"],
  ])("refuses %s, and points to /primes", async (text, code) => {
    await expect(jsonOf(`sieve ${text}`)).rejects.toMatchObject({ code });
    expect((await ask(`sieve ${text}`)).text).toContain("/primes");
  });

  it.each(LANGUAGES)("fits a picture's caption in %s", async (language) => {
    for (const n of [300, 306, 1000, 999_999, 10 ** 7])
      expect((await ask(`sieve ${n}`, language)).text.length, `${n}`).toBeLessThanOrEqual(1024);
  });

  it("hands a list that it cannot write to /primes", async () => {
    expect((await press(await ask("sieve 20000"), "List them all")).text).toContain("from 1 to 20000: 2262");
  });

  it("writes an example for a page", () => {
    const writer = new Writer(wordsFor("ru"));
    writeSieveExample(writer);
    expect(toPlainText(writer.blocks)).toContain("3 вычёркивает 9, 15, 21, 27.\n5 вычёркивает 25.");
  });
});

describe("the picture of the sieve", () => {
  it("colours each number by its least factor", () => {
    const { pixels, width } = new Resvg(draw(300), { font: { loadSystemFonts: false } }).render();
    for (const k of range(2, 300)) {
      const at = 4 * ((188 + 76 * Math.floor((k - 1) / 15)) * width + 73 + 66 * ((k - 1) % 15));
      const fill = leastFactor(k) === k ? PRIME_FILL : FACTOR_FILLS[primesTo(17).indexOf(leastFactor(k))];
      expect(`#${pixels.subarray(at, at + 3).toString("hex")}`, `${k}`).toBe(fill);
    }
  });

  it("names the factor in each cell too, and shows both ends of a long sieve", () => {
    const cells = draw(5041)
      .split("\n")
      .map((line) => [...line.matchAll(/>([^<]+)<\/text>/g)].map(([, content]) => Number(content)))
      .filter(([k]) => k > 1);
    const shown = [...range(2, 100), ...range(5011, 5041)];
    expect(cells).toEqual(shown.map((k) => (leastFactor(k) === k ? [k] : [k, leastFactor(k)])));
    expect(draw(5041, "ru")).toContain("от 101 до 5010 не показаны");
  });

  it("has a legend that accounts for every number", () => {
    const counts = [...draw(5041).matchAll(/text-anchor="end">(\d+)</g)].map(([, count]) => Number(count));
    expect(counts.reduce((sum, count) => sum + count)).toBe(5040);
  });
});
