// A thousand chats whose daily question is due in the same minute, while others go on asking.
import { setTimeout as delay } from "node:timers/promises";
import { SnowflakeUtil } from "discord.js";
import { BACKENDS, prepareBackend } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { startCalendar } from "../test/support/calendar.js";
import { answerOf, PLATFORMS, startFakes } from "../test/support/conversation.js";
import { millisecondsOf, percentile } from "./measure.js";

const CHATS = { telegram: 700, discord: 300 };
const PER_SECOND = { telegram: 30, discord: 50 };
const STUDENTS = 3;
const AT_ONCE = 10;
const GIVE_UP_MS = 900_000;
// Long enough for a second look at the schedules, which must post nothing.
const AFTERWARDS_MS = 65_000;

export async function* run() {
  for (const { kind } of BACKENDS.filter(({ skip }) => !skip)) {
    const calendar = startCalendar("2027-06-01T07:00:00Z");
    const [fakes, place] = await Promise.all([startFakes({ answerWithinMs: GIVE_UP_MS }), prepareBackend(kind)]);
    const env = { ...fakes.env, ...place.env, ...calendar.env };
    // On Redis a second worker competes for the same schedules.
    const bots = [await startBot({ env }), ...(kind === "redis" ? [await startBot({ role: "worker", env })] : [])];
    try {
      await fakes.ready();
      yield* measure(kind, fakes, (time) => calendar.set(time, ...bots));
    } finally {
      await Promise.all(bots.map((bot) => bot.stop()));
      await Promise.all([fakes.close(), place.stop()]);
      calendar.close();
    }
  }
}

/** The second day is measured, since it also counts the first day's answers. */
async function* measure(kind, fakes, setClock) {
  const chats = PLATFORMS.flatMap((platform) =>
    Array.from({ length: CHATS[platform] }, (_, number) => {
      const [fake, chat] = [fakes[platform], `group ${number}`];
      const posts = () => fake.messagesIn(chat).filter(({ text }) => text.includes("Daily question"));
      const lastSentAtMs = () =>
        platform === "discord" ? SnowflakeUtil.timestampFrom(posts().at(-1).id) : fake.sendTimesIn(chat).at(-1);
      return { platform, posts, lastSentAtMs, join: (options) => fake.user({ chat, ...options }) };
    }),
  );
  await inBatches(chats, ({ join }) => answerOf(join({ isAdmin: true }).send("/daily 12:00 tz=Europe/Moscow")));
  const waitFor = async (day) => {
    const untilMs = performance.now() + GIVE_UP_MS;
    for (const { posts } of chats) while (posts().length < day && performance.now() < untilMs) await delay(100);
  };
  setClock("2027-06-01T09:00:00Z");
  await waitFor(1);
  const students = chats.flatMap((chat) => Array.from({ length: STUDENTS }, () => chat));
  await inBatches(students, ({ join, posts }) => answerOf(join().press(posts()[0], "A")));

  setClock("2027-06-02T09:00:00Z");
  const dueAtMs = Date.now();
  let isPosting = true;
  const posting = waitFor(2).then(() => {
    isPosting = false;
  });
  const times = [];
  for (let turn = 0; isPosting; turn++) {
    const user = fakes[PLATFORMS[turn % 2]].user();
    // First, so that no request comes before the bots have set their clocks, and is then a day old.
    await delay(200);
    times.push(await millisecondsOf(() => answerOf(user.send("/isprime 999983 mr 10"))));
  }
  await posting;
  const seconds = (Date.now() - dueAtMs) / 1000;
  await delay(AFTERWARDS_MS);

  const amiss = chats.filter(({ posts }) => posts().length !== 2).length;
  yield {
    name: `${kind}: chats of ${chats.length} not posted to exactly once a day`,
    value: amiss,
    unit: "chats",
    atMost: 0,
  };
  yield { name: `${kind}: the last is posted after`, value: seconds, unit: "s", atMost: 3600 };
  for (const platform of PLATFORMS) {
    const sent = chats.filter((chat) => chat.platform === platform).map(({ lastSentAtMs }) => lastSentAtMs());
    const value = Math.max(...sent.map((from) => sent.filter((at) => at >= from && at < from + 1000).length));
    yield { name: `${kind}: most ${platform} posts in one second`, value, unit: "posts", atMost: PER_SECOND[platform] };
  }
  const note = `median ${percentile(times, 50).toFixed(0)} ms, of ${times.length}`;
  yield { name: `${kind}: slowest quick answer meanwhile`, value: Math.max(...times), unit: "ms", atMost: 1000, note };
  yield { name: `${kind}: calls that a platform refused`, value: fakes.violations().length, unit: "calls", atMost: 0 };
}

async function inBatches(items, work) {
  for (let start = 0; start < items.length; start += AT_ONCE)
    await Promise.all(items.slice(start, start + AT_ONCE).map(work));
}
