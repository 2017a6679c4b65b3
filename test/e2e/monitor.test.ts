import { describe, expect, it, onTestFinished, vi } from "vitest";
import { BACKENDS, prepareBackend, skipRedis } from "../support/backends.js";
import { answerOf, isProgress, LONG_LINE } from "../support/conversation.js";
import { botForTest, fakesForTest, listeningUrl, redisForTest } from "../support/per-test.js";

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

async function monitored({ role = "all", env }) {
  const bot = await botForTest({ role, env: { ...env, MONITOR_LISTEN: "0" } });
  const url = listeningUrl(bot, "serving health and metrics");
  const get = async (route) => {
    const response = await fetch(`${url}/${route}`);
    return `${response.status} ${await response.text()}`;
  };
  return { bot, url, get };
}

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`on the ${kind} backend`, () => {
    it("a request can be followed in the log and the metrics, which hold nothing that was typed", async () => {
      const [fakes, backend] = [await fakesForTest(), await prepareBackend(kind)];
      onTestFinished(() => backend.stop());
      const { bot, url, get } = await monitored({ env: { ...fakes.discord.env, ...backend.env, LOG_LEVEL: "debug" } });
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
      await eventually(async () => expect(await get("readyz")).toBe("200 ready\n"));

      const user = fakes.discord.user({ name: "Wilhelmina" });
      fakes.discord.fail({ status: 502 });
      const exchange = await user.send("/isprime 1000000007 quagga");
      await answerOf(exchange);
      const steps = () => bot.logs().filter(({ requestId, step }) => step && requestId === `dc-${exchange.id}`);
      await bot.until(() => steps().some(({ outcome }) => outcome === "sent"));
      expect(steps().map(({ msg }) => msg)).toEqual(expect.arrayContaining(["intake: queued", "delivery: sent"]));
      expect(steps().map(({ step, outcome }) => `${step} ${outcome}`)).toContain("lane answered");

      const long = await user.send(LONG_LINE);
      await long.message(isProgress);
      await eventually(async () => expect(await get("metrics")).toContain('{queue="heavy",state="active"} 1\n'));
      await user.send("/cancel");
      await eventually(async () => expect(await get("metrics")).toContain('count{lane="heavy",outcome="cancelled"} 1'));
      await eventually(async () => expect(await get("metrics")).toContain('{platform="discord",outcome="sent"} 3\n'));
      const metrics = await get("metrics");
      expect(metrics).toContain('primewitness_intake_total{platform="discord",outcome="queued"} 3\n');
      expect(metrics).toMatch(/^process_resident_memory_bytes \d+$/m);
      expect(await bot.stop()).toBe(0);
      expect(bot.stderr + metrics).not.toMatch(/1000000007|quagga|M9689|Wilhelmina/);
    });
  });
}

describe.skipIf(skipRedis)("readiness", () => {
  it("follows Redis, silent or down, while the process stays healthy", async () => {
    const redis = await redisForTest();
    const { get } = await monitored({ role: "worker", env: { REDIS_URL: redis.url } });
    redis.signal("SIGSTOP");
    expect(await get("readyz")).toBe("503 redis is away\n");
    await redis.kill();
    expect([await get("readyz"), await get("healthz")]).toEqual(["503 redis is away\n", "200 ok\n"]);
    expect(await get("metrics")).toMatch(/^200 /);
    expect(await get("metrics")).not.toContain("primewitness_queue_jobs{");
    await redis.restart();
    await eventually(async () => expect(await get("readyz")).toBe("200 ready\n"));
  });

  it("follows Telegram's polls, and the queue's depth shows that no worker runs", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const { get } = await monitored({ role: "gateway", env: { ...fakes.telegram.env, REDIS_URL: redis.url } });
    await fakes.telegram.ready();
    expect(await get("readyz")).toBe("200 ready\n");
    fakes.telegram.fail({ method: "getUpdates", status: 502, every: 1 });
    await fakes.telegram.user().send("97");
    await eventually(async () => expect(await get("readyz")).toBe("503 telegram is away\n"));
    expect(await get("metrics")).toContain('primewitness_queue_jobs{queue="quick",state="waiting"} 1\n');
    expect(await get("metrics")).toContain('primewitness_queue_jobs{queue="gateway-telegram",state="waiting"} 0\n');
  });

  it("costs nothing when it is not asked for", async () => {
    const redis = await redisForTest();
    const probe = `import { createRequire } from "node:module";
      process.on("exit", () => process.stdout.write(Object.keys(createRequire(process.argv[1]).cache).join()));`;
    const nodeArgs = ["--import", `data:text/javascript,${encodeURIComponent(probe)}`];
    const loads = async (MONITOR_LISTEN) => {
      const bot = await botForTest({ role: "worker", env: { REDIS_URL: redis.url, MONITOR_LISTEN }, nodeArgs });
      await bot.stop();
      return bot.stdout.includes("prom-client");
    };
    expect([await loads(""), await loads("0")]).toEqual([false, true]);
  });
});
