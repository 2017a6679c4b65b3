import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { NO_LOG } from "../../../src/chat/ports.js";
import { pathOnDisk } from "../../../src/platforms/telegram/connection.js";
import { restoreMarks, typedIn } from "../../../src/platforms/telegram/markup.js";
import { looksCut } from "../../../src/platforms/telegram/message-records.js";
import { createRequestContext, requestOfUpdate } from "../../../src/platforms/telegram/requests.js";
import { cutIntoParts, eatMarkup } from "../../fakes/telegram-apps.js";
import { recordingIntake, startBot } from "./harness.js";

const digits = (count) => "1234567890".repeat(Math.ceil(count / 10)).slice(0, count);
const series = (count, width, separator) => Array(count).fill(digits(width)).join(separator);
const garbled = (name) => ({ kind: "garbled", messageId: `telegram-${name}` });
const now = () => Math.floor(Date.now() / 1000);

describe("eaten markup", () => {
  it.each([
    "2**64-2**32+1",
    "2 ** 64 - 2 ** 32 + 1",
    "2**(2**5)+1",
    "😀 2**2**5+1",
    "2**256-2**224+2**192+2**96-1",
    "2**3+2**4+2**5",
    "2n**64n-2n**32n+1n",
    "0xF**2+3!**M2",
    "12__34__56",
    "12~~34~~56",
    "12||34||56",
    "1`234`567",
    "`120` `180`",
  ])("is put back in %s", (typed) => {
    expect(eatMarkup(typed).text).not.toBe(typed);
    expect(restoreMarks(eatMarkup(typed))).toEqual({ text: typed, isUnclear: false });
  });

  it.each([
    "**561**",
    "**/isprime 561**",
    "/isprime **2^61-1** mr 10",
    "/powmod 3 **13** 23",
    "2^**61**-1",
    "is ||561|| __prime__?",
    "`2**64-2**32+1`",
    "~~561~~",
  ])("is only a style in %s", (typed) => {
    const sent = eatMarkup(typed);
    expect(restoreMarks(sent)).toEqual({ text: sent.text, isUnclear: false });
  });

  it.each(["2**61**-1", "**56**1", "1**000**003", "2**-1+2**3", "2**-3*4**-1", "2** 64 - 2** 32", "~~561~~ 563"])(
    "leaves two readings of %s",
    (typed) => expect(restoreMarks(eatMarkup(typed)).isUnclear).toBe(true),
  );

  it("is put back where Telegram has split or trimmed the style", () => {
    const bold = (offset, length) => ({ type: "bold", offset, length });
    expect(restoreMarks({ text: "264-232+1", entities: [bold(1, 2), bold(3, 2)] }).text).toBe("2**64-2**32+1");
    expect(restoreMarks({ text: "2  64 - 2  32", entities: [bold(3, 6)] }).text).toBe("2  **64 - 2**  32");
  });

  it("is put back in a caption, a reply, an edit and bare text, and doubted in a quote that splits it", async () => {
    const { fake, next } = await startBot();
    const [user, typed] = [fake.user(), "2**64-2**32+1"];
    const bare = await user.send(typed);
    await user.send(`/language ${typed}`, { file: { name: "page.pdf" } });
    await user.send("/language", { replyTo: bare });
    await user.edit(await user.send("/language 264-232+1"), `/language ${typed}`);
    for (const text of [typed, typed, typed, "264-232+1", typed]) expect((await next()).input.text).toBe(text);
    await user.send("/language", { replyTo: bare, fields: { quote: eatMarkup("2**64-2**") } });
    expect((await next()).input).toEqual(garbled("markup-unclear"));
  });
});

describe("a long text", () => {
  it.each([
    ["one number", digits(10_000)],
    ["groups of three", series(1500, 3, " ")],
    ["groups with commas", series(1500, 3, ",")],
    ["groups with dots", series(1500, 3, ".")],
    ["wrapped lines", series(80, 70, "\n")],
    ["two long lines and a third", series(3, 1500, "\n")],
    ["a product", series(2, 3000, "*")],
    ["a sum with spaces", series(2, 3000, " + ")],
    ["a sum with signs", series(3, 1500, " +")],
    ["a list", series(10, 600, ", ")],
    ["a chain", series(10, 600, " ")],
    [
      "paragraphs",
      Array(3)
        .fill(series(5, 300, "\n"))
        .join("\n\n"),
    ],
  ])("is known to be cut: %s", (_, text) => {
    const heads = cutIntoParts(`/isprime ${text}`).slice(0, -1);
    expect(new Set(heads.map(looksCut))).toEqual(new Set([true]));
  });

  it.each([
    ["one number", digits(4000)],
    ["a number with options", `${digits(3000)} mr 10 seed=7`],
    ["groups of three", series(900, 3, " ")],
    ["wrapped lines", series(50, 70, "\n")],
    ["three operands", series(3, 1233, " ")],
  ])("is taken as whole: %s", (_, text) => expect(looksCut(`/isprime ${text}`)).toBe(false));

  it("is refused in every part, when replied to as well, and the next message is read", async () => {
    const { fake, next } = await startBot();
    for (const chat of [undefined, "Class"]) {
      const user = fake.user({ chat });
      const head = await user.send(`/language ${digits(5000)}`);
      expect((await next()).input).toEqual(garbled("cut"));
      if (!chat) expect((await next()).input).toEqual(garbled("cut-rest"));
      await user.send("/language", { replyTo: head });
      await user.send("/language", { replyTo: head.rest[0] });
      await user.send(chat ? "/language 91" : "91");
      expect([(await next()).input, (await next()).input]).toEqual([garbled("cut"), garbled("cut-rest")]);
      expect((await next()).input.text).toBe("91");
    }
  });

  it("is read when it follows a whole one later, or is too short to have been cut from it", async () => {
    const { fake, next } = await startBot();
    const user = fake.user();
    for (const [text, seconds] of [
      [digits(3000), 0],
      [digits(3000), 10],
      ["91", 10],
    ]) {
      await user.send(text, { fields: { date: 1_800_000_000 + seconds } });
      expect((await next()).input).toEqual({ kind: "text", text });
    }
  });

  it("is refused at the limit of a quote or of an inline query", async () => {
    const { fake, next } = await startBot();
    await fake.user().send("/language", { fields: { quote: { text: digits(1024), position: 0 } } });
    expect((await next()).input).toEqual(garbled("quote-cut"));
    void fake.user().inline(digits(256));
    expect((await next()).input).toEqual(garbled("inline-cut"));
  });
});

