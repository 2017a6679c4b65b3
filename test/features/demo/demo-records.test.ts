import { randomUUID } from "node:crypto";
import { describe, expect, it, vi } from "vitest";
import { computeInThread } from "../../../src/features/execute.js";
import { replyToComputed, route } from "../../../src/features/router.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { useBot } from "../../queue/harness.js";
import { BACKENDS } from "../../support/backends.js";

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`a demo on ${kind}`, () => {
    const bot = useBot(kind);
    const act = (invocation, id, request = {}) => {
      const context = {
        words: wordsFor("en"),
        store: bot.backend.store,
        caller: {
          platform: "telegram",
          user: { id, name: `Name of ${id}`, isAdmin: false },
          chat: { id: "1", kind: "group" },
        },
        requestId: randomUUID(),
        seed: "7",
        receivedAtMs: Date.now(),
        compute: async (asked) => replyToComputed(await computeInThread(asked, context), asked, context),
        ...request,
      };
      return route(invocation, context);
    };
    const start = () => act({ name: "demo", text: "561 mr a=2" }, "person-0");
    const press = (reply, label, id = "person-0", request = {}) =>
      act(reply.buttons.flat().find((button) => button.label.endsWith(label)).press.run, id, request);

    it("lets one of many racing presses reveal", async () => {
      const first = await start();
      const replies = await Promise.all(Array.from({ length: 6 }, () => press(first, "Reveal")));
      expect(replies.filter(({ isAside }) => !isAside)).toHaveLength(1);
    });

    it("draws the same screen for a request that runs again, and for a press after a lost edit", async () => {
      const first = await start();
      const second = await press(first, "Reveal", "person-0", { requestId: "once" });
      expect(await press(first, "Reveal", "person-0", { requestId: "once" })).toEqual(second);
      expect(await press(first, "Reveal", "person-0", { receivedAtMs: Date.now() + 60_000 })).toEqual(second);
    });

    it("counts one of each person's racing votes, and explains the commonest mistake", async () => {
      const first = await start();
      await Promise.all([1, 2, 3, 1, 2, 3].map((person) => press(first, person < 3 ? "70" : "35", `person-${person}`)));
      const text = toPlainText((await press(first, "Reveal")).blocks);
      expect(text).toContain("Right: 1 of 3.");
      expect(text).toContain("70 is still even");
    });

    it("keeps votes for a day, and nobody's name or id", async () => {
      const spies = ["addField", "setIfAbsent"].map((method) => vi.spyOn(bot.backend.storage, method));
      await press(await start(), "35", "person-1");
      expect(spies[0].mock.calls.map((call) => call.at(-1))).toEqual([{ ttlSeconds: 86_400 }]);
      expect(JSON.stringify(spies.map((spy) => spy.mock.calls))).not.toContain("person-");
      vi.restoreAllMocks();
    });

    it("says so once it has expired", async () => {
      const first = await act({ name: "demo", text: "561" }, "person-0", { requestId: "old" });
      await bot.backend.store.demos.delete("old");
      await expect(press(first, "Reveal")).rejects.toMatchObject({ messageId: "demo-expired" });
    });
  });
}
