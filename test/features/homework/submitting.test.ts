import { expect, it } from "vitest";
import { wordsFor } from "../../../src/reply/words.js";
import { DAY, HOUR, MINUTE, rowsOf, useCampus, wait } from "../course/campus.js";

const campus = useCampus();
const words = wordsFor("en");

/** A course in which Ann has opened her first problem. */
async function begin(line = "powmod*2 due=2027-02-05 18:00", platform = "telegram") {
  const course = await campus.open({ platform });
  const ann = await course.enrol("annie", "0042");
  const set = await course.lecturer.say(`/homework new hw1 ${line}`);
  const right = await course.answers("hw1", "0042");
  const wrong = [2, 3, 4, 5, 6, 7].filter((value) => !right.includes(value));
  const mark = async () => (await course.marks("hw1"))["0042"];
  const own = (posts) =>
    posts.filter(({ caller, place }) => [course.place, ann.id].includes(place.userId ?? caller.chat.id));
  const ring = async () => own(await campus.ring(platform));
  return { ...course, ann, set, right, wrong, mark, ring, first: await ann.say("/homework") };
}

const DUE_MS = Date.parse("2027-02-05T15:00:00Z");
const at = (atMs) => wait(atMs - Date.now());

it("a right answer within the tries is full marks, and what is unreadable costs none", async () => {
  const { ann, right, wrong, mark } = await begin();
  for (const text of ["what?", "help me", "9 or 10"]) expect((await ann.say(text)).text).toContain("cost no try");
  expect(await mark()).toBe("");
  expect((await ann.say(`${wrong[0]}`)).text).toContain("One try is left");
  expect((await ann.say(`${right[0]}`)).text).toMatch(/Problem 1 is right.*problem 2 of 2/s);
  expect(await mark()).toBe("50");
  await ann.say(`${wrong[0]}`);
  expect((await ann.say(`${wrong[0]}`)).text).toMatch(/No tries are left.*1 of 2 right, and your mark is 50/s);
  expect((await ann.say(`/homework answer ${right[1]}`)).text).toContain("finished already");
  expect(await mark()).toBe("50");
  expect((await ann.say("91")).text).toContain("composite");
});

it("a lost problem makes no 0 while another is open, and a surname is enough to name a student", async () => {
  const { ann, lecturer, wrong, mark } = await begin();
  for (const value of wrong.slice(0, 2)) await ann.say(`${value}`);
  expect(await mark()).toBe("");
  for (const value of wrong.slice(0, 2)) await ann.say(`${value}`);
  expect(await mark()).toBe("0");
  expect((await lecturer.say("/homework status hw1 lee")).text).toContain("hw1: Ann Lee (0042)");
  expect((await lecturer.say("/homework mark hw1 Ann Ray 5")).text).toContain("Nobody in the class");
});

it("a request that runs again is counted once, and confirmed in the same words", async () => {
  const { ann, right, wrong, mark } = await begin();
  for (const [place, value] of [wrong[0], right[0], right[1]].entries()) {
    const request = { requestId: `twice-${place}`, receivedAtMs: Date.now() + 500 };
    const { text } = await ann.say(`${value}`, request);
    expect((await ann.say(`${value}`, request)).text).toBe(text);
  }
  expect(await mark()).toBe("100");
});

it("the time of sending decides, to the millisecond", async () => {
  const { ann, right, mark } = await begin();
  at(DUE_MS + 5 * HOUR);
  expect((await ann.say(`${right[0]}`, { sentAtMs: DUE_MS })).text).toContain("Problem 1 is right");
  expect((await ann.say(`${right[1]}`, { sentAtMs: DUE_MS + 1 })).text).toContain("not recorded");
  expect(await mark()).toBe("50");
  expect((await ann.say("91")).text).toContain("composite");
});

it("what a student sends again while the bot is away costs no try, at this problem or the next", async () => {
  const { ann, right, wrong } = await begin("powmod*3 due=3d");
  const sentAtMs = Date.now() + 1_000;
  wait(HOUR);
  const held = async (text) => (await ann.say(text, { sentAtMs })).text;
  await held(`${wrong[0]}`);
  expect(await held(`${wrong[0]}`)).toContain(words.plain("homework-repeat"));
  expect(await held(`${right[0]}`)).toContain("Problem 1 is right");
  expect(await held(`${right[0]}`)).toContain(words.plain("homework-repeat"));
  for (const text of [`${wrong[1]}`, `${wrong[2]}`, `Answer: ${right[1]}`]) {
    expect(await held(text)).toMatch(/before you saw problem 2.*Tries left: 2\./s);
  }
  expect((await ann.say(`${right[1]}`)).text).toContain("Problem 2 is right");
});

