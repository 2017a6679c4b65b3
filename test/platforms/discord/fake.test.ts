import { describe, expect, it } from "vitest";
import { startBot, until } from "./harness.js";

const QUIET = { allowed_mentions: { parse: [] } };
const row = (...ids) => ({
  type: 1,
  components: ids.map((id) => ({ type: 2, style: 2, label: "a", custom_id: id })),
});
const option = (name, required) => ({ type: 3, name, description: "a", required });

async function connect() {
  const bot = await startBot();
  const user = bot.fake.user();
  const exchange = await user.send("/start");
  const { address } = await bot.requestOf(exchange);
  const call = (method, path, body, headers = {}) =>
    fetch(`${bot.fake.env.DISCORD_API_URL}/v10${path}`, { method, headers, body: JSON.stringify(body) });
  const asBot = (...request) => call(...request, { authorization: `Bot ${bot.fake.env.DISCORD_TOKEN}` });
  const edit = (body, token = address.token) =>
    call("PATCH", `/webhooks/${address.applicationId}/${token}/messages/@original`, body);
  return { ...bot, user, exchange, address, call, asBot, edit };
}

describe("the fake of Discord", () => {
  it.each([
    ["2001 characters", { ...QUIET, content: "a".repeat(2001) }],
    ["an empty message", { ...QUIET, content: " " }],
    ["no allowed_mentions", { content: "a" }],
    ["an unknown field", { ...QUIET, content: "a", text: "a" }],
    ["a repeated custom_id", { ...QUIET, components: [row("a"), row("a")] }],
    ["a long custom_id", { ...QUIET, components: [row("a".repeat(101))] }],
    ["six buttons in a row", { ...QUIET, components: [row(..."abcdef")] }],
    ["6002 characters of embeds", { ...QUIET, embeds: Array(2).fill({ description: "a".repeat(3001) }) }],
    ["an attachment with no upload", { ...QUIET, attachments: [{ id: "0" }] }],
  ])("refuses %s", async (_, body) => {
    const { fake, exchange, edit } = await connect();
    expect((await edit(body)).status).toBe(400);
    expect([fake.violations.length, exchange.versions]).toEqual([1, []]);
  });

  it.each([
    ["a capital in a name", { name: "Start" }],
    ["a required option after an optional one", { options: [option("a", false), option("b", true)] }],
    ["a long localised description", { description_localizations: { ru: "я".repeat(101) } }],
  ])("refuses a command with %s", async (_, fault) => {
    const { address, asBot } = await connect();
    const register = (command) => asBot("PUT", `/applications/${address.applicationId}/commands`, [command]);
    expect((await register({ name: "start", description: "a" })).status).toBe(200);
    expect((await register({ name: "start", description: "a", ...fault })).status).toBe(400);
  });

  const field = (label, input) => ({ type: 18, label, component: { type: 4, custom_id: "a", style: 2, ...input } });
  const MODAL = { custom_id: "a", title: "a", components: [field("a")] };

  async function openModal(bot, exchange, data) {
    const path = `/v10/interactions/${exchange.id}/${exchange.token}/callback`;
    const body = JSON.stringify({ type: 9, data });
    return (await fetch(bot.fake.env.DISCORD_API_URL + path, { method: "POST", body })).status;
  }

  /** Its own acknowledgement is lost, which leaves the interaction to the test. */
  async function startSilentBot() {
    const bot = await startBot({ fakeOptions: { acknowledgeWithinMs: 60_000 } });
    bot.fake.fail({ on: "acknowledge", status: 400 });
    return bot;
  }

  async function unacknowledged(bot, sending) {
    const exchange = await sending;
    await until(() => bot.fake.faultsLeft() === 0);
    return exchange;
  }

  it.each([
    ["a long title", { title: "a".repeat(46) }],
    ["a long custom_id", { custom_id: "a".repeat(101) }],
    ["no field", { components: [] }],
    ["six fields", { components: [..."abcdef"].map((id) => field("a", { custom_id: id })) }],
    ["a repeated custom_id", { components: [field("a"), field("b")] }],
    ["a long label", { components: [field("a".repeat(46))] }],
    ["a long description", { components: [{ ...field("a"), description: "a".repeat(101) }] }],
    ["a long value", { components: [field("a", { value: "a".repeat(4001) })] }],
    ["a long placeholder", { components: [field("a", { placeholder: "a".repeat(101) })] }],
    ["room for 4001 characters", { components: [field("a", { max_length: 4001 })] }],
  ])("refuses a modal with %s", async (_, fault) => {
    const bot = await startSilentBot();
    const exchange = await unacknowledged(bot, bot.fake.user().send("/start"));
    expect(await openModal(bot, exchange, { ...MODAL, ...fault })).toBe(400);
    expect(await openModal(bot, exchange, MODAL)).toBe(204);
  });

  it("refuses a modal in answer to a modal", async () => {
    const bot = await startSilentBot();
    const user = bot.fake.user();
    const exchange = await unacknowledged(bot, user.send("/start"));
    await openModal(bot, exchange, MODAL);
    bot.fake.fail({ on: "acknowledge", status: 400 });
    expect(await openModal(bot, await unacknowledged(bot, user.submit(exchange, ["a"])), MODAL)).toBe(400);
    expect(bot.fake.violations).toEqual([expect.stringContaining("does not suit")]);
  });

  it.skipIf(!process.env.DISCORD_OPENAPI)("refuses what only the OpenAPI file forbids", async () => {
    const { fake, edit } = await connect();
    await edit({ ...QUIET, content: "a", flags: "none" });
    expect(fake.violations).toEqual([expect.stringContaining("OpenAPI")]);
  });

  it("refuses an unknown token and a second acknowledgement", async () => {
    const { fake, exchange, call, edit } = await connect();
    const stranger = await edit({ ...QUIET, content: "a" }, "unknown");
    const second = await call("POST", `/interactions/${exchange.id}/${exchange.token}/callback`, { type: 5 });
    expect([(await stranger.json()).code, (await second.json()).code]).toEqual([50027, 40060]);
    expect(fake.violations).toHaveLength(2);
  });

  it("refuses a late acknowledgement", async () => {
    const { fake } = await startBot({ fakeOptions: { acknowledgeWithinMs: -1 } });
    await fake.user().send("/start");
    expect(await until(() => fake.violations[0])).toMatch(/late/);
  });

  it("fails every third send on request", async () => {
    const { fake, edit } = await connect();
    fake.fail({ status: 502, every: 3 });
    const statuses = [];
    while (statuses.length < 6) statuses.push((await edit({ ...QUIET, content: "a" })).status);
    expect([statuses, fake.violations]).toEqual([[200, 200, 502, 200, 200, 502], []]);
  });

  it("delivers a direct message", async () => {
    const { fake, user, asBot } = await connect();
    const channel = await (await asBot("POST", "/users/@me/channels", { recipient_id: user.id })).json();
    await asBot("POST", `/channels/${channel.id}/messages`, { ...QUIET, content: "**Report**" });
    expect(fake.messagesIn(user)).toMatchObject([{ text: "Report" }]);
  });
});
