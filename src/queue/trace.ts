import { channel } from "node:diagnostics_channel";
import type { PlatformName } from "../chat/caller.js";
import type { DeliveryFailure, Log } from "./ports.js";
import type { Request } from "./request.js";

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
