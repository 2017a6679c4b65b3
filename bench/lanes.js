// How long quick answers take just after 20 people have started long work, and what that work leaves in the database.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { prepareBackend } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { answerOf, isProgress, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { millisecondsOf, percentile, redisBytes } from "./measure.js";

const PEOPLE = 20;
const LONG_LINES = [
  "/isprime 2^61-1 aks limit=300",
  "/factor 2^1277-1 limit=300",
  "/prove 10^699+1279 limit=300",
  "/genprime 3072 safe limit=300",
  "/isprime M9689 mr 500 limit=300",
];
const PRIMES_LINE = "/primes 1 10^7";
// The 664,579 primes, one a line.
const PRIMES_BYTES = 5_227_116;
const QUICK = [
  { line: "/help", expected: "/isprime" },
  { line: "/isprime 999983 mr 10", expected: "is probably prime" },
];
const MODERATE = { line: "/isprime M1279 mr 300", expected: "is probably prime" };
const [IDLE_ROUNDS, BUSY_ROUNDS] = [10, 20];
const ROUND_MS = 400;
const GIVE_UP_MS = 120_000;

export async function* run() {
  for (const kind of ["embedded", "redis"]) {
    yield* await onFreshBot(kind, "20 long jobs", longJobs);
    yield* await onFreshBot(kind, `20 of ${PRIMES_LINE}`, primeLists);
  }
}

async function onFreshBot(kind, crowd, scenario) {
  const [fakes, place] = await Promise.all([startFakes(), prepareBackend(kind)]);
  let bot;
  try {
    bot = await startBot({ env: { ...place.env, ...fakes.env } });
    await fakes.ready();
    const idle = { quick: await quickTimes(fakes, IDLE_ROUNDS), moderate: await timeOf(fakes.discord, MODERATE) };
    const figures = await scenario({ fakes, place, bot, idle });
    if (fakes.violations().length > 0) throw new Error(`The fakes refused: ${fakes.violations().slice(0, 3)}`);
    return figures.map(({ name, ...figure }) => ({ name: `${kind}, ${crowd}: ${name}`, ...figure }));
  } finally {
    await bot?.stop("SIGKILL");
    await Promise.all([fakes.close(), place.stop()]);
  }
}

async function longJobs({ fakes, idle }) {
  const crowd = await startCrowd(fakes, LONG_LINES);
  const figures = await besideCrowd(fakes, idle);
  const ended = crowd.find(({ versions }) => !versions.every(isProgress));
  if (ended) throw new Error(`A job was not long: ${ended.versions.at(-1).text}`);
  return figures;
}

async function primeLists({ fakes, place, bot, idle }) {
  const bytesBefore = await storedBytes(place);
  const crowd = await startCrowd(fakes, [PRIMES_LINE]);
  const lists = Promise.all(crowd.map((exchange) => exchange.message(({ files }) => files.length > 0)));
  const [figures, ms] = await Promise.all([besideCrowd(fakes, idle), millisecondsOf(() => lists)]);
  if ((await lists).some(({ files }) => files[0].content.length !== PRIMES_BYTES)) throw new Error("A list is wrong");
  await bot.stop();
  const value = ((await storedBytes(place)) - bytesBefore) / 1e6;
  const note = `the last list came after ${(ms / 1000).toFixed(1)} s`;
  return [...figures, { name: "left in the database", value, unit: "MB", atMost: 1, note }];
}

function startCrowd(fakes, lines) {
  const start = (_, index) => fakes[PLATFORMS[index % PLATFORMS.length]].user().send(lines[index % lines.length]);
  return Promise.all(Array.from({ length: PEOPLE }, start));
}

async function besideCrowd(fakes, idle) {
  const [quick, moderate] = await Promise.all([quickTimes(fakes, BUSY_ROUNDS), timeOf(fakes.discord, MODERATE)]);
  const spread = (times) => `median ${Math.round(percentile(times, 50))} ms`;
  return [
    ...QUICK.map(({ line }, index) => ({
      name: `${line}, slowest of ${BUSY_ROUNDS}`,
      value: Math.max(...quick[index]),
      unit: "ms",
      atMost: 1000,
      note: `the first ${Math.round(quick[index][0])} ms, ${spread(quick[index])}; idle: ${spread(idle.quick[index])}`,
    })),
    {
      name: MODERATE.line,
      value: moderate / 1000,
      unit: "s",
      atMost: 10,
      note: `idle: ${(idle.moderate / 1000).toFixed(2)} s`,
    },
  ];
}

/** The times of each quick line. A round starts on time, whether or not the last has been answered. */
function quickTimes(fakes, rounds) {
  const timesOf = (probe, index) =>
    Array.from({ length: rounds }, async (_, round) => {
      await delay(round * ROUND_MS);
      return timeOf(fakes[PLATFORMS[(round + index) % PLATFORMS.length]], probe);
    });
  return Promise.all(QUICK.map((probe, index) => Promise.all(timesOf(probe, index))));
}

/** An answer that never comes counts as the time that was waited for it. */
function timeOf(fake, { line, expected }) {
  const answered = async () => {
    const { text } = await answerOf(fake.user().send(line));
    if (!text.includes(expected)) throw new Error(`Not the expected answer: ${text}`);
  };
  return millisecondsOf(() => Promise.race([answered(), delay(GIVE_UP_MS, undefined, { ref: false })]));
}

function storedBytes({ redis, options: { dataDir } }) {
  if (redis) return redisBytes(redis.url);
  const entries = readdirSync(dataDir, { recursive: true }).map((name) => statSync(join(dataDir, name)));
  return entries.reduce((sum, { size }) => sum + size, 0);
}
