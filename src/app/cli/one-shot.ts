import type { Answer } from "../../chat/command.js";
import { freshSeed } from "../../engine/random.js";
import type { Watch } from "../../engine/run.js";
import { answerBlocks, answerFiles, computeAnswer, errorReply } from "../../features/execute.js";
import { splitCommand } from "../../input/command-line.js";
import { checkLine } from "../../input/guard.js";
import { InputError } from "../../input/input-error.js";
import { saveAndTell, withLocalFile } from "../../platforms/terminal/files.js";
import { createLineGuard, print, printableJson, readLines } from "../../platforms/terminal/text-io.js";
import { toPlainText } from "../../reply/plain-text.js";
import type { Invocation } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import type { ComputeSettings } from "../settings/reader.js";
import { EXIT, type ExitStatus, type Flags } from "./arguments.js";

const ERASE_LINE = "\r\u001b[K";

interface OneShotOptions extends ComputeSettings {
  readonly flags: Flags;
  readonly words: Words;
}

interface Outcome {
  readonly status: ExitStatus;
  /** False once nobody reads the output. */
  readonly isHeard: boolean;
}

/** Computes one line in this thread, with no queue and no store, and prints the answer or the refusal. */
export async function answerLine(line: string, options: OneShotOptions): Promise<Outcome> {
  const { flags, words, limits, threads } = options;
  try {
    const invocation = await withLocalFile(readInvocation(line));
    const { watch, clear } = createStatusLine(words);
    const seed = freshSeed();
    const answer = await computeAnswer(invocation, { words, seed, limits, threads, watch }).finally(clear);
    const isHeard = await print(process.stdout, show(invocation.name, answer, options));
    return { status: await saveFiles(answer, options), isHeard };
  } catch (error) {
    return reportFailure(error, flags, words);
  }
}

/** One line of JSON for every line of input, in order. The status is the worst that any line had. */
export async function answerLines(input: AsyncIterable<Uint8Array>, options: OneShotOptions): Promise<ExitStatus> {
  const statuses = new Set<ExitStatus>();
  const guard = createLineGuard();
  for await (const line of readLines(input)) {
    const refusal = guard(line);
    const { status, isHeard } = refusal
      ? await reportFailure(refusal, options.flags, options.words)
      : await answerLine(line, options);
    statuses.add(status);
    if (!isHeard) break;
  }
  return [EXIT.fault, EXIT.badInput].find((status) => statuses.has(status)) ?? EXIT.ok;
}

export async function reportFailure(error: unknown, flags: Flags, words: Words): Promise<Outcome> {
  const isMistake = error instanceof InputError;
  if (!isMistake) await print(process.stderr, (error instanceof Error && error.stack) || String(error));
  const code = isMistake ? error.code : "fault";
  const message = isMistake ? toPlainText(errorReply(words, error).blocks) : words.plain("cli-fault");
  const isHeard = flags.json
    ? await print(process.stdout, printableJson({ ok: false, error: { code, message } }))
    : await print(process.stderr, message);
  return { status: isMistake ? EXIT.badInput : EXIT.fault, isHeard };
}

function readInvocation(line: string): Invocation {
  checkLine(line);
  if (line.trim() === "") throw new InputError("usage", "cli-empty-line");
  return splitCommand(line);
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

/** A clock on stderr that rewrites itself once a second. Only a terminal gets it. */
function createStatusLine(words: Words): { readonly watch?: Watch; clear(): void } {
  let shownSeconds = 0;
  const watch: Watch = ({ elapsedSeconds, limitSeconds }) => {
    const elapsed = Math.floor(elapsedSeconds);
    if (elapsed <= shownSeconds) return;
    shownSeconds = elapsed;
    process.stderr.write(ERASE_LINE + words.plain("progress-clock", { elapsed, limit: limitSeconds }));
  };
  return {
    watch: process.stderr.isTTY ? watch : undefined,
    clear(): void {
      if (shownSeconds > 0) process.stderr.write(ERASE_LINE);
    },
  };
}
