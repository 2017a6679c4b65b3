// Each staff command and button, tried by those who must not have it.
import { describe, expect, it } from "vitest";
import { loadCommands } from "../../../src/features/list.js";
import { wordsFor } from "../../../src/reply/words.js";
import { ROSTER, useCampus } from "./campus.js";

const campus = useCampus();
const words = wordsFor("en");
const REFUSALS = ["course-staff-only", "course-none-taught"].map((id) => words.plain(id));
const SECRETS = /0042|ann@|Ann Lee|powmod \d|Gödel/;
const QUESTIONS = "Question,Right answer,Wrong answer 1\nWho proved it?,Gödel,Gauss\n";
const LATER_ROSTER = ROSTER.replace("Oak", "Elm");

const LINES = [
  ["/course"],
  ["/course tz=UTC+5"],
  ["/course link Intruders"],
  ["/course close"],
  ["/staff"],
  ["/staff add 777"],
  ["/staff remove 777"],
  ["/roster"],
  ["/roster", { file: LATER_ROSTER }],
  ["/roster undo 0042"],
  ["/homework new hw9 powmod due=3d"],
  ["/homework list"],
  ["/homework status hw1"],
  ["/homework status hw1 0042"],
  ["/homework extend hw1 0043 3d"],
  ["/homework extend hw1 all 3d"],
  ["/homework mark hw1 0043 100"],
  ["/homework key hw1"],
  ["/homework preview hw1"],
  ["/homework delete hw1"],
  ["/gradebook"],
  ["/questions"],
  ["/questions week1", { file: QUESTIONS }],
  ["/questions delete week1"],
  ["/quiz set=week1"],
  ["/quiz set=week1 preview"],
  ["/quiz void 1"],
];

/** All that is stored of a course, but for who has used it. */
async function stored(name) {
  const rows = [];
  for await (const entry of campus.backend.archive.entries()) {
    const isShared = /^(?:courses|course-places|homework-agenda):/.test(entry.key);
    if (isShared)
      rows.push(...entry.fields.map((field) => JSON.stringify(field)).filter((text) => text.includes(name)));
    else if (entry.key.includes(`:course-${name}`))
      rows.push(JSON.stringify([entry.key, entry.value ?? entry.fields.toSorted()]));
  }
  return rows.sort();
}

/** A course in mid-term, and every message with a staff button that it can give. */
async function busyCourse(platform) {
  const course = await campus.open({ platform });
  const { lecturer } = course;
  const [ann, bob] = [await course.enrol("annie", "0042"), await course.enrol("bobby", "0043")];
  const set = await lecturer.say("/homework new hw1 powmod due=3d");
  await ann.say("/homework answer 0");
  const lines = ["/course", "/roster", "/homework list", "/homework status hw1", "/homework delete hw1"];
  const messages = [set, await lecturer.say("/questions week1", { file: QUESTIONS })];
  for (const line of lines) messages.push(await lecturer.say(line));
  messages.push(await lecturer.inGroup.say("/course"), await lecturer.say("/roster", { file: LATER_ROSTER }));
  const closed = await lecturer.say("/course close");
  await lecturer.press(closed, "Reopen");
  const id = set.buttons[0].press.run.options.course;
  return { ...course, id, bob, messages: [...messages, closed] };
}

describe.each(["telegram", "discord"])("on %s", (platform) => {
  const outsiders = {
    "a student": async ({ bob }) => bob,
    async "another course's staff"({ add }) {
      const other = await campus.open({ platform, name: "Algebra", roster: "Name,ID number\nZed,9\n" });
      return add("Rival", { id: other.lecturer.id });
    },
    async "an assistant who was removed"({ lecturer, add }) {
      const assistant = add("Tess");
      await lecturer.inGroup.say("/staff add", { mentions: [assistant.mention] });
      expect((await assistant.say("/gradebook")).files[0].content).toContain("ann@example.edu");
      await lecturer.inGroup.say("/staff remove", { mentions: [assistant.mention] });
      return assistant;
    },
    async "an admin who was demoted"({ place, add }) {
      const admin = add("Dean", { isAdmin: true });
      await admin.inGroup.say("/course");
      expect((await admin.say("/gradebook")).files[0].content).toContain("ann@example.edu");
      campus.admins.set(`${place} ${admin.id}`, false);
      return admin;
    },
    async "an assistant who lost the role"({ lecturer, place, add }) {
      const assistant = add("Rolf");
      campus.roles.set(`${place} ${assistant.id}`, ["7"]);
      await lecturer.inGroup.say("/staff add", { mentions: [{ kind: "role", id: "7", name: "Tutors" }] });
      expect((await assistant.say("/gradebook")).files[0].content).toContain("ann@example.edu");
      campus.roles.delete(`${place} ${assistant.id}`);
      return assistant;
    },
  };

  it.each(Object.keys(outsiders))("%s is refused every staff command and button, and changes nothing", async (who) => {
    const course = await busyCourse(platform);
    const outsider = await outsiders[who](course);
    const before = await stored(course.id);
    expect(before.join()).toMatch(SECRETS);
    campus.posts.length = 0;
    const buttons = course.messages.flatMap((message) => message.buttons.map(({ label }) => [message, label]));
    expect(buttons.length).toBeGreaterThan(20);

    for (const [message, label] of buttons) {
      for (const where of [outsider, outsider.inGroup]) {
        const reply = await where.press(message, label);
        expect([label, reply.text, reply.files]).toEqual([label, REFUSALS[0], []]);
      }
    }
    for (const [line, request] of LINES) {
      const reply = await outsider.inGroup.say(line, request);
      expect([line, reply.text, reply.files]).toEqual([line, REFUSALS[0], []]);
    }
    expect(campus.posts).toEqual([]);
    // In private, a rival's commands work on their own course.
    if (who === "another course's staff") await outsider.say("/course");
    for (const [line, request] of LINES.filter(([typed]) => !typed.includes("link"))) {
      const reply = await outsider.say(line, request);
      if (who !== "another course's staff") expect([line, REFUSALS.includes(reply.text)]).toEqual([line, true]);
      expect(reply.text + JSON.stringify(reply.files)).not.toMatch(
        request || /004\d/.test(line) ? /Number theory/ : SECRETS,
      );
    }
    for (const line of ["/report", "/report hw1", "/top hw1"]) {
      for (const where of [outsider, outsider.inGroup])
        expect(JSON.stringify(await where.say(line))).not.toMatch(SECRETS);
    }
    expect(await stored(course.id)).toEqual(before);
  });
});

