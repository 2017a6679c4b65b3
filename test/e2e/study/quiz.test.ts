import { describe, expect, it } from "vitest";
import { openRoom, until, useSchool } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";

const school = useSchool("embedded");

const MODES = [
  ["telegram", ""],
  ["telegram", "private"],
  ["discord", ""],
];

describe.concurrent.each(["en", "ru"])("in %s", (locale) => {
  it.each(MODES)("plays a game on %s %s, where only a first answer in time counts", async (platform, flag) => {
    const room = openRoom(school, platform, { locale });
    const { words } = room;
    if (platform === "telegram") room.admin.promoteBot();
    const [starter, late] = [room.join("Starter"), room.join("Late")];
    const begun = await starter.send(`/quiz read-chain 2 time=300 ${flag}`);
    const first = await room.question(1);
    const hasPolls = platform === "telegram" && !flag;
    expect(Boolean(first.poll)).toBe(hasPolls);
    expect(first.text).not.toContain("✅");
    await begun.replay();
    expect(await room.say(late, "/quiz")).toBe(words.plain("quiz-already-running"));

    // One student for each option, so that exactly one is right.
    const choices = first.poll?.options ?? first.buttons.filter((label) => room.letters.includes(label));
    const students = choices.map((_, choice) => room.join(`Student ${choice}`));
    for (const [choice, student] of students.entries()) {
      const exchange = await (hasPolls ? student.vote(first, choice) : student.press(first, room.letters[choice]));
      const taken = words.plain("quiz-answer-taken", { letter: room.letters[choice] });
      if (!hasPolls) expect(await exchange.message()).toMatchObject({ text: taken, isPrivate: true });
      await exchange.replay();
    }
    if (hasPolls) {
      await room.join("Masked", { isAnonymous: true }).vote(first, first.poll.correct);
      const withheld = await room.tap(late, first, words.plain("button-quiz-solution"));
      expect(withheld).toBe(words.plain("quiz-solution-withheld"));
    }
    expect(await room.say(late, "/top")).toBe(words.plain("records-none"));
    for (const [choice, student] of students.entries()) {
      const again = await room.answer(student, first, (choice + 1) % choices.length);
      if (!hasPolls) expect(again).toBe(words.plain("quiz-answer-stands", { letter: room.letters[choice] }));
    }
    for (const control of ["skip", "stop"]) {
      expect(await room.tap(late, first, words.plain(`button-quiz-${control}`))).toBe(words.plain("quiz-not-yours"));
    }

    const key = await room.close(first, 1);
    const second = await room.question(2);
    const tooLate = await room.answer(late, first, key);
    if (!hasPolls) expect(tooLate).toBe(words.plain("quiz-answer-late"));
    expect(await room.tap(starter, first, words.plain("button-quiz-skip"))).toBe(words.plain("quiz-already-closed"));
    await room.tap(starter, second, words.plain("button-quiz-stop"));

    const results = await room.results();
    const line = (place, name, right, answered) => words.plain("ranking-line", { place, name, right, answered });
    expect(results.text).toContain(line("🥇", `Student ${key}`, 1, 2));
    expect(results.text).toContain(words.plain("quiz-hardest", { number: 1, right: 1, answered: choices.length }));
    expect(results.text).toContain(words.plain("quiz-commonest"));
    expect(await room.table()).toEqual(
      Object.fromEntries(students.map((_, choice) => [`Student ${choice}`, [1, Number(choice === key)]])),
    );
    for (const [period, times] of [
      ["", 2],
      ["week", 1],
      ["all", 1],
    ]) {
      const top = await room.say(late, `/top ${period}`);
      expect(top.split(line("🥇", `Student ${key}`, 1, 1))).toHaveLength(times + 1);
    }

    const title = words.plain("quiz-solution-title", { number: 1 });
    const shown = await Promise.all(students.map((student) => room.tap(student, results, "💡 1")));
    const posted = () => room.messages().filter(({ text }) => text.includes(title));
    if (platform === "telegram") await until(() => posted().length > 0);
    else for (const text of shown) expect(text).toContain(title);
    expect(await room.say(starter, "/quiz stop")).toBe(words.plain("quiz-none-running"));
    expect(posted()).toHaveLength(platform === "telegram" ? 1 : 0);
    expect(room.messages().filter(({ text }) => text.startsWith("🎯"))).toHaveLength(1);
  });

  it.each(PLATFORMS)("lists the good topics and counts on %s", async (platform) => {
    const room = openRoom(school, platform, { locale });
    expect(await room.say(room.admin, "/quiz topology")).toMatch(
      /topology.*basics, congruences, fermat, jacobi, mr, guarantees, factoring, proofs, aks/,
    );
    expect(await room.say(room.admin, "/quiz 21")).toMatch(/ 1 .* 20 .*21/);
    expect(await room.say(room.admin, "/top year")).toMatch(/year.*week.*all/);
  });
});

