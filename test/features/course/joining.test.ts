import { expect, it } from "vitest";
import { wordsFor } from "../../../src/reply/words.js";
import { HOUR, MINUTE, powerIn, ROSTER, rowsOf, useCampus, wait } from "./campus.js";

const campus = useCampus();
const words = wordsFor("en");
const NOT_FOUND = words.plain("join-not-found");
const JOINED = "✅ You have joined Number theory";

const claims = async ({ lecturer }) =>
  rowsOf(await lecturer.say("/roster")).map((row) => [row["ID number"], row["Claimed by"]]);

async function solve(course, student, id) {
  await student.say("/homework");
  for (const answer of await course.answers("hw1", id)) await student.say(`${answer}`);
}

it("the first claim stands, and no reply tells anything of the roster", async () => {
  const course = await campus.open();
  const [ann, eve] = [course.add("annie"), course.add("eve")];
  const replies = [await ann.inGroup.press(course.invitation, "Join"), await ann.say(" ANN@Example.edu ")];
  expect(replies[1].text).toContain(JOINED);
  replies.push(
    await eve.say("/join 0042"),
    await eve.say("/join 42"),
    await ann.say("/join 0043"),
    await ann.say("/join 0042"),
  );
  expect(replies.slice(2).map(({ text }) => text.split("\n")[0])).toEqual([
    NOT_FOUND,
    NOT_FOUND,
    "🔒 You have joined Number theory already",
    JOINED,
  ]);
  expect(JSON.stringify(replies)).not.toMatch(/Lee|004|example/);
  expect(await claims(course)).toEqual([
    ["0042", "annie"],
    ["0043", ""],
    ["0044", ""],
  ]);
  expect((await ann.say("91")).text).toContain("composite");
});

it("of many who claim at once, each row goes to one, and no two get the same numbers", async () => {
  const ids = Array.from({ length: 25 }, (_, place) => `S${place}`);
  const course = await campus.open({ roster: `ID number,Name\n${ids.map((id) => `${id},Student`).join("\n")}` });
  await course.lecturer.say("/homework new hw1 powmod*2 due=3d");
  const people = [...ids, ...ids].map((id) => [course.add(id), id]);
  for (const [person] of people) await person.inGroup.say("/join");
  const replies = await Promise.all(people.map(([person, id]) => person.say(`/join ${id}`)));
  expect(replies.filter(({ text }) => text.includes(JOINED))).toHaveLength(ids.length);
  const lines = rowsOf(await course.lecturer.say("/homework key hw1")).map(({ Question }) => Question);
  expect([lines.length, new Set(lines).size]).toEqual([50, 50]);
});

it("guessing waits longer each time, survives /forgetme, and is shown to staff alone", async () => {
  const course = await campus.open();
  const eve = course.add("eve");
  for (const guess of ["1", "2", "3"]) expect((await eve.say(`/join ${guess}`)).text).toBe(NOT_FOUND);
  expect((await eve.say("/join 0042")).text).toContain("Try again in 1 min");
  wait(MINUTE);
  expect((await eve.say("/join 4")).text).toBe(NOT_FOUND);
  expect((await course.lecturer.say("/roster")).text).toContain(`eve (${eve.id}), failed attempts: 4`);
  expect((await course.lecturer.say("/course")).text).toContain("failed attempts: 4");
  expect((await course.lecturer.inGroup.say("/course")).text).toMatch(/^(?!.*\beve\b).*Trying ID numbers/s);
  await eve.press(await eve.say("/forgetme"), words.plain("button-forgetme-erase"));
  expect((await eve.say("/join 0042")).text).toContain("Try again in 2 min");
  wait(HOUR);
  expect((await eve.say("/join 0042")).text).toContain(JOINED);
});

it("an undone claim frees the row, and the work goes with whoever did it", async () => {
  const course = await campus.open();
  await course.lecturer.say("/homework new hw1 powmod due=3d");
  const bob = await course.enrol("bobby", "0042");
  await solve(course, bob, "0042");
  await course.lecturer.press(await course.lecturer.say("/roster"), "Undo: Ann Lee");
  expect((await bob.say("/mygrades")).text).toContain("not in the class");
  await course.enrol("annie", "0042");
  await bob.say("/join 0043");
  expect(await course.marks("hw1")).toEqual({ "0042": "", "0043": "100", "0044": "" });
  expect((await course.lecturer.say("/roster undo cy@example.edu")).text).toBe(words.plain("roster-not-claimed"));
});

