import type { Queue } from "bullmq";
import type { RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Caller } from "../../chat/caller.js";
import type { IncomingRequest, RequestInput } from "../../chat/request.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { MessageArgs } from "../../reply/words.js";
import type { Store } from "../../store/store.js";
import type { Backend } from "../backends/backend.js";
import { digestOf, modeOfKey, ownerOf } from "../jobs.js";

/** What the operator allows. */
export interface UsePolicy {
  readonly userRequestsPerMinute: number;
  readonly chatRequestsPerMinute: number;
  /** How many requests may wait for the quick lane, and how many computations for the heavy one. */
  readonly maxWaitingRequests: number;
  readonly maxWaitingComputations: number;
  /** Ids of chats and of Discord servers, and `private` for every private chat. Unset: all chats. */
  readonly allowedChats?: readonly string[];
}

export const DEFAULT_USE_POLICY: UsePolicy = {
  userRequestsPerMinute: 30,
  chatRequestsPerMinute: 120,
  maxWaitingRequests: 2_000,
  // Two threads work off this many, at the default time limit, within the 15 minutes of a Discord token.
  maxWaitingComputations: 50,
};

export const ALL_PRIVATE_CHATS = "private";
const HELD_AFTER_MS = 10_000;

/** Its platform kept it while the bot was away, so it comes in a rush that its sender had no part in. */
export function wasHeld<T extends IncomingRequest>(
  request: T,
  receivedAtMs = Date.now(),
): request is T & { readonly sentAtMs: number } {
  return request.sentAtMs !== undefined && receivedAtMs - request.sentAtMs > HELD_AFTER_MS;
}

/** A quiz answer, a vote or Cancel. It belongs to work already accepted, is cheap, and must not be late. */
export function isTap(input: RequestInput): boolean {
  return input.kind === "vote" || (input.kind === "button" && modeOfKey(input.key) === "toast");
}

const WINDOW_SECONDS = 60;
// Inline mode sends a query for each key that is typed.
const TAPS_PER_REQUEST = 4;
// Telegram allows the bot 20 messages a minute in a group, and by default one member then gets half of them at most.
const COST_IN_TELEGRAM_GROUP = 3;
const FRESH_MS = 250;

/** Why a request is turned away, as a message from locales/. */
interface RefusalReason {
  readonly id: string;
  readonly args?: MessageArgs;
  /** This limit has refused somebody already in this minute. */
  readonly isRepeat?: boolean;
}

/** Holds requests to the operator's policy before they are queued. */
export class FairUse {
  private readonly limiters: Record<"user" | "tap" | "chat", RateLimiterAbstract>;
  private readonly waiting = { counted: Promise.resolve(0), atMs: Number.NEGATIVE_INFINITY, addedSince: 0 };

  constructor(
    private readonly backend: Backend,
    private readonly quickLane: Queue,
    private readonly policy: UsePolicy,
  ) {
    this.limiters = {
      user: backend.openLimiter("user", policy.userRequestsPerMinute, WINDOW_SECONDS),
      tap: backend.openLimiter("tap", policy.userRequestsPerMinute * TAPS_PER_REQUEST, WINDOW_SECONDS),
      chat: backend.openLimiter("chat", policy.chatRequestsPerMinute, WINDOW_SECONDS),
    };
  }

  /** The rate comes first, so that it bounds the other refusals too. The terminal is the operator's own. */
  async reasonToRefuse(request: IncomingRequest): Promise<RefusalReason | undefined> {
    if (request.platform === "terminal") return undefined;
    const excess = await this.count(request);
    if (excess) return excess;
    const { allowedChats } = this.policy;
    if (allowedChats && !(await isAllowedChat(this.backend.store, allowedChats, request))) {
      const { user, chat, serverId } = request;
      const idToAllow = chat.kind === "private" ? user.id : (serverId ?? chat.id);
      return { id: "queue-chat-not-allowed", args: { id: idToAllow } };
    }
    return isTap(request.input) || wasHeld(request) || (await this.takePlace()) ? undefined : { id: "queue-full" };
  }

  /** False if the queue is full, by a recent count and what this process has added since. It spares most requests a call. */
  private async takePlace(): Promise<boolean> {
    const { waiting } = this;
    if (performance.now() - waiting.atMs > FRESH_MS) {
      waiting.counted = this.quickLane.getWaitingCount();
      [waiting.atMs, waiting.addedSince] = [performance.now(), 0];
    }
    if ((await waiting.counted) + waiting.addedSince >= this.policy.maxWaitingRequests) return false;
    waiting.addedSince++;
    return true;
  }

  /** By user and by group, in all processes together. */
  private async count(request: IncomingRequest): Promise<RefusalReason | undefined> {
    const { platform, user, chat, input } = request;
    // What was held counts in the minute in which it was sent.
    const minute = wasHeld(request) ? `-${Math.floor(request.sentAtMs / (WINDOW_SECONDS * 1000))}` : "";
    const person = ownerOf(request) + minute;
    if (isTap(input) || input.kind === "inline") return this.spend("tap", person);
    const isScarce = platform === "telegram" && chat.kind === "group" && !user.isAdmin;
    const excess = await this.spend("user", person, isScarce ? COST_IN_TELEGRAM_GROUP : 1);
    const isEdit = input.kind === "button" && modeOfKey(input.key) === "edit";
    // What a flooder is refused does not count against the chat, and a busy chat still obeys its admins.
    if (excess || chat.kind === "private" || user.isAdmin || isEdit) return excess;
    // It adds nothing to the chat, and a whole class may hand in its work from one channel in the last minute.
    if (request.isUnseen) return undefined;
    return this.spend("chat", digestOf(platform, chat.id) + minute);
  }

  private async spend(limit: keyof FairUse["limiters"], key: string, cost = 1): Promise<RefusalReason | undefined> {
    const limiter = this.limiters[limit];
    const points = Math.min(cost, limiter.points);
    // Unlike `consume`, this rejects only when the backend fails.
    const { consumedPoints, msBeforeNext }: RateLimiterRes = await limiter.penalty(key, points);
    if (consumedPoints <= limiter.points) return undefined;
    // The clock has been set back, and the minute would last as much longer.
    if (msBeforeNext > WINDOW_SECONDS * 1000) return limiter.delete(key).then(() => undefined);
    const isRepeat = consumedPoints - points > limiter.points;
    const id = limit === "chat" ? "queue-chat-too-fast" : "queue-user-too-fast";
    return { id, args: { seconds: Math.max(1, Math.ceil(msBeforeNext / 1000)) }, isRepeat };
  }
}

/** A private chat goes by its user's id too, and a supergroup by the id that it had as a group. */
export async function isAllowedChat(store: Store, allowed: readonly string[], caller: Caller): Promise<boolean> {
  const { platform, user, chat, serverId } = caller;
  const names = chat.kind === "private" ? [chat.id, user.id, ALL_PRIVATE_CHATS] : [chat.id, serverId];
  if (allowed.some((name) => names.includes(name))) return true;
  const first = await lastingChatKey(store, caller);
  return allowed.some((id) => first === `${platform}:${id}`);
}
