import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { startFakeDiscord } from "../fakes/discord.js";
import { startFakeTelegram } from "../fakes/telegram.js";
import { freePort, makeTempDir, prepareBackend, skipRedis } from "../support/backends.js";
import { MAIN, runCommand } from "../support/bot-process.js";
import { botForTest, expectAnswers, fakesForTest, redisForTest } from "../support/per-test.js";

const doctor = (env, flags = []) => runCommand(["doctor", ...flags], { env });
const marked = (mark, { stdout }) => stdout.split("\n").filter((line) => line.startsWith(mark));
const faultsOf = (report) => marked("✗", report);

describe("the doctor", () => {
  it("passes a running bot without disturbing it, and prints the invite links", async () => {
    const [fakes, backend] = [await fakesForTest(), await prepareBackend("embedded")];
    onTestFinished(() => backend.stop());
    const env = { ...fakes.env, ...backend.env };
    const bot = await botForTest({ env });
    const report = await doctor(env);
    expect([report.status, report.stderr, marked("!", report)]).toEqual([0, "", []]);
    expect(report.stdout).toContain("so it was not opened");
    expect(report.stdout).toMatch(
      /authorize\?client_id=\d+&scope=bot\+applications.commands&permissions=274877942784\n/,
    );
    expect(report.stdout).toContain("https://t.me/PrimeWitnessBot?startgroup=true\n");

    await expectAnswers(fakes);
    expect(fakes.discord.connections.identified).toBe(1);
    expect(bot.stderr).not.toContain("refused a poll");
    await bot.stop();
    expect((await doctor(env)).stdout).toMatch(/✓ The embedded database in .* opens/);
  });

  it("creates no database, and says when none could be created", async () => {
    const [fakes, folder] = [await fakesForTest(), makeTempDir()];
    onTestFinished(folder.remove);
    expect((await doctor({ ...fakes.telegram.env, DATA_DIR: join(folder.path, "a", "b") })).status).toBe(0);
    expect(readdirSync(folder.path)).toEqual([]);
    const report = await doctor({ ...fakes.telegram.env, DATA_DIR: join(MAIN, "data") });
    expect(faultsOf(report)).toEqual([expect.stringContaining("DATA_DIR")]);
  });

  it("names every fault at once, in Russian if asked, and repeats no secret", async () => {
    const fakes = await fakesForTest();
    const REDIS_URL = `redis://:hunter2@127.0.0.1:${await freePort()}`;
    const env = { ...fakes.env, DISCORD_TOKEN: "a.hunter2", TELEGRAM_TOKEN: "1:hunter2", REDIS_URL };
    const report = await doctor(env, ["--lang", "ru"]);
    expect(report.status).toBe(1);
    expect(faultsOf(report)).toEqual(
      ["REDIS_URL", "DISCORD_TOKEN", "TELEGRAM_TOKEN"].map((name) => expect.stringContaining(name)),
    );
    expect(report.stdout).toContain("Найдены 3 ошибки");
    expect(report.stdout + report.stderr).not.toContain("hunter2");
  });

  it("calls nobody while a setting is mistaken", async () => {
    const fakes = await fakesForTest();
    const report = await doctor({ ...fakes.telegram.env, THREADS: "0", LOG_LEVEL: "loud" });
    expect([report.status, faultsOf(report).length, fakes.telegram.callCounts]).toEqual([1, 2, {}]);
  });

  it("asks for /setinline where inline mode is off", async () => {
    const telegram = await startFakeTelegram({ hasInlineMode: false });
    onTestFinished(() => telegram.close());
    const report = await doctor(telegram.env);
    expect([report.status, marked("!", report)]).toEqual([0, [expect.stringContaining("/setinline")]]);
  });

  const install = (scopes, permissions) => ({
    integration_types_config: { 0: { oauth2_install_params: { scopes, permissions } }, 1: {} },
  });
  it.each([
    ["a link with no bot", install(["applications.commands"], "0"), /^! .*scope “bot”/],
    ["a bot that may not attach files", install(["bot"], "274877910016"), /^! .*Attach Files/],
    ["no User Install", { integration_types_config: { 0: {} } }, /^! .*User Install/],
    ["no Guild Install", { integration_types_config: { 1: {} } }, /^! .*Guild Install/],
    ["a code grant", { bot_require_code_grant: true }, /^✗ .*Code Grant/],
  ])("finds %s in Discord's install settings", async (_, application, advice) => {
    const discord = await startFakeDiscord({ application });
    onTestFinished(() => discord.close());
    const report = await doctor(discord.env);
    expect([...marked("!", report), ...faultsOf(report)]).toEqual([expect.stringMatching(advice)]);
  });

  it("warns of a UTF-16 .env beside a Compose file, which Compose would refuse", async () => {
    const { telegram } = await fakesForTest();
    const files = { "docker-compose.yml": "" };
    const warnings = async (encoding) => {
      const dotenv = Buffer.from("\uFEFFTHREADS=1\r\n", encoding);
      return marked("!", await runCommand(["doctor"], { env: telegram.env, dotenv, files }));
    };
    expect([await warnings("utf16le"), await warnings("utf8")]).toEqual([[expect.stringContaining("UTF-8")], []]);
  });

  it("finds a webhook that keeps the bot from polling", async () => {
    const { telegram } = await fakesForTest();
    telegram.setWebhook(`${telegram.env.TELEGRAM_API_URL}/hunter2`);
    const report = await doctor(telegram.env);
    expect(faultsOf(report)).toEqual([expect.stringContaining("WEBHOOK_URL=off")]);
    expect(report.stdout).not.toContain("hunter2");
    expect((await doctor({ ...telegram.env, WEBHOOK_URL: "off" })).status).toBe(0);
    expect(telegram.callCounts.deleteWebhook).toBeUndefined();
  });

  it.each([
    ["UTF-8 with a BOM", (lines) => `\uFEFF${lines.map(([name, value]) => `${name}=${value}\r\n`).join("")}`],
    ["quotes and stray spaces", (lines) => lines.map(([name, value]) => ` ${name} = " ${value}" \t\r\n`).join("")],
    ["comments and no last line end", (lines) => lines.map(([name, value]) => `${name}='${value}' # да`).join("\r\n")],
    ["UTF-16", (lines) => Buffer.from(`\uFEFF${lines.map((line) => `${line.join("=")} \r\n`).join("")}`, "utf16le")],
  ])("accepts the tokens in a .env saved with %s, and points out a misspelt name", async (_, save) => {
    const fakes = await fakesForTest();
    const report = await runCommand(["doctor"], { dotenv: save(Object.entries({ ...fakes.env, REDIS_ULR: "x" })) });
    expect(report.stdout.match(/accepts the token/g)).toHaveLength(2);
    expect([report.status, marked("!", report)]).toEqual([0, [expect.stringContaining("REDIS_ULR")]]);
  });
});

