import { once } from "node:events";
import { describe, expect, it, vi } from "vitest";
import { storeButtons } from "../../src/queue/delivery/outbox.js";
import { buttonKey } from "../../src/queue/jobs.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { BACKENDS } from "../support/backends.js";
import { request, UNRULY_THREAD, until, useBot } from "./harness.js";

const RUSSIAN = /[а-я]{4}/;

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`a quick request on ${kind}`, () => {
    const bot = useBot(kind);
    const start = async (options) => {
      await bot.startWorker(options);
      const chat = await bot.startDelivery();
      return { ...chat, say: async (line, fields) => chat.answerTo(await bot.ask(line, fields)) };
    };

    it("is answered at its address, in its user's language", async () => {
      const chat = await start();
      const answer = await chat.say("/start", { locale: "ru-RU", address: { chat: 7 } });
      expect(answer).toMatchObject({ address: { chat: 7 }, replaces: undefined, reply: { language: "ru" } });
      expect(answer.text).toMatch(RUSSIAN);
      expect((await chat.say("/nosuch")).text).toContain("nosuch");
      expect(bot.log.lines.filter(({ level }) => level === "warn" || level === "error")).toEqual([]);
    });

    it("keeps the message that it replies to for its buttons, unless that is too long", async () => {
      const chat = await start();
      const input = { kind: "command", name: "isprime", text: "999983 mr 10", quoted: "gcd 1071 462" };
      const { reply } = await chat.say("/isprime", { input });
      const { press } = await bot.backend.store.buttons.get(reply.buttons[0][0].key);
      expect(press.run).toMatchObject({ quoted: input.quoted, view: "steps" });
      const refusal = await bot.intake.admit(request("/isprime", { input: { ...input, quoted: "1".repeat(25_001) } }));
      expect(toPlainText(refusal.blocks)).toMatch(/25.?000/);
    });

    it("is queued with a version, a seed of its own and its time", async () => {
      const before = Date.now();
      const asked = [await bot.ask("91"), await bot.ask("91")];
      const [first, second] = await Promise.all(
        asked.map(async ({ id }) => (await bot.queue("quick").getJob(id)).data),
      );
      expect(first).toMatchObject({ ...asked[0], v: 1, seed: expect.stringMatching(/^\d{1,20}$/) });
      expect(first.seed).not.toBe(second.seed);
      expect(first.receivedAtMs).toBeGreaterThanOrEqual(before);
    });

    it("follows the chat's language, also in a refusal and after the chat has moved", async () => {
      const chat = await start();
      await chat.say("/language ru", { chat: "old" });
      await bot.intake.moveChat("telegram", "old", "new");
      expect((await chat.say("/start", { chat: "new" })).text).toMatch(RUSSIAN);
      expect((await bot.intake.admit(request("1".repeat(25_001), { chat: "new" }))).language).toBe("ru");
    });

    it("is refused, with no echo and no log, if its text or an option holds a private key", async () => {
      const key = "-----BEGIN RSA PRIVATE KEY----- c2VjcmV0";
      const option = { kind: "command", name: "isprime", text: "97", options: { bases: key } };
      for (const asked of [request(key), request(`/isprime ${key}`), request("", { input: option })]) {
        const refusal = toPlainText((await bot.intake.admit(asked)).blocks);
        expect(refusal).toMatch(/private key/i);
        expect(refusal + JSON.stringify(bot.log.lines)).not.toContain("c2VjcmV0");
      }
    });

    it("is answered though its text and its user's name hold a NUL and half an emoji", async () => {
      const chat = await start();
      const asked = request("/start \0\ud83d");
      const answer = await chat.answerTo(await bot.submit({ ...asked, user: { ...asked.user, name: "\0\ud83d" } }));
      expect(answer.text).toBe((await chat.say("/start")).text);
    });

    it("acts and answers once, however often its event is replayed", async () => {
      const chat = await start();
      const asked = request("/language ru", { chat: "replayed" });
      await Promise.all([bot.submit(asked), bot.submit(asked)]);
      await chat.answerTo(asked);
      await chat.say("/language en", { chat: "replayed" });
      await bot.submit(asked);
      await bot.drained("quick", "deliver-telegram");
      expect(chat.to(asked)).toHaveLength(1);
      expect((await chat.say("/start", { chat: "replayed" })).reply.language).toBe("en");
    });

    it("leaves its id behind, and nothing of its address or its reply", async () => {
      const chat = await start();
      const { requestId } = await chat.say("/start");
      await bot.drained("quick", "deliver-telegram");
      const settled = await bot.queue("deliver-telegram").getJob(requestId);
      expect(settled.data).toEqual({ v: 1 });
      expect(settled.opts.removeOnComplete).toEqual({ age: 86_400 });
      expect(await bot.queue("quick").getJob(requestId)).toBeUndefined();
    });

    it("runs or shows what a button stands for, for 30 days", async () => {
      const chat = await start({ threadFile: UNRULY_THREAD });
      const run = { label: "Run", mode: "new", press: { run: { name: "explain", text: "nap 0" } } };
      const ready = { language: "en", blocks: [{ kind: "formula", text: "2 + 2" }], buttons: [[run]] };
      const show = { label: "Show", mode: "edit", press: { show: ready } };
      const set = vi.spyOn(bot.backend.storage, "setAll");
      const { buttons } = await storeButtons(bot.backend.store, { language: "en", blocks: [], buttons: [[show]] });
      expect(set.mock.lastCall[1]).toEqual({ ttlSeconds: 2_592_000 });

      const shown = await chat.say(buttons[0][0]);
      expect(shown).toMatchObject({ text: "2 + 2", reply: { buttons: [[{ label: "Run", key: buttonKey(run) }]] } });
      expect((await chat.say(shown.reply.buttons[0][0])).text).toMatch(/^seed \d+$/);
    });

    it("says that a button has expired, in either language", async () => {
      const chat = await start();
      expect((await chat.say({ key: "n-gone" })).text).toContain("expired");
      expect((await chat.say({ key: "n-gone" }, { locale: "ru" })).text).toContain("устарела");
    });

    it("gets an apology with its id when the thread throws or runs out of memory, and the bot goes on", async () => {
      const chat = await start({ threadFile: UNRULY_THREAD });
      for (const [line, reason] of [
        ["/explain throw", /a bug/],
        ["/explain hog", /memory/],
      ]) {
        const { text, requestId } = await chat.say(line);
        expect(text).toMatch(new RegExp(`^Sorry.*${requestId}`));
        const logged = bot.log.lines.filter((entry) => entry.requestId === requestId);
        // Filling the heap may outlast the quick lane.
        expect(logged.filter(({ outcome }) => outcome !== "passed" && outcome !== "sent")).toMatchObject([
          { step: "intake", outcome: "queued" },
          { step: "lane", outcome: "failed" },
          { level: "error", reason: expect.stringMatching(reason) },
        ]);
      }
      expect((await chat.say("/explain nap 0")).text).toContain("seed");
    });

    it.each([
      [1, /^seed/],
      [2, /^Sorry/],
    ])("that has stalled %i times is answered with %s", async (stalls, expected) => {
      const asked = await bot.ask("/explain nap 0");
      // It takes the job and lets its lock run out, as a dead worker does.
      const idler = bot.backend.openWorker("quick", null, { lockDuration: 1, stalledInterval: 20, maxStalledCount: 5 });
      await idler.startStalledCheckTimer();
      for (let stall = 0; stall < stalls; stall++) {
        await Promise.all([once(idler, "stalled"), idler.getNextJob("token", { block: false })]);
      }
      await idler.close();
      const chat = await start({ threadFile: UNRULY_THREAD });
      expect((await chat.answerTo(asked)).text).toMatch(expected);
    });

    it("is left whole for a later release, if that queued it", async () => {
      const chat = await start();
      const asked = { ...request("/start"), v: 2 };
      const job = await bot.queue("quick").add("request", asked, { jobId: asked.id });
      await until(() => job.isDelayed());
      expect((await bot.queue("quick").getJob(asked.id)).data).toEqual(asked);
      expect(bot.log.lines).toContainEqual(
        expect.objectContaining({ level: "error", requestId: asked.id, version: 2 }),
      );
      expect(chat.to(asked)).toEqual([]);
    });
  });
}
