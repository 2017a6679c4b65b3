import { describe, expect, it } from "vitest";
import { TOPICS } from "../../../src/features/explain/topics.js";
import { PROBLEM_NAMES } from "../../../src/features/homework/problems/names.js";
import { History } from "../../../src/features/records/history.js";
import { reteachingProblem } from "../../../src/features/records/reteach.js";
import { invocationOfLine } from "../../../src/features/router.js";
import { wordsFor } from "../../../src/reply/words.js";
import { DAY, HOUR, rowsOf, useCampus, wait } from "../course/campus.js";
import { openStage } from "../quiz/stage.js";

const campus = useCampus();
const words = wordsFor("en");
const STAFF_ONLY = words.plain("course-staff-only");
const OF_ROSTER = /Name\d|id\d/;
let games = 0;

/** Students 0 to 5 are in the group "Year 1", and the rest in "Б-2". */
async function classOf(size, joined = size, platform = "telegram") {
  const rows = Array.from({ length: size }, (_, n) => `Name${n},id${n},${n < 6 ? "Year 1" : "Б-2"}\n`);
  const course = await campus.open({ platform, roster: `Name,ID number,Group\n${rows.join("")}` });
  const students = [];
  for (let n = 0; n < joined; n++) students.push(await course.enrol(`nick${n}`, `id${n}`));
  /** For each student, `+` is a right answer and `-` a wrong one. */
  async function homework(name, sheets) {
    await course.lecturer.say(`/homework new ${name} powmod*2 due=1d tries=1`);
    for (const [n, signs] of sheets.entries()) {
      const right = signs ? await course.answers(name, `id${n}`) : [];
      if (signs) await students[n].say(`/homework ${name}`);
      for (const [problem, sign] of [...signs].entries())
        await students[n].say(`/homework answer ${sign === "+" ? right[problem] : right[problem] === 2 ? 3 : 2}`);
    }
  }
  return { ...course, students, homework };
}

async function answered(place, { id, name }, signs, agoMs = HOUR) {
  const history = new History(campus.store, `telegram:${place}`);
  await history.setName({ id, name });
  const common = { gameId: `g${games++}`, userId: id, atMs: Date.now() - agoMs, topic: "mr", choice: 0 };
  for (const [index, sign] of [...signs].entries()) await history.add({ ...common, index, isRight: sign === "+" });
}

const listed = ({ text }) => text.split("\n").filter((line) => line.startsWith("•"));

describe("who is falling behind", () => {
  it("has each reason, spares an extension, and goes by group= and since=", async () => {
    const { lecturer, homework } = await classOf(7, 6);
    await homework("hw1", ["++", "++", "--", "+-", "++", "++"]);
    wait(2 * DAY);
    await homework("hw2", ["++", "", "+-", "+-", "", ""]);
    await lecturer.say("/homework mark hw2 id5 70");
    wait(2 * DAY);
    await homework("hw3", ["++", "", "+-", "+-"]);
    await lecturer.say("/homework extend hw3 id4 5d");
    wait(2 * DAY);
    const all = await lecturer.say("/report");
    expect(all.text).toMatch(/Report on Number theory\s+Falling behind: 3 of 7/);
    expect(listed(all)).toEqual([
      "• Name1 (id1): sent nothing for the last 2 homeworks; averages 33 out of 100",
      "• Name2 (id2): averages 33 out of 100",
      "• Name6 (id6): has not joined",
    ]);
    const recent = await lecturer.say("/report group=«YEAR 1» since=2d");
    expect(listed(recent)).toEqual(["• Name1 (id1): averages 0 out of 100", "• Name5 (id5): averages 0 out of 100"]);
    expect(listed(await lecturer.say("/report", { options: { group: "б-2" } }))).toEqual(listed(all).slice(2));
    expect((await lecturer.say("/report группа=Б-2 с=вчера", { locale: "ru" })).text).toMatch(
      /Группа: Б-2.\nНачало отсчёта: сб 6 февр. 2027, 00:00 \(Europe\/Moscow\).*Отстают: 1 из 1/s,
    );
  });

  it("comes whole in a file when it is long, and never to the group", async () => {
    const { lecturer } = await classOf(12, 0);
    const reply = await lecturer.inGroup.say("/report");
    expect([reply.text, reply.files]).toEqual([words.plain("course-sent-privately"), []]);
    expect(listed(reply.own)).toHaveLength(8);
    expect(rowsOf(reply.own).map(({ Reason }) => Reason)).toEqual(Array(12).fill("has not joined"));
  });
});

