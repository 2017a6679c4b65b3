import { availableParallelism, homedir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { botSettings, secretsOf } from "../../src/app/settings/bot-settings.js";
import { readChecked, systemLocale } from "../../src/app/settings/reader.js";

const read = (environment) => readChecked(environment, botSettings);

describe("settings", () => {
  it("needs none, and takes an empty one for unset", () => {
    expect(read({ DISCORD_TOKEN: "", REDIS_URL: "  ", THREADS: '""' })).toEqual({
      dataDir: expect.stringContaining("primewitness"),
      threads: availableParallelism(),
      limits: { defaultSeconds: 30, maxSeconds: 300 },
      policy: {
        userRequestsPerMinute: 30,
        chatRequestsPerMinute: 120,
        maxWaitingRequests: 2000,
        maxWaitingComputations: 50,
      },
    });
  });

  it("drops the quotes, prefixes and invisible marks that copying brings along", () => {
    expect(
      read({
        DISCORD_TOKEN: ' "Bot abc.def-1" ',
        DISCORD_API_URL: "http://127.0.0.1:1/api/",
        TELEGRAM_TOKEN: "“bot12:AB_c\u200b”",
        LOG_LEVEL: "DEBUG",
        DATA_DIR: "~/bot",
      }),
    ).toMatchObject({
      discord: { token: "abc.def-1", apiUrl: "http://127.0.0.1:1/api" },
      telegram: { token: "12:AB_c" },
      logLevel: "debug",
      dataDir: join(homedir(), "bot"),
    });
  });

  it.each([
    ["9464", "127.0.0.1"],
    ["0.0.0.0:9464", "0.0.0.0"],
    ["[::1]:9464", "::1"],
  ])("reads the port %s as one on %s", (MONITOR_LISTEN, host) => {
    expect(read({ MONITOR_LISTEN }).monitor).toMatchObject({ host, port: 9464 });
  });

  it("keeps webhooks on loopback unless told otherwise", () => {
    expect(read({ WEBHOOK_URL: "https://Bot.example.org/hooks/" }).webhooks).toMatchObject({
      url: "https://bot.example.org/hooks",
      listen: { host: "127.0.0.1", port: 8080 },
    });
  });

  it("reads a list of chats however it is parted, and a dash for a minus", () => {
    expect(read({ ALLOWED_CHATS: "–100123, 55;Private 7," }).policy.allowedChats).toEqual([
      "-100123",
      "55",
      "private",
      "7",
    ]);
  });

  it("lowers the default time limit to a lowered maximum", () => {
    expect(read({ MAX_TIME_LIMIT_SECONDS: "10" }).limits).toEqual({ defaultSeconds: 10, maxSeconds: 10 });
  });

  it.each([
    ["DISCORD_TOKEN", "two words"],
    ["TELEGRAM_TOKEN", "no-colon"],
    ["DISCORD_API_URL", "http://127.0.0.1/api/v10"],
    ["TELEGRAM_API_URL", "localhost:8081"],
    ["REDIS_URL", "localhost:6379"],
    ["REDIS_URL", "redis://:50%off@localhost"],
    ["REDIS_URL", "redis://user:12#34@localhost"],
    ["DATA_DIR", "C:\new"],
    ["THREADS", "0"],
    ["THREADS", "1.5"],
    ["TIME_LIMIT_SECONDS", "30s"],
    ["TIME_LIMIT_SECONDS", "301"],
    ["LOG_LEVEL", "loud"],
    ["ALLOWED_CHATS", "@course"],
    ["ALLOWED_CHATS", ","],
    ["USER_REQUESTS_PER_MINUTE", "0"],
    ["WEBHOOK_URL", "bot.example.org"],
    ["WEBHOOK_URL", "https://user:password@bot.example.org"],
    ["WEBHOOK_URL", "https://bot.example.org/?key=1"],
    ["WEBHOOK_LISTEN", "65536"],
    ["MONITOR_LISTEN", "0.0.0.0"],
  ])("refuses %s=%j in one line that names it", (name, value) => {
    expect(() => read({ [name]: value })).toThrow(new RegExp(`^${name} must [^\n]+$`));
  });

  it("reports every mistake at once, and repeats no value", () => {
    const mistaken = () => read({ TELEGRAM_TOKEN: "hunter2", THREADS: "hunter2" });
    expect(mistaken).toThrow(/^TELEGRAM_TOKEN .*\nTHREADS .*$/);
    expect(mistaken).not.toThrow("hunter2");
  });

  it("knows the Redis password both as written and decoded", () => {
    expect(secretsOf(read({ REDIS_URL: "redis://:a%23b@localhost" }))).toEqual(["a%23b", "a#b"]);
  });

  it("ranks the locale variables as POSIX does", () => {
    expect(systemLocale({ LC_ALL: "", LC_MESSAGES: "ru_RU.UTF-8", LANG: "en_US" })).toBe("ru_RU.UTF-8");
  });
});
