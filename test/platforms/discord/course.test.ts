import { describe, expect, it } from "vitest";
import { bytesOfAttachment } from "../../../src/input/attachment.js";
import { createRankLookup } from "../../../src/platforms/discord/ranks.js";
import { buttonKey } from "../../../src/queue/jobs.js";
import { say, setUp, startBot } from "./harness.js";

// The adapter knows a command only by its description, so any names that have messages will do.
const standIn = (name, argument, more) => ({
  name,
  group: "general",
  argument: { name: argument },
  examples: [],
  ...more,
});
const commands = [
  standIn("help", "command", { isPersonal: true }),
  standIn("language", "language"),
  standIn("isprime", "n", { options: [{ name: "method", type: "person" }] }),
  standIn("verify", "certificate", { options: [{ name: "file", type: "file" }], readsTable: true }),
];
const JOIN = say("Join us", { buttons: [[{ label: "Join", key: "tJoin", opens: { botName: "b", parameter: "p" } }]] });
const NEW = { requestId: "post", post: { place: "new" } };

async function ask(line, userOptions = {}, botOptions = {}) {
  const bot = await startBot({ commands, ...botOptions });
  const user = bot.fake.user({ chat: "class", ...userOptions });
  const exchange = await user.send(line);
  const shown = () =>
    bot.fake.messagesIn("class").map(({ text, isPrivate }) => `${isPrivate ? "private" : "public"} ${text}`);
  return { ...bot, user, exchange, shown };
}

describe("a personal command", () => {
  it("is unseen in a server, as is a button under its answer, and no other request", async () => {
    const { fake, user, exchange, answer, requestOf } = await ask("/help", { roles: ["Tutors"] });
    await answer(exchange, say("Marks", { buttons: [[{ label: "More", key: "eMore" }]] }));
    expect(await exchange.message()).toMatchObject({ isPrivate: true });
    const others = [
      user.press(await exchange.message(), "More"),
      user.send("/language"),
      user.inPrivate().send("/help"),
    ];
    const requests = await Promise.all([exchange, ...(await Promise.all(others))].map(requestOf));
    expect(requests.map(({ isUnseen }) => isUnseen)).toEqual([true, true, undefined, undefined]);
    expect(requests[0].user.roleIds).toEqual([fake.role("class", "Tutors").id]);
  });

  it("posts in public, and answers in private even after that", async () => {
    const { fake, exchange, answer, shown } = await ask("/help");
    const address = await answer(exchange, JOIN, NEW);
    await answer(exchange, say("Secret"), { address, post: { place: "answer" } });
    expect(shown()).toEqual(["private Secret", "public Join us"]);
    expect([fake.messagesIn("class")[1].buttons, fake.violations]).toEqual([["Join"], []]);
  });

  it.each([
    ["is refused", {}],
    ["is out of reach", { isUserInstall: true }],
  ])("posts as a public follow-up if the channel %s", async (_, options) => {
    const { fake, exchange, answer, requestOf, shown } = await ask("/help", options);
    await requestOf(exchange);
    if (!options.isUserInstall) fake.fail({ status: 403, code: 50013 });
    const address = await answer(exchange, JOIN, NEW);
    await answer(exchange, say("Secret"));
    await answer(exchange, say("Closed"), { address, post: { place: "last" } });
    expect([shown(), fake.violations]).toEqual([["private Secret", "public Closed"], []]);
  });

  it("gives up all but its public post once the token has expired", async () => {
    const { fake, user, exchange, answer, requestOf, shown } = await ask("/help");
    await requestOf(exchange);
    exchange.expire();
    const address = await answer(exchange, JOIN, NEW);
    const places = ["answer", { userId: user.id }].flatMap((place) => [
      { post: { place } },
      { address, post: { place } },
    ]);
    for (const more of [{}, { post: { place: "last" } }, ...places]) {
      await expect(answer(exchange, say("Secret"), more)).rejects.toMatchObject({ failure: { kind: "permanent" } });
    }
    expect([shown(), fake.messagesIn(user), fake.violations]).toEqual([["public Join us"], [], []]);
  });
});

it("takes a table of up to 2 MB as bytes", async () => {
  const { user, gateway, requestOf } = await ask("/language");
  const read = async (file) => gateway.download((await requestOf(await user.sendFile("/verify", file))).file);
  const content = Buffer.alloc(2 * 2 ** 20, "PK\0\xff", "latin1");
  const attachment = await read({ name: "класс.xlsx", content });
  expect([attachment.name, content.equals(bytesOfAttachment(attachment))]).toEqual(["класс.xlsx", true]);
  for (const file of [{ size: content.length + 1 }, { content: Buffer.alloc(content.length + 1), size: 9 }]) {
    const refused = await read({ name: "big.csv", ...file });
    expect(() => bytesOfAttachment(refused)).toThrow(expect.objectContaining({ args: { limit: 2 } }));
  }
  expect(await read({ name: "a.csv", content: "-----BEGIN PRIVATE KEY-----" })).toEqual({ refusal: "private-key" });
});

it("tells a command with a person option whom it names", async () => {
  const { fake, user, requestOf } = await ask("/language");
  const [ann, tutors] = [fake.user({ chat: "class", name: "Ann" }), fake.role("class", "Tutors")];
  const inputOf = async (exchange) => (await requestOf(await exchange)).input;
  const person = { kind: "person", id: ann.id, name: "Ann" };
  expect(await inputOf(user.sendNaming(`/isprime add <@!${ann.id}>`, ann))).toEqual({
    kind: "command",
    name: "isprime",
    text: `add <@!${ann.id}>`,
    mentions: [person],
  });
  expect((await inputOf(user.sendNaming("/isprime", tutors))).mentions).toEqual([
    { kind: "role", id: tutors.id, name: "Tutors" },
  ]);
  expect((await inputOf(user.send(`/isprime ${ann.mention}${tutors.mention} <#5>`))).mentions).toEqual([
    { ...person, name: ann.id },
    { kind: "role", id: tutors.id, name: tutors.id },
  ]);
  expect([(await inputOf(user.send(`/language ${ann.mention}`))).mentions, fake.violations]).toEqual([undefined, []]);
});

