import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, beforeAll, vi } from "vitest";
import { DEFAULT_TIME_LIMITS } from "../../src/input/limits.js";
import { NO_RANK } from "../../src/platforms/adapter.js";
import { ABILITIES } from "../../src/platforms/list.js";
import { openBackend } from "../../src/queue/backends/open.js";
import { startDelivery } from "../../src/queue/delivery/delivery.js";
import { createIntake } from "../../src/queue/intake/intake.js";
import { startWorker } from "../../src/queue/lanes/worker.js";
import { toPlainText } from "../../src/reply/plain-text.js";
import { prepareBackend } from "../support/backends.js";

export const UNRULY_THREAD = new URL("./unruly-thread.js", import.meta.url);

export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

let requests = 0;

/** A typed line, or a button's key, from a new user in a new chat unless `fields` says otherwise. */
export function request(line, { user = `user${requests}`, chat = `chat${requests}`, ...fields } = {}) {
  const [, name, text] = typeof line === "string" ? (/^\/(\w+) ?(.*)$/s.exec(line) ?? []) : [];
  const typed = name ? { kind: "command", name, text } : { kind: "text", text: line };
  return {
    id: `tg-${requests++}`,
    platform: "telegram",
    user: { id: user, name: "Ada", isAdmin: true },
    chat: typeof chat === "string" ? { id: chat, kind: "private" } : chat,
    input: line.key ? { kind: "button", key: line.key } : typed,
    address: { token: "secret-of-the-address" },
    ...fields,
  };
}

export function recordingLog() {
  const lines = [];
  const at = (level) => (fields, message) => lines.push({ level, message, ...fields });
  return { lines, debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** Records every attempt, and every message that lands. `before` may throw or wait, as a platform would. */
export function recordingSender(before = () => {}) {
  const attempts = [];
  const sent = [];
  const to = ({ id }) => sent.filter((message) => message.requestId === id);
  return {
    attempts,
    to,
    async send(message) {
      attempts.push({ ...message, atMs: Date.now() });
      await before(message);
      sent.push({ ...message, atMs: Date.now(), text: toPlainText(message.reply.blocks) });
      return { message: `for ${message.requestId}` };
    },
    answerTo: (asked) => until(() => to(asked).find((message) => message.isFinal)),
    progressOf: (asked, index = 0) => until(() => to(asked).filter((message) => !message.isFinal)[index]),
  };
}

/** One backend for a suite. What a test starts on it is closed when that test ends. */
export function useBot(kind) {
  const started = [];
  const keep = (part) => {
    let closed;
    started.push({ close: () => (closed ??= part.close()) });
    return started.at(-1);
  };
  const given = new Map();
  const rankOf = async (userId, { chatId, serverId }) => {
    const key = `${userId} ${serverId ?? chatId}`;
    return given.has(key) ? given.get(key) : NO_RANK;
  };
  const bot = {
    log: recordingLog(),
    keep,
    /** What `rankIn` gives for a user in a chat or a server: by default they are not in it, and with `undefined` no answer. */
    setRank: (userId, placeId, rank) =>
      void given.set(`${userId} ${placeId}`, rank && { ...NO_RANK, isMember: true, ...rank }),
    async startWorker(options) {
      const { backend, log } = bot;
      const ranks = { discord: rankOf, telegram: rankOf };
      return keep(
        await startWorker({
          backend,
          log,
          threads: 1,
          limits: DEFAULT_TIME_LIMITS,
          abilities: ABILITIES,
          ranks,
          ...options,
        }),
      );
    },
    async startDelivery(sender = recordingSender(), options = {}) {
      const { backend, log } = bot;
      return { ...sender, ...keep(await startDelivery({ backend, log, platform: "telegram", sender, ...options })) };
    },
    async submit(asked) {
      const refusal = (await bot.intake.admit(asked)) ?? (await bot.intake.submit(asked));
      if (refusal) throw new Error(toPlainText(refusal.blocks));
      return asked;
    },
    ask: (line, fields) => bot.submit(request(line, fields)),
    queue(name) {
      const queue = bot.backend.openQueue(name);
      keep(queue);
      return queue;
    },
    /** Resolves once these queues have no work left. */
    async drained(...names) {
      for (const queue of names.map(bot.queue)) {
        await until(async () => (await queue.getJobCountByTypes("waiting", "active", "delayed")) === 0);
      }
    },
  };
  beforeAll(async () => {
    bot.place = await prepareBackend(kind);
    bot.backend = await openBackend({ ...bot.place.options, log: bot.log });
    bot.intake = createIntake(bot);
  });
  afterEach(async () => {
    for (const part of started.splice(0)) await part.close();
    for (const name of ["quick", "heavy"]) {
      const queue = bot.backend.openQueue(name);
      await queue.obliterate({ force: true });
      await queue.close();
    }
    bot.log.lines.length = 0;
    given.clear();
  });
  afterAll(async () => {
    await bot.intake?.close();
    await bot.backend?.close();
    await bot.place?.stop();
  });
  return bot;
}

/** A worker in a process of its own, on the unruly thread. It first submits `asked`, if given. */
export async function spawnWorker(options, asked) {
  const script = new URL("./worker-process.js", import.meta.url);
  const child = spawn(process.execPath, [fileURLToPath(script), JSON.stringify({ options, asked })], {
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const events = [];
  child.on("message", (event) => events.push(event));
  await until(() => events.includes("ready") || child.exitCode !== null);
  const end = (signal) => {
    child.kill(signal);
    return exited;
  };
  return { child, events, end, close: () => end("SIGKILL") };
}
