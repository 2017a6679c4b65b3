import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Redis } from "ioredis";
import { type Advice, NO_LOG, StartupError } from "../../chat/ports.js";
import type { DiscordAccount } from "../../platforms/discord/account.js";
import { webhookUrl } from "../../platforms/http/server.js";
import { embeddedDatabaseIn } from "../../queue/backends/backend.js";
import { hasDatabase, readFormat } from "../../queue/backends/embedded/data-folder.js";
import { Disk, freeBytesIn } from "../../queue/backends/embedded/disk.js";
import { isFolderLocked } from "../../queue/backends/embedded/folder-lock.js";
import { errorText } from "../../queue/error-text.js";
import { TABLES } from "../../queue/tables.js";
import { withDeadline } from "../../queue/timers.js";
import type { MessageArgs } from "../../reply/words.js";
import { RedisStorage } from "../../store/redis/redis-storage.js";
import { openStore } from "../../store/store.js";
import type { BotSettings, PlatformSettings } from "../settings/bot-settings.js";

const MEGABYTE = 2 ** 20;
// An empty database, and the room that it needs to work.
const NEW_DATABASE_BYTES = 42 * MEGABYTE;
const REDIS_DEADLINE_MS = 5_000;
const OLDEST_REDIS = 5;
const RECENT_SECONDS = 3600;
const IN_THE_WAY = { discord: "startup-discord-endpoint-set", telegram: "startup-telegram-webhook-set" };

/** One line of the doctor's report. A fault keeps the bot from working; a warning puts something at risk. */
export interface DoctorFinding extends Advice {
  readonly level: "ok" | "warning" | "fault" | "link";
}

export function finding(level: DoctorFinding["level"], id: string, args?: MessageArgs): DoctorFinding {
  return { level, id, args };
}

/** What would have stopped a start is a fault. Any other error is a bug, and is thrown on. */
export function faultsOf(error: unknown): DoctorFinding[] {
  if (!(error instanceof StartupError)) throw error;
  return error.advice.map((advice) => ({ ...advice, level: "fault" }));
}

/** Reads INFO, which hosted servers allow where they forbid CONFIG, and writes one record that expires at once. */
export async function checkRedis(url: string): Promise<DoctorFinding[]> {
  const { connectRedis } = await import("../../queue/backends/redis/redis.js");
  const redis = await connectRedis(url);
  const { host } = new URL(url);
  try {
    const info = await withDeadline(redis.info(), REDIS_DEADLINE_MS);
    const write = openStore(new RedisStorage(redis), TABLES).probes.set("", {});
    const written = await withDeadline(write, REDIS_DEADLINE_MS).then(
      () => finding("ok", "doctor-redis", { host }),
      (error: unknown) => finding("fault", "doctor-redis-no-write", { host, reason: errorText(error) }),
    );
    const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
    return [written, ...judgeRedis(field), await judgeSaving(redis, field("aof_enabled") === "1")];
  } catch (error) {
    throw new StartupError("startup-redis-unreachable", { host, reason: errorText(error) });
  } finally {
    redis.disconnect();
  }
}

/** Changes nothing. It opens a copy of the database in memory, unless a running bot shows that it opens. */
export async function checkEmbedded(folder: string): Promise<DoctorFinding[]> {
  const database = embeddedDatabaseIn(folder);
  try {
    if (!hasDatabase(database)) {
      const isFull = freeBytesIn(nearestWritable(folder)) < NEW_DATABASE_BYTES;
      return [isFull ? noRoom(folder, "ENOSPC", NEW_DATABASE_BYTES) : finding("ok", "doctor-embedded-new", { folder })];
    }
    await readFormat(database);
    const isInUse = await isFolderLocked(folder);
    if (!isInUse)
      await (await (await import("../../queue/backends/embedded/snapshot.js")).openSnapshot(database)).close();
    const disk = new Disk(database, NO_LOG);
    const fault = disk.fault() ?? (await disk.tryToWrite(MEGABYTE));
    return [
      finding("ok", isInUse ? "doctor-embedded-in-use" : "doctor-embedded", { folder }),
      ...(fault ? [noRoom(folder, fault, disk.neededBytes + MEGABYTE)] : []),
      ...(isOpenToAll(folder) ? [finding("warning", "doctor-folder-open", { folder })] : []),
    ];
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError("startup-embedded-failed", { folder, reason: errorText(error) });
  }
}

function noRoom(folder: string, reason: string, neededBytes: number): DoctorFinding {
  return finding("fault", "doctor-disk-full", { folder, reason, megabytes: Math.ceil(neededBytes / MEGABYTE) });
}