describe.concurrent("a game", () => {
  it.each(PLATFORMS)("moves on as soon as a lone player answers on %s", async (platform) => {
    const fake = school.fakes[platform];
    const user = fake.user({ name: "Solo" });
    await user.send("/quiz 1 time=300");
    const question = await until(() => fake.messagesIn(user)[1]);
    await (question.poll ? user.vote(question, 0) : user.press(question, "A"));
    const results = await until(() => fake.messagesIn(user).find(({ text }) => text.startsWith("🏁")));
    expect(results.text).toMatch(/Solo · [01] of 1/);
    expect((await answerOf(user.press(results, "💡 1"))).text).toContain("Solution to question 1");
    const { files } = await (await user.send("/report")).message((message) => message.files.length === 2);
    expect(String(files[0].content)).toContain('"Solo"');
  });

  it("runs in each forum topic apart", async () => {
    const room = openRoom(school, "telegram");
    const [one, two] = [7, 8].map((topic) => room.join("Host", { topic }));
    await Promise.all([one.send("/quiz time=300"), two.send("/quiz time=300")]);
    const polls = () => room.messages().filter(({ poll }) => poll);
    await until(() => polls().length === 2);
    expect(await room.say(two, "/quiz skip")).toBe("Moving on.");
    await until(() => polls().length === 3);
    await one.send("/quiz stop");
    expect(await room.results()).toMatchObject({ topic: 7, text: expect.stringContaining("after 1 of 5") });
    expect(polls().at(-1)).toMatchObject({ topic: 8, poll: { isClosed: false } });
  });

  it("uses buttons in a group that forbids polls", async () => {
    const room = openRoom(school, "telegram");
    room.fake.forbidPolls(room.chat);
    await room.admin.send("/quiz 1 time=300");
    const question = await room.question(1);
    await room.answer(room.join("Ann"), question, 0);
    const key = await room.close(question, 1);
    expect((await room.results()).text).toContain(`Ann · ${Number(key === 0)} of 1`);
  });

  it("goes on, with its history, when its group is upgraded", async () => {
    const room = openRoom(school, "telegram");
    const ann = room.join("Ann");
    await room.admin.send("/quiz 2 time=300");
    const first = await room.question(1);
    await ann.vote(first, first.poll.correct);
    room.fake.upgrade(room.chat);
    expect(await room.say(ann, "/quiz")).toContain("already running");
    await room.say(room.admin, "/quiz skip");
    const second = await room.question(2);
    await ann.vote(second, second.poll.correct);
    await room.close(second, 2);
    expect((await room.results()).text).toContain("Ann · 2 of 2");
    expect(await room.say(ann, "/top all")).toContain("Ann · 2 of 2");
  });

  it("outlasts its Discord token", async () => {
    const room = openRoom(school, "discord");
    const begun = await room.admin.send("/quiz", { count: 2, time: 300 });
    const first = await room.question(1);
    begun.expire();
    await room.close(first, 1);
    await room.close(await room.question(2), 2);
    expect((await room.results()).text).toContain("Nobody answered");
  });

  it("lives in one message where the bot is only a user install", async () => {
    const room = openRoom(school, "discord", { isUserInstall: true });
    await room.admin.send("/quiz 2 time=300");
    const first = await room.question(1);
    await room.answer(room.join("Ann"), first, 1);
    await room.tap(room.admin, first, "Stop");
    expect((await room.results()).text).toMatch(/Ann · [01] of 1/);
    expect(room.messages()).toHaveLength(1);
    expect(await room.say(room.admin, "/quiz 3 time=300")).toContain("that is 2 questions at most");
    expect(await room.say(room.join("Guest", { mayUseApps: false }), "/quiz")).toContain("Use External Apps");
  });
});
