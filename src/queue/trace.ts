import { channel } from "node:diagnostics_channel";
import type { PlatformName } from "../chat/caller.js";
import type { DeliveryFailure, Log } from "../chat/ports.js";
import type { Request } from "../chat/request.js";
import type { Language } from "../reply/language.js";
import type { Reply } from "../reply/reply.js";
import { wordsFor } from "../reply/words.js";
import { aside } from "../reply/writer.js";
import { UnreadableRowError } from "../store/storage.js";

/** A step on a request's way. It holds nothing that a user typed, and nothing about who they are. */
export type TraceEvent = { readonly requestId: string; readonly platform: PlatformName } & (
  | { readonly step: "intake"; readonly outcome: "queued" | "refused" }
  | { readonly step: "lane"; readonly lane: Lane; readonly outcome: LaneOutcome; readonly seconds: number }
  | { readonly step: "delivery"; readonly outcome: "sent" | "dropped" | Exclude<DeliveryFailure["kind"], "permanent"> }
);

type Lane = "quick" | "heavy";

/** `passed`: it left the quick lane with no reply yet, as work for the heavy lane does. */
type LaneOutcome = "answered" | "passed" | "cancelled" | "failed";

/** Carries every `TraceEvent` of this process to the metrics, if there are any. */
export const traceChannel = channel("primewitness:request");

export function trace(log: Log, event: TraceEvent): void {
  log.info(event, `${event.step === "lane" ? `${event.lane} lane` : event.step}: ${event.outcome}`);
  traceChannel.publish(event);
}

/** `seconds` run from the request's arrival, so they include its wait. */
export function traceLane(log: Log, request: Request, lane: Lane, outcome: LaneOutcome): void {
  const seconds = Math.max(0, Date.now() - request.receivedAtMs) / 1000;
  trace(log, { requestId: request.id, platform: request.platform, step: "lane", lane, outcome, seconds });
}

/** Logs a fault of ours, and words it for the user with the id that finds it in the log. */
export function apologise(log: Log, requestId: string, language: Language, error: unknown): Reply<never> {
  const stack = error instanceof Error ? error.stack : undefined;
  log.error({ requestId, reason: errorText(error), stack }, "a request failed");
  const isLater = error instanceof UnreadableRowError && error.laterVersion !== undefined;
  return aside(wordsFor(language), isLater ? "queue-later-data" : "queue-apology", { id: requestId });
}

/** All that the queue logs of an error. Its other fields can hold a query's arguments, and so a password or a token. */
export function errorText(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || (error as NodeJS.ErrnoException).code || error.name;
}
