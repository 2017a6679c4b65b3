import { describe, expect, it } from "vitest";
import { StartupError } from "../../../src/chat/ports.js";
import { wordsFor } from "../../../src/reply/words.js";
import { eventually, recordingIntake, setUp, startBot } from "./harness.js";

const failureOf = (gateway) => gateway.start(recordingIntake()).catch((error) => error);

function expectAdvice(error, pattern) {
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(pattern);
  expect(error.message).not.toMatch(/\n|fake-token|wrong-secret/);
}

describe("starting", () => {
  it("registers the menu in both languages", async () => {
    const { fake } = await startBot();
    const menu = (language) =>
      ["help", "language"].map((command) => ({ command, description: wordsFor(language).plain(`command-${command}`) }));
    expect(fake.menus).toEqual({ "": menu("en"), ru: menu("ru") });
  });

  it("starts even if the menu is refused, and takes an address with a trailing slash", async () => {
    const { fake, gateway, logged } = await setUp();
    fake.fail({ status: 429, method: "setMyCommands" });
    expect(await failureOf(gateway({ apiUrl: `${fake.env.TELEGRAM_API_URL}/` }))).toBeUndefined();
    expect(logged).toContainEqual(expect.objectContaining({ message: expect.stringContaining("command menu") }));
  });

  it("names a wrong token", async () => {
    const { fake, gateway } = await setUp();
    expectAdvice(await failureOf(gateway({ token: "1:wrong-secret" })), /TELEGRAM_TOKEN.*@BotFather/);
    expect(fake.violations.splice(0)).toEqual(["getMe: Unauthorized"]);
  });

  it("names an API that drops the connection", async () => {
    const { fake, gateway } = await setUp();
    fake.fail({ status: "drop", method: "getMe" });
    expectAdvice(await failureOf(gateway()), /Cannot reach Telegram.*TELEGRAM_API_URL/);
  });

  it("names a webhook, and leaves it in place", async () => {
    const { fake, gateway } = await setUp();
    fake.setWebhook(`${fake.env.TELEGRAM_API_URL}/hook`);
    expectAdvice(await failureOf(gateway()), /has a webhook/);
    expect(fake.callCounts.deleteWebhook).toBeUndefined();
  });

  it("does not begin to poll if it is stopped while it starts", async () => {
    const { fake, gateway } = await setUp();
    const stopped = gateway();
    await Promise.all([stopped.start(recordingIntake()), stopped.stop()]);
    expect(fake.callCounts.getUpdates).toBeUndefined();
  });

  it("stops a second poller's start, while the first goes on", async () => {
    const { fake, gateway, next, fatal } = await startBot({ minPollSeconds: 30 });
    expectAdvice(await failureOf(gateway()), /Another program is polling/);
    await fake.user().send("97");
    expect((await next()).input.text).toBe("97");
    expect(fatal).toEqual([]);
  });
});

describe("running", () => {
  it.each([
    ["a revoked token", (fake) => fake.revokeToken(), /TELEGRAM_TOKEN/],
    ["a new webhook", (fake) => fake.setWebhook(`${fake.env.TELEGRAM_API_URL}/hook`), /has a webhook/],
  ])("reports %s as fatal", async (_, cause, pattern) => {
    const { fake, fatal } = await startBot();
    cause(fake);
    await eventually(() => expect(fatal).toHaveLength(1));
    expectAdvice(fatal[0], pattern);
  });

  it("gives way to a poller that keeps coming back", async () => {
    const { fake, fatal } = await startBot();
    fake.fail({ status: 409, method: "getUpdates", every: 1 });
    await fake.user().send("97");
    await eventually(() => expect(fatal).toHaveLength(1));
    expectAdvice(fatal[0], /Another program is polling/);
  });

  it("queues a poll's updates side by side, and confirms none until all are in", async () => {
    const { fake, intake } = await startBot();
    const releases = [];
    intake.submit = () => new Promise((release) => releases.push(release));
    const polls = fake.callCounts.getUpdates;
    await Promise.all([fake.user().send("/help"), fake.user().send("/help")]);
    await eventually(() => expect(releases).toHaveLength(2));
    releases[0]();
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(fake.callCounts.getUpdates).toBe(polls);
    releases[1]();
    await fake.ready();
  });

  it("queues one chat's updates in their order", async () => {
    const { fake, intake, next } = await startBot();
    intake.admit = ({ input }) => new Promise((resolve) => setTimeout(resolve, input.text === "first" ? 200 : 0));
    await Promise.all(["first", "second"].map((text) => fake.user({ chat: "Course" }).send(`/help ${text}`)));
    expect([(await next()).input.text, (await next()).input.text]).toEqual(["first", "second"]);
  });

  it("has caught up only when all that Telegram held is queued, in however many polls", async () => {
    const { fake, intake, running } = await startBot();
    fake.fail({ status: 502, method: "getUpdates" });
    await fake.user().send("1");
    await eventually(() => expect(fake.faultsLeft()).toBe(0));
    for (let count = 0; count < 250; count++) await fake.user().send("2");
    await running.catchUp();
    expect(intake.requests).toHaveLength(251);

    await running.catchUp();
    const unanswered = running.catchUp().catch(() => "stopped");
    await running.stop();
    expect(await unanswered).toBe("stopped");
  });

  it("logs a failed poll and polls again", async () => {
    const { fake, next, logged } = await startBot();
    fake.fail({ status: "drop", method: "getUpdates" });
    for (const text of ["91", "97"]) {
      await fake.user().send(text);
      expect((await next()).input.text).toBe(text);
    }
    expect(logged).toContainEqual(expect.objectContaining({ message: "A Telegram poll failed" }));
  });

  it("repeats nothing after a stop, and loses nothing that came meanwhile", async () => {
    const { fake, next, running, gateway } = await startBot();
    await fake.user().send("91");
    await next();
    await running.stop();
    await fake.user().send("97");
    const intake = recordingIntake();
    await gateway().start(intake);
    await fake.ready();
    expect(intake.requests.map(({ input }) => input.text)).toEqual(["97"]);
  });
});
