import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { jacobi } from "../algorithms/questions/brute-force.js";
import { makeDataDir } from "../support/backends.js";
import { runCommand, startBot } from "../support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../support/conversation.js";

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

/** A newcomer's first question in the topic `jacobi` asks for a symbol. */
const symbolIn = ({ text }) => jacobi(.../\((\d+)\/(\d+)\)/.exec(text).slice(1).map(Number));

/** The letter of the option that matches. */
const letterOf = ({ text }, matches) => [...text.matchAll(/^(\p{Lu})\) (.*)$/gmu)].find((line) => matches(line[2]))[1];

describe.each(PLATFORMS.flatMap((platform) => ["en", "ru"].map((language) => [platform, language])))(
  "/practice on %s, in %s",
  (platform, language) => {
    const words = wordsFor(language);
    const label = (step) => words.plain(`button-practice-${step}`);
    const hint = (number) => words.plain("button-practice-hint", { number, count: 3 });
    const score = (right, asked) => new RegExp(`${right} (of|из) ${asked}`);

    function student(options?) {
      const user = fakes[platform].user({ locale: language, ...options });
      return {
        send: (line) => answerOf(user.send(line)),
        press: (message, name) => answerOf(user.press(message, name)),
        pressTwice: async (message, name) => [await user.press(message, name), await user.press(message, name)],
      };
    }

    it("takes a typed answer after a slip, then gives the solution, the progress and the next question", async () => {
      const me = student();
      const question = await me.send("/practice jacobi");
      expect(question.text).toContain(words.plain("quiz-topic-jacobi"));
      expect((await me.send("/practice 1l")).text).toContain("▸l◂");
      const feedback = await me.send(`/practice ${symbolIn(question)}`);
      expect(feedback.text).toContain("✅");
      const solution = await me.press(feedback, label("solution"));
      expect(solution.text).toContain(words.plain("q-jacobi-symbol-rule"));
      const progress = await me.press(solution, label("progress"));
      expect(progress.text).toContain(`●○○ ${words.plain("quiz-topic-jacobi")}`);
      expect(progress.text).toMatch(score(1, 1));
      const next = await me.press(progress, label("continue"));
      expect(next.buttons.slice(0, 2).join("")).toBe(words.plain("quiz-letters").slice(0, 2));
      expect((await me.send("/practice 1")).text).toBe(words.plain("practice-choose-option"));
      expect((await me.send(`/practice ${next.buttons[0].toLowerCase()}`)).text).toMatch(/✅|❌/);
      expect((await me.send("/top")).text).not.toContain("Student");
    });

    it("drills one algorithm, and goes on with it", async () => {
      const me = student();
      const question = await me.send("/practice crt");
      const system = [...question.text.matchAll(/≡ (\d+)\s+\(mod (\d+)\)/g)].map(([, r, m]) => [Number(r), Number(m)]);
      expect(system.length, question.text).toBeGreaterThan(1);
      let x = 0;
      while (system.some(([r, m]) => x % m !== r)) x++;
      const feedback = await me.send(`/practice ${x}`);
      expect(feedback.text).toContain("✅");
      expect((await me.press(feedback, label("next"))).text).toMatch(/≡ \d+\s+\(mod/);
    });

    it("gives three hints, one for a double tap, and the options on request", async () => {
      const me = student();
      let message = await me.send("/practice jacobi");
      const value = String(symbolIn(message)).replace("-", "−");
      await me.press(message, hint(1));
      message = await me.send("/practice");
      expect(message.text).toContain(words.plain("q-jacobi-symbol-rule"));
      const before = message;
      message = await me.press(before, hint(2));
      expect((await me.press(before, hint(2))).text).toBe(words.plain("practice-hint-taken"));
      message = await me.press(await me.press(message, hint(3)), label("options"));
      expect(message.text).toContain(words.plain("practice-hint", { number: 3 }));
      expect(message.buttons).not.toContain(hint(3));
      const feedback = await me.press(
        message,
        letterOf(message, (text) => text === value),
      );
      expect(feedback.text).toContain("✅");
      expect((await me.send("/practice progress")).text).toContain(`◐○○ ${words.plain("quiz-topic-jacobi")}`);
    });

    it("names the mistake behind a wrong option, and counts a double tap once", async () => {
      const me = student();
      const question = await me.send("/practice tests-fooled");
      const reversed = letterOf(question, (text) => text === words.plain("q-tests-fooled-mr"));
      const taps = await me.pressTwice(question, reversed);
      const mistake = words.plain("practice-mistake", { mistake: words.plain("mistake-hierarchy-reversed") });
      const refusals = [words.plain("practice-answered"), words.plain("practice-crossed")];
      // Either tap may come first.
      await Promise.any(taps.map((tap) => tap.message(({ text }) => text.includes(mistake))));
      await Promise.any(taps.map((tap) => tap.message(({ text }) => refusals.includes(text))));
      expect((await me.press(question, label("give-up"))).text).toBe(words.plain("practice-answered"));
      expect((await me.send("/practice progress")).text).toMatch(score(0, 1));
    });

    it("lets two people practise in one group, and neither use the other's buttons", async () => {
      const chat = `practice-${language}`;
      const [me, other] = [student({ chat, name: "<b>@all*" }), student({ chat })];
      const question = await me.send("/practice jacobi");
      expect(question.text).toContain("<b>@all*");
      expect(question.text).toContain("/practice");
      await other.send("/practice mr");
      expect((await other.press(question, label("give-up"))).text).toBe(words.plain("practice-not-yours"));
      const solved = await me.press(question, label("give-up"));
      expect(solved.text).toContain(words.plain("q-jacobi-symbol-rule"));
      expect((await other.press(solved, label("next"))).text).toBe(words.plain("practice-not-yours"));
      expect((await me.press(solved, label("next"))).buttons).toContain(hint(1));
      expect((await other.send("/practice progress")).text).not.toMatch(/\d (of|из) \d/);
    });

    it("lists the topics for a bad one, starts from an empty progress page, and stops", async () => {
      const me = student();
      expect((await me.send("/practice fermt")).text).toContain(
        "basics, congruences, fermat, jacobi, mr, guarantees, factoring, proofs, aks",
      );
      expect((await me.send("/practice 5")).text).toBe(words.plain("practice-nothing-open"));
      const question = await me.press(await me.send("/practice progress"), label("start"));
      expect(question.text).toContain(words.plain("quiz-topic-basics"));
      expect((await me.send("/practice stop")).text).toBe(words.plain("practice-stopped"));
      expect((await me.press(question, hint(1))).text).toBe(words.plain("practice-not-yours"));
    });

    it("is erased by /forgetme", async () => {
      const me = student();
      await me.press(await me.send("/practice"), label("give-up"));
      expect((await me.send("/practice progress")).text).toMatch(score(0, 1));
      const confirmation = await me.send("/forgetme");
      await me.press(confirmation, confirmation.buttons[0]);
      expect((await me.send("/practice progress")).text).not.toMatch(score(0, 1));
    });
  },
);

describe("a bare number", () => {
  it("answers an open question in a private Telegram chat, and is tested once that is closed", async () => {
    const user = fakes.telegram.user();
    const send = (line) => answerOf(user.send(line));
    const question = await send("/practice jacobi");
    expect((await send("is 91 prime?")).text).toContain("91 is composite");
    expect((await send("1l")).text).toContain("▸l◂");
    expect((await send(String(symbolIn(question)))).text).toContain("Right");
    expect((await send("91")).text).toContain("91 is composite");
  });

  it("is an answer in the terminal too, and not the number of a button", async () => {
    const { stdout } = await runCommand(["chat"], { input: "/practice jacobi\n1\n" });
    expect(stdout).toContain(symbolIn({ text: stdout }) === 1 ? "Right: 1" : "Not right: 1");
  });
});

it("refuses practice to an anonymous admin", async () => {
  const admin = fakes.telegram.user({ chat: "anonymous", isAnonymous: true });
  expect((await answerOf(admin.send("/practice"))).text).toBe(wordsFor("en").plain("practice-anonymous"));
});