/** Whoever can write to a folder can put another database in the place of ours, unless its sticky bit is set. */
function isOpenToAll(folder: string): boolean {
  return process.platform !== "win32" && (statSync(folder).mode & 0o1002) === 0o002;
}

async function judgeSaving(redis: Redis, isLogged: boolean): Promise<DoctorFinding> {
  if (!isLogged) return finding("warning", "doctor-redis-forgets");
  const setting = await withDeadline(redis.config("GET", "appendfsync"), REDIS_DEADLINE_MS).catch(() => []);
  const isFlushed = Object.values(setting as object).includes("always");
  return isFlushed ? finding("ok", "doctor-redis-saves") : finding("warning", "doctor-redis-unflushed");
}

function judgeRedis(field: (name: string) => string | undefined): DoctorFinding[] {
  const findings: DoctorFinding[] = [];
  const version = field("redis_version") ?? "";
  if (Number.parseInt(version, 10) < OLDEST_REDIS) findings.push(finding("fault", "doctor-redis-old", { version }));
  if (field("cluster_enabled") === "1") findings.push(finding("fault", "doctor-redis-cluster"));

  const policy = field("maxmemory_policy");
  if (policy === undefined) findings.push(finding("warning", "doctor-redis-policy-unknown"));
  else if (policy === "noeviction") findings.push(finding("ok", "doctor-redis-keeps"));
  else findings.push(finding("fault", "doctor-redis-evicts", { policy }));
  return findings;
}

function nearestWritable(folder: string): string {
  let nearest = folder;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!statSync(nearest).isDirectory()) throw new Error("ENOTDIR");
  accessSync(nearest, constants.W_OK | constants.X_OK);
  return nearest;
}

export async function checkDiscord(connection: PlatformSettings, settings: BotSettings): Promise<DoctorFinding[]> {
  const { lookUpDiscordAccount } = await import("../../platforms/discord/index.js");
  const account = await lookUpDiscordAccount(connection);
  const { name, endpointUrl, allowsUserInstall, logins, links } = account;
  const findings = [
    finding("ok", "doctor-discord", { name }),
    ...checkServerInstall(account),
    allowsUserInstall
      ? finding("link", "doctor-link-account", { url: links.user })
      : finding("warning", "doctor-discord-no-user-install"),
    ...checkWebhook("discord", endpointUrl, settings),
  ];
  if (!settings.webhooks && logins.remaining <= logins.total / 2) {
    findings.push(finding("warning", "doctor-discord-logins", { left: logins.remaining, total: logins.total }));
  }
  return findings;
}

function checkServerInstall(account: DiscordAccount): DoctorFinding[] {
  if (!account.allowsServerInstall) return [finding("warning", "doctor-discord-no-server-install")];
  const findings = [finding("link", "doctor-link-server", { url: account.links.server })];
  if (account.needsCodeGrant) findings.push(finding("fault", "doctor-discord-code-grant"));
  if (account.hasWeakInstallLink) findings.push(finding("warning", "doctor-discord-weak-link"));
  return findings;
}

export async function checkTelegram(connection: PlatformSettings, settings: BotSettings): Promise<DoctorFinding[]> {
  const { lookUpTelegramAccount } = await import("../../platforms/telegram/index.js");
  const { name, hasInlineMode, webhook } = await lookUpTelegramAccount(connection);
  const findings = [
    finding("ok", "doctor-telegram", { name }),
    finding("link", "doctor-link-chat", { url: `https://t.me/${name}` }),
    finding("link", "doctor-link-group", { url: `https://t.me/${name}?startgroup=true` }),
    ...checkWebhook("telegram", webhook.url, settings),
  ];
  if (!hasInlineMode) findings.push(finding("warning", "doctor-telegram-no-inline", { name }));
  const { last_error_date: failedAt = 0, last_error_message: reason = "", pending_update_count: count } = webhook;
  if (settings.webhooks && count > 0 && Date.now() / 1000 - failedAt < RECENT_SECONDS) {
    findings.push(finding("warning", "doctor-telegram-webhook-fails", { reason, count }));
  }
  return findings;
}

/** The address in force is never printed: another program's may hold a secret. */
function checkWebhook(
  route: keyof typeof IN_THE_WAY,
  current: string | undefined,
  settings: BotSettings,
): DoctorFinding[] {
  const { webhooks, clearsWebhook } = settings;
  if (webhooks) {
    const url = webhookUrl(webhooks, route);
    const isSet = current === url;
    return [finding(isSet ? "ok" : "warning", isSet ? "doctor-webhook" : "doctor-webhook-to-set", { url })];
  }
  if (!current) return [];
  return [clearsWebhook ? finding("warning", "doctor-webhook-to-clear") : finding("fault", IN_THE_WAY[route])];
}
