// Runs beside others, first: it waits for locks to lapse and limits to run out, and counts answers, not seconds.
// Each fault, struck at real processes that talk to the fakes.
import { describe, expect, it, onTestFinished } from "vitest";
import { prepareBackend, skipRedis } from "../support/backends.js";
import { openRoom, until } from "../support/classroom.js";
import { answerOf, isProgress, longLine, PLATFORMS } from "../support/conversation.js";
import { askAsNewUsers } from "../support/load.js";
import { botForTest, expectAnswers, fakesForTest } from "../support/per-test.js";

const BRIEF_LINE = longLine(4);

/** The fakes, a backend, and a way to start processes on them. */
async function setUp(kind = "redis") {
  const [fakes, place] = await Promise.all([fakesForTest(), prepareBackend(kind)]);
  onTestFinished(() => place.stop());
  const start = (role = "all", env = {}) =>
    botForTest({ role, env: { ...place.env, ...(role !== "worker" && fakes.env), ...env } });
  return { fakes, redis: place.redis, start };
}

const logged = (bot, message) => bot.logs().filter(({ msg }) => msg === message);

async function expectRight(asked) {
  expect(await Promise.all(asked.map(({ answered }) => answered()))).toEqual(asked.map(() => true));
}

/** Only a process that has stopped is sure to send no second answer. */
async function expectOnce(asked, bot) {
  expect(await bot.stop()).toBe(0);
  expect(asked.map(({ finals }) => finals())).toEqual(asked.map(() => 1));
}

async function startLongWork(fakes) {
  const exchanges = await Promise.all(PLATFORMS.map((platform) => fakes[platform].user().send(BRIEF_LINE)));
  await Promise.all(exchanges.map((exchange) => exchange.message(isProgress)));
  return async () => {
    for (const exchange of exchanges) expect((await answerOf(exchange)).text).toContain("did not finish");
  };
}

it("answers what the embedded process had accepted when it was killed", async () => {
  const { fakes, start } = await setUp("embedded");
  const bot = await start();
  const expectLongAnswers = await startLongWork(fakes);
  for (const platform of PLATFORMS) fakes[platform].fail({ status: "hang", times: 5 });
  const asked = await askAsNewUsers(fakes, 20);
  await bot.until(() => logged(bot, "intake: queued").length === 22);
  await bot.stop("SIGKILL");
  for (const platform of PLATFORMS) fakes[platform].mend();
  await start();
  await Promise.all([expectRight(asked), expectLongAnswers()]);
});

