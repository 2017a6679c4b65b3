import { isDeepStrictEqual } from "node:util";
import { commandButton, inRows, runButton } from "../chat/buttons.js";
import { type Answer, CANCEL, type Command, type ComputeContext, type Computed } from "../chat/command.js";
import type { Progress } from "../engine/run.js";
import { InputError } from "../input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../input/limits.js";
import { isPicture, textDocument } from "../reply/export.js";
import { LANGUAGES } from "../reply/language.js";
import { asTextFile } from "../reply/plain-text.js";
import { writeProgress } from "../reply/progress-text.js";
import type { Block, Button, Invocation, Reply, ReplyFile, View } from "../reply/reply.js";
import { type Words, wordsFor } from "../reply/words.js";
import { type NumberLength, Writer } from "../reply/writer.js";
import { loadCommand, loadCommands } from "./list.js";
import { keepButton } from "./notes/keep-button.js";

// A button replays a quick run from its seed. A slow one is kept instead, unless that would fill the store for a month.
const MAX_REPLAY_MS = 500;
// Writing out a long page in advance takes as long as marking it again, and is then too long to keep.
const MAX_PAGE_REPLAY_MS = 2_000;
const MAX_KEPT_CHARACTERS = 25_000;

const WARM_UP_COMMANDS = [
  { name: "help", text: "" },
  { name: "isprime", text: "999983 mr 10" },
];

const VIEWS = { steps: stepsReply, export: exportReply };

// Under Discord's 10 MiB, with room for characters of several bytes.
const MAX_FILE_CHARACTERS = 6_000_000;
// About 300 pages.
const MAX_DOCUMENT_CHARACTERS = 1_000_000;

/** Runs a pure command. A user's mistake is an `InputError`. */
export async function computeAnswer(invocation: Invocation, context: ComputeContext): Promise<Answer> {
  const command = await loadCommand(invocation.name);
  if (command.kind !== "computation") throw new InputError("usage", "only-in-chat", { name: command.name });
  return command.compute(invocation, { ...context, seed: invocation.seed ?? context.seed });
}

