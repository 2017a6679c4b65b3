import { randomBytes, randomUUID } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { skipRedis } from "../../support/backends.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { filesWith, treeOf } from "../../support/data-files.js";
import { FORMAT_1, lacksRelease, releaseMain } from "../../support/release.js";
import { AT_HAND, openSchool } from "../../support/school.js";

// Random, so that compression cannot hide one.
const newName = () => `Z${randomBytes(9).toString("hex")}`;
const skipRelease = lacksRelease(FORMAT_1);

async function play(room, people) {
  await room.admin.send("/quiz 1 time=300 private");
  const question = await room.question(1);
  for (const person of people) await room.answer(person, question, 0);
  await room.close(question, 1);
  await room.results();
}

async function forget(room, person) {
  const asked = await answerOf(person.send("/forgetme"));
  expect(await room.tap(person, asked, "Erase my records")).toBe("Your records are erased.");
}

describe.skipIf(process.platform === "win32").concurrent("in a DATA_DIR that the host has made", () => {
  const openToOthers = (folder) => treeOf(folder).filter(({ stat }) => !stat.isSymbolicLink() && stat.mode & 0o077);

  it.for([undefined, ...(skipRelease ? [] : [FORMAT_1])])(
    "all of ours is private, and the rest is as it was, after the release %s",
    async (release, test) => {
      const school = await openSchool(test, "embedded");
      const [folder, elsewhere] = [school.tempFolder(), join(school.tempFolder(), "linked.txt")];
      school.env.DATA_DIR = folder;
      chmodSync(folder, 0o755);
      mkdirSync(join(folder, "notes"));
      for (const path of [join(folder, "notes", "plan.txt"), elsewhere]) writeFileSync(path, "", { mode: 0o644 });
      if (release) {
        await school.start({ main: releaseMain(release) });
        await school.bot.stop();
        expect(openToOthers(folder).length).toBeGreaterThan(900);
        mkdirSync(join(folder, "outgoing"), { mode: 0o755 });
        symlinkSync(elsewhere, join(folder, "database", "link"));
        writeFileSync(join(folder, `backup-${randomUUID()}.jsonl`), "left by Ctrl+C");
      }
      await school.start();
      school.telegram.fail({ status: 502, method: "sendDocument", every: 1 });
      await school.telegram.user().send("/primes 1 10^6");
      await until(() => school.bot.stderr.includes('"transient"'));
      expect(readdirSync(join(folder, "outgoing"))).toHaveLength(1);
      expect(openToOthers(folder).map(({ name }) => name)).toEqual(["notes", join("notes", "plan.txt")]);
      expect([folder, elsewhere].map((path) => statSync(path).mode & 0o777)).toEqual([0o755, 0o644]);
      expect(readdirSync(folder)).toEqual(["database", "lock", "notes", "outgoing"]);
    },
  );

  it("someone else's folder called database is left alone", async (test) => {
    const school = await openSchool(test, "embedded");
    const DATA_DIR = school.tempFolder();
    mkdirSync(join(DATA_DIR, "database"));
    writeFileSync(join(DATA_DIR, "database", "thesis.tex"), "", { mode: 0o644 });
    const stderr = expect.stringMatching(/no primewitness database/);
    expect(await school.run(["serve"], { env: { DATA_DIR } })).toMatchObject({ status: 1, stderr });
    expect(openToOthers(DATA_DIR).map(({ name }) => name)).toEqual(["database", join("database", "thesis.tex")]);
  });
});

