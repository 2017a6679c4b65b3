import { onTestFinished } from "vitest";
import { createGateway } from "../../../src/platforms/discord/gateway.js";
import { createSender } from "../../../src/platforms/discord/sender.js";
import { startFakeDiscord } from "../../fakes/discord.js";

export const COMMANDS = [
  { name: "help", group: "general", argument: { name: "command", required: true }, examples: [] },
  { name: "start", group: "general", examples: [] },
];

export function say(text, more = {}) {
  return { language: "en", blocks: [{ kind: "text", text: [{ text }] }], ...more };
}

/** A fake, and the settings that point the adapter at it. The log is kept in `logged`. */
export async function setUp(fakeOptions = {}) {
  const fake = await startFakeDiscord(fakeOptions);
  onTestFinished(() => fake.close());
  const logged = [];
  const record = (level) => (fields, message) => logged.push({ level, ...fields, message });
  const log = Object.fromEntries(["debug", "info", "warn", "error"].map((level) => [level, record(level)]));
  const settings = { token: fake.env.DISCORD_TOKEN, apiUrl: fake.env.DISCORD_API_URL, commands: COMMANDS, log };
  return { fake, logged, settings };
}

/** The real adapter on the fake, with an intake that records what it is given: in `submitted` once it may start. */
export async function startBot({ commands = COMMANDS, admit, hold, recall, fakeOptions } = {}) {
  const { fake, logged, settings } = await setUp(fakeOptions);
  const submitted = [];
  const dropped = [];
  const submit = async (request) => void submitted.push(JSON.parse(JSON.stringify(request)));
  const gateway = createGateway({ ...settings, commands });
  onTestFinished(() => gateway.stop());
  await gateway.start({
    admit: async (request) => admit?.(request),
    submit,
    recall: async (table, id) => recall?.(table, id),
    async hold(request) {
      const refusal = await hold?.(request);
      return { refusal, release: () => submit(request), drop: async () => void dropped.push(request.id) };
    },
  });
  await fake.ready();
  const sender = createSender(settings);
  const requestOf = (exchange) => until(() => submitted.find(({ id }) => id === `dc-${exchange.id}`));
  const answer = async (exchange, reply, more = {}) => {
    const { id, address } = await requestOf(exchange);
    return sender.send({ requestId: id, address, reply, isFinal: true, ...more });
  };
  return { fake, gateway, sender, settings, logged, submitted, dropped, requestOf, answer };
}

export async function until(probe) {
  for (const end = Date.now() + 60_000; Date.now() < end; ) {
    const result = probe();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  throw new Error(`Gave up waiting for ${probe}`);
}
