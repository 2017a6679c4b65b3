import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { COMMAND_NAMES, loadCommand } from "../../src/features/list.js";
import { wordsFor } from "../../src/reply/words.js";
import { makeDataDir } from "../support/backends.js";
import { startBot } from "../support/bot-process.js";
import { answerOf, isProgress, LONG_LINE, PLATFORMS, startFakes } from "../support/conversation.js";

const VERDICTS = {
  en: { probable: "is probably prime", composite: "is composite", prime: "is prime" },
  ru: { probable: "вероятно, простое", composite: "составное", prime: "простое" },
};

let fakes: Awaited<ReturnType<typeof startFakes>>;
let data: Awaited<ReturnType<typeof makeDataDir>>;
let bot: Awaited<ReturnType<typeof startBot>>;

beforeAll(async () => {
  fakes = await startFakes();
  data = await makeDataDir();
  bot = await startBot({ env: { ...fakes.env, DATA_DIR: data.path } });
  await fakes.ready();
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

describe.each(PLATFORMS.flatMap((platform) => ["en", "ru"].map((language) => [platform, language])))(
  "on %s, in %s",
  (platform, language) => {
    const words = wordsFor(language);
    const verdicts = VERDICTS[language];
    const newUser = (options?) => fakes[platform].user({ locale: language, ...options });
    const ask = (line) => answerOf(newUser().send(line));

    it("explains a witness, and shows all its steps", async () => {
      const user = newUser();
      const answer = await answerOf(user.send("/isprime 561 mr a=2"));
      expect(answer.text).toContain(verdicts.composite);
      expect(answer.text).toContain("263 → 166 → 67 → 1");
      const steps = await answerOf(user.press(answer, words.plain("button-steps")));
      expect(steps.text).toContain("263");
      expect(steps.text).not.toBe(answer.text);
    });

    it("attaches the digits that a message has no room for", async () => {
      const user = newUser();
      const answer = await answerOf(user.send("/isprime M521 mr a=3"));
      expect(answer.text).toContain(verdicts.probable);
      const exchange = await user.press(answer, words.plain("button-steps"));
      const { files } = await exchange.message((message) => message.files.length > 0);
      expect(String(files[0].content)).toContain(String(2n ** 521n - 1n));
    });

    it.each([
      ["/compare 561 a=2", /561/],
      ["/jacobi 1001 9907", /= −1/],
      ["/powmod 3 13 23", /\b9\b/],
      ["/help", /\/isprime.*\/powmod/s],
      ["/start", /\/isprime/],
      ["/isprime 9^9^9", /65\D?536/],
    ])("answers %s", async (line, expected) => {
      const { text } = await ask(line);
      expect(text).toMatch(expected);
      expect(/[а-я]{12}|[а-я]+ [а-я]+/i.test(text)).toBe(language === "ru");
    });

    it("answers a question after /help, and offers buttons for one that it does not understand", async () => {
      const user = newUser();
      expect((await answerOf(user.send("/help inverse of 7 mod 26"))).text).toMatch(/\b15\b/);
      const refusal = await answerOf(user.send("/help is 91 a Fibonacci number"));
      expect(refusal.buttons).toEqual(["/isprime 91", "/factor 91", "/help"]);
      expect((await answerOf(user.press(refusal, "/isprime 91"))).text).toContain(verdicts.composite);
    });

    // A practice question takes only one answer, so its buttons have their own suite.
    it.each(COMMAND_NAMES.filter((name) => name !== "practice"))("has working buttons under /%s", async (name) => {
      const [example] = (await loadCommand(name)).examples;
      const user = newUser();
      const answer = await answerOf(user.send(`/${name} ${example}`.trim()));
      const texts = [];
      for (const label of answer.buttons) texts.push((await answerOf(user.press(answer, label))).text);
      expect(new Set(texts).size).toBe(answer.buttons.length);
      expect(texts).not.toContain(words.plain("queue-button-expired"));
      for (const text of texts) expect(text).not.toMatch(/There is no command|▸/);
    });

    it("compares the tests, and gives the theory, from an answer's buttons", async () => {
      const user = newUser();
      const answer = await answerOf(user.send("/isprime 561 mr a=2"));
      const pressed = async (id) => (await answerOf(user.press(answer, words.plain(id)))).text;
      // 561 is a Fermat and an Euler–Jacobi pseudoprime to base 2, but not a strong one.
      expect(await pressed("button-compare")).toMatch(/^2 +✓ +✓ +✗$/m);
      expect(await pressed("button-why")).toBe((await ask("/explain mr")).text);
    });

    it("switches the chat to the other language, and back", async () => {
      const other = language === "en" ? "ru" : "en";
      const user = newUser();
      const menu = await answerOf(user.send("/language"));
      await answerOf(user.press(menu, wordsFor(other).plain("language-name")));
      expect((await answerOf(user.send("/isprime 91"))).text).toContain(VERDICTS[other].composite);
      await answerOf(user.send("/language auto"));
      expect((await answerOf(user.send("/isprime 91"))).text).toContain(verdicts.composite);
    });

    it("answers others during a long computation, which only its owner can cancel", async () => {
      const chat = `group-${language}`;
      const [owner, other] = [newUser({ chat }), newUser({ chat })];
      const long = await owner.send(LONG_LINE);
      const progress = await long.message(isProgress);
      const cancel = async (user) => (await answerOf(user.press(progress, words.plain("button-cancel")))).text;

      expect((await answerOf(other.send("/isprime 97"))).text).toContain(verdicts.prime);
      expect(await cancel(other)).toBe(words.plain("cancel-not-yours"));
      expect(await cancel(owner)).toBe(words.plain("cancel-cancelled"));
      expect(await answerOf(long)).toMatchObject({
        text: expect.stringContaining(words.plain("queue-cancelled")),
        buttons: [],
      });
    });

    it("stops a long computation on /cancel", async () => {
      const user = newUser();
      expect((await answerOf(user.send("/cancel"))).text).toBe(words.plain("cancel-nothing-running"));
      const long = await user.send(LONG_LINE);
      await long.message(isProgress);
      expect((await answerOf(user.send("/cancel"))).text).toBe(words.plain("cancel-cancelled"));
      expect((await answerOf(long)).text).toContain(words.plain("queue-cancelled"));
    });
  },
);