it("a later roster changes nothing until it is applied, and loses no mark", async () => {
  const course = await campus.open();
  const { lecturer } = course;
  await lecturer.say("/homework new hw1 powmod due=3d");
  const [ann, bob] = [await course.enrol("annie", "0042"), await course.enrol("bobby", "0043")];
  await solve(course, ann, "0042");
  await solve(course, bob, "0043");
  await lecturer.say("/homework mark hw1 0044 70");
  const before = await course.marks("hw1");
  expect(before).toEqual({ "0042": "100", "0043": "100", "0044": "70" });
  expect((await lecturer.say("/roster", { file: ROSTER })).text).toContain("nothing has changed");

  const later = "Name,ID number,Email address\nAnn Lee,1042,ann@example.edu\nDi Elm,0045,di@example.edu\n";
  const stale = await lecturer.say("/roster", { file: later.replace("0045", "0046") });
  const preview = await lecturer.say("/roster", { file: later });
  expect(preview.text).toMatch(/New: 1\n• Di Elm.*Changed: 1.*No longer listed: 2.*Of those, 1 had joined/s);
  expect((await lecturer.press(stale, "Apply")).text).toBe(words.plain("roster-draft-gone"));
  expect(await course.marks("hw1")).toEqual(before);
  await lecturer.press(preview, "Apply");
  expect(await course.marks("hw1")).toEqual({ 1042: "100", "0045": "" });
  expect((await bob.say("/homework")).text).toContain("not in the class");

  await lecturer.press(await lecturer.say("/roster", { file: ROSTER }), "Apply");
  expect(await course.marks("hw1")).toEqual(before);
  expect((await bob.say("/mygrades")).text).toContain("hw1: 100");
});

it("a faulty roster imports nothing, and names its row", async () => {
  const course = await campus.open({ roster: null });
  const reply = await course.lecturer.say("/roster", { file: `${ROSTER}Di,Elm,0042,di@example.edu,B\n` });
  expect(reply.text).toMatch(/2.*5/s);
  expect((await course.lecturer.say("/course")).text).toContain("no class list");
});

it("with no roster a name is enough, and its marks move to the row that is claimed later", async () => {
  const course = await campus.open({ roster: null });
  const { lecturer } = course;
  await lecturer.say("/homework new hw1 powmod due=3d");
  const [ann, twin] = [await course.enrol("annie", "=Ann Lee"), await course.enrol("twin", "=ann  lee")];
  expect((await twin.say("/mygrades")).text).toContain("not in the class");
  const [row] = rowsOf(await lecturer.say("/homework key hw1"));
  await ann.say(`/homework answer ${powerIn(row.Question)}`);
  const gradebook = await lecturer.say("/gradebook");
  expect(gradebook.text).toContain("only by name, which Moodle cannot match");
  expect(gradebook.files.map(({ name }) => name)).toEqual(["not-for-moodle-comma.csv", "not-for-moodle-semicolon.csv"]);
  expect(rowsOf(gradebook, "not-for-moodle")).toMatchObject([{ Name: "'=Ann Lee", hw1: "100" }]);

  expect((await lecturer.say("/roster", { file: ROSTER })).text).toContain("before there was a list: 1");
  expect((await ann.say("/mygrades")).text).toContain(words.plain("mygrades-off-roster"));
  await ann.say("/join 0042");
  expect(await course.marks("hw1")).toEqual({ "0042": "100", "0043": "", "0044": "" });
});

it("a roster that is sent to the group is taken, and its sender is told there to delete it", async () => {
  const { lecturer } = await campus.open({ roster: null });
  const { text } = await lecturer.inGroup.say("/roster", { file: ROSTER });
  expect(text).toBe(`${words.plain("course-sent-privately")}\n${words.plain("roster-file-is-public")}`);
  expect((await lecturer.say("/roster", { file: ROSTER })).text).toBe(words.plain("roster-same", { count: 3 }));
});

it("an ID number or an address that was given before there was a roster claims its row", async () => {
  const course = await campus.open({ roster: null });
  const { lecturer } = course;
  await lecturer.say("/homework new hw1 powmod due=3d");
  const ann = await course.enrol("annie", "0042");
  const [row] = rowsOf(await lecturer.say("/homework key hw1"));
  await ann.say(`/homework answer ${powerIn(row.Question)}`);
  await course.enrol("second", "ann@example.edu");
  expect((await lecturer.say("/roster", { file: ROSTER })).text).toContain("before there was a list: 1");
  expect(await course.marks("hw1")).toEqual({ "0042": "100", "0043": "", "0044": "" });
});

