import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { makeDataDir } from "../support/backends.js";
import { startBot } from "../support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../support/conversation.js";

let fakes: Awaited<ReturnType<typeof startFakes>>;
let data: Awaited<ReturnType<typeof makeDataDir>>;
let bot: Awaited<ReturnType<typeof startBot>>;

async function start() {
  bot = await startBot({ env: { ...fakes.env, DATA_DIR: data.path } });
  await fakes.ready();
}

beforeAll(async () => {
  fakes = await startFakes();
  data = await makeDataDir();
  await start();
});

afterAll(async () => {
  await bot?.stop();
  await fakes.close();
  data.remove();
});

afterEach(() => {
  expect(fakes.violations()).toEqual([]);
  expect(bot.logs().filter(({ level }) => level === "error")).toEqual([]);
});

const SETTINGS = PLATFORMS.flatMap((platform) => ["en", "ru"].map((language) => [platform, language]));
const press = (user, message, label) => answerOf(user.press(message, label));

describe.each(SETTINGS)("on %s, in %s", (platform, language) => {
  const words = wordsFor(language);
  const newUser = (options?) => fakes[platform].user({ locale: language, ...options });
  const reveal = words.plain("button-demo-reveal");
  const answered = (answer) => words.plain("demo-answer", { answer });

  it.each([
    ["/check 561 mr a=2: 263, 166, 332, 103", { en: "doubling 166", ru: "удвоить 166" }[language]],
    ["/gcd 1071 462", "147 = 7 · 21 + 0"],
    ["/inverse 17 3120", "17 · (−367) + 3120 · 2 = 1"],
    ["/phi 561", "2 · 10 · 16 = 320"],
    ["/order 2 561", "(2, 10, 8) = 2³ · 5 = 40"],
  ])("works %s", async (line, working) => {
    const user = newUser();
    const answer = await answerOf(user.send(line));
    expect(answer.text).toContain(working);
    expect(/[а-я]+ [а-я]+/i.test(answer.text)).toBe(language === "ru");
  });

  it.each([
    ["/check 561 mr a=2: 263, 166, 68", "35 = 100011₂", "button-solution-of-check"],
    ["/gcd 10946 6765", "144 = 1 · 89 + 55"],
    ["/inverse 6765 10946", " 144 "],
    ["/phi 31#", "φ(13) = 12"],
    ["/order 2^20-1 2^20", " 1024 "],
  ])("shows under All steps what %s left out", async (line, working, button = "button-steps") => {
    const user = newUser();
    const answer = await answerOf(user.send(line));
    expect(answer.text).not.toContain(working);
    expect((await press(user, answer, words.plain(button))).text).toContain(working);
  });

  it("switches between the gcd methods", async () => {
    const user = newUser();
    const binary = await press(user, await answerOf(user.send("/gcd 48 180")), words.plain("button-gcd-binary"));
    expect(binary.text).toContain("4 · 3 = 12");
    expect((await press(user, binary, words.plain("button-gcd-euclid"))).text).toContain("180 = 3 · 48 + 36");
  });

  it("lets a class vote, and only the lecturer or an admin reveal", async () => {
    const chat = `lecture-${language}`;
    const [lecturer, ann, bob] = [newUser({ chat }), newUser({ chat }), newUser({ chat })];
    const admin = newUser({ chat, isAdmin: true, locale: language === "en" ? "ru" : "en" });
    const started = await lecturer.send("/demo 561 mr a=2");
    const first = await answerOf(started);

    const counted = { text: words.plain("demo-vote-counted", { option: "35" }), isPrivate: true };
    expect(await press(ann, first, "35")).toMatchObject(counted);
    expect((await press(ann, first, "70")).text).toBe(words.plain("demo-vote-kept", { option: "35", other: "70" }));
    await press(bob, first, "70");
    expect(await press(bob, first, reveal)).toMatchObject({ text: words.plain("demo-not-yours"), isPrivate: true });
    expect(started.versions).toHaveLength(1);

    const second = await press(lecturer, first, reveal);
    expect(second.text).toContain(answered("35"));
    expect(second.text).toContain(words.plain("demo-tally", { right: 1, count: 2 }));
    expect((await press(newUser({ chat }), first, "35")).text).toBe(words.plain("demo-vote-closed"));
    expect((await press(admin, second, reveal)).text).toContain(answered("263"));
  });

  it("reveals once for a double tap or a replayed event", async () => {
    const user = newUser();
    const first = await answerOf(user.send("/demo 561 mr a=2"));
    const tap = await user.press(first, reveal);
    const second = await answerOf(tap);
    const repeat = { text: words.plain("demo-already-revealed"), isPrivate: true };
    expect(await press(user, first, reveal)).toMatchObject(repeat);
    await tap.replay();
    // Were the demo past its second question, this vote would be turned away.
    expect((await press(user, second, "263")).text).toBe(words.plain("demo-vote-counted", { option: "263" }));
    expect((await press(user, second, reveal)).text).toContain(answered("263"));
  });

  it("steps through AKS to its verdict and its buttons", async () => {
    const user = newUser();
    let message = await answerOf(user.send("/demo 31 aks"));
    for (let question = 0; question < 8; question++) message = await press(user, message, reveal);
    expect(message.text).toContain(words.plain("verdict-prime", { n: "31" }));
    expect((await press(user, message, words.plain("button-steps"))).text).toContain("r = 29");
    expect((await press(user, message, words.plain("button-why"))).text).toContain("AKS");
  });
});

it("keeps a demo and its votes through a restart", async () => {
  const words = wordsFor("en");
  const demos = [];
  for (const platform of PLATFORMS) {
    const user = fakes[platform].user({ chat: "restart" });
    const message = await answerOf(user.send("/demo 561 mr a=2"));
    await press(user, message, "35");
    demos.push({ user, message });
  }
  await bot.stop();
  await start();
  for (const { user, message } of demos) {
    const { text } = await press(user, message, words.plain("button-demo-reveal"));
    expect(text).toContain(words.plain("demo-tally", { right: 1, count: 1 }));
  }
});
