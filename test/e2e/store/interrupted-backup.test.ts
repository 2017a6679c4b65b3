import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { NO_LOG } from "../../../src/chat/ports.js";
import { openBackend } from "../../../src/queue/backends/open.js";
import { startProcess } from "../../support/bot-process.js";
import { until } from "../../support/classroom.js";
import { writeHistoryBackup } from "../../support/history.js";
import { AT_HAND, openSchool } from "../../support/school.js";

const NAME = /^primewitness-.*\.jsonl$/;

// One at a time: a test that holds up this process would make another miss its moment.
describe("a backup", () => {
  it.for(AT_HAND)("of $kind that is interrupted leaves no copy anywhere", async ({ kind }, test) => {
    const school = await openSchool(test, kind);
    const [target, TMPDIR] = [school.tempFolder(), school.tempFolder()];
    const history = join(school.tempFolder(), "history.jsonl");
    writeHistoryBackup(history, "-1", { answers: 60_000, students: 100 });
    await school.run(["restore", history]);
    // Discord's gateway would add its heartbeats to the count.
    await school.start({ env: { DISCORD_TOKEN: "" } });
    const dataFiles = readdirSync(school.env.DATA_DIR);
    const interrupt = async (signal) => {
      const backup = startProcess(["backup", target], { env: { ...school.env, TMPDIR } });
      await until(() => readdirSync(target).some((name) => name.includes(`${backup.child.pid}`)));
      expect(await backup.stop(signal)).toBe(signal);
    };
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      await interrupt(signal);
      expect([target, TMPDIR, school.env.DATA_DIR].map((folder) => readdirSync(folder))).toEqual([[], [], dataFiles]);
    }
    await interrupt("SIGKILL");
    expect((await school.run(["backup", target])).stdout).toMatch(/^Saved 60,?200 records/);
    expect(readdirSync(target)).toEqual([expect.stringMatching(NAME)]);
  });

  it("that is being read from standard input has no file", async (test) => {
    const school = await openSchool(test, "embedded");
    const TMPDIR = school.tempFolder();
    const restore = startProcess(["restore", "-"], { env: { ...school.env, TMPDIR } });
    // More than a pipe holds, so the write ends only once the command is reading.
    await new Promise((resolve) => restore.child.stdin.write("x".repeat(2 ** 22), resolve));
    await restore.stop("SIGKILL");
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it("into a folder that is not there yet makes that folder, and no deeper path", async (test) => {
    const school = await openSchool(test, "embedded");
    const folder = join(school.tempFolder(), "backups");
    expect(await school.run(["backup", `${folder}/unmounted/`])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/ENOENT/),
    });
    expect((await school.run(["backup", `${folder}/`])).status).toBe(0);
    expect([readdirSync(folder), statSync(folder).mode & 0o077]).toEqual([[expect.stringMatching(NAME)], 0]);
  });

  it("of an embedded database that is being written has all that was confirmed before, and is of one moment", async (test) => {
    const school = await openSchool(test, "embedded");
    const backend = await openBackend({ dataDir: school.env.DATA_DIR, log: NO_LOG });
    let [written, isWriting] = [0, true];
    const writing = (async () => {
      for (; isWriting; written++) {
        // Scattered and long, so that pages are split, and pushed out to their files.
        await backend.store.names.set(`${(written * 7919) % 100_003} ${written}`, { name: "n".repeat(1500) });
        if (written % 2_000 === 1_999) await backend.storage.sql.query("CHECKPOINT");
      }
    })();
    test.onTestFinished(async () => {
      isWriting = false;
      await writing.finally(backend.close);
    });
    for (let round = 1; round <= 3; round++) {
      await until(() => written >= 100 * round);
      const [file, confirmed] = [join(school.tempFolder(), "backup.jsonl"), written];
      expect(await school.run(["backup", file])).toMatchObject({ status: 0 });
      const saved = [...readFileSync(file, "utf8").matchAll(/"name:\d+ (\d+)"/g)].map(([, number]) => Number(number));
      expect(saved.length).toBeGreaterThanOrEqual(confirmed);
      expect(saved.sort((a, b) => a - b)).toEqual(saved.map((_, index) => index));
    }
  });
});
