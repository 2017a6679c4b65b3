// Runs beside others: its long jobs sleep, and do not compute.
import { describe, expect, it } from "vitest";
import { BACKENDS } from "../support/backends.js";
import { request, UNRULY_THREAD, until, useBot } from "./harness.js";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`heavy work on ${kind}`, () => {
    const bot = useBot(kind);
    const start = async (options) => {
      const worker = await bot.startWorker({ threadFile: UNRULY_THREAD, ...options });
      const chat = await bot.startDelivery();
      const say = async (line, fields) => (await chat.answerTo(await bot.ask(line, fields))).text;
      return { chat, worker, say };
    };

    it("allows a user one job, which only they can cancel, whether it runs or waits", async () => {
      const { chat, say } = await start();
      const running = await bot.ask("/explain hang", { user: "ada" });
      const [[cancel]] = (await chat.progressOf(running)).reply.buttons;
      const [second, waiting] = [
        await bot.ask("/explain hang", { user: "ada" }),
        await bot.ask("/explain hang", { user: "bob", locale: "ru" }),
      ];
      expect((await chat.answerTo(second)).text).toContain("you already have one running");
      await chat.progressOf(waiting);

      const notYours = await say(cancel, { user: "bob" });
      const cancelled = await say("/cancel", { user: "bob" });
      expect((await chat.answerTo(waiting)).text).toMatch(/^Отменено/);
      expect(await bot.queue("heavy").getJobCounts("active", "waiting")).toMatchObject({ active: 1, waiting: 0 });
      const nothing = await say("/cancel", { user: "bob" });
      expect(new Set([notYours, cancelled, nothing]).size).toBe(3);
      expect(chat.to(running).some(({ isFinal }) => isFinal)).toBe(false);

      expect(await say(cancel, { user: "ada" })).toBe(cancelled);
      expect(await chat.answerTo(running)).toMatchObject({
        text: expect.stringMatching(/^Cancelled/),
        replaces: { message: `for ${running.id}` },
      });
      await bot.drained("heavy");
      expect(await say(cancel, { user: "ada" })).toBe(nothing);
      // Both have their place back, and the lane has its one thread back.
      const again = await Promise.all(["ada", "bob"].map((user) => say("/explain nap 2000", { user })));
      expect(again).toEqual([expect.stringContaining("seed"), expect.stringContaining("seed")]);
    });

    it("stores what it has computed for an action", async () => {
      const { chat, say } = await start();
      const asked = { ...request("/demo 561 mr a=2", { user: "ada" }), v: 1, seed: "7", receivedAtMs: Date.now() };
      const invocation = { name: "demo", text: asked.input.text };
      await bot
        .queue("heavy")
        .add("compute", { v: 1, request: asked, invocation, language: "en" }, { jobId: asked.id });
      const reveal = (await chat.answerTo(asked)).reply.buttons.flat().at(-1);
      expect(await say(reveal, { user: "ada" })).toContain("Answer: 35");
    });

    it("on closing finishes quick jobs, and leaves heavy ones to the next worker with their seed", async () => {
      const { chat, worker } = await start();
      const [quick, heavy] = [bot.queue("quick"), bot.queue("heavy")];
      const long = await bot.ask("/explain hang");
      await until(async () => (await heavy.getJobState(long.id)) === "active");
      const short = await bot.ask("/explain nap 200");
      await until(async () => (await quick.getJobState(short.id)) !== "waiting");
      await worker.close();

      expect((await chat.answerTo(short)).text).toContain("seed");
      expect(await heavy.getJobState(long.id)).toBe("waiting");
      const { seed } = (await heavy.getJob(long.id)).data.request;
      await bot.startWorker({ threadFile: UNRULY_THREAD });
      expect((await chat.progressOf(long, chat.to(long).length)).text.replace(/\D/g, "")).toContain(seed);
      expect((await heavy.getJob(long.id)).stalledCounter).toBe(0);
    });
  });
}
