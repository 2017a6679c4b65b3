import { checkPrimeSync } from "node:crypto";
import { describe, expect, it } from "vitest";
import { METHODS } from "../../../src/engine/primality/test-primality.js";
import { fitSlopes } from "../../../src/features/cost/model.js";
import { readCostRequest } from "../../../src/features/cost/request.js";
import { computeAnswer } from "../../../src/features/execute.js";
import { LANGUAGES } from "../../../src/reply/language.js";
import { costSvg } from "../../../src/reply/pictures/cost-plot.js";
import { shortDuration } from "../../../src/reply/pictures/short-duration.js";
import { wordsFor } from "../../../src/reply/words.js";
import { ask, contextFor, jsonOf, press } from "../answers.js";

/** Square-and-multiply, counting as it goes. */
function countedPower(a, e, n) {
  if (e === 1n) return { value: a % n, count: 0 };
  const { value, count } = countedPower(a, e / 2n, n);
  return e % 2n
    ? { value: (value * value * a) % n, count: count + 2 }
    : { value: (value * value) % n, count: count + 1 };
}

function countedStrongRound(a, n) {
  let d = n - 1n;
  while (d % 2n === 0n) d /= 2n;
  let { value, count } = countedPower(a, d, n);
  for (; value !== 1n && value !== n - 1n; count++) value = (value * value) % n;
  return count;
}

const primesTo = (bound) =>
  Array.from({ length: Math.floor(bound) + 1 }, (_, k) => BigInt(k)).filter((k) => checkPrimeSync(k));

describe("the line of /cost", () => {
  it.each([
    ["", ["trial", "fermat", "ss", "mr", "aks"]],
    ["miller rabin, Solovay–Strassen and fermat's", ["mr", "ss", "fermat"]],
    ["miller vs mr mr", ["miller", "mr"]],
    ["тесты Ферма и Миллера — Рабина", ["fermat", "mr"]],
    ["aks fast trial division ьк", ["aks-fast", "trial", "mr"]],
    ["все", METHODS],
  ])("%j names its methods", (text, methods) => expect(readCostRequest(text).methods).toEqual(methods));

  it.each(["bits=64..256", "bits = 64-256", "64..256", "from 64 to 256 bits", "от 64 до 256 бит", "bits=2^6..2^8"])(
    "reads the range %s",
    (text) => expect(readCostRequest(`mr ${text}`).sizes).toEqual([64, 96, 128, 192, 256]),
  );

  it.each([
    ["bits=512,64,128", [64, 128, 512]],
    ["128 256 512", [128, 256, 512]],
    ["bits=8..10", [8, 9, 10]],
    ["32", [8, 12, 16, 20, 24, 28, 32]],
  ])("reads the sizes %s", (text, sizes) => expect(readCostRequest(text).sizes).toEqual(sizes));

  it.each([
    ["mrr", "bad-option", "mr"],
    ["bits=512..64", "bad-option", "smaller end first"],
    ["bits=64..", "bad-option", "bits"],
    ["bits=64,64", "bad-option", "as sizes"],
    ["bits=2..64", "bad-option", "8"],
    ["bits=16..4097", "too-large", "4096"],
    ["mr 64 bits=16..32", "bad-option", "as sizes"],
    ["aks k=3", "bad-option", "have rounds"],
  ])("%s is refused", async (text, code, reason) => {
    await expect(jsonOf(`cost ${text}`)).rejects.toMatchObject({ code });
    expect((await ask(`cost ${text}`)).text).toContain(reason);
  });
});

