import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { outagesOf, servedUntilMs } from "../../src/chat/outages.js";
import { createIntake } from "../../src/queue/intake/intake.js";
import { Presence } from "../../src/queue/intake/presence.js";
import { BACKENDS } from "../support/backends.js";
import { request, useBot } from "./harness.js";

const clock = vi.hoisted(() => ({ nowMs: 0, uptimeMs: 0 }));
vi.mock("node:os", async (original) => ({ ...(await original()), uptime: () => clock.uptimeMs / 1000 }));

const START_MS = Date.now();
// Above the largest that any system gives out.
const DEAD_PID = 2 ** 30;

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`outages on ${kind}`, () => {
    const bot = useBot(kind);
    let running = [];
    const secondsOf = (ms) => (ms - START_MS) / 1000;
    const outages = async () =>
      (await outagesOf(bot.backend.store, "discord")).map(({ fromMs, toMs }) => [fromMs, toMs].map(secondsOf));
    const look = () => Promise.all(running.map(({ presence }) => presence.lookNow()));

    function create(pid) {
      const gateway = { isConnected: true };
      // Only the test makes it look.
      vi.spyOn(globalThis, "setInterval").mockReturnValueOnce({ unref: () => undefined });
      gateway.presence = new Presence({ ...bot, platform: "discord", pid, isConnected: () => gateway.isConnected });
      running.push(gateway);
      return gateway;
    }
    async function start(pid) {
      const gateway = create(pid);
      await gateway.presence.lookNow();
      return gateway;
    }
    function skipAhead(seconds) {
      clock.nowMs += seconds * 1000;
      clock.uptimeMs += seconds * 1000;
    }
    async function pass(seconds) {
      for (let second = 0; second < seconds; second++) {
        skipAhead(1);
        await look();
      }
    }

    beforeEach(async () => {
      running = [];
      clock.nowMs = START_MS;
      vi.spyOn(Date, "now").mockImplementation(() => clock.nowMs);
      await Promise.all([bot.backend.store.outages.delete("discord"), bot.backend.store.heartbeats.delete("discord")]);
    });
    afterEach(() => void vi.restoreAllMocks());

    it("are none for a first start or a clock that is set, and cost a write every ten seconds", async () => {
      const commit = vi.spyOn(bot.backend.storage, "commit");
      await start();
      await pass(35);
      expect(commit).toHaveBeenCalledTimes(4);
      for (const jumpMs of [86_400_000, -2 * 86_400_000]) {
        clock.nowMs += jumpMs;
        await pass(1);
        expect(await servedUntilMs(bot.backend.store, "discord")).toBe(clock.nowMs);
      }
      expect(await outages()).toEqual([]);
    });

    it("run from a clean stop, or from the last heartbeat before a kill", async () => {
      const first = await start();
      await pass(13);
      await first.presence.close();
      await pass(2);
      await start(DEAD_PID);
      await pass(12);
      running = [];
      await pass(1);
      await start(process.ppid);
      expect(await outages()).toEqual([
        [13, 15],
        [25, 28],
      ]);
      expect(await bot.backend.store.heartbeats.count("discord")).toBe(1);
    });

    it("cover a lost connection, a store that was away, and a process that stood still", async () => {
      const gateway = await start();
      await pass(3);
      gateway.isConnected = false;
      await pass(4);
      gateway.isConnected = true;
      await pass(3);
      const away = vi.spyOn(bot.backend, "isReachable").mockReturnValue(false);
      await pass(4);
      away.mockRestore();
      await pass(2);
      skipAhead(60);
      await look();
      expect(await outages()).toEqual([
        [3, 8],
        [10, 15],
        [16, 76],
      ]);
    });

    it("are stored before a request is queued, or else it is refused", async () => {
      await (await start()).presence.close();
      skipAhead(600);
      const gateway = Object.assign(create(), { isConnected: false });
      const intake = createIntake({ ...bot, presences: new Map([["discord", gateway.presence]]) });
      bot.keep(intake);
      const asked = request("/help", { platform: "discord" });
      vi.spyOn(bot.backend.storage, "commit").mockRejectedValueOnce(new Error("refused"));
      expect(await intake.submit(asked)).toMatchObject({ isQueueAway: true });
      expect(await bot.queue("quick").getJob(asked.id)).toBeUndefined();
      expect([await intake.submit(asked), await outages()]).toEqual([undefined, [[0, 600]]]);
    });

    it("are on Telegram the time from the first message that had to be refused until the store is back", async () => {
      const sent = () => request("9", { sentAtMs: clock.nowMs });
      await bot.submit(sent());
      skipAhead(5);
      const away = vi.spyOn(bot.backend, "isReachable").mockReturnValue(false);
      for (const seconds of [20, 40]) {
        expect(await bot.intake.admit(sent())).toMatchObject({ isQueueAway: true });
        skipAhead(seconds);
      }
      away.mockRestore();
      await bot.submit(sent());
      skipAhead(5);
      await bot.submit(sent());
      expect(await outagesOf(bot.backend.store, "telegram")).toEqual([
        { fromMs: START_MS + 4_999, toMs: START_MS + 65_000 },
      ]);
    });

    it.runIf(kind === "redis")("are none while another gateway serves, and one when both were away", async () => {
      const [first, second] = [await start(), await start(process.ppid)];
      await pass(5);
      await first.presence.close();
      await pass(20);
      const third = await start();
      await pass(2);
      expect(await outages()).toEqual([]);
      second.isConnected = third.isConnected = false;
      await pass(3);
      second.isConnected = third.isConnected = true;
      await pass(2);
      const away = vi.spyOn(bot.backend, "isReachable").mockReturnValue(false);
      await pass(4);
      away.mockRestore();
      await pass(1);
      expect(await outages()).toEqual([
        [27, 31],
        [32, 37],
      ]);
    });
  });
}
