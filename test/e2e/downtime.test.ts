// What people do while the bot or its platform is away. Each test has a real `serve` process to itself.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { skipRedis } from "../support/backends.js";
import { startProcess } from "../support/bot-process.js";
import { openRoom, until } from "../support/classroom.js";
import { answerOf, isProgress } from "../support/conversation.js";
import { AT_HAND, openSchool } from "../support/school.js";

const CLOCK_BACK = ["--import", new URL("../support/clock-back.js", import.meta.url).href];

const minutesAgo = (minutes) => ({ fields: { date: Math.floor(Date.now() / 1000) - minutes * 60 } });

describe.concurrent("votes and presses count", () => {
  it("when the bot was suspended past the end of the question", async (test) => {
    const school = await openSchool(test);
    await school.start();
    const rooms = ["", "private"].map((flag) => ({ flag, room: openRoom(school, "telegram") }));
    for (const { room, flag } of rooms) await room.admin.send(`/quiz 1 time=10 ${flag}`);
    const [poll, question] = await Promise.all(rooms.map(({ room }) => room.question(1)));
    await school.opened(2);
    school.bot.child.kill("SIGSTOP");
    for (const name of ["Ann", "Bob"]) {
      await rooms[0].room.join(name).vote(poll, poll.poll.correct);
      await rooms[1].room.join(name).press(question, "A");
    }
    await delay(12_000);
    school.bot.child.kill("SIGCONT");
    expect((await rooms[0].room.results()).text).toMatch(/(?:(?:Ann|Bob) · 1 of 1.*){2}/s);
    expect((await rooms[1].room.results()).text).toMatch(/(?:(?:Ann|Bob) · [01] of 1.*){2}/s);
  });

  it.for(AT_HAND)(
    "after a crash in the last question, a failed start and a slow first poll, on $kind",
    async ({ kind }, test) => {
      const school = await openSchool(test, kind);
      await school.start();
      const room = openRoom(school, "telegram");
      await room.admin.send("/quiz 1 time=10");
      const poll = await room.question(1);
      await school.opened();
      await school.bot.stop("SIGKILL");
      await room.join("Ann").vote(poll, poll.poll.correct);
      await until(() => poll.poll.isClosed);

      // Its worker runs for as long as it waits for Telegram.
      school.telegram.fail({ status: "hang", method: "getMe" });
      expect(await startProcess(["serve"], { env: school.env }).exited).not.toBe(0);
      school.telegram.fail({ status: "slow", ms: 3_000, method: "getUpdates" });
      await school.start();
      expect((await room.results()).text).toContain("Ann · 1 of 1");
    },
  );

  it("in polls that went out just before a crash", async (test) => {
    const school = await openSchool(test);
    await school.start();
    const rooms = [openRoom(school, "telegram"), openRoom(school, "telegram")];
    school.telegram.fail({ status: "unanswered", method: "sendPoll", times: 2 });
    await rooms[0].admin.send("/quiz mr 1 time=10");
    await rooms[1].admin.send("/quiz aks 1 time=10");
    const polls = await Promise.all(rooms.map((room) => room.question(1)));
    await school.bot.stop("SIGKILL");
    await rooms[0].join("Ann").vote(polls[0], polls[0].poll.correct);
    await rooms[1].join("Bob").vote(polls[1], polls[1].poll.correct);
    await school.start();
    const [first, second] = await Promise.all(rooms.map(async (room) => (await room.results()).text));
    expect([first.match(/\w+ · 1 of 1/g), second.match(/\w+ · 1 of 1/g)]).toEqual([["Ann · 1 of 1"], ["Bob · 1 of 1"]]);
  });

  it.skipIf(skipRedis)("when Redis is away and the bot then dies too", async (test) => {
    const school = await openSchool(test, "redis");
    await school.start();
    const room = openRoom(school, "telegram");
    await room.admin.send("/quiz 1 time=10");
    const poll = await room.question(1);
    await school.opened();
    await school.place.redis.kill();
    await room.join("Ann").vote(poll, poll.poll.correct);
    expect(await room.say(room.join("Bob"), "/help")).toContain("try again shortly");
    await delay(2_500);
    await school.bot.stop("SIGKILL");
    await school.place.redis.restart();
    await school.start();
    expect((await room.results()).text).toContain("Ann · 1 of 1");
  });
});

