import type { Caller } from "../chat/caller.js";
import type { ActionContext } from "../chat/command.js";
import { notice } from "../reply/notice.js";
import type { Invocation, Reply } from "../reply/reply.js";

const GUARDED_COMMANDS = ["language", "formulas", "report", "quiz", "demo"];
const OPEN_MOVES = ["answer", "solution"];

/** Whether the outcome can depend on the caller being an admin. A whole hall votes at once, so votes are left out. */
export function mayNeedAdmin({ name, options = {} }: Invocation): boolean {
  return GUARDED_COMMANDS.includes(name) && options.vote === undefined && !OPEN_MOVES.includes(options.move ?? "");
}

/** A Discord DM between people has no admins, so there the language is anyone's to choose. */
export function mayChooseLanguage({ platform, serverId, user }: Caller): boolean {
  return user.isAdmin || (platform === "discord" && serverId === undefined);
}

/** The refusal for someone not known to be an admin. `line` is a command that does what their button would have. */
export function refuseNonAdmin(
  { words, caller }: Pick<ActionContext, "words" | "caller">,
  messageId: string,
  line?: string,
): Reply<never> {
  const { adminDoubt } = caller.user;
  if (adminDoubt === "no-answer") return notice(words, "telegram-admins-unknown");
  const refusal = notice(words, messageId);
  if (!adminDoubt) return refusal;
  const advice = line
    ? notice(words, "telegram-admin-hidden-command", { line })
    : notice(words, "telegram-admin-hidden");
  return { ...refusal, blocks: [...refusal.blocks, ...advice.blocks] };
}
