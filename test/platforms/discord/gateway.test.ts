import { execFile } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { StartupError } from "../../../src/chat/ports.js";
import { loadCommands } from "../../../src/features/list.js";
import { createGateway, loginWaitMs } from "../../../src/platforms/discord/gateway.js";
import { say, setUp, startBot, until } from "./harness.js";

const BUTTONS = [["new", "edit", "toast"].map((mode) => ({ label: mode, key: `${mode[0]}Key` }))];

async function messageWithButtons(bot, user) {
  const exchange = await user.send("/start");
  await bot.answer(exchange, say("first", { buttons: BUTTONS }));
  return exchange.message();
}

describe("starting", () => {
  async function failureOf(settings) {
    const error = await createGateway(settings)
      .start({})
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(StartupError);
    expect(error.message).not.toContain("\n");
    expect(error.message).not.toContain(settings.token);
    return error.message;
  }

  it("names a wrong token", async () => {
    const { settings } = await setUp();
    expect(await failureOf({ ...settings, token: "not.the.token" })).toMatch(/rejected DISCORD_TOKEN/);
  });

  it("names an address that is no Discord API", async () => {
    const { settings } = await setUp();
    expect(await failureOf({ ...settings, apiUrl: `${settings.apiUrl}/v10` })).toMatch(/DISCORD_API_URL/);
  });

  it.each(["drop", 502, 403])("does not log in when registering meets %s", async (status) => {
    const { fake, settings } = await setUp();
    fake.fail({ on: "register", status, times: 5 });
    expect(await failureOf(settings)).toMatch(status === 403 ? /refused to set up/ : /Cannot reach Discord/);
    expect(fake.connections.identified).toBe(0);
  });

  it("stops when interactions are routed to an HTTP endpoint", async () => {
    const { settings } = await setUp({ interactionsEndpointUrl: "https://example.invalid/" });
    expect(await failureOf(settings)).toMatch(/Interactions Endpoint URL/);
  });
});

describe("the connection", () => {
  it("has as many shards as Discord advises, and hears them all", async () => {
    const { fake, requestOf } = await startBot({ fakeOptions: { shards: 2 } });
    expect(fake.connections.identified).toBe(2);
    const shardsHeard = new Set();
    for (let group = 0; shardsHeard.size < 2; group++) {
      const exchange = await fake.user({ chat: `class ${group}` }).send("/start");
      await requestOf(exchange);
      shardsHeard.add(exchange.shard());
    }
    expect(fake.violations).toEqual([]);
  });

  it.each([
    [4004, /DISCORD_TOKEN/],
    [4011, /code 4011/],
  ])("reports a close with %i as fatal", async (code, advice) => {
    const { fake, settings } = await setUp();
    const fatal = [];
    const gateway = createGateway({ ...settings, onFatal: (error) => fatal.push(error) });
    await gateway.start({});
    await until(() => gateway.isConnected());
    fake.dropSocket(code);
    expect((await until(() => fatal[0])).message).toMatch(advice);
    expect(gateway.isConnected()).toBe(false);
    await gateway.stop();
  });

  it("waits to log in when the day's logins run low, and can be stopped meanwhile", async () => {
    const { fake, settings, logged } = await setUp({ logins: { remaining: 150, reset_after: 36_000_000 } });
    const gateway = createGateway(settings);
    const starting = gateway.start({});
    expect(await until(() => logged.find(({ loginsLeft }) => loginsLeft))).toMatchObject({ seconds: 360 });
    await Promise.all([gateway.stop(), starting]);
    expect(fake.connections.identified).toBe(0);
  });

  it.each([1, 16])("leaves logins over after a day of crashing at once, with %i shards", (shards) => {
    let remaining = 1000;
    for (let leftMs = 86_400_000; leftMs > 0; leftMs -= 1000) {
      leftMs -= loginWaitMs({ shards, session_start_limit: { total: 1000, remaining, reset_after: leftMs } });
      if (leftMs > 0) remaining -= shards;
    }
    expect(remaining).toBeGreaterThanOrEqual(50);
    expect(remaining).toBeLessThan(100);
  });
});

