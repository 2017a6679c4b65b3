// Runs beside others: it mostly waits for retries, and times only the least that they take.
import { describe, expect, it, vi } from "vitest";
import { DeliveryError } from "../../src/chat/ports.js";
import { Outbox } from "../../src/queue/delivery/outbox.js";
import { BACKENDS } from "../support/backends.js";
import { recordingSender, request, until, useBot } from "./harness.js";

const reply = (text) => ({ language: "en", blocks: [{ kind: "formula", text }] });

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`delivery on ${kind}`, () => {
    const bot = useBot(kind);
    const openOutbox = () => {
      const outbox = new Outbox(bot.backend);
      bot.keep(outbox);
      return outbox;
    };
    /** A sender whose first attempts fail in these ways. */
    const failing = (...failures) =>
      recordingSender(() => {
        if (failures.length > 0) throw new DeliveryError("refused", failures.shift());
      });
    /** Skips BullMQ's back-off, which would take a minute. */
    const hurryUntil = (condition) => {
      const queue = bot.queue("deliver-telegram");
      return until(async () => condition() || void (await queue.promoteJobs().catch(() => {})));
    };

    it("sends the first reply only, before and after it has gone out", async () => {
      const [outbox, asked] = [openOutbox(), request("91")];
      await outbox.settle(asked, reply("first"));
      expect(await outbox.settleCancelled(asked, reply("second"))).toBe(false);
      const chat = await bot.startDelivery();
      await bot.drained("deliver-telegram");
      await outbox.settle(asked, reply("third"));
      await bot.drained("deliver-telegram");
      expect(chat.to(asked).map(({ text }) => text)).toEqual(["first"]);
    });

    it("gives each platform and each terminal chat its own replies", async () => {
      const outbox = openOutbox();
      const places = [["telegram"], ["discord"], ["terminal", "a:1"], ["terminal", "b"]];
      const routes = [];
      for (const [platform, session] of places) {
        const chat = await bot.startDelivery(undefined, { platform, session });
        routes.push({ chat, asked: request("91", { platform, address: { session } }) });
      }
      for (const { asked } of routes) await outbox.settle(asked, reply("answer"));
      for (const { chat, asked } of routes) await chat.answerTo(asked);
      expect(routes.map(({ chat }) => chat.attempts.length)).toEqual([1, 1, 1, 1]);
    });

    it("removes a terminal chat's queue for good when the chat ends", async () => {
      const outbox = openOutbox();
      const chat = await bot.startDelivery(undefined, { platform: "terminal", session: "gone" });
      const [early, late] = [1, 2].map(() => request("91", { platform: "terminal", address: { session: "gone" } }));
      await outbox.settle(early, reply("early"));
      await chat.answerTo(early);
      expect(await outbox.isSettled(late)).toBe(false);
      await chat.close();
      expect(await outbox.isSettled(late)).toBe(true);
      await outbox.settle(late, reply("late"));
      expect(await bot.queue("deliver-terminal-gone").getJobCountByTypes("waiting", "completed")).toBe(0);
    });

    it("tries again after a transient failure, each time later", async () => {
      const [chat, asked] = [
        await bot.startDelivery(failing({ kind: "transient" }, { kind: "transient" })),
        request("91"),
      ];
      await openOutbox().settle(asked, reply("answer"));
      await chat.answerTo(asked);
      const [first, second, third] = chat.attempts.map(({ atMs }) => atMs);
      expect(second - first).toBeGreaterThanOrEqual(370);
      expect(third - second).toBeGreaterThanOrEqual(740);
    });

    it.each([
      ["permanent", 1],
      ["transient", 21],
    ])("drops, logs and erases a reply after a %s failure on attempt %i", async (failure, attempts) => {
      const [chat, asked] = [await bot.startDelivery(failing(...Array(99).fill({ kind: failure }))), request("91")];
      const queue = bot.queue("deliver-telegram");
      await openOutbox().settle(asked, reply("answer"));
      if (failure === "transient") {
        for (let made = 1; made < attempts; made++) {
          await until(async () => chat.attempts.length >= made && (await queue.getDelayedCount()) === 1);
          if (made < attempts - 1) await queue.promoteJobs();
        }
        // Only a day of failures is too many.
        const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 24 * 3_600_000);
        bot.keep({ close: async () => now.mockRestore() });
      }
      await hurryUntil(() => bot.log.lines.some(({ level }) => level === "warn"));
      await bot.drained("deliver-telegram");
      expect(chat.attempts).toHaveLength(attempts);
      expect(bot.log.lines.at(-1)).toMatchObject({ message: "dropped a reply", requestId: asked.id, failure });
      expect(JSON.stringify(bot.log.lines)).not.toContain(asked.address.token);
      expect((await queue.getJob(asked.id)).data).toEqual({ v: 1 });
    });

    it("uses up no attempt on a 429", async () => {
      const failures = [...Array(9).fill({ kind: "wait", seconds: 0.1 }), { kind: "transient" }];
      const [chat, asked] = [await bot.startDelivery(failing(...failures)), request("91")];
      await openOutbox().settle(asked, reply("answer"));
      await chat.answerTo(asked);
      expect(chat.attempts).toHaveLength(11);
    });

    it("holds back only the reply that got a 429, where a chat has no limit of its own", async () => {
      const [outbox, queue] = [openOutbox(), bot.queue("deliver-discord")];
      const chat = await bot.startDelivery(failing({ kind: "wait", seconds: 3600 }), { platform: "discord" });
      const [first, second] = [1, 2].map(() => request("91", { platform: "discord", chat: "busy" }));
      await outbox.settle(first, reply("answer"));
      await until(async () => (await queue.getJobState(first.id)) === "delayed");
      await outbox.settle(second, reply("answer"));
      await chat.answerTo(second);
      expect(chat.attempts.map(({ requestId }) => requestId)).toEqual([first.id, second.id]);
    });

    it("keeps the answer back while another consumer is sending progress, and then replaces that", async () => {
      const [outbox, queue, asked] = [openOutbox(), bot.queue("deliver-telegram"), request("91")];
      let isHeld = true;
      const sender = recordingSender(({ isFinal }) => isFinal || until(() => !isHeld));
      await Promise.all([bot.startDelivery(sender), bot.startDelivery(sender)]);
      await outbox.showProgress(asked, reply("working"));
      await until(() => sender.attempts.length === 1);
      await outbox.settle(asked, reply("answer"));
      await until(async () => sender.attempts.length > 1 || (await queue.getJob(asked.id)).attemptsStarted > 1);
      isHeld = false;
      expect((await sender.answerTo(asked)).replaces).toEqual({ message: `for ${asked.id}` });

      await outbox.showProgress(asked, reply("too late"));
      await bot.drained("deliver-telegram");
      expect(sender.to(asked).map(({ text }) => text)).toEqual(["working", "answer"]);
    });

    it("makes no edit for progress that says what is shown already", async () => {
      const [outbox, chat, asked] = [openOutbox(), await bot.startDelivery(), request("91")];
      const now = vi.spyOn(Date, "now");
      bot.keep({ close: async () => now.mockRestore() });
      for (const text of ["one", "one", "two", "two", "one"]) {
        // Past the gap between two edits.
        now.mockReturnValue(Date.now() + 60_000);
        await outbox.showProgress(asked, reply(text));
        await bot.drained("deliver-telegram");
      }
      expect(chat.to(asked).map(({ text }) => text)).toEqual(["one", "two", "one"]);
    });

    it.each([
      ["private", 5_000],
      ["group", 10_000],
    ])("puts off a progress edit in a %s Telegram chat for %i ms, but not the answer", async (chatKind, gapMs) => {
      const [outbox, queue, chat] = [openOutbox(), bot.queue("deliver-telegram"), await bot.startDelivery()];
      const asked = request("91", { chat: { id: "paced", kind: chatKind } });
      // The date stands still, so that a slow machine cannot use up the gap.
      const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 600_000);
      bot.keep({ close: async () => now.mockRestore() });
      await outbox.showProgress(asked, reply("one"));
      await bot.drained("deliver-telegram");
      await outbox.showProgress(asked, reply("two"));
      const [edit] = await until(async () => {
        const delayed = await queue.getDelayed();
        return delayed.length > 0 && delayed;
      });
      expect(edit.delay).toBe(gapMs);
      await outbox.settle(asked, reply("answer"));
      await chat.answerTo(asked);
      await edit.promote();
      await bot.drained("deliver-telegram");
      expect(chat.to(asked).map(({ text }) => text)).toEqual(["one", "answer"]);
    });
  });
}