describe("a button's form", () => {
  async function open(form, recall = () => ({ form })) {
    const key = buttonKey({ mode: "toast", press: { run: { name: "help", text: "" } }, form });
    const bot = await ask("/language", { locale: "ru" }, { recall });
    await bot.answer(bot.exchange, say("Problem", { buttons: [[{ label: "Answer", key }]] }));
    const press = await bot.user.press(await bot.exchange.message(), "Answer");
    return { ...bot, key, press, modal: (await press.acknowledgement()).modal };
  }

  it("opens within Discord's limits, and its text is an unseen request of its own time", async () => {
    const form = { title: "T".repeat(46), label: "L".repeat(46), blocks: say("2*3").blocks, isLong: true };
    const { fake, user, key, press, modal, submitted, requestOf, answer, shown } = await open(form);
    expect(modal.components).toMatchObject([{ content: "2\\*3" }, { component: { style: 2 } }]);
    expect(submitted).toHaveLength(1);
    const laterMs = Date.now() + 600_000;
    fake.shiftClock(600_000);
    const sent = await user.submit(press, [" 6\n7 "]);
    const request = await requestOf(sent);
    expect(request).toMatchObject({ input: { kind: "form", key, text: "6\n7" }, isUnseen: true });
    expect(request.sentAtMs).toBeGreaterThanOrEqual(laterMs);
    await answer(sent, say("Right"));
    expect([shown(), fake.violations]).toEqual([["public Problem", "private Right"], []]);
  });

  it("leaves out a text that it cannot show whole", async () => {
    const { modal } = await open({ title: "T", label: "L", blocks: say("1".repeat(4001)).blocks });
    expect(modal).toMatchObject({ title: "T", components: [{ label: "L", component: { style: 1 } }] });
  });

  it("is a plain one if the store does not answer", async () => {
    const { modal } = await open({ title: "T", label: "L" }, () => new Promise(() => {}));
    expect(modal).toMatchObject({ title: "Ваш ответ", components: [{ component: { style: 2 } }] });
  });
});

it("sends an alarm's post to a person as a direct message, once, unless they take none", async () => {
  const { fake, user, sender, shown } = await ask("/language");
  const files = [{ name: "marks.csv", mediaType: "text/csv", encoding: "utf8", content: "a,b" }];
  const address = sender.addressOf({ id: "1", kind: "group" });
  const remind = ({ id }) =>
    sender.send({
      requestId: "reminder",
      address,
      reply: say("Due", { files }),
      isFinal: true,
      post: { place: { userId: id } },
    });
  expect([await remind(user), await remind(user)]).toEqual([address, address]);
  expect(fake.messagesIn(user)).toMatchObject([{ text: "Due", files: [{ name: "marks.csv" }] }]);
  fake.fail({ status: 400, code: 40003 });
  await expect(remind(user)).rejects.toMatchObject({ failure: { kind: "transient" } });
  user.closeDms();
  await expect(remind(user)).rejects.toMatchObject({ failure: { kind: "permanent" } });
  expect([shown(), fake.violations]).toEqual([[], []]);
});

it("looks up what a person is in a server at this moment", async () => {
  const { fake, settings, logged } = await setUp();
  const lookUp = createRankLookup(settings);
  const rankOf = ({ id }) => lookUp(id, { chatId: "", serverId: fake.serverId("class") });
  const join = (options) => fake.user({ chat: "seminar", server: "class", ...options });
  const [nobody, root] = [
    { isMember: false, isAdmin: false, roleIds: [] },
    fake.role("class", "Root", "administrator"),
  ];
  const [lecturer, owner] = [join({ isAdmin: true }), join()];
  owner.becomeOwner();
  expect(await rankOf(owner)).toEqual({ isMember: true, isAdmin: true, roleIds: [] });
  expect(await rankOf(join({ roles: ["Root"] }))).toMatchObject({ isAdmin: true, roleIds: [root.id] });
  expect(await rankOf(join({ roles: ["Tutors"] }))).toMatchObject({
    isAdmin: false,
    roleIds: [fake.role("class", "Tutors").id],
  });
  expect((await rankOf(lecturer)).isAdmin).toBe(true);
  lecturer.demote();
  expect(await rankOf(lecturer)).toEqual({ ...nobody, isMember: true });
  fake.role("class", "@everyone", "manageServer");
  expect((await rankOf(lecturer)).isAdmin).toBe(true);
  for (const status of [500, 401, 404, 429, "drop"]) {
    fake.fail({ on: "lookup", status, retryAfter: 60 });
    expect(
      await (status === 429 ? createRankLookup(settings) : lookUp)(owner.id, { serverId: fake.serverId("class") }),
    ).toBeUndefined();
  }
  expect((await rankOf(owner)).isAdmin).toBe(true);
  lecturer.leave();
  expect([await rankOf(lecturer), await lookUp(owner.id, { chatId: "1" })]).toEqual([nobody, nobody]);
  owner.removeBot();
  expect([await rankOf(owner), fake.violations]).toEqual([nobody, []]);
  expect(JSON.stringify(logged)).not.toContain(settings.token);
});
