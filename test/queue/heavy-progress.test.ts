// Apart from heavy-lane.test.ts, which runs beside other files: a thread that starts late changes the seconds shown.
import { describe, expect, it } from "vitest";
import { BACKENDS } from "../support/backends.js";
import { UNRULY_THREAD, useBot } from "./harness.js";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`heavy work on ${kind}`, () => {
    const bot = useBot(kind);

    it("edits the progress message, and ends a thread that ignores its limit", async () => {
      await bot.startWorker({ threadFile: UNRULY_THREAD });
      const chat = await bot.startDelivery();
      const asked = await bot.ask("/explain hang 4");
      expect(await chat.progressOf(asked, 1)).toMatchObject({
        text: expect.stringContaining("4 s of 4"),
        replaces: { message: `for ${asked.id}` },
      });
      const answer = await chat.answerTo(asked);
      expect(answer.text).toMatch(/did not finish\n.*limit of 4 s.*\n.* of 7/);
      await bot.drained("heavy");
    });
  });
}
