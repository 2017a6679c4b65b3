// Runs beside others: its long jobs sleep, and do not compute.
import { afterEach, describe, expect, it, vi } from "vitest";
import { Outbox } from "../../src/queue/delivery/outbox.js";
import { DEFAULT_USE_POLICY } from "../../src/queue/intake/fair-use.js";
import { createIntake } from "../../src/queue/intake/intake.js";
import { sweep } from "../../src/queue/sweep.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { DAY_SECONDS } from "../../src/store/table.js";
import { BACKENDS } from "../support/backends.js";
import { request, UNRULY_THREAD, until, useBot } from "./harness.js";

const TAP = { key: "t-an-answer" };

afterEach(() => vi.useRealTimers());

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`fair use on ${kind}`, () => {
    const bot = useBot(kind);
    const policyWith = (changes) => ({ ...DEFAULT_USE_POLICY, ...changes });

    /** `knock` gives the refusal's text, or nothing if the request is let in. */
    function openDoor(changes) {
      const intake = createIntake({ ...bot, policy: policyWith(changes) });
      bot.keep(intake);
      const knock = async (line, { user = "someone", isAdmin = false, group, ...fields } = {}) => {
        const chat = group ? { id: group, kind: "group" } : user;
        const asked = { ...request(line, { chat, ...fields }), user: { id: user, name: "", isAdmin } };
        const refusal = (await intake.admit(asked)) ?? (await intake.submit(asked));
        return refusal && `${toPlainText(refusal.blocks)}${refusal.isRepeat ? " (again)" : ""}`;
      };
      const admitted = async (count, ...args) => {
        const refusals = [];
        for (let turn = 0; turn < count; turn++) refusals.push(await knock(...args));
        return refusals.filter((refusal) => !refusal).length;
      };
      return { intake, knock, admitted };
    }

    it("tells a user over the limit when to come back, and still takes their taps and other people", async () => {
      const { knock, admitted } = openDoor({ userRequestsPerMinute: 3 });
      expect(await admitted(3, "/start", { user: "ada" })).toBe(3);
      expect(await knock("/start", { user: "ada" })).toMatch(/one person.*again in ([1-5]?\d|60) s\.$/);
      expect(await knock("/start", { user: "ada", locale: "ru" })).toMatch(/повторите через \d+ с\. \(again\)$/);
      expect(await admitted(13, TAP, { user: "ada" })).toBe(12);
      expect(await knock("/start", { user: "bob" })).toBeUndefined();
      expect(await knock("/start", { user: "ada", platform: "discord" })).toBeUndefined();
      expect(await admitted(5, "/start", { user: "ada", platform: "terminal" })).toBe(5);
    });

    it("counts what was held by the minute in which it was sent, and takes it into a full queue", async () => {
      const { admitted } = openDoor({ userRequestsPerMinute: 3, maxWaitingRequests: 1 });
      for (const minutes of [30, 20, 10]) {
        expect(await admitted(5, "/start", { user: "away", sentAtMs: Date.now() - minutes * 60_000 })).toBe(3);
      }
    });

    it("leaves a flooder a share of a Telegram group's messages, and the rest of its limit to the class", async () => {
      const { knock, admitted } = openDoor({ userRequestsPerMinute: 6, chatRequestsPerMinute: 4 });
      expect(await admitted(20, "/start", { user: "flooder", group: "class" })).toBe(2);
      for (const user of ["one", "two"]) expect(await knock("/start", { user, group: "class" })).toBeUndefined();
      expect(await knock("/start", { user: "three", group: "class" })).toMatch(/^This chat.*again in \d+ s/);
      expect(await knock(TAP, { user: "three", group: "class" })).toBeUndefined();
      expect(await admitted(7, "/start", { user: "lecturer", group: "class", isAdmin: true })).toBe(6);
      expect(await knock("/start", { user: "three", group: "other class" })).toBeUndefined();
    });

    it("refuses new work when the queue is full, but no tap, and opens again as it drains", async () => {
      const { knock } = openDoor({ maxWaitingRequests: 3 });
      const refusals = [];
      for (const user of ["a", "b", "c", "d"]) refusals.push(await knock("/start", { user }));
      expect(refusals).toEqual([undefined, undefined, undefined, expect.stringContaining("too many requests waiting")]);
      expect(await knock(TAP, { user: "d" })).toBeUndefined();
      await bot.startWorker();
      let comer = 0;
      await until(async () => !(await knock("/start", { user: `comer ${comer++}` })));
    });

    it("refuses a long computation when too many wait, and goes on with quick ones", async () => {
      await bot.startWorker({ threadFile: UNRULY_THREAD, policy: policyWith({ maxWaitingComputations: 1 }) });
      const chat = await bot.startDelivery();
      await chat.progressOf(await bot.ask("/explain hang"));
      await until(async () => (await bot.queue("heavy").getActiveCount()) === 1);
      await chat.progressOf(await bot.ask("/explain hang"));
      expect((await chat.answerTo(await bot.ask("/explain hang"))).text).toContain("too many of those are waiting");
      expect((await chat.answerTo(await bot.ask("/isprime 97"))).text).toContain("97 is prime");
    });

    it("queues each of a person's long computations that were held, if they were sent far apart", async () => {
      await bot.startWorker({ threadFile: UNRULY_THREAD });
      const chat = await bot.startDelivery();
      const nowMs = Date.now();
      const ask = (minutes) => bot.ask("/explain hang", { user: "patient", sentAtMs: nowMs - minutes * 60_000 });
      const held = [await ask(20), await ask(10)];
      for (const asked of held) await chat.progressOf(asked);
      expect((await chat.answerTo(await ask(10))).text).toContain("you already have one running");
      await bot.ask("/cancel", { user: "patient" });
      for (const asked of held) expect((await chat.answerTo(asked)).text).toContain("Cancelled");
    });

    it("serves only the listed chats, and tells any other what to have listed", async () => {
      const { intake, knock } = openDoor({ allowedChats: ["-7", "55", "900"] });
      const inServer = { group: "channel", platform: "discord" };
      await intake.moveChat("telegram", "-7", "-1007");
      for (const place of [{ group: "-7" }, { group: "-1007" }, { user: "55" }, { ...inServer, serverId: "900" }]) {
        expect(await knock("/start", { user: "listed", ...place })).toBeUndefined();
      }
      expect(await knock("/start", { user: "55", group: "-8" })).toMatch(/only certain chats.*: -8$/);
      expect(await knock("/start", { user: "56" })).toMatch(/: 56$/);
      expect(await knock(TAP, { ...inServer, serverId: "901" })).toMatch(/: 901$/);

      const open = openDoor({ allowedChats: ["private"] });
      expect(await open.knock("/start", { user: "56" })).toBeUndefined();
      expect(await open.knock("/start", { user: "56", group: "-8" })).toMatch(/: -8$/);
    });

    it("answers another user ahead of a flooder's backlog, and the flooder in the end", async () => {
      const flood = [];
      for (let count = 0; count < 12; count++) flood.push(await bot.ask("/explain nap 500", { user: "hog" }));
      const student = await bot.ask("/isprime 97");
      const chat = await bot.startDelivery();
      await bot.startWorker({ threadFile: UNRULY_THREAD });
      await chat.answerTo(student);
      // In the order of arrival, ten at least would have been answered by now.
      expect(flood.filter((asked) => chat.to(asked).length > 0).length).toBeLessThan(6);
      for (const asked of flood) expect((await chat.answerTo(asked)).text).toContain("seed");
    });

    it("removes after a day a request whose gateway never came", async () => {
      const queue = bot.queue("gateway-telegram");
      await bot.ask("/verify", { file: { id: "a file" } });
      await sweep(bot.backend);
      expect(await queue.getWaitingCount()).toBe(1);
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + (DAY_SECONDS + 60) * 1000 });
      await sweep(bot.backend);
      expect(await queue.getWaitingCount()).toBe(0);
    });

    it("removes after a day the replies that nobody came for, and the ids of those that were sent", async () => {
      const { backend } = bot;
      const outbox = new Outbox(backend);
      bot.keep(outbox);
      const reply = { language: "en", blocks: [] };
      const [sent, unread] = [request("/start"), request("/start", { platform: "discord" })];
      const orphan = request("/start", { platform: "terminal", address: { session: "killed" } });
      await backend.store.terminalQueues.add("", "deliver-terminal-killed", { atMs: Date.now() });
      const chat = await bot.startDelivery();
      for (const asked of [sent, unread, orphan]) await outbox.settle(asked, reply);
      await chat.answerTo(sent);
      await bot.drained("deliver-telegram");
      const kept = () => Promise.all([sent, unread, orphan].map((asked) => outbox.isSettled(asked)));

      await sweep(backend);
      expect(await kept()).toEqual([true, true, true]);
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + (DAY_SECONDS + 60) * 1000 });
      await sweep(backend);
      expect(await kept()).toEqual([false, false, false]);
      expect((await backend.store.terminalQueues.read("")).size).toBe(0);
    });
  });
}