describe.skipIf(skipRedis)("a bot on Redis", () => {
  it("answers once what a killed worker had in hand", async () => {
    const { fakes, start } = await setUp();
    const [gateway, worker] = await Promise.all([start("gateway"), start("worker")]);
    const expectLongAnswers = await startLongWork(fakes);
    const asked = await askAsNewUsers(fakes, 60);
    await asked[0].answered();
    await worker.stop("SIGKILL");
    await start("worker");
    await Promise.all([expectRight(asked), expectLongAnswers()]);
    await expectOnce(asked, gateway);
  });

  it("sends what a killed gateway was sending, and what Telegram held for it", async () => {
    const { fakes, start } = await setUp();
    const [gateway] = await Promise.all([start("gateway"), start("worker")]);
    for (const platform of PLATFORMS) fakes[platform].fail({ status: "hang", times: 5 });
    const asked = await askAsNewUsers(fakes, 10);
    await until(() => PLATFORMS.every((platform) => fakes[platform].faultsLeft() === 0));
    await gateway.stop("SIGKILL");
    asked.push(...(await askAsNewUsers(fakes, 5, "telegram")));
    const next = await start("gateway");
    await expectRight(asked);
    await expectOnce(asked, next);
  });

  it("says to try again while Redis is down, then goes on with its work and its game, and has lost no score", async () => {
    const { fakes, redis, start } = await setUp();
    const bot = await start();
    const room = openRoom({ fakes }, "telegram");
    const [before, during] = [room.join("Before"), room.join("During")];
    await room.admin.send("/quiz 1 time=300");
    const question = await room.question(1);
    const expectLongAnswers = await startLongWork(fakes);
    await room.answer(before, question, question.poll.correct);
    await fakes.ready();

    await redis.kill();
    await bot.until(() => logged(bot, "lost Redis; reconnecting").length > 0);
    await room.answer(during, question, question.poll.correct);
    const refused = await askAsNewUsers(fakes, 2);
    for (const { exchange } of refused) expect((await answerOf(exchange)).text).toContain("try again shortly");

    const queued = logged(bot, "intake: queued").length;
    await redis.restart();
    await bot.until(() => logged(bot, "intake: queued").length > queued);
    await Promise.all([expectLongAnswers(), expectAnswers(fakes)]);
    await room.close(question, 1);
    await room.results();
    expect(await room.table()).toEqual({ Before: [1, 1], During: [1, 1] });
    await expectOnce(refused, bot);
  });

  it.each([429, 502, "drop"])("answers everybody once when every fourth send meets a %s", async (status) => {
    const { fakes, start } = await setUp();
    const bot = await start();
    for (const platform of PLATFORMS) fakes[platform].fail({ status, every: 4 });
    fakes.discord.fail({ status, on: "acknowledge", times: 2 });
    const asked = await askAsNewUsers(fakes, 40);
    await expectRight(asked);
    await expectOnce(asked, bot);
    expect(logged(bot, `delivery: ${status === 429 ? "wait" : "transient"}`).length).toBeGreaterThan(9);
    expect(fakes.violations()).toEqual([]);
  });

  it("answers a replayed event once", async () => {
    const { fakes, start } = await setUp();
    const bot = await start();
    const asked = await askAsNewUsers(fakes, 2);
    await expectRight(asked);
    await Promise.all(asked.map(({ exchange }) => exchange.replay()));
    await bot.until(() => logged(bot, "intake: queued").length === 4);
    await expectAnswers(fakes);
    await expectOnce(asked, bot);
  });

  it("resumes a lost connection to Discord, and answers what came meanwhile", async () => {
    const { fakes, start } = await setUp();
    const bot = await start();
    fakes.discord.dropSocket();
    const asked = await askAsNewUsers(fakes, 5, "discord");
    await expectRight(asked);
    expect(fakes.discord.connections).toMatchObject({ identified: 1, resumed: 1 });
    await expectOnce(asked, bot);
  });

  it("answers in the channel when the interaction's token has expired", async () => {
    const { fakes, start } = await setUp();
    const gateway = await start("gateway");
    const exchange = await fakes.discord.user({ chat: "Course", name: "Ada" }).send("/isprime 97");
    await gateway.until(() => logged(gateway, "intake: queued").length === 1);
    exchange.expire();
    await start("worker");
    expect((await answerOf(exchange)).text).toMatch(/Ada.*97 is prime/s);
  });

  it("drops with one attempt the answer to a chat that has blocked or removed it, and goes on", async () => {
    const { fakes, start } = await setUp();
    const gateway = await start("gateway");
    for (const user of [fakes.telegram.user(), fakes.telegram.user({ chat: "Former course" })]) {
      await user.send("/isprime 97");
      user.block();
    }
    await start("worker");
    await gateway.until(() => logged(gateway, "dropped a reply").length === 2);
    expect(fakes.telegram.callCounts.sendMessage).toBe(2);
    await expectAnswers(fakes);
  });

  it("on SIGTERM returns long work to the queue however often, and leaves nobody unanswered", async () => {
    const { fakes, start } = await setUp();
    let bot = await start();
    const long = await fakes.telegram.user().send(longLine(12));
    await long.message(isProgress);
    const asked = [];
    // A job that is merely dropped counts as stalled, and would get an apology by the third start.
    for (let restart = 0; restart < 3; restart++) {
      asked.push(...(await askAsNewUsers(fakes, 10, "telegram")));
      await asked.at(-10).answered();
      expect(await bot.stop()).toBe(0);
      bot = await start();
    }
    await expectRight(asked);
    expect((await answerOf(long)).text).toContain("did not finish");
    await expectOnce(asked, bot);
  });
});
