import { createHash } from "node:crypto";
import type { Answer, CommandInfo } from "../../chat/command.js";
import { isPicture } from "../../reply/export.js";
import { startOfText } from "../../reply/fit.js";
import type { Block, Invocation, ReplyFile } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { NumberLength } from "../../reply/writer.js";
import { ReportWriter } from "./report-writer.js";

/** One answer as a report has it. It is written out, so nothing is computed again. */
export interface RunRecord {
  /** What was asked, without the slash. */
  readonly line: string;
  readonly topics: readonly string[];
  readonly result: readonly Block[];
  /** What "All steps" adds to the result. */
  readonly working: readonly Block[];
  readonly pictures: readonly ReplyFile[];
}

const MAX_LINE = 72;

/** For a command that has no topic of its own name. */
const TOPIC_OF_COMMAND: Readonly<Record<string, string>> = {
  liars: "witness",
  nextprime: "genprime",
  prevprime: "genprime",
  primes: "sieve",
};

/** With every digit if its text fits `maxCharacters`, and otherwise shortened as on the screen. */
export function recordRun(answer: Answer, line: string, words: Words, maxCharacters: number): RunRecord {
  const write = (view: "explain" | "steps", length: NumberLength): Block[] => {
    const writer = new ReportWriter(words, length);
    answer[view]?.(writer);
    if (writer.hasShortened) writer.text("lab-report-shortened");
    return writer.written();
  };
  const within = (view: "explain" | "steps", room: number): Block[] => {
    const whole = write(view, "full");
    return JSON.stringify(whole).length <= room ? whole : write(view, "short");
  };
  const result = within("explain", maxCharacters / 2);
  const working = within("steps", maxCharacters - JSON.stringify(result).length);
  const pictures = (answer.files ?? []).filter(isPicture).map(namedByContent);
  const [name = ""] = line.split(" ", 1);
  return {
    line,
    topics: answer.topics ?? [TOPIC_OF_COMMAND[name] ?? name],
    ...withoutRepeats(result, working),
    pictures,
  };
}

/** The problem on one line: a page's working and a time limit are no part of it. */
export function lineOf({ name, text, options = {} }: Invocation, { argument }: CommandInfo): string {
  const [problem = ""] = argument?.isPage ? text.split(/[:\n]/, 1) : [text];
  const named = Object.entries(options).map(([option, value]) => `${option}=${value}`);
  const line = [name, problem, ...named]
    .join(" ")
    .replace(/\s+/g, " ")
    .replace(/ limit ?= ?\d+/gi, "")
    .trim();
  return line.length > MAX_LINE ? `${startOfText(line, MAX_LINE - 1)}…` : line;
}

export function digestOfJson(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 16);
}

/** Two plots can have one name, and a folder may hold those of other reports. */
function namedByContent(file: ReplyFile): ReplyFile {
  return { ...file, name: `figure-${digestOfJson(file.content)}.png` };
}

/** One of the two if it has all that the other says. Otherwise both, less the working's first and last paragraphs where they repeat. */
function withoutRepeats(result: Block[], working: Block[]): Pick<RunRecord, "result" | "working"> {
  const isIn = (blocks: readonly Block[]): ((block: Block) => boolean) => {
    const known = new Set(blocks.map((block) => JSON.stringify(block)));
    return (block) => block.kind === "gap" || known.has(JSON.stringify(block));
  };
  const isSaid = isIn(result);
  if (working.every(isSaid)) return { result, working: [] };
  if (result.every(isIn(working))) return { result: working, working: [] };
  // Where it goes through several numbers or tests, each keeps its own verdict.
  if (working.filter(({ kind }) => kind === "verdict").length > 1) return { result, working };
  const lastGap = working.findLastIndex(({ kind }) => kind === "gap");
  const end = lastGap > 0 && working.slice(lastGap).every(isSaid) ? lastGap : working.length;
  const opening = working.slice(
    0,
    Math.max(
      0,
      working.findIndex((block) => !isSaid(block)),
    ),
  );
  const start = Math.max(opening.findIndex(({ kind }) => kind === "gap") + 1, opening[0]?.kind === "verdict" ? 1 : 0);
  return { result, working: working.slice(start, end) };
}