describe("stopping", () => {
  it("lets the process end while Discord is down", async () => {
    const script = fileURLToPath(new URL("stop-while-down.js", import.meta.url));
    const { stdout } = await promisify(execFile)(process.execPath, [script], { timeout: 60_000 });
    expect(stdout).toBe("stopped\n");
  });
});

describe("a command", () => {
  it("is deferred in public and queued as typed", async () => {
    const { fake, requestOf } = await startBot();
    const user = fake.user({ name: "Аня", locale: "ru", chat: "class" });
    const exchange = await user.send("/help 999 983 mr 10");
    expect(await requestOf(exchange)).toMatchObject({
      platform: "discord",
      locale: "ru",
      user: { id: user.id, name: "Аня", isAdmin: false },
      chat: { kind: "group" },
      input: { kind: "command", name: "help", text: "999 983 mr 10" },
    });
    expect(await exchange.acknowledgement()).toMatchObject({ type: 5, isEphemeral: false });
    expect(fake.connections.intents).toBe(0);
    expect(fake.violations).toEqual([]);
  });

  it("comes from an admin with Manage Server, or in a private chat", async () => {
    const { fake, requestOf } = await startBot();
    const manager = await requestOf(await fake.user({ chat: "class", isAdmin: true }).send("/start"));
    const alone = await requestOf(await fake.user().send("/start"));
    expect([manager.user.isAdmin, alone.user.isAdmin, alone.chat.kind]).toEqual([true, true, "private"]);
  });

  it.each(["group", "pair"])("comes from no admin in the DM of a %s", async (dm) => {
    const { fake, requestOf } = await startBot();
    const request = await requestOf(await fake.user({ chat: "friends", dm }).send("/start"));
    expect(request).toMatchObject({ user: { isAdmin: false }, chat: { kind: "group" } });
  });

  it.each([true, false])("by a user install in a server keeps that server's word on admins: %s", async (isAdmin) => {
    const { fake, requestOf } = await startBot();
    const request = await requestOf(await fake.user({ chat: "class", isUserInstall: true, isAdmin }).send("/start"));
    expect(request.user.isAdmin).toBe(isAdmin);
  });

  it("is dated when it was sent, however late it arrives", async () => {
    const { fake, requestOf } = await startBot();
    const flow = fake.stallSocket();
    const beforeMs = Date.now();
    const exchange = await fake.user().send("/start");
    const afterMs = Date.now();
    await delay(50);
    flow();
    expect((await requestOf(exchange)).sentAtMs).toSatisfy((atMs) => atMs >= beforeMs && atMs <= afterMs);
  });

  it("is queued with its file unread, for the gateway to download", async () => {
    const { fake, gateway, requestOf } = await startBot({ commands: await loadCommands() });
    const exchange = await fake.user().send("/verify", { file: { name: "proof.txt", content: Buffer.from("97") } });
    const { input, file } = await requestOf(exchange);
    expect(input.attachment).toBeUndefined();
    expect(await gateway.download(file)).toEqual({ text: "97" });
  });

  it("is refused in private, and not queued", async () => {
    const { fake, gateway, submitted } = await startBot({ admit: () => say("Too fast") });
    const exchange = await fake.user({ chat: "class" }).send("/start");
    expect(await exchange.message()).toMatchObject({ text: "Too fast", isPrivate: true });
    await gateway.stop();
    expect([submitted, fake.violations]).toEqual([[], []]);
  });

  it("is acknowledged while admission hangs, and still refused afterwards", async () => {
    let decide = (_refusal) => {};
    const { fake, submitted } = await startBot({ admit: () => new Promise((resolve) => (decide = resolve)) });
    const exchange = await fake.user().send("/start");
    await exchange.acknowledgement();
    decide(say("Too fast"));
    await exchange.message(({ text }) => text === "Too fast");
    expect([submitted, fake.violations]).toEqual([[], []]);
  });

  it("says at the time that the queue is slow, and is answered if it gets there", async () => {
    let land = (_refusal?) => {};
    const { fake, answer } = await startBot({ hold: () => new Promise((resolve) => (land = resolve)) });
    const exchange = await fake.user({ chat: "class" }).send("/start");
    await exchange.acknowledgement();
    expect(exchange.versions).toMatchObject([{ text: expect.stringContaining("try again") }]);
    land();
    await answer(exchange, say("Done"));
    expect(fake.messagesIn("class")).toMatchObject([{ text: "Done", isPrivate: false }]);
    expect(fake.violations).toEqual([]);
  });

  it("is told when the queue cannot take it", async () => {
    const { fake } = await startBot({ hold: () => say("Try again shortly") });
    expect((await (await fake.user().send("/start")).message()).text).toBe("Try again shortly");
  });

  it("is not queued when Discord no longer knows it", async () => {
    const { fake, logged, submitted, dropped } = await startBot();
    fake.fail({ on: "acknowledge", status: 404, code: 10062 });
    const exchange = await fake.user().send("/start");
    expect((await until(() => logged.find(({ level }) => level === "warn"))).reason).toContain("10062");
    expect([submitted, dropped]).toEqual([[], [`dc-${exchange.id}`]]);
    expect(JSON.stringify(logged)).not.toContain(exchange.token);
  });

  it.each([502, "drop"])("is acknowledged again after a %s", async (status) => {
    const { fake, requestOf } = await startBot();
    fake.fail({ on: "acknowledge", status });
    expect((await requestOf(await fake.user().send("/start"))).input.name).toBe("start");
  });

  it("is queued when nothing says whether Discord got the acknowledgement", async () => {
    const { fake, answer } = await startBot();
    fake.fail({ on: "acknowledge", status: "drop", isCarriedOut: true });
    fake.fail({ on: "acknowledge", status: "drop", times: 9 });
    const exchange = await fake.user().send("/start");
    await answer(exchange, say("Done"));
    expect(exchange.versions).toMatchObject([{ text: "Done" }]);
  });

  it("keeps its id when it is replayed", async () => {
    const { fake, requestOf, submitted } = await startBot();
    const exchange = await fake.user().send("/start");
    const { id } = await requestOf(exchange);
    await exchange.replay();
    expect((await until(() => submitted[1])).id).toBe(id);
    expect(fake.violations).toEqual([]);
  });

  it.each([undefined, 4000])("arrives after the socket is dropped with code %s", async (code) => {
    const { fake, requestOf } = await startBot();
    fake.dropSocket(code);
    await requestOf(await fake.user().send("/start"));
    expect(fake.connections).toMatchObject({ identified: 1, resumed: 1 });
  });
});

