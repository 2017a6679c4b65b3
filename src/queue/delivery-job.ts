import type { Caller, PlatformName } from "../chat/caller.js";
import type { KeyedReply } from "../reply/reply.js";
import type { Outgoing } from "./ports.js";
import type { Address } from "./request.js";
import type { Origin } from "./steps.js";

/** Why a request ended, or `progress` while it has not. It is the job's name, and so outlives the message. */
export type DeliveryName = "reply" | "cancelled" | "progress";

/** The payload of a delivery job. The message is erased once it is sent or given up. */
export interface DeliveryJob {
  readonly v: 1;
  readonly message?: Message;
  /** Set, with no message, for the job that sends what waits in this chat's line. */
  readonly line?: string;
}

export interface Message {
  readonly requestId: string;
  readonly chat: Caller["chat"];
  readonly address: Address;
  readonly reply: KeyedReply;
  readonly post?: NonNullable<Outgoing["post"]> & { readonly origin: Origin };
  /** It goes ahead of the others in a busy chat. */
  readonly isUrgent?: boolean;
  /** The name of whoever asked in a group, for when several answers share a message. */
  readonly asker?: string;
  /** Set once a post is out, so that a crash before its next step is queued does not send it twice. */
  readonly sent?: Address;
}

/** A queue per platform. Only its own process can print to a terminal, so each terminal chat has one to itself. */
export function deliveryQueueName(platform: PlatformName, session?: unknown): string {
  const isOwn = platform === "terminal" && session !== undefined;
  return isOwn ? `deliver-terminal-${encodeURIComponent(String(session))}` : `deliver-${platform}`;
}

/** The answer's job has the request's own id. Progress has one more, so a request has one such job at a time. */
export function progressJobId(requestId: string): string {
  return `progress-${requestId}`;
}

/** Telegram allows a bot 20 messages a minute in a group, edits included. */
export function progressGapMs(platform: PlatformName, chat: Caller["chat"]): number {
  return platform === "telegram" && chat.kind === "group" ? 10_000 : 5_000;
}
