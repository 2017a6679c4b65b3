import { describe, expect, it } from "vitest";
import { DeliveryError } from "../../../src/chat/ports.js";
import { createSender } from "../../../src/platforms/discord/sender.js";
import { say, startBot } from "./harness.js";

const PROGRESS = say("Working", { buttons: [[{ label: "Cancel", key: "tCancel" }]] });
const PICTURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 255]);
const FILES = [
  { name: "liars.png", mediaType: "image/png", encoding: "base64", content: PICTURE.toString("base64") },
  { name: "steps.txt", mediaType: "text/plain", encoding: "utf8", content: "2³⁵ ≡ 263, свидетель" },
];

async function ask(userOptions = {}) {
  const bot = await startBot();
  const user = bot.fake.user({ chat: "class", name: "@Ann", ...userOptions });
  const exchange = await user.send("/start");
  await bot.requestOf(exchange);
  const failureOf = async (sending) => {
    const error = await sending.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DeliveryError);
    const everything = JSON.stringify(error, Object.getOwnPropertyNames(error)) + JSON.stringify(bot.logged);
    for (const secret of [exchange.token, bot.fake.env.DISCORD_TOKEN]) expect(everything).not.toContain(secret);
    return error.failure;
  };
  return { ...bot, user, exchange, failureOf };
}

describe("the sender", () => {
  it("puts the answer, with its files, in place of the progress and its Cancel button", async () => {
    const { fake, exchange, answer } = await ask();
    const replaces = await answer(exchange, PROGRESS, { isFinal: false });
    await answer(exchange, say("Done", { files: FILES }), { replaces });
    await answer(exchange, say("Done", { files: FILES }), { replaces });
    expect(exchange.versions[0].buttons).toEqual(["Cancel"]);
    const files = [
      { name: "liars.png", content: PICTURE },
      { name: "steps.txt", content: Buffer.from(FILES[1].content) },
    ];
    expect(fake.messagesIn("class")).toMatchObject([{ text: "Done", buttons: [], files }]);
    expect(fake.violations).toEqual([]);
  });

  it("shows an aside to the presser of an edit button, and leaves the message", async () => {
    const { fake, user, exchange, answer } = await ask();
    await answer(exchange, say("Menu", { isAside: true, buttons: [[{ label: "Next", key: "eNext" }]] }));
    await answer(await user.press(await exchange.message(), "Next"), say("Not yours", { isAside: true }));
    expect(fake.messagesIn("class")).toMatchObject([
      { text: "Menu", buttons: ["Next"], isPrivate: false },
      { text: "Not yours", isPrivate: true },
    ]);
  });

  it("puts a post in the response when the channel refuses it, and keeps no name", async () => {
    const { fake, exchange, answer } = await ask();
    fake.fail({ status: 403, code: 50013 });
    const address = await answer(exchange, say("Question 1"), { post: { place: "new" } });
    expect(exchange.versions).toMatchObject([{ text: "Question 1" }]);
    expect(address).toMatchObject({ mayPost: "nothing", userName: "" });
  });

  it("leaves out a file above the chat's limit, and says so", async () => {
    const { exchange, answer } = await ask({ attachmentSizeLimit: PICTURE.length });
    await answer(exchange, say("Done", { files: FILES }));
    expect(await exchange.message()).toMatchObject({ files: [{ name: "liars.png" }] });
    expect((await exchange.message()).text).toContain("Not every file");
  });

  it.each([
    [502, "transient"],
    ["drop", "transient"],
    [403, "permanent"],
    [400, "permanent"],
  ])("makes one attempt, and takes %s as %s", async (status, kind) => {
    const { fake, exchange, answer, failureOf } = await ask();
    fake.fail({ status });
    expect(await failureOf(answer(exchange, say("Done")))).toEqual({ kind });
    expect(exchange.versions).toEqual([]);
  });

  it("reports a 429 without waiting, and goes on in other chats", async () => {
    const { fake, exchange, answer, failureOf } = await ask();
    fake.fail({ status: 429, retryAfter: 600 });
    expect(await failureOf(answer(exchange, say("Done")))).toEqual({ kind: "wait", seconds: expect.closeTo(600, 0) });
    const other = await fake.user().send("/start");
    await answer(other, say("Other"));
    expect((await other.message()).text).toBe("Other");
  });

  it("is not held to 50 edits a second", async () => {
    const { fake, answer, requestOf } = await ask();
    const exchanges = await Promise.all(Array.from({ length: 60 }, () => fake.user({ chat: "hall" }).send("/start")));
    await Promise.all(exchanges.map(requestOf));
    await Promise.all(exchanges.map((exchange) => answer(exchange, say(exchange.id))));
    expect(exchanges.map(({ versions }) => versions[0].text)).toEqual(exchanges.map(({ id }) => id));
  });
});