it("an edit, a message after Finish later, and an answer to a later /practice are no tries", async () => {
  const { ann, wrong, first } = await begin();
  expect((await ann.say(`${wrong[0]}`, { isEdit: true })).text).toBe(words.plain("homework-edited"));
  await ann.say("/practice egcd");
  expect((await ann.say("1 2")).text).not.toContain("hw1");
  await ann.say("/homework");
  expect((await ann.say("A")).text).toContain("hw1");
  await ann.say("/practice stop");
  await ann.press(first, "Finish later");
  expect((await ann.say("91")).text).toContain("composite");
  expect((await ann.say("/homework")).text).toContain("Tries left: 2.");
});

it("a skipped problem comes round again, and an Answer button keeps to its own problem", async () => {
  const { ann, right, first, mark } = await begin(undefined, "discord");
  const second = await ann.press(first, "Skip");
  expect((await ann.press(second, "Answer", { typed: `${right[1]}` })).text).toMatch(
    /Problem 2 is right.*problem 1 of 2/s,
  );
  expect((await ann.press(second, "Answer", { typed: `${right[0]}` })).text).toContain(
    "Problem 2 was finished already",
  );
  await ann.press(first, "Answer", { typed: `${right[0]}` });
  expect(await mark()).toBe("100");
});

it("the bot works a student's own problem for others, and for them once it is done with", async () => {
  const { ann, add, lecturer, right } = await begin();
  const [first, second] = rowsOf(await lecturer.say("/homework key hw1")).map(({ Question }) => Question);
  const [, base, exponent, modulus] = second.split(" ");
  for (const line of [
    `/${first}`,
    `/check ${first}: 5`,
    `/calc ${base}^${exponent} mod ${modulus}`,
    `/demo ${second}`,
  ]) {
    for (const where of [ann, ann.inGroup])
      expect([line, (await where.say(line)).text]).toEqual([line, words.plain("homework-withheld")]);
  }
  expect((await ann.say("/powmod 2 10 1000")).text).toContain("24");
  expect((await add("bobby").say(`/${first}`)).text).toContain(`${right[0]}`);
  await ann.say(`${right[0]}`);
  expect((await ann.say(`/${first}`)).text).toContain(`${right[0]}`);
  at(DUE_MS);
  expect((await ann.say(`/${second}`)).text).toContain(`${right[1]}`);
});

it("an extension moves one student's deadline, blank, reminder and solutions, once however often it runs", async () => {
  const { ann, lecturer, right, marks, ring } = await begin();
  const extend = () => lecturer.say("/homework extend HW1 Lee Ann 3d", { requestId: "extension" });
  for (const reply of [await extend(), await extend()])
    expect(reply.text).toContain("Mon 8 Feb 2027, 18:00 (Europe/Moscow)");
  expect((await lecturer.say("/homework extend hw1 0043 tomorrow")).text).toContain("before the class’s deadline");
  await ring();
  at(DUE_MS + DAY);
  expect(await ring()).toEqual([]);
  expect(await marks("hw1")).toEqual({ "0042": "", "0043": "0", "0044": "0" });
  expect((await ann.say("/homework solutions hw1")).text).toContain("open after your deadline: Mon 8 Feb");
  await ann.say(`${right[0]}`);
  wait(DAY);
  expect((await ring()).map(({ text }) => text)).toEqual([expect.stringMatching(/due Mon 8 Feb.*one problem left/)]);
  wait(DAY);
  expect((await ann.say("/homework solutions hw1")).text).toMatch(
    new RegExp(`✓ 1.*gives ${right[0]}\n✗ 2.*gives ${right[1]}$`),
  );
  expect((await lecturer.say("/homework extend hw1 0042 1h")).text).toContain("opened its solutions");
});

it("a homework is announced once, and only those who have not finished get a reminder, once", async () => {
  const { ann, enrol, answers, ring } = await begin();
  const bob = await enrol("bobby", "0043");
  for (const answer of await answers("hw1", "0043")) await bob.say(`/homework answer ${answer}`);
  expect((await ring()).map(({ text }) => text)).toEqual([expect.stringContaining("Due: Fri 5 Feb 2027, 18:00")]);
  at(DUE_MS - DAY - MINUTE);
  expect(await ring()).toEqual([]);
  wait(MINUTE);
  const reminded = (await campus.ring()).map(({ place }) => place.userId).filter((id) => [ann.id, bob.id].includes(id));
  expect(reminded).toEqual([ann.id]);
  campus.posts.length = 0;
  expect(await ring()).toEqual([]);
});

