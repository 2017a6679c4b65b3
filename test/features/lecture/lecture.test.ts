import { describe, expect, it, vi } from "vitest";
import { computeAnswer, computeReply } from "../../../src/features/execute.js";
import { splitCommand } from "../../../src/input/command-line.js";
import { DEFAULT_TIME_LIMITS } from "../../../src/input/limits.js";
import { renderMessage as forDiscord } from "../../../src/platforms/discord/render.js";
import { renderMessage as forTelegram } from "../../../src/platforms/telegram/render.js";
import { tableLines, toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { ARNAULT } from "../../engine/pseudoprimes/brute-force.js";
import { runCommand } from "../../support/bot-process.js";

const context = (language) => ({ words: wordsFor(language), seed: "1", limits: DEFAULT_TIME_LIMITS, threads: 1 });
const json = async (line) => (await computeAnswer(splitCommand(line), context("en"))).json();
const reply = (line, language = "en", view?) => computeReply({ ...splitCommand(line), view }, context(language));
const text = async (line, language?) => toPlainText((await reply(line, language)).blocks);

describe("the lecture commands", () => {
  it.each([
    ["liars n=561 k=3", { counts: { fermat: "320", ss: "80", mr: "10" } }],
    ["liars 28", { counts: { fermat: "3", ss: null, mr: null } }],
    ["liars 97", { counts: { fermat: "96", ss: "96", mr: "96" } }],
    ["carmichael -561", { carmichael: false }],
    ["carmichael 1 729", { carmichael: true, factors: ["7", "13", "19"] }],
    ["pseudoprimes Miller Rabin below 4000", { numbers: ["2047", "3277"] }],
    ["pseudoprimes Кармайкла до 2 000", { count: 3 }],
    ["pseudoprimes 1000 euler-jacobi", { numbers: ["561"] }],
    ["pseudoprimes ферма 100 а=3", { numbers: ["91"] }],
    ["pseudoprimes strong -5", { count: 0 }],
    ["example", { numbers: ["341", "561", "645", "1105", "1387"] }],
    ["example digits=3 fools=Ферма caught=Соловея-Штрассена a=2", { numbers: ["341", "645"] }],
    ["example digits=3 fools=fermat,ss caught=mr", { numbers: ["561"] }],
    ["example fools=mr caught=fermat", { numbers: [], method: "impossible" }],
    ["primes 90..110", { numbers: ["97", "101", "103", "107", "109"], count: 5, proven: true }],
    ["primes от 1 до 30", { count: 10 }],
    ["primes from = 1 to = 30", { count: 10 }],
    ["primes -10^9 5", { count: 3 }],
    ["primes 2^64 2^64+20", { numbers: [String(2n ** 64n + 13n)], proven: false }],
  ])("read %s", async (line, expected) => {
    expect(await json(line)).toMatchObject(expected);
  });

  it.each([
    ["liars 1", "bad-number"],
    ["liars 561 k=0", "bad-option"],
    ["liars 561 k=1001", "too-large"],
    ["carmichael", "usage"],
    ["pseudoprimes 1000", "usage"],
    ["pseudoprimes mr", "usage"],
    ["pseudoprimes aks 1000", "bad-option"],
    ["pseudoprimes mr 1000 a=0", "bad-option"],
    ["pseudoprimes mr 1000 a=2,3", "bad-option"],
    ["pseudoprimes carmichael 1000 a=2", "bad-option"],
    ["pseudoprimes mr 10^7+1", "too-large"],
    ["pseudoprimes carmichael 25*10^9+1", "too-large"],
    ["example 3", "bad-option"],
    ["example digits=0", "bad-option"],
    ["example digits=301", "too-large"],
    ["example a=2..30", "too-large"],
    ["example a=1", "bad-option"],
    ["example fools=aks", "bad-option"],
    ["primes 100", "usage"],
    ["primes 110 90", "bad-number"],
    ["primes 1 10^7+2", "too-large"],
  ])("refuse %s as %s, in both languages", async (line, code) => {
    await expect(json(line)).rejects.toMatchObject({ code });
    expect(await text(line, "ru")).toMatch(/[а-я]{4}/);
    expect(await text(line, "en")).not.toMatch(/[а-я]/);
  });

  it("gives the chance for bases from 2…n−2, and never rounds it to 0 or 100%", async () => {
    // 318, 78 and 8 of 558 bases.
    expect(await text("liars 561")).toMatch(/^1 +57% +14% +1\.4%$/m);
    expect(await text("liars 561 k=1000")).toMatch(/^1000 +6·10⁻²⁴⁵ /m);
    expect(await text("liars 9")).toMatch(/^1 +0 +0 +0$/m);
    expect(await text(`liars ${ARNAULT}`)).toMatch(/^10 +>99% /m);
  });

  it("says why the liars of a hard number were not counted", async () => {
    expect(await text("liars M521*M607 limit=1")).toContain(wordsFor("en").plain("liars-needs-factors"));
  });

  it("gives the finished part of a range apart from a whole answer", async () => {
    // The clock stands still until the tests have begun, and then jumps past the limit.
    let [looks, nowMs] = [0, 0];
    const clock = vi.spyOn(performance, "now").mockImplementation(() => {
      if (++looks > 100) nowMs = 60_000;
      return nowMs;
    });
    const result = await json("primes 10^30 10^30+10^4").finally(() => clock.mockRestore());
    expect(result).toMatchObject({ verdict: "unfinished", count: null, numbers: null });
    expect(result.partial.numbers[0]).toBe(String(10n ** 30n + 57n));
  });

  it("repeats a constructed example from its seed", async () => {
    const [first, again, other] = await Promise.all([7, 7, 8].map((seed) => json(`example digits=20 seed=${seed}`)));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  it("puts a long list in a file, whole", async () => {
    const [{ files }, { numbers }] = await Promise.all([reply("primes 1 10^4"), json("primes 1 10^4")]);
    expect(numbers).toHaveLength(1229);
    expect(files[0].content).toBe(`${numbers.join("\n")}\n`);
  });

  it("loads the renderer only to draw a picture", async () => {
    const report = `import { createRequire } from "node:module";
      process.on("exit", () => console.error(Object.keys(createRequire(process.execPath).cache).join()))`;
    const nodeArgs = ["--import", `data:text/javascript,${encodeURIComponent(report)}`];
    const loaded = async (...flags) => (await runCommand(["liars", "561", ...flags], { nodeArgs })).stderr;
    expect(await loaded("--json")).not.toContain("resvg");
    expect(await loaded("--out", "files")).toContain("resvg");
  });
});

describe.each(["en", "ru"])("in %s", (language) => {
  it.each([
    "liars 99999 k=1000",
    "liars 1000#",
    `liars ${ARNAULT}`,
    "liars 3^20000",
    "liars M521",
    `carmichael ${ARNAULT}`,
    "carmichael 1000#/2",
    "carmichael 2^65535",
    "carmichael 3*M521*M607",
    "pseudoprimes carmichael 10^9",
    "pseudoprimes fermat 10^7 a=1",
    "pseudoprimes mr 10^5 a=2^65535",
    "example digits=40",
    "example digits=300 caught=mr a=2..21",
    "example digits=2 fools=mr",
    "example digits=8 fools=mr a=2,3,5,7",
    "primes 1 10^7",
    "primes 10^300 10^300+5000",
  ])("fits both platforms uncut (%#)", async (line) => {
    const answer = { ...(await reply(line, language)), buttons: [] };
    expect(answer.blocks[0].kind).toBe("verdict");
    const { file, following } = forTelegram(answer);
    expect([file, ...following].filter(Boolean)).toHaveLength(answer.files.length);
    const { files } = forDiscord(answer, 10 * 2 ** 20);
    expect(files.map(({ name }) => name)).toEqual(answer.files.map(({ name }) => name));
  });

  it.each(["liars 561", "carmichael 341", "example digits=60", "primes 1 10^7"])("exports %s", async (line) => {
    const [latex] = (await reply(line, language, "export")).files;
    expect(latex.content).not.toContain("U+");
    expect(latex.content).not.toContain(wordsFor(language).plain("file-cut").slice(2, 20));
  });

  it.each([9, 28, 561, 1729, 252601, 999999])("keeps the tables of /liars %i to a phone's width", async (n) => {
    const { blocks } = await reply(`liars ${n}`, language);
    const lines = blocks.filter(({ kind }) => kind === "table").flatMap(tableLines);
    expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(34);
  });

  it.each([
    [21, "½ · 2 · 2", "2"],
    [91, "2 · 3 · 3", "18"],
    [45, "1 · 2 · 2", "4"],
    [561, "½ · 2 · 10 · 8", "80"],
  ])("shows Monier's working for %i", async (n, terms, count) => {
    const { blocks } = await reply(`liars ${n}`, language, "steps");
    expect(toPlainText(blocks)).toContain(`${terms} = ${count}`);
  });
});
