import { Api, type ApiClientOptions, GrammyError, HttpError } from "grammy";
import type { WebhookInfo } from "grammy/types";
import { StartupError } from "../../chat/ports.js";

export const START_TIMEOUT_SECONDS = 15;

export interface TelegramConnection {
  readonly token: string;
  /** A self-hosted Bot API server. */
  readonly apiUrl?: string;
}

export function createApi(connection: TelegramConnection, timeoutSeconds: number): Api {
  return new Api(connection.token, clientOptions(connection, timeoutSeconds));
}

export function clientOptions({ apiUrl }: TelegramConnection, timeoutSeconds: number): ApiClientOptions {
  return { apiRoot: apiUrl?.replace(/\/+$/, ""), timeoutSeconds };
}

/** One line that is safe to log. The error itself is not: a network error holds the URL, and the URL the token. */
export function describeError(error: unknown, { token }: TelegramConnection): string {
  const line = describe(error).replace(/\s+/g, " ");
  return line.replaceAll(token, "[token]").replaceAll(encodeURIComponent(token), "[token]");
}

function describe(error: unknown): string {
  if (error instanceof GrammyError) return `${error.method}: ${error.error_code} ${error.description}`;
  if (error instanceof HttpError) {
    const code = (error.error as { code?: unknown } | undefined)?.code;
    return typeof code === "string" ? `${error.message} (${code})` : error.message;
  }
  return error instanceof Error ? error.message : String(error);
}

export const WEBHOOK_IS_SET = "startup-telegram-webhook-set";

/** What the operator should do about a failed call. */
export function toStartupError(error: unknown, connection: TelegramConnection): StartupError {
  return error instanceof StartupError
    ? error
    : new StartupError(adviceOn(error, connection), { reason: describeError(error, connection) });
}

/** Tells the two kinds of 409 apart. */
export function isAboutWebhook(description: string): boolean {
  return /webhook is active|setWebhook/.test(description);
}

function adviceOn(error: unknown, connection: TelegramConnection): string {
  if (error instanceof GrammyError && error.error_code === 409) {
    return isAboutWebhook(error.description) ? WEBHOOK_IS_SET : "startup-telegram-second-poller";
  }
  // A token of the wrong shape gets a 404.
  if (error instanceof GrammyError && [401, 404].includes(error.error_code)) {
    return connection.apiUrl && error.error_code === 404 ? "startup-telegram-token-or-url" : "startup-telegram-token";
  }
  if (error instanceof GrammyError && error.method === "setWebhook" && error.error_code === 400) {
    return "startup-telegram-webhook-refused";
  }
  return connection.apiUrl ? "startup-telegram-server" : "startup-telegram-unreachable";
}

interface TelegramAccount {
  readonly name: string;
  readonly hasInlineMode: boolean;
  readonly webhook: WebhookInfo;
}

/** Proves the token. It only reads, so it is safe beside a running bot. Rejects with a `StartupError`. */
export async function lookUpTelegramAccount(connection: TelegramConnection): Promise<TelegramAccount> {
  const api = createApi(connection, START_TIMEOUT_SECONDS);
  try {
    const { username: name, supports_inline_queries: hasInlineMode } = await api.getMe();
    return { name, hasInlineMode, webhook: await api.getWebhookInfo() };
  } catch (error) {
    throw toStartupError(error, connection);
  }
}
