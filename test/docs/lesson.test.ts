import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { prepareLesson } from "../../src/features/demo/lesson.js";
import { answerBlocks, computeAnswer } from "../../src/features/execute.js";
import { splitCommand } from "../../src/input/command-line.js";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";

// The formatter pads the cells of tables.
const page = readFileSync(new URL("../../docs/lesson.md", import.meta.url), "utf8").replace(/ +/g, " ");
const words = wordsFor("en");

/** The rows of every table whose header starts so, with the command out of its backticks. */
function rowsUnder(header) {
  const tables = page.split(/\r?\n\r?\n/).filter((block) => block.startsWith(`| Send | ${header} |`));
  const rows = tables.flatMap((table) => table.trim().split(/\r?\n/).slice(2));
  return rows.map((row) => row.slice(2, -2).split(" | ")).map(([line, ...cells]) => [line.slice(1, -1), ...cells]);
}

async function run(line) {
  const answer = await computeAnswer(splitCommand(line), { words, seed: "1", limits: DEFAULT_TIME_LIMITS, threads: 1 });
  const show = (view) => toPlainText(answerBlocks(answer, words, view)).replace(/ +/g, " ");
  return { json: answer.json(), text: show("answer"), steps: show("steps") };
}

/** What a demo shows once every value is revealed. */
function endOfDemo(line) {
  return toPlainText(prepareLesson(splitCommand(line).text, {}, { words, seed: "1" }).ending);
}

describe("the lesson", () => {
  it("has no row with a command that this file leaves unchecked", () => {
    const checked = ["Look for", "n − 1", "Fermat", "r"].flatMap(rowsUnder);
    expect(checked).toHaveLength(page.match(/^\| `\/\w+ /gm).length);
  });

  it.each(rowsUnder("Look for"))("%s shows %s", async (line, phrases) => {
    const text = line.startsWith("/demo") ? endOfDemo(line) : (await run(line)).text;
    for (const phrase of phrases.match(/(?<=^`|, `)[^`]+/g)) expect(text).toContain(phrase);
  });

  it.each(rowsUnder("n − 1"))(
    "%s has the stated chain and verdicts",
    async (line, split, chain, power, ...verdicts) => {
      const { json, steps } = await run(line);
      expect(steps).toContain(`= ${split}\n`);
      expect(steps).toContain(`≡ ${power} (mod ${json.n})`);
      expect(json.tests.mr.rounds[0].chain.join(", ")).toBe(chain);
      expect(Object.values(json.tests).map(({ rounds }) => (rounds[0].passed ? "passes" : "fails"))).toEqual(verdicts);
    },
  );

  it.each(rowsUnder("Fermat"))("%s counts %s, %s and %s", async (line, fermat, ss, mr) => {
    expect((await run(line)).json.counts).toEqual({ fermat, ss, mr });
  });

  it.each(rowsUnder("r"))("%s has r = %s", async (line, r, values, verdict) => {
    const { json, text } = await run(line);
    expect([String(json.aks.r), json.verdict]).toEqual([r, verdict]);
    if (values === "none") expect(json.aks.decidedBy).toBe("small");
    else if (verdict === "prime") expect(String(json.aks.checks)).toBe(values);
    else expect(text).toContain(values.replace("at ", "for a = "));
  });
});
