import { generateKeyPairSync } from "node:crypto";
import { request } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it, onTestFinished } from "vitest";
import { loadCommand } from "../../src/features/list.js";
import { createWebhookGateway as createDiscordWebhookGateway } from "../../src/platforms/discord/gateway.js";
import { startWebhookServer } from "../../src/platforms/http/server.js";
import { createWebhookGateway as createTelegramWebhookGateway } from "../../src/platforms/telegram/gateway.js";
import { freePort } from "../support/backends.js";
import * as discord from "./discord/harness.js";
import * as telegram from "./telegram/harness.js";

const { eventually, recordingIntake } = telegram;
const MEBIBYTE = 2 ** 20;

async function serve(route, create, options, url?) {
  const port = await freePort();
  const settings = { url: url ?? `http://127.0.0.1:${port}/hooks`, listen: { host: "127.0.0.1", port } };
  const server = await startWebhookServer(settings, options.log);
  const webhook = server.webhook(route);
  const gateway = create(options, webhook);
  onTestFinished(() => gateway.stop().then(server.close));
  return { gateway, url: webhook.url, intake: recordingIntake() };
}

async function telegramBot(url?) {
  const { fake, logged } = await telegram.setUp();
  const record = (fields) => logged.push(fields);
  const log = { debug: record, info: record, warn: record, error: record };
  const options = { token: fake.env.TELEGRAM_TOKEN, apiUrl: fake.env.TELEGRAM_API_URL, commands: [], log };
  return { fake, logged, ...(await serve("telegram", createTelegramWebhookGateway, options, url)) };
}

async function discordBot(url?, commands = discord.COMMANDS) {
  const { fake, logged, settings } = await discord.setUp();
  const bot = await serve("discord", createDiscordWebhookGateway, { ...settings, commands }, url);
  const hold = async (request) => ({ release: () => bot.intake.submit(request) });
  return { fake, logged, ...bot, intake: Object.assign(bot.intake, { hold }) };
}

async function started(preparing) {
  const bot = await preparing;
  await bot.gateway.start(bot.intake);
  return bot;
}

/** The status of a call whose body never ends. */
function statusOfUnfinished(url, headers, chunk) {
  return new Promise((resolve, reject) => {
    const call = request(url, { method: "POST", headers }, (response) => resolve(response.resume().statusCode));
    call.on("error", reject).write(chunk);
  });
}

describe("Telegram's webhook", () => {
  const withSecret = (secret) => ({ "x-telegram-bot-api-secret-token": secret });

  it("confirms an update only once it is queued", async () => {
    const { fake, intake } = await started(telegramBot());
    const queued = [];
    intake.submit = (request) => new Promise((finish) => queued.push({ request, finish }));
    await fake.user().send("91");
    await fake.user().send("97");
    await eventually(() => expect(queued).toHaveLength(2));
    queued[1].finish();
    await eventually(() => expect(fake.webhook().unconfirmed).toBe(1));
    queued[0].finish();
    await fake.ready();
    expect(queued.map(({ request }) => request.input.text).sort()).toEqual(["91", "97"]);
  });

  it("takes votes too", async () => {
    const { fake, intake } = await started(telegramBot());
    await fake.user().vote({ poll: { id: "7", options: [] } }, 2);
    await fake.ready();
    expect(intake.requests).toMatchObject([{ input: { kind: "vote", pollId: "7", choice: 2 } }]);
  });

  it("has an update sent again if it could not be taken", async () => {
    const { fake, intake } = await started(telegramBot());
    let attempts = 0;
    intake.admit = async () => {
      if (++attempts === 1) throw new Error("a fault");
    };
    await fake.user().send("97");
    await fake.ready();
    expect([attempts, intake.requests.length]).toEqual([2, 1]);
  });

  it("refuses a wrong secret without waiting for the body", async () => {
    const { fake, url, logged } = await started(telegramBot());
    const { secret } = fake.webhook();
    for (const headers of [{}, withSecret(""), withSecret(secret.slice(1)), withSecret(`${secret}x`)]) {
      expect(await statusOfUnfinished(url, headers, "{")).toBe(401);
    }
    expect(secret).not.toContain(fake.env.TELEGRAM_TOKEN.split(":")[1]);
    expect(JSON.stringify(logged)).not.toContain(secret);
  });

  it("caps the body, whether or not its length is stated", async () => {
    const { fake, url } = await started(telegramBot());
    const headers = withSecret(fake.webhook().secret);
    expect(await statusOfUnfinished(url, { ...headers, "content-length": MEBIBYTE + 1 }, "{")).toBe(413);
    expect(await statusOfUnfinished(url, headers, " ".repeat(MEBIBYTE + 1))).toBe(413);
  });

  it("refuses what is no update, and other routes and methods", async () => {
    const { fake, url } = await started(telegramBot());
    const headers = withSecret(fake.webhook().secret);
    const post = async (body, to = url) => (await fetch(to, { method: "POST", headers, body })).status;
    for (const body of ["", "{", "null", "[]", '{"update_id":"1"}']) expect(await post(body)).toBe(400);
    expect([await post("{}", `${url}s`), (await fetch(url)).status]).toEqual([404, 405]);
  });

  it("waits out a 429 at the start, and leaves updates with Telegram once it has stopped", async () => {
    const { fake, gateway, intake, url } = await telegramBot();
    fake.fail({ status: 429, method: "setWebhook", retryAfter: 0 });
    await gateway.start(intake);
    await gateway.stop();
    expect((await fetch(url, { method: "POST" })).status).toBe(503);
    expect(fake.webhook().url).toBe(url);
  });

  it("names WEBHOOK_URL when Telegram refuses it", async () => {
    await expect(started(telegramBot("https://bot.invalid"))).rejects.toThrow(/refused the webhook.*WEBHOOK_URL/);
  });
});

