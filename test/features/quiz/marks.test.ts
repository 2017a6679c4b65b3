import { afterEach, describe, expect, it, vi } from "vitest";
import { groupAt } from "../../../src/features/quiz/marking.js";
import { quizColumns } from "../../../src/features/quiz/marks.js";
import { lineOf, readSettings } from "../../../src/features/quiz/settings.js";
import { invocationOfCommand } from "../../../src/features/router.js";
import { isBackedUp } from "../../../src/store/table.js";
import { useBot } from "../../queue/harness.js";
import { skipRedis } from "../../support/backends.js";
import { buttonOf, openStage } from "./stage.js";

const bot = useBot(skipRedis ? "embedded" : "redis");
const open = (options) => openStage(bot.backend.store, options);
const STAFF_ONLY = "Only this course’s staff can do that.";

afterEach(() => vi.restoreAllMocks());

/** Each column's marks, by the students' short names. */
async function marksOf({ course, userId }, who) {
  const columns = await quizColumns(course, who && userId(who));
  return columns.map(({ marks }) => Object.fromEntries([...marks].map(([id, mark]) => [id.split(" ")[1], mark])));
}

const addStaff = ({ course }, field) => course.store.staff.add(course.key, field, { name: "" });
const lineIn = ({ blocks }) => blocks.flatMap(({ text = [] }) => text).find(({ style }) => style === "code").text;

describe.each(["telegram", "discord"])("on %s, a quiz that staff start", (platform) => {
  it("counts, on buttons, and shows nothing of an open question", async () => {
    const stage = await open({ platform });
    const game = await stage.start("prof", "home", "/quiz mr 3");
    expect(game.announcement.text).toMatch(/counts for marks, as Quiz 1 \(\d{4}-\d\d-\d\d\)/);
    expect((await game.answer("ann", true)).text).toMatch(/^Your answer is in: .\.$/);
    expect(await quizColumns(stage.course)).toMatchObject([{ isOver: false, groups: undefined, marks: new Map() }]);
    await game.timeUp();
    await game.answer("ann", false);
    expect(await marksOf(stage)).toEqual([{ ann: 100 }]);
    await game.play({ ann: "++", bob: "+ ", eve: "--" });
    expect(await marksOf(stage)).toEqual([{ ann: 67, bob: 33, eve: 0 }]);
    expect(await marksOf(stage, "bob")).toEqual([{ bob: 33 }]);
    expect((await quizColumns(stage.course))[0].isOver).toBe(true);
    expect(stage.posts.filter(({ poll }) => poll)).toEqual([]);
  });

  it("gives staff no mark", async () => {
    const stage = await open({ platform });
    for (const field of [`person ${stage.userId("ta")}`, "role tutors", "username kim"]) await addStaff(stage, field);
    const game = await stage.start("prof", "home", "/quiz 1");
    const staff = {
      prof: {},
      ta: {},
      admin: { isAdmin: true },
      tutor: { roleIds: ["tutors"] },
      kim: { username: "kim" },
    };
    for (const [who, fields] of Object.entries(staff))
      expect((await game.answer(who, true, fields)).text).toContain("earns no mark");
    await game.play({ ann: "+" });
    expect(await marksOf(stage)).toEqual([{ ann: 100 }]);
  });

  it("has one column for all groups, in which a student's first game stands", async () => {
    const stage = await open({ platform });
    await stage.say("prof", "b", "/topics fermat", { isAdmin: true });
    await stage.say("prof", "a", "/topics mr jacobi", { isAdmin: true });
    const first = await stage.start("prof", "a", "/quiz 2");
    const repeat = buttonOf(await first.play({ ann: "-+", bob: "  " }), "repeat");
    expect((await stage.press("ann", "a", repeat)).text).toBe(STAFF_ONLY);
    const told = await stage.press("prof", "a", repeat);
    expect(told.place).toEqual({ userId: stage.userId("prof") });
    expect(await quizColumns(stage.course)).toMatchObject([{ groups: ["A"] }]);
    const second = await stage.start("prof", "b", lineIn(told));
    expect(second.prompts).toEqual(first.prompts);
    expect(second.announcement.text).toMatch(/Quiz 1 .*\n.*played in this course before/);
    await second.play({ ann: "++", bob: "++" });
    expect(await marksOf(stage)).toEqual([{ ann: 50, bob: 100 }]);
    expect(await quizColumns(stage.course)).toMatchObject([{ groups: ["A", "B"] }]);
  });
});

