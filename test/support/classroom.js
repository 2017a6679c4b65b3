// A group on one of the fakes, and the moves of a quiz in it.
import { parse } from "csv-parse/sync";
import { afterAll, afterEach, beforeAll, expect, vi } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { prepareBackend } from "./backends.js";
import { startBot } from "./bot-process.js";
import { answerOf, startFakes } from "./conversation.js";

/** The options of an English game. A room has its own language's as `letters`. */
export const LETTERS = "ABCDE";

export const until = (condition) => vi.waitUntil(condition, { timeout: 90_000, interval: 20 });

/** One bot process and both fakes, for a suite. `start` brings the bot back after it was stopped. */
export function useSchool(kind) {
  const school = {
    async start() {
      school.bot = await startBot({ env: { ...school.fakes.env, ...school.place.env } });
      await school.fakes.ready();
    },
  };
  beforeAll(async () => {
    [school.fakes, school.place] = await Promise.all([startFakes({ answerWithinMs: 90_000 }), prepareBackend(kind)]);
    await school.start();
  });
  afterEach(() => {
    expect(school.fakes.violations()).toEqual([]);
    expect(school.bot.logs().filter(({ level }) => level === "error")).toEqual([]);
  });
  afterAll(async () => {
    await school.bot?.stop();
    await Promise.all([school.fakes?.close(), school.place?.stop()]);
  });
  return school;
}

let rooms = 0;

/** A new group with an admin in it. `options` apply to all its members. */
export function openRoom(school, platform, { locale = "en", ...options } = {}) {
  const fake = school.fakes[platform];
  const chat = `room ${rooms++}`;
  const words = wordsFor(locale);
  const letters = words.plain("quiz-letters");
  const join = (name, more) => fake.user({ chat, locale, name, ...options, ...more });
  const messages = () => fake.messagesIn(chat).filter(({ isPrivate }) => !isPrivate);
  const find = (predicate) => until(() => messages().findLast(predicate));
  const numbered = (number) => new RegExp(`^(?:\\p{L}+ )?${number}(?:/\\d+\\.| of | из )`, "u");
  const room = {
    fake,
    chat,
    words,
    letters,
    join,
    messages,
    admin: join("Lecturer", { isAdmin: true }),
    say: async (user, line, named) => (await answerOf(user.send(line, named))).text,
    tap: async (user, message, label) => (await answerOf(user.press(message, label))).text,
    question: (number) => find(({ text }) => numbered(number).test(text)),
    /** The index of the right option, once a question with buttons has closed. */
    async key(number) {
      const { text } = await find(({ text }) => numbered(number).test(text) && text.includes("✅"));
      return letters.indexOf(/✅ (.)\)/.exec(text)[1]);
    },
    /** Resolves with the bot's confirmation; a vote has none. */
    answer: async (user, question, choice) =>
      question.poll ? void (await user.vote(question, choice)) : room.tap(user, question, letters[choice]),
    /** Skips a question, and resolves with its key. */
    async close(question, number) {
      await room.tap(room.admin, question, words.plain("button-quiz-skip"));
      if (!question.poll) return room.key(number);
      await until(() => question.poll.isClosed);
      return question.poll.correct;
    },
    results: () => find(({ text }) => text.startsWith("🏁")),
    /** The summary of /report, and the files that it sends to the admin alone. They may come after the summary. */
    async report() {
      const own = platform === "telegram" ? fake.user({ id: room.admin.id, locale }) : undefined;
      if (own) await room.say(own, "/start");
      const received = () => fake.messagesIn(own ?? chat).flatMap(({ files }) => files);
      const before = received().length;
      const summary = await room.say(room.admin, "/report");
      await until(() => received().length === before + 2);
      expect(messages().flatMap(({ files }) => files)).toEqual([]);
      return { summary, files: received().slice(before) };
    },
    files: async () => (await room.report()).files,
    /** `[answered, right]` by name, from the admin's table. */
    async table() {
      const { content } = (await room.files()).find(({ name }) => name.includes("comma"));
      const rows = parse(content, { bom: true, from_line: 2 });
      return Object.fromEntries(rows.map(([name, , answered, right]) => [name, [Number(answered), Number(right)]]));
    },
  };
  return room;
}