describe("Discord's endpoint", () => {
  it("opens a form for a page, and takes what is typed into it", async () => {
    const { fake, intake } = await started(discordBot(undefined, [await loadCommand("check")]));
    const user = fake.user();
    const sent = await user.submit(await user.send("/check 561 mr a=2"), [undefined, "263\n166"]);
    expect(await sent.acknowledgement()).toMatchObject({ type: 5 });
    await eventually(() => expect(intake.requests).toMatchObject([{ input: { text: "561 mr a=2:\n263\n166" } }]));
    expect(fake.violations).toEqual([]);
  });

  it("passes Discord's checks, and takes commands with no WebSocket", async () => {
    const { fake, intake, url } = await started(discordBot());
    expect(fake.endpointUrl()).toBe(url);
    const exchange = await fake.user().send("/help 97");
    expect((await exchange.acknowledgement()).type).toBe(5);
    await eventually(() => expect(intake.requests).toMatchObject([{ id: `dc-${exchange.id}`, input: { text: "97" } }]));
    expect([fake.connections.identified, fake.violations]).toEqual([0, []]);
  });

  it("acknowledges and answers the call while the queue hangs", async () => {
    const { fake, intake } = await started(discordBot());
    const exchange = await fake.user().send("/start");
    await eventually(() => expect(intake.requests).toHaveLength(1));
    const hung = new Promise((resolve) => {
      intake.submit = () => new Promise((finish) => resolve(finish));
    });
    const replay = exchange.replay();
    const finish = await hung;
    expect(await replay).toBe("202");
    finish();
  });

  it("has caught up only once a call that was on its way is queued", async () => {
    const { fake, gateway, intake } = await started(discordBot());
    const { hold } = intake;
    intake.hold = (request) => delay(2500).then(() => hold(request));
    await fake.user().send("/start");
    await gateway.catchUp();
    expect(intake.requests).toHaveLength(1);
  });

  it("refuses a call that is unsigned, signed by another key, stale or too long", async () => {
    const { fake, url } = await started(discordBot());
    const status = async (options, body: unknown = { type: 1 }) => (await fake.callEndpoint(body, options)).status;
    expect(await statusOfUnfinished(url, {}, "{")).toBe(401);
    const key = generateKeyPairSync("ed25519").privateKey;
    expect([await status({ key }), await status({ key }, "{"), await status({}, "{")]).toEqual([401, 401, 400]);
    expect([await status({ ageSeconds: 400 }), await status({ ageSeconds: -400 })]).toEqual([401, 401]);
    expect(await status({ ageSeconds: 60 })).toBe(200);
    const headers = { "x-signature-ed25519": "0".repeat(128), "x-signature-timestamp": "1" };
    expect(await statusOfUnfinished(url, { ...headers, "content-length": MEBIBYTE + 1 }, "{")).toBe(413);
  });

  it("names WEBHOOK_URL when Discord cannot reach it", async () => {
    await expect(started(discordBot("https://bot.invalid"))).rejects.toThrow(/could not verify.*WEBHOOK_URL/);
  });
});
