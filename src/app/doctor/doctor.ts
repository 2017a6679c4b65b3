import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { decoderFor } from "../../input/decoder.js";
import { print } from "../../platforms/terminal/text-io.js";
import type { Words } from "../../reply/words.js";
import { allowOnly, EXIT, type ExitStatus, type Flags, type Role } from "../cli/arguments.js";
import { scrubText } from "../log.js";
import { type BotSettings, botSettings, checkRole, secretsOf } from "../settings/bot-settings.js";
import { type Environment, readChecked, readDotenv } from "../settings/reader.js";
import {
  checkDiscord,
  checkEmbedded,
  checkRedis,
  checkTelegram,
  type DoctorFinding,
  faultsOf,
  finding,
} from "./checks.js";

const MARKS: Record<DoctorFinding["level"], string> = { ok: "✓", warning: "!", fault: "✗", link: " " };
// Discord accepts an answer for 15 minutes, and a job may wait before it runs.
const DISCORD_SAFE_SECONDS = 840;

/** Checks what `serve` would need and says what to fix. It disturbs no running bot: it never polls or logs in. */
export async function runDoctor(flags: Flags, environment: Environment, words: Words): Promise<ExitStatus> {
  allowOnly(["lang", "role"], flags);
  const { settings, findings } = await checkSettings(environment, flags.role ?? "all");
  const checks: (Promise<DoctorFinding[]> | undefined)[] = [Promise.resolve(findings)];
  // With a mistake in the settings, a check might go to a default address that the operator did not mean.
  if (settings) {
    const { redisUrl, dataDir, discord, telegram } = settings;
    checks.push(
      redisUrl ? checkRedis(redisUrl) : checkEmbedded(dataDir),
      discord && checkDiscord(discord, settings),
      telegram && checkTelegram(telegram, settings),
    );
  }
  const secrets = settings ? secretsOf(settings) : [];
  let faults = 0;
  for (const check of checks.map((started) => started?.catch(faultsOf))) {
    for (const { level, id, args } of (await check) ?? []) {
      if (level === "fault") faults++;
      await print(process.stdout, `${MARKS[level]} ${scrubText(words.plain(id, args), secrets)}`);
    }
  }
  await print(process.stdout, `\n${words.plain("doctor-summary", { faults })}`);
  return faults > 0 ? EXIT.fault : EXIT.ok;
}

/** There are no `settings` if any is mistaken. */
async function checkSettings(
  environment: Environment,
  role: Role,
): Promise<{ settings?: BotSettings; findings: DoctorFinding[] }> {
  const names = new Set<string>();
  const findings: DoctorFinding[] = [];
  let settings: BotSettings | undefined;
  try {
    settings = readChecked(environment, ({ read, refuse }) =>
      botSettings({
        refuse,
        read(name, format) {
          names.add(name);
          return read(name, format);
        },
      }),
    );
    checkRole(role, settings);
    findings.push(finding("ok", "doctor-settings"));
  } catch (error) {
    findings.push(...faultsOf(error));
  }
  if (settings?.discord && settings.limits.maxSeconds > DISCORD_SAFE_SECONDS) {
    findings.push(finding("warning", "doctor-limit-too-long", { max: BigInt(DISCORD_SAFE_SECONDS) }));
  }
  return { settings, findings: [...(await checkFile(environment, names)), ...findings] };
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
