import type { Rank } from "../chat/caller.js";
import type { CommandInfo } from "../chat/command.js";
import type { Advice, Gateway, Log, StartupError } from "../chat/ports.js";
import { type Block, inBold, type Mention, type RichText, spans } from "../reply/reply.js";
import type { MessageArgs } from "../reply/words.js";

export interface Connection {
  readonly token: string;
  /** A REST proxy for Discord, which ends in `/api`, or a self-hosted Bot API server. */
  readonly apiUrl?: string;
}

export interface SenderOptions extends Connection {
  readonly log: Log;
}

export interface GatewayOptions extends SenderOptions {
  readonly commands: readonly CommandInfo[];
  /** Removes a webhook or an Interactions Endpoint URL that is in the way. Without this, one stops the start. */
  readonly clearsWebhook?: boolean;
  /** Events have ended for good after a good start: the token was reset, or another poller or a webhook has taken over. */
  readonly onFatal?: (error: StartupError) => void;
}

/** The same gateway, which stops if its start fails, and then rejects with what the operator should do. */
export function withSafeStart(gateway: Gateway, explain: (error: unknown) => StartupError): Gateway {
  return {
    ...gateway,
    start: (intake) =>
      gateway.start(intake).catch(async (error: unknown) => {
        await gateway.stop();
        throw explain(error);
      }),
  };
}

export const NO_RANK: Rank = { isMember: false, isAdmin: false, roleIds: [] };

/** Each once, in the order in which they came. Nothing if there are none. */
export function distinctMentions(mentions: readonly Mention[]): Mention[] | undefined {
  const byName = new Map(mentions.map((mention) => ["id" in mention ? mention.id : `@${mention.username}`, mention]));
  return byName.size > 0 ? [...byName.values()] : undefined;
}

/** A block's text as a chat shows it, where a verdict and a heading are bold. */
export function styledText(block: Exclude<Block, { kind: "table" | "gap" }>): RichText {
  if (block.kind === "verdict") return [{ text: `${block.mark} ` }, ...inBold(block.text)];
  return block.kind === "heading" ? inBold(block.text) : spans(block.text);
}

/** One line of the doctor's report. A fault keeps the bot from working; a warning puts something at risk. */
export interface DoctorFinding extends Advice {
  readonly level: "ok" | "warning" | "fault" | "link";
}

export function finding(level: DoctorFinding["level"], id: string, args?: MessageArgs): DoctorFinding {
  return { level, id, args };
}

export interface AccountOptions extends Connection, Pick<GatewayOptions, "clearsWebhook"> {
  /** Where the settings want events sent. Unset: the bot fetches them. */
  readonly webhookUrl?: string;
}

/** The address in force is never printed: another program's may hold a secret. */
export function checkWebhook(options: AccountOptions, inTheWayId: string, current?: string): DoctorFinding[] {
  const { webhookUrl: url, clearsWebhook } = options;
  if (url && url === current) return [finding("ok", "doctor-webhook", { url })];
  if (url) return [finding("warning", "doctor-webhook-to-set", { url })];
  if (!current) return [];
  return [clearsWebhook ? finding("warning", "doctor-webhook-to-clear") : finding("fault", inTheWayId)];
}
