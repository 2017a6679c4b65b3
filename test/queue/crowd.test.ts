// Runs alone: which requests fit a time slice depends on the clock, and so on what else the machine is doing.
import { describe, expect, it, vi } from "vitest";
import { DeliveryError } from "../../src/chat/ports.js";
import { Outbox } from "../../src/queue/delivery/outbox.js";
import { DEFAULT_USE_POLICY } from "../../src/queue/intake/fair-use.js";
import { BACKENDS } from "../support/backends.js";
import { recordingSender, request, until, useBot } from "./harness.js";

const LONG_LINES = [
  "/isprime 2^61-1 aks limit=300",
  "/factor 2^1277-1 limit=300",
  "/prove 10^699+1279 limit=300",
  "/genprime 3072 safe limit=300",
  "/isprime M9689 mr 500 limit=300",
];
const MODERATE_LINE = "/isprime M1279 mr 150";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`long work beside short work on ${kind}`, () => {
    const bot = useBot(kind);
    const askAll = async (lines, count) => {
      const asked = [];
      for (let index = 0; index < count; index++) asked.push(await bot.ask(lines[index % lines.length]));
      return asked;
    };
    /** Counted from the log, whose order is that of the events. */
    const leftQuickLaneBefore = (asked, crowd) => {
      const order = bot.log.lines.filter(({ lane }) => lane === "quick").map(({ requestId }) => requestId);
      return crowd.filter(({ id }) => order.slice(0, order.indexOf(asked.id)).includes(id)).length;
    };

    it.each([
      ["long jobs of every kind", LONG_LINES],
      ["long lists of primes", ["/primes 1 10^7"]],
    ])("answers quick requests ahead of 20 %s", async (_, lines) => {
      const chat = await bot.startDelivery();
      // With no room in the heavy lane, a job leaves the quick one only after its longest slice, not after some time.
      await bot.startWorker({ policy: { ...DEFAULT_USE_POLICY, maxWaitingComputations: 0 } });
      const crowd = await askAll(lines, 20);
      const lane = bot.queue("quick");
      await until(async () => (await lane.getWaitingCount()) === 0);
      const quick = await askAll(["/help", "/isprime 999983 mr 10"], 8);
      for (const asked of quick) expect((await chat.answerTo(asked)).text).toMatch(/\/isprime|is probably prime/);
      expect(Math.max(...quick.map((asked) => leftQuickLaneBefore(asked, crowd)))).toBeLessThan(10);
    });

    it("answers a moderate job while the long ones before it wait, each with Cancel", async () => {
      const crowd = await askAll(LONG_LINES, 10);
      const moderate = await bot.ask(MODERATE_LINE, { user: "ada" });
      const chat = await bot.startDelivery();
      await bot.startWorker();
      expect((await chat.answerTo(moderate)).text).toContain("is probably prime");
      for (const asked of crowd) expect((await chat.progressOf(asked)).reply.buttons[0][0].label).toBe("Cancel");
      expect(crowd.flatMap(chat.to).filter(({ isFinal }) => isFinal)).toEqual([]);
      await until(async () => (await bot.queue("heavy").getJobState(moderate.id)) === "unknown");
    });

    it("does not refuse a moderate job that had to wait, though its user has a long one", async () => {
      const chat = await bot.startDelivery();
      await bot.startWorker();
      await chat.progressOf(await bot.ask(LONG_LINES[0], { user: "ada" }));
      await askAll(LONG_LINES, 6);
      expect((await chat.answerTo(await bot.ask(MODERATE_LINE, { user: "ada" }))).text).toContain("is probably prime");
    });
  });

  describe.skipIf(skip)(`a big answer on ${kind}`, () => {
    const bot = useBot(kind);
    const file = { name: "big.txt", mediaType: "text/plain", encoding: "utf8", content: "число\n".repeat(50_000) };
    const settle = async (asked) => {
      const outbox = new Outbox(bot.backend);
      bot.keep(outbox);
      await outbox.settle(asked, { language: "en", blocks: [], files: [file] });
      return asked;
    };
    const jobOf = ({ id }) => until(() => bot.queue("deliver-telegram").getJob(id));
    const storedFile = async (asked) => {
      const [{ shelfKey }] = (await jobOf(asked)).data.message.reply.files;
      return { read: () => bot.backend.fileStore.get(shelfKey), remove: () => bot.backend.fileStore.remove(shelfKey) };
    };

    it("keeps its file out of the job, sends it whole after a failure, and leaves nothing", async () => {
      await bot.startWorker();
      const asked = await bot.ask("/primes 1 10^6");
      expect(JSON.stringify((await jobOf(asked)).data).length).toBeLessThan(5_000);
      const stored = await storedFile(asked);
      expect(await stored.read()).toBeDefined();

      const failOnce = vi.fn().mockRejectedValueOnce(new DeliveryError("502", { kind: "transient" }));
      const chat = await bot.startDelivery(recordingSender((message) => message.isFinal && failOnce()));
      const [{ name, content }] = (await chat.answerTo(asked)).reply.files;
      expect([name, content.trim().split("\n").length, content.slice(-7)]).toEqual(["primes.txt", 78_498, "999983\n"]);
      await bot.drained("deliver-telegram");
      expect(await stored.read()).toBeUndefined();
    });

    it("leaves no file when the platform refuses it, or when it comes second", async () => {
      const asked = await settle(request("/start"));
      const stored = await storedFile(asked);
      const put = vi.spyOn(bot.backend.fileStore, "put");
      await settle(asked);
      expect(put).not.toHaveBeenCalled();
      const refuse = () => Promise.reject(new DeliveryError("blocked", { kind: "permanent" }));
      const chat = await bot.startDelivery(recordingSender(refuse));
      await bot.drained("deliver-telegram");
      expect(chat.attempts.at(-1).reply.files).toEqual([file]);
      expect(await stored.read()).toBeUndefined();
    });

    it("says so if its file is gone", async () => {
      const asked = await settle(request("/start"));
      await (await storedFile(asked)).remove();
      const { text, reply } = await (await bot.startDelivery()).answerTo(asked);
      expect([text, reply.files]).toEqual([expect.stringContaining("no longer have the file"), []]);
    });

    it("stores little for its buttons, which still give the whole working", async () => {
      const chat = await bot.startDelivery();
      await bot.startWorker();
      const { reply } = await chat.answerTo(await bot.ask("/isprime M1279 mr 1000"));
      const buttons = reply.buttons.flat();
      const records = await bot.backend.storage.getAll(buttons.map(({ key }) => `button:${key}`));
      expect(JSON.stringify(records).length).toBeLessThan(60_000);
      const steps = await chat.answerTo(await bot.ask(buttons.find(({ label }) => label === "All steps")));
      expect(steps.reply.files[0].content).toContain(String(2n ** 1279n - 1n));
    });
  });
}