describe("a button", () => {
  it.each([
    ["new", ["first", "second"], false],
    ["edit", ["second"], false],
    ["toast", ["first", "second"], true],
  ])("of mode %s shows its result in the right place", async (mode, texts, isPrivate) => {
    const bot = await startBot();
    const user = bot.fake.user({ chat: "class" });
    const press = await user.press(await messageWithButtons(bot, user), mode);
    expect((await bot.requestOf(press)).input).toEqual({ kind: "button", key: `${mode[0]}Key` });
    await bot.answer(press, say("second"));
    expect(await press.message()).toMatchObject({ text: "second", isPrivate });
    expect(bot.fake.messagesIn("class").map(({ text }) => text)).toEqual(texts);
    expect(bot.fake.violations).toEqual([]);
  });

  it("under a private message answers in private", async () => {
    const bot = await startBot();
    const user = bot.fake.user({ chat: "class" });
    const toast = await user.press(await messageWithButtons(bot, user), "toast");
    await bot.answer(toast, say("secret", { buttons: BUTTONS }));
    const press = await user.press(await toast.message(), "new");
    expect((await press.acknowledgement()).isEphemeral).toBe(true);
  });

  it("that answers a quiz is queued though it is too late to acknowledge, and its token is left alone", async () => {
    const bot = await startBot();
    const user = bot.fake.user({ chat: "class" });
    const press = await user.press(await messageWithButtons(bot, user), "toast");
    press.lapse();
    await expect(bot.answer(press, say("Taken"))).rejects.toMatchObject({ failure: { kind: "permanent" } });
    expect([bot.fake.messagesIn("class").length, bot.fake.violations]).toEqual([1, []]);
  });

  it("keeps its message when the queue is slow, and tells the presser", async () => {
    let land = (_refusal?) => {};
    const bot = await startBot({ hold: ({ input }) => input.key && new Promise((resolve) => (land = resolve)) });
    const user = bot.fake.user({ chat: "class" });
    const press = await user.press(await messageWithButtons(bot, user), "edit");
    expect(await press.message()).toMatchObject({ text: expect.stringContaining("press"), isPrivate: true });
    land();
    await bot.answer(press, say("second"));
    expect(bot.fake.messagesIn("class")[0].text).toBe("second");
  });

  it("keeps its message when the queue cannot take an edit", async () => {
    const bot = await startBot({ hold: ({ input }) => (input.kind === "button" ? say("Try again") : undefined) });
    const user = bot.fake.user({ chat: "class" });
    const press = await user.press(await messageWithButtons(bot, user), "edit");
    expect(await press.message()).toMatchObject({ text: "Try again", isPrivate: true });
    expect(bot.fake.messagesIn("class")[0].text).toBe("first");
  });
});

