// Replays the Dockerfile without Docker, starts the result as the image would start, and asks it for verdicts.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { assertLoopbackOnly } from "../test/support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { root } from "./fingerprint.js";
import { replayDockerfile } from "./replay-dockerfile.js";

const scratch = mkdtempSync(join(tmpdir(), "primewitness-image-"));
try {
  await check(replayDockerfile(root, scratch));
  console.log("Replayed the Dockerfile: the image answers on both platforms.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function check({ command: [program, ...args], cwd, env, user, owners }) {
  assert.equal(owners.get(env.DATA_DIR), user, "DATA_DIR must belong to the image's user");
  const fakes = await startFakes();
  // None of the developer's settings, so no real token and no Redis.
  const settings = { PATH: process.env.PATH, LOG_LEVEL: "warn", ...env, ...fakes.env };
  assertLoopbackOnly(settings);
  const bot = spawn(program, args, { cwd, env: settings, stdio: ["ignore", "inherit", "inherit"] });
  const exited = once(bot, "close");
  try {
    await Promise.race([ask(fakes), exited.then(([status]) => assert.fail(`The image exited with ${status}`))]);
  } finally {
    bot.kill();
    await exited;
    await fakes.close();
  }
}

/** Beside the verdict, what needs files that are not JavaScript: the Russian messages, a kernel, and the fonts. Then the library that is loaded last. */
async function ask(fakes) {
  await fakes.ready();
  for (const platform of PLATFORMS) {
    const say = (line, locale) => answerOf(fakes[platform].user({ locale }).send(line));
    assert.match((await say("/isprime 999983 mr 10")).text, /999983 is probably prime/);
    assert.match((await say("/isprime 1009 aks", "ru")).text, /1009.*простое/);
  }
  const { files } = await answerOf(fakes.discord.user().send("/liars 561"));
  assert.match(files[0].name, /\.png$/);
  const student = fakes.discord.user();
  await answerOf(student.press(await answerOf(student.send("/gcd 12 18")), "Keep"));
  assert.equal((await answerOf(student.send("/notes"))).files[0].name, "report.docx");
  assert.deepEqual(fakes.violations(), []);
}