it("an outage that spans a deadline extends it by its length, and the course is told once", async () => {
  const { ann, right, ring, lecturer } = await begin(undefined, "discord");
  await ring();
  const outages = [
    [-DAY, -DAY + HOUR],
    [-HOUR, HOUR],
    [1.5 * HOUR, 2.25 * HOUR],
    [DAY, DAY + HOUR],
  ];
  for (const [from, to] of outages)
    await campus.store.outages.add("discord", `${from}`, { fromMs: DUE_MS + from, toMs: DUE_MS + to });
  at(DUE_MS + 2.5 * HOUR);
  const told = [...(await ring()), ...(await ring()), ...(await ring())].filter(({ place }) => place === "new");
  expect(told.map(({ text }) => /extended by that long, to (.*)\./.exec(text)[1])).toEqual(
    Array(2).fill("Fri 5 Feb 2027, 20:45 (Europe/Moscow)"),
  );
  expect((await lecturer.say("/homework status hw1")).text).toContain("an outage moved it");
  expect((await ann.say(`/homework answer ${right[0]}`)).text).toContain("Problem 1 is right");
  wait(HOUR);
  expect((await ann.say(`/homework answer ${right[1]}`)).text).toContain("not recorded");
  await campus.store.outages.delete("discord");
});

it("a mark set by hand stands and is shown as such, until staff take it back", async () => {
  const { ann, lecturer, right, mark } = await begin();
  for (const typed of ["101", "7.5", "-1", "A"])
    expect((await lecturer.say(`/homework mark hw1 0042 ${typed}`)).text).toContain("is not a mark");
  await lecturer.say("/homework mark hw1 ann@example.edu 80");
  await ann.say(`${right[0]}`);
  expect(await mark()).toBe("80");
  expect((await ann.say("/mygrades")).text).toContain("hw1: 80, set by hand");
  expect(rowsOf(await lecturer.say("/homework status hw1"))[0]["Set by hand"]).toMatch(/^2027-02-01 12:/);
  await lecturer.say("/homework mark hw1 0042 auto");
  expect(await mark()).toBe("50");
});

it("deleting asks first once there is work, and a homework of the same name starts afresh", async () => {
  const { ann, lecturer, set, right, mark } = await begin();
  await ann.say(`${right[0]}`);
  expect((await lecturer.say("/homework new HW1 mr due=3d")).text).toContain("There is a homework hw1 already");
  const question = await lecturer.press(set, "Delete");
  expect([question.text, await mark()]).toEqual([expect.stringContaining("One student has work"), "50"]);
  await lecturer.press(question, "Delete");
  await lecturer.say("/homework new hw1 powmod due=3d");
  expect((await lecturer.press(question, "Delete")).text).toBe(words.plain("homework-gone"));
  expect((await ann.say(`${right[1]}`)).text).toContain("not recorded");
  expect([await mark(), (await ann.say("/homework")).text]).toEqual(["", expect.stringContaining("Tries left: 2.")]);
});

it("those who join after a homework is set get numbers of their own, which then stay", async () => {
  const course = await campus.open({ roster: null });
  await course.lecturer.say("/homework new hw1 powmod*2 due=3d level=1");
  const students = [];
  for (let place = 0; place < 23; place++) students.push(await course.enrol("s", `Student ${place}`));
  const shown = (await students.at(-1).say("/homework")).text;
  const key = rowsOf(await course.lecturer.say("/homework key hw1"));
  expect(new Set(key.map(({ Question }) => Question)).size).toBe(46);
  const [, base, , modulus] = key.find(({ Name }) => Name === "Student 22").Question.split(" ");
  expect(shown).toMatch(new RegExp(`Find ${base}\\D+ mod ${modulus}\\.`));
  expect(rowsOf(await course.lecturer.say("/homework key hw1"))).toEqual(key);
});

it("a pool that is too small for the class is refused", async () => {
  const roster = `ID number\n${Array.from({ length: 3000 }, (_, place) => `S${place}`).join("\n")}`;
  const { lecturer } = await campus.open({ roster });
  expect((await lecturer.say("/homework new hw1 mr*3 level=1 due=3d")).text).toContain("equally hard variants");
  expect((await lecturer.say("/course")).text).toContain("No homework");
});