describe("catching up", () => {
  it.each([1, 2])("waits for what is on its way, and for the queue, with %i shards", async (shards) => {
    const { fake, gateway, submitted } = await startBot({ hold: () => delay(100), fakeOptions: { shards } });
    const flow = fake.stallSocket();
    for (const chat of ["a", "b", "c", "d"]) await fake.user({ chat }).send("/start");
    const queuedByThen = gateway.catchUp().then(() => submitted.length);
    await delay(100);
    flow();
    expect(await queuedByThen).toBe(4);
  });

  it("is not ended by the answer to an earlier heartbeat", async () => {
    const { fake, gateway, submitted } = await startBot();
    const flow = fake.stallSocket();
    const earlier = gateway.catchUp();
    await until(() => fake.connections.heartbeats > 0);
    await fake.user().send("/start");
    const queuedByThen = gateway.catchUp().then(() => submitted.length);
    flow(1);
    await delay(100);
    flow();
    await earlier;
    expect(await queuedByThen).toBe(1);
  });

  it("is not ended by the answer to a regular heartbeat", async () => {
    const { fake, gateway, submitted } = await startBot();
    const before = fake.connections.heartbeats;
    const flow = fake.stallSocket({ asksForHeartbeat: true });
    await until(() => fake.connections.heartbeats > before);
    await fake.user().send("/start");
    const queuedByThen = gateway.catchUp().then(() => submitted.length);
    await until(() => fake.connections.heartbeats > before + 1);
    flow(1);
    await delay(100);
    flow();
    expect(await queuedByThen).toBe(1);
  });

  it("waits for a lost connection to be resumed", async () => {
    const { fake, gateway, submitted } = await startBot();
    fake.dropSocket();
    await fake.user().send("/start");
    await gateway.catchUp();
    expect([submitted.length, fake.connections.resumed]).toEqual([1, 1]);
  });

  it("keeps within Discord's limit however many ask", async () => {
    const { fake, gateway } = await startBot();
    const calls = [];
    for (; calls.length < 150; await delay(5)) calls.push(gateway.catchUp());
    await Promise.all(calls);
    expect(fake.violations).toEqual([]);
  });

  it("rejects when the gateway stops first", async () => {
    const { fake, gateway } = await startBot();
    fake.stallSocket();
    await Promise.all([expect(gateway.catchUp()).rejects.toThrow(/abort/), delay(50).then(gateway.stop)]);
    await expect(gateway.catchUp()).rejects.toThrow(/abort/);
  });
});
