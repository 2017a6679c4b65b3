// Runs beside others: it mostly waits for locks to lapse and for retries.
// The real Telegram sender against the fake, which refuses a group's 21st write in a minute.
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createSender } from "../../src/platforms/telegram/sender.js";
import { Outbox } from "../../src/queue/delivery/outbox.js";
import { nextBatch, Pace } from "../../src/queue/delivery/pace.js";
import { digestOf } from "../../src/queue/jobs.js";
import { sweep } from "../../src/queue/sweep.js";
import { startFakeTelegram } from "../fakes/telegram.js";
import { BACKENDS } from "../support/backends.js";
import { request, until, useBot } from "./harness.js";

const reply = (text, more) => ({ language: "en", blocks: [{ kind: "formula", text }], ...more });
const range = (count) => Array.from({ length: count }, (_, index) => index);

// The fakes of one backend's tests must not share a chat's id, since its pace is in the store.
let chats = 0;

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`a chat's line on ${kind}`, () => {
    const bot = useBot(kind);

    async function setUp() {
      const fake = await startFakeTelegram();
      onTestFinished(async () => {
        await fake.close();
        const queue = bot.backend.openQueue("deliver-telegram");
        await queue.obliterate({ force: true }).finally(() => queue.close());
        expect(fake.violations).toEqual([]);
      });
      chats += 3;
      for (const skipped of range(chats)) fake.groupId(`unused ${skipped}`);
      const outbox = new Outbox(bot.backend);
      bot.keep(outbox);
      const sender = createSender({
        token: fake.env.TELEGRAM_TOKEN,
        apiUrl: fake.env.TELEGRAM_API_URL,
        log: bot.log,
      });
      const from = (name, { title = "Hall", isAdmin = false, address } = {}) => {
        const id = fake.groupId(title);
        const asked = request("/start", { chat: { id, kind: "group" }, address: { chatId: Number(id), ...address } });
        return { ...asked, user: { id: name, name, isAdmin } };
      };
      const texts = (where = "Hall") => fake.messagesIn(where).map(({ text }) => text);
      /** The first send gets a 429, and only once so many messages are in the Hall's line, however long that takes. */
      const startRefusedAt = (count) => {
        fake.fail({ status: 429, retryAfter: 2 });
        const line = digestOf("telegram", String(fake.groupId("Hall")));
        const gathered = until(async () => (await bot.backend.store.lines.read(line)).size === count);
        return bot.startDelivery({ ...sender, send: (outgoing) => gathered.then(() => sender.send(outgoing)) });
      };
      return { fake, outbox, from, texts, startRefusedAt, start: () => bot.startDelivery(sender) };
    }

    it("holds a group to 20 writes a minute between two processes, and no other chat with it", async () => {
      const { outbox, from, texts, start } = await setUp();
      const post = (index) => outbox.post(from("Ann"), { id: `post-${index}`, place: "new", reply: reply(`${index}`) });
      for (const index of range(12)) await post(index);
      await start();
      await until(() => texts().length === 12);
      expect(texts()).toEqual(range(12).map(String));
      await start();
      for (const index of range(13)) await post(12 + index);
      await until(() => texts().length === 20);
      await outbox.settle(from("Bob", { title: "Quiet" }), reply("other"));
      await until(() => texts("Quiet").length === 1);
      expect([texts().length, new Set(texts()).size]).toEqual([20, 20]);
    });

    it("sends a group's line in order, whichever of two processes takes it", async () => {
      const { fake, outbox, from, texts, start, startRefusedAt } = await setUp();
      for (const index of range(25))
        await outbox.post(from("Ann"), { id: `lined-${index}`, place: "new", reply: reply(`${index}`) });
      // All join the line first: two processes that take neighbouring jobs at once may swap them.
      await startRefusedAt(25);
      await until(() => fake.faultsLeft() === 0);
      await start();
      await until(() => texts().length === 20);
      expect(texts()).toEqual(range(20).map(String));
    });

    it("merges waiting short answers, with their askers' names and buttons, and lets the lecturer pass", async () => {
      const { fake, outbox, from, texts, startRefusedAt } = await setUp();
      const buttons = (index) => [
        [{ label: "All steps", mode: "new", press: { run: { name: "isprime", text: `${index}` } } }],
      ];
      await startRefusedAt(32);
      await outbox.settle(from("Wordy"), reply("x".repeat(3_000)));
      for (const index of range(30))
        await outbox.settle(from(`<b>${index}`), reply(`answer ${index}.`, { buttons: buttons(index) }));
      await outbox.settle(from("Lecturer", { isAdmin: true }), reply("reveal"));
      await until(() => range(30).every((index) => texts().join().includes(`answer ${index}.`)));

      const [first, second] = fake.messagesIn("Hall");
      expect(first.text).toBe("reveal");
      expect(second.text).toMatch(/^Many are asking.*\n\n1\. For <b>0:\nanswer 0\.\n\n2\. For <b>1:\nanswer 1\./);
      expect(second.buttons.slice(0, 2)).toEqual(["1 · All steps", "2 · All steps"]);
      expect(
        texts()
          .join()
          .match(/answer \d+\./g),
      ).toHaveLength(30);
      expect(texts().length).toBeLessThanOrEqual(11);
    });

    it("gives a crowd one copy of a long answer that they all wait for", async () => {
      const { outbox, from, texts, startRefusedAt } = await setUp();
      await startRefusedAt(20);
      for (const index of range(20)) await outbox.settle(from(`S${index}`), reply("x".repeat(3_000)));
      await until(() => texts().length > 0);
      await bot.drained("deliver-telegram");
      expect(texts()).toEqual([expect.stringMatching(/^x{3000}\n\nAsked by S0, S1, S2 \+17\.$/)]);
    });

    it("holds a chat's messages after a 429, but no toast and no other chat", async () => {
      const { fake, outbox, from, texts, start } = await setUp();
      await start();
      await outbox.settle(
        from("Ann"),
        reply("question", { buttons: [[{ label: "A", mode: "toast", press: { show: reply("") } }]] }),
      );
      const [question] = await until(() => fake.messagesIn("Hall").length > 0 && fake.messagesIn("Hall"));
      fake.fail({ status: 429, retryAfter: 3_600 });
      for (const text of ["held", "held too"]) await outbox.settle(from("Ann"), reply(text));
      await until(() => fake.faultsLeft() === 0);

      const press = await fake.user({ chat: "Hall" }).press(question, "A");
      const queryId = fake.openPresses().at(-1);
      await outbox.settle(from("Bob", { address: { queryId } }), reply("toast"));
      await outbox.settle(from("Bob", { title: "Quiet" }), reply("other"));
      expect((await press.message()).text).toBe("toast");
      await until(() => texts("Quiet").length === 1);
      expect([texts(), fake.callCounts.sendMessage]).toEqual([["question"], 3]);
    });

    it("stops sending from a line that it has lost, as after a long sleep", async () => {
      const { fake, outbox, from, texts, start } = await setUp();
      // Holding the event loop, as a sleep would, lets the job's lock lapse while its first send is under way.
      fake.fail({ status: "slow", ms: 1_500, method: "sendMessage", every: 1 });
      for (const index of range(7)) await outbox.settle(from("Ann"), reply(`${index}`));
      await start();
      await until(() => fake.callCounts.sendMessage === 1);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 7_000);
      await until(() => texts().includes("6"));
      await bot.drained("deliver-telegram");
      expect(texts()).toEqual(range(7).map(String));
    });

    it("keeps a private chat's order through an outage", async () => {
      const { fake, outbox, texts, start } = await setUp();
      const user = fake.user({ id: 5_000 + chats });
      await user.send("/start");
      fake.fail({ status: 502, times: 3 });
      await start();
      for (const index of range(8)) {
        await outbox.settle(
          request("/start", { chat: user.id, address: { chatId: Number(user.id) } }),
          reply(`${index}`),
        );
      }
      await until(() => texts(user).length === 8);
      expect(texts(user)).toEqual(range(8).map(String));
    });

    it("goes on after the sweep has given up a line that waited for a day", async () => {
      const { fake, outbox, from, texts, start } = await setUp();
      fake.fail({ status: 429, retryAfter: 5 });
      const delivery = await start();
      await outbox.settle(from("Ann"), reply("given up"));
      const queue = bot.queue("deliver-telegram");
      await until(async () => (await queue.getDelayedCount()) === 1);
      await delivery.close();
      const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 25 * 3_600_000);
      await sweep(bot.backend).finally(() => now.mockRestore());
      await start();
      await outbox.settle(from("Bob"), reply("new"));
      await until(() => texts().length > 0);
      expect(texts()).toEqual(["new"]);
    });

    it.each([500, 504])("lets others pass a file that gets a %i each time", async (status) => {
      const { fake, outbox, from, texts, start } = await setUp();
      const files = [{ name: "big.txt", mediaType: "text/plain", encoding: "utf8", content: "x" }];
      fake.fail({ status, method: "sendDocument", every: 1 });
      await start();
      await outbox.settle(from("Ann"), reply("file", { files }));
      await outbox.settle(from("Bob"), reply("text"));
      await until(() => texts().length === 1);
      fake.mend();
      await until(() => texts().length === 2);
      expect(texts()).toEqual(["text", "file"]);
    });
  });
}

