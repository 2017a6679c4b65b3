// A whole term in a real bot, once on each platform. Students work out their own answers from what they are sent.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ascii } from "../../algorithms/questions/reading.js";
import { csv, xlsx } from "../../input/tables/files.js";
import { prepareBackend, skipRedis } from "../../support/backends.js";
import { until } from "../../support/classroom.js";
import { answerOf } from "../../support/conversation.js";
import { power } from "./problems.js";
import { openTerm, rowsOf } from "./term.js";

// ID number, English name, Russian name, groups. The ID numbers are longer than any number of a problem.
const CLASS = {
  ann: ["0070001", "Ann Abbot", "Анна Агеева", "A"],
  bob: ["0070002", "Bob Baker", "Борис Белов", "A, B"],
  cat: ["0070003", "Cat Clark", "Вера Власова", "A"],
  dan: ["0070004", "Dan Doyle", "Глеб Громов", "A"],
  eve: ["0070005", "Eve Evans", "Дарья Дёмина", "A"],
  fay: ["0070006", "Fay Field", "Елена Ершова", "B"],
  gus: ["0070007", "Gus Grant", "Жанна Жукова", "B"],
  hal: ["0070008", "Hal Hardy", "Захар Зуев", "B"],
  ivy: ["0070009", "Ivy Irwin", "Ирина Ильина", "B"],
  jon: ["0070010", "Jon Jones", "Кирилл Котов", "B"],
  kim: ["0070011", "Kim Kelly", "Лев Лукин", "B"],
  lee: ["0070012", "Lee Lewis", "Мария Мухина", "B"],
};
const idOf = (who) => CLASS[who][0];
const emailOf = (who) => `${who}@uni.example`;

/** Homework 1, the quiz and homework 2. Lee has asked to be forgotten, and so has no row. */
const FINAL_MARKS = {
  ann: [100, 100, 100], // Right at once.
  bob: [100, 67, 100], // Right at the second try.
  cat: [67, 33, 50], // Wrong twice.
  dan: [100, 0, 0], // Unreadable at first; absent later.
  eve: [33, 100, 50], // Late.
  fay: [100, 67, 100], // Late, with an extension.
  gus: [80, 0, 0], // Marked by hand.
  hal: [0, 0, 0], // Never joined.
  ivy: [33, 33, 100], // Forgotten, and back with no fresh tries.
  jon: [100, 100, 50], // The bot was killed before it confirmed.
  kim: [0, 0, 100], // The bot was away at the deadline.
};

/** Powers to work out. The second is struck. */
const QUIZ = [
  [2n, 5n, 13n],
  [3n, 4n, 11n],
  [5n, 3n, 17n],
  [7n, 2n, 19n],
];
const QUIZ_ANSWERS = {
  ann: "++++",
  bob: "+++-",
  cat: "-++-",
  dan: "-+--",
  eve: "+-++",
  fay: "+ + ",
  ivy: "  -+",
  jon: "+ ++",
  lee: "++++",
};

const TERMS = [
  {
    platform: "telegram",
    locale: "en",
    backend: "embedded",
    nextBackend: "redis",
    title: "Number theory",
    names: ["hw1", "week2", "hw2"],
    deadlines: ["2027-02-08 18:00", "wednesday 18:00"],
    shownDeadlines: ["Mon 8 Feb 2027, 18:00 (Europe/Moscow)", "Wed 17 Feb 2027, 18:00 (Europe/Moscow)"],
    twoDays: "2d",
    nameOf: (who) => CLASS[who][1],
    nameOnly: "Zed Young",
    // As Moodle exports its participants.
    roster: {
      name: "courseid_7_participants.csv",
      content: csv(
        '\uFEFF"First name","Last name","ID number","Email address",Groups',
        ...Object.entries(CLASS).map(([who, [id, name, , groups]]) =>
          [...name.split(" "), id, emailOf(who), `"${groups}"`].join(),
        ),
        "Zed,Young,,,",
      ),
    },
    quizHeader: "Question,Right answer,Wrong answer 1,Wrong answer 2",
  },
  {
    platform: "discord",
    locale: "ru",
    backend: "redis",
    nextBackend: "embedded",
    title: "Теория чисел",
    names: ["дз1", "неделя2", "дз2"],
    deadlines: ["08.02.2027 18:00", "среда 18:00"],
    shownDeadlines: ["пн 8 февр. 2027, 18:00 (Europe/Moscow)", "ср 17 февр. 2027, 18:00 (Europe/Moscow)"],
    twoDays: "2д",
    nameOf: (who) => CLASS[who][2],
    nameOnly: "Яков Юдин",
    roster: {
      name: "Список.xlsx",
      content: Buffer.from(
        xlsx(
          ["Список студентов, весенний семестр"],
          [],
          ["ФИО", "Индивидуальный номер", "Адрес электронной почты", "Группа"],
          ...Object.entries(CLASS).map(([who, [id, , name, groups]]) => [
            name,
            { stored: Number(id), format: "0000000" },
            emailOf(who),
            groups,
          ]),
          ["Яков Юдин"],
        ),
      ),
    },
    quizHeader: "Вопрос,Правильный ответ,Неправильный ответ 1,Неправильный ответ 2",
  },
];