describe("a game", () => {
  it.each([
    ["ann", "home", "/quiz 1"],
    ["prof", "home", "/quiz 1 unmarked"],
    ["prof", "home", "/quiz mr 1 без оценки"],
    ["prof", "private", "/quiz 1 seed=5"],
    ["prof", "other", "/quiz 1"],
  ])("of %s in %s with %s does not count, and keeps its polls", async (who, where, line) => {
    const stage = await open();
    await stage.say("prof", "home", "/questions");
    const game = await stage.start(who, where, line);
    expect(game.announcement.text).not.toContain("marks");
    expect(game.post("poll-0").poll.question).toContain(game.questions[0].prompt);
    expect(await quizColumns(stage.course)).toEqual([]);
  });

  it("does not count in a closed course", async () => {
    const stage = await open();
    await stage.course.change(() => ({ closedAtMs: 1 }));
    await stage.start("prof", "home", "/quiz 1");
    expect(await quizColumns(stage.course)).toEqual([]);
  });

  it("does not start if the platform cannot say who is staff", async () => {
    const stage = await open();
    stage.isRankKnown = false;
    expect((await stage.say("prof", "home", "/quiz")).text).toContain("could not check");
    expect(stage.posts).toEqual([]);
  });

  it("counts a start and an answer once, however often they run, and mends a lost sheet", async () => {
    const stage = await open();
    const game = await stage.start("prof", "home", "/quiz 2", { requestId: "again" });
    expect((await stage.start("prof", "home", "/quiz 2", { requestId: "again" })).announcement.text).toBe(
      game.announcement.text,
    );
    vi.spyOn(stage.course.store.answerSheets, "slot").mockRejectedValueOnce(new Error("killed"));
    await expect(game.answer("ann", true)).rejects.toThrow("killed");
    for (const isRight of [true, true, false]) await game.answer("ann", isRight);
    for (const isRight of [false, true]) await game.answer("bob", isRight);
    await game.play({});
    expect(await marksOf(stage)).toEqual([{ ann: 50, bob: 0 }]);
  });

  it("is marked out of what it asked, and is any staff's to stop, but no other admin's", async () => {
    const stage = await open();
    await addStaff(stage, `person ${stage.userId("ta")}`);
    await addStaff(stage, `person ${stage.userId("gone")}`);
    const game = await stage.start("gone", "a", "/quiz 5");
    await stage.course.store.staff.deleteFields(stage.course.key, [`person ${stage.userId("gone")}`]);
    await game.play({ ann: "+", monitor: "-" }, 1);
    await game.answer("monitor", true, { isAdmin: true });
    for (const who of ["ann", "gone"]) expect((await stage.say(who, "a", "/quiz skip")).text).toBe(STAFF_ONLY);
    const stop = buttonOf(game.post("question-1"), "Stop");
    expect((await stage.press("monitor", "a", stop, { isAdmin: true })).text).toBe(STAFF_ONLY);
    await stage.press("ta", "a", stop);
    expect(await marksOf(stage)).toEqual([{ ann: 50, monitor: 50 }]);
    await stage.start("ann", "a", "/quiz");
    expect((await stage.say("bob", "a", "/quiz stop")).text).toContain("Only whoever started");
    expect((await stage.say("ta", "a", "/quiz stop")).text).toBe("Stopping the quiz.");
  });

  it("that has died is over once its lock has lapsed, and keeps its answers", async () => {
    const stage = await open();
    const game = await stage.start("prof", "home", "/quiz 5 time=60");
    await game.play({ ann: "+", bob: "+" }, 1);
    await game.answer("ann", true);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 661_000);
    expect((await quizColumns(stage.course))[0].isOver).toBe(true);
    expect(await marksOf(stage)).toEqual([{ ann: 100, bob: 50 }]);
  });

  it("takes a name of its own, if no other quiz has it", async () => {
    const stage = await open({ language: "ru" });
    await (await stage.start("prof", "home", "/quiz mr 1 name=Тест-2")).play({});
    expect((await stage.say("prof", "home", "/quiz aks 1 name=тест-2")).text).toContain("уже есть");
    expect((await stage.say("ann", "home", "/quiz aks 1 name=mine")).text).toContain("нужен только");
    await stage.start("prof", "home", "/quiz aks 1");
    expect((await quizColumns(stage.course)).map(({ name }) => name)).toEqual([
      "Тест-2",
      expect.stringMatching(/^Тест 3 /),
    ]);
  });

  it("leaves marks that are backed up, and that /forgetme erases", async () => {
    const stage = await open();
    await (await stage.start("prof", "home", "/quiz 1")).play({ ann: "+", bob: "+" });
    await stage.press("ann", "private", (await stage.say("ann", "private", "/forgetme")).buttons[0][0]);
    expect(await marksOf(stage)).toEqual([{ bob: 100 }]);
    const names = [
      "markedQuizzes",
      "quizNames",
      "markedGames",
      "answerSheets",
      "quizSecrets",
      "ownQuestions",
      "questionSets",
    ];
    expect(names.filter((name) => !isBackedUp(stage.course.store[name].table))).toEqual([]);
  });

  it("belongs to its topic's group, or else to its chat's", () => {
    const chats = [
      { chatKey: "x", chat: {}, group: "A" },
      { chatKey: "x", chat: { topic: "7" }, group: "B" },
    ];
    expect([["x"], ["x", "7"], ["x", "8"], ["y", "7"]].map((place) => groupAt(chats, ...place))).toEqual([
      "A",
      "B",
      "A",
      undefined,
    ]);
  });
});