describe.concurrent("what Telegram held", () => {
  it.for(AT_HAND)("is answered whole on $kind", async ({ kind }, test) => {
    const school = await openSchool(test, kind);
    const { telegram } = school;
    const numbers = Array.from({ length: 15 }, (_, index) => 1001 + 2 * index);
    const [inGroup, inPrivate] = [telegram.user({ chat: "Course" }), telegram.user()];
    for (const user of [inGroup, inPrivate]) {
      for (const [index, n] of numbers.entries()) await user.send(`/isprime ${n}`, minutesAgo(10 * (15 - index)));
    }
    await school.start();

    const answered = (where) =>
      telegram
        .messagesIn(where)
        .flatMap(({ text }) => [...text.matchAll(/(\d+) is (?:prime|composite)/g)].map(([, n]) => Number(n)));
    for (const where of ["Course", inPrivate]) {
      await until(() => answered(where).length >= 15 || /try again/.test(telegram.messagesIn(where).at(-1)?.text));
      expect(answered(where)).toEqual(numbers);
    }
  });

  it.for(AT_HAND)("takes effect in each person's order on $kind", async ({ kind }, test) => {
    const school = await openSchool(test, kind);
    const { telegram } = school;
    const switchers = Array.from({ length: 40 }, () => telegram.user());
    for (const user of switchers) {
      for (const line of ["/language ru", "/language en", "/isprime 97"]) await user.send(line, minutesAgo(5));
    }
    await school.start();
    for (const user of switchers) {
      await until(() => telegram.messagesIn(user).filter((message) => !isProgress(message)).length === 3);
      expect(telegram.messagesIn(user).at(-1).text).toContain("97 is prime");
    }
  });

  it("keeps a command with a file in its place", async (test) => {
    const school = await openSchool(test);
    const user = school.telegram.user();
    school.telegram.fail({ status: "slow", ms: 1_000, method: "getFile" });
    const asked = await user.send("/isprime", { file: { name: "n.txt", content: Buffer.from("97") } });
    await user.send("/language ru");
    await school.start();
    expect((await answerOf(asked)).text).toContain("97 is prime");
  });

  it("starts no quiz or demo from last night, but offers to", async (test) => {
    const school = await openSchool(test);
    const [room, russian] = [openRoom(school, "telegram"), openRoom(school, "telegram", { locale: "ru" })];
    const quiz = await room.admin.send("/quiz mr 2 time=300", minutesAgo(600));
    const demo = await russian.admin.send("/demo 561 mr a=2", minutesAgo(600));
    const mistyped = await room.admin.send("/quiz 99", minutesAgo(600));
    await school.start();

    const offer = await quiz.message();
    expect(offer).toMatchObject({ text: expect.stringContaining("I was away"), buttons: ["Start now"] });
    expect((await mistyped.message()).text).toMatch(/ 1 .* 20 .*99/);
    expect(room.messages()).toHaveLength(2);
    await room.admin.press(offer, "Start now");
    expect((await room.question(1)).text).toMatch(/^1\/2/);
    expect(await russian.tap(russian.admin, await demo.message(), "Начать сейчас")).toContain("n = 561");
  });

  it("is answered if the bot dies while it downloads the file", async (test) => {
    const school = await openSchool(test);
    await school.start();
    school.telegram.fail({ status: "hang", method: "getFile" });
    const file = {
      name: "proof.txt",
      content: Buffer.from("[MPU - Primality Certificate]\nVersion 1.0\n\nProof for:\nN 97\n\nType Small\nN 97\n"),
    };
    const asked = await school.telegram.user().send("/verify", { file });
    await until(() => school.telegram.callCounts.getFile === 1);
    await school.telegram.ready();
    await school.bot.stop("SIGKILL");
    await school.start();
    expect((await answerOf(asked)).text).toMatch(/^✅.*97/s);
  });
});

describe.concurrent("a game goes on", () => {
  it("or says why not", async (test) => {
    const school = await openSchool(test);
    await school.start();
    const room = openRoom(school, "telegram");
    await room.admin.send("/quiz 3 time=300");
    const poll = await room.question(1);
    await room.join("Ann").vote(poll, poll.poll.correct);
    for (const method of ["sendPoll", "sendMessage"]) school.telegram.fail({ status: 400, method });
    await room.close(poll, 1);
    expect((await room.results()).text).toMatch(/after 1 of 3.*could not post question 2.*Ann · 1 of 1/s);
  });

  it.for(AT_HAND)("when the clock is set back an hour, on $kind", async ({ kind }, test) => {
    const school = await openSchool(test, kind);
    await school.start({ nodeArgs: CLOCK_BACK });
    const room = openRoom(school, "telegram");
    await room.admin.send("/quiz 1 time=10");
    const poll = await room.question(1);
    await school.opened();
    school.bot.child.kill("SIGUSR2");
    await room.join("Ann").vote(poll, poll.poll.correct);
    expect((await room.results()).text).toContain("Ann · 1 of 1");
    expect(poll.poll.isClosed).toBe(true);
  });

  it("when the bot was killed in mid-step, and the clock was then set back", async (test) => {
    const school = await openSchool(test, "embedded");
    await school.start();
    const [timed, stuck] = [openRoom(school, "discord"), openRoom(school, "telegram")];
    await timed.admin.send("/quiz 1 time=10");
    await timed.answer(timed.join("Ann"), await timed.question(1), 0);
    await school.opened();
    school.telegram.fail({ status: "hang", method: "sendPoll" });
    await stuck.admin.send("/quiz 1 time=10");
    await until(() => school.telegram.faultsLeft() === 0);
    await school.bot.stop("SIGKILL");
    await school.start({ nodeArgs: CLOCK_BACK, env: { CLOCK_IS_BACK: "yes" } });
    expect((await timed.results()).text).toMatch(/Ann · [01] of 1/);
    expect((await stuck.results()).text).toContain("Nobody answered");
  });
});
