// From what a person sent to the command or the move that answers it.
import {
  type Action,
  type ActionContext,
  type Computed,
  type Move,
  type MoveFinder,
  takesNumberFile,
} from "../chat/command.js";
import { textOfAttachment } from "../input/attachment.js";
import { checkLine } from "../input/guard.js";
import { InputError, tried } from "../input/input-error.js";
import { pageOf } from "../input/page.js";
import type { Invocation, Reply } from "../reply/reply.js";
import { COMMAND_NAMES, FEATURES, loadCommand } from "./list.js";
import { commandNamed } from "./wording/names.js";
import { understandCommand, understandLine } from "./wording/understand.js";

// A whole hall votes at once, and even a repeated `import()` resolves its path anew.
const finders = new Map<Action, MoveFinder | undefined>();

export async function route(asked: Invocation, context: ActionContext): Promise<Reply | undefined> {
  const command = await loadCommand(asked.name);
  const invocation = takesNumberFile(command) ? withFileTypedIn(asked, command.argument?.isPage) : asked;
  const move = command.kind === "action" ? await moveOf(command, invocation) : undefined;
  if (move) return move.run(context, invocation);
  for (const feature of FEATURES) {
    const refusal = await feature.withhold?.(invocation, context);
    if (refusal) return refusal;
  }
  return command.kind === "computation" ? context.compute(invocation) : command.act(invocation, context);
}

/** The reply to what a thread has computed. An action stores its result first. */
export async function replyToComputed(
  computed: Computed,
  invocation: Invocation,
  context: ActionContext,
): Promise<Reply> {
  if (!("result" in computed)) return computed;
  const command = await loadCommand(invocation.name);
  if (command.kind !== "action" || !command.work) throw new RangeError(`/${command.name} stores no result`);
  return command.work.store(computed.result, invocation, context);
}

/** What a message with no slash asks for, in a private chat. A feature that waits for it comes first. */
export async function invocationOfMessage(text: string, context: ActionContext): Promise<Invocation> {
  const claims = await Promise.all(FEATURES.map((feature) => feature.claim?.(text, context)));
  const [latest] = claims.flatMap((claim) => claim ?? []).sort((a, b) => b.sinceMs - a.sinceMs);
  return latest?.run ?? invocationOfLine(text);
}

/** What a line asks for, where the slash is optional. One that is not understood is an `InputError`. */
export function invocationOfLine(line: string): Invocation {
  return understandLine(line);
}

/** What a typed command asks for, under any of its names and with its line in everyday words. */
export function invocationOfCommand(typed: Invocation): Invocation {
  const { options, ...understood } = understandCommand(typed);
  return { ...typed, ...understood, ...(options && { options: { ...typed.options, ...options } }) };
}

/** The command that a name or a synonym stands for. */
export function commandNameOf(name: string): string | undefined {
  return commandNamed(name, COMMAND_NAMES)?.command;
}

export function invocationOfInlineQuery(text: string): Invocation {
  return { name: "isprime", text, view: "inline" };
}

/** Whether the outcome can depend on the caller being an admin. */
export async function mayNeedAdmin(invocation: Invocation): Promise<boolean> {
  const name = invocation.options ? commandNameOf(invocation.name) : tried(() => understandCommand(invocation))?.name;
  const command = name === undefined ? undefined : await loadCommand(name);
  return command?.kind === "action" && ((await moveOf(command, invocation)) ?? command).checksAdmin === true;
}

async function moveOf(action: Action, { options }: Invocation): Promise<Move | undefined> {
  if (!options) return undefined;
  if (!finders.has(action)) finders.set(action, await action.moves?.());
  return finders.get(action)?.(options);
}

/** The invocation as if its file's text had been typed: a number before its options, or working after its problem. */
function withFileTypedIn({ attachment, ...typed }: Invocation, isPage = false): Invocation {
  if (!attachment) return typed;
  const content = textOfAttachment(attachment).trim();
  if (content === "") throw new InputError("bad-number", isPage ? "file-no-working" : "file-no-number");
  const text = isPage ? pageOf(typed.text, content) : `${content} ${typed.text}`.trim();
  checkLine(text);
  return { ...typed, text };
}