describe("a seed", () => {
  it("gives the same questions in any chat with no course, and Again gives others", async () => {
    const stage = await open();
    await stage.say("ann", "private", "/topics aks");
    const first = await stage.start("ann", "other", "/quiz 3 seed=5 private");
    const again = buttonOf(await first.play({}), "Again");
    expect(again.press.run.text).toBe("3 time=30 private");
    expect((await stage.start("ann", "other", "/quiz 3", { options: { seed: "005" } })).prompts).toEqual(first.prompts);
    expect((await stage.start("ann", "private", "/quiz 3 seed=5")).prompts).toEqual(first.prompts);
  });

  it("gives staff questions that neither a student nor another course can get", async () => {
    const [stage, another] = [await open(), await open()];
    const line = "/quiz mr 8 level=3 seed=5";
    const { prompts } = await stage.start("prof", "a", line);
    expect((await stage.start("prof", "private", line)).prompts).toEqual(prompts);
    expect((await stage.start("ann", "private", line)).prompts).not.toEqual(prompts);
    expect((await stage.start("ann", "b", line)).prompts).not.toEqual(prompts);
    expect((await another.start("prof", "a", line)).prompts).not.toEqual(prompts);
  });
});

describe("a preview", () => {
  it.each([
    ["prof", "home", "a"],
    ["prof", "private", "a"],
    ["ann", "other", "other"],
    ["ann", "private", "other"],
  ])("for %s in %s is private, starts nothing, and gives the line that starts it in %s", async (who, where, room) => {
    const stage = await open();
    await stage.say("prof", "home", "/questions");
    const preview = await stage.say(who, where, "/quiz 3 preview");
    expect(preview.place).toEqual(where === "private" ? undefined : { userId: stage.userId(who) });
    expect(stage.posts.filter(({ text, place }) => text.includes("✅") && !place.userId)).toEqual([]);
    expect(await quizColumns(stage.course)).toEqual([]);
    const { questions } = await stage.start(who, room, lineIn(preview));
    for (const { prompt } of questions) expect(preview.text).toContain(prompt);
    const keys = questions.map(({ options, correct }) => `✅ ${"ABCDE"[correct]}) ${options[correct].text}`);
    expect(preview.text.match(/^✅.*/gm)).toEqual(keys);
  });

  it("is refused to a student in a course's chat", async () => {
    expect((await (await open()).say("ann", "home", "/quiz seed=5 preview")).text).toBe(STAFF_ONLY);
  });
});

