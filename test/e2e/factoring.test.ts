import { checkPrimeSync } from "node:crypto";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { startBot } from "../support/bot-process.js";
import { answerOf, PLATFORMS, startFakes } from "../support/conversation.js";

let fakes: Awaited<ReturnType<typeof startFakes>>;
let bot: Awaited<ReturnType<typeof startBot>>;

beforeAll(async () => {
  fakes = await startFakes();
  bot = await startBot({ env: fakes.env });
  await fakes.ready();
});

afterAll(async () => {
  await bot?.stop();
  await fakes.close();
});

afterEach(() => {
  expect(fakes.violations()).toEqual([]);
  expect(bot.logs().filter(({ level }) => level === "error")).toEqual([]);
});

describe.each(PLATFORMS.flatMap((platform) => ["en", "ru"].map((language) => [platform, language])))(
  "factors and new primes on %s, in %s",
  (platform, language) => {
    const words = wordsFor(language);
    const newUser = () => {
      const user = fakes[platform].user({ locale: language });
      return {
        user,
        ask: (line) => answerOf(user.send(line)),
        press: (message, id) => answerOf(user.press(message, words.plain(id))),
        async exported(message) {
          const isMarkdown = ({ name }) => name === "answer.md";
          const exchange = await user.press(message, words.plain("button-export"));
          const { files } = await exchange.message((sent) => sent.files.some(isMarkdown));
          return String(files.find(isMarkdown).content);
        },
      };
    };

    it("goes from a composite to its factors, their working and its export", async () => {
      const { ask, press, exported } = newUser();
      const factors = await press(await ask("/isprime 2^67-1"), "button-factor");
      expect(factors.text).toContain(words.plain("factor-by-rho", { factors: "193707721" }));
      expect((await press(factors, "button-steps")).text).toContain(words.plain("factor-method-rho"));
      expect(await exported(factors)).toContain("761838257287");
    });

    it("gets the sieve's congruence of squares, and its working", async () => {
      const { ask, press } = newUser();
      const factors = await ask("/factor 2^149-1");
      expect(factors.text).toContain(words.plain("factor-squares"));
      expect(factors.text).toContain("86656268566282183151");
      expect((await press(factors, "button-steps")).text).toContain(words.plain("factor-method-siqs"));
    });

    it("gets what was found when time runs out", async () => {
      const { text } = await newUser().ask("/factor 12*(2^127-1)*(2^521-1) limit=1");
      expect(text).toContain("2² · 3");
      expect(text).toContain(words.plain("stopped-at-limit", { limit: 1 }));
    });

    it.each([
      ["/nextprime 10^100", 10n ** 100n + 267n],
      ["/prevprime 2^255", 2n ** 255n - 19n],
    ])("gets every digit of %s, and the candidates before it", async (line, prime) => {
      const { ask, press, exported } = newUser();
      const answer = await ask(line);
      expect(answer.text).toContain(String(prime));
      expect((await press(answer, "button-steps")).text).toContain(words.plain("search-column-survivor"));
      expect(await exported(answer)).toContain(String(prime));
    });

    it("gets a new safe prime, and the same one under its buttons", async () => {
      const { ask, press, exported } = newUser();
      const answer = await ask("/genprime 160 safe");
      const [digits] = /\d{48,}/.exec(answer.text);
      expect(checkPrimeSync(BigInt(digits) / 2n)).toBe(true);
      expect(answer.text).toContain(words.plain("genprime-no-secret"));
      expect((await press(answer, "button-steps")).text).toContain(digits);
      expect(await exported(answer)).toContain(digits);
    });

    it("gets 664 digits in the message, and 970 in a file", async () => {
      const { ask, user } = newUser();
      expect((await ask("/prevprime 2^2203")).text).toContain(String(2n ** 2203n - 1n));
      const { files } = await (await user.send("/prevprime 2^3217")).message(({ files }) => files.length > 0);
      expect(String(files[0].content)).toBe(`${2n ** 3217n - 1n}\n`);
    });
  },
);
