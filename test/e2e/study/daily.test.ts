// Runs beside others: it sets the bot's clock itself, and leaves minutes to spare.
// The daily question in a real bot, whose clock is set from day to day.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it } from "vitest";
import { skipRedis } from "../../support/backends.js";
import { startBot } from "../../support/bot-process.js";
import { startCalendar } from "../../support/calendar.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { AT_HAND, openSchool } from "../../support/school.js";

let calendar: ReturnType<typeof startCalendar>;

afterEach(() => calendar.close());

async function begin(test, time, kind?) {
  calendar = startCalendar(time);
  const school = await openSchool(test, kind, calendar.env);
  await school.start();
  await school.fakes.ready();
  return school;
}

const isPost = ({ buttons }) => /^[AА]$/.test(buttons[0] ?? "");
const postsIn = (room) => room.messages().filter(isPost);
const post = (room, number) => until(() => postsIn(room)[number - 1]);

/** Until the bot has noted that so many posts are out, or given up. */
const recorded = (bot, count) =>
  until(
    () =>
      bot.logs().filter(({ requestId, step }) => step === "lane" && /^daily-.*-next$/.test(requestId)).length >= count,
  );

/** Or a day would pass between a press and its answer. */
const pressesAnswered = ({ telegram }) => until(() => telegram.openPresses().length === 0);

/** A chat whose question is due at the given time. Once that has come, the bot has looked at every schedule. */
async function witness(school, time) {
  const room = openRoom(school, "telegram");
  await room.say(room.admin, `/daily ${time}`);
  return room;
}

it("runs for three days in groups and in private, through the change to summer time", async (test) => {
  const school = await begin(test, "2027-03-27T07:30:00Z");
  const rooms = PLATFORMS.flatMap((platform) => ["en", "ru"].map((locale) => openRoom(school, platform, { locale })));
  const each = (work) => Promise.all(rooms.map(work));
  await each(async (room) => {
    const { words, fake } = room;
    Object.assign(room, {
      ann: room.join("@everyone"),
      bob: room.join("Bob"),
      own: fake.user({ locale: words.language }),
    });
    expect(await room.say(room.ann, "/daily 09:00")).toBe(words.plain("daily-admins-only"));
    expect(await room.say(room.ann, "/daily")).toBe(words.plain("daily-none"));
    expect(await room.say(room.admin, "/daily 9:00 tz=Europe/Berln")).toMatch(/Europe\/Berln.*Europe\/Berlin/);
    await room.say(room.admin, "/topics jacobi");
    expect(await room.say(room.admin, "/daily 09:00 tz=Europe/Berlin")).toMatch(/09:00, Europe\/Berlin.*08:3\d/s);
    await room.say(room.own, "/daily 09:00 mr tz=Europe/Berlin");
  });
  const ownPost = ({ fake, own }, number) => until(() => fake.messagesIn(own)[number]);

  calendar.set("2027-03-27T08:00:00Z", school.bot);
  await each(async (room) => {
    const { words, letters, ann, bob, own } = room;
    const first = await post(room, 1);
    expect(first.text).toContain(words.plain("daily-title", { number: 1, topic: words.plain("quiz-topic-jacobi") }));
    expect(await room.answer(ann, first, 0)).toBe(words.plain("daily-answer-taken", { letter: letters[0], days: 1 }));
    expect(await room.answer(ann, first, 1)).toBe(words.plain("quiz-answer-stands", { letter: letters[0] }));
    await room.answer(bob, first, 1);
    expect(await room.say(bob, "/top")).toBe(words.plain("records-none"));
    const alone = await ownPost(room, 1);
    expect(alone.text).toContain(words.plain("quiz-topic-mr"));
    expect(await room.answer(own, alone, 0)).toMatch(/[✅❌].*🔥/su);
  });
  await recorded(school.bot, 8);
  await pressesAnswered(school);

  // Clocks in Berlin have gone forward, so this is 09:00 there.
  calendar.set("2027-03-28T07:00:00Z", school.bot);
  await each(async (room) => {
    const { words, letters, ann, bob, own } = room;
    const second = await post(room, 2);
    const key = letters.indexOf(/✅ (.)\)/.exec(second.text)[1]);
    expect(second.text).toContain(words.plain("daily-yesterday"));
    expect(second.text).toContain(
      words.plain("quiz-share-right", { right: Number(key < 2), answered: 2, percent: key < 2 ? 50 : 0 }),
    );
    expect(await room.answer(room.join("Late"), postsIn(room)[0], 0)).toBe(words.plain("quiz-answer-late"));
    expect(await room.answer(ann, second, 0)).toBe(words.plain("daily-answer-taken", { letter: letters[0], days: 2 }));
    expect(await room.say(bob, "/top all")).toMatch(new RegExp(`Bob · ${Number(key === 1)} \\S+ 1$`, "m"));
    expect(await room.answer(own, await ownPost(room, 2), 0)).toContain(words.plain("daily-own-streak", { days: 2 }));
  });
  await recorded(school.bot, 16);
  await pressesAnswered(school);

  calendar.set("2027-03-29T07:00:00Z", school.bot);
  await each(async (room) => {
    const { words, letters, bob } = room;
    const third = await post(room, 3);
    expect(third.text).toContain(words.plain("daily-streak", { name: "@everyone", days: 2 }));
    expect(await room.answer(bob, third, 0)).toBe(words.plain("daily-answer-taken", { letter: letters[0], days: 1 }));
    expect(await room.say(room.admin, "/daily off")).toMatch(/✅.* 1 /su);
    expect(await room.answer(room.ann, third, 0)).toBe(words.plain("quiz-answer-late"));
    await ownPost(room, 3);
  });
  await recorded(school.bot, 24);

  calendar.set("2027-03-30T07:00:00Z", school.bot);
  await each((room) => ownPost(room, 4));
  await recorded(school.bot, 28);
  expect(rooms.map((room) => postsIn(room).length)).toEqual([3, 3, 3, 3]);
  expect(school.bot.logs().filter(({ level }) => level === "warn" || level === "error")).toEqual([]);
});

