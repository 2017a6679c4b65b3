// Runs beside others: it has one bot at a time, and times nothing.
// Where Discord is harsher than it looks, on a real process.
import { expect, it } from "vitest";
import { openRoom, until, useSchool } from "../support/classroom.js";
import { answerOf } from "../support/conversation.js";

const school = useSchool("embedded");

async function playOneQuestion(room) {
  await room.admin.send("/quiz 1 time=300");
  const question = await room.question(1);
  await room.answer(room.join("Ann"), question, 0);
  return question;
}

it("lets nobody in a group DM stop another's quiz, or read the students' rows", async () => {
  const room = openRoom(school, "discord", { dm: "group" });
  const question = await playOneQuestion(room);
  const other = room.join("Bob");
  expect(await room.say(other, "/quiz stop")).toBe(room.words.plain("quiz-not-yours"));
  await room.close(question, 1);
  await room.results();
  expect(await room.say(other, "/report")).toContain("Only this chat’s admins");
  expect(await room.say(other, "/language en")).toBe(room.words.plain("language-set"));
});

it("keeps the report's files private when its summary is given up", async () => {
  const room = openRoom(school, "discord");
  await room.close(await playOneQuestion(room), 1);
  await room.results();
  room.fake.fail({ status: 400, code: 50035 });
  await room.admin.send("/report");
  const withFiles = await until(() => room.fake.messagesIn(room.chat).find(({ files }) => files.length > 0));
  expect([withFiles.isPrivate, room.fake.faultsLeft()]).toEqual([true, 0]);
});

it("counts a press that came while it was suspended, too late to be acknowledged", async () => {
  const room = openRoom(school, "discord");
  const question = await playOneQuestion(room);
  school.bot.child.kill("SIGSTOP");
  const press = await room.join("Late").press(question, "A");
  press.lapse();
  school.bot.child.kill("SIGCONT");
  await room.answer(room.join("Prompt"), question, 0);
  await room.close(question, 1);
  await room.results();
  expect(Object.keys(await room.table()).sort()).toEqual(["Ann", "Late", "Prompt"]);
});

it("answers a command and a file that Discord had acknowledged when the process was killed", async () => {
  const { discord } = school.fakes;
  discord.fail({ on: "acknowledge", status: "hang", isCarriedOut: true, times: 2 });
  const file = { name: "proof.txt", content: Buffer.from("97") };
  const exchanges = [await discord.user().send("/isprime 97"), await discord.user().send("/verify", { file })];
  await Promise.all(exchanges.map((exchange) => exchange.acknowledgement()));
  await school.bot.stop("SIGKILL");
  await school.start();
  for (const exchange of exchanges) expect((await answerOf(exchange)).text).toContain("97 is prime");
});

it("lets only an admin change a server's language", async () => {
  const room = openRoom(school, "discord");
  expect(await room.say(room.join("Bob"), "/language ru")).toBe(room.words.plain("language-admins-only"));
  expect(await room.say(room.admin, "/language en")).toBe(room.words.plain("language-set"));
});
