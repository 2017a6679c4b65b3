import { homedir } from "node:os";
import { resolve } from "node:path";
import envPaths from "env-paths";
import type { UsePolicy } from "../../queue/intake/policy.js";
import { type ComputeSettings, computeSettings } from "./compute-settings.js";
import { type NetworkSettings, networkSettings } from "./network-settings.js";
import { policySettings } from "./policy-settings.js";
import { type Format, oneOf, type SettingsReader } from "./reader.js";

const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];

export interface PlatformSettings {
  readonly token: string;
  readonly apiUrl?: string;
}

export interface StoreSettings {
  readonly redisUrl?: string;
  readonly dataDir: string;
}

export interface BotSettings extends ComputeSettings, NetworkSettings, StoreSettings {
  readonly discord?: PlatformSettings;
  readonly telegram?: PlatformSettings;
  readonly logLevel?: LogLevel;
  readonly policy: UsePolicy;
}

export function botSettings(reader: SettingsReader): BotSettings {
  const { read } = reader;
  return {
    discord: platform(read("DISCORD_TOKEN", DISCORD_TOKEN), read("DISCORD_API_URL", DISCORD_API_URL)),
    telegram: platform(read("TELEGRAM_TOKEN", TELEGRAM_TOKEN), read("TELEGRAM_API_URL", HTTP_URL)),
    ...storeSettings(reader),
    logLevel: read("LOG_LEVEL", oneOf(LOG_LEVELS)),
    policy: policySettings(reader),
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

function platform(token?: string, apiUrl?: string): PlatformSettings | undefined {
  return token === undefined ? undefined : { token, apiUrl };
}

const DISCORD_TOKEN: Format<string> = {
  expected: { id: "setting-discord-token" },
  parse: (text) => /^(?:Bot\s+)?([\w.-]+)$/i.exec(text)?.[1],
};

const TELEGRAM_TOKEN: Format<string> = {
  expected: { id: "setting-telegram-token" },
  parse: (text) => /^(?:bot)?(\d+:[\w-]+)$/.exec(text)?.[1],
};

const HTTP_URL: Format<string> = {
  expected: { id: "setting-http-url" },
  parse: (text) => (/^https?:\/\//.test(text) && URL.canParse(text) ? text.replace(/\/+$/, "") : undefined),
};

const DISCORD_API_URL: Format<string> = {
  expected: { id: "setting-discord-api-url" },
  parse: (text) => HTTP_URL.parse(text)?.match(/^.*\/api$/)?.[0],
};

const REDIS_URL: Format<string> = {
  expected: { id: "setting-redis-url" },
  parse(text) {
    try {
      const { protocol, hostname, pathname, password, hash } = new URL(text);
      decodeURIComponent(password);
      return /^rediss?:$/.test(protocol) && hostname && !hash && /^\/?\d*$/.test(pathname) ? text : undefined;
    } catch {
      return undefined;
    }
  },
};

const FOLDER: Format<string> = {
  // Between double quotes, dotenv reads the \n of C:\new as a line feed.
  expected: { id: "setting-folder" },
  parse: (text) => (/\p{Cc}/u.test(text) ? undefined : resolve(text.replace(/^~(?=$|[\\/])/, homedir))),
};