describe.each(AT_HAND)("on $kind", ({ kind }) => {
  it("posts once over restarts, a kill while posting and the hour that autumn repeats", async (test) => {
    const school = await begin(test, "2027-10-30T00:00:00Z", kind);
    const room = openRoom(school, "telegram");
    const ann = room.join("Ann");
    await room.say(room.admin, "/daily 02:30 tz=Europe/Berlin");
    await school.bot.stop();

    // Fifty minutes late. The post goes out, and the bot dies before it hears that.
    calendar.set("2027-10-30T01:20:00Z");
    school.telegram.fail({ status: "unanswered" });
    await school.start();
    const first = await post(room, 1);
    await school.bot.stop("SIGKILL");
    await school.start();
    const again = await post(room, 2);
    expect(again.text).toBe(first.text);
    expect(await room.answer(ann, first, 0)).toContain("Your answer is in: A");
    expect(await room.answer(ann, again, 1)).toContain("You have already answered A");
    await recorded(school.bot, 1);

    // 02:30 comes at 00:30 UTC, and again at 01:30.
    calendar.set("2027-10-31T00:30:00Z", school.bot);
    expect((await post(room, 3)).text).toMatch(/ of 1 got it right.*Daily question 2/s);
    await recorded(school.bot, 2);
    const other = await witness(school, "01:30");
    calendar.set("2027-10-31T01:30:00Z", school.bot);
    await post(other, 1);
    calendar.set("2027-11-01T00:30:00Z", school.bot);
    expect(await room.say(ann, "/daily")).toMatch(/It is 01:3\d there now, so the next comes in (1 h|5\d min)/);
    expect(postsIn(room).filter(({ text }) => !text.includes("every day"))).toHaveLength(3);
  });
});

it("is never over an hour late, and a day that it missed breaks no streak", async (test) => {
  const school = await begin(test, "2027-06-01T08:00:00Z");
  const room = openRoom(school, "telegram");
  const ann = room.join("Ann");
  await room.say(room.admin, "/daily 09:00");
  calendar.set("2027-06-01T09:00:00Z", school.bot);
  await room.answer(ann, await post(room, 1), 0);
  await recorded(school.bot, 1);

  // The bot is away at the hour.
  const other = await witness(school, "10:01 tz=UTC");
  await school.bot.stop();
  calendar.set("2027-06-02T10:01:00Z");
  await school.start();
  await post(other, 1);
  await recorded(school.bot, 1);
  await other.say(other.admin, "/daily off");

  // Telegram is away for the whole hour.
  school.telegram.fail({ status: 502, times: 1_000, method: "sendMessage" });
  calendar.set("2027-06-03T09:00:00Z", school.bot);
  await until(() => school.telegram.faultsLeft() < 1_000);
  calendar.set("2027-06-03T10:00:30Z", school.bot);
  await recorded(school.bot, 2);
  school.telegram.mend();
  expect(postsIn(room)).toHaveLength(1);

  calendar.set("2027-06-04T09:00:00Z", school.bot);
  const second = await post(room, 2);
  expect(second.text).toMatch(/The answer to the last question.* of 1 got it right.*Daily question 2/s);
  expect(await room.answer(ann, second, 0)).toContain("2 days in a row");
});