describe("a struck question", () => {
  it("leaves every game of its quiz and the results of a running one, until that is undone", async () => {
    const stage = await open();
    await (await stage.start("prof", "a", "/quiz 3 seed=1")).play({ ann: "+-+" });
    const game = await stage.start("prof", "b", "/quiz 3 seed=1");
    await game.play({ bob: "-+" }, 2);
    expect((await stage.say("ann", "b", "/quiz void 2")).text).toBe(STAFF_ONLY);
    const [[undo]] = (await stage.say("prof", "b", "/quiz void 2")).buttons;
    expect((await game.play({ bob: "+" })).text).toMatch(/no\. 2\.\nMarks are private/);
    expect(await marksOf(stage)).toEqual([{ ann: 100, bob: 50 }]);
    expect((await stage.press("bob", "b", undo)).text).toBe(STAFF_ONLY);
    await stage.press("prof", "b", undo);
    expect(await marksOf(stage)).toEqual([{ ann: 67, bob: 67 }]);
  });

  it("is of this chat's latest quiz, or the course's, or the one that is named", async () => {
    const stage = await open();
    const say = async (where, line) => (await stage.say("prof", where, line)).text;
    expect(await say("a", "/quiz void 1")).toContain("no quiz that counts");
    await (await stage.start("prof", "a", "/quiz mr 2")).play({ ann: "+-" });
    await (await stage.start("prof", "b", "/quiz aks 3")).play({ bob: "+--" });
    for (const number of ["0", "3", "x", ""]) expect(await say("a", `/quiz void ${number}`)).toContain("from 1 to 2");
    expect(await say("home", "/quiz void 1")).toContain("/quiz void 2 Quiz 2");
    expect(await say("a", "/quiz void 1 Quiz 9")).toContain("no quiz called");
    await say("a", "/quiz снять вопрос 2");
    await say("private", "/quiz void 3");
    expect(await marksOf(stage)).toEqual([{ ann: 100 }, { bob: 50 }]);
    await say("private", `/quiz void 1 ${(await quizColumns(stage.course))[0].name}`);
    expect(await marksOf(stage)).toEqual([{ bob: 50 }]);
    await say("b", "/quiz вернуть 2 quiz 1");
    expect(await marksOf(stage)).toEqual([{ ann: 0 }, { bob: 50 }]);
  });

  it("can empty a false start, which then does not stand for anyone", async () => {
    const stage = await open();
    await (await stage.start("prof", "a", "/quiz 3 seed=1")).answer("ann", false);
    await stage.say("prof", "a", "/quiz stop");
    await stage.say("prof", "a", "/quiz void 1");
    expect(await marksOf(stage)).toEqual([]);
    await (await stage.start("prof", "a", "/quiz 3 seed=1")).play({ ann: "++-" });
    expect(await marksOf(stage)).toEqual([{ ann: 50 }]);
  });
});

it.each([
  ["mr seed=5 preview", { subjects: ["mr"], seed: "5", isPreview: true }],
  ["якоби 3 сид=0 просмотр", { subjects: ["jacobi"], count: 3, seed: "0", isPreview: true }],
  ["fermat 3 questions name=mr", { subjects: ["fermat"], count: 3, name: "mr" }],
  ["mr 3 без оценки", { count: 3, isUnmarked: true }],
  ["set=primes", { set: "primes", count: 20, takesFirst: true }],
  ["набор=неделя-3 5 unmarked", { set: "неделя-3", count: 5, takesFirst: false, isUnmarked: true }],
])("/quiz %s keeps its meaning in everyday wording, and in the line that starts it", (text, expected) => {
  const settings = readSettings(invocationOfCommand({ name: "quiz", text }).text);
  expect(settings).toMatchObject(expected);
  expect(readSettings(lineOf(settings))).toEqual({ ...settings, isPreview: undefined });
});
