// A store that takes no writes for a while: a small file system that fills up, and a Redis at its memory limit.
import { randomBytes } from "node:crypto";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Redis } from "ioredis";
import { describe, expect, it } from "vitest";
import { openBackend } from "../../../src/queue/backends/open.js";
import { recordingLog } from "../../queue/harness.js";
import { makeDataDir, skipRedis } from "../../support/backends.js";
import { startProcess } from "../../support/bot-process.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { openSchool } from "../../support/school.js";
import { mountSmallDisk, skipSmallDisk } from "../../support/small-disk.js";

const CANNOT_STORE = /^I cannot store anything just now/;
const LONGER_THAN_EVERY_RETRY_MS = 15_000;

async function diskWithDatabase({ onTestFinished }) {
  const [disk, template] = [mountSmallDisk(80), await makeDataDir()];
  onTestFinished(disk.unmount);
  cpSync(template.path, disk.path, { recursive: true });
  template.remove();
  return disk;
}

async function schoolOnSmallDisk(test) {
  const disk = await diskWithDatabase(test);
  const school = await openSchool(test, "embedded", { DATA_DIR: disk.path, MONITOR_LISTEN: "0" });
  return Object.assign(school, { refuse: disk.fill, relent: disk.free });
}

async function schoolOnRedis(test) {
  const school = await openSchool(test, "redis", { MONITOR_LISTEN: "0" });
  const redis = new Redis(school.env.REDIS_URL);
  test.onTestFinished(() => redis.disconnect());
  const limit = (bytes) => redis.config("SET", "maxmemory", bytes);
  return Object.assign(school, { refuse: () => limit(1), relent: () => limit(0) });
}

async function expectTold({ fakes }) {
  for (const platform of PLATFORMS) {
    expect((await answerOf(fakes[platform].user().send("/isprime 91"))).text).toMatch(CANNOT_STORE);
  }
}

async function backedUpText(school) {
  const folder = school.tempFolder();
  expect(await school.run(["backup", folder])).toMatchObject({ status: 0, stderr: "" });
  return readFileSync(join(folder, readdirSync(folder)[0]), "utf8");
}

for (const [name, open, skip, code] of [
  ["a full disk", schoolOnSmallDisk, skipSmallDisk, "ENOSPC"],
  ["a Redis at its memory limit", schoolOnRedis, skipRedis, "OOM"],
]) {
  describe.skipIf(skip).concurrent(name, () => {
    it("is reported to everyone, can be backed up, and costs a running quiz nothing", async (test) => {
      const school = await open(test);
      await school.start();
      await school.fakes.ready();
      const rooms = PLATFORMS.map((platform) => openRoom(school, platform));
      const [buttons, polls] = rooms;
      for (const room of rooms) await room.admin.send("/quiz 2 time=10");
      const [question, poll] = await Promise.all(rooms.map((room) => room.question(1)));
      await school.opened(2);
      expect(await buttons.answer(buttons.join("Confirmed"), question, 0)).toMatch(/answer is in/);

      await school.refuse();
      const lasted = delay(LONGER_THAN_EVERY_RETRY_MS);
      expect(await school.readiness()).toMatch(new RegExp(`^503 .*${code}.*cannot store`));
      await expectTold(school);
      expect(await buttons.answer(buttons.join("Refused"), question, 0)).toMatch(CANNOT_STORE);
      await polls.answer(polls.join("Held"), poll, 0);
      expect(await school.run(["doctor"])).toMatchObject({ status: 1, stdout: expect.stringMatching(`✗ .*${code}`) });
      expect(await backedUpText(school)).toContain("Confirmed");
      await lasted;

      await school.relent();
      await until(async () => (await school.readiness()).startsWith("200"));
      for (const room of rooms) await room.question(2);
      for (const room of rooms) await room.results();
      expect((await Promise.all(rooms.map((room) => room.table()))).map(Object.keys)).toEqual([
        ["Confirmed"],
        ["Held"],
      ]);
      for (const room of rooms) expect(room.messages().filter(({ text }) => text.startsWith("🏁"))).toHaveLength(1);
      expect((await school.run(["doctor"])).status).toBe(0);
    });

    it("lets the bot stop, be backed up, start again, and carry on", async (test) => {
      const school = await open(test);
      await school.start();
      await school.fakes.ready();
      const room = openRoom(school, "discord");
      await room.admin.send("/quiz 1 time=10");
      await room.answer(room.join("Confirmed"), await room.question(1), 0);
      await school.refuse();
      await until(async () => (await school.readiness()).startsWith("503"));
      expect(await school.bot.stop()).toBe(0);
      expect(await backedUpText(school)).toContain("Confirmed");

      for (const isLast of [false, true]) {
        school.bot = startProcess(["serve"], { env: school.env });
        await school.bot.until(() => /connected to Discord/i.test(school.bot.stderr));
        await school.fakes.ready();
        await expectTold(school);
        expect(await school.readiness()).toContain(code);
        if (!isLast) expect(await school.bot.stop()).toBe(0);
      }
      await school.relent();
      expect((await room.results()).text).toContain("Confirmed");
    });
  });
}

describe.skipIf(skipSmallDisk).concurrent("a disk that fills", () => {
  it("in the middle of a write ends the database, which opens again and makes that write", async (test) => {
    const disk = await diskWithDatabase(test);
    const backend = await openBackend({ dataDir: disk.path, log: recordingLog() });
    const [queue, done] = [backend.openQueue("waiting"), []];
    const worker = backend.openWorker("waiting", async ({ name }) => void done.push(name), { drainDelay: 600 });
    test.onTestFinished(() => Promise.all([queue.close(), worker.close(true)]).then(backend.close));
    await queue.add("before", {});
    await until(() => done.length === 1);
    await backend.storage.set("before", 1);

    disk.fill(12);
    expect(backend.writeFault()).toBeUndefined();
    const large = randomBytes(12 * 2 ** 20).toString("base64");
    const writes = Promise.all([backend.storage.set("large", large), queue.add("after", {})]);
    await until(() => backend.writeFault() === "ENOSPC");
    expect(await Promise.race([writes, delay(2_000, "waiting")])).toBe("waiting");
    disk.free();
    await writes;
    const [before, stored] = await backend.storage.getAll(["before", "large"]);
    expect([before, stored === large]).toEqual([1, true]);
    await until(() => done.includes("after"));
  });

  it("too far for a reply's file sends the reply without it, and goes on", async (test) => {
    const school = await schoolOnSmallDisk(test);
    await school.start();
    school.refuse(13);
    const user = school.telegram.user();
    expect(await answerOf(user.send("/primes 1 10^7"))).toMatchObject({
      text: expect.stringMatching(/664.?579.*no room/s),
      files: [],
    });
    expect((await answerOf(user.send("/isprime 91"))).text).toContain("composite");
  });

  it("stops a first start, a chat and a restore with the cause, and leaves no draft", async (test) => {
    const school = await schoolOnSmallDisk(test);
    school.refuse(5);
    const fresh = { env: { DATA_DIR: join(school.env.DATA_DIR, "fresh") } };
    const backup = new URL("../../fixtures/backup-v1.jsonl", import.meta.url).pathname;
    for (const [args, options] of [[["serve"], fresh], [["chat"]], [["restore", backup]]]) {
      const stderr = expect.stringMatching(/Cannot store anything in .*ENOSPC/);
      expect(await school.run(args, options)).toMatchObject({ status: 1, stderr });
    }
    expect(readdirSync(fresh.env.DATA_DIR)).toEqual([]);
    expect((await school.run(["doctor"], fresh)).stdout).toMatch(/✗ Nothing can be stored/);
  });
});
