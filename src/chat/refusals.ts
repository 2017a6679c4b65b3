import { notice } from "../reply/notice.js";
import type { Invocation, Reply } from "../reply/reply.js";
import type { Caller } from "./caller.js";
import type { ActionContext } from "./command.js";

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

// A restart is over sooner, and the people who asked are then still there.
const AWAY_AFTER_MS = 120_000;

/** For what needs its audience: if it was asked for long ago, a line that says so, with a button that starts it now. */
export function offerIfLate(
  { name, text, options }: Invocation,
  { words, sentAtMs, receivedAtMs }: ActionContext,
): Reply | undefined {
  // The button goes by this machine's clock alone, or under a clock that is fast it could never start anything.
  const askedAtMs = options?.offered ? receivedAtMs : (sentAtMs ?? receivedAtMs);
  if (Date.now() - askedAtMs < AWAY_AFTER_MS) return undefined;
  const run = { name, text, options: { ...options, offered: "yes" } };
  return {
    ...notice(words, "away", { command: `/${name}` }),
    buttons: [[{ label: words.plain("button-start-now"), mode: "new", press: { run } }]],
  };
}
