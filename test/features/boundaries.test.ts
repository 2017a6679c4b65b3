import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { COMMAND_NAMES } from "../../src/features/list.js";
import { ABILITIES } from "../../src/platforms/list.js";

const SOURCE = fileURLToPath(new URL("../../src", import.meta.url));

function filesIn(...folders) {
  return folders
    .flatMap((folder) => readdirSync(join(SOURCE, folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => ({ name: name.replaceAll(sep, "/"), text: readFileSync(join(SOURCE, name), "utf8") }));
}

// A type's field, as in `ActionContext["cancel"]`, is no name.
const isQuoted = (word, text) => new RegExp(`(?<!\\w\\[)"${word}"`).test(text);

const quoted = (files, words) =>
  files.flatMap(({ name, text }) => words.filter((word) => isQuoted(word, text)).map((word) => `${name}: ${word}`));

/** What loading a file loads at once. */
function loadedWith(name, seen = new Set()) {
  if (seen.has(name)) return seen;
  seen.add(name);
  if (!name.endsWith(".ts")) return seen;
  for (const [, path] of readFileSync(join(SOURCE, name), "utf8").matchAll(/^import (?!type )[^;]*?"([^"]+)";/gm)) {
    loadedWith(path.startsWith(".") ? join(dirname(name), path).replace(/js$/, "ts") : path, seen);
  }
  return seen;
}

it("the queue and the platforms name no feature", () => {
  const files = filesIn("queue", "platforms");
  expect(files.filter(({ text }) => /features\/[^"/]+\//.test(text)).map(({ name }) => name)).toEqual([]);
  // That one is Telegram's own name for a poll with a right answer.
  expect(quoted(files, COMMAND_NAMES)).toEqual([expect.stringMatching(/^platforms\/telegram\/.*: quiz$/)]);
});

it("no feature names a platform", () => {
  const platforms = Object.keys(ABILITIES);
  expect(quoted(filesIn("features"), platforms)).toEqual([]);
  expect(quoted(filesIn("chat"), platforms)).toEqual(platforms.map((name) => `chat/caller.ts: ${name}`));
});

it("the list of features loads no schema", () => {
  expect(loadedWith("features/list.ts")).not.toContain("zod");
  expect(loadedWith("features/quiz/play.ts")).toContain("zod");
});