describe("a message for one person", () => {
  const whisperTo = ({ id }) => ({ post: { place: { userId: id } } });
  const SECRET = say("Secret", { files: FILES });

  it.each([{}, { isUserInstall: true }])(
    "stays private when the answer before it was given up: %o",
    async (options) => {
      const { fake, user, exchange, answer } = await ask(options);
      await answer(exchange, SECRET, whisperTo(user));
      expect(fake.messagesIn("class")).toMatchObject([
        { isPrivate: false, files: [] },
        { isPrivate: true, text: "Secret", files: { length: 2 } },
      ]);
      expect(fake.violations).toEqual([]);
    },
  );

  it("leaves the answer before it as it is", async () => {
    const { fake, user, exchange, answer } = await ask();
    const address = await answer(exchange, say("Summary"), { post: { place: "answer" } });
    await answer(exchange, SECRET, { address, ...whisperTo(user) });
    expect(fake.messagesIn("class")).toMatchObject([{ text: "Summary" }, { text: "Secret", isPrivate: true }]);
  });

  it.each([401, 404])("is given up when a %i sent the answer before it to the channel", async (status) => {
    const { fake, user, exchange, answer, failureOf } = await ask();
    fake.fail({ status });
    const address = await answer(exchange, say("Summary"), { post: { place: "answer" } });
    const elsewhere = createSender({ token: fake.env.DISCORD_TOKEN, apiUrl: fake.env.DISCORD_API_URL });
    const sending = elsewhere.send({ requestId: "files", address, reply: SECRET, isFinal: true, ...whisperTo(user) });
    expect(await failureOf(sending)).toEqual({ kind: "permanent" });
    expect(fake.messagesIn("class")).toMatchObject([{ text: expect.stringContaining("Summary"), files: [] }]);
    expect(fake.violations).toEqual([]);
  });
});

describe("once the webhook has answered 404", () => {
  it("leaves it alone, and answers in the channel", async () => {
    const { fake, exchange, answer, failureOf } = await ask();
    fake.fail({ status: 404, code: 10015 });
    expect(await failureOf(answer(exchange, PROGRESS, { isFinal: false }))).toEqual({ kind: "permanent" });
    expect(await failureOf(answer(exchange, PROGRESS, { isFinal: false }))).toEqual({ kind: "permanent" });
    await answer(exchange, say("Done"));
    expect(fake.messagesIn("class")).toMatchObject([{ text: expect.stringMatching(/@Ann:\nDone/) }]);
    expect(fake.violations).toEqual([]);
  });

  it("gives up a private reply", async () => {
    const { fake, user, exchange, answer, requestOf, failureOf } = await ask();
    await answer(exchange, PROGRESS, { isFinal: false });
    const toast = await user.press(await exchange.message(), "Cancel");
    await requestOf(toast);
    fake.fail({ status: 404, code: 10015 });
    expect(await failureOf(answer(toast, say("Secret")))).toEqual({ kind: "permanent" });
    expect(fake.messagesIn("class").map(({ text }) => text)).toEqual(["Working"]);
  });
});

describe("once the interaction has expired", () => {
  it("posts in the channel, once however often it is tried", async () => {
    const { fake, exchange, answer } = await ask();
    exchange.expire();
    await answer(exchange, say("Done", { files: FILES }));
    await answer(exchange, say("Done", { files: FILES }));
    const text = "The answer to an earlier request from @Ann:\nDone";
    expect(fake.messagesIn("class")).toMatchObject([{ text, files: { length: 2 } }]);
    expect(fake.violations).toEqual([]);
  });

  it("still replaces the progress message", async () => {
    const { fake, exchange, answer } = await ask();
    const replaces = await answer(exchange, PROGRESS, { isFinal: false });
    exchange.expire();
    await answer(exchange, say("Done"), { replaces });
    expect(fake.messagesIn("class")).toMatchObject([{ text: "Done", buttons: [] }]);
    expect(fake.violations).toEqual([]);
  });

  it("does not try a token whose time is up", async () => {
    const { fake, user, exchange, answer, requestOf } = await ask({ chat: undefined });
    await answer(exchange, say("Done"), { address: { ...(await requestOf(exchange)).address, expiresAtMs: 0 } });
    expect(fake.messagesIn(user)[0].text).toMatch(/earlier request/);
  });

  it("posts neither progress nor a private reply", async () => {
    const { fake, user, exchange, answer, requestOf, failureOf } = await ask();
    await answer(exchange, PROGRESS, { isFinal: false });
    const toast = await user.press(await exchange.message(), "Cancel");
    await requestOf(toast);
    for (const expired of [exchange, toast]) expired.expire();
    expect(await failureOf(answer(exchange, say("More"), { isFinal: false }))).toEqual({ kind: "permanent" });
    expect(await failureOf(answer(toast, say("Secret")))).toEqual({ kind: "permanent" });
    expect(fake.messagesIn("class").map(({ text }) => text)).toEqual(["Working"]);
  });

  it("does not try a channel where only the user has the bot", async () => {
    const { fake, exchange, answer, failureOf } = await ask({ isUserInstall: true });
    exchange.expire();
    expect(await failureOf(answer(exchange, say("Done")))).toEqual({ kind: "permanent" });
    expect(fake.violations).toEqual([]);
  });
});
