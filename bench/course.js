// A class of 600 on the embedded database: the last minute before a deadline, its last two seconds, and a whole term.
import { setTimeout as delay } from "node:timers/promises";
import { startFakeDiscord } from "../test/fakes/discord.js";
import { startFakeTelegram } from "../test/fakes/telegram.js";
import { prepareBackend } from "../test/support/backends.js";
import { startBot } from "../test/support/bot-process.js";
import { startCalendar } from "../test/support/calendar.js";
import { idNumberOf, inTurns, Lecturer, rosterOf, Student } from "./course/people.js";
import { doHomework } from "./course/term.js";
import { millisecondsOf, percentile, residentMegabytes } from "./measure.js";

const STUDENTS = 600;
const PROBLEMS = ["powmod", "jacobi", "mr"];
const FAKES = {
  discord: () => startFakeDiscord(),
  telegram: () => startFakeTelegram({ sendsPerSecond: 30 }),
};
const RUSH_MS = 2_000;
// So that this process's own timers make nobody late.
const MARGIN_MS = 100;
const GROWTH = 10;
const PROBES = { students: 15, gradebooks: 5 };
// From setting a homework to its deadline. The clock leaps over it.
const LEAD_MS = 30 * 60_000;

const isRight = (seat, turn) => (seat + turn) % 7 !== 0;
const markOf = (rights) => Math.round((100 * rights.filter(Boolean).length) / PROBLEMS.length);
const rightsOf = (seat, turns = PROBLEMS.length) => Array.from({ length: turns }, (_, turn) => isRight(seat, turn));

export async function* run() {
  for (const platform of Object.keys(FAKES)) {
    const calendar = startCalendar("2027-02-01T09:00:00Z");
    const [fake, place] = await Promise.all([FAKES[platform](), prepareBackend("embedded")]);
    const course = {
      platform,
      place,
      lecturer: new Lecturer(fake),
      students: Array.from({ length: STUDENTS }, (_, seat) => new Student(fake, platform, seat)),
      async start() {
        course.bot = await startBot({ env: { ...fake.env, ...place.env, ...calendar.env } });
        await fake.ready();
      },
      async setClock(atMs) {
        calendar.set(new Date(atMs).toISOString(), course.bot);
        await delay(MARGIN_MS);
      },
    };
    try {
      await course.start();
      for await (const { name, ...figure } of measure(course)) yield { name: `${platform}: ${name}`, ...figure };
      const { length: value, 0: note } = fake.violations;
      yield { name: `${platform}: calls that the platform refused`, value, unit: "calls", atMost: 0, note };
    } finally {
      await course.bot?.stop();
      await Promise.all([fake.close(), place.stop()]);
      calendar.close();
    }
  }
}

async function* measure(course) {
  const { lecturer, platform } = course;
  await lecturer.startCourse();
  const roster = { name: "participants.csv", content: rosterOf(STUDENTS) };
  yield await seconds("the roster's import", () => lecturer.say("/roster", String(STUDENTS), roster));
  yield await joining(course);
  yield* deadline(course, "the last minute", { name: "hw1", spanMs: 60_000, turns: PROBLEMS.length });
  yield await seconds("the status", () => lecturer.table("/homework status hw1"));
  yield await seconds("the key", () => lecturer.table("/homework key hw1"));
  if (platform === "telegram") yield* growth(course);
  yield* deadline(course, "the last two seconds", { name: "rush", spanMs: RUSH_MS, turns: 1 });
}

async function joining({ students }) {
  const startMs = Date.now();
  const joined = await Promise.all(
    students.map((student) => delay((RUSH_MS * student.seat) / STUDENTS).then(() => student.join())),
  );
  const note = `the last is answered after ${((Date.now() - startMs) / 1000).toFixed(1)} s`;
  const others = students.filter(({ seat }) => !joined[seat]);
  await inTurns(others, (student) => student.join());
  const name = `of ${STUDENTS} who join within two seconds, had to try again`;
  return { name, value: others.length, unit: "students", atMost: 0, note };
}

function newHomework(name) {
  const due = new Date(Date.now() + LEAD_MS).toISOString().slice(0, 16);
  return {
    name,
    line: `homework new ${name} ${PROBLEMS.join(" ")} due=${due.replace("T", " ")}`,
    dueAtMs: Date.parse(`${due}Z`),
  };
}

