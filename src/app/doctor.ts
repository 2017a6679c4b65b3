import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Redis } from "ioredis";
import { NO_LOG, StartupError } from "../chat/ports.js";
import { decoderFor } from "../input/decoder.js";
import { type DoctorFinding, finding } from "../platforms/adapter.js";
import { webhookUrl } from "../platforms/http/server.js";
import { ADAPTERS } from "../platforms/list.js";
import { print } from "../platforms/terminal/text-io.js";
import { embeddedDatabaseIn } from "../queue/backends/backend.js";
import { hasDatabase, readFormat } from "../queue/backends/embedded/data-folder.js";
import { Disk, freeBytesIn } from "../queue/backends/embedded/disk.js";
import { isFolderLocked } from "../queue/backends/embedded/folder-lock.js";
import { TABLES } from "../queue/tables.js";
import { withDeadline } from "../queue/timers.js";
import { errorText } from "../queue/trace.js";
import type { Words } from "../reply/words.js";
import { RedisStorage } from "../store/redis/redis-storage.js";
import { openStore } from "../store/store.js";
import { allowOnly, EXIT, type ExitStatus, type Flags, type Role } from "./cli/arguments.js";
import { scrubText } from "./log.js";
import { type BotSettings, botSettings, checkRole, secretsOf } from "./settings/bot-settings.js";
import { type Environment, readChecked, readDotenv } from "./settings/reader.js";

const MARKS: Record<DoctorFinding["level"], string> = { ok: "✓", warning: "!", fault: "✗", link: " " };
// Discord accepts an answer for 15 minutes, and a job may wait before it runs.
const DISCORD_SAFE_SECONDS = 840;

/** Checks what `serve` would need and says what to fix. It disturbs no running bot: it never polls or logs in. */
export async function runDoctor(flags: Flags, environment: Environment, words: Words): Promise<ExitStatus> {
  allowOnly(["lang", "role"], flags);
  const [findings, settings] = await checkSettings(environment, flags.role ?? "all");
  const checks = [Promise.resolve(findings)];
  // With a mistake in the settings, a check might go to a default address that the operator did not mean.
  if (settings) {
    checks.push(settings.redisUrl ? checkRedis(settings.redisUrl) : checkEmbedded(settings.dataDir));
    checks.push(checkPlatform("discord", settings), checkPlatform("telegram", settings));
  }
  const secrets = settings ? secretsOf(settings) : [];
  let faults = 0;
  for (const check of checks.map((started) => started.catch(faultsOf))) {
    for (const { level, id, args } of await check) {
      if (level === "fault") faults++;
      await print(process.stdout, `${MARKS[level]} ${scrubText(words.plain(id, args), secrets)}`);
    }
  }
  await print(process.stdout, `\n${words.plain("doctor-summary", { faults })}`);
  return faults > 0 ? EXIT.fault : EXIT.ok;
}

/** There are no `settings` if any is mistaken. */
async function checkSettings(environment: Environment, role: Role): Promise<[DoctorFinding[], BotSettings?]> {
  const names = new Set<string>();
  const findings: DoctorFinding[] = [];
  let settings: BotSettings | undefined;
  try {
    settings = readChecked(environment, botSettings, names);
    checkRole(role, settings);
    findings.push(finding("ok", "doctor-settings"));
  } catch (error) {
    findings.push(...faultsOf(error));
  }
  if (settings?.discord && settings.limits.maxSeconds > DISCORD_SAFE_SECONDS) {
    findings.push(finding("warning", "doctor-limit-too-long", { max: BigInt(DISCORD_SAFE_SECONDS) }));
  }
  return [[...(await checkFile(environment, names)), ...findings], settings];
}

async function checkFile(environment: Environment, known: ReadonlySet<string>): Promise<DoctorFinding[]> {
  const file = await readDotenv();
  if (!file) {
    const misnamed = [".env.txt", "env.txt"].find((name) => existsSync(name));
    return misnamed ? [finding("warning", "doctor-file-misnamed", { name: misnamed })] : [];
  }
  const warnings = Object.entries(file).flatMap(([name, value]) => {
    if (known.has(name)) {
      return value && environment[name] !== value ? [finding("warning", "doctor-overridden", { name })] : [];
    }
    // A token pasted on a line of its own can be read as a name, so only what looks like a setting is repeated.
    return /^[a-z_]{1,40}$/i.test(name) ? [finding("warning", "doctor-unknown-setting", { name })] : [];
  });
  // Compose reads the file itself, before the bot starts.
  if (existsSync("docker-compose.yml") && decoderFor(readFileSync(".env")).encoding.startsWith("utf-16")) {
    warnings.push(finding("warning", "doctor-file-utf16"));
  }
  return [finding("ok", "doctor-file", { path: resolve(".env") }), ...warnings];
}

const MEGABYTE = 2 ** 20;
// An empty database, and the room that it needs to work.
const NEW_DATABASE_BYTES = 42 * MEGABYTE;
const REDIS_DEADLINE_MS = 5_000;
const OLDEST_REDIS = 5;

/** What would have stopped a start is a fault. Any other error is a bug, and is thrown on. */
function faultsOf(error: unknown): DoctorFinding[] {
  if (!(error instanceof StartupError)) throw error;
  return error.advice.map((advice) => ({ ...advice, level: "fault" }));
}

/** Reads INFO, which hosted servers allow where they forbid CONFIG, and writes one record that expires at once. */
async function checkRedis(url: string): Promise<DoctorFinding[]> {
  const { connectRedis } = await import("../queue/backends/redis.js");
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
async function checkEmbedded(folder: string): Promise<DoctorFinding[]> {
  const database = embeddedDatabaseIn(folder);
  try {
    if (!hasDatabase(database)) {
      const isFull = freeBytesIn(nearestWritable(folder)) < NEW_DATABASE_BYTES;
      return [isFull ? noRoom(folder, "ENOSPC", NEW_DATABASE_BYTES) : finding("ok", "doctor-embedded-new", { folder })];
    }
    await readFormat(database);
    const isInUse = await isFolderLocked(folder);
    if (!isInUse) await (await (await import("../queue/backends/embedded/snapshot.js")).openSnapshot(database)).close();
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

async function checkPlatform(name: keyof typeof ADAPTERS, settings: BotSettings): Promise<DoctorFinding[]> {
  const { [name]: connection, webhooks, clearsWebhook } = settings;
  if (!connection) return [];
  const adapter = await ADAPTERS[name]();
  return adapter.checkAccount({ ...connection, clearsWebhook, webhookUrl: webhooks && webhookUrl(webhooks, name) });
}
