import type { IncomingRequest, RequestInput } from "../../chat/request.js";
import { modeOfKey } from "../button-key.js";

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
