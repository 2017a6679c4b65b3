import { describe, expect, it } from "vitest";
import { ALGORITHMS, TESTS } from "../../../src/algorithms/catalog.js";
import { answerBlocks, computeAnswer } from "../../../src/features/execute.js";
import { loadCommand, loadCommands } from "../../../src/features/list.js";
import { labReport } from "../../../src/features/notes/report.js";
import { withoutHints } from "../../../src/features/notes/report-writer.js";
import { lineOf, recordRun } from "../../../src/features/notes/run-record.js";
import { splitCommand } from "../../../src/input/command-line.js";
import { toWord } from "../../../src/reply/document/word.js";
import { toLatex, toMarkdown } from "../../../src/reply/export.js";
import { LANGUAGES, loadMessages } from "../../../src/reply/language.js";
import { math } from "../../../src/reply/notation.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { lineText, partsOf, spans } from "../../../src/reply/reply.js";
import { wordsFor } from "../../../src/reply/words.js";
import { Writer } from "../../../src/reply/writer.js";
import { readWord } from "../../support/documents.js";
import { ask, contextFor } from "../answers.js";

async function run(line, language = "en", maxCharacters = 1e6) {
  const [invocation, words] = [splitCommand(line), wordsFor(language)];
  const answer = await computeAnswer(invocation, contextFor(language));
  const record = recordRun(answer, lineOf(invocation, await loadCommand(invocation.name)), words, maxCharacters);
  return { answer, record, text: toPlainText([...record.result, ...record.working]) };
}

describe.each(LANGUAGES)("in %s", (language) => {
  const words = wordsFor(language);

  it.each([...Object.keys(TESTS), ...ALGORITHMS.map(({ name }) => name)])(
    "%s has a statement, pseudocode and a cost",
    (name) => {
      const { blocks } = labReport([{ line: name, topics: [name], result: [], working: [], pictures: [] }], words);
      const parts = blocks.filter(({ level }) => level === 3).map(({ text }) => lineText(text));
      expect(parts).toEqual(["statement", "pseudocode", "cost"].map((part) => words.plain(`lab-report-${part}`)));
      const lines = words.plain(`topic-${name}-steps`).split("\n");
      const depths = lines.map((line) => line.search(/\S/) / 2);
      expect(lines.filter((line) => /^\s*\d+[.)] /.test(line))).toEqual([]);
      expect(depths.filter((depth, at) => !Number.isInteger(depth) || depth > (depths[at - 1] ?? -1) + 1)).toEqual([]);
      // LaTeX nests four lists.
      expect(Math.max(...depths)).toBeLessThan(4);
    },
  );

  it("every wording for a report stands in for a message", () => {
    const ids = JSON.parse(String(loadMessages(language))).body.map(({ id }) => id);
    const replaced = ids.filter((id) => id.endsWith("-in-report")).map((id) => id.replace("-in-report", ""));
    expect(replaced.length).toBeGreaterThan(10);
    expect(replaced.filter((id) => !ids.includes(id))).toEqual([]);
  });

  it("every worked example can be kept, with all its working and no chat remark", async () => {
    const commands = (await loadCommands()).filter(({ kind, name }) => kind === "computation" && name !== "cost");
    const lines = [
      ...commands.flatMap(({ name, examples }) => examples.slice(0, 1).map((example) => `/${name} ${example}`)),
      ...ALGORITHMS.flatMap(({ method, command }) => (method ? `/${method.of[0]} ${command.examples[0]}` : [])),
      ...["/liars 97", "/primes 1 10^6", "/isprime 2^127-1 aks limit=1", "/check 561 mr a=2: 263"],
    ];
    const records = [];
    for (const line of lines) {
      const labels = (await ask(line, language)).buttons.map(({ label }) => label);
      if (!labels.includes(words.plain("button-keep"))) continue;
      expect(labels.length, line).toBeLessThanOrEqual(6);
      const { answer, record } = await run(line, language);
      const kept = [...record.result, ...record.working];
      const screen = new Writer(words, "full");
      answer.explain(screen);
      answer.steps?.(screen);
      const shown = screen.blocks.filter(({ kind }) => ["formula", "table", "heading"].includes(kind));
      expect(kept, line).toEqual(expect.arrayContaining(shown));
      records.push(record);
    }
    expect(records.length).toBeGreaterThan(25);
    const { blocks } = labReport(records, words);
    expect(toMarkdown(blocks).match(/.*(?:[ `(]\/[a-z]{3}|limit=|`seed=|\p{Extended_Pictographic}).*/gu)).toBeNull();
    expect(toLatex(blocks, language).match(/U\+[0-9A-F]+/g)).toBeNull();
  });
});

describe("a report", () => {
  it("states each algorithm once, then the runs, and leaves the conclusions empty", async () => {
    const lines = ["/isprime 561 fermat a=2", "/isprime 561 mr a=2", "/isprime 221 mr a=174"];
    const records = await Promise.all(lines.map(async (line) => (await run(line)).record));
    const { paragraphs } = readWord(await toWord(labReport(records, wordsFor("en"))));
    const outline = paragraphs.filter(({ style }) => /Title|Heading[12]/.test(style)).map(({ text }) => text);
    expect(outline).toEqual([
      ...["Lab report", "Algorithms", "Fermat’s test", "Miller–Rabin", "Runs"],
      ...lines.map((line) => line.slice(1)),
      "Conclusions",
    ]);
    expect(paragraphs.slice(-2).map(({ text }) => text)).toEqual(["Conclusions", ""]);
    expect(paragraphs.find(({ text }) => text.startsWith("Replace x by")).level).toBe("2");
    expect(toMarkdown(labReport(records, wordsFor("en")).blocks)).toContain("\n        1. Replace $x$ by $x^{2}");
  });

  it.each(["/isprime 561 fermat a=2", "/isprime 561 mr a=2,3", "/isprime 90..95", "/compare 561 a=2", "/liars 561"])(
    "has every line of the short answer to %s",
    async (line) => {
      const { answer, record } = await run(line);
      const shown = answerBlocks(answer, wordsFor("en"), "answer").filter(({ kind }) => kind !== "gap");
      expect(record.result).toEqual(expect.arrayContaining(shown));
    },
  );

  it("gives the seed of random bases", async () => {
    expect((await run("/isprime 999983 mr 3 seed=41")).text).toContain("with the seed 41.");
  });

  it("shortens a working that is too long, as the screen does, and says so", async () => {
    const { text } = await run("/isprime 2^521-1 mr 40", "en", 5_000);
    expect(text).toContain(`${2n ** 521n - 1n} is probably prime`);
    expect(text).toMatch(/Round 1: a = \d+…\d+.*Round 40.*are shortened/s);
  });
});

it("a sentence that tells what to type goes, and its neighbours keep their formulas", () => {
  const hint = [{ text: "/factor 91. rho", style: "code" }];
  const line = spans("So ", math`d = 1.5`, ". Try ", hint, " next. See /help. Then ", math`n/p`, " is prime.");
  expect(withoutHints(line).flatMap(partsOf).filter(Boolean)).toEqual([
    ...["So ", math`d = 1.5`, ". "],
    ...["Then ", math`n/p`, " is prime."],
  ]);
});