/** Runs a pure command for a chat. A user's mistake comes back as a reply. */
export async function computeReply(invocation: Invocation, context: ComputeContext): Promise<Reply> {
  const { words } = context;
  const startedAtMs = performance.now();
  try {
    const answer = await computeAnswer(invocation, context);
    const { view, name, seed = context.seed, attachment } = invocation;
    if (view === "steps" || view === "export") return VIEWS[view](answer, words);
    const { blocks, hasMoreSteps } = briefAnswer(answer, words);
    if (view === "inline") return { language: words.language, blocks };
    const replay = { ...invocation, seed };
    const command = await loadCommand(name);
    const { group, argument } = command;
    const maxMs = argument?.isPage ? MAX_PAGE_REPLAY_MS : MAX_REPLAY_MS;
    // A replay would have to store the whole of an attached file.
    const isSlow = answer.isTimeBound || attachment !== undefined || performance.now() - startedAtMs > maxMs;
    const button = (view: keyof typeof VIEWS, label: string): Button => {
      const ready = isSlow ? VIEWS[view](answer, words) : undefined;
      const isKept = ready && JSON.stringify(ready).length <= MAX_KEPT_CHARACTERS + JSON.stringify(replay).length;
      return { label, mode: "new", press: isKept ? { show: ready } : { run: { ...replay, view } } };
    };
    const isWorked =
      answer.steps !== undefined || (!answer.isTimeBound && (group === "exercises" || group === "lecture"));
    const canKeep = isWorked || answer.files?.some(isPicture);
    const buttons = [
      ...(hasMoreSteps ? [button("steps", answer.stepsLabel || words.plain("button-steps"))] : []),
      ...(answer.buttons ?? []),
      ...(isWorked ? [button("export", words.plain("button-export"))] : []),
      ...(canKeep ? [keepButton({ answer, command, replay, blocks, isSlow }, words)] : []),
    ];
    return { language: words.language, blocks, buttons: inRows(buttons), files: answer.files ?? [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (invocation.view === "inline") return errorReply(words, error);
    const reply = refusalReply(words, error, invocation);
    return error.code === "usage" ? withHowTo(reply, await loadCommand(invocation.name), words) : reply;
  }
}

/** What a lane's thread does with an invocation. */
export async function computeInThread(invocation: Invocation, context: ComputeContext): Promise<Computed> {
  const command = await loadCommand(invocation.name);
  if (command.kind === "computation" || !command.work) {
    const reply = await computeReply(invocation, context);
    // A picture is drawn when it is first read, and that belongs in the thread's time.
    return reply.files ? { ...reply, files: reply.files.map((file) => ({ ...file })) } : reply;
  }
  try {
    return { result: await command.work.compute(invocation, context) };
  } catch (error) {
    if (error instanceof InputError) return refusalReply(context.words, error, invocation);
    throw error;
  }
}

/** Run once in a new thread, so that compiling the code does not use up a quick request's time. */
export async function warmUp(): Promise<void> {
  await loadCommands();
  for (const language of LANGUAGES) {
    const context = { words: wordsFor(language), seed: "0", limits: DEFAULT_TIME_LIMITS, threads: 1 };
    for (const invocation of WARM_UP_COMMANDS) await computeReply(invocation, context);
  }
}

export function errorReply(words: Words, error: InputError): Reply<never> {
  const writer = new Writer(words);
  writer.text(error.messageId, error.args);
  return { language: words.language, blocks: writer.blocks, isAside: true };
}

/** An error, with a button for each reading of an ambiguous line. */
export function refusalReply(words: Words, error: InputError, asked: Invocation): Reply {
  const { quoted, options } = asked;
  const buttons = error.readings.map(({ labelId, args, name = asked.name, text }) => [
    runButton(words.plain(labelId, args), "new", { name, text, ...(name === asked.name && { quoted, options }) }),
  ]);
  return { ...errorReply(words, error), ...(buttons.length > 0 && { buttons }) };
}

/** Picking a command from Telegram's menu sends it bare, so a missing argument is most people's first sight of it. */
function withHowTo(reply: Reply, { name, examples }: Command, words: Words): Reply {
  const writer = new Writer(words);
  writer.text(`command-${name}-usage`);
  const [example = ""] = examples;
  writer.text("how-to-example", { line: `/${name} ${example}`.trim() });
  const buttons = [
    commandButton(words.plain("button-try"), name, example),
    commandButton(words.plain("button-about", { name }), "help", name),
  ];
  return { ...reply, blocks: [...reply.blocks, { kind: "gap" }, ...writer.blocks], buttons: [buttons] };
}

/** Stands in for an answer that takes long. It never hints at a verdict. */
export function progressReply(words: Words, requestId: string, progress?: Progress): Reply {
  const writer = new Writer(words);
  writer.verdict("⏳", "working");
  if (progress) {
    writeProgress(writer, progress);
    writer.text("progress-clock", { elapsed: Math.floor(progress.elapsedSeconds), limit: progress.limitSeconds });
  }
  const run = { name: CANCEL, text: "", options: { request: requestId } };
  const cancel = runButton(words.plain("button-cancel"), "toast", run);
  return { language: words.language, blocks: writer.blocks, buttons: [[cancel]] };
}

/** An answer for the command line, where the steps keep every digit. */
export function answerBlocks(answer: Answer, words: Words, view: View): Block[] {
  return view === "steps" ? wholeAnswer(answer, words) : write(answer, words, view, "short").blocks;
}

/** Everything that `--out` saves. */
export function answerFiles(answer: Answer, words: Words): ReplyFile[] {
  return [stepsFile(answer, words), ...documents(answer, words), ...(answer.files ?? [])];
}

/** The working for a phone, with the whole of it in a file if anything had to be left out. */
function stepsReply(answer: Answer, words: Words): Reply {
  const { blocks, hasShortened } = write(answer, words, "steps", "short");
  return { language: words.language, blocks, files: hasShortened ? [stepsFile(answer, words)] : [] };
}

function exportReply(answer: Answer, words: Words): Reply {
  const blocks: Block[] = [{ kind: "text", text: words.rich("export-ready") }];
  return { language: words.language, blocks, files: documents(answer, words) };
}

/** The answer for a chat, and whether the working holds anything that it does not. */
function briefAnswer(answer: Answer, words: Words): { blocks: Block[]; hasMoreSteps: boolean } {
  const { blocks, hasShortened } = write(answer, words, "answer", "short");
  if (hasShortened || answer.hasMoreSteps) return { blocks, hasMoreSteps: true };
  if (!answer.steps) return { blocks, hasMoreSteps: false };
  const whole = write(answer, words, "steps", "short");
  return { blocks, hasMoreSteps: whole.hasShortened || !isDeepStrictEqual(blocks, whole.blocks) };
}

function write(answer: Answer, words: Words, view: View, length: NumberLength): Writer {
  const writer = new Writer(words, length);
  if (view === "steps" && answer.steps) answer.steps(writer);
  else answer.explain(writer);
  return writer;
}

/** The working with every digit. It is read without the short answer, which comes first if it has a table of its own. */
function wholeAnswer(answer: Answer, words: Words): Block[] {
  const working = write(answer, words, "steps", "full");
  if (!answer.steps) return working.blocks;
  const brief = write(answer, words, "answer", "full");
  const isMissing = (block: Block): boolean => !working.blocks.some((other) => isDeepStrictEqual(block, other));
  if (!brief.blocks.some((block) => block.kind === "table" && isMissing(block))) return working.blocks;
  brief.gap();
  brief.heading("export-working");
  return [...brief.blocks, ...working.blocks];
}

function stepsFile(answer: Answer, words: Words): ReplyFile {
  return asTextFile({ blocks: fullWorking(answer, words, MAX_FILE_CHARACTERS) }, "steps.txt");
}

function documents(answer: Answer, words: Words): ReplyFile[] {
  const pictures = (answer.files ?? []).filter(isPicture).map((file) => ({ kind: "picture", file }) as const);
  const blocks = [...fullWorking(answer, words, MAX_DOCUMENT_CHARACTERS), ...pictures];
  return (["tex", "md"] as const).map((format) => textDocument("answer", format, { language: words.language, blocks }));
}

/** Every digit, up to the block or the table's row at which `maxCharacters` runs out. */
function fullWorking(answer: Answer, words: Words, maxCharacters: number): Block[] {
  const kept: Block[] = [];
  let room = maxCharacters;
  const fits = (part: unknown): boolean => {
    room -= JSON.stringify(part).length;
    return room >= 0;
  };
  for (const block of wholeAnswer(answer, words)) {
    if (block.kind === "table") kept.push({ ...block, rows: block.rows.filter(fits) });
    else if (fits(block)) kept.push(block);
    if (room < 0) return [...kept, { kind: "text", text: words.rich("file-cut") }];
  }
  return kept;
}
