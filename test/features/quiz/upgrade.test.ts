// An upgrade in the middle of a game, played by changing what the game has stored.
import { expect, it } from "vitest";
import { questionFor } from "../../../src/algorithms/question-bank.js";
import { wordsFor } from "../../../src/reply/words.js";
import { recordingSender, until, useBot } from "../../queue/harness.js";
import { skipRedis } from "../../support/backends.js";

const bot = useBot(skipRedis ? "embedded" : "redis");
const words = wordsFor("en");

/** Starts a game of two questions, answers the first rightly, and then changes both. */
async function upgradeDuringGame(id, change) {
  const { store } = bot.backend;
  const [sender] = await Promise.all([bot.startDelivery(recordingSender()), bot.startWorker()]);
  const say = async (line) =>
    (await sender.answerTo(await bot.ask(line, { chat: { id, kind: "group" }, user: id }))).text;
  await say("/quiz mr 2 time=300 private");
  const { gameId } = await store.runningGames.get(`telegram:${id}:`);
  const post = (what) => sender.answerTo({ id: `quiz-${gameId}-${what}` });
  const [letters, [skip]] = (await post("question-0")).reply.buttons;
  const game = await store.games.get(gameId);
  const asked = game.questions.map((question) => questionFor(question, words));
  await say(letters[asked[0].correct]);
  const quick = bot.queue("quick");
  const timer = await until(() => quick.getJob(`quiz-${gameId}-timer-0`));
  await store.games.set(gameId, { ...game, questions: game.questions.map(change) });
  return { say, post, asked, skip, timer };
}

it.each([
  ["its kinds have changed", (question) => ({ ...question, version: 0, seed: "gives other numbers" })],
  ["it has only the seeds of kinds that have not", (question) => ({ ...question, drawn: undefined })],
])("a game goes on with the same questions when %s", async (id, change) => {
  const { say, post, asked, skip } = await upgradeDuringGame(id, change);
  await say(skip);
  const key = await post("key-0");
  expect(key.text).toContain(asked[0].explanation);
  expect(await say(key.reply.buttons[0][0])).toBe(words.plain("quiz-solution-posted"));
  expect((await post("solution-0")).text).toContain(asked[0].prompt);
  const { text } = await post("question-1");
  for (const part of [asked[1].prompt, ...asked[1].options.map((option) => option.text)]) expect(text).toContain(part);
});

it("a game that has only the seeds of changed kinds ends with a notice, and keeps its answers", async () => {
  const { say, post, timer } = await upgradeDuringGame("lost", (question) => ({
    ...question,
    version: 0,
    drawn: undefined,
  }));
  await timer.promote();
  expect((await post("end-0")).text).toBe(words.plain("quiz-broken-off"));
  expect(await say("/top all")).toContain("Ada · 1 of 1");
  expect(await say("/quiz 1")).toContain("🎯");
});