describe("a homework", () => {
  it.each(["telegram", "discord"])("is reported on %s to staff alone, by line or button", async (platform) => {
    const { lecturer, homework, students, add } = await classOf(6, 5, platform);
    await homework("hw1", ["++", "+-", "-"]);
    await lecturer.say("/homework extend hw1 id4 2d");
    const tess = add("Tess");
    await lecturer.inGroup.say("/staff add", { mentions: [tess.mention] });
    const asked = await tess.inGroup.say("/report since=1h hw1");
    const report = asked.own ?? asked;
    expect(report.text).toMatch(/1\. .*: 66% \(2 of 3\)\n2\. .*: 50% \(1 of 2\)/);
    expect(listed(report)).toEqual([
      "• Name2 (id2): has 1 of 2 left",
      "• Name3 (id3): has sent nothing",
      expect.stringMatching(/^• Name4 \(id4\): has an extension to Thu 4 Feb/),
      "• Name5 (id5): has not joined",
    ]);
    wait(2 * HOUR);
    expect((await tess.say("/report hw1 since=1h")).text).toMatch(/nobody tried.*Not done: 4 of 6/s);
    const overview = await tess.say("/report");
    expect(listed(await tess.press(overview, "hw1"))).toEqual(listed(report));
    await lecturer.inGroup.say("/staff remove", { mentions: [tess.mention] });
    for (const outsider of [tess, students[0]]) {
      expect((await outsider.press(overview, "hw1")).text).toBe(STAFF_ONLY);
      expect((await outsider.inGroup.say("/report hw1")).text).toBe(STAFF_ONLY);
      expect((await outsider.say("/report hw1")).text).toBe(words.plain("records-none"));
    }
  });

  it("has its commonest mistake first, with a lesson", async () => {
    const { lecturer, students } = await classOf(3);
    await lecturer.say("/homework new hw1 gcd powmod due=1d");
    const [slip, habit] = ["jacobi-no-sign", "one-students-habit"];
    const key = (await lecturer.say("/homework list")).buttons[0].press.run.options;
    const tryOf = (problem, mistake) => ({
      problem,
      mistake,
      requestId: "",
      sentAtMs: 1,
      markedAtMs: 1,
      text: "",
      isRight: false,
    });
    const sheets = [[tryOf(0, habit), tryOf(0, habit), tryOf(1, habit)], [tryOf(1, slip)], [tryOf(1, slip)]];
    const course = `telegram:course-${key.course}`;
    for (const [member, { account }] of await campus.store.members.read(course)) {
      const tries = sheets[students.findIndex(({ id }) => id === account.userId)];
      await campus.store.work.add(course, `${key.homework} ${member}`, { tries });
    }
    const report = await lecturer.say("/report hw1");
    expect(report.text).toMatch(
      /1\. .* · 2 students, 2 answers\n.*powmod.*\n2\. one-students-habit · 1 student, 3 answers/,
    );
    expect(report.buttons.map(({ label }) => label)).toEqual(["/demo powmod 3 13 23", "/explain gcd"]);
    const pages = PROBLEM_NAMES.map(reteachingProblem).filter(({ name }) => name === "explain");
    expect(pages.filter(({ text }) => !TOPICS.includes(text))).toEqual([]);
  });

  it("is ranked for staff, and tells nobody else another's mark", async () => {
    const { lecturer, homework, students } = await classOf(9, 8);
    await homework("hw1", ["++", "+-", "++", "+-", "+-", "+-", "", "+-"]);
    expect((await students[1].say("/top hw1")).text).toMatch(/Your mark: 50 out of 100.\n.*after the deadline.$/);
    wait(2 * DAY);
    const ranking = await lecturer.inGroup.say("/top hw1");
    expect(ranking.text).toBe(words.plain("course-sent-privately"));
    expect(ranking.own.text).toMatch(/🥇 Name0 \(id0\): 100\n🥇 Name2.*\n🥉 Name1.*8\. Name6 \(id6\): 0$/s);
    const seen = await students[1].inGroup.say("/top HW1");
    expect(seen.text).toContain("The average of 8 students: about 60.\n• Year 1: about 70\nA group with fewer");
    expect(seen.text).not.toMatch(/Name\d|id\d|nick|Your mark|Б-2/);
    expect((await students[1].say("/top hw1")).text).toContain("Your mark: 50 out of 100. Your place: 3 of 8.");
    expect((await students[7].say("/top hw1 group=Б-2")).text).toMatch(
      /50 out of 100.\nAverages and places are shown for 5[^\d]*$/,
    );
  });
});

