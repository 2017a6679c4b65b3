// What earlier releases really wrote, opened by today's code. And what a later release might write.
import { createHash } from "node:crypto";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { NO_LOG } from "../../../src/chat/ports.js";
import { openBackend } from "../../../src/queue/backends/open.js";
import { FORMAT_VERSION } from "../../../src/store/storage.js";
import { skipRedis, startRedis } from "../../support/backends.js";
import { startProcess } from "../../support/bot-process.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { treeOf } from "../../support/data-files.js";
import { writeHistoryBackup, writeSealed } from "../../support/history.js";
import { FORMAT_1, FORMAT_2, lacksRelease, releaseMain } from "../../support/release.js";
import { AT_HAND, openSchool } from "../../support/school.js";

const ROOMY = { USER_REQUESTS_PER_MINUTE: "1000" };

async function inStore({ env }, work) {
  const backend = await openBackend({ redisUrl: env.REDIS_URL, dataDir: env.DATA_DIR, log: NO_LOG });
  return work(backend).finally(backend.close);
}

describe.skipIf(lacksRelease(FORMAT_1)).concurrent("written by an earlier release", () => {
  /** All that a class can see of what is stored. */
  async function viewOf({ room, alone, answer }) {
    const { summary, files } = await room.report();
    return {
      top: await room.say(room.admin, "/top"),
      // Later releases name mistakes by another rule, and add topics and their columns.
      summary: [summary.match(/^\d+ answers.*$/m)[0], summary.slice(summary.indexOf("Right answers by topic"))],
      files: files.map(({ content }, index) =>
        parse(content, { bom: true, delimiter: ",;"[index] }).map((row) => row.slice(0, 19)),
      ),
      practice: (await room.say(alone, "/practice progress")).match(/^(?:.*◐○.*|Слабые места.*)$/gm),
      language: await room.say(alone, "/language"),
      // The prose around the chain has been reworded since, and its first power has a table.
      steps: (await room.tap(alone, answer, "Все шаги")).match(/^2(?:⁷⁰|¹⁴⁰|²⁸⁰) ≡.*$/gm).join(),
    };
  }

  async function holdClass(school, platform) {
    const [room, live] = [openRoom(school, platform), openRoom(school, platform)];
    const people = ["Ёжик", "Bob", "=1+1"].map((name) => room.join(name));
    await room.admin.send("/quiz 2 time=300 private");
    for (const number of [1, 2]) {
      const question = await room.question(number);
      for (const [index, person] of people.entries()) await room.answer(person, question, (index + number) % 2);
      await room.close(question, number);
    }
    await room.results();
    const alone = room.fake.user({ id: people[0].id });
    await room.tap(alone, await answerOf(alone.send("/practice")), room.words.plain("button-practice-give-up"));
    await room.say(alone, "/language ru");
    const answer = await answerOf(alone.send("/isprime 561 mr a=2"));
    const demo = await answerOf(live.admin.send("/demo 561 mr a=2"));
    await live.admin.send("/quiz 2 time=300");
    const question = await live.question(1);
    await live.answer(live.join("Early"), question, 0);
    const course = { room, live, alone, answer, demo, question };
    return { ...course, view: await viewOf(course) };
  }

  const MOVES = {
    async "an embedded folder"(school) {
      await school.bot.stop("SIGKILL");
    },
    async "a Redis dump"(school, { onTestFinished }) {
      await school.bot.stop();
      const old = new Redis(school.env.REDIS_URL);
      await old.save();
      const [folder, [, source]] = [school.tempFolder(), await old.config("GET", "dir")];
      old.disconnect();
      cpSync(join(source, "dump.rdb"), join(folder, "dump.rdb"));
      const redis = await startRedis(["--dir", folder, "--appendonly", "no"]);
      onTestFinished(redis.stop);
      school.env.REDIS_URL = redis.url;
    },
    async "a backup"(school) {
      const file = join(school.tempFolder(), "backup.jsonl");
      expect((await school.run(["backup", file], { main: releaseMain(FORMAT_1) })).status).toBe(0);
      await school.bot.stop();
      school.env.DATA_DIR = school.tempFolder();
      expect((await school.run(["restore", file])).status).toBe(0);
    },
  };

  const cases = [...Object.keys(MOVES).map((what) => [what, FORMAT_1]), ["an embedded folder", FORMAT_2]];
  for (const [what, release] of cases) {
    const kind = what.includes("Redis") ? "redis" : "embedded";
    it.skipIf(kind === "redis" && skipRedis)(
      `${what} of ${release} opens whole`,
      { timeout: 240_000 },
      async (test) => {
        const school = await openSchool(test, kind, ROOMY);
        school.env.DATA_DIR = school.tempFolder();
        await school.start({ main: releaseMain(release) });
        await school.fakes.ready();
        const classes = await Promise.all(PLATFORMS.map((platform) => holdClass(school, platform)));
        const practice = async () => {
          const file = join(school.tempFolder(), "backup.jsonl");
          await school.run(["backup", file]);
          const lines = String(treeOf(join(file, "..")).at(0).bytes()).split("\n");
          return lines
            .filter((line) => line.startsWith('{"key":"practice:'))
            .map((line) => JSON.parse(line).value.skills);
        };
        const schedules = await practice();
        expect(schedules.map((skills) => Object.keys(skills).length)).toEqual([1, 1]);
        await MOVES[what](school, test);
        await school.start();
        await school.fakes.ready();

        expect(new Set(await practice())).toEqual(new Set(schedules));
        const check = async ({ live, demo, question, view, ...course }) => {
          expect(view.top).toMatch(/Ёжик · \d of 2/);
          expect(view.practice).toHaveLength(2);
          expect(await viewOf(course)).toEqual(view);
          const missed = await answerOf(course.alone.send("/practice mistakes"));
          expect(missed.text).toMatch(/^1\/5 · Основы.*простое/su);
          await live.tap(course.alone, missed, "Не знаю");
          expect(await live.say(course.alone, "/practice progress")).toContain("верно 0 из 2");
          expect(await live.tap(live.admin, demo, live.words.plain("button-demo-reveal"))).toContain("35");
          // Format 1 stored only the seeds of a game's questions, and ends a game whose kinds have changed since.
          if (release === FORMAT_1) {
            expect(await live.tap(live.admin, question, "Skip")).toBe(live.words.plain("quiz-over"));
            await live.say(live.admin, "/quiz stop");
            expect(await live.say(live.admin, "/quiz 1")).toContain("🎯");
            return expect(Object.keys(await live.table())).toEqual(["Early"]);
          }
          expect(await live.say(live.admin, "/top")).not.toContain("Early");
          await live.answer(live.join("Late"), question, 0);
          await live.close(question, 1);
          await live.close(await live.question(2), 2);
          await live.results();
          expect(Object.keys(await live.table())).toEqual(["Early", "Late"]);
        };
        await Promise.all(classes.map(check));
        expect(school.bot.logs().filter(({ level }) => level === "error")).toEqual([]);
      },
    );
  }

  it.for(AT_HAND)(
    "a migration on $kind that is killed half way runs again",
    { timeout: 240_000 },
    async ({ kind }, test) => {
      const school = await openSchool(test, kind, ROOMY);
      school.env.DATA_DIR = school.tempFolder();
      const [main, room] = [releaseMain(FORMAT_1), openRoom(school, "telegram")];
      const file = join(school.tempFolder(), "backup.jsonl");
      writeHistoryBackup(file, school.telegram.groupId(room.chat), { answers: 6_000, students: 600 });
      await school.run(["restore", file], { main });
      await school.start({ main });
      const view = async () => [await room.say(room.admin, "/top"), await room.table()];
      const before = await view();
      await school.bot.stop();

      // Among the flushes of the old folder, in the rewriting of its tables, and with some tallies written.
      const points = [...(kind === "embedded" ? ["flush", "rewrite"] : []), "tally"];
      for (const KILL_AT of points) {
        const nodeArgs = ["--import", new URL("./kill-at.js", import.meta.url).href];
        expect(await startProcess(["serve"], { env: { ...school.env, KILL_AT }, nodeArgs }).exited).toBe("SIGKILL");
        if (KILL_AT === "flush")
          expect(existsSync(join(school.env.DATA_DIR, "database", "primewitness.json"))).toBe(false);
      }
      expect(
        await inStore(school, ({ store }) => store.tallies.count(`telegram:${school.telegram.groupId(room.chat)}`)),
      ).toBe(200);
      await school.start();
      expect(await view()).toEqual(before);
    },
  );
});

