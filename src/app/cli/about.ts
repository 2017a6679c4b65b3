import { readFileSync } from "node:fs";
import { loadCommands } from "../../features/list.js";
import { tableLines } from "../../reply/plain-text.js";
import type { Words } from "../../reply/words.js";

const WAYS = {
  "primewitness <command> …": "cli-way-one-shot",
  "primewitness --json": "cli-way-lines",
  "primewitness chat": "cli-way-chat",
  "primewitness serve": "cli-way-serve",
  "primewitness start": "cli-way-start",
  "primewitness doctor": "cli-way-doctor",
  "primewitness backup [file]": "cli-way-backup",
  "primewitness restore <file>": "cli-way-restore",
};

const FLAGS = {
  "--lang en|ru": "cli-flag-lang",
  "--steps": "cli-flag-steps",
  "--json": "cli-flag-json",
  "--out DIR": "cli-flag-out",
  "--role ROLE": "cli-flag-role",
  "-h, --help": "cli-flag-help",
  "--version": "cli-flag-version",
};

/** The text of --help. */
export async function usage(words: Words): Promise<string> {
  const computations = (await loadCommands()).filter(({ kind, name }) => kind === "computation" && name !== "start");
  const section = (heading: string, entries: Record<string, string>): string => {
    const rows = Object.entries(entries).map(([typed, id]) => ["", typed, words.plain(id)]);
    return [words.plain(heading), ...tableLines({ kind: "table", header: [], rows })].join("\n");
  };
  return [
    words.plain("cli-about"),
    section("cli-ways", WAYS),
    section("cli-commands", Object.fromEntries(computations.map(({ name }) => [name, `command-${name}`]))),
    section("cli-flags", FLAGS),
    words.plain("cli-footer"),
  ].join("\n\n");
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version;
}
