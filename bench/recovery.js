// How soon the job of a killed worker is running on another.
import { setTimeout as delay } from "node:timers/promises";
import { NO_LOG } from "../dist/chat/ports.js";
import { openBackend } from "../dist/queue/backends/open.js";
import { startRedis } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { isProgress, LONG_LINE, startFakes } from "../test/support/conversation.js";
import { millisecondsOf } from "./measure.js";

const KILLS = 5;
const GIVE_UP_MS = 60_000;

export async function* run() {
  const seconds = [];
  for (let kill = 0; kill < KILLS; kill++) seconds.push((await recoveryMs(kill)) / 1000);
  const note = `fastest ${Math.min(...seconds).toFixed(1)} s`;
  const name = `a killed worker's job is running again, slowest of ${KILLS}`;
  yield { name, value: Math.max(...seconds), unit: "s", atMost: 15, note };
}

async function recoveryMs(kill) {
  const [fakes, redis] = await Promise.all([startFakes(), startRedis()]);
  const env = { REDIS_URL: redis.url };
  const backend = await openBackend({ redisUrl: redis.url, log: NO_LOG });
  const heavy = backend.openQueue("heavy");
  const bots = [];
  try {
    bots.push(
      await startBot({ role: "worker", env }),
      await startBot({ role: "gateway", env: { ...env, ...fakes.env } }),
    );
    const exchange = await fakes.discord.user().send(LONG_LINE);
    await exchange.message(isProgress);
    bots.push(await startBot({ role: "worker", env }));
    // Each kill falls at another point between two renewals of the job's lock.
    await delay(kill * 300);
    await bots[0].stop("SIGKILL");
    return await millisecondsOf(async () => {
      const deadlineMs = Date.now() + GIVE_UP_MS;
      while ((await heavy.getJob(`dc-${exchange.id}`)).attemptsStarted < 2 && Date.now() < deadlineMs) await delay(20);
    });
  } finally {
    await Promise.all(bots.map((bot) => bot.stop("SIGKILL")));
    await heavy.close();
    await Promise.all([backend.close(), fakes.close(), redis.stop()]);
  }
}
