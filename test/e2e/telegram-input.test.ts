import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { wordsFor } from "../../src/reply/words.js";
import { openRoom, useSchool } from "../support/classroom.js";
import { answerOf } from "../support/conversation.js";

const school = useSchool("embedded");
const words = wordsFor("en");
const user = (options) => school.fakes.telegram.user(options);
const textOf = async (exchange) => (await answerOf(exchange)).text;
/** An even number, whose verdict takes no time. */
const digits = (count) => "1234567890".repeat(count / 10);
const file = (content, more) => ({ name: "n.txt", content: Buffer.from(content), ...more });

async function restart() {
  await school.bot.stop("SIGKILL");
  await school.start();
}

describe("everyday wording", () => {
  it("is answered in a private chat, and a method's name is a command", async () => {
    expect(await textOf(user().send("2^340 mod 341"))).toContain("≡ 1");
    expect(await textOf(user().send("/mr 221 a=137"))).toContain("221 is composite");
    expect(await textOf(user().send("nearest prime to 100"))).toContain("Which do you mean");
  });

  it("is answered in a group only with a slash", async () => {
    const member = user({ chat: "Wording" });
    const talk = await member.send("is 91 prime?");
    expect(await textOf(member.send("/totient 36"))).toContain("= 12");
    expect(talk.versions).toEqual([]);
  });
});

describe("markup that the app has eaten", () => {
  it("is put back, and a number that is simply bold reads as itself", async () => {
    expect(await textOf(user().send("/isprime 2**64-2**32+1"))).toContain("18446744069414584321 is prime");
    expect(await textOf(user().send("is 2**2**4+1 prime?"))).toContain("65537 is prime");
    expect(await textOf(user().send("/isprime **561**"))).toContain("561 is composite");
    expect(await textOf(user().send("/gcd `120` `180`"))).toContain("= 60");
  });

  it.each(["en", "ru"])("is named, in %s, where it leaves two readings", async (locale) => {
    const text = await textOf(user({ locale }).send("/isprime 2**61**-1"));
    expect(text).toBe(wordsFor(locale).plain("telegram-markup-unclear"));
  });
});

describe("a number that the app has cut", () => {
  it("gets no verdict on any part, and is taken from a file", async () => {
    const student = user();
    const head = await student.send(`/isprime ${digits(9000)}`);
    expect(await textOf(head)).toBe(words.plain("telegram-cut"));
    expect(await Promise.all(head.rest.map(textOf))).toEqual(Array(2).fill(words.plain("telegram-cut-rest")));
    expect(await textOf(student.send("91"))).toContain("91 is composite");

    const attached = await student.send("/isprime", { file: file(`${digits(9000)}\n`) });
    expect(await textOf(attached)).toMatch(/9.?000 digits.* is composite/);
    const shared = await student.send("", { file: file("561") });
    expect(await textOf(student.send("/isprime fermat a=2", { replyTo: shared }))).toContain("561 is probably prime");
    expect(await textOf(student.send("/factor", { file: file(" ") }))).toBe(words.plain("file-no-number"));
    expect(await textOf(student.send("/factor", { file: file(digits(30_000)) }))).toContain("limit");
  });

  it("is not guessed between a file and a number in the line", async () => {
    const student = user();
    const shared = await student.send("", { file: file("561") });
    const unclear = [
      ["/isprime 10", { file: file("561") }],
      ["/isprime 10 mr", { file: file("561") }],
      ["/isprime fermat 341 a=2", { replyTo: shared }],
    ];
    for (const sent of unclear)
      expect(await textOf(student.send(...sent))).toBe(words.plain("telegram-file-or-number"));
    expect(await textOf(student.send("/isprime mr 10", { file: file("999983") }))).toContain("999983 is probably");
    expect(await textOf(student.send("/isprime mr a=2, 3", { replyTo: shared }))).toContain("561 is composite");
    expect(await textOf(student.send("/isprime 91", { replyTo: shared }))).toContain("91 is composite");
  });

  it("gets none on a tail that comes after a restart", async () => {
    const student = user();
    const fields = { date: Math.floor(Date.now() / 1000) };
    await answerOf(student.send(digits(5000).slice(0, 4096), { fields }));
    await restart();
    expect(await textOf(student.send(digits(5000).slice(4096), { fields }))).toBe(words.plain("telegram-cut-rest"));
  });
});