describe.concurrent("written by a later release", () => {
  const LATER = FORMAT_VERSION + 1;
  const REFUSAL = new RegExp(`format ${LATER}, from a newer primewitness.*Nothing was changed`);

  async function expectRefusedByAll(school) {
    const backup = new URL("../../fixtures/backup-v1.jsonl", import.meta.url).pathname;
    for (const args of [["serve"], ["chat"], ["doctor"], ["backup"], ["restore", backup]]) {
      const { status, stdout, stderr } = await school.run(args);
      expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(REFUSAL)]);
    }
  }

  it("a folder is refused, and no byte of it changes", async (test) => {
    const school = await openSchool(test, "embedded");
    const folder = join(school.env.DATA_DIR, "database");
    writeFileSync(join(folder, "primewitness.json"), JSON.stringify({ v: LATER }));
    const digests = () =>
      treeOf(folder).map(({ name, stat, bytes }) => [
        name,
        stat.mode,
        stat.isFile() && createHash("md5").update(bytes()).digest("hex"),
      ]);
    const before = digests();
    await expectRefusedByAll(school);
    expect(digests()).toEqual(before);
  });

  it.skipIf(skipRedis)("a Redis is refused, and nothing is written to it", async (test) => {
    const school = await openSchool(test, "redis");
    const redis = new Redis(school.env.REDIS_URL);
    test.onTestFinished(() => redis.disconnect());
    await inStore(school, () => until(async () => (await redis.get("primewitness:format")) === String(FORMAT_VERSION)));
    await redis.set("primewitness:format", LATER);
    const changes = async () => /rdb_changes_since_last_save:(\d+)/.exec(await redis.info())[1];
    const before = await changes();
    await expectRefusedByAll(school);
    expect(await changes()).toBe(before);
  });

  it.for(AT_HAND)("a row on $kind is refused to whoever needs it, and stays as it is", async ({ kind }, test) => {
    const school = await openSchool(test, kind);
    const rows = { "settings:telegram:1": { v: 2, tongue: "ru" }, "practice:telegram:2": { v: 2 } };
    await inStore(school, ({ storage }) => storage.setAll(new Map(Object.entries(rows))));
    await school.start();
    for (const [id, line] of [
      [1, "/language en"],
      [2, "/practice"],
    ]) {
      expect((await answerOf(school.telegram.user({ id }).send(line))).text).toMatch(/newer version.*left it as it is/);
    }
    expect((await answerOf(school.telegram.user({ id: 3 }).send("/isprime 91"))).text).toContain("composite");
    await school.bot.stop();
    expect(await inStore(school, ({ storage }) => storage.getAll(Object.keys(rows)))).toEqual(Object.values(rows));

    await inStore(school, ({ storage }) => storage.addField("answers:telegram:-1", "game 0 1", [2, "new"]));
    expect(await school.run(["serve"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/answers.*version 2/),
    });
  });

  it("a row in a backup is refused before anything is restored", async (test) => {
    const school = await openSchool(test, "embedded");
    const [file, DATA_DIR] = ["backup.jsonl", "data"].map((name) => join(school.tempFolder(), name));
    writeSealed(file, [
      { format: "primewitness-backup", v: 1 },
      { key: "name:telegram:-1:1", value: { v: 1, name: "Ann" } },
      { key: "answers:telegram:-1", fields: [["game 0 1", [2, "new"]]] },
    ]);
    const { status, stderr } = await school.run(["restore", file], { env: { DATA_DIR } });
    expect([status, stderr, existsSync(DATA_DIR)]).toEqual([2, expect.stringMatching(/version 2.*answers/), false]);
  });
});