/** Each student sends `turns` answers, and all of them are spread evenly over the span. */
async function* deadline(course, title, { name, spanMs, turns }) {
  const { lecturer, students } = course;
  const { line, dueAtMs } = newHomework(name);
  yield await seconds(`${title}: setting the homework`, () => lecturer.say(`/${line}`, `homework ${name}`), 5);
  await inTurns(students, (student) => student.open(name));
  await course.setClock(dueAtMs - spanMs - 3 * MARGIN_MS);
  const sent = [];
  const submit = async (student) => {
    for (const [turn, isRight] of rightsOf(student.seat, turns).entries()) {
      const share = (turn * STUDENTS + student.seat + 1) / (turns * STUDENTS);
      await delay(dueAtMs - MARGIN_MS - spanMs * (1 - share) - Date.now());
      const sentAtMs = Date.now();
      const message = await student.answer(isRight);
      const isConfirmed = new RegExp(`Problem \\d is ${isRight ? "right" : "not right"}`).test(message.text);
      sent.push({ seat: student.seat, text: message.text, isConfirmed, sentAtMs, delayMs: Date.now() - sentAtMs });
      if (!isConfirmed) return;
      if (turn < turns - 1) await student.read(message);
    }
  };
  await Promise.all(students.map(submit));
  const afterMs = Date.now() - dueAtMs;
  await delay(Math.max(0, MARGIN_MS - afterMs));

  let marks;
  const read = async () => {
    marks = await lecturer.table("/gradebook");
  };
  yield await seconds(`${title}: the gradebook`, read, 5);
  const status = new Map((await lecturer.table(`/homework status ${name}`)).map((row) => [row["ID number"], row]));
  const inTime = sent.filter(({ sentAtMs }) => sentAtMs <= dueAtMs);
  const surpluses = students.map(({ seat }) => {
    const row = status.get(idNumberOf(seat));
    const tries = PROBLEMS.reduce((sum, _, problem) => sum + Number(row?.[`Problem ${problem + 1}: tries`] ?? 0), 0);
    return tries - inTime.filter((answer) => answer.seat === seat).length;
  });
  const total = (sign) => surpluses.reduce((sum, surplus) => sum + Math.max(0, sign * surplus), 0);
  const none = (what, value, unit, note) => ({ name: `${title}: ${what}`, value, unit, atMost: 0, note });
  const unconfirmed = inTime.filter(({ isConfirmed }) => !isConfirmed);
  const answers = `of ${turns * STUDENTS} answers`;
  yield none("late, from waiting for the problem", turns * STUDENTS - inTime.length, answers);
  yield none("sent in time, but taken as late or not confirmed", unconfirmed.length, "answers", unconfirmed[0]?.text);
  yield none("lost", total(-1), "answers");
  yield none("counted twice", total(1), "answers");
  yield none("marked otherwise than expected", mismarked(marks, name, turns), "students");
  const [median, worst] = [50, 100].map((rank) =>
    percentile(
      sent.map(({ delayMs }) => delayMs / 1000),
      rank,
    ),
  );
  const note = `worst ${worst.toFixed(1)} s; the last comes ${(afterMs / 1000).toFixed(1)} s after the deadline`;
  yield { name: `${title}: a confirmation's delay, median`, value: median, unit: "s", note };
}

function mismarked(marks, name, turns) {
  const byId = new Map(marks.map((row) => [row["ID number"], row[name]]));
  const isAmiss = (seat) => byId.get(idNumberOf(seat)) !== String(markOf(rightsOf(seat, turns)));
  return Array.from({ length: STUDENTS }, (_, seat) => seat).filter(isAmiss).length;
}

/** From one homework that all have done, to ten. */
async function* growth(course) {
  const { lecturer, students } = course;
  const early = await probe(course, "early");
  const names = Array.from({ length: GROWTH - 1 }, (_, week) => `hw${week + 2}`);
  await course.bot.stop();
  async function* weeks() {
    for (const name of names) {
      yield newHomework(name);
      await course.setClock(Date.now() + LEAD_MS);
    }
  }
  await doHomework(course, weeks(), new Map(students.map(({ user, seat }) => [user, rightsOf(seat)])));
  await course.start();
  const marks = await lecturer.table("/gradebook");
  const value = names.reduce((sum, name) => sum + mismarked(marks, name, PROBLEMS.length), 0);
  yield { name: `${GROWTH} times the submissions: marks otherwise than expected`, value, unit: "marks", atMost: 0 };
  const late = await probe(course, "late");
  for (const [what, unit] of Object.entries({ gradebook: "ms", submission: "ms", memory: "MB" })) {
    const note = `${late[what].toFixed(0)} ${unit} against ${early[what].toFixed(0)} ${unit}`;
    const name = `${GROWTH} times the submissions: ${what}`;
    yield { name, value: late[what] / early[what], unit: "× as much", atMost: GROWTH, note };
  }
  yield { name: `${GROWTH} times the submissions: the gradebook`, value: late.gradebook / 1000, unit: "s", atMost: 5 };
}

/** On a process that has just started, so that both probes find it alike. */
async function probe(course, name) {
  const { lecturer, students } = course;
  await course.bot.stop();
  await course.start();
  await lecturer.say(`/${newHomework(name).line}`, `homework ${name}`);
  const [submissions, gradebooks] = [[], []];
  for (const student of students.slice(0, PROBES.students)) {
    await student.open(name);
    for (const _ of PROBLEMS) {
      const answer = async () => student.read(await student.answer(true));
      submissions.push(await millisecondsOf(answer));
      // Telegram's 30 messages a second must not set the pace.
      await delay(20);
    }
  }
  for (let turn = 0; turn < PROBES.gradebooks; turn++)
    gradebooks.push(await millisecondsOf(() => lecturer.table("/gradebook")));
  const memory = residentMegabytes(course.bot.child.pid);
  await course.setClock(Date.now() + LEAD_MS);
  return { submission: percentile(submissions, 50), gradebook: percentile(gradebooks, 50), memory };
}

async function seconds(name, work, atMost) {
  return { name, value: (await millisecondsOf(work)) / 1000, unit: "s", atMost };
}