it("/forgetme leaves an erased row with nothing of its student, and no fresh tries", async () => {
  const course = await campus.open({ roster: ROSTER.replace("Ann,Lee", "Zelda,Quux").replace("ann@", "zelda@") });
  const { lecturer } = course;
  await lecturer.say("/homework new hw1 powmod*2 due=3d");
  const student = course.add("zeldie", { id: "987654321" });
  await student.inGroup.say("/join");
  await student.say("/join 0042");
  const answers = await course.answers("hw1", "0042");
  const wrong = (problem) => `/homework answer ${answers[problem] === 2 ? 3 : 2}`;
  for (const problem of [0, 0, 1]) await student.say(wrong(problem));
  await lecturer.say("/homework mark hw1 0042 37");
  await student.press(await student.say("/forgetme"), words.plain("button-forgetme-erase"));
  await lecturer.say("/roster", { file: ROSTER.replace("Ann,Lee", "Zelda,Quux").replace("ann@", "zelda@") });

  for await (const entry of campus.backend.archive.entries())
    expect(JSON.stringify(entry)).not.toMatch(/zeld|Quux|987654321|"mark":37/i);
  const gradebook = await lecturer.say("/gradebook");
  expect(gradebook.text).toContain("erased at the student’s request: 1");
  expect(rowsOf(gradebook).map((row) => row["ID number"])).toEqual(["0043", "0044"]);
  expect((await course.enrol("second account", "0042").then((other) => other.say("/mygrades"))).text).toContain(
    "not in the class",
  );

  await student.inGroup.say("/join");
  await student.say("/join 0042");
  expect((await student.say("/homework")).text).toMatch(/problem 2 of 2.*Tries left: 1\./s);
  await student.say(`${answers[1]}`);
  expect(await course.marks("hw1")).toMatchObject({ "0042": "50" });
});

it("Moodle's file has no blank identity, no uneven row and only whole marks", async () => {
  const roster =
    'Name,ID number,Email address,Groups\nAnn Lee,0042,ann@example.edu,"A, Lab 2"\nTeacher,,t@example.edu,\n+Bob,0043,bob@example.edu,\nCy Oak,,,B\n';
  const course = await campus.open({ roster });
  await course.lecturer.say("/homework new hw1 powmod*3 due=1h");
  const ann = await course.enrol("annie", "0042");
  for (const answer of (await course.answers("hw1", "0042")).slice(0, 2)) await ann.say(`/homework answer ${answer}`);
  wait(2 * HOUR);
  await course.lecturer.say("/homework new hw2 powmod due=1h");
  const { text, files } = await course.lecturer.say("/gradebook", { locale: "ru" });
  expect(text).toContain("«Email address»");
  expect(files.map(({ name }) => name)).toEqual([
    "gradebook-comma.csv",
    "gradebook-semicolon.csv",
    "not-for-moodle-semicolon.csv",
  ]);
  expect(files[0].content.split("\r\n")).toEqual([
    '\uFEFF"ID number","Email address","Name","Group","hw1","hw2"',
    `"0043","bob@example.edu","'+Bob","",0,""`,
    '"0042","ann@example.edu","Ann Lee","A, Lab 2",67,""',
    '"","t@example.edu","Teacher","",0,""',
    "",
  ]);
  expect(files[1].content).toContain('"0042";"ann@example.edu";"Ann Lee";"A, Lab 2";67;""');
  expect(files[2].content).toContain('"Cy Oak";"B";0');
});

it("staff can stop joining, and a closed course takes no work until it is reopened", async () => {
  const course = await campus.open();
  const { lecturer } = course;
  await lecturer.say("/homework new hw1 powmod due=3d");
  const ann = await course.enrol("annie", "0042");
  await lecturer.press(await lecturer.say("/course"), "Stop joining");
  expect((await course.add("bobby").inGroup.press(course.invitation, "Join")).text).toContain("not taking students");
  const [answer] = await course.answers("hw1", "0042");
  await ann.say("/homework");
  const closed = await lecturer.say("/course close");
  expect(closed.text).toContain("Not yet due for everyone: hw1.");
  expect(rowsOf(closed).map(({ hw1 }) => hw1)).toEqual(["", "", ""]);
  expect((await ann.say(`${answer}`)).text).toContain("not recorded");
  expect((await lecturer.say("/homework new hw2 powmod due=3d")).text).toContain("is closed");
  await lecturer.press(closed, "Reopen");
  await ann.say(`/homework answer ${answer}`);
  expect(await course.marks("hw1")).toEqual({ "0042": "100", "0043": "", "0044": "" });

  const again = await lecturer.say("/course close");
  expect((await lecturer.inGroup.say("/course new Next term")).text).toContain("Next term");
  expect((await lecturer.press(again, "Reopen")).text).toBe(words.plain("course-succeeded"));
  expect((await ann.say("/mygrades")).text).toContain("hw1: 100");
});
