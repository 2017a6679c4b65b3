import { describe, expect, it } from "vitest";
import { DeliveryError } from "../../../src/chat/ports.js";
import { eventually, picture, say, startBot } from "./harness.js";

const STEPS = { name: "steps.txt", mediaType: "text/plain", encoding: "utf8", content: "шаг 1\r\n" };
const STEPS_AS_SENT = { name: "steps.txt", content: Buffer.from("шаг 1\r\n") };
const CANCEL = { buttons: [[{ label: "Cancel", key: "tCancel" }]] };

async function asked(userOptions) {
  const bot = await startBot();
  const user = bot.fake.user(userOptions);
  const exchange = await user.send("/help");
  const request = await bot.next();
  const send = (reply, extras) => bot.answer(request, reply, extras);
  return { ...bot, user, exchange, send, chat: () => bot.fake.messagesIn(user) };
}

describe("the Telegram sender", () => {
  it.each([
    ["text", {}, []],
    ["a file", { files: [STEPS] }, [STEPS_AS_SENT]],
  ])("puts %s in place of the progress message and its button", async (_, extras, files) => {
    const { send, chat, exchange } = await asked();
    const replaces = await send(say("10%", CANCEL), { isFinal: false });
    await send(say("50%", CANCEL), { isFinal: false, replaces });
    await send(say("1 < 2 & <b>", extras), { replaces });
    expect(exchange.versions.map(({ buttons }) => buttons)).toEqual([["Cancel"], ["Cancel"], []]);
    expect(chat()).toEqual([{ text: "1 < 2 & <b>", buttons: [], files, isPrivate: false }]);
  });

  it("takes an edit that changes nothing for a success", async () => {
    const { fake, send } = await asked();
    const replaces = await send(say("10%"), { isFinal: false });
    expect(await send(say("10%"), { isFinal: false, replaces })).toEqual(replaces);
    expect(fake.violations.splice(0)).toEqual([expect.stringContaining("not modified")]);
  });

  it("sends anew when the progress message was deleted", async () => {
    const { send, chat, user, exchange } = await asked();
    const replaces = await send(say("10%"), { isFinal: false });
    user.delete(await exchange.message());
    await send(say("done"), { replaces });
    expect(chat().map(({ text }) => text)).toEqual(["done"]);
  });

  it("sends anew when text would have to replace a file", async () => {
    const { send, chat, user, exchange, answer, next } = await asked();
    await send(say("chart", { files: [picture(600, 400)], buttons: [[{ label: "Next", key: "eNext" }]] }));
    await user.press(await exchange.message(), "Next");
    await answer(await next(), say("words"));
    expect(chat().map(({ text }) => text)).toEqual(["chart", "words"]);
  });

  it.each([
    [1024, 1],
    [1025, 2],
  ])("sends %i characters and a file in %i message(s)", async (length, count) => {
    const { send, chat, exchange } = await asked();
    await send(say("x".repeat(length), { files: [STEPS] }));
    expect(chat()).toHaveLength(count);
    expect(exchange.versions.at(-1)).toMatchObject({ text: "x".repeat(length), files: [STEPS_AS_SENT] });
  });

  it("sends a picture as a photo, or as a document if its shape is past the limits", async () => {
    const { fake, send } = await asked();
    await send(say("pictures", { files: [picture(2000, 100), picture(2001, 100), picture(5000, 5001)] }));
    expect(fake.callCounts).toMatchObject({ sendPhoto: 1, sendDocument: 2 });
  });

  it("does not repeat the text when it is the file that failed", async () => {
    const { fake, send, chat } = await asked();
    const reply = say("x".repeat(5000));
    fake.fail({ status: 502, method: "sendDocument" });
    await expect(send(reply)).rejects.toMatchObject({ failure: { kind: "transient" } });
    await send(reply);
    expect(chat().map(({ files }) => files.map(({ name }) => name))).toEqual([[], ["answer.txt"]]);
    expect(chat()[1].files[0].content.toString()).toContain("x".repeat(5000));
  });

  it.each([
    [429, { kind: "wait", seconds: 7 }],
    [502, { kind: "transient" }],
    ["drop", { kind: "transient" }],
    [400, { kind: "permanent" }],
  ])("makes one attempt and reports a %s, with no token", async (status, failure) => {
    const { fake, send } = await asked();
    fake.fail({ status, retryAfter: 7 });
    const error = await send(say("hello")).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DeliveryError);
    expect(error.failure).toEqual(failure);
    expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toContain("fake-token");
    expect(fake.callCounts.sendMessage).toBe(1);
  });

  it.each([{}, { chat: "Class" }])("gives up when it is blocked or removed: %o", async (userOptions) => {
    const { user, send } = await asked(userOptions);
    user.block();
    await expect(send(say("hello"))).rejects.toMatchObject({ failure: { kind: "permanent" } });
  });

  it("follows a group to its new id, and has what is stored moved", async () => {
    const { fake, send, chat, intake, exchange } = await asked({ chat: "Class" });
    const { fromId, toId } = fake.upgrade("Class");
    expect(await send(say("hello"))).toMatchObject({ chatId: Number(toId) });
    expect(chat()).toEqual([await exchange.message()]);
    await eventually(() => expect(intake.moves).toEqual([["telegram", fromId, toId]]));
  });
});
