import { createHash } from "node:crypto";
import type { JobsOptions } from "bullmq";
import type { Caller, PlatformName } from "../chat/caller.js";
import type { Outgoing } from "../chat/ports.js";
import type { Address, Request } from "../chat/request.js";
import type { Language } from "../reply/language.js";
import type { Button, ButtonMode, Invocation, KeyedReply } from "../reply/reply.js";

export const QUICK_LANE = "quick";
export const HEAVY_LANE = "heavy";

/** Requests that need something of a platform's gateway before they can enter the quick lane. */
export function gatewayQueueName(platform: PlatformName): string {
  return `gateway-${platform}`;
}

export const GATEWAY_QUEUES = [gatewayQueueName("discord"), gatewayQueueName("telegram")];

/** The payload of a heavy job: the request, and what the quick lane made of it. */
export interface HeavyJob {
  readonly v: 1;
  readonly request: Request;
  readonly invocation: Invocation;
  readonly language: Language;
}

/** A finished job goes at once, since its address may hold a token. Only a fault of the backend makes an attempt fail. */
export const LANE_JOB: JobsOptions = {
  removeOnComplete: true,
  removeOnFail: true,
  attempts: 5,
  backoff: { type: "exponential", delay: 500 },
};

/** What a step keeps of the request that it comes from. It names no person. */
export type Origin = Pick<Request, "platform" | "chat" | "serverId" | "botName" | "locale" | "seed">;

export function originOf({ platform, chat, serverId, botName, locale, seed }: Request): Origin {
  return { platform, chat, serverId, botName, locale, seed };
}

/** Why a request ended, or `progress` while it has not. It is the job's name, and so outlives the message. */
export type DeliveryName = "reply" | "cancelled" | "progress";

/** The payload of a delivery job. The message is erased once it is sent or given up. */
export interface DeliveryJob {
  readonly v: 1;
  readonly message?: Message;
  /** Set, with no message, for the job that sends what waits in this chat's line. */
  readonly line?: string;
}

export type QueuedPost = NonNullable<Outgoing["post"]> & { readonly origin: Origin };

export interface Message {
  readonly requestId: string;
  readonly chat: Caller["chat"];
  readonly address: Address;
  readonly reply: KeyedReply;
  readonly post?: QueuedPost;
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

/** Names a user by a digest, for keys and logs of events where /forgetme cannot reach. */
export function ownerOf({ platform, user }: Caller): string {
  return digestOf(platform, user.id);
}

export function digestOf(platform: PlatformName, id: string): string {
  return sha256(`${platform}-${id}`);
}

export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}

const PREFIXES: Readonly<Record<ButtonMode, string>> = { new: "n", edit: "e", toast: "t" };
const FORM_PREFIX = "f";

/** A short name for what a button does. It starts with the mode, which an adapter needs before it asks the store. */
export function buttonKey({ mode, press, form }: Pick<Button, "mode" | "press" | "form">): string {
  const [prefix, content] = form && mode === "toast" ? [FORM_PREFIX, [press, form]] : [PREFIXES[mode], press];
  return prefix + sha256(JSON.stringify(content)).slice(0, 22);
}

/** Where forms do not open, such a key is a toast's. */
export function hasForm(key: string): boolean {
  return key.startsWith(FORM_PREFIX);
}

/** A key that is none of ours counts as a toast: only its sender hears that it has expired. */
export function modeOfKey(key: string): ButtonMode {
  if (key.startsWith(PREFIXES.new)) return "new";
  return key.startsWith(PREFIXES.edit) ? "edit" : "toast";
}
