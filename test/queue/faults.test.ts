// Runs beside others: it mostly waits for dead workers' locks to lapse.
import { describe, expect, it, onTestFinished } from "vitest";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { ABILITIES } from "../../src/platforms/list.js";
import { openBackend } from "../../src/queue/backends/open.js";
import { startDelivery } from "../../src/queue/delivery/delivery.js";
import { Outbox } from "../../src/queue/delivery/outbox.js";
import { HeavyQueue } from "../../src/queue/lanes/heavy-lane.js";
import { startWorker } from "../../src/queue/lanes/worker.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { prepareBackend, skipRedis } from "../support/backends.js";
import { recordingLog, recordingSender, request, spawnWorker, UNRULY_THREAD, until, useBot } from "./harness.js";

describe.skipIf(skipRedis)("faults on Redis", () => {
  const bot = useBot("redis");
  const spawn = async () => {
    const worker = await spawnWorker(bot.place.options);
    bot.keep(worker);
    return worker;
  };
  const untilRunning = (asked, start = 1) => {
    const heavy = bot.queue("heavy");
    return until(async () => {
      const job = await heavy.getJob(asked.id);
      return job?.attemptsStarted === start && job;
    });
  };

  it("runs a killed worker's job again with its seed, and apologises when that worker is killed too", async () => {
    const [chat, first] = await Promise.all([bot.startDelivery(), spawn()]);
    const asked = await bot.ask("/explain hang");
    const { seed } = (await untilRunning(asked)).data.request;
    await chat.progressOf(asked);
    await first.end("SIGKILL");

    const second = await spawn();
    await untilRunning(asked, 2);
    const { text } = await chat.progressOf(asked, chat.to(asked).length);
    expect(text.replace(/\D/g, "")).toContain(seed);
    await second.end("SIGKILL");

    await bot.startWorker({ threadFile: UNRULY_THREAD });
    expect((await chat.answerTo(asked)).text).toMatch(new RegExp(`^Sorry.*${asked.id}`));
  });

  it("cancels a job that another process runs", async () => {
    const [chat] = await Promise.all([bot.startDelivery(), spawn()]);
    const asked = await bot.ask("/explain hang", { user: "ada" });
    await untilRunning(asked);
    const here = new HeavyQueue(bot.backend, new Outbox(bot.backend));
    expect(await here.cancel(asked)).toBe("cancelled");
    expect((await chat.answerTo(asked)).text).toMatch(/^Cancelled/);
    await bot.drained("heavy");
    await here.close();
  });

  it("says to try again while Redis is away, and then resumes by itself with what it had accepted", async () => {
    const chat = await bot.startDelivery();
    await bot.startWorker({ threadFile: UNRULY_THREAD });
    const accepted = await bot.ask("/explain nap 2500");
    await untilRunning(accepted);
    await bot.place.redis.kill();
    await until(() => !bot.backend.isReachable());
    const refused = request("/start", { locale: "ru" });
    for (const refusal of [await bot.intake.admit(refused), await bot.intake.submit(refused)]) {
      expect(toPlainText(refusal.blocks)).toContain("чуть позже");
    }

    await bot.place.redis.restart();
    await until(() => bot.backend.isReachable());
    await chat.answerTo(await bot.ask("/start"));
    expect((await chat.answerTo(accepted)).text).toContain("seed");
    expect(chat.to(refused)).toEqual([]);
  });

  it("says to try again when Redis is connected but silent", async () => {
    bot.place.redis.signal("SIGSTOP");
    const refusal = await bot.intake.submit(request("/start")).finally(() => bot.place.redis.signal("SIGCONT"));
    expect(toPlainText(refusal.blocks)).toContain("try again");
  });

  it.each([true, false])("lets a worker's process end by itself on closing (Redis up: %s)", async (isUp) => {
    const worker = await spawn();
    await untilRunning(await bot.ask("/explain hang"));
    if (!isUp) await bot.place.redis.kill();
    const ended = await worker.end("SIGTERM");
    if (!isUp) await bot.place.redis.restart();
    expect(ended).toEqual([0, null]);
  });
});

describe("faults on the embedded database", () => {
  it("keeps a suspended holder's lock, starts after it is killed, and answers what it had accepted", async () => {
    const place = await prepareBackend("embedded");
    const [log, asked] = [recordingLog(), request("/explain nap 4000")];
    const holder = await spawnWorker(place.options, asked);
    onTestFinished(() => holder.close().then(place.stop));
    await until(() => holder.events.includes("running"));
    if (process.platform !== "win32") holder.child.kill("SIGSTOP");
    await expect(openBackend({ ...place.options, log })).rejects.toThrow(/Another primewitness is using/);
    await holder.end("SIGKILL");

    const backend = await openBackend({ ...place.options, log });
    const sender = recordingSender();
    const parts = [
      await startWorker({
        backend,
        log,
        threads: 1,
        limits: DEFAULT_TIME_LIMITS,
        abilities: ABILITIES,
        threadFile: UNRULY_THREAD,
      }),
      await startDelivery({ backend, log, platform: "telegram", sender }),
      backend,
    ];
    const answer = await sender.answerTo(asked);
    for (const part of parts) await part.close();
    expect(answer.text).toContain("seed");
  });
});
