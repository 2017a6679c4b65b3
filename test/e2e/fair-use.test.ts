import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { skipRedis } from "../support/backends.js";
import { openRoom, until } from "../support/classroom.js";
import { answerOf, isProgress, LONG_LINE, PLATFORMS } from "../support/conversation.js";
import { botForTest, fakesForTest, redisForTest } from "../support/per-test.js";

async function sendMany(user, count) {
  return Promise.all(Array.from({ length: count }, () => user.send("/isprime 97")));
}

it("serves the listed chats, and tells another its id in its own language", async () => {
  const fakes = await fakesForTest();
  const [listed, other] = ["Course", "Elsewhere"].map((title) => fakes.telegram.groupId(title));
  await botForTest({ env: { ...fakes.env, ALLOWED_CHATS: `${listed}, ${fakes.discord.serverId("Course")}` } });
  for (const [platform, id] of [
    ["telegram", other],
    ["discord", fakes.discord.serverId("Elsewhere")],
  ]) {
    const ask = async (options) => (await answerOf(fakes[platform].user(options).send("/isprime 97"))).text;
    expect(await ask({ chat: "Course" })).toContain("97 is prime");
    expect(await ask({ chat: "Elsewhere", locale: "ru" })).toMatch(new RegExp(`только в чатах из списка.* ${id}$`));
    expect(await ask({})).toContain("only certain chats");
  }
  expect(fakes.violations()).toEqual([]);
});

describe.skipIf(skipRedis)("on Redis", () => {
  it("a flooder's count is shared between processes; Telegram is told once, and Discord in private", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const env = { ...fakes.env, REDIS_URL: redis.url, USER_REQUESTS_PER_MINUTE: "4" };
    const first = await botForTest({ env });
    const [onDiscord, onTelegram] = PLATFORMS.map((platform) => fakes[platform].user());
    for (const user of [onDiscord, onTelegram]) await Promise.all((await sendMany(user, 3)).map(answerOf));
    await first.stop();

    const second = await botForTest({ env });
    const answers = await Promise.all((await sendMany(onDiscord, 5)).map(answerOf));
    expect(answers.filter(({ text }) => text.includes("97 is prime"))).toHaveLength(1);
    expect(answers.filter(({ text, isPrivate }) => isPrivate && /again in \d+ s/.test(text))).toHaveLength(4);

    await sendMany(onTelegram, 5);
    await fakes.ready();
    await until(() => fakes.telegram.messagesIn(onTelegram).length >= 5);
    await second.stop();
    const texts = fakes.telegram.messagesIn(onTelegram).map(({ text }) => /is prime|try again in/.exec(text)[0]);
    expect(texts.toSorted()).toEqual([...Array(4).fill("is prime"), "try again in"]);
  });

  it("every key expires or is swept, but for quiz records and settings", async () => {
    const [fakes, redis] = [await fakesForTest(), await redisForTest()];
    const bot = await botForTest({ env: { ...fakes.env, REDIS_URL: redis.url } });
    for (const platform of PLATFORMS) {
      const room = openRoom({ fakes }, platform);
      const student = room.join("Ada");
      for (const line of ["/language en", "/isprime 561", "/demo 561", "/practice", "/forgetme"]) {
        await room.say(room.admin, line);
      }
      await (await student.send(LONG_LINE)).message(isProgress);
      await room.say(student, "/cancel");
      await room.admin.send("/quiz 1 time=300");
      const question = await room.question(1);
      await room.answer(student, question, 0);
      await room.close(question, 1);
      await room.results();
    }
    await bot.stop();

    const client = new Redis(redis.url);
    const lasting = new Set();
    for (const key of await client.keys("*")) {
      const [, area, name, part] = key.split(":");
      if ((await client.pttl(key)) !== -1) continue;
      if (area !== "queue") lasting.add(name ?? area);
      // What is left of a queue is BullMQ's own bookkeeping, and the emptied jobs that the sweep removes.
      else if (!["id", "meta", "events", "marker", "completed"].includes(part)) {
        expect(await client.hget(key, "data"), key).toBe('{"v":1}');
      }
    }
    client.disconnect();
    expect(lasting).toEqual(
      new Set(["answers", "asked", "name", "person", "settings", "tally", "format", "heartbeats"]),
    );
  });
});
