import { describe, expect, it } from "vitest";
import { RequestOrder, RequestQueue } from "../../src/queue/intake/request-queue.js";
import { originOf } from "../../src/queue/jobs.js";
import { BACKENDS } from "../support/backends.js";
import { until, useBot } from "./harness.js";

const step = { name: "top", text: "" };

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`timers and order on ${kind}`, () => {
    const bot = useBot(kind);
    const kept = (part) => bot.keep(part) && part;

    it("holds a timer back while an earlier press is in the lane", async () => {
      const requests = kept(new RequestQueue(bot.backend));
      const order = new RequestOrder(requests);
      const press = await bot.ask({ key: "tAnswer" });
      const worker = kept(bot.backend.openWorker("quick", null, { autorun: false }));
      const inHand = await worker.getNextJob("first");
      expect(inHand.id).toBe(press.id);

      await requests.addStep("timer", step, originOf(press), {}, { delayMs: 3_600_000 });
      await requests.wake("timer");
      await expect(order.yieldToEarlierInput(await worker.getNextJob("second"))).rejects.toThrow("movedToDelayed");
      await inHand.moveToCompleted(null, "first", false);
      await requests.wake("timer");
      const again = await until(() => worker.getNextJob("third"));
      await bot.ask({ key: "tLater" });
      await expect(order.yieldToEarlierInput(again)).resolves.toBeUndefined();
    });

    it.each([
      ["a person's request while another worker has their last", ["/help", "ada"], ["/start", "ada"], false],
      [
        "a Reveal while a vote that came before it is in hand",
        [{ key: "tVote" }, "ada"],
        [{ key: "eReveal" }, "bob"],
        false,
      ],
      ["no other person's request", ["/help", "ada"], ["/start", "bob"], true],
      ["no tap behind its sender's command", ["/help", "ada"], [{ key: "tAnswer" }, "ada"], true],
    ])("puts off %s", async (_, earlier, later, runsAtOnce) => {
      const chat = { id: "course", kind: "group" };
      for (const [line, user] of [earlier, later]) await bot.ask(line, { user, chat });
      const order = new RequestOrder(kept(new RequestQueue(bot.backend)));
      const worker = kept(bot.backend.openWorker("quick", null, { autorun: false }));
      const inHand = await worker.getNextJob("first");
      let runs = 0;
      const run = async (token) =>
        order.runInOrder(await until(() => worker.getNextJob(token)), async () => void runs++);
      await run("second").catch((error) => expect(error.message).toContain("movedToDelayed"));
      expect(runs).toBe(Number(runsAtOnce));
      await inHand.moveToCompleted(null, "first", false);
      if (!runsAtOnce) await run("third");
      expect(runs).toBe(1);
    });
  });
}
