// Tallies, against sums that are taken straight from the answers.
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { questionOfKind } from "../../../src/algorithms/question-bank.js";
import { forget } from "../../../src/features/privacy/forgetme.js";
import { GameRecords } from "../../../src/features/quiz/game-records.js";
import { answerTo, offerOf } from "../../../src/features/records/answer.js";
import { History, mendTallies } from "../../../src/features/records/history.js";
import { scoreOfWeek, totalOf } from "../../../src/features/records/scores.js";
import { useBot } from "../../queue/harness.js";
import { BACKENDS } from "../../support/backends.js";

const MONDAY = Date.parse("2027-02-01T00:00:00Z");
const [MINUTE, DAY] = [60_000, 86_400_000];

const anyAnswer = fc.record({
  gameId: fc.constantFrom("a", "b", "c"),
  index: fc.nat(6),
  userId: fc.constantFrom("1", "2", "root@a host"),
  topic: fc.constantFrom("mr", "aks"),
  choice: fc.nat(3),
  mistake: fc.constantFrom(undefined, undefined, "x", "y"),
  laterMs: fc.constantFrom(0, 1, MINUTE, 11 * MINUTE, DAY, 3 * DAY),
});

function sumsOf(answers, mondayMs) {
  const score = (some) => ({ right: some.filter(({ isRight }) => isRight).length, answered: some.length });
  const by = (some, key, sum) =>
    Object.fromEntries(
      some.filter((one) => one[key]).map((one) => [one[key], sum(some.filter((other) => other[key] === one[key]))]),
    );
  return by(answers, "userId", (own) => ({
    total: score(own),
    week: score(own.filter(({ atMs }) => atMs >= mondayMs)),
    topics: by(own, "topic", score),
    mistakes: by(own, "mistake", ({ length }) => length),
    lastAtMs: Math.max(...own.map(({ atMs }) => atMs)),
  }));
}

async function talliesOf(history, nowMs = Date.now()) {
  const view = ({ topics, mistakes, lastAtMs }, total, week) => ({ total, week, topics, mistakes, lastAtMs });
  const tallies = [...(await history.settled(nowMs))];
  return Object.fromEntries(tallies.map(([id, tally]) => [id, view(tally, totalOf(tally), scoreOfWeek(tally, nowMs))]));
}

const plain = (index, userId = "1") => ({ gameId: "g", index, userId, atMs: 1, topic: "mr", choice: 0, isRight: true });

