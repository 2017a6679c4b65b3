// Topics, standings, sessions, mistakes and the report, as a group and its members meet them.
import { describe, expect, it } from "vitest";
import { openRoom, until, useSchool } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { AT_HAND } from "../../support/school.js";

const school = useSchool(AT_HAND[0].kind);
const CASES = PLATFORMS.flatMap((platform) => ["en", "ru"].map((locale) => [platform, locale]));

const optionsOf = ({ poll, text }) =>
  poll?.options ?? [...text.matchAll(/^\p{Lu}\) (.*)$/gmu)].map(([, option]) => option);
/** The place of the right option in a question on splitting n − 1. */
function rightSplit(question) {
  const n = Number(/n = (\d+)/.exec(question.text)[1]);
  const pairs = optionsOf(question).map((option) => option.match(/\d+/g).map(Number));
  return pairs.findIndex(([s, d]) => d % 2 === 1 && 2 ** s * d === n - 1);
}

describe.concurrent.each(CASES)("on %s, in %s", (platform, locale) => {
  it("an admin ticks topics, and a bare /quiz keeps to them", async () => {
    const room = openRoom(school, platform, { locale });
    const { words, admin } = room;
    const ann = room.join("Ann");
    const list = await answerOf(ann.send("/topics"));
    const aks = list.buttons.at(-1);
    expect(await answerOf(ann.press(list, aks))).toMatchObject({
      text: expect.stringContaining(words.plain("topics-admins-only")),
      isPrivate: true,
    });
    expect((await room.say(admin, "/topics mr, ферма")).match(/✅.*/g)).toEqual([
      expect.stringContaining("fermat"),
      expect.stringContaining("mr"),
    ]);
    expect(await room.say(admin, "/topics none")).toContain(words.plain("topics-none"));
    expect((await room.tap(admin, list, aks)).match(/✅.*/g)).toEqual(["✅ AKS (aks)"]);
    expect(await room.say(ann, "/quiz 1 time=300")).toContain(words.plain("quiz-taught-topics"));
    const question = await room.question(1);
    await room.answer(ann, question, 0);
    await room.close(question, 1);
    await room.results();
    expect(await room.say(room.join("Bob"), "/practice")).toContain("1/5 · AKS");
    const [header, row] = String((await room.files())[0].content)
      .trim()
      .split("\r\n")
      .map((line) => line.split(/(?<=["\d])[,;]/));
    expect(row[header.findIndex((cell) => cell.startsWith('"AKS'))]).toBe("1");
  });

  it("a game shows its leaders, and leads to practice in private and to another game", async () => {
    const room = openRoom(school, platform, { locale });
    const { words, admin, fake } = room;
    const [best, ...others] = ["@everyone", "Bob", "Cat", "Dan", "Eve"].map((name) => room.join(name));
    await admin.send("/quiz split 2 time=300 level=2");
    const questions = [];
    for (const number of [1, 2]) {
      const question = await room.question(number);
      questions.push(question);
      const right = rightSplit(question);
      await room.answer(best, question, right);
      for (const student of others) await room.answer(student, question, right === 0 ? 1 : 0);
      await room.close(question, number);
    }
    const results = await room.results();
    const between = questions[1].poll?.description ?? room.messages()[1].text;
    expect(between).toContain("(20%)");
    expect(between).toContain(
      `${words.plain("quiz-leaders")}\n${words.plain("ranking-line", { place: "🥇", name: "@everyone", right: 1, answered: 1 })}`,
    );
    expect(room.messages()).toHaveLength(4);

    const label = words.plain("button-practice-mistakes");
    expect(await room.tap(best, results, label)).toBe(words.plain("practice-no-mistakes"));
    const [bob, own] = [others[0], fake.user({ id: others[0].id, locale })];
    let opened = await answerOf(bob.press(results, label));
    expect(opened.isPrivate).toBe(true);
    if (platform === "telegram") {
      // He has never written to the bot, so the press opens their chat.
      const first = await answerOf(own.send(`/start ${new URL(opened.url).searchParams.get("start")}`));
      expect(await room.tap(bob, results, label)).toBe(words.plain("practice-sent-privately"));
      opened = fake.messagesIn(own).at(-1);
      expect(fake.messagesIn(own).map(({ text }) => text)).toEqual([first.text, first.text]);
    }
    const solved = await room.answer(platform === "telegram" ? own : bob, opened, rightSplit(opened));
    expect(solved).toMatch(/^1\/5 .*✅/su);
    expect(room.messages()).toHaveLength(4);

    await others[1].press(results, words.plain("button-quiz-again"));
    const next = await until(() => room.messages().filter(({ text }) => /^(\p{L}+ )?1(\/| of | из )2/u.test(text))[1]);
    expect(new Set([...questions, next].map(({ text }) => /n = \d+/.exec(text)[0])).size).toBe(3);
  });

  it("the report names a misconception once enough students show it, with a question and a lesson", async () => {
    const room = openRoom(school, platform, { locale });
    const { words, admin } = room;
    const students = ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay"].map((name) => room.join(name));
    await admin.send("/quiz tests-fooled 2 time=300");
    const play = async (number, some) => {
      const question = await room.question(number);
      const choice = optionsOf(question).indexOf(words.plain("q-tests-fooled-mr"));
      for (const student of some) await room.answer(student, question, choice);
      await room.close(question, number);
      return question;
    };
    await play(1, students.slice(0, 2));
    expect((await room.report()).summary).toContain(words.plain("report-no-mistakes"));
    const question = await play(2, students);
    await room.results();
    const { summary } = await room.report();
    const named = { number: 1, mistake: words.plain("mistake-hierarchy-reversed"), people: 6, answers: 8 };
    expect(summary).toContain(words.plain("report-mistake", named));
    expect(summary).toContain(/\(\d+\/\d+\)/.exec(question.text)[0]);
    const report = room.messages().find(({ text }) => text === summary);
    expect(await room.tap(admin, report, "/explain compare")).toMatch(/Miller|Миллер/);
  });

  it("a session of five ends in a summary, and its mistakes come back", async () => {
    const { words, fake, letters } = openRoom(school, platform, { locale });
    const me = fake.user({ locale });
    const press = (message, step) => answerOf(me.press(message, words.plain(`button-practice-${step}`)));
    const skill = (kind) => words.plain(`quiz-kind-${kind}`);
    expect((await answerOf(me.send("/practice mistakes"))).text).toBe(words.plain("practice-no-mistakes"));
    let message = await answerOf(me.send("/practice split"));
    for (const number of [1, 2, 3, 4, 5]) {
      expect(message.text).toMatch(new RegExp(`^${number}/5 `));
      message = await (number === 1
        ? press(message, "give-up")
        : answerOf(me.press(message, letters[rightSplit(message)])));
      if (number < 5) message = await press(message, "next");
    }
    expect(message.text).toContain(words.plain("practice-summary", { right: 4, asked: 5, marks: "❌✅✅✅✅" }));
    expect(message.text).toContain(words.plain("practice-improved", { skills: skill("split") }));
    expect(message.text).toContain(words.plain("practice-streak", { days: 1, best: 1 }));
    expect((await press(message, "more")).text).toMatch(/^1\/5 /);

    await press(await answerOf(me.send("/practice jacobi")), "give-up");
    const stopped = (await answerOf(me.send("/practice stop"))).text;
    const [tomorrow] = words.plain("practice-due", { days: 1, skills: "", more: 0 }).split(":");
    expect(stopped.split("\n").find((line) => line.startsWith(tomorrow))).toContain(skill("jacobi-symbol"));
    expect((await answerOf(me.send("/practice mistakes"))).text).toMatch(/^1\/5 .*\(\d+\/\d+\)/su);
  });

  it("an oral defence keeps its model answers back, and lists what to go over", async () => {
    const room = openRoom(school, platform, { locale });
    const { words } = room;
    const me = room.fake.user({ locale });
    const press = (message, step) => answerOf(me.press(message, words.plain(`button-practice-${step}`)));
    let message = await answerOf(me.send(locale === "ru" ? "/practice защита мр" : "/practice oral mr"));
    const asked = [];
    for (const grade of ["solved", "failed", "helped", "solved", "solved"]) {
      asked.push(message.text.split("\n")[1]);
      expect(message.text).not.toContain(words.plain("practice-oral-answer"));
      const revealed = await press(message, "reveal");
      expect(revealed.text).toContain(words.plain("practice-oral-answer"));
      message = await press(revealed, grade);
      if (asked.length === 1) expect((await press(revealed, grade)).text).toBe(words.plain("practice-not-yours"));
    }
    expect(new Set(asked).size).toBe(5);
    expect(asked.filter((question) => message.text.includes(question))).toEqual([asked[1]]);
    expect(message.text).toContain("/explain");
    expect(asked).not.toContain((await press(message, "more")).text.split("\n")[1]);
  });
});
