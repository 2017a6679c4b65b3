import { readFileSync } from "node:fs";
import { StartupError } from "../../chat/ports.js";
import { loadCommands } from "../../features/list.js";
import { InputError } from "../../input/input-error.js";
import { print } from "../../platforms/terminal/text-io.js";
import { languageOfLocale } from "../../reply/language.js";
import { tableLines } from "../../reply/plain-text.js";
import { type Words, wordsFor } from "../../reply/words.js";
import { computeSettings, type Environment, readChecked, readEnvironment, systemLocale } from "../settings/reader.js";
import { type Arguments, allowOnly, EXIT, type ExitStatus, parseArguments } from "./arguments.js";
import { answerLine, answerLines, reportFailure } from "./one-shot.js";

export async function runCommandLine(argv: readonly string[]): Promise<ExitStatus> {
  // `print` learns of a failed write from its callback. Without a listener, the event would end the process.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const parsed = parseArguments(argv);
  const words = wordsFor(parsed.flags.lang ?? languageOfLocale(systemLocale(process.env)));
  try {
    return await dispatch(parsed, await readEnvironment(), words);
  } catch (error) {
    if (error instanceof InputError) return (await reportFailure(error, parsed.flags, words)).status;
    if (!(error instanceof StartupError)) throw error;
    await print(process.stderr, error.wordedIn(words));
    return EXIT.fault;
  }
}

async function dispatch(parsed: Arguments, environment: Environment, words: Words): Promise<ExitStatus> {
  const { flags, rest, mistake } = parsed;
  const [name] = rest;
  const isBot = name === "start" || name === "serve" || name === "chat" || name === "doctor";
  const isBackup = name === "backup" || name === "restore";
  if (mistake) throw mistake;
  if (flags.version || (flags.help && (isBot || isBackup || !name)) || (!name && !flags.json)) {
    await print(process.stdout, flags.version ? packageVersion() : await usage(words));
    return EXIT.ok;
  }
  if (isBackup) return (await import("../backup/backup.js")).runBackup(parsed, environment, words);
  if (isBot) {
    if (rest.length > 1) throw new InputError("usage", "cli-no-arguments", { name });
    // Loaded only here, so that a one-shot command does not pay for the bot's dependencies.
    if (name === "doctor") return (await import("../doctor/doctor.js")).runDoctor(flags, environment, words);
    const { runBot } = await import("../bot/run-bot.js");
    return runBot(name, flags, environment, words);
  }
  allowOnly(["lang", "steps", "json", "out", "help"], flags);
  const options = { ...readChecked(environment, computeSettings), flags, words };
  if (!name) return answerLines(process.stdin, options);
  return (await answerLine(flags.help ? `help ${name}` : rest.join(" "), options)).status;
}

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
async function usage(words: Words): Promise<string> {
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

function packageVersion(): string {
  return JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version;
}
