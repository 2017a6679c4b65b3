// Runs beside others: it waits for a contest to run out, and sends at once what must be in time.
import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { makeDataDir, skipRedis } from "../../support/backends.js";
import { runCommand } from "../../support/bot-process.js";
import { openRoom, until, useSchool } from "../../support/classroom.js";
import { answerOf, PLATFORMS } from "../../support/conversation.js";
import { openSchool } from "../../support/school.js";

const school = useSchool(skipRedis ? "embedded" : "redis");

const announcements = (room) => room.messages().filter(({ text }) => text.startsWith("🎭"));
const start = (user, line, named) => answerOf(user.send(line, named));

describe.concurrent("a contest", () => {
  it("counts what was sent in time while the bot was down, and ends on its timer", async (test) => {
    const own = await openSchool(test);
    await own.start();
    const room = openRoom(own, "telegram");
    await start(room.admin, "/fool fermat 3 time=10");
    await until(() => own.bot.logs().some(({ requestId, step }) => step === "lane" && /-next$/.test(requestId)));
    const dueMs = Date.now() + 10_000;
    await own.bot.stop("SIGKILL");
    const ann = room.join("Ann");
    for (const n of [15, 703, 121]) await ann.send(`/fool ${n}`);
    await delay(dueMs + 1_000 - Date.now());
    await room.join("Late").send("/fool 91");
    await own.start();
    expect((await room.results()).text).toMatch(/^🏁 Ann wins with 121.*least possible entry is 91.*🥇 Ann: 121\n\n/s);
  });

  it("answers 35 students and explains them all within a Telegram group's 20 messages", async () => {
    const room = openRoom(school, "telegram");
    await start(room.admin, "/fool fermat 3");
    const valid = [91, 121, 671, 703, 949, 1105, 1541, 1729, 1891, 2465, 2665, 2701];
    const numbers = [...valid, ...Array.from({ length: 23 }, (_, index) => 11 + 2 * index)];
    await Promise.all(numbers.map((n) => room.join(`Student ${n}`).send(`/fool ${n}`)));
    await room.admin.send("/fool stop");
    const results = await room.results();
    expect(results.text).toMatch(/Student 91 wins.*10\. Student 2465: 2465\n…and 2 more/s);
    const file = await until(() => room.messages().flatMap(({ files }) => files)[0]);
    for (const n of numbers) expect(String(file.content)).toMatch(new RegExp(`^${n} (=|is prime)`, "m"));
    const answered = () => room.messages().flatMap(({ text }) => text.match(/^[✅❌] \d+/gmu) ?? []);
    await until(() => answered().length === numbers.length);
    expect(room.fake.sendTimesIn(room.chat).length).toBeLessThanOrEqual(20);
  });

  it.each(PLATFORMS.flatMap((platform) => ["en", "ru"].map((locale) => [platform, locale])))(
    "is played on %s in %s",
    async (platform, locale) => {
      const room = openRoom(school, platform, { locale });
      const { words } = room;
      const [host, ann, bob] = ["Host", "*Ann* <b>@everyone", "Bob"].map((name) => room.join(name));
      const shown = await start(host, "/fool ферма 3 time=300");
      const command = platform === "telegram" ? `/fool@${room.fake.botName}` : "/fool";
      expect(shown.text).toContain(`${command} 1001`);

      expect(await room.say(bob, `${command} 35`)).toMatch(/^❌ 35 = 5 · 7.*3³⁴ ≡ 4/s);
      expect(await room.say(bob, "/fool 703")).toContain(words.plain("fool-place-first"));
      expect(await room.say(ann, "/fool 121")).toContain(words.plain("fool-place-first"));
      expect(await room.say(bob, "/fool 11^2")).toContain(words.plain("fool-place-tied", { place: 2, best: 121n }));
      expect(await room.say(ann, "/fool 671")).toContain(words.plain("fool-place-kept", { n: 121n }));
      expect(await room.say(room.admin, "/fool 97")).toContain(words.plain("fool-entry-prime", { n: 97n }));
      expect(await room.say(room.admin, "/fool mr")).toContain("/fool stop");
      const stop = words.plain("button-quiz-stop");
      expect(await room.tap(bob, shown, stop)).toBe(words.plain("fool-not-yours"));
      expect(await room.tap(host, shown, stop)).toBe(words.plain("fool-stopping"));

      const results = await room.results();
      expect(results.text).toContain(words.plain("fool-least-smaller", { factored: "91 = 7 · 13" }));
      expect(results.text).toContain("🥇 *Ann* <b>@everyone: 121\n🥈 Bob: 121\n\n");
      expect(results.text).toMatch(/121 = 11².*671 = 11 · 61.*703 = 19 · 37.*35 = 5 · 7.*\n97 /s);
      expect(await room.say(room.admin, "/fool 91")).toBe(words.plain("fool-late"));
      expect(await room.tap(room.admin, results, words.plain("button-fool-working", { n: 91n }))).toContain("3⁹⁰ ≡ 1");
      await room.admin.press(results, words.plain("button-fool-again"));
      const next = await until(() => announcements(room)[1]);
      expect(next.text).toContain(words.plain("method-fermat"));
      expect(next.text).not.toContain("n > 4 ");
      expect(await room.tap(room.admin, shown, stop)).toBe(words.plain("fool-over"));
    },
  );

  it("runs in each forum topic apart, takes no anonymous entry, and forgets who asks", async () => {
    const room = openRoom(school, "telegram");
    const inTopic = (name, topic, more) => room.join(name, { topic, ...more });
    const [ann, admin] = [inTopic("Ann", 7), inTopic("Admin", 7, { isAdmin: true })];
    await start(ann, "/fool fermat 3");
    await start(inTopic("Host", 8), "/fool fermat 2");
    expect(await room.say(ann, "/fool 91")).toContain("fools the test");
    await room.say(inTopic("Bob", 7), "/fool 121");
    expect(await room.say(inTopic("Bob", 8), "/fool 121")).toContain("is caught");
    expect(await room.say(inTopic("Masked", 7, { isAnonymous: true }), "/fool 91")).toContain("cannot enter");

    const alone = room.fake.user({ id: ann.id, name: "Ann" });
    await start(alone, "/fool fermat 2");
    await room.tap(alone, await start(alone, "/forgetme"), room.words.plain("button-forgetme-erase"));
    expect(await room.say(alone, "/fool 341")).toBe(room.words.plain("fool-none-running"));
    expect(await room.say(ann, "/fool stop")).toContain("Only whoever started");
    await admin.send("/fool stop");
    const results = await room.results();
    expect(results).toMatchObject({ topic: 7, text: expect.stringContaining("Bob wins with 121") });
    expect(results.text).not.toContain("Ann");
  });

  it("lives in one message where the bot is only a user install", async () => {
    const room = openRoom(school, "discord", { isUserInstall: true });
    expect(await room.say(room.admin, "/fool", { time: 900 })).toContain("time=780");
    expect(await room.say(room.join("Guest", { mayUseApps: false }), "/fool")).toContain("Use External Apps");
    const shown = await start(room.admin, "/fool", { bases: "2" });
    await room.say(room.join("Ann"), "/fool 2047");
    await room.tap(room.admin, shown, "Stop");
    expect((await room.results()).text).toMatch(/Ann wins with 2047\nMiller–Rabin, base 2\nNo smaller/);
    expect(announcements(room)).toEqual([]);
  });

  it("takes bare numbers in the terminal, and ends when the least is found", async ({ onTestFinished }) => {
    const data = await makeDataDir();
    onTestFinished(data.remove);
    const input = "/fool fermat 2\n1\n561\n341\n341\n";
    const { stdout } = await runCommand(["chat", "--lang", "en"], { input, env: { DATA_DIR: data.path } });
    expect(stdout).toMatch(/Too small.*✅ 561.*a smaller one.*✅ 341.*🏁.*No smaller.*341 is composite/s);
  });
});
