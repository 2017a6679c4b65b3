import { afterEach, describe, expect, it, vi } from "vitest";
import { route } from "../../src/features/router.js";
import { bytesOfAttachment, readAttachment } from "../../src/input/attachment.js";
import { storeButtons } from "../../src/queue/delivery/outbox.js";
import { startGatewayJobs } from "../../src/queue/intake/request-queue.js";
import { BACKENDS } from "../support/backends.js";
import { request, until, useBot } from "./harness.js";

vi.mock("../../src/features/router.js", async (original) => ({ ...(await original()), route: vi.fn() }));
afterEach(() => void route.mockReset());

const GROUP = { id: "channel", kind: "group" };

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`what an action is given on ${kind}`, () => {
    const bot = useBot(kind);
    const call = (index) => until(() => route.mock.calls[index]);

    it("is who asked and where, a whole table, a form's text, and a rank of the moment", async () => {
      await bot.startWorker();
      const content = Buffer.alloc(2 * 2 ** 20, "PK\0\xff", "latin1");
      bot.keep(
        await startGatewayJobs(bot, "telegram", { download: () => readAttachment([content], { tableName: "a.xlsx" }) }),
      );
      const user = { id: "ann", name: "Ann", isAdmin: false, username: "ann_lee", roleIds: ["7"] };
      const mentions = [{ kind: "username", username: "bob" }];
      const input = { kind: "command", name: "verify", text: "", mentions };
      const place = { chat: GROUP, serverId: "server", isUnseen: true };
      await bot.submit({ ...request("", { ...place, input, isEdit: true, file: { id: "1" } }), user });
      const [invocation, context] = await call(0);
      expect([invocation.mentions, content.equals(bytesOfAttachment(invocation.attachment))]).toEqual([mentions, true]);
      expect(context).toMatchObject({ caller: { user, ...place }, isEdit: true });

      const rank = () => context.rankIn({ chatId: GROUP.id, serverId: "server" });
      expect(await rank()).toEqual({ isMember: false, isAdmin: false, roleIds: [] });
      bot.setRank("ann", "server", { isAdmin: true });
      expect(await rank()).toEqual({ isMember: true, isAdmin: true, roleIds: [] });

      await context.followUp.schedule("step", { name: "help", text: "" }, 0);
      const [, step] = await call(1);
      expect(step.caller).toEqual({
        platform: "telegram",
        user: { id: "", name: "", isAdmin: false },
        chat: GROUP,
        serverId: "server",
      });

      const run = { name: "help", text: "stored", options: { problem: "2" } };
      const [form, opens] = [
        { title: "T", label: "L" },
        { botName: "bot", parameter: "p" },
      ];
      const button = { label: "Answer", mode: "toast", press: { run } };
      const row = [
        { ...button, form },
        { ...button, opens },
      ];
      const [[{ key }, link]] = (await storeButtons(bot.backend.store, { language: "en", blocks: [], buttons: [row] }))
        .buttons;
      expect([await bot.backend.store.buttons.get(key), link.opens]).toEqual([{ press: { run }, form }, opens]);
      await bot.ask("", { input: { kind: "form", key, text: "typed" } });
      expect((await call(2))[0]).toEqual({ ...run, text: "typed" });
      const pasted = request("", { input: { kind: "form", key, text: "-----BEGIN PRIVATE KEY-----" } });
      await expect(bot.submit(pasted)).rejects.toThrow(/private key/);
    });

    it("comes from a whole class in one channel, if nobody else sees the answers", async () => {
      const admit = (id, isUnseen) =>
        bot.intake.admit({
          ...request("/help", { platform: "discord", chat: GROUP, isUnseen }),
          user: { id, name: "" },
        });
      const admitAll = (isUnseen) =>
        Promise.all(Array.from({ length: 121 }, (_, seat) => admit(`seat${seat}`, isUnseen)));
      expect((await admitAll(true)).filter(Boolean)).toHaveLength(0);
      expect((await admitAll(false)).filter(Boolean)).toHaveLength(1);
    });
  });
}
