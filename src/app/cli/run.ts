import { readFileSync } from "node:fs";
import type { Answer } from "../../chat/command.js";
import { StartupError } from "../../chat/ports.js";
import { freshSeed } from "../../engine/random.js";
import { answerBlocks, answerFiles, computeAnswer, errorReply } from "../../features/execute.js";
import { loadCommands } from "../../features/list.js";
import { invocationOfLine } from "../../features/router.js";
import { splitCommand } from "../../input/command-line.js";
import { checkLine } from "../../input/guard.js";
import { InputError } from "../../input/input-error.js";
import { saveAndTell, withLocalFile } from "../../platforms/terminal/files.js";
import { createLineGuard, print, printableJson, readLines } from "../../platforms/terminal/text-io.js";
import { languageOfLocale } from "../../reply/language.js";
import { tableLines, toPlainText } from "../../reply/plain-text.js";
import { type Words, wordsFor } from "../../reply/words.js";
import type { LabArguments } from "../lab/run-lab.js";
import {
  type ComputeSettings,
  computeSettings,
  type Environment,
  readChecked,
  readEnvironment,
  systemLocale,
} from "../settings/reader.js";
import { type Arguments, allowOnly, EXIT, type ExitStatus, type Flags, parseArguments } from "./arguments.js";
import { ReportFile } from "./report-file.js";
import { createStatusLine } from "./status-line.js";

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
  const report = ReportFile.at(flags.out, words);
  if (flags.version || (flags.help && (isBot || isBackup || !name)) || (!name && !flags.json && !report)) {
    await print(process.stdout, flags.version ? packageVersion() : await usage(words));
    return EXIT.ok;
  }
  if (isBackup) return (await import("../backup/backup.js")).runBackup(parsed, environment, words);
  if (isBot) {
    if (rest.length > 1) throw new InputError("usage", "cli-no-arguments", { name });
    if (report && name === "chat") throw new InputError("bad-option", "cli-chat-needs-folder");
    // Loaded only here, so that a one-shot command does not pay for the bot's dependencies.
    if (name === "doctor") return (await import("../doctor.js")).runDoctor(flags, environment, words);
    const { runBot } = await import("../bot/run-bot.js");
    return runBot(name, flags, environment, words);
  }
  allowOnly(["lang", "steps", "json", "out", "help"], flags);
  const options = { ...readChecked(environment, computeSettings), flags, words, report };
  if (!name && !flags.json && process.stdin.isTTY) await print(process.stderr, words.plain("cli-report-reading"));
  const [line, lab] = flags.help ? [`help ${name}`] : [rest.join(" "), labArgumentsOf(parsed)];
  const status = name
    ? (await answerLine(line, { ...options, lab })).status
    : await answerLines(process.stdin, options);
  return report ? worstOf([status, await report.save()]) : status;
}

/** Only these may name a program to run. A piped line may not. */
function labArgumentsOf({ rest, passed }: Arguments): LabArguments | undefined {
  const [first = "", ...own] = rest.slice(0, rest.length - (passed?.length ?? 0));
  const { name, text } = splitCommand(first);
  return name === "lab" ? { words: text === "" ? own : [text, ...own], command: passed } : undefined;
}

const WAYS = {
  "primewitness <command> …": "cli-way-one-shot",
  "primewitness --json": "cli-way-lines",
  "primewitness lab <task> -- <command>": "cli-way-lab",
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
  "--out FILE": "cli-flag-out-report",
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

interface OneShotOptions extends ComputeSettings {
  readonly flags: Flags;
  readonly words: Words;
  /** Set if `--out` names a document. */
  readonly report?: ReportFile;
  readonly lab?: LabArguments;
}

interface Outcome {
  readonly status: ExitStatus;
  /** False once nobody reads the output. */
  readonly isHeard: boolean;
}

/** Computes one line in this thread, with no queue and no store, and prints the answer or the refusal. */
async function answerLine(line: string, options: OneShotOptions, lineNumber?: number): Promise<Outcome> {
  const { flags, words, limits, threads, report, lab } = options;
  try {
    checkLine(line);
    if (line.trim() === "") throw new InputError("usage", "cli-empty-line");
    const { watch, onRun, clear } = createStatusLine(words);
    const context = { words, seed: freshSeed(), limits, threads, watch };
    const tried = lab && (await (await import("../lab/run-lab.js")).tryProgram(lab, context, onRun).finally(clear));
    const invocation = tried ? splitCommand(line) : await withLocalFile(invocationOfLine(line));
    const answer = tried ?? (await computeAnswer(invocation, context).finally(clear));
    await report?.add(invocation, answer);
    const ending = lineNumber && !flags.json ? "\n" : "";
    const isHeard = await print(process.stdout, show(invocation.name, answer, options) + ending);
    return { status: report ? EXIT.ok : await saveFiles(answer, options), isHeard };
  } catch (error) {
    return reportFailure(error, flags, words, lineNumber);
  }
}

/** An answer for every line of input, in order. The status is the worst that any line had. */
async function answerLines(input: AsyncIterable<Uint8Array>, options: OneShotOptions): Promise<ExitStatus> {
  const statuses = new Set<ExitStatus>();
  const guard = createLineGuard();
  let lineNumber = 0;
  for await (const line of readLines(input)) {
    const refusal = guard(line);
    lineNumber++;
    // Only JSON has to match the input line for line.
    if (!options.flags.json && line.trim() === "") continue;
    const { status, isHeard } = refusal
      ? await reportFailure(refusal, options.flags, options.words, lineNumber)
      : await answerLine(line, options, lineNumber);
    statuses.add(status);
    if (!isHeard && !options.report) break;
  }
  return worstOf([...statuses]);
}

function worstOf(statuses: readonly ExitStatus[]): ExitStatus {
  return [EXIT.fault, EXIT.badInput].find((status) => statuses.includes(status)) ?? EXIT.ok;
}

async function reportFailure(error: unknown, flags: Flags, words: Words, lineNumber?: number): Promise<Outcome> {
  const isMistake = error instanceof InputError;
  if (!isMistake) await print(process.stderr, (error instanceof Error && error.stack) || String(error));
  const code = isMistake ? error.code : "fault";
  const message = isMistake ? toPlainText(errorReply(words, error).blocks) : words.plain("cli-fault");
  const isHeard = flags.json
    ? await print(process.stdout, printableJson({ ok: false, error: { code, message } }))
    : await print(
        process.stderr,
        lineNumber ? words.plain("cli-at-line", { line: BigInt(lineNumber), message }) : message,
      );
  return { status: isMistake ? EXIT.badInput : EXIT.fault, isHeard };
}

function show(command: string, answer: Answer, { flags, words }: OneShotOptions): string {
  const text = (): string => toPlainText(answerBlocks(answer, words, flags.steps ? "steps" : "answer"));
  if (!flags.json) return text();
  return printableJson({ ok: true, command, result: answer.json(), steps: flags.steps && text() });
}

async function saveFiles(answer: Answer, { flags, words }: OneShotOptions): Promise<ExitStatus> {
  const folder = flags.out;
  if (folder === undefined) {
    if (answer.files?.length && !flags.json) await print(process.stderr, words.plain("cli-files-need-out"));
    return EXIT.ok;
  }
  for (const file of answerFiles(answer, words)) {
    const { isSaved, note } = saveAndTell(folder, file, words);
    await print(process.stderr, note);
    if (!isSaved) return EXIT.fault;
  }
  return EXIT.ok;
}
