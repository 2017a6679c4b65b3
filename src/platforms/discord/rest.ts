import { DiscordAPIError, HTTPError, RateLimitError, REST, type RESTOptions } from "discord.js";
import { type DeliveryFailure, type Log, StartupError } from "../../chat/ports.js";

export interface DiscordSettings {
  readonly token: string;
  /** A REST proxy. It ends in `/api`. */
  readonly apiUrl?: string;
  readonly log: Log;
}

/** Discord's limit of 50 requests a second does not count those made with an interaction's token. */
export const INTERACTION_ROUTES: Partial<RESTOptions> = { globalRequestsPerSecond: Number.POSITIVE_INFINITY };

const UNSTATED_WAIT_MS = 1000;

/** A client that makes one attempt, and never waits out a 429. */
export function createRest(apiUrl: string | undefined, options: Partial<RESTOptions> = {}): REST {
  return new REST({
    ...apiOption(apiUrl),
    retries: 0,
    rejectOnRateLimit: () => true,
    // Each interaction gets a handler of its own, which by default is kept for an hour.
    handlerSweepInterval: 10_000,
    ...options,
  });
}

export function apiOption(apiUrl: string | undefined): Partial<RESTOptions> {
  return apiUrl ? { api: apiUrl.replace(/\/+$/, "") } : {};
}

export function failureOf(error: unknown): DeliveryFailure {
  if (error instanceof RateLimitError) {
    return { kind: "wait", seconds: (error.retryAfter > 0 ? error.retryAfter : UNSTATED_WAIT_MS) / 1000 };
  }
  return { kind: error instanceof DiscordAPIError ? "permanent" : "transient" };
}

export function hasCode(error: unknown, code: number): boolean {
  return error instanceof DiscordAPIError && error.code === code;
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof DiscordAPIError && statuses.includes(error.status);
}

/** One line that is safe to log. The library's errors are not: their URLs hold the interaction's token. */
export function describeError(error: unknown, ...secrets: string[]): string {
  const line = wordError(error).replace(/\s+/g, " ");
  return secrets.reduce((text, secret) => text.replaceAll(secret, "[token]"), line);
}

function wordError(error: unknown): string {
  if (error instanceof RateLimitError) return "HTTP 429";
  if (error instanceof HTTPError) return `HTTP ${error.status}`;
  if (error instanceof DiscordAPIError) return `HTTP ${error.status}, code ${error.code}: ${error.message}`;
  if (!(error instanceof Error)) return String(error);
  return error.message || ("code" in error ? String(error.code) : error.name);
}

/** What the operator should do about a failed call. */
export function toStartupError(error: unknown, { token, apiUrl }: Omit<DiscordSettings, "log">): StartupError {
  if (error instanceof StartupError) return error;
  if (hasStatus(error, 401)) return new StartupError("startup-discord-token");
  const reason = describeError(error, token);
  if (error instanceof DiscordAPIError && error.status !== 404) {
    return new StartupError("startup-discord-refused", { reason });
  }
  return new StartupError(apiUrl ? "startup-discord-proxy" : "startup-discord-unreachable", { reason });
}