describe("an edit", () => {
  /** Gives the text of the request that an update makes. An anonymous admin needs no lookup, so nothing is called. */
  function reader(intake = recordingIntake()) {
    const options = { token: "1:a", apiUrl: "http://127.0.0.1", log: NO_LOG, commands: [{ name: "quiz" }] };
    const context = createRequestContext(options, "Bot", intake);
    const chat = { id: -1, type: "supergroup" };
    return async (id, type, text, date = now() - 60) => {
      const message = { message_id: 1, date, chat, sender_chat: chat, from: { id: 2 }, text };
      return (await requestOfUpdate({ update_id: id, [type]: message }, context))?.input.text;
    };
  }

  it("runs when it changes the text, again if it is replayed, and never for a reaction", async () => {
    const read = reader();
    await read(1, "message", "/quiz 1");
    const edits = [
      [2, "1"],
      [3, "2"],
      [3, "2"],
      [2, "1"],
      [4, "2"],
      [4, "2"],
      [5, "1"],
    ];
    const runs = [];
    for (const [id, text] of edits) runs.push(await read(id, "edited_message", `/quiz ${text}`));
    expect(runs).toEqual([undefined, "2", "2", undefined, undefined, undefined, "1"]);
  });

  it("of an unknown message runs only if that cannot have been a command before", async () => {
    expect(await reader()(1, "edited_message", "/quiz 1")).toBeUndefined();
    expect(await reader()(1, "edited_message", "/quiz 1", now() + 2)).toBe("1");
  });

  it("mends a mistyped command after a restart, and no text is stored", async () => {
    const [intake, stored] = [recordingIntake(), []];
    const remember = (...record) => stored.push(record) && intake.remember(...record);
    await reader({ ...intake, remember })(1, "message", "/quzi fermat");
    expect(await reader({ ...intake, remember })(2, "edited_message", "/quiz fermat")).toBe("fermat");
    expect(stored).toHaveLength(2);
    expect(JSON.stringify(stored)).not.toContain("fermat");
  });
});

it("reads a rich message, with its formulas, powers and tables", async () => {
  const { fake, next, answer } = await startBot();
  const user = fake.user();
  const exchange = await user.send("/help");
  const reply = { language: "en", blocks: [{ kind: "formula", text: [{ text: "2⁶¹ − 1", math: [[0, 7]] }] }] };
  await answer(await next(), reply, { chatSettings: async () => ({ hasRichFormulas: true }) });
  await user.send("/language", { replyTo: await exchange.message() });
  expect((await next()).input.text).toBe("2^{61} - 1");

  const blocks = [
    { type: "paragraph", text: ["2", { type: "superscript", text: "7" }, "-1"] },
    { type: "blockquote", blocks: [{ type: "paragraph", text: ["2", { type: "bold", text: "2" }, "4+1"] }] },
    { type: "table", cells: [[{ text: "561" }, { text: "563" }]] },
  ];
  expect(typedIn({ rich_message: { blocks } }).text).toBe("2^{7}-1\n2**2**4+1\n561\t563");
});

it("follows a path on disk only for a self-hosted server, and only into the bot's own folder", async () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "primewitness-bot-api-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, "1~a", "documents");
  mkdirSync(folder, { recursive: true });
  const [file, link, other] = [join(folder, "file_0"), join(folder, "link"), join(root, "other")];
  for (const path of [file, other]) writeFileSync(path, "561");
  symlinkSync(other, link);
  const selfHosted = { token: "1:a", apiUrl: "http://127.0.0.1:8081" };
  expect(await pathOnDisk(selfHosted, file)).toBe(file);
  expect(await pathOnDisk(selfHosted, link)).toBeUndefined();
  for (const apiUrl of [undefined, "https://api.telegram.org/"]) {
    expect(await pathOnDisk({ token: "1:a", apiUrl }, file)).toBeUndefined();
  }
});