describe("a group's pace", () => {
  const entry = (id, atMs, fields) => ({
    id,
    atMs,
    tick: 0,
    need: "ordinary",
    count: 1,
    perMinute: 20,
    isShort: true,
    digest: id,
    ...fields,
  });

  /** Plays a line to its end on a clock of its own. Gives when each entry went, and when each write was made. */
  function play(arrivals) {
    const [sentAtMs, writes] = [new Map(), []];
    let record = new Pace(undefined).toRecord(0);
    for (let nowMs = 0; sentAtMs.size < arrivals.length && nowMs < 3_600_000; nowMs += 100) {
      const pace = new Pace(record, 20, nowMs);
      const batch = nextBatch(
        arrivals.filter(({ id, atMs }) => atMs <= nowMs && !sentAtMs.has(id)),
        pace,
      );
      if (batch.length === 0) continue;
      for (const { id } of batch) sentAtMs.set(id, nowMs);
      writes.push(...range(batch[0].count).map(() => nowMs));
      pace.noteSent(batch[0].need, batch[0].count, nowMs);
      record = pace.toRecord(nowMs);
    }
    return { waitOf: ({ id, atMs }) => sentAtMs.get(id) - atMs, writes };
  }

  it("never come to 21 in a minute, keep the lecturer's at once, and leave nobody out", () => {
    const asks = range(60).map((index) => entry(`ask ${index}`, index * 250));
    const long = range(30).map((index) =>
      entry(`long ${index}`, index * 500, { isShort: false, count: 1 + (index % 3) }),
    );
    const edits = range(5).map((index) =>
      entry(`edit ${index}`, index, { need: "spare", isShort: false, digest: undefined }),
    );
    const reveals = range(10).map((index) =>
      entry(`reveal ${index}`, 15_000 * (index + 1), { need: "urgent", isShort: false }),
    );
    const { waitOf, writes } = play([...asks, ...long, ...edits, ...reveals]);
    expect(Math.min(...writes.slice(20).map((atMs, index) => atMs - writes[index]))).toBeGreaterThan(60_000);
    expect(Math.max(...reveals.map(waitOf))).toBe(0);
    expect(Math.max(...asks.map((ask) => ask.atMs + waitOf(ask)))).toBeLessThan(90_000);
    expect([...long, ...edits].map(waitOf).every(Number.isFinite)).toBe(true);
  });

  it("come round in a minute after the clock is set back", () => {
    const before = new Pace(undefined, 20, 3_600_000);
    before.noteSent("urgent", 20, 3_600_000);
    const after = new Pace(before.toRecord(3_600_000), 20, 0).toRecord(0);
    const allows = (nowMs) => new Pace(after, 20, nowMs).allows(entry("next", 0));
    expect([allows(59_000), allows(62_000)]).toEqual([false, true]);
  });
});
