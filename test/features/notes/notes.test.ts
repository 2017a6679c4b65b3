import { unzipSync } from "fflate";
import { beforeEach, describe, expect, it } from "vitest";
import { readWish } from "../../../src/features/notes/wish.js";
import { useBot } from "../../queue/harness.js";
import { readWord } from "../../support/documents.js";

describe("/notes", () => {
  const bot = useBot("embedded");
  beforeEach(async () => {
    await bot.startWorker({ threads: 2 });
    bot.delivery = await bot.startDelivery();
  });

  function person(user, fields = {}) {
    const say = async (line) => bot.delivery.answerTo(await bot.ask(line, { user, chat: user, ...fields }));
    const press = ({ reply }, label) => say(reply.buttons.flat().find((button) => button.label === label));
    const keep = async (line) => press(await say(line), "Keep");
    const file = async (format = "") => {
      const [{ content, encoding }] = (await say(`/notes ${format}`)).reply.files;
      return Buffer.from(content, encoding);
    };
    return { say, press, keep, file };
  }

  it("keeps for each presser, once, the very run that the screen showed", async () => {
    const [ann, bob] = [person("ann"), person("bob", { locale: "ru" })];
    const random = await ann.say("/isprime 999983 mr 3");
    expect((await ann.press(random, "Keep")).text).toContain("Kept as run 1");
    expect((await ann.press(random, "Keep")).text).toContain("already, as run 1");
    const [prime, timed, liars] = [
      await ann.say("/genprime 64"),
      await ann.say("/compare 561 a=2"),
      await ann.say("/liars 561"),
    ];
    for (const answer of [prime, timed, liars]) await ann.press(answer, "Keep");
    await bob.press(random, "Keep");

    const { text, tables, pictures } = readWord(await ann.file());
    const bases = random.text.match(/^\d+(?=⁴⁹⁹⁹⁹¹)/gm);
    expect(text.match(/(?<=^Round \d: a=)\d+/gm).slice(0, 3)).toEqual(bases);
    expect(text).toContain(/\d{19,20}/.exec(prime.text)[0]);
    expect(tables.flatMap(({ rows }) => rows)).toContainEqual(/^ms .*/m.exec(timed.text)[0].split(/ +/));
    expect(pictures).toEqual([Buffer.from(liars.reply.files[0].content, "base64")]);

    const archive = unzipSync(await ann.file("latex"));
    const [, figure] = /includegraphics\[.*?\]\{(.*?)\}/.exec(Buffer.from(archive["report.tex"]));
    expect(Buffer.from(archive[figure])).toEqual(pictures[0]);

    const own = String(await bob.file("markdown"));
    expect(own).toMatch(/^# Отчёт/);
    expect(own).toContain(`$a = ${bases[2]}$`);
    // By their headings: the working of random bases can hold any digits.
    expect(own.match(/(?<=^### 2\.\d+ ).*/gm)).toEqual(["`isprime 999983 mr 3`"]);
  });

  it("refuses a run that does not come out the same again", async () => {
    const cat = person("cat");
    const { reply } = await cat.say("/isprime 999983 mr 3");
    const { key } = reply.buttons.flat().at(-1);
    const { press } = await bot.backend.store.buttons.get(key);
    press.run.options.run = JSON.stringify({ ...JSON.parse(press.run.options.run), seed: "1" });
    await bot.backend.store.buttons.set(key, { press });
    expect((await cat.say({ key })).text).toContain("could not repeat this run exactly");
    expect((await cat.say("/notes")).text).toContain("kept nothing yet");
  });

  it("removes only what its owner has picked or confirmed", async () => {
    const [dan, eve] = [person("dan"), person("eve")];
    for (const n of [11, 13, 17, 19]) await dan.keep(`/gcd ${n} 7`);
    await eve.keep("/gcd 11 7");
    const listed = ({ text }) => text.match(/(?<=^\d\. gcd )\d+/gm).join(" ");

    const question = await dan.say("/notes remove 2");
    expect((await eve.press(question, "Remove")).text).toContain("someone else’s");
    expect(listed(await dan.press(question, "Cancel"))).toBe("11 13 17 19");
    expect(listed(await dan.press(question, "Remove"))).toBe("11 17 19");
    expect(listed(await dan.press(question, "Remove"))).toBe("11 17 19");
    expect(listed(await dan.press(await dan.say("/notes remove"), "1"))).toBe("17 19");
    expect((await dan.say("/notes remove 3")).text).toContain("the last is 2");

    const clearing = await dan.say("/notes clear");
    await dan.keep("/gcd 23 7");
    expect(listed(await dan.press(clearing, "Remove"))).toBe("23");
    expect(await bot.backend.store.noteRuns.count("telegram:dan")).toBe(1);
    expect(listed(await eve.say("/notes md"))).toBe("11");
  });

  it.each([
    ["40 runs", Array(40).fill(1)],
    ["5 MB", [4_999_900]],
  ])("holds at most %s", async (limit, sizes) => {
    const id = `full${sizes.length}`;
    for (const [index, size] of sizes.entries()) {
      await bot.backend.store.notes.add(`telegram:${id}`, `${index}`, { line: "gcd 4 6", size, keptAtMs: index });
    }
    for (const line of ["/gcd 12 18", "/compare 561 a=2"]) {
      expect((await person(id).keep(line)).text).toContain(`at most ${limit}`);
    }
    expect(await bot.backend.store.notes.count(`telegram:${id}`)).toBe(sizes.length);
    const { buttons } = (await person(id).say("/notes remove")).reply;
    expect(buttons.length).toBeLessThanOrEqual(5);
  });

  it("is erased by /forgetme", async () => {
    const fay = person("fay");
    const counts = () =>
      Promise.all(["notes", "noteRuns"].map((table) => bot.backend.store[table].count("telegram:fay")));
    await fay.keep("/gcd 12 18");
    expect(await counts()).toEqual([1, 1]);
    await fay.press(await fay.say("/forgetme"), "Erase my records");
    expect(await counts()).toEqual([0, 0]);
  });
});

it.each([
  ["", { kind: "document", format: "docx" }],
  ["LaTeX", { kind: "document", format: "tex" }],
  ["report.md", { kind: "document", format: "md" }],
  ["ворд", { kind: "document", format: "docx" }],
  ["удалить 2, 5 2", { kind: "remove", places: [2, 5] }],
  ["delete all", { kind: "clear" }],
])("/notes %s is understood", (text, wish) => {
  expect(readWish(text)).toEqual(wish);
});

it.each(["pdf", "2", "remove -1", "remove 1-3", "clear 2"])("/notes %s is refused", (text) => {
  expect(() => readWish(text)).toThrow("notes-unknown");
});
