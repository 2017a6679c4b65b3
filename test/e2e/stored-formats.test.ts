// What each format version wrote must keep opening. A new version adds fixtures, and the old ones are never edited.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { FORMAT_VERSION } from "../../src/store/storage.js";
import { useBot } from "../queue/harness.js";
import { BACKENDS, prepareBackend } from "../support/backends.js";
import { runCommand } from "../support/bot-process.js";
import { answerOf } from "../support/conversation.js";
import { botForTest, fakesForTest } from "../support/per-test.js";

const fixture = (name = "") => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

it("has a fixture of the backup format that is written now", () => {
  expect(readdirSync(fixture())).toContain(`backup-v${FORMAT_VERSION}.jsonl`);
});

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`stored formats on ${kind}`, () => {
    const bot = useBot(kind);

    it.each([
      [1, 11],
      [2, 14],
      [3, 24],
      [4, 62],
    ])("a backup of format %i gives back its scores, its language and its practice", async (version, count) => {
      const [fakes, place] = await Promise.all([fakesForTest(), prepareBackend(kind)]);
      onTestFinished(() => place.stop());
      expect((await runCommand(["restore", fixture(`backup-v${version}.jsonl`)], place)).stdout).toContain(
        `added: ${count};`,
      );
      expect(fakes.telegram.groupId("Course")).toBe("-1000");
      await botForTest({ env: { ...fakes.telegram.env, ...place.env } });
      const ask = async (line, user) => (await answerOf(fakes.telegram.user({ id: 12, ...user }).send(line))).text;
      expect(await ask("/top", { chat: "Course" })).toMatch(/Аня · 2 из 2.*Boris · 1 из 2/s);
      expect(await ask("/practice progress")).toMatch(/0 of 1\b/);
      if (version < 3) return;
      expect(await ask("/daily", { chat: "Course" })).toMatch(/09:00, Europe\/Moscow.*Вопрос дня № 2/s);
      expect(await ask("/topics", { chat: "Course" })).toContain("✅ Миллер");
      expect(await ask("/practice stop", { id: 14 })).toMatch(/Session over: \d of 1.*streak/s);
      if (version < 4) return;
      // 54⁶⁰ mod 199, by PARI/GP.
      expect(await ask("132", { id: 21 })).toMatch(/Problem 2 is right.*n = 713 with the base a = 567/s);
      const { text, files } = await answerOf(fakes.telegram.user({ id: 25 }).send("/gradebook"));
      expect(text).toContain("erased at the student’s request: 1");
      expect(String(files[0].content)).toMatch(/"hw1","test1"\s+"0042",.*,67,100\s+"0044",.*,80,0\s+$/);
    });

    it("a job of each queue is carried out", async () => {
      const jobs = JSON.parse(readFileSync(fixture("jobs-v1.json"), "utf8"));
      for (const { queue, name, id, data } of jobs) await bot.queue(queue).add(name, data, { jobId: id });
      const [chat] = await Promise.all([bot.startDelivery(), bot.startWorker()]);
      expect(await Promise.all(jobs.map(async (job) => (await chat.answerTo(job)).text))).toEqual([
        expect.stringMatching(/999983.*вероятно, простое/),
        expect.stringContaining("did not finish"),
        expect.stringContaining("561 is composite"),
      ]);
    });
  });
}
