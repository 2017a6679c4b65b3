import { createReadStream } from "node:fs";
import { realpath } from "node:fs/promises";
import { isAbsolute, sep } from "node:path";
import { Api, GrammyError, HttpError } from "grammy";
import type { Document } from "grammy/types";
import * as z from "zod";
import { StartupError } from "../../chat/ports.js";
import type { Address } from "../../chat/request.js";
import { type Attachment, maxBytesOf, readAttachment } from "../../input/attachment.js";
import { type AccountOptions, type Connection, checkWebhook, type DoctorFinding, finding } from "../adapter.js";
import { DOWNLOAD_TIMEOUT_SECONDS, download } from "../http/download.js";

export const START_TIMEOUT_SECONDS = 15;
const RECENT_SECONDS = 3600;

export function createApi(connection: Connection, timeoutSeconds = START_TIMEOUT_SECONDS): Api {
  return new Api(connection.token, { apiRoot: apiRootOf(connection), timeoutSeconds });
}

function apiRootOf({ apiUrl }: Connection): string | undefined {
  return apiUrl?.replace(/\/+$/, "");
}

/** Throws the error on, unless it is Telegram's refusal with these words. */
export function allowRefusal(error: unknown, words: string): void {
  if (!(error instanceof GrammyError && error.description.includes(words))) throw error;
}

/** One line that is safe to log. The error itself is not: a network error holds the URL, and the URL the token. */
export function describeError(error: unknown, { token }: Connection): string {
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
export function toStartupError(error: unknown, connection: Connection): StartupError {
  return error instanceof StartupError
    ? error
    : new StartupError(adviceOn(error, connection), { reason: describeError(error, connection) });
}

/** Tells the two kinds of 409 apart. */
export function isAboutWebhook(description: string): boolean {
  return /webhook is active|setWebhook/.test(description);
}

function adviceOn(error: unknown, connection: Connection): string {
  if (error instanceof GrammyError) {
    const { error_code: status, description, method } = error;
    if (status === 409) return isAboutWebhook(description) ? WEBHOOK_IS_SET : "startup-telegram-second-poller";
    // A token of the wrong shape gets a 404.
    if (status === 404 && connection.apiUrl) return "startup-telegram-token-or-url";
    if (status === 401 || status === 404) return "startup-telegram-token";
    if (status === 400 && method === "setWebhook") return "startup-telegram-webhook-refused";
  }
  return connection.apiUrl ? "startup-telegram-server" : "startup-telegram-unreachable";
}

/** Proves the token. It only reads, so it is safe beside a running bot. Rejects with a `StartupError`. */
export async function checkAccount(options: AccountOptions): Promise<DoctorFinding[]> {
  const api = createApi(options);
  const fail = (error: unknown): Promise<never> => Promise.reject(toStartupError(error, options));
  const { username: name, supports_inline_queries: hasInlineMode } = await api.getMe().catch(fail);
  const webhook = await api.getWebhookInfo().catch(fail);
  const findings = [
    finding("ok", "doctor-telegram", { name }),
    finding("link", "doctor-link-chat", { url: `https://t.me/${name}` }),
    finding("link", "doctor-link-group", { url: `https://t.me/${name}?startgroup=true` }),
    ...checkWebhook(options, WEBHOOK_IS_SET, webhook.url),
  ];
  if (!hasInlineMode) findings.push(finding("warning", "doctor-telegram-no-inline", { name }));
  const { last_error_date: failedAt = 0, last_error_message: reason = "", pending_update_count: count } = webhook;
  if (options.webhookUrl && count > 0 && Date.now() / 1000 - failedAt < RECENT_SECONDS) {
    findings.push(finding("warning", "doctor-telegram-webhook-fails", { reason, count }));
  }
  return findings;
}

const TELEGRAM_API = "https://api.telegram.org";
const FILE = z.object({
  id: z.string(),
  sizeBytes: z.number().optional(),
  tableName: z.string().optional(),
  isCertificate: z.boolean().optional(),
});

/** What a request keeps of its file until that is downloaded. */
export function fileOf(document: Document, isTable?: boolean, isCertificate?: boolean): z.infer<typeof FILE> {
  const { file_id: id, file_size: sizeBytes, file_name: name = "" } = document;
  return { id, sizeBytes, tableName: isTable ? name : undefined, isCertificate };
}

export async function downloadDocument(connection: Connection, file: Address): Promise<Attachment> {
  const { id, sizeBytes = 0, ...use } = FILE.parse(file);
  if (sizeBytes > maxBytesOf(use)) return { refusal: "too-large" };
  try {
    const { file_path: path = "" } = await createApi(connection, DOWNLOAD_TIMEOUT_SECONDS).getFile(id);
    const onDisk = await pathOnDisk(connection, path);
    if (onDisk) return await readAttachment(createReadStream(onDisk), use).catch(() => ({ refusal: "not-served" }));
    // A self-hosted server refuses every download, in JSON. A web server in front of it may serve them.
    const isNeverServed = ({ status, headers }: Response): boolean =>
      isSelfHosted(connection) && status === 404 && headers.get("content-type") === "application/json";
    return await download(
      `${apiRootOf(connection) ?? TELEGRAM_API}/file/bot${connection.token}/${path}`,
      use,
      isNeverServed,
    );
  } catch {
    return { refusal: "download-failed" };
  }
}

/**
 * Where a server run with `--local` has put a file, if that is on this disk too. It keeps them in
 * `<token>/<kind>/`, so a server that names any other path is not followed.
 */
export async function pathOnDisk(connection: Connection, path: string): Promise<string | undefined> {
  if (!isSelfHosted(connection) || !isAbsolute(path)) return undefined;
  const real = await realpath(path).catch(() => undefined);
  // Where a name cannot hold a colon, the server writes a tilde.
  return real?.split(sep).at(-3)?.replace("~", ":") === connection.token ? real : undefined;
}

function isSelfHosted({ apiUrl }: Connection): boolean {
  return apiUrl !== undefined && new URL(apiUrl).hostname !== new URL(TELEGRAM_API).hostname;
}
