// Runs beside others: it has one bot at a time, and times nothing.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, it, onTestFinished } from "vitest";
import { makeTempDir, prepareBackend, skipRedis } from "../support/backends.js";
import { runCommand } from "../support/bot-process.js";
import { openRoom } from "../support/classroom.js";
import { answerOf, isProgress, LONG_LINE, PLATFORMS } from "../support/conversation.js";
import { botForTest, fakesForTest } from "../support/per-test.js";

const SOUND = readFileSync(new URL("../fixtures/backup-v1.jsonl", import.meta.url), "utf8");

function tempFolder() {
  const folder = makeTempDir();
  onTestFinished(folder.remove);
  return folder.path;
}

async function backendForTest(kind) {
  const place = await prepareBackend(kind);
  onTestFinished(() => place.stop());
  return place;
}

describe.skipIf(skipRedis)("a course", () => {
  it.each([
    ["embedded", "redis"],
    ["redis", "embedded"],
  ])("moves from %s to %s with its scores, language and buttons, backed up while it runs", async (from, to) => {
    const [fakes, source, target] = await Promise.all([fakesForTest(), backendForTest(from), backendForTest(to)]);
    const bot = await botForTest({ env: { ...fakes.env, ...source.env } });
    const classes = [];
    for (const platform of PLATFORMS) {
      const room = openRoom({ fakes }, platform);
      await room.admin.send("/quiz 1 time=300 private");
      const question = await room.question(1);
      for (const [choice, name] of ["Ёжик", "=1+1"].entries()) await room.answer(room.join(name), question, choice);
      await room.close(question, 1);
      await room.results();
      const answer = await answerOf(room.admin.send("/isprime 561 mr a=2"));
      await room.say(room.admin, "/language ru");
      classes.push({ room, answer, top: await room.say(room.admin, "/top"), table: await room.table() });
    }
    const running = await fakes.discord.user().send(LONG_LINE);
    await running.message(isProgress);

    const folder = tempFolder();
    expect(await runCommand(["backup", folder], source)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Saved \d+ records/),
    });
    const [name, ...others] = readdirSync(folder);
    const file = join(folder, name);
    expect([others, statSync(file).mode & 0o077]).toEqual([[], 0]);
    expect(readFileSync(file, "utf8")).not.toContain(running.token);
    expect(readdirSync(source.env.DATA_DIR).filter((left) => left.startsWith("backup"))).toEqual([]);
    await bot.stop();

    expect((await runCommand(["restore", file], target)).stdout).toMatch(/added: [1-9]\d*; already there.*: 0;/);
    expect((await runCommand(["restore", "-"], { ...target, input: readFileSync(file) })).stdout).toMatch(
      /added: 0; already there.*: [1-9]/,
    );
    await botForTest({ env: { ...fakes.env, ...target.env } });
    for (const { room, answer, top, table } of classes) {
      expect(top).toContain("Ёжик");
      expect(await room.say(room.admin, "/top")).toBe(top);
      expect(await room.table()).toEqual(table);
      expect(await room.tap(room.admin, answer, "All steps")).toContain("263");
    }
  });
});

describe("restore", () => {
  const lines = SOUND.trimEnd().split("\n");
  it.each([
    ["cut at a line", lines.slice(0, -1).join("\n"), /end is missing/],
    ["cut within a line", SOUND.slice(0, SOUND.indexOf("\n") + 20), /damaged at line 2\b/],
    ["short of a line", lines.toSpliced(2, 1).join("\n"), /checksum/],
    ["changed in one letter", SOUND.replace('"language":"ru"', '"language":"en"'), /checksum/],
    ["followed by more", SOUND + lines[1], /damaged at line/],
    ["from a newer version", SOUND.replace('"v":1', '"v":99'), /format 99, from a newer/],
    ["empty", "", /not a primewitness backup/],
    ["compressed", gzipSync(SOUND), /not a primewitness backup/],
    ["missing", undefined, /Cannot read .*ENOENT/],
  ])("refuses a file that is %s before it touches the store", async (_, content, reason) => {
    const folder = tempFolder();
    const [file, DATA_DIR] = ["backup.jsonl", "data"].map((name) => join(folder, name));
    if (content !== undefined) writeFileSync(file, content);
    const { status, stderr } = await runCommand(["restore", file], { env: { DATA_DIR } });
    expect([status, existsSync(DATA_DIR)]).toEqual([2, false]);
    expect(stderr).toMatch(reason);
  });

  it("takes a file that has been through Windows, but not under a running bot", async () => {
    const [fakes, place] = await Promise.all([fakesForTest(), backendForTest("embedded")]);
    const file = join(tempFolder(), "backup.jsonl");
    writeFileSync(file, `\uFEFF${SOUND.replaceAll("\n", "\r\n")}\r\n`, "utf16le");
    const bot = await botForTest({ env: { ...fakes.env, ...place.env } });
    expect(await runCommand(["restore", file], place)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Stop it, restore/),
    });
    await bot.stop();
    expect(await runCommand(["restore", file, "--lang", "ru"], place)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/добавлено: [1-9]/),
    });
  });
});

describe("backup", () => {
  it("does not pass off a missing database as an empty one", async () => {
    const folder = tempFolder();
    expect(await runCommand(["backup", folder])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/no database/),
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  it("overwrites nothing, and names a folder that is not there", async () => {
    const place = await backendForTest("embedded");
    const file = join(tempFolder(), "backup.jsonl");
    expect((await runCommand(["backup", file], place)).status).toBe(0);
    const first = readFileSync(file, "utf8");
    expect(await runCommand(["backup", file], place)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/never overwrites/),
    });
    expect(readFileSync(file, "utf8")).toBe(first);
    expect(await runCommand(["backup", `${file}s/b.jsonl`], place)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/ENOENT/),
    });
  });
});