describe.skipIf(skipRedis).concurrent("a term", () => {
  it.for(TERMS)("on $platform, in $locale, from $backend to $nextBackend", { timeout: 300_000 }, async (plan, test) => {
    const term = { ...plan, ...(await openTerm(test, { ...plan, time: "2027-02-01T09:00:00Z" })) };
    term.text = (id, args) => term.room.words.plain(id, args);
    await enrol(term);
    await takeOnAssistant(term);
    await doFirstHomework(term);
    await killBeforeConfirming(term);
    await forgetAndRejoin(term);
    await passFirstDeadline(term);
    await dismissAssistant(term);
    await holdQuiz(term);
    await beginSecondHomework(term);
    await moveToOtherBackend(term, test);
    await beAwayAtDeadline(term);
    await checkKeys(term);
    await closeCourse(term);
    checkReminders(term);
    checkPrivacy(term);
    expect(term.school.fakes.violations()).toEqual([]);
    expect(term.logs().filter(({ level }) => level === "error")).toEqual([]);
  });
});

const each = (term, moves, work) =>
  Promise.all(Object.entries(moves).map(([who, own]) => work(term.students[who], own, who)));
const remindersOf = (student) => student.inbox().filter(({ text }) => text.startsWith("⏰"));
const reminded = (term, counts) =>
  each(term, counts, (student, count) => until(() => remindersOf(student).length >= count));

async function enrol(term) {
  const { lecturer, text, title, isTelegram } = term;
  await lecturer.sayInGroup(`/course new ${title} tz=Europe/Moscow`);
  term.invitation = await term.post(text("course-invitation"));
  expect((await lecturer.upload("/roster", term.roster)).text).toContain(
    text("roster-imported", { name: title, count: 13 }),
  );

  const people = Object.keys(CLASS).map((who, place) => [
    who,
    term.person(`${who}_online`, { staysInChannel: place % 2 === 0 }),
  ]);
  term.students = Object.fromEntries(people);
  const { hal, ...joiners } = term.students;
  await each(term, joiners, async (student, _, who) => {
    const identity = who === "cat" ? emailOf(who).toUpperCase() : idOf(who);
    const reply = await (who === "dan" && !isTelegram
      ? student.sayInGroup(`/join ${identity}`)
      : student.join(term.invitation, identity));
    expect(reply.text).toContain(text("join-done", { name: title }));
    expect(reply.text).not.toContain(term.nameOf(who));
  });
  term.impostor = term.person("impostor");
  expect((await term.impostor.join(term.invitation, idOf("ann"))).text).toContain(text("join-not-found"));
  expect((await lecturer.say("/course")).text).toContain(text("course-state-roster", { count: 13, joined: 11 }));
}

async function takeOnAssistant(term) {
  const { lecturer, room, text } = term;
  const assistant = term.person("Tutor");
  expect((await assistant.sayInGroup("/gradebook")).text).toContain(text("course-staff-only"));
  if (term.isTelegram) {
    await lecturer.sayInGroup("/staff add", { replyTo: await assistant.member.send("Good morning") });
  } else {
    assistant.member.giveRole("Tutors");
    await lecturer.hear(lecturer.member.sendNaming("/staff add", room.fake.role(room.chat, "Tutors")));
  }
  term.assistant = assistant;
  term.assistantsDesk = await assistant.say("/course");
  expect(term.assistantsDesk.text).toContain(term.title);
}

