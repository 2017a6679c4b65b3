import { describe, expect, it } from "vitest";
import { BACKENDS } from "../support/backends.js";
import { until, useBot } from "./harness.js";

// A prime that takes AKS half a minute or more, which is not so long that it is refused beforehand.
const LONG_AKS = "/isprime 2^61-1 aks";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`AKS on ${kind}`, () => {
    const bot = useBot(kind);
    const start = async () => {
      await bot.startWorker();
      return bot.startDelivery();
    };

    it("holds nobody else up, and can be cancelled", async () => {
      const [chat, heavy] = [await start(), bot.queue("heavy")];
      const long = await bot.ask(`${LONG_AKS} limit=300`, { user: "ada" });
      const progress = await chat.progressOf(long);
      expect(progress.text).not.toMatch(/prime|composite/);
      await until(async () => (await heavy.getJobState(long.id)) === "active");

      expect((await chat.answerTo(await bot.ask("/isprime 97"))).text).toContain("97 is prime");
      expect((await chat.answerTo(await bot.ask("91"))).text).toContain("91 is composite");
      expect(await heavy.getJobState(long.id)).toBe("active");

      await bot.ask(progress.reply.buttons[0][0], { user: "ada" });
      expect((await chat.answerTo(long)).text).toMatch(/^Cancelled/);
      await bot.drained("heavy");
    });

    it("is stopped midway by its deadline, and says how far it got", async () => {
      const chat = await start();
      const answer = await chat.answerTo(await bot.ask(`${LONG_AKS} limit=3`));
      expect(answer.text).toContain("did not finish");
      const [done, total] = /([\d,]+) of ([\d,]+)/
        .exec(answer.text)
        .slice(1)
        .map((count) => Number(count.replaceAll(",", "")));
      expect(done).toBeGreaterThan(0);
      expect(done).toBeLessThan(total);
      expect(answer.replaces).toBeDefined();
    });
  });
}