const COMPOSE = readFileSync(new URL("../../docker-compose.yml", import.meta.url), "utf8");
const COMPOSE_REDIS = JSON.parse(/\["redis-server".*\]/.exec(COMPOSE)[0]).slice(1);

describe.skipIf(skipRedis)("the doctor on Redis", () => {
  it.each([
    ["passes the server that Compose starts", COMPOSE_REDIS, [], []],
    ["warns of a log that is flushed once a second", ["--appendfsync", "everysec"], [], [/appendfsync always/]],
    ["finds eviction", ["--maxmemory-policy", "allkeys-lru"], [/allkeys-lru.*noeviction/], []],
    ["finds a full server", ["--maxmemory", "1"], [/refuses to write.*OOM/], []],
    [
      "warns of no persistence, without CONFIG",
      ["--appendonly", "no", "--rename-command", "CONFIG", ""],
      [],
      [/appendonly yes/],
    ],
  ])("%s", async (_, settings, faults, warnings) => {
    const redis = await redisForTest(settings === COMPOSE_REDIS ? settings : ["--appendfsync", "always", ...settings]);
    const report = await doctor({ REDIS_URL: redis.url }, ["--role", "worker"]);
    const matching = (patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
    expect([report.status, faultsOf(report), marked("!", report)]).toEqual([
      faults.length,
      matching(faults),
      matching(warnings),
    ]);
  });
});
