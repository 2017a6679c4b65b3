import { expect, onTestFinished, vi } from "vitest";
import { createGateway } from "../../../src/platforms/telegram/gateway.js";
import { createSender } from "../../../src/platforms/telegram/sender.js";
import { startFakeTelegram } from "../../fakes/telegram.js";

const COMMANDS = [
  { name: "help", group: "general", argument: { name: "command", required: false }, examples: [] },
  // The adapter knows a command only by this description, so any name that has a message will do.
  { name: "language", group: "general", argument: { name: "language", required: true }, examples: [] },
];

export const say = (text, extras = {}) => ({ language: "en", blocks: [{ kind: "formula", text }], ...extras });

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** A fake and a sender. When the test ends, the fake must have refused nothing and no log line may hold the token. */
export async function setUp(fakeOptions) {
  const fake = await startFakeTelegram(fakeOptions);
  const logged = [];
  const record = (fields, message) => logged.push({ ...fields, message });
  const log = { debug: record, info: record, warn: record, error: record };
  const options = { token: fake.env.TELEGRAM_TOKEN, apiUrl: fake.env.TELEGRAM_API_URL, log };
  const gateways = [];
  onTestFinished(async () => {
    await Promise.all(gateways.map((gateway) => gateway.stop()));
    await fake.close();
    expect(fake.violations).toEqual([]);
    expect(JSON.stringify(logged)).not.toContain(options.token.split(":")[1]);
  });
  const sender = createSender(options);

  return {
    fake,
    logged,
    options,
    gateway(overrides) {
      gateways.push(createGateway({ ...options, commands: COMMANDS, ...overrides }));
      return gateways.at(-1);
    },
    answer: ({ id, address }, reply, extras) =>
      sender.send({ requestId: id, address, reply, isFinal: true, ...extras }),
  };
}

export function recordingIntake() {
  const records = new Map();
  const intake = {
    recall: async (table, id) => records.get(`${table} ${id}`),
    remember: async (table, id, row) => void records.set(`${table} ${id}`, row),
    refuse: async () => false,
    notePoll: async () => {},
    requests: [],
    moves: [],
    admit: async () => undefined,
    submit: async (request) => void intake.requests.push(JSON.parse(JSON.stringify(request))),
    moveChat: async (...move) => intake.moves.push(move) > 0,
  };
  return intake;
}

/** `setUp` with a running gateway. `next()` gives the submitted requests one by one. */
export async function startBot(fakeOptions, commands = COMMANDS) {
  const parts = await setUp(fakeOptions);
  const [intake, fatal] = [recordingIntake(), []];
  const running = parts.gateway({ commands, onFatal: (error) => fatal.push(error) });
  // An update that is already there spares the first poll its wait.
  await parts.fake.user({ chat: "Lobby" }).send("hello");
  await running.start(intake);
  await parts.fake.ready();
  let taken = 0;
  const next = async () => {
    await eventually(() => expect(intake.requests.length).toBeGreaterThan(taken));
    return intake.requests[taken++];
  };
  return { ...parts, intake, fatal, running, next };
}

/** The start of a PNG, as far as its size. */
export function picture(width, height) {
  const bytes = Buffer.alloc(24, "\x89PNG\r\n\x1a\n", "latin1");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return { name: "liars.png", mediaType: "image/png", encoding: "base64", content: bytes.toString("base64") };
}