/** Sets it from a private chat, and resolves with its announcement in the group, which comes when the minute turns. */
async function setHomework(term, staff, place, problems, nextMinute) {
  const name = term.names[2 * place];
  const due = term.text("homework-due", { due: term.shownDeadlines[place] });
  expect((await staff.say(`/homework new ${name} ${problems} due=${term.deadlines[place]}`)).text).toContain(due);
  await term.setClock(nextMinute);
  const announcement = await term.post(term.text("homework-title", { course: term.title, name }));
  expect(announcement.text).toContain(due);
  return announcement;
}

async function doFirstHomework(term) {
  const { text, students } = term;
  const announcement = await setHomework(term, term.assistant, 0, "powmod mr powmod", "2027-02-01T09:10:00Z");
  const moves = {
    ann: "+++",
    bob: "1+1+2+",
    cat: "+12+",
    dan: "??1+?++",
    eve: "+",
    fay: "+",
    gus: "1",
    ivy: "121",
    jon: "",
    lee: "+++",
  };
  await each(term, moves, async (student, own) => {
    await student.open(announcement);
    await student.work(own);
  });
  const { line } = students.eve.shown.problem;
  expect((await students.eve.say(`/${line}`)).text).toBe(text("homework-withheld"));
  expect((await students.ann.say("/homework solutions")).text).toBe(
    text("homework-solutions-later", { due: term.shownDeadlines[0] }),
  );
}

/** The answer is a wrong one: counted twice it would leave no try, and lost it would leave two. */
async function killBeforeConfirming(term) {
  const { room, text, lecturer } = term;
  const { jon } = term.students;
  const confirmation = text("homework-wrong", { number: 1, tries: 1 });
  const confirmations = () => jon.ownMessages().filter(({ text }) => text.includes(confirmation));
  const triesOnRecord = async () =>
    (await lecturer.say(`/homework status ${term.names[0]} ${idOf("jon")}`)).text.match(/[✓✗]/g);
  room.fake.fail({ status: "hang", saying: confirmation, times: 100 });
  const submission = await jon.submit("1");
  await until(() => room.fake.faultsLeft() < 100);
  expect(await triesOnRecord()).toEqual(["✗"]);
  expect(await term.school.bot.stop("SIGKILL")).toBe("SIGKILL");
  expect(confirmations()).toEqual([]);

  room.fake.mend();
  await term.start();
  expect(jon.read(await answerOf(submission)).text).toContain(confirmation);
  await jon.work("+++");
  expect(await triesOnRecord()).toEqual(["✗", "✓", "✓", "✓"]);
  term.jonsConfirmations = confirmations;
}

async function forget({ text }, student) {
  const question = await student.say("/forgetme");
  expect((await student.tap(question, "button-forgetme-erase")).text).toContain(text("forgetme-done-erase"));
}

/** Ivy has used both tries at the first problem, and one at the second. */
async function forgetAndRejoin(term) {
  const { text } = term;
  const { ivy } = term.students;
  await forget(term, ivy);
  expect((await term.lecturer.say("/roster")).text).toContain(text("roster-erased", { count: 1 }));
  expect((await term.impostor.join(term.invitation, idOf("ivy"))).text).toContain(text("join-not-found"));
  expect((await ivy.join(term.invitation, idOf("ivy"))).text).toContain(text("join-done", { name: term.title }));
  expect((await ivy.open()).text).toContain(text("homework-tries-and-due", { tries: 1, due: term.shownDeadlines[0] }));
  expect(ivy.shown.number).toBe(2);
  expect((await ivy.work("2+")).text).toContain(
    text("homework-finished", { name: term.names[0], solved: 1, count: 3, mark: 33 }),
  );
  // Her name and her address come back with the next upload.
  const preview = await term.lecturer.upload("/roster", term.roster);
  expect(preview.text).toContain(text("roster-not-yet"));
  await term.lecturer.tap(preview, "button-roster-apply");
}

