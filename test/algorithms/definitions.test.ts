// What must hold of every algorithm in the list, so that a new one is tested by being there.
import { describe, expect, it } from "vitest";
import { MARKED, TESTS } from "../../src/algorithms/catalog.js";
import { METHODS } from "../../src/engine/primality/test-primality.js";
import { Run } from "../../src/engine/run.js";
import { LANGUAGES } from "../../src/reply/language.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { wordsFor } from "../../src/reply/words.js";
import { resultOf } from "../../src/teaching/algorithm.js";
import { tracesOf } from "../../src/teaching/marking/trace.js";
import { Dice } from "../../src/teaching/questions/dice.js";
import { isMain, reduced, Sheet, withSlip } from "../../src/teaching/sheet.js";
import { ask, jsonOf } from "../features/answers.js";
import { FUZZ_TIMEOUT, fuzzRuns } from "../support/fuzz.js";

const DEFINITIONS = [...MARKED, ...Object.values(TESTS).flatMap(({ definition }) => definition ?? [])];
const { seed, numRuns } = fuzzRuns(25);

function* problems(definition, count = numRuns) {
  for (let run = 0; run < count; run++) {
    const dice = new Dice(`${seed} ${definition.name} ${run}`);
    const input = definition.draw(dice);
    yield { dice, input, line: definition.print(input), language: LANGUAGES[run % LANGUAGES.length] };
  }
}

const formsOf = ({ work, conventions = [] }) => [work, ...conventions];
const tracesFor = (definition, input) => tracesOf(formsOf(definition), input, new Run());
const check = (line, working) => jsonOf(`check ${line}:\n${working}`);
const about = (line, working) => `check ${line}:\n${working}`;

/** A number near the right one that no convention has anywhere, and that is no other right answer. Any other could be a right step with rows left out. */
function strangeValue(definition, input, { right, modulus }, dice) {
  const traces = tracesFor(definition, input);
  const near = dice.shuffle([...Array(40).keys()]).map((step) => reduced(right + BigInt(step + 2), { modulus }));
  const isAnswer = (value) => traces[0].answerCells.some((cell) => cell.accepts?.(value));
  return near.find(
    (value) => value > 1n && !isAnswer(value) && traces.every((trace) => trace.cellsOf(value).length === 0),
  );
}

/** The main cells of a student who writes `value` at the one numbered `place`, and goes on rightly from it. */
function workedFrom(definition, input, place, value) {
  const cells = [];
  const sheet = new Sheet();
  sheet.value = (cell) => {
    if (!isMain(cell)) return cell.right;
    cells.push({ ...cell, right: cells.length === place ? value : cell.right });
    return cells.at(-1).right;
  };
  definition.work(input, sheet);
  return cells;
}

const QUANTITIES = {
  "^": ([a, e]) => `(${a})^(${e})`,
  mod: ([a, n]) => `${a} mod ${n}`,
  symbol: ([a, n]) => `(${a}/${n})`,
  order: ([a, n]) => `ord(${a}, ${n})`,
};

const STYLES = {
  "bare values": (cells) => cells.map(({ right }) => right).join(", "),
  "labelled values": (cells) =>
    cells.map(({ right, letters }) => (letters ? `${letters.split(" ")[0]} = ${right}` : right)).join("; "),
  equations: (cells) =>
    cells
      .map(({ right, is }) => {
        const { op, args } = is?.at(-1) ?? {};
        return op ? `${QUANTITIES[op]?.(args) ?? `${op}(${args.join(", ")})`} = ${right}` : right;
      })
      .join("\n"),
};

const SLOW = { tags: "slow" };

it("has an entry for each of the engine's tests, and hand working for all but AKS", () => {
  expect(Object.keys(TESTS).sort()).toEqual([...METHODS].sort());
  expect(METHODS.filter((method) => !TESTS[method].definition)).toEqual(["aks", "aks-fast"]);
});