describe("/cost", () => {
  it("counts what a textbook's tests spend on a prime of each size", async () => {
    const { table, primes } = await jsonOf("cost trial fermat ss miller bits=12,20,26 k=3");
    const expected = {
      trial: (n) => primesTo(Math.sqrt(Number(n))).length,
      fermat: (n) => 3 * countedPower(2n, n - 1n, n).count,
      ss: (n) => 3 * countedPower(2n, (n - 1n) / 2n, n).count,
      miller: (n) => primesTo(2 * Math.log(Number(n)) ** 2).reduce((sum, a) => sum + countedStrongRound(a, n), 0),
    };
    expect(table.columns).toEqual(["method", "bits", "multiplications", "seconds"]);
    expect(table.rows).toHaveLength(12);
    for (const [method, bits, multiplications, seconds] of table.rows) {
      const n = BigInt(primes[bits]);
      expect([checkPrimeSync(n), n.toString(2).length]).toEqual([true, bits]);
      expect(multiplications, `${method} ${n}`).toBe(expected[method](n));
      expect(seconds).toBeGreaterThan(0);
    }
  });

  it("finds that the multiplications of a power grow as its length", async () => {
    const { methods } = await jsonOf("cost mr bpsw auto bits=128,256,512");
    for (const { slopes } of methods) expect(Math.abs(slopes.multiplications - 1)).toBeLessThan(0.15);
  });

  it("draws the same primes from the same seed, whatever the methods", async () => {
    const [first, same, other] = await Promise.all(
      ["mr seed=1", "ss seed=1", "mr seed=2"].map((text) => jsonOf(`cost ${text} bits=32,64`)),
    );
    expect(same.primes).toEqual(first.primes);
    expect(other.primes).not.toEqual(first.primes);
  });

  it("stops a slow method where the time ends, goes on with the others, and says so", async () => {
    const { text, files } = await ask("cost trial mr bits=16,24,128,256");
    expect(text).toContain("Stopped for lack of time: trial at 24 bits.");
    expect(files.map(({ name }) => name)).toEqual(["cost.png"]);
    const nothing = await ask("cost trial bits=256..512");
    expect(nothing.text).toContain("Even 256 bits takes too long for trial");
    expect(nothing.files).toEqual([]);
  });

  it("reports its progress, and ends when cancelled", async () => {
    const watch = (progress) => {
      throw Object.assign(new Error("cancelled"), progress);
    };
    const answer = computeAnswer({ name: "cost", text: "aks bits=64..128 limit=300" }, { ...contextFor("en"), watch });
    await expect(answer).rejects.toMatchObject({ message: "cancelled", count: { unit: "steps", total: "5" } });
  });

  it.each(LANGUAGES)("keeps the very measurements for All steps and Export, in %s", async (language) => {
    const words = wordsFor(language);
    const reply = await ask("cost all bits=8,12", language);
    expect(reply.text.length).toBeLessThanOrEqual(1024);
    const steps = await press(reply, words.plain("button-steps"));
    expect(steps.blocks.find(({ kind }) => kind === "table")).toEqual(
      reply.blocks.find(({ kind }) => kind === "table"),
    );
    const { files } = await press(reply, words.plain("button-export"));
    expect(files.find(({ name }) => name.endsWith(".md")).content).toContain("OpenSSL");
  });
});

describe("a slope", () => {
  const points = (sizes) =>
    sizes.map((bits) => ({ bits, multiplications: 7 * bits ** 2, seconds: Math.max(64, bits) ** 3 }));

  it("is the exponent of the larger sizes", () => {
    const { multiplications, seconds, ...ends } = fitSlopes(points([8, 12, 16, 20, 32, 64, 128, 256, 512]));
    expect([multiplications, seconds]).toEqual([expect.closeTo(2), expect.closeTo(3)]);
    expect(ends).toEqual({ fromBits: 64, toBits: 512 });
  });

  it("needs two sizes", () => expect(fitSlopes(points([16]))).toBeUndefined());

  it("is drawn as a straight line, beside its figures", () => {
    const slopes = { multiplications: "2,0 (2)", seconds: "3,0 (3)" };
    const picture = costSvg([{ name: "A & B", points: points([64, 128, 512]), slopes }], wordsFor("ru"));
    const [x0, y0, x1, y1, x2, y2] = /<g[^>]*><path d="([^"]+)"/
      .exec(picture)[1]
      .match(/[\d.]+/g)
      .map(Number);
    expect([(x2 - x1) / (x1 - x0), (y2 - y1) / (y1 - y0)]).toEqual([expect.closeTo(2), expect.closeTo(2)]);
    expect(y2).toBeLessThan(y0);
    for (const label of ["A &amp; B", "2,0 (2)", "3,0 (3)", "Число умножений"]) expect(picture).toContain(label);
  });
});

it.each([
  [0.000_038_24, "ru", "38,2 мкс"],
  [0.000_999_7, "en", "1 ms"],
  [10 ** -5, "en", "10 µs"],
  [12.34, "en", "12.3 s"],
])("writes %d seconds in %s as %s", (seconds, language, text) => {
  expect(shortDuration(seconds, wordsFor(language))).toBe(text);
});
