import { describe, expect, it } from "vitest";
import { loadCommand } from "../../../src/features/list.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { ask } from "../../features/answers.js";
import { eventually, recordingIntake, setUp } from "./harness.js";

const commands = await Promise.all(["check", "gcd"].map(loadCommand));
const file = { name: "working.txt", content: Buffer.from("263\n166") };
const page = (text, quoted?) => ({ kind: "command", name: "check", text, quoted });

/** A student in a group, and the request that each of their commands makes. */
async function start() {
  const { fake, gateway, answer } = await setUp();
  const [user, intake] = [fake.user({ chat: "Class" }), recordingIntake()];
  await user.send("hello");
  await gateway({ commands }).start(intake);
  async function send(line, options?) {
    const count = intake.requests.length;
    const exchange = await user.send(line, options);
    await eventually(() => expect(intake.requests.length).toBeGreaterThan(count));
    return { exchange, ...intake.requests[count] };
  }
  async function botSays(reply, settings = {}) {
    const request = await send("/gcd 1 1");
    await answer(request, { language: "en", ...reply }, { chatSettings: async () => settings });
    return request.exchange.message();
  }
  return { user, send, botSays };
}

describe("working", () => {
  it.each([
    "561 mr a=2:\n\ni    x\n0  263\n1  166",
    "1071 = 2*462 + 147\n462 = 3*147 + 21\nx_1 = 3, y_1 = -7",
    "2**35 % 561 = 263; 263**2 % 561 = 166\n166**2 % 561 = 67",
    "x**2 = 166, x**4 = 67",
    "a ** d = 263; 263 ** 2 = 166",
  ])("comes as typed, after the command or in the message replied to: %j", async (text) => {
    const { user, send } = await start();
    expect((await send(`/check\n${text}`)).input).toEqual(page(text));
    expect((await send("/check", { replyTo: await user.send(text) })).input).toEqual(page(text));
  });

  it("loses a style, and is doubted where a style may be a power", async () => {
    const { send } = await start();
    expect((await send("/check **Step 1:** x = **263** (mod 561)")).input).toEqual(page("Step 1: x = 263 (mod 561)"));
    expect((await send("/check x**2 = 4, a**-1 = 3")).input.messageId).toBe("telegram-markup-unclear");
  });
});

describe("the message replied to", () => {
  it("comes beside a page, with the name of any other command, and beside nothing else", async () => {
    const { user, send } = await start();
    const [problem, attempt] = [await send("/gcd@PrimeWitnessBot 1071 462"), await send("/check 561 mr a=2: 263")];
    expect((await send("/check 147", { replyTo: problem.exchange })).input).toEqual(page("147", "gcd 1071 462"));
    expect((await send("/check", { replyTo: problem.exchange })).input).toEqual(page("gcd 1071 462"));
    expect((await send("/check", { replyTo: attempt.exchange })).input).toEqual(page("561 mr a=2: 263"));
    expect((await send("/check 147", { replyTo: await user.send("2**61**-1") })).input).toEqual(page("147"));
    expect((await send("/gcd 4 6", { replyTo: problem.exchange })).input).not.toHaveProperty("quoted");
  });

  it.each(["/gcd 1071 462", "/powmod 1234567 35 99999989", "/isprime 3215031751 mr a=2"])(
    "is whole when it is the bot's answer to %s",
    async (line) => {
      const { send, botSays } = await start();
      const { blocks } = await ask(line);
      const replyTo = await botSays({ blocks });
      expect((await send("/check", { replyTo })).input).toEqual(page(toPlainText(blocks)));
      expect((await send("/check 147", { replyTo })).input).toEqual(page("147", toPlainText(blocks)));
    },
  );

  it("is not taken for cut when the bot wrote it", async () => {
    const { send, botSays } = await start();
    const text = Array(195).fill("1071 = 2 · 462 + 147").join("\n");
    const replyTo = await botSays({ blocks: [{ kind: "formula", text }] });
    expect((await send("/check", { replyTo })).input).toEqual(page(text));
  });

  it("has its formulas in LaTeX, and a line for each row, where they were typeset", async () => {
    const { send, botSays } = await start();
    const { blocks } = await ask("/powmod 2 35 561");
    const { text } = (await send("/check", { replyTo: await botSays({ blocks }, { hasRichFormulas: true }) })).input;
    expect(text).toMatch(/2\^\{35\}.*263/);
    expect(text.split("\n")).toHaveLength(toPlainText(blocks).split(/\n+/).length);
  });
});

it("takes a text file as the working of a problem, but not in place of typed working", async () => {
  const { user, send, botSays } = await start();
  const shared = await user.send("561 mr a=2", { file });
  const exported = { name: "steps.txt", mediaType: "text/plain", encoding: "utf8", content: "263" };
  const answer = await botSays({ blocks: [{ kind: "formula", text: "561" }], files: [exported] });
  const requests = [
    await send("/check 561 mr a=2", { file }),
    await send("/check gcd 1071 462:", { replyTo: shared }),
    await send("/check", { replyTo: shared }),
    await send("/check 561 mr a=2: 263", { replyTo: shared }),
    await send("/check 263, 166", { replyTo: answer }),
  ];
  expect(requests.map(({ input, file }) => [input, file !== undefined])).toEqual([
    [page("561 mr a=2"), true],
    [page("gcd 1071 462:", "561 mr a=2"), true],
    [page("", "561 mr a=2"), true],
    [page("561 mr a=2: 263", "561 mr a=2"), false],
    [page("263, 166", "561"), false],
  ]);
});