describe.each(DEFINITIONS.map((definition) => [definition.name, definition]))(
  "%s",
  FUZZ_TIMEOUT,
  (name, definition) => {
    it("gives the result of its fast path in every convention", () => {
      for (const { input, line } of problems(definition, 4 * numRuns)) {
        const fast = resultOf(definition, input, new Run({ seed: "1" }));
        for (const form of formsOf(definition)) expect(form(input, new Sheet()), line).toEqual(fast);
      }
    });

    it("names each of its slips in both languages", () => {
      for (const { input } of problems(definition, 5)) {
        for (const { id, facts } of withSlip(definition.work, input).cells.flatMap((cell) => cell.slips?.() ?? [])) {
          for (const words of LANGUAGES.map(wordsFor)) {
            expect(words.plain(words.has(`cause-${id}`) ? `cause-${id}` : `mistake-${id}`, facts)).not.toBe("");
          }
        }
      }
    });

    it.each(LANGUAGES)("has an /explain page, and an export, in %s", async (language) => {
      const [{ line }] = problems(definition, 1);
      expect((await ask(`explain ${name}`, language)).text).toContain(wordsFor(language).plain(`topic-${name}-text`));
      expect((await ask(line, language, "export")).files.map((file) => file.name)).toEqual(["answer.tex", "answer.md"]);
    });

    it.each(LANGUAGES)(
      "finds its own working right and finished, and reads all of it, in %s",
      SLOW,
      async (language) => {
        for (const { line } of problems(definition)) {
          for (const view of ["answer", "steps"]) {
            const { text } = await ask(line, language, view);
            const expected = { right: true, finished: true, unread: [] };
            expect(await check(line, text), about(line, text)).toMatchObject(expected);
            expect(await jsonOf(`check ${text}`), `with no problem stated: ${text}`).toMatchObject(expected);
          }
        }
      },
    );

    it("finds a number that was changed in its own working", SLOW, async () => {
      let tried = 0;
      for (const { dice, input, line, language } of problems(definition)) {
        const { blocks } = await ask(line, language, "steps");
        // The last number of a line of a table or a chain, but for a modulus. A symbol's is changed in sign instead.
        const lines = blocks.flatMap((block) =>
          toPlainText([block])
            .split("\n")
            .map((text) => ({ text, kind: block.kind })),
        );
        const RESULT = /(?<=[ ≡±])−?\d+(?=(?: [✓✗]| +–| {2}\(mod \d+\)| {2}\[.*\])?$)/;
        const isWorking = ({ text, kind }) =>
          RESULT.test(text) && (kind === "table" || kind === "formula" || text.startsWith("="));
        const spoilt = dice.tryPick(lines.filter(isWorking));
        const right = spoilt && BigInt(RESULT.exec(spoilt.text)[0].replace("−", "-"));
        const value =
          spoilt && strangeValue(definition, input, { right, modulus: definition.givens(input).modulus }, dice);
        if (!value) continue;
        const working = lines.map((at) => (at === spoilt ? at.text.replace(RESULT, value) : at.text)).join("\n");
        expect(await check(line, working), about(line, working)).toMatchObject({ right: false, wrong: String(value) });
        tried++;
      }
      expect(tried).toBeGreaterThan(numRuns / 2);
    });

    it.each(Object.keys(STYLES))("finds one slip at its place among %s, and no other", SLOW, async (style) => {
      let tried = 0;
      for (const { dice, input, line } of problems(definition)) {
        const cells = withSlip(definition.work, input).cells.filter(isMain);
        const place = dice.tryPick([...cells.keys()].slice(0, 30));
        const value = place !== undefined && strangeValue(definition, input, cells[place], dice);
        if (!value) continue;
        const working = STYLES[style](workedFrom(definition, input, place, value).slice(0, place + 4));
        const result = await check(line, working);
        expect(result, about(line, working)).toMatchObject({ wrong: String(value), firstWrong: place + 1 });
        expect(
          result.marks.filter((mark) => mark === "wrong"),
          about(line, working),
        ).toHaveLength(1);
        tried++;
      }
      expect(tried).toBeGreaterThan(numRuns / 2);
    });

    it("never calls its own working wrong with lines left out", SLOW, async () => {
      for (const { dice, line, language } of problems(definition, 2 * numRuns)) {
        const lines = (await ask(line, language, "steps")).text.split("\n");
        const working = lines.filter(() => dice.between(0, 2) > 0n).join("\n") || lines[0];
        expect(await check(line, working), about(line, working)).toMatchObject({ right: true });
      }
    });

    it.each(Object.keys(STYLES))("never calls %s wrong with rows left out, in any convention", SLOW, async (style) => {
      for (const { dice, input, line } of problems(definition, 2 * numRuns)) {
        const { cells } = dice.pick(tracesFor(definition, input));
        const rows = new Set(cells.map(({ row }) => row).filter(() => dice.between(0, 2) > 0n));
        const kept = cells
          .filter(
            (cell) =>
              isMain(cell) && !cell.mustFollow && rows.has(cell.row) && !(cell.isInner && style === "labelled values"),
          )
          .slice(0, 60);
        if (kept.length < 2) continue;
        const working = STYLES[style](kept);
        const { right, causes, firstWrong, expected } = await check(line, working);
        // The one exception: bare values that fit a test's whole chain with one named slip are read as the chain.
        const isChain =
          style !== "equations" &&
          name in TESTS &&
          kept.some(({ isInner }) => isInner) &&
          kept.length <= expected.length;
        expect(right || (isChain && causes.length > 0 && firstWrong > 0), about(line, working)).toBe(true);
      }
    });
  },
);
