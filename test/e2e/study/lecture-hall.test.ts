// Runs beside others, first: it mostly waits for a group's minute to pass, and allows for late answers.
import { describe, expect, it } from "vitest";
import { BACKENDS, skipRedis } from "../../support/backends.js";
import { LETTERS, openRoom, until, useSchool } from "../../support/classroom.js";
import { answerOf } from "../../support/conversation.js";
import { ASKERS, crowdHall, PRESSERS } from "../../support/hall.js";

const MODES = [
  ["telegram", ""],
  ["telegram", "private"],
  ["discord", ""],
];

const enrol = (room, count) => Array.from({ length: count }, (_, number) => room.join(`Student ${number}`));

/** What the admin's table must hold. A round is its key, and each student's choice if it was accepted. */
function expectedTable(rounds) {
  const table = {};
  for (const { key, choices } of rounds) {
    for (const [number, choice] of choices.entries()) {
      if (choice === undefined) continue;
      const [answered, right] = table[`Student ${number}`] ?? [0, 0];
      table[`Student ${number}`] = [answered + 1, right + Number(choice === key)];
    }
  }
  return table;
}

describe("120 students", () => {
  const school = useSchool(skipRedis ? "embedded" : "redis");

  it.concurrent("get at most 20 messages a minute, in order, at the shortest time", { timeout: 240_000 }, async () => {
    const room = openRoom(school, "telegram");
    const students = enrol(room, 120);
    await room.admin.send("/quiz 5 time=10 private");
    const rounds = [];
    for (let number = 1; number <= 5; number++) {
      const question = await room.question(number);
      // On a loaded machine some may be too late, and are told so.
      const answer = async (student, seat) => {
        const choice = (seat + number) % 2;
        if (!question.buttons.includes(LETTERS[choice])) return undefined;
        return (await room.answer(student, question, choice)).startsWith("Your answer is in") ? choice : undefined;
      };
      rounds.push({ choices: await Promise.all(students.map(answer)), key: await room.key(number) });
      const closed = await room.question(number);
      await Promise.all(students.slice(0, 30).map((student) => room.tap(student, closed, "Solution")));
    }
    await room.results();
    await until(() => room.messages().length === 12);
    const times = [...room.fake.sendTimesIn(room.chat)];
    expect(times).toHaveLength(17);
    for (const start of times) {
      expect(times.filter((atMs) => atMs >= start && atMs <= start + 60_000).length).toBeLessThanOrEqual(20);
    }
    const headings = room.messages().flatMap(({ text }) => /^(?:🎯|Question \d|🏁)/u.exec(text) ?? []);
    expect(headings).toEqual(["🎯", ...[1, 2, 3, 4, 5].map((number) => `Question ${number}`), "🏁"]);
    expect(await room.table()).toEqual(expectedTable(rounds));
  });

  it.concurrent("who all type at once are answered in shared messages, after the lecturer's Reveal", async () => {
    const { telegram } = school.fakes;
    // These spend the chat's burst. Its ten messages could carry all 60 answers, and leave Reveal none to pass.
    for (let seat = 0; seat < 10; seat++) await answerOf(telegram.user({ chat: "crowded hall" }).send("/isprime 97"));
    const hall = await crowdHall(telegram, "crowded hall", { spanMs: 3_000, presses: "vote" });
    expect((await hall.reveal.message()).text).toMatch(new RegExp(`Right: \\d+ of ${PRESSERS}\\.`));
    expect(hall.answeredCount()).toBeLessThan(ASKERS);
    for (const press of hall.pressed) expect((await press.message()).text).toContain("Your vote is in");
    await until(() => hall.answeredCount() === ASKERS);
    expect(hall.verdicts()).toHaveLength(ASKERS);
    expect(telegram.sendTimesIn("crowded hall").length).toBeLessThan(30);
  });

  it.concurrent.each(MODES)("are each counted once on %s %s", async (platform, flag) => {
    const room = openRoom(school, platform);
    const students = enrol(room, 120);
    await room.admin.send(`/quiz 2 time=300 ${flag}`);
    const rounds = [];
    for (const number of [1, 2]) {
      const question = await room.question(number);
      const choices = students.map((_, seat) => Number(seat % (number + 2) === 0));
      const twice = [...students.entries(), ...students.entries()];
      await Promise.all(twice.map(([seat, student]) => room.answer(student, question, choices[seat])));
      rounds.push({ choices, key: await room.close(question, number) });
    }
    expect((await room.results()).text).toContain("…and 100 more");
    const table = await room.table();
    expect(Object.values(table).map(([answered]) => answered)).toEqual(students.map(() => 2));
    expect(table).toEqual(expectedTable(rounds));
  });
});

for (const { kind, skip } of BACKENDS) {
  describe.skipIf(skip)(`a bot on ${kind} that is killed in the middle of a game`, () => {
    const school = useSchool(kind);

    it("goes on with it, and has lost no answer", async () => {
      const games = await Promise.all(
        MODES.map(async ([platform, flag]) => {
          const room = openRoom(school, platform);
          const students = enrol(room, 6);
          await room.admin.send(`/quiz 2 time=300 ${flag}`);
          const question = await room.question(1);
          await Promise.all(students.map((student, seat) => room.answer(student, question, seat % 2)));
          return { room, students, question };
        }),
      );
      // This one's time runs out while the bot is down, after a vote that Telegram has taken and holds.
      const timed = openRoom(school, "telegram");
      await timed.admin.send("/quiz 1 time=10");
      const poll = await timed.question(1);
      // A poll is sent again if the bot dies before it has recorded the sending.
      await until(() => school.bot.logs().filter(({ requestId }) => requestId?.endsWith("-poll-0-next")).length === 2);

      await school.bot.stop("SIGKILL");
      await timed.join("Patient").vote(poll, poll.poll.correct);
      await until(() => poll.poll.isClosed);
      await school.start();

      const finish = async ({ room, students, question }) => {
        const rounds = [{ choices: students.map((_, seat) => seat % 2), key: await room.close(question, 1) }];
        const second = await room.question(2);
        await Promise.all(students.map((student) => room.answer(student, second, 1)));
        rounds.push({ choices: students.map(() => 1), key: await room.close(second, 2) });
        await room.results();
        expect(await room.table()).toEqual(expectedTable(rounds));
      };
      await Promise.all(games.map(finish));
      expect((await timed.results()).text).toContain("Patient · 1 of 1");
    });
  });
}
