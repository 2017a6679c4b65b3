import type { Queue } from "bullmq";
import type { RateLimiterAbstract, RateLimiterRes } from "rate-limiter-flexible";
import type { Caller } from "../../chat/caller.js";
import type { IncomingRequest } from "../../chat/request.js";
import { lastingChatKey } from "../../chat/settings.js";
import type { MessageArgs } from "../../reply/words.js";
import type { Store } from "../../store/store.js";
import type { Backend } from "../backends/backend.js";
import { modeOfKey } from "../button-key.js";
import { digestOf, ownerOf } from "../jobs.js";
import { ALL_PRIVATE_CHATS, isTap, type UsePolicy, wasHeld } from "./policy.js";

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
  private readonly users: RateLimiterAbstract;
  private readonly taps: RateLimiterAbstract;
  private readonly chats: RateLimiterAbstract;
  private readonly backlog: Backlog;

  constructor(
    private readonly backend: Backend,
    quickLane: Queue,
    private readonly policy: UsePolicy,
  ) {
    const { userRequestsPerMinute, chatRequestsPerMinute } = policy;
    this.users = backend.openLimiter("user", userRequestsPerMinute, WINDOW_SECONDS);
    this.taps = backend.openLimiter("tap", userRequestsPerMinute * TAPS_PER_REQUEST, WINDOW_SECONDS);
    this.chats = backend.openLimiter("chat", chatRequestsPerMinute, WINDOW_SECONDS);
    this.backlog = new Backlog(quickLane, policy.maxWaitingRequests);
  }

  /** The rate comes first, so that it bounds the other refusals too. The terminal is the operator's own. */
  async reasonToRefuse(request: IncomingRequest): Promise<RefusalReason | undefined> {
    if (request.platform === "terminal") return undefined;
    const excess = await this.count(request);
    if (excess) return excess;
    const { allowedChats } = this.policy;
    if (allowedChats && !(await isAllowedChat(this.backend.store, allowedChats, request))) {
      return { id: "queue-chat-not-allowed", args: { id: idToAllow(request) } };
    }
    return isTap(request.input) || wasHeld(request) || (await this.backlog.takePlace())
      ? undefined
      : { id: "queue-full" };
  }

  /** By user and by group, in all processes together. */
  private async count(request: IncomingRequest): Promise<RefusalReason | undefined> {
    const { platform, user, chat, input } = request;
    // What was held counts in the minute in which it was sent.
    const minute = wasHeld(request) ? `-${Math.floor(request.sentAtMs / (WINDOW_SECONDS * 1000))}` : "";
    const person = ownerOf(request) + minute;
    if (isTap(input) || input.kind === "inline") return spend("user", this.taps, person);
    const isScarce = platform === "telegram" && chat.kind === "group" && !user.isAdmin;
    const excess = await spend("user", this.users, person, isScarce ? COST_IN_TELEGRAM_GROUP : 1);
    const isEdit = input.kind === "button" && modeOfKey(input.key) === "edit";
    // What a flooder is refused does not count against the chat, and a busy chat still obeys its admins.
    if (excess || chat.kind === "private" || user.isAdmin || isEdit) return excess;
    return spend("chat", this.chats, digestOf(platform, chat.id) + minute);
  }
}

async function spend(
  of: "user" | "chat",
  limiter: RateLimiterAbstract,
  key: string,
  cost = 1,
): Promise<RefusalReason | undefined> {
  const points = Math.min(cost, limiter.points);
  // Unlike `consume`, this rejects only when the backend fails.
  const { consumedPoints, msBeforeNext }: RateLimiterRes = await limiter.penalty(key, points);
  if (consumedPoints <= limiter.points) return undefined;
  // The clock has been set back, and the minute would last as much longer.
  if (msBeforeNext > WINDOW_SECONDS * 1000) return limiter.delete(key).then(() => undefined);
  const isRepeat = consumedPoints - points > limiter.points;
  return { id: `queue-${of}-too-fast`, args: { seconds: Math.max(1, Math.ceil(msBeforeNext / 1000)) }, isRepeat };
}

/** How many jobs wait in a queue: a recent count, and what this process has added since. It spares most requests a call. */
class Backlog {
  private counted = Promise.resolve(0);
  private countedAtMs = Number.NEGATIVE_INFINITY;
  private added = 0;

  constructor(
    private readonly queue: Queue,
    private readonly limit: number,
  ) {}

  /** False if the queue is full. Otherwise the caller's job is counted in. */
  async takePlace(): Promise<boolean> {
    if (performance.now() - this.countedAtMs > FRESH_MS) {
      this.counted = this.queue.getWaitingCount();
      [this.countedAtMs, this.added] = [performance.now(), 0];
    }
    if ((await this.counted) + this.added >= this.limit) return false;
    this.added++;
    return true;
  }
}

/** A private chat goes by its user's id too, and a supergroup by the id that it had as a group. */
async function isAllowedChat(store: Store, allowed: readonly string[], caller: Caller): Promise<boolean> {
  const { platform, user, chat, serverId } = caller;
  const names = chat.kind === "private" ? [chat.id, user.id, ALL_PRIVATE_CHATS] : [chat.id, serverId];
  if (allowed.some((name) => names.includes(name))) return true;
  const first = await lastingChatKey(store, caller);
  return allowed.some((id) => first === `${platform}:${id}`);
}

/** What the operator would list to let this chat in. */
function idToAllow({ user, chat, serverId }: Caller): string {
  return chat.kind === "private" ? user.id : (serverId ?? chat.id);
}
