import type { Invocation, Reply } from "../reply/reply.js";
import { notice } from "../reply/writer.js";
import { runButton } from "./buttons.js";
import type { ActionContext } from "./command.js";

// A restart is over sooner, and the people who asked are then still there.
const AWAY_AFTER_MS = 120_000;

/** Where there are no admins, a chat's settings are anyone's to change. */
export function mayManageChat({ caller, can }: ActionContext): boolean {
  return caller.user.isAdmin || !(can.nameAdminsWithoutServer || caller.serverId !== undefined);
}

/** The refusal for someone not known to be an admin. `line` is a command that does what their button would have. */
export function refuseNonAdmin({ words, caller }: ActionContext, messageId: string, line?: string): Reply<never> {
  const { adminDoubt } = caller.user;
  if (adminDoubt === "no-answer") return notice(words, "telegram-admins-unknown");
  const refusal = notice(words, messageId);
  if (!adminDoubt) return refusal;
  const advice = notice(words, line ? "telegram-admin-hidden-command" : "telegram-admin-hidden", line ? { line } : {});
  return { ...refusal, blocks: [...refusal.blocks, ...advice.blocks] };
}

/** For what needs its audience: if it was asked for long ago, a line that says so, with a button that starts it now. */
export function offerIfLate(
  { name, text, options }: Invocation,
  { words, sentAtMs, receivedAtMs }: ActionContext,
): Reply | undefined {
  // The button goes by this machine's clock alone, or under a clock that is fast it could never start anything.
  const askedAtMs = options?.offered ? receivedAtMs : (sentAtMs ?? receivedAtMs);
  if (Date.now() - askedAtMs < AWAY_AFTER_MS) return undefined;
  const run = { name, text, options: { ...options, offered: "yes" } };
  const button = runButton(words.plain("button-start-now"), "new", run);
  return { ...notice(words, "away", { command: `/${name}` }), buttons: [[button]] };
}
