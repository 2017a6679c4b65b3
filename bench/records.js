// A chat with a million answers: how long its commands take, and how long everyone else waits meanwhile.
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { NO_LOG } from "../dist/chat/ports.js";
import { openBackend } from "../dist/queue/backends/open.js";
import { startFakeTelegram } from "../test/fakes/telegram.js";
import { makeTempDir, prepareBackend } from "../test/support/backends.js";
import { runCommand, startBot } from "../test/support/bot-process.js";
import { answerOf } from "../test/support/conversation.js";
import { filesWith } from "../test/support/data-files.js";
import { writeHistoryBackup } from "../test/support/history.js";
import { askAsNewUser } from "../test/support/load.js";
import { millisecondsOf, percentile, residentMegabytes } from "./measure.js";

const HISTORY = { answers: 1_000_000, students: 5_000 };
const RUNS = 5;
const PROBE_GAP_MS = 100;
const STEP_LIMIT_MS = 15 * 60_000;
const IDLE_MS = 15_000;

export async function* run() {
  for (const kind of ["redis", "embedded"]) {
    const [place, fake, folder] = [await prepareBackend(kind), await startFakeTelegram(), makeTempDir()];
    try {
      for await (const { name, ...figure } of measure(place, fake, folder.path))
        yield { name: `${kind}: ${name}`, ...figure };
    } finally {
      await Promise.all([place.stop(), fake.close()]);
      folder.remove();
    }
  }
}

async function* measure(place, fake, folder) {
  const chatId = fake.groupId("Course");
  writeHistoryBackup(join(folder, "history"), chatId, HISTORY);
  yield await seconds("restore", () => operate(["restore", join(folder, "history")], place));
  // As format 1 left it.
  const backend = await openBackend({ ...place.options, log: NO_LOG });
  await backend.store.tallies.delete(`telegram:${chatId}`).finally(backend.close);

  let bot;
  const start = async () => {
    bot = await startBot({ env: { ...place.env, ...fake.env } });
  };
  try {
    yield await seconds("the start that counts the tallies", start);
    await bot.stop();
    yield await seconds("a later start", start);
    await fake.ready();
    yield* commands(fake);
    yield* beside(fake, "backup", () => operate(["backup", join(folder, "backup")], place));
    const leaver = fake.user({ id: 5_000_004_321 });
    const asked = await answerOf(leaver.send("/forgetme"));
    yield* beside(fake, "/forgetme", async () =>
      expectText(await answerOf(leaver.press(asked, "Erase my records")), "erased"),
    );
    if (place.redis) return;
    // It waits for an idle moment, which the others would never leave it.
    await waitFor(() => bot.stderr.includes("removing erased data from the files"));
    yield* beside(fake, "rewriting the files", () => waitFor(() => bot.stderr.includes("removed erased data")));
    await delay(IDLE_MS);
    yield { name: "idle memory afterwards", value: residentMegabytes(bot.child.pid), unit: "MB", atMost: 250 };
    await bot.stop();
    yield {
      name: "files that still hold the name",
      value: filesWith(place.env.DATA_DIR, "Student 4321").length,
      unit: "files",
      atMost: 0,
    };
  } finally {
    await bot?.stop();
  }
}

/** From the fake's sending a command to its holding the whole answer: for /report, both files as well. */
async function* commands(fake) {
  const [admin, own] = [fake.user({ id: 1, chat: "Course", isAdmin: true }), fake.user({ id: 1 })];
  await answerOf(own.send("/start"));
  const filesSent = () => fake.messagesIn(own).flatMap(({ files }) => files).length;
  const top = async () => expectText(await answerOf(admin.send("/top")), `of ${HISTORY.answers / HISTORY.students}`);
  const report = async () => {
    const before = filesSent();
    expectText(await answerOf(admin.send("/report")), "1,000,000 answers from 5,000 students");
    await waitFor(() => filesSent() === before + 2);
  };
  for (const [name, command, atMost] of [
    ["/top", top, 1000],
    ["/report", report],
  ]) {
    const times = [];
    const { waits } = await withOthers(fake, async () => {
      while (times.length < RUNS) times.push(await millisecondsOf(command));
    });
    const note = `median ${Math.round(percentile(times, 50))} ms`;
    yield { name: `${name}, slowest`, value: percentile(times, 100), unit: "ms", atMost, note };
    yield waitsOf(name, waits);
  }
}

async function* beside(fake, name, work) {
  const { ms, waits } = await withOthers(fake, work);
  yield { name, value: ms / 1000, unit: "s" };
  yield waitsOf(name, waits);
}

let probes = 0;

/** New users ask about a number, one after another, for as long as the work lasts. */
async function withOthers(fake, work) {
  const waits = [];
  let ms;
  const probe = async () => {
    if (!(await (await askAsNewUser({ telegram: fake }, probes++, "telegram")).answered()))
      throw new Error("A wrong answer");
  };
  const probing = (async () => {
    do waits.push(await millisecondsOf(probe));
    while (await delay(PROBE_GAP_MS).then(() => ms === undefined));
  })();
  try {
    ms = await millisecondsOf(work);
  } finally {
    ms ??= 0;
    await probing;
  }
  return { ms, waits };
}

function waitsOf(name, waits) {
  const note = `median ${Math.round(percentile(waits, 50))} ms of ${waits.length}`;
  return { name: `others beside ${name}, slowest`, value: percentile(waits, 100), unit: "ms", atMost: 1000, note };
}

async function seconds(name, work) {
  return { name, value: (await millisecondsOf(work)) / 1000, unit: "s" };
}

async function operate(args, place) {
  const { status, stderr } = await runCommand(args, place);
  if (status !== 0) throw new Error(stderr);
}

async function waitFor(condition) {
  const deadlineMs = performance.now() + STEP_LIMIT_MS;
  while (!condition()) {
    if (performance.now() > deadlineMs) throw new Error(`In vain: ${condition}`);
    await delay(10);
  }
}

function expectText({ text }, expected) {
  if (!text.includes(expected)) throw new Error(`expected "${expected}" in: ${text}`);
}
