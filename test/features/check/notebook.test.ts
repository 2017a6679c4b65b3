import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { LANGUAGES } from "../../../src/reply/language.js";
import { FRAGMENTS, FUZZ_TIMEOUT, fuzzRuns } from "../../support/fuzz.js";
import { ask, jsonOf } from "../answers.js";

const WORKINGS = readFileSync(new URL("../../fixtures/workings.txt", import.meta.url), "utf8")
  .split("\n")
  .filter((row) => row !== "" && !row.startsWith("#"))
  .map((row) => [row.slice(row.indexOf(" | ") + 3).replaceAll("⏎", "\n"), row.slice(0, row.indexOf(" | ")).split("/")]);

function outcomeOf({ right, wrong, finished, unread, marks }) {
  if (!right) return wrong;
  if (unread.length > 0 || marks.length === 0) return "unread";
  return finished ? "ok" : "sofar";
}

it.each(WORKINGS)("marks %j", async (working, expected) => {
  expect(expected).toContain(outcomeOf(await jsonOf(`check ${working}`)));
});

it("answers or refuses a working that is garbled at random", { ...FUZZ_TIMEOUT, tags: "slow" }, async () => {
  const pieces = [
    ...FRAGMENTS,
    ..."= ≡ → | ; ⏎ -1 0 99999999999 gcd( phi( ord( x1 a= s= mod prime составное".split(" "),
  ];
  const edit = fc.record({ at: fc.nat(), drops: fc.nat(4), piece: fc.constantFrom(...pieces) });
  const check = async ([working], edits, language) => {
    const start = working.search(/[:\n]/) + 1;
    const garbled = edits.reduce((text, { at, drops, piece }) => {
      const from = start + (at % (text.length - start + 1));
      return text.slice(0, from) + piece.replace("⏎", "\n") + text.slice(from + drops);
    }, working);
    const { text } = await ask(`check ${garbled}`, language, "steps");
    expect(text).not.toMatch(/undefined|NaN|\[object|\{\$/);
  };
  const edits = fc.array(edit, { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...WORKINGS), edits, fc.constantFrom(...LANGUAGES), check),
    fuzzRuns(200),
  );
});