describe.concurrent("after /forgetme, the name and the id are in no file of DATA_DIR", () => {
  async function leave(school) {
    await school.fakes.ready();
    const people = [];
    for (const platform of PLATFORMS) {
      const room = openRoom(school, platform);
      const [gone, kept] = [newName(), newName()].map((name, index) => ({
        ...room.join(name, { id: `7531864209${people.length}${index}` }),
        name,
      }));
      await play(room, [gone, kept]);
      await room.files();
      await forget(room, gone);
      people.push({ room, gone, kept });
    }
    return people;
  }
  const tracesOf = ({ env }, people) =>
    people.flatMap(({ gone }) => [gone.name, `${gone.id}`].flatMap((text) => filesWith(env.DATA_DIR, text)));

  it("within minutes, while the bot runs on", { timeout: 240_000 }, async (test) => {
    const school = await openSchool(test, "embedded");
    await school.start();
    const people = await leave(school);
    expect(tracesOf(school, people)).not.toEqual([]);
    const isClean = () =>
      Promise.resolve()
        .then(() => tracesOf(school, people).length === 0)
        .catch(() => false);
    await test.expect.poll(isClean, { timeout: 200_000, interval: 5_000 }).toBe(true);
    for (const { room, kept } of people) expect(await room.say(kept, "/top")).toContain(kept.name);
    expect(school.bot.logs().filter(({ level }) => level === "warn" || level === "error")).toEqual([]);
  });

  it("once a terminal chat has ended", async (test) => {
    const school = await openSchool(test, "embedded");
    const input = "/quiz 1\nA\n";
    const env = { DISCORD_TOKEN: "", TELEGRAM_TOKEN: "" };
    await school.run(["chat"], { env, input });
    expect(filesWith(school.env.DATA_DIR, "name:terminal:")).not.toEqual([]);
    expect((await school.run(["chat"], { env, input: "/forgetme\n#1\n" })).stdout).toContain("are erased");
    expect(filesWith(school.env.DATA_DIR, "name:terminal:")).toEqual([]);
  });

  it.skipIf(skipRelease)("after the upgrade, if it was sent to format 1", async (test) => {
    const school = await openSchool(test, "embedded");
    school.env.DATA_DIR = school.tempFolder();
    await school.start({ main: releaseMain(FORMAT_1) });
    const people = await leave(school);
    await school.bot.stop();
    expect(tracesOf(school, people)).not.toEqual([]);
    await school.start();
    await school.bot.stop();
    expect(tracesOf(school, people)).toEqual([]);
    for (const { kept } of people) expect(filesWith(school.env.DATA_DIR, kept.name)).not.toEqual([]);
  });

  it.skipIf(skipRedis)("nor, an hour later, in Redis's append-only file", async (test) => {
    const school = await openSchool(test, "redis");
    await school.start();
    const people = await leave(school);
    await school.bot.stop();
    const redis = new Redis(school.env.REDIS_URL);
    test.onTestFinished(() => redis.disconnect());
    const env = { DATA_DIR: (await redis.config("GET", "dir"))[1] };
    expect(tracesOf({ env }, people)).not.toEqual([]);
    const inAnHour = "data:text/javascript,const now = Date.now; Date.now = () => now() + 3_700_000;";
    await school.start({ nodeArgs: ["--import", inAnHour] });
    await until(
      async () => /aof_rewrites:1/.test(await redis.info()) && /aof_rewrite_in_progress:0/.test(await redis.info()),
    );
    await test.expect.poll(() => tracesOf({ env }, people), { timeout: 30_000 }).toEqual([]);
  });
});

describe.concurrent("/forgetme in a server", () => {
  it.for([undefined, ...(skipRelease ? [] : [FORMAT_1])])(
    "erases the settings of a Discord DM, set in the release %s",
    async (release, test) => {
      const school = await openSchool(test);
      school.env.DATA_DIR = school.tempFolder();
      await school.start({ main: release && releaseMain(release) });
      await school.fakes.ready();
      const room = openRoom(school, "discord");
      const [gone, kept] = ["Gone", "Kept"].map((name) => room.join(name));
      const alone = [gone, kept].map(({ id }) => school.fakes.discord.user({ id }));
      for (const person of alone) await room.say(person, "/language ru");
      await school.bot.stop();
      await school.start();
      await school.fakes.ready();
      await forget(room, gone);
      expect(await Promise.all(alone.map((person) => room.say(person, "/isprime 91")))).toEqual([
        expect.stringContaining("composite"),
        expect.stringContaining("составное"),
      ]);
      await room.say(alone[0], "/language ru");
      expect(await room.say(alone[0], "/isprime 91")).toContain("составное");
    },
  );
});

describe.concurrent("restore", () => {
  it.for(AT_HAND)(
    "on $kind leaves out whom the store has forgotten since, but not what they did later",
    async ({ kind }, test) => {
      const school = await openSchool(test, kind);
      const [before, after, moved] = ["before", "after", "moved"].map((name) => join(school.tempFolder(), name));
      await school.start();
      await school.fakes.ready();
      const [room, next] = [openRoom(school, "discord"), openRoom(school, "discord")];
      const [gone, kept] = [room.join("Gone"), room.join("Kept")];
      await play(room, [gone, kept]);
      const alone = school.fakes.discord.user({ id: gone.id });
      for (const line of ["/practice", "/language en"]) await room.say(alone, line);
      await school.run(["backup", before]);
      await forget(room, gone);
      await school.bot.stop();
      expect((await school.run(["restore", before])).stdout).toMatch(/added: 0;.*left out.*: 7\./s);
      await school.run(["backup", moved]);
      expect(readFileSync(moved, "utf8")).not.toMatch(new RegExp(`Gone|${gone.id}`));

      await school.start();
      await school.fakes.ready();
      await play(next, [next.join("Returned", { id: gone.id })]);
      await school.run(["backup", after]);
      await school.bot.stop();
      // A new store learns from a later backup who has been forgotten.
      Object.assign(school.env, { REDIS_URL: "", DATA_DIR: join(dirname(after), "data") });
      for (const file of [after, before]) expect((await school.run(["restore", file])).status).toBe(0);
      await school.start();
      await school.fakes.ready();
      expect([Object.keys(await room.table()), Object.keys(await next.table())]).toEqual([["Kept"], ["Returned"]]);
    },
  );
});