it.skipIf(skipRedis)("posts once with a second worker, and after a restore into a new store", async (test) => {
  const school = await begin(test, "2027-06-01T08:00:00Z");
  const second = await startBot({ role: "worker", env: school.env });
  test.onTestFinished(() => second.stop("SIGKILL"));
  const rooms = PLATFORMS.flatMap((platform) => [0, 1, 2, 3].map(() => openRoom(school, platform)));
  await Promise.all(rooms.map((room) => room.say(room.admin, "/daily 09:00")));
  const other = await witness(school, "09:20");
  calendar.set("2027-06-01T09:00:00Z", school.bot, second);
  const students = rooms.map((room) => room.join("Ann"));
  await Promise.all(rooms.map(async (room, index) => room.answer(students[index], await post(room, 1), 0)));
  const file = join(school.tempFolder(), "backup.jsonl");
  expect((await school.run(["backup", file])).status).toBe(0);
  await Promise.all([school.bot.stop(), second.stop()]);

  const env = { REDIS_URL: "", DATA_DIR: school.tempFolder() };
  calendar.set("2027-06-01T09:20:00Z");
  expect((await school.run(["restore", file], { env })).status).toBe(0);
  await school.start({ env });
  await post(other, 1);
  await school.fakes.ready();
  expect(rooms.map((room) => postsIn(room).length)).toEqual(rooms.map(() => 1));
  calendar.set("2027-06-02T09:00:00Z", school.bot);
  for (const [index, room] of rooms.entries()) {
    expect(await room.answer(students[index], await post(room, 2), 0)).toContain("2 days in a row");
  }
});

it("follows a group's upgrade, gives up on a chat that refuses it, and is not set where it cannot post", async (test) => {
  const school = await begin(test, "2027-06-01T08:00:00Z");
  const guest = openRoom(school, "discord", { isUserInstall: true });
  expect(await guest.say(guest.admin, "/daily 09:00")).toBe(guest.words.plain("daily-guest"));
  const room = openRoom(school, "telegram");
  await room.say(room.admin, "/daily 09:00");
  room.fake.upgrade(room.chat);
  await room.say(room.admin, "/language ru");
  calendar.set("2027-06-01T09:00:00Z", school.bot);
  await answerOf(room.admin.press(await post(room, 1), (await post(room, 1)).buttons[0]));
  calendar.set("2027-06-02T09:00:00Z", school.bot);
  expect((await post(room, 2)).text).toContain("Вопрос дня № 2");
  await recorded(school.bot, 2);
  for (const day of [3, 4, 5]) {
    school.telegram.fail({ status: 403 });
    calendar.set(`2027-06-0${day}T09:00:00Z`, school.bot);
    await recorded(school.bot, day);
  }
  expect(await room.say(room.admin, "/daily")).toContain("три дня подряд");
});

it("leaves nothing of a person after /forgetme, in the store or from an older backup", async (test) => {
  const school = await begin(test, "2027-06-01T08:00:00Z");
  const people = PLATFORMS.map((platform, index) => {
    const room = openRoom(school, platform);
    const person = { id: `86420975${index}`, name: "Zinaida Forgotten" };
    return { room, inGroup: room.join(person.name, person), own: room.fake.user(person) };
  });
  const each = (work) => Promise.all(people.map(work));
  await each(async ({ room, own }) => {
    await room.say(room.admin, "/daily 09:00");
    for (const line of ["/daily 09:00", "/topics mr"]) await room.say(own, line);
  });
  for (const day of [1, 2]) {
    calendar.set(`2027-06-0${day}T09:00:00Z`, school.bot);
    await each(async ({ room, inGroup, own }) => {
      const question = await post(room, day);
      for (const person of [inGroup, room.join("Boris Remembered")]) await room.answer(person, question, 0);
      await room.answer(own, await until(() => room.fake.messagesIn(own)[day + 1]), 0);
    });
    await recorded(school.bot, 4 * day);
    await pressesAnswered(school);
  }
  await each(async ({ room, own }) => {
    await room.tap(own, await answerOf(own.send("/practice")), "I don’t know");
    await room.say(own, "/practice oral");
  });
  const backUp = async () => {
    const file = join(school.tempFolder(), "backup.jsonl");
    await school.run(["backup", file]);
    return [file, readFileSync(file, "utf8").split("\n")];
  };
  const tablesWith = (lines, pattern) =>
    [...new Set(lines.filter((line) => pattern.test(line)).map((line) => JSON.parse(line).key.split(":")[0]))].sort();
  const [older, before] = await backUp();
  const theirs = /Zinaida|86420975\d/;
  expect(tablesWith(before, theirs).join(" ")).toBe(
    "answers asked daily daily-players name person practice seen taught",
  );

  await each(async ({ room, own }) => room.tap(own, await answerOf(own.send("/forgetme")), "Erase my records"));
  await school.bot.stop();
  expect((await school.run(["restore", older])).status).toBe(0);
  const [, after] = await backUp();
  expect(tablesWith(after, theirs)).toEqual([]);
  expect(tablesWith(after, /Boris/)).toEqual(["name"]);
  expect(after.filter((line) => /^{"key":"(daily|daily-players|asked):/.test(line))).toHaveLength(6);
});