it("runs nothing for a reaction, after a restart too, and still answers an edit", async () => {
  const room = openRoom(school, "telegram");
  const [russian, quiz] = [await room.admin.send("/language ru"), await room.admin.send("/quiz 1 time=300")];
  await room.question(1);
  await room.say(room.admin, "/quiz stop");
  await room.results();
  // A chat's messages go out in order, so this reply shows that the results will not be sent again after the kill.
  await room.say(room.admin, "/language en");
  await restart();
  await room.admin.react(russian);
  await room.admin.react(quiz);
  const edit = await room.admin.edit(russian, "/isprime 91");
  expect(await textOf(edit)).toContain("91 is composite");
  expect(await room.say(room.admin, "/quiz stop")).toBe(words.plain("quiz-none-running"));
});

describe("admins", () => {
  it("are not called students when Telegram does not list them", async () => {
    const room = openRoom(school, "telegram");
    room.fake.fail({ status: 502, method: "getChatAdministrators", times: 2 });
    expect(await room.say(room.admin, "/language en")).toBe(words.plain("telegram-admins-unknown"));
    expect(await room.say(room.admin, "/language en")).toBe(words.plain("language-set"));
  });

  it.each(["en", "ru"])("who are anonymous use their own buttons, or are told in %s how to", async (locale) => {
    const room = openRoom(school, "telegram", { locale });
    const say = (id) => room.words.plain(id);
    const [masked, ann] = [room.join("Masked", { isAnonymous: true }), room.join("Ann")];
    const own = room.fake.user({ id: masked.id });
    await room.say(own, "/start");
    await room.say(masked, `/language ${locale}`);
    const demo = await answerOf(masked.send("/demo 561 mr a=2"));
    await masked.send("/quiz 1 time=300 private");
    const question = await room.question(1);
    await room.answer(ann, question, 0);
    const [stop, reveal] = [say("button-quiz-stop"), say("button-demo-reveal")];
    const advice = say("telegram-admin-hidden");
    expect(await room.tap(masked, demo, reveal)).toBe(`${say("demo-not-yours")}\n${advice}`);
    expect(await room.tap(masked, question, stop)).toMatch(/\/quiz stop\.$/);

    masked.promoteBot();
    expect(await room.tap(ann, demo, reveal)).toContain(say("demo-not-yours"));
    expect(await room.tap(ann, question, stop)).toContain(say("quiz-not-yours"));
    expect(await answerOf(masked.press(demo, reveal))).toMatchObject({ isPrivate: false });
    expect(await room.tap(masked, question, stop)).toBe(say("quiz-stopping"));
    await room.results();
    const report = await answerOf(masked.send("/report"));
    expect(await room.tap(ann, report, say("button-report-files"))).toContain(say("report-admins-only"));
    await room.tap(masked, report, say("button-report-files"));
    await expect
      .poll(() => room.fake.messagesIn(own).flatMap(({ files }) => files), { timeout: 60_000 })
      .toHaveLength(2);
  });
});

it("edits a rich message in place", async () => {
  const lecturer = user();
  await answerOf(lecturer.send("/formulas on"));
  const demo = await answerOf(lecturer.send("/demo 561 mr a=2"));
  expect(demo.text).toContain("$");
  await answerOf(lecturer.press(demo, words.plain("button-demo-reveal")));
  expect(school.fakes.telegram.messagesIn(lecturer)).toHaveLength(2);
});

// Last, since the fake serves no downloads afterwards.
it("reads files from a self-hosted server's own folder and no other, or names the cause", async () => {
  const { telegram } = school.fakes;
  const ask = (more) => textOf(user().send("/isprime", { file: file("561", more) }));
  telegram.selfHost();
  expect(await ask()).toBe(words.plain("file-not-served"));

  const folder = mkdtempSync(join(tmpdir(), "primewitness-bot-api-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  telegram.selfHost({ folder });
  expect(await ask()).toContain("561 is composite");
  writeFileSync(join(folder, "other.txt"), "91");
  const inside = join(folder, telegram.env.TELEGRAM_TOKEN, "documents");
  for (const path of [join(folder, "other.txt"), `${inside}/../../other.txt`, join(inside, "missing")]) {
    expect(await ask({ path })).toBe(words.plain("file-not-served"));
  }
});
