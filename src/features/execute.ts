import { commandButton, inRows } from "../chat/buttons.js";
import { type Answer, CANCEL, type Command, type ComputeContext, type Computed } from "../chat/command.js";
import type { Progress } from "../engine/run.js";
import { InputError } from "../input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../input/limits.js";
import { LANGUAGES } from "../reply/language.js";
import { writeProgress } from "../reply/progress-text.js";
import type { Button, Invocation, Reply } from "../reply/reply.js";
import { type Words, wordsFor } from "../reply/words.js";
import { Writer } from "../reply/writer.js";
import { loadCommand, loadCommands } from "./list.js";
import { briefAnswer, exportReply, stepsReply } from "./views.js";

// A button replays a quick run from its seed. A slow one is kept instead, unless that would fill the store for a month.
const MAX_REPLAY_MS = 500;
const MAX_KEPT_CHARACTERS = 25_000;

const WARM_UP_COMMANDS = [
  { name: "help", text: "" },
  { name: "isprime", text: "999983 mr 10" },
];

const VIEWS = { steps: stepsReply, export: exportReply };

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
    const { view, name } = invocation;
    if (view === "steps" || view === "export") return VIEWS[view](answer, words);
    const { blocks, hasMoreSteps } = briefAnswer(answer, words);
    if (view === "inline") return { language: words.language, blocks };
    const replay = { ...invocation, seed: invocation.seed ?? context.seed };
    // A replay would have to store the whole of an attached file.
    const isSlow =
      answer.isTimeBound || invocation.attachment !== undefined || performance.now() - startedAtMs > MAX_REPLAY_MS;
    const button = (view: keyof typeof VIEWS): Button => viewButton(view, answer, words, replay, isSlow);
    const buttons = [
      ...(hasMoreSteps ? [button("steps")] : []),
      ...(answer.buttons ?? []),
      ...(isWorked(answer, await loadCommand(name)) ? [button("export")] : []),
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
    return { result: command.work.compute(invocation, context) };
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
export function refusalReply(words: Words, error: InputError, { name, quoted, options }: Invocation): Reply {
  const buttons = error.readings.map(({ labelId, args, text }): Button[] => [
    { label: words.plain(labelId, args), mode: "new", press: { run: { name, text, quoted, options } } },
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

function isWorked({ steps, isTimeBound }: Answer, { group }: Command): boolean {
  return steps !== undefined || (!isTimeBound && (group === "lab" || group === "lecture"));
}

function viewButton(
  view: keyof typeof VIEWS,
  answer: Answer,
  words: Words,
  replay: Invocation,
  isSlow: boolean,
): Button {
  const ready = isSlow ? VIEWS[view](answer, words) : undefined;
  const isKept = ready && JSON.stringify(ready).length <= MAX_KEPT_CHARACTERS + JSON.stringify(replay).length;
  return {
    label: (view === "steps" && answer.stepsLabel) || words.plain(`button-${view}`),
    mode: "new",
    press: isKept ? { show: ready } : { run: { ...replay, view } },
  };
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
  return {
    language: words.language,
    blocks: writer.blocks,
    buttons: [[{ label: words.plain("button-cancel"), mode: "toast", press: { run } }]],
  };
}
