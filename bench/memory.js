// What the whole bot takes on the embedded database, and that its economies cost AKS nothing.
import { setTimeout as delay } from "node:timers/promises";
import { makeTempDir, prepareBackend } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { askAsNewUser } from "../test/support/load.js";
import { millisecondsOf, percentile, residentMegabytes } from "./measure.js";

const REQUESTS = 100;
const IDLE_MS = 15_000;
const AKS_LINE = "/isprime 2^35-31 aks";
const AKS_RUNS = 5;

export async function* run() {
  const folder = makeTempDir();
  try {
    for (const start of ["first start", "later start"]) yield* idle(start, { DATA_DIR: folder.path });
  } finally {
    folder.remove();
  }
  yield await aks();
}

async function* idle(start, env) {
  const fakes = await startFakes();
  const bot = await startBot({ env: { ...env, ...fakes.env } });
  const figure = (when) => ({
    name: `${start}, ${when}`,
    value: residentMegabytes(bot.child.pid),
    unit: "MB",
    atMost: 250,
  });
  try {
    await fakes.ready();
    yield figure("when ready");
    for (let index = 0; index < REQUESTS; index++) {
      if (!(await (await askAsNewUser(fakes, index)).answered())) throw new Error("A wrong answer");
    }
    await delay(IDLE_MS);
    yield figure(`idle after ${REQUESTS} requests`);
  } finally {
    await bot.stop();
    await fakes.close();
  }
}

/** A bot on Redis leaves V8's compilers as they are. The two take turns, so that the machine's load touches both alike. */
async function aks() {
  const bots = [];
  try {
    for (const kind of ["embedded", "redis"]) {
      const [fakes, place] = await Promise.all([startFakes(), prepareBackend(kind)]);
      bots.push({ fakes, place, times: [], bot: await startBot({ env: { ...place.env, ...fakes.env } }) });
      await fakes.ready();
    }
    for (let turn = 0; turn < AKS_RUNS; turn++) {
      for (const { fakes, times } of bots) times.push(await millisecondsOf(() => prove(fakes[PLATFORMS[0]].user())));
    }
  } finally {
    for (const { bot, fakes, place } of bots) await bot.stop().then(() => Promise.all([fakes.close(), place.stop()]));
  }
  const [embedded, redis] = bots.map(({ times }) => percentile(times, 50));
  const note = `${(embedded / 1000).toFixed(2)} s against ${(redis / 1000).toFixed(2)} s`;
  return { name: `${AKS_LINE}, median`, value: embedded / redis, unit: "× its time on Redis", atMost: 1.1, note };
}

async function prove(user) {
  const { text } = await answerOf(user.send(AKS_LINE));
  if (!text.includes("is prime")) throw new Error(`Not the expected answer: ${text}`);
}
