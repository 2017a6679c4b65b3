// How soon a quick request and a one-shot command are answered, and what an idle process costs.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { startRedis } from "../test/support/backends.js";
import { MAIN, startBot } from "../test/support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { millisecondsOf, percentile, residentMegabytes } from "./measure.js";

const LINE = "isprime 999983 mr 10";
const VERDICT = "is probably prime";
const [WARM_UPS, REQUESTS, COMMAND_RUNS] = [5, 50, 21];
const PAUSE_MS = 50;
const IDLE_MS = 15_000;

export async function* run() {
  yield await oneShot();
  yield* serving("the embedded database", {}, ["all"]);
  const redis = await startRedis();
  try {
    yield* serving("Redis", { REDIS_URL: redis.url }, ["all"]);
    yield* serving("Redis, roles apart", { REDIS_URL: redis.url }, ["gateway", "worker"]);
  } finally {
    await redis.stop();
  }
}

async function oneShot() {
  const cwd = mkdtempSync(join(tmpdir(), "primewitness-bench-"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
  const [bare, command] = [[], []];
  // In turns, so that a change in the machine's load touches both alike.
  for (let turn = 0; turn < COMMAND_RUNS; turn++) {
    bare.push(await millisecondsOf(() => node("-e", "")));
    command.push(await millisecondsOf(() => expectVerdict(node(MAIN, ...LINE.split(" ")))));
  }
  rmSync(cwd, { recursive: true });
  const [bareMs, commandMs] = [percentile(bare, 50), percentile(command, 50)];
  const note = `${commandMs.toFixed(0)} ms against ${bareMs.toFixed(0)} ms`;
  return { name: "one-shot command over bare node, median", value: commandMs - bareMs, unit: "ms", atMost: 150, note };
}

async function* serving(backend, env, roles) {
  const fakes = await startFakes();
  const bots = new Map();
  try {
    for (const role of roles)
      bots.set(role, await startBot({ role, env: { ...env, ...(role !== "worker" && fakes.env) } }));
    await fakes.ready();
    for (const platform of PLATFORMS) {
      const times = await requestTimes(fakes[platform]);
      const note = `90th percentile ${percentile(times, 90).toFixed(0)} ms`;
      yield {
        name: `${backend}: ${platform} request, median`,
        value: percentile(times, 50),
        unit: "ms",
        atMost: 100,
        note,
      };
    }
    await delay(IDLE_MS);
    for (const [role, { child }] of bots) {
      const atMost = env.REDIS_URL ? 200 : 250;
      yield { name: `${backend}: idle memory, role ${role}`, value: residentMegabytes(child.pid), unit: "MB", atMost };
    }
  } finally {
    await Promise.all([...bots.values()].map((bot) => bot.stop()));
    await fakes.close();
  }
}

/** Each request comes from a new user to an idle bot, so that neither pacing nor queueing is measured. */
async function requestTimes(fake) {
  const times = [];
  for (let count = 0; count < WARM_UPS + REQUESTS; count++) {
    const user = fake.user();
    await delay(PAUSE_MS);
    times.push(await millisecondsOf(async () => expectVerdict((await answerOf(user.send(`/${LINE}`))).text)));
  }
  return times.slice(WARM_UPS);
}

function expectVerdict(text) {
  if (!text.includes(VERDICT)) throw new Error(`Not the expected answer: ${text}`);
}
