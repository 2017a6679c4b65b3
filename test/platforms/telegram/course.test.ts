import { expect, it } from "vitest";
import { bytesOfAttachment } from "../../../src/input/attachment.js";
import { createRankLookup } from "../../../src/platforms/telegram/ranks.js";
import { say, setUp, startBot } from "./harness.js";

// The adapter knows a command only by its description, so any names that have messages will do.
const standIn = (name, more) => ({ name, group: "general", argument: { name: "text" }, examples: [], ...more });
const COMMANDS = [
  standIn("help", { options: [{ name: "person", type: "person" }] }),
  standIn("language", { options: [{ name: "file", type: "file" }], readsTable: true }),
  standIn("start"),
];
const start = () => startBot(undefined, COMMANDS);

it("passes on a username in lower case, and says which requests are edits", async () => {
  const { fake, next } = await start();
  const user = fake.user({ username: "Ann_Lee" });
  const exchange = await user.send("17");
  const first = await next();
  expect([first.user.username, first.isEdit]).toEqual(["ann_lee", undefined]);
  fake.shiftClock(60_000);
  await user.edit(exchange, "18");
  const edit = await next();
  expect(edit).toMatchObject({ input: { text: "18" }, isEdit: true });
  expect(edit.sentAtMs).toBeGreaterThanOrEqual(first.sentAtMs + 60_000);
});

it("takes a table of up to 2 MB, under a command or in the message that it replies to", async () => {
  const { fake, next, running, answer } = await start();
  const user = fake.user();
  const file = { name: "Класс.XLSX", content: Buffer.alloc(2 * 2 ** 20, "PK\0\xff", "latin1") };
  const alone = await user.sendFile("", file);
  const hint = await next();
  expect(hint.input).toEqual({ kind: "garbled", messageId: "telegram-table-alone" });
  for (const [text, options] of [
    ["", { file }],
    ["", { replyTo: alone }],
    ["week 1", { replyTo: alone }],
  ]) {
    await user.send(`/language ${text}`, options);
    const request = await next();
    const attachment = await running.download(request.file);
    expect([request.input.text, attachment.name, file.content.equals(bytesOfAttachment(attachment))]).toEqual([
      text,
      file.name,
      true,
    ]);
  }
  await user.sendFile("/language", { name: "big.csv", size: file.content.length + 1 });
  expect([await running.download((await next()).file), fake.callCounts.getFile]).toEqual([{ refusal: "too-large" }, 3]);

  await answer(
    hint,
    say("Fill it in", { files: [{ name: "a.csv", mediaType: "text/csv", encoding: "utf8", content: "a" }] }),
  );
  await fake.user({ chat: "Class" }).sendFile("", file);
  await user.send("/language", { replyTo: await alone.message() });
  const { input, file: taken } = await next();
  expect([input, taken]).toEqual([{ kind: "command", name: "language", text: "" }, undefined]);
});

it("tells a command with a person option whom it names, or else whom it replies to", async () => {
  const { fake, next, answer } = await start();
  const join = (options) => fake.user({ chat: "Class", topic: 7, ...options });
  const [user, ann, bob] = [join(), join({ name: "Аня" }), join({ name: "Bob", username: "Bob_99" })];
  const named = (sending) => sending.then(next).then(({ input }) => input.mentions);
  const [byBob, byAdmin] = [await bob.send("hello"), await join({ isAnonymous: true }).send("hello")];
  const asked = await user.send("/start @Bob_99");
  const request = await next();
  expect(request.input.mentions).toBeUndefined();
  await answer(request, say("Hello"));

  expect(await named(user.sendNaming("/help 👍", ann))).toEqual([{ kind: "person", id: ann.id, name: "Аня" }]);
  expect(await named(user.sendNaming("/help 👍 @bob_99", bob))).toEqual([{ kind: "username", username: "bob_99" }]);
  expect(await named(user.send("/help @Carol", { replyTo: byBob }))).toEqual([{ kind: "username", username: "carol" }]);
  expect(await named(user.send(`/help@${fake.botName} @${fake.botName}`, { replyTo: byBob }))).toEqual([
    { kind: "person", id: bob.id, name: "Bob", username: "bob_99" },
  ]);
  for (const replyTo of [undefined, byAdmin, await asked.message()]) {
    expect(await named(user.send("/help ann@example.org", { replyTo }))).toBeUndefined();
  }
});

it("shows a button that opens the private chat as a link", async () => {
  const { fake, next, answer } = await start();
  const user = fake.user({ chat: "Class" });
  const exchange = await user.send("/start");
  const join = { label: "Join", key: "tJoin", opens: { botName: fake.botName, parameter: "join-a_1" } };
  await answer(await next(), say("Join us", { buttons: [[join]] }));
  await user.follow(await exchange.message(), "Join");
  expect(await next()).toMatchObject({
    chat: { id: user.id, kind: "private" },
    input: { name: "start", text: "join-a_1" },
  });
});

it("looks up what a person is in a group at this moment", async () => {
  const { fake, options } = await setUp();
  const [lookUp, chatId] = [createRankLookup(options), fake.groupId("Class")];
  const isAdmin = async ({ id }) => (await lookUp(id, { chatId }))?.isAdmin;
  const [lecturer, student] = [fake.user({ chat: "Class", isAdmin: true }), fake.user({ chat: "Class" })];
  expect(await lookUp(lecturer.id, { chatId })).toEqual({ isMember: true, isAdmin: true, roleIds: [] });
  const isMember = async ({ id }) => (await lookUp(id, { chatId })).isMember;
  expect([await isMember(student), await isMember(fake.user())]).toEqual([true, false]);
  expect([await isAdmin(student), await isAdmin(fake.user())]).toEqual([false, false]);
  fake.upgrade("Class");
  student.promote();
  lecturer.leave();
  expect([await isAdmin(student), await isAdmin(lecturer), await isMember(lecturer)]).toEqual([true, false, false]);
  const hidden = fake.user({ chat: "Class", isAnonymous: true });
  hidden.promoteBot();
  expect(await isAdmin(hidden)).toBe(true);
  for (const [status, method] of [
    [500, "getChatMember"],
    [429, "getChatAdministrators"],
    ["drop", "getChatMember"],
  ]) {
    fake.fail({ status, method });
    expect(await isAdmin(hidden)).toBeUndefined();
  }
  student.removeBot();
  expect(await isAdmin(student)).toBe(false);
});