async function passFirstDeadline(term) {
  const { assistant, text } = term;
  const { eve, fay } = term.students;
  const [name] = term.names;
  expect((await assistant.say(`/homework extend ${name} ${emailOf("fay")} ${term.twoDays}`)).text).toMatch(
    / 10 \S+ 2027, 18:00/,
  );
  await term.setClock("2027-02-07T15:00:00Z");
  await reminded(term, { eve: 1, gus: 1, kim: 1 });

  await term.setClock("2027-02-08T15:00:05Z");
  expect((await answerOf(eve.submit("+"))).text).toBe(text("homework-late", { name, due: term.shownDeadlines[0] }));
  expect((await eve.say("/homework solutions")).text).toContain(eve.shown.problem.right);
  expect((await fay.say("/homework solutions")).text).toMatch(/ 10 \S+ 2027, 18:00/);
  await fay.work("+");
  await assistant.say(`/homework mark ${name} ${idOf("gus")} 80`);
  expect((await term.students.gus.say("/mygrades")).text).toContain(text("mygrades-by-hand", { name, mark: 80 }));

  await term.setClock("2027-02-09T15:00:00Z");
  await reminded(term, { fay: 1 });
  await fay.work("+");
}

async function dismissAssistant(term) {
  const { assistant, lecturer, room, text } = term;
  const whom = term.isTelegram ? assistant.member : room.fake.role(room.chat, "Tutors");
  await lecturer.hear(lecturer.member.sendNaming("/staff remove", whom));
  const before = assistant.inbox().length;
  expect((await assistant.say(`/homework mark ${term.names[0]} ${idOf("ann")} 0`)).text).toContain(
    text("course-staff-only"),
  );
  expect((await assistant.tap(term.assistantsDesk, "button-course-gradebook")).text).toContain(
    text("course-staff-only"),
  );
  term.afterDismissal = () => assistant.inbox().slice(before);
}

async function holdQuiz(term) {
  const { lecturer, room, text } = term;
  const name = term.names[1];
  const rows = QUIZ.map(([a, e, n]) =>
    [`${a}^${e} mod ${n} = ?`, ...[0n, 1n, 2n].map((slip) => power(a, e, n) + slip)].join(),
  );
  await lecturer.upload("/questions powers", { name: "powers.csv", content: csv(term.quizHeader, ...rows) });
  await lecturer.sayInGroup(`/quiz set=powers name=${name} time=300`);
  for (const place of QUIZ.keys()) {
    const question = await room.question(place + 1);
    expect([question.poll, question.text.includes("✅")]).toEqual([undefined, false]);
    const [a, e, n] = /(\d+)\^(\d+) mod (\d+)/.exec(ascii(question.text)).slice(1).map(BigInt);
    expect([a, e, n]).toEqual(QUIZ[place]);
    const options = Array.from(question.text.matchAll(/^(\p{Lu})\) (\d+)$/gmu), ([, letter, value]) => ({
      letter,
      value: BigInt(value),
    }));
    const choose = (person, isRight) =>
      person.hear(
        person.member.press(question, options.find(({ value }) => (value === power(a, e, n)) === isRight).letter),
      );
    await each(term, QUIZ_ANSWERS, (student, own) => own[place] !== " " && choose(student, own[place] === "+"));
    await choose(lecturer, true);
    // In a new minute, the bot need not space its posts out.
    await term.setClock(`2027-02-09T15:0${2 * place + 2}:00Z`);
    await room.close(question, place + 1);
  }
  await room.results();
  expect((await lecturer.say("/quiz void 2")).text).toContain(text("quiz-void-done", { name, number: 2 }));
}

async function beginSecondHomework(term) {
  const { lecturer, students } = term;
  await term.setClock("2027-02-11T09:00:00Z");
  const announcement = await setHomework(term, lecturer, 1, "mr powmod", "2027-02-11T09:10:00Z");
  term.secondAnnouncement = announcement;
  await each(
    term,
    { ann: "++", bob: "1", cat: "+1", eve: "+", fay: "", jon: "12+", kim: "+", lee: "+" },
    async (student, own) => {
      await student.open(announcement);
      await student.work(own);
    },
  );
  await forget(term, students.lee);
  await lecturer.say(`/homework extend ${term.names[2]} ${idOf("fay")} ${term.twoDays}`);
  await term.setClock("2027-02-16T15:00:00Z");
  await reminded(term, { bob: 1, cat: 1, dan: 1, eve: 2, gus: 2, ivy: 1, kim: 2 });
}