describe("quiz answers", () => {
  it("are counted since a moment in a chat with no course", async () => {
    const { lecturer, add, place } = await classOf(1, 0);
    const [ann, bob] = [add("Ann"), add("Bob")];
    await answered(place, ann, "+++", 30 * DAY);
    await answered(place, ann, "+-", 20 * DAY);
    await answered(place, bob, "++");
    await lecturer.say("/course close");
    expect((await ann.inGroup.say("/top since=2027-01-10")).text).toBe(
      "Since Sun 10 Jan 2027, 00:00 (UTC).\n\nRight answers\n🥇 Bob · 2 of 2\n🥈 Ann · 1 of 2",
    );
    const report = await lecturer.inGroup.say("/report since=3w");
    expect(report.text).toContain("4 answers from 2 students");
    await lecturer.inGroup.press({ buttons: [{ label: "next", press: { run: report.next } }] }, "next");
    expect(rowsOf(campus.posts.at(-1)).map(({ Answered }) => Answered)).toEqual(["2", "2"]);
    expect((await ann.inGroup.say("/top group=A")).text).toContain("only in an open course");
  });

  it("are summed over a course's chats for its staff, and a linked chat's admin gets that chat's alone", async () => {
    const { lecturer, students, add, place } = await classOf(7);
    const [seminar, monitor] = [{ place: `${place}-seminar` }, add("Monitor")];
    for (const { id } of [lecturer, monitor]) campus.admins.set(`${seminar.place} ${id}`, true);
    await lecturer.at(seminar).say("/course link Evening class");
    for (const student of students) await answered(place, student, "+-");
    expect((await lecturer.inGroup.say("/report")).text).toMatch(/14 answers from 7 students.*in private.$/s);
    await answered(seminar.place, students[0], "++");
    await answered(seminar.place, monitor, "-");

    const { text, own } = await lecturer.inGroup.say("/report");
    expect([text, own.text]).toEqual([
      words.plain("course-sent-privately"),
      expect.stringContaining("17 answers from 8"),
    ]);
    expect(rowsOf(own).find(({ Student }) => Student === "nick0")).toMatchObject({
      Answered: "4",
      Right: "3",
      "ID number": "id0",
    });
    expect((await lecturer.say("/report group=evening class")).text).toContain("3 answers from 2 students");
    expect((await lecturer.say("/report group=Year 1")).text).toContain("14 answers from 6 students");
    expect((await lecturer.inGroup.say("/top all group=Evening class")).own.text).toContain("🥇 nick0 · 2 of 2");
    expect((await students[1].inGroup.say("/top group=Evening class")).text).toContain("no quiz answers");

    campus.posts.length = 0;
    const plain = await monitor.at(seminar).say("/report");
    await monitor.at(seminar).press({ buttons: [{ label: "next", press: { run: plain.next } }] }, "next");
    expect([plain.text, rowsOf(campus.posts.at(-1)).length]).toEqual([expect.stringContaining("3 answers from 2"), 2]);
    expect(JSON.stringify(campus.posts)).not.toMatch(OF_ROSTER);
    for (const line of ["/report hw1", "/report group=Year 1"])
      expect((await monitor.at(seminar).say(line)).text).toBe(STAFF_ONLY);
  });

  it("of one group name nobody below the chat's own ranking", async () => {
    const { students, add, place } = await classOf(3);
    for (let n = 0; n < 19; n++) await answered(place, add(`guest${n}`), "++");
    for (const [n, signs] of ["+++", "+-", "--"].entries()) await answered(place, students[n], signs);
    expect((await students[2].inGroup.say("/top all group=year 1")).text).toBe(
      "Group: Year 1.\n\nAll time\n🥇 nick0 · 3 of 3\n3. nick2 · 0 of 2\n…and 1 more",
    );
  });

  it("come from any channel where a quiz counted, and not from an open question", async () => {
    const stage = await openStage(campus.store, { platform: "discord" });
    const game = await stage.start("prof", "unlinked", "/quiz mr 2");
    await game.play({ ann: "+" }, 1);
    await game.answer("ann", true);
    expect((await stage.say("prof", "private", "/top since=1h")).text).toContain("ann · 1 of 1");
    await game.timeUp();
    expect((await stage.say("prof", "private", "/report since=1h")).text).toContain("2 answers from 1 student");
  });

  it("are kept from students, a linked chat's admin and the next course, once a quiz has counted", async () => {
    const { lecturer, students, add, place } = await classOf(2);
    const [seminar, monitor] = [{ place: `${place}-seminar` }, add("Monitor")];
    for (const { id } of [lecturer, monitor]) campus.admins.set(`${seminar.place} ${id}`, true);
    await lecturer.at(seminar).say("/course link Evening class");
    for (const chat of [place, seminar.place]) {
      await answered(chat, students[0], "+-");
      await answered(chat, students[1], "++");
    }
    expect((await students[0].at(seminar).say("/top all")).text).toContain("nick1 · 2 of 2");
    for (const where of [lecturer.inGroup, lecturer.at(seminar)]) await where.say("/quiz mr 1");

    const hidden = "All time\n1. nick1\n2. nick0\n\nSome quizzes here counted for marks";
    expect((await students[0].at(seminar).say("/top all")).text).toContain(hidden);
    expect((await monitor.at(seminar).say("/report")).text).toBe("Only this course’s staff can do that.");
    await lecturer.say("/course close");
    expect((await monitor.at(seminar).say("/report")).text).toBe("Only this course’s staff can do that.");
    await lecturer.inGroup.say("/course new Next term");
    expect((await students[0].inGroup.say("/top all")).text).toContain(hidden);
    expect(JSON.stringify(await lecturer.say("/report"))).not.toContain("nick");
  });
});

it("a faulty line is told its cause", async () => {
  const { lecturer } = await classOf(7, 0);
  await lecturer.say("/homework new hw1 powmod due=1d");
  for (const [line, told] of [
    ["/report group=C", "This course has: Year 1, Б-2."],
    ["/report since=soon", "cannot read since=soon"],
    ["/report since soon", "cannot read since=soon"],
    ["/report since=", "cannot read since="],
    ["/top since=2027-03-01", "Mon 1 Mar 2027, 00:00 (Europe/Moscow) is still to come"],
    ["/top since=1d since=2d", "given twice"],
    ["/top week since=1d", "does not go with week"],
    ["/report until=1d", "since= group="],
    ["/top hw2", "This course has: hw1."],
  ])
    expect([line, (await lecturer.inGroup.say(line)).text]).toEqual([line, expect.stringContaining(told)]);
});

it.each(["hw1", "since=monday", "since=7d group=A", "с=вчера", "group=Year 1"])(
  "%s reaches both commands, with a slash or none",
  (text) => {
    for (const name of ["top", "report"])
      for (const slash of ["/", ""]) expect(invocationOfLine(`${slash}${name} ${text}`)).toEqual({ name, text });
  },
);
