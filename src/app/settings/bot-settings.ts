import { homedir } from "node:os";
import { resolve } from "node:path";
import envPaths from "env-paths";
import { StartupError } from "../../chat/ports.js";
import type { Connection } from "../../platforms/adapter.js";
import type { ListenAddress, WebhookSettings } from "../../platforms/http/server.js";
import type { StoreSettings } from "../../queue/backends/backend.js";
import { ALL_PRIVATE_CHATS, DEFAULT_USE_POLICY as DEFAULTS, type UsePolicy } from "../../queue/intake/fair-use.js";
import type { Role } from "../cli/arguments.js";
import {
  type ComputeSettings,
  computeSettings,
  type Format,
  format,
  type SettingsReader,
  wholeNumber,
} from "./reader.js";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const COUNT = wholeNumber(1, 1_000_000);

export type LogLevel = (typeof LOG_LEVELS)[number];

export interface BotSettings extends ComputeSettings, StoreSettings {
  readonly discord?: Connection;
  readonly telegram?: Connection;
  readonly logLevel?: LogLevel;
  readonly policy: UsePolicy;
  /** Unset: the bot polls Telegram and holds Discord's WebSocket. */
  readonly webhooks?: WebhookSettings;
  /** `WEBHOOK_URL=off`. Merely unsetting it removes nothing, so a trial run elsewhere cannot unplug a live bot. */
  readonly clearsWebhook?: true;
  readonly monitor?: ListenAddress;
}

export function botSettings(reader: SettingsReader): BotSettings {
  const { read } = reader;
  return {
    discord: platform(read("DISCORD_TOKEN", DISCORD_TOKEN), read("DISCORD_API_URL", DISCORD_API_URL)),
    telegram: platform(read("TELEGRAM_TOKEN", TELEGRAM_TOKEN), read("TELEGRAM_API_URL", HTTP_URL)),
    ...storeSettings(reader),
    logLevel: read("LOG_LEVEL", LOG_LEVEL),
    policy: {
      userRequestsPerMinute: read("USER_REQUESTS_PER_MINUTE", COUNT) ?? DEFAULTS.userRequestsPerMinute,
      chatRequestsPerMinute: read("CHAT_REQUESTS_PER_MINUTE", COUNT) ?? DEFAULTS.chatRequestsPerMinute,
      maxWaitingRequests: read("MAX_WAITING_REQUESTS", COUNT) ?? DEFAULTS.maxWaitingRequests,
      maxWaitingComputations: read("MAX_WAITING_COMPUTATIONS", COUNT) ?? DEFAULTS.maxWaitingComputations,
      allowedChats: read("ALLOWED_CHATS", CHAT_LIST),
    },
    ...networkSettings(reader),
    ...computeSettings(reader),
  };
}

export function storeSettings({ read }: SettingsReader): StoreSettings {
  return {
    redisUrl: read("REDIS_URL", REDIS_URL),
    dataDir: read("DATA_DIR", FOLDER) ?? envPaths("primewitness", { suffix: "" }).data,
  };
}

/** What must never be printed. */
export function secretsOf({ discord, telegram, redisUrl }: BotSettings): string[] {
  const password = redisUrl ? new URL(redisUrl).password : "";
  const secrets = [discord?.token, telegram?.token.split(":")[1], password, decodeURIComponent(password)];
  return secrets.filter((secret): secret is string => Boolean(secret));
}

function platform(token?: string, apiUrl?: string): Connection | undefined {
  return token === undefined ? undefined : { token, apiUrl };
}

const DISCORD_TOKEN: Format<string> = format(
  "setting-discord-token",
  (text) => /^(?:Bot\s+)?([\w.-]+)$/i.exec(text)?.[1],
);

const TELEGRAM_TOKEN: Format<string> = format(
  "setting-telegram-token",
  (text) => /^(?:bot)?(\d+:[\w-]+)$/.exec(text)?.[1],
);

const LOG_LEVEL: Format<LogLevel> = format(
  "setting-one-of",
  (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
  {
    values: LOG_LEVELS.join(", "),
  },
);

const HTTP_URL: Format<string> = format("setting-http-url", (text) =>
  /^https?:\/\//.test(text) && URL.canParse(text) ? text.replace(/\/+$/, "") : undefined,
);

const DISCORD_API_URL: Format<string> = format(
  "setting-discord-api-url",
  (text) => HTTP_URL.parse(text)?.match(/^.*\/api$/)?.[0],
);

const REDIS_URL: Format<string> = format("setting-redis-url", (text) => {
  try {
    const { protocol, hostname, pathname, password, hash } = new URL(text);
    decodeURIComponent(password);
    return /^rediss?:$/.test(protocol) && hostname && !hash && /^\/?\d*$/.test(pathname) ? text : undefined;
  } catch {
    return undefined;
  }
});

// Between double quotes, dotenv reads the \n of C:\new as a line feed.
const FOLDER: Format<string> = format("setting-folder", (text) =>
  /\p{Cc}/u.test(text) ? undefined : resolve(text.replace(/^~(?=$|[\\/])/, homedir)),
);

/** Throws a `StartupError` if the role lacks a setting that it needs. */
export function checkRole(role: Role, { redisUrl, discord, telegram }: BotSettings): void {
  if (role !== "all" && !redisUrl) throw new StartupError("startup-role-needs-redis", { role });
  if (role !== "worker" && !discord && !telegram) throw new StartupError("startup-no-token");
}

const LOOPBACK = "127.0.0.1";
const DEFAULT_WEBHOOK_LISTEN: ListenAddress = { setting: "WEBHOOK_LISTEN", host: LOOPBACK, port: 8080 };

function networkSettings({ read }: SettingsReader): Pick<BotSettings, "webhooks" | "clearsWebhook" | "monitor"> {
  const url = read("WEBHOOK_URL", WEBHOOK_URL);
  const listen = read("WEBHOOK_LISTEN", listenAddress("WEBHOOK_LISTEN")) ?? DEFAULT_WEBHOOK_LISTEN;
  return {
    webhooks: url && url !== "off" ? { url, listen } : undefined,
    clearsWebhook: url === "off" || undefined,
    monitor: read("MONITOR_LISTEN", listenAddress("MONITOR_LISTEN")),
  };
}

// Plain http is for a self-hosted Bot API server. The platforms themselves refuse it, and the start then says so.
const WEBHOOK_URL: Format<string> = format("setting-webhook-url", (text) => {
  if (text.toLowerCase() === "off") return "off";
  const isUsable = /^https?:\/\/[^\s?#@]+$/i.test(text) && URL.canParse(text);
  return isUsable ? new URL(text).href.replace(/\/+$/, "") : undefined;
});

function listenAddress(setting: string): Format<ListenAddress> {
  return format("setting-listen", (text) => {
    const [, name, ipv6, port] = /^(?:(?:([\w.-]+)|\[([\da-f:]+)\]):)?(\d{1,5})$/i.exec(text) ?? [];
    return Number(port) <= 65_535 ? { setting, host: name ?? ipv6 ?? LOOPBACK, port: Number(port) } : undefined;
  });
}

const CHAT_LIST: Format<string[]> = format("setting-chat-list", (text) => {
  // A Telegram group's id is negative, and its minus may have become a dash on the way here.
  const names = text
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, "-")
    .split(/[\s,;]+/)
    .filter(Boolean);
  return names.length > 0 && names.every((name) => name === ALL_PRIVATE_CHATS || /^-?\d+$/.test(name))
    ? names
    : undefined;
});