async function moveToOtherBackend(term, test) {
  const { school, lecturer, text } = term;
  const { bob, cat, fay, ivy } = term.students;
  const sofar = { ann: 100, cat: 50, eve: 50, jon: 50, kim: 50 };
  const marks = Object.entries(FINAL_MARKS).map(([who, [first, quiz]]) => [who, [first, quiz, sofar[who] ?? ""]]);
  checkGradebook(term, await lecturer.download("/gradebook", 3), Object.fromEntries(marks), [0, 0, ""]);

  const [file, target] = [join(school.tempFolder(), "backup.jsonl"), await prepareBackend(term.nextBackend)];
  test.onTestFinished(async () => {
    await school.bot.stop("SIGKILL");
    await target.stop();
  });
  expect(await school.run(["backup", file])).toMatchObject({ status: 0 });
  await school.bot.stop();
  Object.assign(school.env, target.env);
  expect(await school.run(["restore", file])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(target.redis ? "Redis" : target.env.DATA_DIR),
  });
  await term.start();
  checkGradebook(term, await lecturer.download("/gradebook", 3), Object.fromEntries(marks), [0, 0, ""]);

  // All by messages and buttons from before the move.
  await bob.work("+1+");
  expect((await cat.work("2")).text).toContain(text("homework-wrong", { number: 2, tries: 0 }));
  expect((await ivy.open(term.secondAnnouncement)).text).toContain(
    text("homework-tries-and-due", { tries: 2, due: term.shownDeadlines[1] }),
  );
  await ivy.work("++");
  expect(fay.read(await fay.tap(fay.shown.message, "button-homework-skip")).text).toMatch(/ 19 \S+ 2027, 18:00/);
  await fay.work("+");
}

/** From 17:50 to 18:30, Moscow time. Telegram keeps what is sent meanwhile, and Discord does not. */
async function beAwayAtDeadline(term) {
  const { school, text } = term;
  const { eve, fay, kim } = term.students;
  const name = term.names[2];
  await term.setClock("2027-02-17T14:50:00Z");
  await kim.open();
  await school.bot.stop();
  if (term.isTelegram) {
    await term.setClock("2027-02-17T14:59:50Z");
    const inTime = await kim.submit("+");
    await term.setClock("2027-02-17T15:00:05Z");
    const late = await eve.submit("+");
    await term.setClock("2027-02-17T15:30:00Z");
    await term.start();
    expect((await answerOf(inTime)).text).toContain(text("homework-right", { number: 2 }));
    expect((await answerOf(late)).text).toBe(text("homework-late", { name, due: term.shownDeadlines[1] }));
  } else {
    await term.setClock("2027-02-17T15:30:00Z");
    await term.start();
    await term.setClock("2027-02-17T15:36:00Z");
    // The seconds that the bot takes to stop and to start are part of it.
    const due = / 17 февр\. 2027, 18:(?:39|4[01])(?::\d\d)? \(Europe\/Moscow\)/;
    expect((await term.post("⚠️")).text.split("Новый срок")[1]).toMatch(due);
    await kim.work("+");
    await term.setClock("2027-02-17T15:43:00Z");
    expect((await answerOf(eve.submit("+"))).text).toMatch(new RegExp(`^Ответ не записан.*${due.source}`));
  }
  await term.setClock("2027-02-18T15:00:00Z");
  await reminded(term, { fay: 2 });
  await fay.work("+");
  await term.setClock("2027-02-20T09:00:00Z");
}

async function checkKeys(term) {
  const { hal, lee, ...joined } = term.students;
  for (const [name, count] of [
    [term.names[0], 3],
    [term.names[2], 2],
  ]) {
    const { files } = await term.lecturer.download(`/homework key ${name}`, 2);
    const [header, ...rows] = rowsOf(files[0]);
    expect(header).toEqual(["ID number", "Email address", "Problem", "Question", "Answer"]);
    const places = Object.keys(joined).flatMap((who) =>
      Array.from({ length: count }, (_, index) => [who, `${index + 1}`]),
    );
    const expected = places.map(([who, number]) => {
      const seen = joined[who].problems.get(`${name} ${number}`);
      return [idOf(who), emailOf(who), number, seen?.line ?? expect.any(String), seen?.key ?? expect.any(String)];
    });
    expect(rows).toEqual(expected);
    expect(new Set(rows.map(([, , , line]) => line)).size).toBe(rows.length);
  }
}

