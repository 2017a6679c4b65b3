import type { JobsOptions } from "bullmq";
import type { PlatformName } from "../chat/caller.js";
import type { Language } from "../reply/language.js";
import type { Invocation } from "../reply/reply.js";
import type { Request } from "./request.js";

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
