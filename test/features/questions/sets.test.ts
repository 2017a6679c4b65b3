import { expect, it } from "vitest";
import { quizColumns } from "../../../src/features/quiz/marks.js";
import { mendTallies } from "../../../src/features/records/history.js";
import { recordingSender, useBot } from "../../queue/harness.js";
import { skipRedis } from "../../support/backends.js";
import { buttonOf, openStage } from "../quiz/stage.js";

const bot = useBot(skipRedis ? "embedded" : "redis");
const open = (options) => openStage(bot.backend.store, options);

const HEADER = "Question,Right answer,Wrong answer 1,Wrong answer 2,Explanation\n";
const fileOf = (count, word = "Item") =>
  HEADER + Array.from({ length: count }, (_, n) => `${word} ${n}?,yes ${n},no ${n},maybe ${n},\n`).join("");
const promptsOf = ({ questions }) => questions.map(({ prompt }) => prompt);

it("the template, sent back as it came, is read in a thread and becomes a set", async () => {
  const { course, userId } = await open();
  await course.store.staff.add(course.key, `person ${userId("prof")}`, { name: "" });
  const [sender] = await Promise.all([bot.startDelivery(recordingSender()), bot.startWorker()]);
  const ask = async (text, attachment) => {
    const input = { kind: "command", name: "questions", text, attachment };
    return sender.answerTo(await bot.ask("", { input, user: userId("prof"), chat: course.home.chat }));
  };
  const [{ content, encoding }] = (await ask("")).reply.files;
  const stored = await ask("", { name: "Week 3.csv", base64: Buffer.from(content, encoding).toString("base64") });
  expect(stored.text).toMatch(/Week-3 has 2 questions.*Delete that message/s);
  expect(stored.text).not.toContain("97");
  expect((await ask("")).text).toContain("Week-3: 2 questions");
});

it("a set is asked in its order with shuffled options, and makes one column for all groups", async () => {
  const stage = await open();
  await stage.upload("prof", "home", "/questions week3", fileOf(23));
  const first = await stage.start("prof", "a", "/quiz set=WEEK3");
  expect(promptsOf(first)).toEqual(Array.from({ length: 20 }, (_, n) => `Item ${n}?`));
  for (const [n, { options, correct }] of first.questions.entries()) expect(options[correct].text).toBe(`yes ${n}`);
  expect(new Set(first.questions.map(({ correct }) => correct)).size).toBeGreaterThan(1);
  const second = await stage.start("prof", "b", "/quiz", { options: { set: "week3" } });
  expect(second.prompts).not.toEqual(first.prompts);
  expect(await quizColumns(stage.course)).toMatchObject([{ groups: ["A", "B"] }]);
  const sample = await stage.start("prof", "home", "/quiz 10 set=week3 seed=1");
  expect(new Set(promptsOf(sample)).size).toBe(10);
  expect(promptsOf(sample)).not.toEqual(promptsOf(first).slice(0, 10));
  expect((await stage.start("prof", "private", "/quiz 10 set=week3 seed=1")).prompts).toEqual(sample.prompts);
});

it("a set is replaced whole or not at all, and a game keeps its own copy", async () => {
  const stage = await open();
  await stage.upload("prof", "home", "/questions week3", fileOf(2));
  const game = await stage.start("prof", "a", "/quiz set=week3");
  const faulty = `${fileOf(3, "New")}Twice?,secret,secret,,\n`;
  expect((await stage.upload("prof", "private", "/questions week3", faulty)).text).toMatch(/^Row 5 .*secret/);
  expect((await stage.upload("prof", "home", "/questions week3", faulty)).text).toMatch(/^Row 5 (?!.*secret)/);
  expect((await stage.say("prof", "private", "/questions week3")).text).toContain("2 questions");
  for (const _run of [1, 2]) {
    const { text } = await stage.upload("prof", "private", "/questions week3", fileOf(3, "New"), { requestId: "same" });
    expect(text).toMatch(/has 3 questions.*replaces a set of the same name, which had 2/s);
  }
  expect((await stage.say("prof", "private", "/questions удалить week3")).text).toContain("is deleted");
  for (const line of ["/quiz set=week3", "/questions delete week3"])
    expect((await stage.say("prof", "b", line)).text).toContain("has no set");
  await game.play({ ann: "+-" });
  expect(game.post("question-1").text).toContain("Item 1?");
  expect((await quizColumns(stage.course))[0].marks).toEqual(new Map([[stage.userId("ann"), 50]]));
});

it("a lecturer's text stays text, in the game and in all that reads its answers", async () => {
  const stage = await open();
  const [prompt, why] = ["Is $x^2$ a `square` for @all { $n }?", "*Yes*: $ and `"];
  await stage.upload("prof", "home", "/questions w", `${HEADER}${prompt},$1$,<b>,,${why}\nAnd?,a,b,c,\n`);
  const game = await stage.start("prof", "home", "/quiz set=w");
  const results = await game.play({ ann: "+-", bob: "--", eve: "-+" });
  await stage.press("ann", "home", buttonOf(results, "💡 1"));
  for (const what of ["question-0", "key-0", "solution-0"])
    expect(game.post(what).blocks).toContainEqual({ kind: "text", text: [{ text: prompt }] });
  for (const what of ["key-0", "solution-0"])
    expect(game.post(what).blocks).toContainEqual({ kind: "text", text: [{ text: why }] });
  expect(buttonOf(results, "Again")).toBeUndefined();

  await stage.course.store.tallies.delete(stage.course.home.chatKey);
  expect(await mendTallies(stage.course.store, stage.course.home.chatKey)).toEqual({ damaged: 0 });
  expect((await stage.say("prof", "private", "/top since=1h")).text).toContain("ann · 1 of 2");
  const before = stage.posts.length;
  const report = await stage.say("prof", "home", "/report");
  expect([report, ...stage.posts.slice(before)].map(({ text }) => text).join()).toContain("The lecturer’s questions");
  const fresh = await stage.say("new", "private", "/practice mistakes");
  expect((await stage.say("bob", "private", "/practice mistakes")).text).toBe(fresh.text);
});

it.each(["/questions", "/questions w", "/questions delete w", "/quiz set=w", "/quiz set=w preview", "/quiz void 1"])(
  "%s is for the course's own staff",
  async (line) => {
    const stage = await open();
    await stage.upload("prof", "home", "/questions w", fileOf(2));
    expect((await stage.say("ann", "a", line, { isAdmin: true })).text).toContain("Only this course’s staff");
    expect((await stage.say("ann", "private", line)).text).toContain("I know of no course of yours");
    expect((await stage.say("prof", "other", line)).text).toContain("/course new");
  },
);

it("a student's file is not taken, and another course has no use of a set", async () => {
  const [stage, another] = [await open(), await open()];
  await stage.upload("prof", "home", "/questions w", fileOf(2));
  expect((await stage.upload("ann", "home", "/questions w", fileOf(3))).text).toContain("Only this course’s staff");
  expect((await stage.say("prof", "home", "/questions")).text).toContain("w: 2 questions");
  expect((await another.say("prof", "home", "/quiz set=w preview")).text).toContain("has no set");
});
