// How long /check takes over a page of working: a usual one, a long one, and the hardest ones that fit the limit.
import { computeReply } from "../dist/features/execute.js";
import { DEFAULT_TIME_LIMITS, MAX_LINE_CHARACTERS } from "../dist/input/limits.js";
import { toPlainText } from "../dist/reply/plain-text.js";
import { wordsFor } from "../dist/reply/words.js";
import { millisecondsOf } from "./measure.js";

const CONTEXT = { words: wordsFor("en"), seed: "1", limits: DEFAULT_TIME_LIMITS, threads: 1 };

const textOf = async (name, text, view) => toPlainText((await computeReply({ name, text, view }, CONTEXT)).blocks);

function filled(problem, piece) {
  let text = `${problem}:`;
  for (let index = 1; text.length < MAX_LINE_CHARACTERS - 100; index++)
    text += ` ${piece((index * 7919) % 557, index)}`;
  return text;
}

export async function* run() {
  const table = await textOf("inverse", "75025 121393", "steps");
  const pages = [
    ["the first page, with one slip", "561 mr a=2: 560 = 2^4*35; 263, 166, 68, 136; composite", "first wrong"],
    ["a table of 25 rows, with one slip", `inverse 75025 121393:\n${table.replace(" 1597 ", " 1599 ")}`, "1599"],
    ["a 2048-bit power", "powmod 3 2^2047+1 2^2048-1: 3^2 = 9; 3^4 = 82", "82"],
    ["25,000 characters of stray values", filled("561 mr a=2", (value) => `${value},`), "could not follow"],
    [
      "25,000 characters of two-column rows",
      filled("561 mr a=2", (value, row) => `\n${row} ${value}`),
      "could not follow",
    ],
    ["25,000 characters of false claims", filled("561 mr a=2", (value) => `${value}^35 = 5;`), "first wrong"],
  ];
  for (const [name, page, expected] of pages) {
    let text;
    const value = await millisecondsOf(async () => {
      text = await textOf("check", page);
    });
    if (!text.includes(expected)) throw new Error(`Not the expected marking: ${text}`);
    yield { name, value, unit: "ms", atMost: 1000 };
  }
}
