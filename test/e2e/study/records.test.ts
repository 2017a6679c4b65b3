import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { parse } from "csv-parse/sync";
import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { BACKENDS } from "../../support/backends.js";
import { openRoom, until, useSchool } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";

const CASES = PLATFORMS.flatMap((platform) => ["en", "ru"].map((locale) => [platform, locale]));

/** One question, which each of the people answers with A. */
async function play(room, people, starter = room.admin) {
  await starter.send("/quiz 1 time=300 private");
  const question = await room.question(1);
  await Promise.all(people.map((person) => room.answer(person, question, 0)));
  await room.tap(room.admin, question, room.words.plain("button-quiz-stop"));
  return room.results();
}

describe("/report", () => {
  const school = useSchool("embedded");

  it.concurrent.each(CASES)(
    "sends the admin alone a table whose names stay text, on %s in %s",
    async (platform, locale) => {
      const room = openRoom(school, platform, { locale });
      const names = ["=1+1", "@everyone", "<b>Ёж</b>", 'Щукина, "Аня"; **', "a;=2+2"];
      const students = names.map((name) => room.join(name));
      const { text } = await play(room, students);
      for (const name of names) expect(text).toContain(name);
      expect(await room.say(students[0], "/report")).toBe(room.words.plain("report-admins-only"));

      const files = await room.files();
      const delimiters = locale === "ru" ? [";", ","] : [",", ";"];
      const [table, other] = files.map(({ content }, index) =>
        parse(content, { bom: true, delimiter: delimiters[index] }),
      );
      for (const { content } of files) expect([...content.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
      expect(other).toEqual(table);
      expect(table[0][0]).toBe(locale === "ru" ? "Студент" : "Student");
      expect(new Set(table.slice(1).map(([name]) => name))).toEqual(
        new Set(["'=1+1", "'@everyone", "<b>Ёж</b>", 'Щукина, "Аня"; **', "a;'=2+2"]),
      );
      const summary = room.messages().find((message) => message.text.startsWith("📊")).text;
      expect(summary).toContain(room.words.plain("report-totals", { answers: 5, people: 5 }));
      for (const name of names) expect(summary).not.toContain(name);
    },
  );

  it.concurrent("keeps the summary of a single student out of the group", async () => {
    const room = openRoom(school, "discord");
    await play(room, [room.join("Ann")]);
    await room.files();
    const summaries = room.fake.messagesIn(room.chat).filter(({ text }) => text.startsWith("📊"));
    expect(summaries).toMatchObject([{ isPrivate: true }]);
  });

  it.concurrent.each(["en", "ru"])("tells an admin, in %s, how to let the bot write to them", async (locale) => {
    const room = openRoom(school, "telegram", { locale });
    const [ann, label] = [room.join("Ann"), room.words.plain("button-report-files")];
    await play(room, [ann]);
    // An anonymous admin's messages carry no language.
    await room.say(room.admin, `/language ${locale}`);
    expect((await answerOf(room.join("Masked", { isAnonymous: true }).send("/report"))).buttons).toEqual([label]);
    await room.admin.send("/report");
    const advice = await until(() => room.messages().find(({ text }) => text.includes(`@${room.fake.botName}`)));
    const refusal = ["report-admins-only", "telegram-admin-hidden"].map((id) => room.words.plain(id)).join("\n");
    expect(await room.tap(ann, advice, label)).toBe(refusal);
    const own = room.fake.user({ id: room.admin.id });
    await room.say(own, "/start");
    await room.tap(room.admin, advice, label);
    await until(() => room.fake.messagesIn(own).flatMap(({ files }) => files).length === 2);
    expect(room.messages().flatMap(({ files }) => files)).toEqual([]);
  });
});

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`/forgetme on ${kind}`, () => {
    const school = useSchool(kind);

    async function leave([platform, locale], number) {
      const [past, live] = [0, 1].map(() => openRoom(school, platform, { locale }));
      const { words, fake } = past;
      const [id, name] = [`86420975${number}`, "Zinaida Forgotten"];
      const [person, other] = [past.join(name, { id }), past.join("Boris Remembered")];
      await play(past, [person, other], person);
      await past.files();

      // Two games of theirs are still running: one in another group, and one in private.
      await live.join(name, { id }).send("/quiz 1 time=300");
      const open = await live.question(1);
      await live.answer(live.join(name, { id }), open, 0);
      const alone = fake.user({ id, name, locale });
      await past.say(alone, `/language ${locale}`);
      await past.say(alone, "/practice");
      for (const line of ["/fool time=3600", "/daily 09:00", "/topics mr"]) await past.say(alone, line);
      await alone.send("/quiz time=300");
      await until(() => fake.messagesIn(alone).length === 7);

      const [erase, keep] = ["erase", "keep"].map((choice) => words.plain(`button-forgetme-${choice}`));
      const declined = await answerOf(person.send("/forgetme"));
      expect(await past.tap(person, declined, keep)).toBe(words.plain("forgetme-done-keep"));
      const asked = await answerOf(person.send("/forgetme"));
      const refusal = await answerOf(other.press(asked, erase));
      expect(refusal).toMatchObject({ text: words.plain("forgetme-not-yours"), isPrivate: true });
      expect(past.messages().at(-1).buttons).toEqual([erase, keep]);
      expect(await past.say(other, "/top")).toContain(name);

      expect(await past.tap(person, asked, erase)).toBe(words.plain("forgetme-done-erase"));
      const top = await past.say(other, "/top");
      expect([top.includes(name), top.includes("Boris")]).toEqual([false, true]);
      await until(() => fake.messagesIn(alone).at(-1).text === words.plain("quiz-broken-off"));
      return live;
    }

    it("leaves nothing of a person in any record or job, and keeps the others", async () => {
      const rooms = await Promise.all(CASES.map(leave));
      await school.bot.stop();
      const everything = await (kind === "redis" ? dumpRedis : dumpEmbedded)(school.place.options);
      expect(everything.filter((entry) => /Zinaida|86420975\d/.test(entry))).toEqual([]);
      expect(everything.filter((entry) => entry.includes("Boris"))).toHaveLength(CASES.length);
      expect(everything.some((entry) => entry.includes('"isTimer"'))).toBe(true);

      await school.start();
      for (const room of rooms) await room.say(room.admin, "/quiz stop");
      for (const room of rooms) expect((await room.results()).text).toContain(room.words.plain("quiz-no-answers"));
    });
  });
}

async function dumpRedis({ redisUrl }) {
  const redis = new Redis(redisUrl);
  const readers = {
    string: ["GET"],
    hash: ["HGETALL"],
    list: ["LRANGE", 0, -1],
    set: ["SMEMBERS"],
    zset: ["ZRANGE", 0, -1],
    stream: ["XRANGE", "-", "+"],
    none: ["GET"],
  };
  const entries = [];
  for (const key of await redis.keys("*")) {
    const [command, ...range] = readers[await redis.type(key)];
    entries.push(`${key} ${JSON.stringify(await redis.call(command, key, ...range)).replaceAll("\\", "")}`);
  }
  redis.disconnect();
  return entries;
}

async function dumpEmbedded({ dataDir }) {
  const database = await PGlite.create(join(dataDir, "database"));
  const tables = await database.query("SELECT * FROM pg_tables WHERE schemaname IN ('public', 'bullmq')");
  const entries = [];
  for (const { schemaname, tablename } of tables.rows) {
    const { rows } = await database.query(`SELECT row_to_json(t)::text AS entry FROM ${schemaname}."${tablename}" t`);
    entries.push(...rows.map(({ entry }) => entry));
  }
  await database.close();
  return entries;
}
