import { describe, expect, it } from "vitest";
import { skipRedis } from "../support/backends.js";
import { answerOf, isProgress, longLine, PLATFORMS } from "../support/conversation.js";
import { botForTest, expectAnswers, fakesForTest, redisForTest } from "../support/per-test.js";

const readyLine = (bot) => bot.logs().find(({ msg }) => msg === "primewitness is ready");

describe("serve on the embedded database", () => {
  it("answers on both platforms with the tokens in .env, and shuts down in order", async () => {
    const fakes = await fakesForTest();
    const lines = Object.entries(fakes.env).map(([name, value]) => `${name} = "${value}" \r\n`);
    const bot = await botForTest({ dotenv: `\uFEFF${lines.join("")}`, env: { LOG_LEVEL: "debug" } });
    await expectAnswers(fakes);
    expect(readyLine(bot)).toMatchObject({ role: "all", backend: "embedded", platforms: PLATFORMS });

    expect(await bot.stop("SIGINT")).toBe(0);
    expect(bot.logs().flatMap(({ stage }) => stage ?? [])).toEqual([
      "gateway",
      "worker",
      "delivery",
      "intake",
      "backend",
    ]);
    expect(bot.stdout).toBe("");
  });
});

describe.skipIf(skipRedis)("serve on Redis", () => {
  it("answers on both platforms, and logs no token when sends fail", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const bot = await botForTest({ env: { ...fakes.env, REDIS_URL: redis.url, LOG_LEVEL: "debug" } });
    for (const platform of PLATFORMS) fakes[platform].fail({ status: "drop" });
    await expectAnswers(fakes);
    fakes.discord.fail({ status: 502 });
    const exchange = await fakes.discord.user().send("/isprime 97");
    await answerOf(exchange);

    expect(await bot.stop()).toBe(0);
    expect(readyLine(bot)).toMatchObject({ backend: "redis" });
    expect(bot.logs().map(({ msg }) => msg)).toContain("a send failed");
    for (const secret of [fakes.env.DISCORD_TOKEN, fakes.env.TELEGRAM_TOKEN.split(":")[1], exchange.token]) {
      expect(bot.stderr).not.toContain(secret);
    }
  });

  it("answers with the gateway and a worker that has no token apart, and hands long work to the next worker", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const workerOptions = { role: "worker", env: { REDIS_URL: redis.url } };
    const gateway = await botForTest({ role: "gateway", env: { ...fakes.env, REDIS_URL: redis.url } });
    const worker = await botForTest(workerOptions);
    await expectAnswers(fakes);

    const long = await fakes.discord.user().send(longLine(6));
    await long.message(isProgress);
    expect(await worker.stop()).toBe(0);
    const nextWorker = await botForTest(workerOptions);
    expect((await answerOf(long)).text).toContain("did not finish");
    expect(await Promise.all([gateway.stop(), nextWorker.stop()])).toEqual([0, 0]);
  });

  it("exits with 1 when Discord closes the connection for good", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const bot = await botForTest({ role: "gateway", env: { ...fakes.discord.env, REDIS_URL: redis.url } });
    fakes.discord.dropSocket(4004);
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/^Discord rejected DISCORD_TOKEN.*\n$/m);
  });

  it("logs an uncaught error without the token, and exits with 1", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const crash = "process.on('SIGUSR2', () => { throw new Error('lost ' + process.env.DISCORD_TOKEN); })";
    const nodeArgs = ["--import", `data:text/javascript,${encodeURIComponent(crash)}`];
    const bot = await botForTest({ env: { ...fakes.discord.env, REDIS_URL: redis.url }, nodeArgs });
    expect(await bot.stop("SIGUSR2")).toBe(1);
    expect(bot.logs().find(({ msg }) => msg === "fatal error").err.message).toBe("lost [hidden]");
    expect(bot.stderr).not.toContain(fakes.env.DISCORD_TOKEN);
  });
});
