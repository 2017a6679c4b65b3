// A night before the exam, on loopback: a rush with faults, a steady stream beside AKS, and memory over time.
import { setTimeout as delay } from "node:timers/promises";
import { prepareBackend } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { isProgress, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { askAsNewUser, askAsNewUsers } from "../test/support/load.js";
import { millisecondsOf, percentile, redisBytes, residentMegabytes } from "./measure.js";

// On Redis, as docker-compose.yml runs it.
const ROLES = { redis: ["gateway", "worker"], embedded: ["all"] };
const USERS = 300;
const STREAM_SECONDS = 60;
// The embedded database is given a stream that it can hold, and fewer requests.
const REQUESTS_PER_SECOND = { redis: 200, embedded: 20 };
const EARLY = 2_000;
const LATE = { redis: 20_000, embedded: 5_000 };
const IN_FLIGHT = 100;
const SETTLE_MS = 15_000;
const STEP_LIMIT_MS = 20 * 60_000;
// It outlasts the stream, and yet is not so long that it is given up at once.
const AKS_LINE = "/isprime 2^89-1 aks limit=90";

export async function* run() {
  for (const kind of Object.keys(ROLES)) {
    yield* await onFreshBot(kind, rush);
    // With no restart between, so that the stream meets compiled code, as it would in a bot that has been up for a while.
    yield* await onFreshBot(kind, async (parts) => [...(await memory(parts)), ...(await stream(parts))]);
  }
}

async function onFreshBot(kind, scenario) {
  const [fakes, place] = await Promise.all([startFakes(), prepareBackend(kind)]);
  const bots = [];
  try {
    for (const role of ROLES[kind]) {
      bots.push(await startBot({ role, env: { ...place.env, ...(role !== "worker" && fakes.env) } }));
    }
    const megabytes = () => bots.reduce((sum, { child }) => sum + residentMegabytes(child.pid), 0);
    await fakes.ready();
    const overdue = delay(STEP_LIMIT_MS, undefined, { ref: false }).then(() => {
      throw new Error("The load did not end in time");
    });
    const figures = await Promise.race([scenario({ kind, fakes, place, gateway: bots[0], megabytes }), overdue]);
    if (fakes.violations().length > 0) throw new Error(`The fakes refused: ${fakes.violations().slice(0, 3)}`);
    return figures.map(({ name, ...figure }) => ({ name: `${kind}: ${name}`, ...figure }));
  } finally {
    await Promise.all(bots.map((bot) => bot.stop("SIGKILL")));
    await Promise.all([fakes.close(), place.stop()]);
  }
}

async function rush({ fakes, gateway }) {
  for (const platform of PLATFORMS) {
    fakes[platform].fail({ status: 429, every: 25 });
    fakes[platform].fail({ status: 502, every: 40 });
  }
  let asked;
  let verdicts;
  const ms = await millisecondsOf(async () => {
    asked = await askAsNewUsers(fakes, USERS);
    verdicts = await Promise.all(asked.map(({ answered }) => answered()));
  });
  // Long enough for a stalled job to come back and answer again.
  await delay(SETTLE_MS);
  const value = asked.filter(({ finals }, index) => verdicts[index] && finals() === 1).length;
  const [waits, retries] = ["wait", "transient"].map((kind) =>
    gateway.logs().filter(({ outcome }) => outcome === kind),
  );
  const note = `the last after ${(ms / 1000).toFixed(1)} s; ${waits.length} sends met a 429 and ${retries.length} a 502`;
  return [{ name: `${USERS} users at once, answered rightly and once`, value, unit: "users", atLeast: USERS, note }];
}

async function stream({ kind, fakes, megabytes }) {
  const perSecond = REQUESTS_PER_SECOND[kind];
  const aks = await fakes.discord.user().send(AKS_LINE);
  await aks.message(isProgress);
  const startMs = performance.now();
  const waits = [];
  for (let index = 0; index < perSecond * STREAM_SECONDS; index++) {
    // Timed from when it was due, so that a stalled sender cannot hide a slow bot.
    const dueMs = startMs + (index * 1000) / perSecond;
    if (dueMs > performance.now()) await delay(dueMs - performance.now());
    waits.push(askRightly(fakes, index).then(() => performance.now() - dueMs));
  }
  const times = await Promise.all(waits);
  if (!aks.versions.every(isProgress)) throw new Error(`AKS did not run throughout: ${aks.versions.at(-1).text}`);
  const [median, worst] = [50, 100].map((rank) => Math.round(percentile(times, rank)));
  return [
    {
      name: `${perSecond} requests a second beside AKS, 99th percentile`,
      value: percentile(times, 99),
      unit: "ms",
      atMost: kind === "redis" ? 1000 : undefined,
      note: `median ${median} ms, worst ${worst} ms, ${Math.round(megabytes())} MB`,
    },
  ];
}

async function memory({ kind, fakes, place, megabytes }) {
  const askBetween = async (from, to) => {
    const samples = [];
    const sample = (index) => index % 100 === 0 && to - index <= 1000 && samples.push(megabytes());
    const ms = await millisecondsOf(() => askInBulk(fakes, from, to, sample));
    await delay(SETTLE_MS);
    const [busy, idle] = [percentile(samples, 50), megabytes()];
    return { ms, busy, idle, storeBytes: place.redis && (await redisBytes(place.redis.url)) };
  };
  const [early, late] = [await askBetween(0, EARLY), await askBetween(EARLY, LATE[kind])];
  const growth = (state) => ({
    name: `${state} memory at ${LATE[kind]} requests`,
    value: late[state] / early[state],
    unit: `× that at ${EARLY}`,
    atMost: kind === "redis" ? 1.1 : undefined,
    note: `${Math.round(late[state])} MB against ${Math.round(early[state])} MB`,
  });
  const perRequest = (late.storeBytes - early.storeBytes) / (LATE[kind] - EARLY);
  return [
    growth("busy"),
    growth("idle"),
    {
      name: `throughput, ${IN_FLIGHT} in flight`,
      value: ((LATE[kind] - EARLY) * 1000) / late.ms,
      unit: "requests a second",
      atLeast: kind === "embedded" ? 50 : undefined,
    },
    ...(place.redis ? [{ name: "Redis's own memory", value: perRequest, unit: "bytes a request" }] : []),
  ];
}

function askInBulk(fakes, from, to, onEach = () => {}) {
  let next = from;
  const keepAsking = async () => {
    while (next < to) {
      onEach(next);
      await askRightly(fakes, next++);
    }
  };
  return Promise.all(Array.from({ length: IN_FLIGHT }, keepAsking));
}

async function askRightly(fakes, index) {
  const { answered, exchange } = await askAsNewUser(fakes, index);
  if (!(await answered())) throw new Error(`A wrong answer: ${exchange.versions.at(-1).text}`);
}