it("the list above has every command of a course that is not a student's", async () => {
  const names = (await loadCommands()).filter(({ group }) => group === "course").map(({ name }) => name);
  const tried = new Set([...LINES.map(([line]) => /\w+/.exec(line)[0]), "join", "mygrades"]);
  expect(names.filter((name) => !tried.has(name))).toEqual([]);
});

it("in a Telegram group, whatever names a student or holds a key goes to the private chat", async () => {
  const { lecturer, bob } = await busyCourse("telegram");
  for (const line of [
    "/roster",
    "/homework status hw1",
    "/homework status hw1 0042",
    "/homework key hw1",
    "/gradebook",
    "/homework mark hw1 0042 5",
  ]) {
    const reply = await lecturer.inGroup.say(line);
    expect([reply.text, reply.files]).toEqual([words.plain("course-sent-privately"), []]);
    expect(reply.own.place).toEqual({ userId: lecturer.id });
    expect(JSON.stringify(reply.own)).toMatch(/0042|Ann Lee/);
  }
  for (const line of [
    "/homework",
    "/homework hw1",
    "/homework answer 5",
    "/homework solutions",
    "/mygrades",
    "/join 0044",
  ]) {
    const reply = await bob.inGroup.say(line);
    expect([line, reply.text]).toEqual([line, expect.stringMatching(/^[^\d]*private[^\d]*$/)]);
    expect(reply.buttons.map(({ opens }) => opens.botName)).toEqual(["pw_bot"]);
  }
});

it("being alone in a private chat makes nobody staff, and a linked chat's admin is none either", async () => {
  const { lecturer, add } = await campus.open();
  const monitor = add("Monitor");
  expect((await monitor.say("/course new Mine")).text).toBe(words.plain("course-new-in-group"));
  expect((await monitor.inGroup.say("/course new Mine")).text).toBe(words.plain("course-new-admins-only"));
  const seminar = { place: "seminar" };
  campus.admins.set(`seminar ${monitor.id}`, true);
  expect((await lecturer.at(seminar).say("/course link A")).text).toBe(words.plain("course-link-admins-only"));
  campus.admins.set(`seminar ${lecturer.id}`, true);
  expect((await lecturer.at(seminar).say("/course link A")).text).toContain("Number theory, group A");
  expect((await monitor.at(seminar).say("/gradebook")).text).toBe(REFUSALS[0]);
  expect((await monitor.at(seminar).say("/course new Mine")).text).toContain("already has the course Number theory");
});

it("a username makes staff of its first holder alone", async () => {
  const { lecturer, add } = await campus.open();
  await lecturer.say("/staff add @Tess_1");
  const [tess, heir] = [add("Tess", { username: "tess_1" }), add("Heir", { username: "tess_1" })];
  expect((await tess.say("/gradebook")).files).toHaveLength(2);
  expect((await heir.inGroup.say("/gradebook")).text).toBe(REFUSALS[0]);
  await lecturer.say("/staff remove @tess_1");
  expect((await tess.say("/gradebook")).text).toBe(REFUSALS[0]);
});

it("nothing is done while the platform does not say who is an admin", async () => {
  const { lecturer } = await campus.open();
  campus.isSilent = true;
  const reply = await lecturer.say("/gradebook");
  campus.isSilent = false;
  expect(reply.text).toBe(words.plain("course-rank-unknown"));
  expect((await lecturer.say("/gradebook")).files).toHaveLength(2);
});

it("asking /help about a staff line does not run it", async () => {
  const { lecturer } = await campus.open();
  await lecturer.say("/homework new hw1 powmod due=3d");
  expect((await lecturer.say("/help homework delete hw1")).text).toContain(words.plain("command-homework"));
  expect((await lecturer.say("/homework list")).text).toContain("• hw1");
});