afterEach(() => vi.restoreAllMocks());

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`tallies on ${kind}`, () => {
    const bot = useBot(kind);
    let chats = 0;
    const newHistory = () => new History(bot.backend.store, `telegram:${chats++}`);

    it("equal the sums of the first answers, over weeks, and so does a recount", async () => {
      const property = fc.asyncProperty(fc.array(anyAnswer, { maxLength: 30, size: "max" }), async (given) => {
        const [history, first] = [newHistory(), new Map()];
        let nowMs = MONDAY - 1;
        vi.spyOn(Date, "now").mockImplementation(() => nowMs);
        for (const { laterMs, ...rest } of given) {
          nowMs += laterMs;
          const answer = { ...rest, atMs: nowMs, isRight: rest.mistake === undefined };
          await history.add(answer);
          const key = JSON.stringify([answer.gameId, answer.index, answer.userId]);
          first.set(key, first.get(key) ?? answer);
        }
        const expected = sumsOf([...first.values()], MONDAY + Math.floor((nowMs - MONDAY) / (7 * DAY)) * 7 * DAY);
        expect(await talliesOf(history)).toEqual(expected);
        expect(await mendTallies(bot.backend.store, history.chatKey)).toBeUndefined();
        await bot.backend.store.tallies.delete(history.chatKey);
        expect(await mendTallies(bot.backend.store, history.chatKey)).toEqual(
          given.length > 0 ? { damaged: 0 } : undefined,
        );
        expect(await talliesOf(history)).toEqual(expected);
      });
      await fc.assert(property, { numRuns: 40, seed: 11 });
    });

    it("leave out an open question, after a recount too", async () => {
      const [history, game] = [newHistory(), new GameRecords(bot.backend.store, "g")];
      for (const event of ["asked 0", "closed 0", "asked 1"]) await game.note(event);
      const answers = [plain(0), plain(1), plain(1, "2")].map((answer) => ({ ...answer, atMs: Date.now() }));
      for (const answer of answers) await history.add(answer);
      expect(await talliesOf(history)).toEqual(sumsOf(answers.slice(0, 1), 0));
      await bot.backend.store.tallies.delete(history.chatKey);
      await mendTallies(bot.backend.store, history.chatKey);
      expect(await talliesOf(history)).toEqual(sumsOf(answers.slice(0, 1), 0));
      await game.note("ended");
      expect(await talliesOf(history)).toEqual(sumsOf(answers, 0));
    });

    it("keep what the report and practice need through a recount", async () => {
      const history = newHistory();
      for (const [index, kind] of ["split", "phi", "split"].entries()) {
        const [question, place] = [questionOfKind(kind, 1, `${index}`), { gameId: "old", index }];
        await history.noteAsked(place, question);
        for (const choice of question.drawn.options.keys()) {
          const answer = answerTo(question, { ...place, userId: `${choice}`, atMs: index + 1, choice });
          await history.add({ ...answer, offer: offerOf(question) });
        }
      }
      const before = await history.settled(Date.now());
      expect(before.get("0")).toMatchObject({ kinds: { split: { atMs: 3 }, phi: { atMs: 2 } } });
      expect(Object.keys(before.get("0").evidence)).toContainEqual(expect.stringMatching(/^split-/));
      await bot.backend.store.tallies.delete(history.chatKey);
      await mendTallies(bot.backend.store, history.chatKey);
      expect(await history.settled(Date.now())).toEqual(before);
    });

    async function leave(history, id) {
      const { store } = bot.backend;
      await store.traces.add(`telegram:${id}`, "chat", { kind: "chat", chatKey: history.chatKey, isPrivate: false });
      await forget({ store, caller: { platform: "telegram", user: { id } }, cancel: async () => {} });
    }

    it("get past a damaged answer or tally, and so does /forgetme", async () => {
      const { store, storage } = bot.backend;
      const history = newHistory();
      for (const userId of ["1", "2", "3"]) await history.add(plain(0, userId));
      await storage.addField(`answers:${history.chatKey}`, "g 1 2", [1, null, "mr", 0, 1]);
      await storage.deleteFields(`tally:${history.chatKey}`, ["1"]);
      await storage.addField(`tally:${history.chatKey}`, "1", { v: 1 });
      await leave(history, "3");
      expect(await mendTallies(store, history.chatKey)).toEqual({ damaged: 1 });
      expect(await talliesOf(history)).toEqual(sumsOf([plain(0, "1"), plain(0, "2")], 2));
      await leave(history, "2");
      expect([...(await storage.readFields(`answers:${history.chatKey}`)).keys()]).toEqual(["g 0 1"]);
    });

    it("let /forgetme end while others answer, and take an answer that the person gives meanwhile", async () => {
      const { store, archive } = bot.backend;
      const history = newHistory();
      const old = Array.from({ length: 3_000 }, (_, index) => [`old ${index} ${index % 2}`, [1, 1, "mr", 0, 1]]);
      await archive.add({ key: `answers:${history.chatKey}`, fields: old });
      await mendTallies(store, history.chatKey);
      const { deleteFields } = store.answers;
      let given = 0;
      vi.spyOn(store.answers, "deleteFields").mockImplementation(async (...args) => {
        await history.add(plain(given++, "0"));
        if (given === 1) await history.add(plain(0, "1"));
        return deleteFields.apply(store.answers, args);
      });
      await leave(history, "1");
      expect(Object.entries(await talliesOf(history)).map(([id, { total }]) => [id, total.answered])).toEqual([
        ["0", 1_500 + given],
      ]);
      expect(await store.answers.count(history.chatKey)).toBe(1_500 + given);
    });

    it("count each of many racing answers once, while a recount runs", async () => {
      const { store, archive } = bot.backend;
      const history = newHistory();
      const old = Array.from({ length: 3_000 }, (_, index) => [`old ${index} ${index % 2}`, [1, 1, "mr", 0, 1]]);
      await archive.add({ key: `answers:${history.chatKey}`, fields: old });
      const twice = Array.from({ length: 40 }, (_, index) => plain(index % 20));
      await Promise.all([mendTallies(store, history.chatKey), ...twice.map((answer) => history.add(answer))]);
      const { 0: quiet, 1: busy } = await talliesOf(history);
      expect([quiet.total.answered, busy.total.answered]).toEqual([1_500, 1_520]);
    });
  });
}
