import fs from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { NO_LOG } from "../../../src/chat/ports.js";
import { openBackend } from "../../../src/queue/backends/open.js";
import { makeDataDir } from "../../support/backends.js";
import { openRoom, until } from "../../support/classroom.js";
import { answerOf, isProgress, longLine } from "../../support/conversation.js";
import { afterPowerCut, recordingFlushes, skipPowerCut } from "../../support/power-cut.js";
import { FORMAT_1, lacksRelease, releaseMain } from "../../support/release.js";
import { openSchool } from "../../support/school.js";

it("flushes once for each write and each job, before it is confirmed, and never for a read", async () => {
  const folder = await makeDataDir();
  const backend = await openBackend({ dataDir: folder.path, log: NO_LOG });
  const queue = backend.openQueue("counted");
  onTestFinished(() => queue.close().then(backend.close).then(folder.remove));
  const fsync = vi.spyOn(fs, "fsyncSync");
  onTestFinished(() => fsync.mockRestore());
  const flushesOf = async (work) => {
    const counts = [];
    for (let index = 0; index < 100; index++) {
      fsync.mockClear();
      await work(`${index}`);
      counts.push(fsync.mock.calls.length);
    }
    return counts.sort((a, b) => a - b);
  };
  // A few more come with a new segment of the log, or a checkpoint.
  const once = Array(95).fill(1);
  expect((await flushesOf((id) => backend.store.names.set(id, { name: id }))).slice(0, 95)).toEqual(once);
  expect((await flushesOf((id) => queue.add("job", { id }))).slice(0, 95)).toEqual(once);
  expect((await flushesOf((id) => backend.store.names.get(id))).slice(0, 95)).toEqual(Array(95).fill(0));
});

describe.skipIf(skipPowerCut).concurrent("with only the flushed bytes kept", () => {
  async function cutPower(school, root, flushed) {
    await school.bot.stop("SIGKILL");
    school.telegram.mend();
    const left = school.tempFolder();
    afterPowerCut(flushed, root, left);
    school.env.DATA_DIR = join(left, relative(root, school.env.DATA_DIR));
    await school.start();
    await school.fakes.ready();
  }

  it("a first start has every confirmed answer, job and waiting file", async (test) => {
    const school = await openSchool(test, "embedded");
    const [root, flushed] = [school.tempFolder(), school.tempFolder()];
    school.env.DATA_DIR = join(root, "srv", "data");
    await school.start(recordingFlushes(flushed));
    await school.fakes.ready();
    const { discord, telegram } = school.fakes;
    const room = openRoom(school, "discord");
    await room.admin.send("/quiz 1 time=300");
    const question = await room.question(1);

    const computing = await discord.user().send(longLine(15));
    await computing.message(isProgress);
    const reader = telegram.user();
    telegram.fail({ status: 502, method: "sendDocument", every: 1 });
    await reader.send("/primes 1 10^6");
    await until(() => school.bot.logs().some(({ outcome }) => outcome === "transient"));
    const names = Array.from({ length: 25 }, (_, index) => `Student ${index}`);
    for (const name of names) expect(await room.answer(room.join(name), question, 0)).toMatch(/^Your answer is in: A/);

    await cutPower(school, root, flushed);
    await room.close(question, 1);
    await room.results();
    const table = await room.table();
    expect(names.map((name) => table[name]?.[0])).toEqual(names.map(() => 1));
    expect((await answerOf(computing)).text).toMatch(/2,917 digits.*Miller–Rabin, 1,000 random bases/s);
    const [file] = await until(() => telegram.messagesIn(reader).find(({ files }) => files.length > 0)?.files);
    expect(String(file.content)).toContain("999983");
  });

  it.skipIf(lacksRelease(FORMAT_1))(
    "a folder of format 1 is whole after its first start, which alone flushes it",
    async (test) => {
      const school = await openSchool(test, "embedded");
      const [root, flushed, later] = [school.tempFolder(), school.tempFolder(), school.tempFolder()];
      school.env.DATA_DIR = root;
      await school.start({ main: releaseMain(FORMAT_1) });
      const room = openRoom(school, "telegram");
      await room.say(room.admin, "/language ru");
      await school.bot.stop();

      await school.start(recordingFlushes(flushed));
      await cutPower(school, root, flushed);
      expect(await room.say(room.admin, "/isprime 91")).toContain("составное");
      await school.bot.stop();
      await school.start(recordingFlushes(later));
      expect(fs.readdirSync(later).length).toBeLessThan(fs.readdirSync(flushed).length / 10);
    },
  );
});