async function closeCourse(term) {
  const { lecturer, text, names } = term;
  checkGradebook(term, await lecturer.download("/gradebook", 3), FINAL_MARKS, [0, 0, 0]);
  const { hal, ...marks } = FINAL_MARKS;
  await each(term, marks, async (student, own) => {
    const shown = (await student.say("/mygrades")).text;
    expect(names.map((name) => Number(new RegExp(`• ${name}: (\\d+)`).exec(shown)?.[1]))).toEqual(own);
  });
  const closing = await lecturer.download("/course close", 3);
  expect(closing.text).toContain(text("course-closed", { name: term.title }));
  checkGradebook(term, closing, FINAL_MARKS, [0, 0, 0]);
}

/** Cell for cell, and as Moodle's import needs it. */
function checkGradebook(term, { text, files }, marks, nameOnlyMarks) {
  const [comma, semicolon, apart] = files;
  const header = ["ID number", "Email address", "Name", "Group", ...term.names];
  const rows = Object.entries(marks).map(([who, own]) => [
    idOf(who),
    emailOf(who),
    term.nameOf(who),
    CLASS[who][3],
    ...own.map(String),
  ]);
  expect([comma.name, semicolon.name]).toEqual(["gradebook-comma.csv", "gradebook-semicolon.csv"]);
  // The parser refuses rows of unequal width. Marks are compared as text, so a `%` or a decimal point would show.
  expect(rowsOf(comma)).toEqual([header, ...rows]);
  expect(rowsOf(semicolon, ";")).toEqual([header, ...rows]);
  expect(comma.content.toString()).toMatch(/^\uFEFF"ID number",/);
  expect(rowsOf(apart, term.locale === "ru" ? ";" : ",")).toEqual([
    header,
    ["", "", term.nameOnly, "", ...nameOnlyMarks.map(String)],
  ]);
  expect(text).toContain(term.text("gradebook-others", { count: 1, identity: "ID number" }));
  expect(text).toContain(term.text("gradebook-erased", { count: 1 }));
}

function checkReminders(term) {
  const [first, , second] = term.names;
  const namesIn = (student) => remindersOf(student).map(({ text }) => term.names.find((name) => text.includes(name)));
  expect(Object.fromEntries(Object.entries(term.students).map(([who, student]) => [who, namesIn(student)]))).toEqual({
    ann: [],
    bob: [second],
    cat: [second],
    dan: [second],
    eve: [first, second],
    fay: [first, second],
    gus: [first, second],
    hal: [],
    ivy: [second],
    jon: [],
    kim: [first, second],
    lee: [],
  });
  // Jon's first try at the second homework was wrong too.
  expect(term.jonsConfirmations().filter(({ text }) => text.includes(first))).toHaveLength(1);
  const posts = (mark) => term.room.messages().filter(({ text }) => text.startsWith(mark));
  expect([posts("📝").length, posts("⚠️").length]).toEqual([2, term.isTelegram ? 0 : 1]);
}

function checkPrivacy(term) {
  const { room, students } = term;
  const secretsOf = (who) => [
    idOf(who),
    emailOf(who),
    term.nameOf(who),
    students[who].member.name,
    ...Array.from(students[who].problems.values(), ({ numbers }) => ` ${numbers} `),
  ];
  const everyones = Object.keys(students).flatMap(secretsOf);
  /** Numbers are looked for as a run, however they are written. */
  const secretsIn = (messages) =>
    messages.flatMap(({ text, buttons, files }) => {
      const shown = [text, ...buttons].join("\n");
      const run = ` ${ascii(shown).match(/\d+/g)?.join(" ")} `;
      return [
        ...everyones.filter((secret) => shown.includes(secret) || run.includes(secret)),
        ...files.map(({ name }) => name),
      ];
    });
  expect(secretsIn(room.messages())).toEqual([]);
  expect(secretsIn([...term.impostor.ownMessages(), ...term.impostor.answers(), ...term.afterDismissal()])).toEqual([]);
  for (const [who, student] of Object.entries(students)) {
    const seen = new Set(secretsIn([...student.ownMessages(), ...student.answers()]));
    // Their own problems are found, so the search works. Nobody is told even their own row of the roster.
    expect(seen, who).toEqual(new Set(secretsOf(who).slice(4)));
  }
}
